"""A picture of a file's contents, in which a part can be clicked."""

from __future__ import annotations

from typing import Any, Callable, Sequence

import numpy as np
from PySide import QtCore, QtGui

from thinwall.host.files import closed, distances
from thinwall.host.geometry import Array

from ..compat import mouse_position
from ..reading.files import FilePart

_HEIGHT, _MARGIN = 170, 12  # pixels
_PAPER, _INK, _FAULT = "#ffffff", "#1c2330", "#d9382c"
_CHOSEN, _OTHER = "#2f74c0", "#c9d3df"
_ON_CHOSEN_LAYER, _ON_OTHER_LAYER = "#6b7685", "#b8bfc9"


class FilePicture(QtGui.QWidget):
    def __init__(self, picked: Callable[[int], None]) -> None:
        super().__init__()
        self.picked = picked
        self.setFixedHeight(_HEIGHT)
        self.caption = ""
        self.show_contents([], [], [], 0, None)

    def sizeHint(self) -> Any:
        return QtCore.QSize(120, _HEIGHT)

    minimumSizeHint = sizeHint

    def show_contents(
        self,
        active: Sequence[Array],
        passive: Sequence[Array],
        parts: Sequence[FilePart],
        chosen: int,
        fault: Array | None,
    ) -> None:
        """`active` and `passive` are the lines of the layers that are read and that are not."""
        self.active, self.passive, self.parts = active, passive, parts
        self.chosen, self.fault = chosen, fault
        lines = [*active, *passive, *(line for part in parts for line in part.lines)]
        points = np.concatenate(lines) if lines else np.zeros((1, 2))
        self.low, self.high = points.min(axis=0), points.max(axis=0)
        self.setCursor(QtCore.Qt.PointingHandCursor if len(parts) > 1 else QtCore.Qt.ArrowCursor)
        self.update()

    def pixels(self, points: Array) -> Array:
        room = np.array([self.width(), self.height() - self.fontMetrics().height()])
        scale = ((room - 2 * _MARGIN) / np.maximum(self.high - self.low, 1e-12)).min()
        return room / 2 + (points - (self.low + self.high) / 2) * [scale, -scale]

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), QtGui.QColor(_PAPER))
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.strokePath(self._path(self.passive), _pen(_ON_OTHER_LAYER))
        painter.strokePath(self._path(self.active), _pen(_ON_CHOSEN_LAYER))
        numbered = sorted(enumerate(self.parts, 1), key=lambda item: item[0] == self.chosen)
        for number, part in numbered:
            is_chosen = number == self.chosen
            path = self._path([closed(line) for line in part.lines] if part.is_area else part.lines)
            if part.is_area:
                painter.fillPath(path, QtGui.QColor(_CHOSEN if is_chosen else _OTHER))
            painter.strokePath(path, _pen(_CHOSEN, 1.4) if is_chosen else _pen(_ON_CHOSEN_LAYER))
        for number, part in numbered if 1 < len(numbered) < 100 else ():
            points = self.pixels(np.concatenate(part.lines))
            x, y = (points.min(axis=0) + points.max(axis=0)) / 2
            box = QtCore.QRectF(x - 9, y - 9, 18, 18)
            painter.setPen(_pen(_INK))
            painter.setBrush(QtGui.QColor(_PAPER))
            painter.drawEllipse(box)
            painter.drawText(box, QtCore.Qt.AlignCenter, str(number))
        if self.fault is not None:
            painter.setPen(_pen(_FAULT, 2))
            painter.setBrush(QtCore.Qt.NoBrush)
            painter.drawEllipse(QtCore.QPointF(*self.pixels(self.fault)), 7, 7)
        painter.setPen(_pen(_CHOSEN))
        below = self.rect().adjusted(0, 0, 0, -3)
        painter.drawText(below, QtCore.Qt.AlignBottom | QtCore.Qt.AlignHCenter, self.caption)
        painter.end()

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        if len(self.parts) < 2:
            return
        position = mouse_position(event)
        spot, gaps = np.array([[position.x(), position.y()]], float), []
        for part in self.parts:
            lines = [self.pixels(line) for line in part.lines]
            points = np.concatenate(lines)
            to_number = np.linalg.norm((points.min(axis=0) + points.max(axis=0)) / 2 - spot) - 9
            gaps.append(min(to_number, *(distances(line, spot)[0] for line in lines)))
        self.picked(int(np.argmin(gaps)) + 1)

    def _path(self, lines: Sequence[Array]) -> Any:
        path = QtGui.QPainterPath()
        for line in lines:
            corners = [QtCore.QPointF(x, y) for x, y in self.pixels(line).tolist()]
            path.addPolygon(QtGui.QPolygonF(corners))
        return path


def _pen(colour: str, width: float = 1.0) -> Any:
    return QtGui.QPen(QtGui.QBrush(QtGui.QColor(colour)), width)
