"""Plates, and the network of straight segments that the solvers see."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Iterable, NamedTuple

import numpy as np

from ..basics import Array, Point, left_of

MAX_PLATES = 1_000_000
# Chords of this angle leave an arc's constants within 0.03%.
ARC_STEP = math.radians(1.5)
_MOST_ROUNDS, _MOST_WALKED = 4, 2000


class Plate(NamedTuple):
    """A wall from node `start` to node `end`.

    `end_thickness` makes the thickness vary linearly. `shear_thickness` is that of the solid
    sheet which is as stiff in shear as a lattice wall; `thickness` then gives only the area and
    may be zero. `sweep` bends the wall into a circular arc of that angle in radians,
    anticlockwise from start to end when positive.
    """

    start: int
    end: int
    thickness: float
    end_thickness: float | None = None
    shear_thickness: float | None = None
    sweep: float = 0.0


@dataclass(frozen=True, eq=False)
class Walls:
    """Straight segments. The user's nodes keep their numbers; those inside plates follow.

    `thickness` and `shear_thickness` hold the values at both ends of each segment, and `plate`
    the user's plate that it is a part of. A plate's segments are equally long and in order.
    """

    nodes: Array
    ends: Array
    thickness: Array
    shear_thickness: Array
    lumped_areas: Array
    plate: Array

    @cached_property
    def starts(self) -> Array:
        return self.nodes[self.ends[:, 0]]

    @cached_property
    def spans(self) -> Array:
        start, end = self.nodes.take(self.ends.T, axis=0)
        return end - start

    @cached_property
    def middles(self) -> Array:
        return self.starts + self.spans / 2

    @cached_property
    def lengths(self) -> Array:
        return np.hypot(self.spans[:, 0], self.spans[:, 1])

    @cached_property
    def tangents(self) -> Array:
        return self.spans / self.lengths[:, None]

    @cached_property
    def normals(self) -> Array:
        return left_of(self.tangents)

    @cached_property
    def degree(self) -> Array:
        """How many segments meet at each node."""
        return np.bincount(self.ends.ravel(), minlength=len(self.nodes))

    @cached_property
    def cells(self) -> int:
        return len(self.ends) - int(np.count_nonzero(self.degree)) + 1

    @cached_property
    def tree(self) -> list[tuple[int, int, int]] | None:
        """Steps (segment, from node, to node) that reach every node once, from the first segment's
        start. None if the segments hang apart, or are too many or too disorderly to tell soon."""
        if len(self.ends) > _MOST_WALKED:
            return None
        steps, is_reached = [], [False] * len(self.nodes)
        starts, ends = self.ends.T.tolist()
        is_reached[starts[0]] = True
        waiting: Iterable[tuple[int, int, int]] = zip(range(len(starts)), starts, ends)
        for _ in range(_MOST_ROUNDS):
            later = []
            for step in waiting:
                segment, start, end = step
                if is_reached[start]:
                    if not is_reached[end]:
                        is_reached[end] = True
                        steps.append(step)
                elif is_reached[end]:
                    is_reached[start] = True
                    steps.append((segment, end, start))
                else:
                    later.append(step)
            if not later:
                return steps
            waiting = later[::-1]
        return None

    def project(self, point: Point | Array) -> tuple[Array, Array]:
        """A point's distances along each segment from its start, and to its left."""
        arms = np.asarray(point) - self.starts
        return (arms * self.tangents).sum(axis=1), (arms * self.normals).sum(axis=1)

    def nearest(self, point: Point | Array) -> tuple[Array, Array]:
        """From a point to each segment's midline: the distance, and the position from 0 to 1."""
        along, across = self.project(point)
        position = (along / self.lengths).clip(0, 1)
        return np.hypot(along - position * self.lengths, across), position

    def meeting_ends(self, nodes: Array) -> tuple[Array, Array]:
        """The two segment ends at each of some nodes of degree two, as indices of `ends.flat`."""
        order = np.argsort(self.ends.ravel(), kind="stable")
        first = (np.cumsum(self.degree) - self.degree)[nodes]
        return order[first], order[first + 1]

    @property
    def outward(self) -> Array:
        """For each of `ends.flat`, the direction from its node into its segment."""
        return np.stack([self.tangents, -self.tangents], axis=1).reshape(-1, 2)


def between(pairs: Array, position: Array) -> Array:
    """Linear interpolation between the two columns of `pairs`."""
    return pairs[:, 0] + (pairs[:, 1] - pairs[:, 0]) * position
