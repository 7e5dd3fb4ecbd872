"""Where local and distortional buckling would each be critical if it occurred alone.

This gives the half-wavelength at which to read a curve that has no minimum. Walls that neither
stretch across nor shear leave the section a set of natural deformations: rigid ones, distortional
ones, which move fold lines and so warp the section, and local ones, which only bend plates. The
split needs no sharp corners.
"""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np
from scipy import linalg
from scipy.linalg import lapack

from ..basics import Array
from ..checkpoints import checkpoint
from .strip_model import AXIAL, BEND_ACROSS, BEND_ALONG, SHEAR, STRETCH, StripModel

MAX_NODES = 350
_MOST_SHAPES = 40


class PureModes:
    """They depend on the strips and their springs, but not on the stresses."""

    def __init__(self, model: StripModel, size: float) -> None:
        in_plane, warping, is_distortional = _deformations(model, size)
        kinds = (np.flatnonzero(own)[:_MOST_SHAPES] for own in (~is_distortional, is_distortional))
        self._parts = [(in_plane[:, kept], warping[:, kept]) for kept in kinds]
        stiffness = model.stiffness_matrices
        self._energies = [_energies(stiffness, parts) for parts in self._parts]
        self._natural = [
            [x @ (stiffness[p] @ x) for x, p in ((moved, 0), (moved, 4), (warped, 2))]
            for moved, warped in zip(*(part.T[:1] for part in self._parts[1]))
        ]

    def curve(self, kind: int, model: StripModel, half_wavelengths: Array) -> Array:
        """The load factors of the local (0) or the distortional (1) deformations alone, under
        the stresses of a model with the same strips."""
        k, parts = np.pi / half_wavelengths, self._parts[kind]
        if not parts[0].size:
            return np.full(len(k), np.inf)
        checkpoint()
        energies = np.tensordot(k[:, None] ** np.arange(7), self._energies[kind], 1)
        by_power = [x.T @ (model.geometric_matrix @ x) for x in parts]
        works = np.tensordot(k[:, None] ** [2, 4], by_power, 1)
        largest = np.array([_largest(*pair) for pair in zip(works, energies)])
        return np.divide(1, largest, out=np.full(len(k), np.inf), where=largest > 1e-300)

    @property
    def natural_length(self) -> list[float]:
        """The half-wavelength in which the softest distortional deformation, if there is one, is
        as stiff along the member as across it. Under any stresses that buckle it, it is critical
        there."""
        return [
            float(np.pi * ((bending + stretching) / across) ** 0.25)
            for across, bending, stretching in self._natural
        ]


@dataclass(frozen=True)
class _Unloaded:
    """A model that equals any other with the same stiffness."""

    model: StripModel = field(compare=False)
    digest: bytes


def pure_modes(model: StripModel, size: float) -> PureModes:
    parts = model.strain_rows, model.freedoms, model.boom_stiffness, model.spring_rows
    digest = b"".join(hashlib.sha256(part.tobytes()).digest() for part in parts)
    return _pure_modes(_Unloaded(model, digest), size)


@lru_cache(maxsize=8)
def _pure_modes(unloaded: _Unloaded, size: float) -> PureModes:
    return PureModes(unloaded.model, size)


def _energies(stiffness: list[Any], parts: tuple[Array, Array]) -> Array:
    """The stiffness between some deformations, for each power of k."""
    energies = np.zeros((7, parts[0].shape[1], parts[0].shape[1]))
    for power, matrix in enumerate(stiffness):
        for b, right in enumerate(parts):
            forces = matrix @ right
            for a, left in enumerate(parts):
                energies[power + a + b] += left.T @ forces
    return energies


def _largest(work: Array, energy: Array) -> float:
    """The largest θ of work·x = θ·energy·x."""
    count = len(work)
    values, _, _, _, failed = lapack.dsygvx(work, energy, jobz="N", range="I", il=count, iu=count)
    if failed:
        raise linalg.LinAlgError("the stiffness is not positive definite")
    return float(values[0])


def _deformations(model: StripModel, size: float) -> tuple[Array, Array, Array]:
    """Columns of movement in the plane and of warping per unit k, softest first; and their kind."""

    def rows(strain: int, power: int, points: slice = slice(None)) -> Array:
        local = model.strain_rows[:, strain, points, power]
        whole = np.zeros((*local.shape[:2], model.size))
        np.put_along_axis(whole, np.broadcast_to(model.freedoms[:, None], local.shape), local, 2)
        return whole.reshape(-1, model.size)

    one = slice(1)
    unstrained = np.concatenate([rows(STRETCH, 0, one), rows(SHEAR, 0, one) + rows(SHEAR, 1, one)])
    scale = np.tile([1, 1, size, 1 / size], model.size // 4)
    unstrained *= scale
    unstrained /= np.linalg.norm(unstrained, axis=1, keepdims=True)
    basis = scale[:, None] * linalg.null_space(unstrained, rcond=1e-9)

    checkpoint()
    membrane, plate, across = (
        rows(*term) @ basis for term in ((AXIAL, 1), (BEND_ALONG, 2), (BEND_ACROSS, 0))
    )
    membrane = membrane.T @ membrane + (basis.T * model.boom_stiffness) @ basis
    across = np.vstack([across, model.spring_rows @ basis])
    along, across = membrane + plate.T @ plate, across.T @ across
    checkpoint()
    # Solved the other way up, the soft shapes keep their digits beside those of narrow strips.
    k4 = (np.pi / (10 * size)) ** 4
    softness, mixes = linalg.eigh(k4 * along, k4 * along + across)
    mixes = mixes[:, (softness < 1 - 1e-5) & (softness > 0)][:, ::-1]
    warps = 2 * (mixes * (membrane @ mixes)).sum(axis=0) > (mixes * (along @ mixes)).sum(axis=0)
    shapes, is_axial = basis @ mixes, (np.arange(model.size) % 4 == 2)[:, None]
    return shapes * ~is_axial, shapes * is_axial, warps
