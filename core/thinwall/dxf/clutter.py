"""Takes away the closed shapes of a drawing that are not material: arrows, tables, side views."""

from __future__ import annotations

import math

import numpy as np

from ..basics import Array, in_ring
from ..notices import warning
from ..phrases import marked
from . import polygons
from .conventions import are_remark_layers, are_sheet_layers
from .curves import Arc
from .naming import layers_text, place_of
from .scene import BORDER, Scene, in_material
from .tracing import Chain, Loop

_ARROWS = marked("arrows")


def remove_arrows(scene: Scene) -> None:
    """Those of exploded dimensions and leaders, with the lines that end in them."""
    largest = max((loop.size for loop in scene.loops), default=0.0)
    for loop in [loop for loop in scene.loops if loop.size < 0.25 * largest]:
        if loop.strokes[0].width > 0.4 * loop.size:  # A dot.
            scene.leave_out([loop], _ARROWS)
        if polygons.is_round(loop.outline) and scene.fills_along(loop):
            leaders = [chain for chain in scene.chains if _ends_in_middle(chain, loop)]
            if leaders and loop.size < 0.05 * largest:
                scene.leave_out([loop, *leaders], _ARROWS)
                scene.mention(scene.fills_along(loop), _ARROWS)
        if len(np.unique(loop.outline, axis=0)) != 3:
            continue
        shafts = [chain for chain in scene.chains if loop.touches(chain.tips).any()]
        if loop.area > 0.3 * polygons.sides(loop.outline)[1] ** 2:  # A datum's, or a weld.
            is_arrow = any(_stands_on_corner(shaft, loop) for shaft in shafts)
        else:
            earlier = [stroke.points[[0, -1]] for stroke in scene.left_out.get(_ARROWS, [])]
            is_arrow = bool(shafts) or any(loop.touches(tips).any() for tips in earlier)
        if is_arrow:
            scene.leave_out([loop, *shafts], _ARROWS)


def _ends_in_middle(chain: Chain, loop: Loop) -> bool:
    middle = (loop.outline.min(axis=0) + loop.outline.max(axis=0)) / 2
    return bool(np.linalg.norm(chain.tips - middle, axis=1).min() < 0.05 * loop.size)


def _stands_on_corner(shaft: Chain, triangle: Loop) -> bool:
    """Whether it ends at a corner, and points from there to the triangle's middle."""
    corners = np.unique(triangle.outline, axis=0)
    gaps = np.linalg.norm(shaft.tips[:, None] - corners, axis=-1).min(axis=1)
    onward = corners.mean(axis=0) - shaft.tips
    is_aimed = (onward * shaft.headings).sum(axis=1) > 0.99 * np.linalg.norm(onward, axis=1)
    return bool((is_aimed & (gaps < 0.01 * triangle.size)).any())


def remove_threads(scene: Scene) -> None:
    """A thread is drawn as about three quarters of a circle, close to a whole one."""
    for chain in list(scene.chains):
        arc, *others = [curve for stroke in chain.strokes for curve in stroke.curves]
        if (
            others
            or not isinstance(arc, Arc)
            or not 0.65 < (arc.last - arc.first) / math.tau < 0.85
        ):
            continue
        for loop in [loop for loop in scene.loops if loop.is_around(arc.centre)]:
            shares = np.linalg.norm(loop.outline - arc.centre, axis=1) / np.hypot(*arc.arms[0])
            if polygons.is_round(loop.outline) and np.ptp(shares) < 0.01 and 0.7 < shares[0] < 1.4:
                scene.leave_out([chain], marked("threads"))
                break


def remove_other_figures(scene: Scene) -> None:
    """Each goes only while something else is left that can be the profile."""
    outermost = scene.outermost(scene.loops)
    is_any_hatched = any(map(scene.fills_along, outermost))
    kinds = {loop: _kind_of(scene, loop, outermost, is_any_hatched) for loop in outermost}
    if all(kinds.values()):
        return
    kept = [loop for loop, kind in kinds.items() if not kind]
    for loop, kind in kinds.items():
        if kind:
            if kind != BORDER and not is_remark(loop):
                warn_if_bar(scene, loop, kept)
            scene.leave_out([loop, *scene.loops_in(loop), *scene.chains_in(loop)], kind)


def warn_if_bar(scene: Scene, loop: Loop, kept: list[Loop]) -> None:
    """Of a loop that is about to be left out, and may be a solid bar."""
    if kept and _may_be_the_bar(scene, loop, kept):
        scene.warn(
            warning(
                "figure-left-out",
                "An outline on {layers} that is larger than the profile was left out. If it is "
                "the profile, delete the rest of the drawing.",
                layers=layers_text(loop.strokes),
                place=place_of(loop.strokes[0]),
            )
        )


def _may_be_the_bar(scene: Scene, loop: Loop, kept: list[Loop]) -> bool:
    """A table has cells, and a side view lines up with what it shows."""
    if loop.has_branches or scene.loops_in(loop) or any(own.size > loop.size for own in kept):
        return False
    if any(loop.touches(chain.tips).all() for chain in scene.chains):
        return False
    shifts = [_limits(own) - _limits(loop) for own in kept]
    return bool(np.abs(shifts).max(axis=1).min() > 0.01 * polygons.sides(loop.outline)[0])


def _limits(loop: Loop) -> Array:
    return np.array([loop.outline.min(axis=0), loop.outline.max(axis=0)])


def is_remark(loop: Loop) -> bool:
    return not loop.strokes[0].fill and are_remark_layers(loop.layers)


def _kind_of(scene: Scene, loop: Loop, outermost: list[Loop], is_any_hatched: bool) -> str:
    """What a figure is, if it is not a profile."""
    held = scene.loops_in(loop)
    if scene.fills_along(loop) and not loop.strokes[0].fill:
        return ""
    others = [other for other in outermost if other is not loop]
    texts = scene.texts[in_ring(loop.outline, scene.texts)]
    if not scene.is_named and all(map(is_remark, [loop, *held])):
        # A layer's name alone does not outweigh a shape that could be a part.
        is_small = any(loop.size < 0.15 * other.size for other in others)
        is_circle = polygons.is_round(loop.outline) and not held
        if is_small or is_circle or (len(texts) and not any(map(loop.meets, others))):
            return marked("symbols")
    if any(map(loop.meets, others)):
        return ""
    is_rectangle = polygons.is_rectangle(loop.outline)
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
