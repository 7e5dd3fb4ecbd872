"""Which order a member needs, and what its result must say about that."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple, cast

import numpy as np

from ..basics import Progress, kept_on
from ..blas import one_thread
from ..errors import ThinWallError, not_negative, refusal
from ..member.model import Own, piercing_in
from ..member.result import MemberResult
from ..member.rigid_result import RigidResult
from ..member.solving import solve, theory_named
from ..notices import Notice, Place, note, warning
from ..phrases import phrase
from ..quantities import find_quantity
from .held_notices import held_outline_notice, minor_deformation_note
from .held_walls import Deformed, buckling_of, deformed, held_factor, may_sway
from .member_buckling import as_a_member
from .second_order import AT_CRITICAL, SENSITIVE, SecondOrderResult, Stability, past_critical

MATTERS = 0.05
_FAR_FROM_MATTERING = MATTERS / 3
_OTHER_MODE, _IMPERFECTION_SHOWS = 0.7, 20  # of the global factor; a factor
_TWIST_SHOWS = 0.2  # of the deflection


class Growth(NamedTuple):
    """The sizes of a quantity's peak in first and in second order, and the latter's station."""

    first: float
    second: float
    z: float

    @property
    def share(self) -> float:
        return self.second / self.first - 1 if self.first else math.inf if self.second else 0.0


def solve_in_order(
    member: Own, theory: str | None, progress: Progress | None, order: int, imperfection: float
) -> MemberResult[Own]:
    if isinstance(order, bool) or order not in (1, 2):
        raise refusal("out-of-range", "the order must be 1 or 2, not {value:quoted}", value=order)
    size = _checked_imperfection(imperfection)
    if order == 1 and size:
        raise refusal(
            "needs-second-order", "an imperfection acts only in second order: give order=2 as well"
        )
    if order == 1:
        return solve(member, theory, progress)
    if theory is not None and theory_named(theory) == "distortional":
        raise refusal(
            "needs-rigid-outline",
            "second order needs a theory with a rigid outline: choose another theory than "
            '"distortional", or first order',
        )
    return _in_second_order(solve(member, theory, progress), size)


def _in_second_order(first: MemberResult, size: float) -> SecondOrderResult:
    factor, stability = buckled_at(first), _by_its_theory(first)
    if factor:
        raise past_critical(factor)
    if stability.has_buckled:
        raise refusal(
            "theory-buckles",
            "Saint-Venant's theory has no second order here: it leaves out the stiffness of "
            "warping, and so buckles at {factor:ratio.3} times these loads, which the real member "
            "does not. Choose another theory",
            factor=stability.factor,
        )
    return stability.second_order(size) if size else stability.perfect


@one_thread
def solve_automatic(
    member: Own, theory: str | None, progress: Progress | None, imperfection: float
) -> MemberResult[Own]:
    """Second order where it matters or there is an imperfection. Where it cannot be had, first
    order, whose warnings then say why."""
    size, first = _checked_imperfection(imperfection), solve(member, theory, progress)
    if size and not isinstance(first, RigidResult):
        return solve_in_order(member, theory, progress, 2, size)
    if not isinstance(first, RigidResult):
        return first
    try:
        if buckled_at(first):
            return first
        if size or _amplified(stability_of(first)):
            return _in_second_order(first, size)
        return first
    except ThinWallError:
        if size:
            raise
        return first


def _checked_imperfection(size: float | None) -> float:
    return not_negative(0 if size is None else size, phrase("the imperfection"), "length")


def stability_of(result: MemberResult) -> Stability:
    """That of the real member. The distortional theory has none, and Saint-Venant's lacks the
    stiffness of warping, so for them it is the default theory's."""
    if result.theory not in ("distortional", "saint-venant"):
        return _by_its_theory(result)
    return kept_on(result, "_by_default", lambda: _by_its_theory(solve(result.member)))


def _by_its_theory(result: MemberResult) -> Stability:
    return kept_on(result, "_stability", lambda: Stability(cast(RigidResult, result)))


def buckled_at(result: MemberResult) -> float | None:
    """The critical factor of a member that has buckled, as a whole or by bending a held web."""
    factor = _sensitive_factor(result)
    return factor if factor < AT_CRITICAL else None


def _sensitive_factor(result: MemberResult) -> float:
    """The lowest critical factor, if that is below `SENSITIVE`. Otherwise no less than that."""
    stability = stability_of(result)
    return min(stability.factor if stability.is_sensitive else math.inf, held_factor(result.member))


def deformed_of(result: MemberResult) -> Deformed | None:
    """For an open section that is held at its walls, and has not buckled."""
    if not may_sway(result.member):
        return None
    stability = stability_of(result)
    if not isinstance(result, SecondOrderResult):
        return deformed(stability.linear)
    is_own = result._stability is stability
    return deformed(result if is_own else stability.second_order(result.imperfection))


def growth_of(stability: Stability, quantity: str) -> Growth:
    peak = stability.perfect.peak(quantity)
    return Growth(abs(stability.first.peak(quantity).value), abs(peak.value), peak.z)


def _amplified(stability: Stability) -> dict[str, Growth]:
    """Of the stress, the deflection and a twist that shows, those that second order raises."""
    if stability.is_uncoupled:
        return {}
    names = [name for name in ("von Mises", "deflection", "twist") if _may_grow(stability, name)]
    found = {name: growth_of(stability, name) for name in names}
    if "twist" in found:
        turned = found["twist"].second * stability.state.model.size / 2
        if turned <= _TWIST_SHOWS * growth_of(stability, "deflection").second:
            del found["twist"]
    return {name: own for name, own in found.items() if own.share > MATTERS}


def _may_grow(stability: Stability, quantity: str) -> bool:
    """False if it hardly grows at any station, which spares the search for its peak."""
    if piercing_in(stability.first.member):
        return True
    z, before = stability.perfect._plot_stations
    first, second = (
        np.abs(own._extremes(find_quantity(quantity, own.quantities), z, before))
        for own in (stability.first, stability.perfect)
    )
    return not (second - first).max() <= _FAR_FROM_MATTERING * first.max()


def order_notices(result: MemberResult) -> tuple[Notice, ...]:
    return kept_on(result, "_order_notices", lambda: tuple(_order_notices(result)))


def _order_notices(result: MemberResult) -> Iterator[Notice]:
    try:
        stability, factor = stability_of(result), buckled_at(result)
        amplified = {} if result.order == 2 or factor else _amplified(stability)
        held = None if factor else deformed_of(result)
    except ThinWallError as error:
        yield warning(
            "stability-unchecked",
            "Buckling and second order are not checked: {reason}.",
            reason=error.notice,
        )
        return
    if factor:
        yield buckled(factor)
        return

    def told(name: str) -> float:
        growth = amplified.get(name) if isinstance(result, RigidResult) else None
        return max(result.peak(name).value, growth.second if growth else 0.0)

    deforms = held_outline_notice(result, held, told) if held and held.second else None
    # A distortional result that has been told its second order is not sent to a rigid outline.
    if amplified and (isinstance(result, RigidResult) or not deforms):
        yield _second_order_matters(amplified)
    second = result if result.order == 2 else stability.perfect if amplified else None
    by_twist = second._by_finite_twist if isinstance(second, SecondOrderResult) else 0.0
    if by_twist == math.inf or (held and not held.second):
        yield _twist_runs_away(second or result)
    elif deforms:
        yield deforms
    elif second and by_twist > MATTERS:
        yield _twist_feeds_itself(second, by_twist)
    if held and held.second and not deforms and isinstance(result, RigidResult):
        yield from filter(None, [minor_deformation_note(result, held)])
    is_perfect = not (isinstance(result, SecondOrderResult) and result.imperfection)
    lowest = _sensitive_factor(result)
    if not is_perfect and may_sway(result.member):
        yield from _missed_mode(result, stability)
    if is_perfect and lowest < SENSITIVE:
        yield note(
            "perfect-member",
            "The member is taken as perfectly straight: it buckles at {factor:ratio.3} times "
            "these loads, so an imperfection would grow by {growth:percent} and add stress.",
            factor=lowest,
            growth=1 / (lowest - 1),
        )


def _missed_mode(result: MemberResult, stability: Stability) -> Iterator[Notice]:
    factor = as_a_member(buckling_of(result.member))[0]
    if factor < min(_OTHER_MODE * stability.factor, _IMPERFECTION_SHOWS):
        yield warning(
            "imperfection-misses-mode",
            "The imperfection misses the lowest mode: it has a rigid outline, but the member "
            "buckles first by bending its web, at {factor:ratio.3} times these loads. Check that "
            "mode by a design rule, or with a shell model.",
            factor=factor,
        )


@one_thread
def buckled(factor: float) -> Notice:
    return warning(
        "buckled",
        "The member has buckled: its critical load is {factor:ratio.3} times these loads, so it "
        "cannot carry them, whatever its stresses. Brace it, or reduce the loads.",
        factor=factor,
    )


def _twist_runs_away(result: MemberResult) -> Notice:
    return warning(
        "twist-runs-away",
        "The twist runs away: with finite rotations the member finds no equilibrium under "
        "these loads, though they are below its critical load. Hold its twist more stiffly, or "
        "reduce the loads.",
        place=Place(station=result.peak("deflection").z),
    )


def _twist_feeds_itself(second: MemberResult, added: float) -> Notice:
    return warning(
        "twist-feeds-itself",
        "The twist feeds on itself: finite rotations add {added:percent} to the second-order "
        "stress, and the walls' bending, which is left out, adds more. Hold the twist more "
        "stiffly, or check it with a shell model.",
        place=Place(station=second.peak("twist").z),
        added=added,
    )


def _second_order_matters(amplified: dict[str, Growth]) -> Notice:
    name, growth = next(iter(amplified.items()))
    if name == "von Mises":
        change = phrase(
            "the peak stress from {first:stress.3} to {second:stress.3}",
            first=growth.first,
            second=growth.second,
        )
    elif name == "deflection":
        change = phrase(
            "the deflection from {first:length.3} to {second:length.3}",
            first=growth.first,
            second=growth.second,
        )
    else:
        change = phrase(
            "the twist from {first:angle.3} to {second:angle.3}",
            first=growth.first,
            second=growth.second,
        )
    return warning(
        "second-order",
        "Second order matters: it raises {change}, which these results leave out. Solve in second "
        "order, by a theory with a rigid outline.",
        place=Place(station=growth.z),
        change=change,
    )
