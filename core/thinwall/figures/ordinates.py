"""Diagrams over a section: values plotted at right angles to the walls' midlines."""

from __future__ import annotations

from dataclasses import astuple, dataclass, replace
from functools import lru_cache
from typing import Callable, Iterator, Sequence

import numpy as np

from ..basics import Array, left_of
from ..member.result import MemberResult
from ..member.rigid_result import RigidResult
from ..phrases import marked
from ..quantities import Quantity, find_quantity
from ..section.model import Samples, SectionModel
from ..section.plate_model import PlateModel
from ..section.section import Section, plates_of
from ..section.stresses import Stress, samples_on_material, stresses, worst_wall
from ..section.strips import smooth_walls
from ..section.walls import between

WARPING = Quantity("warping function", marked("Warping function ω"), "area")
_UNIT_FLOWS = (
    Quantity("flow for Vx", marked("Shear flow for unit Vx"), "per length", signed=False),
    Quantity("flow for Vy", marked("Shear flow for unit Vy"), "per length", signed=False),
    Quantity("flow for torque", marked("Shear flow for unit torque"), "per area", signed=False),
    Quantity("flow for Tw", marked("Shear flow for unit warping torque"), "per area", signed=False),
)
OF_SECTION = (WARPING, *_UNIT_FLOWS)
_FLOW = Quantity("shear flow", marked("Shear flow"), "force per length", signed=False)
OF_MEMBER = (
    Quantity("normal", marked("Normal stress"), "stress"),
    Quantity("warping", marked("Warping normal stress"), "stress"),
    _FLOW,
)
_STEPS_ACROSS = 24
_FINER = 64  # times as many, to find the edges of an opening
_HEIGHT = 0.2  # of the section's size
# From segments and positions along them.
AtPlaces = Callable[[Array, Array], Array]


@dataclass(frozen=True, eq=False)
class WallOrdinates:
    """One smooth wall. `tips` end the ordinates that stand on `points`.

    A flow's `values` are positive along `tangents`; it is plotted by its size.
    """

    points: Array
    tangents: Array
    values: Array
    tips: Array


@dataclass(frozen=True, eq=False)
class Ordinates:
    """Flows are the quantities that are not `signed`. In an `opening`, the walls have gaps."""

    quantity: Quantity
    walls: list[WallOrdinates]
    largest: float
    size: float
    opening: str | None = None
    governing: int = 0  # Which of several results has the largest value.

    def labels(self, most: int = 14) -> list[tuple[Array, float]]:
        """The tips and values at corners and peaks, largest first, without crowding."""
        found = []
        for wall in self.walls:
            sizes = np.abs(wall.values)
            humps = np.flatnonzero((sizes[1:-1] > sizes[:-2]) & (sizes[1:-1] >= sizes[2:])) + 1
            if np.ptp(wall.values) <= 1e-3 * self.largest:
                places = [len(sizes) // 2]
            else:
                places = [0, -1, *humps]
            values = wall.values if self.quantity.signed else sizes
            found += [(wall.tips[i], wall.points[i], float(values[i])) for i in places]
        kept: list[tuple[Array, Array, float]] = []
        for tip, foot, value in sorted(found, key=lambda label: -abs(label[2])):
            crowded = any(
                np.linalg.norm(tip - other_tip) < 0.13 * self.size
                or (
                    np.linalg.norm(foot - other_foot) < 0.01 * self.size
                    and abs(value - other) < 0.01 * self.largest
                )
                for other_tip, other_foot, other in kept
            )
            if abs(value) > 5e-3 * self.largest and not crowded and len(kept) < most:
                kept.append((tip, foot, value))
        return [(tip, value) for tip, _, value in kept]

    def areas(self, sign: int) -> Array:
        """Quadrilaterals (n, 4, 2) that fill the diagram where it has this sign; 0 is all."""
        quads = []
        for wall in self.walls:
            values = wall.values * sign if sign else np.ones(len(wall.values))
            a, b = values[:-1], values[1:]
            zero = a / np.where(a == b, 1, a - b)
            shares = np.where(a > 0, 0, zero)[:, None], np.where(b > 0, 1, zero)[:, None]
            feet, tips = (
                [line[:-1] + share * np.diff(line, axis=0) for share in shares]
                for line in (wall.points, wall.tips)
            )
            quads.append(np.stack([*feet, *tips[::-1]], axis=1)[(a > 0) | (b > 0)])
        return np.concatenate(quads)

    def arrows(self) -> list[tuple[Array, Array]]:
        """Points on the midlines with the flow's direction there."""
        arrows = []
        for wall in [] if self.quantity.signed else self.walls:
            run = np.append(0, np.cumsum(np.linalg.norm(np.diff(wall.points, axis=0), axis=1)))
            count = round(run[-1] / self.size * 5)
            for i in np.searchsorted(run, (np.arange(count) + 0.5) / max(count, 1) * run[-1]):
                if abs(wall.values[i]) > 0.02 * self.largest:
                    arrows.append((wall.points[i], wall.tangents[i] * np.sign(wall.values[i])))
        return arrows


def section_ordinates(section: Section, quantity: str) -> Ordinates:
    """The warping function, or a unit shear flow, of the plate model."""
    found, model = find_quantity(quantity, OF_SECTION), plates_of(section)
    if found is WARPING:
        return _ordinates(model, found, model.warping_along)
    column = _UNIT_FLOWS.index(found)
    return _ordinates(model, found, lambda *place: model.flows_at(*place)[:, column])


def member_ordinates(
    result: MemberResult, quantity: str, z: float, others: Sequence[MemberResult] = ()
) -> Ordinates:
    """The membrane stress or shear flow at station `z`; with `others`, the largest in size."""
    found, model = find_quantity(quantity, OF_MEMBER), plates_of(result.member.section)
    walls, net, sizes = model.walls, result._net, []
    opening = net.opening_at(float(result._stations(z))) if net else None

    def points_at(segment: Array, position: Array) -> Array:
        # Just inside each wall, so that a junction's other walls are not taken for it.
        inside = position.clip(1e-4, 1 - 1e-4)
        return walls.starts[segment] + inside[:, None] * walls.spans[segment]

    def is_missing(segment: Array, position: Array) -> Array:
        assert net
        return net.is_missing(np.insert(points_at(segment, position), 2, z, axis=1))

    def values(segment: Array, position: Array) -> Array:
        rows = np.array([values_of(own, segment, position) for own in (result, *others)])
        sizes.append(np.abs(rows).max(axis=1))
        return rows[np.abs(rows).argmax(axis=0), np.arange(len(segment))]

    def values_of(own: MemberResult, segment: Array, position: Array) -> Array:
        stress = _stress_at(own, z, points_at(segment, position))
        if found is not _FLOW:
            return getattr(stress, found.name)
        shear = np.column_stack([stress.shear_x, stress.shear_y])
        thickness = between(walls.shear_thickness[segment], position)
        return (shear * walls.tangents[segment]).sum(axis=1) * thickness

    drawn = _ordinates(model, found, values, is_missing if opening else None)
    return replace(drawn, opening=opening, governing=int(np.max(sizes, axis=0).argmax()))


def _stress_at(result: MemberResult, z: float, points: Array) -> Stress:
    """What `result.stress` gives, with a value for each point."""
    if not isinstance(result, RigidResult) or result._net:
        return Stress(*np.transpose([astuple(result.stress(z, point)) for point in points]))
    samples = _samples_at(result._model, points.tobytes())
    found = stresses(result._model, samples, result._forces(result._stations([z]), False))
    parts = found.normal, found.warping, found.shear_x, found.shear_y
    return worst_wall(Stress(*(own.reshape(len(points), -1) for own in parts)), (len(points),))


@lru_cache(maxsize=4)  # They depend on the section alone, and are slow to find in a solid.
def _samples_at(model: SectionModel, points: bytes) -> Samples:
    """Equally many for each point: where fewer walls meet, some are repeated."""
    each = [samples_on_material(model, point) for point in np.frombuffer(points).reshape(-1, 2)]
    counts = np.array([len(own.points) for own in each])[:, None]
    rows = (np.cumsum(counts)[:, None] - counts + np.arange(counts.max()) % counts).ravel()
    parts = zip(*((own.points, own.warping, own.shear) for own in each))
    return Samples(*(np.concatenate(part)[rows] for part in parts))


def _places(model: PlateModel, is_missing: AtPlaces | None) -> Iterator[tuple[Array, Array, Array]]:
    """Along each smooth piece of material: segments, positions, and which run against it."""
    walls, finer = model.walls, _FINER if is_missing else 1
    for segments, against in smooth_walls(walls):
        run = np.append(0, np.cumsum(walls.lengths[segments]))
        steps = 2 * int(np.ceil(run[-1] / model.size * _STEPS_ACROSS / 2)) * finer
        along = np.interp(np.linspace(0, run[-1], steps + 1), run, np.arange(len(run)))
        piece = np.minimum(along.astype(int), len(segments) - 1)
        segment, position = segments[piece], np.abs(against[piece] - (along - piece))
        present = ~is_missing(segment, position) if is_missing else np.ones(steps + 1, dtype=bool)
        for first, stop in np.flatnonzero(np.diff(np.pad(present, 1))).reshape(-1, 2):
            count = -((first + 1 - stop) // finer)
            kept = np.linspace(first, stop - 1, count + 1).round().astype(int)
            if count:
                yield segment[kept], position[kept], against[piece[kept]]


def _ordinates(
    model: PlateModel, quantity: Quantity, values_at: AtPlaces, is_missing: AtPlaces | None = None
) -> Ordinates:
    walls, rows, places = model.walls, [], list(_places(model, is_missing))
    segments, positions, _ = map(np.concatenate, zip(*places))
    ends = np.cumsum([len(segment) for segment, _, _ in places])
    found = np.split(values_at(segments, positions), ends[:-1])
    for (segment, position, against), own in zip(places, found):
        points = walls.starts[segment] + position[:, None] * walls.spans[segment]
        sense = np.where(against, -1.0, 1.0)
        values = own * (1 if quantity.signed else sense)
        rows.append((points, walls.tangents[segment] * sense[:, None], values))
    largest = max(float(np.abs(values).max()) for _, _, values in rows)
    drawn = []
    for points, tangents, values in rows:
        normals = left_of(tangents)
        outward = 1 if (normals * (points - model.moments.centroid)).sum() >= 0 else -1
        heights = (values if quantity.signed else np.abs(values)) * outward / (largest or 1)
        tips = points + normals * heights[:, None] * _HEIGHT * model.size
        drawn.append(WallOrdinates(points, tangents, values, tips))
    return Ordinates(quantity, drawn, largest, model.size)
