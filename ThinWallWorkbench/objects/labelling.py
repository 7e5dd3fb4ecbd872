"""Labels that say what a support, load, diaphragm or mass is, until the user gives another."""

from __future__ import annotations

import re
from typing import Any, Iterator

from ..freecad_types import Document
from ..identity import TYPE_PROPERTY
from ..object_types import MemberObject
from ..registry import registered
from ..resources import tr
from ..units import localised, user_units
from ..wording import loading_name
from . import position
from .base import Item
from .load import DEFAULT_CASE, MOVING, TYPES, Load, case_of
from .lookup import is_a
from .properties import declaration, read, result, untouched
from .support import SPRING, Diaphragm, Support, preset_of

_GIVEN = result("AutomaticLabel", "String", "ThinWall", "The last label that it was given", True)


def follow_labels(member: MemberObject) -> None:
    """Equal labels are numbered here: FreeCAD would make "6 m" into "6 m001" or "007 m"."""
    if not member.AutomaticLabels:
        return
    items = (*member.Supports, *member.Loads, *member.Diaphragms, *member.Masses)
    own = [item for item in dict.fromkeys(items) if is_a(item, Item) and is_automatic(item)]
    names = {item.Name for item in own}
    taken = {obj.Label for obj in member.Document.Objects if obj.Name not in names}
    wanted = {}
    for item in own:
        text = _described(item, float(member.Length.Value))
        wanted[item] = next(label for label in _numbered(text) if label not in taken)
        taken.add(wanted[item])
    changed = [item for item in own if item.Label != wanted[item]]
    for item in changed:
        if item.Label in taken:  # Another is about to take it.
            item.Label = item.Name
    for item in changed:
        _give(item, wanted[item])


def follow_all_labels(document: Document) -> dict[str, str]:
    """For what causes no recompute of a member: other units or words, and a copy that belongs to
    none. Returns the new labels by the old."""
    before = {obj: obj.Label for obj in registered(document)}
    for obj in before:
        if is_a(obj, Item) and hasattr(obj, "AutomaticLabels"):
            follow_labels(obj)
        elif is_a(obj, Item) and not obj.InList and _is_numbered_copy(obj):
            _give(obj, obj.Name)
    return {label: obj.Label for obj, label in before.items() if obj.Label != label}


def is_automatic(item: Any) -> bool:
    is_plain = re.fullmatch(rf"{getattr(item, TYPE_PROPERTY)}(\d{{3,}})?", item.Label)
    return bool(is_plain) or item.Label == getattr(item, _GIVEN.name, "") or _is_numbered_copy(item)


def _is_numbered_copy(item: Any) -> bool:
    given = getattr(item, _GIVEN.name, "")
    is_alike = re.sub(r"\d", "", given) == re.sub(r"\d", "", item.Label)
    has_counter = re.search(r"(?<![\d.,])0\d\d", item.Label)
    return bool(given and given != item.Label and is_alike and has_counter)


def _give(item: Any, label: str) -> None:
    with untouched(item):
        item.Label = label
        _GIVEN.add_to(item)
        _GIVEN.write(item, item.Label)


def _numbered(text: str) -> Iterator[str]:
    yield text
    yield from (f"{text} ({count})" for count in range(2, 10**6))


def _described(item: Any, length: float) -> str:
    if is_a(item, Support):
        what = _support(item)
    elif is_a(item, Load):
        what = _load(item)
    else:
        what = tr("Diaphragm") if is_a(item, Diaphragm) else _mass(item)
    hidden = item.Proxy.irrelevant(item)
    if getattr(item, "Acts", "") == MOVING and "Station" not in hidden:
        return tr("{0} moving from {1}").format(what, _along(position.station(item, length)))
    if "Station" not in hidden:
        return tr("{0} at {1}").format(what, _along(position.station(item, length)))
    if "Start" in hidden:
        return what
    stretch = position.stretch(item)
    start, end = stretch["start"], length if stretch["end"] is None else stretch["end"]
    if start == 0 and end == length:
        return what
    return tr("{0} from {1} to {2}").format(what, _along(start), _along(end))


def _along(z: float) -> str:
    symbol, size = user_units().arm
    return localised(f"{round(z, 6) / size + 0.0:.5g} {symbol}")


def _support(item: Any) -> str:
    if item.Continuous:
        return tr("Line support")
    preset = preset_of(item)
    if preset:
        return tr(preset)
    states = (getattr(item, p.name) for p in Support.properties if p.group == "Freedoms")
    return tr("Spring") if any(str(state) == SPRING for state in states) else tr("Support")


def _load(item: Any) -> str:
    case, names = case_of(item), TYPES[item.LoadType][2].values()
    if "Factor" in names:
        factor = "" if item.Factor == 1 else f"{user_units().number(item.Factor, 'ratio')} × "
        weight = factor + tr("self-weight")
        return weight[:1].upper() + weight[1:] if case == DEFAULT_CASE else f"{case} {weight}"
    parts = [_size(item, name) for name in names if any(_values(item, name))]
    sizes = user_units().row(parts) or _size(
        item, "Qy" if "Qy" in names else next(iter(names)), True
    )
    return f"{tr('Load') if case == DEFAULT_CASE else case} {sizes}"


def _values(item: Any, name: str) -> list[float]:
    """At the start and, if it differs, at the end."""
    varies = item.Varying and hasattr(item, f"{name}End")
    return list(dict.fromkeys(read(item, own) for own in (name, f"{name}End")[: 1 + varies]))


def _size(item: Any, name: str, is_bare: bool = False) -> str:
    """A force along −y is the usual one. Any other names its direction."""
    values, way = _values(item, name), ""
    if name[0] in "FQ":
        sign = -1 if sum(values) <= 0 else 1
        values = [sign * value for value in values]
        way = f"{'−' if sign < 0 else '+'}{name[1]}"
        way = "" if way == "−y" or is_bare else tr("along {0}").format(way)
    elif name in ("Mx", "My"):
        way = tr("about {0}").format(name[1])
    elif "Torque" in name:
        way = tr("torque")
    kind, units = declaration(item, name).kind, user_units()
    first = [units.number(value, kind) for value in values[:-1]]
    return f"{' → '.join([*first, units.show(values[-1], kind)])} {way}".strip()


def _mass(item: Any) -> str:
    hidden = item.Proxy.irrelevant(item)
    if "Case" not in hidden:
        factor = "" if item.Factor == 1 else f"{user_units().number(item.Factor, 'ratio')} × "
        return factor + tr("{0} as mass").format(loading_name(item.Case))
    return f"{tr('Mass')} {_size(item, 'LineMass' if 'Mass' in hidden else 'Mass')}"
