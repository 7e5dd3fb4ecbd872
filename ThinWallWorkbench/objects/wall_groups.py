"""Walls with a thickness of their own.

Each group of walls has a property, Thickness2 and onwards, which expressions can drive.
`WallGroups` maps a wall's lasting key to that property's name.
"""

from __future__ import annotations

import itertools
from typing import Any, Sequence

from thinwall.errors import ThinWallError

from ..reading.sketches import geometry_index, is_sketch, number_walls, picked_edge
from .properties import Property


def group_properties(profile: Any) -> tuple[Property, ...]:
    names = set(getattr(profile, "WallGroups", {}).values())
    return tuple(map(_group_property, sorted(names, key=lambda name: (len(name), name))))


def _group_property(name: str) -> Property:
    return Property(name, "length", "Profile", "Thickness of the walls that were picked for it")


def thicknesses(profile: Any, walls: Sequence[str]) -> list[float]:
    groups = profile.WallGroups
    if len(profile.Sources) == 1:
        # Pasting renames the source, which matters only where there are several.
        groups = {_own_part(key): name for key, name in groups.items()}
        walls = [_own_part(key) for key in walls]
    values = {name: getattr(profile, name).Value for name in ("Thickness", *groups.values())}
    return [values[groups.get(wall, "Thickness")] for wall in walls]


def _own_part(key: str) -> str:
    return key.partition(".")[2]


def assign(profile: Any, edges: Sequence[Any], thickness: float) -> None:
    """`edges` are names of the first source's edges, or pairs (object, name)."""
    sources = [obj for obj, _ in profile.Sources]
    picks = [(sources[0], edge) if isinstance(edge, str) else tuple(edge) for edge in edges]
    for obj, name in picks:
        if obj not in sources:
            raise ThinWallError(f"{obj.Label} is not a source of {profile.Label}")
        if "Touched" in obj.State:
            obj.recompute()
        picked_edge(obj, name)
    keys = [key for obj in sources for key in _keys(obj, [n for o, n in picks if o == obj])]
    assign_keys(profile, keys, thickness)


def assign_keys(profile: Any, keys: Sequence[str], thickness: float) -> None:
    sources, groups = [obj for obj, _ in profile.Sources], dict(profile.WallGroups)
    if len(sources) == 1:
        groups = {f"{sources[0].Name}.{_own_part(key)}": name for key, name in groups.items()}
    before = set(groups.values())
    others = {name for key, name in groups.items() if key not in keys}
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


def _keys(obj: Any, names: list[str]) -> list[str]:
    if not is_sketch(obj):
        return [f"{obj.Name}.{name}" for name in names]
    indices = {name: geometry_index(obj, picked_edge(obj, name)) for name in names}
    taken = [_own_part(key) for user in obj.InList for key in getattr(user, "WallGroups", {})]
    numbers = number_walls(obj, [i for i in indices.values() if i is not None], taken)
    external = [name for name, index in indices.items() if index is None]
    return [f"{obj.Name}.{own}" for own in (*numbers, *external)]
