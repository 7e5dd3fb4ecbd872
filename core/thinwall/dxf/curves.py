"""Exact curves, in the plane or in space, of kinds that any affine map keeps."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Sequence, Union

import numpy as np
from scipy.interpolate import BSpline

from ..basics import Array
from ..edges.dividing import Curve, divide

_SKETCH_STEP = math.tau / 128


@dataclass(frozen=True, eq=False)
class Line:
    ends: Array

    @property
    def breaks(self) -> Array:
        return np.array([0.0, 1.0])

    def at(self, parameters: Array) -> Array:
        return np.column_stack([1 - parameters, parameters]) @ self.ends

    def mapped(self, matrix: Array, shift: Array) -> Line:
        return Line(self.ends @ matrix.T + shift)


@dataclass(frozen=True, eq=False)
class Arc:
    """Of a circle or an ellipse: centre + arms[0] cos t + arms[1] sin t, with first < last."""

    centre: Array
    arms: Array
    first: float
    last: float

    @property
    def breaks(self) -> Array:
        return np.array([self.first, self.last])

    def at(self, parameters: Array) -> Array:
        return self.centre + np.column_stack([np.cos(parameters), np.sin(parameters)]) @ self.arms

    def mapped(self, matrix: Array, shift: Array) -> Arc:
        return Arc(matrix @ self.centre + shift, self.arms @ matrix.T, self.first, self.last)

    def on_principal_axes(self) -> Arc:
        """The same plane arc, anticlockwise, with the major and the minor half axis as its arms."""
        arms, first, last = self.arms, self.first, self.last
        if np.linalg.det(arms) < 0:
            arms, first, last = arms * [[1], [-1]], -last, -first
        turn = math.atan2(2 * arms[0] @ arms[1], arms[0] @ arms[0] - arms[1] @ arms[1]) / 2
        rotation = np.array([[math.cos(turn), math.sin(turn)], [-math.sin(turn), math.cos(turn)]])
        return Arc(self.centre, rotation @ arms, first - turn, last - turn)


@dataclass(frozen=True, eq=False)
class Spline:
    """A NURBS curve that starts and ends at a pole."""

    poles: Array
    weights: Array
    knots: Array
    degree: int

    @property
    def breaks(self) -> Array:
        return np.unique(self.knots)

    def at(self, parameters: Array) -> Array:
        weighted = np.column_stack([self.poles * self.weights[:, None], self.weights])
        points = BSpline(self.knots, weighted, self.degree)(parameters)
        return points[:, :-1] / points[:, -1:]

    def mapped(self, matrix: Array, shift: Array) -> Spline:
        return replace(self, poles=self.poles @ matrix.T + shift)


Exact = Union[Line, Arc, Spline]


def divided(curves: Sequence[Exact], outline: bool) -> list[Array]:
    return divide([Curve(own.at, own.breaks, isinstance(own, Line)) for own in curves], outline)


def _sketched(curve: Exact) -> Array:
    """Points that are good enough to recognise and to draw a curve, but not to compute with."""
    if isinstance(curve, Line):
        return curve.ends
    if isinstance(curve, Arc):
        count = math.ceil((curve.last - curve.first) / _SKETCH_STEP) + 2
        return curve.at(np.linspace(curve.first, curve.last, count))
    breaks = curve.breaks
    inner = np.linspace(breaks[:-1], breaks[1:], max(4, 48 // len(breaks)), endpoint=False)
    return curve.at(np.append(inner.T, breaks[-1]))


def sketched_in_a_row(curves: Sequence[Exact]) -> Array:
    """One polyline along curves that follow one another, whichever way each of them runs."""
    lines = [_sketched(curve) for curve in curves]
    if len(lines) > 1:
        gaps = np.linalg.norm(lines[0][[-1, 0], None] - lines[1][[0, -1]], axis=-1).min(axis=1)
        lines[0] = lines[0][:: -1 if gaps[1] < gaps[0] / 2 else 1]
    for index in range(1, len(lines)):
        to_start, to_end = np.linalg.norm(lines[index][[0, -1]] - lines[index - 1][-1], axis=1)
        lines[index] = lines[index][:: -1 if to_end < to_start else 1]
    return np.concatenate([lines[0][:1], *(line[1:] for line in lines)])
