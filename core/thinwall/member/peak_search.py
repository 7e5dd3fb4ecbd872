"""The search for the station at which a quantity is largest."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..basics import Array, Point, largest_first, largest_in_rows, ranks
from ..field import Peak
from .pierced.net_result import NetResult

_STEPS_ALONG_MEMBER = 32
_STEPS_OVER_HUMP = 12


def telling_stations(edges: Array, jumps: Array, length: float) -> tuple[Array, Array]:
    """Stations that show every feature, and whether each is taken just before its z."""
    widths = np.diff(edges)
    least = 4 if len(edges) < 100 else 2
    steps = np.ceil(widths / length * _STEPS_ALONG_MEMBER).clip(least).astype(int)
    element, rank = ranks(steps + 1)
    last = rank == steps[element]
    z = edges[element] + widths[element] * rank / steps[element]
    z[last] = edges[1:]
    kept = ~last | np.isin(z, jumps)
    return z[kept], last[kept]


def peak_station(
    values_at: Callable[[Array, Array], Array], z: Array, before: Array
) -> tuple[float, bool]:
    """Where the size peaks, and whether just before there. The stations `z` show every hump."""
    sizes = np.abs(values_at(z, before))
    if not sizes.any():
        return float(z[0]), bool(before[0])
    # Sampling can rank two humps of nearly one height wrongly, so follow the best few.
    is_hump, lifted = sizes >= 0.9 * sizes.max(), sizes * (1 + 1e-9)
    is_hump[1:] &= lifted[1:] >= sizes[:-1]
    is_hump[:-1] &= lifted[:-1] >= sizes[1:]
    humps = is_hump.nonzero()[0]
    best = (humps[largest_first(sizes[humps])[:4]] if len(humps) > 1 else humps).tolist()
    size, station, side = float(sizes[best[0]]), z[best[0]], before[best[0]]
    spans, count = [_around(z, index) for index in best], _STEPS_OVER_HUMP + 1
    for _ in range(4):
        rows = [_steps(*span) for span in spans]
        tried = np.array(rows).ravel()
        sides = np.array(([False] * _STEPS_OVER_HUMP + [True]) * len(rows))
        sizes = np.abs(values_at(tried, sides))
        if sizes.max() > size * (1 + 1e-10):
            top = largest_in_rows(sizes)
            size, station, side = float(sizes[top]), tried[top], sides[top]
        spans = [
            _around(row, own.index(max(own)))
            for row, own in zip(rows, sizes.reshape(-1, count).tolist())
            if _most_between(own) > size * (1 + 1e-10)
        ]
        if not spans:
            break
    return float(station), bool(side)


def _around(z: Array | list[float], index: int) -> tuple[float, float]:
    return float(z[max(index - 1, 0)]), float(z[min(index + 1, len(z) - 1)])


def _steps(low: float, high: float) -> list[float]:
    step = (high - low) / _STEPS_OVER_HUMP
    return [*(low + rank * step for rank in range(_STEPS_OVER_HUMP)), high]


def _most_between(sizes: list[float]) -> float:
    """A hump may rise between two samples, unless it falls away steadily from an end, as a kink
    under a load does. For so few numbers, lists are quicker than arrays."""
    steps = [b - a for a, b in zip(sizes, sizes[1:])]
    rise = max(abs(b - a) for a, b in zip(steps, steps[1:]))
    return max(sizes) + (0 if max(min(steps), -max(steps)) > rise else rise)


def pierced_peak(
    name: str,
    gross: Peak,
    net: NetResult,
    stations: tuple[Array, Array],
    values_at: Callable[[Array, Array], Array],
    section_peak: Callable[[float, bool], tuple[float, Point]],
) -> Peak:
    """The larger of the net sections' peak and that between the openings. The two functions are
    the gross section's."""
    worst = net.peak(name)
    if worst is None:
        return gross
    is_pierced = net.covers(np.full(2, gross.z), np.array([True, False])).any()
    if is_pierced and abs(gross.value) > abs(worst.value):
        # Material that is not there has no stress.
        z, before = net.plot_stations(*stations, gross.z, most=0)
        z, before = (own[~net.covers(z, before)] for own in (z, before))
        if not len(z):
            return worst
        top = largest_in_rows(values_at(z, before))
        value, point = section_peak(float(z[top]), bool(before[top]))
        gross = Peak(value, float(z[top]), point)
    elif is_pierced and worst.value:
        return worst
    return worst if abs(worst.value) > abs(gross.value) * (1 + 1e-9) else gross
