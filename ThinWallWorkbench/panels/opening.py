"""Opens the panel of an object, which it may first make."""

from __future__ import annotations

from importlib import import_module
from typing import Any, Callable, Sequence

import FreeCADGui

from thinwall.host.checkpoints import checkpoint

from ..freecad_types import Document
from ..macro import Call, Step
from ..object_types import ItemObject
from ..objects.progress import until_cancelled
from ..resources import tr
from .base import Panel
from .preview import recompute_quietly
from .taking_back import open_edit, take_back_edit

PanelKind = Callable[[Any, Sequence[Step]], Panel]


def _panel_class(obj: ItemObject) -> PanelKind:
    module, name = obj.ViewObject.Proxy.panel.split(".")
    return getattr(import_module(f".{module}", __package__), name)


def begin_edit(document: Document) -> None:
    document.UndoMode = 1
    recompute_quietly(document)  # What was pending is no part of the edit.
    open_edit(document, tr("Edit"))


def edit(obj: ItemObject, kind: PanelKind | None = None) -> None:
    """Opens the panel of an existing object."""
    if obj.ViewObject.Proxy.panel and not FreeCADGui.Control.activeDialog():
        with until_cancelled(obj.Label):
            begin_edit(obj.Document)
            (kind or _panel_class(obj))(obj, ()).present()
            return
        take_back_edit()


def create(
    document: Document,
    call: Call,
    *further: Callable[[Any], Sequence[Step]],
    kind: PanelKind | None = None,
) -> Any:
    """Makes an object and opens its panel, or one of another `kind`.

    Each of `further` is given the object and returns more steps. The panel is for the last
    object that any step makes.
    """
    FreeCADGui.Selection.clearSelection()  # Its highlight would hide the preview's colours.
    begin_edit(document)
    try:
        obj = call.run()
        steps: list[Step] = [call]
        for more in further:
            for step in more(obj):
                obj = step.run() or obj
                steps.append(step)
        recompute_quietly(document)
        checkpoint()  # A cancelled command leaves nothing.
        panel = (kind or _panel_class(obj))(obj, steps)
    except BaseException:
        take_back_edit()
        raise
    panel.present()
    return obj
