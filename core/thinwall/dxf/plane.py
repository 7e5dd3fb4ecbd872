"""The plane in which a drawing lies, and the side from which it is seen."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ..basics import Array
from ..errors import refusal
from ..notices import Notice, note, warning
from ..phrases import joined, measured
from .drawing import Stroke
from .entities import axes_of
from .polygons import length, size

_FLAT = 1e-4  # of the size
# The top, the front and the right view.
_VIEWS = np.array([(0.0, 0.0, 1.0), (0.0, -1.0, 0.0), (1.0, 0.0, 0.0)])


def view_of(strokes: Sequence[Stroke]) -> Array:
    """The rows are the section's x and y, and the direction towards the viewer."""
    points = np.concatenate([stroke.points for stroke in strokes])
    arms = points - points.mean(axis=0)
    best = np.linalg.eigh(arms.T @ arms)[1][:, 0]
    best *= next(np.sign(share) for share in _VIEWS @ best if abs(share) > 1e-6)
    for normal in (*_VIEWS, best):
        if np.ptp(arms @ normal) <= _FLAT * size(points):
            return axes_of(normal).T
    # Not in one plane: the view in which most of it shows its true length.
    lengths = [
        sum(length(s.points) for s in strokes if np.ptp(s.points @ view) <= _FLAT * size(s.points))
        * (1 + (len(_VIEWS) - rank) * 1e-6)
        for rank, view in enumerate(_VIEWS)
    ]
    return axes_of(_VIEWS[np.argmax(lengths)]).T


def view_notes(view: Array) -> list[Notice]:
    if np.array_equal(view, np.eye(3)):
        return []
    x, y = (joined(measured(round(value, 4) + 0.0, "ratio") for value in axis) for axis in view[:2])
    return [
        note(
            "drawing-plane",
            "It is not drawn in the x-y plane: the section's x is the file's ({x}), its y ({y}).",
            x=x,
            y=y,
        )
    ]


def level_warnings(strokes: Sequence[Stroke], view: Array) -> list[Notice]:
    """Refuses strokes that the view foreshortens, and warns of those that lie at several levels."""
    points = np.concatenate([stroke.points for stroke in strokes])
    reach = _FLAT * size(points @ view[:2].T)
    for stroke in strokes:
        rise = np.ptp(stroke.points @ view[2])
        if rise > 10 * reach:
            raise refusal(
                "not-planar",
                "the edges are not planar: {entity} on the layer {layer} leaves the plane by "
                "{rise:ratio.3} of the file's units",
                entity=stroke.name,
                layer=stroke.layer,
                rise=rise,
            )
    depth = np.ptp(points @ view[2])
    if depth <= 10 * reach:
        return []
    return [
        warning(
            "edges-flattened",
            "The edges lie at levels up to {depth:ratio.4} of the file's units apart, and were "
            "flattened. Check that they belong to one section.",
            depth=depth,
        )
    ]
