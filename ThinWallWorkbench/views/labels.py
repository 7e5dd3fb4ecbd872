"""Labels, markers and legends. Qt paints them, since Coin's own text lacks ω, ² and a backing."""

from __future__ import annotations

import json
import textwrap
from functools import lru_cache
from typing import Any, Callable, Sequence

import FreeCADGui
import numpy as np
from pivy import coin
from PySide import QtCore, QtGui

from thinwall.host.figures import Scale
from thinwall.host.geometry import Array

from .colour_bar import bar_height, draw_bar
from .layout import GAP, offset_of
from .nodes import INK, Colour, group, in_space, on_top

_PAD, _MARKER, _LEGEND_LETTERS = 5, 15, 22
_Qt = QtCore.Qt
# The kinds of mark. `screen.py` finds all of them in a scene by the name of the first.
LABEL, MARKER, CARD, LINES = "ThinWallLabel", "marker", "card", "lines"
_AXES = ("x", "y", "z")  # These need no card.
_NOTE_PLACE = (-0.995, 0.99, 0.0)
# How a picture is aligned to its point.
_CORNERS = {
    "lower right": (coin.SoImage.LEFT, coin.SoImage.TOP),
    "centre": (coin.SoImage.CENTER, coin.SoImage.HALF),
}


@lru_cache(maxsize=None)
def _font(bold: bool = False) -> Any:
    font = QtGui.QFont(QtGui.QApplication.font())
    font.setPixelSize(13)
    font.setBold(bold)
    return font


def _colour(colour: Colour, alpha: float = 1.0) -> Any:
    return QtGui.QColor.fromRgbF(*colour, alpha)


def _picture(width: int, height: int, draw: Callable[[Any], None], corner: str) -> coin.SoNode:
    ratio = FreeCADGui.getMainWindow().devicePixelRatioF()
    size = round(width * ratio), round(height * ratio)
    image = QtGui.QImage(*size, QtGui.QImage.Format_RGBA8888)
    image.fill(_Qt.transparent)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.scale(ratio, ratio)
    painter.setFont(_font())
    draw(painter)
    painter.end()
    pixels = np.frombuffer(image.constBits(), np.uint8, 4 * size[0] * size[1])
    # Coin's rows run upwards. Without the copy, `tobytes` would go byte by byte.
    pixels = pixels.reshape(size[1], -1)[::-1].copy()
    node = coin.SoImage()
    node.image.setValue(coin.SbVec2s(*size), 4, pixels.tobytes())
    node.horAlignment, node.vertAlignment = _CORNERS[corner]
    node.setName("ThinWall_{}_{}".format(*size))  # Reading the size back would copy the pixels.
    return node


def size_of(picture: Any) -> tuple[int, int]:
    _, width, height = picture.getName().getString().split("_")
    return int(width), int(height)


def _card(painter: QtGui.QPainter, box: Any, edge: Colour) -> None:
    painter.setPen(_colour(edge))
    painter.fillRect(box, _colour((1, 1, 1), 0.9))
    painter.drawRect(QtCore.QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5))
    painter.setPen(_colour(INK))


@lru_cache(maxsize=256)
def _text_size(text: str, bold: bool = False) -> Any:
    return QtGui.QFontMetrics(_font(bold)).size(0, text)


def _letter(painter: QtGui.QPainter, box: Any, text: str, colour: Colour) -> None:
    outline = QtGui.QPainterPath()
    outline.addText(0, 0, _font(True), text)
    outline.translate(QtCore.QRectF(box).center() - outline.boundingRect().center())
    painter.fillPath(outline, _colour(colour))


def card_size(text: str) -> tuple[int, int]:
    if text in _AXES:
        return 11, 13
    size = _text_size(text)
    return size.width() + 2 * _PAD, size.height() + 4


@lru_cache(maxsize=256)
def label_picture(text: str, colour: Colour, offset: tuple[int, int]) -> coin.SoNode:
    """The card with its upper left corner at `offset` from the point, and a line to the point."""
    low = np.array(offset)
    high = low + card_size(text)
    end = np.clip(0, low, high)
    # A picture can only be aligned by an edge or by its middle.
    sides = np.where(low > GAP // 2, 1, np.where(high < -GAP // 2, -1, 0))
    sides *= np.abs(end) >= np.abs(end).max() / 2
    far = np.maximum(-low, high)
    origin, size = far * (sides < 1), far * (2 - np.abs(sides))

    def draw(painter: QtGui.QPainter) -> None:
        painter.translate(*origin.tolist())
        box = QtCore.QRect(*offset, *card_size(text))
        if text in _AXES:
            _letter(painter, box, text, colour)
            return
        if np.hypot(*end) > GAP + 2:
            for pen in ((_colour((1, 1, 1), 0.55), 2.6), (_colour(colour), 1.3)):
                painter.setPen(QtGui.QPen(*pen))
                painter.drawLine(0, 0, *end.tolist())
            painter.setBrush(_colour(colour))
            painter.drawEllipse(QtCore.QPointF(*(2 * end / np.hypot(*end)).tolist()), 1.5, 1.5)
        painter.setPen(_colour(colour))
        painter.setBrush(_colour((1, 1, 1), 0.93))
        painter.drawRoundedRect(QtCore.QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3)
        painter.setPen(_colour(INK))
        painter.drawText(box.left() + _PAD, box.top() + 2, box.width(), box.height(), 0, text)

    picture, kind = _picture(int(size[0]), int(size[1]), draw, "centre"), coin.SoImage
    picture.horAlignment = (kind.RIGHT, kind.CENTER, kind.LEFT)[sides[0] + 1]
    picture.vertAlignment = (kind.BOTTOM, kind.HALF, kind.TOP)[sides[1] + 1]
    return picture


@lru_cache(maxsize=None)
def _marker_picture(colour: Colour, size: int) -> coin.SoNode:
    def draw(painter: QtGui.QPainter) -> None:
        painter.setPen(QtGui.QPen(_colour((1, 1, 1)), 2))
        painter.setBrush(_colour(colour))
        painter.drawEllipse(1, 1, size - 2, size - 2)

    return _picture(size, size, draw, "centre")


def _at(point: Any, picture: Any, name: str, *facts: Any) -> coin.SoNode:
    """The facts stay in the scene, so that they last exactly as long as the picture."""
    shift, info = coin.SoTranslation(), coin.SoInfo()
    if any(place := in_space(point).tolist()):
        shift.translation.setValue(*place)
    info.string = json.dumps([name, *facts])
    info.setName(LABEL)
    return group(shift, info, picture)


def label(
    point: Any,
    text: str,
    colour: Colour = INK,
    corner: str = "upper right",
    stem: int = 0,
    rank: int | None = None,
    detail: float = 0.0,
) -> coin.SoNode:
    """Stands on one of `layout.SIDES` of its point, `stem` pixels away, unless that is taken.

    Where room is short, the lowest `rank` is dropped. Without one it is `layout.USUAL`, or at a
    marker `layout.VITAL`, which is never dropped. The label of a `detail` of some length shows
    only while that length is large on the screen.
    """
    picture = label_picture(text, colour, offset_of(card_size(text), corner, GAP + stem))
    return _at(point, picture, LABEL, text, colour, corner, stem, rank, detail)


def marker(point: Any, colour: Colour, size: int = _MARKER) -> coin.SoNode:
    """A dot that no label covers."""
    return _at(point, _marker_picture(colour, size), MARKER, size)


def keep_clear(segments: Any, growth: Any = 0.0, largest: float = 0.0) -> coin.SoNode:
    """Draws nothing, but labels avoid these lines if they can. The rest is as in a `Symbol`."""
    points = in_space(segments).reshape(-1, 3)
    both = np.array([points, np.broadcast_to(growth, points.shape)], float)
    return _at((0, 0, 0), group(), LINES, largest, both.tobytes().hex())


def lines_in(facts: Sequence[Any]) -> tuple[Array, Array, float]:
    """What `keep_clear` was given."""
    points, growth = np.frombuffer(bytes.fromhex(facts[1])).reshape(2, -1, 3)
    return points, growth, facts[0]


def legend(
    title: str,
    notes: Sequence[str],
    scale: Scale,
    unit: float,
    slot: tuple[int, int],
) -> coin.SoNode:
    """A colour scale at the left edge of the view. `slot` is its number, and how many there are."""
    number_in_view, is_alone = slot[0], slot[1] == 1
    length = 216 if is_alone else 112
    bar = bar_height(scale, length)
    heading = textwrap.fill(title, _LEGEND_LETTERS)
    footer = "\n".join(textwrap.fill(note, _LEGEND_LETTERS + 5) for note in notes)
    line, top = _text_size("0").height(), _text_size(heading, True).height() + 4 * _PAD
    width = max(_text_size(heading, True).width(), _text_size(footer).width(), 90) + 4 * _PAD
    height = top + bar + line + _text_size(footer).height() + _PAD
    margin = 10 + number_in_view // 2 * 215

    def draw(painter: QtGui.QPainter) -> None:
        painter.translate(margin, 0)
        _card(painter, QtCore.QRect(0, 0, width, height), (0.6, 0.6, 0.6))
        painter.save()
        painter.translate(2 * _PAD, top)
        draw_bar(painter, scale, unit, length)
        painter.restore()
        painter.drawText(2 * _PAD, top + bar + line, width, height, 0, footer)
        painter.setFont(_font(True))
        painter.drawText(2 * _PAD, _PAD, width, top, 0, heading)

    picture = _picture(margin + width, height, draw, "centre")
    picture.horAlignment = coin.SoImage.LEFT
    if is_alone:
        return _on_screen((-0.999, 0.0, 0.0), picture)
    is_upper = number_in_view % 2 == 0
    picture.vertAlignment = coin.SoImage.BOTTOM if is_upper else coin.SoImage.TOP
    return _on_screen((-0.999, 0.01 if is_upper else -0.01, 0.0), picture)


def corner_note(text: str) -> coin.SoNode:
    """A card in the upper left corner of the view, below any others there."""
    return _on_screen(_NOTE_PLACE, label_picture(text, (0.6, 0.6, 0.6), (5, 5)), text)


def _on_screen(place: tuple[float, float, float], picture: Any, note: str = "") -> coin.SoNode:
    camera = coin.SoOrthographicCamera()
    camera.viewportMapping = coin.SoCamera.LEAVE_ALONE
    camera.position.setValue(0, 0, 5)
    return on_top(coin.SoResetTransform(), camera, _at(place, picture, CARD, note))
