"""The usual load combinations of EN 1990 and ASCE 7, from the kind of each load case."""

from __future__ import annotations

import re
from itertools import combinations, product
from typing import Collection, Dict, Iterator, Mapping, NamedTuple, Sequence

from ..design.options import chosen
from ..errors import refusal
from ..phrases import marked

Factors = Dict[str, float]
PERMANENT, OTHER = marked("permanent"), marked("other")
IMPOSED, STORAGE, ROOF = marked("imposed"), marked("storage"), marked("roof")
SNOW, HIGH_SNOW, WIND, CRANE = marked("snow"), marked("high snow"), marked("wind"), marked("crane")
# ψ0 of EN 1990, Table A1.1, and for cranes of EN 1991-3, Table A.2.
_PSI_0 = {IMPOSED: 0.7, STORAGE: 1.0, ROOF: 0.0, SNOW: 0.5, HIGH_SNOW: 0.7, WIND: 0.6, CRANE: 1.0}
CASE_KINDS = (PERMANENT, *_PSI_0, OTHER)
# The methods of each rule. The first is the usual one.
COMBINATION_RULES = {"EN 1990": ("6.10", "6.10a/b"), "ASCE 7": ("LRFD", "ASD")}
_UNFAVOURABLE, _FAVOURABLE, _VARIABLE, _XI = 1.35, 1.0, 1.5, 0.85  # Table A1.2(B)
_MOST, _MOST_CASES = 200, 10

_WORDS = {
    PERMANENT: ("dead", "permanent", "selfweight"),
    IMPOSED: ("live", "imposed"),
    STORAGE: ("storage",),
    SNOW: ("snow",),
    WIND: ("wind",),
    CRANE: ("crane",),
}
# German and French. "Vent" is left out, since it is an English word too.
_OTHER_WORDS = {
    PERMANENT: (
        *("ständig", "ständige", "eigengewicht", "eigenlast"),
        *("ausbau", "ausbaulast", "ausbaulasten", "permanente", "permanentes"),
    ),
    IMPOSED: (
        "nutzlast",
        "nutzlasten",
        "verkehr",
        "verkehrslast",
        "verkehrslasten",
        "exploitation",
    ),
    STORAGE: ("lager", "lagerlast", "stockage"),
    SNOW: ("schnee", "schneelast", "neige"),
    WIND: ("windlast",),
    CRANE: ("kran", "kranlast"),
}
_ROOFS = {"roof", "dach", "toiture"}
_SYMBOLS = {
    PERMANENT: ("g", "gk", "d", "dl", "sdl"),
    IMPOSED: ("q", "qk", "l", "ll"),
    ROOF: ("lr",),
    SNOW: ("s",),
    WIND: ("w",),
}


class Combined(NamedTuple):
    factors: tuple[tuple[str, float], ...]
    for_service: bool


def guessed_kind(case: str) -> str | None:
    """From a name such as "Dead", "Wind left" or "Q2". None if it says nothing, or two things."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"self[\W_]+weight", "selfweight", case.casefold()))
    found = {kind for kind in _WORDS if set(words) & {*_WORDS[kind], *_OTHER_WORDS[kind]}}
    if found == {IMPOSED, STORAGE}:
        return STORAGE
    if len(words) == 1:
        found |= {kind for kind, known in _SYMBOLS.items() if words[0] in known}
    if found == {IMPOSED} and _ROOFS & set(words):
        return ROOF
    return found.pop() if len(found) == 1 else None


def rule_named(rule: str, method: str | None) -> tuple[str, str]:
    name = chosen(rule, tuple(COMBINATION_RULES), "rule")
    methods = COMBINATION_RULES[name]
    return name, methods[0] if method is None else chosen(method, methods, "method")


def combinations_by(
    rule: str, method: str | None, kinds: Mapping[str, str], apart: Collection[str] = ()
) -> list[Combined]:
    """For strength and then for service, each once. No two of the cases `apart` act together.

    A variable case may help, so each combination also comes without it. Cases of one kind are one
    action, of which any may be present; but winds exclude each other.
    """
    rule, method = rule_named(rule, method)
    cases = _Cases(kinds)
    if sum(kind not in (PERMANENT, OTHER, WIND) for kind in kinds.values()) > _MOST_CASES:
        raise _too_many()
    if rule == "EN 1990":
        strength, service = _en_strength(cases, method), _en_led(cases, 1.0, 1.0)
    else:
        strength = _lrfd(cases) if method == "LRFD" else _asd(cases, with_uplift=True)
        service = _asd(cases, with_uplift=False)
    found: dict[tuple[frozenset[tuple[str, float]], bool], Combined] = {}
    for for_service, each in enumerate((strength, service)):
        for factors in each:
            terms = tuple((case, round(size, 6)) for case, size in factors.items() if size)
            if terms and sum(case in apart for case, _ in terms) < 2:
                own = Combined(terms, bool(for_service))
                found.setdefault((frozenset(terms), own.for_service), own)
            if len(found) > _MOST:
                raise _too_many()
    return list(found.values())


def _too_many() -> Exception:
    return refusal(
        "too-many-combinations",
        "these cases give more than {limit:count} combinations: put loads that always act together "
        "into one case, or let one case act span by span",
        limit=_MOST,
    )


class _Cases:
    def __init__(self, kinds: Mapping[str, str]) -> None:
        self.kinds = kinds

    def dead(self, factor: float) -> list[Factors]:
        return [{case: factor for case, kind in self.kinds.items() if kind == PERMANENT}]

    def acting(self, factor: float, *kinds: str) -> list[Factors]:
        """The ways in which the action of these kinds may be present."""
        cases = [case for case, kind in self.kinds.items() if kind in kinds]
        sizes = [1] if WIND in kinds else range(len(cases), 0, -1)
        return [dict.fromkeys(own, factor) for size in sizes for own in combinations(cases, size)]

    def live(self, factor: float) -> list[Factors]:
        return self.acting(factor, IMPOSED, STORAGE, CRANE)

    def on_roof(self, factor: float) -> list[Factors]:
        return [*self.acting(factor, ROOF), *self.acting(factor, SNOW, HIGH_SNOW)]


def _sums(*parts: Sequence[Factors]) -> Iterator[Factors]:
    for terms in product(*parts):
        yield {case: factor for term in terms for case, factor in term.items()}


def _perhaps(ways: list[Factors]) -> list[Factors]:
    return [{}, *ways]


def _accompanying(cases: _Cases, factor: float, kinds: Collection[str]) -> list[list[Factors]]:
    return [_perhaps(cases.acting(factor * _PSI_0[own], own)) for own in kinds if _PSI_0[own]]


def _en_led(cases: _Cases, dead: float, variable: float, alone: bool = True) -> Iterator[Factors]:
    """Equations 6.10, 6.10b and 6.14b: each variable action leads in turn."""
    yield from cases.dead(dead) * alone
    for leading in _PSI_0:
        # EN 1991-1-1, 3.3.2(1): no snow or wind acts with the imposed load on a roof.
        absent = (leading, SNOW, HIGH_SNOW, WIND) if leading == ROOF else (leading,)
        others = _accompanying(cases, variable, [own for own in _PSI_0 if own not in absent])
        yield from _sums(cases.dead(dead), cases.acting(variable, leading), *others)


def _en_strength(cases: _Cases, method: str) -> Iterator[Factors]:
    if method == "6.10":
        yield from _en_led(cases, _UNFAVOURABLE, _VARIABLE)
    else:
        yield from _sums(cases.dead(_UNFAVOURABLE), *_accompanying(cases, _VARIABLE, _PSI_0))
        yield from _en_led(cases, _XI * _UNFAVOURABLE, _VARIABLE, alone=False)
    yield from _en_led(cases, _FAVOURABLE, _VARIABLE, alone=False)


def _lrfd(cases: _Cases) -> Iterator[Factors]:
    """ASCE 7-16, 2.3.1."""
    dead, live, some_snow = cases.dead(1.2), cases.live(1.0), _perhaps(cases.on_roof(0.5))
    yield from cases.dead(1.4)
    yield from _sums(dead, cases.live(1.6), some_snow)
    yield from _sums(dead, cases.on_roof(1.6), _perhaps([*live, *cases.acting(0.5, WIND)]))
    yield from _sums(dead, cases.acting(1.0, WIND), _perhaps(live), some_snow)
    yield from _sums(cases.dead(0.9), cases.acting(1.0, WIND))


def _asd(cases: _Cases, with_uplift: bool) -> Iterator[Factors]:
    """ASCE 7-16, 2.4.1."""
    dead, wind = cases.dead(1.0), cases.acting(0.6, WIND)
    live, snow = cases.live(0.75), cases.on_roof(0.75)
    yield from _sums(dead, _perhaps([*cases.live(1.0), *cases.on_roof(1.0)]))
    yield from _sums(dead, live, snow)
    yield from _sums(dead, wind)
    yield from _sums(dead, [*live, *snow, *_sums(live, snow)], cases.acting(0.75 * 0.6, WIND))
    if with_uplift:
        yield from _sums(cases.dead(0.6), wind)
