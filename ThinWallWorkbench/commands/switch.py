"""The toolbar's switch of the loading that is shown. It and the table follow the active member."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtGui

from ..registry import uses_thinwall
from ..resources import tr
from ..views.callbacks import at_rest, exists, soon
from .base import chosen
from .catalogue import LOADINGS_TOOLBAR


class Switch(QtGui.QComboBox):
    def __init__(self) -> None:
        super().__init__()
        self.member: Any = None
        self.setObjectName("ThinWall loading")
        self.setToolTip(tr("The case, combination or envelope that the member shows."))
        self.setFixedWidth(22 * self.fontMetrics().averageCharWidth() + 20)
        self.setMaxVisibleItems(24)
        self.activated.connect(lambda index: self._choose(self.itemData(index)))

    def wheelEvent(self, event: QtGui.QWheelEvent) -> None:
        event.ignore()

    def follow(self, member: Any) -> None:
        self.member = member
        options = member.getEnumerationsOfProperty("Loading") if member else []
        if options != [self.itemData(index) for index in range(self.count())]:
            self.clear()
            for option in options:
                self.addItem(tr(option), option)
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        self.setCurrentIndex(self.findData(member.Loading) if member else -1)
        self.setEnabled(len(options) > 1)

    @at_rest
    def _choose(self, loading: str) -> None:
        from ..panels.combining import show_loading  # Late, since it loads numpy.

        if exists(self.member) and loading in self.member.getEnumerationsOfProperty("Loading"):
            show_loading(self.member, loading)
        follower().schedule()


class Follower:
    """The active member is the one just made or selected, and otherwise stays the last."""

    def __init__(self) -> None:
        self.switch, self.is_active = Switch(), False
        self.table: Any = None
        self.made: Any = None  # It goes before a selection that is older.
        self._created: list[tuple[str, str]] = []
        self._action = QtGui.QWidgetAction(FreeCADGui.getMainWindow())
        self._action.setDefaultWidget(self.switch)
        self._had_table = self._has_new_selection = False
        self._toolbar_name = tr(LOADINGS_TOOLBAR)  # It stays when the language changes.

    def start(self) -> None:
        if self.is_active:
            return
        self.is_active = True
        self._place_switch()
        FreeCAD.addDocumentObserver(self)
        FreeCADGui.Selection.addObserver(self)
        if self._had_table:
            self.table.show()
        self.schedule()

    def _place_switch(self) -> None:
        """FreeCAD empties a toolbar of all but commands whenever it sets it up."""
        window = FreeCADGui.getMainWindow()
        for toolbar in window.findChildren(QtGui.QToolBar, self._toolbar_name):
            toolbar.addAction(self._action)

    def stop(self) -> None:
        if not self.is_active:
            return
        self.is_active = False
        FreeCAD.removeDocumentObserver(self)
        FreeCADGui.Selection.removeObserver(self)
        self._had_table = self.table is not None and self.table.isVisible()
        if self._had_table:
            self.table.hide()

    def schedule(self, *_: Any) -> None:
        soon(self._update)

    def _update(self) -> None:
        if self.is_active and self.switch.parent() is None:
            self._place_switch()
        last = self.switch.member
        is_kept = last is not None and exists(last) and last.Document == FreeCAD.ActiveDocument
        member = self._just_made() or chosen("Member") or (last if is_kept else None)
        member = member if hasattr(member, "Loading") else None
        self.switch.follow(member)
        if self.table is not None:
            self.table.follow(member)
            if self._has_new_selection:
                self.table.select_rows()
        self._has_new_selection = False

    def _just_made(self) -> Any:
        created, self._created, document = self._created, [], FreeCAD.ActiveDocument
        for home, name in created:
            obj = document.getObject(name) if document and document.Name == home else None
            if hasattr(obj, "Loading") and hasattr(obj, "Supports"):
                self.made = obj
        if self.made is not None and not (exists(self.made) and self.made.Document == document):
            self.made = None
        return self.made

    def slotCreatedObject(self, obj: Any) -> None:
        if not obj.Document.Restoring:
            self._created.append((obj.Document.Name, obj.Name))

    def slotRecomputedDocument(self, document: Any) -> None:
        if uses_thinwall(document):
            self.schedule()

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name in ("Loading", "Label"):
            self.slotRecomputedDocument(obj.Document)

    def slotDeletedObject(self, obj: Any) -> None:
        self.slotRecomputedDocument(obj.Document)

    slotUndoDocument = slotRedoDocument = slotAbortTransaction = slotRecomputedDocument
    slotActivateDocument = slotDeletedDocument = schedule

    def addSelection(self, *_: Any) -> None:
        self.made, self._created = None, []
        self.clearSelection()

    def clearSelection(self, *_: Any) -> None:
        self._has_new_selection = True
        self.schedule()

    removeSelection, setSelection = clearSelection, addSelection


@lru_cache(maxsize=None)
def follower() -> Follower:
    return Follower()
