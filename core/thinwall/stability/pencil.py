"""The lowest positive λ of K·x = λ·G·x, for a positive definite K and any symmetric G.

K − λ·G has a Cholesky factor exactly when λ is below the lowest of them. That test costs little
on a band, and unlike an iteration it cannot overlook a mode.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy import linalg
from scipy.linalg import blas, lapack

from ..basics import Array
from ..checkpoints import checkpoint

_DENSE = 500  # freedoms
_BRACKET = 1 + 1e-4
_KRYLOV_DEPTH, _RESTARTS = 8, 12


def start_vectors(*shape: int) -> Array:
    """Always the same, and without any symmetry that could hide a mode."""
    return np.random.default_rng(0).standard_normal(shape)


def stable_factor(stiffness: Array, geometric: Array, factor: float) -> Array | None:
    """The Cholesky factor of K − λ·G, given as lower bands; None if it has buckled."""
    checkpoint()
    cholesky, failed = lapack.dpbtrf(stiffness - factor * geometric, lower=1, overwrite_ab=1)
    return None if failed else cholesky


def lowest_mode(stiffness: Array, geometric: Array, upper: float) -> tuple[float, Array]:
    """λ and its mode from lower bands, given an `upper` value at which it has buckled."""
    shift, cholesky = _just_stable(stiffness, geometric, upper)
    mode = start_vectors(stiffness.shape[1]) / np.sqrt(stiffness[0])
    for _ in range(5):
        force = blas.dsbmv(len(geometric) - 1, 1 / np.abs(mode).max(), geometric, mode, lower=1)
        mode = lapack.dpbtrs(cholesky, force, lower=1)[0]
    work = mode @ blas.dsbmv(len(geometric) - 1, 1.0, geometric, mode, lower=1)
    return float(np.clip(shift + mode @ force / work, shift, shift * _BRACKET)), mode


def lowest_modes(stiffness: Any, geometric: Any, count: int, limit: float) -> tuple[Array, Array]:
    """Up to `count` values of λ below `limit`, rising, with their modes as columns.

    The matrices are sparse and banded. Raises `LinAlgError` if rounding makes K singular.
    """
    size = stiffness.shape[0]
    if size == 0:
        return np.zeros(0), np.zeros((0, 0))
    if size <= max(_DENSE, 2 * _KRYLOV_DEPTH * (count + 2)):
        wanted = [max(size - count, 0), size - 1]
        inverses, modes = linalg.eigh(
            geometric.toarray(), stiffness.toarray(), subset_by_index=wanted
        )
        shift = 0.0
    else:
        bands = _lower_bands(stiffness, geometric)
        if stable_factor(*bands, limit) is not None:
            return np.zeros(0), np.zeros((size, 0))
        shift, cholesky = _just_stable(*bands, limit, margin=_BRACKET)
        inverses, modes = _block_krylov(cholesky, geometric, count, shift)
    found = np.flatnonzero(inverses * (limit - shift) > 1)[::-1]
    return shift + 1 / inverses[found], modes[:, found]


def _lower_bands(stiffness: Any, geometric: Any) -> tuple[Array, Array]:
    parts = [stiffness.tocoo(), geometric.tocoo()]
    depth = max(int((part.row - part.col).max(initial=0)) for part in parts)
    bands = np.zeros((2, depth + 1, stiffness.shape[0]))
    for band, part in zip(bands, parts):
        lower = part.row >= part.col
        band[(part.row - part.col)[lower], part.col[lower]] = part.data[lower]
    return np.asfortranarray(bands[0]), np.asfortranarray(bands[1])


def _just_stable(
    stiffness: Array, geometric: Array, upper: float, margin: float = 1.0
) -> tuple[float, Array]:
    """A λ within `_BRACKET` times `margin` below the lowest, and the Cholesky factor there."""
    step = _BRACKET**8
    for _ in range(20):
        lower = upper / step
        if stable_factor(stiffness, geometric, lower) is not None:
            break
        upper, step = lower, min(step**4, 1e3)
    else:
        raise linalg.LinAlgError("the stiffness is not positive definite")
    while upper > lower * _BRACKET:
        middle = lower * math.sqrt(upper / lower)
        if stable_factor(stiffness, geometric, middle) is None:
            upper = middle
        else:
            lower = middle
    cholesky = stable_factor(stiffness, geometric, lower / margin)
    if cholesky is None:
        raise linalg.LinAlgError("rounding decides whether the stiffness is positive definite")
    return lower / margin, cholesky


def _block_krylov(cholesky: Array, geometric: Any, count: int, shift: float) -> tuple[Array, Array]:
    """The largest 1/(λ − shift), rising, and their modes. A block also finds repeated values."""

    def solve(vectors: Array, transposed: str) -> Array:
        return lapack.dtbtrs(cholesky, vectors, uplo="L", trans=transposed)[0]

    width = count + 2
    block, previous = start_vectors(cholesky.shape[1], width), np.zeros(count)
    basis = np.empty((len(block), width * _KRYLOV_DEPTH), order="F")
    images = np.empty_like(basis)
    for _ in range(_RESTARTS):
        checkpoint()
        for first in range(0, basis.shape[1], width):
            checkpoint()
            for _ in range(2):
                block = np.linalg.qr(block - basis[:, :first] @ (basis[:, :first].T @ block))[0]
            basis[:, first : first + width] = block
            block = images[:, first : first + width] = solve(geometric @ solve(block, "T"), "N")
        values, mixes = np.linalg.eigh(basis.T @ images)
        block, values = basis @ mixes[:, -width:], values[-count:]
        if (np.abs(values - previous) <= 1e-6 * np.abs(values * (1 + shift * values))).all():
            break
        previous = values
    return values, solve(block[:, -count:], "T")
