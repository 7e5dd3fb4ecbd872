"""Solids that touch along their length, and so may be one built-up member."""

from __future__ import annotations

from typing import Iterable

import numpy as np
import Part

from thinwall.host.geometry import Array

from .placement import as_array, as_matrix
from .sorting import why_no_member

_PARALLEL = 0.996  # The cosine of 5°: mitres tilt a solid's axis of inertia.
_SAMPLES, _MOST_BARS = 9, 100


def are_one_member(solids: Iterable[Part.Solid]) -> bool:
    """Whether those that may be members run one way, and hang together by their sides."""
    bars, others = [], []
    for solid in solids:
        if why_no_member(solid) is not None:
            others.append(solid)
            continue
        own = np.linalg.eigh(as_matrix(solid.MatrixOfInertia)[:3, :3])[1][:, 0]
        bars.append((solid, own, np.ptp(_points(solid) @ own)))
        if len(bars) > _MOST_BARS:
            return False
    if len(bars) < 2:
        return True
    _, axis, length = max(bars, key=lambda bar: bar[2])
    along = [solid for solid, own, _ in bars if abs(own @ axis) > _PARALLEL]
    # A narrow stiffener is slender too, but reaches no further than the section does.
    girth = np.ptp(
        np.concatenate([_points(own) for own in along]) @ np.linalg.svd([axis])[2][1:].T, axis=0
    )
    across = [reach for _, own, reach in bars if abs(own @ axis) <= _PARALLEL]
    if across and max(across) > min(1.2 * girth.max(), length / 2):
        return False
    webs = [own for own in others if own.Volume and np.ptp(_points(own) @ axis) > length / 2]
    reached, waiting = [along[0]], [*along[1:], *webs]  # A deep web passes for a plate.
    for solid in reached:
        beside = [own for own in waiting if touch_along(solid, own, axis)]
        reached += beside
        waiting = [own for own in waiting if not any(own is other for other in beside)]
    return all(any(own is web for web in webs) for own in waiting)


def touch_along(first: Part.Solid, second: Part.Solid, axis: Array) -> bool:
    box = first.BoundBox
    slack = 1e-6 * box.DiagonalLength
    box.enlarge(slack)
    if not box.intersect(second.BoundBox):
        return False
    one, other = (_points(solid) @ axis for solid in (first, second))
    shared = min(one.max(), other.max()) - max(one.min(), other.min())
    if shared < min(np.ptp(one), np.ptp(other)) / 3:
        return False
    return bool(first.distToShape(second)[0] < slack)


def _points(solid: Part.Solid) -> Array:
    points = [vertex.Point for vertex in solid.Vertexes]
    if len(points) < 6:  # A pipe has hardly any.
        points += [p for e in solid.Edges if not e.Degenerated for p in e.discretize(_SAMPLES)]
    return as_array(points)
