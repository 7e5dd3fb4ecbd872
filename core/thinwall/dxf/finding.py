"""Finds the profile in a drawing. What it leaves out it says, and where it is unsure it refuses."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ..basics import Array, left_of
from ..edges.loops import outline_regions
from ..errors import ThinWallError, refusal
from ..notices import warning
from ..phrases import marked, phrase
from . import polygons
from .border import remove_borders
from .clutter import doubt_mixed_layers, remove_arrows, remove_other_figures
from .conventions import are_remark_layers, are_sheet_layers
from .curves import divided
from .drawing import Stroke
from .loose_ends import suspects
from .naming import edge_names, layers_text, place_of
from .scene import Scene, in_material, strokes_of
from .tracing import Loop, trace

_DASHED, _REMARKS = marked("dashed lines"), marked("centre lines and other remarks")


def find_outline(scene: Scene) -> list[Stroke]:
    _add_hatch_boundaries(scene)
    remove_arrows(scene)
    _remove_frames(scene, outline=True)
    remove_other_figures(scene)
    if scene.loops:
        _remove_remarks(scene)
    try:
        _remove_loose_lines(scene)
    except ThinWallError:
        if not _fall_back_on_hatches(scene):
            raise
    doubt_mixed_layers(scene)
    _compare_with_hatches(scene)
    _warn_of_dashed_loops(scene)
    return scene.strokes


def find_centre_lines(scene: Scene) -> list[Stroke]:
    scene.mention(scene.fills, marked("hatches"))
    scene.fills = []
    remove_arrows(scene)
    _remove_frames(scene, outline=False)
    _remove_remarks(scene)
    is_drawing = scene.left_out or len(scene.dimensions)
    if not scene.strokes:
        raise refusal("drawing-empty", "it holds only hatches, which have no centre lines")
    if len({stroke.layer for stroke in scene.strokes}) > 1 and not scene.is_named or is_drawing:
        scene.warn(
            warning(
                "lines-read-as-walls",
                "Every line left on {layers} is read as a wall. If some are not walls, leave "
                "their layers out or delete them from the drawing.",
                layers=layers_text(scene.strokes),
            )
        )
    return scene.strokes


def _remove_frames(scene: Scene, outline: bool) -> None:
    """Dashed lines go too, unless they are all there is."""
    remove_borders(scene, outline)
    if not scene.loops and (outline or not scene.chains) and scene.dashed:
        loops, chains = trace(scene.dashed)
        if not scene.chains:
            scene.loops, scene.chains, scene.dashed = loops, chains, []
            remove_borders(scene, outline)
    scene.mention(scene.dashed, _DASHED)


def _remove_remarks(scene: Scene) -> None:
    def is_remark(layer: str) -> bool:
        return are_remark_layers([layer]) or (bool(scene.left_out) and are_sheet_layers([layer]))

    remarks = [c for c in scene.chains if all(is_remark(stroke.layer) for stroke in c.strokes)]
    rest = {s.layer for s in strokes_of([*scene.loops, *(set(scene.chains) - set(remarks))])}
    remarks = [chain for chain in remarks if not rest & {s.layer for s in chain.strokes}]
    if rest and not scene.is_named:
        scene.leave_out(remarks, _REMARKS)


def _add_hatch_boundaries(scene: Scene) -> None:
    """Those that are not drawn as lines as well."""
    drawn = {fill for loop in scene.loops for fill in scene.fills_along(loop)}
    scene.loops += [_loop_of(fill) for fill in scene.fills if fill not in drawn]


def _loop_of(fill: Stroke) -> Loop:
    return Loop([fill], polygons.closed(fill.points))


def _check_closed(strokes: Sequence[Stroke]) -> None:
    if not strokes:
        raise refusal("drawing-empty", "it holds no outline")
    curves = [curve for stroke in strokes for curve in stroke.curves]
    outline_regions(divided(curves, outline=True), edge_names(strokes), 0)


def _remove_loose_lines(scene: Scene) -> None:
    if not scene.chains and not any(loop.has_branches for loop in scene.loops):
        return
    needed = set(suspects(scene))
    loose = [chain for chain in scene.chains if chain not in needed]
    try:
        _check_closed(strokes_of([*scene.loops, *(c for c in scene.chains if c in needed)]))
    except ThinWallError as error:
        try:
            _check_closed(scene.strokes)  # Lines that overlap can close it all the same.
        except ThinWallError:
            raise error from None
        return
    scene.leave_out(loose, marked("open lines"))
    own = {layer for loop in scene.loops for layer in loop.layers}
    stray = [stroke for stroke in strokes_of(loose) if stroke.layer in own]
    if stray:
        scene.warn(
            warning(
                "open-lines-left-out",
                "Open lines on the profile's own layer are not read as walls. If they are "
                "material, draw them as closed outlines.",
                place=place_of(stray[0]),
            )
        )


def _fall_back_on_hatches(scene: Scene) -> bool:
    """Whether hatches cover the drawn outline, and so can stand in for it."""
    gone = {stroke for strokes in scene.left_out.values() for stroke in strokes}
    fills = [fill for fill in scene.fills if fill not in gone]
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


def _compare_with_hatches(scene: Scene) -> None:
    if not scene.loops:
        return
    outlines, outermost = [loop.outline for loop in scene.loops], scene.outermost(scene.loops)
    gone = {stroke for strokes in scene.left_out.values() for stroke in strokes}
    hatches: dict[int, list[Stroke]] = {}
    for fill in scene.fills:
        if fill not in gone:
            hatches.setdefault(fill.fill, []).append(fill)
    if all(loop.strokes[0].fill for loop in scene.loops) and len(hatches) == 1:
        return
    for loop in scene.loops:
        along = [own.points for own in scene.fills_along(loop)]
        shares = [polygons.area(own) / loop.area for own in along]
        if along and all(abs(share - 1) > 0.01 for share in (*shares, sum(shares))):
            scene.warn(
                warning(
                    "hatch-disagrees",
                    "A hatch does not agree with the outline. The outline is read: if the hatch "
                    "is the true shape, redraw the outline.",
                    place=place_of(loop.strokes[0]),
                )
            )
    for fills in hatches.values():
        points = _points_within([polygons.closed(fill.points) for fill in fills])
        is_covered = np.any([polygons.inside(loop.outline, points) for loop in outermost], axis=0)
        depths = np.sum([polygons.inside(outline, points) for outline in outlines], axis=0)
        if is_covered.any() and np.mean(depths[is_covered] % 2) < 0.5:
            scene.doubt(
                phrase(
                    "a hatch on {layers} fills what the outlines make a hole",
                    layers=layers_text(fills),
                ),
                place_of(fills[0]),
            )


def _points_within(outlines: list[Array]) -> Array:
    """Points just inside the edge of what the outlines enclose."""
    along = np.concatenate([polygons.samples(outline) for outline in outlines[:20]])
    step = left_of(np.roll(along, -1, axis=0) - along) / 50
    points = np.vstack([along + step, along - step])
    return points[in_material(outlines, points)]


def _warn_of_dashed_loops(scene: Scene) -> None:
    for dashed in trace(scene.dashed)[0]:
        if any(dashed.is_near(loop) for loop in scene.loops):
            scene.warn(
                warning(
                    "dashed-outline",
                    "A dashed outline on {layers} is not read as an edge. If it is a hole or a "
                    "part, draw it with a continuous line.",
                    layers=layers_text(dashed.strokes),
                    place=place_of(dashed.strokes[0]),
                )
            )
