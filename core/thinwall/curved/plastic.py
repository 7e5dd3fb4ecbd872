"""A lower bound on the limit moment of a shell of revolution, by the static theorem.

A wall is two layers, each within Tresca's hexagon. Without transverse membrane force that is the
linearised yield curve of Massonnet and Save (fig. 4): |m| ≤ 1 and |m| ≤ 2(1 − |n|).

The hexagon is the set (hoop, transverse) = (a + c, b + c)·fy/2 with |a|, |b|, |c| ≤ 1, so yield
only bounds the unknowns. In a strip, a, b and c times r/R are cubic Bézier curves, which stay
within the bounds of their control values. The hoop stress is linear, and equilibrium then holds
at every point. So the bound is a true one on any mesh.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from scipy import sparse

from ..basics import Array, cross, gauss
from ..section.strips import Strips
from ..section.walls import Walls
from .linear_program import maximise
from .ring import Fineness, Ring, ring_strips, rolling_field
from .state import State

FINENESS = Fineness(edge=0.25, middle=0.5, growth=0.3, budget=160, turn=7.5, across_wall=4)
_CONTROLS = np.linspace(0, 1, 4)


class Statics:
    """The unknowns, their equations of equilibrium and the moment that they carry, for fy = 1.

    `hoop` (at a strip's two ends) and `transverse` (its four control values, times r/R) are
    matrices from the unknowns to each layer's stress. The nodes' equations come last.
    """

    def __init__(self, strips: Strips, ring: Ring) -> None:
        self.strips, self.ring = strips, ring
        self.owner, self.sides = _layers(strips, ring)
        layers = len(self.owner)
        self.lumped = np.flatnonzero(strips.lumped_areas)
        count = len(strips.ends)
        unknowns = sparse.identity(
            12 * layers + len(self.lumped) + count * ring.twist_held, format="csr"
        )
        a, b, c = (
            [unknowns[k * layers : (k + 1) * layers] / 2 for k in range(first, first + 4)]
            for first in (0, 4, 8)
        )
        self.lumped_forces = _times(
            strips.lumped_areas[self.lumped], unknowns[12 * layers :][: len(self.lumped)]
        )
        # The lateral moment of a held twist, in a unit that no stress field reaches. Each strip
        # has a copy: one unknown in every equation would fill the solver's matrix.
        area = strips.lengths @ strips.thickness[:, 0] + strips.lumped_areas.sum()
        reach = np.abs(ring.lateral(strips.nodes)).max() + strips.thickness.max()
        self.lateral_moment = unknowns[-count:] * (area * reach * ring.twist_held)

        ends = 1 + ring.height(strips.nodes[strips.ends[self.owner]]) / ring.radius
        radii = [ends[:, 0] + at * (ends[:, 1] - ends[:, 0]) for at in _CONTROLS]
        self.hoop = start, end = a[0] + c[0], a[3] + c[3]
        self.transverse = [_times(radii[k], b[k] + c[k]) for k in range(4)]
        mixed = _times(radii[3], start) + _times(radii[0], end)
        linear_hoop = [
            _times(3 * radii[1], a[1] + c[1]) - _times(radii[0], start) - mixed,
            _times(3 * radii[2], a[2] + c[2]) - _times(radii[3], end) - mixed,
        ]

        thickness = strips.thickness[self.owner, 0]
        self.depths = thickness * (self.sides[:, 1] - self.sides[:, 0]) / 2
        self.offsets = thickness * self.sides.mean(axis=1) / 2
        self.moment = self._resultant(ring.height).toarray().ravel()
        whole = [self._resultant(lambda points: np.ones(points.shape[:-1]))]
        whole.append(self._resultant(ring.lateral) - self.lateral_moment[0])
        if ring.twist_held:
            whole.append(self.lateral_moment[1:] - self.lateral_moment[:-1])
        self.equations = sparse.vstack([*whole, *linear_hoop, *self._walls()], format="csr")
        self.equations.eliminate_zeros()

    def _resultant(self, arm: Any) -> Any:
        """∫σ·arm dA of the hoop stresses, for an arm that is linear in the point."""
        strips, owner = self.strips, self.owner
        offsets = self.offsets[:, None] * strips.normals[owner]
        arms = arm(strips.nodes[strips.ends[owner]] + offsets[:, None])
        weights = (self.depths * strips.lengths[owner])[:, None] * (arms @ [[2, 1], [1, 2]]) / 6
        total = sum(sparse.csr_matrix(weights[None, :, k]) @ self.hoop[k] for k in (0, 1))
        return total + sparse.csr_matrix(arm(strips.nodes[self.lumped])[None]) @ self.lumped_forces

    def _walls(self) -> list[Any]:
        """Equilibrium within the strips and at the nodes, per length of the centroid's arc."""
        strips, ring = self.strips, self.ring
        width, tangents, normals = strips.lengths, strips.tangents, strips.normals
        to_force = _gather(self.owner, len(width), self.depths)
        to_moment = _gather(self.owner, len(width), self.depths * self.offsets)
        n, m = ([to @ stress for stress in self.transverse] for to in (to_force, to_moment))
        slope = tangents @ ring.outward / ring.radius
        hoop_shear = [_times(slope, to_moment @ stress) for stress in self.hoop]
        rolling, polar = rolling_field(strips)

        def load(direction: Array, end: int) -> Any:
            """The hoop force's pull towards the axis, less the forces that hold the twist."""
            pull = _times(direction @ ring.outward, to_force @ self.hoop[end])
            holding = (direction * rolling[strips.ends[:, end]]).sum(axis=1) / polar
            holding = _times(holding * strips.thickness[:, 0], self.lateral_moment)
            return (pull - holding) / ring.radius

        start, end = load(tangents, 0), load(tangents, 1)
        rows = [
            _times(3 / width, n[k + 1] - n[k]) - pull
            for k, pull in enumerate((start, (start + end) / 2, end))
        ]
        shear_change = _times(1 / width, hoop_shear[1] - hoop_shear[0])
        rows += [
            _times(6 / width**2, m[k] - 2 * m[k + 1] + m[k + 2]) - load(normals, k) - shear_change
            for k in (0, 1)
        ]

        count = len(strips.nodes)
        pull = _gather(self.lumped, count, np.ones(len(self.lumped))) @ self.lumped_forces
        nodal = [pull * (share / ring.radius) for share in (*ring.outward, 0.0)]
        for k, sign in ((0, -1.0), (1, 1.0)):
            to_node = _gather(strips.ends[:, k], count, np.full(len(width), sign))
            shear = _times(3 / width, m[2 * k + 1] - m[2 * k]) - hoop_shear[k]
            for axis in (0, 1):
                force = _times(tangents[:, axis], n[3 * k]) + _times(normals[:, axis], shear)
                nodal[axis] = nodal[axis] + to_node @ force
            nodal[2] = nodal[2] - to_node @ m[3 * k]
        # The equations of the whole section replace the first node's, which fade as 1/R.
        return rows + [equations[1:] for equations in nodal]


class PlasticState(State):
    """`modulus` is the limit moment over fy. The movements are the collapse mechanism's, for a
    unit change of curvature."""

    modulus: float
    _owner: Array
    _sides: Array
    _hoop: Array
    _transverse: Array
    _mechanism: Array

    def __init__(self, walls: Walls, ring: Ring, fineness: Fineness = FINENESS) -> None:
        strips = stepped(ring_strips(walls, ring, fineness))
        statics = Statics(strips, ring)
        unknowns, multipliers = maximise(statics.moment, statics.equations)
        modulus = float(statics.moment @ unknowns)
        nodal = -multipliers[-3 * (len(strips.nodes) - 1) :].reshape(3, -1)
        self._set(
            ring=ring,
            strips=strips,
            modulus=modulus,
            _owner=statics.owner,
            _sides=statics.sides,
            _hoop=np.column_stack([m @ unknowns for m in statics.hoop]) / modulus,
            _transverse=np.column_stack([m @ unknowns for m in statics.transverse]) / modulus,
            _mechanism=np.vstack([np.zeros(2), nodal[:2].T]),
        )

    def stresses(self, strip: Array, position: Array, side: Array) -> tuple[Array, Array]:
        """On the midline, the mean of the layers that meet there."""
        s, t = position, 1 - position
        bezier = np.column_stack([t**3, 3 * s * t**2, 3 * s**2 * t, s**3])
        radius = 1 + self.ring.height(self.strips.points(strip, position)) / self.ring.radius
        keys = 4 * self._owner + self._sides[:, 0]
        hoop, transverse = np.zeros((2, len(strip)))
        for nudge in (-1e-6, 1e-6):
            layer = np.searchsorted(keys, 4 * strip + (side + nudge).clip(-1, 1), "right") - 1
            hoop += (t * self._hoop[layer, 0] + s * self._hoop[layer, 1]) / 2
            transverse += (bezier * self._transverse[layer]).sum(axis=1) / radius / 2
        return hoop, transverse

    def movements(self, strip: Array, position: Array) -> tuple[Array, Array]:
        strips = self.strips
        start, end = self._mechanism[strips.ends.T]
        chord_turn = cross(strips.tangents, end - start) / strips.lengths
        # One turn for each node keeps the faces together at a hinge.
        turn = np.bincount(strips.ends.ravel(), np.repeat(chord_turn, 2)) / strips.degree
        first, second = turn[strips.ends[strip].T]
        moved = start[strip] + position[:, None] * (end - start)[strip]
        return moved, first + position * (second - first)


def stepped(strips: Strips) -> Strips:
    """Each strip at its mean thickness."""
    return replace(strips, thickness=strips.thickness.mean(axis=1, keepdims=True).repeat(2, axis=1))


def _layers(strips: Strips, ring: Ring) -> tuple[Array, Array]:
    """Each layer's strip, and the two sides that it lies between.

    A wall that holds the straight beam's neutral axis within its thickness, as a tee's flange
    often does, is also cut there. Two halves alone would never reach the plastic modulus.
    """
    rise = strips.normals @ ring.outward * strips.thickness[:, 0] / 2
    position, share = gauss(16)
    start, end = ring.height(strips.nodes[strips.ends.T])
    along = start[:, None] + np.outer(end - start, position)
    heights = along[:, :, None] + np.outer(rise, np.linspace(-1, 1, 65)[1::2])[:, None]
    areas = np.outer(strips.lengths * strips.thickness[:, 0], np.repeat(share / 32, 32))
    heights = np.append(heights, ring.height(strips.nodes))
    order = np.argsort(heights)
    below = np.cumsum(np.append(areas, strips.lumped_areas)[order])
    gap = heights[order[np.searchsorted(below, below[-1] / 2)]] - (start + end) / 2
    inside = (np.abs(gap) > 0.05 * np.abs(rise)) & (np.abs(gap) < 0.95 * np.abs(rise))
    cut = np.flatnonzero(inside & (np.abs(end - start) < 2 * np.abs(rise)))

    count = len(strips.ends)
    owner = np.concatenate([np.arange(count), np.arange(count), cut])
    low = np.concatenate([np.full(count, -1.0), np.zeros(count), gap[cut] / rise[cut]])
    order = np.lexsort([low, owner])
    owner, low = owner[order], low[order]
    high = np.roll(low, -1)
    return owner, np.column_stack([low, np.where(high == -1, 1, high)])


def _times(factors: Array, matrix: Any) -> Any:
    """Each row of a sparse matrix times its factor."""
    scaled = matrix.tocsr(copy=True)
    scaled.data *= np.repeat(factors, np.diff(scaled.indptr))
    return scaled


def _gather(targets: Array, count: int, weights: Array) -> Any:
    """The matrix that adds each weighted item to its target."""
    return sparse.csr_matrix((weights, (targets, np.arange(len(targets)))), (count, len(targets)))
