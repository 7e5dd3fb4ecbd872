"""The openings of a solid that tapers or has a step, within the section at which it is cut."""

from __future__ import annotations

from typing import Iterator, Sequence

import FreeCAD
import numpy as np
import Part

from thinwall.host.geometry import (
    Array,
    Boundary,
    LostTrack,
    Patch,
    Piercing,
    box_of,
    end_cuts,
    piercings,
    runs_at,
)

from .axes import Axis
from .features import in_order
from .pieces import own_solid
from .surfaces import SHALLOW, mean_wall, surface_of
from .survey import regions_of
from .triangles import areas_of, triangles_of


class Uneven:
    """All is in the coordinates of the axis.

    Its hollows are found without a section: each is the two ends (2, 3) of a short gap along z.
    Whichever of them lies in no opening of the section is reported, so none is lost in silence.
    """

    def __init__(self, shape: Part.Shape, axis: Axis) -> None:
        solid = own_solid(shape, axis.frame)[0]
        self._wall, self._length = mean_wall(solid), axis.length
        surface, self.tolerance = surface_of(solid, self._wall)
        self._surface = surface
        size = np.ptp(surface.boxes[:, :, :2].reshape(-1, 2), axis=0).max()
        self._far = min(1.5 * size, axis.length / 3)  # Longer is a change of section.
        self._is_taper = ~surface.is_side & (np.ptp(surface.boxes[:, :, 2], axis=1) > self._far)
        self._hollows = np.array(list(self._find_hollows())).reshape(-1, 2, 3)

    def beside_openings(self, station: float) -> float:
        """The nearest station at which the section is whole."""
        starts, ends = (self._hollows[:, :, 2] + (-self.tolerance, self.tolerance)).T
        places = np.concatenate([[station], starts, ends])
        is_free = ~((starts < places[:, None]) & (ends > places[:, None])).any(axis=1)
        free = places[is_free & (places >= 0) & (places <= self._length)]
        if is_free[0] or not len(free):
            return station
        return float(free[np.abs(free - station).argmin()])

    def openings_in(
        self, faces: Sequence[Part.Face], part: int
    ) -> tuple[list[Piercing], tuple[float, ...]]:
        """Those of a section at z = 0, and the stations of any that cannot be counted in it."""
        united = faces[0].fuse(faces[1:]).removeSplitter().Faces if faces[1:] else faces
        parts = [Boundary(own, self.tolerance) for own in regions_of(united, FreeCAD.Placement())]
        boundary = parts.pop(min(max(part, 1), len(parts)) - 1)
        found, lost = self._follow(boundary)
        slack = 3 * self.tolerance
        boxes = np.array([box_of(own.walls) for own in found]).reshape(-1, 2, 3)
        for middle in self._hollows.mean(axis=1):
            is_counted = ((boxes[:, 0] < middle + slack) & (boxes[:, 1] > middle - slack)).all(1)
            if not is_counted.any() and not any(p.depths(middle[None, :2])[0] > 0 for p in parts):
                lost.append(float(middle[2]))
        return in_order(found, self.tolerance), tuple(sorted(round(z, 6) for z in lost))

    def rims(self, found: Sequence[Piercing]) -> Array:
        surface = self._surface
        walls = [wall for own in found if not own.at_end for wall in own.walls]
        edges = sorted({edge for wall in walls for edge in surface.edges_of[wall.number]})
        return np.concatenate([np.zeros((0, 2, 3)), *map(surface.chords, edges)])

    def _follow(self, boundary: Boundary) -> tuple[list[Piercing], list[float]]:
        slack, bevel = self.tolerance, min(2 * self._wall, boundary.size / 8)
        found: list[Piercing] = []
        lost: list[float] = []
        inner = []
        for walls in self._groups(boundary):
            low, high = box_of(walls)[:, 2]
            if low > slack and high < self._length - slack:
                inner.append(walls)
                continue
            try:
                copes = end_cuts(walls, boundary, 0, self._length, bevel)[2]
            except LostTrack as error:
                lost += [float(error.args[0])] * int(high - low <= self._far)
                continue
            for own in copes:
                void = own.weakest.void
                if not void.is_all_round and (own.end - own.start <= self._far or void.walls > 1):
                    found.append(own)
        try:
            found += list(piercings(inner, boundary, 0, self._length))
        except LostTrack:  # One by one is slower, since equal ones are then followed again.
            for walls in inner:
                try:
                    found += list(piercings([walls], boundary, 0, self._length))
                except LostTrack as error:
                    lost.append(float(error.args[0]))
        return [own for own in found if not self._is_change(own, boundary)], lost

    def _is_change(self, own: Piercing, boundary: Boundary) -> bool:
        is_waist = own.weakest.void.is_all_round and own.end - own.start > self._far
        return is_waist or own.weakest.area > 0.98 * boundary.area

    def _groups(self, boundary: Boundary) -> Iterator[list[Patch]]:
        """The faces within the section that hang together, unless one of them tapers."""
        surface, probes = self._surface, boundary.lining(boundary.size / 20)
        known: dict[bytes, bool] = {}

        def is_inside(edge: int) -> bool:
            line = surface.lines[edge][:, :2]
            key = line.round(5).tobytes()
            if key not in known:
                known[key] = boundary.is_entered(np.stack([line[:-1], line[1:]], axis=1))
            return known[key]

        def tapers(wall: Patch) -> bool:
            return bool(self._is_taper[wall.number] and not self._is_bore(wall))

        def enters_alone(wall: Patch) -> bool:
            """A taper would be dropped anyway, and a cone takes minutes to follow."""
            return not tapers(wall) and wall.enters(boundary, probes)

        joints = set(filter(is_inside, range(len(surface.lines))))
        numbers = [
            number
            for number, edges in enumerate(surface.edges_of)
            if joints.intersection(edges)
            or (not surface.is_side[number] and enters_alone(surface.patch(number)))
        ]
        for walls in surface.hanging_together(numbers, joints):
            if not any(map(tapers, walls)):
                yield walls

    def _is_bore(self, wall: Patch) -> bool:
        """Whether it closes round a hollow: the material stops at it before it begins again."""
        if wall.normal is not None:
            return False
        areas = areas_of(wall.cells)
        sizes, levels = np.linalg.norm(areas, axis=1), wall.cells[..., 2].mean(axis=1)
        stops, begins = areas[:, 2] > 0.7 * sizes, areas[:, 2] < -0.7 * sizes
        return bool(stops.any() and begins.any() and levels[stops].mean() < levels[begins].mean())

    def _find_hollows(self) -> Iterator[Array]:
        surface, slack = self._surface, self.tolerance
        across = [surface.patch(int(number)) for number in np.flatnonzero(~surface.is_side)]
        points = [np.zeros((0, 2))]
        for wall in across:
            if self._is_bore(wall):
                yield np.column_stack([[wall.box[:, :2].mean(axis=0)] * 2, wall.box[:, 2]])
            elif surface.slopes[wall.number] > SHALLOW and wall.box[1, 2] < self._length - slack:
                points.append(self._stops_on(wall))
        probes = np.unique(np.concatenate(points).round(5), axis=0)
        for point, runs in zip(probes, runs_at(probes, across)):
            for before, after in zip(runs, runs[1:]):
                # What lies between two plates or studs was never there.
                longest = max(0 if run.is_plate else run.end - run.start for run in (before, after))
                if slack < after.start - before.end < min(longest, self._far):
                    yield np.array([(*point, before.end), (*point, after.start)])

    def _stops_on(self, wall: Patch) -> Array:
        """A few points (x, y) of a face at which the material stops, going along z."""
        cells = wall.cells
        if wall.normal is not None:
            if wall.normal[2] < 0:
                return np.zeros((0, 2))
            cells = triangles_of(self._surface.faces[wall.number], self.tolerance)
        shadows = areas_of(cells)[:, 2]
        shadows = shadows if wall.normal is None else np.abs(shadows)
        largest = np.argsort(-shadows)[:3]
        return np.asarray((0.31, 0.33, 0.36) @ cells[largest[shadows[largest] > 0], :, :2])
