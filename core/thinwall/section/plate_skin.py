"""Walls drawn at their thickness."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics import Array, cross, ranks
from ..field import Skin
from .walls import Walls, between


@dataclass(frozen=True, eq=False)
class PlateSkin(Skin):
    """Each point also knows its `segment`, its `position` along it from 0 to 1, and its `side`:
    +1 on the left face, 0 on the midline and −1 on the right face."""

    segment: Array
    position: Array
    side: Array


def face_points(walls: Walls, mitres: Array, segment: Array, position: Array, side: Array) -> Array:
    """Points of the walls; `mitres` stretches each face so that it meets its neighbour's."""
    stretch = side * between(mitres[segment], position)
    across = side * between(walls.thickness[segment], position) / 2
    along = position * walls.lengths[segment] + stretch
    return (
        walls.starts[segment]
        + along[:, None] * walls.tangents[segment]
        + across[:, None] * walls.normals[segment]
    )


def mitres(walls: Walls) -> Array:
    """How far the left face's ends move along each segment to close a corner of two walls."""
    first, second = walls.meeting_ends(np.flatnonzero(walls.degree == 2))
    mine, other = np.concatenate([first, second]), np.concatenate([second, first])
    outward = walls.outward
    half = walls.thickness.ravel() / 2
    sine = cross(outward[mine], outward[other])
    cosine = (outward[mine] * outward[other]).sum(axis=1)
    shift = (half[other] + half[mine] * cosine) / np.where(np.abs(sine) < 1e-9, np.inf, sine)
    # A sharp fold or a step in thickness has no useful mitre, and a face must not turn over.
    fits = np.abs(shift) <= np.minimum(
        2.5 * np.maximum(half[mine], half[other]), 0.5 * walls.lengths[mine // 2]
    )
    shifts = np.zeros(walls.ends.size)
    shifts[mine] = np.where(fits & np.roll(fits, len(first)), shift, 0)
    return shifts.reshape(-1, 2)


def plate_skin(walls: Walls, pieces: Array) -> PlateSkin:
    """The skin with each segment cut into `pieces`, and three points across at every cut."""
    owner, rank = ranks(pieces + 1)
    segment, position = np.repeat(owner, 3), np.repeat(rank / pieces[owner], 3)
    side = np.tile([-1.0, 0.0, 1.0], len(owner))
    points = face_points(walls, mitres(walls), segment, position, side)

    right = 3 * np.flatnonzero(rank < pieces[owner])
    lower = np.concatenate([right, right + 1])
    triangles = np.concatenate(
        [lower[:, None] + [0, 3, 4], lower[:, None] + [0, 4, 1]],
    )
    is_end = walls.degree[walls.ends] != 2
    # Where two walls meet without a mitre, their ends show as well.
    first, last = 3 * np.flatnonzero(rank == 0), 3 * np.flatnonzero(rank == pieces[owner])
    is_end |= _unmatched(walls, points[first], points[first + 2], points[last], points[last + 2])
    first, last = first[is_end[:, 0], None], last[is_end[:, 1], None]
    boundary = np.concatenate(
        [
            right[:, None] + [0, 3],
            right[:, None] + [5, 2],
            first + [2, 1],
            first + [1, 0],
            last + [0, 1],
            last + [1, 2],
        ]
    )
    return PlateSkin(points, triangles, boundary, segment, position, side)


def _unmatched(walls: Walls, a: Array, b: Array, c: Array, d: Array) -> Array:
    """For each segment end, whether its cut (a to b, c to d) differs from its neighbour's."""
    cuts = np.stack([b - a, d - c], axis=1) @ [1, 1j]
    squares = cuts**2  # The same whichever way a segment runs.
    total = np.zeros(len(walls.nodes), dtype=complex)
    np.add.at(total, walls.ends, squares)
    return np.abs(total[walls.ends] - 2 * squares) > 1e-4 * np.abs(squares)
