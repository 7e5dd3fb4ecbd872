"""The elastic stresses at the edges of each wall, by which it is classed and reduced."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...basics import Array, kept_on, left_of
from ...section.outline.segments import dot
from ...section.section import Section, model_of, plates_of
from ...section.stresses import unit_normal_stresses
from ...section.walls import between
from ..anatomy import COLD_FORMED, LIP, RECTANGULAR_TUBE, WELDED, Wall, anatomy_of
from ..demand import BIMOMENT

# Of the largest stress. Less is what a drawing's rounding leaves on a neutral axis.
_NO_STRESS = 1e-3
_MOST_POINTS = 10_000


class LoadedWalls:
    """The walls as one part of the standard measures them: `is_sheet` for EN 1993-1-3.

    `spans` are the places on each wall between which its width counts. Stresses are positive in
    compression.
    """

    def __init__(self, section: Section, is_sheet: bool) -> None:
        self.section, self.is_sheet = section, is_sheet
        self.anatomy = anatomy_of(section)
        self.walls = self.anatomy.walls
        self.spans = np.array([self._span(wall) for wall in self.walls])
        self.widths = self.spans[:, 1] - self.spans[:, 0]
        self.thicknesses = np.array([wall.thickness for wall in self.walls])
        self.ends = np.array([self._ends(wall) for wall in self.walls])
        self._bent = [i for i, w in enumerate(self.walls) if w.is_round or not w.is_straight]
        self.points = np.vstack([*self.ends, *(self.walls[i].line for i in self._bent)])
        self.corners = model_of(section).region[0][:, 0]
        # What was found for these walls, by material and direction of the forces.
        self.known: dict[tuple[object, ...], object] = {}
        self._warpings: dict[complex, float] = {}

    def _span(self, wall: Wall) -> tuple[float, float]:
        return (0.0, wall.notional_width) if self.is_sheet and not wall.is_round else wall.flat

    def _ends(self, wall: Wall) -> Array:
        if not self.is_sheet or wall.is_round:
            return wall.ends
        return wall.with_flat(*self._span(wall)).ends

    def warping(self, points: Array) -> Array:
        """ω of the nearest midline."""
        plates = plates_of(self.section)
        walls = plates.walls
        centre = plates.moments.centroid
        along, across = (
            (points - centre) @ axes.T - dot(walls.starts - centre, axes)
            for axes in (walls.tangents, left_of(walls.tangents))
        )
        feet = np.minimum(np.maximum(along, 0), walls.lengths)
        nearest = ((along - feet) ** 2 + across**2).argmin(axis=1)
        ends = plates.midline.warping[walls.ends[nearest]]
        return between(ends, feet[np.arange(len(points)), nearest] / walls.lengths[nearest])

    def recurring_warping(self, points: Array) -> Array:
        """The same for the ends of lost pieces, most of which are the same under any forces."""
        keys, known = (points @ [1, 1j]).tolist(), self._warpings
        new = [i for i, key in enumerate(keys) if key not in known]
        values = np.array([known.get(key, 0.0) for key in keys])
        if new:
            values[new] = self.warping(points[new])
            if len(known) > _MOST_POINTS:
                known.clear()
            known.update((keys[i], values[i]) for i in new)
        return values

    @cached_property
    def _plane(self) -> Array:
        moments = model_of(self.section).moments
        slopes = np.linalg.inv(moments.inertia) @ (self.points - moments.centroid).T
        return np.array([np.full(len(self.points), 1 / moments.area), slopes[1], -slopes[0]])

    @cached_property
    def _warped(self) -> Array:
        model = model_of(self.section)
        return unit_normal_stresses(model, self.points, self.warping(self.points))[:, BIMOMENT]

    def of_bimoment(self, forces: Array) -> Array:
        """(rows, points)"""
        bimoments = forces[:, BIMOMENT, None]
        return -bimoments * self._warped if bimoments.any() else 0 * bimoments

    def stresses(self, forces: Array) -> Array:
        """(rows, walls, 2) on the gross section."""
        return self.at_ends(self.of_bimoment(forces) - forces[:, :3] @ self._plane)

    def at_ends(self, values: Array) -> Array:
        """From (rows, points). A wall that is not straight has its worst stress all over."""
        floor = _NO_STRESS * np.abs(values).max(axis=1, keepdims=True)
        values = np.where(np.abs(values) > floor, values, 0.0)
        start = 2 * len(self.walls)
        ends = values[:, :start].reshape(len(values), -1, 2).copy()
        for number in self._bent:
            stop = start + len(self.walls[number].line)
            ends[:, number], start = values[:, start:stop].max(axis=1, keepdims=True), stop
        return ends

    def direction(self, forces: Array) -> Array:
        """N, Mx, My and B of each row, scaled to a stress of one in the walls."""
        raw = self.of_bimoment(forces) - forces[:, :3] @ self._plane
        sizes = np.abs(raw).max(axis=1, keepdims=True)
        return forces[:, :4] / np.where(sizes > 0, sizes, 1.0)

    def key(self, direction: Array) -> tuple[float, ...]:
        return tuple(((direction / self._levers).round(7) + 0.0).tolist())

    @cached_property
    def _levers(self) -> Array:
        model = model_of(self.section)
        return model.moments.area * model.size ** np.array([0, 1, 1, 2])


def loaded_walls(section: Section, fabrication: str | None) -> LoadedWalls:
    """Hollow sections follow EN 1993-1-1 however they are made."""
    anatomy = anatomy_of(section)
    made = fabrication or anatomy.fabrication
    is_folded = anatomy.can_distort or any(wall.name == LIP for wall in anatomy.walls)
    is_folded = is_folded and all(joint.turn for joint in anatomy.joints)
    is_sheet = made == COLD_FORMED or (is_folded and made != WELDED)
    is_sheet = is_sheet and anatomy.family != RECTANGULAR_TUBE
    name = "_sheet_walls" if is_sheet else "_plate_walls"
    return kept_on(section, name, lambda: LoadedWalls(section, is_sheet))


def stress_ratios(stresses: Array) -> Array:
    """ψ from the stresses (..., 2) at both edges; 1 where neither is compressed."""
    most, least = stresses.max(axis=-1), stresses.min(axis=-1)
    return np.where(most > 0, least / np.where(most > 0, most, 1.0), 1.0)
