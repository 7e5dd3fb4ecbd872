"""Elements along the member: quintic in the plane and quartic along the axis.

That is exact for a beam under linearly varying loads, and does not lock in shear.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre, polynomial
from scipy import linalg

from ...basics import Array
from .. import collocation
from ..collocation import Piecewise
from .modes import Modes, Term

DEGREE = 5


def _legendre_rows(*powers: list[float]) -> Array:
    """Polynomials in the share of an element's length, as Legendre coefficients."""
    share = np.linspace(0, 1, DEGREE + 1)
    values = np.column_stack([polynomial.polyval(share, row) for row in powers])
    return np.linalg.solve(legendre.legvander(2 * share - 1, DEGREE), values).T


# Value and slope at the start, the same at the end, and two bubbles.
_IN_PLANE = _legendre_rows(
    [1, 0, -3, 2],
    [0, 1, -2, 1],
    [0, 0, 3, -2],
    [0, 0, -1, 1],
    [0, 0, 1, -2, 1],
    [0, 0, 1, -4, 5, -2],
)
# Value at the start and at the end, and three bubbles.
_AXIAL = _legendre_rows([1, -1], [0, 1], [0, 1, -1], [0, 1, -3, 2], [0, 1, -6, 10, -5])
_DERIVATIVE = np.pad(2 * legendre.legder(np.eye(DEGREE + 1)).T, ((0, 0), (0, 1)))
_NORMS = 1 / (2 * np.arange(DEGREE + 1) + 1)


@dataclass(frozen=True, eq=False)
class _Slots:
    """Where the modes of each polynomial stand among an element's freedoms.

    The two joints come first, then the bubbles, then the kinks at one or both ends.
    """

    in_plane: Array
    axial: Array

    @staticmethod
    def of(modes: Modes) -> _Slots:
        a, u, joint = modes.in_plane.shape[1], modes.axial.shape[1], modes.size
        in_plane = np.array([0, a, joint, joint + a, 2 * joint, 2 * joint + a])
        axial = np.append([2 * a, joint + 2 * a], 2 * (joint + a) + u * np.arange(3))
        return _Slots(in_plane[:, None] + np.arange(a), axial[:, None] + np.arange(u))


class Element:
    """An element with its inner freedoms condensed: `stiffness` is that of its two joints.

    `kinked` says which of its ends lie at a station, and `bedding` is the stiffness per length
    of line supports. Loads and results are Legendre moments and coefficients over (a, u).
    """

    def __init__(self, modes: Modes, length: float, kinked: Array, bedding: Array | float) -> None:
        self._modes, self._slots = modes, _Slots.of(modes)
        self._in_plane = _IN_PLANE * np.array([1, length, 1, length, 1, 1])[:, None]
        self._kinked = self._slots.in_plane[[1, 3]][kinked]
        self._smooth = self._slots.in_plane.size + self._slots.axial.size
        matrix, outer = self._matrix(length, bedding), 2 * modes.size
        self._root = linalg.cholesky(matrix[outer:, outer:], lower=True, check_finite=False)
        self._link = self._forward(matrix[outer:, :outer])
        self.stiffness = matrix[:outer, :outer] - self._link.T @ self._link

    def _forward(self, given: Array) -> Array:
        return linalg.solve_triangular(self._root, given, lower=True, check_finite=False)

    def _matrix(self, length: float, bedding: Array | float) -> Array:
        modes, smooth = self._modes, self._smooth
        size = smooth + len(self._kinked) * modes.kinks.shape[1]
        matrix = np.empty((size, size))
        steps = [np.linalg.matrix_power(_DERIVATIVE / length, order) for order in range(3)]
        in_plane, axial = (self._in_plane, self._slots.in_plane), (_AXIAL, self._slots.axial)
        frame, *others = modes.in_plane_terms
        for (left, rows), (right, columns), terms in (
            (in_plane, in_plane, [Term(frame.orders, frame.matrix + bedding), *others]),
            (in_plane, axial, modes.mixed_terms),
            (axial, axial, modes.axial_terms),
        ):
            weights = [
                (left @ steps[i] * _NORMS * length) @ (right @ steps[j]).T
                for i, j in (term.orders for term in terms)
            ]
            blocks = np.tensordot(weights, [term.matrix for term in terms], (0, 0))
            for row, strip in zip(rows, blocks):
                for column, block in zip(columns, strip):
                    down, across = slice(row[0], row[-1] + 1), slice(column[0], column[-1] + 1)
                    matrix[down, across] = block
                    if rows is not columns:
                        matrix[across, down] = block.T
        if size > smooth:
            matrix[smooth:, :smooth] = self._on_kinks(matrix[:smooth, :smooth])
            matrix[:, smooth:][:smooth] = matrix[smooth:, :smooth].T
            matrix[smooth:, smooth:] = self._on_kinks(matrix[:smooth, smooth:])
        return matrix

    def _on_kinks(self, forces: Array) -> Array:
        return (self._modes.kinks.T @ forces[self._kinked]).reshape(-1, forces.shape[1])

    def condense(self, moments: Array) -> tuple[Array, Array]:
        """From a load's moments (DEGREE + 1, modes, cases): its joint forces, and an inner part
        for `expand`."""
        count, outer = self._modes.values.stop, len(self.stiffness)
        forces = np.empty((self._smooth, moments.shape[-1]))
        forces[self._slots.in_plane] = np.tensordot(self._in_plane, moments[:, :count], 1)
        forces[self._slots.axial] = np.tensordot(_AXIAL, moments[:, count:], 1)
        inner = self._forward(np.vstack([forces[outer:], self._on_kinks(forces)]))
        return forces[:outer] - self._link.T @ inner, inner

    def expand(self, joints: Array, inner: Array) -> Array:
        """The coefficients (DEGREE + 1, modes, cases) from the movements of the two joints."""
        inner = linalg.solve_triangular(
            self._root, inner - self._link @ joints, lower=True, trans="T", check_finite=False
        )
        moved, kinks = np.vstack([joints, inner]), self._modes.kinks
        amounts = moved[self._smooth :].reshape(len(self._kinked), kinks.shape[1], moved.shape[1])
        moved[self._kinked] += kinks @ amounts
        in_plane = np.tensordot(self._in_plane, moved[self._slots.in_plane], (0, 0))
        return np.hstack([in_plane, np.tensordot(_AXIAL, moved[self._slots.axial], (0, 0))])


def basis_at(share: Array, lengths: Array) -> tuple[Array, Array]:
    """The Legendre polynomials and their slopes along z, at shares of elements' lengths."""
    values = legendre.legvander(2 * share - 1, DEGREE)
    return values, values @ _DERIVATIVE.T / lengths[..., None]


def as_piecewise(edges: Array, coefficients: Array) -> Piecewise:
    """From Legendre coefficients (elements, DEGREE + 1, values)."""
    missing = collocation.DEGREE + 1 - coefficients.shape[1]
    return Piecewise(edges, np.pad(coefficients, ((0, 0), (0, missing), (0, 0))))
