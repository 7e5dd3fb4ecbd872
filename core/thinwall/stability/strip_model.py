"""The energies of finite strips in one half-wave of wavenumber k = π/half-wavelength.

v and w vary along the member as sin kz and u as cos kz. The strain energy is a sum of squared
strains (B₀ + k·B₁ + k²·B₂)·x, and the work of the stresses is k²·xᵀ·G·x.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ..basics import Array
from ..errors import refusal
from ..material import Material
from ..section.strips import Strips
from ..section.walls import between
from .pencil import start_vectors
from .strip_mesh import LoadedStrips
from .strip_restraints import Springs

# The strains: of the midline along the member, along the wall and in shear, then the curvatures.
AXIAL, STRETCH, SHEAR, BEND_ALONG, BEND_ACROSS, TWIST = range(6)
_POWERS = np.array([0, 1, 2, 3, 4, 2])  # of k, in the bands of the stiffness and of the work
MAX_WORK = 3e7  # freedoms times the square of the band's depth


class StripModel:
    """Nodes are renumbered for a narrow band: node i has the freedoms 4·`place`[i] and on.

    `strain_rows` is (strips, 6 strains, 4 points, 3 powers of k, 8 freedoms), weighted so that
    the squares add up to the energy. `freedoms` gives each strip's eight. `spring_rows` is
    (springs, all freedoms), weighted likewise.
    """

    def __init__(
        self, loaded: LoadedStrips, material: Material, springs: Springs | None = None
    ) -> None:
        strips = self.strips = loaded.strips
        count = len(strips.nodes)
        start, end = strips.ends.T
        pairs = np.append(start, end), np.append(end, start)
        links = sparse.csr_matrix((np.ones(2 * len(start)), pairs), shape=(count, count))
        self.place = np.argsort(reverse_cuthill_mckee(links, symmetric_mode=True))
        self.size = 4 * count
        self.freedoms = (4 * self.place[strips.ends][..., None] + np.arange(4)).reshape(-1, 8)
        self.depth = int(np.ptp(self.freedoms, axis=1).max())
        if self.size * self.depth**2 > MAX_WORK:
            raise refusal(
                "too-many",
                "the section has too many cells or branches for a signature curve: its "
                "{strips:count} strips couple {nodes:count} nodes across",
                strips=len(start),
                nodes=self.depth // 4,
            )

        strip, position, weight = strips.gauss_points
        u, du, v, dv, w, dw, ddw = _own_shapes(strips, position[:4])
        area, shear_area = (
            (weight * between(values[strip], position)).reshape(-1, 4, 1)
            for values in (strips.thickness, strips.shear_thickness)
        )
        inertia = area * between(strips.thickness[strip], position).reshape(-1, 4, 1) ** 2 / 12
        young, nu = material.E, material.nu
        plate = young / (1 - nu**2)
        # A linear v can follow only the mean of Poisson's contraction; the rest would lock it.
        mean_u = (area * u).sum(axis=1, keepdims=True) / area.sum(axis=1, keepdims=True)
        self.strain_rows = np.zeros((len(start), 6, 4, 3, 8))
        for strain, stiffness, terms in (
            (AXIAL, young * area, {1: u}),
            (STRETCH, plate * area, {0: dv, 1: -nu * mean_u}),
            (SHEAR, material.G * shear_area, {0: du, 1: v}),
            (BEND_ALONG, young * inertia, {2: w}),
            (BEND_ACROSS, plate * inertia, {0: ddw, 2: -nu * w}),
            (TWIST, 4 * material.G * inertia, {1: dw}),
        ):
            for power, term in terms.items():
                self.strain_rows[:, strain, :, power] = np.sqrt(stiffness) * term

        self.boom_stiffness, boom_work = np.zeros((2, self.size))
        self.boom_stiffness[4 * self.place + 2] = young * strips.lumped_areas
        boom_work.reshape(-1, 4)[self.place, :3] = -(loaded.stress * strips.lumped_areas)[:, None]
        flat = self.strain_rows.reshape(-1, 24, 24)
        products = (flat.transpose(0, 2, 1) @ flat).reshape(-1, 3, 8, 3, 8)
        force = -area * between(loaded.stress[strips.ends[strip]], position).reshape(-1, 4, 1)
        blocks = np.zeros((len(_POWERS), len(start), 8, 8))
        for a, b in np.ndindex(3, 3):
            blocks[a + b] += products[:, a, :, b]
        blocks[-1] = sum(x.transpose(0, 2, 1) @ (force * x) for x in (u, v, w))
        # A band is mostly zeros where the section has cells, so only the rest of it is kept.
        below = self.freedoms[:, :, None] - self.freedoms[:, None, :]
        places = (self.freedoms[:, None, :] * (self.depth + 1) + below)[below >= 0]
        self._places, entry = np.unique(places, return_inverse=True)
        self._entries = np.array([np.bincount(entry, own[below >= 0]) for own in blocks])
        diagonal = np.searchsorted(self._places, np.arange(self.size) * (self.depth + 1))
        self._entries[2, diagonal] += self.boom_stiffness
        self._entries[-1, diagonal] += boom_work
        self.spring_rows = np.zeros((len(springs.nodes) if springs else 0, self.size))
        for whole, node, row in zip(self.spring_rows, *springs) if springs else ():
            first = 4 * self.place[node]
            whole[first : first + 4] = row
            for i, start_of_column in enumerate(diagonal[first : first + 4]):
                self._entries[0, start_of_column : start_of_column + 4 - i] += row[i] * row[i:]
        self.diagonals = self._entries[:-1, diagonal]
        self.geometric_matrix = self._matrix(self._entries[-1])
        self.start_force = self.geometric_matrix @ start_vectors(self.size)

    @property
    def stiffness_matrices(self) -> list[Any]:
        """Whole and sparse: one for each power of k."""
        return [self._matrix(own) for own in self._entries[:-1]]

    @property
    def geometric(self) -> Array:
        """The lower band of G, as (freedom, depth)."""
        return self._bands(self._entries[-1:])[0]

    def matrix_at(self, k: float) -> Any:
        """K as a whole sparse matrix."""
        return self._matrix(k ** _POWERS[:-1] @ self._entries[:-1])

    def _bands(self, entries: Array) -> Array:
        bands = np.zeros((len(entries), self.size * (self.depth + 1)))
        bands[:, self._places] = entries
        return bands.reshape(len(entries), self.size, -1)

    def _matrix(self, entries: Array) -> Any:
        used = np.flatnonzero(entries)
        column, below = np.divmod(self._places[used], self.depth + 1)
        row, values = column + below, entries[used] / np.where(below, 1, 2)
        places = np.append(row, column), np.append(column, row)
        return sparse.csr_matrix((np.tile(values, 2), places), shape=(self.size, self.size))

    def stiffness_at(self, k: Array) -> Array:
        """The lower bands of K, as (k, freedoms, depth + 1)."""
        return self.shifted_at(k, 0.0)

    def shifted_at(self, k: Array, factors: Array | float) -> Array:
        """The same, less the work of the stresses at some load factors."""
        weights = k[:, None] ** _POWERS
        weights[:, -1] *= -factors
        return self._bands(weights @ self._entries)

    def factors_of(self, k: Array, shapes: Array) -> Array:
        """Rayleigh's quotients by way of the strains, for `shapes` (freedoms, shapes)."""
        energy = (self.strains(k, shapes) ** 2).sum(axis=(0, 1))
        energy += k**2 * (self.boom_stiffness @ shapes**2)
        energy += ((self.spring_rows @ shapes) ** 2).sum(axis=0)
        return energy / k**2 / (shapes * (self.geometric_matrix @ shapes)).sum(axis=0)

    def strains(self, k: Array, shapes: Array) -> Array:
        """(strips, 24, shapes) for `shapes` (freedoms, shapes), each with its own k."""
        powers = k ** np.arange(3)[:, None, None]
        local = (shapes[self.freedoms][:, None] * powers).reshape(-1, 24, len(k))
        return self.strain_rows.reshape(-1, 24, 24) @ local

    def forces(self, k: Array, shapes: Array) -> Array:
        """K·shapes by way of the strains, which keeps the digits that K itself has lost."""
        local = self.strain_rows.reshape(-1, 24, 24).transpose(0, 2, 1) @ self.strains(k, shapes)
        local = (local.reshape(-1, 3, 8, len(k)) * k ** np.arange(3)[:, None, None]).sum(axis=1)
        places = self.freedoms.ravel(), np.arange(self.freedoms.size)
        gather = sparse.csr_matrix((np.ones(self.freedoms.size), places))
        booms = self.boom_stiffness[:, None] * k**2 * shapes
        springs = self.spring_rows.T @ (self.spring_rows @ shapes)
        return gather @ local.reshape(-1, len(k)) + booms + springs

    def energy_shares(self, k: float, shape: Array) -> Array:
        """How a mode's strain energy divides among the six strains; the springs take the rest."""
        strains = self.strains(np.array([k]), shape[:, None])
        energy = (strains.reshape(-1, 6, 4) ** 2).sum(axis=(0, 2))
        energy[AXIAL] += k**2 * self.boom_stiffness @ shape**2
        return energy / (energy.sum() + ((self.spring_rows @ shape) ** 2).sum())


def _own_shapes(strips: Strips, s: Array) -> Array:
    """`Strips.shapes` at positions `s` in every strip, as (7, strips, positions, 8 freedoms)."""
    b, one = strips.lengths[:, None, None], np.ones_like(s)
    shapes = np.zeros((7, len(b), len(s), 2, 4))
    for order, linear in enumerate(([1 - s, s], [-one, one])):
        values = np.transpose(linear) / b**order
        shapes[order, ..., 2] = values
        shapes[2 + order, ..., :2] = values[..., None] * strips.tangents[:, None, None]
    rise, slope, bend = s * s * (3 - 2 * s), 6 * s * (1 - s), 6 - 12 * s
    for order, (moved, turned) in enumerate(
        (
            ([1 - rise, rise], [s * (1 - s) ** 2, s * s * (s - 1)]),
            ([-slope, slope], [(1 - s) * (1 - 3 * s), s * (3 * s - 2)]),
            ([-bend, bend], [6 * s - 4, 6 * s - 2]),
        )
    ):
        values = np.transpose(moved) / b**order
        shapes[4 + order, ..., :2] = values[..., None] * strips.normals[:, None, None]
        shapes[4 + order, ..., 3] = np.transpose(turned) * b ** (1 - order)
    return shapes.reshape(7, len(b), len(s), 8)
