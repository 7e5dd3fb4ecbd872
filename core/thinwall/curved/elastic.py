"""The elastic shell of revolution under a moment about its axis.

Every section deforms alike. With y and x a point's height and lateral distance from the centroid
and r = R + y, the hoop strain is (R·(ε + κ·y + κ′·x) + u)/r, where u is the radial part of the
section's distortion. ε and κ′ stand for its radial shift and its twist: kept apart from u, they
cost no digits however large R is.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..basics import Array, gauss
from ..errors import refusal
from ..section.strips import integral
from ..section.walls import Walls, between
from .ring import Fineness, Ring, ring_strips, rolling_field
from .state import State

FINENESS = Fineness(edge=0.04, middle=0.15, growth=0.2, budget=800, turn=3, across_wall=32)


class ElasticState(State):
    """For E = 1. `curvature` is κ, the change of angle per length of the centroid's arc, and
    `lateral_moment` is ∫σ·x dA, which only a held twist leaves."""

    nu: float
    curvature: float
    lateral_moment: float
    _freedoms: Array

    def __init__(self, walls: Walls, ring: Ring, nu: float, fineness: Fineness = FINENESS) -> None:
        self._set(ring=ring, strips=ring_strips(walls, ring, fineness), nu=nu)
        strips, count = self.strips, self.strips.freedoms
        strains, weights = self._energy()
        stiffness = integral(strains, weights, strains)
        # Nothing moves along the member, and the first node takes up the rigid motions.
        nodal = np.arange(4, 4 * len(strips.nodes))
        free = np.append(nodal[nodal % 4 != 2], np.arange(nodal[-1] + 2, count, 2))

        # Condense the distortion onto ε, κ, κ′ and the multiplier that holds the twist.
        coupling = np.column_stack([stiffness[:count, count:].toarray(), self._twist()])[free]
        inner = stiffness[free][:, free].tocsc()
        response = splu(inner, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0).solve(coupling)
        outer = np.zeros((4, 4))
        outer[:3, :3] = stiffness[count:, count:].toarray()
        outer[2, 3] = outer[3, 2] = 1
        scale = np.sqrt(np.append(outer.diagonal()[:3], 1 / outer[2, 2]))
        outer = (outer - coupling.T @ response) / np.outer(scale, scale)
        used = 3 + ring.twist_held
        beam = np.zeros(4)
        beam[:used] = np.linalg.solve(outer[:used, :used], np.eye(used)[1] / scale[1])
        beam /= scale

        freedoms = np.append(np.zeros(count), beam[:3])
        freedoms[free] = -response @ beam
        # The strain energy is a sum of squares, so it shows what rounding did to the equations.
        if not abs(weights @ (strains @ freedoms) ** 2 - beam[1]) < 2e-3 * beam[1]:
            raise refusal(
                "walls-too-unequal",
                "the elastic solution is lost in rounding: the section's walls differ too much "
                "in size",
            )
        self._set(_freedoms=freedoms, curvature=float(beam[1]), lateral_moment=-float(beam[3]))

    def stresses(self, strip: Array, position: Array, side: Array) -> tuple[Array, Array]:
        hoop, transverse = (m @ self._freedoms for m in self._strains(strip, position, side)[:2])
        nu = self.nu
        return (hoop + nu * transverse) / (1 - nu**2), (transverse + nu * hoop) / (1 - nu**2)

    def movements(self, strip: Array, position: Array) -> tuple[Array, Array]:
        shapes = self.strips.shapes(strip, position)
        v, w, turn = (m @ self._freedoms[:-3] for m in (shapes.v, shapes.w, shapes.dw))
        tangents, normals = self.strips.tangents[strip], self.strips.normals[strip]
        return v[:, None] * tangents + w[:, None] * normals, turn

    def _strains(self, strip: Array, position: Array, side: Array) -> tuple[Any, Any, Array]:
        """Matrices from the freedoms to the hoop and the transverse strain, and r/R."""
        strips, ring, times = self.strips, self.ring, sparse.diags
        shapes = strips.shapes(strip, position)
        offset = side * between(strips.thickness[strip], position) / 2
        points = strips.points(strip, position) + offset[:, None] * strips.normals[strip]
        along = times(strips.tangents[strip] @ ring.outward)
        across = times(strips.normals[strip] @ ring.outward)
        radial = along @ (shapes.v - times(offset) @ shapes.dw) + across @ shapes.w
        hoop, relative_radius = self._hoop_strain(points, radial)
        transverse = shapes.dv - times(offset) @ shapes.ddw
        return (
            hoop,
            sparse.hstack([transverse, sparse.csr_matrix((len(strip), 3))]),
            relative_radius,
        )

    def _hoop_strain(self, points: Array, radial: Any) -> tuple[Any, Array]:
        ring = self.ring
        height = ring.height(points)
        plane = np.column_stack([np.ones(len(points)), height, ring.lateral(points)])
        relative_radius = 1 + height / ring.radius
        strain = sparse.hstack([radial / ring.radius, sparse.csr_matrix(plane)], format="csr")
        return sparse.diags(1 / relative_radius) @ strain, relative_radius

    def _energy(self) -> tuple[Any, Array]:
        """Strains whose weighted squares are twice the energy per length of the centroid's arc."""
        strips, nu = self.strips, self.nu
        strip, position, length = (np.repeat(values, 3) for values in strips.gauss_points)
        depth, share = (np.tile(values, len(strip) // 3) for values in gauss(3))
        hoop, transverse, relative_radius = self._strains(strip, position, 2 * depth - 1)
        volume = length * share * between(strips.thickness[strip], position) * relative_radius

        radial = sparse.kron(sparse.identity(len(strips.nodes)), [[*self.ring.outward, 0, 0]])
        radial = radial.tocsr()
        radial.resize(len(strips.nodes), strips.freedoms)
        lumps, relative_radius = self._hoop_strain(strips.nodes, radial)
        return (
            sparse.vstack([hoop, transverse + nu * hoop, lumps], format="csr"),
            np.concatenate([volume, volume / (1 - nu**2), strips.lumped_areas * relative_radius]),
        )

    def _twist(self) -> Array:
        """The row that gives the distortion's twist over R, which κ′ cancels when it is held."""
        strips = self.strips
        strip, position, length = strips.gauss_points
        nodal, polar = rolling_field(strips)
        start, end = nodal[strips.ends[strip].T]
        area = length * strips.thickness.mean(axis=1)[strip]
        force = area[:, None] * (start + position[:, None] * (end - start))
        shapes = strips.shapes(strip, position)
        along = shapes.v.T @ (force * strips.tangents[strip]).sum(axis=1)
        across = shapes.w.T @ (force * strips.normals[strip]).sum(axis=1)
        return (along + across) / (polar * self.ring.radius)
