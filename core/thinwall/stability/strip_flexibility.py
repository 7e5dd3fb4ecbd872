"""The lowest modes of a strip model from no guess, accurate however long the wave is."""

from __future__ import annotations

import numpy as np
from scipy.linalg import LinAlgError, lapack

from ..basics import Array
from ..checkpoints import checkpoint
from .pencil import lowest_mode, stable_factor
from .strip_lanczos import lanczos
from .strip_model import StripModel

_STEPS, _MORE_STEPS = 10, 80
_CONVERGED, CERTAIN = 1e-7, 1 - 1e-5
# Half-wavelength over size, past which the assembled stiffness of a global mode is inexact.
_LONG = 50


def unshifted_modes(
    model: StripModel, lengths: Array, size: float, limit: float
) -> tuple[Array, Array]:
    """The load factors, which mean nothing from `limit` on, and the modes as rows."""
    k, long = np.pi / lengths, lengths > _LONG * size
    stiffness = model.stiffness_at(k)
    inverses, modes, residuals = lanczos(model, k, _Flexibility(model, k, stiffness, long), _STEPS)
    converged = residuals < _CONVERGED * inverses
    again = long & ~converged
    if again.any():
        flexibility = _Flexibility(model, k[again], stiffness[again], long[again])
        steps = min(_MORE_STEPS, model.size - 1)
        inverses[again], modes[again], _ = lanczos(model, k[again], flexibility, steps)
    factors = 1 / inverses.clip(1e-300)
    for i in np.flatnonzero(~long & ~converged):
        checkpoint()
        bands, upper = (stiffness[i].T, k[i] ** 2 * model.geometric.T), min(factors[i], limit)
        if stable_factor(*bands, upper * CERTAIN) is None:
            factors[i], modes[i] = lowest_mode(*bands, upper)
    return factors, modes


class _Flexibility:
    """K⁻¹ for each k, accurate however long the wave is.

    In a long wave the section's rigid movements are too soft to survive in the assembled K. So
    the last node is held, which leaves a sound matrix, and the stiffness of the four shapes in
    which that node moves is summed from their strains.
    """

    def __init__(self, model: StripModel, k: Array, stiffness: Array, long: Array) -> None:
        count, free = len(k), model.size - 4
        bands = stiffness.copy()
        coupling = np.zeros((4, count, model.size))
        for held in range(4):
            column = np.arange(max(free + held - model.depth, 0), free)
            coupling[held][:, column] = bands[:, column, free + held - column]
            bands[:, column, free + held - column] = 0
        bands[:, free:] = np.eye(1, model.depth + 1)
        # All wavenumbers as one long band: one call of LAPACK serves them all.
        stacked = bands.reshape(-1, model.depth + 1).T
        self.cholesky, failed = lapack.dpbtrf(stacked, lower=1, overwrite_ab=1)
        if failed:
            raise LinAlgError("the stiffness is not positive definite")
        shapes = -self._held(coupling)
        shapes[:, :, free:] = np.eye(4)[:, None]
        if long.any():
            residual = np.zeros_like(shapes)
            columns = shapes[:, long].reshape(-1, model.size).T
            forces = model.forces(np.tile(k[long], 4), columns)
            residual[:, long] = forces.T.reshape(4, -1, model.size)
            shapes -= self._held(residual)
        self.shapes = np.ascontiguousarray(shapes.transpose(1, 0, 2))
        strains = model.strains(np.repeat(k, 4), self.shapes.reshape(-1, model.size).T)
        strains = strains.reshape(-1, count, 4).transpose(1, 2, 0)
        booms = self.shapes * model.boom_stiffness * k[:, None, None] ** 2
        own = strains @ strains.transpose(0, 2, 1) + booms @ self.shapes.transpose(0, 2, 1)
        springs = self.shapes @ model.spring_rows.T
        own += springs @ springs.transpose(0, 2, 1)
        scale = np.sqrt(np.einsum("kii->ki", own))[..., None]
        root = np.linalg.cholesky(own / scale / scale.transpose(0, 2, 1))
        self.shapes = np.linalg.inv(root) @ (self.shapes / scale)

    def _held(self, forces: Array) -> Array:
        columns = forces.reshape(-1, self.cholesky.shape[1]).T
        shapes = lapack.dpbtrs(self.cholesky, columns, lower=1)[0].T.reshape(forces.shape)
        shapes[..., -4:] = 0
        return shapes

    def __call__(self, forces: Array) -> Array:
        amounts = self.shapes @ forces[..., None]
        return self._held(forces) + (amounts.transpose(0, 2, 1) @ self.shapes)[:, 0]
