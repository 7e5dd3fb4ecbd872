"""A dialog with a Cancel button for any job of ours that takes more than a moment."""

from __future__ import annotations

import time
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, Callable, Iterator

import FreeCADGui
from PySide import QtCore, QtGui

from ..objects import progress
from ..resources import tr
from .callbacks import Timer
from .patience import holder
from .recomputes import watch_recomputes

PATIENCE = 0.25  # seconds
_LEAST_PAUSE, _APPEARING = 0.03, 0.1  # seconds
_WIDTH, _ABOVE_EDGE = 380, 60  # pixels


class _Dialog(QtGui.QProgressDialog):
    """Not modal, or Qt would drop the input of all other windows. It stands at the window's foot,
    where it hides little and is not in the way of a click."""

    def __init__(self) -> None:
        parent = QtGui.QApplication.activeModalWidget() or FreeCADGui.getMainWindow()
        super().__init__(parent)
        self.text, self.button = QtGui.QLabel(), QtGui.QPushButton(tr("Cancel"))
        self.text.setTextFormat(QtCore.Qt.PlainText)
        self.setLabel(self.text)
        self.setCancelButton(self.button)
        self.canceled.disconnect()  # It would hide the dialog before the work has stopped.
        self.canceled.connect(self.cancel)
        self.is_asked = False
        self.setObjectName("ThinWallProgress")
        self.setWindowTitle("ThinWall")
        self.setAttribute(QtCore.Qt.WA_ShowWithoutActivating)
        # Any window but a tool would close an open list or menu as it appears.
        self.setWindowFlags(QtCore.Qt.Tool)
        self.setWindowFlag(QtCore.Qt.WindowDoesNotAcceptFocus)
        self.setFixedSize(_WIDTH, self.sizeHint().height())
        foot = parent.mapToGlobal(QtCore.QPoint(parent.width() // 2, parent.height()))
        self.move(foot - QtCore.QPoint(_WIDTH // 2, self.height() + _ABOVE_EDGE))
        self.is_painted = False

    def cancel(self) -> None:
        self.is_asked = True

    def paintEvent(self, event: Any) -> None:
        self.is_painted = True

    def tell(self, share: float) -> None:
        title, is_stopping = progress.present_title(), progress.is_cancelled()
        text = tr("Solving {0}").format(title) if title else tr("Working…")
        text = tr("Cancelling…") if is_stopping else text
        metrics = self.text.fontMetrics()
        self.text.setText(metrics.elidedText(text, QtCore.Qt.ElideMiddle, _WIDTH - 40))
        self.button.setEnabled(not is_stopping)
        self.setMaximum(100 if share else 0)
        self.setValue(min(99, round(100 * share)))


class _Display:
    def __init__(self) -> None:
        self.dialog: _Dialog | None = None
        self.due: float | None = None
        self.is_showing = False
        # It fires only if the job waits for the user, as in a file dialog. That time is no work.
        self.waiting = Timer(self.put_away)
        # One action may start several jobs, as closing a sketch does. Cancel is meant for them all.
        self.aftermath, self.is_unwanted = Timer(lambda: None), False

    @contextmanager
    def of_job(self, _: str) -> Iterator[Callable[[float], bool]]:
        self._start_clock()
        self.is_unwanted = self.aftermath.isActive() and holder().playing is None
        try:
            yield self.show
        finally:
            if progress.is_cancelled():
                self.aftermath.start(0)
            self.put_away()

    def _start_clock(self) -> float:
        if self.due is None:
            self.due = time.monotonic() + PATIENCE
            self.waiting.start(0)
        return self.due

    def show(self, share: float) -> bool:
        """Whether the user has asked to cancel since the last call."""
        if self.is_unwanted:
            self.is_unwanted = False
            return True
        due, start = self._start_clock(), time.monotonic()
        if start < due or self.is_showing:
            return False
        self.is_showing = True
        try:
            dialog = self._updated_dialog(share)
        finally:
            self.is_showing = False
        # The events redraw the 3D view, which in a large model could take longer than the work.
        now = time.monotonic()
        self.due = now + min(max(10 * (now - start), _LEAST_PAUSE), PATIENCE)
        is_asked, dialog.is_asked = dialog.is_asked, False
        return is_asked

    def _updated_dialog(self, share: float) -> _Dialog:
        dialog, limit = self.dialog, 0.0
        if dialog is None:
            dialog = self.dialog = _Dialog()
            limit = time.monotonic() + _APPEARING
            QtGui.QApplication.setOverrideCursor(QtCore.Qt.BusyCursor)
        dialog.tell(share)
        dialog.show()
        holder().run_events(dialog)
        while not dialog.is_painted and time.monotonic() < limit:  # The next step may be long.
            holder().run_events(dialog)
        return dialog

    def put_away(self) -> None:
        self.waiting.stop()
        dialog, self.dialog, self.due = self.dialog, None, None
        if dialog is not None:
            QtGui.QApplication.restoreOverrideCursor()
            dialog.reset()  # Or its own timer would show it again.
            dialog.hide()
            dialog.deleteLater()


@lru_cache(maxsize=None)
def install_progress_dialog() -> None:
    progress.displays.append(_Display().of_job)
    watch_recomputes()
