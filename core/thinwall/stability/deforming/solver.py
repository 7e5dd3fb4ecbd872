"""The lowest modes of a member whose outline deforms, under its real stresses and supports."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg import LinAlgError, blas, lapack

from ...basics import Array
from ...checkpoints import checkpoint
from ..pencil import stable_factor, start_vectors
from ..prebuckling import Prebuckling
from ..strip_mode import STRAIN_LIMIT
from .elements import band_of
from .mode import MemberMode, member_mode
from .redistribution import redistribution
from .shapes import RIGID
from .stresses import Stresses
from .structure import Structure

# A factor is another's unless it is lower than this share of it.
DISTINCT = 0.97
_FOLDS_MOVE = 0.25  # In a local mode no wall moves in its own plane by this share of the crest.
_LEAST_DEFORMATION = 0.005  # of a mode's energy; with less, only shear has lowered its factor
# Stiffening the local shapes this much along the member about triples the local factors.
_AGAINST_LOCAL = 40.0
_LARGEST_STRAIN = 0.25
_LANCZOS_STEPS, _PROVED = 12, 0.998


class Deforming(NamedTuple):
    """The lowest mode in which fold lines move, unless that is the global one; and the lowest of
    all, if it is local.

    No `distortional` mode lies below `floor`, unless its half-wavelength is below `shortest_wave`.
    `leverage` is the work of a unit N, Mx, My and bimoment on that mode, to any scale.
    """

    distortional: MemberMode | None
    local: MemberMode | None
    floor: float
    shortest_wave: float
    leverage: Array


def solve_deforming(
    state: Prebuckling, global_factor: float, local_factor: float, wave: float
) -> Deforming:
    """Given the factors that are known already, and a half-wavelength that the elements must
    follow. Raises `LinAlgError` if rounding would decide the result."""
    member = _DeformingMember(state, global_factor, Structure(state.member, wave))
    shortest = max(2 * member.shapes.shortest_wave, 1.9 * member.elements.lengths.max())
    found, local = member.lowest(member.stiffness, DISTINCT * local_factor), None
    if found is not None and member.is_local(found):
        local = member.mode(found)
        found = None
    if found is None and (local or DISTINCT * local_factor < member.limit):
        found = member.lowest(member.without_local_waves())
    if found is not None and member.is_local(found):
        return Deforming(None, local, member.factor(found), shortest, np.zeros(4))
    mode = None if found is None else member.mode(found)
    if found is None or mode is None:
        return Deforming(None, local, member.ceiling, shortest, np.zeros(4))
    return Deforming(mode, local, mode.load_factor, shortest, member.leverage(found))


def softening(
    structure: Structure, state: Prebuckling, global_factor: float, least_factor: float
) -> Array:
    """The blocks that the loads take from the stiffness. They are scaled so that the model buckles
    at the real section's factor, but not below `least_factor`."""
    member = _DeformingMember(state, global_factor, structure)
    found = member.lowest(member.stiffness)
    if found is None:
        return member.work
    own = _energy(member.stiffness, found) / _energy(member.geometric, found)
    return member.work * own / max(member.factor(found), least_factor)


def lowest_value(stiffness: Array, other: Array, limit: float) -> tuple[float, Array] | None:
    """The lowest λ of K·x = λ·G·x and its mode, from lower bands, if it lies below `limit`."""
    vector = _lowest(stiffness, other, limit)
    return None if vector is None else (_energy(stiffness, vector) / _energy(other, vector), vector)


class _DeformingMember:
    def __init__(self, state: Prebuckling, global_factor: float, structure: Structure) -> None:
        checkpoint()
        self.shapes, self.elements = structure.shapes, structure.elements
        member, elements, restraints = state.member, structure.elements, structure.restraints
        self._section, blocks = structure.section, structure.blocks
        self._stresses = Stresses(state, restraints, elements)
        work = -self._stresses.blocks()
        added = list(redistribution(restraints, elements, blocks))
        self.stiffness = band_of(blocks)
        self.work = work - elements.integral(added) if added else work
        self.geometric = band_of(self.work)

        # The same model with a rigid outline tells what deformation adds to the global mode's
        # flexibility. So the plates' lack of fillets, for one, does not pass for distortion.
        strain = state.stress_scale / member.material.E
        rigid = [band_of(part[..., :RIGID, :RIGID]) for part in (blocks, work)]
        vector = _lowest(rigid[0], rigid[1], STRAIN_LIMIT / strain)
        own = 0.0 if vector is None else _energy(rigid[1], vector) / _energy(rigid[0], vector)
        self._offset = 1 / global_factor - own
        self._global = global_factor
        self.ceiling = min(global_factor, _LARGEST_STRAIN / strain)
        self.limit = 1 / max(own / 1.1, strain / _LARGEST_STRAIN)

    def lowest(self, stiffness: Array, below: float = math.inf) -> Array | None:
        return _lowest(stiffness, self.geometric, min(below, self.limit))

    def factor(self, vector: Array) -> float:
        inverse = _energy(self.geometric, vector) / _energy(self.stiffness, vector)
        if self.is_local(vector) and self._deformation(vector) > 0.2:
            return 1 / inverse
        # The offset belongs to the global mode, and fades as another takes over.
        share = min((1 / self._global - self._offset) / inverse, 1.0)
        return 1 / (inverse + share * self._offset)

    def mode(self, vector: Array) -> MemberMode | None:
        """None if it is the global mode over again."""
        factor = self.factor(vector)
        if factor >= DISTINCT * self.ceiling or self._deformation(vector) < _LEAST_DEFORMATION:
            return None
        return member_mode(factor, self.shapes, self.elements, vector)

    def is_local(self, vector: Array) -> bool:
        """Judged where it is largest, since two modes of like factors can share one vector."""
        values = vector.reshape(len(self.elements.edges), 2, -1)[:, 0].T
        along, across = (np.abs(m @ values).max(axis=0) for m in (self.shapes.v, self.shapes.w))
        crest = np.maximum(along, across).argmax()
        return bool(along[max(crest - 1, 0) : crest + 2].max() < _FOLDS_MOVE * across[crest])

    def leverage(self, vector: Array) -> Array:
        elements = self.elements
        slopes = elements.amplitudes(vector, elements.z.ravel())[1]
        return (
            -(slopes @ self._stresses.unit_normal() * slopes).sum(axis=2) @ elements.weights.ravel()
        )

    def without_local_waves(self) -> Array:
        """A stiffness under which short waves come later. Long ones keep their shape, and so the
        true energies give their factor."""
        shapes = self.shapes
        added = np.zeros(shapes.count)
        added[: shapes.moving] = shapes.is_local * _AGAINST_LOCAL
        matrix = np.diag(added * shapes.plate_bending())
        return self.stiffness + band_of(self.elements.integral([(2, 2, 1.0, matrix)]))

    def _deformation(self, vector: Array) -> float:
        """The share of the energy that lies in bending the walls within the section."""
        elements, moving = self.elements, self.shapes.moving
        values = elements.amplitudes(vector, elements.z.ravel())[0][:, :moving]
        across = (values @ self._section[0, 0][:moving, :moving] * values).sum(axis=1)
        return float(elements.weights.ravel() @ across) / _energy(self.stiffness, vector)


def _times(band: Array, vector: Array) -> Array:
    return blas.dsbmv(len(band) - 1, 1.0, band, vector, lower=1)


def _energy(band: Array, vector: Array) -> float:
    return float(vector @ _times(band, vector))


def _lowest(stiffness: Array, geometric: Array, limit: float) -> Array | None:
    """The lowest mode, if it lies below `limit`.

    Lanczos's method from a stable shift gives a mode from above, and a Cholesky factor just below
    that proves that none is lower. It takes far fewer factors than bisection.
    """
    checkpoint()
    if stable_factor(stiffness, geometric, limit) is not None:
        return None
    upper, shift = limit, 0.0
    cholesky = stable_factor(stiffness, geometric, 0.0)
    if cholesky is None:
        raise LinAlgError("the stiffness is not positive definite")
    noise = start_vectors(stiffness.shape[1]) / np.sqrt(stiffness[0])
    vector = noise
    for _ in range(40):
        # With some noise again, or a higher mode that has settled would hide the lowest.
        noise *= 0.1 * np.abs(vector).max() / np.abs(noise).max()
        inverse, vector = _lanczos(cholesky, geometric, vector + noise)
        found = shift + 1 / inverse if inverse > 0 else math.inf
        proof = _PROVED * found
        if proof <= shift or (
            proof < upper and stable_factor(stiffness, geometric, proof) is not None
        ):
            return vector
        upper = min(upper, proof)
        for share in (0.9, 0.6, 0.2, 0.02, 1e-4):
            trial = shift + share * (upper - shift)
            closer = stable_factor(stiffness, geometric, trial)
            if closer is not None:
                shift, cholesky = trial, closer
                break
            upper = trial
    raise LinAlgError("the lowest mode does not settle")


def _lanczos(cholesky: Array, geometric: Array, start: Array) -> tuple[float, Array]:
    """The largest 1/(λ − shift) that a few steps from `start` find, and its mode."""

    checkpoint()

    def solve(vector: Array, transposed: str) -> Array:
        return lapack.dtbtrs(cholesky, vector[:, None], uplo="L", trans=transposed)[0][:, 0]

    steps = min(_LANCZOS_STEPS, len(start) // 3)
    basis, images = np.zeros((2, steps, len(start)))
    vector = solve(_times(geometric, start), "N")
    for step in range(steps):
        for _ in range(2):
            vector = vector - basis[:step].T @ (basis[:step] @ vector)
        basis[step] = vector / np.linalg.norm(vector)
        vector = images[step] = solve(_times(geometric, solve(basis[step], "T")), "N")
    values, mixes = np.linalg.eigh(basis @ images.T)
    return float(values[-1]), solve(mixes[:, -1] @ basis, "T")
