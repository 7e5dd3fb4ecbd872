"""Which of a member's loads are drawn under the shown loading, how large, and with what words."""

from __future__ import annotations

from typing import Any, Iterator, NamedTuple

import numpy as np

from thinwall.host import mechanics
from thinwall.host.messages import ThinWallError, number

from ..object_types import LoadObject, MemberObject
from ..objects.coverage import uncombined
from ..objects.load import FIXED, MOVING, can_move, cases_of
from ..objects.loadings import factors_of
from ..objects.material import material_of
from ..objects.solutions import loadings_in
from ..resources import tr
from ..units import localised
from ..wording import loading_name
from . import nodes
from .stacking import Post, Push, stack

# One for each case. All can be seen on white and on black, and none is the supports' green.
_COLOURS = (
    (0.88, 0.22, 0.16),
    (0.16, 0.50, 0.92),
    (0.90, 0.55, 0.05),
    (0.66, 0.38, 0.86),
    (0.05, 0.64, 0.70),
    (0.66, 0.47, 0.30),
)
_GHOST = (0.56, 0.57, 0.60)
_WAYS = ((1, -1), (1, 1), (0, -1), (0, 1))  # The axis along which a load acts, and its sense.


class Band(NamedTuple):
    """The part of a load that pushes one way across the member. `turn` counts those before it."""

    axis: int
    sense: int
    at: tuple[float, float]
    push: Push
    posts: tuple[Post, ...] = ()
    turn: int = 0
    outermost: float = 0.0  # Of all the points at which loads of its heap act, against their way.


class Planned(NamedTuple):
    """`parts` are factored. `remark` names the case, the factor and how the load acts."""

    parts: tuple[Any, ...]
    bands: tuple[Band, ...]
    colour: nodes.Colour
    remark: str
    is_moving: bool


def drawn_factors(member: MemberObject) -> dict[str, float | None]:
    """On each case that is drawn. Under an envelope they are 1.

    A case in no combination has None: it is drawn as a ghost, or a new load would be placed blind.
    """
    try:
        loadings = loadings_in(member, None)
        each = [factors_of(member, own) for own in loadings]
        is_combination = any(own.Label in loadings for own in member.Combinations)
        found: dict[str, float | None] = dict.fromkeys(uncombined(member) if is_combination else ())
    except (ThinWallError, KeyError):
        return dict.fromkeys(cases_of(member), 1.0)
    for factors in each:
        found.update({case: own if len(each) == 1 else 1.0 for case, own in factors.items() if own})
    return found


def plan_loads(member: MemberObject) -> dict[str, Planned]:
    """By the loads' names. One that is hidden still has its place in the heap."""
    profile, length = member.Profile, member.Length.Value
    properties = profile.Proxy.reading(profile).section.properties
    cases, factors = cases_of(member), drawn_factors(member)
    plans, bands = {}, []
    for turn, (case, loads) in enumerate(cases.items()):
        for load in loads if case in factors else ():
            factor = factors[case]
            try:
                parts = [
                    own.scaled(factor or 1) for own in load.Proxy.to_core(load, profile, length)
                ]
                parts = [_spread(own, member, properties) for own in parts]
            except ThinWallError:
                continue
            colour = _GHOST if factor is None else _COLOURS[turn % len(_COLOURS)]
            remark = _remark(load, case, factor, len(cases) > 1)
            plans[load.Name] = Planned(tuple(parts), (), colour, remark, _moves(load))
            for part in parts:
                bands += [(load.Name, own) for own in _bands(part, properties.shear_centre, length)]
    for axis, sense in _WAYS:
        heap = [(name, band) for name, band in bands if band[:2] == (axis, sense)]
        outermost = max((-sense * band.at[axis] for _, band in heap), default=0.0)
        for turn, ((name, band), posts) in enumerate(zip(heap, stack([b.push for _, b in heap]))):
            placed = band._replace(posts=posts, turn=turn, outermost=outermost)
            plans[name] = plans[name]._replace(bands=(*plans[name].bands, placed))
    return plans


def _moves(load: LoadObject) -> bool:
    return load.Acts == MOVING and can_move(load)


def _remark(load: LoadObject, case: str, factor: float | None, has_cases: bool) -> str:
    words, case = [tr("self-weight")] * (load.LoadType == "Self-weight"), loading_name(case)
    if factor is None:
        words.append(tr("{0}: in no combination").format(case))
    elif factor != 1:
        words.append(f"{localised(number(factor))} × {case}")
    elif has_cases:
        words.append(case)
    if load.Acts != FIXED and (load.Acts != MOVING or _moves(load)):
        words.append(tr(load.Acts))
    return ", ".join(words)


def _spread(load: Any, member: MemberObject, properties: Any) -> Any:
    if not isinstance(load, mechanics.SelfWeight):
        return load
    unit_weight = material_of(member).unit_weight or 0.0
    return mechanics.weight_as_line_load(load, unit_weight, properties.area, properties.centroid)


def ends_of(load: Any, name: str) -> tuple[float, float]:
    """A value where the load starts and where it ends."""
    first, last = getattr(load, name), getattr(load, f"{name}_end", None)
    return first, first if last is None else last


def stretch_of(given: Any, length: float) -> tuple[float, float]:
    if hasattr(given, "z"):
        half = (getattr(given, "bearing", None) or 0.0) / 2
        start, end = np.clip((given.z - half, given.z + half), 0, length).tolist()
        return (start, end) if 0 <= given.z <= length else (given.z, given.z)
    last = getattr(given, "end", None)
    return getattr(given, "start", None) or 0.0, length if last is None else last


def _bands(load: Any, centre: tuple[float, float], length: float) -> Iterator[Band]:
    is_point = isinstance(load, mechanics.PointLoad)
    start, end = stretch_of(load, length)
    if not is_point and not (isinstance(load, mechanics.LineLoad) and start < end):
        return
    for axis, sense in _WAYS:
        first, last = (sense * own for own in ends_of(load, "qf"[is_point] + "xy"[axis]))
        if max(first, last) > 0:
            zero = start + (end - start) * first / (first - last) if first * last < 0 else None
            ends = (start, end) if zero is None else (start, zero) if first > 0 else (zero, end)
            push = Push(*ends, max(first, 0.0), max(last, 0.0), is_point)
            yield Band(axis, sense, load.at or centre, push)
