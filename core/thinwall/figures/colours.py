"""The colour scales of every map and legend."""

from __future__ import annotations

import numpy as np

from ..basics import Array

TENSION, COMPRESSION = (0.78, 0.16, 0.16), (0.15, 0.35, 0.75)
_DIVERGING = (COMPRESSION, (0.52, 0.71, 0.92), (0.95, 0.95, 0.93), (0.96, 0.62, 0.45), TENSION)
_RISING = (
    (0.16, 0.22, 0.66),
    (0.13, 0.53, 0.88),
    (0.16, 0.78, 0.72),
    (0.55, 0.86, 0.30),
    (0.98, 0.85, 0.20),
    (0.96, 0.52, 0.13),
    (0.76, 0.10, 0.10),
)


def colour_scale(signed: bool, count: int) -> Array:
    """`count` RGB colours from the low to the high end; signed scales are white at zero."""
    stops = np.array(_DIVERGING if signed else _RISING)
    at, known = np.linspace(0, 1, count), np.linspace(0, 1, len(stops))
    return np.column_stack([np.interp(at, known, channel) for channel in stops.T])
