"""What a member's result answers at its openings."""

from __future__ import annotations

from dataclasses import astuple, replace
from typing import Any, Callable, Tuple

import numpy as np

from ...basics import Array, Point, as_point, both_sides, largest_in_rows
from ...errors import refusal
from ...field import Field, Peak
from ...quantities import STRESSES
from ...section.stresses import Stress, stress_named, stresses
from .net_stresses import Forces, NetStresses

# From the name of a stress: stations, and what a theory adds there to its largest size.
Surplus = Callable[[str], Tuple[Array, Array]]
_CUTS_IN_DIAGRAM = 1500


class NetResult:
    """A theory whose outline deforms gives its `surplus` over a rigid outline without openings,
    and that one's forces. The surplus is then added to the net sections' stresses."""

    def __init__(
        self, stresses: NetStresses, surplus: Surplus | None = None, unpierced: Forces | None = None
    ) -> None:
        self.stresses, self.piercing = stresses, stresses.piercing
        self._surplus, self._unpierced = surplus, unpierced
        self._surpluses: dict[str, tuple[Array, Array]] = {}

    def covers(self, z: Array, before: Any) -> Array:
        """Which stations lie in an opening."""
        before = (before | (z >= self.piercing.length)) & (z > 0)
        return self.piercing.course.interval_at(z, before) >= 0

    def surplus(self, name: str, z: Array) -> Array:
        if self._surplus is None:
            return np.zeros(len(z))
        if name not in self._surpluses:
            self._surpluses[name] = self._surplus(name)
        return np.interp(z, *self._surpluses[name])

    def _raised(self, name: str, z: Array, values: Array) -> Array:
        return values + np.copysign(self.surplus(name, z), values)

    def extremes(self, name: str, z: Array, before: Array) -> tuple[Array, Array]:
        """Which stations lie in an opening, and for those the value of the largest size."""
        within, values = self.stresses.extremes(name, z, before)
        return within, self._raised(name, z[within], values)

    def peak(self, name: str) -> Peak | None:
        cuts = self.stresses.cuts
        if self._surplus is None or not len(cuts.z):
            found = self.stresses.peak(name)
            return None if found is None else Peak(*found)
        values, points = self.stresses.largest(name, cuts)
        values = self._raised(name, cuts.z, values)
        top = largest_in_rows(values)
        opening = self.stresses.name_at(cuts, int(top))
        return Peak(float(values[top]), float(cuts.z[top]), as_point(points[top]), opening)

    def plot_stations(
        self, z: Array, before: Array, peak: float, most: int = _CUTS_IN_DIAGRAM
    ) -> tuple[Array, Array]:
        """With the openings' cuts, or their landmarks if there are more than `most`."""
        piercing = self.piercing
        cuts = piercing.course.stations
        cuts = cuts if len(cuts) <= most else piercing.landmarks.ravel()
        twice = np.unique([*piercing.landmarks[:, ::2].ravel(), peak, *z[before]])
        after = np.unique(np.concatenate([z, cuts, twice]))
        return both_sides(twice[twice > 0], after[after < piercing.length])

    def opening_at(self, z: float) -> str | None:
        cuts = self.stresses.cuts_at(np.array([z]), np.array([False]))[1]
        return self.stresses.name_at(cuts, 0) if len(cuts.z) else None

    def is_missing(self, points: Array, before: Any = False) -> Array:
        """Which points (n, 3) of the gross member lie in an opening."""
        z, back = np.unique(points[:, 2] + 1j * before, return_inverse=True)
        within, cuts = self.stresses.cuts_at(z.real, z.imag > 0)
        sections = np.full(len(z), -1)
        sections[within] = cuts.section
        missing, sections = np.zeros(len(points), dtype=bool), sections[back.ravel()]
        for number in np.unique(cuts.section):
            rows = np.flatnonzero(sections == number)
            places, place = np.unique(points[rows, :2] @ [1, 1j], return_inverse=True)
            gone = self.stresses.sections[number].is_missing(
                np.column_stack([places.real, places.imag])
            )
            missing[rows] = gone[place]
        return missing

    def stress(self, gross: Stress, z: Array, before: Any, point: Point) -> Stress:
        """`gross`, which is (z, walls), with the net sections' stresses in the openings."""
        before, model = np.broadcast_to(before, z.shape), self.piercing.gross.model
        within, cuts = self.stresses.cuts_at(z, before)
        if not within.any():
            return gross
        samples = model.samples_at(point) or self.piercing.gross.samples(np.array([point]))
        net = np.zeros((5, len(cuts.z), len(samples.points)))
        for number in np.unique(cuts.section):
            section, rows = self.stresses.sections[number], cuts.section == number
            if section.is_missing(np.array([point]))[0]:
                raise refusal(
                    "off-section",
                    "the point {at:point} at z = {z:station} lies in {name}: there is no material",
                    at=point,
                    z=cuts.z[rows][0],
                    name=self.piercing.openings[cuts.opening[rows][0]].name,
                )
            net[:, rows] = _parts(section.unit_stresses(samples).under(cuts.actions[rows]))
        parts = _parts(gross)
        if self._unpierced is None:
            parts[:, within] = net
        else:
            plain = _parts(stresses(model, samples, self._unpierced(z[within], before[within])))
            worst = Stress(*net).von_mises.argmax(axis=1)
            parts[:, within] += (net - plain)[:, np.arange(len(worst)), worst, None]
        return Stress(*parts)

    def painted(self, name: str, points: Array, gross: Array) -> Array:
        """The values `gross` at points (n, 3) of the material, with those in the openings."""
        z, grid = points[:, 2].clip(0, self.piercing.length), self.piercing.grid
        rows = np.flatnonzero(self.covers(z - grid, False) | self.covers(z + grid, False))
        values = gross.copy()
        if not len(rows):
            return values
        values[rows] = stress_named(self.stresses.at(points[rows]), name)
        if self._unpierced is not None:
            plain = self.stresses.gross_at(points[rows], self._unpierced(z[rows], np.array(False)))
            values[rows] += gross[rows] - stress_named(plain, name)
        return values if name in ("normal", "warping") else values.clip(0)

    def pierced(self, field: Field) -> Field:
        """A field on the gross member, without the triangles that lie in openings."""
        triangles = field.triangles[~self.is_missing(field.points[field.triangles].mean(axis=1))]
        lines = field.lines[~self.is_missing(field.points[field.lines].mean(axis=1))]
        values = field.values
        if field.quantity in STRESSES:
            top = abs(field.peak_value)
            values = self.painted(field.quantity.name, field.points, values).clip(-top, top)
        return replace(field, triangles=triangles, lines=lines, values=values)


def _parts(stress: Stress) -> Array:
    return np.array(np.broadcast_arrays(*astuple(stress)))
