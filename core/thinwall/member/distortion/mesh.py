"""The division of a member into elements along its length.

Elements grow geometrically from each station, so every boundary layer is resolved and length
costs little.
"""

from __future__ import annotations

import bisect
import math
from collections import defaultdict
from typing import Hashable, Iterable, Mapping, NamedTuple, Tuple, TypeVar

import numpy as np

from ...basics import Array
from ...errors import refusal
from ..layout import Layout

_GROWTH = 2.5
# An element shorter than this share of the member would drown its neighbours in rounding.
_SHORTEST_ELEMENT = 5e-5
_MIDDLES = (0, 0), (1, 0), (1, 1)


class Kind(NamedTuple):
    """What makes an element equal to another. `length` is rounded, and `beds` are the numbers
    of the line restraints under it."""

    length: str
    beds: tuple[int, ...]


Piece = Tuple[Kind, ...]  # a single element, or a run
Key = TypeVar("Key", bound=Hashable)


def places_of(keys: Iterable[Key]) -> dict[Key, list[int]]:
    found = defaultdict(list)
    for index, key in enumerate(keys):
        found[key].append(index)
    return dict(found)


class Mesh:
    """`stations` are where something acts or holds, and `first` is the length of the elements
    beside them, or no more than `short` gives for a station. `edges` are the ends of all
    elements.

    The edges numbered in `joints` divide the elements into `runs`, each of which is the same from
    both ends and has nothing attached within it. `faces` says of each joint whether it lies at a
    station, and whether a rigid diaphragm stands there. `links` gives the places of each run
    between two faces, either way round, and `needed` the first and last of the links that are
    built from each piece. The runs `between_diaphragms` end at rigid ones wherever they lie.
    """

    def __init__(
        self, layout: Layout, length: float, first: float, short: Mapping[float, float]
    ) -> None:
        self.stations = _stations(layout, length)
        firsts = np.full(len(self.stations), first)
        for z, most in short.items():
            # Whole steps of growth, so that the other edges stay where they are.
            steps = max(math.ceil(math.log(first / most, _GROWTH)), 0)
            shortened, near = first / _GROWTH**steps, np.abs(self.stations - z).argmin()
            if shortened >= _SHORTEST_ELEMENT * length:
                firsts[near] = min(firsts[near], shortened)
        self.edges = _graded_edges(self.stations, firsts)
        self.lengths = np.diff(self.edges)
        self.at_station = np.isin(self.edges, self.stations)
        self.kinds = self._kinds(layout)
        self.joints = self._joints(layout)
        self.runs = [tuple(self.kinds[a:b]) for a, b in zip(self.joints, self.joints[1:])]
        rigid = {self.edge_at(plate.z) for plate in layout.diaphragms if not plate.thickness}
        self.faces = [(bool(self.at_station[edge]), edge in rigid) for edge in self.joints]
        pairs = zip(self.faces, self.faces[1:])
        self.links = places_of((run, min(pair), max(pair)) for run, pair in zip(self.runs, pairs))
        deforming = {run for run, start, end in self.links if not (start[1] and end[1])}
        self.between_diaphragms = set(self.runs) - deforming
        self.needed: dict[Piece, tuple[int, int]] = {}
        for number, (run, _, _) in enumerate(self.links):
            for piece in (*((kind,) for kind in run), run):
                self.needed[piece] = self.needed.get(piece, (number,))[0], number

    def edge_at(self, z: float) -> int:
        """The number of the nearest edge."""
        after = min(max(int(self.edges.searchsorted(z)), 1), len(self.lengths))
        return after - int(z - self.edges[after - 1] < self.edges[after] - z)

    def _kinds(self, layout: Layout) -> list[Kind]:
        beds: list[list[int]] = [[] for _ in self.lengths]
        for index, line in enumerate(layout.line_restraints):
            under = beds[self.edge_at(line.start) : self.edge_at(line.end)]
            if not under:
                raise refusal(
                    "line-support-too-short",
                    "{support:support} is too short for distortion: make it a point support",
                    support=line.support,
                )
            for bed in under:
                bed.append(index)
        return [Kind(f"{h:.10e}", tuple(bed)) for h, bed in zip(self.lengths, beds)]

    def _joints(self, layout: Layout) -> list[int]:
        held = {r.z for r in layout.point_restraints} | {plate.z for plate in layout.diaphragms}
        bays = sorted({*np.flatnonzero(self.at_station).tolist(), *map(self.edge_at, held)})
        joints = [0]
        for start, end in zip(bays, bays[1:]):
            middle = int(np.searchsorted(self.edges, (self.edges[start] + self.edges[end]) / 2))
            # The middle of the bay is an edge or lies in an element: try about both.
            runs = [self._mirrored(start, end, middle - a, middle - b) for a, b in _MIDDLES]
            first, last = max(runs, key=lambda run: run[1] - run[0])
            joints += [*range(start + 1, first + 1), *range(max(last, first + 1), end + 1)]
        return joints

    def _mirrored(self, start: int, end: int, first: int, last: int) -> tuple[int, int]:
        """The edges that are reached by adding equal elements on both sides."""
        while start < first and last < end and self.kinds[first - 1] == self.kinds[last]:
            first, last = first - 1, last + 1
        return first, last


def _stations(layout: Layout, length: float) -> Array:
    gap = _SHORTEST_ELEMENT * length
    supported = np.unique([restraint.z for restraint in layout.point_restraints])
    for close in np.flatnonzero(np.diff(supported) < 2 * gap)[:1]:
        raise refusal(
            "supports-too-close",
            "the supports at z = {first:station} and {second:station} are less than "
            "{gap:length.3} apart, too close for distortion: put them at one station",
            first=supported[close],
            second=supported[close + 1],
            gap=2 * gap,
        )
    plates = [diaphragm.z for diaphragm in layout.diaphragms]
    return _distinct_stations([[0.0, length], supported, plates, layout.stations], gap)


def _distinct_stations(groups: Iterable[Iterable[float]], gap: float) -> Array:
    """The stations of all groups, less any within `gap` of one that came before."""
    kept: list[float] = []
    for group in groups:
        for z in group:
            index = bisect.bisect(kept, z)
            if all(abs(near - z) >= gap for near in kept[max(index - 1, 0) : index + 1]):
                kept.insert(index, z)
    return np.array(kept)


def _graded_edges(stations: Array, firsts: Array) -> Array:
    """Edges at all stations, and at growing distances from each, beginning with its first."""
    edges = []
    for start, end, *pair in zip(stations, stations[1:], firsts, firsts[1:]):
        gap, depths = end - start, np.outer(pair, _GROWTH ** np.arange(20))
        after, before = (row[row < 0.4 * gap] for row in depths)
        deepest = max(after.max(initial=0), before.max(initial=0))
        is_long = gap > ((2 + _GROWTH) * deepest or min(pair))
        edges += [[start], start + after, [(start + end) / 2] * int(is_long), end - before[::-1]]
    return np.concatenate([*edges, stations[-1:]])
