"""The result of the theory in which the outline deforms."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Any, Iterable

import numpy as np

from ...basics import Array, Point, PointLike, Progress, left_of, plain
from ...blas import one_thread
from ...errors import finite_point, refusal
from ...field import Skin
from ...notices import Notice
from ...phrases import phrase
from ...quantities import DISTORTIONS, STRESSES, Quantity, find_quantity
from ...section.plate_skin import PlateSkin, plate_skin
from ...section.section import plate_model_notices
from ...section.stresses import InternalForces, Stress, unit_normal_stresses
from ..collocation import Piecewise
from ..entry_notices import entry_notices
from ..kinematics import RX, RY, TWIST, UX, UY, UZ, WARPING
from ..model import MemberModel, softening_in, stretches_of
from ..pierced.net_result import NetResult
from ..pierced.validity import unpierced_wall_notices
from ..result import MemberResult, Solved
from ..rigid_result import RigidResult
from .actions import IN_PLANE
from .modes import Modes
from .outline import Places, locate
from .short_bearings import strip_layout
from .solver import Solution, solve_strips
from .structural import StructuralStresses, beam_parts
from .validity import local_notices, strip_notices
from .wall_stresses import DistortionalStress, WallStresses
from .zones import SingularPeak, find_zones, zone_reach

TRANSVERSE_MOMENT, TRANSVERSE, DISTORTIONAL, DISTORTION = DISTORTIONS
_PIECES_IN_STRIP = 4
_POINT = phrase("the point")


def solve_distortional(member: MemberModel, progress: Progress | None = None) -> DistortionalResult:
    return DistortionalResult(member, solve_strips(member, progress))


class DistortionalResult(MemberResult[Solved]):
    """The twist and the section's other movements are the means on which spread loads work.

    `peak`, `value`, `diagram` and `field` leave out the singular part of the stresses, which
    `singular_peaks` gives. `stress` and `transverse_moment` are as solved.

    The strips have no openings: what those do to a rigid outline is added to the movements, and
    to the stresses in net sections.
    """

    _solution: Solution
    _modes: Modes

    def __init__(self, member: MemberModel, solution: Solution) -> None:
        modes = solution.actions.modes
        self._set(member=member, theory="distortional", _solution=solution, _modes=modes)

    @property
    def field_quantities(self) -> tuple[Quantity, ...]:
        return (*super().field_quantities, TRANSVERSE, TRANSVERSE_MOMENT, DISTORTIONAL, DISTORTION)

    @one_thread
    def transverse_moment(self, z: Any, point: PointLike) -> Any:
        """The moment per length that bends a wall across its width.

        It is positive where it stretches the face that looks away from the centroid. Where
        walls meet, the largest.
        """
        stations = self._stations(z)
        walls = self._walls_at(finite_point(point, _POINT))
        moments = walls.transverse_moment(stations.ravel(), False)
        worst = moments[np.arange(len(moments)), np.abs(moments).argmax(axis=1)]
        return plain(worst.reshape(stations.shape))

    @one_thread
    def singular_peaks(self, quantity: str = "von Mises") -> tuple[SingularPeak, ...]:
        """What `peak` leaves out: the largest value in each singular zone, in order of z.

        These depend on the strips, as a shell model's do on its mesh. They are no design values.
        """
        name = find_quantity(quantity, (*STRESSES, TRANSVERSE, TRANSVERSE_MOMENT)).name
        return self._structural.singular_peaks(name)

    @cached_property
    def _slopes(self) -> Piecewise:
        return self._solution.amplitudes.derivative()

    @cached_property
    def _curvatures(self) -> Piecewise:
        return self._slopes.derivative()

    def _joint_freedoms(self, z: Array, before: Array | bool) -> Array:
        count = self._modes.values.stop
        values, slopes = self._solution.amplitudes(z, before), self._slopes(z, before)
        return np.hstack([values[:, :count], slopes[:, :count], values[:, count:]])

    def _freedoms(self, z: Array, before: Array | bool) -> Array:
        own = self._joint_freedoms(z, before) @ self._solution.actions.mean.T
        return own + self._by_openings(z) if stretches_of(self.member) else own

    def _by_openings(self, z: Array) -> Array:
        """(z, 7): what they add to the section's movement."""
        return self._pierced._freedoms(z, False) - self._rigid._freedoms(z, False)

    def _moved_freedoms(self, z: Array) -> Array:
        own = self._joint_freedoms(z, False)
        if stretches_of(self.member):
            own = own + self._by_openings(z) @ self._solution.actions.rigid.T
        return own

    @cached_property
    def _torsion(self) -> Piecewise:
        """The bimoment ∫σ·ω dA of the membrane stresses, and the uniform torque GJ·φ′."""
        modes, solution = self._modes, self._solution
        count, actions = modes.values.stop, solution.actions
        values, slopes = solution.amplitudes.coefficients, self._slopes.coefficients
        omega = -actions.rigid[modes.warps, WARPING]
        bimoment = slopes[..., count:] @ (modes.axial_terms[1, 1] @ omega)
        bimoment += values[..., :count] @ (modes.mixed_terms[0, 1] @ omega)
        rate = slopes[..., :count] @ actions.mean[TWIST, modes.values]
        uniform = modes.material.G * modes.model.torsion.torsion_constant * rate
        return Piecewise(solution.amplitudes.edges, np.stack([bimoment, uniform], axis=-1))

    def _forces(self, z: Array, before: Array | bool) -> Array:
        forces, (bimoment, uniform) = self._solution.forces(z, before), self._torsion(z, before).T
        if not self._modes.model.torsion.warping_constant:
            uniform = forces[:, TWIST]
        torques = uniform, forces[:, TWIST] - uniform
        return np.column_stack([forces[:, [UZ, RX, RY]], bimoment, forces[:, [UX, UY]], *torques])

    def _twist_centres(self, z: Array) -> Array:
        model, movement = self._modes.model, self._solution.torsional
        centres = np.tile(model.torsion.shear_centre, (len(z), 1))
        largest = np.abs(movement.coefficients[..., 2]).max()
        # Rounding leaves a trace of torque in a load that acts through the shear centre.
        if (
            largest * model.size
            <= 1e-9 * np.abs(self._solution.amplitudes.coefficients[..., :2]).max()
        ):
            return centres
        moved = movement(z)
        # Where the twist is zero, as at a support, the centre is the limit from beside it.
        still = np.abs(moved[:, 2]) <= 1e-9 * largest
        moved[still] = movement.derivative()(z[still]) * self.member.length
        found = np.abs(moved[:, 2]) > 1e-9 * largest
        centres[found] += left_of(moved[found, :2]) / moved[found, 2:]
        return centres

    def _walls_at(self, point: Point) -> WallStresses:
        places = locate(self.member.section, self._modes.strips, point)
        if places is None:
            raise refusal("off-section", "the point {at:point} is not on the section", at=point)
        return WallStresses(self.member, self._solution, places)

    def _stress(self, walls: WallStresses, z: Array, before: Array | bool) -> Stress:
        normal, transverse, shear = walls.stresses(z, before)
        model, places, strips = self._modes.model, walls.places, self._modes.strips
        middle = strips.points(places.strip, places.position)
        unit = unit_normal_stresses(model, middle, np.zeros(len(middle)))[:, :3]
        plane = self._solution.forces(z, before)[:, [UZ, RX, RY]] @ unit.T
        x, y = strips.tangents[places.strip].T
        return Stress(normal, walls.membrane(z, before) - plane, shear * x, shear * y, transverse)

    def _stress_at(self, z: Array, before: Array | bool, point: Point) -> Stress:
        return self._stress(self._walls_at(point), z, before)

    def _displacement_at(self, z: Array, point: Point) -> Array:
        places, points = locate(self.member.section, self._modes.strips, point), np.array([point])
        if places is None:
            # Each movement is the one that a force, or a support, along its axis works on.
            ways = enumerate([(1.0, 0.0), (0.0, 1.0), None])
            rows = [self._solution.actions.rows(point, way)[axis] for axis, way in ways]
            return self._moved_freedoms(z) @ np.transpose(rows)
        moved = self._solution.actions.movements(places, points.repeat(len(places.strip), axis=0))
        return self._moved_freedoms(z) @ moved.mean(axis=0).T

    @cached_property
    def _plate_skin(self) -> PlateSkin:
        strips = self._modes.strips
        return plate_skin(strips, np.full(len(strips.ends), _PIECES_IN_STRIP))

    @cached_property
    def _skin_walls(self) -> WallStresses:
        skin = self._plate_skin
        places = Places(skin.segment, skin.position, skin.side)
        return WallStresses(self.member, self._solution, places)

    @cached_property
    def _distortional_stress(self) -> DistortionalStress:
        return DistortionalStress(self.member, self._skin_walls.places)

    @cached_property
    def _skin_motion(self) -> Array:
        return self._solution.actions.movements(self._skin_walls.places, self._skin.points)

    def _skin_stress(self, quantity: Quantity, z: Array, before: Array | bool) -> Array:
        if quantity == DISTORTIONAL:
            return self._distortional_stress(z, before)
        if quantity == DISTORTION:
            actions, moved = self._solution.actions, self._joint_freedoms(z, before)
            moved -= moved @ actions.mean[IN_PLANE].T @ actions.rigid[:, IN_PLANE].T
            return np.linalg.norm(np.tensordot(moved, self._skin_motion[:, :2], (1, 2)), axis=-1)
        return self._structural(quantity.name, z, np.broadcast_to(before, z.shape), self._rigid)

    def _strip_parts(self, z: Array, before: Array) -> Array:
        walls = self._skin_walls
        stress = self._stress(walls, z, before)
        x, y = self._modes.strips.tangents[walls.places.strip].T
        shear, moment = stress.shear_x * x + stress.shear_y * y, walls.transverse_moment(z, before)
        return np.array([stress.normal, stress.warping, shear, stress.transverse, moment])

    def _beam_parts(self, z: Array, before: Array) -> Array:
        curvatures = self._curvatures(z, before)[:, self._modes.values]
        model, forces = self._modes.model, InternalForces(*self._forces(z, before).T)
        if model.cells:  # Bredt's flows carry nearly all torque.
            forces = replace(forces, uniform_torque=forces.torque)
            share = bimoment = 0.0
        else:
            forces = replace(forces, uniform_torque=self._torsion(z, before)[:, 1])
            # An angle warps through its thickness, and an outline's Cw includes that.
            midline = model.torsion.warping_constant
            whole = midline + model.through_thickness_warping_constant
            share = midline / max(whole, self.member.section.properties.warping_constant)
            # The strips' own bimoment converges slowly under a point force.
            bimoment = self._rigid.forces(z, before).bimoment
        forces = replace(
            forces, bimoment=share * bimoment, warping_torque=share * forces.warping_torque
        )
        return beam_parts(self._modes, self._plate_skin, forces, (1 - share) * curvatures)

    @cached_property
    def _rigid(self) -> MemberResult:
        member = self.member.replace(openings=()) if self.member.openings else self.member
        return RigidResult(member, "shear-deformable" if self._modes.model.cells else "vlasov")

    @cached_property
    def _pierced(self) -> MemberResult:
        return RigidResult(self.member, self._rigid.theory)

    @cached_property
    def _net(self) -> NetResult | None:
        net = self._pierced._net if self.member.openings else None
        return net and NetResult(net.stresses, self._beyond_rigid, self._rigid._forces)

    def _beyond_rigid(self, name: str) -> tuple[Array, Array]:
        """Stations, and by how much the section's largest stress exceeds a rigid outline's."""
        quantity, (z, before) = find_quantity(name, STRESSES), self._plot_stations
        own, rigid = (np.abs(r._extremes(quantity, z, before)) for r in (self, self._rigid))
        return z, (own - rigid).clip(0)

    @cached_property
    def _structural(self) -> StructuralStresses:
        zones, reach = find_zones(self.member), zone_reach(self.member)
        return StructuralStresses(
            zones, reach, self._skin.points, self._strip_parts, self._beam_parts
        )

    def _skin_displacements(self, z: Array) -> Array:
        return np.tensordot(self._moved_freedoms(z), self._skin_motion, (1, 2))

    @property
    def _skin(self) -> Skin:
        return self._plate_skin

    @property
    def _edges(self) -> Array:
        return self._solution.forces.edges

    @property
    def _jumps(self) -> Array:
        return np.union1d(self._solution.stations, strip_layout(self.member).stations)

    @property
    def _reactions(self) -> Array:
        return self._solution.reactions

    def _theory_notices(self) -> Iterable[Notice]:
        yield from plate_model_notices(self.member.section)
        yield from entry_notices(self.member, deforms=True)
        yield from local_notices(self, self.singular_peaks())
        yield from strip_notices(self._modes.strips)
        softening = softening_in(self.member)
        yield from unpierced_wall_notices(softening) if softening else ()
