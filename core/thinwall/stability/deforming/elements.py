"""Cubic elements along the member, for the amplitudes of the section's shapes.

A node has the amplitudes of all shapes, then their slopes. Matrices are lower bands.
"""

from __future__ import annotations

import bisect
import math
from functools import lru_cache
from typing import Iterable, Tuple, Union

import numpy as np

from ...basics import Array, gauss
from ...checkpoints import checkpoint
from ...member.layout import Layout

# (i, j, c at the Gauss points, M) stands for ∫ c(z)·a⁽ⁱ⁾ᵀ·M·a⁽ʲ⁾ dz.
Term = Tuple[int, int, Union[Array, float], Array]
MAX_ELEMENTS = 700
_USUAL_ELEMENTS = 70
# Lengths of elements in sizes of the section: beside a support or a load, and away from them.
_FINEST, _COARSEST, _GROWTH = 0.22, 0.6, 0.25
_FEWEST = 16
_CUBICS = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1.0]]).T
_DERIVATIVES = [np.polynomial.polynomial.polyder(_CUBICS, order) for order in range(4)]


class Elements:
    """`z` and `weights` are (elements, Gauss points)."""

    def __init__(self, edges: Array) -> None:
        self.edges, self.lengths = edges, np.diff(edges)
        position, weight = gauss(4)
        self.z = edges[:-1, None] + np.outer(self.lengths, position)
        self.weights = np.outer(self.lengths, weight)
        self._basis = self.cubics(self.z.ravel())[1].reshape(4, *self.z.shape, 4)

    def cubics(self, z: Array) -> tuple[Array, Array]:
        """The element at each station, and its cubics there as (4 derivatives, stations, 4)."""
        element = (np.searchsorted(self.edges, z, side="right") - 1).clip(0, len(self.lengths) - 1)
        length = self.lengths[element, None]
        powers = np.vander((z - self.edges[element]) / length[:, 0], 4, increasing=True)
        values = [powers[:, : len(own)] @ own for own in _DERIVATIVES]
        return element, np.array(values) * length ** (
            np.arange(4) % 2 - np.arange(4.0)[:, None, None]
        )

    def amplitudes(self, mode: Array, z: Array) -> Array:
        """(4 derivatives, stations, shapes)."""
        element, cubics = self.cubics(z)
        nodal = mode.reshape(len(self.edges), 2, -1)
        return np.einsum("dza,zas->dzs", cubics, np.hstack([nodal[element], nodal[element + 1]]))

    def spread(self, start: float, end: float, sizes: Array) -> Array:
        """(elements, Gauss points, sizes): values that integrate as a load does which varies
        between two rows of `sizes`, even if it starts or ends within an element."""
        position, weight = gauss(4)
        cuts = self.edges.clip(start, end)
        z = cuts[:-1, None] + np.outer(np.diff(cuts), position)
        within = ((z - self.edges[:-1, None]) / self.lengths[:, None]).clip(0, 1)
        lagrange = within[..., None] ** np.arange(4) @ np.linalg.inv(np.vander(position, 4, True))
        loads = sizes[0] + ((z - start) / (end - start))[..., None] * (sizes[1] - sizes[0])
        loads *= np.outer(np.diff(cuts), weight)[..., None]
        return lagrange.transpose(0, 2, 1) @ loads / self.weights[..., None]

    def straightened(self, values: Array) -> Array:
        """The nearest values, (elements, Gauss points, sizes), that are linear in each element."""
        position, weight = gauss(4)
        slope = 2 * position - 1
        return (1 + 3 * np.outer(slope, slope)) * weight @ values

    def nodal(self, values: Array, order: int = 0) -> Array:
        """(elements, 4, sizes): the work of loads per length, given at `z`, on the cubics or
        on their derivatives of an `order`."""
        return (self._basis[order] * self.weights[..., None]).transpose(0, 2, 1) @ values

    def integral(self, terms: Iterable[Term]) -> Array:
        """The blocks (elements, 4, 4, shapes, shapes) of the sum of some terms."""
        # Terms with the same derivatives are summed at the Gauss points first.
        groups: dict[tuple[int, int], list[tuple[Array, Array]]] = {}
        for i, j, along, matrix in terms:
            groups.setdefault((i, j), []).append((self.weights * along, matrix))
        products, sums = [], []
        for (i, j), group in groups.items():
            checkpoint()
            weights, matrices = zip(*group)
            sums.append(np.tensordot(np.dstack(weights), np.array(matrices), 1))
            products.append(self._basis[i][..., None] * self._basis[j][:, :, None])
        left, right = np.concatenate(products, axis=1), np.concatenate(sums, axis=1)
        count, points = left.shape[:2]
        blocks = left.reshape(count, points, -1).swapaxes(1, 2) @ right.reshape(count, points, -1)
        return blocks.reshape(count, 4, 4, *right.shape[2:])

    def add_at(self, blocks: Array, z: float, matrix: Array) -> None:
        """Adds aᵀ·M·a at a station. An M of twice the size is over a and a′."""
        (element,), cubics = self.cubics(np.array([z]))
        count = blocks.shape[-1]
        parts = matrix.reshape(len(matrix) // count, count, -1, count)
        for i, j in np.ndindex(len(parts), len(parts)):
            blocks[element] += np.multiply.outer(np.outer(cubics[i], cubics[j]), parts[i, :, j])


def band_of(blocks: Array) -> Array:
    elements, half = len(blocks), 2 * blocks.shape[-1]
    places, is_inside = _diagonals(blocks.shape[-1])
    flat, band = blocks.reshape(elements, -1), np.zeros((elements + 1, half, 2 * half))
    np.take(flat, places[:half], axis=1, out=band[:-1], mode="clip")
    band[:-1] *= is_inside[:half]
    band[1:, :, :half] += flat.take(places[half:, :half], axis=1) * is_inside[half:, :half]
    return band.reshape(-1, 2 * half).T


@lru_cache(maxsize=16)
def _diagonals(count: int) -> tuple[Array, Array]:
    """For each freedom of an element and diagonal: the place in its block, and if it has one."""
    size = 4 * count
    places = np.arange(size**2).reshape(4, 4, count, count).swapaxes(1, 2).reshape(size, size)
    rows = np.arange(size)[:, None]
    columns = rows + np.arange(size)
    return places[rows, columns.clip(max=size - 1)], (columns < size).astype(float)


def graded_edges(
    layout: Layout, length: float, size: float, wave: float, others: Iterable[float] = ()
) -> Array:
    """Nodes at the supports, loads and `others`, and elements that grow away from them. None is
    too long for the half-wavelength `wave`, unless there would be more than `MAX_ELEMENTS`."""
    finest = min(_FINEST * size, length / _FEWEST)
    supports = [r.z for r in layout.point_restraints] + [d.z for d in layout.diaphragms]
    supports += [z for line in layout.line_restraints for z in (line.start, line.end)]
    loads = [*others, *(action.z for action in layout.point_actions)]
    loads += [(a.start + a.end) / 2 for a in layout.line_actions if a.end - a.start < size]
    stations = [0.0, length]
    for group, gap in ((supports, finest / 20), (loads, max(finest / 2, length / 50))):
        for z in sorted(set(group)):
            index = bisect.bisect(stations, z, hi=len(stations) - 1)
            if min(z - stations[index - 1], stations[index] - z) > gap:
                stations.insert(index, z)
    coarsest = min(max(_COARSEST * size, length / _USUAL_ELEMENTS), length / _FEWEST, wave / 2)
    coarsest = max(coarsest, 1.5 * length / MAX_ELEMENTS)
    while True:
        finest = min(finest, coarsest)
        parts = [_graded(a, b, finest, coarsest) for a, b in zip(stations, stations[1:])]
        if sum(map(len, parts)) <= max(MAX_ELEMENTS, 3 * len(parts)):
            return np.concatenate([*parts, [length]])
        finest, coarsest = 1.5 * finest, max(coarsest, 1.5 * finest)


def _graded(start: float, end: float, finest: float, coarsest: float) -> Array:
    z = np.linspace(start, end, 201)
    away = np.minimum(z - start, end - z)
    density = 1 / np.minimum(finest + _GROWTH * (away - 2 * finest).clip(0), coarsest)
    reached = np.append(0, np.cumsum((density[1:] + density[:-1]) / 2 * np.diff(z)))
    count = max(math.ceil(reached[-1] - 1e-6), 1 + 2 * (end - start > finest))
    return np.interp(np.linspace(0, reached[-1], count, endpoint=False), reached, z)
