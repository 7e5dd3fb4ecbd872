"""The effective section of a design check, drawn over the profile."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ..basics import Array, left_of
from ..errors import refusal
from ..phrases import marked, phrase
from ..section.section import model_of
from .canvas import GREY, HEAD, INK, THIN, WHITE, Canvas, rectangle
from .centre_marks import CENTROID, SHEAR_CENTRE, Centre, Projection, faces, mark
from .lettering import SMALL, Lettering, shortened
from .section_plots import _draw_material, _fitted

if TYPE_CHECKING:
    from ..design.eurocode.classes import Classification
    from ..design.eurocode.effective import EffectiveSection
    from ..design.verdict import DesignResult

LOST, THINNED = (0.78, 0.16, 0.16), (0.98, 0.72, 0.25)
_HATCH, _ROW = 1.1, 3.6  # mm


def draw_effective_section(canvas: Canvas, result: DesignResult[Any], words: Lettering) -> None:
    effective: EffectiveSection | None = result.effective_section
    if effective is None:
        raise refusal(
            "no-effective-section",
            "this result has no effective section: only one of class 4 by EN 1993 has",
        )
    section = result.member.section
    canvas.heading(words.tr(marked("Effective section")), words.caption)
    rows = _draw_key(canvas, effective, section.properties.area, words)
    low, high = (
        np.array([16, 7 + _ROW * rows]),
        np.array([canvas.width - 16, canvas.height - HEAD - 6]),
    )
    to_paper = _fitted(faces(section).reshape(-1, 2), low, high)
    _draw_material(canvas, section, to_paper)
    canvas.keep_clear(to_paper(faces(section)))
    for loss in effective.lost:
        _draw_loss(canvas, to_paper(loss.pieces), loss.share == 1)
    gross = model_of(section).moments.centroid
    centres = Centre("C", "", gross, CENTROID), Centre("Ceff", "", effective.centroid, SHEAR_CENTRE)
    for centre in centres:
        mark(canvas, to_paper(centre.point), centre)
    aside = effective.shift if effective.shift.any() else np.array([1.0, 0.0])
    for centre, side in zip(centres, (-aside, aside)):
        canvas.label(to_paper(centre.point), centre.symbol, side, 3.0, 2.3, True, centre.colour)
    _label_walls(canvas, _classes(result, effective), effective, gross, to_paper, words)


def _classes(result: DesignResult[Any], effective: EffectiveSection) -> Classification:
    """Under the member's largest forces of this distribution, or else at first yield."""
    from ..design.eurocode.classes import classify

    member = result.member
    forces = effective.strongest_of(result._demand.forces)
    return classify(member.section, member.material, forces, effective.fabrication)


def _draw_loss(canvas: Canvas, pieces: Array, is_whole: bool) -> None:
    if not is_whole:
        canvas.areas(pieces, THINNED)
        return
    canvas.areas(pieces, WHITE, THIN, LOST)
    strokes = []
    for piece in pieces:
        start, end = (piece[:2] + piece[:1:-1]) / 2
        length = float(np.linalg.norm(end - start))
        along = (end - start) / length
        # A thin wall is too narrow to show a hatch within it.
        half = max(float(np.linalg.norm(piece[3] - piece[0])) / 2, 0.8)
        stroke = np.outer([-half, half], left_of(along) + along * min(0.6, _HATCH / half))
        count = max(int(length / _HATCH), 1)
        strokes += [start + along * length * (i + 0.5) / count + stroke for i in range(count)]
    canvas.lines(strokes, THIN, LOST)


def _label_walls(
    canvas: Canvas,
    classes: Classification,
    effective: EffectiveSection,
    middle: Array,
    to_paper: Projection,
    words: Lettering,
) -> None:
    for number, (own, width) in enumerate(zip(classes.walls, effective.widths), 1):
        wall = own.wall
        text = words.say(phrase("({number}) class {rank}", number=number, rank=own.number))
        if width is not None and width.rho < 1:
            text += words.units.local(f", ρ = {width.rho:.2f}")
        point = wall.points([wall.notional_width * (0.7 if wall.is_outstand else 0.35)])[0]
        normal = left_of(wall.direction)
        normal = normal * (1 if normal @ (point - middle) > 0 else -1)
        face = to_paper(point + normal * wall.thickness / 2)
        canvas.label(face, text, normal, SMALL, 1.4, own.number == 4, INK if width else GREY)


def _draw_key(canvas: Canvas, effective: EffectiveSection, area: float, words: Lettering) -> int:
    """Returns the number of its rows."""
    x, y = np.round(effective.shift / area**0.5, 9) * area**0.5 + 0.0
    rows: list[tuple[bool | None, str]] = []
    if any(loss.share == 1 for loss in effective.lost):
        rows.append((True, marked("ineffective")))
    thinned = [own.chi for own in effective.stiffeners if own.chi < 1]
    if thinned:
        rows.append((False, phrase("stiffener, thinned by χd ≥ {chi:ratio.3}", chi=min(thinned))))
    size = phrase(
        "Aeff = {area:area.4}, {share:percent} of A",
        area=effective.area,
        share=effective.area / area,
    )
    shift = phrase("From C to Ceff: x = {x:length.3}, y = {y:length.3}", x=x, y=y)
    rows += [(None, size), (None, shift)]
    for row, (is_whole, text) in enumerate(rows[::-1]):
        level, left = 1.7 + _ROW * row, 0.5 if is_whole is None else 8.0
        if is_whole is not None:
            _draw_loss(canvas, rectangle(0.5, level - 0.8, 6, 1.6)[None, :4], is_whole)
        canvas.text((left, level), shortened(words.say(text), canvas.width - left, SMALL), SMALL)
    return len(rows)
