"""Which loadings a check covers, and which loads a set of them would leave out."""

from __future__ import annotations

from typing import Sequence

from thinwall.host.design import no_verdict
from thinwall.host.messages import (
    Notice,
    Place,
    joined,
    note,
    phrase,
    refusal,
    warning,
)

from ..object_types import (
    LoadObject,
    MemberObject,
)
from ..wording import loading_phrase
from .generated import outdated_rule, refuse_incomplete
from .load import (
    ALL_LOADS,
    BY_SPAN,
    FIXED,
    MOVING,
    STRENGTH,
    can_move,
    cases_of,
    strays_in,
    tidy,
)
from .loadings import (
    combination_names,
    combinations_for,
    envelopes_of,
    factors_of_each,
    loadings_of,
)


def _acting_in(member: MemberObject, names: Sequence[str]) -> set[str]:
    return {case for factors in factors_of_each(member, names) for case in factors if factors[case]}


def uncombined(member: MemberObject, for_strength: bool = False) -> dict[str, list[LoadObject]]:
    """The cases that no combination gives a factor other than zero, if there are combinations."""
    combined = _acting_in(member, combination_names(member, for_strength))
    cases = cases_of(member) if member.Combinations else {}
    return {case: loads for case, loads in cases.items() if case not in combined}


def _is_aside(loads: list[LoadObject]) -> bool:
    # Each load says so itself, so that a new one cannot slip into a case that was set aside.
    return all(load.SetAside for load in loads)


def _left_out(loads: list[LoadObject]) -> str:
    return ", ".join(load.Label for load in loads if not load.SetAside)


def omissions(member: MemberObject) -> list[Notice]:
    """Warnings of cases that are neither combined nor set aside."""
    return [
        warning(
            "case-not-combined",
            "The load case {case:quoted} ({loads}) is in no combination: give it a factor other "
            "than zero in one, or set it aside.",
            case=case,
            loads=_left_out(loads),
            place=Place(load=member.Loads.index(next(own for own in loads if not own.SetAside))),
        )
        for case, loads in uncombined(member).items()
        if not _is_aside(loads)
    ]


def mixed_cases(member: MemberObject) -> list[Notice]:
    """Warnings of loads that stay put, though the rest of their case does not."""
    return [
        warning(
            "case-partly-arranged",
            "{label} acts as placed, unlike other loads of the case {case:quoted}: let it act as "
            "they do, or give it a case of its own.",
            label=load.Label,
            case=case,
        )
        for case, loads in cases_of(member).items()
        for ways in [{own.Acts for own in loads}]
        for load in loads
        if load.Acts == FIXED and (BY_SPAN in ways or (MOVING in ways and can_move(load)))
    ]


def asides(member: MemberObject) -> list[Notice]:
    """Notes on the cases that are left out on purpose."""
    return [
        note(
            "case-set-aside",
            "The load case {case:quoted} is set aside: it is in no combination, and checked only "
            "by name.",
            case=case,
        )
        for case, loads in uncombined(member).items()
        if _is_aside(loads)
    ]


def covered_loadings(
    member: MemberObject, wanted: Sequence[str], for_strength: bool = False
) -> list[str]:
    """Those wanted, or else every case and combination; without combinations, all loads too.

    `for_strength` keeps to the strength combinations, if there are combinations. Refuses if a load
    would be left out unnoticed.
    """
    if not member.Loads:
        raise refusal("nothing-to-check", "{label} has no loads to check", label=member.Label)
    for stray in strays_in(member.Document):
        raise refusal(
            "no-member",
            "{label} belongs to no member: drag it onto one in the tree, or delete it",
            label=stray.Label,
        )
    if rule := outdated_rule(member):
        raise refusal(
            "case-not-checked",
            "the combinations of {rule} no longer fit the load cases: generate them again",
            rule=rule,
        )
    envelopes = envelopes_of(member)
    if not wanted or any(name in envelopes for name in wanted):
        refuse_incomplete(member)
    wanted = list(dict.fromkeys(own for name in wanted for own in envelopes.get(name, [name])))
    usual = _strength_loadings if for_strength and member.Combinations else _every_loading
    names, named = list(wanted) or usual(member), _acting_in(member, wanted)
    for name, factors in zip(names, factors_of_each(member, names)):
        if not any(factors.values()):
            raise refusal(
                "bad-combination",
                "the combination {name} has no loads: give it a factor",
                name=name,
            )
    for case, loads in uncombined(member).items():
        if case not in named and not _is_aside(loads):
            raise refusal(
                "case-not-checked",
                "the load case {case:quoted} ({loads}) is in no combination: give it a factor "
                "other than zero in one, or set it aside",
                case=case,
                loads=_left_out(loads),
            )
    if not member.Combinations:
        _refuse_misspelt(member, named)
    elif for_strength:
        _refuse_service(member, names, named)
    return names


def loadings_by_purpose(member: MemberObject, wanted: Sequence[str], purpose: str) -> list[str]:
    """For a check: as `covered_loadings`, but of one purpose where there are both."""
    names = covered_loadings(member, wanted)
    if wanted or not _has_both_purposes(member):
        return names
    for case, loads in _left_out_of(member, purpose).items():
        if not _is_aside(loads):
            raise refusal(
                "case-not-checked",
                "the load case {case:quoted} ({loads}) is in no {purpose:term} combination: give "
                "it a factor other than zero in one, set it aside, or name the check's loadings",
                case=case,
                loads=_left_out(loads),
                purpose=purpose,
            )
    return combinations_for(member, purpose)


def purpose_notes(member: MemberObject, wanted: Sequence[str], purpose: str) -> list[Notice]:
    """Of the cases that a check leaves out, though combinations of the other purpose hold them."""
    if wanted or not _has_both_purposes(member):
        return []
    return [
        note(
            "case-set-aside",
            "The load case {case:quoted} is set aside: it is in no {purpose:term} combination.",
            case=case,
            purpose=purpose,
        )
        for case in _left_out_of(member, purpose)
        if case not in uncombined(member)
    ]


def _has_both_purposes(member: MemberObject) -> bool:
    return len({own.Purpose for own in member.Combinations}) > 1


def _left_out_of(member: MemberObject, purpose: str) -> dict[str, list[LoadObject]]:
    combined = _acting_in(member, combinations_for(member, purpose))
    return {case: loads for case, loads in cases_of(member).items() if case not in combined}


def _strength_loadings(member: MemberObject) -> list[str]:
    names = combination_names(member, for_strength=True)
    if not names:
        raise no_verdict(
            phrase(
                "{label} has only service combinations. Add one for strength", label=member.Label
            )
        )
    return names


def _refuse_service(member: MemberObject, names: Sequence[str], named: set[str]) -> None:
    """Loads that act in service alone must not pass for design loads, nor be missed by them."""
    for own in member.Combinations:
        if own.Purpose != STRENGTH and tidy(own.Label) in map(tidy, names):
            raise no_verdict(
                phrase("{name} is a service combination. Choose one for strength", name=own.Label)
            )
    for case, loads in uncombined(member, for_strength=True).items():
        if case not in named and not _is_aside(loads):
            raise refusal(
                "case-not-checked",
                "the load case {case:quoted} ({loads}) is in no strength combination: give it a "
                "factor other than zero in one, or set it aside",
                case=case,
                loads=_left_out(loads),
            )


def strength_notes(member: MemberObject, names: Sequence[str]) -> list[Notice]:
    """What a reader must know of the loadings that a design covers."""
    covered = {tidy(name) for name in names}
    plain = covered - {tidy(name) for name in combination_names(member)}
    missed = [name for name in combination_names(member, True) if tidy(name) not in covered]
    in_service = set(uncombined(member, True)) - set(uncombined(member))
    notes = [
        note(
            "case-set-aside",
            "The load case {case:quoted} is set aside: it is in no strength combination.",
            case=case,
        )
        for case in sorted(in_service - _acting_in(member, names))
    ]
    if plain:
        notes.append(
            note(
                "no-load-factors",
                "No load factors were applied: under {names}, the loads are taken as design loads "
                "as they stand. A load combination gives them factors.",
                names=joined(loading_phrase(name) for name in names if tidy(name) in plain),
            )
        )
    if missed:
        notes.append(
            note(
                "combinations-left-out",
                "The verdict does not cover {names}: it is kept to the loadings that it names.",
                names=joined(missed),
            )
        )
    return notes


def _every_loading(member: MemberObject) -> list[str]:
    if not member.Combinations:
        return list(loadings_of(member))
    skipped = {case for case, loads in uncombined(member).items() if _is_aside(loads)}
    if len(cases_of(member)) > 1:
        skipped.add(ALL_LOADS)
    return [name for name in loadings_of(member) if name not in skipped]


def _refuse_misspelt(member: MemberObject, named: set[str]) -> None:
    """G and g may well be two cases, but a check of one must not miss the other by a slip."""
    spellings = {_spelling(case): case for case in named}
    for case, loads in cases_of(member).items():
        twin = spellings.get(_spelling(case))
        if twin and case not in named:
            raise refusal(
                "case-spelt-alike",
                "the load case {case:quoted} ({load}) is not checked, but is spelt like "
                "{twin:quoted}: rename one of them, or check both",
                case=case,
                load=loads[0].Label,
                twin=twin,
            )


def _spelling(case: str) -> str:
    return case.casefold().replace(" ", "")
