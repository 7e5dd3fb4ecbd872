"""A DXF's exact curves as FreeCAD's edges."""

from __future__ import annotations

import math
from typing import Sequence

import FreeCAD
import numpy as np
import Part

from thinwall.host.files import Arc, Exact, Line, Spline
from thinwall.host.geometry import Array

_SHORTEST = 1e-6  # mm; OpenCASCADE makes no edge below its own tolerance


def shape_of(curves: Sequence[Exact]) -> Part.Shape:
    """The edges in the x-y plane."""
    return Part.makeCompound([_edge(curve) for curve in curves if _has_length(curve)])


def _has_length(curve: Exact) -> bool:
    points = curve.at(np.linspace(curve.breaks[0], curve.breaks[-1], 5))
    return bool(np.ptp(points, axis=0).max() > _SHORTEST)


def _vector(point: Array) -> FreeCAD.Vector:
    return FreeCAD.Vector(float(point[0]), float(point[1]), 0)


def _edge(curve: Exact) -> Part.Edge:
    if isinstance(curve, Line):
        return Part.LineSegment(*map(_vector, curve.ends)).toShape()
    return _arc(curve.on_principal_axes()) if isinstance(curve, Arc) else _spline(curve)


def _arc(arc: Arc) -> Part.Edge:
    major, minor = np.linalg.norm(arc.arms, axis=1)
    first = arc.first
    if minor > (1 - 1e-10) * major:
        conic = Part.Circle(_vector(arc.centre), FreeCAD.Vector(0, 0, 1), major)
        first += math.atan2(arc.arms[0, 1], arc.arms[0, 0])
    else:
        conic = Part.Ellipse(*map(_vector, arc.centre + arc.arms), _vector(arc.centre))
    first %= math.tau
    return Part.Edge(conic, first, first + arc.last - arc.first)


def _spline(spline: Spline) -> Part.Edge:
    knots, counts = np.unique(spline.knots, return_counts=True)
    curve = Part.BSplineCurve()
    curve.buildFromPolesMultsKnots(
        list(map(_vector, spline.poles)),
        counts.tolist(),
        ((knots - knots[0]) / np.ptp(knots)).tolist(),
        False,
        spline.degree,
        spline.weights.tolist(),
    )
    return curve.toShape()
