"""Finds the profile in a drawing. What it leaves out it says, and where it is unsure it refuses."""

from __future__ import annotations

from typing import Sequence

from ..edges.loops import outline_regions
from ..errors import ThinWallError, refusal
from ..notices import warning
from ..phrases import marked
from .border import remove_borders
from .clutter import remove_arrows, remove_other_figures, remove_threads
from .conventions import are_remark_layers, are_sheet_layers
from .curves import divided
from .drawing import Stroke
from .hatches import add_hatch_boundaries, compare_with_hatches, fall_back_on_hatches
from .loose_ends import suspects
from .naming import edge_names, layers_text, place_of
from .rivals import (
    doubt_loose_cores,
    doubt_overlaps,
    doubt_remarks,
    remove_detail_circles,
    warn_of_labels,
)
from .scene import Scene, strokes_of
from .tracing import trace

_DASHED, _REMARKS = marked("dashed lines"), marked("centre lines and other remarks")


def find_outline(scene: Scene) -> list[Stroke]:
    disputed = add_hatch_boundaries(scene)
    remove_arrows(scene)
    remove_threads(scene)
    remove_detail_circles(scene)
    _remove_frames(scene, outline=True)
    remove_other_figures(scene)
    if scene.loops:
        _remove_remarks(scene)
    try:
        _remove_loose_lines(scene)
    except ThinWallError:
        if not fall_back_on_hatches(scene):
            raise
    doubt_overlaps(scene)
    doubt_remarks(scene)
    doubt_loose_cores(scene)
    compare_with_hatches(scene, disputed)
    warn_of_labels(scene)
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
