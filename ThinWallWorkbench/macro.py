"""Changes to a document that can be both run and written into a recorded macro.

Values reach the macro through `literal` alone, so a user's text always stays text.
"""

from __future__ import annotations

import dataclasses
from contextlib import nullcontext
from typing import Any, Sequence

import FreeCAD
import FreeCADGui

import ThinWallWorkbench
from thinwall.host.messages import ThinWallError, refusal

from .default_labels import translated_labels
from .freecad_types import Document
from .objects.progress import stage, uninterrupted


class Step:
    """`source` is taken when the step is made, as its objects may be gone when it is replayed."""

    source: str
    target: Any = None

    def run(self) -> Any:
        raise NotImplementedError

    def replaces(self, earlier: Step) -> bool:
        return self.target is not None and self.target == earlier.target


class Call(Step):
    """A call of the scripting API."""

    def __init__(self, function: str, *arguments: Any, **keywords: Any) -> None:
        self.function, self.arguments, self.keywords = function, arguments, keywords
        named = [f"{name}={literal(value)}" for name, value in keywords.items()]
        self.source = f"twb.{function}({', '.join([*map(literal, arguments), *named])})"

    def run(self) -> Any:
        with translated_labels():
            return getattr(ThinWallWorkbench, self.function)(*self.arguments, **self.keywords)


class Assign(Step):
    def __init__(self, obj: Any, name: str, value: Any) -> None:
        self.obj, self.name, self.value = obj, name, value
        self.target = f"{literal(obj)}.{name}"
        self.source = f"{self.target} = {literal(value)}"

    def run(self) -> None:
        setattr(self.obj, self.name, self.value)


class SetExpression(Step):
    def __init__(self, obj: Any, name: str, formula: str | None) -> None:
        self.obj, self.name, self.formula = obj, name, formula
        self.source = f"{literal(obj)}.setExpression({name!r}, {formula!r})"

    def run(self) -> None:
        try:
            self.obj.setExpression(self.name, self.formula)
        except (RuntimeError, ValueError) as error:
            raise bad_expression(error) from None


def bad_expression(error: Exception) -> ThinWallError:
    """`error` is FreeCAD's, and keeps its words."""
    return refusal("bad-expression", "the expression cannot be used: {reason}", reason=error)


def literal(value: Any) -> str:
    if isinstance(value, FreeCAD.Document):
        return "doc"
    if isinstance(value, FreeCAD.DocumentObject):
        return f"doc.getObject({value.Name!r})"
    if isinstance(value, FreeCAD.Placement):
        return f"App.Placement(App.Vector{tuple(value.Base)}, App.Rotation{value.Rotation.Q})"
    if isinstance(value, (list, tuple)):
        items = ", ".join(map(literal, value))
        return f"[{items}]" if isinstance(value, list) else f"({items}{',' * (len(value) == 1)})"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{literal(k)}: {literal(v)}" for k, v in value.items()) + "}"
    if dataclasses.is_dataclass(value):
        given = [(f.name, getattr(value, f.name), f.default) for f in dataclasses.fields(value)]
        named = (f"{name}={literal(own)}" for name, own, default in given if own != default)
        return f"tw.{type(value).__name__}({', '.join(named)})"
    for kind in (bool, int, float, str):
        if isinstance(value, kind):
            return repr(kind(value))
    if value is None:
        return "None"
    raise TypeError(f"a {type(value).__name__} cannot be written into a macro")


def record(document: Document, title: str, steps: Sequence[Step], is_input: bool = False) -> None:
    """Runs the steps through FreeCAD's console, as one undo step.

    Cancelling takes them back, unless they are the user's input: then it only ends the recompute.
    """
    FreeCAD.setActiveTransaction(title, True)
    try:
        run_in_console(document, [step.source for step in steps], is_input)
    except BaseException:
        FreeCAD.closeActiveTransaction(True)
        raise
    FreeCAD.closeActiveTransaction()


def run_in_console(document: Document, lines: Sequence[str], is_input: bool = False) -> None:
    is_active = document == FreeCAD.ActiveDocument
    FreeCADGui.doCommand("import ThinWallWorkbench as twb, thinwall as tw")
    FreeCADGui.doCommand(
        "doc = App.ActiveDocument" if is_active else f"doc = App.getDocument({document.Name!r})"
    )
    with uninterrupted() if is_input else stage():
        for line in lines:
            with translated_labels() if "twb." in line else nullcontext():
                FreeCADGui.doCommand(line)
    FreeCADGui.doCommand("doc.recompute()")
