"""The state of a member before it buckles, as the coefficients of its second-order energy.

With q = (ux, uy, φ) of the shear centre, twice that energy is
∫ q′ᵀ·S·q′ + 2φ·(Vx·uy′ − Vy·ux′) + p·a·φ² dz + Σ F·a·φ², where a leads from the shear centre to
the point at which a transverse load or reaction acts. S holds N, the moments about the shear
centre and Wagner's ∫σ·r² dA.
"""

from __future__ import annotations

from functools import cached_property
from typing import cast

import numpy as np

from ..basics import Array, Point
from ..member.kinematics import TWIST, UX, UY
from ..member.model import MemberModel, layout_of
from ..member.rigid_result import RigidResult
from ..member.rigid_solver import WHOLE
from ..member.solving import solve
from ..section.model import SectionModel
from ..section.properties import wagner_coefficients
from ..section.section import model_of


def slope_terms(model: SectionModel, forces: Array) -> Array:
    """S, (..., 3, 3), from forces in the order of `InternalForces`."""
    n, mx, my = np.moveaxis(forces[..., :3], -1, 0)
    x, y = model.moments.centroid - model.torsion.shear_centre
    terms = np.zeros((*n.shape, 3, 3))
    terms[..., 0, 0] = terms[..., 1, 1] = n
    terms[..., 0, 2] = terms[..., 2, 0] = -mx - n * y
    terms[..., 1, 2] = terms[..., 2, 1] = n * x - my
    terms[..., 2, 2] = forces[..., :4] @ wagner_coefficients(model)
    return terms


class Prebuckling:
    """`stations` lie close enough for the forces to be polynomials between them. `forces` is
    sampled at `z`: on both sides of each station, and between them."""

    def __init__(self, member: MemberModel, result: RigidResult | None = None) -> None:
        """`result` is the member's first-order one, by default by its default theory."""
        self.member, self.layout, self.model = member, layout_of(member), model_of(member.section)
        self.result = result or cast(RigidResult, solve(member))
        self.warps = self.result.theory != "saint-venant"
        self.stations = np.unique(self.result.diagram("twist")[0])
        shares = np.linspace(0, 1, 5)
        z = np.outer(self.stations[:-1], 1 - shares) + np.outer(self.stations[1:], shares)
        self.z = z.ravel()
        self.forces = self.forces_at(self.z, np.tile(shares == 1, len(z)))

    def forces_at(self, z: Array, before: Array | bool = False) -> Array:
        """(..., 8), in the order of `InternalForces`."""
        return self.result._settled_forces(z.ravel(), before).reshape(*z.shape, 8)

    def slope_terms(self, forces: Array) -> Array:
        return slope_terms(self.model, forces)

    @cached_property
    def stress_scale(self) -> float:
        """The order of the stresses, or of those of a load that goes straight to a support."""
        size = self.model.size
        largest = [(np.abs(self.forces) / size ** np.array([0, 1, 1, 2, 0, 0, 1, 1])).max()]
        levers = size ** np.array([0, 0, 0, 1, 1, 1, 2])
        largest += [(np.abs(a.sizes) / levers).max() for a in self.layout.point_actions]
        largest += [(np.abs(a.sizes) / levers).max() * size for a in self.layout.line_actions]
        return float(max(largest)) / self.model.moments.area

    def line_heights(self, z: Array) -> Array:
        """p·a of the line loads and of the reactions of line supports, at rising stations."""
        heights = np.zeros(len(z))
        for action in self.layout.line_actions:
            if action.at is not None:
                under = slice(*np.searchsorted(z, [action.start, action.end]))
                heights[under] += action.sizes_at(z[under])[:, :2] @ self._lever(action.at)
        beds = [bed for bed in self.layout.line_restraints if bed.at and bed.freedom != TWIST]
        if beds:
            movement = self.result._freedoms(z, False)
            for bed in beds:
                row, spring = self.result._equations.bedding(bed)
                under = slice(*np.searchsorted(z, [bed.start, bed.end]))
                reaction = -spring * (movement[under] @ row)
                heights[under] += reaction * self._lever(bed.at)[bed.freedom]
        return heights

    def point_heights(self) -> tuple[Array, Array]:
        """The stations and F·a of the point loads and reactions."""
        acting = [(a.z, a.sizes[:2], a.at) for a in self.layout.point_actions]
        solution = self.result._solution
        acting += [
            (hold.z, np.eye(2)[hold.restraint.freedom] * force, hold.restraint.at)
            for hold, force in zip(solution.holds, solution.held[:, WHOLE])
            if hold.restraint and hold.restraint.freedom in (UX, UY)
        ]
        rows = [(z, force @ self._lever(at)) for z, force, at in acting if at is not None]
        stations, heights = np.array(rows).reshape(-1, 2).T
        return stations.clip(0, self.member.length), heights

    def _lever(self, at: Point | None) -> Array:
        return np.zeros(2) if at is None else at - self.model.torsion.shear_centre
