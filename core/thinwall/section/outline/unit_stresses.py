"""The unit stress fields at any point, from a mesh that is refined until they are smooth."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...basics import Array, left_of
from .elements import SIDE_NODES, shape_values
from .mesh import refine
from .polygon import Polygon
from .saint_venant import MAX_TRIANGLES, Solution, solve_on
from .segments import dot, norm

STRESS_ERROR = 0.015
_MAX_PASSES = 10


class UnitStresses:
    """For a unit Vx, Vy, uniform torque and warping torque, in the polygon's own frame.

    `error` is the largest jump between triangles, or stress across a free face, as a share of the
    stress there or of the field's root mean square, whichever is more.
    """

    def __init__(self, polygon: Polygon, solution: Solution) -> None:
        self._polygon = polygon
        self._corners = np.flatnonzero(polygon.corner_radii)
        self._tree = cKDTree(polygon.points[self._corners]) if len(self._corners) else None
        budget = 2 * MAX_TRIANGLES
        for passes_left in reversed(range(_MAX_PASSES)):
            errors = self._adopt(solution)
            mesh = solution.elements.mesh
            # Only the size of the triangles at a sharp corner tells whether its rim is resolved.
            rims = np.full(len(mesh.points), np.inf)
            sharp = np.flatnonzero(polygon.is_sharp_inner)
            rims[sharp] = polygon.corner_radii[sharp]
            coarse = norm(mesh.spans).max(axis=1) > 0.7 * rims[mesh.triangles].min(axis=1)
            self.error = float(errors.max())
            if not passes_left or (self.error <= STRESS_ERROR and not coarse.any()):
                break
            finer = refine(mesh, coarse | (errors > 0.75 * STRESS_ERROR))
            budget -= len(finer.triangles)
            if len(finer.triangles) > MAX_TRIANGLES or budget < 0:
                break
            solution = solve_on(polygon, finer)

    def _adopt(self, solution: Solution) -> Array:
        """Averages the solution's stresses at the nodes, and returns each triangle's error."""
        elements, mesh = solution.elements, solution.elements.mesh
        fields = [elements.gradient(potential) for potential in solution.potentials.T]
        fields.insert(2, solution.twisting_stress / solution.upper_torsion_constant)
        sharing = np.bincount(elements.nodes.ravel())
        self._mesh, self._nodes, self._warping = mesh, elements.nodes, solution.warping
        self._shear = np.zeros((elements.count, 4, 2))
        triangle, side = np.nonzero(mesh.on_boundary)
        on_face = triangle[:, None], SIDE_NODES[side]
        normals = left_of(self._polygon.tangents[mesh.face[mesh.triangles[triangle, side]]])
        errors = np.zeros(elements.nodes.shape)
        for index, field in enumerate(fields):
            typical = np.sqrt(elements.energies(field).sum() / mesh.areas.sum())
            if not typical:
                continue
            mean = np.column_stack([elements.gather(field[..., a]) / sharing for a in range(2)])
            self._shear[:, index] = mean
            faults = norm(field - mean[elements.nodes])
            if not (index == 2 and self._polygon.is_round):
                across = np.abs(dot(field[on_face], normals[:, None]))
                faults[on_face] = np.maximum(faults[on_face], across)
            errors = np.maximum(errors, faults / np.maximum(norm(mean), typical)[elements.nodes])
        counted = self._near_corners(elements.points)[0] < 0
        # At an outer corner the stress falls to zero too steeply for any mesh, and harmlessly.
        outer = np.flatnonzero(self._polygon.corner_radii == 0)
        if len(outer):
            wall = self._polygon.mean_thickness
            distance, nearest = cKDTree(self._polygon.points[outer]).query(elements.points)
            counted &= distance > self._polygon.shorter_edge[outer][nearest].clip(0, wall) / 21
        return (errors * counted[elements.nodes]).max(axis=1)

    def _near_corners(self, points: Array) -> tuple[Array, Array]:
        """The corner within whose radius each point lies, or −1, and the distance from it."""
        if self._tree is None:
            return np.full(len(points), -1), np.zeros(len(points))
        distance, nearest = self._tree.query(points)
        corner = self._corners[nearest]
        within = distance < (1 - 1e-6) * self._polygon.corner_radii[corner]
        return np.where(within, corner, -1), distance

    def _interpolate(self, field: Array, points: Array) -> Array:
        triangle, shares = self._mesh.locate(points)
        return np.einsum("pn,pn...->p...", shape_values(shares), field[self._nodes[triangle]])

    def warping(self, points: Array) -> Array:
        return self._interpolate(self._warping, points)

    def shear(self, points: Array) -> Array:
        """(2, points, 4, 2). The two differ only at a corner, where each is one face's."""
        polygon = self._polygon
        corner, distance = self._near_corners(points)
        near = np.flatnonzero(corner >= 0)
        corner, distance = corner[near], distance[near, None]
        centre, radius = polygon.points[corner], polygon.corner_radii[corner, None]
        at_corner = distance < 1e-3 * radius
        outwards = (points[near] - centre) / np.where(at_corner, 1, distance)
        read_at = np.array([points, points])
        for row, along in enumerate((polygon.tangents, -polygon.tangents[polygon.preceding])):
            read_at[row, near] = centre + radius * np.where(at_corner, along[corner], outwards)
        return self._interpolate(self._shear, read_at.reshape(-1, 2)).reshape(2, -1, 4, 2)
