"""Plastic section moduli."""

from __future__ import annotations

import numpy as np

from ..basics import Array, left_of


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
        share = ((clipped - level[:, :1]) / rise[:, None]).clip(0, 1)
        w0, w1 = (width[:, :1] + share * (width[:, 1:] - width[:, :1])).T
        d0, d1 = (cut - clipped).T
        under = lump_level < cut
        area = (d0 - d1) @ (w0 + w1) / 2 + lump_area[under].sum()
        moment = (d0 - d1) @ (w0 * (2 * d0 + d1) + w1 * (d0 + 2 * d1)) / 6
        return float(area), float(moment + lump_area[under] @ (cut - lump_level[under]))

    low, top = float(level.min()), float(level.max())
    top += 1e-9 * (top - low)
    area, moment_about_top = below(top)
    high = top
    for _ in range(20):  # The modulus is least at the true level, so it settles long before that.
        cut = (low + high) / 2
        if below(cut)[0] < area / 2:
            low = cut
        else:
            high = cut
    return 2 * below(high)[1] + area * (top - high) - moment_about_top
