"""Which of a drawing's former curves each of its present ones stands in for."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ..basics import Array
from ..section.outline.segments import nearest_on, norm
from .network import extent, largest_kink

_NEAR = 1e-3  # of the size
_TRACE_POINTS = 25
_PROBES = np.linspace(0.03, 0.97, 16)


def trace(curve: Array) -> Array:
    """Few enough points to keep, and enough to know the curve again."""
    return curve if len(curve) <= _TRACE_POINTS else _along(curve, np.linspace(0, 1, _TRACE_POINTS))


def predecessors(
    curves: Sequence[Array], traces: Sequence[Array]
) -> tuple[list[set[int]], list[bool]]:
    """For each curve: the traces that it runs along, and whether they account for all of it.

    A curve that runs along none stands in for one that had the same two ends and is gone.
    """
    near = _NEAR * extent(curves)
    probes = np.array([_along(curve, _PROBES) for curve in curves])
    is_on = np.array([_distance(probes, line) <= near + largest_kink(line) / 2 for line in traces])
    covered, is_whole = [], []
    for number, curve in enumerate(curves):
        own = is_on[:, number]
        length = norm(np.diff(curve, axis=0)).sum()
        # Merely to start from a wall, or to cross it, is not to run along it.
        runs = (own.sum(axis=1) >= 2) & (own.mean(axis=1) * length > 4 * near)
        whole = own.all(axis=1)
        found = whole if whole.any() else runs
        covered.append(set(np.flatnonzero(found).tolist()))
        is_whole.append(bool(own[found].any(axis=0).all()))
    kept = set().union(*(own for own, whole in zip(covered, is_whole) if whole))
    for number in np.flatnonzero(np.logical_not(is_whole)).tolist():
        ends = curves[number][[0, -1]]
        for index, line in enumerate(traces):
            gap = min(norm(line[[0, -1]] - ends).max(), norm(line[[-1, 0]] - ends).max())
            if gap <= near and index not in kept:
                covered[number], is_whole[number] = {index}, True
    return covered, is_whole


def _along(curve: Array, shares: Array) -> Array:
    reached = np.append(0, np.cumsum(norm(np.diff(curve, axis=0))))
    return np.column_stack([np.interp(shares * reached[-1], reached, axis) for axis in curve.T])


def _distance(points: Array, line: Array) -> Array:
    return norm(nearest_on(line[:-1], line[1:], points[..., None, :]) - points[..., None, :]).min(
        -1
    )
