"""The names of a member's loadings, and which loads a set of them would leave out."""

from __future__ import annotations

from typing import Any, Dict, Sequence

from thinwall.errors import ThinWallError, finite

from .currency import expect
from .load import ALL_LOADS, Combination, Load, case_of, strays_in, tidy

EVERY_LOADING = "All cases and combinations"
Factors = Dict[str, float]


def cases_of(member: Any) -> dict[str, list[Any]]:
    """The loads of each case."""
    cases: dict[str, list[Any]] = {}
    for load in member.Loads:
        cases.setdefault(case_of(expect(load, Load)), []).append(load)
    return cases


def loadings_of(member: Any) -> dict[str, Factors]:
    """The factor on each load case: for all loads, each case alone and each combination."""
    cases = cases_of(member)
    _refuse_second_meanings(member, cases)
    return {
        ALL_LOADS: dict.fromkeys(cases, 1.0),
        **{case: {case: 1.0} for case in cases if len(cases) > 1},
        **{item.Label: _factors_in(item, list(cases)) for item in member.Combinations},
    }


def factors_of(member: Any, name: str) -> Factors:
    return _named(member, [name])[0]


def _named(member: Any, names: Sequence[str]) -> list[Factors]:
    # An only case is not offered as a loading, but has a name all the same.
    known = {tidy(name): factors for name, factors in loadings_of(member).items()}
    known.update({case: {case: 1.0} for case in cases_of(member)})
    for name in names:
        if tidy(name) not in known:
            choices = ", ".join(map(repr, known))
            raise ThinWallError(f"the loading {name!r} is gone: choose from {choices}")
    return [known[tidy(name)] for name in names]


def _refuse_second_meanings(member: Any, cases: dict[str, list[Any]]) -> None:
    reserved = {name.casefold() for name in (ALL_LOADS, EVERY_LOADING)}
    for case, loads in cases.items():
        if case.casefold() in reserved:
            raise ThinWallError(
                f"the load case {case!r} of {loads[0].Label} needs another name: "
                "this one stands for all cases"
            )
    taken = set(cases)
    for combination in member.Combinations:
        name = tidy(expect(combination, Combination).Label)
        if name in taken or name.casefold() in reserved:
            raise ThinWallError(f"the combination {name} needs a name of its own")
        taken.add(name)


def _factors_in(combination: Any, cases: list[str]) -> Factors:
    label = combination.Label
    if len(combination.Cases) != len(combination.Factors):
        raise ThinWallError(f"{label} needs one factor for each of its load cases")
    factors: Factors = {}
    for case, factor in zip(map(tidy, combination.Cases), combination.Factors):
        if case in factors:
            raise ThinWallError(f"{label} names the load case {case!r} twice")
        factors[case] = finite(factor, f"the factor on {case!r} in {label}")
        if factor and case not in cases:
            raise ThinWallError(f"{label} names the load case {case!r}, which has no loads")
    return factors


def _acting_in(member: Any, names: Sequence[str]) -> set[str]:
    return {case for factors in _named(member, names) for case in factors if factors[case]}


def uncombined(member: Any) -> dict[str, list[Any]]:
    """The cases that no combination gives a factor other than zero, if there are combinations."""
    combined = _acting_in(member, [item.Label for item in member.Combinations])
    cases = cases_of(member) if member.Combinations else {}
    return {case: loads for case, loads in cases.items() if case not in combined}


def _is_aside(loads: list[Any]) -> bool:
    # Each load says so itself, so that a new one cannot slip into a case that was set aside.
    return all(load.SetAside for load in loads)


def _left_out(case: str, loads: list[Any]) -> str:
    labels = ", ".join(load.Label for load in loads if not load.SetAside)
    return (
        f"the load case {case!r} ({labels}) is in no combination: give it a factor other than "
        "zero in one, or set it aside"
    )


def omissions(member: Any) -> list[str]:
    """Warnings of cases that are neither combined nor set aside."""
    texts = [_left_out(*item) for item in uncombined(member).items() if not _is_aside(item[1])]
    return [f"{text[0].upper()}{text[1:]}." for text in texts]


def asides(member: Any) -> list[str]:
    """Notes on the cases that are left out on purpose."""
    return [
        f"The load case {case!r} is set aside: it is in no combination, and checked only by name."
        for case, loads in uncombined(member).items()
        if _is_aside(loads)
    ]


def covered_loadings(member: Any, wanted: Sequence[str]) -> list[str]:
    """Those wanted, or else every case and combination; without combinations, all loads too.

    Refuses if a load would be left out unnoticed.
    """
    if not member.Loads:
        raise ThinWallError(f"{member.Label} has no loads to check")
    for stray in strays_in(member.Document):
        raise ThinWallError(
            f"{stray.Label} belongs to no member: drag it onto one in the tree, or delete it"
        )
    names, named = list(wanted) or _every_loading(member), _acting_in(member, wanted)
    for name, factors in zip(names, _named(member, names)):
        if not any(factors.values()):
            raise ThinWallError(f"the combination {name} has no loads: give it a factor")
    for case, loads in uncombined(member).items():
        if case not in named and not _is_aside(loads):
            raise ThinWallError(_left_out(case, loads))
    if not member.Combinations:
        _refuse_misspelt(member, named)
    return names


def _every_loading(member: Any) -> list[str]:
    if not member.Combinations:
        return list(loadings_of(member))
    skipped = {case for case, loads in uncombined(member).items() if _is_aside(loads)}
    if len(cases_of(member)) > 1:
        skipped.add(ALL_LOADS)
    return [name for name in loadings_of(member) if name not in skipped]


def _refuse_misspelt(member: Any, named: set[str]) -> None:
    """G and g may well be two cases, but a check of one must not miss the other by a slip."""
    spellings = {_spelling(case): case for case in named}
    for case, loads in cases_of(member).items():
        twin = spellings.get(_spelling(case))
        if twin and case not in named:
            raise ThinWallError(
                f"the load case {case!r} ({loads[0].Label}) is not checked, but is spelt like "
                f"{twin!r}: rename one of them, or check both"
            )


def _spelling(case: str) -> str:
    return case.casefold().replace(" ", "")
