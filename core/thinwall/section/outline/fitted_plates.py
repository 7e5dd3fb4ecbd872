"""Plates fitted to the walls between parallel faces, and run on until they meet."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Hashable, NamedTuple

import numpy as np

from ...basics import Array, cross, left_of
from ...errors import ThinWallError
from ..given_plates import GivenPlates, given_plates
from ..walls import Plate
from .midlines import OFF_MIDLINE, Midline, fit_midlines
from .polygon import Polygon
from .segments import angle_between, distance_out, dot, encloses, nearest_on, norm
from .stations import Stretch

_SLENDER = 2.9  # the walls' whole length over their mean thickness
_LONGEST_OVERLAP = 6  # thicknesses, where two walls meet at a sharp angle
_LEAST_AREA = 0.5  # of the section's, in the walls
# Midlines that differ in direction by less are joined end to end, not where they cross.
_PARALLEL = math.radians(4)


class _End(NamedTuple):
    wall: int
    end: int


def fit_plates(polygon: Polygon, stretches: list[Stretch]) -> GivenPlates | None:
    """None where such walls are stubby, hold little of the area, or do not connect."""
    midlines, joints = _walls_and_joints(stretches)
    network = _Network(polygon, midlines)
    for ends in joints:
        network.join(ends)
    plates, scale = network.plates(), polygon.scale
    if not plates:
        return None
    try:
        fitted = given_plates(polygon.to_input(np.array(network.nodes)), plates)
    except ThinWallError:
        return None
    area = fitted.model.moments.area / scale**2
    length = max(network.length, 1e-12)
    if length**2 < _SLENDER * area or area < _LEAST_AREA * polygon.moments.area:
        return None
    return fitted


def _walls_and_joints(stretches: list[Stretch]) -> tuple[list[Midline], list[list[_End]]]:
    midlines: list[Midline] = []
    joints: dict[Hashable, list[_End]] = defaultdict(list)
    for number, stretch in enumerate(stretches):
        fitted = fit_midlines(stretch)
        first, last = stretch.blocks or ("ring", "ring")
        names = [first, *((number, i) for i in range(1, len(fitted))), last]
        for i, midline in enumerate(fitted):
            for end in (0, 1):
                joints[names[i + end]].append(_End(len(midlines), end))
            midlines.append(midline)
    kept = list(joints.values())
    for ends in kept:
        _bridge(midlines, kept, ends)
    for wall in sorted(range(len(midlines)), key=lambda wall: round(midlines[wall].length, 8)):
        if midlines[wall].length < _LONGEST_OVERLAP * midlines[wall].thickness.max():
            _absorb(midlines, kept, wall)
    return midlines, [ends for ends in kept if ends]


def _bridge(midlines: list[Midline], joints: list[list[_End]], ends: list[_End]) -> None:
    """Makes one straight wall of two stubby ones that meet at `ends`, as beside a groove."""
    walls = [midlines[wall] for wall, _ in ends]
    if len(ends) != 2 or walls[0] is walls[1]:
        return
    if any(wall.between_bends or wall.length > wall.thickness.max() for wall in walls):
        return
    far = [_End(wall, 1 - end) for wall, end in ends]
    tips, _, thickness = _tips(midlines, far)
    near, _, near_thickness = _tips(midlines, ends)
    mean = np.append(thickness, near_thickness).mean()
    if norm(near - nearest_on(tips[0], tips[1], near)).max() > 0.25 * mean:
        return
    wall, end = far[0]
    midlines[wall] = Midline(tips[::-1] if end else tips, np.full(2, mean))
    beyond = next(joint for joint in joints if far[1] in joint)
    beyond[beyond.index(far[1])] = ends[0]
    ends.clear()


def _absorb(midlines: list[Midline], joints: list[list[_End]], wall: int) -> None:
    """Makes one joint of a short wall and its two joints, if it is no wall in its own right."""
    both = [ends for end in (0, 1) for ends in joints if _End(wall, end) in ends]
    midline = midlines[wall]
    if not both or both[0] is both[1] or midline.between_bends:
        return
    others = [[end for end in ends if end.wall != wall] for ends in both]
    is_scrap = midline.length < 0.5 * midline.thickness.min() and 1 in map(len, others)
    if is_scrap or any(_is_overlap(midline, end, _tips(midlines, others[end])) for end in (0, 1)):
        both[0][:], both[1][:] = others[0] + others[1], []


def _is_overlap(midline: Midline, end: int, others: tuple[Array, Array, Array]) -> bool:
    """Whether the walls at one end merge at so sharp an angle that they meet at the other."""
    tips, outwards, thickness = others
    if len(tips) < 2:
        return False
    normals = left_of(outwards)
    point = np.linalg.lstsq(normals, dot(tips, normals), rcond=None)[0]
    if (np.abs(dot(point - tips, normals)) > OFF_MIDLINE * thickness).any():
        return False
    beyond = point - midline.ends[1 - end]
    along, wall = dot(beyond, midline.outwards(1 - end)), midline.thickness.max()
    return bool(along > -min(0.6 * wall, 0.6 * midline.length) and norm(beyond) < 3 * wall)


def _tips(midlines: list[Midline], ends: list[_End]) -> tuple[Array, Array, Array]:
    """Where each wall stops, the direction in which it runs on, and its thickness there."""
    return (
        np.array([midlines[wall].ends[end] for wall, end in ends]),
        np.array([midlines[wall].outwards(end) for wall, end in ends]),
        np.array([midlines[wall].thickness[end] for wall, end in ends]),
    )


class _Network:
    """Nodes and plates in the making, in the polygon's frame."""

    def __init__(self, polygon: Polygon, midlines: list[Midline]) -> None:
        self._polygon, self._midlines = polygon, midlines
        self._node_of: dict[_End, int] = {}
        self._links: list[tuple[int, int, float]] = []
        self.nodes: list[Array] = []
        self.length = 0.0

    def _add(self, point: Array) -> int:
        self.nodes.append(point)
        return len(self.nodes) - 1

    def join(self, ends: list[_End]) -> None:
        walls = [self._midlines[wall] for wall, _ in ends]
        tips, outwards, thickness = _tips(self._midlines, ends)
        if len(ends) == 1:
            reach = distance_out(self._polygon.edges, tips, outwards, np.ones(1))
            self._node_of[ends[0]] = self._add(tips[0] + reach * outwards[0])
            return
        point = _tangent_point(walls, tips, thickness)
        if point is not None:
            self._node_of.update(dict.fromkeys(ends, self._add(point)))
            return
        point = self._meeting_point(tips, outwards, thickness)
        joint = self._add(point)
        numbers = [wall for wall, _ in ends]
        for end, wall, tip, along, t in zip(ends, walls, tips, outwards, thickness):
            run = float(dot(point - tip, along))
            stays = run < -0.4 * wall.length or (wall.centre is not None and run > 1.5 * t)
            stays |= wall.centre is None and numbers.count(end.wall) > 1
            foot = tip if stays else tip + run * along
            if not stays and norm(point - foot) <= OFF_MIDLINE * t:
                self._node_of[end] = joint
            else:
                # A wall that misses the joint keeps its place, and a short plate ties it in.
                self._node_of[end] = self._add(foot)
                self._links.append((self._node_of[end], joint, float(t)))

    def _meeting_point(self, tips: Array, outwards: Array, thickness: Array) -> Array:
        """Where the midlines pass closest, thick ones counting most."""
        middle = tips.mean(axis=0)
        normals = left_of(outwards)
        weights = np.sqrt(thickness)
        offsets = weights * dot(tips - middle, normals)
        rank_limit = math.tan(_PARALLEL / 2)
        # Where the midlines cross far away or in the air, it is not there that the walls meet.
        for cut_off in (rank_limit, 0.5):
            shift = np.linalg.lstsq(normals * weights[:, None], offsets, rcond=cut_off)[0]
            point = middle + shift
            if self._reaches(tips, outwards, thickness, point):
                return point
        return middle

    def _reaches(self, tips: Array, outwards: Array, thickness: Array, point: Array) -> bool:
        if (dot(point - tips, outwards) < -thickness.max()).any():
            return False
        if encloses(self._polygon.edges, point[None])[0]:
            return True
        return bool(norm(self._polygon.nearest_edge(point)[1] - point) < 0.3 * thickness.max())

    def plates(self) -> list[Plate]:
        plates = []
        for number, wall in enumerate(self._midlines):
            if _End(number, 0) in self._node_of:
                start, end = (self._node_of[_End(number, end)] for end in (0, 1))
                plates += self._wall_plates(wall, start, end)
        for start, end, thickness in self._links:
            plates.append(self._plate(start, end, thickness, thickness))
        return plates

    def _wall_plates(self, wall: Midline, start: int, end: int) -> list[Plate]:
        nodes = np.array([self.nodes[start], self.nodes[end]])
        runs = dot(nodes - wall.ends, np.array([wall.outwards(0), wall.outwards(1)]))
        taper = (wall.thickness - wall.thickness[::-1]) / wall.length
        first, last = wall.thickness + (taper * runs).clip(-wall.thickness / 2, wall.thickness / 2)
        if wall.centre is None:
            return [self._plate(start, end, first, last)]
        before, after = angle_between(wall.ends - wall.centre, nodes - wall.centre)
        sweep = wall.sweep + after - before
        if abs(sweep) < 1.1 * math.pi:
            return [self._plate(start, end, first, last, sweep)]
        arm = nodes[0] - wall.centre
        top = wall.centre + math.cos(sweep / 2) * arm + math.sin(sweep / 2) * left_of(arm)
        middle, mean = self._add(top), (first + last) / 2
        return [
            self._plate(start, middle, first, mean, sweep / 2),
            self._plate(middle, end, mean, last, sweep / 2),
        ]

    def _plate(self, start: int, end: int, first: float, last: float, sweep: float = 0.0) -> Plate:
        self.length += float(norm(self.nodes[end] - self.nodes[start]) / np.sinc(sweep / math.tau))
        scale = self._polygon.scale
        tapered = None if first == last else float(last * scale)
        return Plate(start, end, float(first * scale), tapered, sweep=float(sweep))


def _tangent_point(walls: list[Midline], tips: Array, thickness: Array) -> Array | None:
    """Where a bend runs smoothly into a flat wall, or a ring into itself."""
    if len(walls) != 2:
        return None
    line, arc = sorted(walls, key=lambda wall: wall.centre is not None)
    if arc.centre is None:
        return None
    radius, gap = norm(arc.ends[0] - arc.centre), norm(tips[1] - tips[0])
    if line is arc:
        return tips[0] if gap < thickness[0] + 0.3 * radius else None
    if line.centre is not None:
        return None
    along = line.outwards(1)
    foot = line.ends[0] + dot(arc.centre - line.ends[0], along) * along
    touches = abs(abs(cross(along, arc.centre - foot)) - radius) < 2 * OFF_MIDLINE * thickness.min()
    near = norm(tips - foot).max() < min(thickness.max() + 0.3 * radius, 0.9 * radius)
    return foot if touches and near and norm(line.ends - foot).max() > line.length / 2 else None
