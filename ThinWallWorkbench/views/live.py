"""While a profile's sketch is being edited, its centres and constants follow each change."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from thinwall.basics import Array
from thinwall.errors import ThinWallError

from ..objects.base import Analysis, users_of
from ..objects.marks import principal_axes
from ..objects.profile import Profile
from ..reading.sources import read_sources
from ..resources import gist, tr
from ..units import user_units
from . import nodes
from .base import refresh_views
from .camera import view_of
from .dragging import DrawnCurves, are_alike
from .pictures import corner_note
from .profile import profile_nodes

_POLL = 25  # ms


def preview(profile: Any, dragged: list[Array] | None) -> tuple[list[Any], str]:
    """The marks of the sketch as it is now, and the text to go with them. Writes nothing."""
    try:
        drawn = profile.Proxy.drawn(profile)
        if dragged is not None and len(profile.Sources) == 1 and len(dragged) == len(drawn.curves):
            drawn = replace(drawn, curves=dragged)
        reading = profile.Proxy.read(profile, drawn)[1]
        properties, show = reading.section.properties, user_units().show
        noise = 1e-5 * properties.polar_radius
        x, y = (show(v if abs(v) > noise else 0, "length") for v in properties.shear_centre)
        axes = nodes.lines(principal_axes(reading.section), nodes.CENTROID, 1, dashed=True)
        marks = nodes.group(nodes.transform(drawn.frame), *profile_nodes(reading), axes)
    except ThinWallError as error:
        return [], f"{profile.Label}: {gist(str(error))}"
    return [marks], "\n".join(
        [
            profile.Label,
            f"{tr('Shear centre')} x = {x}, y = {y}",
            f"J = {show(properties.torsion_constant, 'inertia')}",
            f"Cw = {show(properties.warping_constant, 'warping constant')}",
        ]
    )


class LiveMarks:
    """Observes both the GUI, for the start and end of an edit, and the documents."""

    def __init__(self) -> None:
        self.sketch: Any = None
        self.scene: Any = None
        self.readout = ""
        self.root = nodes.group()
        self.timer = QtCore.QTimer()
        self.timer.setSingleShot(True)
        self.timer.timeout.connect(self.redraw)
        self.poll = QtCore.QTimer()
        self.poll.timeout.connect(self.follow_drag)
        self.curves: Any = None
        self.was_dragged = False
        self.shown: list[Array] | None = None

    def slotInEdit(self, view_object: Any) -> None:
        sketch = view_object.Object
        view = view_of(sketch.Document)
        if users_of(sketch, Profile) and view is not None:
            self.finish()
            self.sketch, self.scene, Analysis.quiet = sketch, view.getSceneGraph(), True
            self.scene.addChild(self.root)
            for profile in users_of(sketch, Profile):
                profile.ViewObject.Proxy.is_live = True
            refresh_views(sketch.Document)
            self.redraw()
            self.curves = DrawnCurves(self.scene, sketch)
            self.poll.start(_POLL)

    def slotResetEdit(self, view_object: Any) -> None:
        sketch = self.sketch
        if sketch is not None:
            self.finish()
            # What was only a hint during the edit is now an error.
            unfinished = [p for p in users_of(sketch, Profile) if not p.Fingerprint]
            for profile in unfinished:
                profile.touch()
            if unfinished:
                sketch.Document.recompute()
            refresh_views(sketch.Document)

    def slotDeletedDocument(self, document: Any) -> None:
        if self.sketch is not None and document == self.sketch.Document:
            self.finish()

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if self.sketch is not None and name in ("Geometry", "Constraints") and obj == self.sketch:
            self.timer.start(0)

    def follow_drag(self) -> None:
        if not self.curves.have_changed():
            return
        walls = self.curves.walls()
        if walls is None or not _is_button_down():
            # At rest the drawing must be the geometry, or it is not to be trusted in a drag.
            self.shown = walls if walls and _is_geometry(walls, self.sketch) else None
            if self.was_dragged:
                self.redraw()
        elif self.shown is not None and not are_alike(walls, self.shown):
            self.shown = walls
            self.redraw(walls)

    def finish(self) -> None:
        self.poll.stop()
        self.curves = self.shown = None
        if self.sketch is not None:
            for profile in users_of(self.sketch, Profile):
                profile.ViewObject.Proxy.is_live = False
            self.root.removeAllChildren()
            self.scene.removeChild(self.root)
            self.sketch, self.scene, self.readout, Analysis.quiet = None, None, "", False

    def redraw(self, dragged: list[Array] | None = None) -> None:
        if self.sketch is None:
            return
        self.was_dragged = dragged is not None
        previews = [preview(profile, dragged) for profile in users_of(self.sketch, Profile)]
        self.readout = "\n\n".join(text for _, text in previews)
        self.root.removeAllChildren()
        self.root.addChild(nodes.unpickable())
        for node in [*(node for marks, _ in previews for node in marks), corner_note(self.readout)]:
            self.root.addChild(node)


def _is_button_down() -> bool:
    return bool(QtGui.QApplication.mouseButtons() & QtCore.Qt.LeftButton)


def _is_geometry(walls: list[Array], sketch: Any) -> bool:
    try:
        return are_alike(read_sources([(sketch, [])], outline=True).curves, walls)
    except ThinWallError:
        return False


live_marks = LiveMarks()


def follow_sketch_edits() -> None:
    FreeCAD.addDocumentObserver(live_marks)
    FreeCADGui.addDocumentObserver(live_marks)
