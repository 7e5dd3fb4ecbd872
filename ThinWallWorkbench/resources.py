"""The add-on's own files and texts."""

from __future__ import annotations

import os

import FreeCAD

ROOT = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
CONTEXT = "ThinWall"


def icon_path(name: str) -> str:
    return os.path.join(ROOT, "icons", f"{name}.svg")


def tr(text: str) -> str:
    """The text in the user's language."""
    return str(FreeCAD.Qt.translate(CONTEXT, text)) if FreeCAD.GuiUp else text
