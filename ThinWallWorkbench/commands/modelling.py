"""Commands that build the model."""

from __future__ import annotations

import os
import runpy
from contextlib import suppress
from typing import Any, Callable

import FreeCAD
import FreeCADGui
import Part
from PySide import QtGui

from thinwall.host.checkpoints import checkpoint
from thinwall.host.mechanics import PointLoad, Support, model_of
from thinwall.host.messages import ThinWallError, marked
from thinwall.host.vibration import PointMass

from ..default_labels import translated_labels
from ..macro import Assign, Call, Step
from ..object_types import MemberObject, ProfileObject
from ..objects.currency import up_to_date
from ..objects.load import case_of
from ..objects.lookup import all_of, is_a
from ..objects.member import AUTOMATIC
from ..objects.placing import open_station, top_of, values_at
from ..objects.profile import CENTRE_LINES, Profile, section_of
from ..objects.progress import is_cancelled
from ..objects.quiet import quietly
from ..objects.spans import spans_of
from ..panels.from_file import preview_file
from ..panels.opening import create
from ..panels.picking import last_pick, placing_steps
from ..panels.schedule import schedule_members
from ..panels.shape import ShapePanel
from ..reading.frames import is_frame
from ..reading.sources import as_sources, default_thickness, is_outline
from ..resources import ROOT, tr
from ..units import round_value
from ..views.camera import face_view, oblique_view
from .catalogue import EXAMPLE_TITLES


def profile(selections: list[Any]) -> None:
    everything = _picked_objects()
    if is_frame(everything):
        call = Call("make_profiles", everything[0] if len(everything) == 1 else everything)
        schedule_members(as_sources(everything)[0][0].Document, call)
        return
    picks = _picked_links() or [_source(selection) for selection in selections]
    sources = as_sources(picks)
    thickness = {} if is_outline(sources) else {"thickness": default_thickness(sources)}
    call = Call("make_profile", picks[0] if len(picks) == 1 else picks, **thickness)
    made = create(sources[0][0].Document, call)
    if made.Reading == CENTRE_LINES:
        face_view(made)  # So that every wall can be picked.


def _picked_objects() -> list[Any]:
    """Each whole, and a Link's solids where the Link shows them."""
    picks: list[Any] = []
    for root, path in _selected():
        inner = root.getSubObject(path[: path.rfind(".") + 1], retType=1) or root
        holder = inner.getParentGeoFeatureGroup()
        is_feature = holder is not None and holder.isDerivedFrom("Part::BodyBase")
        picks += _link_on(root, path) or [holder if is_feature else inner]
    return list(dict.fromkeys(picks))


def _picked_links() -> list[Any]:
    """A click on a Link would otherwise resolve to the original, which lies somewhere else."""
    return list(dict.fromkeys(link for own in _selected() for link in _link_on(*own)))


def _link_on(root: Any, path: str) -> list[Any]:
    """The first Link along a selection's path; of an array, the element that was picked."""
    steps = [f"{step}." for step in path.split(".")[:-1]]
    for depth in range(len(steps) + 1):
        link = root.getSubObject("".join(steps[:depth]), retType=1)
        if link is None or not link.isDerivedFrom("App::Link"):
            continue
        if not link.ElementCount or depth == len(steps):
            return [link]
        element = link.getSubObject(steps[depth], retType=1)
        return [element if element in link.ElementList else (link, steps[depth])]
    return []


def _source(selection: Any) -> Any:
    """A click on a sketch's edge, or anywhere on a solid, means the whole of it."""
    obj, faces = selection.Object, [n for n in selection.SubElementNames if n.startswith("Face")]
    shape = Part.getShape(obj)
    if not shape.Solids and 0 < len(faces) < len(shape.Faces):
        return obj, faces
    return obj


def shape(_: Any) -> None:
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    call = Call("make_shape", document, "IPE 300")
    # The section's y points up, and z along the document's X: to the right in the front view.
    level = FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(0.5, 0.5, 0.5, 0.5))

    def further(sketch: Any) -> list[Step]:
        return [Assign(sketch, "Placement", level), Call("make_profile", sketch)]

    face_view(create(document, call, further, kind=ShapePanel))


def from_file(_: Any) -> None:
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/General")
    path, _ = QtGui.QFileDialog.getOpenFileName(
        FreeCADGui.getMainWindow(),
        tr("Profile from file"),
        settings.GetString("FileOpenSavePath"),
        "DXF, STEP (*.dxf *.step *.stp *.DXF *.STEP *.STP)",
    )
    if path:
        settings.SetString("FileOpenSavePath", os.path.dirname(path))
        preview_file(path)


def centre_lines(profile: ProfileObject) -> None:
    hide = Assign(profile, "Visibility", False)
    create(profile.Document, Call("make_centre_lines", profile), lambda _: [hide])


def member(source: Any) -> None:
    """`source` is a profile, or selected geometry that has none yet."""
    if is_a(source, Profile):
        made = create(source.Document, _member_call(source), _first_settings)
    else:
        made = _member_of_geometry(source)
    if made is not None:
        oblique_view(made.Profile)


def _member_of_geometry(selections: list[Any]) -> Any:
    """Where the profile needs the user, for its walls or to be read at all, that comes first."""
    picks = _picked_links() or [_source(selection) for selection in selections]
    sources, selected = as_sources(picks), _selected()
    if is_outline(sources) and not is_frame(_picked_objects()):
        call = Call("make_profile", picks[0] if len(picks) == 1 else picks)
        document = sources[0][0].Document
        with suppress(ThinWallError), quietly():
            return create(document, call, lambda own: [_member_call(own)], _first_settings)
        for obj, path in selected:
            FreeCADGui.Selection.addSelection(obj, path)
    profile(FreeCADGui.Selection.getSelectionEx())
    return None


def _selected() -> list[tuple[Any, str]]:
    selections = FreeCADGui.Selection.getSelectionEx("", 0)
    return [(own.Object, path) for own in selections for path in own.SubElementNames or [""]]


def _member_call(profile: ProfileObject) -> Call:
    size = model_of(section_of(profile)).size
    length = {} if profile.SolidLength.Value else {"length": round_value(15 * size, "length")}
    return Call("make_member", profile, **length)


def _first_settings(member: MemberObject) -> list[Step]:
    return [
        Call("set_supports", member, "Simply supported"),
        Assign(member, "Order", AUTOMATIC),
        Assign(member, "AutomaticLabels", True),
    ]


def support(member: MemberObject) -> None:
    call = Call("add_support", member, Support.fork(open_station(member)))
    create(member.Document, call, _to_the_pick(member))


def load(member: MemberObject) -> None:
    if member.Profile is not None:
        with suppress(ThinWallError):  # The panel tells of a faulty profile.
            up_to_date(member.Profile, Profile)  # Or its top is not known.
    z, length = open_station(member), member.Length.Value
    along: dict[str, Any] = {"Share": z / length} if 0 < z < length else {}
    spans, pick = spans_of(member), last_pick(member)
    if len(spans) > 1 and (pick is None or pick.is_symbol):
        along = {"Span": next((n for n, span in enumerate(spans, 1) if not span.is_free), 1)}
    values = {**along, **top_of(member.Profile)}
    create(
        member.Document,
        Call("add_load", member, PointLoad(z, fy=-round_value(1e3, "force"))),
        lambda made: placing_steps(made, values),
        _to_the_pick(member, is_new=True),
    )


def _to_the_pick(member: MemberObject, is_new: bool = False) -> Callable[[Any], list[Step]]:
    """Puts a new object where the user clicked before the command."""
    pick = last_pick(member)
    pick = None if pick and pick.is_symbol else pick  # That only said which member is meant.
    return lambda made: placing_steps(made, values_at(made, member, pick, is_new) if pick else {})


def mass(member: MemberObject) -> None:
    z = member.Length.Value * (1 if len(member.Supports) == 1 else 0.5)
    create(member.Document, Call("add_mass", member, PointMass(z, round_value(0.1, "mass"))))


def diaphragm(member: MemberObject) -> None:
    call = Call("add_diaphragm", member, member.Length.Value / 2)
    create(member.Document, call, _to_the_pick(member))


def combination(member: MemberObject) -> None:
    factors = dict.fromkeys(map(case_of, member.Loads), 1.0)
    create(member.Document, Call("add_combination", member, tr("Combination"), factors))


# The names in the examples. The mark keeps a user's equal name from being translated too.
_EXAMPLE = " (example)"
EXAMPLE_NAMES = (
    marked("Dead (example)"),
    marked("Live (example)"),
    marked("Snow (example)"),
    marked("Strength (example)"),
    marked("Service (example)"),
    marked("Floor beam (example)"),
    marked("With diaphragms (example)"),
    marked("Without diaphragms (example)"),
)


def _example_name(name: str) -> str:
    return tr(name + _EXAMPLE).replace(_EXAMPLE, "")


def example(name: str) -> None:
    document = FreeCAD.newDocument(name.title().replace("_", ""))
    title = dict(EXAMPLE_TITLES)[name]
    if tr(title) != title:
        document.Label = tr(title)
    build = runpy.run_path(os.path.join(ROOT, "examples", f"{name}.py"))["build"]
    try:
        with translated_labels():
            build(document, _example_name)
        document.recompute()
    finally:
        if is_cancelled():  # Half an example would mislead.
            FreeCAD.closeDocument(document.Name)
    checkpoint()
    oblique_view(all_of(document, Profile)[0])
