"""The panels of supports, diaphragms, loads and combinations."""

from __future__ import annotations

from typing import Any, Callable

import FreeCADGui
from PySide import QtCore

from thinwall.host.messages import Notice, ThinWallError, marked
from thinwall.host.places import places_of

from ..macro import Assign, Step
from ..objects import position
from ..objects.base import ORPHAN
from ..objects.coverage import uncombined
from ..objects.load import TYPES, Load, case_of, tidy
from ..objects.lookup import users_of
from ..objects.member import Member
from ..objects.notices import told_of
from ..objects.placing import Pick, same_total, top_of, values_at
from ..objects.properties import declaration, read
from ..objects.span_bounds import span_of
from ..objects.spans import bearers, span_ends
from ..objects.support import FREE, FREEDOMS, HELD, PRESETS, Support, preset_of
from ..resources import tr
from ..summaries import Rows
from ..wording import loading_name, worded
from .base import Panel
from .combining import factors_in, refactoring, showing
from .fields import ChoiceField, MeasureField, SwitchField, TextField
from .picking import Clicks, last_pick, placing_steps
from .preview import while_open
from .result_table import rows_of
from .texts import plain_label

_OTHER, _NO_SPAN = marked("General"), marked("Choose a span")
_FORCES = ("Fx", "Fy", "Fz", "Qx", "Qy", "Qz")
_DIRECTIONS = {
    "−y": (0, -1, 0),
    "+y": (0, 1, 0),
    "−x": (-1, 0, 0),
    "+x": (1, 0, 0),
    "−z": (0, 0, -1),
    "+z": (0, 0, 1),
}


class InputPanel(Panel):
    captions = {
        "Station": marked("Station z"),
        "FromEnd": marked("From the far end"),
        "ToEnd": marked("To the far end"),
    }
    _clicks: Clicks | None = None

    def reporter(self) -> Any:
        return next(iter(users_of(self.obj, Member)), None)

    def fault(self) -> Notice | None:
        return super().fault() if self.reporter() else ORPHAN

    def add_position(self) -> None:
        obj = self.obj

        def has(name: str) -> Callable[[], bool]:
            return lambda: name in obj.PropertiesList and name not in obj.Proxy.irrelevant(obj)

        hint = plain_label(tr("Click the model in the 3D view to put it there."))
        hint.setStyleSheet("font-style: italic; margin-top: 6px")
        self.add_row("PickHint", "", hint, relevant=has("Along"))
        ways = ChoiceField(lambda: list(self._ways()), lambda way: self.place(self._ways()[way]))
        ways.setToolTip(tr(declaration(obj, "Along").tip))
        self.add_row("Along", tr("Placed by"), ways, self._way, has("Along"))
        self.add_properties("Station", "Share", "FromEnd")
        if hasattr(obj, "ActsAt"):
            self.add_properties("Start", "ToEnd", "End")
            points = ChoiceField(self._points, lambda name: self.change_all({"ActsAt": name}))
            points.setToolTip(tr(declaration(obj, "ActsAt").tip))
            self.add_row("ActsAt", tr("Acts at"), points, lambda: obj.ActsAt, has("ActsAt"))
            self.add_properties("X", "Y")
        self._clicks = Clicks(self._take_pick)

    def add_direction(self, relevant: Callable[[], bool]) -> None:
        def shown() -> str | None:
            return next((k for k, v in _DIRECTIONS.items() if v == tuple(self.obj.Direction)), None)

        ways = ChoiceField(
            lambda: list(_DIRECTIONS), lambda way: self.change("Direction", _DIRECTIONS[way])
        )
        self.add_row("Direction", tr("Gravity along"), ways, shown, relevant)

    def _way(self) -> str:
        way = position.along(self.obj)
        if way != position.SPAN or self.reporter() is None:
            return way
        try:
            return _span_name(span_of(self.obj, self.reporter()))
        except ThinWallError:
            return _NO_SPAN  # So that the span with its old number can be chosen too.

    def _ways(self) -> dict[str, dict[str, Any]]:
        """The choices along the member, each with its properties."""
        obj, member = self.obj, self.reporter()
        ways: dict[str, dict[str, Any]] = {position.TYPED: {"Along": position.TYPED}}
        length = member.Length.Value if member else 0.0
        if length > 0 and "Station" not in obj.Proxy.irrelevant(obj):
            ways[position.SHARE] = {"Share": position.station(obj, length) / length}
        if length > 0 and obj not in bearers(member):
            for span in range(1, len(span_ends(member))):
                ways[_span_name(span)] = {"Span": span}
        ways.setdefault(self._way(), {})
        return ways

    def _points(self) -> list[str]:
        """Only the places that the section has."""
        profile: Any = getattr(self.reporter(), "Profile", None)
        is_read = getattr(profile, "Fingerprint", "")
        places = places_of(profile.Proxy.reading(profile).section) if is_read else {}
        usual = (*places, position.SHEAR_CENTRE, position.CENTROID, position.COORDINATES)
        return list(dict.fromkeys([*usual, self.obj.ActsAt]))

    @while_open
    def place(self, values: dict[str, Any]) -> None:
        self.do(*placing_steps(self.obj, values))

    @while_open
    def _take_pick(self) -> None:
        member = self.reporter()
        if member is None or "Along" in self.obj.Proxy.irrelevant(self.obj):
            return
        pick = last_pick(member)
        if pick is not None:
            FreeCADGui.Selection.clearSelection()  # So that the same face can be clicked again.
            if self.guarded(lambda: self._go_to(member, pick)):
                self._take_focus()

    def _go_to(self, member: Any, pick: Pick) -> None:
        self.place(values_at(self.obj, member, pick))
        self.forget_typing()
        self.refresh()

    def present(self) -> None:
        super().present()
        if self._clicks is not None:
            self._clicks.start()

    def let_go(self) -> None:
        if self._clicks is not None:
            self._clicks.stop()
        super().let_go()


def _span_name(span: int) -> str:
    return tr("Span {0}").format(span)


class SupportPanel(InputPanel):
    title = marked("Support")
    captions = {
        **InputPanel.captions,
        **{name: tip for name, tip, *_ in FREEDOMS},
        **{f"{name}Stiffness": marked("Stiffness") for name, *_ in FREEDOMS},
        **{f"{name}Bedding": marked("Stiffness per length") for name, *_ in FREEDOMS},
        "Uz": marked("Movement along z"),
    }

    def build(self) -> None:
        presets = ChoiceField(lambda: [*PRESETS, _OTHER], self._apply_preset)
        self.add_row("Preset", tr("Kind"), presets, lambda: preset_of(self.obj) or _OTHER)
        self.add_properties("Continuous")
        self.add_position()
        self.add_properties(*(p.name for p in Support.properties if p.group == "Freedoms"))

    def _apply_preset(self, preset: str) -> None:
        if preset != _OTHER:
            self.change_all(
                {name: HELD if name in PRESETS[preset] else FREE for name, *_ in FREEDOMS}
            )

    def summary(self) -> Rows:
        member = self.reporter()
        shown = member.Proxy.shown(member)
        entries = shown.reaction_entries(member.Supports.index(self.obj))
        acting = {entry.key for entry in entries if entry.value or not shown.is_envelope}
        return rows_of(entry for entry in entries if entry.key in acting)


class DiaphragmPanel(InputPanel):
    title = marked("Diaphragm")

    def build(self) -> None:
        self.add_position()
        self.add_properties("Rigid", "Thickness")


class LoadPanel(InputPanel):
    title = marked("Load")
    captions = {
        **InputPanel.captions,
        "QxEnd": marked("Qx at the end"),
        "QyEnd": marked("Qy at the end"),
        "QzEnd": marked("Qz at the end"),
        "LoadType": marked("Kind"),
        "LineTorque": marked("Torque"),
        "LineTorqueEnd": marked("Torque at the end"),
        "Case": marked("Load case"),
    }

    def build(self) -> None:
        obj = self.obj
        # A new load that was not put anywhere has one step for its point: the default.
        is_default = sum(getattr(step, "name", "") == "ActsAt" for step in self.steps) == 1
        self._default_steps = self._point_steps() if is_default else None
        self.add_properties("LoadType")
        skipped = ("LoadType", "Case", "SetAside", "Direction")
        self.add_properties(
            *(p.name for p in Load.properties if p.group == "Load" and p.name not in skipped)
        )
        self.add_direction(lambda: "Direction" not in obj.Proxy.irrelevant(obj))
        self.add_position()
        self.add_properties("Case", "CaseKind", "Acts", "TravelLimited", "TravelStart", "TravelEnd")
        aside = SwitchField(self._set_aside)
        aside.setToolTip(tr(declaration(obj, "SetAside").tip))
        self.add_row(
            "SetAside",
            tr("Set the case aside"),
            aside,
            lambda: all(load.SetAside for load in self._uncombined()),
            lambda: bool(self._uncombined()),
        )

    def change(self, name: str, value: Any) -> None:
        """The top is a default for loads across the member. On a column it would be an offset."""
        super().change(name, value)
        if name not in _FORCES or self._default_steps != self._point_steps():
            return
        used = TYPES[self.obj.LoadType][2].values()
        acting = [own for own in used if own in _FORCES and read(self.obj, own)]
        is_axial = bool(acting) and all(own.endswith("z") for own in acting)
        point = {"ActsAt": position.SHEAR_CENTRE} if is_axial else top_of(self.reporter().Profile)
        if point and point["ActsAt"] != self.obj.ActsAt:
            self.change_all(point)
            self._default_steps = self._point_steps()

    def assignments(self, name: str, value: Any) -> list[Step]:
        member = self.reporter()
        if name != "LoadType" or member is None:
            return super().assignments(name, value)
        values = {name: value, **same_total(self.obj, value, member.Length.Value)}
        return placing_steps(self.obj, values)

    def _point_steps(self) -> int:
        return sum(getattr(step, "name", "") in ("ActsAt", "X", "Y") for step in self.steps)

    @while_open
    def _take_focus(self) -> None:
        """In the load's size, which is what is typed next."""
        sizes = [
            self.fields[name]
            for name in TYPES[self.obj.LoadType][2].values()
            if name in self.fields
        ]
        given = [own for own in sizes if isinstance(own, MeasureField) and own.value]
        for field in given[:1]:
            field.setFocus(QtCore.Qt.TabFocusReason)
            field.selectAll()
        if not given:
            super()._take_focus()

    def _uncombined(self) -> list[Any]:
        """The loads of this load's case, if no strength combination holds it."""
        try:
            return uncombined(self.reporter(), True)[case_of(self.obj)] if self.reporter() else []
        except (ThinWallError, KeyError):
            return []

    def _set_aside(self, is_aside: bool) -> None:
        self.do(*(Assign(load, "SetAside", is_aside) for load in self._uncombined()))


class CombinationPanel(InputPanel):
    title = marked("Load combination")

    def build(self) -> None:
        name = TextField(lambda text: self.do(Assign(self.obj, "Label", text)))
        self.add_row("Label", tr("Name"), name, lambda: self.obj.Label)
        self.add_properties("Purpose")
        loads = self.reporter().Loads if self.reporter() else []
        for case in dict.fromkeys([*map(case_of, loads), *map(tidy, self.obj.Cases)]):
            self._add_factor(case)

    def summary(self) -> Rows:
        member = self.reporter()
        return rows_of(member.Proxy.entries(member, brief=True, loading=self.obj.Label))

    def notices(self) -> list[Notice]:
        """Of this combination, whichever loading the member shows."""
        member = self.reporter()
        if member is None or self.fault():
            return super().notices()
        premises = [worded(own) for own in told_of(member).premises]
        return [*premises, *member.Proxy.notices(member, self.obj.Label)]

    def _add_factor(self, case: str) -> None:
        def changed(factor: float) -> None:
            self.do(*refactoring(self.reporter(), self.obj, {**factors_in(self.obj), case: factor}))

        field = MeasureField("ratio", changed)
        self.add_row(
            f"Factor {case}", loading_name(case), field, lambda: factors_in(self.obj).get(case, 0.0)
        )

    def assignments(self, name: str, value: Any) -> list[Step]:
        if name == "Purpose":
            return refactoring(self.reporter(), self.obj, factors_in(self.obj), value)
        return super().assignments(name, value)

    @while_open
    def accept(self) -> bool:
        """The member then shows the combination."""
        if not self.commit_fields():
            return False
        member, name = self.reporter(), self.obj.Label
        is_offered = member and name in member.getEnumerationsOfProperty("Loading")
        if is_offered and member.Fingerprint and member.Loading != name:
            self.steps += showing(member, name, is_replayed=True)
        return bool(super().accept())
