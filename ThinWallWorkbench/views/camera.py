"""Turning and fitting the 3D view."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtGui

from ..freecad_types import Document
from ..object_types import ProfileObject
from ..reading.placement import global_placement
from .callbacks import lay_out_windows
from .maps import drawn_fields

_LEGEND = 210  # pixels
_X, _Y, _Z = (FreeCAD.Vector(*axis) for axis in ((1, 0, 0), (0, 1, 0), (0, 0, 1)))


def view_of(document: Document) -> Any:
    """The document's 3D view, even while a page or a spreadsheet is in front; None without one."""
    shown = FreeCADGui.getDocument(document.Name)
    views = [shown.ActiveView, *shown.mdiViewsOfType("Gui::View3DInventor")]
    return next((view for view in views if hasattr(view, "getCameraNode")), None)


def fit_view(document: Document) -> None:
    _show(document, None)


def face_view(profile: ProfileObject) -> None:
    """Looks straight at the section, and fills the view with it."""
    frame, close_up = global_placement(profile), None
    if profile.Fingerprint:
        close_up = profile.Centroid, 1.25 * profile.Shape.Edge1.Length
    _show(profile.Document, frame.Rotation, close_up)


def oblique_view(profile: ProfileObject) -> None:
    """Shows a member lying level, with the section's y pointing up."""
    axes = global_placement(profile).Rotation
    _show(profile.Document, axes * FreeCAD.Rotation(_Y, 125) * FreeCAD.Rotation(_X, -22))


def _show(document: Document, orientation: Any, close_up: tuple[Any, float] | None = None) -> None:
    """`close_up` is a point for the middle, and the height to show around it."""
    lay_out_windows()  # A panel that has just opened may change the view's size.
    view = view_of(document)
    if view is None:
        return
    was_animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    if orientation is not None:
        view.setCameraOrientation(orientation)
    view.fitAll()
    view.setAnimationEnabled(was_animated)
    camera, (width, height) = view.getCameraNode(), view.getSize()
    if not hasattr(camera, "height"):
        return  # A perspective view stays as it is fitted.
    position, axes = FreeCAD.Vector(*camera.position.getValue()), view.getCameraOrientation()
    if close_up is not None:
        offset = close_up[0] - position
        position += offset - axes.multVec(_Z) * offset.dot(axes.multVec(_Z))
        camera.height = close_up[1]
    covered = _share_under_panel() - (_LEGEND / width if drawn_fields(document) else 0)
    position += axes.multVec(_X * (covered / 2 * width / height * camera.height.getValue()))
    camera.position.setValue(*position)


def _share_under_panel() -> float:
    """From FreeCAD 1.1 the task panel can lie over the right part of the view."""
    window = FreeCADGui.getMainWindow()
    area, panel = window.findChild(QtGui.QMdiArea), window.findChild(QtGui.QDockWidget, "Tasks")
    if panel is None or not panel.isVisible() or not FreeCADGui.Control.activeDialog():
        return 0.0
    share = 1 - area.mapFromGlobal(panel.mapToGlobal(panel.rect().topLeft())).x() / area.width()
    return float(share) if 0 < share < 0.5 else 0.0
