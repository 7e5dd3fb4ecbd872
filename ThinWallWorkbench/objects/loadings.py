"""The names of a member's loadings, and their factors on its load cases."""

from __future__ import annotations

from typing import Dict, Sequence

from thinwall.host.messages import (
    finite,
    marked,
    phrase,
    refusal,
)

from ..object_types import (
    CombinationObject,
    LoadObject,
    MemberObject,
)
from .currency import expect
from .load import (
    ALL_LOADS,
    SERVICE,
    STRENGTH,
    Combination,
    cases_of,
    tidy,
)
from .passes import once

EVERY_LOADING = marked("All cases and combinations")
ENVELOPE, SERVICE_ENVELOPE = marked("Envelope"), marked("Service envelope")
Factors = Dict[str, float]


def loadings_of(member: MemberObject) -> dict[str, Factors]:
    """The factor on each load case: for all loads, each case alone and each combination."""
    return once(_loadings_of, member)


def _loadings_of(member: MemberObject) -> dict[str, Factors]:
    cases = cases_of(member)
    _refuse_second_meanings(member, cases)
    return {
        ALL_LOADS: dict.fromkeys(cases, 1.0),
        **{case: {case: 1.0} for case in cases if len(cases) > 1},
        **{item.Label: _factors_in(item, list(cases)) for item in member.Combinations},
    }


def envelopes_of(member: MemberObject) -> dict[str, list[str]]:
    """The loadings of each envelope. Its name gives way to that of a case or combination."""
    strength, service = (combinations_for(member, own) for own in (STRENGTH, SERVICE))
    found = {ENVELOPE: strength or service or list(loadings_of(member)), SERVICE_ENVELOPE: service}
    taken = {*once(cases_of, member), *map(tidy, combination_names(member))}

    def free(name: str) -> str:
        return free(f"{name}*") if name in taken else name

    return {free(name): loadings for name, loadings in found.items() if loadings}


def combinations_for(member: MemberObject, purpose: str) -> list[str]:
    return [own.Label for own in member.Combinations if expect(own, Combination).Purpose == purpose]


def factors_of(member: MemberObject, name: str) -> Factors:
    return factors_of_each(member, [name])[0]


def factors_of_each(member: MemberObject, names: Sequence[str]) -> list[Factors]:
    # An only case is not offered as a loading, but has a name all the same.
    known = {tidy(name): factors for name, factors in loadings_of(member).items()}
    known.update({case: {case: 1.0} for case in loadings_of(member)[ALL_LOADS]})
    for name in names:
        if tidy(name) not in known:
            choices = ", ".join(map(repr, known))
            raise refusal(
                "loading-gone",
                "the loading {name:quoted} is gone: choose from {choices}",
                name=name,
                choices=choices,
            )
    return [known[tidy(name)] for name in names]


def _refuse_second_meanings(member: MemberObject, cases: dict[str, list[LoadObject]]) -> None:
    reserved = {name.casefold() for name in (ALL_LOADS, EVERY_LOADING)}
    for case, loads in cases.items():
        if case.casefold() in reserved:
            raise refusal(
                "name-taken",
                "the load case {case:quoted} of {label} needs another name: this one stands for "
                "all cases",
                case=case,
                label=loads[0].Label,
            )
    taken = set(cases)
    for combination in member.Combinations:
        name = tidy(expect(combination, Combination).Label)
        if name in taken or name.casefold() in reserved:
            raise refusal("name-taken", "the combination {name} needs a name of its own", name=name)
        taken.add(name)


def _factors_in(combination: CombinationObject, cases: list[str]) -> Factors:
    label = combination.Label
    if len(combination.Cases) != len(combination.Factors):
        raise refusal(
            "bad-combination", "{label} needs one factor for each of its load cases", label=label
        )
    factors: Factors = {}
    for case, factor in zip(map(tidy, combination.Cases), combination.Factors):
        if case in factors:
            raise refusal(
                "bad-combination",
                "{label} names the load case {case:quoted} twice",
                label=label,
                case=case,
            )
        factors[case] = finite(
            factor, phrase("the factor on {case:quoted} in {label}", case=case, label=label)
        )
        if factor and case not in cases:
            raise refusal(
                "bad-combination",
                "{label} names the load case {case:quoted}, which has no loads",
                label=label,
                case=case,
            )
    return factors


def combination_names(member: MemberObject, for_strength: bool = False) -> list[str]:
    return [own.Label for own in member.Combinations if own.Purpose == STRENGTH or not for_strength]
