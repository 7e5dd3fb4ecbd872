"""Warnings and notes on paper, in the room that there is."""

from __future__ import annotations

from typing import NamedTuple, Sequence

from thinwall.host.figures import GREY, HEAD, INK, SMALL, TEXT, Canvas, shortened, wrapped
from thinwall.host.messages import Notice, notes_in, warnings_in

from ...resources import tr
from ...wording import sentence, user_wording

LINE = 3.2  # mm from one line of small text to the next
_SMALLEST, _LEADING, _INDENT, _SPACE = 2.0, 1.25, 2.5, 1.2


class _Block(NamedTuple):
    head: str
    lines: list[str]
    size: float
    is_warning: bool

    @property
    def height(self) -> float:
        return _LEADING * self.size * (bool(self.head) + len(self.lines)) + _SPACE


def headlines(notices: Sequence[Notice], width: float, room: int) -> list[str]:
    """A line for each warning, in at most `room` lines."""
    lines = [f"{_head(own)}: {_gist(own)}" for own in warnings_in(notices)]
    if len(lines) > room:
        lines[room - 1 :] = [_more(len(lines) - room + 1)]
    return [shortened(line, width - 1, SMALL, True) for line in lines]


def draw_notices(canvas: Canvas, notices: Sequence[Notice], caption: str) -> None:
    """Warnings come first, each behind a bar. Where room is short, the notes give way first."""
    canvas.heading(tr("Warnings and notes"), caption)
    top, width = canvas.height - HEAD, canvas.width - _INDENT - 0.5
    if not warnings_in(notices):
        canvas.text((0.5, top - LINE / 2), tr("No warnings."))
        top -= LINE + _SPACE
    # The type's size, and whether warnings and notes are cut to their first clause.
    for layout in (
        *((size, False, False) for size in (TEXT, SMALL, _SMALLEST)),
        (_SMALLEST, False, True),
    ):
        blocks = _blocks(notices, width, *layout)
        if sum(block.height for block in blocks) <= top:
            break
    else:
        if sum(block.height for block in blocks if block.is_warning) > top - LINE:
            blocks = _blocks(notices, width, _SMALLEST, True, True)
    fits = sum(block.height for block in blocks) <= top
    for number, block in enumerate(blocks):
        if not fits and top - block.height < LINE:
            more = _more(len(blocks) - number)
            canvas.text((0.5, top - LINE / 2), more, _SMALLEST, bold=block.is_warning)
            return
        _draw(canvas, block, top)
        top -= block.height


def _blocks(
    notices: Sequence[Notice], width: float, size: float, cuts_warnings: bool, cuts_notes: bool
) -> list[_Block]:
    def lines(notice: Notice, is_cut: bool, size: float) -> list[str]:
        return wrapped(_gist(notice) if is_cut else notice, width, size)

    small = min(size, SMALL)
    return [
        *(
            _Block(_head(w), lines(w, cuts_warnings, size), size, True)
            for w in warnings_in(notices)
        ),
        *(
            _Block("" if number else tr("Notes"), lines(own, cuts_notes, small), small, False)
            for number, own in enumerate(notes_in(notices))
        ),
    ]


def _draw(canvas: Canvas, block: _Block, top: float) -> None:
    colour, step = INK if block.is_warning else GREY, _LEADING * block.size
    if block.is_warning:
        canvas.lines([[(0.9, top), (0.9, top - block.height + _SPACE)]], 0.8)
    if block.head:
        head = shortened(block.head, canvas.width - _INDENT, block.size, True)
        canvas.text((_INDENT, top - step / 2), head, block.size, bold=True, colour=colour)
    for row, line in enumerate(block.lines, bool(block.head)):
        canvas.text((_INDENT, top - step * (row + 0.5)), line, block.size, colour=colour)


def _head(warning: Notice) -> str:
    return f"{tr('Warning')} [{warning.code}]"


def _gist(notice: Notice) -> str:
    return sentence(notice.gist(user_wording()))


def _more(count: int) -> str:
    return tr("… and {0} more: see the report").format(count)
