"""The flats with their bends made sharp, which shows the fold lines that name a mode.

Each chord of a rounded bend would count as two folds, and lend the section distortional
deformations that are only local ones in disguise.
"""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ..basics import Array, cross
from ..checkpoints import checkpoint
from ..section.strips import Strips
from .strip_mesh import LoadedStrips

_LARGEST_BEND, _LEAST_FOLD = math.radians(110), math.radians(12)
_OF_NEIGHBOUR, _OF_SIZE = 0.6, 0.15  # the widest flat that is only part of a bend


def sharpened(flats: LoadedStrips, size: float) -> LoadedStrips:
    strips, used, moves = _sharpened(flats.strips, size)
    stress = flats.stress.copy()
    for node, before, reach in moves:
        stress[node] += (stress[node] - stress[before]) * reach
    return LoadedStrips(strips, stress[used])


@lru_cache(maxsize=4)
def _sharpened(old: Strips, size: float) -> tuple[Strips, Array, list[tuple[int, int, float]]]:
    """Narrowest first, each chord of a bend gives way to the flats on either side of it.

    With the strips come the old nodes that remain, and how far each was moved on from another.
    """
    nodes, ends, moves = old.nodes.copy(), old.ends.copy(), []
    kept = np.ones(len(ends), dtype=bool)
    is_plain = (old.degree == 2) & (old.lumped_areas == 0)
    waiting = is_plain[ends].all(axis=1)
    while waiting.any():
        checkpoint()
        widths = np.hypot(*(nodes[ends[:, 1]] - nodes[ends[:, 0]]).T)
        chord = int(np.argmax(waiting & (widths <= widths[waiting].min() * (1 + 1e-6))))
        if widths[chord] > _OF_SIZE * size:
            break
        waiting[chord] = kept[chord] = False
        first, second = ends[chord]
        beside = [int(np.argmax(kept & (ends == node).any(axis=1))) for node in (first, second)]
        before, after = ends[beside].sum(axis=1) - ends[chord]
        reach = _reach(nodes[[before, first, second, after]])
        if reach is None or widths[chord] > _OF_NEIGHBOUR * widths[beside].max():
            kept[chord] = True
            continue
        nodes[first] += (nodes[first] - nodes[before]) * reach
        ends[ends == second] = first
        moves.append((first, before, reach))
        waiting[beside] = is_plain[ends[beside]].all(axis=1)
    used, numbers = np.unique(ends[kept], return_inverse=True)
    strips = Strips(
        nodes[used],
        numbers.reshape(-1, 2),
        old.thickness[kept],
        old.shear_thickness[kept],
        old.lumped_areas[used],
        old.plate[kept],
    )
    return strips, used, moves


def _reach(points: Array) -> float | None:
    """How many times its width the first of three flats must go on to meet the last, if all three
    make one bend."""
    plane = np.diff(points, axis=0)
    turns = np.arctan2(cross(plane[:-1], plane[1:]), (plane[:-1] * plane[1:]).sum(axis=1))
    if turns.prod() < 1e-9 or abs(turns.sum()) > _LARGEST_BEND:
        return None
    return float(cross(plane[1], plane[2]) / cross(plane[0], plane[2]))


def is_lipped(sharp: Strips) -> bool:
    """Whether it has a free edge, a bend and three fold lines: the least that can distort."""
    first, second = sharp.meeting_ends(np.flatnonzero(sharp.degree == 2))
    is_bent = (sharp.outward[first] * sharp.outward[second]).sum(axis=1) > -math.cos(_LEAST_FOLD)
    bends = np.count_nonzero(is_bent)
    folds = bends + np.count_nonzero(sharp.degree > 2)
    return bool(bends and folds >= 3 and (sharp.degree == 1).any())
