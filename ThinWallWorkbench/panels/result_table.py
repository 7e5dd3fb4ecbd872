"""A panel's results: captions and values."""

from __future__ import annotations

from typing import Iterable

from PySide import QtCore, QtGui

from thinwall.phrases import Phrase
from thinwall.tables import Entry

from ..summaries import Rows, caption, value_text
from ..wording import worded
from .texts import decimal_sign, localised, plain_label


def rows_of(entries: Iterable[Entry]) -> Rows:
    return [(caption(entry), _value(entry)) for entry in entries]


def _value(entry: Entry) -> str:
    if isinstance(entry.value, Phrase):
        return str(worded(entry.value, decimal_sign()))
    return value_text(entry) if entry.kind == "text" else localised(value_text(entry))


class ResultTable(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.grid = QtGui.QGridLayout(self)
        self.grid.setContentsMargins(0, 6, 0, 4)
        self.grid.setVerticalSpacing(2)
        self.grid.setHorizontalSpacing(6)
        self.grid.setColumnStretch(0, 1)

    def show_rows(self, rows: Rows) -> None:
        while self.grid.count():
            self.grid.takeAt(0).widget().setParent(None)
        for row, (name, text) in enumerate(rows):
            value = plain_label(text)
            value.setWordWrap(len(text) > 20)
            value.setAlignment(QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
            for column, cell in enumerate((plain_label(name), value)):
                self.grid.addWidget(cell, row, column)
                cell.show()  # At once, or it would not yet count when the form makes room.
        self.setVisible(bool(rows))
