"""A number in a document that can be varied: a sketch's named dimension, or a property."""

from __future__ import annotations

import math
import re
from contextlib import contextmanager
from typing import Any, Callable, Iterator

import FreeCAD

from thinwall.host.messages import DIMENSIONS, ThinWallError, measured, phrase, positive, refusal

from .freecad_types import Feature
from .objects.following import Positioned
from .objects.lookup import is_a
from .objects.material import LINKS, VALUE_NAMES, WithMaterial
from .objects.quiet import quietly
from .objects.standard_shapes import shape_of
from .reading.sketches import is_sketch
from .units import freecad_unit, internal_size

_SIZES = ("Distance", "Radius", "Diameter")
_OFFSETS = ("DistanceX", "DistanceY")


def parameters_of(obj: Any) -> list[str]:
    """The names that can be swept."""
    if is_sketch(obj):
        return [c.Name for c in obj.Constraints if c.Name and c.Driving]
    if hasattr(getattr(obj, "Proxy", None), "declared"):
        hidden = obj.Proxy.irrelevant(obj) | {"Density"}
        inputs = [p for p in obj.Proxy.declared(obj) if p.is_measure and not p.result]
        return [declared.name for declared in inputs if declared.name not in hidden]
    numbers = (FreeCAD.Units.Quantity, float)
    names = [name for name in obj.PropertiesList if isinstance(getattr(obj, name), numbers)]
    return [name for name in names if not obj.getEditorMode(name)]


def _is_dimension(obj: Any, name: str) -> bool:
    return is_sketch(obj) and name in parameters_of(obj)


def _quantity(obj: Any, name: str) -> Any:
    if not _is_dimension(obj, name) and name not in obj.PropertiesList:
        known = ", ".join(parameters_of(obj)) or phrase("none")
        raise refusal(
            "unknown-name",
            "{label} has no dimension or property {name:quoted}; it has: {names}",
            label=obj.Label,
            name=name,
            names=known,
        )
    value = obj.getDatum(name) if _is_dimension(obj, name) else getattr(obj, name)
    if not isinstance(value, (FreeCAD.Units.Quantity, float, int)):
        raise refusal(
            "cannot-sweep", "{name} of {label} is not a number", name=name, label=obj.Label
        )
    return value


def current_value(obj: Any, name: str) -> float:
    value = _quantity(obj, name)
    return float(getattr(value, "Value", value)) / internal_size(parameter_kind(obj, name))


def parameter_kind(obj: Any, name: str) -> str:
    unit = getattr(_quantity(obj, name), "Unit", FreeCAD.Units.Unit())
    for kind in DIMENSIONS:
        if freecad_unit(kind) == unit:
            return kind
    raise refusal(
        "cannot-sweep",
        "{name} of {label} has a unit that cannot be swept",
        name=name,
        label=obj.Label,
    )


def is_size(obj: Any, name: str) -> bool:
    """Whether it is a dimension that has no meaning at zero or below, as an offset has."""
    if not _is_dimension(obj, name) or current_value(obj, name) <= 0:
        return False
    own = obj.Constraints[_numbers_of(obj)[name]]
    if own.Type not in _OFFSETS:
        return own.Type in _SIZES
    return own.First == own.Second or not own.FirstPos or shape_of(obj) is not None


def set_value(obj: Any, name: str, number: float, must_be_positive: bool) -> None:
    """`number` is in N, mm, MPa and radians. One that the object does not take is refused."""
    kind, present = parameter_kind(obj, name), _quantity(obj, name)
    if must_be_positive:
        positive(number, phrase("{name}", name=name), kind)
    value = number * internal_size(kind)
    if hasattr(present, "Unit"):
        value = FreeCAD.Units.Quantity(value, freecad_unit(kind))
    try:
        _assign(obj, name, round(value) if isinstance(present, int) else value)
    except (ValueError, RuntimeError) as error:
        raise _not_taken(error) from None
    # A length, for one, silently makes zero of a negative value.
    taken = current_value(obj, name)
    if not isinstance(present, int) and not math.isclose(taken, number, rel_tol=1e-9):
        raise _not_taken(phrase("it makes {taken} of it", taken=measured(taken, kind)))


def _not_taken(reason: object) -> ThinWallError:
    return refusal("value-refused", "FreeCAD does not take this value: {reason}", reason=reason)


def _assign(obj: Any, name: str, value: Any) -> None:
    if _is_dimension(obj, name):
        obj.setDatum(name, value)
    else:
        setattr(obj, name, value)


def sketches_after(obj: Feature) -> list[Any]:
    return [own for own in dict.fromkeys((obj, *obj.InListRecursive)) if is_sketch(own)]


def _expression(obj: Feature, name: str) -> tuple[str, str]:
    """The path and the formula of the expression that drives a value, as FreeCAD can read them.

    It writes a dimension's name as it is, but cannot read "h" or "Web depth" back: only a number.
    """
    spellings = [name]
    if _is_dimension(obj, name):
        spellings = [f"Constraints[{_numbers_of(obj)[name]}]", f"Constraints.{name}"]
    for key, formula in obj.ExpressionEngine:
        if key.lstrip(".") in spellings:
            return (spellings[0] if len(spellings) > 1 else key), _readable(obj, formula)
    return "", ""


def _numbers_of(sketch: Feature) -> dict[str, int]:
    return {c.Name: number for number, c in enumerate(sketch.Constraints) if c.Name}


def _readable(obj: Feature, formula: str) -> str:
    if _can_read(obj, formula):
        return formula
    numbered = formula
    for sketch in filter(is_sketch, {obj, *obj.OutList}):
        owners = [sketch.Name, f"<<{sketch.Label}>>", *[""] * (sketch == obj)]
        start = rf"(?<![\w>.])((?:{'|'.join(map(re.escape, owners))})\.Constraints)\."
        for name, number in sorted(_numbers_of(sketch).items(), key=lambda item: -len(item[0])):
            numbered = re.sub(rf"{start}{re.escape(name)}(?!\w)", rf"\1[{number}]", numbered)
    if not _can_read(obj, numbered):
        raise refusal(
            "cannot-sweep",
            "FreeCAD cannot evaluate the expression {formula} of {label}, so it could not be "
            "restored after a sweep",
            formula=formula,
            label=obj.Label,
        )
    return numbered


def _can_read(obj: Feature, formula: str) -> bool:
    try:
        obj.evalExpression(formula)
    except Exception:  # FreeCAD raises several unrelated types here.
        return False
    return True


@contextmanager
def freed(obj: Feature, name: str) -> Iterator[Callable[[], None]]:
    """Inside, nothing drives the value, and the function that is given takes it and the sketches
    back to their start. Afterwards all is as it was."""
    original = _quantity(obj, name)
    path, formula = _expression(obj, name)
    # The material's values count only while they follow nothing else.
    is_material = is_a(obj, WithMaterial) and name in VALUE_NAMES
    links = {link: getattr(obj, link) for link in LINKS if is_material}
    # Typing a position ends what a support or load follows.
    ways = {
        way: getattr(obj, way)
        for way in ("Along", "ActsAt")
        if is_a(obj, Positioned) and hasattr(obj, way)
    }
    # A sketch that is not fully constrained does not find its way back by the dimension alone.
    sketches = {sketch: sketch.Geometry for sketch in sketches_after(obj)}

    def restore_sketches() -> None:
        with quietly():
            obj.Document.recompute()
        for sketch, geometry in sketches.items():
            sketch.Geometry = geometry
        obj.touch()

    def rewind() -> None:
        _assign(obj, name, original)
        restore_sketches()

    try:
        if formula:
            obj.setExpression(path, None)
        for link in links:
            setattr(obj, link, LINKS[link])
        yield rewind
    finally:
        _assign(obj, name, original)
        for link, value in {**links, **ways}.items():
            setattr(obj, link, value)
        if formula:
            obj.setExpression(path, formula)
        restore_sketches()
        obj.Document.recompute()
