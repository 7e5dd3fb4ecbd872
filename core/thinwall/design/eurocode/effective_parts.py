"""What is taken off a section, and the area and moments that are left."""

from __future__ import annotations

from typing import NamedTuple, Sequence

import numpy as np

from ...basics import Array, cross
from ...section.model import AreaMoments

_NEXT = np.array([1, 2, 3, 0])


class Loss(NamedTuple):
    """The `share` of the thickness that wall number `wall` loses over the quadrilaterals
    `pieces` (n, 4, 2): 1 for an ineffective strip, and 1 − χd in a stiffener."""

    wall: int
    pieces: Array
    share: float


def integrals(pieces: Array, origin: Array, shares: Array | float = 1.0) -> Array:
    """∫ of the products of 1, x and y over anticlockwise quadrilaterals, each with its share, as
    a 3 by 3 matrix."""
    # The corners and the sum of each triangle from the origin to an edge, as rows of 1, x and y.
    points = np.ones((4, len(pieces), 4, 3))
    points[0, ..., 1:], points[1, ..., 1:] = 0, pieces - origin
    points[2] = points[1][:, _NEXT]
    points[3] = points[0] + points[1] + points[2]
    fans = cross(points[1, ..., 1:], points[2, ..., 1:]).T * shares / 24
    return (points * fans.T[..., None]).reshape(-1, 3).T @ points.reshape(-1, 3)


def pieces_of(losses: Sequence[Loss]) -> tuple[Array, Array]:
    """The pieces of one or more losses, and the share of each."""
    shares = [loss.share for loss in losses for _ in range(len(loss.pieces))]
    return np.concatenate([loss.pieces for loss in losses]), np.array(shares)


def moments_from(found: Array, origin: Array) -> AreaMoments:
    area = float(found[0, 0])
    shift = found[0, 1:] / area
    return AreaMoments(area, origin + shift, found[1:, 1:] - area * np.outer(shift, shift))


def remainder(gross: AreaMoments, losses: Sequence[Loss]) -> AreaMoments:
    found = np.zeros((3, 3))
    found[0, 0], found[1:, 1:] = gross.area, gross.inertia
    if losses:
        pieces, shares = pieces_of(losses)
        found -= integrals(pieces, gross.centroid, shares)
    return moments_from(found, gross.centroid)


def bending_stresses(moments: AreaMoments, axes: Array, points: Array) -> Array:
    """(2, points): σ for a unit Mx and My. Bending stays about the gross section's principal
    `axes`, as in the standard's formulas, so the product of inertia that losses add is left out."""
    squares = np.einsum("ai,ij,aj->a", axes, moments.inertia, axes)
    slopes = (axes.T / squares) @ axes @ (points - moments.centroid).T
    return np.array([slopes[1], -slopes[0]])


def is_within(points: Array, pieces: Array, margins: Array) -> Array:
    """Whether each point lies in one of the quadrilaterals, widened by a margin for each edge."""
    spans = pieces[:, _NEXT] - pieces
    inside = cross(spans, points[:, None, None] - pieces) / np.linalg.norm(spans, axis=-1)
    return np.asarray((inside > -margins).all(axis=2).any(axis=1))
