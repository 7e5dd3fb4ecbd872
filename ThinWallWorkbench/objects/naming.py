"""The user's names and places for the walls, supports, loads and diaphragms that the core numbers.

In an object's notice, the place counts the member's `Supports`, `Loads` and `Diaphragms`.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any, Sequence

import numpy as np

from thinwall.host.mechanics import Section, plates_of
from thinwall.host.messages import Notice, ThinWallError

from ..object_types import LoadObject, MemberObject
from . import position


def with_walls(notice: Notice, plates: Section, names: Sequence[str]) -> Notice:
    """An outline's walls have no `names`, and are found by their point alone."""
    if notice.place.wall is not None and notice.place.point is None:
        walls = plates_of(plates).walls
        segments = np.flatnonzero(walls.plate == notice.place.wall)
        x, y = walls.nodes[walls.ends[segments[len(segments) // 2]]].mean(axis=0)
        notice = notice.placed(point=(float(x), float(y)))
    return notice.renamed(lambda kind, i: names[i] if kind == "wall" and names else None)


def with_items(notice: Notice, member: MemberObject, loads: Sequence[LoadObject]) -> Notice:
    """`loads` has the object behind each load of the core. Apply this to a notice only once."""
    items = {**_items_of(member), "load": loads}

    def name_of(kind: str, index: int) -> str | None:
        return items[kind][index].Label if kind in items else "" if kind == "alias" else None

    named = notice.renamed(name_of)
    if notice.place.load is not None:
        named = named.placed(load=member.Loads.index(loads[notice.place.load]))
    return located(named, member)


def located(notice: Notice, member: MemberObject) -> Notice:
    """With the station and point of the support, load or diaphragm that it is about."""
    for kind, items in _items_of(member).items():
        index = getattr(notice.place, kind)
        if index is None:
            continue
        if notice.place.station is None:
            notice = notice.placed(station=position.middle(items[index], member.Length.Value))
        if notice.place.point is None and "ActsAt" not in _unused(items[index]):
            with suppress(ThinWallError):
                notice = notice.placed(point=position.point(items[index], member.Profile))
        break
    return notice


def _items_of(member: MemberObject) -> dict[str, Sequence[Any]]:
    return {"load": member.Loads, "support": member.Supports, "diaphragm": member.Diaphragms}


def _unused(item: Any) -> set[str]:
    return item.Proxy.irrelevant(item) if hasattr(item, "ActsAt") else {"ActsAt"}
