"""Turning and fitting the 3D view."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ..reading.placement import global_placement

_X, _Y, _Z = (FreeCAD.Vector(*axis) for axis in ((1, 0, 0), (0, 1, 0), (0, 0, 1)))


def face_view(profile: Any) -> None:
    """Looks straight at the section."""
    _show(global_placement(profile).Rotation)


def oblique_view(profile: Any, always: bool = False) -> None:
    """Fits the view, turning it first if it looks along the member, which would hide its length."""
    view, axes = FreeCADGui.ActiveDocument.ActiveView, global_placement(profile).Rotation
    is_end_on = (
        hasattr(view, "fitAll") and abs(view.getViewDirection().dot(axes.multVec(_Z))) > 0.99
    )
    _show(
        axes * FreeCAD.Rotation(_Y, 125) * FreeCAD.Rotation(_X, -22)
        if always or is_end_on
        else None
    )


def _show(orientation: Any) -> None:
    view = FreeCADGui.ActiveDocument.ActiveView
    if hasattr(view, "fitAll"):
        was_animated = view.isAnimationEnabled()
        view.setAnimationEnabled(False)
        if orientation is not None:
            view.setCameraOrientation(orientation)
        view.fitAll()
        view.setAnimationEnabled(was_animated)
