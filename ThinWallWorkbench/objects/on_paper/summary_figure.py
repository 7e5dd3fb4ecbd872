"""The box of verdicts with which a sheet opens."""

from __future__ import annotations

from typing import Any, Sequence

from thinwall.host.figures import (
    GREY,
    INK,
    SMALL,
    TEXT,
    Canvas,
    rectangle,
    shortened,
    text_width,
    wrapped,
)

from ...resources import tr
from ..design import Design
from ..lookup import is_a
from ..notices import text_of
from .verdicts import (
    FAILS,
    NEEDS_CARE,
    PASSES,
    Verdict,
    judges_of,
    lowest_buckling,
    overall,
    verdicts_of,
)

_MARGIN, _BANNER, _LARGE, _ROW, _TIGHT = 2.5, 8.0, 4.2, 3.9, 2.9
_SECOND_LINE = 2.4
_TINTS = {FAILS: (0.98, 0.85, 0.85), NEEDS_CARE: (0.99, 0.95, 0.82), PASSES: (0.88, 0.95, 0.88)}
_NEUTRAL = (0.93, 0.93, 0.93)
_COLUMNS = (0.0, 0.13, 0.33, 0.41, 0.7, 1.0)  # shares of the width


def summary_height(source: Any) -> float:
    """With room for two checks that are added later."""
    verdicts = verdicts_of(judges_of(source))
    return _BANNER + 2 + _ROW * (len(verdicts) + 1) + _TIGHT * (len(_remarks(verdicts)) + 1)


def draw_summary(canvas: Canvas, source: Any, subject: str) -> None:
    """The banner counts all and gives the buckling factor, however few rows have room."""
    verdicts = verdicts_of(judges_of(source))
    standing = min((own.standing for own in verdicts), default=None)
    _draw_banner(canvas, verdicts, subject, _TINTS.get(standing, _NEUTRAL))  # type: ignore[arg-type]
    frame = rectangle(0.5, 0.5, canvas.width - 1, canvas.height - 1)
    canvas.lines([frame], 1.0 if standing == FAILS else 0.35)
    if not verdicts:
        return
    top, width = canvas.height - _BANNER - 0.8, canvas.width - 2 * _MARGIN
    remarks = _remarks(verdicts)
    room = top - 1.2 - _TIGHT * bool(remarks)
    step = min(max(room / (len(verdicts) + 1), _TIGHT), _ROW)
    count = max(int(room / step + 1e-6) - 1, 0)
    shown = verdicts if len(verdicts) <= count else verdicts[: max(count - 1, 0)]
    heads = (tr("Verdict"), tr("Check"), tr("Utilisation"), tr("Result"), tr("Loading and place"))
    _draw_row(canvas, heads, top - step / 2, 2.0, False, GREY)
    if len(shown) < len(verdicts):
        remarks.insert(0, tr("… and {0} more: see the report").format(len(verdicts) - len(shown)))
    lines = [line for text in remarks for line in wrapped(text, width, 2.0)]
    spare = top - 1.2 - step * (len(shown) + 1) - _TIGHT * len(lines)
    top -= step
    for own in shown:
        bold, y = own.standing == FAILS, top - step / 2
        place, *rest = _place_lines(own.where, width, bold, spare >= _SECOND_LINE)
        cells = (own.outcome, own.name, own.share, own.finding, place)
        _draw_row(canvas, cells, y, min(TEXT, step / 1.35), bold, INK)
        for line in rest:
            canvas.text((_MARGIN + _COLUMNS[-2] * width, y - _SECOND_LINE), line, 2.0, bold=bold)
        top, spare = top - step - _SECOND_LINE * len(rest), spare - _SECOND_LINE * len(rest)
    count = max(int((top - 1) / _TIGHT + 1e-6), 1)
    if len(lines) > count:
        lines = [shortened(text, width, 2.0) for text in remarks]
    if len(lines) > count:
        last = shortened(" ".join(remarks[count - 1 :]), width - 25, 2.0)
        lines[count - 1 :] = [f"{last} {tr('… see the report')}"]
    for row, line in enumerate(lines):
        canvas.text((_MARGIN, top - _TIGHT * (row + 0.5)), line, 2.0)


def _place_lines(text: str, width: float, bold: bool, may_wrap: bool) -> list[str]:
    """One line or two. What has no room goes from the middle: the pattern and place come last."""
    room = (_COLUMNS[-1] - _COLUMNS[-2]) * width - 1.5
    if text_width(text, 2.0, bold) <= room:
        return [text]
    words = text.split(" ")
    head = words.pop(0)
    while may_wrap and words and text_width(f"{head} {words[0]}", 2.0, bold) <= room:
        head += f" {words.pop(0)}"
    lead, tail = "" if may_wrap else f"{head} ", " ".join(words)
    while len(words) > 1 and text_width(lead + tail, 2.0, bold) > room:
        words.pop(0)
        tail = " ".join(["…", *words])
    return [head, shortened(tail, room, 2.0, bold)] if may_wrap else [lead + tail]


def _remarks(verdicts: Sequence[Verdict]) -> list[str]:
    """What a verdict must not be read without."""
    named: dict[str, list[str]] = {}
    for own in verdicts:
        for caution in own.cautions:
            named.setdefault(caution, []).append(own.obj.Label)
    cautions = " ".join(f"{text} ({', '.join(names)})." for text, names in named.items())
    designs = [own.obj for own in verdicts if is_a(own.obj, Design) and own.where]
    left_out = (f"{o.Label}. {tr('Not checked')}: {text_of(o, 'NotChecked')}." for o in designs)
    return [*[f"{tr('Remarks')}: {cautions}"] * bool(cautions), *left_out]


def _draw_banner(
    canvas: Canvas, verdicts: Sequence[Verdict], subject: str, tint: tuple[float, float, float]
) -> None:
    canvas.areas([rectangle(0.5, canvas.height - _BANNER, canvas.width - 1, _BANNER - 0.5)], tint)
    y, width, headline = canvas.height - _BANNER / 2, canvas.width - 2 * _MARGIN, overall(verdicts)
    size = min(_LARGE, 0.55 * width / text_width(headline, 1, True))
    canvas.text((_MARGIN, y - 0.2), headline, size, bold=True)
    room = width - text_width(headline, size, True) - 4
    lines = [(subject, False), *((text, True) for text in [lowest_buckling(verdicts)] if text)]
    for row, (text, bold) in enumerate(lines):
        at = canvas.width - _MARGIN, y - 0.2 + 3.2 * ((len(lines) - 1) / 2 - row)
        canvas.text(at, shortened(text, room, SMALL, bold), SMALL, "end", bold=bold)


def _draw_row(
    canvas: Canvas,
    cells: Sequence[str],
    y: float,
    size: float,
    bold: bool,
    colour: tuple[float, float, float],
) -> None:
    width = canvas.width - 2 * _MARGIN
    for text, start, end in zip(cells, _COLUMNS, _COLUMNS[1:]):
        room = (end - start) * width - 1.5
        own = max(min(size, room / (text_width(text, 1, bold) or 1) - 1e-6), 2.0)
        text = shortened(text, room, own, bold)
        canvas.text((_MARGIN + start * width, y), text, own, bold=bold, colour=colour)
