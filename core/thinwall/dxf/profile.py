"""The profile in a DXF: its exact curves in mm, and all that the user must be told about it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Iterable, Sequence, TypeVar

import numpy as np

from ..basics import Array
from ..edges.centre_lines import hidden_gaps, section_from_centre_lines
from ..edges.loops import Region, looks_like_outline, outline_regions
from ..errors import ThinWallError, at_most, refusal
from ..notices import ERROR, Notice, note, notice, warning
from ..phrases import Phrase, joined, phrase
from ..section.section import Section
from . import polygons
from .conventions import are_remark_layers
from .curves import Exact, divided
from .drawing import Drawing, Other, Stroke
from .finding import find_centre_lines, find_outline
from .naming import edge_names, layers_text, listing, name_of, place_of
from .plane import level_warnings, view_notes, view_of
from .scene import Scene, in_material
from .units import Unit, doubts, unit_of

MAX_EDGES = 5_000
Entity = TypeVar("Entity", Stroke, Other)


@dataclass(frozen=True, eq=False)
class DxfProfile:
    """`thickness` is None for an outline, and otherwise that of the walls on centre lines."""

    strokes: list[Stroke]
    thickness: float | None
    unit: Unit
    notes: list[Notice]
    warnings: list[Notice]

    @property
    def curves(self) -> list[Exact]:
        return [curve for stroke in self.strokes for curve in stroke.curves]

    @property
    def layers(self) -> list[str]:
        return sorted({stroke.layer for stroke in self.strokes}, key=str.casefold)

    @cached_property
    def polylines(self) -> list[Array]:
        return divided(self.curves, self.thickness is None)

    @cached_property
    def parts(self) -> tuple[list[Region], list[Notice]]:
        """An outline's separate parts from left to right, and notes on what was mended."""
        return outline_regions(self.polylines, edge_names(self.strokes), 0)

    def curves_of(self, part: int) -> list[Exact]:
        """The curves that lie on or in one of the parts, which are counted from 1."""
        middles = np.array([polygons.samples(line)[24] for line in self.polylines])
        gaps = []
        for region in self.parts[0]:
            edges = [polygons.closed(loop) for loop in (region.outer, *region.holes)]
            gap = np.min([polygons.distances(edge, middles) for edge in edges], axis=0)
            gaps.append(gap * ~in_material(edges, middles))
        return [own for own, near in zip(self.curves, np.argmin(gaps, axis=0)) if near == part - 1]

    def walls(self) -> tuple[Section, list[str], list[Notice], list[Notice]]:
        """The section on centre lines, its plates' names, notes and warnings."""
        assert self.thickness is not None
        thicknesses = [self.thickness] * len(self.polylines)
        section, names, notes = section_from_centre_lines(
            self.polylines, edge_names(self.strokes), thicknesses, 0
        )
        return section, names, notes, hidden_gaps(section, names)


def find_profile(
    drawing: Drawing,
    layers: Iterable[str] | str | None = None,
    units: str | None = None,
    thickness: float | None = None,
) -> DxfProfile:
    """Named `layers` are read even if they are off or frozen. Otherwise all that are shown are."""
    unit = unit_of(drawing.unit_code, units)
    named = None if layers is None else _known_layers(drawing, layers)
    try:
        return _find(drawing, named, unit, thickness)
    except ThinWallError as error:
        shown = drawing.shown_layers
        if len(shown) > 1:
            advice = phrase("Choose the profile's layers from: {layers}", layers=listing(shown))
        elif shown and error.code == "drawing-ambiguous":
            advice = phrase("To read it as drawn, choose its layer: {layer}", layer=shown[0])
        else:
            raise
        fields = {"reason": error.notice, "advice": advice}
        raise ThinWallError(notice(ERROR, error.code, "{reason}. {advice}", None, fields)) from None


def view_for(drawing: Drawing, layers: Sequence[str] | None) -> Array:
    strokes = _chosen(drawing, drawing.strokes, layers) or drawing.strokes
    drawn = [stroke for stroke in strokes if not are_remark_layers([stroke.layer])]
    return view_of(drawn or strokes) if strokes else np.eye(3)


def _find(
    drawing: Drawing, named: list[str] | None, unit: Unit, thickness: float | None
) -> DxfProfile:
    in_space = _chosen(drawing, drawing.strokes, named)
    unread = _chosen(drawing, drawing.unread, named)
    if not any(polygons.size(stroke.points) for stroke in in_space):
        raise _why_empty(drawing, unread, named)
    view = view_for(drawing, named)
    originals = _flattened(in_space, view[:2] * unit.size)
    lettering = [
        replace(other, place=view[:2] @ other.place * unit.size)
        for other in drawing.lettering
        if other.is_shown
    ]
    scene = Scene(list(originals), lettering, unit.size, named is not None)
    _check_unread(scene, unread)
    found = set(find_outline(scene) if thickness is None else find_centre_lines(scene))
    strokes = [stroke for stroke in originals if stroke in found]
    at_most(sum(len(stroke.curves) for stroke in strokes), MAX_EDGES, phrase("edges"))
    scene.warnings += level_warnings([originals[stroke] for stroke in strokes], view)
    profile = DxfProfile(strokes, thickness, unit, [], [])
    if thickness is None:
        parts = [region.outer for region in profile.parts[0]]
    else:
        parts = [np.concatenate(profile.polylines)]
    _check_widths(scene, profile)
    profile.warnings.extend(doubts(unit, max(map(polygons.size, parts))))
    for scale in dict.fromkeys(other.scale for other in lettering if other.scale != 1):
        scene.warn(
            warning(
                "drawing-scaled",
                "Its dimensions are those of a drawing at {scale:ratio.4} times the true size. It "
                "is read as drawn: check the profile's size, and scale the drawing if it is wrong.",
                scale=scale,
            )
        )
    profile.warnings.extend(scene.warnings)
    profile.notes.extend([*_notes(drawing, scene, strokes, named), *view_notes(view)])
    return profile


def _known_layers(drawing: Drawing, layers: Iterable[str] | str) -> list[str]:
    known = {layer.casefold(): layer for layer in drawing.layers}
    wanted = [layers] if isinstance(layers, str) else [str(layer) for layer in layers]
    for layer in wanted:
        if layer.strip().casefold() not in known:
            raise refusal(
                "unknown-name",
                "it has no edges on a layer {layer:quoted}. Its layers are: {layers}",
                layer=layer,
                layers=listing(known.values()),
            )
    if not wanted:
        raise refusal("drawing-empty", "no layer is chosen")
    return [known[layer.strip().casefold()] for layer in wanted]


def _chosen(drawing: Drawing, things: list[Entity], named: Sequence[str] | None) -> list[Entity]:
    if named is None:
        return [thing for thing in things if thing.is_shown]
    hidden = set(named) - set(drawing.shown_layers)
    return [t for t in things if t.layer in named and (t.is_shown or t.layer in hidden)]


def _flattened(strokes: list[Stroke], matrix: Array) -> dict[Stroke, Stroke]:
    """Each stroke in the section's plane, with its original. Mere points are dropped."""
    scale = float(np.linalg.norm(matrix[0]))
    flat = {replace(s.mapped(matrix, np.zeros(2)), width=s.width * scale): s for s in strokes}
    least = 1e-9 * polygons.size(np.concatenate([stroke.points for stroke in flat]))
    return {own: stroke for own, stroke in flat.items() if polygons.size(own.points) > least}


def _names(unread: list[Other]) -> Phrase:
    return listing(map(name_of, unread))


def _why_empty(drawing: Drawing, unread: list[Other], named: list[str] | None) -> ThinWallError:
    if unread:
        return refusal(
            "drawing-empty",
            "it holds only what cannot be read: {entities}. Explode or redraw that",
            entities=_names(unread),
        )
    hidden = [layer for layer in drawing.layers if layer not in drawing.shown_layers]
    if hidden and not named:
        return refusal(
            "drawing-empty",
            "it has edges only on layers that are off or frozen: {layers}",
            layers=listing(hidden),
        )
    if drawing.has_paper_space:
        return refusal("drawing-empty", "it has edges only in paper space, which is not read")
    return refusal("drawing-empty", "it holds no edges")


def _check_unread(scene: Scene, unread: list[Other]) -> None:
    material = [other for other in unread if other.is_material]
    if material:
        scene.doubt(
            phrase(
                "what cannot be read may be part of the profile: {entities}",
                entities=_names(material),
            )
        )
    others = [other for other in unread if not other.is_material]
    if others:
        scene.warn(
            warning(
                "entities-unread",
                "Left out, as it cannot be read: {entities}. If that is material, explode or "
                "redraw it.",
                entities=_names(others),
            )
        )


def _check_widths(scene: Scene, profile: DxfProfile) -> None:
    widest = max(profile.strokes, key=lambda stroke: stroke.width)
    if not widest.width or np.isclose(widest.width, profile.thickness or 0):
        return
    entity, width, place = name_of(widest), widest.width, place_of(widest)
    if profile.thickness is None and not looks_like_outline(profile.polylines):
        scene.doubt(
            phrase(
                "{entity} is {width:length.4} wide, and may be a wall: if so, give its width as "
                "the thickness",
                entity=entity,
                width=width,
            ),
            place,
        )
    else:
        scene.warn(
            warning(
                "width-ignored",
                "{entity} is {width:length.4} wide. Its middle line is read, without that width. "
                "If it is a wall, give its width as the thickness.",
                entity=entity,
                width=width,
                place=place,
            )
        )


def _notes(
    drawing: Drawing, scene: Scene, strokes: list[Stroke], named: list[str] | None
) -> list[Notice]:
    notes = []
    left_out = [
        phrase("{what:term} ({layers})", what=what, layers=layers_text(own))
        for what, own in scene.left_out.items()
    ]
    hidden = [layer for layer in drawing.layers if layer not in drawing.shown_layers]
    if hidden and named is None:
        left_out.append(phrase("layers that are off or frozen ({layers})", layers=listing(hidden)))
    if left_out or len(drawing.layers) > 1:
        notes.append(
            note("layers-read", "The profile is read from {layers}.", layers=layers_text(strokes))
        )
    if left_out:
        notes.append(note("drawing-left-out", "Left out: {things}.", things=joined(left_out, "; ")))
    if any(stroke.fill for stroke in strokes):
        notes.append(note("hatch-boundary", "The boundary of a hatch is read as an edge."))
    if any(stroke.is_fitted for stroke in strokes):
        notes.append(
            note(
                "spline-fitted",
                "A spline has only fit points, between which CAD programs differ a little.",
            )
        )
    return notes
