"""Arrows, cones and springs, as lines and triangles."""

from __future__ import annotations

import math
import weakref
from typing import Any, Callable, NamedTuple, Sequence

import numpy as np
from pivy import coin

from thinwall.host.geometry import Array

from . import nodes
from .labels import keep_clear, label
from .layout import SYMBOL, USUAL

_ROUND = np.linspace(0, 2 * np.pi, 13)
_CIRCLE = np.column_stack([np.cos(_ROUND), np.sin(_ROUND)])
_SQUARE = np.array([(1, 1), (-1, 1), (-1, -1), (1, -1), (1, 1)], float)
_UP = np.array([0.0, 1.0, 0.0])
_STEPS = 8  # Sizes for each doubling, so that not every frame of a zoom needs new points.
_symbols: weakref.WeakSet[Symbol] = weakref.WeakSet()
_pixel_lengths: dict[str, float] = {}


def _across(direction: Array) -> Array:
    x, y, z = direction.tolist()
    a, b, c = (
        (0, z, -y)
        if abs(x) <= min(abs(y), abs(z))
        else (-z, 0, x)
        if abs(y) <= abs(z)
        else (y, -x, 0)
    )
    return np.array([(a, b, c), (y * c - z * b, z * a - x * c, x * b - y * a)]) / math.hypot(
        a, b, c
    )


class Note(NamedTuple):
    point: Array
    text: str
    side: str = "above"
    stem: int = 0
    rank: int = USUAL


class Glyphs:
    """Collects the parts of one symbol. `size` is that of an arrow's head."""

    def __init__(self, size: float) -> None:
        self.size = size
        self.segments: list[Array] = []
        self.triangles: list[Array] = []
        self.sheets: list[Array] = []
        self.hints: list[Array] = []
        self.notes: list[Note] = []

    def line(self, *points: Any) -> None:
        self.segments.extend(np.array(pair, float) for pair in zip(points, points[1:]))

    def hint(self, start: Array, end: Array) -> None:
        """A thin line."""
        self.hints.append(np.array([start, end]))

    def diamond(self, centre: Array, radius: float) -> None:
        for way in (_UP, -_UP):
            self.cone(centre + radius * way, way, radius, 0.8)

    def bearing(self, tip: Array, direction: Array, length: float) -> None:
        """A pyramid on a plate."""
        base, square = tip - length * direction, length * _SQUARE @ _across(direction)
        self._fans(tip, base, base + 0.42 * square)
        self.line(*(base + 0.6 * square))

    def cone(self, tip: Array, direction: Array, length: float, width: float = 0.35) -> None:
        base = tip - length * direction
        self._fans(tip, base, base + width * length * _CIRCLE @ _across(direction))

    def _fans(self, tip: Array, base: Array, rim: Array) -> None:
        mantle = np.empty((2, len(rim) - 1, 3, 3))
        mantle[0, :, 0], mantle[0, :, 1], mantle[0, :, 2] = tip, rim[:-1], rim[1:]
        mantle[1, :, 0], mantle[1, :, 1], mantle[1, :, 2] = base, rim[1:], rim[:-1]
        self.triangles.extend(mantle.reshape(-1, 3, 3))

    def arrow(self, tail: Array, tip: Array, heads: int = 1, bold: bool = False) -> None:
        length = math.dist(tip, tail)
        if length > 0.2 * self.size:
            direction, head = (
                (tip - tail) / length,
                min(self.size * (1.5 if bold else 0.9), 0.6 * length),
            )
            self.line(tail, tip - head * direction)
            for index in range(heads):
                self.cone(tip - index * head * direction, direction, head)

    def turning_arrow(self, centre: Array, radius: float, sense: float) -> None:
        """Three quarters of a turn about z."""
        angles = np.sign(sense) * np.linspace(-0.25, 1.25, 28) * np.pi
        arc = centre + radius * np.column_stack([np.cos(angles), np.sin(angles), 0 * angles])
        # Slanted, or from the side it would look like a force.
        arc[:, 2] += self.size * np.sin(np.linspace(-0.25, 1.25, 28) * np.pi + np.pi / 2)
        self.line(*arc)
        direction = (arc[-1] - arc[-2]) / np.linalg.norm(arc[-1] - arc[-2])
        self.cone(arc[-1] + self.size * direction, direction, self.size)

    def spring(self, tip: Array, direction: Array, length: float) -> None:
        swing = np.outer([0, 0, 1, -1, 1, -1, 1, -1, 0, 2, -2], _across(direction)[0] * length / 6)
        shares = [0, 0.15, 0.22, 0.35, 0.48, 0.61, 0.74, 0.87, 1, 1, 1]
        self.line(*(tip - np.outer(shares, length * direction) + swing))

    def sheet(self, corners: Array, edged: bool = True) -> None:
        """A see-through convex polygon."""
        if edged:
            self.line(*corners, corners[0])
        self.sheets += [np.array([corners[0], a, b]) for a, b in nodes.path(corners[1:])]

    def parts(self) -> list[Array]:
        parts = (
            self.segments,
            self.triangles,
            self.sheets,
            self.hints,
            [note.point for note in self.notes],
        )
        return [np.array(part, float).reshape(-1, 3) for part in parts]


class Symbol:
    """Keeps its size on the screen for as long as it is held, but never grows beyond `largest`.

    `sketch` draws it at a size. Its points must move in proportion to that.
    """

    def __init__(
        self, document: str, sketch: Callable[[float], Glyphs], colour: nodes.Colour, largest: float
    ) -> None:
        self.document, self.largest = document, largest
        self.size = min(SYMBOL * _pixel_lengths.get(document, math.inf), largest)
        glyphs = sketch(largest)
        self.points = glyphs.parts()
        self.growth = [(b - a) / largest for a, b in zip(self.points, sketch(2 * largest).parts())]
        segments, triangles, sheets, hints, spots = self._sized()
        self.shapes = [
            nodes.lines(segments, colour, 1.6),
            nodes.faces(triangles, colour),
            nodes.faces(sheets, colour, 0.8, offset=6),
            nodes.lines(hints, colour, 1),
        ]
        self.labels: Sequence[coin.SoNode] = [
            label(spot, note.text, colour, note.side, note.stem, note.rank)
            for spot, note in zip(spots, glyphs.notes)
        ]
        self.clear = (
            keep_clear(self.points[0], self.growth[0], largest)
            if glyphs.segments
            else nodes.group()
        )
        _symbols.add(self)

    def _sized(self) -> list[Array]:
        return [a + (self.size - self.largest) * b for a, b in zip(self.points, self.growth)]

    def drawn(self) -> list[coin.SoNode]:
        return [nodes.unfitted(*self.shapes), nodes.on_top(self.clear, *self.labels)]

    def resize(self, pixel: float) -> None:
        size = min(SYMBOL * pixel, self.largest)
        if size == self.size:
            return
        self.size = size
        *points, spots = self._sized()
        for shape, own in zip(self.shapes, points):
            if len(own):
                nodes.fill(shape.getChild(shape.getNumChildren() - 2).point, own)
        for node, spot in zip(self.labels, spots.tolist()):
            node.getChild(0).translation.setValue(*spot)


def resize_symbols(document: str, pixel: float) -> None:
    """`pixel` is the length that one stands for in the document's view."""
    if not 0 < pixel < math.inf:
        return
    pixel = 2 ** (round(_STEPS * math.log2(pixel)) / _STEPS)
    if _pixel_lengths.get(document) != pixel:
        _pixel_lengths[document] = pixel
        for symbol in list(_symbols):
            if symbol.document == document:
                symbol.resize(pixel)
