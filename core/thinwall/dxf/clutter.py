"""Takes away the closed shapes of a drawing that are not material: arrows, tables, side views."""

from __future__ import annotations

import numpy as np

from ..phrases import marked, phrase
from . import polygons
from .conventions import are_remark_layers, are_sheet_layers
from .naming import layers_text, place_of
from .scene import BORDER, Scene, in_material
from .tracing import Loop

_ARROWS = marked("arrows")


def remove_arrows(scene: Scene) -> None:
    """Those of exploded dimensions and leaders, with the lines that end in them."""
    largest = max((loop.size for loop in scene.loops), default=0.0)
    for loop in [loop for loop in scene.loops if loop.size < 0.25 * largest]:
        if loop.strokes[0].width > 0.4 * loop.size:  # A dot.
            scene.leave_out([loop], _ARROWS)
        is_triangle = len(np.unique(loop.outline, axis=0)) == 3
        if not is_triangle or loop.area > 0.3 * polygons.sides(loop.outline)[1] ** 2:
            continue
        shafts = [chain for chain in scene.chains if loop.touches(chain.tips).any()]
        earlier = [stroke.points[[0, -1]] for stroke in scene.left_out.get(_ARROWS, [])]
        if shafts or any(loop.touches(tips).any() for tips in earlier):
            scene.leave_out([loop, *shafts], _ARROWS)


def remove_other_figures(scene: Scene) -> None:
    """Each goes only while something else is left that can be the profile."""
    outermost = scene.outermost(scene.loops)
    is_any_hatched = any(map(scene.fills_along, outermost))
    kinds = {loop: _kind_of(scene, loop, outermost, is_any_hatched) for loop in outermost}
    if all(kinds.values()):
        return
    for loop, kind in kinds.items():
        if kind:
            scene.leave_out([loop, *scene.loops_in(loop), *scene.chains_in(loop)], kind)


def doubt_mixed_layers(scene: Scene) -> None:
    """Loops of different layers may be an old and a new version, or a pitch circle and a plate."""
    if len({frozenset(loop.layers) for loop in scene.loops}) < 2:
        return
    for index, loop in enumerate(scene.loops):
        for other in scene.loops[:index]:
            if loop.layers & other.layers or not loop.is_near(other):
                continue
            if polygons.overlap(loop.outline, other.outline):
                both = layers_text([*loop.strokes, *other.strokes])
                scene.doubt(
                    phrase(
                        "outlines on the {layers} overlap, and may not be one profile", layers=both
                    ),
                    place_of(loop.strokes[0]),
                )
                return
    remarks = [loop for loop in scene.loops if _is_remark(loop)]
    if 0 < len(remarks) < len(scene.loops):
        strokes = remarks[0].strokes
        scene.doubt(
            phrase(
                "an outline on {layers} may be a remark or an edge", layers=layers_text(strokes)
            ),
            place_of(strokes[0]),
        )


def _is_remark(loop: Loop) -> bool:
    return not loop.strokes[0].fill and are_remark_layers(loop.layers)


def _kind_of(scene: Scene, loop: Loop, outermost: list[Loop], is_any_hatched: bool) -> str:
    """What a figure is, if it is not a profile."""
    held = scene.loops_in(loop)
    if scene.fills_along(loop) and not loop.strokes[0].fill:
        return ""
    if not scene.is_named and all(map(_is_remark, [loop, *held])):
        return marked("symbols")
    others = [other for other in outermost if other is not loop and loop.is_near(other)]
    if any(_meet(loop, other) for other in others):
        return ""
    is_rectangle = polygons.is_rectangle(loop.outline)
    texts = scene.texts[polygons.inside(loop.outline, scene.texts)]
    is_lettered = in_material([loop.outline, *(own.outline for own in held)], texts).any()
    has_cells = loop.has_branches or any(loop.touches(own.outline).any() for own in held)
    is_compact = loop.area > 0.75 * polygons.sides(loop.outline).prod()
    if is_lettered and (is_rectangle or (is_compact and not held)) or (has_cells and len(texts)):
        return marked("boxes with text")
    if not is_rectangle or held or loop.strokes[0].fill:
        return ""
    if are_sheet_layers(loop.layers) and not scene.is_named:
        return BORDER
    tips = [chain.tips for chain in scene.chains] + [s.points[[0, -1]] for s in scene.dashed]
    is_lined = loop.has_branches or any(loop.touches(own).all() for own in tips)
    return marked("rectangles that look like side views") if is_lined or is_any_hatched else ""


def _meet(first: Loop, second: Loop) -> bool:
    is_touching = first.touches(second.outline).any() or second.touches(first.outline).any()
    return bool(is_touching or polygons.overlap(first.outline, second.outline))
