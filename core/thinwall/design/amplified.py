"""A member in second order at a multiple of its loads, and the multiple at which it fails."""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

from ..checkpoints import checkpoint
from ..errors import ThinWallError
from ..member.model import MemberModel
from ..member.result import MemberResult
from ..member.solving import solve
from ..phrases import phrase
from ..quantities import STRESSES, find_quantity
from ..stability.deforming.on_skin import LENGTHWISE
from ..stability.held_walls import deformed, may_sway
from ..stability.order import stability_of
from ..stability.second_order import SecondOrderResult
from .scope import no_verdict

_TOLERANCE, _MOST_STEPS = 1e-3, 25
_NEARLY_CRITICAL = 0.999
_RETREAT = 0.85

# How much of the section's strength a result at a factor on the loads takes.
Ratio = Callable[[SecondOrderResult, float], float]


class Limit(NamedTuple):
    """The `factor` on the loads at which the section's strength is used up, with the `result`
    just there. `by_web` is the share that a held web's bending adds to its stress."""

    factor: float
    result: SecondOrderResult
    by_web: float = 0.0


def at_factor(member: MemberModel, factor: float) -> SecondOrderResult | None:
    """The straight member under `factor` times its loads; None if it finds no equilibrium."""
    checkpoint()
    scaled = member.replace(loads=[load.scaled(factor) for load in member.loads])
    try:
        stability = stability_of(solve(scaled))
        if stability.has_buckled or stability.perfect._runs_away:
            return None
    except ThinWallError:  # So close to the critical load that rounding decides.
        return None
    return stability.perfect


def net_over_gross(result: MemberResult) -> float:
    """By how much the openings raise the peak of the normal stress."""
    peak = result.peak("normal") if result.member.openings else None
    if peak is None or peak.opening is None:
        return 1.0
    gross = result._find_peak(find_quantity("normal", STRESSES)).value
    return max(abs(peak.value / gross), 1.0) if gross else 1.0


def limit_of(member: MemberModel, ratio: Ratio, first_order: float, critical: float) -> Limit:
    """`first_order` is the ratio of the member's own loads without second order.

    The factor stays below both its inverse and the `critical` one.
    """
    upper = min(1 / first_order, _NEARLY_CRITICAL * critical)
    limit = _search(member, ratio, 1 / first_order, upper)
    if not may_sway(member):
        return limit
    # The deforming member is slow, so its share is taken once. At lower loads it is no larger.
    for _ in range(_MOST_STEPS):
        held = deformed(limit.result)
        if held is None:
            return limit
        if held.second:
            break
        limit = _search(member, ratio, 1 / first_order, _RETREAT * limit.factor)
    else:
        raise _no_equilibrium()
    share = held.second[LENGTHWISE].value / limit.result.peak("von Mises").value - 1
    if share <= 0:
        return limit
    start = 1 / first_order / (1 + share)
    found = _search(member, lambda own, at: (1 + share) * ratio(own, at), start, limit.factor)
    return found._replace(by_web=share)


def _search(member: MemberModel, ratio: Ratio, start: float, upper: float) -> Limit:
    """factor/ratio falls almost linearly from `start`, as in Southwell's plot, so a secant
    through that meets the limit in few steps."""
    low, high, factor = 0.0, upper, upper
    last, best = (0.0, start), None
    for _ in range(_MOST_STEPS):
        result = at_factor(member, factor)
        used = ratio(result, factor) if result else math.inf
        if result and used <= 1 + _TOLERANCE:
            low, best = factor, Limit(factor / max(used, 1), result)
            if used >= 1 - _TOLERANCE or high - low <= _TOLERANCE * high:
                break
        else:
            high = factor
        gap = factor / used - factor
        slope = (gap - last[1]) / (factor - last[0])
        last, guess = (factor, gap), factor - gap / slope if slope < 0 else 0.0
        factor = guess if low < guess < high else (low + high) / 2
        if best and high - low <= _TOLERANCE * high:
            break
    if best is None:
        raise _no_equilibrium()
    return best


def _no_equilibrium() -> ThinWallError:
    return no_verdict(
        phrase("second order finds no equilibrium at any share of the loads. Check the supports")
    )
