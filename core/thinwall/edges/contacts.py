"""Where polylines end on, cross or graze one another."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence

import numpy as np

from ..basics import Array, cross, ranks
from ..errors import refusal

_MAX_PAIRS = 30_000_000
# Chords of curves that merely touch cross each other at less than this sine.
_GRAZING = 0.15
# No common wall runs across this direction, so few boxes overlap along it by chance.
_SWEEP = np.array([0.8776, 0.4794])


@dataclass(frozen=True, eq=False)
class Contacts:
    """Points at which curves must have a node. `position` counts segments along the `curve`.

    `link` pairs the rows that are one point, across the distance `gap`.
    """

    curve: Array
    position: Array
    points: Array
    links: Array
    gaps: Array


def box_pairs(low: Array, high: Array) -> tuple[Array, Array]:
    """All pairs of boxes that overlap."""
    order = np.argsort(low @ _SWEEP, kind="stable")
    counts = np.searchsorted((low @ _SWEEP)[order], (high @ _SWEEP)[order], side="right")
    counts -= np.arange(1, len(order) + 1)
    if counts.sum() > _MAX_PAIRS:
        raise refusal("too-many", "the drawing has too many edges that lie across one another")
    first, rank = ranks(counts)
    a, b = order[first], order[first + rank + 1]
    overlap = ((low[a] <= high[b]) & (low[b] <= high[a])).all(axis=1)
    return a[overlap], b[overlap]


def find_contacts(curves: Sequence[Array], sags: Array, tolerance: float) -> Contacts:
    """The first rows are each curve's start and end. `sags` bound how far its chords stray."""
    counts = np.array([len(curve) - 1 for curve in curves])
    curve, rank = ranks(counts)
    starts = np.concatenate([points[:-1] for points in curves])
    stops = np.concatenate([points[1:] for points in curves])
    spans = stops - starts
    lengths = np.hypot(*spans.T)
    reach = (tolerance / 2 + sags[curve])[:, None]
    a, b = box_pairs(np.minimum(starts, stops) - reach, np.maximum(starts, stops) + reach)
    # A curve meets itself only after going round: nearer than that, it is just short of chords.
    run = np.cumsum(lengths)
    way = np.abs(run[a] - run[b]) - lengths[np.maximum(a, b)]
    apart = (curve[a] != curve[b]) | (way > 4 * (tolerance + sags[curve[a]]))
    a, b = a[apart], b[apart]

    turn = cross(spans[a], spans[b])
    curved = (counts[curve[a]] > 1) | (counts[curve[b]] > 1)
    steep = np.abs(turn) > np.where(curved, _GRAZING, 1e-9) * lengths[a] * lengths[b]
    offset, turn = starts[b] - starts[a], np.where(steep, turn, 1)
    on_a, on_b = cross(offset, spans[b]) / turn, cross(offset, spans[a]) / turn
    crossing = steep & (np.maximum(np.abs(on_a - 0.5), np.abs(on_b - 0.5)) <= 0.5 + 1e-9)

    mine, other = np.concatenate([a, a, b, b]), np.concatenate([b, b, a, a])
    at = np.repeat([0.0, 1.0, 0.0, 1.0], len(a))
    arms = starts[mine] + at[:, None] * spans[mine] - starts[other]
    on = ((arms * spans[other]).sum(axis=1) / lengths[other] ** 2).clip(0, 1)
    gap = np.hypot(*(arms - on[:, None] * spans[other]).T) - sags[curve[other]] * (on > 0) * (
        on < 1
    )
    is_tip = (rank[mine] + at) % counts[curve[mine]] == 0
    ending = is_tip & (gap <= tolerance)

    pair = np.minimum(curve[mine], curve[other]) * len(curves) + np.maximum(
        curve[mine], curve[other]
    )
    met = np.concatenate([pair[ending], pair[: len(a)][crossing]])
    grazing = np.flatnonzero((gap <= tolerance) & ~np.isin(pair, met))
    grazing = grazing[np.argsort(gap[grazing], kind="stable")]
    grazing = grazing[np.unique(pair[grazing], return_index=True)[1]]
    # Of the chords that an end comes near, only the nearest counts.
    ends = np.flatnonzero(ending)
    ends = ends[np.argsort(gap[ends], kind="stable")]
    tip_and_curve = (2 * mine[ends] + at[ends]) * len(curves) + curve[other[ends]]
    near = np.concatenate([ends[np.unique(tip_and_curve, return_index=True)[1]], grazing])

    tips = np.column_stack([np.cumsum(counts) - counts, np.cumsum(counts) - 1]).ravel()
    segment = np.concatenate([tips, other[near], a[crossing], mine[near], b[crossing]])
    share = np.concatenate(
        [np.arange(len(tips)) % 2, on[near], on_a[crossing], at[near], on_b[crossing]]
    ).clip(0, 1)
    links = len(tips) + np.arange(len(segment) - len(tips)).reshape(2, -1).T
    return Contacts(
        curve[segment],
        rank[segment] + share,
        starts[segment] + share[:, None] * spans[segment],
        links,
        np.append(gap[near].clip(0), np.zeros(crossing.sum())),
    )
