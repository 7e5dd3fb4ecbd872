"""The member: a profile with a length, a material, supports and loads."""

from __future__ import annotations

from typing import Any, Sequence

import FreeCAD

from thinwall.host import mechanics as core
from thinwall.host.figures import curved_twist_axis
from thinwall.host.geometry import Array
from thinwall.host.loadings import Reaction, bearing_entries, largest_reactions
from thinwall.host.mechanics import THEORIES, Entry, Field, MemberResult
from thinwall.host.messages import Notice, marked, notes_in, notices_of, warning

from ..freecad_types import Named
from ..object_types import MemberObject
from ..reading.placement import global_placement, place
from ..wording import worded
from . import as_built
from . import material as materials
from .acting import imperfection_of as imperfection_of
from .acting import length_of as length_of
from .coverage import asides, mixed_cases, omissions
from .currency import linked, up_to_date
from .following import follow
from .generated import generated_notices
from .judgement import loading_names, warnings_of_all
from .labelling import follow_labels
from .load import ALL_LOADS, cases_of, tidy
from .loadings import combination_names, envelopes_of, loadings_of
from .marks import axis_marks, set_shape, vector
from .naming import located
from .profile import Profile
from .properties import Property, result, set_choices
from .shown import Shown, shown_of
from .solutions import AUTOMATIC as AUTOMATIC
from .solutions import FIRST as FIRST
from .solutions import SECOND as SECOND
from .solutions import envelope_over, loadings_in, single, solutions_of
from .solutions import naming_faults as naming_faults
from .solutions import with_names as with_names

# Property, core quantity, kind, description.
PEAKS = (
    ("PeakVonMises", "von Mises", "stress", marked("Largest von Mises stress")),
    ("PeakNormalStress", "normal", "stress", marked("Largest normal stress")),
    ("PeakWarpingStress", "warping", "stress", marked("Largest warping stress")),
    ("PeakShearStress", "shear", "stress", marked("Largest shear stress")),
    ("PeakDeflection", "deflection", "length", marked("Largest deflection, with twist")),
    ("PeakTwist", "twist", "angle", marked("Largest twist")),
    ("PeakBimoment", "bimoment", "bimoment", marked("Largest bimoment")),
)
_FORCES = (
    ("PeakMomentX", "mx", "moment", marked("Largest moment Mx")),
    ("PeakMomentY", "my", "moment", marked("Largest moment My")),
    ("PeakShearX", "vx", "force", marked("Largest shear force Vx")),
    ("PeakShearY", "vy", "force", marked("Largest shear force Vy")),
    ("PeakAxialForce", "n", "force", marked("Largest axial force")),
    ("PeakTorque", "torque", "moment", marked("Largest torque")),
)
LAYOUTS = {
    marked("Simply supported"): (("fork", 0), ("fork", 1)),
    marked("Cantilever"): (("fixed", 0),),
    marked("Fixed at both ends"): (("fixed", 0), ("fixed", 1)),
    marked("Propped cantilever"): (("fixed", 0), ("fork", 1)),
    marked("Two equal spans"): (("fork", 0), ("fork", 0.5), ("fork", 1)),
}
_IMPERFECTION_LEFT_OUT = warning(
    "imperfection-left-out",
    "The imperfection is left out: it acts only in second order. Checks take it. Set the order to "
    "automatic, or the imperfection to zero.",
)


class Member(materials.WithMaterial[MemberObject]):
    view = "member.MemberView"
    properties = (
        Property("Profile", "LinkGlobal", "Member", "The cross-section"),
        Property("LengthFromSolid", "Bool", "Member", "Take the length of the profile's solid"),
        Property("Length", "length", "Member", "Length along the normal of the profile"),
        Property(
            "Theory",
            "Enumeration",
            "Member",
            "Automatic is Vlasov's for a thin open section, and otherwise shear-deformable",
            (AUTOMATIC, *THEORIES),
        ),
        Property(
            "Order",
            "Enumeration",
            "Member",
            "Second order takes equilibrium on the deformed member; automatic does so where that "
            "adds over 5%",
            (FIRST, SECOND, AUTOMATIC),
        ),
        Property(
            "Imperfection",
            "length",
            "Member",
            "The largest initial movement, in the shape of the lowest global buckling mode",
            zero=marked("none"),
        ),
        Property("Loading", "Enumeration", "Member", "The loads that are shown", (ALL_LOADS,)),
        Property("Supports", "LinkList", "Member", "The supports"),
        Property("Loads", "LinkList", "Member", "The loads"),
        Property("Diaphragms", "LinkList", "Member", "Diaphragms besides those of the supports"),
        Property("Combinations", "LinkList", "Member", "Factored combinations of load cases"),
        Property("Masses", "LinkList", "Member", "What it carries when it vibrates"),
        Property(
            "AutomaticLabels",
            "Bool",
            "Member",
            "Its supports, loads, diaphragms and masses are named by what they are, until renamed",
        ),
        *materials.PROPERTIES,
        result("TheoryUsed", "String", "Results", "The theory that gave the results"),
        result("OrderUsed", "String", "Results", "The order that gave the results"),
        *(result(name, kind, "Results", tip) for name, _, kind, tip in PEAKS + _FORCES),
        result("PeakPosition", "point", "Results", "Where the von Mises stress is largest"),
        result("PeakOpening", "String", "Results", "The opening at which it is, if any"),
        result("ReactionForces", "VectorList", "Results", "Of each support in N: x, y, z"),
        result("ReactionMoments", "VectorList", "Results", "Of each support in N·mm: x, y, z"),
        result("ReactionBimoments", "FloatList", "Results", "Of each support in N·mm²"),
        result("PeakLoadings", "Map", "Envelope", "The loading that gives each peak"),
        result("LeastReactionForces", "VectorList", "Envelope", "Of each support in N: x, y, z"),
        result("MostReactionForces", "VectorList", "Envelope", "Of each support in N: x, y, z"),
        result(
            "LeastReactionMoments", "VectorList", "Envelope", "Of each support in N·mm: x, y, z"
        ),
        result("MostReactionMoments", "VectorList", "Envelope", "Of each support in N·mm: x, y, z"),
    )

    def irrelevant(self, obj: MemberObject) -> set[str]:
        return {"Length"} if obj.LengthFromSolid else set()

    def loadings(self, obj: MemberObject) -> dict[str, dict[str, float]]:
        return loadings_of(obj)

    def shown(self, obj: MemberObject, loading: str | None = None) -> Shown:
        """The results under the shown or another loading, which may be an envelope."""
        held = self.held(obj) if loading in (None, obj.Loading) else None
        return held or shown_of(obj, loading)

    def model(self, obj: MemberObject, loading: str | None = None) -> tuple[str, core.Member]:
        """The fingerprint and the core's member, under the loads that `result` takes."""
        solutions, placing = single(obj, loading)
        return solutions.given.key_at(placing), solutions.model(placing)

    def result(self, obj: MemberObject, loading: str | None = None) -> MemberResult:
        """Of an envelope, the one with the highest von Mises stress."""
        if loading in (None, obj.Loading) and self.held(obj):
            return self.shown(obj).governing()[1]
        solutions, placing = single(obj, loading)
        return solutions.result(placing)

    def checked_result(self, obj: MemberObject, loading: str) -> MemberResult:
        """The one that checks start from, which has the imperfection in any order."""
        solutions, placing = single(obj, loading)
        return solutions.result(placing, AUTOMATIC if _is_left_out(obj) else None)

    def field(self, obj: MemberObject, quantity: str) -> Field:
        """On the profile's solid, if that is the member and no plain prism."""
        reading, shown = obj.Profile.Proxy.reading(obj.Profile), self.shown(obj)
        if shown.is_envelope:
            return as_built.envelope_field(reading, shown.envelope, quantity)
        return as_built.field_of(reading, self.result(obj), quantity)

    def entries(
        self, obj: MemberObject, brief: bool = False, loading: str | None = None
    ) -> list[Entry]:
        shown = self.shown(obj, loading)
        solved = shown.governing()[1]
        head = [
            Entry("theory", marked("Theory"), "", obj.TheoryUsed, "text"),
            Entry("order", marked("Order"), "", _highest_order(shown), "text"),
        ]
        if shown.is_envelope or len(obj.getEnumerationsOfProperty("Loading")) > 1:
            is_plain = not shown.is_envelope
            name = shown.loadings[0] if is_plain else shown.title
            head.append(Entry("loading", marked("Loading"), "", name, "text"))
        if solved.peak().opening:
            head.append(
                Entry("peak_opening", marked("Peak stress at"), "", solved.peak().opening, "text")
            )
        if not brief:
            return [*head, *shown.peak_entries()]
        first, *others = (
            shown.peak_entries([name])[0]._replace(label=tip) for _, name, _, tip in PEAKS + _FORCES
        )
        reactions = [
            own if shown.is_envelope else own._replace(loading="")
            for own in bearing_entries(shown.envelope)
        ]
        return [*head, first, *(own for own in others if own.value), *reactions]

    def notices(self, obj: MemberObject, loading: str) -> list[Notice]:
        """Those of the results under any loading, worded for the user."""
        found = _notices_under(obj, self.shown(obj, loading))
        return [worded(self.named(obj, own)) for own in found]

    def compute(self, obj: MemberObject) -> dict[str, Any]:
        profile = linked(obj, "Profile", Profile)
        frame = global_placement(profile)
        place(obj, frame)
        if obj.LengthFromSolid and obj.Length.Value != length_of(obj):
            obj.Length = length_of(obj)
        follow(obj)
        follow_labels(obj)
        offer_loadings(obj)
        shown = shown_of(obj)
        solved = self.remembered_as(shown.key, shown).governing()[1]
        centre = solved.member.section.properties.shear_centre
        notices = _with_shear_warnings(_notices_under(obj, shown), shown)
        # After all that reads the input, which any change has read anew.
        set_shape(obj, axis_marks(centre, solved.member.length, curved_twist_axis(solved)))
        worst, reactions = solved.peak("von Mises"), largest_reactions(shown.envelope)
        peaks = {name: shown.peak(quantity) for name, quantity, *_ in PEAKS + _FORCES}
        least, most = zip(*shown.reactions)
        return {
            **{name: peak.value for name, (peak, _) in peaks.items()},
            "PeakLoadings": {name: str(loading) for name, (_, loading) in peaks.items()},
            "PeakPosition": frame.multVec(vector(worst.point, worst.z)),
            "PeakOpening": worst.opening or "",
            "TheoryUsed": solved.theory,
            "OrderUsed": _highest_order(shown),
            **_vectors("Reaction", reactions),
            **_vectors("LeastReaction", least),
            **_vectors("MostReaction", most),
            "ReactionBimoments": [reaction.bimoment for reaction in reactions],
            "Premises": [
                *(located(own, obj) for own in omissions(obj)),
                *asides(obj),
                *mixed_cases(obj),
                *generated_notices(obj),
                *materials.doubts(obj),
                *as_built.length_notices(profile.Proxy.reading(profile), solved.member.length),
            ],
            "Notices": notices,
            "Fingerprint": shown.key,
        }


def offer_loadings(obj: MemberObject, chosen: str | None = None) -> None:
    """Renews the choices of `Loading`. With one loading alone there is no envelope to offer."""
    loadings = list(loadings_of(obj))
    offered = [*loadings, *(envelopes_of(obj) if len(loadings) > 1 else ())]
    known = {*map(tidy, loadings), *envelopes_of(obj), *cases_of(obj)}
    if not chosen and tidy(obj.Loading) not in known:  # The one that was shown is gone.
        chosen = next(iter(envelopes_of(obj))) if obj.Combinations else ALL_LOADS
    if chosen:
        set_choices(obj, "Loading", offered)
        obj.Loading = chosen
    set_choices(obj, "Loading", offered)


def _vectors(name: str, reactions: Sequence[Reaction]) -> dict[str, Any]:
    return {
        f"{name}Forces": [FreeCAD.Vector(own.fx, own.fy, own.fz) for own in reactions],
        f"{name}Moments": [FreeCAD.Vector(own.mx, own.my, own.torque) for own in reactions],
    }


def _is_left_out(obj: MemberObject) -> bool:
    return obj.Order == FIRST and imperfection_of(obj) != 0


def _notices_under(obj: MemberObject, shown: Shown) -> list[Notice]:
    """Of an envelope: the warnings of every loading, and the notes of the one that governs."""
    first, general = shown.governing()[0], [_IMPERFECTION_LEFT_OUT] * _is_left_out(obj)
    names = [first]
    for loading in shown.loadings if shown.is_envelope else ():
        names += solutions_of(obj, loading).telling()
    told = {}
    for name in dict.fromkeys(names):
        solutions, placing = single(obj, name)
        told[name] = with_names(obj, notices_of(solutions.result(placing)), name)
    if not shown.is_envelope:
        return [*general, *told[first]]
    return [*general, *warnings_of_all(told), *notes_in(told[first])]


def _with_shear_warnings(notices: list[Notice], shown: Shown) -> list[Notice]:
    """A result warns of unresolved shear stresses only where they bear on its von Mises stress.
    Here they are shown for their own sake, too."""
    solved, told = shown.governing()[1], {own.code for own in notices}
    if solved.theory == "distortional" or not shown.peak("shear")[0].value:
        return notices
    missing = {"stresses-unresolved"} - told
    return [*notices, *(own for own in solved.member.section.warnings if own.code in missing)]


def order_of(solved: MemberResult) -> str:
    return SECOND if solved.order == 2 else FIRST


def _highest_order(shown: Shown) -> str:
    return order_of(max((own for _, own in shown.results), key=lambda own: own.order))


def result_of(member: Named, loading: str | None = None) -> MemberResult:
    """The member's current result, under its shown loading or a named case or combination.

    Of an envelope it is the result with the highest von Mises stress, which `PeakLoadings` names.
    """
    own = up_to_date(member, Member)
    return own.Proxy.result(own, loading)


def envelope_of(
    member: Named, quantity: str, loadings: Sequence[str] | None = None
) -> tuple[Array, Array, Array]:
    """Stations, and the least and the most of a quantity there, over all the combinations.

    Without combinations it is over the cases and all loads. `loadings` names others, or an
    envelope. A station stands twice where values may jump.
    """
    own = up_to_date(member, Member)
    wanted = loading_names(() if loadings is None else loadings)
    wanted = wanted or combination_names(own) or list(loadings_of(own))
    names = dict.fromkeys(name for each in wanted for name in loadings_in(own, each))
    return envelope_over(own, list(names)).diagram(quantity)
