"""The quantities that a check can limit, and how each is measured."""

from __future__ import annotations

import math
from functools import partial
from typing import Any, Callable, NamedTuple, Sequence, Union

import numpy as np

from thinwall.host.geometry import cross
from thinwall.host.mechanics import (
    CENTRES,
    SECTION_CONSTANTS,
    as_a_member,
    layout_of,
    section_entries,
    shape_notices,
)
from thinwall.host.messages import (
    ALONG_MEMBER,
    DISTORTIONS,
    MOVEMENTS,
    STRESSES,
    Notice,
    marked,
    notices_of,
    phrase,
    refusal,
    spelling_key,
)
from thinwall.host.pierced import doubt_of

from ..object_types import (
    CurvedBeamObject,
    MemberObject,
    ProfileObject,
)
from .buckling import member_buckling
from .coverage import covered_loadings, loadings_by_purpose, purpose_notes
from .curved_beam import CurvedBeam
from .load import SERVICE, STRENGTH
from .lookup import is_a
from .mass import LOWEST_FREQUENCY
from .measured import Measured, at_station
from .member import Member, with_names
from .peak_measures import peak_of
from .profile import Profile
from .properties import read
from .solutions import solutions_of
from .vibration import lowest_frequency

Target = Union[MemberObject, ProfileObject, CurvedBeamObject]


class Measure(NamedTuple):
    """`take` is given the check's target and a loading. `at_least` is the usual sense."""

    name: str
    label: str
    kind: str
    at_least: bool
    take: Callable[[Any, Any], Measured]
    purpose: str | None = None  # That of the combinations which it takes.
    is_peak: bool = False


def _buckling(only_global: bool, member: MemberObject, loading: str) -> Measured:
    result = member_buckling(member, loading)
    notices = with_names(member, notices_of(result), loading)
    doubt = None if only_global else doubt_of(result)
    if only_global or result.governing in (None, "global"):
        factor, name = as_a_member(result)
        return Measured(factor, phrase("{mode:term}", mode=name), notices, doubt=doubt)
    section = result.critical_section(str(result.governing))
    assert section is not None
    place = phrase("{mode:term} at z = {z:station}", mode=result.governing, z=section.z)
    return Measured(result.governing_factor, place, notices, doubt=doubt)


def _eccentricity(member: MemberObject, loading: str) -> Measured:
    """From the shear centre to the line of action of each transverse force."""
    model = member.Proxy.model(member, loading)[1]
    layout, centre = layout_of(model), np.array(model.section.properties.shear_centre)
    acting = [(a.z, a.sizes[:2], a.at) for a in layout.point_actions]
    acting += [
        (z, s[:2], a.at) for a in layout.line_actions for z, s in zip((a.start, a.end), a.sizes)
    ]
    distances = [
        (abs(float(cross(at - centre, force))) / float(np.hypot(*force)), z)
        for z, force, at in acting
        if at is not None and force.any()
    ]
    if not distances:
        return Measured(0.0)
    distance, z = max(distances)
    return Measured(distance, at_station(z))


def profile_of(target: Target) -> ProfileObject:
    return target if is_a(target, Profile) else target.Profile


def _of_section(key: str, target: Target, loading: None) -> Measured:
    profile = profile_of(target)
    section = profile.Proxy.reading(profile).section
    entries = {entry.key: entry.value for entry in section_entries(section)}
    return Measured(abs(entries[key]), "", shape_notices(section))


def _of_curved_beam(name: str, beam: CurvedBeamObject, loading: None) -> Measured:
    return Measured(read(beam, name), "", beam.Proxy.capacity_notices(beam))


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
        Measure(
            q.name,
            q.label,
            q.kind,
            False,
            partial(peak_of, q.name),
            SERVICE if q.kind in ("length", "angle") else STRENGTH,
            True,
        )
        for q in (*STRESSES[::-1], *MOVEMENTS, *ALONG_MEMBER, *DISTORTIONS)
    ),
    Measure(
        "buckling factor",
        marked("Buckling factor"),
        "ratio",
        True,
        partial(_buckling, False),
        STRENGTH,
    ),
    Measure(
        "global buckling factor",
        marked("Global or lateral-distortional factor"),
        "ratio",
        True,
        partial(_buckling, True),
        STRENGTH,
    ),
    Measure(
        LOWEST_FREQUENCY, marked("Lowest frequency"), "frequency", True, lowest_frequency, SERVICE
    ),
    Measure("load eccentricity", marked("Load eccentricity"), "length", False, _eccentricity),
)
OF_CURVED_BEAM = (
    Measure(
        "limit moment",
        marked("Limit moment"),
        "moment",
        True,
        partial(_of_curved_beam, "LimitMoment"),
    ),
    Measure(
        "elastic moment",
        marked("First-yield moment"),
        "moment",
        True,
        partial(_of_curved_beam, "ElasticMoment"),
    ),
)
ALL = (*OF_MEMBER, *OF_CURVED_BEAM, *OF_SECTION)


def measures_of(target: Target) -> tuple[Measure, ...]:
    own = OF_MEMBER if is_a(target, Member) else OF_CURVED_BEAM if is_a(target, CurvedBeam) else ()
    return (*own, *OF_SECTION)


def find_measure(name: str, among: Sequence[Measure]) -> Measure:
    for measure in among:
        if spelling_key(name) in (spelling_key(measure.name), spelling_key(measure.label)):
            return measure
    raise refusal(
        "unknown-name",
        "there is no quantity {name:quoted} to check here: choose from {names}",
        name=name,
        names=", ".join(measure.name for measure in among),
    )


def loadings_for(target: Target, measure: Measure, wanted: Sequence[str]) -> Sequence[str | None]:
    # A member vibrates without loads too.
    is_idle = measure.name == LOWEST_FREQUENCY and not wanted and not getattr(target, "Loads", ())
    is_loaded = measure in OF_MEMBER and not is_idle
    if not is_loaded or not is_a(target, Member):
        return [None]
    if measure.purpose is None:
        return covered_loadings(target, wanted)
    return loadings_by_purpose(target, wanted, measure.purpose)


def notes_for(target: Target, measure: Measure, wanted: Sequence[str]) -> list[Notice]:
    """On the loads that the check leaves out."""
    if measure.purpose is None or not is_a(target, Member):
        return []
    return purpose_notes(target, wanted, measure.purpose)


def measured_under(
    target: Target, measure: Measure, loading: str | None, at_least: bool
) -> dict[str | None, Measured]:
    """Under each pattern of a loading, with its moving loads where they are worst."""
    if loading is None or not is_a(target, Member):
        return {loading: measure.take(target, loading)}

    def size_of(name: str) -> float:
        value = measure.take(target, name).value
        return (1 / value if value else math.inf) if at_least else value

    solutions = solutions_of(target, loading)
    names = solutions.worst(size_of, measure.name if measure.is_peak and not at_least else None)
    if measure.is_peak:  # Where it buckles, the value need not be largest.
        names += solutions.least_stable()
    taken: dict[str | None, Measured] = {}
    for name in names:
        if name not in taken:
            taken[name] = measure.take(target, name)
    return taken
