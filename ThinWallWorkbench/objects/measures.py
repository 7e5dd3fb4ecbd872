"""The quantities that a check can limit, and how each is measured."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable, NamedTuple, Sequence

import numpy as np

from thinwall.basics import cross
from thinwall.errors import ThinWallError, show_point
from thinwall.member.model import layout_of
from thinwall.quantities import ALONG_MEMBER, DISTORTIONS, MOVEMENTS, STRESSES, spelling_key
from thinwall.tables import CENTRES, SECTION_CONSTANTS, section_entries

from .buckling import member_buckling
from .curved_beam import CurvedBeam
from .loadings import covered_loadings
from .lookup import is_a
from .member import Member
from .profile import Profile
from .properties import read


class Measured(NamedTuple):
    value: float
    place: str = ""
    warnings: Sequence[str] = ()


class Measure(NamedTuple):
    """`take` is given the check's target and a loading. `at_least` is the usual sense."""

    name: str
    label: str
    kind: str
    at_least: bool
    take: Callable[[Any, Any], Measured]


def _peak(name: str, member: Any, loading: str) -> Measured:
    result = member.Proxy.result(member, loading)
    peak = result.peak(name)
    point = f", {show_point(peak.point)}" if peak.point else ""
    return Measured(abs(peak.value), f"z = {peak.z:.6g}{point} mm", result.warnings)


def _buckling(only_global: bool, member: Any, loading: str) -> Measured:
    result = member_buckling(member, loading)
    if only_global or result.governing in (None, "global"):
        name = result.modes[0].name if result.modes else "no mode"
        return Measured(result.load_factor, name, result.warnings)
    section = result.critical_section(str(result.governing))
    assert section is not None
    place = f"{result.governing} at z = {section.z:.6g} mm"
    return Measured(result.governing_factor, place, result.warnings)


def _eccentricity(member: Any, loading: str) -> Measured:
    """From the shear centre to the line of action of each transverse force."""
    model = member.Proxy.model(member, loading)[1]
    layout, centre = layout_of(model), np.array(model.section.properties.shear_centre)
    acting = [(a.z, a.sizes[:2], a.at) for a in layout.point_actions]
    acting += [
        (z, s[:2], a.at) for a in layout.line_actions for z, s in zip((a.start, a.end), a.sizes)
    ]
    distances = [
        (abs(float(cross(at - centre, force))) / float(np.hypot(*force)), f"z = {z:.6g} mm")
        for z, force, at in acting
        if at is not None and force.any()
    ]
    return Measured(*max(distances, default=(0.0, "")))


def _of_section(key: str, target: Any, loading: Any) -> Measured:
    profile = target if is_a(target, Profile) else target.Profile
    entries = {e.key: e.value for e in section_entries(profile.Proxy.reading(profile).section)}
    return Measured(abs(entries[key]))


def _of_curved_beam(name: str, beam: Any, loading: Any) -> Measured:
    return Measured(read(beam, name), "", beam.Warnings)


_CENTRES = [
    (f"{key}_{axis}", "", "length", label)
    for key in ("centroid", "shear_centre")
    for axis, label in zip("xy", CENTRES[key])
]
OF_SECTION = tuple(
    Measure(key.replace("_", " "), label, kind, bool(symbol), partial(_of_section, key))
    for key, symbol, kind, label in (*SECTION_CONSTANTS, *_CENTRES)
)
OF_MEMBER = (
    *(
        Measure(q.name, q.label, q.kind, False, partial(_peak, q.name))
        for q in (*STRESSES[::-1], *MOVEMENTS, *ALONG_MEMBER, *DISTORTIONS)
    ),
    Measure("buckling factor", "Buckling factor", "ratio", True, partial(_buckling, False)),
    Measure(
        "global buckling factor", "Global buckling factor", "ratio", True, partial(_buckling, True)
    ),
    Measure("load eccentricity", "Load eccentricity", "length", False, _eccentricity),
)
OF_CURVED_BEAM = (
    Measure(
        "limit moment", "Limit moment", "moment", True, partial(_of_curved_beam, "LimitMoment")
    ),
    Measure(
        "elastic moment",
        "First-yield moment",
        "moment",
        True,
        partial(_of_curved_beam, "ElasticMoment"),
    ),
)
ALL = (*OF_MEMBER, *OF_CURVED_BEAM, *OF_SECTION)


def measures_of(target: Any) -> tuple[Measure, ...]:
    own = OF_MEMBER if is_a(target, Member) else OF_CURVED_BEAM if is_a(target, CurvedBeam) else ()
    return (*own, *OF_SECTION)


def find_measure(name: str, among: Sequence[Measure]) -> Measure:
    for measure in among:
        if spelling_key(name) in (spelling_key(measure.name), spelling_key(measure.label)):
            return measure
    names = ", ".join(measure.name for measure in among)
    raise ThinWallError(f"there is no quantity {name!r} to check here: choose from {names}")


def loadings_for(target: Any, measure: Measure, wanted: Sequence[str]) -> list[Any]:
    return covered_loadings(target, wanted) if measure in OF_MEMBER else [None]
