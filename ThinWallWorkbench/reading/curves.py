"""Edges as polylines."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import Part

from thinwall.basics import Array
from thinwall.section.walls import ARC_STEP

from .placement import as_array

# Below the angle from which the core takes a kink for a corner.
_COARSEST_STEP = math.radians(7.5)


def _step(radius: float, size: float, finest: float) -> float:
    """A small bend adds little to the section's constants, so it gets coarser chords."""
    return min(max(finest, finest * math.sqrt(size / (2 * radius))), _COARSEST_STEP)


def polyline(curve: Any, size: float, outline: bool) -> Array:
    """Points (n, 3) along an edge, or a sketch's geometry, of a section that is `size` across."""
    if isinstance(curve, Part.LineSegment):
        return as_array((curve.StartPoint, curve.EndPoint))
    finest = ARC_STEP * (2 if outline else 1)
    basis = curve.Curve if isinstance(curve, Part.Edge) else curve
    first, last = curve.FirstParameter, curve.LastParameter
    if isinstance(basis, (Part.Line, Part.LineSegment)):
        parameters = np.array([first, last])
    elif isinstance(basis, (Part.Circle, Part.ArcOfCircle)):
        count = math.ceil((last - first) / _step(basis.Radius, size, finest) - 1e-6)
        parameters = np.linspace(first, last, max(count, 2) + 1)
    else:
        parameters = _by_turning(basis, first, last, size, finest)
    return as_array(map(basis.value, parameters.tolist()))


def _by_turning(curve: Any, first: float, last: float, size: float, finest: float) -> Array:
    """Parameters that share out a free curve's turning, with one at each of its kinks."""
    knots = [k for k in getattr(curve, "getKnots", list)() if first < k < last]
    spans = np.array([first, *knots, last])
    fine = np.linspace(spans[:-1], spans[1:], max(8, 240 // len(spans)), endpoint=False).T
    fine = np.append(fine, last)
    chords = np.diff(as_array(map(curve.value, fine.tolist())), axis=0)
    lengths = np.maximum(np.linalg.norm(chords, axis=1), 1e-300)
    cosines = (chords[1:] * chords[:-1]).sum(axis=1) / lengths[1:] / lengths[:-1]
    turns = np.arccos(cosines.clip(-1, 1))
    turns[turns < 1e-6] = 0
    around = np.pad(turns, 1)
    is_kink = (turns > 5 * (around[:-2] + around[2:])) & (turns > 1e-3)
    turns[is_kink] = 0
    turning = (np.append(turns, 0) + np.append(0, turns)) / 2
    radii = lengths / np.maximum(turning, 1e-12)
    demand = turning / [_step(radius, size, finest) for radius in radii] + 1e-9 * lengths / size
    reached = np.append(0, np.cumsum(demand))
    stops = reached[[0, *(np.flatnonzero(is_kink) + 1), -1]]
    marks = [np.linspace(a, b, max(math.ceil(b - a), 1), False) for a, b in zip(stops, stops[1:])]
    return np.append(np.interp(np.concatenate(marks), reached, fine), last)
