"""The life of a task dialog: live preview, a true Cancel, and one undo step."""

from __future__ import annotations

from functools import wraps
from typing import Any, Callable, ClassVar, Sequence

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ..compat import qt_flags
from ..freecad_types import Document, DocumentObject
from ..macro import Step, record
from ..objects.analysis import Analysis
from ..objects.lookup import all_of
from ..objects.progress import stage, uninterrupted, until_cancelled
from ..objects.quiet import quietly
from ..resources import tr
from ..views.callbacks import at_rest, soon
from ..views.refreshing import after_new_units
from .taking_back import forget_edit, open_edit, take_back_edit


def while_open(method: Callable[..., Any]) -> Callable[..., Any]:
    """For a method that a widget calls: it waits for FreeCAD, is dropped with its panel, and shows
    progress if it lasts."""

    @at_rest
    @wraps(method)
    def call(panel: Preview, *arguments: Any) -> Any:
        if not panel.is_closed:
            with until_cancelled():
                return method(panel, *arguments)
            if not panel.is_closed:
                panel.show_cancelled()
        return False

    return call


class Preview:
    """Changes are made at once, as a preview, and kept as `steps`. OK takes the preview back and
    replays the steps through FreeCAD's console, so a recorded macro does exactly what OK did."""

    title: ClassVar[str]
    current: ClassVar[Preview | None] = None

    def __init__(self, document: Document, steps: Sequence[Step], form: QtGui.QWidget) -> None:
        self.document, self.steps, self.form = document, list(steps), form
        self.is_closed = self.is_changing = self._is_shown = self._is_replayed = False

    @while_open
    def refresh(self) -> None:
        raise NotImplementedError

    def show_cancelled(self) -> None:
        """One of its methods was cancelled part of the way."""

    def signal_sources(self) -> list[QtCore.QObject]:
        """What must fall silent when the dialog closes."""
        return list(self.form.findChildren(QtCore.QTimer))

    @while_open
    def do(self, *steps: Step) -> None:
        self.is_changing = True
        try:
            for step in steps:
                with uninterrupted():
                    step.run()
                if self.steps and step.replaces(self.steps[-1]):
                    self.steps.pop()
                self.steps.append(step)
            recompute_quietly(self.document)
        finally:
            self.is_changing = False
        self.refresh()

    def getStandardButtons(self) -> int:
        return qt_flags(QtGui.QDialogButtonBox.Ok, QtGui.QDialogButtonBox.Cancel)

    @while_open
    def accept(self) -> bool:
        self._is_replayed = bool(self.steps)
        with uninterrupted() if self.steps else stage():
            self.reject()
        if self.steps:
            record(self.document, tr(self.title), self.steps, is_input=True)
        return True

    @while_open
    def reject(self) -> bool:
        self.is_closed = True
        self.let_go()
        take_back_edit(with_solutions=not self._is_replayed)
        if not self._is_replayed:
            self.document.recompute()
        return True

    def start_over(self) -> None:
        """Takes the preview back as Cancel does, with nothing solved again, but stays open."""
        FreeCAD.removeDocumentObserver(self._watch)
        try:
            take_back_edit()
            recompute_quietly(self.document)
            open_edit(self.document, tr("Edit"))
            self.steps, self._transaction = [], FreeCAD.getActiveTransaction()
        finally:
            FreeCAD.addDocumentObserver(self._watch)

    def abandon(self) -> None:
        """Closes the panel, and keeps its changes: it can no longer take them back."""
        if not self.is_closed:
            self.is_closed = True
            soon(self._leave)

    def _leave(self) -> None:
        self.let_go()
        if FreeCAD.getActiveTransaction() in (self._transaction, None):
            forget_edit()
        if FreeCAD.getActiveTransaction() == self._transaction:
            FreeCAD.closeActiveTransaction()

    def let_go(self) -> None:
        """Ends all that could still call the panel. Its object and document may be gone."""
        if Preview.current is self:
            Preview.current = None
        FreeCAD.removeDocumentObserver(self._watch)
        if self.refresh in after_new_units:
            after_new_units.remove(self.refresh)
        if self._is_shown:
            self._is_shown = False
            for source in self.signal_sources():
                source.blockSignals(True)
            FreeCADGui.Control.closeDialog()

    def present(self) -> None:
        Preview.current, self._watch, self._is_shown = self, _Watch(self), True
        self._transaction = FreeCAD.getActiveTransaction()
        FreeCAD.addDocumentObserver(self._watch)
        after_new_units.append(self.refresh)
        FreeCADGui.Control.showDialog(self)
        self.form.destroyed.connect(lambda *_: self._lose_form())

    def _lose_form(self) -> None:
        """Another tool may close the dialog without a word, to show its own."""
        self._is_shown = False
        self.abandon()


class _Watch:
    """Tells a panel what others do to its document, its objects and its transaction."""

    def __init__(self, panel: Preview) -> None:
        self.panel = panel

    def _is_foreign(self, document: Document) -> bool:
        panel = self.panel
        return not panel.is_closed and not panel.is_changing and document == panel.document

    def slotRecomputedDocument(self, document: Document) -> None:
        if self._is_foreign(document):
            soon(self.panel.refresh)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        self.slotDeletedDocument(obj.Document)

    def slotDeletedDocument(self, document: Document) -> None:
        if self._is_foreign(document):
            self.panel.abandon()

    def slotUndoDocument(self, *_: Any) -> None:
        # Once the preview is committed, Cancel would not take it back, and OK would repeat it.
        self.panel.abandon()

    slotRedoDocument = slotCommitTransaction = slotCloseTransaction = slotUndoDocument


def recompute_quietly(document: Document) -> None:
    """In a preview the panel shows what is wrong, and the report view stays clean."""
    with quietly():
        document.recompute()
    # Quiet objects count as recomputed, so make sure that the real recompute visits them.
    for obj in all_of(document, Analysis):
        if not obj.Fingerprint:
            obj.touch()
