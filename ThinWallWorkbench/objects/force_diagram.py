"""A force or movement drawn along a member, with the reactions."""

from __future__ import annotations

from typing import Any

from thinwall.host.figures import Course
from thinwall.host.messages import ALONG_MEMBER, find_quantity, marked, not_negative, phrase

from ..freecad_types import Named
from ..object_types import DiagramObject, ForceDiagramObject, MemberObject
from ..reading.placement import global_placement, place
from .analysis import Analysis
from .cache import fingerprint
from .currency import expect, linked
from .diagram import Diagram
from .lookup import users_of
from .member import Member
from .notices import told_of
from .properties import Property, choices, result

_BY_INTEREST = (("mx", "my"), ("vy", "vx"), ("uy", "ux"), ("n",), ("torque",), ("twist",))


class ForceDiagram(Analysis[ForceDiagramObject]):
    view = "force_diagram.ForceDiagramView"
    owner_link = "Member"
    properties = (
        Property("Member", "LinkGlobal", "Diagram", "The member whose results are shown"),
        Property("Quantity", "Enumeration", "Diagram", "What is drawn", choices(ALONG_MEMBER)),
        Property(
            "Height",
            "length",
            "Diagram",
            "How far the peak stands from the axis; 0 is automatic",
            zero=marked("automatic"),
        ),
        Property("Reactions", "Bool", "Diagram", "Draw the reactions as arrows", True),
        result("Loading", "String", "Results", "The member's loading or envelope that is drawn"),
        result("Peak", "ratio", "Results", "The value of the largest size, in N, mm or radians"),
        result("PeakStation", "length", "Results", "Where it is"),
        result("PeakLoading", "String", "Results", "The loading that gives it"),
    )

    def course(self, obj: ForceDiagramObject) -> Course:
        return obj.Member.Proxy.shown(obj.Member).course(obj.Quantity)

    def compute(self, obj: ForceDiagramObject) -> dict[str, Any]:
        member = linked(obj, "Member", Member)
        place(obj, global_placement(member))
        not_negative(obj.Height.Value, phrase("the diagram's height"), "length")
        shown = member.Proxy.shown(member)
        peak, loading = shown.peak(obj.Quantity)
        acts = bool(self.course(obj).largest)
        return {
            "Loading": shown.title,
            "Peak": peak.value if acts else 0.0,
            "PeakStation": peak.z if acts else 0.0,
            "PeakLoading": loading,
            "Notices": told_of(member).own,
            "Fingerprint": fingerprint(member.Fingerprint, obj.Quantity),
        }


def next_quantity(member: MemberObject) -> str:
    """The main bending moment, or else what is most telling among all that is not drawn yet."""
    if not member.Fingerprint:
        return "mx"
    shown = member.Proxy.shown(member)
    acting = [[name for name in names if shown.envelope.acts(name)] for names in _BY_INTEREST]
    ranked = [sorted(own, key=lambda name: -abs(shown.peak(name)[0].value)) for own in acting]
    names = [name for rank in (0, 1) for own in ranked for name in own[rank : rank + 1]]
    drawn = {own.Quantity for own in users_of(member, ForceDiagram) if own.Visibility}
    return [*(name for name in names if name not in drawn), *names, "mx"][0]


def cut_of(member: MemberObject) -> DiagramObject | None:
    """The section diagram that goes with the cursor of the member's plots: the newest in view."""
    cuts = [own for own in users_of(member, Diagram) if own.Source == member]
    return max(cuts, key=lambda own: (own.Visibility, own.ID), default=None)


def make_force_diagram(member: Named, quantity: str = "Mx") -> ForceDiagramObject:
    """A diagram along the member, under its shown loading, with the reactions.

    The quantity is "N", "Vx", "Vy", "Mx", "My", "torque", "uniform torque", "warping torque",
    "bimoment", "ux", "uy", "uz" or "twist".
    """
    owner, name = expect(member, Member), find_quantity(quantity, ALONG_MEMBER).name
    obj = ForceDiagram.create_under(owner)
    obj.Quantity = name
    return obj
