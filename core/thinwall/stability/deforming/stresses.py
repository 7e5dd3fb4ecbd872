"""The second-order energy of a member's stresses, when its outline deforms.

Twice that energy is ∫∫ σ·t·(v′² + w′²) + 2q·θ·w′ + n·θ² ds dz, where θ is the turn of the wall,
q its shear flow and n the tension along it that carries loads and reactions into the section.
Between rigid movements the terms in φ² and φ·φ′ add up to the heights of `Prebuckling`.
"""

from __future__ import annotations

import math
from typing import Iterator

import numpy as np

from ...basics import Array, Point, as_point
from ...checkpoints import checkpoint
from ...member.kinematics import freedom_rows
from ...member.supports import Support
from ...section.stresses import unit_normal_stresses
from ..prebuckling import Prebuckling
from .diffusion import diffusion, flange_spread
from .elements import Elements, Term
from .restraints import IN_PLANE, Restraints, wall_entries
from .shapes import RIGID

_POINT = 1e-3  # the length of a point load, in sizes of the section


class Stresses:
    def __init__(self, state: Prebuckling, restraints: Restraints, elements: Elements) -> None:
        self.state, self.restraints, self.elements = state, restraints, elements
        self.shapes = shapes = restraints.shapes
        self._forces = state.forces_at(elements.z)
        # Plates that warp less than the solid take only their share of its bimoment.
        own, real = (m.torsion.warping_constant for m in (shapes.model, state.model))
        self._forces[..., [3, 7]] *= min(own / real, 1) if real else 0
        self._twist = np.zeros((shapes.count, shapes.count))
        self._twist[2, 2] = 1
        self._spreads: dict[tuple[Point, Point], float] = {}
        self._stiffened = np.array([diaphragm.z for diaphragm in state.layout.diaphragms])

    def blocks(self) -> Array:
        checkpoint()
        elements = self.elements
        heights = 0, 0, self._line_heights(), self._twist
        blocks = elements.integral([*self._normal(), *self._shear(), heights, *self._transverse()])
        for z, height in zip(*self.state.point_heights()):
            elements.add_at(blocks, z, height * self._twist)
        return blocks

    def _shear(self) -> Iterator[Term]:
        shapes = self.shapes
        for flow, force in zip(shapes.flows.T, np.moveaxis(self._forces[..., 4:], -1, 0)):
            matrix = shapes.shear_terms(flow) * (1 - self._twist)
            yield 0, 1, force, matrix
            yield 1, 0, force, matrix.T

    def _normal(self) -> Iterator[Term]:
        for index, matrix in enumerate(self.unit_normal()):
            yield 1, 1, self._forces[..., index], matrix

    def unit_normal(self) -> Array:
        """(4, shapes, shapes): the terms in a′ of a unit N, Mx, My and bimoment."""
        plates, nodes = self.shapes.model, self.shapes.strips.nodes
        return self.shapes.normal_terms(unit_normal_stresses(plates, nodes, plates.midline.warping))

    def _line_heights(self) -> Array:
        """Those of `Prebuckling`, with loads that start or end between two Gauss points."""
        z, centre = self.elements.z, self.state.model.torsion.shear_centre
        heights = self.state.line_heights(z.ravel()).reshape(z.shape)
        for action in self.state.layout.line_actions:
            if action.at is not None:
                sampled = action.sizes_at(z) * ((z >= action.start) & (z < action.end))[..., None]
                missed = self.elements.spread(action.start, action.end, action.sizes) - sampled
                heights += missed[..., :2] @ (action.at - centre)
        return heights

    def _transverse(self) -> Iterator[Term]:
        state, shapes = self.state, self.shapes
        lines = [line for line in state.layout.line_actions if not line.is_weight]
        even, uneven = list(self._line_reactions()), list(self._point_forces())
        for line in lines:
            sizes, width = line.sizes[:, IN_PLANE], line.end - line.start
            if width < min(state.model.size, state.member.length):
                uneven += self._on_bearing(line.start + width / 2, width, line.at, width * sizes)
            else:
                spread = line.at, self.elements.spread(line.start, line.end, sizes)
                (uneven if width < state.member.length else even).append(spread)
        # Diffusion is linear in an element, and must be able to take away all that it spreads.
        uneven = [(at, self.elements.straightened(sizes)) for at, sizes in uneven]
        for at, index, sizes in _totals([*even, *uneven]):
            yield 0, 0, sizes, self._entry(at, index)
        loads = [
            (shapes.hold(point, at)[0][index], share * sizes)
            for at, index, sizes in _totals(uneven)
            for point, share in wall_entries(state.model, at, index)
        ]
        yield from diffusion(shapes, self.elements, state.layout, loads)

    def _entry(self, at: Point, index: int) -> Array:
        """The terms in θ² of a unit fx, fy or torque, by its `index`, at a point."""
        shapes, matrix = self.shapes, np.zeros_like(self._twist)
        for point, share in wall_entries(self.state.model, at, index):
            rows, arm = shapes.hold(point, at)
            turn = rows[2] @ shapes.in_plane
            in_arm = np.append(arm, 0)[index] * np.outer(turn, turn)
            matrix += share * (shapes.frame_terms(rows[index]) + in_arm)
        return matrix * (1 - self._twist)

    def _point_forces(self) -> Iterator[tuple[Point | None, Array]]:
        """The point, and qx, qy and the torque at the Gauss points, of each load and reaction."""
        state = self.state
        points = [(a.z, a.at, a.sizes[IN_PLANE]) for a in state.layout.point_actions]
        points += [
            (own.support.z, own.support.at, np.array([own.fx, own.fy, 0.0]))
            for own in state.result.reactions
            if isinstance(own.support, Support) and not own.support.diaphragm
        ]
        for z, at, force in points:
            yield from self._on_bearing(z, 0.0, at, np.array([force, force]))

    def _on_bearing(
        self, z: float, width: float, at: Point | None, forces: Array
    ) -> Iterator[tuple[Point, Array]]:
        """The same for a short load, whose `forces` are its sizes at both ends times its width.
        A diaphragm under its middle takes it all."""
        length = self.state.member.length
        if at is None or (np.abs(self._stiffened - z) < 1e-6 * length).any():
            return
        spread = self._spread(at, forces.mean(axis=0)[:2])
        # A flange that ends there spreads it over a quarter of the length.
        half = math.hypot(width, np.clip(2 * min(z, length - z), spread / 2, spread)) / 2
        start, end = max(z - half, 0), min(z + half, length)
        yield at, self.elements.spread(start, end, forces / (end - start))

    def _spread(self, at: Point, force: Array) -> float:
        model, size = self.state.model, np.hypot(*force)
        key = at, as_point(np.round(force / (size or 1), 9))
        if key not in self._spreads:
            entered = wall_entries(model, at, int(np.abs(force).argmax())) if size else ()
            spread = flange_spread(self.shapes, entered[0].point, force) if entered else 0.0
            self._spreads[key] = max(spread, _POINT * model.size)
        return self._spreads[key]

    def _line_reactions(self) -> Iterator[tuple[Point | None, Array]]:
        """What the shear forces and the torque lose along the member, beyond the loads, shared
        among the line supports as a rigid section would share it."""
        lines, z = self.state.layout.line_restraints, self.elements.z
        if not lines:
            return
        loads = np.zeros((*z.shape, RIGID))
        for action in self.state.layout.line_actions:
            sizes = action.sizes_at(z)[..., IN_PLANE] @ self._rigid_rows(action.at)
            loads += sizes * ((z > action.start) & (z < action.end))[..., None]
        step = 1e-5 * self.elements.lengths[:, None]
        rates = (self.state.forces_at(z + step) - self.state.forces_at(z - step)) / 2
        rates = np.dstack([rates[..., 4:6], rates[..., 6:].sum(axis=-1)]) / step[..., None]
        scale = np.array([1, 1, 1 / self.state.model.size])
        indices = [IN_PLANE.index(line.freedom) for line in lines]
        rows = np.array([self._rigid_rows(line.at)[i] for line, i in zip(lines, indices)]) * scale
        roots = np.sqrt([self.restraints.line_stiffness(line) for line in lines])
        under = np.dstack([(z > line.start) & (z < line.end) for line in lines]) * roots
        sharing = np.linalg.pinv(rows.T * under[..., None, :], rcond=1e-9)
        reactions = under * (sharing @ (-(rates + loads) * scale)[..., None])[..., 0]
        for line, index, reaction in zip(lines, indices, np.moveaxis(reactions, -1, 0)):
            yield line.at, reaction[..., None] * np.eye(RIGID)[index]

    def _rigid_rows(self, at: Point | None) -> Array:
        return freedom_rows(self.state.model, at, on_wall=False)[np.ix_(IN_PLANE, IN_PLANE)]


def _totals(forces: list[tuple[Point | None, Array]]) -> Iterator[tuple[Point, int, Array]]:
    """The point, the index of fx, fy or the torque, and the sum of all that act so."""
    totals: dict[Point, Array] = {}
    for at, sizes in forces:
        if at is not None:
            totals[at] = totals.get(at, 0) + sizes
    for at, sizes in totals.items():
        for index in np.flatnonzero(sizes.any(axis=(0, 1))).tolist():
            yield at, index, sizes[..., index]
