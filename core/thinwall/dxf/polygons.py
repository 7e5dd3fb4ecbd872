"""Rough measures of closed polylines, by which the things in a drawing are recognised."""

from __future__ import annotations

import numpy as np

from ..basics import Array, in_ring
from ..section.outline.segments import nearest_on, signed_area

_SAMPLES = 48


def area(loop: Array) -> float:
    return abs(signed_area(loop))


def length(line: Array) -> float:
    return float(np.linalg.norm(np.diff(line, axis=0), axis=1).sum())


def size(points: Array) -> float:
    return float(np.ptp(points, axis=0).max())


def closed(loop: Array) -> Array:
    return np.vstack([loop, loop[:1]])


def samples(line: Array) -> Array:
    """Points at equal steps along a polyline, without its ends."""
    run = np.append(0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
    steps = (np.arange(_SAMPLES) + 0.5) / _SAMPLES * run[-1]
    return np.column_stack([np.interp(steps, run, values) for values in line.T])


def distances(line: Array, points: Array) -> Array:
    feet = nearest_on(line[:-1], line[1:], points[:, None])
    return np.linalg.norm(feet - points[:, None], axis=-1).min(axis=1)


def encloses(loop: Array, line: Array) -> bool:
    """Whether the line lies in the loop or on it."""
    reach = 1e-3 * size(loop)
    if (line < loop.min(axis=0) - reach).any() or (line > loop.max(axis=0) + reach).any():
        return False
    points = samples(line)
    return bool((in_ring(loop, points) | (distances(loop, points) < reach)).all())


def overlap(first: Array, second: Array) -> bool:
    """Whether one loop runs both clearly inside and clearly outside the other."""
    if (first.min(axis=0) > second.max(axis=0)).any():
        return False
    if (second.min(axis=0) > first.max(axis=0)).any():
        return False
    for loop, other in ((first, second), (second, first)):
        points = np.vstack([samples(other), other[:: 1 + len(other) // 200]])
        clear = points[distances(loop, points) > 1e-3 * size(loop)]
        if len(set(in_ring(loop, clear))) == 2:
            return True
    return False


def sides(loop: Array) -> Array:
    """The shorter and the longer side of the box that lies along the loop's longest chord."""
    chords = np.diff(loop, axis=0)
    x, y = chords[np.linalg.norm(chords, axis=1).argmax()]
    return np.sort(np.ptp(loop @ np.array([[x, -y], [y, x]]), axis=0)) / np.hypot(x, y)


def is_rectangle(loop: Array) -> bool:
    return bool(area(loop) > 0.998 * sides(loop).prod())


def is_frame(loop: Array) -> bool:
    """A rectangle, which may lack a corner or two, as a border does round its title block."""
    if is_rectangle(loop):
        return True
    chords = np.abs(np.diff(loop, axis=0))
    is_ruled = (chords.min(axis=1) <= 1e-6 * size(loop)).all()
    return bool(is_ruled and area(loop) > 0.75 * sides(loop).prod())


def is_round(loop: Array) -> bool:
    return 4 * np.pi * area(loop) > 0.97 * length(loop) ** 2


def is_thin_walled(loop: Array) -> bool:
    """As an angle or a channel is, but neither a slot nor a round hole."""
    return bool(2 * area(loop) / length(loop) < sides(loop)[0] / 6)
