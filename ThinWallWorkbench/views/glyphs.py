"""Arrows, cones and springs, as lines and triangles."""

from __future__ import annotations

from typing import Any

import numpy as np
from pivy import coin

from thinwall.host.geometry import Array

from . import nodes

_ROUND = np.linspace(0, 2 * np.pi, 13)


def _across(direction: Array) -> tuple[Array, Array]:
    first = np.cross(direction, np.eye(3)[np.abs(direction).argmin()])
    first /= np.linalg.norm(first)
    return first, np.cross(direction, first)


class Glyphs:
    """Collects the parts of one symbol. `size` is that of an arrow's head."""

    def __init__(self, size: float) -> None:
        self.size = size
        self.segments: list[Array] = []
        self.triangles: list[Array] = []
        self.sheets: list[Array] = []

    def line(self, *points: Any) -> None:
        self.segments.extend(nodes.path(points))

    def cone(self, tip: Array, direction: Array, length: float, width: float = 0.35) -> None:
        first, second = _across(direction)
        base = tip - length * direction
        rim = base + width * length * (
            np.outer(np.cos(_ROUND), first) + np.outer(np.sin(_ROUND), second)
        )
        for a, b in nodes.path(rim):
            self.triangles += [np.array([tip, a, b]), np.array([base, b, a])]

    def arrow(self, tail: Array, tip: Array, heads: int = 1) -> None:
        length = float(np.linalg.norm(tip - tail))
        if length > 0.2 * self.size:
            direction, head = (tip - tail) / length, min(self.size, length / 2)
            self.line(tail, tip - head * direction)
            for index in range(heads):
                self.cone(tip - index * head * direction, direction, head)

    def turning_arrow(self, centre: Array, radius: float, sense: float) -> None:
        """Three quarters of a turn about z."""
        angles = np.sign(sense) * np.linspace(-0.25, 1.25, 28) * np.pi
        arc = centre + radius * np.column_stack([np.cos(angles), np.sin(angles), 0 * angles])
        self.line(*arc)
        direction = (arc[-1] - arc[-2]) / np.linalg.norm(arc[-1] - arc[-2])
        self.cone(arc[-1] + self.size * direction, direction, self.size)

    def spring(self, tip: Array, direction: Array, length: float) -> None:
        swing = np.outer([0, 0, 1, -1, 1, -1, 1, -1, 0, 2, -2], _across(direction)[0] * length / 6)
        shares = [0, 0.15, 0.22, 0.35, 0.48, 0.61, 0.74, 0.87, 1, 1, 1]
        self.line(*(tip - np.outer(shares, length * direction) + swing))

    def sheet(self, corners: Array) -> None:
        """A see-through convex polygon with its edge."""
        self.line(*corners, corners[0])
        self.sheets += [np.array([corners[0], a, b]) for a, b in nodes.path(corners[1:])]

    def drawn(self, colour: nodes.Colour) -> list[coin.SoNode]:
        return [
            nodes.lines(self.segments, colour, 2.5),
            nodes.faces(self.triangles, colour),
            nodes.faces(self.sheets, colour, 0.65, offset=6),
        ]
