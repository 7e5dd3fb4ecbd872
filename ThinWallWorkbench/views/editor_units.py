"""Honest units in FreeCAD's property editor, which shows a modulus in ml and a moment in J.

FreeCAD picks a unit by dimension alone. So a label lies over such a value, and lets the mouse
through. The property, its expressions and its editing stay FreeCAD's own.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Iterator

import FreeCADGui
from PySide import QtCore, QtGui

from ..objects.base import Item
from ..objects.lookup import is_a
from ..units import user_units

_MISREAD = ("modulus", "moment", "bimoment", "warping stiffness", "force per length")
_MISREAD_TOO = ("moment per length", "force per volume", "mass per length")


def honest_texts(obj: Any) -> dict[str, str]:
    """By the names of the properties that FreeCAD would show in another quantity's unit."""
    texts, formulas = {}, dict(obj.ExpressionEngine)
    for declared in obj.Proxy.declared(obj):
        if declared.kind in _MISREAD + _MISREAD_TOO and hasattr(obj, declared.name):
            text = user_units().show(declared.read(obj), declared.kind, 6)
            formula = formulas.get(declared.name)
            texts[declared.name] = f"{text}  ( {formula} )" if formula else text
    return texts


class _Cover(QtCore.QObject):
    def __init__(self, editor: Any) -> None:
        super().__init__(editor)
        self.editor = editor
        self.labels: list[Any] = []
        editor.viewport().installEventFilter(self)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.Paint:
            self._update()
        return False

    def _cells(self) -> Iterator[tuple[Any, str]]:
        chosen = FreeCADGui.Selection.getSelection()
        if len(chosen) != 1 or not is_a(chosen[0], Item):
            return
        editor, texts = self.editor, honest_texts(chosen[0])
        index = editor.indexAt(QtCore.QPoint(1, 1))
        while texts and index.isValid() and editor.visualRect(index).top() < editor.height():
            name, cell = (index.sibling(index.row(), column) for column in (0, 1))
            text = texts.get(str(name.data()).replace(" ", ""))
            if text and editor.indexWidget(cell) is None:
                yield cell, text
            index = editor.indexBelow(index)

    def _update(self) -> None:
        cells = list(self._cells())
        while len(self.labels) < len(cells):
            label = QtGui.QLabel(self.editor.viewport())
            label.setObjectName("ThinWallValue")
            label.setTextFormat(QtCore.Qt.PlainText)
            label.setAttribute(QtCore.Qt.WA_TransparentForMouseEvents)
            self.labels.append(label)
        for label, (cell, text) in zip(self.labels, cells):
            style = self._style(cell)
            if label.styleSheet() != style:
                label.setStyleSheet(style)
            label.setText(text)
            label.setGeometry(self.editor.visualRect(cell).adjusted(1, 1, -1, -1))
            label.show()
        for label in self.labels[len(cells) :]:
            label.hide()

    def _style(self, cell: Any) -> str:
        palette = self.editor.palette()
        ink = palette.color(QtGui.QPalette.Active, QtGui.QPalette.Text)
        paper = palette.color(QtGui.QPalette.Active, QtGui.QPalette.Base)
        if paper.alpha() < 255 or abs(ink.lightness() - paper.lightness()) < 100:
            paper = QtGui.QColor("#2d2d2d" if ink.lightness() > 128 else "white")
        alpha = 255 if cell.flags() & QtCore.Qt.ItemIsEditable else 150
        rgba = f"{ink.red()}, {ink.green()}, {ink.blue()}, {alpha}"
        return f"background: {paper.name()}; color: rgba({rgba}); padding-left: 1px; border: none"


@lru_cache(maxsize=None)
def install_editor_units() -> list[_Cover]:
    trees = FreeCADGui.getMainWindow().findChildren(QtGui.QTreeView)
    return [_Cover(tree) for tree in trees if tree.inherits("Gui::PropertyEditor::PropertyEditor")]
