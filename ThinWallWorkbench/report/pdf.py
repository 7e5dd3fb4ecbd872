"""The report as A4 pages, on which no row or figure is cut."""

from __future__ import annotations

import re
from typing import Any, Sequence

from PySide import QtCore, QtGui

from thinwall.host.checkpoints import checkpoint

from ..resources import tr
from .markup import Html
from .pdf_blocks import MM, SPACE, WIDTH, Block, blocks_of, foot_block, text_block

_LEFT, _TOP, _HEIGHT = 18 * MM, 16 * MM, 262 * MM


def pdf_of(title: str, parts: Sequence[Html]) -> bytes:
    pages, buffer = _Pages(), QtCore.QBuffer()
    for part in parts:
        pages.add(part)
    buffer.open(QtCore.QIODevice.WriteOnly)
    writer = QtGui.QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("ThinWall")
    writer.setResolution(254)
    size, upright = QtGui.QPageSize(QtGui.QPageSize.A4), QtGui.QPageLayout.Portrait
    writer.setPageLayout(QtGui.QPageLayout(size, upright, QtCore.QMarginsF()))
    painter = QtGui.QPainter(writer)
    try:
        for number, placed in enumerate(pages.pages, 1):
            if number > 1:
                writer.newPage()
            foot = foot_block(title, tr("Page {0} of {1}").format(number, len(pages.pages)))
            for x, y, block in (*placed, (0, _HEIGHT + 5 * MM, foot)):
                painter.save()
                painter.translate(_LEFT + x, _TOP + y)
                block.paint(painter)
                painter.restore()
    finally:
        painter.end()
    return bytes(buffer.data().data())


class _Pages:
    def __init__(self) -> None:
        self.pages: list[list[tuple[float, float, Block]]] = [[]]
        self.bottom = 0.0

    def add(self, part: Html) -> None:
        checkpoint()
        if part.startswith("<table"):
            self._add_table(part)
        else:
            for block in blocks_of(part):
                self._place(block)

    def _add_table(self, table: str) -> None:
        """A long one goes on overleaf, under its heads."""
        head, body = table.split("<tbody>")
        rows = re.findall(r"<tr>.*?</tr>", body, re.DOTALL)

        def first(count: int) -> Block:
            return text_block(f"{head}<tbody>{''.join(rows[:count])}</tbody></table>")

        while rows:
            room, count = _HEIGHT - self.bottom - SPACE, len(rows)
            block = first(count)
            is_long = block.height > _HEIGHT / 4
            while is_long and block.height > room and count > 3:
                count = max(min(int(count * room / block.height) + 1, count - 1, len(rows) - 2), 3)
                block = first(count)
            self._place(block)
            rows = rows[count:]
            if rows and self.bottom > _HEIGHT / 2:
                self._turn()

    def _place(self, block: Block) -> None:
        page = self.pages[-1]
        if page and page[-1][0] + page[-1][2].width + SPACE + block.width <= WIDTH:
            x, y, before = page[-1]
            if y + block.height <= _HEIGHT:
                page.append((x + before.width + SPACE, y, block))
                self.bottom = max(self.bottom, y + block.height)
                return
        if self.bottom + block.above + block.height > _HEIGHT and not all(
            b.leads for *_, b in page
        ):
            self._turn()
        y = self.bottom + block.above * bool(self.pages[-1])
        block = _shrunk(block, _HEIGHT - y)
        self.pages[-1].append((0, y, block))
        self.bottom = y + block.height

    def _turn(self) -> None:
        page = self.pages[-1]
        leading: list[Block] = []
        while page and page[-1][2].leads:
            leading.insert(0, page.pop()[2])
        self.pages.append([])
        self.bottom = 0.0
        for block in leading:
            self._place(block)


def _shrunk(block: Block, room: float) -> Block:
    """What is taller than a page is made smaller, and not cut."""
    if block.height <= room:
        return block

    def paint(painter: Any) -> None:
        painter.scale(room / block.height, room / block.height)
        block.paint(painter)

    return block._replace(height=room, paint=paint)
