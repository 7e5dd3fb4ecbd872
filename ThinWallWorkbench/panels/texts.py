"""Texts and numbers as a panel shows them."""

from __future__ import annotations

from PySide import QtCore, QtGui

from ..units import user_units


def shown(value: float, kind: str) -> str:
    return user_units().show(value, kind)


def as_rich(text: str) -> str:
    """Qt guesses whether a tooltip or message is HTML; this keeps a user's text as it is."""
    escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return "<qt>" + escaped.replace("\n", "<br>") + "</qt>"


def plain_label(text: str = "") -> QtGui.QLabel:
    label = QtGui.QLabel(text)
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setWordWrap(True)
    label.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
    return label
