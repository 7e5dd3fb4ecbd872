"""The report's parts as blocks that Qt paints. Text stays text."""

from __future__ import annotations

import io
import re
from typing import Any, Callable, Iterator, NamedTuple

from PySide import QtCore, QtGui

from thinwall.host.checkpoints import checkpoint
from thinwall.host.figures import Canvas

from .markup import Drawn, Html, Plot, tag

MM = 10  # dots
WIDTH = 178 * MM
SPACE, _PADDING, _BAR = 2 * MM, 2 * MM, 15
_PLOT_DPI, _PLOT_WIDTH = 400, 140 * MM
_TYPE = 100  # Qt takes whole sizes alone, so a figure's type is scaled from this one.
_STYLE = """
body { color: #111111 }
a { color: #111111; text-decoration: none }
p { margin-top: 6px; margin-bottom: 6px }
.h1 { font-size: 62px; font-weight: bold }
.h2 { font-size: 45px; font-weight: bold }
.h3 { font-size: 35px; font-weight: bold }
table { border-collapse: collapse; font-size: 27px }
td, th { padding: 6px 14px; border-bottom: 2px solid #d0d0d0 }
th { border-bottom: 3px solid #111111; vertical-align: bottom }
td.r, td.n { white-space: nowrap }
td.k { color: #444444 }
.signatures td { padding-top: 70px; color: #444444; border-bottom: 2px solid #111111 }
.bad { font-weight: bold }
.notes { color: #555555; font-size: 26px }
.clause { font-size: 27px }
.clause p { margin-left: 40px }
.formula { font-family: serif; font-style: italic; font-size: 31px; white-space: pre-wrap }
code { font-size: 25px }
"""
_BOXES = {
    "good": ("#2e7d32", "#eaf5ea"),
    "care": ("#b8860b", "#fdf5dc"),
    "plain": ("#777777", "#f0f0f0"),
    "bad": ("#b71c1c", "#fbe4e4"),
}
_FOR_QT = (
    (r"<(h[123])[^>]*>(.*?)</h[123]>", r'<p class="\1">\2</p>'),
    (r"<table>", '<table width="100%" cellspacing="0">'),
    (r'<(t[dh]) class="r">', r'<\1 class="r" align="right">'),
    (r"<th>", '<th align="left">'),
    (r'<td class="w">', '<td width="480">'),
    (r'<th class="w">', '<th align="left" width="480">'),
    (r'<td class="k">', '<td class="k" width="24%">'),
    (r'<span class="term">(.*?) </span>', r"<nobr>\1</nobr> &nbsp; &nbsp; "),
)


class Block(NamedTuple):
    """`paint` draws it from the painter's origin. A heading `leads` what follows it."""

    height: float
    paint: Callable[[Any], None]
    width: float = WIDTH
    leads: bool = False
    above: float = SPACE


def blocks_of(part: Html) -> Iterator[Block]:
    if isinstance(part, Plot):
        yield _plot(part)
    elif isinstance(part, Drawn):
        yield _drawing(part.canvas)
    elif part.startswith('<div class="columns">'):
        tables = re.findall(r"<table>.*?</table>", part, re.DOTALL)
        halves = [text_block(own, (WIDTH - SPACE) / 2) for own in tables]
        yield from (own._replace(height=max(h.height for h in halves)) for own in halves)
    elif found := re.match(r'<div class="notice (\w+)"', part):
        yield _box(part, *_BOXES[found[1]])
    elif part.startswith("<h2"):
        yield _chapter_head(part)
    elif part.startswith("<h"):
        yield text_block(part)._replace(leads=True, above=2 * SPACE)
    else:
        yield text_block(part)._replace(leads=part.startswith('<p class="method"'))


def text_block(markup: str, width: float = WIDTH) -> Block:
    for pattern, replacement in _FOR_QT:
        markup = re.sub(pattern, replacement, markup, flags=re.DOTALL)
    document, font = QtGui.QTextDocument(), _font(30)
    document.setDefaultFont(font)
    document.setDocumentMargin(0)
    document.setUseDesignMetrics(True)
    if markup.startswith("<table"):  # Or a narrow column would break its words.
        option = document.defaultTextOption()
        option.setWrapMode(QtGui.QTextOption.WordWrap)
        document.setDefaultTextOption(option)
    document.setDefaultStyleSheet(_STYLE)
    document.setHtml(f"<body>{markup}</body>")
    document.setTextWidth(width)
    size = document.size()
    scale = min(width / size.width(), 1.0)  # A table may need more than the page's width.

    def paint(painter: Any) -> None:
        checkpoint()
        painter.scale(scale, scale)
        document.drawContents(painter)

    return Block(size.height() * scale, paint, width)


def _chapter_head(markup: str) -> Block:
    text = text_block(markup)

    def paint(painter: Any) -> None:
        painter.fillRect(QtCore.QRectF(0, text.height + 4, WIDTH, 4), QtGui.QColor("#111111"))
        text.paint(painter)

    return Block(text.height + 8, paint, leads=True, above=4 * SPACE)


def _box(markup: str, edge: str, fill: str) -> Block:
    text = text_block(markup, WIDTH - _BAR - 2 * _PADDING)
    height = text.height + 1.5 * _PADDING

    def paint(painter: Any) -> None:
        painter.fillRect(QtCore.QRectF(0, 0, WIDTH, height), QtGui.QColor(fill))
        painter.fillRect(QtCore.QRectF(0, 0, _BAR, height), QtGui.QColor(edge))
        painter.translate(_BAR + _PADDING, 0.75 * _PADDING)
        text.paint(painter)

    return Block(height, paint)


def _font(size: int, bold: bool = False) -> Any:
    font = QtGui.QFont("sans-serif")
    font.setStyleHint(QtGui.QFont.SansSerif)
    font.setHintingPreference(QtGui.QFont.PreferNoHinting)
    font.setPixelSize(size)
    font.setBold(bold)
    return font


def _drawing(canvas: Canvas) -> Block:
    """Not from its SVG, whose text Qt would turn into outlines."""

    def paint(painter: Any) -> None:
        painter.translate(0, canvas.height * MM)
        for shape in canvas.layers():
            _paint_shape(painter, shape)
        for text in canvas.texts:
            _paint_text(painter, text)

    return Block(canvas.height * MM, paint, canvas.width * MM, above=2 * SPACE)


def _paint_shape(painter: Any, shape: Any) -> None:
    path, qt = QtGui.QPainterPath(), QtCore.Qt
    path.setFillRule(qt.WindingFill)
    for own in shape.paths:
        first, *rest = (own * (MM, -MM)).round(2).tolist()
        if any(point != first for point in rest):
            path.moveTo(*first)
            for point in rest:
                path.lineTo(*point)
            if shape.fill:
                path.closeSubpath()
    pen = QtGui.QPen(QtGui.QColor.fromRgbF(*shape.colour))
    pen.setWidthF(shape.width * MM)
    pen.setJoinStyle(qt.RoundJoin)
    pen.setCapStyle(qt.FlatCap if shape.dash else qt.RoundCap)
    if shape.dash:
        pen.setDashPattern([length / shape.width for length in shape.dash])
    painter.setPen(pen if shape.width else QtGui.QPen(qt.NoPen))
    painter.setBrush(QtGui.QBrush(QtGui.QColor.fromRgbF(*shape.fill) if shape.fill else qt.NoBrush))
    painter.drawPath(path)


def _paint_text(painter: Any, text: Any) -> None:
    font, (x, y) = _font(_TYPE, text.bold), text.baseline
    length = QtGui.QFontMetricsF(font).horizontalAdvance(text.text)
    painter.save()
    painter.translate(x * MM, -y * MM)
    painter.rotate(-text.angle)
    painter.scale(text.size * MM / _TYPE, text.size * MM / _TYPE)
    painter.setFont(font)
    painter.setPen(QtGui.QColor.fromRgbF(*text.colour))
    share = {"start": 0.0, "middle": 0.5, "end": 1.0}[text.anchor]
    painter.drawText(QtCore.QPointF(-share * length, 0), text.text)
    painter.restore()


def _plot(plot: Plot) -> Block:
    """As a fine picture, since Qt does not clip matplotlib's curves to their axes."""
    checkpoint()
    buffer = io.BytesIO()
    plot.figure.savefig(buffer, format="png", dpi=_PLOT_DPI)
    image = QtGui.QImage.fromData(QtCore.QByteArray(buffer.getvalue()))
    width = min(image.width() * 25.4 * MM / _PLOT_DPI, _PLOT_WIDTH)
    area = QtCore.QRectF(0, 0, width, width * image.height() / image.width())

    def paint(painter: Any) -> None:
        painter.setRenderHint(QtGui.QPainter.LosslessImageRendering)
        painter.drawImage(area, image)

    return Block(area.height(), paint, width)


def foot_block(title: str, number: str) -> Block:
    left = text_block(tag("p", title[:90], class_="notes"))
    right = text_block(tag("p", number, class_="notes", align="right"))

    def paint(painter: Any) -> None:
        left.paint(painter)
        right.paint(painter)

    return Block(left.height, paint)
