"""Walls with a thickness of their own.

Each group of walls has a property, Thickness2 and onwards, which expressions can drive.
`WallGroups` maps a wall's lasting key to that property's name, or to nothing for a wall that has
taken the place of others and whose thickness is in doubt.
"""

from __future__ import annotations

import itertools
from typing import Any, Sequence

from thinwall.host.messages import Notice, Place, joined, refusal, warning

from ..freecad_types import Feature
from ..object_types import (
    ProfileObject,
)
from ..reading.sketches import geometry_index, is_sketch, number_walls, picked_edge
from ..reading.sources import Drawn, Wall
from .properties import Property, untouched
from .wall_succession import COMMON, IN_DOUBT, Former, formers_of, groups_after, still_missing


def group_properties(profile: ProfileObject) -> tuple[Property, ...]:
    names = set(getattr(profile, "WallGroups", {}).values()) - {COMMON, IN_DOUBT}
    return tuple(map(_group_property, sorted(names, key=lambda name: (len(name), name))))


def _group_property(name: str) -> Property:
    return Property(name, "length", "Profile", "Thickness of the walls that were picked for it")


def thicknesses(profile: ProfileObject, drawn: Drawn) -> list[float]:
    names = [name or COMMON for name in _groups_now(profile, drawn)]
    values = {name: getattr(profile, name).Value for name in set(names)}
    return [values[name] for name in names]


def doubts(profile: ProfileObject, drawn: Drawn) -> list[Notice]:
    found = [i for i, group in enumerate(_by_key(profile, drawn)) if group == IN_DOUBT]
    if not found:
        return []
    curve = drawn.curves[found[0]]
    x, y = (curve[(len(curve) - 1) // 2] + curve[len(curve) // 2]) / 2
    return [
        warning(
            "thickness-in-doubt",
            "Walls with a thickness of their own were replaced, so {walls} now has the common "
            "thickness. Pick it and give it a thickness to settle that.",
            walls=joined(drawn.names[i] for i in found[:6]),
            place=Place(point=(x, y)),
        )
    ]


def follow_edits(profile: ProfileObject, drawn: Drawn) -> bool:
    """Hands thicknesses on to the walls that have replaced others. Returns whether any did."""
    if not profile.WallGroups:
        return False
    now = _groups_now(profile, drawn)
    changed = [i for i, group in enumerate(_by_key(profile, drawn)) if group != now[i]]
    keys, groups = [wall.key for wall in drawn.walls], _stored(profile)
    for index in changed:
        wall = drawn.walls[index]
        if wall.index is not None:
            with untouched(wall.source):
                number = number_walls(wall.source, [wall.index], _taken(wall.source))[0]
                keys[index] = f"{wall.source.Name}.{number}"
        groups[keys[index]] = now[index]
    if changed:
        profile.WallGroups = groups
    note_places(profile, drawn, keys, still_missing(_formers(profile), drawn, groups))
    return bool(changed)


def note_places(
    profile: ProfileObject, drawn: Drawn, keys: Sequence[str] = (), missing: Sequence[Former] = ()
) -> None:
    present = formers_of(drawn, keys or [wall.key for wall in drawn.walls])
    places = [former.as_text() for former in (*present, *missing)]
    if places != profile.WallPlaces:
        profile.WallPlaces = places


def _formers(profile: ProfileObject) -> list[Former]:
    formers = map(Former.from_text, profile.WallPlaces)
    return [former._replace(key=_own_key(profile, former.key)) for former in formers]


def _by_key(profile: ProfileObject, drawn: Drawn) -> list[str]:
    groups = _stored(profile)
    return [groups.get(wall.key, COMMON) for wall in drawn.walls]


def _groups_now(profile: ProfileObject, drawn: Drawn) -> list[str]:
    groups, stored = _by_key(profile, drawn), _stored(profile)
    if stored and profile.WallPlaces:
        return groups_after(_formers(profile), drawn, stored)
    return [_by_edge_name(wall, stored) or group for wall, group in zip(drawn.walls, groups)]


def _by_edge_name(wall: Wall, stored: dict[str, str]) -> str | None:
    """Format 1 knew a sketch's external edges by their names in its shape."""
    if not stored or wall.index is None or wall.index >= 0:
        return None
    for number, edge in enumerate(wall.source.Shape.Edges, 1):
        group = stored.get(f"{wall.source.Name}.Edge{number}")
        if group and geometry_index(wall.source, edge) == wall.index:
            return group
    return None


def _stored(profile: ProfileObject) -> dict[str, str]:
    return {_own_key(profile, key): name for key, name in profile.WallGroups.items()}


def _own_key(profile: ProfileObject, key: str) -> str:
    """Pasting renames the source, which matters only where there are several."""
    sources = profile.Sources
    return f"{sources[0][0].Name}.{_own_part(key)}" if len(sources) == 1 else key


def _own_part(key: str) -> str:
    return key.partition(".")[2]


def assign(profile: ProfileObject, edges: Sequence[Any], thickness: float) -> None:
    """`edges` are names of the first source's edges, or pairs (object, name)."""
    sources = [obj for obj, _ in profile.Sources]
    picks = [(sources[0], edge) if isinstance(edge, str) else tuple(edge) for edge in edges]
    for obj, name in picks:
        if obj not in sources:
            raise refusal(
                "no-such-edge",
                "{label} is not a source of {profile}",
                label=obj.Label,
                profile=profile.Label,
            )
        if "Touched" in obj.State:
            obj.recompute()
        picked_edge(obj, name)
    keys = [key for obj in sources for key in _keys(obj, [n for o, n in picks if o == obj])]
    assign_keys(profile, keys, thickness)


def assign_keys(profile: ProfileObject, keys: Sequence[str], thickness: float) -> None:
    groups = _stored(profile)
    unnamed = {COMMON, IN_DOUBT}
    before = set(groups.values()) - unnamed
    others = {name for key, name in groups.items() if key not in keys} - unnamed
    driven = {name for name, _ in profile.ExpressionEngine}
    equal = [n for n in sorted(others - driven) if getattr(profile, n).Value == thickness]
    unused = (f"Thickness{n}" for n in itertools.count(2) if f"Thickness{n}" not in before)
    name = [*sorted(before - others), *equal, next(unused)][0]
    _group_property(name).add_to(profile)
    profile.setExpression(name, None)
    setattr(profile, name, thickness)
    profile.WallGroups = {**groups, **dict.fromkeys(keys, name)}
    for emptied in before - others - {name}:
        profile.setExpression(emptied, None)
        profile.removeProperty(emptied)


def _keys(obj: Feature, names: list[str]) -> list[str]:
    if not is_sketch(obj):
        return [f"{obj.Name}.{name}" for name in names]
    indices = {name: geometry_index(obj, picked_edge(obj, name)) for name in names}
    numbers = number_walls(obj, [i for i in indices.values() if i is not None], _taken(obj))
    unmatched = [name for name, index in indices.items() if index is None]
    return [f"{obj.Name}.{own}" for own in (*numbers, *unmatched)]


def _taken(sketch: Feature) -> list[str]:
    return [_own_part(key) for user in sketch.InList for key in getattr(user, "WallGroups", {})]
