"""The required strengths, from second order as chapter C asks."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ...basics import Array
from ...member.result import MemberResult
from ...phrases import joined, marked, phrase
from ...section.section import model_of
from ...stability.held_walls import may_sway
from ...stability.order import stability_of
from ..amplified import limit_of
from ..clauses import Clause, Term
from ..demand import N, cleaned
from .strengths import Strengths, critical_term

_ROUNDING, _SEARCHED, _SHOWS = 1e-6, 1.003, 0.005


class Required(NamedTuple):
    """`forces` at the demand's stations, and the clause that says how they were found."""

    forces: Array
    clauses: tuple[Clause, ...] = ()


def required_of(strengths: Strengths, used: Callable[[Array], float]) -> Required:
    """`used` is the highest utilisation under some forces, and is proportional to them.

    Second order is taken at the loads that use the member up, and scaled back to the given ones.
    So each utilisation is a ratio of loads, and stays finite past the critical load.
    """
    demand = strengths.demand
    member, first = demand.result.member, used(demand.forces)
    if not first:
        return Required(demand.forces)
    critical = min(strengths.buckling.whole, strengths.buckling.sideways)
    if first * critical > 1 and stability_of(demand.result).is_uncoupled and not may_sway(member):
        return Required(demand.forces)
    alpha = strengths.factors.alpha
    squashed = alpha * strengths.buckling.compression / first / (strengths.area * strengths.fy)
    tau = 1.0 if squashed <= 0.5 else max(4 * squashed * (1 - squashed), 0.1)
    level = strengths.factors.level(tau)
    levers = model_of(member.section).size ** np.array([0, 1, 1, 2, 0, 0, 1, 1])

    def forces_of(result: MemberResult) -> Array:
        return cleaned(result._forces(demand.z, demand.before) / levers, _ROUNDING) * levers

    limit = limit_of(member, lambda own, _: used(forces_of(own)) / level, first / level, critical)
    forces = forces_of(limit.result) * (1 + limit.by_web) / limit.factor
    second, ratio = used(forces), level / limit.factor
    forces[:, N] = demand.forces[:, N]
    remarks = [
        phrase(
            "The required forces are those of second order at λ times the loads, where the member "
            "is used up, divided by λ. The analysis takes α times those loads and 0.9·τb of the "
            "stiffness."
        )
    ]
    if limit.by_web > _SHOWS:
        remarks.append(
            phrase(
                "The held web's bending adds {share:percent} to the stress, and so to the moments "
                "and shears.",
                share=limit.by_web,
            )
        )
    if second < first:
        forces = demand.forces
        remarks = [phrase("Second order relieves the member, so first order is kept.")]
    is_unstable = ratio > _SEARCHED * max(first, second)
    if is_unstable:
        remarks.append(phrase("The member loses its stability before a section is used up."))
    terms = (
        Term("λ", 1 / ratio),
        Term("α", alpha),
        Term("τb", tau),
        critical_term("λcr", critical, "ratio"),
        Term("U1", first),
    )
    remarks.append(phrase("U1 is the utilisation in first order, and λcr the critical factor."))
    clause = Clause(
        "C1.1",
        marked("Second order"),
        "1/λ" if is_unstable else "",
        terms,
        limit.result.peak("deflection").z,
        ratio if is_unstable else None,
        joined(remarks, " "),
    )
    return Required(forces, (clause,))
