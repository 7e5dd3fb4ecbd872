"""A solid that is no plain prism: its gross section, end cuts, openings and additions."""

from __future__ import annotations

from typing import Iterator, Sequence

import FreeCAD
import numpy as np
import Part

from thinwall.host.checkpoints import checkpoint
from thinwall.host.geometry import (
    Array,
    Boundary,
    LostTrack,
    Piercing,
    Region,
    Run,
    box_of,
    end_cuts,
    gross_cells,
    outline_regions,
    piercings,
    runs_at,
)
from thinwall.host.messages import Place, phrase, refusal

from .curves import polylines, space_curves
from .end_view import end_view, trace_of
from .features import in_order
from .pieces import additions_of, own_solid
from .placement import LocatedError
from .surfaces import SHALLOW, face_points, mean_wall, surface_of

_BRANCH = 3  # sizes of the section: what sticks out further is another member


class Survey:
    """All is in the coordinates of `frame`, whose z is the axis. Raises if it is no member.

    `faces` are the gross section. Of its separate parts, the rest is about number `part`.
    """

    def __init__(self, shape: Part.Shape, frame: FreeCAD.Placement, label: str, part: int) -> None:
        checkpoint()
        self._frame, self._label = frame, label
        self.solid, added, self.is_fused = own_solid(shape, frame)
        self._wall = mean_wall(self.solid)
        self._surface, self.tolerance = surface_of(self.solid, self._wall)
        self._refuse_taper()
        try:
            self._find_section(part)
            self._find_walls()
            self._find_ends()
            inner = piercings(self._groups, self.boundary, self._start, self._end)
            self.piercings = in_order([*self._copes, *inner], self.tolerance)
        except LostTrack as lost:
            raise self._changes(lost.args[1], lost.args[0]) from None
        self._confirm()
        added += self._added
        self.additions = additions_of(added, self._start, self._end, self.tolerance)
        self._refuse_branch()

    def rims(self, found: Sequence[Piercing]) -> Array:
        """The edges of the openings' walls, as coarse chords (n, 2, 3)."""
        surface, chords = self._surface, [np.zeros((0, 2, 3))]
        for own in found:
            numbers = [wall.number for wall in own.walls if wall.number not in self._outer]
            for edge in {edge for number in numbers for edge in surface.edges_of[number]}:
                line = surface.lines[edge]
                low, high = line[:, 2].min() - self.tolerance, line[:, 2].max() + self.tolerance
                if not own.at_end or (low < own.end and high > own.start and self._is_off[edge]):
                    chords.append(surface.chords(edge))
        return np.concatenate(chords)

    def _refuse_taper(self) -> None:
        surface = self._surface
        *across, length = np.ptp(surface.boxes.reshape(-1, 3), axis=0)
        reaches = np.ptp(surface.boxes[:, :, 2], axis=1)
        is_long = reaches > min(1.5 * max(across), length / 3)
        is_taper = ~surface.is_side & is_long & (surface.slopes < SHALLOW)
        if not surface.is_side.any():
            is_taper = reaches > length / 3
        if is_taper.any():
            box = surface.boxes[(reaches * is_taper).argmax()]
            reason = phrase(
                "it tapers from z = {start:length} to {end:length}",
                start=round(box[0, 2], 6),
                end=round(box[1, 2], 6),
            )
            raise self._fault(reason, box.mean(axis=0))

    def _find_section(self, part: int) -> None:
        surface = self._surface
        sides = {int(n): trace_of(surface, int(n)) for n in np.flatnonzero(surface.is_side)}
        traces = {own: row for row, own in enumerate(sorted(set(sides.values()), key=repr))}
        self._across = [surface.patch(int(n)) for n in np.flatnonzero(~surface.is_side)]
        longest = max(self._across, key=lambda patch: np.ptp(patch.box[:, 2]))
        view = end_view(tuple(traces), self.tolerance / 4) if traces else None
        if view is None or not view.cells:
            raise self._changes(longest.number)
        behind = iter(runs_at(np.concatenate(view.probes), self._across))
        rays = [[next(behind) for _ in probes] for probes in view.probes]
        runs = [max(own, key=_fill, default=[]) for own in rays]
        gross, step = gross_cells(runs, view.boxes, view.borders)
        if step:
            raise self._step(np.append(view.probes[step[1]][0], step[0]))
        if not gross:
            raise self._changes(longest.number)
        self.faces = view.merged(gross)
        regions = regions_of(self.faces, FreeCAD.Placement())
        self._parts = [Boundary(region, self.tolerance) for region in regions]
        self.boundary = self._parts[min(max(part, 1), len(regions)) - 1]

        points = np.concatenate([view.probes[cell] for cell in gross])
        is_own = self.boundary.depths(points) > 0
        self._probes = points[is_own]
        every = (ray for cell in gross for ray in rays[cell])
        self._rays = [ray for ray, own in zip(every, is_own) if own]
        own_cells = {c for c in gross if (self.boundary.depths(view.probes[c][:1]) > 0).all()}
        counts = np.array([sum(cell in own_cells for cell in b.cells) for b in view.borders])
        is_rim = np.array([len(gross & set(b.cells)) == 1 for b in view.borders])
        lies_on = {number: view.lies_on[traces[trace]] for number, trace in sides.items()}
        # The floor of a blind hole divides no cell.
        depths = self.boundary.depths(view.along.reshape(-1, 2)).reshape(len(traces), -1)
        is_inner = (depths.max(axis=1) > self.tolerance) | view.lies_on[:, counts == 2].any(axis=1)
        self._inner = {number for number, trace in sides.items() if is_inner[traces[trace]]}
        self._outer = {n for n, on in lies_on.items() if is_rim[on].any()}
        self._find_extent({n: view.middles[on & (counts == 1)] for n, on in lies_on.items()})
        for cell in set(range(len(runs))) - gross:
            for run in runs[cell]:
                self._added.append(np.column_stack([view.boxes[cell], run[:2]]))
                self._leave_out(run)

    def _find_extent(self, on_boundary: dict[int, Array]) -> None:
        """From the side faces with the section behind them, which a cleat's back has not."""
        surface = self._surface

        def is_own(number: int) -> bool:
            points, normals = on_boundary[number], surface.normals[number]
            if surface.is_flat(number):
                normals = normals[:1]
            else:
                points = face_points(surface.faces[number])
            behind = points[:, :2] - 2 * self.tolerance * normals[:, :2]
            return bool((self.boundary.depths(behind) > 0).any())

        numbers = [number for number, points in on_boundary.items() if len(points)]
        starts, ends = surface.boxes[:, :, 2].T
        first = next(filter(is_own, sorted(numbers, key=lambda n: starts[n])), numbers[0])
        last = next(filter(is_own, sorted(numbers, key=lambda n: -ends[n])), numbers[0])
        self._start, self._end = float(starts[first]), float(ends[last])
        self._added: list[Array] = []
        # A chamfer or a journal goes on within the section, and a plate does not.
        for is_beyond in (starts < self._start - self.tolerance, ends > self._end + self.tolerance):
            beyond = np.flatnonzero(is_beyond)
            lines = [surface.lines[edge] for number in beyond for edge in surface.edges_of[number]]
            if not lines:
                continue
            if self.boundary.depths(np.concatenate([*map(_along, lines)])).min() > -self.tolerance:
                self._start = min(self._start, float(starts[beyond].min()))
                self._end = max(self._end, float(ends[beyond].max()))

    def _leave_out(self, run: Run) -> None:
        """An end plate that is flush with the member shares its side faces."""
        if run.is_plate and run.is_square:
            if run.start <= self._start + self.tolerance < run.end:
                self._start = run.end
            elif run.start < self._end - self.tolerance <= run.end:
                self._end = run.start

    def _find_walls(self) -> None:
        """Groups the faces that hang together by edges off the section's boundary."""
        surface, slack = self._surface, self.tolerance
        numbers = [n for n in range(len(surface.faces)) if n not in self._outer - self._inner]
        edges = sorted({edge for number in numbers for edge in surface.edges_of[number]})
        probes = np.array([_along(surface.lines[edge]) for edge in edges]).round(6)
        points, back = np.unique(probes.reshape(-1, 2), axis=0, return_inverse=True)
        of_parts = [
            part.depths(points)[back.ravel()].reshape(len(edges), -1) for part in self._parts
        ]
        depths = dict(zip(edges, of_parts[self._parts.index(self.boundary)]))
        is_outside = dict(zip(edges, np.max(of_parts, axis=0).min(axis=1) < -slack))
        is_off = self._is_off = dict(
            zip(edges, np.abs(np.max(of_parts, axis=0)).max(axis=1) > slack)
        )
        found = []
        for number in numbers:
            rim = surface.edges_of[number]
            own = np.array([depths[edge] for edge in rim] or [np.zeros(1)])
            if number not in self._outer and any(is_outside[edge] for edge in rim):
                self._added.append(surface.boxes[number])
            if surface.is_side[number]:
                is_wall = number in self._inner
            else:
                is_wall = own.min() >= -slack or own.max() > slack
                is_wall = is_wall or surface.patch(number).enters(self.boundary, self._probes)
            if is_wall:
                found.append(number)
        self._groups, self._end_walls = [], []
        for walls in surface.hanging_together(found, filter(is_off.get, edges)):
            low, high = box_of(walls)[:, 2]
            if low > self._start + slack and high < self._end - slack:
                self._groups.append(walls)
            else:
                self._end_walls += walls

    def _find_ends(self) -> None:
        bevel = self._bevel = min(2 * self._wall, self.boundary.size / 8)
        found = end_cuts(self._end_walls, self.boundary, self._start, self._end, bevel)
        self.end_cuts, self._copes = found[:2], found[2]
        for own in self._copes:
            if own.weakest.void.is_all_round and own.end - own.start > self.boundary.size / 4:
                z = own.end if own.start - self._start < self._end - own.end else own.start
                raise self._step(np.append(own.weakest.void.polygons[0][0], z))

    def _confirm(self) -> None:
        """Rays along the member must find material wherever no opening was found."""
        slack, (first, last) = 10 * self.tolerance, self.end_cuts
        for own in self.piercings:
            if own.weakest.void.is_all_round and own.end - own.start > self.boundary.size:
                raise self._step(np.append(own.weakest.void.polygons[0][0], own.start))
        bounds = np.array([own.bounds for own in self.piercings]).reshape(-1, 2, 3)
        points, rays = self._probes, self._rays
        if self._added:  # An opening may hide in what is added, so look all along the walls.
            lining = self.boundary.lining(max(self._wall, self.boundary.size / 100))
            points, rays = np.concatenate([points, lining]), rays + runs_at(lining, self._across)
        for point, runs in zip(points, rays):
            is_near = (bounds[:, 0, :2] < point + slack) & (bounds[:, 1, :2] > point - slack)
            starts, ends = bounds[is_near.all(axis=1), :, 2].T
            for low, high in _gaps(runs, first.heel + self._bevel, last.heel - self._bevel):
                z = (low + high) / 2
                if high - low > slack and not ((starts < z + slack) & (ends > z - slack)).any():
                    reason = phrase("its section changes at z = {z:length}", z=round(low, 6))
                    raise self._fault(reason, np.append(point, low))

    def _refuse_branch(self) -> None:
        points = np.concatenate([part.rings[0] for part in self._parts])
        for _, box in self.additions:
            reach = max(*(points.min(axis=0) - box[0, :2]), *(box[1, :2] - points.max(axis=0)))
            if reach > _BRANCH * self.boundary.size:
                z = box[:, 2].mean()
                reason = phrase("another member lies beside it at z = {z:length}", z=round(z, 6))
                raise self._fault(reason, box.mean(axis=0))

    def _step(self, point: Array) -> LocatedError:
        return self._fault(phrase("it has a step at z = {z:length}", z=round(point[2], 6)), point)

    def _changes(self, face: int, z: float | None = None) -> LocatedError:
        point = self._surface.boxes[face].mean(axis=0)
        point[2] = point[2] if z is None else z
        reason = phrase("its section changes at z = {z:length}", z=round(point[2], 6))
        return self._fault(reason, point)

    def _fault(self, reason: str, point: Array) -> LocatedError:
        fault = refusal(
            "not-prismatic",
            "{label} is not prismatic: {reason}. Choose a station at which to cut it",
            label=self._label,
            reason=reason,
            place=Place(station=float(point[2])),
        )
        return LocatedError(fault.notice, self._frame.multVec(FreeCAD.Vector(*point)))


def regions_of(faces: Sequence[Part.Face], frame: FreeCAD.Placement) -> list[Region]:
    edges = [edge for face in faces for edge in face.Edges]
    curves = polylines(space_curves(edges), frame, outline=True)
    return outline_regions(curves, [""] * len(curves), 0)[0]


def _fill(runs: list[Run]) -> float:
    return sum(run.end - run.start for run in runs)


def _gaps(runs: list[Run], start: float, end: float) -> Iterator[tuple[float, float]]:
    if runs:
        for low, high in zip([start, *(run.end for run in runs)], [*(r.start for r in runs), end]):
            yield max(low, start), min(high, end)


def _along(line: Array) -> Array:
    """Seven points (x, y) of a polyline."""
    places, steps = np.linspace(0, len(line) - 1, 7), np.arange(len(line))
    return np.column_stack([np.interp(places, steps, own) for own in line.T[:2]])
