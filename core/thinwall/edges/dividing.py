"""Curves as chords that stay close to them, measured against the walls that they bound."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, Iterator, NamedTuple, Sequence

import numpy as np

from ..basics import Array, cross, left_of
from ..errors import at_most
from ..section.outline.segments import angle_between, close_pairs, dot, norm
from ..section.walls import ARC_STEP
from .network import EDGE_POINTS, MAX_POINTS, extent

# Below the angle from which a kink is taken for a corner.
_LARGEST_TURN = math.radians(7.5)
_KINK = 1e-4  # radians
_STRAIGHT = 1e-8  # of the size
_ROUNDS = 14
_QUARTERS = np.array([0.25, 0.5, 0.75])


class Curve(NamedTuple):
    """`at` gives the points (n, 2) of an array of parameters. `breaks` are the first parameter,
    the knots at which the curve need not be smooth, and the last parameter. A circular arc whose
    parameter is its angle is divided sooner if it gives its `radius`."""

    at: Callable[[Array], Array]
    breaks: Array
    is_straight: bool = False
    radius: float = 0.0


class _Rule(NamedTuple):
    """How far a chord may lie from its curve."""

    of_size: float
    of_depth: float  # the section's least extent
    of_width: float  # of the wall, gap or cell that the curve bounds
    narrowest: float  # width that counts, as a share of the size


# An outline's chords keep its area, so their error is of second order and they can be longer.
_OUTLINE = _Rule((2 * ARC_STEP) ** 2 / 16, 1 / 3000, 1 / 100, 5e-5)
_CENTRE_LINES = _Rule(ARC_STEP**2 / 16, 1 / 3000, 1 / 3000, 5e-3)


def divide(curves: Sequence[Curve], outline: bool) -> list[Array]:
    """A polyline for each of one section's curves, with the same ends.

    The points of centre lines lie on them. Those of an outline lie just outside its bends, so
    that the chords enclose the same area as the curve.
    """
    lines = [curve.at(curve.breaks[[0, -1]]) for curve in curves]
    bent = [index for index, curve in enumerate(curves) if not curve.is_straight]
    if not bent:
        return lines
    rough = np.concatenate([*lines, *(curves[i].at(samples(curves[i])) for i in bent)])
    size, rule = extent([rough]) or 1.0, _OUTLINE if outline else _CENTRE_LINES
    across = np.ptp((rough - rough[0]) @ np.linalg.eigh(np.cov(rough.T))[1][:, 0])
    narrowest = rule.narrowest * size
    allowed = min(rule.of_size * size, rule.of_depth * max(across, narrowest))
    runs = {index: list(_runs(curves[index], allowed, size)) for index in bent}
    every = [run for own in runs.values() for run in own]
    flat = [line for line, curve in zip(lines, curves) if curve.is_straight]
    for run, widths in zip(every, _widths(every, flat, 1 / rule.of_width, size)):
        run.tighten(np.minimum(allowed, rule.of_width * widths.clip(narrowest)))
    for index, own in runs.items():
        parts = [run.keeping_area() if outline else run.points for run in own]
        lines[index] = np.concatenate([parts[0][:1], *(part[1:] for part in parts)])
    return lines


def samples(curve: Curve) -> Array:
    """Enough parameters to follow the curve's course: evenly spaced between its breaks."""
    breaks = curve.breaks
    count = 1 if curve.is_straight else max(4, 16 // (len(breaks) - 1))
    inner = breaks[:-1, None] + (breaks[1:] - breaks[:-1])[:, None] * np.arange(count) / count
    return np.append(inner, breaks[-1])


@dataclass(eq=False)
class _Run:
    """A stretch of a curve without kinks. Heights are those of the curve, left of each chord."""

    at: Callable[[Array], Array]
    is_ring: bool
    is_straight: bool

    def share_out(self, parameters: Array, demands: Array) -> None:
        """Divides anew, given how many chords each step between the parameters calls for."""
        reached = np.append(0, np.cumsum(demands + 1e-12))
        count = max(math.ceil(reached[-1] - 0.01), 1 if self.is_straight else 2)
        count += -count % 4 if self.is_ring else 0  # Keeps a circle's symmetry.
        at_most(count, MAX_POINTS, EDGE_POINTS)
        self._measure(np.interp(np.linspace(0, reached[-1], count + 1), reached, parameters))

    def _measure(self, parameters: Array) -> None:
        self.parameters = parameters
        inner = parameters[:-1, None] + np.diff(parameters)[:, None] * _QUARTERS
        found = self.at(np.append(parameters, inner))
        self.points = found[: len(parameters)]
        arms = found[len(parameters) :].reshape(-1, 3, 2) - self.points[:-1, None]
        spans = np.diff(self.points, axis=0)
        self.lengths = norm(spans).clip(1e-300)
        along = (spans / self.lengths[:, None])[:, None]
        shares = (dot(arms, along) / self.lengths[:, None]).clip(0.02, 0.98)
        # Each sample gives the height of a parabola over the chord; on an arc all three agree.
        self.heights = cross(along, arms) / (4 * shares * (1 - shares))
        self.middles = self.points[:-1] + arms[:, 1]

    def tighten(self, allowed: Array) -> None:
        """`allowed` is the distance from the curve for each of the present chords."""
        if self.is_straight:
            return
        given, demands = self.parameters, np.sqrt(np.abs(self.heights[:, 1]) / allowed)
        if demands.max() > 1.1:
            self.share_out(given, demands.clip(1))
        for _ in range(_ROUNDS):
            middles = (self.parameters[1:] + self.parameters[:-1]) / 2
            limit = allowed[(np.searchsorted(given, middles) - 1).clip(0, len(allowed) - 1)]
            first, middle, last = self.heights.T
            is_off = np.abs(self.heights).max(axis=1) > 1.5 * limit
            is_off |= np.abs(first + last - 2 * middle) > 0.2 * limit
            if not is_off.any():
                return
            at_most(len(middles), MAX_POINTS, EDGE_POINTS)
            self._measure(np.sort(np.append(self.parameters, middles[is_off])))

    def keeping_area(self) -> Array:
        """The points, each moved sideways by enough to make up for what its chords cut off."""
        if self.is_straight:
            return self.points
        # Boole's rule over the chord.
        lost = self.lengths * (self.heights @ [4 / 15, 2 / 15, 4 / 15])
        points = self.points.copy()
        if self.is_ring:
            shares, moved = (lost + np.roll(lost, 1)) / 2, points[:-1]
            spans = np.roll(moved, -1, axis=0) - np.roll(moved, 1, axis=0)
        else:
            # The ends stay, so their share is spread over the three points next to them.
            shares, moved, spans = (
                (lost[1:] + lost[:-1]) / 2,
                points[1:-1],
                points[2:] - points[:-2],
            )
            for near, own in ((shares[:3], lost[0]), (shares[-3:], lost[-1])):
                near += own / 2 / len(near)
        moved += left_of(spans) * (2 * shares / dot(spans, spans).clip(1e-300))[:, None]
        if self.is_ring:
            points[-1] = points[0]
        return points


def _runs(curve: Curve, allowed: float, size: float) -> Iterator[_Run]:
    """The curve between its kinks, divided with no regard to its neighbours."""
    if curve.radius:
        turn = np.diff(curve.breaks)
        run = _Run(curve.at, bool(turn[0] > math.tau - 1e-9), False)
        run.share_out(curve.breaks, _demands(turn * curve.radius, turn, allowed))
        yield run
        return
    fine, lengths, turns, demands = _resolved(curve, allowed)
    knots = np.searchsorted(fine, curve.breaks[1:-1])
    is_stop = np.zeros(0, dtype=bool)
    if len(knots):
        # Where a straight part runs into a bend, no chord may span both.
        bends = np.sort([(turns / lengths)[knots - 1], (turns / lengths)[knots]], axis=0)
        is_stop = (bends[1] > 20 * bends[0]) & (bends[1] * size > 1e-3)
        is_stop |= _kinks(curve, fine, knots, knots) > _KINK
    stops = [0, *knots[is_stop].tolist(), len(fine) - 1]
    is_closed = norm(np.diff(curve.at(fine[[0, -1]]), axis=0))[0] < 1e-9 * size
    is_ring = is_closed and len(stops) == 2
    is_ring = is_ring and _kinks(curve, fine, np.array([len(fine) - 1]), np.array([0]))[0] < _KINK
    for low, high in zip(stops, stops[1:]):
        rise = lengths[low:high].sum() * turns[low:high].sum() / 8
        run = _Run(curve.at, bool(is_ring), bool(rise < _STRAIGHT * size))
        run.share_out(fine[low : high + 1], demands[low:high])
        yield run


def _resolved(curve: Curve, allowed: float) -> tuple[Array, Array, Array, Array]:
    """Parameters between which the curve bends evenly, and each step's length, turn and the
    number of chords that it calls for."""
    fine = samples(curve)
    for remaining in reversed(range(_ROUNDS)):
        middles = (fine[1:] + fine[:-1]) / 2
        points = curve.at(np.append(fine, middles))
        ends, halfway = points[: len(fine)], points[len(fine) :]
        first, second = halfway - ends[:-1], ends[1:] - halfway
        lengths = (norm(first) + norm(second)).clip(1e-300)
        # In a speck of a step, the turn is only rounding.
        turns = 2 * np.abs(angle_between(first, second)) * (lengths > 1e-3 * allowed)
        demands = _demands(lengths, turns, allowed)
        if demands.max() <= 1 or not remaining:
            break
        fine = np.sort(np.append(fine, middles[demands > 1]))
    return fine, lengths, turns, demands


def _demands(lengths: Array, turns: Array, allowed: float) -> Array:
    return np.maximum(turns / _LARGEST_TURN, np.sqrt(lengths * turns / (8 * allowed)))


def _kinks(curve: Curve, fine: Array, arriving: Array, leaving: Array) -> Array:
    """The angles between the curve's directions up to some of `fine` and on from others."""
    before = fine[arriving] - 1e-4 * (fine[arriving] - fine[arriving - 1])
    after = fine[leaving] + 1e-4 * (fine[leaving + 1] - fine[leaving])
    parameters = np.concatenate([before, fine[arriving], fine[leaving], after])
    a, b, c, d = curve.at(parameters).reshape(4, -1, 2)
    return np.abs(angle_between(b - a, d - c))


def _widths(runs: list[_Run], flat: list[Array], reach: float, size: float) -> list[Array]:
    """For each chord of each run, how far the next curve lies to either side: infinitely far
    where that is more than `reach` times the chord's own height."""
    edges = np.concatenate(
        [np.stack([line[:-1], line[1:]], axis=1) for line in (*(r.points for r in runs), *flat)]
    )
    middles = np.concatenate([run.middles for run in runs])
    heights = np.concatenate([*(run.heights[:, 1] for run in runs), np.zeros(len(flat))])
    spans = edges[:, 1] - edges[:, 0]
    normals = left_of(spans) / norm(spans).clip(1e-300)[:, None]
    arms = (normals * reach * np.abs(heights)[:, None])[: len(middles)]
    widths = np.full(len(middles), np.inf)
    for own, other in close_pairs(np.stack([middles - arms, middles + arms], axis=1), edges, 0):
        offsets, facing = middles[own] - edges[other, 0], cross(spans[other], arms[own])
        is_met = (own != other) & (np.abs(cross(spans[other], offsets)) < np.abs(facing))
        share = cross(offsets, arms[own]) / np.where(is_met, facing, 1)
        gaps = np.abs(dot(offsets, normals[other]) - 4 * share * (1 - share) * heights[other])
        # A curve that is drawn twice bounds no wall with its twin.
        is_met &= (np.abs(share - 0.5) <= 0.501) & (gaps > 1e-6 * size + np.abs(heights[other]) / 8)
        np.minimum.at(widths, own[is_met], gaps[is_met])
    return np.split(widths, np.cumsum([len(run.middles) for run in runs])[:-1])
