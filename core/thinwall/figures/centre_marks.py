"""A section's centres and axes with their dimensions, seen from its end or from the side."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, NamedTuple, Sequence

import numpy as np

from ..basics import Array, left_of
from ..phrases import marked, phrase
from ..section.plate_model import PlateModel
from ..section.plate_skin import plate_skin
from ..section.properties import has_principal_axes
from ..section.section import Section, model_of
from ..tables import plates_or_none
from .canvas import CHAIN, DASHED, GREY, INK, MEDIUM, THIN, WHITE, Canvas, Colour, circle
from .lettering import SMALL, TEXT, Lettering, text_width

CENTROID, SHEAR_CENTRE, SECOND_CENTRE = (0.08, 0.3, 0.65), (0.8, 0.05, 0.35), (0.6, 0.33, 0.0)
TIER = 6.5  # between dimension lines, in mm
_RADIUS = 1.4
_ALONG_OR_ACROSS = 1e-4
_LEAST_OFFSET = 1e-3  # of the section's size


@dataclass(frozen=True, eq=False)
class Projection:
    """From the member's (x, y) or (x, y, z) to paper. `axes` is 3 by 2."""

    axes: Array
    origin: Array

    def __call__(self, points: Any) -> Array:
        points = np.asarray(points, dtype=float)
        return points @ self.axes[: points.shape[-1]] + self.origin

    @property
    def scale(self) -> float:
        return float(np.linalg.norm(self.axes[:, 0]))

    @property
    def length_share(self) -> float:
        """0 in an end view and 1 in a side view."""
        return float(np.linalg.norm(self.axes[2])) / self.scale

    @property
    def is_end_view(self) -> bool:
        return self.length_share < _ALONG_OR_ACROSS


class Centre(NamedTuple):
    symbol: str
    name: str
    point: Array
    colour: Colour


def faces(section: Section) -> Array:
    """The edges (n, 2, 2) of the material."""
    model = model_of(section)
    if not isinstance(model, PlateModel):
        return model.region[0]
    skin = plate_skin(model.walls, np.ones(len(model.walls.lengths), dtype=int))
    return skin.points[skin.boundary]


def centres_of(section: Section) -> list[Centre]:
    own = section.properties
    centres = [
        Centre("C", marked("centroid"), np.array(own.centroid), CENTROID),
        Centre("S", marked("shear centre"), np.array(own.shear_centre), SHEAR_CENTRE),
    ]
    if own.cells and plates_or_none(section) is not None:
        second = np.array(own.second_shear_centre)
        centres.append(Centre("S2", marked("second shear centre"), second, SECOND_CENTRE))
    return centres


def dimension_stops(section: Section, axis: int, overall: bool) -> list[tuple[Array, Array, str]]:
    """Pairs of points whose distance along x or y is given, from the innermost line outwards,
    each with a name where two could be confused."""
    points, (centroid, *others) = faces(section).reshape(-1, 2), centres_of(section)
    least = _LEAST_OFFSET * model_of(section).size
    first, last = (
        min(points[np.abs(points[:, axis] - end) < least / 100], key=lambda point: point[1 - axis])
        for end in (points[:, axis].min(), points[:, axis].max())
    )
    stops = [(centroid.point, o.point, f"C–{o.symbol} " * (len(others) > 1)) for o in others]
    stops += [(first, centroid.point, "")] + [(first, last, "")] * overall
    return [stop for stop in stops if abs(stop[0][axis] - stop[1][axis]) > least]


def draw_end_marks(
    canvas: Canvas, section: Section, to_paper: Projection, words: Lettering, overall: bool = False
) -> None:
    """Centres, principal axes, and dimensions along the section's own x and y."""
    centres, outline = centres_of(section), faces(section)
    canvas.keep_clear(to_paper(outline))
    everything = np.vstack([outline.reshape(-1, 2), *(centre.point for centre in centres)])
    low, high, mm = everything.min(axis=0), everything.max(axis=0), 1 / to_paper.scale
    for axis in (0, 1):
        for tier, (*stops, name) in enumerate(dimension_stops(section, axis, overall)):
            feet = np.array(stops)
            feet[:, 1 - axis] = low[1 - axis] - (TIER * tier + 11) * mm
            text = name + words.units.number(abs(stops[0][axis] - stops[1][axis]), "length")
            dimension(canvas, to_paper(stops), to_paper(feet), text)

    corner, names = to_paper(low - 16 * mm), []
    for name, direction in zip("xy", to_paper.axes[:2] * mm):
        canvas.arrow(corner, corner + 6 * direction, THIN, 1.6)
        canvas.text(corner + 7.5 * direction, name, SMALL, "middle")
    angle, middle = (
        section.properties.principal_angle,
        centres[0].point,
    )
    major = np.array([math.cos(angle), math.sin(angle)])
    for name, direction in (("1", major), ("2", left_of(major))):
        slope = np.where(np.abs(direction) < 1e-9, 1e-9, direction)
        crossings = np.sort((np.array([low, high]) - middle) / slope, axis=0)
        reach = crossings[0].max() - 3 * mm, crossings[1].min() + 3 * mm
        ends = to_paper(middle + np.outer(reach, direction))
        canvas.lines([ends], THIN, CENTROID, CHAIN)
        names.append((ends[1], name, ends[1] - ends[0]))
    for centre in centres[::-1]:
        mark(canvas, to_paper(centre.point), centre)
    for end, name, outward in names:
        canvas.label(end, name, outward, colour=CENTROID)
    for point, text, colour in _named([(to_paper(c.point), c) for c in centres]):
        canvas.label(point, text, gap=2.3, size=3.0, bold=True, colour=colour)


def end_key(section: Section, words: Lettering) -> list[str]:
    angle = round(section.properties.principal_angle, 7)
    axes = phrase("1, 2 principal axes; 1 lies at {angle:angle.4} from x", angle=angle)
    if not has_principal_axes(section.properties):
        axes = phrase("I1 = I2: every axis through C is a principal one")
    return [
        ", ".join(f"{centre.symbol} {words.tr(centre.name)}" for centre in centres_of(section)),
        words.say(axes),
    ]


def draw_side_marks(
    canvas: Canvas,
    section: Section,
    ends: Sequence[float],
    curves: Sequence[Array],
    to_paper: Projection,
    words: Lettering,
) -> list[str]:
    """The axes between two stations, and the twist centres' `curves`. Returns their key."""
    centres, along = centres_of(section)[:2], to_paper.axes[2] / np.linalg.norm(to_paper.axes[2])
    lines = [to_paper([(*centre.point, z) for z in ends]) for centre in centres]
    for line, centre, dash in zip(lines, centres, (DASHED, CHAIN)):
        canvas.lines([line + np.outer((-4, 4), along)], MEDIUM, centre.colour, dash)
    canvas.lines([to_paper(curve) for curve in curves], MEDIUM, SECOND_CENTRE)
    # An oblique view shortens every distance, so it gets no dimension.
    offset = float(np.linalg.norm(lines[1][0] - lines[0][0])) / to_paper.scale
    if (
        to_paper.length_share > 1 - _ALONG_OR_ACROSS**2
        and offset > _LEAST_OFFSET * model_of(section).size
    ):
        stops = np.array([line[0] for line in lines])
        dimension(
            canvas, stops - 4 * along, stops - 10 * along, words.units.number(offset, "length")
        )
    tips = [(line[1] + 4 * along, centre) for line, centre in zip(lines, centres)]
    for point, text, colour in _named(tips):
        canvas.label(point, text, along, 3.0, bold=True, colour=colour)
    key = [words.tr(marked("S torsion axis through the shear centres, C centroidal axis"))]
    if len(curves):
        longest = to_paper(max(curves, key=len))
        canvas.label(longest[len(longest) // 4], "T", size=3.0, bold=True, colour=SECOND_CENTRE)
        key.append(words.tr(marked("T centres of twist under these loads")))
    return key


def _named(marks: list[tuple[Array, Centre]]) -> list[tuple[Array, str, Colour]]:
    """Centres that the paper cannot tell apart share a label."""
    groups: list[tuple[Array, list[Centre]]] = []
    for point, centre in marks:
        near = [own for at, own in groups if np.linalg.norm(at - point) < 0.5]
        if near:
            near[0].append(centre)
        else:
            groups.append((point, [centre]))
    return [
        (point, ", ".join(centre.symbol for centre in own), INK if own[1:] else own[0].colour)
        for point, own in groups
    ]


def mark(canvas: Canvas, point: Array, centre: Centre) -> None:
    """The marks differ in shape as well as in colour."""
    if centre.symbol == "C":
        canvas.areas([circle(point, _RADIUS)], WHITE, MEDIUM, centre.colour)
        quarters = [np.vstack([point, circle(point, _RADIUS, a, a + 90)]) for a in (0, 180)]
        canvas.areas(quarters, centre.colour)
    elif centre.symbol == "S":
        arms = np.array([[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]]) * 1.7
        canvas.lines([circle(point, _RADIUS + 0.4), *(point + arms)], 0.35, centre.colour)
    else:
        diamond = np.array([(1, 0), (0, 1), (-1, 0), (0, -1), (1, 0)]) * 2.0
        canvas.lines([point + diamond, circle(point, 0.15)], 0.3, centre.colour)
    canvas.reserve([point - 1.6, point + 1.6])


def dimension(canvas: Canvas, points: Array, feet: Array, text: str) -> None:
    """The distance between two `feet`, with extension lines from the `points`."""
    for point, foot in zip(points, feet):
        outward = (foot - point) / np.linalg.norm(foot - point)
        canvas.lines([[point + outward, foot + 1.2 * outward]], THIN, GREY)
    start, end = feet
    length = float(np.linalg.norm(end - start))
    along = (end - start) / length
    # Dimensions read from the bottom or from the right.
    if along @ (1, 1e-3) < 0:
        start, end, along = end, start, -along
    room, inward = text_width(text, TEXT), 1 if length > 6 else -1
    canvas.arrow_head(start, -inward * along)
    canvas.arrow_head(end, inward * along)
    tail = 0 if inward > 0 else 3.5
    beyond = tail if length > room + 1.5 else room + 3.5
    canvas.lines([[start - tail * along, end + beyond * along]])
    middle = (start + end) / 2 if beyond == tail else end + (3 + room / 2) * along
    at, angle = middle + 1.8 * left_of(along), math.degrees(math.atan2(along[1], along[0]))
    canvas.text(at, text, anchor="middle", angle=round(angle, 2))
    canvas.clear_under_text()
