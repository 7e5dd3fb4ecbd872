"""The add-on's icons as Qt wants them."""

from __future__ import annotations

from functools import lru_cache

import FreeCADGui
from PySide import QtGui

from ..resources import icon_path


@lru_cache(maxsize=None)
def load_icon(name: str) -> QtGui.QIcon:
    """Through FreeCAD, which then knows it: Qt alone may lack its SVG plug-in."""
    return FreeCADGui.getIcon(icon_path(name))
