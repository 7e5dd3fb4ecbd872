"""While a profile's sketch is being edited, its centres and constants follow each change."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore

from thinwall.errors import ThinWallError

from ..objects.base import Analysis, users_of
from ..objects.marks import principal_axes
from ..objects.profile import Profile
from ..resources import gist, tr
from ..units import user_units
from . import nodes
from .base import refresh_views
from .camera import view_of
from .pictures import corner_note
from .profile import profile_nodes


def preview(profile: Any) -> tuple[list[Any], str]:
    """The marks of the sketch as it is now, and the text to go with them. Writes nothing."""
    try:
        drawn = profile.Proxy.drawn(profile)
        reading = profile.Proxy.read(profile, drawn)[1]
        properties, show = reading.section.properties, user_units().show
        x, y = (show(value, "length") for value in properties.shear_centre)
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

    def finish(self) -> None:
        if self.sketch is not None:
            for profile in users_of(self.sketch, Profile):
                profile.ViewObject.Proxy.is_live = False
            self.root.removeAllChildren()
            self.scene.removeChild(self.root)
            self.sketch, self.scene, self.readout, Analysis.quiet = None, None, "", False

    def redraw(self) -> None:
        if self.sketch is None:
            return
        previews = [preview(profile) for profile in users_of(self.sketch, Profile)]
        self.readout = "\n\n".join(text for _, text in previews)
        self.root.removeAllChildren()
        self.root.addChild(nodes.unpickable())
        for node in [*(node for marks, _ in previews for node in marks), corner_note(self.readout)]:
            self.root.addChild(node)


live_marks = LiveMarks()


def follow_sketch_edits() -> None:
    FreeCAD.addDocumentObserver(live_marks)
    FreeCADGui.addDocumentObserver(live_marks)
