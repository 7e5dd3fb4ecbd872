"""The core's member and loads under a loading, and the names of the ways in which those stand."""

from __future__ import annotations

from typing import Any, NamedTuple

from thinwall.host import mechanics as core
from thinwall.host.loadings import Arrangements, Placing
from thinwall.host.messages import Phrase, ThinWallError, about, joined, marked, phrase, refusal

from ..object_types import ItemObject, LoadObject, MemberObject
from ..wording import loading_phrase, worded
from . import as_built
from . import material as materials
from .base import Item
from .cache import fingerprint
from .currency import expect, linked
from .load import BY_SPAN, MOVING, Load, case_of, stops_of
from .loadings import factors_of
from .naming import located, with_items
from .passes import once
from .profile import Profile
from .support import Diaphragm, Support


class Arranged(Phrase):
    """A loading whose loads stand in one of their ways. The text says which, in the user's units.

    It serves wherever the name of a loading does.
    """

    loading: str
    placing: Placing


def loading_in(name: str) -> str:
    """The case or combination, without the pattern and position that may come with it."""
    return getattr(name, "loading", name)


class Input(NamedTuple):
    """All that the core is given under a loading. `items` has the object behind each load."""

    loading: str
    key: str
    arrangements: Arrangements
    items: tuple[LoadObject, ...]
    cases: tuple[str, ...]

    @property
    def varies(self) -> bool:
        return bool(self.arrangements.patterned or self.arrangements.moving)

    def items_at(self, placing: Placing) -> list[LoadObject]:
        return [self.items[index] for index, _ in self.arrangements.acting(placing)]

    def key_at(self, placing: Placing) -> str:
        return fingerprint(self.key, placing) if self.varies else self.key

    def name_of(self, placing: Placing) -> str:
        if not self.varies:
            return self.loading
        own = self.arrangements
        groups = zip(own.patterned, placing.spans, own.span_ends)
        parts = [_on_spans(self.cases[group[0]], on, len(ends) - 1) for group, on, ends in groups]
        if placing.position is not None:
            case = loading_phrase(self.cases[own.moving[0]])
            parts.append(phrase("{case} at z = {z:station}", case=case, z=placing.position))
        is_told = set(self.cases) == {self.loading}
        text = joined([*[loading_phrase(self.loading)] * (not is_told), *parts])
        return worded(text.made_into(Arranged, loading=self.loading, placing=placing))


def _on_spans(case: str, loaded: tuple[int, ...], count: int) -> str:
    case = loading_phrase(case)
    if not loaded:
        return phrase("{case} on no span", case=case)
    if len(loaded) == count:
        return phrase("{case} on all spans", case=case)
    spans = joined((str(span + 1) for span in loaded), last=marked("and"))
    if len(loaded) == 1:
        return phrase("{case} on span {span}", case=case, span=spans)
    return phrase("{case} on spans {spans}", case=case, spans=spans)


def loads_under(obj: MemberObject, loading: str) -> list[tuple[LoadObject, core.Load]]:
    """The core's loads as they were entered, factored, each with the object that it comes from."""
    factors = factors_of(obj, loading)
    return [
        (item, part.scaled(factors[case_of(item)]))
        for index, item in enumerate(obj.Loads)
        for part in once(_to_core, obj, item, Load, index)
        if factors.get(case_of(item))
    ]


def input_of(obj: MemberObject, loading: str) -> Input:
    profile, length = linked(obj, "Profile", Profile), length_of(obj)
    supports = [once(_to_core, obj, item, Support, i) for i, item in enumerate(obj.Supports)]
    diaphragms = [_to_core(obj, item, Diaphragm, i) for i, item in enumerate(obj.Diaphragms)]
    acting = loads_under(obj, loading)
    items, loads = tuple(item for item, _ in acting), [load for _, load in acting]
    material, reading = materials.material_of(obj), profile.Proxy.reading(profile)
    method = obj.Theory, obj.Order, imperfection_of(obj)
    key = fingerprint(profile.Fingerprint, *method, length, material, supports, loads, diaphragms)
    patterned, moving = _groups(items, BY_SPAN), _groups(items, MOVING)
    if len(moving) > 1:
        raise refusal(
            "cannot-be-arranged",
            "{loading} holds several moving cases, {cases}: put loads that travel together into "
            "one case, and give the others combinations of their own",
            loading=loading_phrase(loading),
            cases=joined(moving, last=marked("and")),
        )
    wheels = next(iter(moving.values()), ())
    ways = tuple(patterned.values()), wheels, tuple(stops_of(items[index]) for index in wheels)
    try:
        openings = as_built.openings_of(reading, length)
        bare = core.Member(reading.section, length, material, supports, (), diaphragms, openings)
        arrangements = Arrangements(bare, tuple(loads), *ways)
    except ThinWallError as error:
        raise ThinWallError(with_items(error.notice, obj, items)) from None
    key = fingerprint(key, ways) if any(ways) else key
    return Input(loading, key, arrangements, items, tuple(map(case_of, items)))


def _groups(items: tuple[LoadObject, ...], way: str) -> dict[str, tuple[int, ...]]:
    groups: dict[str, tuple[int, ...]] = {}
    for index, item in enumerate(items):
        if item.Acts == way:
            groups[case_of(item)] = (*groups.get(case_of(item), ()), index)
    return groups


def _to_core(obj: MemberObject, item: ItemObject, kind: type[Item], index: int) -> Any:
    own = expect(item, kind)
    try:
        return own.Proxy.to_core(own, obj.Profile, length_of(obj))
    except ThinWallError as error:
        fault = about(item.Label, error).notice.placed(**{kind.__name__.lower(): index})
        raise ThinWallError(located(fault, obj)) from None


def imperfection_of(obj: MemberObject) -> float:
    return float(obj.Imperfection.Value)


def length_of(member: MemberObject) -> float:
    if not member.LengthFromSolid:
        return float(member.Length.Value)
    solid = member.Profile.SolidLength.Value if member.Profile else 0.0
    if solid == 0:
        raise refusal(
            "no-length", "the profile is not a solid's, so the member needs a length of its own"
        )
    # While the profile is invalid, the last length still places supports and loads.
    return float(solid if solid > 0 else member.Length.Value)
