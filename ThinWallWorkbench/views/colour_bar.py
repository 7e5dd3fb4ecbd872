"""A colour scale, as the bar of a legend and as the texture of a surface."""

from __future__ import annotations

from typing import Any

import numpy as np
from pivy import coin
from PySide import QtCore, QtGui

from thinwall.host.figures import Scale, tick_digits
from thinwall.host.geometry import Array
from thinwall.host.messages import number

from ..units import localised
from . import nodes

_WIDTH, _SWATCH = 22, 19  # pixels
_TEXELS, _MARGIN = 1024, 32  # The margins hold the colours beyond the range.
_INSIDE = 2e-6  # Keeps a value at an end, or on a border, from flickering between two colours.


def texture(scale: Scale, values: Array) -> list[coin.SoNode]:
    """Colours blended between vertices would blur the bands, and leave the scale."""
    inner = _TEXELS - 2 * _MARGIN
    strip = scale.strip(inner)
    below = scale.beyond[0] if scale.has_below else strip[0]
    above = scale.beyond[1] if scale.has_above else strip[-1]
    image, quality = coin.SoTexture2(), coin.SoComplexity()
    colours = np.vstack([np.tile(below, (_MARGIN, 1)), strip, np.tile(above, (_MARGIN, 1))])
    image.image.setValue(coin.SbVec2s(_TEXELS, 2), 3, _bytes(colours) * 2)
    image.wrapS = coin.SoTexture2.CLAMP
    quality.textureQuality = 0.1  # The nearest texel, unblended.
    shares = 2 * _INSIDE + (1 - 3 * _INSIDE) * scale.shares(values).clip(-1e4, 1e4)
    lookup = coin.SoTextureCoordinate2()
    along = (_MARGIN + inner * shares) / _TEXELS
    nodes.fill(lookup.point, np.column_stack([along, np.full(len(along), 0.5)]))
    return [*nodes.two_sided(), nodes.paint((1, 1, 1), 0.72), quality, image, lookup]


def _bytes(colours: Array) -> bytes:
    return (255 * colours).round().astype(np.uint8).tobytes()


def bar_height(scale: Scale, length: int) -> int:
    return length + _SWATCH * (scale.has_below + scale.has_above)


def draw_bar(painter: Any, scale: Scale, unit: float, length: int) -> None:
    """Downwards from the painter's origin. Ticks whose texts would touch go without."""
    line, digits = painter.fontMetrics().height(), tick_digits(scale.ticks)

    def write(y: float, text: str) -> None:
        painter.drawText(_WIDTH + 9, round(y - line / 2), 200, line, 0, text)

    top, ticks = _SWATCH * scale.has_above, np.array(scale.ticks)
    texts = [localised(number(tick / unit, digits)) for tick in ticks]
    for is_there, colour, y, text in (
        (scale.has_below, scale.beyond[0], top + length + 5, f"< {texts[0]}"),
        (scale.has_above, scale.beyond[1], 0, f"> {texts[-1]}"),
    ):
        if is_there:
            painter.fillRect(0, y, _WIDTH, _SWATCH - 5, QtGui.QColor.fromRgbF(*colour))
            write(y + (11 if y else 3), text)
    pixels = _bytes(np.pad(scale.strip(length)[::-1], ((0, 0), (0, 1)), constant_values=1))
    image = QtGui.QImage(pixels, 1, length, QtGui.QImage.Format_RGBA8888)
    painter.drawImage(QtCore.QRect(0, top, _WIDTH, length), image)
    heights = top + length * (1 - scale.shares(ticks))
    every = int(np.ceil((line - 2) / np.median(-np.diff(heights))))
    anchor = int(np.abs(ticks).argmin())
    for row, y in enumerate(heights.tolist()):
        painter.drawLine(_WIDTH - 3, round(y), _WIDTH + 4, round(y))
        is_clear = min(heights[0] - y, y - heights[-1]) >= line - 3
        if row in (0, len(ticks) - 1) or (is_clear and (row - anchor) % every == 0):
            write(y, texts[row])
