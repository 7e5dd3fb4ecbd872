"""A panel's notices: refusals, then warnings, then the notes under one fold."""

from __future__ import annotations

from collections import Counter
from typing import Callable, Sequence

from PySide import QtGui

from thinwall.host.messages import ERROR, NOTE, WARNING, Notice

from ..resources import tr
from .notice_line import Line, NoticeLine

_ORDER = (ERROR, WARNING, NOTE)


class NoticeList(QtGui.QWidget):
    """A line outlasts a change of its notice's numbers, so that it stays open."""

    def __init__(self, clicked: Callable[[Line], None], mend: Callable[[NoticeLine], None]) -> None:
        super().__init__()
        self.clicked, self.mend = clicked, mend
        self.column = QtGui.QVBoxLayout(self)
        self.column.setContentsMargins(0, 2, 0, 4)
        self.column.setSpacing(3)
        self.fold = Line(NOTE, clicked, tint=0)
        self.column.addWidget(self.fold)
        self._lines: dict[tuple[str, int], NoticeLine] = {}

    @property
    def lines(self) -> list[NoticeLine]:
        return list(self._lines.values())

    def opened(self) -> list[Notice]:
        return [line.notice for line in self.lines if line.is_open and not line.isHidden()]

    def show_notices(self, notices: Sequence[Notice], remedy_of: Callable[[Notice], str]) -> None:
        distinct = {(own.code, str(own)): own for own in notices}.values()
        before, self._lines = self._lines, {}
        seen: Counter[str] = Counter()
        for notice in sorted(distinct, key=lambda own: _ORDER.index(own.severity)):
            seen[notice.code] += 1
            key = notice.code, seen[notice.code]
            line = before.pop(key, None) or NoticeLine(notice, self.clicked, self.mend)
            line.show_notice(notice, remedy_of(notice))
            self._lines[key] = line
        for line in before.values():
            line.hide()
            self.column.removeWidget(line)
            line.deleteLater()
        notes = [line for line in self.lines if line.notice.severity == NOTE]
        others = [line for line in self.lines if line not in notes]
        for index, part in enumerate([*others, self.fold, *notes]):
            if self.column.indexOf(part) != index:
                self.column.removeWidget(part)
                self.column.insertWidget(index, part)
        for line in self.lines:
            line.setVisible(line in others or self.fold.is_open)
        count = len(notes)
        self.fold.show_text(tr("1 note") if count == 1 else tr("{0} notes").format(count))
        self.fold.setVisible(bool(notes))
        self.setVisible(bool(self._lines))
