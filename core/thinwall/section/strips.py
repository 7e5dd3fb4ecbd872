"""Walls divided into flat strips, for every theory in which the outline deforms.

A node has the freedoms (ux, uy, uz, rotation about z). Within a strip, u acts along the
member, v along the strip from its start to its end, and w to its left.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ..basics import Array, cross, gauss, kept_on, ranks, read_only
from .walls import Walls, between

# Runs that bend less than this at a node, and keep their thickness there, are one wall.
_SMOOTH_TURN = math.radians(8)


@dataclass(frozen=True, eq=False)
class Shapes:
    """Sparse matrices from the freedoms to u, v, w and their derivatives by s at some points."""

    u: Any
    du: Any
    v: Any
    dv: Any
    w: Any
    dw: Any
    ddw: Any


@dataclass(frozen=True, eq=False)
class Strips(Walls):
    """Walls whose segments are the strips; `plate` numbers the smooth wall that each lies in.

    w is cubic across a strip. u and v are linear, or quadratic where `quadratic` is set: each
    strip then has two more freedoms, its bubbles of u and v, after those of the nodes.
    """

    quadratic: bool = False

    @property
    def freedoms(self) -> int:
        return 4 * len(self.nodes) + 2 * len(self.ends) * self.quadratic

    @cached_property
    def gauss_points(self) -> tuple[Array, Array, Array]:
        """The strip, the position in it and the length weight of each of four points a strip."""
        position, weight = gauss(4)
        strip = np.repeat(np.arange(len(self.ends)), 4)
        return strip, np.tile(position, len(self.ends)), np.outer(self.lengths, weight).ravel()

    def points(self, strip: Array, position: Array) -> Array:
        return self.starts[strip] + position[:, None] * self.spans[strip]

    def shapes(self, strip: Array, position: Array) -> Shapes:
        s, b = position, self.lengths[strip]
        first, second = 4 * self.ends[strip].T
        bubble = 4 * len(self.nodes) + 2 * strip

        def matrix(terms: list[tuple[Array, Array]]) -> Any:
            columns, values = zip(*terms)
            starts = np.arange(0, len(terms) * len(strip) + 1, len(terms), dtype=np.int32)
            parts = np.array(values).T.ravel(), np.array(columns, np.int32).T.ravel(), starts
            return sparse.csr_matrix(parts, shape=(len(strip), self.freedoms))

        def in_plane(direction: Array, start: Array, end: Array) -> list[tuple[Array, Array]]:
            ends = ((first, start), (second, end))
            return [(node + k, value * direction[:, k]) for node, value in ends for k in (0, 1)]

        def axial(start: Array, end: Array, middle: Array) -> Any:
            terms = [(first + 2, start), (second + 2, end)]
            return matrix(terms + [(bubble, middle)] * self.quadratic)

        def along(start: Array, end: Array, middle: Array) -> Any:
            terms = in_plane(self.tangents[strip], start, end)
            return matrix(terms + [(bubble + 1, middle)] * self.quadratic)

        def across(start: Array, start_turn: Array, end: Array, end_turn: Array) -> Any:
            turns = [(first + 3, start_turn), (second + 3, end_turn)]
            return matrix(in_plane(self.normals[strip], start, end) + turns)

        values, slopes = (1 - s, s, 4 * s * (1 - s)), (-1 / b, 1 / b, (4 - 8 * s) / b)
        rise, slope, bend = s * s * (3 - 2 * s), 6 * s * (1 - s) / b, (6 - 12 * s) / b**2
        return Shapes(
            axial(*values),
            axial(*slopes),
            along(*values),
            along(*slopes),
            across(1 - rise, b * s * (1 - s) ** 2, rise, b * s * s * (s - 1)),
            across(-slope, (1 - s) * (1 - 3 * s), slope, s * (3 * s - 2)),
            across(-bend, (6 * s - 4) / b, bend, (6 * s - 2) / b),
        )


def integral(left: Any, weights: Array, right: Any) -> Any:
    """The sparse matrix leftᵀ·diag(weights)·right."""
    return (left.T @ sparse.diags(weights) @ right).tocsr()


def smooth_walls(walls: Walls, kept: Array | None = None) -> list[tuple[Array, Array]]:
    """Runs of segments from one corner, junction, step, lumped area or `kept` node to the next.

    Each is its segments in order, and whether each of them points against the run.
    """
    if kept is None:
        return list(kept_on(walls, "_smooth_walls", lambda: _smooth_walls(walls, None)))
    return _smooth_walls(walls, kept)


def _smooth_walls(walls: Walls, kept: Array | None) -> list[tuple[Array, Array]]:
    through = np.flatnonzero((walls.degree == 2) & (walls.lumped_areas == 0))
    through = through if kept is None else np.setdiff1d(through, kept)
    a, b = walls.meeting_ends(through)
    outward = walls.outward
    smooth = (outward[a] * outward[b]).sum(axis=1) < -math.cos(_SMOOTH_TURN)
    for values in (walls.thickness.ravel(), walls.shear_thickness.ravel()):
        smooth &= np.isclose(values[a], values[b], rtol=1e-3, atol=0)
    # A flat next to a bend is a wall of its own.
    ratio = walls.lengths[a // 2] / walls.lengths[b // 2]
    straight = np.abs(cross(outward[a], outward[b])) < 1e-6
    smooth &= straight | ((ratio < 4) & (ratio > 0.25))
    onward = np.full(walls.ends.size, -1)
    onward[a[smooth]], onward[b[smooth]] = b[smooth], a[smooth]

    done, following = [False] * len(walls.ends), onward.tolist()
    entries, stops = [], [0]
    # Open runs start at their ends; what is then left is a ring.
    for entry in [*np.flatnonzero(onward < 0).tolist(), *range(0, walls.ends.size, 2)]:
        while entry >= 0 and not done[entry // 2]:
            done[entry // 2] = True
            entries.append(entry)
            entry = following[entry ^ 1]
        if len(entries) > stops[-1]:
            stops.append(len(entries))
    segments, against = read_only(np.array(entries) // 2), read_only(np.array(entries) % 2 == 1)
    return [(segments[a:b], against[a:b]) for a, b in zip(stops, stops[1:])]


def divide(
    walls: Walls,
    width: float,
    *,
    least: int = 1,
    turn: float = math.radians(15),
    kept: Array | None = None,
    quadratic: bool = False,
) -> Strips:
    """Strips no wider than `width`, with bends redrawn in chords of about `turn`.

    A smooth wall gets `least` strips or more, unless they would be narrower than it is thick.
    The nodes `kept` stay nodes. How the user happened to split a wall makes no difference.
    """
    runs = smooth_walls(walls, kept)
    cuts = [_cut(walls, *run, width, least, turn) for run in runs]
    joints, numbers = np.unique([cut[0] for cut in cuts], return_inverse=True)
    numbers = numbers.reshape(-1, 2)
    counts = np.array([len(cut[1]) - 1 for cut in cuts])
    wall, rank = ranks(counts)
    start = numbers[wall, 0]
    start[rank > 0] = len(joints) + np.arange(np.count_nonzero(rank))
    end = np.where(rank == counts[wall] - 1, numbers[wall, 1], np.roll(start, -1))
    rows = np.concatenate([cut[1] for cut in cuts])[(np.arange(len(wall)) + wall)[:, None] + (0, 1)]
    nodes = np.concatenate([walls.nodes[joints], rows[rank > 0, 0, :2]])
    lumped = np.zeros(len(nodes))
    lumped[: len(joints)] = walls.lumped_areas[joints]
    ends = np.column_stack([start, end])
    return Strips(nodes, ends, rows[..., 2], rows[..., 3], lumped, wall, quadratic)


def _cut(
    walls: Walls, segments: Array, against: Array, width: float, least: int, turn: float
) -> tuple[tuple[int, int], Array]:
    """A run's end nodes, and rows (x, y, thickness, shear thickness) at the cuts along it."""
    if len(segments) == 1 and least == 1 and walls.lengths[segments[0]] <= width:
        # Most walls of a coarse model are one strip as they stand.
        own, order = int(segments[0]), slice(None, None, -1 if against[0] else 1)
        ends, rows = walls.ends[own, order], np.empty((2, 4))
        rows[:, :2] = walls.nodes[ends]
        rows[:, 2], rows[:, 3] = walls.thickness[own, order], walls.shear_thickness[own, order]
        return (ends[0], ends[1]), rows
    tangents = walls.tangents[segments] * np.where(against, -1, 1)[:, None]
    kinks = np.abs(np.arcsin(cross(tangents[:-1], tangents[1:])))
    lengths = walls.lengths[segments]
    turning = (np.append(kinks, 0) + np.append(0, kinks)) / 2
    thickness = max(walls.thickness[segments].max(), 1e-9 * lengths.sum())
    wanted = max(lengths.sum() / width, min(least, lengths.sum() / thickness))
    demand = np.maximum(wanted * lengths / lengths.sum(), turning / turn)
    reached = np.append(0, np.cumsum(demand))
    count = max(1, math.ceil(reached[-1] - 1e-6))
    along = np.interp(np.linspace(0, reached[-1], count + 1), reached, np.arange(len(reached)))
    piece = np.minimum(along.astype(int), len(segments) - 1)
    segment, position = segments[piece], np.abs(against[piece] - (along - piece))
    rows = np.column_stack(
        [
            walls.starts[segment] + position[:, None] * walls.spans[segment],
            between(walls.thickness[segment], position),
            between(walls.shear_thickness[segment], position),
        ]
    )
    first = walls.ends[segments[0], int(against[0])]
    return (first, walls.ends[segments[-1], 1 - int(against[-1])]), rows
