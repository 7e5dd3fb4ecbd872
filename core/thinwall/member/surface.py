"""A solid's surface as triangles, and how to divide it finely enough to be painted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics import Array, ranks
from ..checkpoints import checkpoint

_SHARP = np.cos(np.radians(40))
_ROUNDING = 1e-7  # of the extent along each axis


@dataclass(frozen=True, eq=False)
class Surface:
    """Corners of `triangles` (n, 3, 3), and the ends of `lines` (m, 2, 3) along its edges."""

    triangles: Array
    lines: Array

    def crossings(self, axis: int, levels: Array) -> int:
        """How often planes at rising `levels` along an axis cut a triangle."""
        heights = self.triangles[..., axis]
        return int(np.diff(np.searchsorted(levels, [heights.min(1), heights.max(1)]), axis=0).sum())

    def sliced(self, axis: int, levels: Array) -> Surface:
        """With no triangle across any of those planes. Unlike halving long edges, this leaves a
        slender member's triangles long where nothing varies."""
        checkpoint()
        return Surface(_triangles(self.triangles, axis, levels), _lines(self.lines, axis, levels))

    def indexed(self) -> tuple[Array, Array, Array]:
        """The different points, and the triangles and lines as their indices."""
        checkpoint()
        count = 3 * len(self.triangles)
        points, index = _merged(
            np.vstack([self.triangles.reshape(-1, 3), *self.lines.swapaxes(0, 1)])
        )
        return points, index[:count].reshape(-1, 3), index[count:].reshape(2, -1).T


def surface_of(triangles: Array) -> Surface:
    """From corners (n, 3, 3). Lines run where the triangles meet at a sharp angle."""
    normals = _normals(triangles)
    sizes = np.linalg.norm(normals, axis=1)
    triangles, normals = triangles[sizes > 0], normals[sizes > 0] / sizes[sizes > 0, None]
    points, index = _merged(triangles.reshape(-1, 3))
    corners = index.reshape(-1, 3)
    ends = np.sort(np.stack([corners, np.roll(corners, 1, axis=1)], axis=-1).reshape(-1, 2))
    _, first, edge = np.unique(ends @ [len(points), 1], return_index=True, return_inverse=True)
    turns = (normals.repeat(3, axis=0) * normals[first[edge] // 3]).sum(axis=1)
    return Surface(triangles, points[ends[first[np.unique(edge[turns < _SHARP])]]])


def _normals(triangles: Array) -> Array:
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])


def _merged(points: Array) -> tuple[Array, Array]:
    checkpoint()
    low, extent = points.min(axis=0), np.ptp(points, axis=0)
    x, y, z = (
        np.round((points - low) / (_ROUNDING * np.where(extent, extent, 1))).astype(np.int64).T
    )
    place = np.unique((x << 25) + y, return_inverse=True)[1]
    _, first, index = np.unique((place << 25) + z, return_index=True, return_inverse=True)
    return points[first], index


def _bands(low: Array, high: Array, levels: Array) -> tuple[Array, Array, Array]:
    """The pieces into which levels cut each range: whose each is, its bottom and its top."""
    slack = _ROUNDING * (high.max(initial=0) - low.min(initial=0))
    first = np.searchsorted(levels, low + slack)
    counts = (np.searchsorted(levels, high - slack) - first).clip(0)
    owner, rank = ranks(counts + 1)
    padded, index = np.pad(levels, 1), first[owner] + rank
    bottom = np.where(rank == 0, low[owner], padded[index])
    return owner, bottom, np.where(rank == counts[owner], high[owner], padded[index + 1])


def _at(start: Array, end: Array, axis: int, level: Array) -> Array:
    share = (level - start[:, axis]) / (end - start)[:, axis]
    points = start + share[:, None] * (end - start)
    points[:, axis] = level
    return points


def _is_cut(corners: Array, axis: int, levels: Array) -> Array:
    heights = corners[..., axis]
    owner = _bands(heights.min(axis=1), heights.max(axis=1), levels)[0]
    return np.bincount(owner, minlength=len(corners)) > 1


def _rising(corners: Array, axis: int) -> Array:
    order = np.argsort(corners[..., axis], axis=1)
    return np.take_along_axis(corners, order[..., None], axis=1).swapaxes(0, 1)


def _lines(lines: Array, axis: int, levels: Array) -> Array:
    is_cut = _is_cut(lines, axis, levels)
    a, b = _rising(lines[is_cut], axis)
    owner, *ends = _bands(a[:, axis], b[:, axis], levels)
    pieces = np.stack([_at(a[owner], b[owner], axis, level) for level in ends], axis=1)
    return np.concatenate([lines[~is_cut], pieces])


def _triangles(triangles: Array, axis: int, levels: Array) -> Array:
    is_cut = _is_cut(triangles, axis, levels)
    parts, normals = [triangles[~is_cut]], _normals(triangles[is_cut])
    a, b, c = _rising(triangles[is_cut], axis)
    # Below and above the middle corner, each band is a trapezoid between two of the sides.
    for start, end in ((a, b), (b, c)):
        rows = np.flatnonzero(end[:, axis] > start[:, axis])
        owner, *heights = _bands(start[rows, axis], end[rows, axis], levels)
        own = rows[owner]
        p, q = (_at(a[own], c[own], axis, level) for level in heights)
        r, s = (_at(start[own], end[own], axis, level) for level in heights)
        for piece in (np.stack([p, r, s], axis=1), np.stack([p, s, q], axis=1)):
            share = (_normals(piece) * normals[own]).sum(axis=1)
            piece[share < 0] = piece[share < 0, ::-1]
            parts.append(piece[np.abs(share) > 1e-10 * (normals[own] ** 2).sum(axis=1)])
    return np.concatenate(parts)
