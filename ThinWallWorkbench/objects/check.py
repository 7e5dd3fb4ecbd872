"""Checks: a quantity against a limit."""

from __future__ import annotations

import math
from typing import Any, Sequence, cast

from thinwall.host.mechanics import Entry
from thinwall.host.messages import (
    Notice,
    marked,
    phrase,
    positive,
)

from ..compat import is_restoring
from ..freecad_types import Amount, Document, Named
from ..object_types import CheckObject
from ..units import core_value
from . import measures
from .cache import fingerprint
from .currency import expect, linked
from .curved_beam import CurvedBeam
from .judgement import (
    CheckResult,
    Criterion,
    Judgement,
    loading_names,
    verdict_of,
    verdict_properties,
)
from .load import strays_in, touch_checks
from .lookup import all_of, original
from .member import Member
from .notices import text_of
from .profile import Profile
from .properties import Property, choices, read, write
from .revival import revive

AT_MOST, AT_LEAST = marked("At most"), marked("At least")
_TARGETS: tuple[Any, ...] = (Member, Profile, CurvedBeam)
_KINDS_OF_MOVEMENT = ("length", "angle")
_LIMIT = phrase("the limit")


class Check(Judgement[CheckObject]):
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
        *verdict_properties("Check"),
    )

    def declared(self, obj: CheckObject) -> tuple[Property, ...]:
        kind = _kind(obj)
        return (
            *super().declared(obj),
            Property("Limit", kind, "Check", "The limit on the quantity's size", any_unit=True),
            Property("Value", kind, "Results", "The governing value", result=True, any_unit=True),
        )

    def onChanged(self, obj: CheckObject, name: str) -> None:
        super().onChanged(obj, name)
        if name == "Quantity" and "Value" in obj.PropertiesList and not is_restoring(obj.Document):
            self._set_units(obj)

    def _set_units(self, obj: CheckObject) -> None:
        for declared in self.declared(obj)[-2:]:
            declared.add_to(obj)

    def made_from(self, obj: CheckObject) -> list[Any]:
        """A section constant owes nothing to a member's loads or material."""
        sources, target = super().made_from(obj), original(obj.Target)
        if obj.Quantity not in choices(measures.OF_SECTION):
            return sources
        return [measures.profile_of(own) if own == target else own for own in sources]

    def compute(self, obj: CheckObject) -> dict[str, Any]:
        self._set_units(obj)
        target = linked(obj, "Target", _TARGETS)
        measure = measures.find_measure(obj.Quantity, measures.measures_of(target))
        limit, at_least = positive(read(obj, "Limit"), _LIMIT, measure.kind), obj.Bound == AT_LEAST
        loadings = measures.loadings_for(target, measure, obj.Loadings)
        taken = {
            name: own.against(limit)
            for loading in loadings
            for name, own in measures.measured_under(target, measure, loading, at_least).items()
        }

        def rank(loading: str | None) -> tuple[float, float]:
            value, least = taken[loading].value, taken[loading].least_utilisation
            share = (limit / value if value else math.inf) if at_least else value / limit
            return max(share, least), -value if at_least else value

        taken = {loading: taken[loading] for loading in sorted(taken, key=rank, reverse=True)}
        loading = next(iter(taken))
        (value, place, *_), utilisation = taken[loading], rank(loading)[0]
        general = measures.notes_for(target, measure, obj.Loadings)
        told = {loading: [*own.notices, *general] for loading, own in taken.items()}
        judged = self.judged(obj, utilisation, told, lambda notice: _bears(notice, measure))
        key = fingerprint(target.Fingerprint, value, utilisation, limit, judged["Passed"])
        return {**judged, "Value": value, "Place": place, "Fingerprint": key}

    def criterion(self, obj: CheckObject) -> Criterion:
        value, limit, at_least = read(obj, "Value"), read(obj, "Limit"), obj.Bound == AT_LEAST
        return Criterion(obj.Quantity, _kind(obj), value, limit, at_least, text_of(obj, "Place"))

    def entries(self, obj: CheckObject, brief: bool = False) -> list[Entry]:
        texts = (
            Entry("place", marked("Place"), "", text_of(obj, "Place"), "text"),
            Entry("loading", marked("Loading"), "", text_of(obj, "GoverningLoading"), "text"),
        )
        return [
            Entry("verdict", marked("Verdict"), "", verdict_of(obj), "text"),
            Entry("value", marked("Value"), "", read(obj, "Value"), _kind(obj)),
            Entry("limit", obj.Bound, "", read(obj, "Limit"), _kind(obj)),
            Entry("utilisation", marked("Utilisation"), "", obj.Utilisation, "ratio"),
            *(entry for entry in texts if entry.value),
        ]


def _bears(notice: Notice, measure: measures.Measure) -> bool:
    """Whether an opening's uncomputed effect bears on what is checked.

    A warning with the field `stress` is about strength alone, which does not change a movement.
    """
    return measure.kind not in _KINDS_OF_MOVEMENT or "stress" not in notice.fields


def _kind(obj: CheckObject) -> str:
    name = getattr(obj, "Quantity", None)
    return next((measure.kind for measure in measures.ALL if measure.name == name), "ratio")


def add_check(
    target: Named,
    quantity: str,
    limit: Amount,
    *,
    at_least: bool | None = None,
    loadings: Sequence[str] = (),
    label: str | None = None,
    fail_on_warnings: bool = False,
) -> CheckObject:
    """A check of a member, profile or curved beam, on the size of a quantity.

    Buckling factors, moments of resistance and section constants must be at least the limit,
    and all else at most, unless `at_least` says otherwise. The check covers the `loadings` that
    it names, or else every load case and combination. Where there are combinations of both
    purposes, it takes those for service for a movement or a frequency, and else those for strength.

    It fails while a case is in none of these combinations and is not set aside, and with
    `fail_on_warnings` while it has a warning. The warning `opening-not-covered` makes it fail,
    unless that is about strength and the check about a movement.
    """
    owner = expect(target, _TARGETS)
    known = measures.measures_of(owner)
    measure = measures.find_measure(quantity, known)
    size = positive(core_value(limit, measure.kind, _LIMIT), _LIMIT, measure.kind)
    names = loading_names(loadings)
    obj = Check.create_under(owner, label or measure.label)
    obj.Quantity = list(choices(known))
    obj.Quantity, obj.Loadings = measure.name, names
    is_floor = measure.at_least if at_least is None else at_least
    write(obj, Limit=size, Bound=AT_LEAST if is_floor else AT_MOST)
    obj.FailOnWarnings = bool(fail_on_warnings)
    return obj


def run_checks(document: Named) -> list[CheckResult]:
    """Recomputes the document, and returns the outcome of each of its checks and designs."""
    own = cast(Document, document)
    revive(own)
    if strays_in(own):
        touch_checks(own)
    own.recompute()
    return [obj.Proxy.outcome(obj) for obj in all_of(own, Judgement)]
