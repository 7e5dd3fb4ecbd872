"""A design: a tick or a cross in the tree, and the utilisation along the member."""

from __future__ import annotations

import textwrap
from functools import lru_cache
from typing import Any

from pivy import coin
from PySide import QtCore, QtGui

from ..object_types import DesignObject
from ..objects.design import score
from ..objects.design_texts import used
from ..objects.map_display import enlargement_of
from ..objects.notices import text_of
from ..resources import tr
from ..units import localised
from ..wording import loading_name
from . import nodes
from .field import FieldView, solids_of
from .labels import label, marker


class DesignView(FieldView[DesignObject]):
    icon = "Design"
    panel = "design.DesignPanel"

    def veiled(self, obj: DesignObject) -> list[Any]:
        return solids_of(obj.Member.Profile)

    def icon_name(self, obj: DesignObject) -> str:
        return score(obj) if getattr(obj, "Fingerprint", "") else "Check-failed"

    def getIcon(self) -> str:
        """It holds the utilisation, since from 1.0 the tree hides the descriptions."""
        obj = self.view_object.Object if hasattr(self, "view_object") else None
        if obj is None or not getattr(obj, "Fingerprint", ""):
            return super().getIcon()
        return _badge(obj.Passed, _short(obj.Utilisation))

    def draw(self, obj: DesignObject) -> list[coin.SoNode]:
        drawn = super().draw(obj)
        spot = enlargement_of(obj).drawn(obj.Proxy.field(obj).peak_position)
        lines = (
            f"{score(obj)}, {tr('under {0}').format(loading_name(obj.GoverningLoading))}",
            textwrap.fill(text_of(obj, "Governing"), 40),
        )
        colour = nodes.INK if obj.Passed else nodes.FAULT
        is_low = spot[2] < obj.Member.Length.Value / 4  # Where it would hang out of the view.
        flag = label(spot, "\n".join(lines), colour, *(("above", 35) if is_low else ("below", 60)))
        return [*drawn, nodes.on_top(marker(spot, colour, 11), flag)]


def _short(utilisation: float) -> str:
    """Two digits are all that an icon holds."""
    if not utilisation < 9.9:
        return ">9"
    if utilisation > 1:
        return localised(f"{max(utilisation, 1.1):.1f}")
    return used(utilisation, 2).lstrip("0")[:3]


@lru_cache(maxsize=256)
def _badge(passed: bool, digits: str) -> str:
    """A tick or a cross above the digits, as XPM, which FreeCAD takes in place of a file."""
    image = QtGui.QImage(64, 64, QtGui.QImage.Format_ARGB32)
    image.fill(0)
    painter, colour = QtGui.QPainter(image), QtGui.QColor("#1d7d41" if passed else "#c62f24")
    # The cross stands free, so that its outline tells of the failure when the icon is greyed.
    painter.fillRect(0, 0 if passed else 36, 64, 64, colour)
    painter.setPen(QtGui.QPen(QtGui.QColor("white"), 6) if passed else QtGui.QPen(colour, 9))
    tick, cross = [(20, 13, 28, 21), (28, 21, 44, 5)], [(19, 4, 45, 28), (45, 4, 19, 28)]
    for stroke in tick if passed else cross:
        painter.drawLine(*stroke)
    text, font = QtGui.QPainterPath(), QtGui.QFont(QtGui.QApplication.font())
    font.setPixelSize(40)
    font.setBold(True)
    text.addText(0, 0, font, digits)
    box = text.boundingRect()
    top = 29 if passed else 38
    painter.translate(3, top)
    painter.scale(58 / (box.width() or 1), (61 - top) / (box.height() or 1))
    painter.fillPath(text.translated(-box.topLeft()), QtGui.QColor("white"))
    painter.end()
    buffer = QtCore.QBuffer()
    buffer.open(QtCore.QIODevice.WriteOnly)
    image.save(buffer, "XPM")
    return bytes(buffer.data().data()).decode()
