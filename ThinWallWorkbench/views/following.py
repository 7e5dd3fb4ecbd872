"""Lays out the labels and sizes the symbols just before a 3D view is painted.

A Qt event filter does this, since Coin would call Python without the interpreter's lock.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ..registry import uses_thinwall
from . import nodes
from .callbacks import is_busy, soon
from .camera import make_room, view_of
from .glyphs import resize_symbols
from .layout import Box
from .screen import Mark, Screen, task_dock

_PAINT = QtCore.QEvent.Paint
_MOVES = (QtCore.QEvent.Show, QtCore.QEvent.Hide, QtCore.QEvent.Move, QtCore.QEvent.Resize)


class _Follower(QtCore.QObject):
    def __init__(self) -> None:
        super().__init__()
        self.scene_id, self.seen = 0, object()
        self.marks: list[Mark] = []
        self.keeper = nodes.keeper()
        self.free: tuple[str, Box] | None = None
        self.area = FreeCADGui.getMainWindow().findChild(QtGui.QMdiArea)
        self.area.subWindowActivated.connect(lambda *_: soon(self.watch))

    def watch(self) -> None:
        document = FreeCAD.ActiveDocument
        if document is None or not uses_thinwall(document):
            return
        window = self.area.currentSubWindow()
        for canvas in window.findChildren(QtGui.QGraphicsView) if window else ():
            if hasattr(FreeCADGui.getDocument(document.Name).ActiveView, "getCameraNode"):
                canvas.viewport().installEventFilter(self)
        if (dock := task_dock()) is not None:
            dock.installEventFilter(self)
        self.update()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        kind = event.type()
        if kind == _PAINT and not is_busy():
            self.update()
        elif kind == _PAINT or kind in _MOVES:
            soon(self.update)
        return False

    def update(self) -> None:
        document = FreeCAD.ActiveDocument
        view = view_of(document) if document and uses_thinwall(document) else None
        if document is None or view is None:
            return
        screen, scene = Screen(view), view.getSceneGraph()
        resize_symbols(document.Name, screen.pixel)
        if scene.getNodeId() != self.scene_id:
            self.marks = screen.marks()
            self.keeper = nodes.keeper(*(mark.node for mark in self.marks))
        free, before = screen.free(self.marks), self.free
        self.free = document.Name, free
        if before and before[0] == document.Name and make_room(screen, before[1], free):
            self.update()
            return
        state = screen.pose, screen.room, screen.width, scene.getNodeId()
        if state != self.seen:
            screen.lay_out(self.marks)
        self.scene_id = scene.getNodeId()
        self.seen = *state[:-1], self.scene_id


@lru_cache(maxsize=None)
def _follower() -> _Follower:
    return _Follower()


def follow_views() -> None:
    soon(_follower().watch)


def lay_out_now() -> None:
    """For a picture that is saved before the view has been painted."""
    _follower().update()
