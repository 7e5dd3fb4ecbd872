"""Lanczos's method on a strip model, for many wavenumbers at once."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..basics import Array
from ..checkpoints import checkpoint
from .strip_model import StripModel

_SPENT = 1e-10


def lanczos(
    model: StripModel, k: Array, flexibility: Callable[[Array], Array], steps: int
) -> tuple[Array, Array, Array]:
    """For each k: a lower bound on the largest θ of k²·G·x = θ·A·x, its mode with xᵀ·A·x = 1, and
    the size of its residual. `flexibility` is A⁻¹, from rows of forces to rows of movements."""
    shapes, forces = np.empty((2, len(k), steps, model.size))
    projected, least = np.zeros((len(k), steps, steps)), np.zeros((len(k), 1))
    force, squares = np.tile(model.start_force, (len(k), 1)), k[:, None] ** 2
    for step in range(steps + 1):
        checkpoint()
        shape = flexibility(force)
        norm = np.sqrt(np.maximum(np.einsum("kn,kn->k", shape, force), 1e-300))[:, None]
        if step == steps:
            break
        # What is left after the soft modes of a very long wave is rounding: stop there.
        scale = (norm >= least) / norm
        np.multiply(shape, scale, out=shapes[:, step])
        np.multiply(force, scale, out=forces[:, step])
        force = np.multiply((model.geometric_matrix @ shapes[:, step].T).T, squares, order="C")
        for _ in range(2):
            overlap = force[:, None] @ shapes[:, : step + 1].transpose(0, 2, 1)
            force -= (overlap @ forces[:, : step + 1])[:, 0]
            projected[:, step, : step + 1] += overlap[:, 0]
        least = np.maximum(least, _SPENT * np.abs(projected[:, step]).max(axis=1, keepdims=True))
    values, mixes = np.linalg.eigh(projected)
    largest, mix = values[:, -1] * (values[:, -1] > -10 * _SPENT * values[:, 0]), mixes[..., -1]
    return largest, (mix[:, None] @ shapes)[:, 0], norm[:, 0] * np.abs(mix[:, -1])
