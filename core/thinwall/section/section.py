"""The cross-section, as users make and query it: of plates, or inside an outline.

Each kind gives the other, so they share this file. Their solvers lie below, and know neither.
"""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Iterable, Mapping, Sequence, overload

import numpy as np

from ..basics import Array, Immutable, Numbers, PointLike, Points, plain
from ..blas import one_thread
from ..errors import refusal
from ..field import Peak
from ..notices import Notice, Noticing, notices_of, warnings_in
from ..quantities import STRESSES, find_quantity
from .given_plates import GivenPlates, given_plates
from .model import SectionModel
from .outline.validity import corner_notices, difference_notices, stress_notices
from .outline.values import Outline, SharpCorner
from .plate_model import PlateModel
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
from .walls import Plate

if TYPE_CHECKING:
    from .outline.solid_model import SolidModel


class Section(Immutable, Noticing):
    """A connected network of plates: open, branched, or with any number of cells.

    `nodes` are points (x, y) of the walls' midlines. Each plate is (node, node, thickness) or a
    `Plate`. `lumped_areas` maps nodes to areas that carry normal stress alone.
    `name` is that of a size from the catalogue, and is empty otherwise.
    """

    name: str = ""
    _fabrication: str | None = None
    _given: GivenPlates
    _model: SectionModel

    def __init__(
        self,
        nodes: Points,
        plates: Iterable[Sequence[float | None]] | Array,
        lumped_areas: Mapping[int, float] | None = None,
    ) -> None:
        self._take(given_plates(nodes, plates, lumped_areas))

    def _take(self, given: GivenPlates) -> Section:
        self._set(_given=given, _model=given.model)
        return self

    @staticmethod
    def from_outline(outer: Points, holes: Iterable[Points] = ()) -> OutlineSection:
        """The section inside the polygon `outer` and outside the polygons `holes`."""
        return OutlineSection(outer, holes)

    def __repr__(self) -> str:
        return f"<Section of {len(self.plates)} plates and {self._model.cells} cells>"

    @property
    def nodes(self) -> Array:
        """The points of the midlines; of an outline, those of its plate model."""
        return self.plate_model._given.nodes

    @cached_property
    def plates(self) -> tuple[Plate, ...]:
        """The walls; of an outline, those of its plate model."""
        return self.plate_model._given.plates()

    @property
    def lumped_areas(self) -> dict[int, float]:
        """The areas that carry normal stress alone, by their nodes."""
        return dict(self.plate_model._given.lumped_areas)

    @cached_property
    def properties(self) -> SectionProperties:
        """The section's constants, as `SectionProperties`."""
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

    @one_thread
    def warping(self, point: PointLike) -> float:
        """ω at a point: about the shear centre, with ∫ω dA = 0 and uz = −ω·φ′."""
        return float(samples_on_material(self._model, point).warping[0])

    @one_thread
    def stress(self, forces: InternalForces, point: PointLike) -> Stress[float]:
        """The stress at a point; where walls meet, that of the most stressed one."""
        samples = samples_on_material(self._model, point)
        return worst_wall(stresses(self._model, samples, self._carried(forces)[None]), ())

    @one_thread
    def peak_stress(self, forces: InternalForces, quantity: str = "von Mises") -> Peak:
        """The largest "normal", "warping", "shear" or "von Mises" stress, and its point."""
        name = find_quantity(quantity, STRESSES).name
        value, point = largest_stress(self._model, name, self._carried(forces))
        return Peak(value, 0.0, point)

    @overload
    def shear_flow(self, forces: InternalForces, plate: int, position: float = 0.5) -> float: ...

    @overload
    def shear_flow(self, forces: InternalForces, plate: int, position: Numbers) -> Array: ...

    def shear_flow(
        self, forces: InternalForces, plate: int, position: float | Numbers = 0.5
    ) -> float | Array:
        """The flow from the plate's start towards its end, at shares (0 to 1) of its length."""
        return plain(self._unit_flows(plate, position) @ self._carried(forces)[4:])

    @overload
    def warping_statical_moment(self, plate: int, position: float = 0.5) -> float: ...

    @overload
    def warping_statical_moment(self, plate: int, position: Numbers) -> Array: ...

    def warping_statical_moment(self, plate: int, position: float | Numbers = 0.5) -> float | Array:
        """Sω = ∫ω·t ds, made compatible in cells: the warping torque's flow is −Tw·Sω/Cw."""
        constant = self.plate_model.properties.warping_constant
        return plain(-constant * self._unit_flows(plate, position)[..., 3])

    def _unit_flows(self, plate: int, position: float | Numbers) -> Array:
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


class OutlineSection(Section):
    """The area inside the polygon `outer` and outside the polygons `holes`, solved as a solid.

    `nodes`, `plates` and `lumped_areas` are those of `plate_model`.
    """

    _model: SolidModel

    def __init__(self, outer: Points, holes: Iterable[Points] = ()) -> None:
        from .outline.solid_model import SolidModel  # Slow to load, and plates do without.

        self._set(_model=SolidModel(outer, holes))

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

    @property
    def sharp_corners(self) -> tuple[SharpCorner, ...]:
        """The inner corners that turn by more than 25°, where shear stress has no finite peak."""
        return self._model.sharp_corners

    @cached_property
    def plate_model(self) -> Section:
        """The walls' midlines and thicknesses. A shape without walls refuses."""
        return Section.__new__(Section)._take(self._model.plates)

    def _find_notices(self) -> Iterable[Notice]:
        return (*corner_notices(self._model), *stress_notices(self._model))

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


def model_of(section: Section) -> SectionModel:
    """The solver behind a section's constants and unit fields."""
    if not isinstance(section, Section):
        raise refusal(
            "wrong-type", "the section must be a Section, not {given:quoted}", given=section
        )
    return section._model


def shape_notices(section: Section) -> tuple[Notice, ...]:
    """The warnings and notes to go with the constants: all that need no stresses to be solved."""
    if isinstance(section, OutlineSection):
        return tuple(corner_notices(section._model))
    return notices_of(section)


def plate_model_notices(section: Section) -> tuple[Notice, ...]:
    """The warnings and notes for a result that comes from the section's plate model."""
    return section._plate_model_notices


def plates_of(section: Section) -> PlateModel:
    """The solver of a section's plate model. A shape without walls refuses."""
    model_of(section)
    return section.plate_model._given.model
