"""The properties that put a support or load where the user has clicked."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import ConvexHull

from thinwall.host.geometry import Point, nearest_on
from thinwall.host.mechanics import Section, model_of
from thinwall.host.messages import refusal
from thinwall.host.places import TOP_FLANGE, TOP_OF_WEB, places_of

from ..object_types import MemberObject, ProfileObject
from ..units import round_value, user_units
from . import picked, position
from .currency import linked
from .profile import Profile
from .properties import read
from .spans import span_ends, spans_of

_STATION_REACH = 0.02  # of the length
_PLACE_REACH, _CORNER_REACH = 0.25, 0.02  # of the section's size
# The loads that a click turns into each other: the point's kind, the line's, and their values.
_PAIRS = (
    ("Point load", "Line load", {"Fx": "Qx", "Fy": "Qy", "Fz": "Qz"}),
    ("Point torque", "Line torque", {"Torque": "LineTorque"}),
)


class Pick(NamedTuple):
    """`link` is the geometry, or None on the member's own body. `clicked` is in its axes.

    A click on a symbol gives a station alone.
    """

    link: tuple[Any, str] | None
    clicked: Any
    is_symbol: bool = False


def open_station(member: MemberObject) -> float:
    """For something new: the middle of the longest span, or a cantilever's tip."""
    ends, spans = span_ends(member), spans_of(member)
    if len(spans) == 1 and spans[0].is_free and member.Supports:
        is_held_last = position.middle(member.Supports[0], ends[1]) > ends[1] / 2
        return ends[not is_held_last]
    index = max(range(len(spans)), key=lambda own: round(spans[own].length, 6))
    return (ends[index] + ends[index + 1]) / 2


def top_of(profile: ProfileObject) -> dict[str, Any]:
    """Where a new load acts. Most loads lie on top, where a beam buckles soonest."""
    if not getattr(profile, "Fingerprint", ""):
        return {}
    section = profile.Proxy.reading(profile).section
    for name in (TOP_OF_WEB, TOP_FLANGE):
        if name in places_of(section):
            return {"ActsAt": name}
    top = model_of(section).region[0][..., 1].max()
    return _coordinates((section.properties.centroid[0], top))


def values_at(item: Any, member: MemberObject, pick: Pick, is_new: bool = False) -> dict[str, Any]:
    """An edge along the member makes it a line's; what has no length makes it a point's.

    A load keeps its total then, unless it `is_new` and only has a default.
    """
    profile = linked(member, "Profile", Profile)
    section = profile.Proxy.reading(profile).section
    if pick.link is None:
        values = _on_body(item, member, section, pick)
    elif pick.link[0] in item.InListRecursive:
        raise refusal(
            "pick-first", "{label} depends on the member: pick another", label=pick.link[0].Label
        )
    else:
        values = _on_geometry(item, member, section, pick, is_new)
    return {name: value for name, value in values.items() if name in item.PropertiesList}


def _on_geometry(
    item: Any, member: MemberObject, section: Section, pick: Pick, is_new: bool
) -> dict[str, Any]:
    assert pick.link is not None
    spot = picked.spot_at(pick.link, member.Profile)
    (start, end), share = spot.stretch_on(member), 0.5
    is_face = spot.kind in (picked.SIDE, picked.CURVED)
    values = {}
    if spot.kind == picked.LINE and not _is_line(item):
        values = _as_line(item, end - start, is_new)
    elif spot.kind != picked.LINE and not is_face and _is_line(item):
        values = _as_point(item, member.Length.Value)
    if is_face and pick.clicked is not None and end > start:
        z = _snapped(pick.clicked.z, item, member, (start, end, (start + end) / 2))
        share = min(max((z - start) / (end - start), 0.0), 1.0)
    values.update(Picked=pick.link[0], PickedElement=pick.link[1], PickedShare=share)
    values["ActsAt"] = position.PICKED
    if spot.kind == picked.ACROSS:
        values.update(_same_point(item))
    elif spot.kind == picked.CURVED and pick.clicked is not None:
        values.update(_point_near(section, pick.clicked))
    return values


def _same_point(item: Any) -> dict[str, Any]:
    if getattr(item, "ActsAt", "") == position.PICKED:
        return _coordinates((item.X.Value, item.Y.Value))
    return {"ActsAt": getattr(item, "ActsAt", "")}


def _on_body(item: Any, member: MemberObject, section: Section, pick: Pick) -> dict[str, Any]:
    length, ends, clicked = member.Length.Value, span_ends(member, item), pick.clicked
    is_on_end = min(abs(clicked.z), abs(clicked.z - length)) < 1e-5 * length
    point = {} if is_on_end or pick.is_symbol else _point_near(section, clicked)
    if _is_line(item):
        if len(ends) == 2:
            return {"Start": 0.0, "ToEnd": True, **point}
        return {"Span": int(np.searchsorted(ends[1:-1], clicked.z)) + 1, **point}
    z = _snapped(clicked.z, item, member)
    held = [own for own in member.Supports if own != item and position.along(own) == position.SHARE]
    shared = [*_middles(ends), *(position.station(own, length) for own in held)]
    if z in shared:
        return {"Share": z / length, **point}
    return {"Station": 0.0 if z == length else z, "FromEnd": z == length, **point}


def _middles(ends: list[float]) -> list[float]:
    return [(start + end) / 2 for start, end in zip(ends, ends[1:])]


def _snapped(z: float, item: Any, member: MemberObject, more: tuple[float, ...] = ()) -> float:
    """To an end, a support or a midspan, or else to a round number."""
    length, ends = member.Length.Value, span_ends(member, item)
    others = [own for own in member.Supports if own != item and not own.Continuous]
    marks = [*ends, *more, *_middles(ends), *(position.station(own, length) for own in others)]
    nearest = min(marks, key=lambda mark: abs(mark - z))
    if abs(nearest - z) <= _STATION_REACH * length:
        return nearest
    return min(max(_rounded(z, length / 40), 0.0), length)


def _rounded(value: float, coarsest: float) -> float:
    """To steps of 1 or 5 in some digit of the user's unit."""
    unit = user_units().length.size
    decade = unit * 10.0 ** math.floor(math.log10(coarsest / unit) + 1e-9)
    step = 5 * decade if 5 * decade <= coarsest * (1 + 1e-9) else decade
    return float(round(value / step) * step)


def _point_near(section: Section, clicked: Any) -> dict[str, Any]:
    """An outer corner, a named place, or else the nearest point of the surface."""
    model, given = model_of(section), np.array([clicked.x, clicked.y])
    edges = model.region[0]
    hull = edges[:, 0][ConvexHull(edges[:, 0]).vertices]
    before, after = hull - np.roll(hull, 1, axis=0), np.roll(hull, -1, axis=0) - hull
    sizes = np.linalg.norm(before, axis=1) * np.linalg.norm(after, axis=1)
    for corner in hull[(before * after).sum(axis=1) < 0.8 * sizes]:
        if math.dist(corner, given) <= _CORNER_REACH * model.size:
            return _coordinates(corner)
    places = {
        **places_of(section),
        position.SHEAR_CENTRE: section.properties.shear_centre,
        position.CENTROID: section.properties.centroid,
    }
    name = min(places, key=lambda own: round(math.dist(places[own], given) / model.size, 3))
    if math.dist(places[name], given) <= _PLACE_REACH * model.size:
        return {"ActsAt": name}
    target = np.array([_rounded(own, model.size / 100) for own in given])
    feet = nearest_on(edges[:, 0], edges[:, 1], np.array([given, target])[:, None])
    return _coordinates(feet[1, np.linalg.norm(feet[0] - given, axis=1).argmin()])


def _coordinates(point: Point) -> dict[str, Any]:
    x, y = (round(float(own), 9) + 0.0 for own in point)
    return {"ActsAt": position.COORDINATES, "X": x, "Y": y}


def same_total(load: Any, kind: str, length: float) -> dict[str, Any]:
    """The values that keep a load's total as it becomes another `kind`, if that has none yet."""
    covered = (length if load.ToEnd else load.End.Value) - load.Start.Value
    for point, line, names in _PAIRS:
        if (load.LoadType, kind) == (line, point) and not any(read(load, own) for own in names):
            return _as_point(load, length)
        if (load.LoadType, kind) == (point, line) and covered > 0:
            lasts = ("", "End") if load.Varying else ("",)
            if not any(read(load, own + last) for own in names.values() for last in lasts):
                return _as_line(load, covered, is_new=False)
    return {}


def _is_line(item: Any) -> bool:
    return hasattr(item, "Start") and "Start" not in item.Proxy.irrelevant(item)


def _as_line(item: Any, length: float, is_new: bool) -> dict[str, Any]:
    for point, line, names in _PAIRS:
        if getattr(item, "LoadType", "") == point and length > 0:
            sizes = {spread: read(item, own) / length for own, spread in names.items()}
            if is_new:
                sizes = {"Qy": -round_value(1, "force per length")}
            return {"LoadType": line, "Varying": False, **sizes}
    return {"Continuous": True}


def _as_point(item: Any, length: float) -> dict[str, Any]:
    covered = (length if item.ToEnd else item.End.Value) - item.Start.Value
    for point, line, names in _PAIRS:
        if getattr(item, "LoadType", "") == line:
            last = "End" if item.Varying else ""
            means = {own: (read(item, q) + read(item, q + last)) / 2 for own, q in names.items()}
            return {"LoadType": point, **{own: mean * covered for own, mean in means.items()}}
    return {"Continuous": False}
