"""Clicks and keys that come during a job of ours take effect after it.

They wait in the system's queue until our progress dialog runs Qt's events. It then puts aside
those that are not its own, and they are played back in their order.
"""

from __future__ import annotations

from contextlib import suppress
from functools import lru_cache
from typing import Any

import FreeCADGui
from PySide import QtCore, QtGui

from ..compat import mouse_position
from .callbacks import busy, is_busy, is_waiting, soon

_Event, _Application = QtCore.QEvent, QtGui.QApplication
_CLICKS = (_Event.MouseButtonPress, _Event.MouseButtonRelease, _Event.MouseButtonDblClick)
_KEYS = (_Event.KeyPress, _Event.KeyRelease)
_DROPPED = (_Event.Close, _Event.Wheel, _Event.ContextMenu, _Event.DragEnter, _Event.Drop)
_INPUT = frozenset((*_CLICKS, *_KEYS, *_DROPPED, _Event.MouseMove, _Event.ShortcutOverride))


class _Holder(QtCore.QObject):
    """Stands before the windows, so that no widget hears of the input until it is played back."""

    def __init__(self) -> None:
        super().__init__()
        self.windows: list[Any] = []
        self.held: list[tuple[Any, Any]] = []
        self.dialog: Any = None
        self.playing: Any = None

    def run_events(self, dialog: Any) -> None:
        """Only the dialog's button and Escape have any effect."""
        application, menus = _Application.instance(), FreeCADGui.getMainWindow().menuBar()
        is_systems = menus.isNativeMenuBar() and menus.isEnabled()  # Its clicks pass no filter.
        # The last filter comes first, also before that of FreeCAD's wait cursor, which drops input.
        application.installEventFilter(self)
        self.dialog = dialog
        if is_systems:
            menus.setEnabled(False)
        try:
            with busy():
                _Application.processEvents()
        finally:
            self.dialog = None
            application.removeEventFilter(self)
            if is_systems:
                menus.setEnabled(True)

    def eventFilter(self, window: Any, event: Any) -> bool:
        kind = event.type()
        if kind not in _INPUT or not window.isWindowType():
            return False
        if self.dialog is None and (self.playing is not None or not self.held):
            return False
        if kind in _KEYS:
            self._take_key(window, event)
        elif kind == _Event.ShortcutOverride:
            event.accept()  # The key is then no shortcut.
        elif kind in _DROPPED:
            event.ignore()
            if kind == _Event.Close and self._is_dialogs(window):
                self.dialog.button.click()
        else:
            return self._take_pointer(window, event)
        return True

    def _is_dialogs(self, window: Any) -> bool:
        """Qt names a window after its widget."""
        return self.dialog is not None and window.objectName().startswith(self.dialog.objectName())

    def _take_key(self, window: Any, event: Any) -> None:
        if event.key() != QtCore.Qt.Key_Escape or self.dialog is None:
            self._hold(
                window, type(event)(event.type(), event.key(), event.modifiers(), event.text())
            )
        elif event.type() == _Event.KeyPress:
            self.dialog.button.click()

    def _take_pointer(self, window: Any, event: Any) -> bool:
        kind, place = event.type(), QtCore.QPointF(mouse_position(event))
        on_screen = window.mapToGlobal(place.toPoint())
        # By its place, since an open list or menu is sent every click.
        if self.dialog is not None and self.dialog.geometry().contains(on_screen):
            button = self.dialog.button
            if kind == _Event.MouseButtonRelease and button.rect().contains(
                button.mapFromGlobal(on_screen)
            ):
                button.click()
            return True
        if kind == _Event.MouseButtonRelease and self._ends_spinning(on_screen):
            return False
        if kind == _Event.MouseMove and self.held and self.held[-1][1].type() == kind:
            self.held.pop()
        state = event.button(), event.buttons(), event.modifiers()
        self._hold(window, QtGui.QMouseEvent(kind, place, QtCore.QPointF(on_screen), *state))
        return True

    def _ends_spinning(self, on_screen: Any) -> bool:
        """A spin box would count on for as long as its arrow seems to be pressed."""
        is_pressed_before = not any(event.type() in _CLICKS for _, event in self.held)
        return is_pressed_before and isinstance(
            _Application.widgetAt(on_screen), QtGui.QAbstractSpinBox
        )

    def _hold(self, window: Any, event: Any) -> None:
        self.held.append((window, event))
        if window not in self.windows:  # Later input must not overtake it.
            self.windows.append(window)
            window.installEventFilter(self)
        soon(self._play)

    def _play(self) -> None:
        """One at a time, since each may start a recompute or change what the next one meets.

        What the last one has put off comes first, such as a panel's opening and taking the keys.
        """
        if self.held:
            is_ready = not is_busy() and not is_waiting()
            soon(self._play)
            if is_ready:
                self._send(*self.held.pop(0))
            return
        while self.windows:
            with suppress(RuntimeError):
                self.windows.pop().removeEventFilter(self)

    def _send(self, window: Any, event: Any) -> None:
        before, self.playing = self.playing, event
        try:
            with suppress(RuntimeError):  # The window may have been closed.
                if event.type() in _KEYS:
                    window = _Application.focusWindow() or window
                _Application.sendEvent(window, event)
        finally:
            self.playing = before


@lru_cache(maxsize=None)
def holder() -> _Holder:
    return _Holder()
