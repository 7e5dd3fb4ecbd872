"""Standard shapes by name and dimensions, and which of them a sketch is."""

from __future__ import annotations

import inspect
import math
from functools import lru_cache
from typing import Any, Iterator, Mapping, NamedTuple, Tuple

import numpy as np

from thinwall.host.mechanics import Section
from thinwall.host.messages import ThinWallError, refusal, spelling_key
from thinwall.host.shapes import Circle, Ellipse, Template, shapes, standard

from ..units import core_value
from .properties import camel

SLOPE, LIP_ANGLE, CELLS = "slope", "lip_angle", "cells"
NAMES = tuple(name for name in shapes.__all__ if hasattr(standard, name))
_SAME = 1e-7  # of the shape's size
Marks = Tuple[Tuple[float, ...], ...]


class Shape(NamedTuple):
    """One of `thinwall.shapes` with its arguments, and its name if it is from the catalogue."""

    function: str
    dimensions: Mapping[str, Any]
    size_name: str = ""

    def template(self) -> Template:
        try:
            arguments = _signature(self.function).bind(**self.dimensions)
        except TypeError as error:
            raise refusal(
                "unknown-name",
                "the shape {name} cannot be made: {reason}",
                name=self.function,
                reason=error,
            ) from None
        arguments.apply_defaults()
        template = getattr(standard, self.function)(*arguments.args)
        template.curves()  # Refuses radii that do not fit.
        return template

    def section(self) -> Section:
        return getattr(shapes, self.function)(**self.dimensions)


def function_named(name: str) -> str | None:
    return next((own for own in NAMES if spelling_key(own) == spelling_key(name)), None)


def core_dimension(key: str, value: Any) -> Any:
    """A length may have a unit, and so may the lip's angle, which is in degrees without one."""
    if key == CELLS or value is None:
        return value
    if key == LIP_ANGLE:
        try:
            return core_value(value, "ratio", key)
        except ThinWallError:
            return math.degrees(core_value(value, "angle", key))
    return core_value(value, "ratio" if key == SLOPE else "length", key)


def shape_of(sketch: Any) -> Shape | None:
    """The shape that the sketch's named dimensions tell, if its geometry is just that."""
    if not is_sketch(sketch):
        return None
    values = tuple((own.Name, own.Value) for own in sketch.Constraints if own.Name)
    return _shape_with(values, _drawn_marks(sketch), len(sketch.Geometry))


@lru_cache(maxsize=16)  # Each figure of a sheet asks.
def _shape_with(values: tuple[tuple[str, float], ...], marks: Marks, count: int) -> Shape | None:
    for function in NAMES:
        for shape in _readings(function, dict(values)):
            try:
                template = shape.template()
            except ThinWallError:
                break
            if _has_marks(template, marks):
                return shape
            if len(template.rings) > count / 4 + 1:
                break
    return None


def _readings(function: str, values: dict[str, float]) -> Iterator[Shape]:
    """A sketch holds no dimension that is zero, nor the number of cells."""
    keys = [key for key in _signature(function).parameters if key != CELLS]
    given = {key: values.get(camel(key), 0.0) for key in keys}
    if SLOPE in given:
        given[SLOPE] = math.tan(given[SLOPE])
    if LIP_ANGLE in given:
        given[LIP_ANGLE] = round(math.degrees(given[LIP_ANGLE]), 10)
    if function == "box_girder":
        for count in range(1, standard.MAX_CELLS + 1):
            yield Shape(function, {**given, CELLS: count})
        return
    if function == "rectangular_tube" and not given["inner_radius"]:
        yield Shape(function, {key: given[key] for key in keys if key != "inner_radius"})
    yield Shape(function, given)


def _signature(function: str) -> inspect.Signature:
    return inspect.signature(getattr(shapes, function))


def is_sketch(obj: Any) -> bool:
    return hasattr(obj, "isDerivedFrom") and bool(obj.isDerivedFrom("Sketcher::SketchObject"))


def is_drawn(template: Template, sketch: Any) -> bool:
    """Whether the sketch's curves, apart from construction lines, are the template's."""
    return _has_marks(template, _drawn_marks(sketch))


def _drawn_marks(sketch: Any) -> Marks:
    curves = [own for i, own in enumerate(sketch.Geometry) if not sketch.getConstruction(i)]
    return tuple(tuple(_marks(curve)) for curve in curves)


def _has_marks(template: Template, marks: Marks) -> bool:
    wanted = _wanted_marks(template)
    if len(marks) != len(wanted):
        return False
    return bool(np.abs(np.array(marks) - wanted).max() <= _SAME * np.abs(wanted).max())


def _wanted_marks(template: Template) -> Any:
    rows: list[list[float]] = []
    for ring, curves in zip(template.rings, template.curves()):
        if isinstance(ring, (Circle, Ellipse)):
            x, y, *sizes = (length.value(template.dimensions) for length in ring)
            halves = sizes * 2 if isinstance(ring, Circle) else [size / 2 for size in sizes]
            rows.append([x, y, *halves, 0, 0])
            continue
        for curve in curves:
            start, end = (curve.start, curve.end)[:: -1 if curve.sweep < 0 else 1]
            rows.append([*start, *end, *(start if curve.centre is None else curve.centre)])
    return np.array(rows)


def _marks(curve: Any) -> list[float]:
    """Six numbers that fix a curve; none that could match, for a kind that no shape has."""
    kind = curve.TypeId.replace("Part::Geom", "")
    if kind == "Circle":
        return [curve.Center.x, curve.Center.y, curve.Radius, curve.Radius, 0, 0]
    if kind == "Ellipse":
        along, across = abs(curve.XAxis.x), abs(curve.XAxis.y)
        major, minor = curve.MajorRadius, curve.MinorRadius
        halves = along * major + across * minor, across * major + along * minor
        return [curve.Center.x, curve.Center.y, *halves, 0, 0]
    if kind not in ("LineSegment", "ArcOfCircle"):
        return [math.inf] * 6
    points = curve.StartPoint, curve.EndPoint, getattr(curve, "Center", curve.StartPoint)
    return [value for point in points for value in (point.x, point.y)]
