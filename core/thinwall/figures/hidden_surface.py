"""What can be seen of a triangle mesh, on a grid of pixels.

Points are (column, row, nearness): pixels on the grid, and larger towards the eye.
"""

from __future__ import annotations

import numpy as np

from ..basics import Array, cross, ranks

_PIXELS_AT_ONCE = 30_000  # These stay in the processor's cache.


def rasterise(points: Array, triangles: Array, values: Array, shape: Array) -> tuple[Array, Array]:
    """The nearness and the value at each pixel, as (rows, columns); -inf and NaN off the mesh."""
    corners = points[triangles]
    sides = corners[:, 1:, :2] - corners[:, :1, :2]
    areas = cross(sides[:, 0], sides[:, 1])
    kept = np.abs(areas) > 1e-9
    corners, sides = corners[kept], sides[kept]
    carried = np.stack([corners[..., 2], values[triangles[kept]]], axis=-1)
    slopes = np.linalg.solve(sides, carried[:, 1:] - carried[:, :1])
    at_origin = carried[:, 0] - np.einsum("ti,tik->tk", corners[:, 0, :2], slopes)

    first = np.ceil(corners[..., 1].min(axis=1)).astype(int)
    owner, rank = ranks(np.ceil(corners[..., 1].max(axis=1)).astype(int) - first)
    row = first[owner] + rank
    a, b = corners[owner, :, :2], np.roll(corners[..., :2], -1, axis=1)[owner]
    is_cut = (a[..., 1] <= row[:, None]) != (b[..., 1] <= row[:, None])
    share = (row[:, None] - a[..., 1]) / np.where(is_cut, b[..., 1] - a[..., 1], 1)
    x = a[..., 0] + share * (b[..., 0] - a[..., 0])
    start = np.ceil(np.where(is_cut, x, shape[0]).min(axis=1) - 1e-6).astype(int)
    counts = (np.floor(np.where(is_cut, x, 0).max(axis=1) + 1e-6).astype(int) + 1 - start).clip(0)

    rises, first_pixel = slopes[owner, 0].T.copy(), row * shape[0] + start
    at_start = at_origin[owner].T + rises * start + slopes[owner, 1].T * row
    nearness, seen = np.full(shape.prod(), -np.inf), np.full(shape.prod(), np.nan)
    for runs in np.array_split(np.arange(len(row)), counts.sum() // _PIXELS_AT_ONCE + 1):
        run, step = ranks(counts[runs])
        run = runs[run]
        pixel, near = first_pixel[run] + step, at_start[0, run] + rises[0, run] * step
        # One of the points on a pixel wins; those that are nearer still try again.
        ahead = np.arange(len(pixel))
        while len(ahead := ahead[near[ahead] > nearness[pixel[ahead]]]):
            nearness[pixel[ahead]] = near[ahead]
        front = np.flatnonzero(near >= nearness[pixel])
        seen[pixel[front]] = at_start[1, run[front]] + rises[1, run[front]] * step[front]
    return nearness.reshape(shape[::-1]), seen.reshape(shape[::-1])


def visible_parts(segments: Array, nearness: Array) -> Array:
    """The stretches (n, 2, 2) of segments (m, 2, 3) that no surface covers."""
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
    beyond = (points[:, :2] > point[:2]) @ np.array([1, 4])
    sums = beyond[triangles[:, 0]] + beyond[triangles[:, 1]] + beyond[triangles[:, 2]]
    # Only a triangle with corners on both sides of the point, both ways, can cover it.
    corners = points[triangles[(sums % 4 % 3 > 0) & (sums // 4 % 3 > 0)]] - point
    weights = cross(np.roll(corners[..., :2], -1, axis=1), np.roll(corners[..., :2], 1, axis=1))
    over = (weights > 0).all(axis=1) | (weights < 0).all(axis=1)
    depths = (weights[over] * corners[over, :, 2]).sum(axis=1) / weights[over].sum(axis=1)
    return float(depths.max(initial=0))
