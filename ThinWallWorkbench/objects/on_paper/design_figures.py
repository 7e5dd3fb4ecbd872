"""A design's verdict and clauses on a page."""

from __future__ import annotations

from thinwall.host.design import Clause
from thinwall.host.figures import (
    SMALL,
    Canvas,
    Lettering,
    draw_effective_section,
    rectangle,
    shortened,
    wrapped,
)
from thinwall.host.messages import warnings_in

from ...object_types import DesignObject
from ...resources import tr
from ...summaries import translated
from ...units import user_units
from ...wording import loading_name, user_wording
from ..design import provisos, statement, whereabouts
from ..design_texts import used
from ..notices import notices_of, text_of
from .notice_list import LINE

_LARGE, _MARGIN = 4.6, 2.5


def clause_rows(design: DesignObject) -> list[list[str]]:
    """The most used come first, so that a table which is cut short keeps them."""
    verdict, units = design.Proxy.governing(design), user_units()
    return [
        [
            own.reference,
            translated(own.title) + f" ({tr('governs')})" * (own is verdict.governing),
            f"z = {units.show(own.z, 'length')}",
            _outcome(own),
        ]
        for own in sorted(verdict.clauses, key=lambda own: -(own.utilisation or 0))
    ]


def _outcome(clause: Clause) -> str:
    """A classification has no utilisation: it gives the class."""
    classes = [own for own in clause.terms if own.symbol == "class"]
    if clause.utilisation is None and classes:
        return f"{tr('Class')} {classes[0].value}"
    return used(clause.utilisation)


def draw_effective(canvas: Canvas, design: DesignObject, words: Lettering) -> None:
    """Under the worst loading that has one."""
    loading = design.Proxy.slender_loading(design) or text_of(design, "GoverningLoading")
    caption = " · ".join(
        filter(None, (tr("under {0}").format(loading_name(loading)), words.caption))
    )
    verdict = design.Proxy.verdicts(design)[loading]
    draw_effective_section(canvas, verdict, Lettering(words.units, words.tr, caption))


def draw_verdict(canvas: Canvas, design: DesignObject) -> None:
    """In a frame, which is heavy where it fails. What is not checked always keeps a line."""
    width, top = canvas.width - 2 * _MARGIN, canvas.height - 1.5
    frame = rectangle(0.5, 0.5, canvas.width - 1, canvas.height - 1)
    canvas.lines([frame], 0.35 if design.Passed else 1.0)
    size = min(_LARGE, canvas.width / 38)
    for line in wrapped(statement(design), 0.88 * width, size):  # Bold type is wider.
        canvas.text((_MARGIN, top - 0.65 * size), line, size, bold=True)
        top -= 1.3 * size
    warnings = [own.gist(user_wording()) for own in warnings_in(notices_of(design))]
    said = [
        (f"{design.Label}: {whereabouts(design)}", False),
        *[("; ".join(provisos(design)), True)] * bool(provisos(design)),
        *[(f"{tr('Warnings')} ({len(warnings)}): {'; '.join(warnings)}", True)] * bool(warnings),
    ]
    lines = [(shortened(text, width, SMALL, bold), bold) for text, bold in said]
    left = wrapped(f"{tr('Not checked')}: {text_of(design, 'NotChecked')}", width, SMALL)
    room = max(int((top - 1) / LINE) - len(lines), 1)
    if len(left) > room:
        more = tr("… see the report")
        left[room - 1 :] = [f"{wrapped(left[room - 1], width - 30, SMALL)[0]} {more}"]
    lines += [(line, False) for line in left]
    step = min(LINE, (top - 1) / len(lines))
    for row, (line, bold) in enumerate(lines):
        canvas.text((_MARGIN, top - step * (row + 0.5)), line, min(SMALL, step), bold=bold)
