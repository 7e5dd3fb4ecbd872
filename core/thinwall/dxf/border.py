"""Tells a drawing's border from a tube or a plate with holes, and takes it away."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ..basics import in_ring
from ..notices import warning
from ..phrases import phrase
from . import polygons
from .clutter import warn_if_bar
from .conventions import are_sheet_layers, is_paper_size
from .naming import layers_text, place_of
from .scene import BORDER, Scene, in_material, strokes_of
from .tracing import Chain, Loop


class _Is(Enum):
    BORDER = auto()
    LIKELY_BORDER = auto()
    UNCLEAR = auto()
    LIKELY_MATERIAL = auto()
    MATERIAL = auto()


class _Signs(NamedTuple):
    """Of a sheet. They are firm if one is more than a label or a rib would give a tube."""

    number: int = 0
    are_firm: bool = False


_NO_SIGNS = _Signs()


def remove_borders(scene: Scene, outline: bool) -> None:
    for loop in scene.outermost(scene.loops):
        verdict, frames = _judge(scene, loop, outline)
        if verdict in (_Is.BORDER, _Is.LIKELY_BORDER):
            furniture = _furniture(scene, frames)
            kept = [other for other in scene.loops if other not in furniture]
            for box in furniture[len(frames) :]:
                if isinstance(box, Loop) and not (
                    _has_text(scene, box) or are_sheet_layers(box.layers)
                ):
                    warn_if_bar(scene, box, kept)
            scene.leave_out(furniture, BORDER)
        _tell(scene, loop, verdict)


def _tell(scene: Scene, loop: Loop, verdict: _Is) -> None:
    short, long = polygons.sides(loop.outline)
    outline = phrase(
        "the outline of {short:length.5} × {long:length.5} on {layers}",
        short=short,
        long=long,
        layers=layers_text(loop.strokes),
    )
    place = place_of(loop.strokes[0])
    if verdict is _Is.LIKELY_BORDER:
        scene.warn(
            warning(
                "border-left-out",
                "{outline} was taken for a border, and left out. If it is material, make the "
                "profile from the drawing's edges instead.",
                outline=outline,
                place=place,
            )
        )
    elif verdict is _Is.UNCLEAR:
        scene.doubt(
            phrase("{outline} may be the drawing's border or the profile's edge", outline=outline),
            place,
        )
    elif verdict is _Is.LIKELY_MATERIAL:
        scene.warn(
            warning(
                "border-read",
                "{outline} is read as material, but may be a border. If it is one, leave its "
                "layer out or delete it from the drawing.",
                outline=outline,
                place=place,
            )
        )


def _judge(
    scene: Scene, loop: Loop, outline: bool, around: _Signs = _NO_SIGNS
) -> tuple[_Is, list[Loop]]:
    """The verdict, and the frames that it is about. `around` is of a frame around it."""
    if any(polygons.area(fill.points) > 0.9 * loop.area for fill in scene.fills_along(loop)):
        return _Is.MATERIAL, [loop]
    held = scene.loops_in(loop)
    is_frame = polygons.is_frame(loop.outline)
    own = _signs_of_a_sheet(scene, loop, held) if is_frame else _NO_SIGNS
    signs = _Signs(min(around.number, 1) + own.number, around.are_firm or own.are_firm)
    for inner in scene.outermost(held)[:1]:
        if is_frame and inner.area > 0.6 * loop.area and polygons.is_frame(inner.outline):
            verdict, inner_frames = _judge(scene, inner, outline, signs)
            if verdict is _Is.BORDER:
                return verdict, [loop, *inner_frames]
            # Two frames are a tube, unless there is good reason to think otherwise.
            is_stiffened = not signs.are_firm and _is_stiffened(scene, inner)
            if verdict in (_Is.LIKELY_BORDER, _Is.UNCLEAR) and not is_stiffened:
                return _Is.UNCLEAR, [loop, *inner_frames]
    verdict = _weigh(scene, loop, held, signs.number, outline)
    if verdict in (_Is.BORDER, _Is.LIKELY_BORDER):
        furniture = _furniture(scene, [loop])
        is_touched = any(loop.meets(other) for other in held if other not in furniture)
        if is_touched or not is_frame:
            verdict = _Is.UNCLEAR
        elif not signs.are_firm:
            verdict = _Is.LIKELY_BORDER
    return verdict, [loop]


def _is_stiffened(scene: Scene, hollow: Loop) -> bool:
    """Whether all that it holds stands on its wall, as no profile does on a border."""
    parts = scene.outermost(scene.loops_in(hollow))
    return bool(parts) and all(map(hollow.meets, parts))


def _weigh(scene: Scene, loop: Loop, held: list[Loop], signs: int, outline: bool) -> _Is:
    furniture = _furniture(scene, [loop])
    free = [other for other in held if other not in furniture]
    chains = [chain for chain in scene.chains_in(loop) if chain not in furniture]
    children = scene.outermost(free)
    contents = strokes_of(children or chains)
    is_apart = bool(contents) and not loop.layers & {stroke.layer for stroke in contents}
    if not contents:
        is_largest = all(other.size <= loop.size for other in scene.loops)
        if signs < 2 or not _has_title_block(furniture) or not is_largest:
            return _Is.MATERIAL
        return _Is.UNCLEAR if outline else _Is.LIKELY_MATERIAL
    if not outline:
        # What does not hang together with the loop cannot be one section with it.
        return _Is.BORDER if signs and not (scene.is_named and is_apart) else _Is.MATERIAL
    if not children:
        return _Is.BORDER if signs > 1 else _Is.MATERIAL
    has_islands = len(free) > len(children)
    share = sum(child.area for child in children) / loop.area
    is_hollow = all(_is_stiffened(scene, c) or not scene.loops_in(c) for c in children)
    if is_hollow and (share > 0.5 or _is_bore(loop, children)):
        return _Is.UNCLEAR if signs + is_apart > 1 else _Is.MATERIAL
    holds_profile = has_islands or any(polygons.is_thin_walled(c.outline) for c in children)
    if signs and signs + holds_profile + is_apart > 1:
        return _Is.UNCLEAR if scene.is_named and is_apart else _Is.BORDER
    if signs or (holds_profile and is_apart):
        return _Is.UNCLEAR
    is_frame = polygons.is_frame(loop.outline)
    if has_islands and is_frame and all(polygons.is_round(own.outline) for own in free):
        return _Is.UNCLEAR  # A round tube on a sheet, or a plate with a countersunk hole.
    if not holds_profile and (is_frame or polygons.is_round(loop.outline)) and share < 0.25:
        are_drilled = all(polygons.is_round(child.outline) for child in children)
        return (_Is.MATERIAL, _Is.LIKELY_MATERIAL, _Is.UNCLEAR)[is_apart + (not are_drilled)]
    if not holds_profile or (share > 0.5 and not is_frame):
        return _Is.MATERIAL
    return _Is.LIKELY_BORDER if share < (0.5 if has_islands else 0.25) else _Is.LIKELY_MATERIAL


def _is_bore(loop: Loop, children: list[Loop]) -> bool:
    """One compact hole with about the same wall all round, as a thick tube has."""
    inner, outer = children[0].outline, loop.outline
    walls = np.append(inner.min(axis=0) - outer.min(axis=0), outer.max(axis=0) - inner.max(axis=0))
    is_even = walls.max() < 1.5 * walls.min()
    return len(children) == 1 and bool(is_even) and not polygons.is_thin_walled(inner)


def _signs_of_a_sheet(scene: Scene, loop: Loop, held: list[Loop]) -> _Signs:
    furniture = _furniture(scene, [loop])
    children = scene.outermost([other for other in held if other not in furniture])
    outlines = [loop.outline, *(child.outline for child in children)]
    is_lettered = in_material(outlines, np.vstack([scene.texts, scene.dimensions])).any()
    is_named_so = are_sheet_layers(loop.layers)
    is_paper = is_paper_size(polygons.sides(loop.outline), scene.unit)
    has_title_block = _has_title_block(furniture)
    has_labels = is_lettered and in_ring(loop.outline, scene.dimensions).all()
    holds_hatch = any(scene.fills_along(child) for child in children)
    boxes = [own for own in furniture[1:] if isinstance(own, Loop)]
    has_title = any(_has_text(scene, box) for box in boxes) if boxes else is_lettered
    firm = (
        is_named_so and not any(loop.layers & child.layers for child in children),
        is_paper,
        has_title_block and has_title,
        holds_hatch,
    )
    signs = (is_named_so, is_paper, has_title_block, has_labels, holds_hatch)
    return _Signs(sum(map(bool, signs)), any(firm))


def _has_title_block(furniture: list[Loop | Chain]) -> bool:
    frame, *attached = furniture
    is_divided = isinstance(frame, Loop) and frame.has_branches
    return is_divided or any(isinstance(own, Loop) or _is_ruled(own) for own in attached)


def _is_ruled(chain: Chain) -> bool:
    """Level or upright, which the lines of an exploded hatch are not."""
    return bool((np.abs(chain.headings).min(axis=1) < 1e-6).all())


def _furniture(scene: Scene, frames: list[Loop]) -> list[Loop | Chain]:
    """The frames, their title block and marks, and whatever is attached to these in turn."""
    outer, inner = frames[0], frames[-1]
    held = scene.loops_in(outer)
    found: list[Loop | Chain] = [*frames]
    found += [loop for loop in held if loop not in frames and not inner.holds(loop)]
    boxes = [
        loop
        for loop in held
        if loop.area < 0.4 * inner.area and loop not in found
        if loop.has_branches or polygons.is_rectangle(loop.outline)
    ]
    waiting: list[Loop | Chain] = [*boxes, *scene.chains]
    fresh, reach = list(found), 3e-4 * outer.size
    while fresh and waiting:
        ends = [thing.outline if isinstance(thing, Loop) else thing.tips for thing in waiting]
        points = np.concatenate(ends)
        is_on = np.zeros(len(points), bool)
        for stroke in strokes_of(fresh):
            is_on |= polygons.distances(stroke.points, points) < reach
        is_attached = np.logical_or.reduceat(is_on, np.cumsum([0, *map(len, ends[:-1])]))
        # Only ruled lines pass it on: a leader from the title block may end on the profile.
        attached = [thing for thing, own in zip(waiting, is_attached) if own]
        waiting = [thing for thing, own in zip(waiting, is_attached) if not own]
        fresh = [thing for thing in attached if isinstance(thing, Loop) or _is_ruled(thing)]
        found += attached
        if any(isinstance(thing, Chain) for thing in fresh):
            waiting = [t for t in waiting if isinstance(t, Chain) or _has_text(scene, t)]
    cells = [box for box in found[len(frames) :] if isinstance(box, Loop)]
    found += [loop for loop in held if loop not in found and any(c.holds(loop) for c in cells)]
    return found


def _has_text(scene: Scene, loop: Loop) -> bool:
    return bool(in_ring(loop.outline, scene.texts).any())
