"""The section that is given by its outline."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Iterator, NamedTuple, Sequence

from ...basics import Array, Point, as_point
from ...notices import Notice, note, notices_of, warning
from ...phrases import phrase
from ..section import Section
from ..walls import Plate
from .cleaning import clean_rings
from .plate_differences import difference_notices
from .solid_model import SolidModel
from .unit_stresses import STRESS_ERROR


class Outline(NamedTuple):
    """Arrays of corners (x, y): `outer` runs anticlockwise and each of `holes` clockwise."""

    outer: Array
    holes: tuple[Array, ...]


class SharpCorner(NamedTuple):
    """An inner corner. Within `radius` of `point`, the shear stress is that at `radius`."""

    point: Point
    radius: float


class OutlineSection(Section):
    """The area inside the polygon `outer` and outside the polygons `holes`, solved as a solid.

    `nodes`, `plates` and `lumped_areas` are those of `plate_model`.
    """

    _model: SolidModel

    def __init__(self, outer: Any, holes: Sequence[Any] = ()) -> None:
        self._set(_model=SolidModel(clean_rings(outer, holes)))

    def __repr__(self) -> str:
        corners = len(self._model.polygon.points)
        return f"<Section from an outline of {corners} corners and {self._model.cells} holes>"

    @property
    def outline(self) -> Outline:
        """The polygons, without repeated points or points along straight edges."""
        outer, *holes = self._model.rings
        return Outline(outer, tuple(holes))

    @property
    def accuracy(self) -> float:
        """The polygon's exact J differs from `torsion_constant` by no more than this share."""
        low, high = self._model.torsion_bounds
        return (high - low) / (2 * low)

    @property
    def stress_accuracy(self) -> float:
        """An estimate of the largest error of the shear stresses away from corners, as a share."""
        return self._model.unit_stresses.error

    @cached_property
    def sharp_corners(self) -> tuple[SharpCorner, ...]:
        """The inner corners that turn by more than 25°, where shear stress has no finite peak."""
        polygon = self._model.polygon
        sharp = polygon.is_sharp_inner
        points, radii = polygon.to_input(polygon.points[sharp]), polygon.corner_radii[sharp]
        corners = zip(map(as_point, points), (radii * polygon.scale).tolist())
        return tuple(SharpCorner(*corner) for corner in corners)

    @property
    def plate_model(self) -> Section:
        """The walls' midlines and thicknesses. A shape without walls refuses."""
        return self._model.plate_section

    @property
    def nodes(self) -> Array:  # type: ignore[override]
        return self.plate_model.nodes

    @property
    def plates(self) -> tuple[Plate, ...]:
        return self.plate_model.plates

    @property
    def lumped_areas(self) -> dict[int, float]:
        return self.plate_model.lumped_areas

    def _find_notices(self) -> Iterator[Notice]:
        if self.sharp_corners:
            others, (point, radius) = len(self.sharp_corners) - 1, self.sharp_corners[0]
            first = phrase("{at:point}", at=point)
            yield note(
                "sharp-corner",
                "Shear stress has no finite peak at the sharp inner corner at {corners}: the value "
                "shown is that at a small distance, here {radius:length.3}. Draw the fillet to get "
                "the true peak.",
                corners=phrase("{first} and {others:count} more", first=first, others=others)
                if others
                else first,
                radius=radius,
            )
        if self.stress_accuracy > 2 * STRESS_ERROR:
            yield warning(
                "stresses-unresolved",
                "The outline is too intricate to be resolved everywhere: shear stresses may be "
                "{error:percent} off in places. Leave out its smallest details.",
                error=self.stress_accuracy,
            )

    @cached_property
    def _plate_model_notices(self) -> tuple[Notice, ...]:
        plates = self.plate_model
        own = difference_notices(self.properties, plates.properties, self._model.size)
        return (*own, *notices_of(plates))


class DrawnSection(OutlineSection):
    """An outline whose chords stand for drawn curves, and enclose the same area."""

    @property
    def accuracy(self) -> float:
        """The share by which the drawn shape's J may differ from `torsion_constant`."""
        return super().accuracy + self._model.polygon.chord_error
