"""Straight and circular midlines fitted to a stretch of wall."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...basics import Array, left_of
from .segments import angle_between, dot, nearest_on, norm
from .stations import TIE, Stretch

# Shares of the wall's thickness.
OFF_MIDLINE = 0.08
_OFF_THICKNESS = 0.06
_EVEN = 0.01
_LONGEST_BEND = 4.5


@dataclass(frozen=True, eq=False)
class Midline:
    """From `ends[0]` to `ends[1]`: straight, or by the angle `sweep` about `centre`.

    A flat `between_bends` is a wall however short it is.
    """

    ends: Array
    thickness: Array
    centre: Array | None = None
    sweep: float = 0.0
    between_bends: bool = False

    @property
    def length(self) -> float:
        if self.centre is None:
            return float(norm(self.ends[1] - self.ends[0]))
        return abs(self.sweep) * float(norm(self.ends[0] - self.centre))

    def outwards(self, end: int) -> Array:
        """The direction in which the wall leaves one of its ends."""
        if self.centre is None:
            along = self.ends[1] - self.ends[0]
        else:
            along = np.sign(self.sweep) * left_of(self.ends[end] - self.centre)
        return (2 * end - 1) * along / norm(along)


def fit_midlines(stretch: Stretch) -> list[Midline]:
    """In order along the stretch. The gaps between them are left for the joints to close."""
    stations = [stretch.centres, stretch.thickness, stretch.faces, stretch.flats]
    if stretch.blocks is None:
        first = _start_of_ring(stretch)
        stations = [np.roll(values, -first, axis=0) for values in stations]
    elif stretch.is_short_neck:
        ligament = _ligament(stretch.centres, stretch.thickness)
        if ligament is not None:
            return [ligament]
    runs = _Runs(*stations)
    found, waiting = [], [(0, len(runs.lengths))]
    while waiting:
        low, high = waiting.pop()
        fitted = runs.fit(low, high)
        if isinstance(fitted, list):
            cuts = sorted({low, *fitted, high}, reverse=True)
            waiting += zip(cuts[1:], cuts)
        elif fitted.length > 1e-3 * fitted.thickness.min():
            found.append(fitted)
    if not found:
        return []
    merits = [-m.thickness.max() if stretch.is_ligament else m.length for m in found]
    main = found[_first_largest(np.array(merits))]
    for end in (0, 1) if stretch.blocks else ():
        while found[-end] is not main and _is_runout(found[-end], end, stretch.is_in_cell):
            found.pop(-end)
    return [m for m in found if m is main or m.between_bends or m.length > 0.5 * m.thickness.min()]


def _start_of_ring(stretch: Stretch) -> int:
    """The first station of the longest run, so that the seam cuts neither a flat nor a bend."""
    starts = np.flatnonzero(stretch.faces != np.roll(stretch.faces, 1))
    lengths = norm(stretch.centres[np.roll(starts, -1) - 1] - stretch.centres[starts])
    is_short_flat = np.isfinite(stretch.flats[starts, 0, 0])
    return int(starts[_first_largest(lengths + is_short_flat)])


def _first_largest(lengths: Array) -> int:
    return int((lengths >= lengths.max() - 10 * TIE).argmax())


def _ligament(centres: Array, thickness: Array) -> Midline | None:
    """One even plate that is as stiff in shear as a short neck beside a hole, if that is flat."""
    steps, span = norm(np.diff(centres, axis=0)), centres[-1] - centres[0]
    if norm(span) < 0.9 * steps.sum():
        return None
    compliance = 2 * steps / (thickness[1:] + thickness[:-1])
    middle = compliance @ (centres[1:] + centres[:-1]) / (2 * compliance.sum())
    ends = middle + np.outer(dot(centres[[0, -1]] - middle, span) / dot(span, span), span)
    return Midline(ends, np.full(2, steps.sum() / compliance.sum()))


def _is_runout(midline: Midline, end: int, is_in_cell: bool) -> bool:
    """Whether the last piece of a wall is no more than the start of a fillet, or a tip."""
    outer, inner = midline.thickness[end], midline.thickness[1 - end]
    # A cell's wall has no tip: it thins where a corner is rounded more outside than inside.
    thinning = 1.3 if is_in_cell and outer < 0.98 * inner else 0.7
    return bool(midline.length < (2.5 if outer > 1.02 * inner else thinning) * inner)


class _Runs:
    """Stations between the same two faces lie on a line, so only each run's two ends count."""

    def __init__(self, centres: Array, thickness: Array, faces: Array, flats: Array) -> None:
        starts = np.flatnonzero(np.append(True, np.diff(faces) != 0))
        ends = np.column_stack([starts, np.append(starts[1:], len(faces)) - 1])
        self.centres, self.thickness = centres[ends], thickness[ends]
        self.is_short_flat = np.isfinite(flats[starts, 0, 0])
        for run in np.flatnonzero(self.is_short_flat):
            flat = flats[starts[run]]
            before, after = centres[(ends[run] + (-1, 1)).clip(0, len(centres) - 1)]
            self.centres[run] = flat if dot(flat[1] - flat[0], after - before) > 0 else flat[::-1]
        self.lengths = norm(self.centres[:, 1] - self.centres[:, 0])

    def fit(self, low: int, high: int) -> Midline | list[int]:
        """One midline for the runs from `low` up to `high`, or the runs to cut before."""
        points, thickness = self.centres[low:high].reshape(-1, 2), self.thickness[low:high].ravel()
        lengths = self.lengths[low:high]
        main = _first_largest(lengths)
        if len(lengths) == 1:
            return Midline(points, _evened(thickness), between_bends=self.is_short_flat[low])
        for run in low + np.flatnonzero(self.is_short_flat[low:high])[:1]:
            return [run, run + 1]
        # A run that is far longer than its neighbours lies between flat faces, and is exact.
        others = np.delete(lengths, main)[max(main - 3, 0) : main + 3]
        wall = thickness[2 * main]
        is_flat = lengths[main] > 0.7 * wall and lengths[main] > 2.7 * np.sort(others)[-2:].min()
        pair = [2 * main, 2 * main + 1] if is_flat else [0, -1]
        line, misfit = _line(points, thickness, pair)
        if line is not None:
            return line
        if is_flat:
            return [low + main, low + main + 1]
        arc = _arc(points, thickness) if len(lengths) > 2 else None
        return arc or [low + int(np.clip((_first_largest(misfit) + 1) // 2, 1, len(lengths) - 1))]


def _evened(thickness: Array) -> Array:
    even = abs(thickness[1] - thickness[0]) < _EVEN * thickness[0]
    return np.full(2, thickness.mean()) if even else thickness


def _line(points: Array, thickness: Array, pair: list[int]) -> tuple[Midline | None, Array]:
    """The line through a pair of stations if all fit it, and by how much each one misses."""
    (start, end), (first, last) = points[pair], thickness[pair]
    span = end - start
    if norm(span) < 1e-6 * first:
        return None, norm(points - start)
    share = dot(points - start, span) / dot(span, span)
    fitted, ends = first + share * (last - first), start + share[[0, -1], None] * span
    misfit = np.maximum(
        norm(points - nearest_on(ends[0], ends[1], points)) / OFF_MIDLINE,
        np.abs(fitted - thickness) / _OFF_THICKNESS,
    )
    fits = (misfit <= thickness).all()
    return Midline(ends, _evened(fitted[[0, -1]])) if fits else None, misfit


def _is_uneven_bend(thickness: Array, length: float) -> bool:
    """Whether a corner's radii are not concentric. It is then one plate, as stiff in shear."""
    first, last = thickness[[0, -1]]
    return bool(abs(last - first) < _OFF_THICKNESS * first and length < _LONGEST_BEND * first)


def _arc(points: Array, thickness: Array) -> Midline | None:
    arms = points - points.mean(axis=0)
    terms = np.column_stack([2 * arms, np.ones(len(arms))])
    offset = np.linalg.lstsq(terms, dot(arms, arms), rcond=None)[0][:2]
    arms = arms - offset
    radii = norm(arms)
    radius = float(radii.mean())
    angles = np.append(0, np.cumsum(angle_between(arms[:-1], arms[1:])))
    if radii.min() < 0.3 * thickness.min() or abs(angles[-1]) < 0.02:
        return None
    share = angles / angles[-1]
    terms = np.column_stack([1 - share, share])
    ends = np.linalg.lstsq(terms, thickness, rcond=None)[0]
    reach = OFF_MIDLINE * thickness.min()
    if (np.abs(terms @ ends - thickness) > _OFF_THICKNESS * thickness).any():
        if not _is_uneven_bend(thickness, abs(angles[-1]) * radius):
            return None
        ends = np.full(2, 1 / (np.diff(share) @ (2 / (thickness[1:] + thickness[:-1]))))
        reach += np.ptp(thickness) / 4
    # Between the stations too, the arc has to stay within the wall.
    between = norm(arms[1:] + arms[:-1]) / 2
    if (np.abs(np.append(radii, between) - radius) > reach).any():
        return None
    centre = points.mean(axis=0) + offset
    on_circle = centre + arms[[0, -1]] * radius / radii[[0, -1], None]
    return Midline(on_circle, _evened(ends), centre, float(angles[-1]))
