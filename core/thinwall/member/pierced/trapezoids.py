"""A section less some polygons, as trapezoids between lines of constant x."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Sequence

import numpy as np

from ...basics import Array, connected_parts, cross, gauss, left_of, ranks
from ...section.outline.segments import signed_area

_LEAST_SLABS = 32
# Chords of one curve differ between a section and a cut. A skin of up to this share of a removed
# polygon's thickness is what that leaves, and holds nothing together.
SLIVER = 0.04


def edges_of(polygons: Sequence[Array]) -> Array:
    rings = [np.stack([p, np.roll(p, -1, axis=0)], axis=1) for p in polygons]
    return np.concatenate([np.zeros((0, 2, 2)), *rings])


def thickness_of(polygon: Array) -> float:
    """A long strip's thickness, and half a square's."""
    sides = np.linalg.norm(polygon - np.roll(polygon, 1, axis=0), axis=1)
    return 2 * signed_area(polygon) / float(sides.sum())


def area_in(polygons: Sequence[Array]) -> float:
    return sum(map(signed_area, polygons))


def breadth_of(polygon: Array) -> tuple[float, Array]:
    """A removed polygon's width along its wall, and that direction."""
    spans = np.roll(polygon, -1, axis=0) - polygon
    lengths = np.linalg.norm(spans, axis=1).clip(1e-300)
    along = np.linalg.eigh((spans.T / lengths) @ spans)[1][:, 1]
    return float(np.ptp(polygon @ along)), along


def grown(polygon: Array) -> Array:
    """An anticlockwise polygon with its edges moved outwards, past any sliver."""
    spans = np.roll(polygon, -1, axis=0) - polygon
    lengths = np.linalg.norm(spans, axis=1)
    kept = lengths > 1e-9 * lengths.max()
    after = -left_of(spans[kept] / lengths[kept, None])
    before = np.roll(after, 1, axis=0)
    mitres = (before + after) / (1 + (before * after).sum(axis=1)).clip(0.1)[:, None]
    return polygon[kept] + SLIVER * thickness_of(polygon) * mitres


def inside(polygons: Sequence[Array], points: Array) -> Array:
    found = np.zeros(len(points), dtype=bool)
    for polygon in polygons:
        near = ((points >= polygon.min(axis=0)) & (points <= polygon.max(axis=0))).all(axis=1)
        a = polygon - points[near, None]
        b = np.roll(a, -1, axis=1)
        rising = (b[..., 1] > 0).astype(int) - (a[..., 1] > 0)
        found[near] |= (rising * (rising * cross(a, b) > 0)).sum(axis=1) != 0
    return found


@dataclass(frozen=True, eq=False)
class Trapezoids:
    """Each lies in a `slab` between two `lines`, from `low` to `high` (n, 2: left and right).

    `layers` counts the plates that overlap there. A trapezoid is `removed`, or else `sound` if it
    is no sliver at the rim of what is removed. They are sorted by slab, then upwards.
    """

    lines: Array
    slab: Array
    low: Array
    high: Array
    layers: Array
    removed: Array
    sound: Array

    @cached_property
    def x(self) -> Array:
        return self.lines[self.slab[:, None] + [0, 1]]

    @cached_property
    def quadrature(self) -> tuple[Array, Array]:
        """Points (n, 4, 2) and weights (n, 4), exact for second moments."""
        share = gauss(2)[0]
        x, low, high = (v[:, :1] + np.diff(v) * share for v in (self.x, self.low, self.high))
        y = low[..., None] + (high - low)[..., None] * share
        weights = (high - low) * np.diff(self.x) * self.layers[:, None] / 4
        return np.stack([x.repeat(2, axis=1), y.reshape(-1, 4)], axis=-1), weights.repeat(2, axis=1)

    @property
    def corners(self) -> Array:
        return np.stack([np.tile(self.x, 2), np.hstack([self.low, self.high])], axis=-1)

    @cached_property
    def _table(self) -> Array:
        """The sound trapezoids of each slab, padded with −1."""
        sound = np.flatnonzero(self.sound)
        slab, rank = ranks(np.bincount(self.slab[sound], minlength=len(self.lines) - 1))
        table = np.full((len(self.lines) - 1, rank.max(initial=0) + 1), -1)
        table[slab, rank] = sound
        return table

    @cached_property
    def pieces(self) -> Array:
        """For each trapezoid, the number of its connected piece; −1 unless it is sound."""
        table, slack = self._table, 1e-7 * (self.lines[-1] - self.lines[0])
        links = []
        for left, right, side in ((table[:-1], table[1:], 0), (table, table, 1)):
            a, b = np.broadcast_arrays(left[:, :, None], right[:, None])
            a, b = a[(a >= 0) & (b > a)], b[(a >= 0) & (b > a)]
            top = np.minimum(self.high[a, 1], self.high[b, side])
            touch = top + slack >= np.maximum(self.low[a, 1], self.low[b, side])
            links.append(np.column_stack([a, b])[touch])
        roots = connected_parts(len(self.slab), np.concatenate(links))
        pieces = np.full(len(roots), -1)
        pieces[self.sound] = np.unique(roots[self.sound], return_inverse=True)[1]
        return pieces

    def piece_at(self, points: Array, slack: float) -> Array:
        """The piece that each point lies in, or nearest to if it is off by about `slack`."""
        filled = np.flatnonzero(self._table[:, 0] >= 0)
        tried = points[:, :1] + [0, -slack, slack]
        slabs = filled[(np.searchsorted(self.lines[filled], tried, "right") - 1).clip(0)]
        near = self._table[slabs].reshape(len(points), 3 * self._table.shape[1])
        x, y = points[:, :1], points[:, 1:]
        left, right = self.x[near, 0], self.x[near, 1]
        share = ((x - left) / (right - left)).clip(0, 1)
        low, high = (v[near, 0] * (1 - share) + v[near, 1] * share for v in (self.low, self.high))
        gaps = np.hypot(x - x.clip(left, right), y - y.clip(low, high))
        best = np.where(near < 0, np.inf, gaps).argmin(axis=1)
        return self.pieces[near[np.arange(len(near)), best]]

    @cached_property
    def shear(self) -> Array:
        """Each slab's largest V·Q/(I·b) for a unit force along x. The pieces all bend alike."""
        sound, piece = self.sound, self.pieces[self.sound]
        x, weights = self.quadrature[0][sound, :, 0], self.quadrature[1][sound]
        middles = np.bincount(piece, (weights * x).sum(1)) / np.bincount(piece, weights.sum(1))
        arms = x - middles[piece, None]
        moments, widths = np.zeros((2, len(middles), len(self.lines) - 1))
        np.add.at(moments, (piece, self.slab[sound]), (weights * arms).sum(axis=1))
        np.add.at(widths, (piece, self.slab[sound]), (self.high - self.low)[sound].mean(axis=1))
        statical = np.abs(moments.cumsum(axis=1) - moments / 2)
        per_width = statical / np.where(widths > 0, widths, np.inf)
        return per_width.max(axis=0) / (weights * arms**2).sum()

    def shear_ratio(self, gross: Trapezoids) -> float:
        """The peak of `shear`, over that of the whole section at the same place."""
        slab = int(self.shear.argmax())
        there = np.searchsorted(gross.lines, self.lines[slab : slab + 2].mean()) - 1
        return float(self.shear[slab] / gross.shear[there])


def trapezoids(region: Array, removed: Sequence[Array]) -> Trapezoids:
    """`region` is edges with the material on their left; the polygons are anticlockwise."""
    groups = [region, edges_of(removed), edges_of([grown(polygon) for polygon in removed])]
    edges = np.concatenate(groups)
    group = np.repeat(np.arange(3), [len(part) for part in groups])
    first, last = region[..., 0].min(), region[..., 0].max()
    even = np.linspace(first, last, _LEAST_SLABS + 1)
    lines = np.concatenate([edges[..., 0].ravel(), even, _crossings(edges[group > 0], edges)])
    slack = 1e-9 * (last - first)
    lines = np.sort(lines.clip(first, last))
    lines = lines[np.diff(lines, prepend=-np.inf) > slack]
    spanned = np.searchsorted(lines, np.sort(edges[..., 0]).clip(first, last), "right") - 1
    edge, rank = ranks(spanned[:, 1] - spanned[:, 0])
    slab = spanned[edge, 0] + rank
    start, span = edges[edge, 0], edges[edge, 1] - edges[edge, 0]
    shares = ((lines[slab[:, None] + [0, 1]] - start[:, :1]) / span[:, :1]).clip(0, 1)
    y = start[:, 1:] + shares * span[:, 1:]
    order = np.lexsort((y.sum(axis=1), slab))
    steps = np.eye(3, dtype=int)[group[edge]] * np.where(span[:, :1] > 0, 1, -1)
    y, slab, depth = y[order], slab[order], steps[order].cumsum(axis=0)
    kept = np.flatnonzero((depth[:-1, 0] > 0) & (np.diff(y.sum(axis=1)) > slack))
    layers, in_removed, in_grown = depth[kept].T
    is_sound = (in_removed <= 0) & (in_grown <= 0)
    return Trapezoids(lines, slab[kept], y[kept], y[kept + 1], layers, in_removed > 0, is_sound)


def _crossings(some: Array, others: Array) -> Array:
    """The x at which edges of the two sets cross."""
    if len(some):
        low, high = some.min(axis=(0, 1)), some.max(axis=(0, 1))
        others = others[((others.max(axis=1) >= low) & (others.min(axis=1) <= high)).all(axis=1)]
    a, b = (some[:, 1] - some[:, 0])[:, None], others[:, 1] - others[:, 0]
    between, turn = others[:, 0] - some[:, None, 0], cross(a, b)
    turn[turn == 0] = np.inf
    on_a, on_b = cross(between, b) / turn, cross(between, a) / turn
    meet = (on_a > 0) & (on_a < 1) & (on_b > 0) & (on_b < 1)
    return (some[:, None, 0, 0] + on_a * a[..., 0])[meet]
