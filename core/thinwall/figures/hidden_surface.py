"""What can be seen of a triangle mesh, on a grid of pixels.

Points are (column, row, nearness): pixels on the grid, and larger towards the eye.
"""

from __future__ import annotations

import numpy as np

from ..basics import Array, cross, ranks
from ..checkpoints import checkpoint

_PIXELS_AT_ONCE = 30_000  # These stay in the processor's cache.


def rasterise(points: Array, triangles: Array, values: Array, shape: Array) -> tuple[Array, Array]:
    """The nearness and the value at each pixel, as (rows, columns); -inf and NaN off the mesh."""
    checkpoint()
    upwards = np.take_along_axis(triangles, points[triangles, 1].argsort(axis=1), axis=1).T
    x, y, *carried = (own[upwards] for own in (*points.T, values))
    areas = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0])
    is_flat = np.abs(areas) <= 1e-9
    areas[is_flat] = 1
    owner, row, start, counts = _runs(x, y, is_flat)
    across, up = start - x[0][owner], row - y[0][owner]

    def along_runs(own: Array) -> tuple[Array, Array]:
        """What is linear in each triangle, at the runs' first pixels, and its rise to the next."""
        first, second = (own[1:] - own[0]) / areas
        by_x = (first * (y[2] - y[0]) - second * (y[1] - y[0]))[owner]
        by_y = (second * (x[1] - x[0]) - first * (x[2] - x[0]))[owner]
        return own[0][owner] + by_x * across + by_y * up, by_x

    (near_starts, near_rises), (value_starts, value_rises) = map(along_runs, carried)
    first_pixels = row * shape[0] + start
    nearness, seen = np.full(shape.prod(), -np.inf), np.full(shape.prod(), np.nan)
    for runs in np.array_split(np.arange(len(row)), counts.sum() // _PIXELS_AT_ONCE + 1):
        sizes = counts[runs]
        step = np.arange(sizes.sum()) - (sizes.cumsum() - sizes).repeat(sizes)
        pixel = first_pixels[runs].repeat(sizes) + step
        near = near_starts[runs].repeat(sizes) + near_rises[runs].repeat(sizes) * step
        value = value_starts[runs].repeat(sizes) + value_rises[runs].repeat(sizes) * step
        # One of the points on a pixel wins; those that are nearer still try again.
        ahead = np.flatnonzero(near > nearness[pixel])
        while len(ahead):
            nearness[pixel[ahead]] = near[ahead]
            ahead = ahead[near[ahead] > nearness[pixel[ahead]]]
        front = np.flatnonzero(near >= nearness[pixel])
        seen[pixel[front]] = value[front]
    return nearness.reshape(shape[::-1]), seen.reshape(shape[::-1])


def _runs(x: Array, y: Array, left_out: Array) -> tuple[Array, Array, Array, Array]:
    """The triangle, row, first column and length of each run of pixels that a triangle covers.

    The corners (3, triangles) are in the order of their y.
    """
    first, stop = np.ceil(y[::2]).astype(int)
    owner, rank = ranks((stop - first) * ~left_out)
    row = first[owner] + rank

    def crossing(low: int, high: int) -> Array:
        slope = (x[high] - x[low]) / np.maximum(y[high] - y[low], 1e-12)
        return x[low][owner] + slope[owner] * (row - y[low][owner])

    ends = crossing(0, 2), np.where(row < y[1][owner], crossing(0, 1), crossing(1, 2))
    start = np.ceil(np.minimum(*ends) - 1e-6).astype(int)
    counts = np.floor(np.maximum(*ends) + 1e-6).astype(int) + 1 - start
    kept = np.flatnonzero(counts > 0)
    return owner[kept], row[kept], start[kept], counts[kept]


def visible_parts(segments: Array, nearness: Array) -> Array:
    """The stretches (n, 2, 2) of segments (m, 2, 3) that no surface covers."""
    checkpoint()
    spans = segments[:, 1] - segments[:, 0]
    counts = np.linalg.norm(spans[:, :2], axis=1).astype(int) // 2 + 1
    owner, rank = ranks(counts)

    def along(index: Array, offset: float) -> Array:
        own = owner[index]
        return segments[own, 0] + spans[own] * ((rank[index] + offset) / counts[own])[:, None]

    middles = along(np.arange(len(owner)), 0.5)
    column, row = middles[:, :2].astype(int).T
    # An edge lies between pixels, so it shows if it is in front at any of those around it.
    behind = np.min([nearness[row + i, column + j] for i in (0, 1) for j in (0, 1)], axis=0)
    shows = middles[:, 2] >= behind - 1
    joined = np.append(False, shows[1:] & shows[:-1] & (rank[1:] > 0))
    starts, ends = np.flatnonzero(shows & ~joined), np.flatnonzero(shows & ~np.roll(joined, -1))
    return np.stack([along(starts, 0), along(ends, 1)], axis=1)[..., :2]


def depth_below_surface(points: Array, triangles: Array, point: Array) -> float:
    """How far in front of the point the nearest surface lies."""
    beyond = (points[:, 0] > point[0]) + np.uint8(4) * (points[:, 1] > point[1])
    sums = beyond[triangles[:, 0]] + beyond[triangles[:, 1]] + beyond[triangles[:, 2]]
    # Only a triangle with corners on both sides of the point, both ways, can cover it.
    corners = points[triangles[(sums % 4 % 3 > 0) & (sums // 4 % 3 > 0)]] - point
    weights = cross(np.roll(corners[..., :2], -1, axis=1), np.roll(corners[..., :2], 1, axis=1))
    over = (weights > 0).all(axis=1) | (weights < 0).all(axis=1)
    depths = (weights[over] * corners[over, :, 2]).sum(axis=1) / weights[over].sum(axis=1)
    return float(depths.max(initial=0))
