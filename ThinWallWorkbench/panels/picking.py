"""What the user has picked in the 3D view."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ..freecad_types import Document


def picked(document: Document, kind: str) -> list[tuple[Any, str]]:
    """The selected elements whose names start with `kind`, such as "Edge"."""
    return [
        (selection.Object, name)
        for selection in FreeCADGui.Selection.getSelectionEx(document.Name)
        for name in selection.SubElementNames
        if name.startswith(kind)
    ]
