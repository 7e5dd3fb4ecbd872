"""Polygons as the user gives them, checked and rid of the points that add nothing."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...basics import Array, as_point, cross, read_only
from ...errors import ThinWallError, at_most, finite_point, listed, refusal
from ...notices import Place
from ...phrases import Phrase, phrase
from .segments import close_pairs, dot, encloses, nearest_on, norm, ring_edges, rolled, signed_area

MAX_GIVEN_POINTS = 200_000
MAX_CORNERS = 10_000
MAX_HOLES = 500
_SPLINTER = 100  # tolerances; a longer spike is a slip in drawing, and is refused


def clean_rings(outer: object, holes: object) -> list[Array]:
    """The outer ring, anticlockwise, then the holes, clockwise. No point is repeated."""
    given = [listed(outer, _name(0))]
    inner = () if holes is None else listed(holes, phrase("holes"))
    at_most(len(inner), MAX_HOLES, phrase("holes"))
    given += [listed(hole, _name(i)) for i, hole in enumerate(inner, 1)]
    at_most(sum(map(len, given)), MAX_GIVEN_POINTS, phrase("points of an outline"))
    rings = [_points(ring, _name(i)) for i, ring in enumerate(given)]
    tolerance = _tolerance(rings)
    rings = [_corners(ring, tolerance, _name(i)) for i, ring in enumerate(rings)]
    at_most(sum(map(len, rings)), MAX_CORNERS, phrase("corners of an outline"))
    _refuse_contact(rings, tolerance)
    _refuse_stray_holes(rings)
    return [
        read_only(ring if (signed_area(ring) > 0) == (i == 0) else ring[::-1].copy())
        for i, ring in enumerate(rings)
    ]


def _name(ring: int) -> Phrase:
    return phrase("hole {number}", number=ring - 1) if ring else phrase("the outline")


def _points(given: tuple[Any, ...], name: str) -> Array:
    try:
        points = np.array(given)
        sound = points.dtype.kind in "fiu" and points.shape[1:] == (2,)
        sound = sound and bool(np.isfinite(points).all())
    except (TypeError, ValueError):
        sound = False
    if not sound:
        points = np.array(
            [
                finite_point(point, phrase("point {number} of {ring}", number=i, ring=name))
                for i, point in enumerate(given)
            ]
        )
    if len(points) < 3:
        raise refusal(
            "empty-section",
            "{ring} needs at least 3 points, but has {count:count}",
            ring=name,
            count=len(points),
            place=Place(point=as_point(points[0]) if len(points) else None),
        )
    if np.abs(points).max() > 1e15:
        place = points[np.abs(points).max(axis=1).argmax()]
        raise refusal(
            "implausible-size", "{ring} reaches {at:point}: check the units", ring=name, at=place
        )
    return points.astype(float)


def _tolerance(rings: list[Array]) -> float:
    """The distance below which two points are one: small against the size and the walls."""
    outer = rings[0]
    size = float(np.ptp(outer, axis=0).max())
    rounding = 8 * np.finfo(float).eps * float(np.abs(outer).max())
    if size < max(1e-12, 1e6 * rounding):
        raise refusal(
            "implausible-size",
            "the outline at {at:point} is only {size:length} across: check the units, or move it "
            "nearer to the origin",
            at=outer[0],
            size=size,
        )
    area = abs(signed_area(outer)) - sum(abs(signed_area(hole)) for hole in rings[1:])
    perimeter = sum(norm(ring - rolled(ring, 1)).sum() for ring in rings)
    return max(rounding, 1e-10 * size, min(1e-6 * size, 1e-3 * abs(area) / perimeter))


def _corners(ring: Array, tolerance: float, name: str) -> Array:
    while len(ring) >= 3:
        before, after = rolled(ring, 1), rolled(ring, -1)
        idle = norm(nearest_on(before, after, ring) - ring) <= tolerance
        if not idle.any():
            idle = _is_splinter(before - ring, after - ring, tolerance)
        if not idle.any():
            return ring
        # Never two neighbours at once: each of a repeated corner's copies is idle by itself.
        odd = np.arange(len(ring)) % 2 == 1
        chosen = idle & odd
        chosen |= idle & ~rolled(chosen, 1) & ~rolled(chosen, -1)
        chosen[0] &= not chosen[-1]
        ring = ring[~chosen]
    raise refusal(
        "empty-section",
        "{ring} encloses no area: its points lie on one line through {at:point}",
        ring=name,
        at=ring[0],
    )


def _is_splinter(back: Array, ahead: Array, tolerance: float) -> Array:
    """Tips of tiny spikes and cracks without width, such as offsetting a curve leaves behind."""
    shorter, longer = np.sort([norm(back), norm(ahead)], axis=0)
    is_closed = np.abs(cross(back, ahead)) <= 2 * tolerance * longer
    return is_closed & (dot(back, ahead) > 0) & (shorter <= _SPLINTER * tolerance)


def _refuse_contact(rings: list[Array], tolerance: float) -> None:
    origin = rings[0][0]
    edges = np.concatenate([ring_edges(ring - origin) for ring in rings])
    ring_of = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
    following = following_points(rings)

    def refuse(a: Array, b: Array, places: Array, is_crossing: bool) -> None:
        if len(places):
            first, second = sorted((ring_of[a[0]], ring_of[b[0]]))
            raise _contact(first, second, places[0] + origin, is_crossing)

    for a, b in close_pairs(edges, edges, 2 * tolerance):
        start, end, other_start, other_end = edges[a, 0], edges[a, 1], edges[b, 0], edges[b, 1]
        touch = norm(nearest_on(other_start, other_end, start) - start) <= tolerance
        touch &= (a != b) & (a != following[b])
        refuse(a[touch], b[touch], start[touch], False)
        span, other = end - start, other_end - other_start
        side, end_side = cross(other, start - other_start), cross(other, end - other_start)
        through = cross(span, other_start - start) * cross(span, other_end - start) < 0
        through &= (side * end_side < 0) & (np.abs(side - end_side) > tolerance * norm(other))
        share = side[through] / (side - end_side)[through]
        refuse(a[through], b[through], start[through] + share[:, None] * span[through], True)


def _contact(first: int, second: int, at: Array, is_crossing: bool) -> ThinWallError:
    ring, other = _name(second), phrase("itself") if first == second else _name(first)
    if is_crossing:
        return refusal(
            "outline-crosses", "{ring} crosses {other} at {at:point}", ring=ring, other=other, at=at
        )
    return refusal(
        "outline-crosses", "{ring} touches {other} at {at:point}", ring=ring, other=other, at=at
    )


def _refuse_stray_holes(rings: list[Array]) -> None:
    firsts = np.array([ring[0] for ring in rings])
    for index, ring in enumerate(rings if len(rings) > 1 else ()):
        stray = np.full(len(rings), index == 0)
        is_near = ((firsts >= ring.min(axis=0)) & (firsts <= ring.max(axis=0))).all(axis=1)
        is_near[[0, index]] = stray[[0, index]] = False
        if is_near.any():
            stray[is_near] = encloses(ring_edges(ring), firsts[is_near]) == (index > 0)
        for hole in np.flatnonzero(stray)[:1]:
            inside = phrase("inside {ring}", ring=_name(index))
            raise refusal(
                "stray-hole",
                "{hole} at {at:point} lies {where}: a section is one connected part",
                hole=_name(hole),
                at=firsts[hole],
                where=inside if index else phrase("outside the outline"),
            )


def following_points(rings: list[Array]) -> Array:
    """For the rings' points in one row, the number of the next point of the same ring."""
    counts = np.array([len(ring) for ring in rings])
    following = np.arange(counts.sum()) + 1
    following[np.cumsum(counts) - 1] -= counts
    return following
