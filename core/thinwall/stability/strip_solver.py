"""The lowest buckling factors of a strip model at many half-wavelengths.

A few are solved first, and predict their neighbours. K − σ·G has a Cholesky factor at a shift σ
just below a good prediction. That proves that no mode is lower, and with it three steps of
Lanczos's method find the lowest. A poor prediction costs time, but no accuracy.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg import lapack

from ..basics import Array
from ..checkpoints import checkpoint
from .strip_flexibility import CERTAIN, unshifted_modes
from .strip_lanczos import lanczos
from .strip_model import StripModel

_VALUES_AT_ONCE = 1_000_000
# How many times closer each pass spaces its lengths, and the most in the first. In a small model
# the passes themselves cost more than better predictions save.
_FINE_PASSES, _FEW_PASSES, _LARGE = (2, 2), (3, 18), 10_000
_STEPS, _STEPS_FROM_AFAR, _ROUNDS, _TRIALS = 3, 6, 5, 8
# As shares of a factor: its error, the gap to the shift that proves it, and the least gap.
_ERROR, _PROVED, _CLOSEST = 1e-6, 2e-3, 2e-4
# Bounds on what rounding in the assembled K does to a factor: harmless, and cured by the strains.
_HARMLESS, _CURABLE = 1e-8, 3e-4
_LONGEST = 200  # of the size


def lowest_factors(
    model: StripModel, lengths: Array, size: float, limit: float, guesses: Array | None = None
) -> Array:
    """The load factors, infinite from `limit` on. `guesses` of them only save time."""
    lengths, first, places = np.unique(lengths, return_index=True, return_inverse=True)
    count, stride = len(lengths), 1
    ratio, first_pass = _FINE_PASSES if model.size * model.depth > _LARGE else _FEW_PASSES
    while guesses is None and count > first_pass * stride:
        stride *= ratio
    factors, known = np.full(count, np.inf), np.zeros(count, dtype=bool)
    at_once = max(1, _VALUES_AT_ONCE // (model.size * max(model.depth, 32)))
    while stride:
        wanted = (np.arange(count) % stride == 0) | (np.arange(count) == count - 1)
        new = np.flatnonzero(wanted & ~known)
        if guesses is None:
            upper, gaps = predicted(lengths[known], factors[known], lengths[new])
        else:
            upper, gaps = guesses[first], np.full(count, _PROVED / 2)
        for part in (slice(i, i + at_once) for i in range(0, len(new), at_once)):
            own = lengths[new[part]]
            found = _solved(model, own, size, limit, upper[part], gaps[part], _STEPS)
            factors[new[part]] = found[0]
        known, stride = wanted, stride // ratio
    return factors[places]


def lowest_shape(
    model: StripModel, length: float, size: float, limit: float, guess: float | None = None
) -> tuple[float, Array]:
    """One such factor, with its mode."""
    lengths = np.array([length])
    if guess is None:
        factors, modes = unshifted_modes(model, lengths, size, limit)
    else:
        near = np.array([guess]), np.array([_CLOSEST])
        factors, modes = _solved(model, lengths, size, limit, *near, _STEPS_FROM_AFAR)
    return float(factors[0]) if factors[0] < limit else np.inf, modes[0]


def is_stable(model: StripModel, length: float, factor: float) -> bool:
    """Whether the load factor is proved to lie above `factor`."""
    checkpoint()
    return _is_factored(model.shifted_at(np.array([np.pi / length]), factor)[0])


def predicted(lengths: Array, factors: Array, wanted: Array) -> tuple[Array, Array]:
    """The polynomial through up to four near points, in logarithms, and the share by which that
    may be too high. It is infinite where nothing can be said."""
    if len(lengths) < 2:
        return np.full(len(wanted), np.inf), np.zeros(len(wanted))
    count = min(len(lengths), 4)
    near = (np.searchsorted(lengths, wanted) - 2).clip(0, len(lengths) - count)
    near = near + np.arange(count)[:, None]
    x, y = np.log(lengths[near] / wanted), np.log(factors[near].clip(max=1e300))
    least, most = y.min(axis=0), y.max(axis=0)
    with np.errstate(all="ignore"):  # Lengths may differ by rounding alone.
        for step in range(1, count - 1):  # Neville's scheme
            y = (x[step:] * y[:-1] - x[:-step] * y[1:]) / (x[step:] - x[:-step])
        middle = (x[-1] * y[0] - x[0] * y[1]) / (x[-1] - x[0])
        is_sound = (middle > least - 1) & (middle < most + 1) & (most - least < 20)
        gaps = np.where(is_sound, np.abs(y[0] - y[1]) / 2, 0).clip(_CLOSEST, 0.3)
        return np.where(is_sound, np.exp(middle), np.inf), gaps


def _solved(
    model: StripModel,
    lengths: Array,
    size: float,
    limit: float,
    guesses: Array,
    gaps: Array,
    steps: int,
) -> tuple[Array, Array]:
    """The factors and the modes as rows. What shifts cannot settle is solved without them."""
    k, count = np.pi / lengths, len(lengths)
    factors, modes = np.full(count, np.nan), np.empty((count, model.size))
    shifts = np.where(guesses < limit, guesses * (1 - gaps), 0)
    stable, gaps = np.zeros(count), gaps.copy()
    left = np.flatnonzero(lengths < _LONGEST * size)
    for _ in range(_ROUNDS):
        checkpoint()
        if not len(left):
            break
        cholesky, shift = _stable_factors(model, k[left], stable[left], shifts[left], gaps[left])
        is_far = np.median(gaps[left]) > 5 * _PROVED or not shift.all()
        found, modes[left], errors, rounding = _above_shifts(
            model, k[left], cholesky, shift, _STEPS_FROM_AFAR if is_far else steps
        )
        is_sound = (found < limit) & (rounding < _CURABLE)
        gap = 1 - shift / found
        is_done = is_sound & (gap < _PROVED) & (gap * errors < _ERROR)
        for i in np.flatnonzero(is_sound & ~is_done & (gap * errors**2 < 1 - CERTAIN)):
            just_below = found[i] * (CERTAIN - rounding[i])
            is_done[i] = _is_factored(model.shifted_at(k[left[i : i + 1]], just_below)[0])
        factors[left[is_done]] = found[is_done]
        rough = left[is_done & (rounding > _HARMLESS)]
        if len(rough):
            factors[rough] = model.factors_of(k[rough], modes[rough].T)
        gaps[left] = (gap * errors * np.minimum(4 * errors, 1)).clip(_CLOSEST / 4, 0.3)
        stable[left], shifts[left] = shift, np.maximum(found * (1 - gaps[left]), shift)
        left = left[is_sound & ~is_done]
    left = np.flatnonzero(np.isnan(factors))
    if len(left):
        factors[left], modes[left] = unshifted_modes(model, lengths[left], size, limit)
    return np.where(factors < limit, factors, np.inf), modes


def _stable_factors(
    model: StripModel, k: Array, stable: Array, shifts: Array, gaps: Array
) -> tuple[Array, Array]:
    """The Cholesky factors at the `shifts`, or at lower ones down to those known to be `stable`,
    and those shifts. One is NaN where rounding has left K itself without a factor."""
    checkpoint()
    bands, shifts = model.shifted_at(k, shifts), shifts.copy()
    for i, band in enumerate(bands):
        checkpoint()
        trial, gap = 0, gaps[i]
        while not _is_factored(band):
            if shifts[i] == stable[i]:
                band[:], shifts[i] = np.eye(1, model.depth + 1), np.nan
                break
            trial, gap = trial + 1, min(5 * gap, 0.7)
            shifts[i] = max(shifts[i] * (1 - gap), stable[i]) if trial < _TRIALS else stable[i]
            band[:] = model.shifted_at(k[i : i + 1], shifts[i])[0]
    return bands, shifts


def _is_factored(band: Array) -> bool:
    """Overwrites a band with its Cholesky factor, if it has one."""
    return not lapack.dpbtrf(band.T, lower=1, overwrite_ab=1)[1]


def _above_shifts(
    model: StripModel, k: Array, cholesky: Array, shifts: Array, steps: int
) -> tuple[Array, Array, Array, Array]:
    """Upper bounds on the factors, their modes and relative residuals, and bounds on the share of
    each factor that is rounding."""
    checkpoint()
    # All wavenumbers as one long band: one call of LAPACK serves them all.
    stacked = cholesky.reshape(-1, model.depth + 1).T

    def flexibility(forces: Array) -> Array:
        return lapack.dpbtrs(stacked, forces.ravel(), lower=1)[0].reshape(forces.shape)

    inverses, modes, residuals = lanczos(model, k, flexibility, steps)
    inverses = inverses.clip(1e-100)
    diagonals = ((modes**2 @ model.diagonals.T) * k[:, None] ** np.arange(5)).sum(axis=1)
    rounding = np.finfo(float).eps * diagonals / (1 + shifts * inverses)
    return shifts + 1 / inverses, modes, residuals / inverses, rounding
