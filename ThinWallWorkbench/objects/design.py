"""A member's verdict by a design rule, over all its strength combinations."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial
from typing import Any, Dict, Sequence

import numpy as np

from thinwall.host.design import RULES, DesignResult, code_named, utilisation_field
from thinwall.host.geometry import Array
from thinwall.host.mechanics import Entry, Field
from thinwall.host.messages import (
    ThinWallError,
    about,
    joined,
    marked,
    note,
    notices_of,
    refusal,
)

from ..freecad_types import Named
from ..object_types import DesignObject
from ..reading.placement import global_placement, place
from ..resources import tr
from ..units import reader
from ..wording import loading_name, user_wording, worded
from .acting import Arranged, loading_in
from .cache import fingerprint, recall
from .coverage import covered_loadings, strength_notes
from .currency import expect, linked, up_to_date
from .design_material import require_steel
from .design_options import (
    from_catalogue,
    option_properties,
    option_values,
    options_of,
    renew_choices,
    unused_options,
)
from .design_texts import clause_name, headline, not_checked, used
from .generated import refuse_other_method
from .judgement import Criterion, Judgement, loading_names, verdict_of, verdict_properties
from .load import tidy
from .map_display import BANDS, ENLARGEMENT, unused_settings
from .measured import at_station
from .member import Member, imperfection_of, naming_faults, with_names
from .notices import text_of, told_of
from .progress import stage
from .properties import Property, result, untouched, write
from .solutions import solutions_of
from .stress_map import DEFORMATION, FieldAnalysis

QUANTITY = marked("design utilisation")
_SCORE = re.compile(r"([✓✗] (\d+\.\d\d|∞|–))?")
_PROVISOS = ("no-load-factors", "combinations-left-out")
_BESIDE = 1e-12  # of the length: far enough to tell the sides of a jump apart
_HIGHEST = 1e6  # An infinite utilisation cannot be interpolated.
_OWN_METHOD = note(
    "rule-sets-method",
    "The member's own imperfection plays no part in the verdict: the rule has its own.",
)


class Verdicts(Dict[str, "DesignResult[Any]"]):
    """By loading and pattern, with moving loads at their worst. `tried` has all positions."""

    tried: Sequence[DesignResult[Any]] = ()
    worded_for: object = None


class Design(Judgement[DesignObject], FieldAnalysis[DesignObject]):
    view = "design.DesignView"
    owner_link = "Member"
    properties = (
        Property("Member", "LinkGlobal", "Design", "The member that is designed"),
        Property("Code", "Enumeration", "Design", "The design rule", tuple(RULES)),
        Property(
            "Loadings", "StringList", "Design", "Those to cover; empty is all strength combinations"
        ),
        *verdict_properties("Design"),
        *option_properties(),
        # A verdict has no displacements.
        *(replace(own, hidden=own is not BANDS) for own in DEFORMATION),
        *ENLARGEMENT,
        result("Governing", "String", "Results", "The clause that governs"),
        result("SectionClass", "Integer", "Results", "The highest class of the section"),
        result("NotChecked", "String", "Results", "What the verdict does not cover"),
    )

    def onDocumentRestored(self, obj: DesignObject) -> None:
        super().onDocumentRestored(obj)
        with untouched(obj):
            renew_choices(obj)

    def _write(self, obj: DesignObject, results: dict[str, Any]) -> None:
        super()._write(obj, results)
        # The tree shows the description beside the label. One of the user's own stays.
        if _SCORE.fullmatch(obj.Label2) and obj.Label2 != score(obj):
            obj.Label2 = score(obj)

    def irrelevant(self, obj: DesignObject) -> set[str]:
        unused = unused_options(obj) | unused_settings(obj)
        return unused | (set() if obj.Code.startswith("EN") else {"SectionClass"})

    def verdicts(self, obj: DesignObject) -> Verdicts:
        """Of each loading that is covered, the governing one first."""
        found: Verdicts = self.held(obj) or self._solved(obj)[1]
        if found.worded_for != reader():  # The name of a pattern or position is a phrase.
            found.worded_for = reader()
            for name in list(found):
                found[worded(name)] = found.pop(name)
        return found

    def governing(self, obj: DesignObject) -> DesignResult[Any]:
        return next(iter(self.verdicts(obj).values()))

    def slender_loading(self, obj: DesignObject) -> str:
        """The worst of those that have an effective section, if any has."""
        found = self.verdicts(obj).items()
        return next((name for name, own in found if own.effective_section is not None), "")

    def _solved(self, obj: DesignObject) -> tuple[str, Verdicts]:
        member, code = linked(obj, "Member", Member), code_named(obj.Code)
        options = options_of(obj)
        RULES[code].options.from_keywords(options)  # A bad one is no loading's fault.
        require_steel(member)
        options = {**from_catalogue(code, member.Profile), **options}
        names = covered_loadings(member, obj.Loadings, for_strength=True)
        refuse_other_method(member, names, options.get("method", "LRFD") == "ASD")
        # Its own last ones are kept, as a member may have more combinations than the cache holds.
        earlier, found = self.__dict__.get("_by_input", {}), {}
        solved: dict[str, DesignResult[Any]] = {}

        def verdict(name: str) -> DesignResult[Any]:
            key, model = member.Proxy.model(member, name)
            key = fingerprint("design", key, code, options)
            solve = partial(model.design, code, **options)
            try:
                with naming_faults(member, name):
                    solved[key] = solved.get(key) or earlier.get(key) or recall(key, solve)
            except ThinWallError as error:
                is_plain = len(names) == 1 and not isinstance(name, Arranged)
                raise error if is_plain else about(name, error) from None
            return solved[key]

        with stage(obj.Label) as progress:
            for done, loading in enumerate(names, 1):
                worst = solutions_of(member, loading).worst(lambda own: verdict(own).utilisation)
                found.update({name: verdict(name) for name in worst})
                if progress is not None:
                    progress(done / len(names))
        self._by_input = solved
        verdicts = Verdicts(sorted(found.items(), key=lambda own: -own[1].utilisation))
        verdicts.tried = list(solved.values())
        return fingerprint(list(solved), names), verdicts

    def compute(self, obj: DesignObject) -> dict[str, Any]:
        key, verdicts = self._solved(obj)
        member, worst = linked(obj, "Member", Member), next(iter(verdicts.values()))
        place(obj, global_placement(member))
        names = list(dict.fromkeys(map(loading_in, verdicts)))
        has_bow = imperfection_of(member) != 0
        general = [*strength_notes(member, names), *[_OWN_METHOD] * has_bow]
        told = {
            name: [*general, *with_names(member, notices_of(own), name)]
            for name, own in verdicts.items()
        }
        judged = self.judged(obj, worst.utilisation, told)
        key = fingerprint(key, judged["Passed"])
        self.remembered_as(key, verdicts)
        classes = [own.section_class for own in verdicts.values() if own.section_class]
        return {
            **judged,
            **({"SectionClass": max(classes)} if classes else {}),
            "Governing": clause_name(worst.governing),
            "Place": at_station(worst.governing.z),
            "NotChecked": not_checked(list(verdicts.values())),
            "Fingerprint": key,
        }

    def criterion(self, obj: DesignObject) -> Criterion:
        where = f"{text_of(obj, 'Governing')}, {text_of(obj, 'Place')}"
        return Criterion(QUANTITY, "ratio", obj.Utilisation, 1.0, False, where)

    def entries(self, obj: DesignObject, brief: bool = False) -> list[Entry]:
        worst = self.governing(obj)
        texts = (
            ("code", marked("Code"), worst.edition),
            ("governing", marked("Governing clause"), text_of(obj, "Governing")),
            ("place", marked("Place"), text_of(obj, "Place")),
            ("loading", marked("Loading"), text_of(obj, "GoverningLoading")),
            ("section_class", marked("Section class"), str(obj.SectionClass)),
            ("not_checked", marked("Not checked"), text_of(obj, "NotChecked")),
        )
        clauses = [
            Entry(f"clause_{n}", clause_name(own), "", own.utilisation, "ratio", own.z)
            for n, own in enumerate(() if brief else worst.clauses, 1)
            if own.utilisation is not None
        ]
        return [
            Entry("verdict", marked("Verdict"), "", verdict_of(obj), "text"),
            Entry("utilisation", marked("Utilisation"), "", obj.Utilisation, "ratio"),
            *(Entry(key, label, "", text, "text") for key, label, text in texts if text != "-1"),
            *clauses,
        ]

    def field(self, obj: DesignObject) -> Field:
        verdicts = self.verdicts(obj)
        worst = next(iter(verdicts.values()))
        field = utilisation_field(worst.member.section, *envelope(verdicts))
        spot = (*field.peak_position[:2], float(worst.governing.z))
        return replace(field, peak_value=worst.utilisation, peak_position=spot)

    def caption(self, obj: DesignObject) -> str:
        names = {*map(loading_in, self.verdicts(obj))}  # A loading's patterns count as one.
        loading = tr("Envelope of {0} loadings").format(len(names))
        loading = loading if len(names) > 1 else loading_name(names.pop())
        return "\n".join([f"{obj.Member.Label}, {obj.Code}", loading, *provisos(obj)])


def score(obj: DesignObject) -> str:
    return f"{'✓' if obj.Passed else '✗'} {used(obj.Utilisation, 2)}"


def statement(obj: DesignObject) -> str:
    """The verdict in one line, for a design that has results."""
    verdict = tr(verdict_of(obj))
    return f"{verdict[:1].upper()}{verdict[1:]}: {headline(obj.Proxy.governing(obj))}"


def whereabouts(obj: DesignObject) -> str:
    """The rule, the clause, the loading and the station behind the statement."""
    worst = obj.Proxy.governing(obj)
    loading = loading_name(obj.GoverningLoading)
    source = ", ".join(filter(None, (worst.edition, worst.governing.reference)))
    return tr("{0}, under {1}, at {2}").format(source, loading, text_of(obj, "Place"))


def provisos(obj: DesignObject) -> list[str]:
    """What the verdict must never be read without, in a few words each."""
    told = [own for own in told_of(obj).own if own.code in _PROVISOS]
    return [own.gist(user_wording()) for own in told]


def envelope(verdicts: Verdicts) -> tuple[Array, Array]:
    """The highest utilisation of any loading. A station stands twice where it jumps."""
    diagrams = [own.diagram() for own in verdicts.tried]
    z = np.unique(np.concatenate([own for own, _ in diagrams]))
    sides = np.zeros((len(z), 2))
    for stations, values in diagrams:
        values = np.minimum(values, _HIGHEST)
        for side, share in enumerate((-_BESIDE, _BESIDE)):
            beside = np.interp(z + share * z[-1], stations, values)
            sides[:, side] = np.maximum(sides[:, side], beside)
    is_kept = np.column_stack([np.ones(len(z), bool), ~np.isclose(*sides.T)])
    return np.repeat(z, 2)[is_kept.ravel()], sides[is_kept]


def make_design(
    member: Named,
    code: str = "EN 1993-1-1",
    *,
    loadings: Sequence[str] = (),
    label: str | None = None,
    **options: Any,
) -> DesignObject:
    """The verdict on a steel member by "EN 1993-1-1" or "AISI S100". It counts as a check.

    It covers every strength combination, or those named in `loadings`. Without combinations it
    takes all loads together and each case alone as design loads. `options` are those of the
    core's `Member.design`.
    """
    owner, name = expect(member, Member), code_named(code)
    values, names = option_values(name, options), loading_names(loadings)
    obj = Design.create_under(owner, label)
    write(obj, Code=name, Loadings=names, **values)
    return obj


def design_of(design: Named, loading: str | None = None) -> DesignResult[Any]:
    """The design's current result, under the governing loading or another that it covers."""
    own = up_to_date(design, Design)
    verdicts: dict[str, DesignResult[Any]] = {}
    for each, verdict in own.Proxy.verdicts(own).items():  # A loading stands for its worst pattern.
        verdicts.setdefault(tidy(loading_in(each)), verdict)
        verdicts[tidy(each)] = verdict
    name = tidy(text_of(own, "GoverningLoading") if loading is None else str(loading))
    if name not in verdicts:
        raise refusal(
            "unknown-name",
            "{label} does not cover a loading {name:quoted}: choose from {names}",
            label=own.Label,
            name=name,
            names=joined(verdicts),
        )
    return verdicts[name]
