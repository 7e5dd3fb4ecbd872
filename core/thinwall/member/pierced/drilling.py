"""Openings for scripts: a hole or a slot through the wall at a point."""

from __future__ import annotations

import numpy as np

from ...basics import Array, PointLike, cross, left_of
from ...errors import finite, finite_point, not_negative, positive, refusal
from ...phrases import phrase
from ...section.outline.segments import nearest_on
from ...section.section import Section, model_of
from ..openings import NetCut, Opening
from .trapezoids import trapezoids

_STEPS_PER_CORNER = 6


def hole(section: Section, z: float, at: PointLike, diameter: float, name: str = "") -> Opening:
    """A round hole, square to the wall at the point `at` of the section, with its centre at `z`."""
    size = positive(diameter, phrase("a hole's diameter"), "length")
    return slot(section, z, at, size, size, name=name or _name("hole", z))


def slot(
    section: Section,
    z: float,
    at: PointLike,
    width: float,
    length: float,
    corner_radius: float | None = None,
    name: str = "",
) -> Opening:
    """An opening `width` across and `length` along the member overall, with its centre at `z`.

    Its ends are round, unless `corner_radius` is given: zero makes a rectangle.
    """
    name = name or _name("slot", z)
    width = positive(width, phrase("a slot's width"), "length")
    length = positive(length, phrase("a slot's length"), "length")
    radius = min(width, length) / 2
    if corner_radius is not None:
        given = not_negative(corner_radius, phrase("a slot's corner radius"), "length")
        if given > radius:
            raise refusal(
                "out-of-range",
                "the corner radius of {name} cannot be more than {most:length}",
                name=name,
                most=radius,
            )
        radius = given
    point = np.array(finite_point(at, phrase("the point of {name}", name=name)))
    if model_of(section).samples_at((point[0], point[1])) is None:
        raise refusal("off-section", "the point {at:point} is not on the section", at=point)
    skin = model_of(section).skin
    region = skin.points[skin.boundary] - point
    frame = _wall_frame(region)
    angles = np.linspace(0, np.pi / 2, _STEPS_PER_CORNER + 1 if radius else 1)
    reaches = length / 2 - radius * (1 - np.cos(angles))
    halves = width / 2 - radius * (1 - np.sin(angles))
    removed = [[p @ frame.T + point for p in _through(region @ frame, half)] for half in halves]
    rising = [NetCut(z - reach, polygons) for reach, polygons in zip(reaches, removed)]
    falling = [NetCut(z + reach, polygons) for reach, polygons in zip(reaches, removed)]
    if length == 2 * radius:
        return Opening(name, [*rising[:-1], NetCut(z, removed[-1]), *falling[-2::-1]])
    return Opening(name, rising + falling[::-1])


def _name(kind: str, z: float) -> str:
    return f"{kind} at z = {finite(z, phrase('the station of an opening')):g}"


def _wall_frame(region: Array) -> Array:
    """Columns: along the wall at the origin, and across it, which is the shortest way through."""
    spans = region[:, 1] - region[:, 0]
    lengths = np.linalg.norm(spans, axis=1)
    region, spans, lengths = region[lengths > 0], spans[lengths > 0], lengths[lengths > 0]
    distances = np.linalg.norm(nearest_on(region[:, 0], region[:, 1], np.zeros(2)), axis=1)
    nearest = spans[distances.argmin()] / lengths[distances.argmin()]
    # On an arc of chords, the direction at the point itself lies between those of two faces.
    tied = distances <= distances.min() * (1 + 1e-9)
    tangents = spans[tied] / lengths[tied, None]
    tangents = tangents[np.abs(cross(tangents, nearest)) < 0.3]
    along = np.sign(tangents @ nearest) @ tangents
    along /= np.linalg.norm(along)
    return np.column_stack([along, left_of(along)])


def _through(region: Array, half: float) -> list[Array]:
    """The wall at the origin between x = ±`half`, as a polygon. A wall that joins it is spared."""
    if half <= 1e-9 * np.abs(region).max():
        return []
    reach = 2 * np.abs(region).max()
    band = np.array([(-half, -reach), (half, -reach), (half, reach), (-half, reach)])
    parts = trapezoids(region, [band])
    slabs = np.unique(parts.slab[parts.removed])
    runs = []
    for slab in slabs:
        own = np.flatnonzero(parts.slab == slab)
        apart = (parts.low[own[1:]] - parts.high[own[:-1]]).max(axis=1) > 1e-7 * reach
        groups = np.split(own, np.flatnonzero(apart) + 1)
        runs.append([(parts.low[group[0]], parts.high[group[-1]]) for group in groups])
    middle = int(np.abs(parts.lines[slabs] + parts.lines[slabs + 1]).argmin())
    first = min(runs[middle], key=lambda run: max(run[0].mean(), -run[1].mean()))
    chosen, depth = {middle: first}, float((first[1] - first[0]).mean())
    for step, side in ((1, 1), (-1, 0)):
        low, high = first
        for index in range(middle + step, len(slabs) if step > 0 else -1, step):
            bottom, top = low[side], high[side]
            low, high = max(
                runs[index], key=lambda r: min(r[1][1 - side], top) - max(r[0][1 - side], bottom)
            )
            if min(high[1 - side], top) <= max(low[1 - side], bottom):
                break
            if (high - low).max() > 2 * depth:
                low, high = low.clip(bottom), high.clip(None, top)
            chosen[index] = low, high
    order = sorted(chosen)
    x = parts.lines[slabs[order][:, None] + [0, 1]].ravel()
    lower, upper = (
        _straightened(np.column_stack([x, np.concatenate([chosen[i][face] for i in order])]))
        for face in (0, 1)
    )
    return [np.vstack([lower, upper[::-1]])]


def _straightened(line: Array) -> Array:
    """Without repeated points, or points along a straight edge."""
    slack = 1e-9 * np.ptp(line[:, 0])
    line = line[np.append(True, np.linalg.norm(np.diff(line, axis=0), axis=1) > slack)]
    spans = np.diff(line, axis=0)
    spans /= np.linalg.norm(spans, axis=1)[:, None]
    return line[np.concatenate([[True], np.abs(cross(spans[:-1], spans[1:])) > 1e-7, [True]])]
