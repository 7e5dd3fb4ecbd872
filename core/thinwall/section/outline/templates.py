"""The exact geometry of the standard shapes: corners and radii as sums of named dimensions.

The same description gives the solver its polygons, and a CAD sketch its lines, arcs and
constraints. Every edge is horizontal or vertical, and each shape's box starts at the origin.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Mapping, NamedTuple, Sequence

import numpy as np

from ...basics import Array, as_point, cross, left_of
from ...errors import refusal
from ...notices import Place
from .segments import norm

_CHORD, _FINEST_CHORD = math.radians(5), math.radians(1)
# Of the thinnest wall. Chords that lie further off their arc buckle as flat plates.
_RISE = 0.5


@dataclass(frozen=True)
class Length:
    """A sum of `terms`: pairs of a dimension's name and its factor."""

    terms: tuple[tuple[str, float], ...] = ()

    def __add__(self, other: Length) -> Length:
        factors = dict(self.terms)
        for name, factor in other.terms:
            factors[name] = factors.get(name, 0) + factor
        return Length(tuple((name, f) for name, f in factors.items() if abs(f) > 1e-12))

    def __mul__(self, number: float) -> Length:
        return Length() + Length(tuple((name, factor * number) for name, factor in self.terms))

    def __sub__(self, other: Length) -> Length:
        return self + other * -1

    def __truediv__(self, number: float) -> Length:
        return self * (1 / number)

    def value(self, dimensions: Mapping[str, float]) -> float:
        return float(sum(factor * dimensions[name] for name, factor in self.terms))

    def formula(self, pattern: str = "{}") -> str:
        """As text, with each name put into `pattern`, such as "Constraints.{}"."""
        text = ""
        for name, factor in sorted(self.terms, key=lambda term: term[1] < 0):
            times = "" if abs(abs(factor) - 1) < 1e-12 else f"{abs(factor):.15g} * "
            text += f" {'-' if factor < 0 else '+'} {times}{pattern.format(name)}"
        return text.lstrip(" +") or "0"


ZERO = Length()


class Corner(NamedTuple):
    """Where two edges would meet if they were not rounded by `radius`."""

    x: Length
    y: Length
    radius: Length = ZERO


class Circle(NamedTuple):
    x: Length
    y: Length
    radius: Length


class Curve(NamedTuple):
    """A line, or an arc by the angle `sweep` about `centre`. It is the edge that leaves, or the
    rounding of, the ring's corner number `corner`."""

    start: Array
    end: Array
    corner: int
    centre: Array | None = None
    sweep: float = 0.0


@dataclass(frozen=True, eq=False)
class Template:
    """The outer ring and then the holes, with the values of their dimensions."""

    dimensions: Mapping[str, float]
    rings: Sequence[Circle | Sequence[Corner]]

    def curves(self) -> list[list[Curve]]:
        """Each ring's lines and arcs in order. A rounding may use up an edge entirely."""
        return [self._ring_curves(ring) for ring in self.rings]

    def polygons(self) -> list[Array]:
        walls = [value for name, value in self.dimensions.items() if name.endswith("thickness")]
        rise = _RISE * min(walls)
        return [np.concatenate([_chords(curve, rise) for curve in ring]) for ring in self.curves()]

    def _ring_curves(self, ring: Circle | Sequence[Corner]) -> list[Curve]:
        if isinstance(ring, Circle):
            x, y, radius = (length.value(self.dimensions) for length in ring)
            start = np.array([x + radius, y])
            return [Curve(start, start, 0, np.array([x, y]), math.tau)]
        values = np.array([[length.value(self.dimensions) for length in c] for c in ring])
        points, radii = values[:, :2], values[:, 2]
        spans = np.roll(points, -1, axis=0) - points
        lengths = norm(spans)
        flats, slack = lengths - radii - np.roll(radii, -1), 1e-9 * lengths.max()
        for i in np.flatnonzero(flats < -slack)[:1]:
            both = (ring[i].radius + ring[(i + 1) % len(ring)].radius).formula()
            raise refusal(
                "dimensions-clash",
                "the radii do not fit: {radii} is {total:length}, on an edge that is "
                "{edge:length} long",
                radii=both,
                total=lengths[i] - flats[i],
                edge=lengths[i],
                place=Place(point=as_point(points[i] + spans[i] / 2)),
            )
        along, curves = spans / lengths[:, None], []
        for i, (point, radius) in enumerate(zip(points, radii)):
            leaves = point + radius * along[i]
            if radius > slack:
                arrives = point - radius * along[i - 1]
                sweep = math.copysign(math.pi / 2, float(cross(along[i - 1], along[i])))
                curves.append(Curve(arrives, leaves, i, arrives + radius * along[i], sweep))
            if flats[i] > slack:
                curves.append(Curve(leaves, leaves + flats[i] * along[i], i))
        return curves


def _chords(curve: Curve, rise: float) -> Array:
    """A curve's points, without its last. A full circle's enclose the circle's own area."""
    if curve.centre is None:
        return curve.start[None]
    chord = np.clip(math.sqrt(8 * rise / norm(curve.start - curve.centre)), _FINEST_CHORD, _CHORD)
    count = round(abs(curve.sweep) / (math.pi / 2)) * math.ceil(math.pi / 2 / chord - 1e-9)
    step, arm = curve.sweep / count, curve.start - curve.centre
    if np.array_equal(curve.start, curve.end):
        arm = arm * math.sqrt(step / math.sin(step))
    angles = step * np.arange(count)[:, None]
    return curve.centre + np.cos(angles) * arm + np.sin(angles) * left_of(arm)
