"""The section that is given by its outline."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Iterator, NamedTuple, Sequence

import numpy as np

from ...basics import Array, Point, as_point
from ...errors import show_point
from ..section import Section
from ..walls import Plate
from .cleaning import clean_rings
from .solid_model import SolidModel
from .unit_stresses import STRESS_ERROR

_CONSTANTS_DIFFER = 0.05
_CENTRES_DIFFER = 0.01  # of the size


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

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """What to know before trusting the stresses."""
        found = []
        if self.sharp_corners:
            count, (point, radius) = len(self.sharp_corners), self.sharp_corners[0]
            others = f" and {count - 1} more" if count > 1 else ""
            found.append(
                f"Shear stress has no finite peak at the sharp inner corner at {show_point(point)}"
                f"{others}: the value shown is that at a small distance, here {radius:.3g}. Draw "
                "the fillet to get the true peak."
            )
        if self.stress_accuracy > 2 * STRESS_ERROR:
            found.append(
                "The outline is too intricate to be resolved everywhere: shear stresses may be "
                f"{self.stress_accuracy:.0%} off in places."
            )
        return tuple(found)

    @cached_property
    def plate_model_warnings(self) -> tuple[str, ...]:
        """Where the plate model differs from the solid. A shape without walls refuses."""
        differences = list(self._differences())
        if not differences:
            return self.plate_model.warnings
        message = (
            f"The plate model differs from the solid section: {'; '.join(differences)}. Results "
            "that come from the plates are approximate."
        )
        return (message, *self.plate_model.warnings)

    def _differences(self) -> Iterator[str]:
        solid, plates = self.properties, self.plate_model.properties
        if plates.cells != solid.cells:
            yield f"it has {plates.cells} cells for {solid.cells} holes"
        # Where the midline hardly warps, as in an angle, the solid's Cw is the walls' own.
        midline = plates.warping_constant
        whole = midline + plates.through_thickness_warping_constant
        for name, exact, found in (
            ("area", solid.area, plates.area),
            ("J", solid.torsion_constant, plates.torsion_constant),
            ("Cw", solid.warping_constant, np.clip(solid.warping_constant, midline, whole)),
        ):
            if exact and abs(found / exact - 1) > _CONSTANTS_DIFFER:
                shown = midline if name == "Cw" else found
                yield f"its {name} is {shown:.4g} against {exact:.4g} ({shown / exact - 1:+.0%})"
        distance = np.linalg.norm(np.subtract(plates.shear_centre, solid.shear_centre))
        if distance > _CENTRES_DIFFER * self._model.size:
            yield f"its shear centre lies {distance:.3g} away"


class DrawnSection(OutlineSection):
    """An outline whose chords stand for drawn curves, and enclose the same area."""

    @property
    def accuracy(self) -> float:
        """The share by which the drawn shape's J may differ from `torsion_constant`."""
        return super().accuracy + self._model.polygon.chord_error
