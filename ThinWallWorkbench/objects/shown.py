"""What a member shows: one loading or an envelope, through one interface."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Container, Mapping, Sequence

from thinwall.host.figures import Course, course_of
from thinwall.host.geometry import Array
from thinwall.host.loadings import Envelope, Peak, Reaction
from thinwall.host.mechanics import (
    Entry,
    Load,
    MemberResult,
    peak_entries,
    reaction_entries,
    singular_entries,
)
from thinwall.host.messages import marked, phrase

from ..object_types import LoadObject, MemberObject
from ..wording import worded
from .cache import fingerprint
from .load import ALL_LOADS
from .loadings import combination_names, envelopes_of, factors_of
from .solutions import envelope_over, loadings_in, single, solutions_of


@dataclass(frozen=True, eq=False)
class Shown:
    """`title` is the name as a phrase. `loadings` are the cases and combinations behind it.

    A loading with span patterns or moving loads is an envelope by itself. The names of its results
    say where the loads stand, and serve wherever the name of a loading does.
    """

    title: str
    key: str
    is_envelope: bool
    loadings: tuple[str, ...]
    envelope: Envelope
    case_factors: tuple[Mapping[str, float], ...]
    _courses: dict[str, Course] = field(default_factory=dict, init=False, repr=False)

    @property
    def name(self) -> str:
        """For legends, such as "ULS 2" or "Envelope of 6 combinations"."""
        return worded(self.title)

    @property
    def results(self) -> Sequence[tuple[str, MemberResult]]:
        return self.envelope.results

    @property
    def factors(self) -> dict[str, float]:
        """On each case that acts. In an envelope, the one of the largest size."""
        cases = dict.fromkeys(case for own in self.case_factors for case in own if own[case])
        return {c: max((own.get(c, 0.0) for own in self.case_factors), key=abs) for c in cases}

    @property
    def reactions(self) -> tuple[tuple[Reaction, Reaction], ...]:
        """For each support the least and the most, which are the same under one loading."""
        return self.envelope.reactions

    def diagram(self, quantity: str) -> tuple[Array, Array, Array]:
        """Stations, the least and the most. A station stands twice where values may jump."""
        return self.envelope.diagram(quantity)

    def course(self, quantity: str) -> Course:
        """The diagram of a force or movement, with the peaks of each span."""
        if quantity not in self._courses:
            self._courses[quantity] = course_of(self.envelope, quantity)
        return self._courses[quantity]

    def peak(self, quantity: str = "von Mises") -> tuple[Peak, str]:
        """The value of the largest size, and the loading that gives it."""
        return self.envelope.peak(quantity)

    def governing(self, quantity: str = "von Mises") -> tuple[str, MemberResult]:
        return self.envelope.governing(quantity)

    def peak_entries(self, names: Container[str] | None = None) -> list[Entry]:
        """In an envelope, each names its loading."""
        if not self.is_envelope:
            return peak_entries(self.results[0][1], names)
        entries = []
        for quantity in self.envelope.quantities:
            if names is None or quantity.name in names:
                loading, result = self.governing(quantity.name)
                entry = peak_entries(result, [quantity.name])[0]
                entries.append(entry._replace(loading=loading if entry.value else ""))
        singular: dict[str, Entry] = {}
        for loading, result in self.results if names is None else ():
            for entry in singular_entries(result):
                if entry.value > singular.get(entry.key, entry._replace(value=0)).value:
                    singular[entry.key] = entry._replace(loading=loading)
        return [*entries, *singular.values()]

    def reaction_entries(self, support: int) -> list[Entry]:
        """In an envelope, the least and then the most of each component, with their loadings."""
        entries = reaction_entries(self.governing()[1], support)
        if not self.is_envelope:
            return entries
        found = []
        for side, label in enumerate((marked("Least reaction"), marked("Most reaction"))):
            for index, own in enumerate(entries):
                loading, result = self.envelope.reacting(support, own.key)[side]
                entry = reaction_entries(result, support)[index]
                found.append(entry._replace(label=label, loading=loading if entry.value else ""))
        return found


def shown_of(obj: MemberObject, loading: str | None = None) -> Shown:
    name, names = obj.Loading if loading is None else loading, loadings_in(obj, loading)
    each = [solutions_of(obj, own).given for own in names]
    varies = any(own.varies for own in each) and not hasattr(name, "placing")
    key = each[0].key
    if len(names) > 1 or each[0].varies:
        key = fingerprint([(own.key, own.cases) for own in each], names)
    title: str = phrase("{name:term}", name=name)
    if name in envelopes_of(obj):
        title = _envelope_title(obj, names)
    if varies and len(names) == 1:
        title = phrase("Envelope of {name:term}", name=names[0])
        if names[0] == ALL_LOADS:
            title = phrase("Envelope of all loads")
    factors = tuple(factors_of(obj, own.loading) for own in each)
    envelope = envelope_over(obj, names)
    return Shown(title, key, varies or len(names) > 1, tuple(names), envelope, factors)


def _envelope_title(obj: MemberObject, names: Sequence[str]) -> str:
    if len(names) == 1:
        return phrase("{name:term}", name=names[0])
    if not obj.Combinations:
        return phrase("Envelope of {count:count} loadings", count=len(names))
    if names[0] in combination_names(obj, for_strength=True):
        return phrase("Envelope of {count:count} combinations", count=len(names))
    return phrase("Envelope of {count:count} service combinations", count=len(names))


def placed_loads(obj: MemberObject, loading: str) -> list[tuple[LoadObject, Load]]:
    """The factored loads as they stand under one of `Shown.results`, each with its object."""
    solutions, placing = single(obj, loading)
    given = solutions.given
    return [(given.items[index], load) for index, load in given.arrangements.acting(placing)]
