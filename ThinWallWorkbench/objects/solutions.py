"""A member's solutions under each loading, in all the ways in which its loads may stand."""

from __future__ import annotations

from contextlib import contextmanager
from functools import cached_property, lru_cache
from typing import Callable, Iterable, Iterator, Sequence

from thinwall.host import mechanics as core
from thinwall.host.loadings import Envelope, Joined, Passage, Placing
from thinwall.host.mechanics import MemberResult
from thinwall.host.messages import Notice, ThinWallError, about, marked, note

from ..object_types import MemberObject
from ..units import reader
from ..wording import loading_phrase
from .acting import Arranged, Input, imperfection_of, input_of, loading_in
from .cache import fingerprint, recall
from .loadings import envelopes_of, loadings_of
from .naming import with_items
from .passes import once
from .progress import stage

AUTOMATIC = marked("automatic")
FIRST, SECOND = marked("first"), marked("second")
_TELLING = ("von Mises", "deflection", "twist")
SizeOf = Callable[[str], float]


class Solutions:
    """Under one loading. What is solved later is of the same input, whatever has changed since."""

    def __init__(self, obj: MemberObject, given: Input) -> None:
        self.obj, self.given, self.label = obj, given, obj.Label
        self.theory = None if obj.Theory == AUTOMATIC else obj.Theory
        self.order, self.imperfection = obj.Order, imperfection_of(obj)
        self._models: dict[Placing, core.Member] = {}
        self._results: dict[tuple[Placing, str], MemberResult] = {}
        self._found: dict[str, tuple[str, float]] = {}

    def model(self, placing: Placing) -> core.Member:
        """Always the same one, so that its result and its buckling can share their work."""
        if placing not in self._models:
            with self._naming_faults(placing):
                self._models[placing] = self.given.arrangements.member(placing)
        return self._models[placing]

    def result(self, placing: Placing, order: str | None = None) -> MemberResult:
        order = order or self.order
        if (placing, order) not in self._results:
            if self.given.varies:  # They are too many for the cache that all objects share.
                found = self._solve(placing, order)
            else:
                key = self.given.key if order == self.order else fingerprint(self.given.key, order)
                found = recall(key, lambda: self._solve(placing, order))
            self._results[placing, order] = found
        return self._results[placing, order]

    def _solve(self, placing: Placing, order: str) -> MemberResult:
        member = self.model(placing)
        with stage(self.label) as progress, self._naming_faults(placing):
            if order == AUTOMATIC:
                return core.solve_automatic(member, self.theory, progress, self.imperfection)
            if order == SECOND:
                return member.solve(self.theory, progress, order=2, imperfection=self.imperfection)
            return member.solve(self.theory, progress)

    @contextmanager
    def _naming_faults(self, placing: Placing) -> Iterator[None]:
        try:
            yield
        except ThinWallError as error:
            named = ThinWallError(with_items(error.notice, self.obj, self.given.items_at(placing)))
            if self.given.varies:
                named = about(self.given.name_of(placing), named)
            raise named from None

    def _named(self, placing: Placing, is_quick: bool = False) -> tuple[str, MemberResult]:
        return self.given.name_of(placing), self.result(placing, FIRST if is_quick else None)

    @cached_property
    def passages(self) -> list[Passage]:
        """One for each pattern, if there are moving loads."""
        own = self.given.arrangements
        return [Passage(own, each, self._named) for each in own.patterns] if own.moving else []

    @cached_property
    def envelope(self) -> Envelope:
        if self.passages:
            return Joined(self.passages)
        return Envelope(map(self._named, self.given.arrangements.patterns))

    def telling(self) -> list[str]:
        """The ways of standing whose warnings count: where stresses and movements peak, and where
        the member is nearest to buckling."""
        if not self.given.varies:
            return [self.given.loading]
        names = [self.envelope.peak(own)[1] for own in _TELLING if self.envelope.acts(own)]
        names += self.least_stable() if self.passages else self.envelope.least_stable_names()
        return list(dict.fromkeys(names))

    def least_stable(self) -> list[str]:
        """The positions of moving loads at which the member may buckle."""
        return [self.given.name_of(own) for each in self.passages for own in each.least_stable()]

    def worst(self, size_of: SizeOf, quantity: str | None = None) -> list[str]:
        """For each pattern, the way of standing at which a size is largest.

        If the size is a `quantity`'s peak, with some additions, few positions need to be tried.
        """
        own, name_of = self.given.arrangements, self.given.name_of
        size_at = lru_cache(maxsize=None)(lambda placing: size_of(name_of(placing)))
        if not own.moving:
            return [name_of(pattern) for pattern in own.patterns]
        if quantity:
            return [name_of(each.worst_by(quantity, size_at)) for each in self.passages]
        return [name_of(each.worst_of(size_at)) for each in self.passages]

    def worst_of_all(self, key: str, size_of: SizeOf) -> tuple[str, float]:
        """The way of standing with the largest size, and that size. `key` identifies the size."""
        if key not in self._found:
            sized = [(name, size_of(name)) for name in self.worst(size_of)]
            self._found[key] = max(sized, key=lambda own: own[1])
        return self._found[key]


def solutions_of(obj: MemberObject, loading: str) -> Solutions:
    return once(_solutions_of, obj, loading_in(loading))


def _solutions_of(obj: MemberObject, loading: str) -> Solutions:
    """The member keeps those of each loading, as it may have more than the shared cache holds."""
    given, kept = input_of(obj, loading), vars(obj.Proxy).setdefault("_solutions", {})
    key = given.key, given.cases, reader()
    if given.loading not in kept or kept[given.loading][0] != key:
        for gone in set(kept) - set(loadings_of(obj)):
            del kept[gone]
        kept[given.loading] = key, Solutions(obj, given)
    found: Solutions = kept[given.loading][1]
    found.given = found.given._replace(items=given.items)  # An object may have been replaced.
    return found


def loadings_in(obj: MemberObject, loading: str | None) -> list[str]:
    """Those of an envelope, or else the loading itself; by default of the one that is shown."""
    name = obj.Loading if loading is None else loading
    return [name] if isinstance(name, Arranged) else envelopes_of(obj).get(name, [name])


def envelope_over(obj: MemberObject, loadings: Sequence[str]) -> Envelope:
    parts = []
    for name in loadings:
        solutions = solutions_of(obj, name)
        try:
            if isinstance(name, Arranged):
                parts.append(Envelope([(name, solutions.result(name.placing))]))
            else:
                parts.append(solutions.envelope)
        except ThinWallError as error:
            is_named = len(loadings) == 1 or solutions.given.varies
            raise error if is_named else about(name, error) from None
    return Joined(parts)


def single(obj: MemberObject, loading: str | None) -> tuple[Solutions, Placing]:
    """One set of loads. Of an envelope, it is the one with the highest von Mises stress."""
    names = loadings_in(obj, loading)
    solutions, name = solutions_of(obj, names[0]), names[0]
    if len(names) > 1 or (solutions.given.varies and not isinstance(name, Arranged)):
        name = envelope_over(obj, names).peak()[1]
        solutions = solutions_of(obj, name)
    return solutions, getattr(name, "placing", Placing())


def governing(obj: MemberObject, key: str, size_of: SizeOf) -> str | None:
    """What has the largest size in the shown envelope, or None if one set of loads is shown."""
    each = [solutions_of(obj, name) for name in loadings_in(obj, None)]
    if len(each) == 1 and not each[0].given.varies:
        return None
    return max((own.worst_of_all(key, size_of) for own in each), key=lambda own: own[1])[0]


def taken_from_envelope(loading: str | None) -> list[Notice]:
    """For what needs one set of loads. `loading` is None unless an envelope is shown."""
    if loading is None:
        return []
    return [
        note(
            "governing-loading",
            "This is under {loading}: it governs in the envelope that the member shows.",
            loading=loading_phrase(loading),
        )
    ]


def with_names(
    obj: MemberObject, notices: Iterable[Notice], loading: str | None = None
) -> list[Notice]:
    """The core's notices under a loading, with the labels of supports, loads and diaphragms."""
    solutions, placing = single(obj, loading)
    loads = solutions.given.items_at(placing)
    return [with_items(notice, obj, loads) for notice in notices]


@contextmanager
def naming_faults(obj: MemberObject, loading: str | None = None) -> Iterator[None]:
    """For calls to the core alone, since a refusal can be named only once."""
    try:
        yield
    except ThinWallError as error:
        raise ThinWallError(with_names(obj, [error.notice], loading)[0]) from None
