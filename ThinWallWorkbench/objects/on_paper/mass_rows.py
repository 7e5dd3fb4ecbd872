"""A member's masses in words, for sheets and the report."""

from __future__ import annotations

from typing import Any

from thinwall.host.messages import ThinWallError
from thinwall.host.vibration import Mass, PointMass

from ...object_types import AnalysisObject, MassObject, MemberObject
from ...resources import tr
from ...summaries import Rows
from ...units import localised, user_units
from ...wording import loading_name
from ..lookup import is_a
from ..mass import WEIGHTS, masses_in
from ..material import material_of
from ..member import Member
from ..vibration import Vibration
from .descriptions import given, input_rows


def inputs_with_masses(obj: AnalysisObject) -> Rows:
    """An object's input. A member's has its masses too, and a vibration's also the density."""
    rows = input_rows(obj)
    if is_a(obj, Vibration):
        density = material_of(obj.Member).density or 0.0
        return [*rows, (tr("Density"), given(density, "mass per volume")), *_rows(obj.Member)]
    return [*rows, *_rows(obj)] if is_a(obj, Member) else rows


def _rows(member: MemberObject) -> Rows:
    return [(item.Label, _text(member, item)) for item in member.Masses]


def _text(member: MemberObject, item: MassObject) -> str:
    try:
        masses = masses_in(member, item)
    except ThinWallError:  # What uses the mass says why.
        return tr("No result")
    if item.MassType != WEIGHTS:
        return f"{_place(masses[0])}: {size_of(masses[0])}"
    return tr("{0} × {1} as mass, gravity along ({2})").format(
        localised(f"{item.Factor:g}"),
        loading_name(item.Case),
        user_units().row(localised(f"{part:g}") for part in item.Direction),
    )


def _place(mass: Any) -> str:
    stations = [mass.z] if isinstance(mass, PointMass) else [mass.start, mass.end]
    point = [f"{axis} = {given(round(v, 9), 'length')}" for axis, v in zip("xy", mass.at or ())]
    along = "z = " + " … ".join(given(z, "length") for z in stations)
    return user_units().row([along, *(point or [tr("shear centre")])])


def size_of(mass: Mass) -> str:
    per = "" if isinstance(mass, PointMass) else " per length"
    sizes = dict.fromkeys([mass.mass, getattr(mass, "mass_end", mass.mass)])
    text = " … ".join(given(size, f"mass{per}") for size in sizes)
    return f"{text}, {given(mass.inertia, f'mass moment{per}')}" if mass.inertia else text
