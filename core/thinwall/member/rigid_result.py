"""The result of the three theories in which the outline keeps its shape."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Iterator

import numpy as np

from ..basics import Array, Point
from ..field import Skin
from ..notices import Notice
from ..quantities import STRESSES, Quantity
from ..section.model import SectionModel
from ..section.section import model_of
from ..section.stresses import Stress, largest_stress, samples_on_material, skin_stress, stresses
from .collocation import Piecewise
from .entry import carried_warping
from .kinematics import RX, RY, TWIST, UX, UY, UZ, WARPING, point_motion, refuse_bimoments
from .model import MemberModel, layout_of
from .result import MemberResult
from .rigid_couples import Couples, couples_of
from .rigid_equations import FORCE, RigidEquations, equations_of
from .rigid_solver import TORSIONAL, WHOLE, RigidSolution, solve_rigid
from .rigid_validity import rigid_outline_notices

# The states that `InternalForces` come from.
_FORCES = FORCE + np.array([UZ, RX, RY, WARPING, UX, UY, TWIST, TWIST])


class RigidResult(MemberResult):
    _model: SectionModel
    _equations: RigidEquations
    _solution: RigidSolution

    def __init__(self, member: MemberModel, theory: str) -> None:
        model, layout = model_of(member.section), layout_of(member)
        if not model.torsion.warping_constant:
            refuse_bimoments(layout)
        equations = equations_of(member, theory)
        self._set(member=member, theory=theory, _model=model, _equations=equations)
        self._set(_solution=solve_rigid(equations, layout))

    def _case(self, case: int) -> Piecewise:
        states = self._solution.states
        return Piecewise(states.edges, states.coefficients[..., case].copy())

    @cached_property
    def _whole(self) -> Piecewise:
        return self._case(WHOLE)

    def _freedoms(self, z: Array, before: Any) -> Array:
        states = self._whole(z, before)
        if not self._equations.warps:
            states[:, WARPING] = self._equations.rates(states, z, before)[:, TWIST]
        return states[:, :FORCE]

    def _forces(self, z: Array, before: Any) -> Array:
        forces = self._settled_forces(z, before)
        if self._couples:
            forces[:, 1:4] += self._couples.moments_at(z, before)
        return forces

    @cached_property
    def _couples(self) -> Couples | None:
        return couples_of(self._solution, self._equations, layout_of(self.member))

    def _settled_forces(self, z: Array, before: Any) -> Array:
        """Without the `Couples`, which are too short to buckle anything."""
        states = self._whole(z, before)
        warping_torque = self._equations.warping_torques(states, z, before)
        forces = states[:, _FORCES]
        forces[:, 3] = 0.0 - forces[:, 3]
        forces[:, 6] -= warping_torque
        forces[:, 7] = warping_torque
        return forces

    @cached_property
    def _torsional_movement(self) -> Piecewise:
        states = self._case(TORSIONAL)
        return Piecewise(states.edges, states.coefficients[..., [UX, UY, TWIST]])

    def _twist_centres(self, z: Array) -> Array:
        movement = self._torsional_movement
        largest = np.abs(movement.coefficients[..., 2]).max()
        centres = np.tile(self._model.torsion.shear_centre, (len(z), 1))
        # Rounding leaves a trace of torque in a load that acts through the shear centre.
        bending = np.abs(self._whole.coefficients[..., [UX, UY]]).max()
        if largest * self._model.size <= 1e-10 * bending:
            return centres
        waiting = np.ones(len(z), dtype=bool)
        # Where the twist is zero, as at a support, the centre is the limit from beside it.
        for _ in range(3):
            ux, uy, twist = movement(z).T
            found = waiting & (np.abs(twist) > 1e-9 * largest)
            centres[found] += np.column_stack([-uy, ux])[found] / twist[found, None]
            waiting &= ~found
            movement, largest = movement.derivative(), 1e3 * largest / self.member.length
        return centres

    def _stress_at(self, z: Array, before: Any, point: Point) -> Stress:
        samples = samples_on_material(self._model, point)
        return stresses(self._model, samples, self._forces(z, before))

    def _displacement_at(self, z: Array, point: Point) -> Array:
        warping = np.array([carried_warping(self._model, point)])
        return self._freedoms(z, False) @ point_motion(self._model, np.array([point]), warping)[0].T

    def _skin_stress(self, quantity: Quantity, z: Array, before: Any) -> Array:
        return skin_stress(self._model, quantity.name, self._forces(z, before))

    def _skin_displacements(self, z: Array) -> Array:
        return (self._freedoms(z, False) @ self._skin_motion).reshape(len(z), -1, 3)

    @cached_property
    def _skin_motion(self) -> Array:
        samples = self._model.skin_samples
        return point_motion(self._model, samples.points, samples.warping).reshape(-1, 7).T

    def _section_peak(self, quantity: Quantity, z: float, before: bool) -> tuple[float, Point]:
        if quantity not in STRESSES:
            return super()._section_peak(quantity, z, before)
        return largest_stress(self._model, quantity.name, self._forces(np.array([z]), before)[0])

    @property
    def _skin(self) -> Skin:
        return self._model.skin

    @property
    def _edges(self) -> Array:
        return self._solution.states.edges

    @property
    def _jumps(self) -> Array:
        return self._equations.stations(layout_of(self.member))

    @property
    def _reactions(self) -> Array:
        layout, count = layout_of(self.member), len(self.member.supports)
        return self._solution.reactions(self._equations, layout, count)

    def _theory_notices(self) -> Iterator[Notice]:
        return rigid_outline_notices(self, self._equations.decay_length)
