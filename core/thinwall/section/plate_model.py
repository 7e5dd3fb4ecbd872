"""The section model of a network of plates."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..basics import Array, Point, cross, gauss
from .midline import (
    Midline,
    at_gauss_points,
    compliances,
    gauss_lengths,
    solve_midline,
    twisting_thickness,
    unit_flows,
)
from .model import Samples, SectionModel, Torsion
from .plate_skin import PlateSkin, face_points, mitres, plate_skin
from .walls import Walls, between

_PIECES_ACROSS_SECTION = 16
_CLOSER = np.linspace(-1, 1, 129)  # in pieces
NEARLY_FLAT = 0.15  # of `own_thickness_share`


class PlateModel(SectionModel):
    walls: Walls

    def __init__(self, walls: Walls) -> None:
        self._set(walls=walls)

    @cached_property
    def midline(self) -> Midline:
        return solve_midline(self.walls)

    @cached_property
    def flows(self) -> Array:
        return unit_flows(self.walls, self.midline)

    @cached_property
    def quadrature(self) -> tuple[Array, Array]:
        walls = self.walls
        thickness = at_gauss_points(walls.thickness)
        middle = at_gauss_points(walls.nodes[walls.ends])
        across = thickness[..., None] * walls.normals[:, None] / np.sqrt(12)
        half = (thickness * gauss_lengths(walls)).ravel() / 2
        lumped = walls.lumped_areas > 0
        points = [(middle - across).reshape(-1, 2), (middle + across).reshape(-1, 2)]
        return (
            np.concatenate([*points, walls.nodes[lumped]]),
            np.concatenate([half, half, walls.lumped_areas[lumped]]),
        )

    @property
    def quadrature_warping(self) -> Array:
        nodal = self.midline.warping
        along = at_gauss_points(nodal[self.walls.ends]).ravel()
        return np.concatenate([along, along, nodal[self.walls.lumped_areas > 0]])

    @cached_property
    def region(self) -> tuple[Array, Array]:
        walls = self.walls
        across = walls.thickness[..., None] * walls.normals[:, None] / 2
        middle = walls.nodes[walls.ends]
        corners = np.concatenate([middle - across, (middle + across)[:, ::-1]], axis=1)
        edges = np.stack([corners, np.roll(corners, -1, axis=1)], axis=2).reshape(-1, 2, 2)
        return edges, np.column_stack([walls.nodes, walls.lumped_areas])[walls.lumped_areas > 0]

    @property
    def cells(self) -> int:
        return self.walls.cells

    @cached_property
    def torsion(self) -> Torsion:
        midline = self.midline
        total = midline.closed_torsion_constant + midline.open_torsion_constant
        return Torsion(midline.shear_centre, total, midline.warping_constant, midline.inertia)

    @property
    def closed_torsion_constant(self) -> float:
        return self.midline.closed_torsion_constant

    @cached_property
    def through_thickness_warping_constant(self) -> float:
        walls = self.walls
        arms = at_gauss_points(walls.nodes[walls.ends]) - self.midline.shear_centre
        along = (arms * walls.tangents[:, None]).sum(axis=-1)
        cubes = at_gauss_points(twisting_thickness(walls)) ** 3
        return float((cubes * along**2 * gauss_lengths(walls)).sum()) / 12

    @cached_property
    def second_shear_centre(self) -> Array:
        """The pole that minimises ∫t·h² ds over all walls (Stüssi 1952, eq. 20)."""
        walls, first = self.walls, self.midline.shear_centre
        if self.midline.flat_normal.any():
            return first
        root_area = np.sqrt(walls.shear_thickness.mean(axis=1) * walls.lengths)
        distance = -cross(walls.starts - first, walls.tangents)
        slopes = walls.normals * root_area[:, None]
        return first + np.linalg.lstsq(slopes, distance * root_area, rcond=None)[0]

    @cached_property
    def shear_flexibility(self) -> Array:
        walls = self.walls
        flows = self.flows[:, [0, 1, 3]] @ np.vander(gauss(4)[0], 4, increasing=True).T
        compliance = compliances(walls)
        flexibility = np.einsum("sag,sbg,sg->ab", flows, flows, compliance)
        normal = self.midline.flat_normal
        if self.own_thickness_share > NEARLY_FLAT:
            # The walls' own bending takes its share of a shear force, and the flows only the rest.
            by_flows = np.eye(3)
            by_flows[:2, :2] = self.midline.inertia @ np.linalg.inv(self.moments.inertia)
            across = np.outer(normal, normal) if normal.any() else np.eye(2) - by_flows[:2, :2]
            flexibility = flexibility if normal.any() else by_flows.T @ flexibility @ by_flows
            thickness, ds = at_gauss_points(walls.thickness), gauss_lengths(walls)
            crosswise = 1.2 * (thickness**5 * ds).sum() / (thickness**3 * ds).sum() ** 2
            flexibility[:2, :2] += crosswise * across.T @ across
        return flexibility

    @cached_property
    def own_thickness_share(self) -> float:
        """How much of the minor second moment the midline leaves out."""
        midline, whole = (np.linalg.eigvalsh(m.inertia)[0] for m in (self.midline, self.moments))
        return float(1 - midline / whole)

    @cached_property
    def _pieces(self) -> Array:
        """Enough to see a parabola of shear flow in every plate that is not just a chord."""
        share = self.walls.lengths / self.size * _PIECES_ACROSS_SECTION
        return np.where(share > 0.5, 2 * np.ceil(share / 2 - 1e-9).clip(1 + (share > 1)), 1).astype(
            int
        )

    @cached_property
    def _mitres(self) -> Array:
        return mitres(self.walls)

    @cached_property
    def skin(self) -> PlateSkin:
        return plate_skin(self.walls, self._pieces)

    @cached_property
    def skin_samples(self) -> Samples:
        skin = self.skin
        return self.samples_on(skin.points, skin.segment, skin.side)

    def samples_near(self, skin_points: Array) -> Samples:
        skin, own = self.skin, skin_points.repeat(len(_CLOSER))
        segment, side = skin.segment[own], skin.side[own]
        steps = np.tile(_CLOSER, len(skin_points)) / self._pieces[segment]
        position = (skin.position[own] + steps).clip(0, 1)
        points = face_points(self.walls, self._mitres, segment, position, side)
        return self.samples_on(points, segment, side)

    def locate(self, point: Point) -> tuple[Array, Array, Array]:
        """The segments that a point lies in, with its position along each and its side.

        Half a thickness of air counts as wall, so that outer corners do, and so does a mitre.
        """
        walls = self.walls
        along, across = walls.project(point)
        position = (along / walls.lengths).clip(0, 1)
        beyond = np.abs(along - position * walls.lengths)
        half = between(walls.thickness, position) / 2
        slack = 1e-9 * self.size
        outside = np.hypot(beyond, (np.abs(across) - half).clip(0))
        # A point on a true arc lies off its chord by up to 0.4% of the chord's length.
        reach = np.maximum(half, 0.004 * walls.lengths * (self._is_chord)) + 1e3 * slack
        mitre = np.abs(np.where(position < 0.5, *self._mitres.T))
        in_mitre = (beyond <= mitre + 1e3 * slack) & (np.abs(across) <= half + 1e3 * slack)
        found = np.flatnonzero((outside <= reach) | in_mitre)
        if len(found):
            found = found[outside[found] <= outside[found].min() + slack]
            distance = np.hypot(beyond[found], across[found])
            found = found[distance <= distance.min() + slack]
        side = (across[found] / np.maximum(half[found], slack)).clip(-1, 1)
        return found, position[found], side

    @cached_property
    def _is_chord(self) -> Array:
        return np.bincount(self.walls.plate)[self.walls.plate] > 1

    def samples_at(self, point: Point) -> Samples | None:
        segment, _, side = self.locate(point)
        if not len(segment):
            return None
        return self.samples_on(np.tile(point, (len(segment), 1)), segment, side)

    def flows_at(self, segment: Array, position: Array) -> Array:
        """The four unit shear flows, positive from a segment's start to its end."""
        powers = np.vander(position, 4, increasing=True)
        return (self.flows[segment] * powers[:, None]).sum(axis=-1)

    def warping_along(self, segment: Array, position: Array) -> Array:
        return between(self.midline.warping[self.walls.ends[segment]], position)

    def samples_on(self, points: Array, segment: Array, side: Array) -> Samples:
        walls, midline = self.walls, self.midline
        ahead = ((points - walls.starts[segment]) * walls.tangents[segment]).sum(axis=1)
        position = (ahead / walls.lengths[segment]).clip(0, 1)
        along = self.flows_at(segment, position)
        along /= between(walls.shear_thickness[segment], position)[:, None]
        twisting = between(twisting_thickness(walls)[segment], position)
        along[:, 2] -= side * twisting / (self.torsion.torsion_constant or 1)
        shear = along[..., None] * walls.tangents[segment, None]
        if midline.flat_normal.any():
            cubes = (at_gauss_points(walls.thickness) ** 3 * gauss_lengths(walls)).sum()
            parabola = 1.5 * between(walls.thickness[segment], position) ** 2 * (1 - side**2)
            crosswise = np.outer(midline.flat_normal, midline.flat_normal) / cubes
            shear[:, :2] += parabola[:, None, None] * crosswise
        return Samples(points, self.warping_along(segment, position), shear)
