"""Keeps what was put on a span between the same two supports, whatever number that span gets.

It remembers them by their marks. A name would be given again after a deletion, and a link would
make a circle with a support whose station is an expression.
"""

from __future__ import annotations

from contextlib import contextmanager, suppress
from typing import Any, Iterator

from thinwall.host.messages import ThinWallError, refusal

from ..object_types import MemberObject, SupportObject
from . import position
from .properties import untouched
from .spans import bearers, is_same_station, span_ends

_END = -1  # In place of a mark: the end of the member, where that is free.


def span_of(item: Any, member: MemberObject) -> int:
    """The number that its span has now. An expression gives the number itself."""
    ends = span_ends(member)
    if not item.SpanBounds or "Span" in dict(item.ExpressionEngine):
        if not 0 < item.Span < len(ends):
            raise refusal(
                "cannot-follow",
                "there is no span {span}: the member has {count}",
                span=item.Span,
                count=len(ends) - 1,
            )
        return int(item.Span)
    marks = [{own.SpanMark for own in _originals(member, _held_at(member, z))} for z in ends]
    marks[0].add(_END)
    marks[-1].add(_END)
    for number in range(1, len(ends)):
        if item.SpanBounds[0] in marks[number - 1] and item.SpanBounds[-1] in marks[number]:
            return number
    raise refusal(
        "cannot-follow",
        "the span that it was put on, span {span}, was split or has lost a support: choose its "
        "span again",
        span=item.Span,
    )


def bounds_of(number: int, member: MemberObject) -> list[int]:
    """Marks the supports of a span. There is nothing to remember of one that is yet to be made."""
    ends = span_ends(member)
    if not 0 < number < len(ends) or not bearers(member):
        return []
    held = (_held_at(member, z) for z in ends[number - 1 : number + 1])
    return [_mark(own[0], member) if own else _END for own in held]


@contextmanager
def keeping_spans(member: MemberObject) -> Iterator[None]:
    """While supports are replaced: a span that starts and ends where it did is still the same."""
    before, stretches = span_ends(member), []
    for item in _items(member):
        if position.along(item) == position.SPAN and item.SpanBounds:
            with suppress(ThinWallError):
                number = span_of(item, member)
                stretches.append((item, before[number - 1 : number + 1]))
    yield
    ends = span_ends(member)
    for item, stretch in stretches:
        for number in range(1, len(ends)):
            if all(is_same_station(*pair, member) for pair in zip(stretch, ends[number - 1 :])):
                item.SpanBounds = bounds_of(number, member)


def _items(member: MemberObject) -> list[Any]:
    every = (*member.Supports, *member.Loads, *member.Diaphragms, *member.Masses)
    return [item for item in every if hasattr(item, "SpanBounds")]


def _held_at(member: MemberObject, z: float) -> list[SupportObject]:
    length = member.Length.Value
    return [s for s in bearers(member) if is_same_station(position.station(s, length), z, member)]


def _originals(member: MemberObject, supports: list[SupportObject]) -> list[SupportObject]:
    """Those with a mark of their own: a pasted copy comes with its original's."""
    first = {getattr(own, "SpanMark", 0): own for own in reversed(member.Supports)}
    return [own for own in supports if own.SpanMark and first[own.SpanMark] == own]


def _mark(support: SupportObject, member: MemberObject) -> int:
    if not _originals(member, [support]):
        with untouched(support):
            used = (
                n for own in _items(member) for n in (getattr(own, "SpanMark", 0), *own.SpanBounds)
            )
            support.SpanMark = max(used) + 1
    return support.SpanMark
