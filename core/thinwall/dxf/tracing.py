"""Sorts a drawing's strokes into closed loops and open chains, by their ends alone.

A line that merely crosses a loop, as a centre line does, is no part of it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..basics import Array, connected_parts
from ..checkpoints import checkpoint
from ..edges.centre_lines import GAP_OF_SIZE
from . import polygons
from .drawing import Stroke

_EXACT = 1e-6  # of the size


@dataclass(frozen=True, eq=False)
class Loop:
    """`outline` runs round the outside, and ends where it starts."""

    strokes: list[Stroke]
    outline: Array
    has_branches: bool = False

    @cached_property
    def area(self) -> float:
        return polygons.area(self.outline)

    @cached_property
    def size(self) -> float:
        return polygons.size(self.outline)

    @cached_property
    def layers(self) -> set[str]:
        return {stroke.layer for stroke in self.strokes}

    @cached_property
    def _box(self) -> list[float]:
        margin = 1e-3 * self.size
        return [*(self.outline.min(axis=0) - margin), *(self.outline.max(axis=0) + margin)]

    def is_near(self, other: Loop) -> bool:
        a, b = self._box, other._box
        return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]

    def is_around(self, point: Array) -> bool:
        """Roughly: by its bounding box."""
        left, low, right, high = self._box
        return bool(left <= point[0] <= right and low <= point[1] <= high)

    def holds(self, other: Loop) -> bool:
        is_smaller = other.area < (1 - 1e-4) * self.area
        return is_smaller and self.is_near(other) and polygons.encloses(self.outline, other.outline)

    def touches(self, points: Array) -> Array:
        return polygons.distances(self.outline, points) < 3e-4 * self.size

    def crosses(self, other: Loop) -> bool:
        return self.is_near(other) and polygons.overlap(self.outline, other.outline)

    def meets(self, other: Loop) -> bool:
        """Whether the two outlines touch or cross."""
        if not self.is_near(other):
            return False
        is_touching = self.touches(other.outline).any() or other.touches(self.outline).any()
        return bool(is_touching) or self.crosses(other)


@dataclass(frozen=True, eq=False)
class Chain:
    """`tips` are its free ends, and `headings` the directions in which it arrives there."""

    strokes: list[Stroke]
    tips: Array
    headings: Array

    @cached_property
    def points(self) -> Array:
        return np.concatenate([stroke.points for stroke in self.strokes])

    @cached_property
    def length(self) -> float:
        return sum(polygons.length(stroke.points) for stroke in self.strokes)


def trace(strokes: Sequence[Stroke]) -> tuple[list[Loop], list[Chain]]:
    checkpoint()
    if not strokes:
        return [], []
    size = polygons.size(np.concatenate([stroke.points for stroke in strokes]))
    ends = _end_nodes(strokes, size)
    is_ring = [
        a == b and polygons.area(stroke.points) > (_EXACT * 10 * size) ** 2
        for stroke, (a, b) in zip(strokes, ends)
    ]
    loops = [Loop([s], polygons.closed(s.points)) for s, ring in zip(strokes, is_ring) if ring]
    twins: dict[tuple[int, int], list[list[int]]] = {}
    for index in np.flatnonzero(ends[:, 0] != ends[:, 1]).tolist():
        rivals = twins.setdefault((ends[index].min(), ends[index].max()), [])
        same = [rival for rival in rivals if _coincide(strokes[rival[0]], strokes[index], size)]
        if same:
            same[0].append(index)
        else:
            rivals.append([index])
    copies = [rival for rivals in twins.values() for rival in rivals]
    links = ends[[group[0] for group in copies]].reshape(-1, 2)
    is_closed, chains = in_cycles(links), []
    for closed in (True, False):
        for rows in _groups(links, np.flatnonzero(is_closed == closed)):
            members = [strokes[index] for row in rows for index in copies[row]]
            lines = [strokes[copies[row][0]].points for row in rows]
            if closed:
                has_branches = len(np.unique(links[rows])) != len(rows)
                box = _drawn_box(lines) if has_branches else None
                outline = _outside(lines, links[rows]) if box is None else box
                loops.append(Loop(members, outline, has_branches))
            else:
                chains.append(_chain(members, lines, links[rows]))
    return _without_twins(loops), chains


def in_cycles(links: Array) -> Array:
    """Which pairs of nodes are left once all that dangles is cut off."""
    at_node: dict[int, set[int]] = {}
    for row, pair in enumerate(links.tolist()):
        for node in pair:
            at_node.setdefault(node, set()).add(row)
    is_kept = np.ones(len(links), bool)
    waiting = list(at_node)
    while waiting:
        rows = at_node[waiting.pop()]
        if len(rows) == 1:
            row = next(iter(rows))
            is_kept[row] = False
            for node in links[row].tolist():
                at_node[node].discard(row)
                waiting.append(node)
    return is_kept


def _end_nodes(strokes: Sequence[Stroke], size: float) -> Array:
    """Ends that meet share a node, and so do free ends with a small gap between them."""
    points = np.concatenate([stroke.points[[0, -1]] for stroke in strokes])
    spots, spot_of = np.unique(points @ [1, 1j], return_inverse=True)
    places = np.column_stack([spots.real, spots.imag])
    pairs = cKDTree(places).query_pairs(_EXACT * size, output_type="ndarray")
    nodes = connected_parts(len(places), pairs)[spot_of]
    free = np.flatnonzero(np.bincount(nodes)[nodes] == 1)
    if len(free) > 1:
        gaps, nearest = cKDTree(points[free]).query(points[free], 2)
        is_mutual = nearest[nearest[:, 1], 1] == np.arange(len(free))
        close = np.flatnonzero(is_mutual & (gaps[:, 1] < GAP_OF_SIZE * size))
        nodes[free[close]] = np.minimum(nodes[free[close]], nodes[free[nearest[close, 1]]])
    return nodes.reshape(-1, 2)


def _coincide(first: Stroke, second: Stroke, size: float) -> bool:
    strays = polygons.distances(first.points, polygons.samples(second.points))
    return bool(strays.max() < 1e-5 * size)


def _without_twins(loops: list[Loop]) -> list[Loop]:
    """A loop that is drawn twice is one loop."""
    checkpoint()
    distinct: list[Loop] = []
    for loop in sorted(loops, key=lambda loop: loop.area):
        for index in reversed(range(len(distinct))):
            twin = distinct[index]
            if twin.area < (1 - 1e-4) * loop.area:
                distinct.append(loop)
                break
            if twin.is_near(loop) and twin.touches(polygons.samples(loop.outline)).all():
                distinct[index] = replace(twin, strokes=twin.strokes + loop.strokes)
                break
        else:
            distinct.append(loop)
    return distinct


def _groups(links: Array, rows: Array) -> list[list[int]]:
    groups: dict[int, list[int]] = {}
    if len(rows):
        root = connected_parts(links.max() + 1, links[rows])
        for row in rows:
            groups.setdefault(root[links[row, 0]], []).append(row)
    return list(groups.values())


def _both_ways(lines: list[Array]) -> list[Array]:
    return [way for line in lines for way in (line, line[::-1])]


def _drawn_box(lines: list[Array]) -> Array | None:
    """The bounding box, if it is drawn. Lines that lie on one another would mislead `_outside`."""
    points = np.concatenate(lines)
    (left, low), (right, high) = points.min(axis=0), points.max(axis=0)
    box = polygons.closed(np.array([(left, low), (right, low), (right, high), (left, high)]))
    probes = np.vstack([box, polygons.samples(box)])
    gaps = np.min([polygons.distances(line, probes) for line in lines], axis=0)
    return box if gaps.max() < GAP_OF_SIZE * polygons.size(box) else None


def _outside(lines: list[Array], links: Array) -> Array:
    """The largest of the faces that are found by always taking the next line to the right."""
    ways, leaving = _both_ways(lines), links.ravel().tolist()
    angles = [np.arctan2(*(way[1] - way[0])[::-1]) for way in ways]
    around: dict[int, list[int]] = {}
    for way in np.argsort(angles, kind="stable").tolist():
        around.setdefault(leaving[way], []).append(way)
    onward = {way ^ 1: fan[rank - 1] for fan in around.values() for rank, way in enumerate(fan)}
    faces = []
    while onward:
        way, face = next(iter(onward)), []
        while way in onward:
            face.append(ways[way][:-1])
            way = onward.pop(way)
        faces.append(polygons.closed(np.concatenate(face)))
    return max(faces, key=polygons.area)


def _chain(strokes: list[Stroke], lines: list[Array], links: Array) -> Chain:
    _, node_of, counts = np.unique(links.ravel(), return_inverse=True, return_counts=True)
    free = [way for way, count in zip(_both_ways(lines), counts[node_of]) if count == 1]
    steps = np.array([way[0] - way[1] for way in free])
    lengths = np.maximum(np.linalg.norm(steps, axis=1, keepdims=True), 1e-300)
    return Chain(strokes, np.array([way[0] for way in free]), steps / lengths)
