"""A section's flanges and their effective widths, and the recognition of an I."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..basics import Array, Point, as_point, connected_parts, cross
from ..section.walls import Walls, between
from .elastic import ElasticState
from .ring import Ring

_FLANGE_SLOPE = math.sin(math.radians(20))


@dataclass(frozen=True)
class Flange:
    """A flat run of walls within 20° of the axis of curvature, from `start` to `end`.

    Under its largest hoop membrane stress, `effective_width` carries the force of the whole.
    `radius` is its mean distance from the axis.
    """

    start: Point
    end: Point
    radius: float
    width: float
    effective_width: float


def find_flanges(state: ElasticState) -> tuple[Flange, ...]:
    """From the outermost to the innermost."""
    strips, ring = state.strips, state.ring
    wall = strips.plate
    first = np.flatnonzero(np.diff(wall, prepend=-1))
    bent = np.maximum.reduceat(np.abs(cross(strips.tangents, strips.tangents[first][wall])), first)
    level = np.abs(strips.tangents @ ring.outward) < _FLANGE_SLOPE
    chosen = level & (bent[wall] < 0.02)
    part = connected_parts(len(strips.nodes), strips.ends[chosen])[strips.ends[:, 0]]

    strip, position, length = strips.gauss_points
    area = length * between(strips.thickness[strip], position)
    force = np.bincount(strip, area * state.stresses(strip, position, 0 * position)[0])
    membrane = state.skin_stress.normal[state.skin.side == 0].reshape(-1, 2)
    flanges = []
    for label in np.unique(part[chosen]):
        run = np.flatnonzero(chosen & (part == label))
        lengths, points = strips.lengths[run], strips.nodes[strips.ends[run]]
        width, whole = float(lengths.sum()), lengths @ strips.thickness[run].mean(axis=1)
        if width**2 < 2 * whole:  # A chord of a bend, no wider than twice its thickness.
            continue
        peak = np.abs(membrane[run]).max()
        stressed = peak > 1e-6 * np.abs(membrane).max()
        share = abs(force[run].sum()) / (peak * whole) if stressed else 1.0
        radius = ring.radius + float(lengths @ ring.height(points).mean(axis=1)) / width
        points = points.reshape(-1, 2)
        start, end = points[np.argsort(ring.lateral(points))[[0, -1]]]
        flanges.append(Flange(as_point(start), as_point(end), radius, width, float(share * width)))
    return tuple(sorted(flanges, key=lambda flange: -flange.radius))


def i_dimensions(walls: Walls, ring: Ring) -> tuple[float, float, float, float] | None:
    """Flange width, flange thickness, web thickness and depth, if the walls are a doubly
    symmetric I with its web in the plane of curvature. Fillets are passed over."""
    tips = walls.nodes[walls.degree == 1]
    if walls.cells or len(tips) != 4 or np.count_nonzero(walls.degree == 3) != 2:
        return None
    across, up = np.abs(ring.lateral(tips)), np.abs(ring.height(tips))
    half, arm = float(across.mean()), float(up.mean())
    if np.ptp(across) > 0.01 * half or np.ptp(up) > 0.01 * arm or not half * arm > 0:
        return None

    ends = walls.nodes[walls.ends]
    in_web = (np.abs(ring.lateral(ends)) < 0.01 * half).all(axis=1)
    in_flange = (np.abs(np.abs(ring.height(ends)) - arm) < 0.01 * arm).all(axis=1) & ~in_web
    web = _even_thickness(walls, in_web, 2 * arm)
    flange = _even_thickness(walls, in_flange, 4 * half)
    if web is None or flange is None or web >= 2 * half or flange >= 2 * arm:
        return None
    area = walls.lengths @ walls.thickness.mean(axis=1) + walls.lumped_areas.sum()
    if not 0.95 < area / (4 * half * flange + 2 * arm * web) < 1.1:
        return None
    return 2 * half, flange, web, 2 * arm + flange


def _even_thickness(walls: Walls, chosen: Array, length: float) -> float | None:
    """The thickness that the chosen walls have over most of `length`, and nowhere less of."""
    if not chosen.any():
        return None
    thickness, lengths = walls.thickness[chosen], walls.lengths[chosen]
    order = np.argsort(thickness.mean(axis=1))
    middle = order[np.searchsorted(np.cumsum(lengths[order]), lengths.sum() / 2)]
    usual = float(thickness[middle].mean())
    even = (np.abs(thickness - usual) < 0.02 * usual).all(axis=1)
    thinner = thickness.min(axis=1) < 0.98 * usual
    is_even = lengths[even].sum() > 0.55 * length and lengths[thinner].sum() < 0.1 * length
    return usual if is_even else None
