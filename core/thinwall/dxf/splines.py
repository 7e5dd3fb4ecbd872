"""A DXF's splines as smooth pieces, each of which starts and ends at a pole."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.interpolate import CubicSpline, make_interp_spline

from ..basics import Array
from ..errors import refusal
from .curves import Exact, Line, Spline

_SAME_KNOT = 1e-10  # of the range of the knots


def from_poles(
    poles: Array, weights: Array, knots: Array, degree: int, closed: bool
) -> list[Exact]:
    weights = weights if len(weights) else np.ones(len(poles))
    if len(weights) != len(poles) or not (weights > 0).all():
        raise refusal("file-unreadable", "its weights do not fit its control points")
    if not 0 < degree < len(poles):
        raise refusal(
            "file-unreadable",
            "it has {count:count} control points for the degree {degree}",
            count=len(poles),
            degree=degree,
        )
    weighted = np.column_stack([poles * weights[:, None], weights])
    if not len(knots) and closed and not np.array_equal(poles[0], poles[-1]):
        weighted = np.vstack([weighted, weighted[:degree]])
        knots = np.arange(len(weighted) + degree + 1.0)
    elif not len(knots):
        knots = np.pad(np.arange(len(poles) - degree + 1.0), degree, "edge")
    steps = np.diff(knots)
    least = _SAME_KNOT * np.ptp(knots)
    if len(knots) != len(weighted) + degree + 1 or not (steps >= -least).all():
        raise refusal("file-unreadable", "its knots do not fit its control points")
    return _pieces(weighted, np.append(0, np.cumsum(steps * (steps > least))), degree)


def through_points(points: Array, tangents: list[list[float] | None], closed: bool) -> list[Exact]:
    """AutoCAD's cubic: by chord length, and with no curvature at an end that has no tangent."""
    if closed:
        points = np.vstack([points, points[:1]])
    chords = np.linalg.norm(np.diff(points, axis=0), axis=1)
    is_step = chords > _SAME_KNOT * chords.sum()
    points, run = points[np.append(True, is_step)], np.append(0, np.cumsum(chords[is_step]))
    if len(points) < 2 + 2 * closed:
        raise refusal("file-unreadable", "it has too few points")
    ends: Any = [
        [(1, tangent / np.linalg.norm(tangent))] if tangent.any() else [(2, 0 * points[0])]
        for tangent in (np.array(tuple(given or ()), float) for given in tangents)
    ]
    if closed and ends[0][0][0] == ends[1][0][0] == 2:
        # Before scipy 1.7 only this class closes a curve smoothly, so it gives the slope there.
        points[-1] = points[0]
        ends = [[(1, CubicSpline(run, points, bc_type="periodic")(0, 1))]] * 2
    cubic = make_interp_spline(run, points, 3, bc_type=ends)
    return from_poles(cubic.c, np.empty(0), cubic.t, 3, closed=False)


def _pieces(weighted: Array, knots: Array, degree: int) -> list[Exact]:
    """Cut at the ends of the range and wherever the knots allow a corner."""
    first, last = knots[degree], knots[-degree - 1]
    if first == last:
        raise refusal("file-unreadable", "its knots do not fit its control points")
    weighted, knots = _started_at_a_pole(weighted, knots, degree)
    weighted, knots = _started_at_a_pole(weighted[::-1], -knots[::-1], degree)
    weighted, knots = weighted[::-1], -knots[::-1]
    values, counts = np.unique(knots, return_counts=True)
    cuts = values[counts >= degree]
    pieces: list[Exact] = []
    for start, end in zip(cuts, cuts[1:]):
        low, high = np.searchsorted(knots, start, "right"), np.searchsorted(knots, end, "left")
        own = weighted[low - degree - 1 : high]
        poles = own[:, :-1] / own[:, -1:]
        own_knots = np.concatenate([[start] * (degree + 1), knots[low:high], [end] * (degree + 1)])
        pieces.append(Line(poles) if degree == 1 else Spline(poles, own[:, -1], own_knots, degree))
    return pieces


def _started_at_a_pole(weighted: Array, knots: Array, degree: int) -> tuple[Array, Array]:
    """Boehm's insertion of the range's first knot, until the curve starts at a pole."""
    start = knots[degree]
    while np.count_nonzero(knots == start) <= degree:
        span = int(np.searchsorted(knots, start, "right")) - 1
        rows = np.arange(span - degree + 1, span + 1)
        share = ((start - knots[rows]) / (knots[rows + degree] - knots[rows]))[:, None]
        between = (1 - share) * weighted[rows - 1] + share * weighted[rows]
        weighted = np.vstack([weighted[: rows[0]], between, weighted[span:]])
        knots = np.insert(knots, span + 1, start)
    surplus = int(np.searchsorted(knots, start, "right")) - degree - 1
    return weighted[surplus:], knots[surplus:]
