"""A schedule on paper: its notices, its sections, its members and what was passed over."""

from __future__ import annotations

from functools import partial
from typing import Callable, Iterator, NamedTuple, Sequence

import numpy as np

from thinwall.host.figures import (
    GREY,
    HEAD,
    INK,
    SMALL,
    TEXT,
    Canvas,
    faces,
    shortened,
    wrapped,
)
from thinwall.host.messages import WARNING, Notice
from thinwall.host.schedules import draw_thumbnail

from ...default_labels import default_label
from ...object_types import ScheduleObject
from ...resources import tr
from ...units import user_units
from ...wording import sentence, worded
from ..notices import notices_of
from ..schedule_table import COLUMNS, OFFSETS, Row, Table, heads

WIDTH, HEIGHT = 384.0, 236.0  # mm
_LINE, _CARD, _CARDS, _PICTURE = 4.2, 36.0, 5, 27.0
_WIDTHS = (72, 14, 24, 21, 21, 22, 22, 22, 23, 18, 18, 44, 63)
_ANCHORS = ("start",) * 2 + ("end",) * len(COLUMNS) + ("start",) * 2
_RULE = (0.86, 0.86, 0.86)


class _Strip(NamedTuple):
    """`draw` takes the canvas and the strip's top. `head` is repeated after a page break."""

    height: float
    draw: Callable[[Canvas, float], None]
    head: _Strip | None = None


def page_count(schedule: ScheduleObject) -> int:
    return len(_pages(schedule))


def draw_page(schedule: ScheduleObject, number: int, count: int) -> Canvas:
    """Page `number` of the `count` that the sheet has, from 1."""
    pages, canvas, units = _pages(schedule), Canvas(WIDTH, HEIGHT), user_units()
    table: Table = schedule.Proxy.table(schedule)
    caption = tr("Page {0} of {1} · members: {2} · sections: {3} · mass: {4}").format(
        number,
        max(count, len(pages)),
        table.member_count,
        len(table.sections),
        units.show(table.mass, "mass"),
    )
    canvas.heading(f"{tr('Member schedule')}: {title_of(schedule)}", caption)
    top = HEIGHT - HEAD
    for strip in pages[number - 1] if 1 <= number <= len(pages) else ():
        strip.draw(canvas, top)
        top -= strip.height
    if len(pages) > count:
        text = tr("Incomplete: the schedule has outgrown these pages. Make its sheet again.")
        canvas.text((WIDTH - 1, HEIGHT - 2.4), text, anchor="end", bold=True)
    return canvas


def title_of(schedule: ScheduleObject) -> str:
    objects = [obj for obj, _ in schedule.Frame]
    is_named = schedule.Label != default_label(schedule)
    return str(objects[0].Label if len(objects) == 1 and not is_named else schedule.Label)


def _pages(schedule: ScheduleObject) -> list[list[_Strip]]:
    pages: list[list[_Strip]] = [[]]
    room, head = HEIGHT - HEAD, None
    for strip in _strips(schedule):
        lead = [strip.head] if strip.head and strip.head is not head else []
        if sum(own.height for own in (*lead, strip)) > room:
            pages.append([])
            room, lead = HEIGHT - HEAD, [strip.head] if strip.head else []
        pages[-1] += [*lead, strip]
        room, head = room - sum(own.height for own in (*lead, strip)), strip.head
    return pages


def _strips(schedule: ScheduleObject) -> Iterator[_Strip]:
    table: Table = schedule.Proxy.table(schedule)
    for notice in notices_of(schedule):
        if notice.code != "passed-over":
            yield from _notice(notice)
    key = tr("Not to scale; x points right and y up. Blue: centroid. Crossed: shear centre.")
    sections, head = list(table.sections.values()), _title(tr("Sections"), key)
    for first in range(0, len(sections), _CARDS):
        yield _Strip(_CARD, partial(_cards, sections[first : first + _CARDS]), head)
    head = _title(tr("Members"), tr(OFFSETS), heads(user_units()))
    for row in table.rows:
        yield _Strip(_LINE, partial(_member, row), head)
    # The rows give only the warnings' codes.
    warned: dict[str, tuple[Notice, list[str]]] = {}
    for row in table.rows:
        for own in row.warnings:
            warned.setdefault(str(own), (own, []))[1].append(row.label)
    head = _title(tr("Warnings"), "")
    for own, labels in warned.values():
        yield from _paragraph(f"{', '.join(labels)}: {worded(own)} [{own.code}]", head)
    reasons: dict[str, list[str]] = {}
    for label, why in table.passed_over:
        reasons.setdefault(str(why), []).append(label)
    head, texts = _title(tr("Passed over"), ""), {str(why): why for _, why in table.passed_over}
    for reason, labels in reasons.items():
        lead = sentence(worded(texts[reason])).rstrip(".")
        yield from _paragraph(f"{lead} ({len(labels)}): {'; '.join(labels)}", head)


def _notice(notice: Notice) -> Iterator[_Strip]:
    is_warning = notice.severity == WARNING
    lead = f"{tr('Warning')} [{notice.code}]: " * is_warning
    return _paragraph(lead + notice, None, is_warning)


def _paragraph(text: str, head: _Strip | None, bold: bool = False) -> Iterator[_Strip]:
    def draw(line: str, canvas: Canvas, top: float) -> None:
        canvas.text((0.5, top - _LINE / 2), line, bold=bold)

    for line in wrapped(text, WIDTH * (0.87 if bold else 0.99), TEXT):
        yield _Strip(_LINE, partial(draw, line), head)


def _title(text: str, key: str, columns: Sequence[str] = ()) -> _Strip:
    height = 8.0 + _LINE * bool(columns)

    def draw(canvas: Canvas, top: float) -> None:
        canvas.text((0.5, top - 5), text, 3.0, bold=True)
        canvas.text((WIDTH - 1, top - 5), key, SMALL, "end", colour=GREY)
        _cells(columns, canvas, top - 8, bold=True)
        canvas.lines([[(0.2, top - height), (WIDTH - 0.2, top - height)]], 0.2, INK, busy=False)

    return _Strip(height, draw)


def _member(row: Row, canvas: Canvas, top: float) -> None:
    cells = row.cells(user_units())
    _cells(cells[:2] if row.fault else cells, canvas, top)
    if row.fault:
        left = sum(_WIDTHS[:2])
        text = shortened(f"{tr('No result')}: {row.remark()}", WIDTH - left - 1, SMALL, True)
        canvas.text((left, top - _LINE / 2), text, SMALL, bold=True)
    canvas.lines([[(0.2, top - _LINE), (WIDTH - 0.2, top - _LINE)]], 0.15, _RULE, busy=False)


def _cells(texts: Sequence[str], canvas: Canvas, top: float, bold: bool = False) -> None:
    left, size = 0.0, SMALL if bold else 2.5
    for text, width, anchor in zip(texts, _WIDTHS, _ANCHORS):
        at = left + (0.5 if anchor == "start" else width - 3), top - _LINE / 2
        canvas.text(at, shortened(text, width - 2, size, bold), size, anchor, bold=bold)
        left += width


def _cards(sections: Sequence[list[Row]], canvas: Canvas, top: float) -> None:
    show = user_units().show
    for place, rows in enumerate(sections):
        left, profile = place * WIDTH / _CARDS, rows[0].profile
        section = profile.Proxy.reading(profile).section
        draw_thumbnail(canvas, section, (left + 3 + _PICTURE / 2, top - _CARD / 2), _PICTURE)
        width, depth = np.ptp(faces(section).reshape(-1, 2), axis=0)
        length, mass = (sum(row.values[key] for row in rows) for key in ("length", "mass"))
        lines = [
            f"{user_units().number(depth, 'length')} × {show(width, 'length')}",
            f"A = {show(rows[0].values['area'], 'area')}",
            tr("Members: {0}").format(len(rows)),
            f"{tr('Length')}: {show(length, 'length', 5)}",
            f"{tr('Mass')}: {show(mass, 'mass')}",
        ]
        canvas.text((left + _PICTURE + 8, top - 8), rows[0].mark, 4.0, bold=True)
        for number, line in enumerate(lines):
            canvas.text((left + _PICTURE + 8, top - 13 - _LINE * number), line, 2.5)
