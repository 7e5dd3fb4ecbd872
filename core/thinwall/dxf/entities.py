"""The exact curves of one entity, in the coordinates of the block that holds it."""

from __future__ import annotations

import math
from typing import Any, Iterable, Sequence

import numpy as np

from ..basics import Array
from ..errors import refusal
from .curves import Arc, Exact, Line, sketched_in_a_row
from .polygons import area, encloses
from .splines import from_poles, through_points

FILLS = ("HATCH", "MPOLYGON", "SOLID", "TRACE")
STROKES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE")
_STRAIGHT_BULGE = 1e-6
_SPLINE_FRAME_VERTEX, _TEXT_BOX_PATH = 16, 8
# By a hatch's style: how many boundaries may lie around one that still counts.
_DEEPEST = {1: 1, 2: 0}


def axes_of(normal: Iterable[float]) -> Array:
    """The columns are x, y and z of an object coordinate system: the arbitrary axis algorithm."""
    z = np.array(tuple(normal), float)
    z = z / np.linalg.norm(z) if z.any() else np.array([0.0, 0.0, 1.0])
    x = np.cross((0, 1, 0) if np.abs(z[:2]).max() < 1 / 64 else (0, 0, 1), z)
    x /= np.linalg.norm(x)
    return np.column_stack([x, np.cross(z, x), z])


def point(vector: Iterable[float]) -> Array:
    return np.array([*vector, 0.0, 0.0, 0.0][:3], float)


def runs_of(entity: Any) -> list[list[Exact]]:
    """The runs of curves that follow one another: one, or one for each boundary of a hatch."""
    kind, values = entity.dxftype(), entity.dxf
    if kind == "LINE":
        return [[Line(_points([values.start, values.end]))]]
    if kind == "SPLINE":
        tangents = [values.get("start_tangent"), values.get("end_tangent")]
        return [_spline(entity, entity.knots, values.degree, tangents, entity.closed)]
    axes = axes_of(values.extrusion)
    if kind == "ELLIPSE":
        major = point(values.major_axis)
        arms = np.array([major, values.ratio * np.cross(axes[:, 2], major)])
        return [[_arc(point(values.center), arms, values.start_param, values.end_param)]]
    if kind == "POLYLINE" and entity.is_3d_polyline:
        corners = _points(vertex.dxf.location for vertex in _vertices(entity))
        return [_polyline(corners, [0.0] * len(corners), entity.is_closed)]
    level, runs = _in_own_plane(entity)
    return [[curve.mapped(axes, level * axes[:, 2]) for curve in run] for run in runs]


def width_of(entity: Any) -> float:
    """The largest width of a polyline."""
    if entity.dxftype() == "LWPOLYLINE":
        widths = [entity.dxf.const_width, *np.ravel(entity.get_points("se"))]
    elif entity.dxftype() == "POLYLINE":
        widths = [
            vertex.dxf.get(name, entity.dxf.get(f"default_{name}", 0))
            for vertex in entity.vertices
            for name in ("start_width", "end_width")
        ]
    else:
        widths = []
    return float(max(widths, default=0.0))


def _in_own_plane(entity: Any) -> tuple[float, list[list[Exact]]]:
    """The elevation, and the runs at z = 0 of the object coordinate system."""
    kind, values = entity.dxftype(), entity.dxf
    if kind in ("ARC", "CIRCLE"):
        angles = (values.start_angle, values.end_angle) if kind == "ARC" else (0, 360)
        arcs = [] if angles[0] == angles[1] else [_circular(values.center, values.radius, *angles)]
        return point(values.center)[2], [arcs]
    if kind == "LWPOLYLINE":
        rows = entity.get_points("xyb")
        return values.elevation, [_polyline(_flat(rows), [row[2] for row in rows], entity.closed)]
    if kind == "POLYLINE":
        vertices = [vertex.dxf for vertex in _vertices(entity)]
        corners, bulges = _flat(v.location for v in vertices), [v.bulge for v in vertices]
        levels = [point(values.elevation)[2], *(point(v.location)[2] for v in vertices[:1])]
        return levels[0] or levels[-1], [_polyline(corners, bulges, entity.is_closed)]
    if kind in ("SOLID", "TRACE"):
        corners = _flat([values.vtx0, values.vtx1, values.get("vtx3", values.vtx2), values.vtx2])
        return point(values.vtx0)[2], [_polyline(corners, [0.0] * 4, closed=True)]
    return point(values.elevation)[2], _boundaries(entity)


def _points(vectors: Iterable[Iterable[float]]) -> Array:
    return np.array([point(vector) for vector in vectors]).reshape(-1, 3)


def _flat(vectors: Iterable[Iterable[float]]) -> Array:
    return _points(vectors) * [1, 1, 0]


def _vertices(polyline: Any) -> list[Any]:
    return [vertex for vertex in polyline.vertices if not vertex.dxf.flags & _SPLINE_FRAME_VERTEX]


def _arc(centre: Array, arms: Array, first: float, last: float) -> Arc:
    """Equal ends mean a full turn, also where 2π was written with few digits."""
    turn = (last - first) % math.tau
    is_full = turn == 0 or (last - first > 6 and min(turn, math.tau - turn) < 1e-4)
    return Arc(centre, arms, first, first + (math.tau if is_full else turn))


def _circular(centre: Iterable[float], radius: float, first: float, last: float) -> Exact:
    arms = abs(radius) * np.eye(3)[:2]
    return _arc(_flat([centre])[0], arms, math.radians(first), math.radians(last))


def _polyline(corners: Array, bulges: Sequence[float], closed: bool) -> list[Exact]:
    curves: list[Exact] = []
    for start, end, bulge in zip(corners, [*corners[1:], *corners[: int(closed)]], bulges):
        if np.array_equal(start, end):
            continue
        if abs(bulge) < _STRAIGHT_BULGE:
            curves.append(Line(np.array([start, end])))
            continue
        left = np.cross((0, 0, 1), end - start)
        centre = (start + end) / 2 + left * (1 / bulge - bulge) / 4
        arms = np.array([start - centre, np.cross((0, 0, np.sign(bulge)), start - centre)])
        curves.append(Arc(centre, arms, 0.0, 4 * math.atan(abs(bulge))))
    return curves


def _spline(source: Any, knots: Any, degree: int, tangents: list[Any], closed: bool) -> list[Exact]:
    if len(source.control_points):
        weights, knots = np.array(list(source.weights), float), np.array(list(knots), float)
        return from_poles(_points(source.control_points), weights, knots, degree, closed)
    if not len(source.fit_points):
        raise refusal("file-unreadable", "it has no points")
    given = [None if tangent is None else point(tangent).tolist() for tangent in tangents]
    return through_points(_points(source.fit_points), given, closed)


def _boundaries(hatch: Any) -> list[list[Exact]]:
    runs = []
    for path in hatch.paths:
        if path.path_type_flags & _TEXT_BOX_PATH:
            continue  # The gap that a hatch leaves around a text is no hole.
        if hasattr(path, "edges"):
            runs.append([curve for edge in path.edges for curve in _edge(edge)])
        else:
            runs.append(_polyline(_flat(path.vertices), [v[2] for v in path.vertices], True))
    runs = [run for run in runs if run]
    deepest = _DEEPEST.get(hatch.dxf.hatch_style) if hatch.dxftype() == "HATCH" else None
    if deepest is None:
        return runs
    loops = [sketched_in_a_row(run)[:, :2] for run in runs]
    depths = [sum(area(a) > area(b) and encloses(a, b) for a in loops) for b in loops]
    return [run for run, depth in zip(runs, depths) if depth <= deepest]


def _edge(edge: Any) -> list[Exact]:
    """ezdxf gives the angles of every arc anticlockwise."""
    kind = type(edge).__name__
    if kind == "LineEdge":
        return [Line(_flat([edge.start, edge.end]))]
    if kind == "ArcEdge":
        return [_circular(edge.center, edge.radius, edge.start_angle, edge.end_angle)]
    if kind == "EllipseEdge":
        major = point(edge.major_axis)
        arms = np.array([major, edge.ratio * np.cross((0, 0, 1), major)])
        is_full = abs(abs(edge.end_angle - edge.start_angle) - 360) < 1e-6
        ends = (0.0, 0.0) if is_full else (edge.start_param, edge.end_param)
        return [_arc(point(edge.center), arms, *ends)]
    tangents = [edge.start_tangent, edge.end_tangent]
    return _spline(edge, edge.knot_values, edge.degree, tangents, bool(edge.periodic))
