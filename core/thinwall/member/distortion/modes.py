"""The ways in which a section of strips can move, and the energy that they store.

In-plane modes a(z) move the outline and axial modes u(z) warp it. Together they span all of
the strips' freedoms; modes serve only to keep rigid movements free of rounding, which would
otherwise swamp the bending of a long member. A joint's freedoms are (a, a′, u).
"""

from __future__ import annotations

from dataclasses import fields

import numpy as np
from scipy import linalg, sparse

from ...basics import Array, gauss, left_of
from ...material import Material
from ...section.midline import twisting_thickness
from ...section.plate_model import PlateModel
from ...section.strips import Shapes, Strips
from ...section.walls import between

RIGID_MODES = 3
# A shape may kink where its membrane shear outweighs its plate bending by this much.
_KINK = 50.0
_FROM_GAUSS = np.linalg.inv(np.vander(gauss(4)[0], 4))


class Terms:
    """The sum of ∫ (∂ⁱ left)ᵀ·matrix·(∂ʲ right) dz, for `orders` (i, j) of derivatives by z."""

    def __init__(self, matrices: dict[tuple[int, int], Array]) -> None:
        self.orders, self._matrices = list(matrices), np.array(list(matrices.values()), order="C")

    def __getitem__(self, orders: tuple[int, int]) -> Array:
        return self._matrices[self.orders.index(orders)]

    def fill(self, blocks: Array, weights: Array) -> None:
        """Each of the blocks gets the matrices' sum by its `weights` (rows, columns, terms)."""
        lines = self._matrices.transpose(1, 0, 2)
        # Straight into place: splitting axes never copies, and copies take longer than the sums.
        places = blocks.reshape(len(weights), len(lines), weights.shape[1], lines.shape[2])
        np.matmul(np.ascontiguousarray(weights)[:, None], lines, out=places)


def _product(left: Array, weights: Array, right: Array) -> Array:
    return (left.T * weights) @ right


def _square(rows: Array, weights: Array) -> Array:
    scaled = rows * np.sqrt(weights)[:, None]
    return scaled.T @ scaled


class Modes:
    """The first three in-plane modes are ux, uy and the twist about the shear centre.

    The others bend the walls across their width or stretch them, and either kind can be left
    out. Walls that cannot stretch contract freely, as in beam theory, so that their `poisson`
    ratio is zero. `reach` is the length of the shortest elements.
    """

    def __init__(
        self, strips: Strips, material: Material, reach: float, bends: bool, stretches: bool
    ) -> None:
        self.strips, self.material, self.reach = strips, material, reach
        self.model, self.poisson = PlateModel(strips), material.nu * stretches
        strip, position, self.ds = strips.gauss_points
        self.thickness = between(strips.thickness[strip], position)
        self.cubes = between(twisting_thickness(strips)[strip], position) ** 3
        nodal = self.strips.shapes(strip, position)
        self.in_plane = self._in_plane_modes(nodal, bends, stretches)
        self.axial = self._axial_modes(nodal)
        self.gauss = self._modal(nodal)
        count = self.in_plane.shape[1]
        self.size = 2 * count + self.axial.shape[1]
        self.values, self.slopes = slice(0, count), slice(count, 2 * count)
        self.warps = slice(2 * count, self.size)
        self._find_energy(between(strips.shear_thickness[strip], position))
        self._find_kinks()

    def shapes(self, strip: Array, position: Array) -> Shapes:
        """u and du for each axial mode, and the rest for each in-plane mode."""
        # No shape is more than cubic, so a strip's four Gauss points give it everywhere.
        weights, known = np.vander(position, 4) @ _FROM_GAUSS, 4 * strip[:, None] + np.arange(4)
        blend = sparse.csr_matrix(
            (weights.ravel(), known.ravel(), 4 * np.arange(len(strip) + 1)),
            shape=(len(strip), len(self.ds)),
        )
        return Shapes(*(blend @ getattr(self.gauss, field.name) for field in fields(Shapes)))

    def _modal(self, nodal: Shapes) -> Shapes:
        axial, in_plane = map(np.ascontiguousarray, (self.axial, self.in_plane))
        bases = [axial] * 2 + [in_plane] * 5
        return Shapes(*(getattr(nodal, f.name) @ b for f, b in zip(fields(Shapes), bases)))

    @property
    def _is_axial(self) -> Array:
        nodes, count = len(self.strips.nodes), len(self.strips.ends)
        return np.append(np.tile([0, 0, 1, 0], nodes), np.tile([1, 0], count)).astype(bool)

    def _in_plane_modes(self, nodal: Shapes, bends: bool, stretches: bool) -> Array:
        strips, moving = self.strips, ~self._is_axial
        rigid = np.zeros((strips.freedoms, 3))
        at_nodes = rigid[: 4 * len(strips.nodes)].reshape(-1, 4, 3)
        at_nodes[:, 0, 0] = at_nodes[:, 1, 1] = at_nodes[:, 3, 2] = 1
        at_nodes[:, :2, 2] = left_of(strips.nodes - self.model.torsion.shear_centre)
        units = np.ones(strips.freedoms)
        units[3 : 4 * len(strips.nodes) : 4] = 1 / strips.lengths.mean()
        free = np.diag(units)[:, moving]

        # The strain is linear across a strip, so its outer Gauss points tell all of it.
        outer = np.flatnonzero(np.tile([1, 0, 0, 1], len(strips.ends)))
        stretch = nodal.dv[outer] @ free * self.ds[outer, None]
        stretch /= np.abs(stretch).max()
        # Rows that pin the rigid modes leave the shapes that only bend the walls. They are the
        # longest, so they come first.
        pins = 10 * np.linalg.qr((rigid / units[:, None])[moving])[0].T
        axes, upper, _ = linalg.qr(np.vstack([pins, stretch]).T, pivoting=True, check_finite=False)
        rank = np.count_nonzero(np.abs(np.diag(upper)) > 1e-9)
        shapes = np.zeros_like(free)
        shapes[moving] = units[moving, None] * axes
        stretching, bending = shapes[:, 3:rank], shapes[:, rank:]
        if bending.size:
            weights = np.sqrt(self.cubes * self.ds)[:, None]
            curvature = nodal.ddw @ bending * weights
            axes = np.linalg.eigh(curvature.T @ curvature)[1]
            bending, curvature = bending @ axes, curvature @ axes
            # Each stretch takes the shape that bends the walls least.
            bent = curvature.T @ (nodal.ddw @ stretching * weights)
            stretching = stretching - bending @ (bent / (curvature**2).sum(axis=0)[:, None])
        return np.hstack([rigid] + [stretching] * stretches + [bending] * bends)

    def _axial_modes(self, nodal: Shapes) -> Array:
        """Orthonormal in E·dA, and the first one uniform."""
        strips = self.strips
        modes = np.eye(strips.freedoms)[:, self._is_axial]
        modes[:, 0] = modes[:, : len(strips.nodes)].sum(axis=1)
        u, at_nodes = nodal.u @ modes, modes[2 : 4 * len(strips.nodes) : 4]
        area = _square(u, self.thickness * self.ds) + _square(at_nodes, strips.lumped_areas)
        root = linalg.cholesky(self.material.E * area, lower=True)
        return linalg.solve_triangular(root, modes.T, lower=True).T

    @property
    def axial_at_nodes(self) -> Array:
        return self.axial[2 : 4 * len(self.strips.nodes) : 4]

    def _find_energy(self, shear_thickness: Array) -> None:
        """Plane stress and Kirchhoff's plate, for in-plane, mixed and axial pairs of modes."""
        material, g, nu = self.material, self.gauss, self.material.nu
        direct = material.E / (1 - self.poisson**2) * self.thickness * self.ds
        shear = material.G * shear_thickness * self.ds
        plate = material.E / (1 - nu**2) * self.cubes / 12 * self.ds
        twisting = material.G * self.cubes / 3 * self.ds
        booms = material.E * self.strips.lumped_areas
        self.sliding, self.plate_bending = _square(g.v, shear), _square(g.w, plate)
        anticlastic = nu * _product(g.w, plate, g.ddw)
        self.in_plane_terms = Terms(
            {
                (0, 0): _square(g.dv, direct) + _square(g.ddw, plate),
                (1, 1): self.sliding + _square(g.dw, twisting),
                (2, 2): self.plate_bending,
                (2, 0): anticlastic,
                (0, 2): anticlastic.T,
            }
        )
        self.mixed_terms = Terms(
            {
                (0, 1): self.poisson * _product(g.dv, direct, g.u),
                (1, 0): _product(g.v, shear, g.du),
            }
        )
        self.transposed_terms = Terms(
            {pair: self.mixed_terms[pair].T for pair in self.mixed_terms.orders}
        )
        lumped = _square(self.axial_at_nodes, booms)
        self.axial_terms = Terms(
            {(1, 1): _square(g.u, direct) + lumped, (0, 0): _square(g.du, shear)}
        )

    def _find_kinks(self) -> None:
        """Splits the slopes a′ into those that may jump at a force and those that may not.

        A wall's shear strain jumps at a point force, while a plate's slope is continuous. At a
        corner the two are one freedom, and the layer that reconciles them is thinner than the
        wall. So shapes that mostly slide along the walls are let `kinks`. The others are
        `smooth`, and `smooth_part` measures them in a slope.
        """
        both = self.sliding + _KINK / self.reach**2 * self.plate_bending
        scale = 1 / np.sqrt(np.diag(both))
        outer = np.outer(scale, scale)
        shares, shapes = linalg.eigh(self.sliding * outer, both * outer)
        shapes *= scale[:, None]
        self.kinks, self.smooth = shapes[:, shares > 0.5], shapes[:, shares <= 0.5]
        self.smooth_part = self.smooth.T @ both
