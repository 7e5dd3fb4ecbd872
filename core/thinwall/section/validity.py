"""Where a plate section lies outside thin-wall theory, or is probably not what was meant."""

from __future__ import annotations

import numpy as np

from ..basics import cross
from ..notices import Notice, warning
from .plate_model import NEARLY_FLAT, PlateModel
from .walls import Walls

_STOCKY = 5  # size over thickness
_MAX_PAIRS = 2_000_000


def plate_warnings(model: PlateModel) -> tuple[Notice, ...]:
    found = (_thick_walls(model), _nearly_flat(model), _touching_plates(model.walls))
    return tuple(message for message in found if message)


def _thick_walls(model: PlateModel) -> Notice | None:
    walls = model.walls
    thickness = walls.thickness.max(axis=1)
    thickest = int(thickness.argmax())
    extent = 2 * np.linalg.norm(walls.nodes[walls.ends] - model.moments.centroid, axis=-1).max()
    if thickness[thickest] * _STOCKY <= extent:
        return None
    return warning(
        "thick-walls",
        "{wall:wall} is {thickness:length} thick in a section {size:length.4} across: it is not "
        "thin-walled. Analyse its outline instead.",
        wall=walls.plate[thickest],
        thickness=thickness[thickest],
        size=extent,
    )


def _nearly_flat(model: PlateModel) -> Notice | None:
    if model.midline.flat_normal.any() or model.own_thickness_share <= NEARLY_FLAT:
        return None
    return warning(
        "nearly-flat",
        "The section is nearly flat: the walls' own thickness gives {share:percent} of the minor "
        "second moment, which midline theory leaves out of the shear centre and the shear flows. "
        "Analyse the outline instead.",
        share=model.own_thickness_share,
    )


def _touching_plates(walls: Walls) -> Notice | None:
    """Plates that cross, or end on one another, where they have no node in common."""
    a, b = _close_pairs(walls)
    apart = (walls.ends[a, :, None] != walls.ends[b, None, :]).all(axis=(1, 2))
    a, b = a[apart], b[apart]
    turn = cross(walls.spans[a], walls.spans[b])
    turn[np.abs(turn) < 1e-9 * walls.lengths[a] * walls.lengths[b]] = np.nan
    gap = walls.starts[b] - walls.starts[a]
    on_a, on_b = cross(gap, walls.spans[b]) / turn, cross(gap, walls.spans[a]) / turn
    from_middle = np.abs(np.stack([on_a, on_b]) - 0.5)
    # End against end is a slit, which people draw on purpose.
    touch = (from_middle.max(axis=0) < 0.5 + 1e-9) & (from_middle.min(axis=0) < 0.5 - 1e-9)
    for pair in np.flatnonzero(touch)[:1]:
        place = walls.starts[a[pair]] + on_a[pair] * walls.spans[a[pair]]
        first, second = sorted(walls.plate[[a[pair], b[pair]]])
        return warning(
            "plates-not-joined",
            "{first:wall} and {second:wall} meet at {at:point} without a node: they are not joined "
            "there. Give them a common node if they are one piece.",
            first=first,
            second=second,
            at=place,
        )
    return None


def _close_pairs(walls: Walls) -> tuple[np.ndarray, np.ndarray]:
    count = len(walls.ends)
    if count <= 100:
        return np.triu_indices(count, 1)

    from scipy.spatial import cKDTree  # Slow to load, and small sections do without.

    # Two segments can touch only if the longer one reaches the other's middle twice over.
    middles = walls.middles
    tree = cKDTree(middles)
    if tree.query_ball_point(middles, walls.lengths, return_length=True).sum() > _MAX_PAIRS:
        return np.triu_indices(0)
    near = tree.query_ball_point(middles, walls.lengths)
    return np.repeat(np.arange(count), [len(row) for row in near]), np.concatenate(near)
