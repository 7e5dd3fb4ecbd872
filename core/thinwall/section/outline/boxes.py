"""Which of many shapes, of very different sizes, lie near a point."""

from __future__ import annotations

import numpy as np

from ...basics import Array, ranks

_FINEST = 24  # halvings of the whole extent


def bounds(shapes: Array) -> tuple[Array, Array]:
    """The lowest and the highest x and y of shapes (n, corners, 2), each as (2, n)."""
    corners = np.ascontiguousarray(shapes.transpose(1, 2, 0))
    return corners.min(axis=0), corners.max(axis=0)


class BoxIndex:
    """Each shape's box, widened by `margin`, is filed in a grid whose cells are just as large."""

    def __init__(self, shapes: Array, margin: float) -> None:
        low, high = bounds(shapes)
        self._low, self._high = low - margin, high + margin
        self._origin = self._low.min(axis=1, keepdims=True)
        self._extent = float((self._high - self._origin).max()) * (1 + 1e-9)
        sizes = (self._high - self._low).max(axis=0) / self._extent
        level = (-np.log2(sizes.clip(2.0**-_FINEST))).astype(np.int64)
        self._levels = np.flatnonzero(np.bincount(level))[:, None]
        first, last = (self._cells(ends, level) for ends in (self._low, self._high))
        keys, owners = [], []
        for step in np.array([[(0,), (0,)], [(0,), (1,)], [(1,), (0,)], [(1,), (1,)]]):
            reached = np.flatnonzero((first + step <= last).all(axis=0))
            keys.append(_key(first[:, reached] + step, level[reached]))
            owners.append(reached)
        order = np.argsort(np.concatenate(keys), kind="stable")
        self._keys, self._owners = np.concatenate(keys)[order], np.concatenate(owners)[order]

    def _cells(self, places: Array, level: Array) -> Array:
        shares = ((places.T - self._origin.T).T / self._extent).clip(0, 1 - 1e-12)
        return (shares * 2.0**level).astype(np.int64)

    def around(self, points: Array) -> tuple[Array, Array]:
        """The pairs (point, shape) in which the box holds the point."""
        keys = _key(self._cells(points.T[:, None], self._levels), self._levels).ravel()
        first = np.searchsorted(self._keys, keys)
        asked, rank = ranks(np.searchsorted(self._keys, keys, "right") - first)
        point, shape = asked % len(points), self._owners[first[asked] + rank]
        for place, low, high in zip(points.T, self._low, self._high):
            holds = (low[shape] <= place[point]) & (place[point] <= high[shape])
            point, shape = point[holds], shape[holds]
        return point, shape


def _key(cells: Array, level: Array) -> Array:
    return (((level << _FINEST) + cells[0]) << _FINEST) + cells[1]
