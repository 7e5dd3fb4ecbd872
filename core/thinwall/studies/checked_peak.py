"""The peak that a check takes: with second order, shear and held walls wherever they add to it."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..basics import kept_on
from ..blas import one_thread
from ..errors import ThinWallError
from ..field import Peak
from ..member.result import MemberResult
from ..member.solving import solve
from ..notices import Notice, note, notices_of
from ..phrases import measured
from ..quantities import Quantity, find_quantity
from ..section.section import plates_of
from ..stability.held_walls import buckling_of, walls_stand
from ..stability.member_buckling import as_a_member
from ..stability.order import MATTERS, buckled, buckled_at, deformed_of, growth_of, stability_of
from ..stability.second_order import SecondOrderResult, Stability

_DEFLECTIONS = ("deflection", "displacement", "ux", "uy")
_WITHOUT_SHEAR = ("saint-venant", "vlasov")
# The check allows for these effects itself.
_COVERED = ("second-order", "shear-deflection", "held-outline-deforms")
_TAKEN = ("second-order-taken", "deformation-taken")
# What a check that takes the deforming outline has no more use for.
_OF_HELD_WALLS = ("second-order-taken", "distorts", "twist-feeds-itself")
_SHOWS = 0.005
_STOCKY = 50  # size over mean thickness


class CheckedPeak(NamedTuple):
    """`peak.value` is a size. `buckled_at` is the critical factor of a member that has buckled."""

    peak: Peak
    notices: tuple[Notice, ...]
    buckled_at: float | None = None


@one_thread
def checked_peak(result: MemberResult, name: str) -> CheckedPeak:
    found = _with_its_effects(result, find_quantity(name, result.quantities))
    if found.buckled_at:
        return found
    told, factor = kept_on(result, "_walls_buckled", lambda: _walls_buckled(result))
    return CheckedPeak(found.peak, (*told, *found.notices), factor)


def _walls_buckled(result: MemberResult) -> tuple[tuple[Notice, ...], float | None]:
    """What a deforming outline adds. That is too slow for every result, but not for a check."""
    try:
        if not _may_deform(stability_of(result)) or walls_stand(result.member):
            return (), None
        buckling = buckling_of(result.member)
        if buckling.governing_factor >= 1:
            return (), None
    except ThinWallError:  # The section has no walls, or the result's own warnings say why.
        return (), None
    factor = as_a_member(buckling)[0]
    if factor < 1:
        return (buckled(factor),), factor
    return tuple(own for own in buckling.warnings if own.code == "walls-buckle"), None


def _may_deform(stability: Stability) -> bool:
    """Stocky walls, held only at diaphragms, keep over half the rigid outline's factor."""
    state = stability.state
    walls = plates_of(state.member.section).walls
    if state.model.size * walls.lengths.sum() > _STOCKY * state.model.moments.area:
        return True
    is_held = any(not getattr(own, "diaphragm", False) for own in state.member.supports)
    return not state.model.cells and (is_held or stability.factor < 2)


def _with_its_effects(result: MemberResult, quantity: Quantity) -> CheckedPeak:
    found = _in_its_order(result, quantity)
    if found.buckled_at or quantity.name not in _DEFLECTIONS or result.theory not in _WITHOUT_SHEAR:
        return found
    sheared = _in_its_order(kept_on(result, "_with_shear", lambda: _with_shear(result)), quantity)
    if sheared.buckled_at:
        return sheared
    added = sheared.peak.value - found.peak.value
    if added <= 0:
        return found
    told = [own for own in sheared.notices if own.code in _TAKEN]
    told += [own for own in found.notices if own.code not in _TAKEN]
    if added > max(_SHOWS * found.peak.value, _rounding(result, quantity)):
        told.append(
            note(
                "shear-included",
                "The check includes shear deformation: it adds {added:length.3} to the member's "
                "{own:length.3}.",
                added=added,
                own=found.peak.value,
            )
        )
    return CheckedPeak(sheared.peak, tuple(told))


def _with_shear(result: MemberResult) -> MemberResult:
    sheared = solve(result.member, "shear-deformable")
    if isinstance(result, SecondOrderResult) and not stability_of(sheared).has_buckled:
        return stability_of(sheared).second_order(result.imperfection)
    return sheared


def _in_its_order(result: MemberResult, quantity: Quantity) -> CheckedPeak:
    peak = result.peak(quantity.name)
    own = CheckedPeak(replace(peak, value=abs(peak.value)), _uncovered(result))
    try:
        stability, factor = stability_of(result), buckled_at(result)
        if factor:
            return own._replace(buckled_at=factor)
        found = own
        if result.order == 2 or not stability.is_uncoupled:
            second = result if isinstance(result, SecondOrderResult) else stability.perfect
            if second is not result and quantity in second.quantities:
                found = _amplified(own, result, stability, quantity)
            if second._runs_away:
                return found._replace(buckled_at=1.0)
        return _deformed(found, own.peak.value, result, quantity)
    except ThinWallError:  # The result's own warnings give the reason.
        return own


def _deformed(
    found: CheckedPeak, own: float, result: MemberResult, quantity: Quantity
) -> CheckedPeak:
    """With the deformation of a member that is held at its walls. `own` is the result's peak."""
    held = deformed_of(result)
    if held is None:
        return found
    if not held.second:
        return found._replace(buckled_at=1.0)
    if quantity.name not in held.second:
        # The check cannot allow for it, so the warning stands.
        told = [notice for notice in result.warnings if notice.code == "held-outline-deforms"]
        return found._replace(notices=(*told, *found.notices))
    peak = held.peak_for(result, quantity.name)
    least = max((1 + MATTERS) * own, (1 + _SHOWS) * found.peak.value)
    if peak.value <= least + _rounding(result, quantity):
        return found
    taken = note(
        "deformation-taken",
        "The check takes the deforming outline: with second order, that raises the value from "
        "{first} to {second}.",
        first=measured(own, quantity.kind),
        second=measured(peak.value, quantity.kind),
    )
    return CheckedPeak(peak, (*(n for n in found.notices if n.code not in _OF_HELD_WALLS), taken))


def _amplified(
    own: CheckedPeak, result: MemberResult, stability: Stability, quantity: Quantity
) -> CheckedPeak:
    growth = growth_of(stability, quantity.name)
    added = growth.second - growth.first
    if added <= max(MATTERS * own.peak.value, _rounding(result, quantity)):
        return own
    size, peak = own.peak.value + added, stability.perfect.peak(quantity.name)
    taken = note(
        "second-order-taken",
        "The check takes second order: that raises the value from {first} to {second}.",
        first=measured(own.peak.value, quantity.kind),
        second=measured(size, quantity.kind),
    )
    # The distortional and Saint-Venant's theory are given the default theory's addition.
    told = _uncovered(stability.perfect) if stability.first is result else own.notices
    return CheckedPeak(replace(peak, value=size), (*told, taken))


def _uncovered(result: MemberResult) -> tuple[Notice, ...]:
    return tuple(own for own in notices_of(result) if own.code not in _COVERED)


def _rounding(result: MemberResult, quantity: Quantity) -> float:
    """What rounding may leave of a quantity that is really zero."""
    state = stability_of(result).state
    stress, size, area = state.stress_scale, state.model.size, state.model.moments.area
    strain = stress / result.member.material.E
    force = stress * area
    sizes = {"length": strain * size, "angle": strain, "force": force, "moment": force * size}
    return 1e-6 * {**sizes, "bimoment": force * size**2}.get(quantity.kind, stress)
