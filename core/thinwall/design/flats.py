"""A section's walls: their flat widths, and which of their edges are held."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Sequence

import numpy as np

from ..basics import Array, cross, left_of
from ..phrases import marked
from ..section.outline.segments import norm
from .runs import FREE, LEAST_FOLD, Joint, Run, unsupported

WEB, FLANGE, LIP, LEG = marked("web"), marked("flange"), marked("lip"), marked("leg")
STEM, RIB, TUBE, WALL = marked("stem"), marked("rib"), marked("tube"), marked("wall")
LEAST_LIP = 0.2  # of the flange, EN 1993-1-3, 5.2(2)
_STEEPEST_LIP = math.radians(136)
_RIGID_EDGE = 1.83  # I/(b·t³) of an edge member that holds a plate, about that plate
_LARGEST_FILLET = 4.0  # thicknesses


@dataclass(frozen=True, eq=False)
class Wall:
    """The flat part of a wall, between roots, bends or welds: `ends` is (2, 2) on its midline.

    An outstand's root comes first. A round or elliptical tube is one wall, whose `width` is its
    (equivalent) diameter and whose `ends` lie opposite one another.

    `line` is the midline from the middle of one corner to that of the next, `along` the place of
    each of its points, and `thicknesses` the real ones at both ends of each of its segments.
    `flat` are the places of `ends`, and `outer_width` is measured over the outside. `joints`
    number the corners or junctions at its ends, with -1 for a free edge.

    A lip or rib stands on the wall number `carrier`, and `is_ignored` if it does not hold that.
    """

    ends: Array
    thickness: float
    is_outstand: bool
    name: str
    flat: tuple[float, float]
    outer_width: float
    line: Array
    along: Array
    thicknesses: Array
    joints: tuple[int, int] = (FREE, FREE)
    is_straight: bool = True
    carrier: int | None = None
    is_ignored: bool = False

    @property
    def width(self) -> float:
        """c of EN 1993-1-1, Table 5.2."""
        return self.flat[1] - self.flat[0]

    @property
    def notional_width(self) -> float:
        """bp of EN 1993-1-3, 5.1."""
        return float(self.along[-1])

    @property
    def is_round(self) -> bool:
        return self.name == TUBE

    @cached_property
    def direction(self) -> Array:
        chord = self.ends[1] - self.ends[0]
        return chord / norm(chord)

    def points(self, places: Sequence[float] | Array) -> Array:
        return np.column_stack([np.interp(places, self.along, own) for own in self.line.T])

    def strip(self, start: float, end: float) -> Array:
        """The material between two places, as anticlockwise quadrilaterals (n, 4, 2)."""
        lows, highs, whole = self._segments
        least = 1e-9 * self.thickness
        first, last = bisect_right(highs, start + least), bisect_left(lows, end - least) - 1
        if first > last or end - start <= least:
            return whole[:0]
        pieces = whole[first : last + 1].copy()
        for i in {first, last}:
            width = highs[i] - lows[i]
            a, b = max(start - lows[i], 0) / width, min(end - lows[i], width) / width
            shares = [[1 - a, a, 0, 0], [1 - b, b, 0, 0], [0, 0, b, 1 - b], [0, 0, a, 1 - a]]
            pieces[i - first] = np.dot(shares, whole[i])
        return pieces

    @cached_property
    def _segments(self) -> tuple[list[float], list[float], Array]:
        """The places at which the segments start and end, and their whole quadrilaterals."""
        kept = np.flatnonzero(np.diff(self.along) > 1e-9 * self.thickness)
        spans = np.diff(self.line, axis=0)[kept]
        middle = np.stack([self.line[kept], self.line[kept + 1]], axis=1)
        normals = left_of(spans / norm(spans)[:, None])[:, None]
        across = self.thicknesses[kept, :, None] / 2 * normals
        whole = np.concatenate([middle - across, (middle + across)[:, ::-1]], axis=1)
        return self.along[kept].tolist(), self.along[kept + 1].tolist(), whole

    def with_flat(self, start: float, end: float) -> Wall:
        """Where a bend is counted in, the ends stay in line with the flat."""
        shifts = np.subtract((start, end), self.flat)[:, None] * self.direction
        return replace(self, flat=(float(start), float(end)), ends=self.ends + shifts)


def find_walls(runs: Sequence[Run], joints: Sequence[Joint], flats: Array | None) -> list[Wall]:
    """`flats` are those of an outline's faces."""
    walls = [
        _wall(run, runs, joints, None if flats is None else flats[number])
        for number, run in enumerate(runs)
    ]
    inner = [number for number, wall in enumerate(walls) if not wall.is_outstand]
    for number in inner:
        _judge_edges(walls, number, joints, is_alone=len(inner) == 1)
    for number, wall in enumerate(walls):
        passing = [own for own in inner if _passes(runs[own], wall, joints)]
        if passing:
            walls[number] = replace(wall, name=RIB, carrier=passing[0], is_ignored=True)
    return walls


def _passes(run: Run, outstand: Wall, joints: Sequence[Joint]) -> bool:
    root = outstand.joints[0]
    return root not in run.joints and bool((run.line == joints[root].point).all(axis=1).any())


def _wall(run: Run, runs: Sequence[Run], joints: Sequence[Joint], faces: Array | None) -> Wall:
    along, thickness = run.along, _thickness(run)
    straight = along[list(run.flat)]
    flat, outer = straight.copy(), float(along[-1])
    for side, inwards in ((0, 1), (1, -1)):
        if run.joints[side] == FREE:
            continue
        joint = joints[run.joints[side]]
        half = _half_of_neighbours(run, runs, run.joints[side], joint)
        if joint.turn:
            gap = joint.radius * (math.tan(joint.turn / 2) - math.sin(joint.turn / 2))
            outer += gap + half
        else:
            outer += half
        if not joint.radius:
            flat[side] += inwards * half
        # Anything longer than a fillet is a part of the wall.
        if faces is not None:
            beyond = inwards * (faces[side] - flat[side])
            if -thickness < beyond < _LARGEST_FILLET * thickness:
                flat[side] = faces[side]
    if flat[1] - flat[0] < 1e-3 * thickness:
        flat = flat.mean() + np.array([-5e-4, 5e-4]) * thickness
    wall = Wall(
        run.line[list(run.flat)],
        thickness,
        run.is_free,
        WALL,
        (straight[0], straight[1]),
        outer,
        run.line,
        along,
        run.thickness,
        run.joints,
        run.rise < thickness / 2,
    )
    return wall.with_flat(*flat)


def _thickness(run: Run) -> float:
    """The least, but the mean of an outstand that thins evenly towards its tip."""
    sizes, along = run.thickness[slice(*run.flat)], run.along[run.flat[0] : run.flat[1] + 1]
    even = np.interp(along, along[[0, -1]], [sizes[0, 0], sizes[-1, 1]])
    is_even = np.abs(sizes - np.column_stack([even[:-1], even[1:]])).max() < 0.01 * sizes.max()
    if run.is_free and is_even and even[0] > even[-1]:
        return float(even[0] + even[-1]) / 2
    return float(sizes.min())


def _half_of_neighbours(run: Run, runs: Sequence[Run], number: int, joint: Joint) -> float:
    """From a joint to where the run leaves the faces of the walls that cross it there."""
    own, reach = run.leaving(number), [0.0]
    for other in (other.leaving(number) for other in runs if number in other.joints):
        sine = abs(float(cross(own.direction, other.direction)))
        if sine > math.sin(0.99 * LEAST_FOLD):
            half = other.thickness[other.flat[0], 0] / 2
            reach.append(half * (math.tan(min(joint.turn, 2.4) / 2) if joint.turn else 1.0))
    return float(min(reach[1:], default=0.0))


def _judge_edges(walls: list[Wall], number: int, joints: Sequence[Joint], is_alone: bool) -> None:
    """Names the lips at a wall's edges, and frees an edge whose lips are too small."""
    wall, loose = walls[number], []
    for side, joint in enumerate(wall.joints):
        others = [i for i, own in enumerate(walls) if joint in own.joints and i != number]
        if not all(walls[i].joints[1] == FREE for i in others):
            continue
        turn = joints[joint].turn
        reach = [float(cross(wall.direction, walls[i].line[-1] - wall.ends[side])) for i in others]
        extent = walls[others[0]].outer_width if turn else np.ptp([0.0, *reach])
        holds = extent >= 0.998 * LEAST_LIP * wall.outer_width and turn < _STEEPEST_LIP
        if is_alone or not turn:
            inertia = sum(walls[i].thickness * abs(arm) ** 3 / 3 for i, arm in zip(others, reach))
            holds = holds or inertia >= _RIGID_EDGE * wall.width * wall.thickness**3
        if not holds or (turn and not is_alone):
            for i in others:
                walls[i] = replace(walls[i], name=LIP, carrier=number, is_ignored=not holds)
            wall = replace(wall, name=FLANGE)
        if not holds:
            loose.append(side)
    if len(loose) == 2:
        raise unsupported(wall.ends.mean(axis=0))
    if loose:
        wall = _reversed(wall) if loose == [0] else wall
        wall = replace(wall.with_flat(wall.flat[0], wall.notional_width), is_outstand=True)
    walls[number] = wall


def _reversed(wall: Wall) -> Wall:
    length = wall.notional_width
    return replace(
        wall,
        ends=wall.ends[::-1],
        flat=(length - wall.flat[1], length - wall.flat[0]),
        line=wall.line[::-1],
        along=length - wall.along[::-1],
        thicknesses=wall.thicknesses[::-1, ::-1],
        joints=wall.joints[::-1],
    )
