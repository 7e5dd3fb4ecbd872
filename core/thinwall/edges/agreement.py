"""Holds what was read against another measure of the same shape."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ..basics import Array
from ..phrases import Phrase, phrase
from ..section.model import AreaMoments
from ..section.outline.polygon import area_moments
from ..section.outline.segments import ring_edges, signed_area

_AGREE = 1e-3


def moments_of_edges(edges: Array) -> AreaMoments:
    """For chords (n, 2, 2) that all have the material on the same side."""
    moments = area_moments(edges)
    return moments if moments.area > 0 else area_moments(edges[:, ::-1])


def moments_of_rings(rings: Sequence[Array]) -> AreaMoments:
    """For an outer ring and its holes, whichever way each runs."""
    turned = [r if (signed_area(r) > 0) == (i == 0) else r[::-1] for i, r in enumerate(rings)]
    return area_moments(np.concatenate([ring_edges(ring) for ring in turned]))


def combined(parts: Sequence[AreaMoments]) -> AreaMoments:
    areas, centroids = np.array([p.area for p in parts]), np.array([p.centroid for p in parts])
    centroid = areas @ centroids / (areas.sum() or 1)
    arms = centroids - centroid
    inertia = sum(part.inertia for part in parts) + (arms.T * areas) @ arms
    return AreaMoments(float(areas.sum()), centroid, inertia)


def disagreement(read: AreaMoments, other: AreaMoments) -> Phrase | None:
    """The first measure in which the two differ, as a clause; None if they agree."""
    if not abs(read.area - other.area) <= _AGREE * read.area:
        return phrase(
            "its area is {read:area} against {other:area}", read=read.area, other=other.area
        )
    moments, axes = np.linalg.eigh(read.inertia)
    shift = (other.centroid - read.centroid) @ axes
    if not (np.abs(shift) <= _AGREE * np.sqrt(moments / read.area)).all():
        return phrase(
            "its centroid is {read:point} against {other:point}",
            read=read.centroid,
            other=other.centroid,
        )
    turned, own = axes.T @ other.inertia @ axes, np.diag(moments)
    misfit = np.abs(turned - own) / np.sqrt(np.outer(moments, moments))
    if not misfit.max() <= _AGREE:
        worst = misfit.argmax()
        return phrase(
            "a second moment is {read:inertia} against {other:inertia}",
            read=own.flat[worst],
            other=turned.flat[worst],
        )
    return None
