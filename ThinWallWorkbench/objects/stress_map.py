"""The colour map of a member."""

from __future__ import annotations

from typing import Any, TypeVar

import FreeCAD

from thinwall.host.mechanics import Field
from thinwall.host.messages import DISTORTIONS, MOVEMENTS, STRESSES, find_quantity, marked

from ..freecad_types import Named
from ..object_types import (
    FieldAnalysisObject,
    MemberObject,
    StressMapObject,
)
from ..reading.placement import global_placement, place
from ..resources import tr
from ..wording import loading_name
from .analysis import Analysis
from .cache import fingerprint
from .currency import expect, linked
from .map_display import BANDS, ENLARGEMENT, RANGE, unused_settings
from .member import SECOND, Member
from .notices import told_of
from .properties import Property, choices, result, set_choices

Own = TypeVar("Own", bound=FieldAnalysisObject)
DEFORMATION = (
    Property("Deformed", "Bool", "Display", "Draw the deformed shape"),
    Property(
        "Magnification",
        "ratio",
        "Display",
        "Factor on the displacements; 0 is automatic",
        zero=marked("automatic"),
    ),
    BANDS,
)


class FieldAnalysis(Analysis[Own]):
    """An object that shows a coloured surface. Its view asks for nothing but `field`."""

    def irrelevant(self, obj: Own) -> set[str]:
        return unused_settings(obj) | (set() if obj.Deformed else {"Magnification"})

    def field(self, obj: Own) -> Field:
        """Raises a `ThinWallError` if there is nothing to show."""
        raise NotImplementedError

    def caption(self, obj: Own) -> str:
        """A line under the legend's title."""
        return ""

    def singular_zones(self, obj: Own) -> tuple[tuple[float, float], ...]:
        """The stretches of z in which the field has no finite peak."""
        return ()


def loading_shown(member: MemberObject, taken: str = "") -> str:
    """The member and its loading, for a legend. `taken` is the one that stands for an envelope."""
    return f"{member.Label}, {taken or member.Proxy.shown(member).name}"


class StressMap(FieldAnalysis[StressMapObject]):
    view = "field.StressMapView"
    owner_link = "Member"
    properties = (
        Property("Member", "LinkGlobal", "Display", "The member whose results are shown"),
        Property("Field", "Enumeration", "Display", "What is shown", choices(STRESSES + MOVEMENTS)),
        *DEFORMATION,
        *RANGE,
        *ENLARGEMENT,
        result("Peak", "ratio", "Results", "The value of the largest size, in N, mm or MPa"),
        result("PeakPosition", "point", "Results", "Where it is, in global coordinates"),
        result("PeakLoading", "String", "Results", "The loading that gives it"),
    )

    def field(self, obj: StressMapObject) -> Field:
        member = obj.Member
        return self.remembered(obj.Fingerprint, lambda: member.Proxy.field(member, obj.Field))

    def yield_stress(self, obj: StressMapObject) -> float:
        return obj.Member.Proxy.shown(obj.Member).governing()[1].member.material.fy or 0.0

    def singular_zones(self, obj: StressMapObject) -> tuple[tuple[float, float], ...]:
        solved = obj.Member.Proxy.shown(obj.Member).governing(obj.Field)[1]
        if not hasattr(solved, "singular_peaks") or self.field(obj).quantity.kind == "length":
            return ()
        return tuple((zone.start, zone.end) for zone in solved.singular_peaks())

    def caption(self, obj: StressMapObject) -> str:
        member = obj.Member
        shown, text = member.Proxy.shown(member), loading_shown(member)
        if len(member.getEnumerationsOfProperty("Loading")) == 1 and not shown.is_envelope:
            text += f", {tr(member.TheoryUsed)}"
        if shown.is_envelope:
            under = tr("Peak and shape under {0}") if obj.Deformed else tr("Peak under {0}")
            text += f"\n{under.format(loading_name(obj.PeakLoading))}"
        if any(own.code == "buckled" for own in told_of(member).own):
            return f"{text}\n{tr('The member has buckled')}"
        return tr("{0}, second order").format(text) if member.OrderUsed == SECOND else text

    def compute(self, obj: StressMapObject) -> dict[str, Any]:
        member = linked(obj, "Member", Member)
        frame, solved = global_placement(member), member.Proxy.result(member)
        place(obj, frame)
        set_choices(obj, "Field", choices(solved.field_quantities))
        peak, loading = member.Proxy.shown(member).peak(obj.Field)
        return {
            "Peak": peak.value,
            "PeakLoading": loading,
            "PeakPosition": frame.multVec(FreeCAD.Vector(*peak.point, peak.z)),
            "Notices": told_of(member).own,
            "Fingerprint": fingerprint(member.Fingerprint, obj.Field),
        }


def make_stress_map(
    member: Named, field: str = "von Mises", deformed: bool = False
) -> StressMapObject:
    """A colour map: "normal", "warping", "shear", "von Mises", "displacement" or "deflection".

    Distortion adds "transverse moment", "transverse", "distortional", "distortion".
    """
    owner = expect(member, Member)
    is_distortional = owner.Theory == "distortional"
    known = STRESSES + MOVEMENTS + DISTORTIONS * is_distortional
    name = find_quantity(field, known).name
    obj = StressMap.create_under(owner)
    set_choices(obj, "Field", choices(known))
    obj.Field, obj.Deformed = name, bool(deformed)
    return obj
