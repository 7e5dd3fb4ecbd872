"""Which thickness each wall has after an edit.

Keys alone would lose a wall that was converted, split, drawn again or renumbered. So `WallPlaces`
holds where the walls were at the last recompute, and where deleted ones with a thickness of their
own had been.
"""

from __future__ import annotations

import json
from typing import NamedTuple, Sequence

import numpy as np
import Part

from thinwall.host.geometry import Array, predecessors, trace

from ..reading.sketches import all_walls
from ..reading.sources import Drawn, Wall

COMMON, IN_DOUBT = "Thickness", ""


class Former(NamedTuple):
    key: str
    place_in_sketch: int | None
    points: Array
    is_deleted: bool = False

    def as_text(self) -> str:
        return json.dumps([*self[:2], self.points.round(6).tolist(), self.is_deleted])

    @staticmethod
    def from_text(text: str) -> Former:
        key, index, points, *rest = json.loads(text)
        return Former(key, index, np.array(points), *rest)


def formers_of(drawn: Drawn, keys: Sequence[str]) -> list[Former]:
    walls = zip(keys, drawn.walls, drawn.curves)
    return [Former(key, wall.index, trace(curve)) for key, wall, curve in walls]


def still_missing(formers: list[Former], drawn: Drawn, stored: dict[str, str]) -> list[Former]:
    """A sketch's walls with a thickness of their own that are gone, with nothing in their place."""
    now = {wall.key for wall in drawn.walls}
    gone = [f for f in formers if f.key in stored and f.key not in now]
    gone = [f for f in gone if f.place_in_sketch is not None]
    if not gone:
        return []
    is_replaced = predecessors([f.points for f in gone], drawn.curves)[1]
    return [f._replace(is_deleted=True) for f, done in zip(gone, is_replaced) if not done]


def groups_after(formers: list[Former], drawn: Drawn, stored: dict[str, str]) -> list[str]:
    """Each wall's group, given those of the keys in `stored`."""
    groups = [stored.get(wall.key, COMMON) for wall in drawn.walls]
    is_in_sketch = all(wall.index is not None for wall in drawn.walls)
    if is_in_sketch and [f.key for f in formers] == [wall.key for wall in drawn.walls]:
        return groups
    edit = _Edit(formers, drawn, stored)
    unknown, common = [], 0
    for number, wall in enumerate(drawn.walls):
        if wall.index is None:
            groups[number] = edit.of_loose_edge(number, groups[number])
        elif wall.key not in stored:
            group = edit.of_unmarked_wall(number, wall)
            groups[number] = COMMON if group is None else group
            unknown += [number] * (group is None)
        common += groups[number] == COMMON
    # Some of them are new, not just moved, and may stand for a wall that is gone.
    if edit.gone and common > edit.before.count(COMMON):
        return [IN_DOUBT if number in unknown else group for number, group in enumerate(groups)]
    return groups


class _Edit:
    def __init__(self, formers: list[Former], drawn: Drawn, stored: dict[str, str]) -> None:
        self.formers, self.now = formers, [wall.key for wall in drawn.walls]
        self.before = [stored.get(former.key, COMMON) for former in formers]
        self.covered, self.is_whole = predecessors(drawn.curves, [f.points for f in formers])
        self.own = {i for i, group in enumerate(self.before) if group != COMMON}
        self.gone = {i for i in self.own if formers[i].key not in self.now}
        self.has_same_count = len(self.now) == sum(not f.is_deleted for f in formers)
        self.has_new_walls = sum(key not in stored for key in self.now) > self.before.count(COMMON)

    def of_loose_edge(self, number: int, by_name: str) -> str:
        if self.has_same_count and not all(self.is_whole):
            return by_name  # The edges have moved, and kept their numbers.
        if self.covered[number]:
            return self._inherited(number, self.covered[number])
        return IN_DOUBT if self.own.difference(*self.covered) else COMMON

    def of_unmarked_wall(self, number: int, wall: Wall) -> str | None:
        """None for one that stands for no former wall."""
        under = {i for i in self.covered[number] if i not in self.own or not self._has_moved(i)}
        deleted = {i for i in under if self.formers[i].is_deleted}
        if under - deleted:
            return self._inherited(number, under - deleted)
        if deleted:
            return self._inherited(number, deleted) if self.has_new_walls else IN_DOUBT
        # Converting a curve makes a new one at the same index.
        twins = [i for i in self.gone if self.formers[i].place_in_sketch == wall.index]
        twins = [i for i in twins if not self.formers[i].is_deleted]
        if twins and self.has_same_count:
            curve = all_walls(wall.source)[wall.index or 0]
            if isinstance(curve, Part.BSplineCurve):
                return self.before[twins[0]]
        return None

    def _has_moved(self, former: int) -> bool:
        """Then another wall in its place is no part of it."""
        key = self.formers[former].key
        return any(own == key and former not in at for own, at in zip(self.now, self.covered))

    def _inherited(self, number: int, formers: set[int]) -> str:
        groups = {self.before[i] for i in formers}
        is_clear = len(groups) == 1 and (self.is_whole[number] or groups == {COMMON})
        return groups.pop() if is_clear else IN_DOUBT
