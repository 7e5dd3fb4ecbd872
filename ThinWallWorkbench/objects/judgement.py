"""What checks and designs share: how they pass, fail and tell of it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Callable, Literal, Mapping, NamedTuple, Sequence, TypeVar

from thinwall.host.messages import (
    Notice,
    joined,
    listed,
    marked,
    note,
    notes_in,
    phrase,
    refusal,
    warnings_in,
)
from thinwall.host.pierced import NOT_COVERED

from ..object_types import JudgementObject
from ..wording import loading_phrase, worded
from .analysis import Analysis
from .currency import is_out_of_date
from .notices import extended, fault_of, notices_of, text_of
from .properties import Property, result

Own = TypeVar("Own", bound=JudgementObject)
_FAILED_ON_WARNINGS = note(
    "failed-on-warnings",
    "The check fails because of its warnings: it is set to fail on them, though the value is "
    "within the limit.",
)
_FAILED_ON_OPENING = note(
    "failed-on-opening",
    "The check fails because of an opening: the value is within the limit, but the opening has an "
    "effect that may matter and is not computed.",
)
_OUT_OF_DATE = refusal("out-of-date", "the model is out of date").notice


@dataclass(frozen=True)
class CheckResult:
    """`value` and `limit` are in N, mm, MPa and radians. Without a current result `value` and
    `utilisation` are NaN, `passed` is False, and `error` says why.

    `place`, `error`, `warnings` and `notes` are worded in the user's units and language.
    """

    label: str
    target: str
    quantity: str
    kind: str
    value: float
    limit: float
    at_least: bool
    utilisation: float
    passed: bool
    place: str
    loading: str
    error: Notice | Literal[""]
    warnings: tuple[Notice, ...]
    notes: tuple[Notice, ...] = ()

    @property
    def failed_on_warnings(self) -> bool:
        """Whether nothing but its warnings made the check fail."""
        return not self.passed and self.utilisation <= 1


class Criterion(NamedTuple):
    """What is held against what. `place` says where that is worst."""

    quantity: str
    kind: str
    value: float
    limit: float
    at_least: bool
    place: str


def verdict_properties(group: str) -> tuple[Property, ...]:
    return (
        Property("FailOnWarnings", "Bool", group, "Fail while the result has a warning"),
        result("Passed", "Bool", "Results", "False also while there is no current result"),
        result("Utilisation", "ratio", "Results", "Up to 1 passes"),
        result("Place", "String", "Results", "Where the governing value occurs"),
        result("GoverningLoading", "String", "Results", "The case or combination that governs"),
    )


class Judgement(Analysis[Own]):
    """An object that passes or fails, and so counts in `run_checks`."""

    def criterion(self, obj: Own) -> Criterion:
        raise NotImplementedError

    def judged(
        self,
        obj: Own,
        utilisation: float,
        told: Mapping[Any, Sequence[Notice]],
        bears: Callable[[Notice], bool] = lambda _: True,
    ) -> dict[str, Any]:
        """The results that all have. `told` are the notices of each loading, the worst first.

        `bears` says whether an opening's uncomputed effect matters to what is judged.
        """
        loading, inherited = next(iter(told)), self.inherited(obj)
        warnings = sorted(warnings_of_all(told), key=lambda own: own.code != NOT_COVERED)
        notices = [*warnings, *notes_in(told[loading])]
        every = [*inherited, *(notice for own in told.values() for notice in own)]
        is_uncovered = any(own.code == NOT_COVERED and bears(own) for own in every)
        is_doubted = is_uncovered or (obj.FailOnWarnings and bool(warnings_in(every)))
        if is_doubted and utilisation <= 1:
            notices.insert(0, _FAILED_ON_OPENING if is_uncovered else _FAILED_ON_WARNINGS)
        return {
            "Utilisation": utilisation,
            "Passed": bool(utilisation <= 1 and not is_doubted),
            "GoverningLoading": loading or "",
            "Notices": notices,
        }

    def outcome(self, obj: Own) -> CheckResult:
        error = fault_of(obj) or (worded(_OUT_OF_DATE) if is_out_of_date(obj) else None)
        notices = [] if error else notices_of(obj)
        held, target = self.criterion(obj), self.owner(obj)
        return CheckResult(
            label=obj.Label,
            target=target.Label if target else "",
            quantity=held.quantity,
            kind=held.kind,
            value=math.nan if error else held.value,
            limit=held.limit,
            at_least=held.at_least,
            utilisation=math.nan if error else obj.Utilisation,
            passed=obj.Passed and not error,
            place="" if error else held.place,
            loading="" if error else text_of(obj, "GoverningLoading"),
            error=error or "",
            warnings=warnings_in(notices),
            notes=notes_in(notices),
        )


def loading_names(given: Sequence[str]) -> list[str]:
    names = [given] if isinstance(given, str) else listed(given, phrase("loadings"))
    return [str(name) for name in names]


def verdict_of(obj: JudgementObject) -> str:
    """A marked text, for an object that has results."""
    if obj.Passed:
        return marked("passed")
    if obj.Utilisation <= 1:
        return verdict_on_warnings(notices_of(obj))
    has_buckled = any(own.code == "buckled" for own in notices_of(obj))
    return marked("FAILED: buckled") if has_buckled else marked("FAILED")


def _has_uncovered_opening(notices: Sequence[Notice]) -> bool:
    return any(own.code == NOT_COVERED for own in notices)


def verdict_on_warnings(notices: Sequence[Notice]) -> str:
    """Of a check that fails although its value is within the limit."""
    if _has_uncovered_opening(notices):
        return marked("FAILED: opening not covered")
    return marked("FAILED on warnings")


def warnings_of_all(taken: Mapping[Any, Sequence[Notice]]) -> list[Notice]:
    """Each kind once, with the numbers of the first loading that has it, and the names of all.

    One under a loading that does not govern may hide that it should.
    """
    under: dict[str, dict[str, list[Notice]]] = {}
    for loading, notices in taken.items():
        for own in warnings_in(notices):
            under.setdefault(own.code, {}).setdefault(loading, []).append(own)
    told = []
    for found in under.values():
        first = next(iter(found.values()))
        is_general = len(found) == len(taken) and all(own == first for own in found.values())
        told += first if is_general else [_under(list(found), own) for own in first]
    return told


def _under(loadings: list[str], own: Notice) -> Notice:
    first, *others = loadings
    if not others:
        return extended(
            own,
            phrase("{notice} This is under {loading}.", notice=own, loading=loading_phrase(first)),
        )
    text = phrase(
        "{notice} This is under {loading}, and the like holds under {others}.",
        notice=own,
        loading=loading_phrase(first),
        others=joined(map(loading_phrase, others), last=marked("and")),
    )
    return extended(own, text)
