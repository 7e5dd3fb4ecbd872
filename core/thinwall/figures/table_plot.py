"""Tables and notes that fit themselves to their piece of paper."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ..phrases import phrase
from .canvas import HEAD, PALE, THIN, Canvas
from .lettering import TEXT, Lettering, text_width, wrapped

_SMALLEST, _GAP, _LEADING, _PADDING = 2.0, 1.6, 1.2, 0.25


def draw_table(
    canvas: Canvas, title: str, rows: Sequence[Sequence[str]], anchors: str, words: Lettering
) -> None:
    """`anchors` has a letter for each column: l or r, or w for the one that wraps.

    Rows that do not fit even in the smallest type are counted in the last line.
    """
    canvas.heading(title, words.caption)
    if not rows:
        return
    top = canvas.height - (HEAD - 1 if words.caption else 5.5)
    for size in np.linspace(TEXT, _SMALLEST, 8):
        widths = _widths(rows, anchors, size, canvas.width - 1)
        cells = [[wrapped(text, w, size) for text, w in zip(row, widths)] for row in rows]
        heights = [size * (_LEADING * max(map(len, row)) + _PADDING) for row in cells]
        is_cramped = "l" in anchors and "r" in anchors and max(heights) > min(heights)
        if sum(heights) <= top and not is_cramped:
            break
    fits = sum(heights) <= top
    for number, (row, height) in enumerate(zip(cells, heights)):
        if not fits and top - height < size * (_LEADING + _PADDING):
            more = words.say(
                phrase("… and {count:count} more: see the report", count=len(rows) - number)
            )
            canvas.text((0.5, top - 0.75 * size), more, size, bold=True)
            return
        x = 0.5
        for lines, width, anchor in zip(row, widths, anchors):
            for line, text in enumerate(lines):
                y = top - size * (_PADDING / 2 + _LEADING * (line + 0.5))
                at, end = ((x + width, y), "end") if anchor == "r" else ((x, y), "start")
                canvas.text(at, text, size, end)
            x += width + _GAP
        top -= height
        canvas.lines([[(0.2, top), (canvas.width - 0.2, top)]], THIN, PALE, busy=False)


def _widths(rows: Sequence[Sequence[str]], anchors: str, size: float, room: float) -> list[float]:
    widths = [min(max(text_width(t, size) for t in column), 0.3 * room) for column in zip(*rows)]
    widths[anchors.index("w")] = 0.0
    widths[anchors.index("w")] = max(room - sum(widths) - _GAP * (len(widths) - 1), 4 * size)
    return widths
