"""The section model of a solid outline: the solver's results in the input's coordinates."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Callable, TypeVar, cast

import numpy as np

from ...basics import Array, Point, as_point
from ...field import Skin
from ..given_plates import GivenPlates
from ..model import AreaMoments, Samples, SectionModel, Torsion
from .cleaning import clean_rings
from .laplacian import Laplacian
from .mesh import Mesh, Spacing, triangulate
from .plates import find_plates
from .polygon import Polygon, area_moments
from .saint_venant import Solution, prandtl_stress, solve_to_accuracy
from .segments import encloses, norm, ring_edges
from .unit_stresses import STRESS_ERROR, UnitStresses
from .values import SharpCorner

_SKIN_SPACING = 1 / 23  # of the size
_CLOSER = np.concatenate([[0.002], np.linspace(0, 1, 25)[1:]])
_MOST_KEPT = 64

Found = TypeVar("Found")


class SolidModel(SectionModel):
    rings: list[Array]
    polygon: Polygon

    def __init__(self, outer: object, holes: object) -> None:
        rings = clean_rings(outer, holes)
        self._set(rings=rings, polygon=Polygon(rings))

    @cached_property
    def region(self) -> tuple[Array, Array]:
        return np.concatenate([ring_edges(ring) for ring in self.rings]), np.zeros((0, 3))

    @cached_property
    def moments(self) -> AreaMoments:
        return area_moments(self.region[0])

    @property
    def cells(self) -> int:
        return self.polygon.holes

    @cached_property
    def _solved(self) -> tuple[Solution, float]:
        return solve_to_accuracy(self.polygon)

    @cached_property
    def unit_stresses(self) -> UnitStresses:
        return UnitStresses(self.polygon, self._solved[0].elements.mesh)

    @property
    def are_stresses_resolved(self) -> bool:
        return not self.unit_stresses.error > 2 * STRESS_ERROR

    @cached_property
    def sharp_corners(self) -> tuple[SharpCorner, ...]:
        polygon = self.polygon
        sharp = polygon.is_sharp_inner
        points, radii = polygon.to_input(polygon.points[sharp]), polygon.corner_radii[sharp]
        corners = zip(map(as_point, points), (radii * polygon.scale).tolist())
        return tuple(SharpCorner(*corner) for corner in corners)

    @cached_property
    def plates(self) -> GivenPlates:
        return find_plates(self.polygon)

    @cached_property
    def quadrature(self) -> tuple[Array, Array]:
        points, weights = self._solved[0].elements.quadrature
        return self.polygon.to_input(points), weights * self.polygon.scale**2

    @property
    def quadrature_warping(self) -> Array:
        solution = self._solved[0]
        return solution.elements.at_quadrature(solution.warping) * self.polygon.scale**2

    @property
    def torsion_bounds(self) -> tuple[float, float]:
        solution, lower = self._solved
        low, high = sorted((lower, solution.upper_torsion_constant))
        return low * self.polygon.scale**4, high * self.polygon.scale**4

    @cached_property
    def torsion(self) -> Torsion:
        polygon, solution = self.polygon, self._solved[0]
        return Torsion(
            polygon.to_input(polygon.on_axes_of_symmetry(solution.shear_centre)),
            sum(self.torsion_bounds) / 2,
            solution.warping_constant * polygon.scale**6,
            self.moments.inertia,
        )

    @cached_property
    def closed_torsion_constant(self) -> float:
        """What the flows round the holes add. The rest tends to Σb·t³/3 as the walls get thin."""
        if not self.cells:
            return 0.0
        elements = self._solved[0].elements
        laplacian = Laplacian(elements, elements.matrices())
        stress = prandtl_stress(self.polygon, elements, laplacian, cells=False)
        open_part = elements.energies(stress).sum()
        return self.torsion.torsion_constant - float(open_part) * self.polygon.scale**4

    @property
    def through_thickness_warping_constant(self) -> float:
        """Nothing: the solid's Cw already holds it."""
        return 0.0

    @property
    def second_shear_centre(self) -> Array:
        return self.plates.model.second_shear_centre

    @cached_property
    def _unit_forces(self) -> Array:
        """Rows: a unit Vx, Vy and two torques of the input, as forces of the polygon's frame."""
        forces = np.eye(4) / self.polygon.scale
        forces[:2, :2] = self.polygon.axes.T
        return forces

    @cached_property
    def shear_flexibility(self) -> Array:
        forces = self._unit_forces[:3, :3]
        return forces @ self._solved[0].flexibility @ forces.T / self.polygon.scale**2

    @cached_property
    def _skin_mesh(self) -> Mesh:
        polygon = self.polygon
        # Beside a bend the stress changes within a thickness, and its peak may lie there.
        sizes = np.where(polygon.is_sharp, 0.7, 0.7 / np.abs(polygon.turns).clip(1e-9))
        sizes = (sizes * polygon.thickness).clip(_SKIN_SPACING / 16, 1)
        return triangulate(polygon, Spacing(polygon, sizes, 1.9, _SKIN_SPACING))

    @cached_property
    def skin(self) -> Skin:
        mesh = self._skin_mesh
        points = self.polygon.to_input(mesh.points)
        return Skin(points, mesh.triangles, mesh.sides[mesh.on_boundary])

    @cached_property
    def skin_samples(self) -> Samples:
        both = self._samples(self._skin_mesh.points)
        shear = both.shear.reshape(2, -1, 4, 2)
        # One colour has to stand for both faces of a corner: that of the more stressed one.
        sizes = norm(shear)
        face = (sizes / sizes.max(axis=(0, 1)).clip(1e-300)).sum(axis=-1).argmax(axis=0)
        count = len(face)
        return Samples(self.skin.points, both.warping[:count], shear[face, np.arange(count)])

    def samples_near(self, skin_points: Array) -> Samples:
        each = [self._kept(point, self._samples_near) for point in skin_points.tolist()]
        parts = zip(*((own.points, own.warping, own.shear) for own in each))
        return Samples(*map(np.concatenate, parts))

    def samples_at(self, point: Point) -> Samples | None:
        return self._kept(as_point(point), self._samples_at)

    def _kept(self, place: Any, find: Callable[[Any], Found]) -> Found:
        """Each new load on a member asks for the same few places again."""
        kept = self.__dict__.setdefault("_kept_samples", {})
        try:
            return cast(Found, kept[place])
        except KeyError:
            if len(kept) >= _MOST_KEPT:
                kept.clear()
            found = kept[place] = find(place)
            return found

    def _samples_near(self, skin_point: int) -> Samples:
        mesh = self._skin_mesh
        centre = mesh.points[skin_point]
        around = np.unique(mesh.triangles[np.flatnonzero(mesh.triangles == skin_point) // 3])
        spokes = mesh.points[around[around != skin_point]] - centre
        steps = (spokes[:, None] * _CLOSER[:, None]).reshape(-1, 2)
        # The skin shows only one face of each sharp corner, and the peak may be on the other.
        corners = self.polygon.points[self.polygon.is_sharp_inner]
        return self._samples(np.vstack([centre, centre + steps, corners]))

    def _samples_at(self, point: Point) -> Samples | None:
        polygon = self.polygon
        place = polygon.from_input(np.array(point))
        if not encloses(polygon.edges, place[None])[0]:
            edge, foot = polygon.nearest_edge(place)
            # A point on a true arc lies off its chord by up to the arc's rise.
            rise = polygon.lengths[edge] * polygon.chord_angles[edge] / 8
            if not norm(foot - place) <= 1.5 * rise + 1e-5:
                return None
            place = foot
        samples = self._samples(place[None])
        return Samples(np.array([point, point]), samples.warping, samples.shear)

    def _samples(self, points: Array) -> Samples:
        """Every point twice, for the two faces of a corner."""
        polygon, (warping, shear) = self.polygon, self.unit_stresses.at(points)
        shear = shear.reshape(-1, 8) @ np.kron(self._unit_forces.T, polygon.axes)
        return Samples(
            np.tile(polygon.to_input(points), (2, 1)),
            np.tile(warping, 2) * polygon.scale**2,
            shear.reshape(-1, 4, 2) / polygon.scale**2,
        )
