"""Selects objects, and leaves the keyboard and the tab in front as they are."""

from __future__ import annotations

from typing import Any, Sequence

import FreeCADGui
from PySide import QtCore, QtGui

from ...compat import switched_off


def select_in_place(objects: Sequence[Any]) -> None:
    """A moment after a selection, the tree would activate the 3D view. So it follows at once."""
    with switched_off("TreeView", "SyncView"):
        FreeCADGui.Selection.clearSelection()
        for obj in objects:
            FreeCADGui.Selection.addSelection(obj)
        for tree in FreeCADGui.getMainWindow().findChildren(QtGui.QTreeWidget):
            for timer in (
                tree.findChildren(QtCore.QTimer) if tree.inherits("Gui::TreeWidget") else ()
            ):
                if timer.isActive() and timer.isSingleShot():
                    QtGui.QApplication.sendEvent(timer, QtCore.QTimerEvent(timer.timerId()))
