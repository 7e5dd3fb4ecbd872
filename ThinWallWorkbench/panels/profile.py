"""The panel of a profile."""

from __future__ import annotations

import FreeCADGui

from thinwall.host.messages import marked, refusal

from ..generators.shapes import can_reshape
from ..macro import Call
from ..object_types import ProfileObject
from ..objects.profile import CENTRE_LINES
from ..objects.sizes import sketch_of
from ..objects.wall_groups import group_properties
from ..reading.sources import default_thickness
from ..resources import tr
from ..views.callbacks import soon
from .base import Panel
from .fields import MeasureField
from .opening import edit
from .picking import picked
from .preview import while_open
from .shape import ShapePanel
from .texts import plain_label

_GROUP_ROWS = 12


def add_solid_rows(panel: Panel) -> None:
    """Where a solid is cut, and which length it has, if either is in question."""
    obj = panel.obj
    panel.add_properties(
        "CutAtStation",
        "Station",
        relevant=lambda: obj.CutAtStation or panel.has_fault("not-prismatic"),
    )
    panel.add_properties(
        "LengthTaken", relevant=lambda: _has_end_cuts(obj) or panel.has_fault("no-length")
    )


def _has_end_cuts(profile: ProfileObject) -> bool:
    reading = profile.Proxy.held(profile)
    return reading is not None and not all(cut.is_square for cut in reading.end_cuts)


class ProfilePanel(Panel):
    title = marked("Profile")
    captions = {"Reading": marked("Read edges as"), "Part": marked("Separate part")}

    def build(self) -> None:
        obj = self.obj
        is_standard = can_reshape(sketch_of(obj))
        self.add_button("Reshape", tr("Change size or shape…"), self._reshape, lambda: is_standard)
        self.add_properties("Reading", relevant=lambda: not obj.SolidLength.Value > 0)
        self.add_properties("Thickness")
        for index in range(_GROUP_ROWS):
            self._add_group_row(index)
        self.picked_thickness, self.is_unapplied = obj.Thickness.Value, False

        def has_walls() -> bool:
            return bool(obj.Reading == CENTRE_LINES)

        hint = tr("For walls of another thickness, pick their edges in the 3D view (Ctrl+click).")
        self.add_row("Hint", "", plain_label(hint), relevant=has_walls)
        field = MeasureField("length", self._type_thickness)
        self.add_row(
            "PickedThickness", tr("Picked walls"), field, lambda: self.picked_thickness, has_walls
        )
        self.add_button("SetThickness", tr("Apply to picked edges"), self._set_thickness, has_walls)
        self.add_properties(
            "Part", relevant=lambda: obj.Part or self.has_fault("separate-parts", "no-such-part")
        )
        add_solid_rows(self)
        self.add_properties("GapTolerance", relevant=lambda: not obj.SolidLength.Value > 0)

    def _reshape(self) -> None:
        """OK makes a new profile anew, so it is found again by its name."""
        document, name = self.document, self.obj.Name
        if self.accept():
            soon(lambda: edit(document.getObject(name), ShapePanel))

    def _add_group_row(self, index: int) -> None:
        """Groups come and go while the panel is open, so a row serves whichever is at `index`."""

        def name() -> str:
            groups = group_properties(self.obj)
            return groups[index].name if index < len(groups) else "Thickness"

        self.add_row(
            f"Group{index + 1}",
            tr("Thickness {0}").format(index + 2),
            MeasureField("length", lambda value: self.change(name(), value), expressions=True),
            lambda: getattr(self.obj, name()).Value,
            lambda: self.obj.Reading == CENTRE_LINES and name() != "Thickness",
        )

    def change(self, name: str, value: object) -> None:
        values = {name: value}
        if value == CENTRE_LINES and not self.obj.Thickness.Value:
            values["Thickness"] = self.picked_thickness = default_thickness(self.obj.Sources)
        self.change_all(values)

    def _type_thickness(self, value: float) -> None:
        self.picked_thickness, self.is_unapplied = value, True

    @while_open
    def accept(self) -> bool:
        """A thickness that was typed for picked walls is meant for them, also with Enter."""
        self.commit_fields()
        is_meant = self.is_unapplied and picked(self.document, "Edge")
        return (not is_meant or self.guarded(self._set_thickness)) and super().accept()

    def _set_thickness(self) -> None:
        sources = [source for source, _ in self.obj.Sources]
        edges = [pick for pick in picked(self.document, "Edge") if pick[0] in sources]
        if not edges:
            raise refusal("pick-first", "first pick the walls' edges in the 3D view")
        names = [name for _, name in edges] if len(sources) == 1 else edges
        FreeCADGui.Selection.clearSelection()
        self.is_unapplied = False
        self.do(Call("set_thickness", self.obj, names, self.picked_thickness))
