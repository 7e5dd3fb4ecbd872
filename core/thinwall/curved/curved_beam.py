"""Any plate section, bent in its plane of curvature."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Iterable

import numpy as np

from ..basics import Array, Immutable, Point, PointLike, Progress, as_point, read_only
from ..blas import one_thread
from ..errors import at_most, finite, finite_point, listed, positive, refusal
from ..field import Field
from ..material import Material, checked_material
from ..notices import Notice, Noticing
from ..phrases import phrase
from ..section.plate_model import PlateModel
from ..section.section import Section, model_of, plate_model_notices, plates_of
from ..section.stresses import Stress, samples_on_material
from .elastic import ElasticState
from .flanges import Flange, find_flanges, i_dimensions
from .i_beam import CurvedIBeam
from .plastic import PlasticState
from .ring import Ring
from .state import CURVED_QUANTITIES
from .validity import check_ring, inner_reach, ring_notices, yield_stress

_MAX_RADII = 200
_MOMENT, _POINT, _RADII = phrase("the moment"), phrase("the point"), phrase("radii")


@dataclass(frozen=True, eq=False)
class EfficiencyCurve:
    """Moments over the straight beam's plastic moment, at each of `radii`.

    The bounds are those of Massonnet and Save, and None unless the section is an I.
    """

    radii: Array
    elastic: Array
    plastic: Array
    flexibility_factors: Array
    lower_bound: Array | None
    upper_bound: Array | None


class CurvedBeam(Immutable, Noticing):
    """A section revolved about an axis in its plane, under a uniform moment about that axis.

    The centre of curvature lies `radius` from the centroid, in the direction `towards`. A
    positive moment closes the arc and stretches its outside; an opening one reverses every sign.
    A section that is not symmetric about the plane of curvature tends to twist: `twist_held`
    says whether something holds it all along the arc.
    """

    quantities = CURVED_QUANTITIES

    section: Section
    radius: float
    material: Material
    towards: Point
    twist_held: bool
    _ring: Ring

    @one_thread
    def __init__(
        self,
        section: Section,
        radius: float,
        material: Material,
        *,
        towards: PointLike = (0.0, -1.0),
        twist_held: bool = True,
    ) -> None:
        solid = model_of(section)
        direction = phrase("the direction towards the centre of curvature")
        inward = np.array(finite_point(towards, direction))
        if not inward.any():
            raise refusal("out-of-range", "{direction} must not be (0, 0)", direction=direction)
        if twist_held not in (True, False):
            raise refusal(
                "wrong-type",
                "twist_held must be True or False, not {value:quoted}",
                value=twist_held,
            )
        inward /= np.abs(inward).max()
        inward /= np.hypot(*inward)
        radius = positive(radius, phrase("the radius of curvature"), "length")
        ring = Ring(solid.moments.centroid, -inward, radius, bool(twist_held))
        check_ring(ring, solid, plates_of(section))
        self._set(
            section=section,
            radius=radius,
            material=checked_material(material),
            towards=as_point(inward),
            twist_held=ring.twist_held,
            _ring=ring,
        )

    def __repr__(self) -> str:
        return f"<CurvedBeam of radius {self.radius:g}: {self.section!r}>"

    def _find_notices(self) -> Iterable[Notice]:
        yield from plate_model_notices(self.section)
        yield from ring_notices(self._ring, plates_of(self.section), self.material)

    @property
    def centre_of_curvature(self) -> Point:
        """In the section's coordinates."""
        return as_point(self._ring.centroid - self.radius * self._ring.outward)

    @property
    def flexibility_factor(self) -> float:
        """The change of angle over that of a straight beam as long as the centroid's arc."""
        return self._elastic.curvature * self._strip_inertia

    @property
    def elastic_moment(self) -> float:
        """The moment at which the von Mises stress first reaches fy, on any face of any wall."""
        fy = yield_stress(self.material)
        return fy / (float(self._elastic.skin_stress.von_mises.max()) * self._elastic_share)

    @property
    def first_yield_point(self) -> Point:
        """Where the elastic von Mises stress is largest."""
        state = self._elastic
        return as_point(state.skin.points[state.skin_stress.von_mises.argmax()])

    @cached_property
    def flanges(self) -> tuple[Flange, ...]:
        """Each flange with its elastic effective width, from the outermost to the innermost."""
        return find_flanges(self._elastic)

    @cached_property
    def straight_moment(self) -> float:
        """The plastic moment of the straight beam that is held in the same way."""
        fy = yield_stress(self.material)
        return fy * self._ring.straight_plastic_modulus(model_of(self.section))

    @property
    def limit_moment(self) -> float:
        """A lower bound on the plastic moment, for Tresca's condition."""
        return self.straight_moment * self.efficiency

    @cached_property
    def efficiency(self) -> float:
        """`limit_moment` over `straight_moment`."""
        state = self._plastic
        return state.modulus / self._ring.straight_plastic_modulus(PlateModel(state.strips))

    @cached_property
    def i_beam(self) -> CurvedIBeam | None:
        """The closed forms of Massonnet and Save, if the section is their I-beam."""
        dimensions = i_dimensions(plates_of(self.section).walls, self._ring)
        if dimensions is None or self.radius <= dimensions[3] / 2:
            return None
        return CurvedIBeam(*dimensions, self.radius, self.material)

    def holding_torque(self, moment: float) -> float:
        """The torque about +z, per length of the centroid's arc, that holds the elastic twist."""
        return finite(moment, _MOMENT) * self._elastic.lateral_moment / self.radius

    @one_thread
    def stress(self, moment: float, point: PointLike) -> Stress:
        """The elastic stress at a point: `normal` is the hoop stress and `transverse` acts along
        the wall. On the midline they are the membrane values."""
        return self._elastic.stress_at(self._on_section(point), self._on_strips(moment))

    @one_thread
    def limit_stress(self, point: PointLike) -> Stress:
        """The same in the stress field that carries a closing `limit_moment`."""
        moment = yield_stress(self.material) * self._plastic.modulus
        return self._plastic.stress_at(self._on_section(point), moment)

    @one_thread
    def distorted_outline(self, moment: float, scale: float = 1.0) -> Array:
        """The walls' faces as edges (n, 2, 2), with the elastic distortion drawn `scale` times."""
        state = self._elastic
        factor = finite(scale, phrase("the scale")) * self._on_strips(moment) / self.material.E
        return (state.skin.points + factor * state.distortion)[state.skin.boundary]

    @one_thread
    def field(
        self, moment: float, quantity: str = "von Mises", angle: float = math.pi / 2
    ) -> Field:
        """The elastic "hoop", "transverse" or "von Mises" stress, or the "distortion".

        The arc starts in the section's plane, sets out along +z and spans `angle` radians. The
        displacements are the section's distortion, without its rigid motion.
        """
        load = self._on_strips(moment)
        return self._elastic.field(quantity, angle, load, load / self.material.E)

    @one_thread
    def limit_field(self, quantity: str = "von Mises", angle: float = math.pi / 2) -> Field:
        """The same for the stress field that carries a closing `limit_moment`.

        The displacements are the collapse mechanism's. It has no size of its own, and is drawn
        at the change of curvature that this moment would give elastically.
        """
        moment = yield_stress(self.material) * self._plastic.modulus
        curvature = self._elastic.curvature * moment / self.material.E
        return self._plastic.field(quantity, angle, moment, curvature)

    @one_thread
    def efficiency_curve(
        self, radii: Iterable[float] | None = None, progress: Progress | None = None
    ) -> EfficiencyCurve:
        """The same section at other radii: by default at its own and at twelve more, from a
        tight bend to one that is almost straight."""
        straight = self.straight_moment
        given = self._usual_radii() if radii is None else listed(radii, _RADII)
        if not len(given):
            raise refusal("not-a-list", "an efficiency curve needs at least one radius")
        at_most(len(given), _MAX_RADII, _RADII)
        beams = [
            CurvedBeam(
                self.section, r, self.material, towards=self.towards, twist_held=self.twist_held
            )
            for r in given
        ]
        rows = []
        for beam in beams:
            elastic = beam.elastic_moment / straight
            rows.append((beam.radius, elastic, beam.efficiency, beam.flexibility_factor))
            if progress is not None:
                progress(len(rows) / len(beams))
        table = read_only(np.array(rows).T)
        i_beams = [beam.i_beam for beam in beams if beam.i_beam is not None]
        lower = upper = None
        if len(i_beams) == len(beams):
            bounds = [np.array([i.lower_bound, i.upper_bound]) / i.straight_moment for i in i_beams]
            lower, upper = read_only(np.array(bounds).T)
        return EfficiencyCurve(table[0], table[1], table[2], table[3], lower, upper)

    def _usual_radii(self) -> Array:
        plates = plates_of(self.section)
        tight = 2 * inner_reach(self._ring, model_of(self.section), plates)[0]
        # Curling fades once √(R·t) is well above the walls' widths.
        slack = max(2 * plates.size**2 / plates.walls.thickness.mean(axis=1).min(), 20 * tight)
        return np.union1d(np.geomspace(tight, slack, 12), [self.radius])

    @cached_property
    def _elastic(self) -> ElasticState:
        return ElasticState(plates_of(self.section).walls, self._ring, self.material.nu)

    @cached_property
    def _plastic(self) -> PlasticState:
        return PlasticState(plates_of(self.section).walls, self._ring)

    @cached_property
    def _strip_inertia(self) -> float:
        return self._ring.straight_inertia(PlateModel(self._elastic.strips))

    @cached_property
    def _elastic_share(self) -> float:
        """The strips' share of a moment: an outline has fillets and corners that they lack."""
        return self._strip_inertia / self._ring.straight_inertia(model_of(self.section))

    def _on_strips(self, moment: float) -> float:
        return finite(moment, _MOMENT) * self._elastic_share

    def _on_section(self, point: PointLike) -> Point:
        samples_on_material(model_of(self.section), point)
        return finite_point(point, _POINT)
