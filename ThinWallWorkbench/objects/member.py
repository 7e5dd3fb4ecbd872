"""The member: a profile with a length, a material, supports and loads."""

from __future__ import annotations

import re
from typing import Any, Sequence

import FreeCAD

from thinwall.errors import ThinWallError, listed, positive
from thinwall.figures.twist_axis import curved_twist_axis
from thinwall.member.result import MemberResult
from thinwall.member.solving import THEORIES
from thinwall.member.supports import Diaphragm as CoreDiaphragm
from thinwall.member.supports import Support as CoreSupport
from thinwall.quantities import spelling_key
from thinwall.studies import member as core
from thinwall.tables import Entry, peak_entries

from ..object_types import MemberObject
from ..reading.placement import global_placement, place
from ..units import core_value
from . import material as materials
from .base import nothing_left_on_error
from .cache import fingerprint, recall
from .currency import expect, linked, up_to_date
from .load import ALL_LOADS, Load, add_load, case_of
from .loadings import asides, factors_of, loadings_of, omissions
from .marks import axis_marks, set_shape, vector
from .notices import of_core
from .profile import Profile
from .progress import reporting
from .properties import Property, result, set_choices
from .support import Diaphragm, Support, add_diaphragm, add_support

AUTOMATIC = "automatic"
# Property, core quantity, kind, description.
PEAKS = (
    ("PeakVonMises", "von Mises", "stress", "Largest von Mises stress"),
    ("PeakNormalStress", "normal", "stress", "Largest normal stress"),
    ("PeakWarpingStress", "warping", "stress", "Largest warping stress"),
    ("PeakShearStress", "shear", "stress", "Largest shear stress"),
    ("PeakDeflection", "deflection", "length", "Largest deflection, with twist"),
    ("PeakTwist", "twist", "angle", "Largest twist"),
    ("PeakBimoment", "bimoment", "bimoment", "Largest bimoment"),
)
LAYOUTS = {
    "Simply supported": (("fork", 0), ("fork", 1)),
    "Cantilever": (("fixed", 0),),
    "Fixed at both ends": (("fixed", 0), ("fixed", 1)),
    "Propped cantilever": (("fixed", 0), ("fork", 1)),
    "Two equal spans": (("fork", 0), ("fork", 0.5), ("fork", 1)),
}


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
            "Automatic is Vlasov's for an open section, and shear-deformable for one with cells",
            (AUTOMATIC, *THEORIES),
        ),
        Property("Loading", "Enumeration", "Member", "The loads that are shown", (ALL_LOADS,)),
        Property("Supports", "LinkList", "Member", "The supports"),
        Property("Loads", "LinkList", "Member", "The loads"),
        Property("Diaphragms", "LinkList", "Member", "Diaphragms besides those of the supports"),
        Property("Combinations", "LinkList", "Member", "Factored combinations of load cases"),
        *materials.PROPERTIES,
        result("TheoryUsed", "String", "Results", "The theory that gave the results"),
        *(result(name, kind, "Results", tip) for name, _, kind, tip in PEAKS),
        result("PeakPosition", "point", "Results", "Where the von Mises stress is largest"),
        result("ReactionForces", "VectorList", "Results", "Of each support in N: x, y, z"),
        result("ReactionMoments", "VectorList", "Results", "Of each support in N·mm: x, y, z"),
        result("ReactionBimoments", "FloatList", "Results", "Of each support in N·mm²"),
    )

    def irrelevant(self, obj: MemberObject) -> set[str]:
        return {"Length"} if obj.LengthFromSolid else set()

    def loadings(self, obj: MemberObject) -> dict[str, dict[str, float]]:
        return loadings_of(obj)

    def model(self, obj: MemberObject, loading: str | None = None) -> tuple[str, core.Member]:
        """The fingerprint and the core's member, under the shown or another loading."""
        profile, length = linked(obj, "Profile", Profile), length_of(obj)
        factors = factors_of(obj, obj.Loading if loading is None else loading)

        def to_core(item: Any, kind: Any) -> Any:
            try:
                return expect(item, kind).Proxy.to_core(item, profile, length)
            except ThinWallError as error:
                raise ThinWallError(f"{item.Label}: {error}") from None

        supports = [to_core(item, Support) for item in obj.Supports]
        diaphragms = [to_core(item, Diaphragm) for item in obj.Diaphragms]
        acting = [(item, factors.get(case_of(item), 0.0)) for item in obj.Loads]
        parts = [(item, p.scaled(f)) for item, f in acting for p in to_core(item, Load) if f]
        given = (length, materials.material_of(obj), supports, [p for _, p in parts], diaphragms)
        try:
            member = core.Member(profile.Proxy.reading(profile).section, *given)
        except ThinWallError as error:
            items = {"support": obj.Supports, "diaphragm": obj.Diaphragms}
            items["load"] = [item for item, _ in parts]
            raise ThinWallError(_with_labels(str(error), items)) from None
        return fingerprint(profile.Fingerprint, obj.Theory, *given), member

    def result(self, obj: MemberObject, loading: str | None = None) -> MemberResult:
        if loading in (None, obj.Loading):
            return self.held(obj) or self._solved(obj)[1]
        key, member = self.model(obj, loading)
        return recall(key, lambda: _solve(obj, member))

    def entries(
        self, obj: MemberObject, brief: bool = False, loading: str | None = None
    ) -> list[Entry]:
        head, solved = (
            [Entry("theory", "Theory", "", obj.TheoryUsed, "text")],
            self.result(obj, loading),
        )
        if len(obj.getEnumerationsOfProperty("Loading")) > 1:
            head.append(Entry("loading", "Loading", "", loading or obj.Loading, "text"))
        if not brief:
            return [*head, *peak_entries(solved)]
        main = [peak_entries(solved, [name])[0]._replace(label=tip) for _, name, _, tip in PEAKS]
        return [*head, *main]

    def _solved(self, obj: MemberObject) -> tuple[str, MemberResult]:
        key, member = self.model(obj)
        return key, self.remembered(key, lambda: _solve(obj, member))

    def compute(self, obj: MemberObject) -> dict[str, Any]:
        profile = linked(obj, "Profile", Profile)
        frame = global_placement(profile)
        place(obj, frame)
        if obj.LengthFromSolid and obj.Length.Value != length_of(obj):
            obj.Length = length_of(obj)
        set_choices(obj, "Loading", self.loadings(obj))
        key, solved = self._solved(obj)
        centre = solved.member.section.properties.shear_centre
        set_shape(obj, axis_marks(centre, solved.member.length, curved_twist_axis(solved)))
        worst, reactions = solved.peak("von Mises"), solved.reactions
        return {
            **{name: solved.peak(quantity).value for name, quantity, *_ in PEAKS},
            "PeakPosition": frame.multVec(vector(worst.point, worst.z)),
            "TheoryUsed": solved.theory,
            "ReactionForces": [FreeCAD.Vector(r.fx, r.fy, r.fz) for r in reactions],
            "ReactionMoments": [FreeCAD.Vector(r.mx, r.my, r.torque) for r in reactions],
            "ReactionBimoments": [reaction.bimoment for reaction in reactions],
            "Premises": [*omissions(obj), *asides(obj), *materials.doubts(obj)],
            "Notices": of_core(solved),
            "Fingerprint": key,
        }


def _solve(obj: Any, member: core.Member) -> MemberResult:
    with reporting(obj.Label) as progress:
        return member.solve(None if obj.Theory == AUTOMATIC else obj.Theory, progress)


def _with_labels(message: str, items: dict[str, list[Any]]) -> str:
    """The message with "load 2" replaced by that object's label."""
    pattern = r"\b(support|load|diaphragm) (\d+)( \(\w+\))?"
    return re.sub(pattern, lambda found: items[found[1]][int(found[2])].Label, message)


def length_of(member: Any) -> float:
    if not member.LengthFromSolid:
        return float(member.Length.Value)
    solid = member.Profile.SolidLength.Value if member.Profile else 0.0
    if solid == 0:
        raise ThinWallError("the profile is not a solid's, so the member needs a length of its own")
    # While the profile is invalid, the last length still places supports and loads.
    return float(solid if solid > 0 else member.Length.Value)


def make_member(
    profile: Any,
    length: Any = None,
    material: Any = None,
    supports: Sequence[Any] = (),
    loads: Sequence[Any] = (),
    diaphragms: Sequence[Any] = (),
    theory: str | None = None,
) -> Any:
    """A member of a profile. Each of the core's supports, loads and diaphragms becomes an object.

    Without a `length` it takes, and follows, that of the profile's solid. What lies at the far
    end stays there when the length changes. `material` is the core's, a FreeCAD material or an
    object that has one. Without it the member takes, and follows, the material of the profile's
    solid; if that has none, steel with no yield stress.
    """
    profile = expect(profile, Profile)
    names = {spelling_key(name): name for name in (AUTOMATIC, *THEORIES)}
    if spelling_key(theory or AUTOMATIC) not in names:
        raise ThinWallError(f"there is no theory {theory!r}: choose from {', '.join(THEORIES)}")
    if length is None and not up_to_date(profile, Profile).SolidLength.Value:
        raise ThinWallError(f"{profile.Label} is not a solid's, so the member needs a length")
    own_length = core_value(profile.SolidLength if length is None else length, "length", "length")
    with nothing_left_on_error(profile.Document):
        member = Member.create(profile.Document)
        member.Profile, member.Theory = profile, names[spelling_key(theory or AUTOMATIC)]
        member.Length = positive(own_length, "the member's length")
        member.LengthFromSolid = length is None
        materials.give_material(member, material)
        for support in listed(supports, "supports"):
            add_support(member, support)
        for load in listed(loads, "loads"):
            add_load(member, load)
        for diaphragm in listed(diaphragms, "diaphragms"):
            add_diaphragm(member, diaphragm)
    return member


def set_supports(member: Any, layout: str) -> None:
    """Replaces the member's supports by one of the usual layouts, such as "Cantilever"."""
    found = [name for name in LAYOUTS if spelling_key(name) == spelling_key(layout)]
    if not found:
        raise ThinWallError(f"there is no layout {layout!r}: choose from {', '.join(LAYOUTS)}")
    length = length_of(expect(member, Member))
    _remove_all(member, "Supports")
    for kind, share in LAYOUTS[found[0]]:
        add_support(member, getattr(CoreSupport, kind)(share * length))


def set_diaphragms(member: Any, diaphragms: Sequence[Any]) -> None:
    """Replaces the member's diaphragms, as by the `stations` of `thinwall.diaphragm_spacing`."""
    given = listed(diaphragms, "diaphragms")
    checked = [d if isinstance(d, CoreDiaphragm) else CoreDiaphragm(d) for d in given]
    _remove_all(expect(member, Member), "Diaphragms")
    for diaphragm in checked:
        add_diaphragm(member, diaphragm)


def _remove_all(member: Any, link: str) -> None:
    old = getattr(member, link)
    setattr(member, link, [])
    for item in old:
        if not item.InList:
            member.Document.removeObject(item.Name)


def result_of(member: Any, loading: str | None = None) -> MemberResult:
    """The member's current result, under its shown loading or a named case or combination."""
    member = up_to_date(member, Member)
    return member.Proxy.result(member, loading)
