"""The kinds of load cases, and whether generated combinations still fit the cases."""

from __future__ import annotations

import json
from typing import Iterator, Mapping, NamedTuple, Sequence

from thinwall.host.design import no_verdict
from thinwall.host.loadings import CASE_KINDS, OTHER, Combined, combinations_by, guessed_kind
from thinwall.host.messages import Notice, ThinWallError, joined, note, phrase, refusal, warning

from ..object_types import CombinationObject, LoadObject, MemberObject
from .load import BY_NAME, MOVING, SERVICE, cases_of, label_of, tidy


class Basis(NamedTuple):
    """What a rule was given."""

    rule: str
    method: str
    kinds: dict[str, str]
    moving: list[str]


def _terms(kinds: Sequence[str]) -> str:
    return joined(phrase("{name:term}", name=kind) for kind in kinds)


def stated_kind(case: str, loads: Sequence[LoadObject]) -> str | None:
    stated = sorted({load.CaseKind for load in loads} - {BY_NAME})
    if len(stated) > 1:
        raise refusal(
            "unknown-kind",
            "the loads of the case {case:quoted} give it several kinds, {kinds}: choose one",
            case=case,
            kinds=_terms(stated),
        )
    return stated[0] if stated else None


def kind_of(case: str, loads: Sequence[LoadObject]) -> str | None:
    """As one of its loads states it, or else as its name suggests."""
    return stated_kind(case, loads) or guessed_kind(case)


def basis_for(
    member: MemberObject, rule: str, method: str, given: Mapping[str, str] | None = None
) -> Basis:
    """Without the cases that are set aside, or of a kind that no rule combines."""
    cases = {c: own for c, own in cases_of(member).items() if not all(x.SetAside for x in own)}
    kinds = {case: (given or {}).get(case) or kind_of(case, own) for case, own in cases.items()}
    unknown = [repr(case) for case, kind in kinds.items() if kind is None]
    if len(unknown) > 1:
        raise refusal(
            "unknown-kind",
            "the kinds of the load cases {cases} are not known: choose from {kinds}",
            cases=joined(unknown),
            kinds=_terms(CASE_KINDS),
        )
    if unknown:
        raise refusal(
            "unknown-kind",
            "the kind of the load case {cases} is not known: choose from {kinds}",
            cases=joined(unknown),
            kinds=_terms(CASE_KINDS),
        )
    known = {case: kind for case, kind in kinds.items() if kind and kind != OTHER}
    moving = [case for case in known if any(load.Acts == MOVING for load in cases[case])]
    return Basis(rule, method, known, sorted(moving))


def content_of(combination: CombinationObject) -> tuple[frozenset[tuple[str, float]], bool]:
    terms = zip(map(tidy, combination.Cases), combination.Factors)
    return frozenset((c, round(f, 6)) for c, f in terms if f), combination.Purpose == SERVICE


def record(combination: CombinationObject, basis: Basis) -> None:
    terms, for_service = content_of(combination)
    combination.Origin = json.dumps([basis, sorted(terms), for_service])


def basis_of(combination: CombinationObject) -> Basis | None:
    """None for the user's own combination, which a generated one becomes when it is edited."""
    try:
        basis, terms, for_service = json.loads(combination.Origin)
        is_intact = content_of(combination) == (frozenset(map(tuple, terms)), for_service)
        return Basis(*basis) if is_intact else None
    except (ValueError, TypeError):
        return None


def _bases(member: MemberObject) -> list[Basis]:
    found = {repr(own): own for own in map(basis_of, member.Combinations) if own}
    return list(found.values())


def outdated_rule(member: MemberObject) -> str | None:
    """The rule whose combinations were generated for other cases than the present ones."""
    for basis in _bases(member):
        try:
            if basis_for(member, basis.rule, basis.method) != basis:
                return basis.rule
        except ThinWallError:
            return basis.rule
    return None


def _missing(member: MemberObject, basis: Basis) -> list[Combined]:
    present = {content_of(own) for own in member.Combinations}
    wanted = combinations_by(*basis)
    return [own for own in wanted if (frozenset(own.factors), own.for_service) not in present]


def refuse_incomplete(member: MemberObject) -> None:
    """The one that was deleted or changed may be the one that governs."""
    for basis in _bases(member):
        if missing := _missing(member, basis):
            raise refusal(
                "case-not-checked",
                "the combinations of {rule} lack {names}: generate them again, name the loadings "
                "to cover, or delete all generated ones and keep your own",
                rule=basis.rule,
                names=joined(repr(label_of(own)) for own in missing),
            )


def refuse_other_method(member: MemberObject, names: Sequence[str], is_asd: bool) -> None:
    """Allowable-stress loads against factored resistances would pass what fails."""
    covered = {tidy(name) for name in names}
    for combination in () if is_asd else member.Combinations:
        basis = basis_of(combination)
        if basis and basis.method == "ASD" and tidy(combination.Label) in covered:
            raise no_verdict(
                phrase(
                    "{name} is a combination for ASD. Design by ASD, or generate those for LRFD",
                    name=combination.Label,
                )
            )


def generated_notices(member: MemberObject) -> Iterator[Notice]:
    rule = outdated_rule(member)
    if rule:
        yield warning(
            "combinations-outdated",
            "The combinations of {rule} no longer fit the load cases: generate them again.",
            rule=rule,
        )
        return
    cases = cases_of(member)
    for basis in _bases(member):
        guessed = [
            phrase("{case:quoted} as {kind:term}", case=case, kind=kind)
            for case, kind in basis.kinds.items()
            if not stated_kind(case, cases[case])
        ]
        if guessed:
            yield note(
                "kinds-guessed",
                "The kinds of load cases are taken from their names: {kinds}.",
                kinds=joined(guessed),
            )
        if len(basis.moving) > 1:
            yield note(
                "moving-cases-apart",
                "The moving cases never act together: no generated combination holds two of "
                "{cases}.",
                cases=joined(basis.moving),
            )
        if missing := len(_missing(member, basis)):
            yield warning(
                "combinations-missing",
                "The combinations of {rule} are not complete: {missing:count} of {count:count} "
                "were deleted or changed. Generate them again.",
                rule=basis.rule,
                missing=missing,
                count=len(combinations_by(*basis)),
            )
