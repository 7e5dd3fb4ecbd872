"""Where a force that acts off the material enters the section.

It enters where its line of action meets a wall, or else at the nearest wall, through a rigid arm.
At the centroid and the shear centre it is spread over the section. Where one rule gives way to
another, or two walls are about as near, they share the force, so that results do not jump.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..basics import Array, Point, as_point, cross
from ..section.model import SectionModel
from ..section.outline.segments import nearest_on
from ..section.plate_model import PlateModel
from .layout import LineAction, LineRestraint, PointAction, PointRestraint

# Shares of the section's size: a rounded centre is still the centre, and a rule fades over this.
_AT_CENTRE, _FADE = 1e-3, 0.05
_AS_NEAR = 0.25  # A wall this much further away than the nearest takes nothing.
_GRAZING = 3  # A line that runs this many gaps to its wall is passing along a nearer one.
_OTHER_WALL = math.cos(math.radians(80))  # as seen from the force


class Entry(NamedTuple):
    """A `point` of the material, and the `share` of the force that enters there."""

    point: Point
    share: float


def direction_of(item: PointAction | LineAction | PointRestraint | LineRestraint) -> Point | None:
    """That of its force in the section's plane, if it has one; a line load's at its larger end."""
    if isinstance(item, (PointRestraint, LineRestraint)):
        return {0: (1.0, 0.0), 1: (0.0, 1.0)}.get(item.freedom)
    forces = np.atleast_2d(item.sizes)[:, :2]
    sizes = np.hypot(*forces.T)
    return as_point(forces[sizes.argmax()] / sizes.max()) if sizes.any() else None


def entries(
    model: SectionModel, at: Point | None, direction: Point | None = None
) -> tuple[Entry, ...]:
    """The largest share comes first, and what the shares leave of 1 is spread.

    Without a `direction` in the plane, as for an axial force, the nearest wall takes it.
    """
    if at is None:
        return ()
    centres = np.array([model.moments.centroid, model.torsion.shear_centre])
    off_centre = np.linalg.norm(centres - at, axis=1).min() - _AT_CENTRE * model.size
    if model.samples_at(at) is not None:
        return (Entry(at, 1.0),)
    if off_centre <= 0:
        return ()
    edges, fade = model.region[0] - at, _FADE * model.size
    nearest = _nearest(edges)
    gap = max(float(np.hypot(*nearest[0])) - _air(model, at), 1e-12 * model.size)
    met = _met(edges, np.array(direction), 1e-9 * model.size) if direction else []
    along = min(gap / min(np.hypot(*met[0]) / _GRAZING, fade), 1) if met else 0
    attached = min(off_centre / min(gap, fade), 1)
    found = [
        Entry(as_point(at + arm), float(attached * part * share))
        for arms, part in ((met, along), (nearest, 1 - along))
        for arm, share in zip(arms, _shares(arms))
        if part * share > 1e-9
    ]
    return tuple(sorted(found, key=lambda entry: -entry.share))


def arm_warping(model: SectionModel, at: Point, entry: Point) -> float:
    """What a rigid arm from `entry` to `at` adds to ω.

    It is twice the area that the arm sweeps about the shear centre (Vlasov). The arm turns with
    the rate of twist, of which only Js/(J + Js) strains the warping: little in a closed section.
    """
    if at == entry or not model.torsion.warping_constant:
        return 0.0
    arm, air = np.subtract(at, entry), _air(model, at)
    grown = np.clip(np.hypot(*arm) / air - 1, 0, 1) if air else 1
    share = 1 / (1 + model.torsion.torsion_constant * model.shear_flexibility[2, 2])
    return float(grown * share * cross(entry - model.torsion.shear_centre, arm))


def carried_warping(model: SectionModel, at: Point) -> float:
    """ω of any point: an axial force there gives the bimoment fz·ω."""
    own = model.warping_at(at)
    if own is not None or not model.torsion.warping_constant:
        return own or 0.0
    return sum(
        share * ((model.warping_at(point) or 0.0) + arm_warping(model, at, point))
        for point, share in entries(model, at)
    )


def _air(model: SectionModel, at: Point) -> float:
    """How far beyond its face the nearest plate still counts a point as its own."""
    if not isinstance(model, PlateModel):
        return 0.0
    return float(model.walls.thickness[model.walls.nearest(at)[0].argmin()].mean()) / 2


def _nearest(edges: Array) -> list[Array]:
    """The nearest point of edges about the origin, and those of other walls nearly as near."""
    feet = nearest_on(edges[:, 0], edges[:, 1], np.zeros(2))
    gaps = np.hypot(*feet.T)
    left, found = np.flatnonzero(gaps <= (1 + _AS_NEAR) * gaps.min()), []
    while len(left):
        best = left[gaps[left].argmin()]
        found.append(feet[best])
        left = left[feet[left] @ feet[best] < _OTHER_WALL * gaps[left] * gaps[best]]
    return found


def _met(edges: Array, direction: Array, slack: float) -> list[Array]:
    """Where a line through the origin first meets edges, either way; the nearer point first."""
    aside, ahead = cross(edges, direction), edges @ direction
    aside[np.abs(aside) < slack] = 0
    crossing = (aside[:, 0] * aside[:, 1] <= 0) & (aside[:, 0] != aside[:, 1])
    (first, second), (start, end) = aside[crossing].T, ahead[crossing].T
    reach = start + (end - start) * first / (first - second)
    ways = [way[np.abs(way).argmin()] for way in (reach[reach > 0], reach[reach < 0]) if len(way)]
    return [way * direction for way in sorted(ways, key=abs)]


def _shares(arms: list[Array]) -> Array:
    gaps = np.array([np.hypot(*arm) for arm in arms])
    weights = (1 - (gaps / gaps[:1] - 1) / _AS_NEAR).clip(0)
    return weights / (weights.sum() or 1)
