"""A panel's results: captions and values."""

from __future__ import annotations

from typing import Iterable

from PySide import QtCore, QtGui

from thinwall.host.mechanics import Entry

from ..summaries import Rows, caption, value_text
from ..wording import loading_name
from .texts import plain_label


def rows_of(entries: Iterable[Entry]) -> Rows:
    """A value of an envelope names its loading."""
    return [(caption(e), _value(e)) for e in entries]


def _value(entry: Entry) -> str:
    text = value_text(entry)
    return f"{text} ({loading_name(entry.loading)})" if entry.loading else text


class ResultTable(QtGui.QWidget):
    """Each row shares out its own width, so that one long value does not wrap every caption."""

    def __init__(self) -> None:
        super().__init__()
        self.column = QtGui.QVBoxLayout(self)
        self.column.setContentsMargins(0, 6, 0, 4)
        self.column.setSpacing(2)

    def show_rows(self, rows: Rows) -> None:
        while self.column.count():
            self.column.takeAt(0).widget().setParent(None)
        for name, text in rows:
            row, value = QtGui.QWidget(), plain_label(text)
            value.setWordWrap(len(text) > 20)
            value.setAlignment(QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
            line = QtGui.QHBoxLayout(row)
            line.setContentsMargins(0, 0, 0, 0)
            line.setSpacing(6)
            line.addWidget(plain_label(name), 1)
            line.addWidget(value, 2 * value.wordWrap())
            self.column.addWidget(row)
            row.show()  # At once, or it would not yet count when the form makes room.
        self.setVisible(bool(rows))
