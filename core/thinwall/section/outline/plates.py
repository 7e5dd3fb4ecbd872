"""The plate model of an outline: its walls' midlines, run on until they meet."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Hashable, NamedTuple

import numpy as np

from ...basics import Array, cross, left_of
from ...errors import ThinWallError
from ..section import Section
from ..walls import Plate
from .midlines import OFF_MIDLINE, Midline, fit_midlines
from .polygon import Polygon
from .segments import angle_between, distance_out, dot, encloses, norm
from .stations import find_stretches

_SLENDER = 2.9  # the walls' whole length over their mean thickness
_LEAST_AREA = 0.5  # of the section's, in the walls
# Midlines that differ in direction by less are joined end to end, not where they cross.
_PARALLEL = math.radians(4)


class _End(NamedTuple):
    wall: int
    end: int


def find_plates(polygon: Polygon) -> Section:
    midlines, joints = _walls_and_joints(polygon)
    network = _Network(polygon, midlines)
    for ends in joints:
        network.join(ends)
    plates, scale = network.plates(), polygon.scale
    if not plates:
        raise _no_walls(polygon)
    try:
        section = Section(polygon.to_input(np.array(network.nodes)), plates)
    except ThinWallError as error:
        raise _no_walls(polygon) from error
    area = section.properties.area / scale**2
    length = max(network.length, 1e-12)
    if length**2 < _SLENDER * area or area < _LEAST_AREA * polygon.moments.area:
        raise _no_walls(polygon)
    return section


def _no_walls(polygon: Polygon) -> ThinWallError:
    return ThinWallError(
        "this outline is not made of walls, so it has no plate model: its constants and stresses "
        "come from the solid solver alone",
        polygon.centroid,
    )


def _walls_and_joints(polygon: Polygon) -> tuple[list[Midline], list[list[_End]]]:
    midlines: list[Midline] = []
    joints: dict[Hashable, list[_End]] = defaultdict(list)
    for number, stretch in enumerate(find_stretches(polygon)):
        fitted = fit_midlines(stretch)
        first, last = stretch.blocks or ("ring", "ring")
        names = [first, *((number, i) for i in range(1, len(fitted))), last]
        for i, midline in enumerate(fitted):
            for end in (0, 1):
                joints[names[i + end]].append(_End(len(midlines), end))
            midlines.append(midline)
    return midlines, list(joints.values())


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
        tips = np.array([wall.ends[end] for wall, (_, end) in zip(walls, ends)])
        outwards = np.array([wall.outwards(end) for wall, (_, end) in zip(walls, ends)])
        thickness = np.array([wall.thickness[end] for wall, (_, end) in zip(walls, ends)])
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
