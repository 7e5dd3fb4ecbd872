"""The unit stress fields at any point, from a mesh that is refined until they are smooth."""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np
from scipy.spatial import cKDTree

from ...basics import Array
from ...checkpoints import checkpoint
from ...errors import ThinWallError
from .elements import Elements, shape_values
from .laplacian import Laplacian
from .mesh import Mesh, Spacing, refine, triangulate
from .polygon import Polygon
from .rounding import LARGEST_ROUNDED, Rounding, rounded_turns
from .saint_venant import MAX_TRIANGLES, corner_sizes, solve_on
from .segments import dot, norm

STRESS_ERROR = 0.015
_MAX_PASSES, _PATIENCE = 14, 3
_BLUNT = math.radians(55)  # An outer corner that turns by less is nearly always graded in the end.


class UnitStresses:
    """For a unit Vx, Vy, uniform torque and warping torque, in the polygon's own frame.

    `error` is the largest jump between triangles, or stress across a free face, as a share of the
    stress there or of the field's root mean square, whichever is more.
    """

    def __init__(self, polygon: Polygon, coarse: Mesh) -> None:
        self._polygon = polygon
        is_outer = polygon.corner_radii == 0
        # At an outer corner the stress falls to zero too steeply for any mesh, and harmlessly.
        ignored = polygon.shorter_edge.clip(0, polygon.mean_thickness) / 21
        self._radii = np.where(is_outer, ignored, polygon.corner_radii)
        self._kinks = _Discs(polygon, self._radii, ~is_outer)
        self._outer_corners = _Discs(polygon, self._radii, is_outer)
        # Only the size of the triangles at a sharp corner tells whether its rim is resolved.
        is_graded = polygon.is_sharp & (polygon.turns < _BLUNT)
        mesh, budget = self._graded(_first_mesh(polygon, coarse), is_graded), 2 * MAX_TRIANGLES
        turns = rounded_turns(polygon)
        for number in range(_MAX_PASSES):
            errors, is_whole = self._solve(mesh, turns)
            self.error = float(errors.max())
            if self.error <= STRESS_ERROR:
                break
            if not is_whole and number >= _PATIENCE:
                # Refining at a kink that stays would unround the next, and so on, one a pass.
                turns, budget = np.zeros_like(turns), 2 * MAX_TRIANGLES
            # The error at a kink hardly falls until its triangles lie within its radius.
            is_off = np.isin(np.arange(len(is_graded)), mesh.triangles[errors > 0.8 * STRESS_ERROR])
            is_graded |= is_off & (np.abs(polygon.turns) > LARGEST_ROUNDED)
            mesh = self._graded(refine(mesh, errors > 0.65 * STRESS_ERROR), is_graded)
            budget -= len(mesh.triangles)
            if len(mesh.triangles) > MAX_TRIANGLES or budget < 0:
                break

    def _graded(self, mesh: Mesh, chosen: Array) -> Mesh:
        """With the triangles at the polygon's chosen points well inside their radii."""
        checkpoint()
        longest = np.append(np.where(chosen, 0.7 * self._radii, np.inf), np.inf)
        while True:
            allowed = longest.take(mesh.triangles.T, mode="clip").min(axis=0)
            near = np.flatnonzero(allowed < np.inf)
            coarse = near[norm(mesh.spans[near]).max(axis=1) > allowed[near]]
            if not len(coarse) or len(mesh.triangles) + 3 * len(coarse) > MAX_TRIANGLES:
                return mesh
            mesh = refine(mesh, coarse)

    def _solve(self, mesh: Mesh, turns: Array) -> tuple[Array, bool]:
        """Averages the stresses at the nodes. Returns each triangle's error, and whether all
        `turns` could be rounded."""
        checkpoint()
        polygon, elements = self._polygon, Elements(mesh)
        rounding = Rounding(polygon, elements, turns)
        laplacian = Laplacian(elements, rounding.stiffened(elements.matrices()))
        solution = solve_on(polygon, elements, laplacian, rounding)
        fields = [elements.gradient(potential) for potential in solution.potentials]
        fields.insert(2, solution.twisting_stress / solution.upper_torsion_constant)
        energies = np.insert(np.diag(solution.flexibility), 2, elements.energies(fields[2]).sum())
        nodes, sharing = elements.nodes, np.bincount(elements.nodes.ravel())
        self._mesh, self._nodes = mesh, nodes
        self._fields = np.zeros((9, elements.count))
        self._fields[8] = solution.warping
        on_face, squares = (rounding.triangles, rounding.nodes), np.zeros(nodes.shape)
        for index, (field, energy) in enumerate(zip(fields, energies)):
            if not energy:
                continue
            x, y = self._fields[2 * index : 2 * index + 2]
            x[:], y[:] = (elements.gather(part) / sharing for part in field)
            faults = (field[0] - x[nodes]) ** 2 + (field[1] - y[nodes]) ** 2
            if not (index == 2 and polygon.is_round):
                across = dot(rounding.on_faces(field), rounding.normals)
                faults[on_face] = np.maximum(faults[on_face], across**2)
            faults /= np.maximum(x**2 + y**2, energy / polygon.moments.area)[nodes]
            np.maximum(squares, faults, out=squares)
        return np.sqrt(self._counted(squares, elements).max(axis=1)), rounding.is_whole

    def _counted(self, squares: Array, elements: Elements) -> Array:
        """Without the errors within a corner's radius. Small ones are not worth looking up."""
        is_counted = np.ones(elements.count, dtype=bool)
        is_counted[elements.nodes[squares > (0.5 * STRESS_ERROR) ** 2]] = False
        doubtful = np.flatnonzero(~is_counted)
        points = elements.points[doubtful]
        is_counted[doubtful] = (self._kinks(points)[0] < 0) & (self._outer_corners(points)[0] < 0)
        return squares * is_counted[elements.nodes]

    def at(self, points: Array) -> tuple[Array, Array]:
        """ω, and the stresses (2, points, 4, 2): the two differ only at a corner, where each is
        one face's."""
        polygon, count = self._polygon, len(points)
        corner, distance = self._kinks(points)
        near = np.flatnonzero(corner >= 0)
        corner, distance = corner[near], distance[near, None]
        centre, radius = polygon.points[corner], polygon.corner_radii[corner, None]
        at_corner = distance < 1e-3 * radius
        outwards = (points[near] - centre) / np.where(at_corner, 1, distance)
        faces = polygon.tangents[corner], -polygon.tangents[polygon.preceding[corner]]
        rims = [centre + radius * np.where(at_corner, along, outwards) for along in faces]
        triangle, shares = self._mesh.locate(np.vstack([points, *rims]))
        nodal = self._fields.take(self._nodes[triangle], axis=1)
        values = np.einsum("pn,fpn->pf", shape_values(shares), nodal)
        shear = np.array([values[:count, :8]] * 2)
        shear[:, near] = values[count:, :8].reshape(2, -1, 8)
        return values[:count, 8], shear.reshape(2, -1, 4, 2)


class _Discs:
    """Round some of the polygon's points."""

    def __init__(self, polygon: Polygon, radii: Array, chosen: Array) -> None:
        self._radii, self._numbers = radii, np.flatnonzero(chosen)
        self._tree = cKDTree(polygon.points[chosen]) if chosen.any() else None

    def __call__(self, points: Array) -> tuple[Array, Array]:
        """The corner within whose radius each point lies, or −1, and the distance from it."""
        if self._tree is None:
            return np.full(len(points), -1), np.zeros(len(points))
        distance, nearest = self._tree.query(points)
        corner = self._numbers[nearest]
        return np.where(distance < (1 - 1e-6) * self._radii[corner], corner, -1), distance


def _first_mesh(polygon: Polygon, coarse: Mesh) -> Mesh:
    """Graded so that most outlines need one more pass at most. Halving `coarse` takes several."""
    sizes = corner_sizes(polygon)
    sizes[polygon.is_sharp_inner] = 0.6 * polygon.corner_radii[polygon.is_sharp_inner]
    with suppress(ThinWallError):
        mesh = triangulate(polygon, Spacing(polygon, sizes.clip(1e-6), 0.67, 0.23))
        if len(mesh.triangles) <= MAX_TRIANGLES:
            return mesh
    return coarse
