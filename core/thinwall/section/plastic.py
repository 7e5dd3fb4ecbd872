"""Plastic section moduli."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..basics import Array, left_of

_MOST_CUTS, _CLOSE_ENOUGH = 60, 1e-12


class _Cut(NamedTuple):
    """∫|d − level| dA, and its slope: the area below the level less that above."""

    level: float
    modulus: float
    slope: float


def plastic_modulus(edges: Array, lumps: Array, origin: Array, direction: Array) -> float:
    """∫|d − d₀| dA, with d measured along `direction` and d₀ the level that halves the area.

    `edges` and `lumps` are a `SectionModel.region`.
    """
    level = (edges - origin) @ direction
    width = -(edges - origin) @ left_of(direction)
    lump_level, lump_area = (lumps[:, :2] - origin) @ direction, lumps[:, 2]
    rise = level[:, 1] - level[:, 0]
    rise[rise == 0] = np.inf

    def below(cut: float) -> tuple[float, float]:
        """The area under the cut and its first moment about the cut, by Green's theorem."""
        clipped = np.minimum(level, cut)
        share = np.minimum(np.maximum((clipped - level[:, :1]) / rise[:, None], 0), 1)
        w0, w1 = (width[:, :1] + share * (width[:, 1:] - width[:, :1])).T
        d0, d1 = (cut - clipped).T
        under = lump_level < cut
        area = (d0 - d1) @ (w0 + w1) / 2 + lump_area[under].sum()
        moment = (d0 - d1) @ (w0 * (2 * d0 + d1) + w1 * (d0 + 2 * d1)) / 6
        return float(area), float(moment + lump_area[under] @ (cut - lump_level[under]))

    bottom, top = float(level.min()), float(level.max())
    top += 1e-9 * (top - bottom)
    area, about_top = below(top)

    def cut_at(cut: float) -> _Cut:
        under, moment = below(cut)
        return _Cut(cut, 2 * moment + area * (top - cut) - about_top, 2 * under - area)

    low, high = _Cut(bottom, area * (top - bottom) - about_top, -area), _Cut(top, about_top, area)
    for step in range(_MOST_CUTS):
        # The modulus is convex and least at d₀, so it cannot lie below where the tangents meet.
        gap, turn = high.level - low.level, high.slope - low.slope
        meeting = (low.modulus - high.modulus + high.slope * gap) / turn
        least = min(low.modulus, high.modulus)
        if least - (low.modulus + low.slope * meeting) <= _CLOSE_ENOUGH * least:
            break
        # The secant finds a level in a web, and the tangents one at a lump or a thin flange.
        found = cut_at(low.level + (meeting if step % 2 else -low.slope * gap / turn))
        low, high = (found, high) if found.slope < 0 else (low, found)
    return min(low.modulus, high.modulus)
