"""How the cells of a page are painted and typed into."""

from __future__ import annotations

from typing import Any

import FreeCADGui
from PySide import QtCore, QtGui

from ...resources import tr

Qt, Hint = QtCore.Qt, QtGui.QAbstractItemDelegate
ENTER = (Qt.Key_Return, Qt.Key_Enter)
_BAD, _UNUSED = QtGui.QColor(221, 51, 51), QtGui.QColor(128, 128, 128, 45)


def keeps_keyboard(widget: QtGui.QWidget, event: Any) -> bool:
    """FreeCAD hands it to the 3D view soon after a selection, where digits would turn the model."""
    if event.type() != QtCore.QEvent.FocusOut or event.reason() != Qt.OtherFocusReason:
        return False
    taker = QtGui.QApplication.focusWidget()
    views = FreeCADGui.getMainWindow().findChild(QtGui.QMdiArea)
    if taker is None or not views.isAncestorOf(taker) or not widget.isVisible():
        return False
    is_pressed = QtGui.QApplication.mouseButtons() != Qt.NoButton
    is_over = widget.rect().contains(widget.mapFromGlobal(QtGui.QCursor.pos()))
    if (is_pressed and not is_over) or FreeCADGui.Control.activeDialog():
        return False
    widget.setFocus()
    return True


class CellDelegate(QtGui.QStyledItemDelegate):
    def __init__(self, grid: QtGui.QTableWidget) -> None:
        super().__init__(grid)
        self.grid = grid

    def paint(self, painter: QtGui.QPainter, option: Any, index: QtCore.QModelIndex) -> None:
        """By hand, since FreeCAD's style sheets drop an item's own colours."""
        super().paint(painter, option, index)
        grid, cell = self.grid, (index.row(), index.column())
        painter.save()
        if cell in grid.unused:
            painter.fillRect(option.rect, _UNUSED)
        if cell == (len(grid.rows), 0) and grid.page and not index.data():
            painter.setPen(QtGui.QColor(128, 128, 128))
            painter.drawText(
                option.rect.adjusted(4, 0, 0, 0), Qt.AlignVCenter, tr(grid.page.prompt)
            )
        if cell in grid.faults:
            painter.setPen(QtGui.QPen(_BAD, 2))
            painter.drawRect(option.rect.adjusted(1, 1, -1, -1))
        painter.restore()

    def createEditor(self, parent: QtGui.QWidget, _: Any, index: QtCore.QModelIndex) -> Any:
        if not self.grid.is_editable(index.row(), index.column()):
            return None
        editor, column = QtGui.QLineEdit(parent), self.grid.columns[index.column()]
        editor.setStyleSheet("padding: 0; margin: 0; min-height: 0; border-radius: 0")
        editor.setText(index.data() or "")
        options = [tr(own) if column.completes else own for own in column.options(None)]
        if options and column.completes:
            completer = QtGui.QCompleter(options, editor)
            completer.setCaseSensitivity(Qt.CaseInsensitive)
            completer.setCompletionMode(QtGui.QCompleter.InlineCompletion)
            editor.setCompleter(completer)
        if options:
            arrow = editor.style().standardIcon(QtGui.QStyle.SP_TitleBarUnshadeButton)
            action = editor.addAction(arrow, QtGui.QLineEdit.TrailingPosition)
            action.triggered.connect(lambda *_: self._offer(editor, options))
        self.grid.editor = editor
        return editor

    def _offer(self, editor: QtGui.QLineEdit, options: list[str]) -> None:
        def take(text: str) -> None:
            editor.setText(text)
            self.commitData.emit(editor)
            self.closeEditor.emit(editor, Hint.NoHint)

        menu = QtGui.QMenu(editor)
        for text in options:
            action = menu.addAction(text.replace("&", "&&"))
            action.triggered.connect(lambda *_, own=text: take(own))
        menu.popup(editor.mapToGlobal(editor.rect().bottomLeft()))

    def setEditorData(self, *_: Any) -> None:
        """A refresh must not replace what is being typed."""

    def setModelData(self, editor: QtGui.QLineEdit, _: Any, index: QtCore.QModelIndex) -> None:
        self.grid.write(index.row(), index.column(), editor.text())

    def eventFilter(self, editor: Any, event: QtCore.QEvent) -> bool:
        if event.type() == QtCore.QEvent.KeyPress and event.key() in ENTER:
            self.commitData.emit(editor)
            self.closeEditor.emit(editor, Hint.NoHint)
            self.grid.next_row()
            return True
        return keeps_keyboard(editor, event) or bool(super().eventFilter(editor, event))
