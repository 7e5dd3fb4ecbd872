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
from thinwall.host.mechanics import plate_model_notices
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
        result("Peak", "ratio", "Results", "The largest size, in N, mm or MPa"),
    )

    def irrelevant(self, obj: DiagramObject) -> set[str]:
        return set() if is_a(obj.Source, Member) else {"Station"}

    def ordinates(self, obj: DiagramObject) -> tuple[str, Ordinates]:
        source = linked(obj, "Source", (Profile, Member))
        key = fingerprint(source.Fingerprint, obj.Quantity, obj.Station.Value)

        def make() -> Ordinates:
            if is_a(source, Profile):
                return section_ordinates(source.Proxy.reading(source).section, obj.Quantity)
            return member_ordinates(source.Proxy.result(source), obj.Quantity, obj.Station.Value)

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
        return {"Peak": ordinates.largest, "Notices": notices, "Fingerprint": key}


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
