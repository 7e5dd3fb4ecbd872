"""Loads and their combinations as document objects."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from thinwall.host import mechanics as core
from thinwall.host.loadings import CASE_KINDS, Combined
from thinwall.host.messages import marked, refusal

from ..compat import is_restoring
from ..freecad_types import Document
from ..object_types import (
    CombinationObject,
    ItemObject,
    LoadObject,
    MemberObject,
    ProfileObject,
)
from ..resources import tr
from ..units import localised
from ..wording import ALL_LOADS as ALL_LOADS
from ..wording import DEFAULT_CASE as DEFAULT_CASE
from ..wording import loading_name
from . import position
from .analysis import Analysis
from .base import Item, Own
from .currency import expect
from .following import Positioned
from .lookup import all_of, is_a, users_of
from .properties import Property, read, write

STRENGTH, SERVICE = marked("strength"), marked("service")
BY_NAME = marked("by its name")
WAYS = FIXED, BY_SPAN, MOVING = marked("as placed"), marked("span by span"), marked("moving")
# Each type's core class, its position properties, and its values by the core's names.
TYPES: dict[str, tuple[Any, tuple[Any, ...], dict[str, str]]] = {
    marked("Point load"): (
        core.PointLoad,
        (position.STATION, position.POINT),
        {"fx": "Fx", "fy": "Fy", "fz": "Fz", "mx": "Mx", "my": "My"},
    ),
    marked("Line load"): (
        core.LineLoad,
        (position.STRETCH, position.POINT),
        {"qx": "Qx", "qy": "Qy", "qz": "Qz"},
    ),
    marked("Point torque"): (core.PointTorque, (position.STATION,), {"torque": "Torque"}),
    marked("Line torque"): (core.LineTorque, (position.STRETCH,), {"torque": "LineTorque"}),
    marked("Bimoment"): (core.Bimoment, (position.STATION,), {"bimoment": "Bimoment"}),
    marked("Self-weight"): (core.SelfWeight, (), {"factor": "Factor", "direction": "Direction"}),
}
_VALUES = (
    Property("Fx", "force", "Load", "Force along the sketch's x"),
    Property("Fy", "force", "Load", "Force along the sketch's y"),
    Property("Fz", "force", "Load", "Force along the member"),
    Property("Mx", "moment", "Load", "Moment about x, right-handed"),
    Property("My", "moment", "Load", "Moment about y, right-handed"),
    Property(
        "BearingLength",
        "length",
        "Load",
        "The length along the member over which it bears, centred on its station; 0 is a point",
    ),
    Property("Torque", "moment", "Load", "Torque about the member's axis, right-handed"),
    Property("Bimoment", "bimoment", "Load", "Bimoment: the sum of axial forces times ω"),
    Property("Qx", "force per length", "Load", "Load along the sketch's x"),
    Property("Qy", "force per length", "Load", "Load along the sketch's y"),
    Property("Qz", "force per length", "Load", "Load along the member"),
    Property("LineTorque", "moment per length", "Load", "Torque per length, right-handed"),
    Property("Varying", "Bool", "Load", "Vary linearly from start to end"),
    Property("QxEnd", "force per length", "Load", "Load along x where it ends"),
    Property("QyEnd", "force per length", "Load", "Load along y where it ends"),
    Property("QzEnd", "force per length", "Load", "Load along the member where it ends"),
    Property("LineTorqueEnd", "moment per length", "Load", "Torque per length where it ends"),
    Property("Factor", "ratio", "Load", "Multiple of the member's weight", 1),
    Property("Direction", "Vector", "Load", "Of gravity, in the sketch's axes", (0, -1, 0)),
)


class _Action(Item[Own]):
    def onDocumentRestored(self, obj: Own) -> None:
        super().onDocumentRestored(obj)
        if obj.Document.Importing:  # FreeCAD 1.1 does not execute a pasted combination.
            touch_checks(obj.Document)

    def execute(self, obj: Own) -> None:
        if _is_stray(obj):
            touch_checks(obj.Document)
        super().execute(obj)


def touch_checks(document: Document) -> None:
    """No link leads from a check to what has no member, yet the check must fail."""
    for obj in all_of(document, Analysis):
        if getattr(obj, "GoverningLoading", ""):
            obj.touch()


def _is_stray(obj: ItemObject) -> bool:
    return not users_of(obj, Analysis)


def strays_in(document: Document) -> list[ItemObject]:
    """The loads and combinations that belong to no member."""
    return [obj for obj in all_of(document, _Action) if _is_stray(obj)]


class Load(_Action[LoadObject], Positioned[LoadObject]):
    view = "symbols.LoadView"
    properties = (
        Property("LoadType", "Enumeration", "Load", "The kind of load", tuple(TYPES)),
        Property("Case", "String", "Load", "The load case that it belongs to", DEFAULT_CASE),
        Property("SetAside", "Bool", "Load", "Its case is left out of all combinations on purpose"),
        Property(
            "CaseKind",
            "Enumeration",
            "Case",
            "What its case is, for generated combinations",
            (BY_NAME, *CASE_KINDS),
        ),
        Property(
            "Acts",
            "Enumeration",
            "Case",
            "Span by span takes the worst patterns; a case's moving loads travel together",
            WAYS,
        ),
        Property("TravelLimited", "Bool", "Case", "It stays on a stretch, and does not run off"),
        Property("TravelStart", "length", "Case", "The lowest station that it reaches"),
        Property("TravelEnd", "length", "Case", "The highest station that it reaches"),
        *position.STATION,
        *position.STRETCH,
        *position.POINT,
        *_VALUES,
    )

    def irrelevant(self, obj: LoadObject) -> set[str]:
        groups = TYPES[obj.LoadType][1]
        shown = {*_values(obj).values(), *(["Varying"] if position.STRETCH in groups else [])}
        shown |= {"BearingLength"} if _has_bearing(obj) else set()
        hidden = {p.name for p in _VALUES} - shown | position.unused(obj, *groups)
        hidden |= set() if obj.Acts == MOVING else {"TravelLimited"}
        return hidden | (set() if stops_of(obj) else {"TravelStart", "TravelEnd"})

    def to_core(self, obj: LoadObject, profile: ProfileObject, length: float) -> list[core.Load]:
        kind, groups, _ = TYPES[obj.LoadType]
        values = {name: read(obj, own) for name, own in _values(obj).items()}
        if position.STATION in groups:
            values["z"] = position.station(obj, length)
        if position.STRETCH in groups:
            values.update(position.stretch(obj))
        if position.POINT in groups:
            values["at"] = position.point(obj, profile)
        if _has_bearing(obj):
            values["bearing"] = read(obj, "BearingLength") or None
        load = kind(**values)
        axial = {name: values[name] for name in ("fz", "qz", "qz_end") if values.get(name)}
        if not axial or obj.ActsAt != position.CENTROID:
            return [load]
        # The centroid may lie on a wall, where an axial force would also give a bimoment.
        along = replace(load.scaled(0), at=None, **axial)
        return [replace(load, **dict.fromkeys(axial, 0.0)), along]


def can_move(obj: LoadObject) -> bool:
    return TYPES[obj.LoadType][0] in (core.PointLoad, core.PointTorque)


def stops_of(obj: LoadObject) -> tuple[float, float] | None:
    """The stretch that a moving load stays on, if it has one."""
    is_limited = obj.Acts == MOVING and obj.TravelLimited
    return (obj.TravelStart.Value, obj.TravelEnd.Value) if is_limited else None


def _has_bearing(obj: LoadObject) -> bool:
    return TYPES[obj.LoadType][0] is core.PointLoad


def _values(obj: LoadObject) -> dict[str, str]:
    _, groups, values = TYPES[obj.LoadType]
    if position.STRETCH in groups and obj.Varying:
        return {**values, **{f"{name}_end": f"{own}End" for name, own in values.items()}}
    return values


def tidy(name: str) -> str:
    """Without the spaces that nobody can see."""
    return " ".join(name.split())


def case_of(load: LoadObject) -> str:
    return tidy(load.Case) or DEFAULT_CASE


def cases_of(member: MemberObject) -> dict[str, list[LoadObject]]:
    """The loads of each case."""
    cases: dict[str, list[LoadObject]] = {}
    for load in member.Loads:
        cases.setdefault(case_of(expect(load, Load)), []).append(load)
    return cases


def label_of(combined: Combined) -> str:
    """Such as "1.35 Dead + 1.5 Live", or "Service: Dead + 0.7 Live"."""
    terms = (
        f"{localised(str(factor))} " * (factor != 1 or not combined.for_service)
        + loading_name(case)
        for case, factor in combined.factors
    )
    text = " + ".join(terms)
    return tr("Service: {0}").format(text) if combined.for_service else text


def after_factors(label: str, stated: str) -> str | None:
    """The remark in brackets, if any, of a label that is as `label_of` has `stated` it.

    None for any other label. It may have been given in another language or number format.
    """
    lead, _, terms = stated.partition(tr("Service: {0}").format(""))
    pattern = re.escape(lead) if lead else r"[^:+]+:\s" + re.escape(terms)
    pattern = pattern.replace(re.escape(loading_name(DEFAULT_CASE)), r"[^+(]*[^+(\s]")
    found = re.fullmatch(re.sub(r"\\\.|,", "[.,]", pattern) + r"( \(.*)?", label)
    return (found[1] or "") if found and stated else None


def free_label(member: MemberObject, label: str) -> str:
    """FreeCAD would number a label that another member has, and so change the name of a case."""
    is_taken = member.Document.getObjectsByLabel(label) or label in cases_of(member)
    return f"{label} ({member.Label})" if is_taken else label


def _spelt_out(obj: CombinationObject) -> str:
    """Empty without loads, and while there is not yet one factor for each case."""
    terms = tuple((tidy(case), factor) for case, factor in zip(obj.Cases, obj.Factors) if factor)
    is_whole = terms and len(obj.Cases) == len(obj.Factors)
    return label_of(Combined(terms, obj.Purpose == SERVICE)) if is_whole else ""


def _members_of(obj: CombinationObject) -> list[Any]:
    return [own for own in users_of(obj, Analysis) if obj in getattr(own, "Combinations", ())]


def _is_edit(obj: CombinationObject, name: str) -> bool:
    is_term = name in ("Cases", "Factors", "Purpose")
    return is_term and not is_restoring(obj.Document) and bool(_members_of(obj))


class Combination(_Action[CombinationObject]):
    type_id = "App::FeaturePython"
    view = "plain.CombinationView"
    properties = (
        Property("Cases", "StringList", "Combination", "The load cases that act together"),
        Property("Factors", "FloatList", "Combination", "The factor on each of the cases"),
        Property(
            "Purpose",
            "Enumeration",
            "Combination",
            "Designs and checks of stress take those for strength, checks of movement the others",
            (STRENGTH, SERVICE),
        ),
        Property("Origin", "String", "ThinWall", "What it was generated from", hidden=True),
    )

    _stated = ""  # The factors in words, as they last were before an edit.

    def onBeforeChange(self, obj: CombinationObject, name: str) -> None:
        if _is_edit(obj, name):
            self._stated = _spelt_out(obj) or self._stated

    def onChanged(self, obj: CombinationObject, name: str) -> None:
        """Others know a combination by its label, so they must follow when that changes."""
        super().onChanged(obj, name)
        if _is_edit(obj, name):
            _follow_factors(obj, self._stated)
        if name != "Label" or is_restoring(obj.Document) or obj.OldLabel == obj.Label:
            return
        for member in _members_of(obj):
            _follow_renaming(member, obj)


def _follow_factors(obj: CombinationObject, old: str) -> None:
    """A label that states the factors goes on doing so. A user's remark in brackets stays."""
    new, member, rest = _spelt_out(obj), _members_of(obj)[0], after_factors(obj.Label, old)
    if new and new != old and rest is not None:
        remark = "" if rest.startswith(f" ({member.Label})") else rest
        obj.Label = free_label(member, new + remark)


def _follow_renaming(member: Any, combination: CombinationObject) -> None:
    old, new = combination.OldLabel, combination.Label
    others = [other.Label for other in member.Combinations if other != combination]
    others += [ALL_LOADS, *(case_of(load) for load in member.Loads if is_a(load, Load))]
    # Nobody knows which of its two meanings a shared name had, so both are kept.
    heirs = [old, new] if tidy(old) in map(tidy, others) else [new]

    def renamed(names: list[str]) -> list[str]:
        each = (heirs if tidy(name) == tidy(old) else [name] for name in names)
        return list(dict.fromkeys(name for own in each for name in own))

    for check in set(member.InList):
        if hasattr(check, "Loadings") and renamed(check.Loadings) != check.Loadings:
            check.Loadings = renamed(check.Loadings)
    chosen = member.Loading
    member.Loading = renamed(member.getEnumerationsOfProperty("Loading"))
    member.Loading = renamed([chosen])[0]


def new_load(document: Document, load: core.Load, case: str, length: float) -> LoadObject:
    """The object for one of the core's loads, on a member of that length."""
    name = next((name for name, (kind, *_) in TYPES.items() if type(load) is kind), None)
    if name is None:
        raise refusal(
            "wrong-type", "expected a load such as a PointLoad, not {given:quoted}", given=load
        )
    obj = Load.create(document)
    obj.LoadType, obj.Case = name, str(case)
    position.store(obj, load, length)
    write(obj, BearingLength=getattr(load, "bearing", None) or 0.0)
    obj.Varying = any(getattr(load, f"{key}_end", None) is not None for key in TYPES[name][2])
    for key, own in _values(obj).items():
        value = getattr(load, key)
        write(obj, **{own: getattr(load, key[: -len("_end")]) if value is None else value})
    return obj
