"""A diagram over the section: of a profile's unit fields, or of a cut through a member."""

from __future__ import annotations

from typing import Any

from thinwall.host.figures import (
    OF_MEMBER,
    OF_SECTION,
    Ordinates,
    member_ordinates,
    section_ordinates,
)
from thinwall.host.loadings import results_at
from thinwall.host.mechanics import MemberResult, plate_model_notices
from thinwall.host.messages import Quantity, find_quantity, phrase

from ..freecad_types import Amount, Named
from ..object_types import (
    AnalysisObject,
    DiagramObject,
)
from ..reading.placement import global_placement, place
from ..units import core_value
from .analysis import Analysis
from .cache import fingerprint
from .currency import expect, linked
from .lookup import is_a
from .member import Member
from .notices import told_of
from .profile import Profile
from .properties import Property, choices, result, set_choices


class Diagram(Analysis[DiagramObject]):
    view = "diagram.DiagramView"
    owner_link = "Source"
    properties = (
        Property("Source", "LinkGlobal", "Diagram", "The profile or member"),
        Property("Quantity", "Enumeration", "Diagram", "What is plotted over the walls"),
        Property("Station", "length", "Diagram", "Where the member is cut"),
        result("Loading", "String", "Results", "The member's loading or envelope that is drawn"),
        result("Peak", "ratio", "Results", "The largest size, in N, mm or MPa"),
        result("PeakLoading", "String", "Results", "The loading of an envelope that gives it"),
    )

    def irrelevant(self, obj: DiagramObject) -> set[str]:
        return set() if is_a(obj.Source, Member) else {"Station", "Loading", "PeakLoading"}

    def ordinates(self, obj: DiagramObject) -> tuple[str, Ordinates]:
        source = linked(obj, "Source", (Profile, Member))
        key = fingerprint(source.Fingerprint, obj.Quantity, obj.Station.Value)

        def make() -> Ordinates:
            if is_a(source, Profile):
                return section_ordinates(source.Proxy.reading(source).section, obj.Quantity)
            z, envelope = obj.Station.Value, source.Proxy.shown(source).envelope
            first, *others = (own for _, own in results_at(envelope, z))
            return member_ordinates(first, obj.Quantity, z, others)

        return key, self.remembered(key, make)

    def compute(self, obj: DiagramObject) -> dict[str, Any]:
        key, ordinates = self.ordinates(obj)
        source = obj.Source
        place(obj, global_placement(source))
        set_choices(obj, "Quantity", choices(_quantities(source)))
        profile = source if is_a(source, Profile) else source.Profile
        notices = [
            *(told_of(source).own if is_a(source, Member) else ()),
            *plate_model_notices(profile.Proxy.reading(profile).section),
        ]
        loading = self.governing(obj)[0] if _shows_envelope(source) else ""
        return {
            "Loading": source.Proxy.shown(source).title if is_a(source, Member) else "",
            "Peak": ordinates.largest,
            "PeakLoading": loading,
            "Notices": notices,
            "Fingerprint": key,
        }

    def governing(self, obj: DiagramObject) -> tuple[str, MemberResult]:
        """The loading and the result that give the peak of a cut through a member."""
        results = results_at(obj.Source.Proxy.shown(obj.Source).envelope, obj.Station.Value)
        return results[self.ordinates(obj)[1].governing]


def _shows_envelope(source: AnalysisObject) -> bool:
    return is_a(source, Member) and source.Proxy.shown(source).is_envelope


def _quantities(source: AnalysisObject) -> tuple[Quantity, ...]:
    return OF_SECTION if is_a(source, Profile) else OF_MEMBER


def make_diagram(
    source: Named, quantity: str | None = None, station: Amount = 0.0
) -> DiagramObject:
    """A diagram over the walls.

    Of a profile: "warping function", "flow for Vx", "flow for Vy", "flow for torque" or
    "flow for Tw". Of a member at a `station`: "normal", "warping" or "shear flow".
    """
    owner = expect(source, (Profile, Member))
    known = _quantities(owner)
    name = find_quantity(quantity or known[0].name, known).name
    z = core_value(station, "length", phrase("the station"))
    obj = Diagram.create_under(owner)
    obj.Station = z
    obj.Quantity = list(choices(known))
    obj.Quantity = name
    return obj
