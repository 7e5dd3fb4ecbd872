"""A member's spans, and their text: "6 m + 6 m", "3 × 5 m" or "6 m + 1.5 m free"."""

from __future__ import annotations

import math
import re
from itertools import accumulate, groupby
from typing import Callable, NamedTuple, Sequence

from thinwall.host.messages import marked, phrase, positive, refusal

from ..object_types import MemberObject, SupportObject
from ..resources import tr
from ..units import core_value
from . import position

_OVERHANG = marked("free")
_MOST = 200
_SAME = 1e-9  # of the length
_TERM = re.compile(r"(?:(\d{1,9})\s*[×xX*]\s*)?(\d[\d.,]*|[.,]\d+)\s*([^\d.,\s×*/^-][^×*/^-]*)?")
_SPAN = phrase("a span")


class Span(NamedTuple):
    """An overhang `is_free` at the member's end."""

    length: float
    is_free: bool = False


def parse(text: str, measure: Callable[[str], float] | None = None) -> list[Span]:
    """`measure` reads one length. A bare number takes the unit of the last span, as in
    "6 + 6 m"."""
    overhang = re.compile(rf"\s*({_OVERHANG}|{re.escape(tr(_OVERHANG))})$", re.IGNORECASE)
    terms = []
    for part in str(text).split("+"):
        bare, is_free = overhang.subn("", part.strip())
        found = _TERM.fullmatch(bare)
        if found is None or not 0 < int(found[1] or 1) <= _MOST:
            raise refusal(
                "bad-spans",
                "{text:quoted} is no span: type spans as 6 m + 6 m, 3 × 5 m or 6 m + 1.5 m free",
                text=part.strip() or text,
            )
        terms.append((int(found[1] or 1), found[2], found[3] or "", bool(is_free)))
    # Where only some have a unit, it is not clear what the others are in.
    units = {unit for _, _, unit, _ in terms}
    if "" in units and len(units) > 1 and (len(units) > 2 or not terms[-1][2]):
        raise refusal("bad-spans", "give every span a unit, or only the last one")
    spans: list[Span] = []
    for count, digits, unit, is_free in terms:
        length = (measure or _measure)(f"{digits} {unit or terms[-1][2]}".strip())
        spans += [Span(positive(length, _SPAN, "length"), is_free)] * count
    if any(span.is_free for span in spans[1:-1]):
        raise refusal("bad-spans", "only the first and the last span can be free")
    if len(spans) > _MOST:
        raise refusal("bad-spans", "a member can have {most:count} spans at most", most=_MOST)
    return spans


def _measure(text: str) -> float:
    if re.match(r"[1-9]\d{0,2},\d{3}(?!\d)", text):
        raise refusal("not-a-number", 'leave out the "{sign}" between thousands', sign=",")
    return core_value(text.replace(",", "."), "length", _SPAN)


def as_text(spans: Sequence[Span], show: Callable[[float], str], free: str = _OVERHANG) -> str:
    """`show` writes one length, and `free` is the word after an overhang."""
    terms = [show(span.length) + f" {free}" * span.is_free for span in spans]
    runs = [(term, len(list(alike))) for term, alike in groupby(terms)]
    return " + ".join(f"{n} × {term}" if n > 2 else " + ".join([term] * n) for term, n in runs)


def support_shares(spans: Sequence[Span]) -> list[float]:
    """The supports' stations over the length. One free span alone is a cantilever."""
    ends = [0.0, *accumulate(span.length for span in spans)]
    first = int(spans[0].is_free and len(spans) > 1)
    return [end / ends[-1] for end in ends[first : len(ends) - spans[-1].is_free]]


def bearers(member: MemberObject) -> list[SupportObject]:
    """The supports between the spans, in their order: those that carry along y."""
    found = [
        own
        for own in member.Supports
        if getattr(own, "Uy", position.FREE) != position.FREE
        and not own.Continuous
        and position.along(own) != position.SPAN
    ]
    return sorted(found, key=lambda own: position.station(own, member.Length.Value))


def is_same_station(one: float, other: float, member: MemberObject) -> bool:
    return bool(abs(one - other) <= abs(_SAME * member.Length.Value))


def span_ends(member: MemberObject, without: object = None) -> list[float]:
    """From 0 to the length, `without` one support. An overhang counts as a span."""
    length, ends = member.Length.Value, [0.0]
    for z in (position.station(own, length) for own in bearers(member) if own != without):
        if ends[-1] + _SAME * length < z < (1 - _SAME) * length:
            ends.append(z)
    return [*ends, length]


def spans_of(member: MemberObject) -> list[Span]:
    length, ends = member.Length.Value, span_ends(member)
    held = [position.station(own, length) for own in bearers(member)]
    is_free = [
        not any(math.isclose(z, end, abs_tol=abs(_SAME * length)) for z in held) for end in ends
    ]
    return [
        Span(end - start, is_free[index] or is_free[index + 1])
        for index, (start, end) in enumerate(zip(ends, ends[1:]))
    ]
