"""Brings supports and loads to the share of the length, span or geometry that they follow."""

from __future__ import annotations

import math
from contextlib import contextmanager, suppress
from typing import Any, Iterator

from thinwall.host.messages import ThinWallError, about, refusal
from thinwall.host.places import named_point

from ..compat import is_restoring
from ..object_types import MemberObject
from . import position
from .base import Item, Own
from .lookup import is_a
from .picked import followed_spot
from .properties import read, set_choices, untouched, write
from .span_bounds import bounds_of, span_of
from .spans import span_ends

_CHOICES = {
    "Along": (position.TYPED, position.SHARE, position.SPAN, position.PICKED),
    "ActsAt": position.POINTS,
}


class Positioned(Item[Own]):
    """An object on a member. Of the ways to place it, the one that was given last counts."""

    _is_writing = False
    _typed = ""

    @contextmanager
    def writing(self) -> Iterator[None]:
        """For changes that are not the user's, and so end no following."""
        before, self._is_writing = self._is_writing, True
        try:
            yield
        finally:
            self._is_writing = before

    def onDocumentRestored(self, obj: Own) -> None:
        with self.writing():
            super().onDocumentRestored(obj)
            with untouched(obj):
                for name in _CHOICES.keys() & {*obj.PropertiesList}:
                    set_choices(obj, name, _CHOICES[name])

    def _is_users(self, obj: Any) -> bool:
        if self._is_writing or is_restoring(obj.Document) or obj.Document.Transacting:
            return False
        return hasattr(obj, "PickedState") and obj.SchemaVersion > 0

    def onBeforeChange(self, obj: Any, name: str) -> None:
        """What stops following stays where it was put, also if no recompute came between."""
        if name in _CHOICES and self._is_users(obj) and not obj.Document.Recomputing:
            for member in _members_of(obj):
                with suppress(ThinWallError):
                    values = _followed(obj, member)
                    _keep(obj, {key: own for key, own in values.items() if key != self._typed})

    def onChanged(self, obj: Any, name: str) -> None:
        super().onChanged(obj, name)
        if name in ("Along", "Span") and self._is_users(obj) and obj.Along == position.SPAN:
            members = _members_of(obj)
            obj.SpanBounds = bounds_of(obj.Span, members.pop()) if len(members) == 1 else []
        if (name not in position.GIVES and name not in ("X", "Y")) or not self._is_users(obj):
            return
        self._typed = name
        try:
            if position.GIVES.get(name) == position.PICKED:
                self._take_picked(obj)
            elif name in position.GIVES:
                if obj.Along != position.GIVES[name]:
                    obj.Along = position.GIVES[name]
            elif obj.ActsAt in position.FOLLOWED_POINTS:
                obj.ActsAt = position.COORDINATES
        finally:
            self._typed = ""

    def _take_picked(self, obj: Any) -> None:
        if obj.Picked is not None:
            with self.writing():
                obj.PickedState, obj.Along = "", position.PICKED
                if hasattr(obj, "ActsAt"):
                    obj.ActsAt = position.PICKED


def follow(member: MemberObject) -> None:
    """Writes their stations and points. The spans come last, as they lie between the supports."""
    every = (*member.Supports, *member.Loads, *member.Diaphragms, *member.Masses)
    items: list[Any] = [item for item in every if is_a(item, Positioned)]
    for item in sorted(items, key=lambda item: item.Along == position.SPAN):
        was_clean = "Touched" not in item.State
        try:
            _keep(item, _followed(item, member))
        except ThinWallError as error:
            raise about(item.Label, error) from None
        # One that an expression reads stays touched, so that FreeCAD makes a second pass.
        if was_clean and set(item.InList) == {member}:
            item.purgeTouched()


def _members_of(item: Any) -> set[Any]:
    return {user for user in item.InList if is_a(user, Item) and hasattr(user, "Supports")}


def _keep(item: Any, values: dict[str, Any]) -> None:
    with item.Proxy.writing():
        write(item, **{name: own for name, own in values.items() if read(item, name) != own})


def _followed(item: Any, member: MemberObject) -> dict[str, Any]:
    way, length = position.along(item), member.Length.Value
    point = getattr(item, "ActsAt", "")
    if way == position.TYPED and point not in position.FOLLOWED_POINTS:
        return {}
    hidden = item.Proxy.irrelevant(item)
    way = position.TYPED if "Along" in hidden else way
    point = "" if "ActsAt" in hidden else point
    if len(_members_of(item)) > 1:
        # Shares and named places are found anew for each member.
        if way in (position.SPAN, position.PICKED) or point == position.PICKED:
            raise refusal("cannot-follow", "it belongs to several members: give each its own")
        return {}
    values: dict[str, Any] = {}
    if way == position.SHARE:
        values.update(Station=position.station(item, length), FromEnd=False)
    elif way == position.SPAN:
        number, ends = span_of(item, member), span_ends(member)
        values.update(Span=number, SpanBounds=bounds_of(number, member))
        values.update(_stations(item, ends[number - 1], ends[number], 0.5, length))
    if not getattr(member.Profile, "Fingerprint", ""):
        return values
    if position.PICKED in (way, point):
        spot, values["PickedState"] = followed_spot(item, member.Profile)
        if way == position.PICKED:
            values.update(_stations(item, *spot.stretch_on(member), item.PickedShare, length))
        if point == position.PICKED:
            values["X"], values["Y"] = spot.point
    if point in position.PLACES:
        values["X"], values["Y"] = named_point(
            member.Profile.Proxy.reading(member.Profile).section, point
        )
    return values


def _stations(item: Any, start: float, end: float, share: float, length: float) -> dict[str, Any]:
    """Both the station and the stretch, so that the object can change its kind."""
    values = {"Station": start + share * (end - start), "FromEnd": False}
    if hasattr(item, "Start") and end > start:
        values.update(Start=start, End=end, ToEnd=math.isclose(end, length, rel_tol=1e-9))
    return values
