"""Runs our callbacks only while FreeCAD is at rest.

A recompute runs Qt's events, so a plain timer or signal can find a document half computed, or a
sketch's edit half torn down, and could start a second recompute inside the first.
"""

from __future__ import annotations

from contextlib import contextmanager
from functools import lru_cache, wraps
from typing import Any, Callable, Iterator

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ..compat import is_restoring
from ..freecad_types import Document

_RETRY = 10  # ms
_waiting: list[Callable[[], Any]] = []
_running: list[None] = []


def is_busy() -> bool:
    return bool(_running) or any(map(_is_in_flux, FreeCAD.listDocuments().values()))


def _is_in_flux(document: Document) -> bool:
    try:
        FreeCADGui.getDocument(document.Name)
    except NameError:  # It is being closed, and its windows are passing the keyboard on.
        return True
    return bool(document.Recomputing) or is_restoring(document)


def is_button_down() -> bool:
    return bool(QtGui.QApplication.mouseButtons() & QtCore.Qt.LeftButton)


@contextmanager
def busy() -> Iterator[None]:
    """For our own work that runs Qt's events: no callback interrupts it."""
    _running.append(None)
    try:
        yield
    finally:
        _running.pop()


def lay_out_windows() -> None:
    """Lets widgets take their sizes. Clicks and keys wait, as they could close anything."""
    with busy():
        QtGui.QApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)


class Timer(QtCore.QTimer):
    """While FreeCAD is busy, a repeating timer skips its turn and any other waits."""

    def __init__(self, action: Callable[[], Any], parent: Any = None, repeats: bool = False):
        super().__init__(parent)
        self.setSingleShot(not repeats)
        self.action = action
        self.timeout.connect(self._fire)

    def _fire(self) -> None:
        if not is_busy():
            self.action()
        elif self.isSingleShot():
            self.start(_RETRY)


def soon(action: Callable[[], Any]) -> None:
    """Runs the action once, after those asked for before it, and never inside its caller."""
    if action not in _waiting:
        _waiting.append(action)
    _timer().start(0)


def at_rest(action: Callable[..., Any]) -> Callable[..., Any]:
    """Makes a call that comes while FreeCAD is busy return None, and happen afterwards."""

    @wraps(action)
    def call(*arguments: Any) -> Any:
        return soon(lambda: action(*arguments)) if is_busy() else action(*arguments)

    return call


def is_waiting() -> bool:
    return bool(_waiting)


def exists(obj: Any) -> bool:
    """Whether an object is still in an open document. A deleted one lives on for undo."""
    try:
        return bool(obj.Name) and obj.Document.getObject(obj.Name) == obj
    except (ReferenceError, RuntimeError):
        return False


@lru_cache(maxsize=None)
def _timer() -> Timer:
    return Timer(_run_waiting)


def _run_waiting() -> None:
    try:
        for action in list(_waiting):
            if action in _waiting:  # A modal dialog of an earlier action may have run it.
                _waiting.remove(action)
                action()
    finally:
        if _waiting:  # One action's failure must not hold up the others.
            _timer().start(0)
