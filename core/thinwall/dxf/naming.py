"""How messages name the things in a drawing, and where they point."""

from __future__ import annotations

from typing import Iterable

from ..notices import Place
from ..phrases import Phrase, joined, phrase
from .drawing import Other, Stroke

_NAMED_AT_MOST = 12


def listing(names: Iterable[str]) -> Phrase:
    distinct = list(dict.fromkeys(names))
    named, more = joined(distinct[:_NAMED_AT_MOST]), len(distinct) - _NAMED_AT_MOST
    return phrase("{names} and {more:count} more", names=named, more=more) if more > 0 else named


def layers_text(strokes: Iterable[Stroke]) -> Phrase:
    layers = sorted({stroke.layer for stroke in strokes}, key=str.casefold)
    if len(layers) == 1:
        return phrase("layer {layer}", layer=layers[0])
    return phrase("layers {layers}", layers=listing(layers))


def name_of(entity: Stroke | Other) -> Phrase:
    return phrase("{entity} on layer {layer}", entity=entity.name, layer=entity.layer)


def edge_names(strokes: Iterable[Stroke]) -> list[Phrase]:
    return [name for stroke in strokes for name in [name_of(stroke)] * len(stroke.curves)]


def place_of(stroke: Stroke) -> Place:
    """Its start. The stroke lies in the section's plane."""
    x, y = stroke.points[0]
    return Place(point=(x, y))
