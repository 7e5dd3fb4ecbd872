"""A clean outline in a frame of its own, and what its corners are like."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ...basics import Array, Immutable, cross, left_of
from ..model import AreaMoments
from .cleaning import following_points
from .segments import angle_between, distance_out, dot, nearest_on, norm, ring_edges, rolled

# A corner that turns by less is taken for a point of a curve.
SHARP_TURN = math.radians(25.5)
_ROUND = 1e-3  # of the radius
_EVEN = 0.01  # of the thickness
_COARSEST_RISE = 2.2e-3  # of the radius, for chords of 7.5°
_SYMMETRIC = 1e-8  # of the size


class Polygon(Immutable):
    """The rings, centred on the centroid and scaled to a diameter of one.

    The axes and the order of the points follow from the shape alone, so that the mesh, and with
    it every result, is the same however the outline was placed or numbered. Edge i runs from
    point i to point `following[i]` and has the material on its left.
    """

    points: Array
    following: Array
    ring: Array
    centroid: Array
    scale: float
    axes: Array

    def __init__(self, rings: list[Array]) -> None:
        centroid = area_moments(np.concatenate([ring_edges(ring) for ring in rings])).centroid
        rings = [ring - centroid for ring in rings]
        scale = 2 * float(norm(rings[0]).max())
        start, end = ring_edges(rings[0] / scale).transpose(1, 0, 2)
        # The weights are arbitrary: they make a tie unlikely unless the edges are alike.
        merit = norm(end - start) + 0.37 * norm(start) + 0.23 * cross(start, end)
        first = int((merit + 0.11 * rolled(merit, 1)).argmax())
        along = (end - start)[first] / norm(end - start)[first]
        axes = np.array([along, left_of(along)])
        outer, *holes = (ring @ axes.T / scale for ring in rings)
        slant = np.array([math.cos(1), math.sin(1)])
        holes = [rolled(hole, -int((hole @ slant).argmax())) for hole in holes]
        rings = [rolled(outer, -first), *sorted(holes, key=lambda hole: hole[0] @ slant)]
        self._set(
            points=np.concatenate(rings),
            following=following_points(rings),
            ring=np.repeat(np.arange(len(rings)), [len(ring) for ring in rings]),
            centroid=centroid,
            scale=scale,
            axes=axes,
        )

    def to_input(self, points: Array) -> Array:
        return self.centroid + self.scale * points @ self.axes

    def from_input(self, points: Array) -> Array:
        return (points - self.centroid) @ self.axes.T / self.scale

    @property
    def holes(self) -> int:
        return int(self.ring[-1])

    @cached_property
    def preceding(self) -> Array:
        return np.argsort(self.following)

    @cached_property
    def edges(self) -> Array:
        return np.stack([self.points, self.points[self.following]], axis=1)

    @cached_property
    def lengths(self) -> Array:
        return norm(self.edges[:, 1] - self.points)

    @cached_property
    def tangents(self) -> Array:
        return (self.edges[:, 1] - self.points) / self.lengths[:, None]

    @cached_property
    def moments(self) -> AreaMoments:
        return area_moments(self.edges)

    @property
    def mean_thickness(self) -> float:
        return 2 * self.moments.area / float(self.lengths.sum())

    @cached_property
    def turns(self) -> Array:
        """The angle by which the outline turns at each point: negative at an inner corner."""
        return angle_between(self.tangents[self.preceding], self.tangents)

    @cached_property
    def is_sharp(self) -> Array:
        return np.abs(self.turns) > SHARP_TURN

    @cached_property
    def is_sharp_inner(self) -> Array:
        return self.turns < -SHARP_TURN

    @cached_property
    def shorter_edge(self) -> Array:
        return np.minimum(self.lengths, self.lengths[self.preceding])

    @cached_property
    def chord_angles(self) -> Array:
        """The angle of the arc that each edge stands for: zero for a flat face."""
        turns = np.where(self.is_sharp, 0, self.turns)
        curved = (turns * turns[self.following] > 0) | (turns * turns[self.preceding] > 0)
        gentle = np.abs(turns) * curved
        at_start = gentle * (self.lengths < 2.9 * self.lengths[self.preceding])
        at_end = gentle[self.following] * (self.lengths < 2.9 * self.lengths[self.following])
        return np.maximum(at_start, at_end)

    @cached_property
    def thickness(self) -> Array:
        """At each point, the shortest way through the material, at right angles to either edge
        or midway between those directions; but no more than three times the shorter edge."""
        after, before = left_of(self.tangents), left_of(self.tangents[self.preceding])
        middle = (after + before) / np.maximum(norm(after + before), 1e-300)[:, None]
        straight, inner = np.flatnonzero(self.turns < SHARP_TURN), self.is_sharp_inner
        point = np.concatenate([straight, *[np.flatnonzero(inner)] * 2])
        directions = np.concatenate([middle[straight], after[inner], before[inner]])
        thickness = 3 * self.shorter_edge
        found = distance_out(self.edges, self.points[point], directions, thickness[point])
        np.minimum.at(thickness, point, found)
        return thickness

    @cached_property
    def corner_radii(self) -> Array:
        """Within this distance of a point, the shear stress is that at this distance.

        Along a chord of an arc, the polygon's stress ripples about the arc's as a power of
        2·sin(πs), and so equals it a sixth of the way along.
        """
        radii = np.minimum(self.thickness / 10, self.shorter_edge / 6)
        return np.where(self.turns < SHARP_TURN, radii, 0)

    @cached_property
    def is_round(self) -> bool:
        """Whether the rings are concentric circles, which warp only through being chords."""
        if self.is_sharp.any():
            return False
        rings = self.ring[:, None] == np.arange(self.holes + 1)
        terms = np.column_stack([2 * self.points, rings])
        fit = np.linalg.lstsq(terms, dot(self.points, self.points), rcond=None)[0]
        radii = norm(self.points - fit[:2])
        # Chords that keep an arc's area have their ends on it and their other points outside.
        rises = np.minimum(self.lengths * self.chord_angles / 8, _COARSEST_RISE * radii)
        allowed = np.minimum(_ROUND * radii, _EVEN * self.mean_thickness) + rises
        return all(np.ptp(radii[ring]) < allowed[ring].max() for ring in rings.T)

    @cached_property
    def chord_error(self) -> float:
        """An estimate of the share of J by which chords that keep a curve's area miss it.

        They are longer than the curve by θ²/24, which a thin wall feels twice, and they make its
        thickness ripple: by a variance of 4/45 of the rise squared, felt thrice on each face.
        """
        thickness = np.maximum(self.thickness, self.thickness[self.following])
        angles, slenderness = self.chord_angles, self.lengths / thickness
        errors = angles**2 / 12 * slenderness.clip(0, 1) + 8 / 15 * (slenderness * angles / 8) ** 2
        return float(self.lengths @ errors / self.lengths.sum())

    def nearest_edge(self, point: Array) -> tuple[int, Array]:
        """The edge that is nearest to a point, and the nearest point on it."""
        feet = nearest_on(self.points, self.edges[:, 1], point)
        edge = int(norm(feet - point).argmin())
        return edge, feet[edge]

    def on_axes_of_symmetry(self, point: Array) -> Array:
        """A point that shares the section's symmetry, rid of what the mesh has added to it."""
        from scipy.spatial import cKDTree  # Slow to load, and area moments do without.

        tree = cKDTree(self.points)
        normals = np.linalg.eigh(self.moments.inertia)[1].T
        for mapping in (-np.eye(2), *(np.eye(2) - 2 * np.outer(n, n) for n in normals)):
            image = mapping @ point
            if norm(image - point) < 1e-3:
                gaps = tree.query(self.points @ mapping, distance_upper_bound=_SYMMETRIC)[0]
                if np.isfinite(gaps).all():
                    point = (point + image) / 2
        return point


def area_moments(edges: Array) -> AreaMoments:
    """By Green's theorem, for edges that have the material on their left."""
    origin = edges[0, 0]
    start, end = (edges - origin).transpose(1, 0, 2)
    fans = cross(start, end) / 2
    area = float(fans.sum())
    offset = fans @ (start + end) / (3 * area)
    start, end = start - offset, end - offset
    fans = cross(start, end) / 2
    inertia = sum((arms.T * fans) @ arms for arms in (start, end, start + end)) / 12
    return AreaMoments(area, origin + offset, np.asarray(inertia))
