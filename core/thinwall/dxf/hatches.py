"""What hatches say about the material. Lines that close win over a hatch that disagrees."""

from __future__ import annotations

from typing import Iterable, Sequence

import numpy as np

from ..basics import Array, in_ring, left_of
from ..notices import warning
from ..phrases import marked, phrase
from . import polygons
from .drawing import Stroke
from .loose_ends import suspects
from .naming import layers_text, place_of
from .scene import Scene, in_material, strokes_of
from .tracing import Loop


def add_hatch_boundaries(scene: Scene) -> list[Loop]:
    """Adds those that are not drawn as lines. Returns the loops that a hatch disagrees with."""
    drawn, disputed = list(scene.loops), []
    outlines = [loop.outline for loop in drawn]
    boundaries = [polygons.closed(fill.points) for fill in scene.fills]
    rivals = [loop for loop in drawn if not _on(boundaries, loop.outline).all()]
    followed = {fill for loop in drawn for fill in scene.fills_along(loop)}
    for fills in _hatches(scene):
        own = [_loop_of(fill) for fill in fills]
        undrawn = [loop for loop in own if not _on(outlines, loop.outline).all()]
        against = [rival for rival in rivals if _disagrees(rival, own, undrawn)]
        disputed += against
        if against and undrawn:
            scene.fills = [fill for fill in scene.fills if fill not in fills]
            scene.mention(fills, marked("hatches that disagree with the lines"))
        else:
            scene.loops += [loop for loop in undrawn if loop.strokes[0] not in followed]
    return disputed


def _disagrees(drawn: Loop, hatch: list[Loop], undrawn: list[Loop]) -> bool:
    """Whether the loop was changed or added after the hatch was made."""
    if any(_are_versions(drawn, boundary) for boundary in undrawn):
        return True
    if len(undrawn) == len(hatch) or not any(boundary.holds(drawn) for boundary in hatch):
        return False
    outlines = [boundary.outline for boundary in hatch]
    if _on(outlines, drawn.outline).any():
        return False  # One of several parts under one hatch, or a rib in its hollow.
    return bool(undrawn) or bool(in_material(outlines, drawn.outline[:1]).all())


def _are_versions(first: Loop, second: Loop) -> bool:
    """Of about one size, and in about one place."""
    if not (first.is_near(second) and 0.4 < first.area / max(second.area, 1e-300) < 2.5):
        return False
    if not 0.6 < polygons.length(first.outline) / polygons.length(second.outline) < 1 / 0.6:
        return False
    return (
        polygons.encloses(first.outline, second.outline)
        or polygons.encloses(second.outline, first.outline)
        or polygons.overlap(first.outline, second.outline)
    )


def is_hatched(scene: Scene, loop: Loop) -> bool:
    """Whether the whole loop runs along hatches or through them."""
    points = polygons.samples(loop.outline)
    is_covered = np.zeros(len(points), bool)
    for fills in _hatches(scene):
        outlines = [polygons.closed(fill.points) for fill in fills]
        is_covered |= _on(outlines, loop.outline) | in_material(outlines, points)
    return bool(is_covered.all())


def fall_back_on_hatches(scene: Scene) -> bool:
    """Whether hatches cover the drawn outline, and so can stand in for it."""
    fills = [fill for own in _hatches(scene) for fill in own]
    if not fills:
        return False
    hatched = np.concatenate([fill.points for fill in fills])
    drawn = strokes_of([*scene.loops, *suspects(scene)])
    if polygons.size(hatched) < 0.9 * polygons.size(np.concatenate([s.points for s in drawn])):
        return False
    lines = [stroke for stroke in scene.strokes if not stroke.fill]
    scene.mention(lines, marked("lines that close no outline"))
    scene.warn(
        warning(
            "hatch-read",
            "The lines close no outline, so the boundary of the hatch is read. Compare the "
            "profile with the drawing, or close the lines.",
            place=place_of(fills[0]),
        )
    )
    scene.loops, scene.chains = [_loop_of(fill) for fill in fills], []
    return True


def compare_with_hatches(scene: Scene, disputed: Sequence[Loop]) -> None:
    hatches = _hatches(scene)
    if not scene.loops or (all(map(_is_fill, scene.loops)) and len(hatches) == 1):
        return
    for loop in scene.loops:
        if loop in disputed or _is_partly_hatched(scene, loop):
            scene.warn(
                warning(
                    "hatch-disagrees",
                    "A hatch does not agree with the outline. The outline is read: if the hatch "
                    "is the true shape, redraw the outline.",
                    place=place_of(loop.strokes[0]),
                )
            )
            break
    outlines, outermost = [loop.outline for loop in scene.loops], scene.outermost(scene.loops)
    for fills in hatches:
        points = _points_within([polygons.closed(fill.points) for fill in fills])
        is_covered = np.any([in_ring(loop.outline, points) for loop in outermost], axis=0)
        depths = np.sum([in_ring(outline, points) for outline in outlines], axis=0)
        if is_covered.any() and np.mean(depths[is_covered] % 2) < 0.5:
            scene.doubt(
                phrase(
                    "a hatch on {layers} fills what the outlines make a hole",
                    layers=layers_text(fills),
                ),
                place_of(fills[0]),
            )
    _warn_of_added_fills(scene, outermost)


def _is_partly_hatched(scene: Scene, loop: Loop) -> bool:
    shares = [polygons.area(fill.points) / loop.area for fill in scene.fills_along(loop)]
    return bool(shares) and all(abs(share - 1) > 0.01 for share in (*shares, sum(shares)))


def _warn_of_added_fills(scene: Scene, outermost: list[Loop]) -> None:
    """A weld is drawn so, but so are a datum's triangle and the head of an arrow."""
    drawn = [loop for loop in scene.loops if not _is_fill(loop)]
    for fill in filter(_is_fill, outermost):
        if any(map(fill.meets, drawn)):
            scene.warn(
                warning(
                    "fill-read",
                    "A filled shape on {layers} is read as material. If it is a symbol, delete "
                    "it; if not, draw its outline.",
                    layers=layers_text(fill.strokes),
                    place=place_of(fill.strokes[0]),
                )
            )
            return


def _hatches(scene: Scene) -> list[list[Stroke]]:
    """The boundaries of each hatch, without those that are left out."""
    gone = {stroke for strokes in scene.left_out.values() for stroke in strokes}
    hatches: dict[int, list[Stroke]] = {}
    for fill in scene.fills:
        if fill not in gone:
            hatches.setdefault(fill.fill, []).append(fill)
    return list(hatches.values())


def _loop_of(fill: Stroke) -> Loop:
    return Loop([fill], polygons.closed(fill.points))


def _is_fill(loop: Loop) -> bool:
    return bool(loop.strokes[0].fill)


def _on(others: Iterable[Array], outline: Array) -> Array:
    """Which of the outline's samples lie on one of the others."""
    points, reach = polygons.samples(outline), 3e-3 * polygons.size(outline)
    low, high = points.min(axis=0) - reach, points.max(axis=0) + reach
    is_on = np.zeros(len(points), bool)
    for other in others:
        if (other.min(axis=0) <= high).all() and (other.max(axis=0) >= low).all():
            is_on |= polygons.distances(other, points) < reach
    return is_on


def _points_within(outlines: list[Array]) -> Array:
    """Points just inside the edge of what the outlines enclose."""
    along = np.concatenate([polygons.samples(outline) for outline in outlines[:20]])
    step = left_of(np.roll(along, -1, axis=0) - along) / 50
    points = np.vstack([along + step, along - step])
    return points[in_material(outlines, points)]
