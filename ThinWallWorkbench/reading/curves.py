"""Edges and a sketch's geometry as curves that the core can divide."""

from __future__ import annotations

import math
from typing import Any, Callable, Sequence

import FreeCAD
import numpy as np
import Part

from thinwall.host.checkpoints import checkpoint
from thinwall.host.geometry import Array, Curve, divide
from thinwall.host.messages import at_most, phrase

from .placement import as_array, from_global

MAX_EDGES = 5_000
_ROUND = (Part.Circle, Part.ArcOfCircle, Part.Ellipse, Part.ArcOfEllipse)


def space_curves(items: Sequence[Any]) -> list[Curve]:
    """Their points are (n, 3). Each item is an edge or a sketch's geometry."""
    at_most(len(items), MAX_EDGES, phrase("edges"))
    return [_space_curve(item) for item in items]


def polylines(
    curves: Sequence[Curve], frame: FreeCAD.Placement | None, outline: bool
) -> list[Array]:
    """In the x-y plane of `frame`; without one, of the curves' own coordinates."""

    checkpoint()
    into = from_global(frame or FreeCAD.Placement())

    def flattened(curve: Curve) -> Curve:
        return curve._replace(at=lambda parameters: into(curve.at(parameters))[:, :2])

    return divide([flattened(curve) for curve in curves], outline)


def _space_curve(item: Any) -> Curve:
    is_edge = isinstance(item, Part.Edge)
    basis, value = (basis_of(item), item.valueAt) if is_edge else (item, item.value)
    first, last = item.FirstParameter, item.LastParameter

    def at(parameters: Array) -> Array:
        return as_array(map(value, parameters.tolist()))

    breaks = np.array([first, *_knots(basis, first, last), last])
    if isinstance(basis, _ROUND):
        return _conic(at, breaks)
    return Curve(at, breaks, isinstance(basis, (Part.Line, Part.LineSegment)))


def basis_of(edge: Part.Edge) -> Any:
    """The edge's curve, or None for a kind that FreeCAD's Python has no class for."""
    try:
        return edge.Curve
    except (TypeError, NotImplementedError):
        return None


def _conic(at: Callable[[Array], Array], breaks: Array) -> Curve:
    """The same points without a call to FreeCAD for each."""
    start, quarter, half = at(np.array([0, math.pi / 2, math.pi]))
    centre = (start + half) / 2
    first, second = start - centre, quarter - centre
    radius = math.hypot(*first)

    def points(angles: Array) -> Array:
        return centre + np.cos(angles)[:, None] * first + np.sin(angles)[:, None] * second

    return Curve(points, breaks, radius=radius * math.isclose(radius, math.hypot(*second)))


def _knots(basis: Any, first: float, last: float) -> list[float]:
    spline = getattr(basis, "BasisCurve", basis)
    if not isinstance(spline, Part.BSplineCurve):
        return []
    knots = np.array(spline.getKnots())
    if spline.isPeriodic():
        knots = np.concatenate([knots[1:] + turn * np.ptp(knots) for turn in (-1, 0, 1)])
    margin = 1e-7 * (last - first)
    return list(knots[(knots > first + margin) & (knots < last - margin)])
