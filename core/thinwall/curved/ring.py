"""A section revolved about an axis in its own plane, and its division into strips."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..basics import Array, connected_parts, cross, left_of, ranks
from ..errors import at_most
from ..phrases import phrase
from ..section.model import SectionModel
from ..section.plastic import plastic_modulus
from ..section.strips import Strips, divide
from ..section.walls import Walls, between

MAX_STRIPS = 5_000
_STRIPS = phrase("strips in a curved beam's section")


@dataclass(frozen=True, eq=False)
class Ring:
    """`outward` is the unit vector from the centre of curvature to `centroid`, `radius` away."""

    centroid: Array
    outward: Array
    radius: float
    twist_held: bool

    def height(self, points: Array) -> Array:
        """The radius of points, less that of the centroid."""
        return (points - self.centroid) @ self.outward

    def lateral(self, points: Array) -> Array:
        """Their distance from the centroid along the axis: x, where `outward` is y."""
        return left_of(points - self.centroid) @ self.outward

    def straight_inertia(self, model: SectionModel) -> float:
        """The second moment of the straight beam that is held in the same way."""
        inertia = model.moments.inertia
        if self.twist_held:
            return float(self.outward @ inertia @ self.outward)
        return float(1 / (self.outward @ np.linalg.solve(inertia, self.outward)))

    def straight_plastic_modulus(self, model: SectionModel) -> float:
        """Likewise. A free beam tilts its neutral axis until the lateral moment is gone."""

        def modulus(tilt: float) -> float:
            direction = math.cos(tilt) * self.outward + math.sin(tilt) * left_of(self.outward)
            about_axis = plastic_modulus(*model.region, model.moments.centroid, direction)
            return about_axis / math.cos(tilt)

        if self.twist_held:
            return modulus(0.0)
        from scipy.optimize import minimize_scalar

        limit = math.pi / 2 - 1e-6
        best = minimize_scalar(
            modulus, bounds=(-limit, limit), method="bounded", options={"xatol": 1e-9}
        )
        return min(float(best.fun), modulus(0.0))


@dataclass(frozen=True)
class Fineness:
    """Strip widths as shares of √(r·t), the length over which a wall's curling dies away.

    They are `edge` at the ends of a wall, and grow by `growth` a strip up to `middle`. Past
    `budget` strips in all, the middles stay wider. Bends are chords of `turn` degrees.
    """

    edge: float
    middle: float
    growth: float
    budget: int
    turn: float
    across_wall: int


def ring_strips(walls: Walls, ring: Ring, fineness: Fineness) -> Strips:
    size = float(np.ptp(walls.nodes[walls.ends.ravel()], axis=0).max())
    kept = _folds_and_haunches(walls)
    at_most(len(kept), MAX_STRIPS, phrase("corners in a curved beam's section"))
    width = max(
        min(fineness.middle * float(_decay_lengths(walls, ring).min()), size / 16),
        float(walls.lengths.sum()) / fineness.budget,
    )
    even = divide(walls, width, turn=math.radians(fineness.turn), kept=kept, quadratic=True)
    at_most(len(even.ends), MAX_STRIPS, _STRIPS)
    strips = _graded(_without_slivers(even, 1e-4 * size), ring, fineness)
    at_most(len(strips.ends), MAX_STRIPS, _STRIPS)
    return strips


def rolling_field(strips: Strips) -> tuple[Array, float]:
    """The nodes' movements in a unit turn about the walls' centroid, and ∫t·|movement|² ds.

    A section's twist is its movement's share in this field, and the torque that holds the twist
    is spread over the walls in proportion to it.
    """
    areas = strips.thickness.mean(axis=1) * strips.lengths
    middles = strips.starts + strips.spans / 2
    centre = areas @ middles / areas.sum()
    squares = ((middles - centre) ** 2).sum(axis=1) + strips.lengths**2 / 12
    return left_of(strips.nodes - centre), float(areas @ squares)


def _decay_lengths(walls: Walls, ring: Ring) -> Array:
    radii = ring.radius + ring.height(walls.nodes[walls.ends]).min(axis=1)
    # A wall close to the axis feels the hoop strain's 1/r sooner than it curls.
    return np.minimum(np.sqrt(radii * walls.thickness.mean(axis=1)), radii)


def _folds_and_haunches(walls: Walls) -> Array:
    """Nodes that redrawing must keep: even a slight fold stiffens a thin wall."""
    nodes = np.flatnonzero(walls.degree == 2)
    a, b = walls.meeting_ends(nodes)
    reach = np.minimum(walls.lengths[a // 2], walls.lengths[b // 2])
    thickness = walls.thickness.ravel()
    fold = np.abs(cross(walls.tangents[a // 2], walls.tangents[b // 2]))
    haunch = np.abs(sum((thickness[k ^ 1] - thickness[k]) / walls.lengths[k // 2] for k in (a, b)))
    return nodes[(fold * reach > 0.25 * thickness[a]) | (haunch * reach > 0.02 * thickness[a])]


def _without_slivers(strips: Strips, least: float) -> Strips:
    """A strip narrower than `least` is so stiff that rounding would pin its nodes: join them."""
    sliver = strips.lengths < least
    joined = connected_parts(len(strips.nodes), strips.ends[sliver])
    remaining, number = np.unique(joined, return_inverse=True)
    return replace(
        strips,
        nodes=strips.nodes[remaining],
        ends=number[strips.ends[~sliver]],
        thickness=strips.thickness[~sliver],
        shear_thickness=strips.shear_thickness[~sliver],
        lumped_areas=np.bincount(number, strips.lumped_areas),
        plate=np.unique(strips.plate[~sliver], return_inverse=True)[1],
    )


def _graded(strips: Strips, ring: Ring, fineness: Fineness) -> Strips:
    """The strips, cut finer towards the ends of each wall."""
    wall, growth = strips.plate, fineness.growth
    first = np.flatnonzero(np.diff(wall, prepend=-1))
    length = np.add.reduceat(strips.lengths, first)[wall]
    start = np.cumsum(strips.lengths) - strips.lengths
    start = start - start[first][wall]
    decay = np.minimum.reduceat(_decay_lengths(strips, ring), first)[wall]
    # A wall far shorter than the decay length carries too little transverse bending to matter.
    size = np.ptp(strips.nodes, axis=0).max()
    by_wall = np.maximum(length, np.minimum(decay, size) / 2) / fineness.across_wall
    edge = np.minimum(fineness.edge * decay, by_wall)

    def count_to(distance: Array) -> Array:
        """How many strips of the wanted width fit between a wall's start and `distance`."""
        near = np.log1p(growth * np.minimum(distance, length - distance).clip(0) / edge) / growth
        return np.where(distance <= length / 2, near, whole - near)

    whole = 2 * np.log1p(growth * length / 2 / edge) / growth
    low, high = count_to(start), count_to(start + strips.lengths)
    pieces = np.ceil(high - low - 0.2).clip(1).astype(int)
    owner, rank = ranks(pieces)
    count = low[owner] + (high - low)[owner] * rank / pieces[owner]
    near = edge[owner] * np.expm1(growth * np.minimum(count, whole[owner] - count)) / growth
    distance = np.where(count <= whole[owner] / 2, near, length[owner] - near)

    inner, last = rank > 0, rank == pieces[owner] - 1
    begin = np.where(inner, (distance - start[owner]) / strips.lengths[owner], 0)
    finish = np.where(last, 1, np.roll(begin, -1))
    added = strips.points(owner[inner], begin[inner])
    node = strips.ends[owner, 0]
    node[inner] = len(strips.nodes) + np.arange(len(added))
    thickness = np.column_stack([between(strips.thickness[owner], at) for at in (begin, finish)])
    return replace(
        strips,
        nodes=np.concatenate([strips.nodes, added]),
        ends=np.column_stack([node, np.where(last, strips.ends[owner, 1], np.roll(node, -1))]),
        thickness=thickness,
        shear_thickness=thickness,
        lumped_areas=np.append(strips.lumped_areas, np.zeros(len(added))),
        plate=wall[owner],
    )
