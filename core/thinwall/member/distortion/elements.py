"""Elements along the member: quintic in the plane and quartic along the axis.

That is exact for a beam under linearly varying loads, and does not lock in shear.

An element is the same from both ends, so its even and odd movements are independent, and each is
a problem of half the size. For that, the freedoms at its end are `mirrored`.
"""

from __future__ import annotations

from itertools import accumulate
from typing import Tuple

import numpy as np
from numpy.polynomial import legendre, polynomial

from ...basics import Array
from .. import collocation
from ..collocation import Piecewise
from .condensation import Condensation, Remade
from .modes import Modes, Terms

DEGREE = 5


def _legendre_rows(*powers: list[float]) -> Array:
    """Polynomials in the share of an element's length, as Legendre coefficients."""
    share = np.linspace(0, 1, DEGREE + 1)
    values = np.column_stack([polynomial.polyval(share, row) for row in powers])
    return np.linalg.solve(legendre.legvander(2 * share - 1, DEGREE), values).T


# For even and for odd movements. In the plane: a value and a slope at both ends, and a bubble.
_IN_PLANE = (
    _legendre_rows([1], [0, 1, -1], [0, 0, 1, -2, 1]),
    _legendre_rows([1, 0, -6, 4], [0, 1, -3, 2], [0, 0, 1, -4, 5, -2]),
)
# Along the axis: a value at both ends, and bubbles.
_AXIAL = (
    _legendre_rows([1, -2], [0, 1, -3, 2]),
    _legendre_rows([1], [0, 1, -1], [0, 1, -6, 10, -5]),
)
_DERIVATIVE = np.pad(2 * legendre.legder(np.eye(DEGREE + 1)).T, ((0, 0), (0, 1)))
_DERIVATIVES = np.array([np.linalg.matrix_power(_DERIVATIVE, order) for order in range(3)])
_NORMS = 1 / (2 * np.arange(DEGREE + 1) + 1)
# Which of the shapes, in the plane and along the axis.
_Shapes = Tuple[slice, slice]
_JOINT, _BUBBLES = (slice(0, 2), slice(0, 1)), (slice(2, None), slice(1, None))


class _Stiffness:
    """That of half an element, whose shapes are given as (derivatives, shapes, DEGREE + 1)."""

    def __init__(
        self, modes: Modes, length: float, bedding: Array | None, in_plane: Array, axial: Array
    ) -> None:
        def weights(left: Array, right: Array, terms: Terms) -> Array:
            i, j = np.transpose(terms.orders)
            return np.einsum("trk,tck->rct", left[i] * _NORMS * length / 2, right[j])

        self._modes, self._bedding = modes, bedding
        self._planar = weights(in_plane, in_plane, modes.in_plane_terms)
        self._mixed = weights(in_plane, axial, modes.mixed_terms)
        self._along = weights(axial, axial, modes.axial_terms)

    def block(self, rows: _Shapes, columns: _Shapes) -> Array:
        modes, mixed = self._modes, self._mixed
        planar, along = self._planar[rows[0], columns[0]], self._along[rows[1], columns[1]]
        a, u = modes.in_plane.shape[1], modes.axial.shape[1]
        down, across = a * planar.shape[0], a * planar.shape[1]
        found = np.empty((down + u * along.shape[0], across + u * along.shape[1]))
        modes.in_plane_terms.fill(found[:down, :across], planar)
        if self._bedding is not None:
            found[:down, :across] += np.kron(planar[..., 0], self._bedding)
        modes.mixed_terms.fill(found[:down, across:], mixed[rows[0], columns[1]])
        turned = mixed[columns[0], rows[1]].swapaxes(0, 1)
        modes.transposed_terms.fill(found[down:, :across], turned)
        modes.axial_terms.fill(found[down:, across:], along)
        return found

    def of_bubbles(self) -> tuple[Array, Array]:
        """Their own, and their coupling with the joint."""
        return self.block(_BUBBLES, _BUBBLES), self.block(_BUBBLES, _JOINT)


class _Half:
    """Half of an element, in even or odd movement. Its freedoms are a joint's, then the bubbles."""

    def __init__(self, modes: Modes, length: float, bedding: Array | None, parity: int) -> None:
        self._modes = modes
        self._in_plane = _IN_PLANE[parity] * np.array([1, length, 1])[:, None]
        self._axial = _AXIAL[parity]
        a, u = modes.in_plane.shape[1], modes.axial.shape[1]
        ends = list(accumulate([modes.size, a] + [u] * (len(self._axial) - 1)))
        bubbles = [slice(*pair) for pair in zip(ends, ends[1:])]
        self._size = ends[-1]
        self._in_plane_slots = [modes.values, modes.slopes, bubbles[0]]
        self._axial_slots = [modes.warps, *bubbles[1:]]
        steps = _DERIVATIVES / length ** np.arange(3)[:, None, None]
        self._stiffness = _Stiffness(
            modes, length, bedding, self._in_plane @ steps, self._axial @ steps
        )

    def condense(self, keeps_factors: bool) -> Array:
        """Eliminates the bubbles, and gives the stiffness of the joint."""
        bubbles = Condensation(*self._stiffness.of_bubbles())
        self._bubbles = bubbles if keeps_factors else Remade(self._stiffness.of_bubbles)
        return bubbles.remaining(self._stiffness.block(_JOINT, _JOINT))

    def carry(self, moments: Array) -> tuple[Array, Array]:
        count, outer = self._modes.values.stop, self._modes.size
        forces = np.empty((*moments.shape[:-2], self._size))
        for shapes, slots, part in (
            (self._in_plane, self._in_plane_slots, moments[..., :count]),
            (self._axial, self._axial_slots, moments[..., count:]),
        ):
            for shape, slot in zip(shapes, slots):
                forces[..., slot] = shape / 2 @ part
        added, kept = self._bubbles.carry(forces[..., outer:])
        return forces[..., :outer] + added, kept

    def recover(self, joint: Array, kept: Array) -> Array:
        moved = np.concatenate([joint, self._bubbles.recover(joint, kept)], axis=-1)
        parts = (self._in_plane, self._in_plane_slots), (self._axial, self._axial_slots)
        return np.concatenate(
            [
                shapes.T @ np.stack([moved[..., slot] for slot in slots], axis=-2)
                for shapes, slots in parts
            ],
            axis=-1,
        )


class Symmetric:
    """A stretch of the member that is the same from both ends. `near` gives the forces at the end
    that moves, and `far` those at the other."""

    def __init__(self, even: Array, odd: Array) -> None:
        even += odd
        even /= 2
        self.near, self.far = even, np.subtract(even, odd, out=odd)

    def release(self) -> None:
        """Once it is built in, loads pass through it without its stiffness."""
        del self.near, self.far


class Element(Symmetric):
    """`bedding` is the stiffness per length of line supports. Loads and results are Legendre
    moments and coefficients (..., DEGREE + 1, in-plane and axial modes)."""

    def __init__(
        self, modes: Modes, length: float, bedding: Array | None, keeps_factors: bool
    ) -> None:
        self._halves = [_Half(modes, length, bedding, parity) for parity in (0, 1)]
        super().__init__(*(half.condense(keeps_factors) for half in self._halves))

    def carry(self, moments: Array) -> tuple[Array, list[Array]]:
        """The forces (..., 2, freedoms) on both ends, and a part kept for `recover`."""
        (even, first), (odd, second) = (half.carry(moments) for half in self._halves)
        return np.stack([even + odd, even - odd], axis=-2), [first, second]

    def recover(self, ends: Array, kept: list[Array]) -> Array:
        start, end = ends[..., 0, :] / 2, ends[..., 1, :] / 2
        even, odd = self._halves
        return even.recover(start + end, kept[0]) + odd.recover(start - end, kept[1])


def basis_at(share: Array, lengths: Array) -> tuple[Array, Array]:
    """The Legendre polynomials and their slopes along z, at shares of elements' lengths."""
    values = legendre.legvander(2 * share - 1, DEGREE)
    return values, values @ _DERIVATIVE.T / lengths[..., None]


def as_piecewise(edges: Array, coefficients: Array) -> Piecewise:
    """From Legendre coefficients (elements, DEGREE + 1, values)."""
    missing = collocation.DEGREE + 1 - coefficients.shape[1]
    return Piecewise(edges, np.pad(coefficients, ((0, 0), (0, missing), (0, 0))))
