"""Plots along a member, one under the other, with a cursor that reads them all."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from PySide import QtCore, QtGui

from thinwall.host.figures import Course, readings_at

from ..compat import mouse_position
from ..objects.shown import Shown
from ..resources import tr
from ..units import localised, user_units
from ..views.force_diagram import CUT, SIGN_COLOURS, symbol_of
from ..views.nodes import INK
from .texts import shown

_Qt = QtCore.Qt
_STACKED = ("n", "vy", "mx", "uy", "vx", "my", "ux", "torque", "bimoment", "twist")
_SIDE, _TITLE, _AXIS = 10, 19, 22  # pixels
_ROOM, _LOWEST, _TALLEST = 225, 60, 90  # pixels, for all rows and for one
_SNAP = 4  # pixels
_KEY_STEPS = 100
_GREY, _PALE, _CHOSEN = (0.42, 0.44, 0.49), (0.86, 0.87, 0.89), (0.93, 0.95, 0.99)


def reading_text(readings: list[tuple[float, float]], kind: str) -> str:
    """An envelope reads "least … most", and a single loading "before | after" at a jump."""
    units, values = user_units(), np.array(readings)
    is_range = bool((values[:, 0] != values[:, 1]).any())
    ends = (values.min(), values.max()) if is_range else values[:, 0]
    numbers = dict.fromkeys(units.number(value, kind) for value in ends)
    symbol = units.of(kind).symbol
    return localised((" … " if is_range else " | ").join(numbers) + " " * (symbol != "°") + symbol)


class MemberPlots(QtGui.QWidget):
    """`moved` is told the cursor's station, and `picked` the quantity whose title is clicked."""

    def __init__(
        self, moved: Callable[[float], None], picked: Callable[[str], None] | None = None
    ) -> None:
        super().__init__()
        self.moved, self.picked = moved, picked
        self.courses: list[Course] = []
        self.readings: dict[str, list[tuple[float, float]]] = {}
        self.station, self.length, self.chosen, self.is_reversed = 0.0, 1.0, "", False
        self._results: Shown | None = None
        self._supports: list[float] = []
        self._is_dragging = False
        self.setMinimumWidth(200)
        self.setFocusPolicy(_Qt.StrongFocus)
        self.setCursor(_Qt.SplitHCursor)
        self.setToolTip(
            tr("Drag the cursor, or use the arrow keys. It snaps to peaks and supports.")
        )

    def plot(self, results: Shown | None, chosen: str = "") -> None:
        """Those quantities that are not zero, and the `chosen` one."""
        self._results, self.chosen, self.courses = results, chosen, []
        if results is not None:
            member = results.results[0][1].member
            self.length = member.length
            self._supports = [own.z for own in member.supports if hasattr(own, "z")]
            courses = map(results.course, dict.fromkeys([*_STACKED, *filter(None, [chosen])]))
            self.courses = [own for own in courses if own.largest or own.quantity.name == chosen]
        self.setFixedHeight(len(self.courses) * self._row_height() + _AXIS)
        self.stand_at(self.station)

    def stand_at(self, z: float) -> None:
        self.station, self.readings = min(max(z, 0.0), self.length), {}
        if self._results is not None:
            envelope = self._results.envelope
            for own in self.courses:
                self.readings[own.quantity.name] = readings_at(envelope, own, self.station)
        self.update()

    def run_leftwards(self, is_reversed: bool) -> None:
        if is_reversed != self.is_reversed:
            self.is_reversed = is_reversed
            self.update()

    def x_of(self, z: Any) -> Any:
        share = 1 - z / self.length if self.is_reversed else z / self.length
        return _SIDE + share * (self.width() - 2 * _SIDE)

    def _row_height(self) -> int:
        return min(max(_ROOM // max(len(self.courses), 1), _LOWEST), _TALLEST)

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        row, depth = divmod(int(mouse_position(event).y()), self._row_height())
        is_title = row < len(self.courses) and depth < _TITLE
        self._is_dragging = not (is_title and self.picked)
        if self.picked and is_title:
            self.picked(self.courses[row].quantity.name)
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QtGui.QMouseEvent) -> None:
        if not self._is_dragging:
            return
        x, (first, last) = mouse_position(event).x(), (self.x_of(0), self.x_of(self.length))
        pixel = self.length / abs(last - first)
        z = round((x - first) / (last - first) * self.length, -int(np.floor(np.log10(pixel))))
        leading = [own for own in self.courses if self.chosen in ("", own.quantity.name)]
        peaks = [mark.z for own in leading for mark in own.marks]
        for stations in ([0.0, self.length, *self._supports], peaks):
            near = [own for own in stations if abs(self.x_of(own) - x) <= _SNAP]
            if near:
                z = min(near, key=lambda own: abs(self.x_of(own) - x))
                break
        self._move(z)

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        way = {_Qt.Key_Left: -1, _Qt.Key_Right: 1}.get(event.key())
        if way is None:
            event.ignore()
            return
        step = round(self.station / self.length * _KEY_STEPS) + (-way if self.is_reversed else way)
        self._move(step * self.length / _KEY_STEPS)

    def _move(self, z: float) -> None:
        z = float(min(max(z, 0.0), self.length))
        if z != self.station and not self.signalsBlocked():
            self.moved(z)

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        painter, height = QtGui.QPainter(self), self._row_height()
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.fillRect(self.rect(), _colour((1, 1, 1)))
        for row, course in enumerate(self.courses):
            self._paint_row(painter, course, QtCore.QRectF(0, row * height, self.width(), height))
        self._paint_axis(painter, len(self.courses) * height)
        painter.end()

    def _paint_row(self, painter: QtGui.QPainter, course: Course, box: Any) -> None:
        quantity, top, bottom = course.quantity, box.top() + _TITLE, box.bottom()
        is_chosen = quantity.name == self.chosen
        if is_chosen:
            painter.fillRect(box, _colour(_CHOSEN))
        low, high = min(course.least.min(), 0.0), max(course.most.max(), 0.0)
        scale = (bottom - top - 9) / (high - low or np.inf)
        zero = top + 3 + high * scale if scale else (top + bottom) / 2

        def places(rows: Any) -> list[Any]:
            return [QtCore.QPointF(self.x_of(z), zero - value * scale) for z, value in rows]

        for z in self._supports:
            _line(painter, _PALE, 1, (self.x_of(z), top), (self.x_of(z), bottom))
        _line(painter, _PALE, 1, (0, bottom), (box.right(), bottom))
        for sign, colour in SIGN_COLOURS.items():
            painter.setPen(_Qt.NoPen)
            painter.setBrush(_colour(colour, 0.3))
            lobe = [(0, 0), *course.lobe(sign).tolist(), (self.length, 0)]
            painter.drawPolygon(QtGui.QPolygonF(places(lobe)))
            painter.setPen(QtGui.QPen(_colour(colour), 1.5))
            for piece in course.outline(sign).tolist():
                painter.drawLine(*places(piece))
        _line(painter, _GREY, 1, (self.x_of(0), zero), (self.x_of(self.length), zero))
        x, readings = self.x_of(self.station), self.readings.get(quantity.name, [(0.0, 0.0)])
        _line(painter, CUT, 1.4, (x, top - 1), (x, bottom))
        painter.setBrush(_colour(CUT))
        for place in places((self.station, value) for pair in readings for value in pair):
            painter.drawEllipse(place, 2.2, 2.2)

        _set_font(painter, 11)
        painter.setPen(_colour(INK))
        taken: list[Any] = []
        inside = QtCore.QRectF(2, top, box.width() - 4, bottom - top)
        for mark, place in zip(course.marks, places(course.marks)):
            text = user_units().number(mark.value, quantity.kind)
            spot = _beside(place, painter.fontMetrics().size(0, text), mark.value > 0, inside)
            if not any(spot.intersects(other) for other in taken):
                taken.append(spot)
                painter.fillRect(spot, _colour((1, 1, 1), 0.7))
                painter.drawText(spot, _Qt.AlignCenter, text)

        line = QtCore.QRectF(5, box.top(), box.width() - 10, _TITLE)
        value = reading_text(readings, quantity.kind)
        _set_font(painter, 12, True)
        painter.setPen(_colour(CUT))
        painter.drawText(line, _Qt.AlignRight | _Qt.AlignVCenter, value)
        room = int(line.width()) - painter.fontMetrics().size(0, value).width() - 6
        _set_font(painter, 12, is_chosen)
        painter.setPen(_colour(INK))
        title = tr(quantity.label)
        if painter.fontMetrics().size(0, title).width() > room:
            title = symbol_of(quantity.name)
        painter.drawText(line, _Qt.AlignLeft | _Qt.AlignVCenter, title)

    def _paint_axis(self, painter: QtGui.QPainter, top: int) -> None:
        """The cursor's station, and those of the ends and supports where there is room."""
        taken: list[Any] = []
        for rank, z in enumerate([self.station, 0.0, self.length, *self._supports]):
            text = user_units().number(z, "length") if rank else f"z = {shown(z, 'length')}"
            _set_font(painter, 11, not rank)
            width = painter.fontMetrics().size(0, text).width() + 8
            left = min(max(self.x_of(z) - width / 2, 0), self.width() - width)
            spot = QtCore.QRectF(left, top + 2, width, _AXIS - 5)
            if not any(spot.intersects(other) for other in taken):
                taken.append(spot)
                painter.fillRect(spot, _colour((1, 1, 1) if rank else CUT))
                painter.setPen(_colour(_GREY if rank else (1, 1, 1)))
                painter.drawText(spot, _Qt.AlignCenter, text)


def _beside(place: Any, size: Any, is_above: bool, inside: Any) -> Any:
    """A label's box beyond its peak, or as near to that as the row allows."""
    width, height = size.width() + 4, size.height() - 1
    left, top = place.x() - width / 2, place.y() - (height + 1 if is_above else -1)
    if not inside.top() <= top <= inside.bottom() - height:
        left = place.x() + 6 if place.x() + 6 + width < inside.right() else place.x() - 6 - width
    left = min(max(left, inside.left()), inside.right() - width)
    return QtCore.QRectF(left, min(max(top, inside.top()), inside.bottom() - height), width, height)


def _colour(colour: Any, alpha: float = 1.0) -> Any:
    return QtGui.QColor.fromRgbF(*colour, alpha)


def _line(painter: QtGui.QPainter, colour: Any, width: float, start: Any, end: Any) -> None:
    painter.setPen(QtGui.QPen(_colour(colour), width))
    painter.drawLine(QtCore.QPointF(*start), QtCore.QPointF(*end))


def _set_font(painter: QtGui.QPainter, pixels: int, is_bold: bool = False) -> None:
    font = painter.font()
    font.setPixelSize(pixels)
    font.setBold(is_bold)
    painter.setFont(font)
