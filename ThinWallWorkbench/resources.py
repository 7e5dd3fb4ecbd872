"""The add-on's own files and texts."""

from __future__ import annotations

import datetime
import os
import re

import FreeCAD

_PACKAGE = os.path.dirname(os.path.abspath(__file__))
_FROM_WHEEL = os.path.join(_PACKAGE, "files")
# Holds the folders of icons, translations and examples.
ROOT = _FROM_WHEEL if os.path.isdir(_FROM_WHEEL) else os.path.dirname(_PACKAGE)
CONTEXT = "ThinWall"


def icon_path(name: str) -> str:
    return os.path.join(ROOT, "icons", f"{name}.svg")


def tr(text: str) -> str:
    """The text in the user's language."""
    return str(FreeCAD.Qt.translate(CONTEXT, text)) if FreeCAD.GuiUp else text


def decimal_sign() -> str:
    """That of FreeCAD's number format. Without the GUI, all is English."""
    if not FreeCAD.GuiUp:
        return "."
    from PySide import QtCore

    return str(QtCore.QLocale().decimalPoint())


def date_text(day: datetime.date) -> str:
    """In the locale of FreeCAD's number format. English, which has two orders, gets ISO 8601."""
    if not FreeCAD.GuiUp:
        return day.isoformat()
    from PySide import QtCore

    locale = QtCore.QLocale()
    if locale.name().partition("_")[0] in ("C", "en"):
        return day.isoformat()
    pattern = re.sub("y+", "yyyy", locale.dateFormat(QtCore.QLocale.ShortFormat))
    return str(locale.toString(QtCore.QDate(day.year, day.month, day.day), pattern))


def in_sentence(caption: str) -> str:
    """A marked caption without its capital, unless it is translated: German needs that."""
    text = tr(caption)
    return text[0].lower() + text[1:] if text == caption and text[1:2].islower() else text
