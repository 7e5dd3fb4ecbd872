"""A section to scale with its centres, and diagrams over its walls."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..basics import Array, cross, left_of
from ..errors import refusal
from ..member.result import MemberResult
from ..phrases import marked, phrase
from ..quantities import find_quantity
from ..section.plate_model import PlateModel
from ..section.plate_skin import plate_skin
from ..section.section import Section, model_of, plates_of
from ..tables import section_entries
from .canvas import GREY, HEAD, INK, MEDIUM, PALE, THICK, THIN, Canvas, circle
from .centre_marks import (
    TIER,
    Projection,
    centres_of,
    dimension_stops,
    draw_end_marks,
    end_key,
    faces,
)
from .lettering import SMALL, Lettering, shortened
from .ordinates import OF_MEMBER, WARPING, Ordinates, member_ordinates, section_ordinates
from .thicknesses import draw_thicknesses

POSITIVE, NEGATIVE, _FLOW = (1.0, 0.88, 0.85), (0.56, 0.68, 0.9), (0.8, 0.92, 0.82)
_ENLARGED, _REDUCED = (1, 1.5, 2, 2.5, 3, 4, 5), (1, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10)
_NOISE = 1e-7


def draw_section(canvas: Canvas, section: Section, words: Lettering, to_scale: bool) -> None:
    """`to_scale` takes a round scale and states it, which needs a section in mm."""
    points = np.vstack([faces(section).reshape(-1, 2), *(c.point for c in centres_of(section))])
    below, left = (max(TIER * len(dimension_stops(section, a, True)) + 9, 19) for a in (0, 1))
    x, y = (entry.value for entry in section_entries(section)[:2])
    key = [
        *end_key(section, words),
        words.say(phrase("C lies at x = {x:length.4}, y = {y:length.4}", x=x, y=y)),
    ]
    low = np.array([left, below + 3.4 * len(key)])
    high = np.array([canvas.width - 9, canvas.height - HEAD - 7])
    to_paper = _fitted(points, low, high, to_scale)
    title = words.with_unit(words.tr(marked("Section")), "length")
    canvas.heading(
        title + words.units.local(f"  {_ratio(to_paper.scale)}") * to_scale, words.caption
    )
    for row, line in enumerate(key[::-1]):
        canvas.text((0.5, 1.7 + 3.4 * row), shortened(line, canvas.width - 1, SMALL), SMALL)
    _draw_material(canvas, section, to_paper)
    draw_end_marks(canvas, section, to_paper, words, overall=True)
    draw_thicknesses(canvas, section, to_paper, words)


def _fitted(points: Array, low: Array, high: Array, round_scale: bool = False) -> Projection:
    """Puts the points in the middle of a box on paper, as large as fits."""
    if (high - low).min() < 4:
        raise refusal(
            "figure-too-small", "the figure is too small for what it shows: make it larger"
        )
    first, last = points.min(axis=0), points.max(axis=0)
    scale = 1 / float(((last - first) / (high - low)).max())
    if round_scale:
        decade = 10.0 ** math.floor(abs(math.log10(scale)))
        steps = [decade * n for n in _ENLARGED] + [1 / (decade * n) for n in _REDUCED]
        scale = max(step for step in steps if step <= scale * (1 + 1e-9))
    return Projection(scale * np.eye(3, 2), (low + high - scale * (first + last)) / 2)


def _ratio(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def _draw_material(canvas: Canvas, section: Section, to_paper: Projection) -> None:
    model, edges = model_of(section), to_paper(faces(section))
    if isinstance(model, PlateModel):
        skin = plate_skin(model.walls, np.ones(len(model.walls.lengths), dtype=int))
        # The fill covers the inner half of the line, and all of it where walls run into others.
        canvas.lines(edges, 2 * MEDIUM)
        canvas.areas(_anticlockwise(to_paper(skin.points[skin.triangles])), PALE)
        canvas.areas([circle(to_paper(row[:2]), 0.9) for row in model.region[1]], INK)
    else:
        breaks = np.flatnonzero((edges[1:, 0] != edges[:-1, 1]).any(axis=1)) + 1
        canvas.areas(np.split(edges[:, 0], breaks), PALE, 0.3)


def _anticlockwise(polygons: Array) -> Array:
    """Or overlapping ones would cancel."""
    is_reversed = cross(polygons, np.roll(polygons, -1, axis=1)).sum(axis=1) < 0
    return np.where(is_reversed[:, None, None], polygons[:, ::-1], polygons)


def draw_unit_diagram(canvas: Canvas, section: Section, quantity: str, words: Lettering) -> None:
    ordinates = section_ordinates(section, quantity)
    size = ordinates.size
    usual = {"area": size**2, "per length": 1 / size, "per area": size**-2}
    is_open_twist = ordinates.quantity.name == "flow for torque" and not section.properties.cells
    note = (
        words.tr(marked("An open section carries uniform torque without a flow.")) * is_open_twist
    )
    _draw_ordinates(canvas, section, ordinates, usual[ordinates.quantity.kind], "", note, words)


def draw_stress_diagram(
    canvas: Canvas, result: MemberResult, quantity: str, z: float | None, words: Lettering
) -> None:
    """Without `z`, at the station where the stress is largest."""
    name = find_quantity(quantity, OF_MEMBER).name
    stress, length = name.replace(" flow", ""), result.member.length
    station = result.peak(stress).z if z is None else z
    before, after = (abs(result.value(stress, station, side)) for side in (True, False))
    jumps = abs(before - after) > 1e-3 * max(before, after) and 0 < station < length
    is_before = jumps and z is None and before > after
    ordinates = member_ordinates(result, name, max(station - 1e-7 * length * is_before, 0))
    if is_before:
        where = phrase("just before z = {z:station.4}", z=station)
    elif jumps:
        where = phrase("just after z = {z:station.4}", z=station)
    else:
        where = phrase("at z = {z:station.4}", z=station)
    section = result.member.section
    usual = result.peak("von Mises").value
    usual *= section.properties.area / ordinates.size if name != stress else 1
    _draw_ordinates(canvas, section, ordinates, usual, words.say(where), "", words)


def _draw_ordinates(
    canvas: Canvas,
    section: Section,
    ordinates: Ordinates,
    usual: float,
    place: str,
    note: str,
    words: Lettering,
) -> None:
    """Values far below the `usual` size are rounding, and are not drawn."""
    quantity, walls = ordinates.quantity, plates_of(section).walls
    # The more walls there are, the lower the ordinates, so that they keep out of one another.
    share = np.clip(1.6 * ordinates.size / walls.lengths.sum(), 0.4, 1)
    lowered = [replace(w, tips=w.points + share * (w.tips - w.points)) for w in ordinates.walls]
    ordinates = replace(ordinates, walls=lowered)
    canvas.heading(words.title(quantity), words.caption)
    basis = (
        marked("on the plate model")
        if section.plate_model is not section
        else marked("on the midline")
    )
    is_zero = ordinates.largest <= _NOISE * usual
    footer = [", ".join(filter(None, [words.tr(basis), place]))]
    if ordinates.opening:
        footer.append(words.say(phrase("net section at {name}", name=ordinates.opening)))
    if is_zero:
        footer.append(note or words.tr(marked("Zero everywhere.")))
    elif quantity.signed and quantity is not WARPING:
        footer.append(words.tr(marked("+ tension (light), − compression (dark)")))
    for row, line in enumerate(footer[::-1]):
        line = shortened(line[:1].upper() + line[1:], canvas.width - 1, SMALL)
        canvas.text((0.5, 1.7 + 3.2 * row), line, SMALL)

    pieces = [wall.points for wall in ordinates.walls] if ordinates.opening else None
    tips = [] if is_zero else [wall.tips for wall in ordinates.walls]
    low, high = (
        np.array([9, 11 + 3 * bool(pieces)]),
        np.array([canvas.width - 9, canvas.height - HEAD - 4]),
    )
    to_paper = _fitted(np.vstack([walls.nodes, *tips]), low, high)
    midlines = list(map(to_paper, pieces)) if pieces else to_paper(walls.nodes[walls.ends])
    if is_zero:
        canvas.lines(midlines, THICK)
        return
    fills = ((1, POSITIVE), (-1, NEGATIVE)) if quantity.signed else ((0, _FLOW),)
    for sign, fill in fills:
        canvas.areas(_anticlockwise(to_paper(ordinates.areas(sign))), fill)
    for wall in ordinates.walls:
        feet, ends = to_paper(wall.points), to_paper(wall.tips)
        canvas.lines(np.stack([feet, ends], axis=1), 0.08, GREY)
        canvas.lines([np.vstack([feet[0], ends, feet[-1]])], THIN)
    canvas.lines(midlines, 0.55)
    for point, direction in ordinates.arrows():
        tip, side = to_paper(point) + direction, 0.8 * left_of(direction)
        canvas.areas([[tip, tip - 2.2 * direction + side, tip - 2.2 * direction - side]], INK)
    middle = to_paper(section.properties.centroid)
    for tip, value in ordinates.labels():
        show = words.signed if quantity.signed else words.units.number
        point = to_paper(tip)
        canvas.areas([circle(point, 0.35)], INK)
        canvas.label(point, show(value, quantity.kind), point - middle, SMALL)
