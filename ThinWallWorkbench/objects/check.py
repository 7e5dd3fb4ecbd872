"""Checks: a quantity against a limit."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Sequence

from thinwall.errors import listed, positive
from thinwall.tables import Entry

from ..compat import is_restoring
from ..units import core_value
from . import measures
from .analysis import Analysis
from .cache import fingerprint
from .currency import expect, is_out_of_date, linked
from .curved_beam import CurvedBeam
from .load import strays_in, touch_checks
from .loadings import asides
from .lookup import all_of
from .material import doubts
from .member import Member
from .profile import Profile
from .properties import Property, choices, read, result, write
from .revival import revive

AT_MOST, AT_LEAST = "At most", "At least"
_TARGETS = (Member, Profile, CurvedBeam)


@dataclass(frozen=True)
class CheckResult:
    """`value` and `limit` are in N, mm, MPa and radians. Without a current result `value` and
    `utilisation` are NaN, `passed` is False, and `error` says why."""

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
    error: str
    warnings: tuple[str, ...]


class Check(Analysis):
    type_id = "App::FeaturePython"
    view = "plain.CheckView"
    owner_link = "Target"
    properties = (
        Property("Target", "LinkGlobal", "Check", "The member, profile or curved beam"),
        Property("Quantity", "Enumeration", "Check", "What is checked, by its size"),
        Property("Bound", "Enumeration", "Check", "Which way the limit acts", (AT_MOST, AT_LEAST)),
        Property(
            "Loadings", "StringList", "Check", "Cases and combinations to cover; empty is all"
        ),
        result("Passed", "Bool", "Results", "False also while there is no current result"),
        result("Utilisation", "ratio", "Results", "Up to 1 passes"),
        result("Place", "String", "Results", "Where the governing value occurs"),
        result("GoverningLoading", "String", "Results", "The case or combination that governs"),
    )

    def declared(self, obj: Any) -> tuple[Property, ...]:
        kind = _kind(obj)
        return (
            *super().declared(obj),
            Property("Limit", kind, "Check", "The limit on the quantity's size", any_unit=True),
            Property("Value", kind, "Results", "The governing value", result=True, any_unit=True),
        )

    def onChanged(self, obj: Any, name: str) -> None:
        super().onChanged(obj, name)
        if name == "Quantity" and "Value" in obj.PropertiesList and not is_restoring(obj.Document):
            self._set_units(obj)

    def _set_units(self, obj: Any) -> None:
        for declared in self.declared(obj)[-2:]:
            declared.add_to(obj)

    def compute(self, obj: Any) -> dict[str, Any]:
        self._set_units(obj)
        target = linked(obj, "Target", _TARGETS)
        measure = measures.find_measure(obj.Quantity, measures.measures_of(target))
        limit, at_least = positive(read(obj, "Limit"), "the limit"), obj.Bound == AT_LEAST
        loadings = measures.loadings_for(target, measure, obj.Loadings)
        taken = {loading: measure.take(target, loading) for loading in loadings}
        loading = (min if at_least else max)(taken, key=lambda name: taken[name].value)
        value, place, warnings = taken[loading]
        if loading is not None:
            warnings = [*asides(target), *doubts(target), *warnings]
        utilisation = (limit / value if value else math.inf) if at_least else value / limit
        return {
            "Value": value,
            "Utilisation": utilisation,
            "Passed": bool(utilisation <= 1),
            "Place": place,
            "GoverningLoading": loading or "",
            "Warnings": list(warnings),
            "Fingerprint": fingerprint(target.Fingerprint, value, limit, at_least),
        }

    def entries(self, obj: Any, brief: bool = False) -> list[Entry]:
        texts = {"place": ("Place", obj.Place), "loading": ("Loading", obj.GoverningLoading)}
        return [
            Entry("verdict", "Verdict", "", "passed" if obj.Passed else "FAILED", "text"),
            Entry("value", "Value", "", read(obj, "Value"), _kind(obj)),
            Entry("limit", obj.Bound, "", read(obj, "Limit"), _kind(obj)),
            Entry("utilisation", "Utilisation", "", obj.Utilisation, "ratio"),
            *(Entry(key, label, "", text, "text") for key, (label, text) in texts.items() if text),
        ]


def _kind(obj: Any) -> str:
    name = getattr(obj, "Quantity", None)
    return next((measure.kind for measure in measures.ALL if measure.name == name), "ratio")


def add_check(
    target: Any,
    quantity: str,
    limit: Any,
    *,
    at_least: bool | None = None,
    loadings: Sequence[str] = (),
    label: str | None = None,
) -> Any:
    """A check of a member, profile or curved beam, on the size of a quantity.

    Buckling factors, moments of resistance and section constants must be at least the limit,
    and all else at most, unless `at_least` says otherwise. The check covers every load case and
    combination, or those named in `loadings`. It fails while a case is in none of the member's
    combinations and is not set aside.
    """
    known = measures.measures_of(expect(target, _TARGETS))
    measure = measures.find_measure(quantity, known)
    size = positive(core_value(limit, measure.kind, "the limit"), "the limit")
    names = [loadings] if isinstance(loadings, str) else list(listed(loadings, "loadings"))
    obj = Check.create_under(target, label or measure.label)
    obj.Quantity = list(choices(known))
    obj.Quantity, obj.Loadings = measure.name, [str(name) for name in names]
    is_floor = measure.at_least if at_least is None else at_least
    write(obj, Limit=size, Bound=AT_LEAST if is_floor else AT_MOST)
    return obj


def run_checks(document: Any) -> list[CheckResult]:
    """Recomputes the document, and returns the outcome of each of its checks."""
    revive(document)
    if strays_in(document):
        touch_checks(document)
    document.recompute()
    return [_outcome(check) for check in all_of(document, Check)]


def _outcome(check: Any) -> CheckResult:
    error = "" if check.Fingerprint else check.Status or "it has not been computed"
    if not error and is_out_of_date(check):
        error = "the model is out of date"
    return CheckResult(
        label=check.Label,
        target=check.Target.Label if check.Target else "",
        quantity=check.Quantity,
        kind=_kind(check),
        value=math.nan if error else read(check, "Value"),
        limit=read(check, "Limit"),
        at_least=check.Bound == AT_LEAST,
        utilisation=math.nan if error else check.Utilisation,
        passed=check.Passed and not error,
        place="" if error else check.Place,
        loading="" if error else check.GoverningLoading,
        error=error,
        warnings=tuple(check.Warnings),
    )
