"""Turning and fitting the 3D view."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtGui

from ..reading.placement import global_placement

_X, _Y, _Z = (FreeCAD.Vector(*axis) for axis in ((1, 0, 0), (0, 1, 0), (0, 0, 1)))


def view_of(document: Any) -> Any:
    """The document's 3D view, even while a page or a spreadsheet is in front; None without one."""
    shown = FreeCADGui.getDocument(document.Name)
    views = [shown.ActiveView, *shown.mdiViewsOfType("Gui::View3DInventor")]
    return next((view for view in views if hasattr(view, "getCameraNode")), None)


def face_view(profile: Any) -> None:
    """Looks straight at the section."""
    _show(view_of(profile.Document), global_placement(profile).Rotation)


def oblique_view(profile: Any, always: bool = False) -> None:
    """Fits the view, turning it first if it looks along the member, which would hide its length."""
    view, axes = view_of(profile.Document), global_placement(profile).Rotation
    is_end_on = view is not None and abs(view.getViewDirection().dot(axes.multVec(_Z))) > 0.99
    oblique = axes * FreeCAD.Rotation(_Y, 125) * FreeCAD.Rotation(_X, -22)
    _show(view, oblique if always or is_end_on else None)


def _show(view: Any, orientation: Any) -> None:
    if view is not None:
        FreeCADGui.updateGui()  # A panel that has just opened may change the view's size.
        was_animated = view.isAnimationEnabled()
        view.setAnimationEnabled(False)
        if orientation is not None:
            view.setCameraOrientation(orientation)
        view.fitAll()
        view.setAnimationEnabled(was_animated)
        _clear_of_panel(view)


def _clear_of_panel(view: Any) -> None:
    """From FreeCAD 1.1 the task panel can lie over the right part of the view."""
    window, camera = FreeCADGui.getMainWindow(), view.getCameraNode()
    area, panel = window.findChild(QtGui.QMdiArea), window.findChild(QtGui.QDockWidget, "Tasks")
    if panel is None or not panel.isVisible() or not hasattr(camera, "height"):
        return
    left = area.mapFromGlobal(panel.mapToGlobal(panel.rect().topLeft())).x()
    if area.width() / 2 < left < area.width():
        hidden = (area.width() - left) / area.height() * camera.height.getValue()
        shift = view.getCameraOrientation().multVec(_X * (hidden / 2))
        camera.position.setValue(*(FreeCAD.Vector(*camera.position.getValue()) + shift))
