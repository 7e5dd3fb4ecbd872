"""Finds the local and the distortional modes on a signature curve, and names them."""

from __future__ import annotations

import math
from typing import Iterable, NamedTuple

import numpy as np

from ..basics import Array
from .pencil import lowest_modes
from .pure_modes import MAX_NODES, pure_modes
from .strip_corners import is_lipped, sharpened
from .strip_curve import LARGEST_STRAIN, StripCurve, refusing_rounding, strip_mode
from .strip_mesh import LoadedStrips, strip_counts
from .strip_mode import STRAIN_LIMIT, StripMode
from .strip_model import AXIAL, BEND_ACROSS, BEND_ALONG, StripModel

# Shares of a mode's strain energy. Warping takes almost none in a local mode and about 40% in a
# distortional one; bending across the walls takes almost none in a global mode.
_WARPING_SHARE, _BENDING_SHARE, _NO_SHARE = 0.12, 0.12, 0.02
# A stiffener within a wall buckles in waves of up to so many sizes, and the free edges then move
# by less than this share of it.
_STIFFENER_WAVE, _STILL_EDGES = 2.5, 0.6
_SAME_MODE = 1.7  # Half-wavelengths within this ratio are those of one mode.
_MOST_DIPS, _MOST_OF_A_KIND = 30, 4
_MANY_FLATS = 40
_LOCAL, _DISTORTIONAL = range(2)
_SHOULDER_STEPS = np.geomspace(1, 0.5, 13)


class Modes(NamedTuple):
    """The candidates for each name, lowest first. One whose name is arguable is in both."""

    local: tuple[StripMode, ...]
    distortional: tuple[StripMode, ...]


def identify_modes(curve: StripCurve, held: StripCurve | None = None) -> Modes:
    """`held` is the same curve with further restraints: they may add modes, but raise none."""
    local, distortional = _minima(curve)
    is_closed = (curve.flats.strips.degree > 1).all()
    if not (curve.is_shell or (local and is_closed) or not curve.can_buckle):
        local, distortional = _with_hidden(curve, local, distortional)
    local += tuple(m for m in distortional if m not in local and _is_arguable(curve, m))
    if held is not None:
        lengths = _lengths(distortional)
        added = _minima(held).distortional
        distortional += tuple(m for m in added if not _is_among(m.half_wavelength, lengths))
    return Modes(_rising(local), _rising(distortional))


def _minima(curve: StripCurve) -> Modes:
    lengths, factors = curve.own_lengths, curve.elastic_factors
    factors = np.where(np.isnan(factors), np.inf, factors)
    found: dict[str | None, list[StripMode]] = {"local": [], "distortional": [], None: []}
    for dip in _dips(factors)[:_MOST_DIPS]:
        if curve.compression(factors[dip]) > LARGEST_STRAIN * curve.material.E:
            break
        if max(map(len, found.values())) >= _MOST_OF_A_KIND:
            kind = _kind(curve, lengths[dip], *curve.lowest(lengths[dip], factors[dip])[1:])
            if len(found[kind]) >= _MOST_OF_A_KIND:
                continue
        near, closer = _around(curve, dip)
        length = _vertex(near, closer)
        factor, model, shape = curve.lowest(length, closer.min())
        mode = strip_mode(factor, length, True, model, shape)
        found[_kind(curve, length, model, shape)].append(mode)
    return Modes(tuple(found["local"]), tuple(found["distortional"]))


def _around(curve: StripCurve, dip: int) -> tuple[Array, Array]:
    """Seven half-wavelengths from one neighbour of a dip to the other, and their factors."""
    before, at, after = curve.elastic_factors[dip - 1 : dip + 2]
    lengths = np.geomspace(curve.own_lengths[dip - 1], curve.own_lengths[dip + 1], 7)
    x, is_new = np.linspace(-1, 1, 7), np.arange(7) % 3 > 0
    low, high = min(before, 2 * at), min(after, 2 * at)
    factors = at + x * (high - low) / 2 + x**2 * ((high + low) / 2 - at)
    factors[is_new] = curve.factors(lengths[is_new], factors[is_new])
    factors[::3] = before, at, after
    return lengths, factors


def _kind(curve: StripCurve, length: float, model: StripModel, shape: Array) -> str | None:
    """Of a minimum; None where the section buckles as a whole on its springs."""
    shares = model.energy_shares(np.pi / length, shape)
    if shares[BEND_ACROSS] < _NO_SHARE < 1 - shares.sum():
        return None
    # In a stocky section twisting takes most of the energy, whatever the mode.
    warps = shares[AXIAL] > min(_WARPING_SHARE, max(shares[BEND_ALONG], _NO_SHARE))
    return "distortional" if warps and not curve.is_shell else "local"


def _is_arguable(curve: StripCurve, mode: StripMode) -> bool:
    """Whether a distortional mode moves stiffeners within a wall rather than the free edges."""
    flats = curve.plain_flats.strips
    movement = np.hypot(*mode._shape.reshape(-1, 4)[: len(flats.nodes), :2].T)
    through = np.flatnonzero(flats.degree == 2)
    one, other = (flats.plate[end // 2] for end in flats.meeting_ends(through))
    movement[through[one == other]] = 0  # The chords of a curved wall meet in no fold.
    are_edges_still = movement[flats.degree == 1].max(initial=0) < _STILL_EDGES * movement.max()
    return bool(are_edges_still and mode.half_wavelength < _STIFFENER_WAVE * curve.size)


def _with_hidden(
    curve: StripCurve, local: tuple[StripMode, ...], distortional: tuple[StripMode, ...]
) -> Modes:
    """Adds the values that are no minima, read where each kind alone would be critical."""
    sharp = sharpened(curve.plain_flats, curve.size)
    lipped, is_intricate = is_lipped(sharp.strips), len(sharp.strips.ends) > _MANY_FLATS
    model = None if local and distortional and is_intricate else _coarse_model(curve, sharp, False)
    if model is None:
        return Modes(local, distortional)
    # These find a missing local mode, or correct the name of a distortional one.
    short = _pure_lengths(curve, model, _LOCAL) if (lipped and distortional) or not local else []
    long = _pure_lengths(curve, model, _DISTORTIONAL)
    if not lipped:
        # Shorter waves than these only unfold curved walls and slight kinks.
        widest = (sharp.strips.lengths * sharp.compressed_shares).max()
        least = max(0.7 * widest, 2 * local[0].half_wavelength if local else 0)
        long = [] if distortional else [x for x in long if x > least][:1]
    elif not long and not distortional:
        with refusing_rounding():
            long = pure_modes(model, curve.size).natural_length
    if lipped and long:
        # Wide bends warp a little in a local mode, which then shows its kind by its wave.
        misnamed = tuple(m for m in distortional if _is_nearer(m.half_wavelength, short, long))
        local = _rising(local + misnamed)
        distortional = tuple(mode for mode in distortional if mode not in misnamed)
    known = _lengths(distortional)
    hidden = [x for x in long[:_MOST_OF_A_KIND] if not _is_among(x, known)]
    held = _coarse_model(curve, sharp, True) if hidden and curve.attachments else None
    if held is not None:
        # A restraint shortens the wave, and the curve is lower there.
        shorter = _pure_lengths(curve, held, _DISTORTIONAL)
        hidden = [next((y for y in shorter if x / 2 < y < x), x) for x in hidden]
    for length in hidden:
        if _is_among(length, _lengths(distortional)):
            continue
        if not local or length > local[0].half_wavelength:
            distortional += _rising(_deforming(curve, length) + _shoulder(curve, length))[:1]
        elif local[0] not in distortional:
            distortional += local[:1]  # Lips so small buckle along with the walls.
    if (distortional or lipped) and not local:
        longest = max(_lengths(distortional), default=math.inf)
        for length in [x for x in short if x < longest][:1] or short[:lipped]:
            local += _deforming(curve, length)
    if lipped and not distortional:
        distortional = local[:1]
    return Modes(local, distortional)


def _coarse_model(curve: StripCurve, flats: LoadedStrips, is_held: bool) -> StripModel | None:
    flats, springs = curve.with_springs(flats) if is_held else (flats, None)
    wanted = strip_counts(flats, curve.size)
    for most in (6, 4, 2):
        counts = np.minimum(wanted, most)
        if counts.sum() < MAX_NODES:
            return StripModel(flats.split(counts), curve.unit_material, springs)
    return None


def _pure_lengths(curve: StripCurve, model: StripModel, kind: int) -> list[float]:
    """Where the deformations of one kind alone have minima, the lowest first."""
    lengths = curve.own_lengths
    with refusing_rounding():
        pure = pure_modes(model, curve.size).curve(kind, model, lengths)
    return [_vertex(lengths[i - 1 : i + 2], pure[i - 1 : i + 2]) for i in _dips(pure)]


def _deforming(curve: StripCurve, length: float) -> tuple[StripMode, ...]:
    """The lowest mode that is not global, if anything buckles."""
    model, k = curve.model(0), np.pi / length
    stiffness = model.matrix_at(k)
    with refusing_rounding():
        strains, shapes = lowest_modes(stiffness, k**2 * model.geometric_matrix, 5, STRAIN_LIMIT)
    bending = np.array([model.energy_shares(k, shape)[BEND_ACROSS] for shape in shapes.T])
    # In a stocky section no mode may reach the share: then the one that comes nearest.
    chosen = np.flatnonzero(bending >= min(_BENDING_SHARE, bending.max(initial=0)))[:1]
    factors = (strains * curve.factor_per_strain).tolist()
    return tuple(strip_mode(factors[i], length, False, model, shapes[:, i]) for i in chosen)


def _shoulder(curve: StripCurve, length: float) -> tuple[StripMode, ...]:
    """Where the curve is already global at `length`: its last point that still distorts.

    The next mode up may lie far above that, and the value would jump as the section changes.
    """
    for step, shorter in enumerate((length * _SHOULDER_STEPS).tolist()):
        factor, model, shape = curve.lowest(shorter, curve.guess_at(shorter))
        if factor == math.inf:
            break
        shares = model.energy_shares(np.pi / shorter, shape)
        if shares[BEND_ACROSS] >= _BENDING_SHARE:
            if step and shares[AXIAL] > _WARPING_SHARE:
                return (strip_mode(factor, shorter, False, model, shape),)
            break
    return ()


def _lengths(modes: Iterable[StripMode]) -> list[float]:
    return [mode.half_wavelength for mode in modes]


def _is_among(length: float, others: list[float]) -> bool:
    return any(abs(math.log(length / other)) < math.log(_SAME_MODE) for other in others)


def _is_nearer(length: float, these: list[float], those: list[float]) -> bool:
    near, far = (
        np.abs(np.log(np.array(own) / length)).min(initial=np.inf) for own in (these, those)
    )
    return bool(near < min(far, math.log(_SAME_MODE)))


def _rising(modes: Iterable[StripMode]) -> tuple[StripMode, ...]:
    return tuple(sorted(modes, key=lambda mode: mode.load_factor))


def _dips(factors: Array) -> list[int]:
    """The minima of a curve that are deeper than its error, lowest first."""
    dips = []
    for i in np.flatnonzero((factors[1:-1] < factors[:-2]) & (factors[1:-1] <= factors[2:])) + 1:
        sides = factors[i::-1], factors[i:]
        walls = [side[np.minimum.accumulate(side) >= factors[i]].max() for side in sides]
        if min(walls) > factors[i] * (1 + 2e-4):
            dips.append(int(i))
    return sorted(dips, key=lambda i: factors[i])


def _vertex(lengths: Array, factors: Array) -> float:
    """Where a parabola through the lowest point and its neighbours has its minimum."""
    i = int(factors.argmin())
    if not 0 < i < len(factors) - 1 or np.isinf(factors[i - 1 : i + 2]).any():
        return float(lengths[i])
    before, at, after = np.log(factors[i - 1 : i + 2])
    shift = (before - after) / (2 * (before - 2 * at + after) or 1)
    return float(lengths[i] * (lengths[i + 1] / lengths[i]) ** shift)
