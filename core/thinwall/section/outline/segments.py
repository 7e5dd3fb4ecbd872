"""Searches among line segments, which are arrays (n, 2, 2) of starts and ends."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ...basics import Array, cross
from .boxes import bounds

_PAIRS_AT_ONCE = 250_000
_FEW = 200


def norm(vectors: Array) -> Array:
    return np.hypot(vectors[..., 0], vectors[..., 1])


def dot(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 0] + a[..., 1] * b[..., 1]


def angle_between(a: Array, b: Array) -> Array:
    """From `a` to `b`, anticlockwise."""
    return np.arctan2(cross(a, b), dot(a, b))


def rolled(values: Array, shift: int) -> Array:
    """As `np.roll` along the first axis, in a fifth of its time."""
    return np.concatenate([values[-shift:], values[:-shift]])


def ring_edges(ring: Array) -> Array:
    return np.hstack([ring, rolled(ring, -1)]).reshape(-1, 2, ring.shape[1])


def signed_area(ring: Array) -> float:
    arms = ring - ring[0]
    return float(cross(arms[:-1], arms[1:]).sum()) / 2


def nearest_on(start: Array, end: Array, points: Array) -> Array:
    """The point of each segment that is nearest to its one of `points`."""
    span = end - start
    share = dot(points - start, span) / np.maximum(dot(span, span), 1e-300)
    return start + share.clip(0, 1)[..., None] * span


def _within(values: Array, low: Array, high: Array) -> Iterator[tuple[Array, Array]]:
    """Pairs (range, value) with low ≤ value < high, in batches that bound the memory."""
    order = values.argsort()
    ordered = values[order]
    first = ordered.searchsorted(low)
    counts = ordered.searchsorted(high) - first
    reached, begin, done = counts.cumsum(), 0, 0
    while True:
        end = min(int(reached.searchsorted(done + _PAIRS_AT_ONCE)) + 1, len(low))
        own, before = counts[begin:end], reached[begin:end] - counts[begin:end] - done
        owner = np.arange(begin, end).repeat(own)
        yield owner, order[(first[begin:end] - before).repeat(own) + np.arange(len(owner))]
        if end == len(low):
            return
        begin, done = end, done + len(owner)


def _is_crowded(low: Array, high: Array, axis: int) -> bool:
    """Whether many boxes overlap far more along an axis than along the other, as a comb's teeth
    do. A search then sorts them along the other."""
    if low.shape[1] < _FEW:
        return False
    overlaps = (high - low).sum(axis=1) / (high.max(axis=1) - low.min(axis=1)).clip(1e-300)
    return bool(overlaps[axis] > 2 * overlaps[1 - axis])


def close_pairs(a: Array, b: Array, margin: float) -> Iterator[tuple[Array, Array]]:
    """Batches of the shapes (n, corners, 2) of `a` and `b` whose boxes lie within `margin`."""
    boxes = [*bounds(a), *bounds(b)]
    if _is_crowded(boxes[2], boxes[3], axis=0):
        boxes = [own[::-1] for own in boxes]
    a_low, a_high, (bx, by), (bx_end, by_end) = boxes
    (ax, ay), (ax_end, ay_end) = a_low - margin, a_high + margin
    b_starts_in_a = _within(bx, ax, ax_end)
    a_starts_in_b = ((i, j) for j, i in _within(ax, bx, bx_end))
    for batches in (b_starts_in_a, a_starts_in_b):
        for i, j in batches:
            overlap = np.flatnonzero((ay[i] <= by_end[j]) & (by[j] <= ay_end[i]))
            yield i[overlap], j[overlap]


def encloses(edges: Array, points: Array) -> Array:
    """Whether each point lies inside an odd number of the rings that `edges` form."""
    if len(edges) >= _FEW and _is_crowded(*bounds(edges), axis=1):
        edges, points = edges[..., ::-1], points[:, ::-1]
    (x0, y0), (x1, y1) = edges[:, 0].T, edges[:, 1].T
    crossings = np.zeros(len(points), dtype=int)
    for edge, point in _within(points[:, 1], np.minimum(y0, y1), np.maximum(y0, y1)):
        share = (points[point, 1] - y0[edge]) / (y1 - y0)[edge]
        beyond = x0[edge] + share * (x1 - x0)[edge] > points[point, 0]
        crossings += np.bincount(point[beyond], minlength=len(points))
    return crossings % 2 == 1


def distance_out(edges: Array, origins: Array, directions: Array, reach: Array) -> Array:
    """How far each ray runs until it leaves the material, or `reach` if that is less."""
    rays = np.stack([origins, origins + reach[:, None] * directions], axis=1)
    distance = reach.copy()
    for ray, edge in close_pairs(rays, edges, 1e-9):
        span, gap = edges[edge, 1] - edges[edge, 0], edges[edge, 0] - origins[ray]
        facing = cross(directions[ray], span)
        leaves = facing > 1e-6 * norm(span)
        facing[~leaves] = 1
        along, share = cross(gap, span) / facing, cross(gap, directions[ray]) / facing
        hit = leaves & (along > 1e-9) & (np.abs(share - 0.5) <= 0.5 + 1e-6)
        np.minimum.at(distance, ray[hit], along[hit])
    return distance
