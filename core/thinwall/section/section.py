"""The cross-section, as users make and query it."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Iterable, Mapping, Sequence

import numpy as np

from ..basics import Array, Immutable, plain
from ..errors import refusal
from ..field import Peak
from ..notices import Notice, Noticing, notices_of, warnings_in
from ..quantities import STRESSES, find_quantity
from .model import SectionModel
from .plate_model import PlateModel
from .plate_table import as_plates, checked_lumped_areas, checked_nodes, checked_plates
from .properties import SectionProperties
from .stresses import (
    InternalForces,
    Stress,
    force_row,
    largest_stress,
    samples_on_material,
    stresses,
    worst_wall,
)
from .validity import plate_warnings
from .wall_building import build_walls
from .walls import Plate


class Section(Immutable, Noticing):
    """A connected network of plates: open, branched, or with any number of cells.

    `nodes` are points (x, y) of the walls' midlines. Each plate is (node, node, thickness) or a
    `Plate`. `lumped_areas` maps nodes to areas that carry normal stress alone.
    """

    nodes: Array
    _plate_table: Array
    _lumped_areas: dict[int, float]
    _model: SectionModel

    def __init__(
        self,
        nodes: Any,
        plates: Sequence[Any],
        lumped_areas: Mapping[int, float] | None = None,
    ) -> None:
        points = checked_nodes(nodes)
        checked = checked_plates(plates, len(points))
        lumped = checked_lumped_areas(lumped_areas, len(points))
        model = PlateModel(build_walls(points, checked, lumped))
        self._set(nodes=points, _plate_table=checked, _lumped_areas=lumped, _model=model)

    @staticmethod
    def from_outline(outer: Any, holes: Sequence[Any] = ()) -> Section:
        """The section inside the polygon `outer` and outside the polygons `holes`."""
        from .outline import OutlineSection

        return OutlineSection(outer, holes)

    def __repr__(self) -> str:
        return f"<Section of {len(self.plates)} plates and {self._model.cells} cells>"

    @cached_property
    def plates(self) -> tuple[Plate, ...]:
        return as_plates(self._plate_table)

    @property
    def lumped_areas(self) -> dict[int, float]:
        return dict(self._lumped_areas)

    @cached_property
    def properties(self) -> SectionProperties:
        return SectionProperties(self._model)

    @property
    def plate_model(self) -> Section:
        """The section as plates: itself, unless it was made from an outline."""
        return self

    def _find_notices(self) -> Iterable[Notice]:
        return plate_warnings(plates_of(self))

    @property
    def _plate_model_notices(self) -> tuple[Notice, ...]:
        return notices_of(self)

    @property
    def plate_model_warnings(self) -> tuple[Notice, ...]:
        """Where a result that comes from `plate_model` may be wrong by an amount that matters."""
        return warnings_in(self._plate_model_notices)

    def warping(self, point: Any) -> float:
        """ω at a point: about the shear centre, with ∫ω dA = 0 and uz = −ω·φ′."""
        return float(samples_on_material(self._model, point).warping[0])

    def stress(self, forces: InternalForces, point: Any) -> Stress:
        """The stress at a point; where walls meet, that of the most stressed one."""
        samples = samples_on_material(self._model, point)
        return worst_wall(stresses(self._model, samples, self._carried(forces)[None]), ())

    def peak_stress(self, forces: InternalForces, quantity: str = "von Mises") -> Peak:
        """The largest "normal", "warping", "shear" or "von Mises" stress, and its point."""
        name = find_quantity(quantity, STRESSES).name
        value, point = largest_stress(self._model, name, self._carried(forces))
        return Peak(value, 0.0, point)

    def shear_flow(self, forces: InternalForces, plate: int, position: Any = 0.5) -> Any:
        """The flow from the plate's start towards its end, at shares (0 to 1) of its length."""
        return plain(self._unit_flows(plate, position) @ self._carried(forces)[4:])

    def warping_statical_moment(self, plate: int, position: Any = 0.5) -> Any:
        """Sω = ∫ω·t ds, made compatible in cells: the warping torque's flow is −Tw·Sω/Cw."""
        constant = self.plate_model.properties.warping_constant
        return plain(-constant * self._unit_flows(plate, position)[..., 3])

    def _unit_flows(self, plate: int, position: Any) -> Array:
        model = plates_of(self)
        segments = np.flatnonzero(model.walls.plate == plate)
        if not len(segments):
            raise refusal(
                "out-of-range",
                "there is no plate {given:quoted}: they are numbered 0 to {last}",
                given=plate,
                last=len(self.plates) - 1,
            )
        share = np.asarray(position, dtype=float)
        if not ((share >= 0) & (share <= 1)).all():
            raise refusal(
                "out-of-range", "a position on {wall:wall} must lie between 0 and 1", wall=plate
            )
        along = share.ravel() * len(segments)
        piece = np.minimum(along.astype(int), len(segments) - 1)
        return model.flows_at(segments[piece], along - piece).reshape(*share.shape, 4)

    def _carried(self, forces: InternalForces) -> Array:
        row = force_row(forces)
        if (forces.bimoment or forces.warping_torque) and not self.properties.warping_constant:
            raise refusal(
                "does-not-warp",
                "this section does not warp, so it cannot carry a bimoment or a warping torque",
            )
        if forces.uniform_torque and not self.properties.torsion_constant:
            raise refusal(
                "no-torsion-constant",
                "this section has no torsion constant: its walls need a thickness",
            )
        return row


def model_of(section: Section) -> SectionModel:
    """The solver behind a section's constants and unit fields."""
    if not isinstance(section, Section):
        raise refusal(
            "wrong-type", "the section must be a Section, not {given:quoted}", given=section
        )
    return section._model


def plate_model_notices(section: Section) -> tuple[Notice, ...]:
    """The warnings and notes for a result that comes from the section's plate model."""
    return section._plate_model_notices


def plates_of(section: Section) -> PlateModel:
    """The solver of a section's plate model. A shape without walls refuses."""
    model_of(section)
    model = section.plate_model._model
    assert isinstance(model, PlateModel)
    return model
