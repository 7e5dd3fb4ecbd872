"""Closed outlines that may not belong to one profile: they cross, nest or differ in layer."""

from __future__ import annotations

from itertools import combinations

from ..basics import in_ring
from ..notices import warning
from ..phrases import marked, phrase
from . import polygons
from .clutter import is_remark
from .hatches import is_hatched
from .naming import layers_text, place_of
from .scene import BORDER, Scene
from .tracing import Loop


def remove_detail_circles(scene: Scene) -> None:
    """A bare circle across or round a hatched outline. One round a hatched core is a tube."""
    if not scene.fills:
        return
    for circle in [loop for loop in scene.loops if polygons.is_round(loop.outline)]:
        held = scene.loops_in(circle)
        drawn = [loop for loop in held if not loop.strokes[0].fill]
        ringed = [loop for loop in drawn if not polygons.is_round(loop.outline) or len(held) > 1]
        crossed = [loop for loop in scene.loops if circle.crosses(loop)]
        if not (ringed or crossed) or scene.fills_along(circle) or is_hatched(scene, circle):
            continue
        is_bore = any(polygons.is_round(o.outline) and o.holds(circle) for o in scene.loops)
        if not is_bore and all(is_hatched(scene, loop) for loop in [*held, *crossed]):
            scene.leave_out([circle], marked("detail circles"))
            if not is_remark(circle):
                scene.warn(
                    warning(
                        "circle-left-out",
                        "A circle on {layers} is not hatched, and was left out. If it is "
                        "material, hatch it like the rest.",
                        layers=layers_text(circle.strokes),
                        place=place_of(circle.strokes[0]),
                    )
                )


def doubt_overlaps(scene: Scene) -> None:
    """They may be an old and a new version, or a detail circle and the profile."""
    is_sheet = BORDER in scene.left_out or len(scene.dimensions) > 0
    pairs = [pair for pair in combinations(scene.loops, 2) if pair[0].crosses(pair[1])]
    for first, second in sorted(pairs, key=lambda pair: bool(pair[0].layers & pair[1].layers)):
        is_mixed = not first.layers & second.layers
        if not is_mixed and is_hatched(scene, first) and is_hatched(scene, second):
            continue
        layers = layers_text([*first.strokes, *second.strokes])
        place = place_of(min(first, second, key=lambda loop: loop.size).strokes[0])
        if is_mixed or is_sheet:
            scene.doubt(
                phrase(
                    "outlines on the {layers} overlap, and may not be one profile", layers=layers
                ),
                place,
            )
        else:
            scene.warn(
                warning(
                    "outlines-fused",
                    "Outlines that overlap on {layers} are read as one piece. If one is a symbol "
                    "or a cut, delete or trim it; if both are material, hatch them.",
                    layers=layers,
                    place=place,
                )
            )
        return


def doubt_remarks(scene: Scene) -> None:
    remarks = [loop for loop in scene.loops if is_remark(loop)]
    if 0 < len(remarks) < len(scene.loops):
        strokes = remarks[0].strokes
        scene.doubt(
            phrase(
                "an outline on {layers} may be a remark or an edge", layers=layers_text(strokes)
            ),
            place_of(strokes[0]),
        )


def warn_of_labels(scene: Scene) -> None:
    """A balloon or a box round a text, which lies on the profile or against it."""
    largest = max((loop.size for loop in scene.loops), default=0.0)
    for loop in [loop for loop in scene.loops if loop.size < 0.3 * largest]:
        is_plain = polygons.is_rectangle(loop.outline) or polygons.is_round(loop.outline)
        has_text = in_ring(loop.outline, scene.texts).any()
        if is_plain and has_text and not scene.fills_along(loop):
            scene.warn(
                warning(
                    "label-read",
                    "A small outline round a text on {layers} is read as an edge. If it belongs "
                    "to the text, delete it; if not, move the text.",
                    layers=layers_text(loop.strokes),
                    place=place_of(loop.strokes[0]),
                )
            )
            return


def doubt_loose_cores(scene: Scene) -> None:
    """One outline too many, such as a wall's middle line, turns a tube inside out."""
    for outer in scene.outermost(scene.loops):
        for hole in scene.outermost(scene.loops_in(outer)):
            cores = scene.loops_in(hole)
            if len(scene.outermost(cores)) < len(cores) or _is_held(scene, hole, cores):
                continue
            if sum(core.area for core in cores) > 0.5 * hole.area:
                layers = layers_text([*outer.strokes, *hole.strokes, *cores[0].strokes])
                scene.doubt(
                    phrase(
                        "three outlines lie in one another on {layers}, and one may be no edge",
                        layers=layers,
                    ),
                    place_of(hole.strokes[0]),
                )


def _is_held(scene: Scene, hole: Loop, cores: list[Loop]) -> bool:
    return all(hole.meets(core) or is_hatched(scene, core) for core in cores)
