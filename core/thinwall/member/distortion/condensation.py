"""One step of Cholesky's method by blocks, from which the whole solution is built.

Forces and movements are rows: their freedoms run along the last axis, with any axes before it.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from scipy import linalg
from scipy.linalg import blas, lapack

from ...basics import Array
from ...checkpoints import checkpoint

_FEW = 4  # columns, for which BLAS is quicker one by one
_UNDIVIDED = 48


class Condensation:
    """Eliminates inner freedoms in favour of outer ones. It overwrites both matrices: `inner`,
    which is symmetric, and `coupling` (inner, outer)."""

    def __init__(self, inner: Array, coupling: Array) -> None:
        checkpoint()
        self._root, self._link = inner, np.ascontiguousarray(coupling)
        if inner.size:
            # LAPACK's order is the transpose, in which it works without a copy.
            self._root, failure = lapack.dpotrf(inner.T, lower=1, clean=0, overwrite_a=1)
            if failure:
                raise linalg.LinAlgError
        if coupling.size:
            _divide(self._link.T, self._root)

    def remaining(self, outer: Array) -> Array:
        """What is left of the stiffness of the outer freedoms once the inner ones are let go."""
        relief = self._link.T @ self._link
        return np.subtract(outer, relief, out=relief)

    def carry(self, forces: Array) -> tuple[Array, Array]:
        """From inner forces: what they add to the outer ones, and a part kept for `recover`."""
        kept = self._substitute(forces, 0)
        return -times(kept, self._link), kept

    def recover(self, outer: Array, kept: Array) -> Array:
        """The inner movements."""
        return self._substitute(kept - times(outer, self._link.T), 1)

    def _substitute(self, rows: Array, transposed: int) -> Array:
        if not rows.size:
            return rows
        columns = rows.reshape(-1, rows.shape[-1]).T
        if columns.shape[1] <= _FEW:
            found = [blas.dtrsv(self._root, one, lower=1, trans=transposed) for one in columns.T]
            return np.reshape(found, rows.shape)
        return blas.dtrsm(1.0, self._root, columns, lower=1, trans_a=transposed).T.reshape(
            rows.shape
        )


class Remade:
    """Serves as a `Condensation` that takes no memory: it has `make` give both matrices again for
    each use. That costs far less than condensing did, as only the inner one is factorised."""

    def __init__(self, make: Callable[[], tuple[Array, Array]]) -> None:
        self._make = make

    def carry(self, forces: Array) -> tuple[Array, Array]:
        inner, coupling = self._make()
        moved = _solve(inner, forces)
        return -times(moved, coupling), moved

    def recover(self, outer: Array, kept: Array) -> Array:
        inner, coupling = self._make()
        return kept - _solve(inner, times(outer, coupling.T))


def _solve(stiffness: Array, forces: Array) -> Array:
    alone = Condensation(stiffness, np.zeros((len(stiffness), 0)))
    return alone.recover(*alone.carry(forces))


def _divide(matrix: Array, root: Array) -> None:
    """Turns a matrix in LAPACK's order into matrix·root⁻ᵀ. By halves, most of the work is in
    products, at which BLAS is twice as quick."""
    if len(root) <= _UNDIVIDED:
        matrix[:] = blas.dtrsm(1.0, root, matrix, side=1, lower=1, trans_a=1, overwrite_b=1)
        return
    half = len(root) // 2
    first, second = matrix[:, :half], matrix[:, half:]
    _divide(first, root[:half, :half])
    second[:] = blas.dgemm(-1.0, first, root[half:, :half], 1.0, second, trans_b=1, overwrite_c=1)
    _divide(second, root[half:, half:])


def times(rows: Array, matrix: Array) -> Array:
    """`rows @ matrix` as one product, which reads the matrix once."""
    *leading, size = rows.shape
    return (rows.reshape(math.prod(leading), size) @ matrix).reshape(*leading, matrix.shape[1])


def mirrored(rows: Array, values: int) -> Array:
    """A joint's freedoms with z reversed: all but the first `values` change sign."""
    found = -rows
    found[..., :values] = rows[..., :values]
    return found


def mirror(matrix: Array, values: int) -> Array:
    """The same for a stiffness, in place."""
    matrix[:values, values:] *= -1
    matrix[values:, :values] *= -1
    return matrix
