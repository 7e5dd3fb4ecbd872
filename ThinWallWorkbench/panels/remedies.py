"""What one press can do about a notice. A remedy is made of ordinary steps of a panel."""

from __future__ import annotations

from functools import partial
from typing import Callable, List, NamedTuple

from thinwall.host.mechanics import suits_distortional_theory
from thinwall.host.messages import ERROR, Notice, marked

from ..macro import Call, Step
from ..object_types import AnalysisObject
from ..objects.comparison import Comparison
from ..objects.coverage import uncombined
from ..objects.curved_beam import PLASTIC, CurvedBeam
from ..objects.lookup import Kinds, is_a
from ..objects.material import LINKS, WithMaterial
from ..objects.member import AUTOMATIC, Member
from ..objects.profile import Profile
from .assigning import assigning
from .sources import behind

# Is given the object that has the notice. No steps mean that the remedy would not help there.
Steps = Callable[[AnalysisObject, Notice], List[Step]]
_GAP_MARGIN = 1.06  # Still above the gap when it is rounded to two digits.


class Remedy(NamedTuple):
    text: str
    steps: Steps


def _setting(kind: Kinds[AnalysisObject], **values: object) -> Steps:
    def steps(obj: AnalysisObject, notice: Notice) -> list[Step]:
        target = behind(obj, kind)
        if target is None or all(getattr(target, name) == values[name] for name in values):
            return []
        return [step for name, own in values.items() for step in assigning(target, name, own)]

    return steps


def _use_theory(theory: str, obj: AnalysisObject, notice: Notice) -> list[Step]:
    # A comparison uses every theory, and a refusal may be of an analysis of its own.
    if is_a(obj, Comparison) or (notice.severity == ERROR and not is_a(obj, Member)):
        return []
    return _setting(Member, Theory=theory)(obj, notice)


def _let_distort(obj: AnalysisObject, notice: Notice) -> list[Step]:
    profile = behind(obj, Profile)
    section = profile.Proxy.reading(profile).section if profile else None
    if section is None or not suits_distortional_theory(section):
        return []
    return _use_theory("distortional", obj, notice)


def _use_second_order(obj: AnalysisObject, notice: Notice) -> list[Step]:
    member = behind(obj, Member)
    if member is None or member.Theory == "distortional" or is_a(obj, Comparison):
        return []
    return _setting(Member, Order=AUTOMATIC)(obj, notice)


def _add_diaphragm(obj: AnalysisObject, notice: Notice) -> list[Step]:
    member = behind(obj, Member)
    return [Call("add_diaphragm", member, notice.place.station)] if member else []


def _close_gap(obj: AnalysisObject, notice: Notice) -> list[Step]:
    tolerance = float(f"{_GAP_MARGIN * notice.fields['gap'].value:.2g}")
    return _setting(Profile, GapTolerance=tolerance)(obj, notice)


def _set_aside(obj: AnalysisObject, notice: Notice) -> list[Step]:
    member, named = behind(obj, Member), notice.fields["case"].value
    cases = uncombined(member, for_strength=True) if member else {}
    loads = [load for case in cases if repr(case) == named for load in cases[case]]
    return [step for load in loads for step in assigning(load, "SetAside", True)]


_SHEAR_DEFORMABLE = Remedy(
    marked('Use "shear-deformable"'), partial(_use_theory, "shear-deformable")
)
_DISTORTIONAL = Remedy(marked('Use "distortional"'), partial(_use_theory, "distortional"))
_SET_ASIDE = Remedy(marked("Set the case aside"), _set_aside)
_FIRST_PART = Remedy(marked("Analyse part 1"), _setting(Profile, Part=1))
REMEDIES = {
    "warping-left-out": _SHEAR_DEFORMABLE,
    "wall-shear-left-out": _SHEAR_DEFORMABLE,
    "shear-deflection": _SHEAR_DEFORMABLE,
    "shear-lag": _DISTORTIONAL._replace(steps=_let_distort),
    "distortion-too-slender": _SHEAR_DEFORMABLE,
    "thickness-warping-left-out": _DISTORTIONAL,
    "distorts": _DISTORTIONAL._replace(steps=_let_distort),
    "second-order": Remedy(marked("Use second order"), _use_second_order),
    "imperfection-left-out": Remedy(marked("Use second order"), _use_second_order),
    "dents-wall": Remedy(marked("Add a diaphragm there"), _add_diaphragm),
    "wall-gives-way": Remedy(marked("Add a diaphragm there"), _add_diaphragm),
    "hidden-gap": Remedy(marked("Close the gap"), _close_gap),
    "tolerance-too-large": Remedy(
        marked("Reset the tolerance"), _setting(Profile, GapTolerance=0.0)
    ),
    "case-not-combined": _SET_ASIDE,
    "case-not-checked": _SET_ASIDE,
    "not-prismatic": Remedy(marked("Cut it at a station"), _setting(Profile, CutAtStation=True)),
    "separate-parts": _FIRST_PART,
    "no-such-part": _FIRST_PART,
    "other-material": Remedy(
        marked("Take the solid's material"),
        _setting(WithMaterial, **{**LINKS, "MaterialFromSolid": True}),
    ),
    "twist-taken-as-held": Remedy(
        marked("Leave the twist free"), _setting(CurvedBeam, TwistHeld=False)
    ),
    "beyond-first-yield": Remedy(
        marked("Show the plastic limit"), _setting(CurvedBeam, Solution=PLASTIC)
    ),
}


def remedy_steps(obj: AnalysisObject | None, notice: Notice) -> list[Step]:
    remedy = REMEDIES.get(notice.code)
    return remedy.steps(obj, notice) if remedy and obj is not None else []
