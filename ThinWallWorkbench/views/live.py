"""While a profile's sketch is being edited, its centres and constants follow each change."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache
from typing import Any

import FreeCAD
import FreeCADGui
from pivy import coin

from thinwall.host.geometry import Array
from thinwall.host.messages import ThinWallError

from ..freecad_types import Document, Feature
from ..object_types import ProfileObject
from ..objects.analysis import was_cancelled
from ..objects.lookup import is_a, users_of
from ..objects.marks import principal_axes
from ..objects.profile import Profile
from ..objects.quiet import begin_quiet, end_quiet
from ..reading.sources import read_sources
from ..registry import uses_thinwall
from ..resources import tr
from ..units import user_units
from . import nodes
from .callbacks import Timer, exists, is_button_down, soon
from .camera import view_of
from .dragging import DrawnCurves, are_alike
from .labels import corner_note
from .place_marks import headline
from .profile_marks import profile_nodes
from .refreshing import refresh_soon, refresh_views

_POLL = 25  # ms


def preview(profile: ProfileObject, dragged: list[Array] | None) -> tuple[list[Any], str]:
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
        return [], f"{profile.Label}: {headline(error.notice)}"
    return [marks], "\n".join(
        [
            profile.Label,
            f"{tr('Shear centre')} x = {x}, y = {y}",
            f"J = {show(properties.torsion_constant, 'inertia')}",
            f"Cw = {show(properties.warping_constant, 'warping constant')}",
        ]
    )


class _Edit:
    """One edit of a sketch. It observes the documents only for as long as that lasts."""

    def __init__(self, sketch: Feature, scene: coin.SoGroup) -> None:
        self.sketch, self.scene, self.keeper = sketch, scene, nodes.keeper(scene)
        self.readout = ""
        self.was_dragged = False
        self.shown: list[Array] | None = None
        self.root = nodes.group()
        self.curves = DrawnCurves(scene, sketch)
        self.poll = Timer(self.follow_drag, repeats=True)

    def begin(self) -> None:
        begin_quiet(self)
        self.scene.addChild(self.root)
        FreeCAD.addDocumentObserver(self)
        self.poll.start(_POLL)
        refresh_views(self.sketch.Document)
        self.redraw()

    def end(self) -> None:
        """The sketch, its view or its document may be half gone, so the rest has to wait."""
        end_quiet(self)
        self.poll.stop()
        if self.scene.findChild(self.root) >= 0:
            self.scene.removeChild(self.root)
        soon(self.tidy_up)

    def tidy_up(self) -> None:
        FreeCAD.removeDocumentObserver(self)
        self.poll.deleteLater()
        if exists(self.sketch):
            # What was only a hint during the edit is now an error.
            unfinished = [p for p in users_of(self.sketch, Profile) if not p.Fingerprint]
            for profile in unfinished:
                profile.touch()
            if unfinished and not any(map(was_cancelled, unfinished)):
                self.sketch.Document.recompute()
            refresh_soon(self.sketch.Document)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if obj == self.sketch or is_a(obj, Profile):
            soon(live_marks.redraw)

    def slotDeletedObject(self, obj: Any) -> None:
        self.slotChangedObject(obj, "")

    slotCreatedObject = slotDeletedObject

    def slotDeletedDocument(self, document: Document) -> None:
        if live_marks.edit is self and document == self.sketch.Document:
            live_marks.slotResetEdit(None)

    def follow_drag(self) -> None:
        if not self.curves.have_changed():
            return
        walls = self.curves.walls()
        if walls is None or not is_button_down():
            # At rest the drawing must be the geometry, or it is not to be trusted in a drag.
            self.shown = walls if walls and _is_geometry(walls, self.sketch) else None
            if self.was_dragged:
                self.redraw()
        elif self.shown is not None and not are_alike(walls, self.shown):
            self.shown = walls
            self.redraw(walls)

    def redraw(self, dragged: list[Array] | None = None) -> None:
        self.was_dragged = dragged is not None
        previews = [preview(profile, dragged) for profile in users_of(self.sketch, Profile)]
        self.readout = "\n\n".join(text for _, text in previews)
        self.root.removeAllChildren()
        if previews:
            marks = [node for own, _ in previews for node in own]
            self.root.addChild(nodes.group(nodes.unpickable(), *marks, corner_note(self.readout)))


class LiveMarks:
    """Observes the GUI for the start and end of an edit."""

    def __init__(self) -> None:
        self.edit: _Edit | None = None

    @property
    def sketch(self) -> Any:
        return self.edit.sketch if self.edit else None

    @property
    def readout(self) -> str:
        return self.edit.readout if self.edit else ""

    def redraw(self) -> None:
        if self.edit is not None:
            self.edit.redraw()

    def slotInEdit(self, view_object: Any) -> None:
        sketch = view_object.Object
        self.slotResetEdit(view_object)
        if uses_thinwall(sketch.Document) and users_of(sketch, Profile):
            view = view_of(sketch.Document)
            if view is not None:
                self.edit = _Edit(sketch, view.getSceneGraph())
                self.edit.begin()

    def slotResetEdit(self, view_object: Any) -> None:
        edit, self.edit = self.edit, None
        if edit is not None:
            edit.end()


def _is_geometry(walls: list[Array], sketch: Feature) -> bool:
    try:
        return are_alike(read_sources([(sketch, [])], outline=True).curves, walls)
    except ThinWallError:
        return False


live_marks = LiveMarks()


@lru_cache(maxsize=None)
def follow_sketch_edits() -> None:
    FreeCADGui.addDocumentObserver(live_marks)
