"""A model's input in words, for sheets and the report."""

from __future__ import annotations

import re
from typing import Any, Sequence

from thinwall.host.mechanics import Entry
from thinwall.host.messages import caption_of, marked

from ...object_types import (
    AnalysisObject,
    CombinationObject,
    DesignObject,
    ItemObject,
    LoadObject,
    MemberObject,
    SupportObject,
)
from ...resources import tr
from ...summaries import Rows, translated
from ...units import localised, user_units
from ...wording import loading_name, worded
from .. import material as materials
from .. import position
from ..acting import loading_in
from ..coverage import uncombined
from ..design import Design
from ..design_options import options_of
from ..design_texts import setting_text
from ..load import ALL_LOADS, FIXED, SERVICE, case_of
from ..loadings import factors_of
from ..lookup import is_a
from ..member import SECOND, Member, imperfection_of
from ..profile import Profile
from ..properties import Property, declaration, read
from ..shape_material import name_of
from ..support import FREEDOMS, HELD, SPRING
from .naming import dimensions_text, section_name

_DIGITS = 6  # Input is given as it was typed, not rounded like a result.
_THEORIES = {
    "saint-venant": marked("Saint-Venant"),
    "vlasov": marked("Vlasov"),
    "shear-deformable": marked("Shear-deformable"),
    "distortional": marked("Distortional"),
}
# As they are written inside a sentence.
_CENTRES = {position.SHEAR_CENTRE: marked("shear centre"), position.CENTROID: marked("centroid")}
_LEFT_TO_NATIONS = ("gamma_m0", "gamma_m1", "gamma_m2", "eta")
_FREEDOMS = {"Twist": marked("twist"), "Warping": marked("warping")}


def given(value: float, kind: str) -> str:
    return user_units().show(value, kind, _DIGITS)


def names_of(openings: Sequence[str]) -> str:
    """A few by their names, and more by the first and the last."""
    if len(openings) <= 3:
        return ", ".join(map(worded, openings))
    return tr("{0} … {1}, {2} in all").format(
        worded(openings[0]), worded(openings[-1]), len(openings)
    )


def theory_name(member: MemberObject) -> str:
    name = tr(_THEORIES.get(member.TheoryUsed, member.TheoryUsed))
    return tr("{0}, second order").format(name) if member.OrderUsed == SECOND else name


def _method(member: MemberObject) -> str:
    name = theory_name(member)
    return name if member.OrderUsed == SECOND else tr("{0}, first order").format(name)


def has_loadings(member: MemberObject) -> bool:
    is_arranged = any(getattr(load, "Acts", FIXED) != FIXED for load in member.Loads)
    return is_arranged or len(member.getEnumerationsOfProperty("Loading")) > 1


def input_rows(obj: AnalysisObject) -> Rows:
    """The input of an object with results."""
    if is_a(obj, Member):
        return _member_rows(obj)
    if is_a(obj, Design):
        return _design_rows(obj)
    rows = (section_rows(obj) if is_a(obj, Profile) else []) + setting_rows(obj)
    if hasattr(obj, "MaterialSource"):
        rows.append((tr("Material"), material_text(obj)))
    return rows + [(tr("Loading"), loading) for loading in loading_behind(obj)]


def section_rows(profile: Any) -> Rows:
    return [(tr("Section"), section_name(profile)), (tr("Dimensions"), dimensions_text(profile))]


def factors_text(combination: CombinationObject) -> str:
    return _sum_of(dict(zip(combination.Cases, combination.Factors)))


def _sum_of(factors: dict[str, float]) -> str:
    return (
        " + ".join(
            f"{localised(format(factor, 'g'))} × {loading_name(case)}"
            for case, factor in factors.items()
            if factor
        )
        or "0"
    )


def loading_text(member: MemberObject) -> str:
    """The loading that is shown, with its factors."""
    shown = member.Proxy.shown(member)
    if len(shown.loadings) > 1:
        return shown.name
    if shown.loadings[0] == ALL_LOADS:
        return tr("{0}, without factors").format(shown.name)
    return f"{shown.name}: {_sum_of(factors_of(member, shown.loadings[0]))}"


def loading_behind(obj: AnalysisObject) -> list[str]:
    """The loading that an object shows, if it is one of several."""
    if is_a(obj, Design):
        return [_covered(obj)] if obj.Fingerprint and has_loadings(obj.Member) else []
    member = getattr(obj, "Member", None) or getattr(obj, "Source", obj)
    if not is_a(member, Member) or not has_loadings(member):
        return []
    taken = "" if is_a(obj, Member) else getattr(obj, "Loading", "")
    shown = member.Proxy.shown(member)
    return [loading_name(taken or (shown.name if shown.is_envelope else member.Loading))]


def _covered(design: DesignObject) -> str:
    names = sorted({*map(loading_in, design.Proxy.verdicts(design))})
    if len(names) == 1:
        return loading_name(names[0])
    return tr("worst of {0} loadings").format(len(names))


def setting_rows(obj: AnalysisObject) -> Rows:
    """The input properties, as far as they can be given without results."""
    return [
        (_caption(declared.name), text)
        for declared in _inputs(obj)
        if declared.group != "Display" or declared.kind.startswith("Link")
        if declared.kind != "Bool" or declared.default or getattr(obj, declared.name)
        if (text := _value_text(obj, declared))
    ]


def _inputs(obj: ItemObject) -> list[Property]:
    unused = obj.Proxy.irrelevant(obj)
    unused |= {name for name in ("GapTolerance", "Part") if not _amount(obj, name)}
    unused |= {declared.name for declared in materials.PROPERTIES}
    return [p for p in obj.Proxy.declared(obj) if not (p.result or p.hidden or p.name in unused)]


def _amount(obj: ItemObject, name: str) -> Any:
    value = getattr(obj, name, None)
    return getattr(value, "Value", value)


def _value_text(obj: ItemObject, declared: Property) -> str:
    value = declared.read(obj)
    if declared.is_measure:
        return tr(declared.zero) if declared.zero and not value else given(value, declared.kind)
    return tr(value) if declared.kind == "Enumeration" else _plain_text(value)


def _caption(name: str) -> str:
    group = re.fullmatch(r"Thickness(\d+)", name)
    return tr("Thickness {0}").format(group[1]) if group else tr(caption_of(name))


def _plain_text(value: Any) -> str:
    if hasattr(value, "Label"):
        return str(value.Label)
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, (list, tuple)) or hasattr(value, "Length"):
        return user_units().row(filter(None, map(_plain_text, value)))
    return (
        "" if value is None else localised(f"{value:g}") if isinstance(value, float) else str(value)
    )


def material_text(obj: Any) -> str:
    material, source = materials.material_of(obj), materials.followed_by(obj)
    values = [f"E = {given(material.E, 'stress')}", localised(f"ν = {material.nu:g}")]
    if material.fy:
        values.append(f"fy = {given(material.fy, 'stress')}")
    if material.fu and material.grade:
        values.append(f"fu = {given(material.fu, 'stress')}")
    if material.unit_weight and any(o.LoadType == "Self-weight" for o in getattr(obj, "Loads", ())):
        weight = material.unit_weight * read(obj.Profile, "Area")
        values.append(f"{tr('weight')} {user_units().show(weight, 'force per length')}")
    name = material.grade if source is None else name_of(source)
    return (f"{name}: " if name else "") + user_units().row(values)


def _member_rows(member: MemberObject) -> Rows:
    solved = member.Proxy.result(member).member
    length = solved.length
    rows = [
        *section_rows(member.Profile),
        (tr("Length"), given(length, "length")),
        (tr("Material"), material_text(member)),
        (tr("Theory"), _method(member)),
        (tr("Loading"), loading_text(member)),
    ]
    if solved.openings:
        names = names_of([opening.name for opening in solved.openings])
        rows.append((tr("Openings"), tr("{0}; nominal stresses on net sections").format(names)))
    if imperfection_of(member):
        size = given(imperfection_of(member), "length")
        is_used = member.OrderUsed == SECOND
        rows.append((tr("Imperfection"), size if is_used else tr("{0}, left out").format(size)))
    rows += [(item.Label, _support_text(item, member, length)) for item in member.Supports]
    for plate in member.Diaphragms:
        kind = tr("rigid") if plate.Rigid else f"t = {given(plate.Thickness.Value, 'length')}"
        rows.append((plate.Label, f"{_place_text(plate, member, length)}: {kind}"))
    rows += [(item.Label, _load_text(item, member, length)) for item in member.Loads]
    return rows


def combination_rows(member: MemberObject) -> Rows:
    return [
        (item.Label, factors_text(item) + f" ({tr(SERVICE)})" * (item.Purpose == SERVICE))
        for item in member.Combinations
    ]


def _design_rows(design: DesignObject) -> Rows:
    """The settings as they were used under the governing loading."""
    verdict, chosen = design.Proxy.governing(design), options_of(design)
    names = sorted({*map(loading_in, design.Proxy.verdicts(design))})
    rows = [
        (tr("Member"), design.Member.Label),
        (tr("Code"), verdict.edition),
        (tr("Material"), material_text(design.Member)),
        (tr("Loadings"), _covered(design) if names[4:] else ", ".join(map(loading_name, names))),
    ]
    for own in verdict.settings:
        origin = tr("default") if own.is_default else tr("from the catalogue")
        if own.is_default and own.name in _LEFT_TO_NATIONS:
            origin = tr("recommended value, without a national annex")
        origin = tr("set by the user") if own.name in chosen else origin
        rows.append((translated(own.label), f"{setting_text(own.value)} ({origin})"))
    return rows + [(tr("Fail on warnings"), tr("yes"))] * design.FailOnWarnings


def _place_text(item: Any, member: MemberObject, length: float) -> str:
    used, parts = {declared.name for declared in _inputs(item)}, []
    if "Station" in used:
        parts.append(f"z = {given(position.station(item, length), 'length')}")
    if "Start" in used:
        ends = (item.Start.Value, length if item.ToEnd else item.End.Value)
        parts.append("z = " + " … ".join(given(end, "length") for end in ends))
    if "ActsAt" in used and item.ActsAt not in _CENTRES:
        parts += [tr(item.ActsAt)] * (item.ActsAt in position.PLACES)
        point = position.point(item, member.Profile) or ()
        parts += [f"{axis} = {given(round(v, 9), 'length')}" for axis, v in zip("xy", point)]
    elif "ActsAt" in used:
        parts.append(tr(_CENTRES[item.ActsAt]))
    return user_units().row(parts)


def _support_text(item: SupportObject, member: MemberObject, length: float) -> str:
    used = {declared.name for declared in _inputs(item)}
    states = {name: getattr(item, name) for name, *_ in FREEDOMS if name in used}
    held = [_freedom(name) for name, state in states.items() if state == HELD]
    parts = [tr("holds {0}").format(", ".join(held))] if held else []
    for name in (name for name, state in states.items() if state == SPRING):
        spring = declaration(item, name + ("Bedding" if item.Continuous else "Stiffness"))
        per = "/rad" if name in ("Rx", "Ry", "Twist") else ""
        parts.append(f"{tr('spring')} {_freedom(name)} = {_value_text(item, spring)}{per}")
    if "Diaphragm" in used and not item.Diaphragm:
        parts.append(tr("no diaphragm"))
    return f"{_place_text(item, member, length)}: {'; '.join(parts) or tr('free')}"


def _freedom(name: str) -> str:
    return tr(_FREEDOMS[name]) if name in _FREEDOMS else name.lower()


def _load_text(item: LoadObject, member: MemberObject, length: float) -> str:
    values = [p for p in _inputs(item) if p.group == "Load" and p.is_measure]
    bearings = [read(item, p.name) for p in values if p.name == "BearingLength"]
    values = [p for p in values if p.name != "BearingLength"]
    names, parts = {declared.name for declared in values}, []
    for declared in values:
        pair = [declared.name, f"{declared.name}End"][: 1 + (f"{declared.name}End" in names)]
        if not declared.name.endswith("End") and any(read(item, name) for name in pair):
            sizes = " … ".join(given(read(item, name), declared.kind) for name in pair)
            parts.append(f"{tr(declared.name.replace('Line', ''))} = {sizes}")
    place = _place_text(item, member, length)
    if any(bearings):
        place += ", " + tr("bearing {0}").format(given(bearings[0], "length"))
    if not place:
        place = tr("self-weight along ({0})").format(_plain_text(item.Direction))
    case = f" [{loading_name(case_of(item))}]" if has_loadings(member) else ""
    if item.Acts != FIXED:
        case += f" ({tr(item.Acts)})"
    if case_of(item) in uncombined(member):
        case += f" ({tr('set aside') if item.SetAside else tr('in no combination')})"
    return f"{place}: {user_units().row(parts) or '0'}{case}"


def reaction_rows(member: MemberObject) -> Rows:
    shown, rows, units = member.Proxy.shown(member), [], user_units()
    for number, support in enumerate(member.Supports):
        ranges: dict[str, list[Entry]] = {}
        for entry in shown.reaction_entries(number):
            ranges.setdefault(entry.symbol, []).append(entry)
        terms = (
            f"{symbol} = {' … '.join(dict.fromkeys(entry.show(units) for entry in entries))}"
            for symbol, entries in ranges.items()
            if any(entry.value for entry in entries)
        )
        text = units.row(term.replace(" ", "\N{NO-BREAK SPACE}") for term in terms)
        rows.append((support.Label, text or "0"))
    return rows
