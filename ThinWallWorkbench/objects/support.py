"""Supports and diaphragms as document objects."""

from __future__ import annotations

from typing import Any

from thinwall.errors import ThinWallError
from thinwall.member import supports as core

from ..object_types import DiaphragmObject, SupportObject
from . import position
from .base import Item
from .currency import expect
from .properties import Property, read, write

FREE, HELD, SPRING = "Free", "Held", "Spring"
# Property, description, kind of a spring's stiffness, and of a continuous spring's.
FREEDOMS = (
    ("Ux", "Movement along x", "force per length", "bedding"),
    ("Uy", "Movement along y", "force per length", "bedding"),
    ("Uz", "Movement along the member", "force per length", None),
    ("Rx", "Rotation about x", "moment", None),
    ("Ry", "Rotation about y", "moment", None),
    ("Twist", "Twist", "moment", "moment per length"),
    ("Warping", "Warping", "warping stiffness", None),
)
PRESETS = {
    "Fork": ("Ux", "Uy", "Twist"),
    "Fixed": tuple(name for name, *_ in FREEDOMS),
    "Brace": ("Ux", "Twist"),
}


def _freedom_properties() -> list[Property]:
    declared = []
    for name, tip, spring, bedding in FREEDOMS:
        declared += [
            Property(name, "Enumeration", "Freedoms", tip, (FREE, HELD, SPRING)),
            Property(
                f"{name}Stiffness", spring, "Freedoms", "Stiffness; of a rotation, per radian"
            ),
        ]
        if bedding:
            declared.append(Property(f"{name}Bedding", bedding, "Freedoms", "Stiffness per length"))
    return declared


class Support(Item[SupportObject]):
    view = "symbols.SupportView"
    properties = (
        Property("Continuous", "Bool", "Position", "Act along a stretch, as sheeting does"),
        *position.STATION,
        *position.STRETCH,
        *position.POINT,
        *_freedom_properties(),
        Property("Diaphragm", "Bool", "Freedoms", "Keep the section's shape here", True),
    )

    def irrelevant(self, obj: SupportObject) -> set[str]:
        along = position.STRETCH if obj.Continuous else position.STATION
        used = dict(_springs(obj))
        shown = {*used, *(spring for name, spring in used.items() if getattr(obj, name) == SPRING)}
        shown |= set() if obj.Continuous else {"Diaphragm"}
        hidden = {p.name for p in self.properties if p.group == "Freedoms"} - shown
        return hidden | position.unused(obj, along, position.POINT)

    def to_core(
        self, obj: SupportObject, profile: Any, length: float
    ) -> core.Support | core.LineSupport:
        values: dict[str, Any] = {"at": position.point(obj, profile)}
        for name, spring in _springs(obj):
            state = getattr(obj, name)
            values[name.lower()] = read(obj, spring) if state == SPRING else state == HELD
        if obj.Continuous:
            return core.LineSupport(**position.stretch(obj), **values)
        return core.Support(position.station(obj, length), diaphragm=obj.Diaphragm, **values)


def _springs(obj: Any) -> list[tuple[str, str]]:
    """The freedoms that this support has, each with the property of its stiffness."""
    if obj.Continuous:
        return [(name, f"{name}Bedding") for name, _, _, bedding in FREEDOMS if bedding]
    return [(name, f"{name}Stiffness") for name, *_ in FREEDOMS]


def preset_of(obj: Any) -> str | None:
    states = {name: getattr(obj, name) for name, _ in _springs(obj)}
    for preset, held in PRESETS.items():
        if all(state == (HELD if name in held else FREE) for name, state in states.items()):
            return preset
    return None


class Diaphragm(Item[DiaphragmObject]):
    view = "symbols.DiaphragmView"
    properties = (
        *position.STATION,
        Property("Rigid", "Bool", "Diaphragm", "Rigid in its plane", True),
        Property("Thickness", "length", "Diaphragm", "Thickness of the plate", 10),
    )

    def irrelevant(self, obj: DiaphragmObject) -> set[str]:
        return {"Thickness"} if obj.Rigid else set()

    def to_core(self, obj: DiaphragmObject, profile: Any, length: float) -> core.Diaphragm:
        thickness = None if obj.Rigid else obj.Thickness.Value
        return core.Diaphragm(position.station(obj, length), thickness)


def add_support(member: Any, support: core.Support | core.LineSupport) -> Any:
    """Adds one of the core's supports to a member, as an object of its own."""
    from .member import Member, length_of

    length = length_of(expect(member, Member))
    if not isinstance(support, (core.Support, core.LineSupport)):
        raise ThinWallError(f"expected a Support or a LineSupport, not {support!r}")
    obj = Support.create(member.Document)
    obj.Continuous = isinstance(support, core.LineSupport)
    obj.Diaphragm = getattr(support, "diaphragm", True)
    position.store(obj, support, length)
    for name, spring in _springs(obj):
        restraint = getattr(support, name.lower())
        if isinstance(restraint, bool):
            setattr(obj, name, HELD if restraint else FREE)
        else:
            write(obj, **{name: SPRING, spring: restraint})
    member.Supports = [*member.Supports, obj]
    return obj


def add_diaphragm(member: Any, diaphragm: core.Diaphragm | float) -> Any:
    """Adds one of the core's diaphragms, or a rigid one at a station, to a member."""
    from .member import Member, length_of

    length = length_of(expect(member, Member))
    given = diaphragm if isinstance(diaphragm, core.Diaphragm) else core.Diaphragm(diaphragm)
    obj = Diaphragm.create(member.Document)
    position.store(obj, given, length)
    if given.thickness is not None:
        write(obj, Rigid=False, Thickness=given.thickness)
    member.Diaphragms = [*member.Diaphragms, obj]
    return obj
