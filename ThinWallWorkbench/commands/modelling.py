"""Commands that build the model."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from thinwall.member.loads import PointLoad
from thinwall.member.supports import Support
from thinwall.section.section import model_of

from ..macro import Call
from ..objects.load import case_of
from ..objects.profile import section_of
from ..panels.base import create
from ..reading.placement import global_placement
from ..reading.sources import as_sources, default_thickness, is_outline
from ..resources import tr
from ..units import round_value


def profile(selections: list[Any]) -> None:
    picks = [_source(selection) for selection in selections]
    sources = as_sources(picks)
    thickness = {} if is_outline(sources) else {"thickness": default_thickness(sources)}
    FreeCADGui.Selection.clearSelection()
    call = Call("make_profile", picks[0] if len(picks) == 1 else picks, **thickness)
    create(sources[0][0].Document, call)


def _source(selection: Any) -> Any:
    """A click on a sketch's edge, or anywhere on a solid, means the whole of it."""
    import Part

    obj, faces = selection.Object, [n for n in selection.SubElementNames if n.startswith("Face")]
    shape = Part.getShape(obj)
    if not shape.Solids and 0 < len(faces) < len(shape.Faces):
        return obj, faces
    return obj


def member(profile: Any) -> None:
    size = model_of(section_of(profile)).size
    length = {} if profile.SolidLength.Value else {"length": round_value(15 * size, "length")}
    create(
        profile.Document,
        Call("make_member", profile, **length),
        lambda made: [Call("set_supports", made, "Simply supported")],
    )
    show_whole(profile)


def show_whole(obj: Any) -> None:
    """Fits the view, turning it first if it looks along the member, which would hide its length."""
    view, axes = FreeCADGui.ActiveDocument.ActiveView, global_placement(obj).Rotation
    if hasattr(view, "fitAll"):
        was_animated = view.isAnimationEnabled()
        view.setAnimationEnabled(False)
        if abs(view.getViewDirection().dot(axes.multVec(FreeCAD.Vector(0, 0, 1)))) > 0.99:
            oblique = FreeCAD.Rotation(FreeCAD.Vector(0, 1, 0), 125)
            view.setCameraOrientation(
                axes * oblique * FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), -22)
            )
        view.fitAll()
        view.setAnimationEnabled(was_animated)


def support(member: Any) -> None:
    create(member.Document, Call("add_support", member, Support.fork(member.Length.Value / 2)))


def load(member: Any) -> None:
    is_cantilever = len(member.Supports) == 1
    z = member.Length.Value * (1 if is_cantilever else 0.5)
    create(member.Document, Call("add_load", member, PointLoad(z, fy=-round_value(1e3, "force"))))


def diaphragm(member: Any) -> None:
    create(member.Document, Call("add_diaphragm", member, member.Length.Value / 2))


def combination(member: Any) -> None:
    factors = dict.fromkeys(map(case_of, member.Loads), 1.0)
    create(member.Document, Call("add_combination", member, tr("Combination"), factors))
