"""A flat drawing while the profile is looked for: what is left of it, and what is to be said."""

from __future__ import annotations

from typing import Iterable, Sequence

import numpy as np

from ..basics import Array, in_ring
from ..checkpoints import checkpoint
from ..errors import refusal
from ..notices import Notice, Place, warning
from ..phrases import Phrase, marked
from . import polygons
from .drawing import Other, Stroke
from .tracing import Chain, Loop, trace

BORDER = marked("the border and what is attached to it")


def strokes_of(things: Iterable[Loop | Chain]) -> list[Stroke]:
    checkpoint()
    return [stroke for thing in things for stroke in thing.strokes]


class Scene:
    """`is_named` says that the user chose the layers. Lengths are in mm."""

    def __init__(
        self, strokes: Sequence[Stroke], lettering: Sequence[Other], unit: float, is_named: bool
    ) -> None:
        self.unit, self.is_named = unit, is_named
        self.texts = np.array([o.place for o in lettering if o.is_text]).reshape(-1, 2)
        self.dimensions = np.array([o.place for o in lettering if not o.is_text]).reshape(-1, 2)
        self.fills = [stroke for stroke in strokes if stroke.fill]
        self.dashed = [stroke for stroke in strokes if stroke.is_dashed]
        self.loops, self.chains = trace([s for s in strokes if not (s.fill or s.is_dashed)])
        self.left_out: dict[str, list[Stroke]] = {}
        self.warnings: list[Notice] = []

    @property
    def strokes(self) -> list[Stroke]:
        return strokes_of([*self.loops, *self.chains])

    def leave_out(self, things: Sequence[Loop | Chain], what: str) -> None:
        gone = set(things)
        self.loops = [loop for loop in self.loops if loop not in gone]
        self.chains = [chain for chain in self.chains if chain not in gone]
        self.mention(strokes_of(things), what)

    def mention(self, strokes: Sequence[Stroke], what: str) -> None:
        """`what` is a marked text."""
        if strokes:
            self.left_out.setdefault(what, []).extend(strokes)

    def doubt(self, doubt: Phrase, place: Place | None = None) -> None:
        """Refuses, unless the user has chosen the layers and so has been asked already."""
        if not self.is_named:
            raise refusal("drawing-ambiguous", "{doubt}", doubt=doubt, place=place)
        self.warn(
            warning(
                "read-as-drawn",
                "{doubt}. The layers are read as drawn: compare the profile with the drawing.",
                doubt=doubt,
                place=place,
            )
        )

    def warn(self, found: Notice) -> None:
        if found not in self.warnings:
            self.warnings.append(found)

    def outermost(self, loops: Sequence[Loop]) -> list[Loop]:
        found: list[Loop] = []
        for loop in sorted(loops, key=lambda loop: -loop.area):
            if not any(other.holds(loop) for other in found):
                found.append(loop)
        return found

    def loops_in(self, loop: Loop) -> list[Loop]:
        return [other for other in self.loops if loop.holds(other)]

    def chains_in(self, loop: Loop) -> list[Chain]:
        return [
            chain
            for chain in self.chains
            if loop.is_around(chain.tips[0])
            if all(polygons.encloses(loop.outline, stroke.points) for stroke in chain.strokes)
        ]

    def fills_along(self, loop: Loop) -> list[Stroke]:
        """The boundaries of hatches that follow the loop for a good part of their way."""
        reach = 3e-3 * loop.size
        low, high = loop.outline.min(axis=0) - reach, loop.outline.max(axis=0) + reach
        return [
            fill
            for fill in self.fills
            if (fill.points >= low).all() and (fill.points <= high).all()
            if np.mean(
                polygons.distances(loop.outline, polygons.samples(fill.points))
                < 3e-3 * polygons.size(fill.points)
            )
            > 0.25
        ]


def in_material(outlines: Sequence[Array], points: Array) -> Array:
    """Which points lie inside an odd number of the outlines."""
    return np.sum([in_ring(outline, points) for outline in outlines], axis=0) % 2 == 1
