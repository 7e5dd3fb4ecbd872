"""A panel's widget: rows, one under the other."""

from __future__ import annotations

from PySide import QtGui

from .texts import plain_label

_CAPTION_LETTERS = 17


class Form(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rows = QtGui.QVBoxLayout(self)
        self.rows.setSpacing(0)

    def add_row(self, caption: str, field: QtGui.QWidget) -> QtGui.QWidget:
        """Returns a widget that holds both, so that they can be hidden together."""
        row = QtGui.QWidget()
        line = QtGui.QHBoxLayout(row)
        line.setContentsMargins(0, 2, 0, 2)
        line.setSpacing(6)
        if caption:
            text = plain_label(caption)
            font = row.fontMetrics()
            words = (font.horizontalAdvance(word) + 2 for word in caption.split(" "))  # Unbroken.
            text.setFixedWidth(max(font.averageCharWidth() * _CAPTION_LETTERS, *words))
            text.setToolTip(field.toolTip())
            line.addWidget(text)
        line.addWidget(field, 1)
        self.rows.addWidget(row)
        return row

    def make_room(self) -> None:
        """The task view would otherwise take the room for wrapped text from the other rows."""
        needed = self.rows.totalHeightForWidth(self.width())
        self.setMinimumHeight(needed if needed > 0 else self.rows.totalSizeHint().height())

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self.make_room()

    def scroll_to(self, part: QtGui.QWidget) -> None:
        area = self.parentWidget()
        while area is not None and not isinstance(area, QtGui.QScrollArea):
            area = area.parentWidget()
        if area is not None:
            area.ensureWidgetVisible(part, 0, 4)
