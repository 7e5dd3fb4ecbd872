"""Whether the distortion that a rigid outline leaves out matters to a result."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Iterator

from ..notices import Notice, Place, note, warning
from ..phrases import Phrase, phrase
from ..section.section import Section, plates_of
from ..section.strips import smooth_walls
from .distortion_estimate import Bay, Dent, TooManyWalls, estimate_distortion
from .entry_notices import entry_notices
from .result import MemberResult

# Shares of the peak von Mises stress. Between the two, it matters if it may cause yield.
_NOTICEABLE, _LARGE = 0.1, 1 / 3
_STOCKY = 10  # the widest wall, in thicknesses
# A face gives way along yield lines at this many times fy·t² under a force on a point:
# chord face failure in EN 1993-1-8, table 7.11, for a brace of no width. A bearing adds its 2η.
_YIELD_LINES = 4
# At a free edge, a fan of them runs out to both sides: (2 + π) times the plastic moment. A
# bearing adds a hinge of its own length at the root.
_AT_FREE_EDGE = (2 + math.pi) / 4


def distortion_notices(result: MemberResult) -> Iterator[Notice]:
    yield from entry_notices(result.member, deforms=False)
    try:
        bay, dents = estimate_distortion(result)
    except TooManyWalls:
        yield _not_estimated(result.member.section)
        return
    if bay is None:
        return
    peak = result.peak("von Mises").value
    if bay.stress > _NOTICEABLE * peak > 0 and not _is_computed(result):
        yield _distortion(result, bay, peak)
    dents = [dent for dent in dents if dent.stress > _NOTICEABLE * peak > 0]
    if dents:
        yield _denting(result, dents)


def _is_computed(result: MemberResult) -> bool:
    """Whether another notice has the value already, as for a member that is held at its walls."""
    told = result.member._stability_notices(result)
    return any(own.code in ("held-outline-deforms", "minor-effect") for own in told)


def suits_distortional_theory(section: Section) -> bool:
    """It is for slender walls that the plate model fits."""
    return not _is_stocky(section) and not section.plate_model_warnings


@lru_cache(maxsize=4)
def _is_stocky(section: Section) -> bool:
    """Such walls are no plates, so the distortional theory is no better than the estimate."""
    walls = plates_of(section).walls
    return all(
        walls.lengths[run].sum() < _STOCKY * walls.thickness[run].mean()
        for run, _ in smooth_walls(walls)
    )


def _not_estimated(section: Section) -> Notice:
    if _is_stocky(section):
        return note(
            "minor-effect", "Distortion is left out: the walls are too stocky to distort much."
        )
    return warning(
        "distortion-unknown",
        "The section has too many walls to estimate its distortion: it is left out. Put "
        "diaphragms under point loads, or draw the section with fewer walls.",
    )


def is_minor(result: MemberResult, added: float) -> bool:
    """Whether a stress that distortion adds is no reason to warn."""
    peak, fy = result.peak("von Mises").value, result.member.material.fy
    return added < _LARGE * peak and fy is not None and peak + added <= fy


def _distortion(result: MemberResult, bay: Bay, peak: float) -> Notice:
    section = result.member.section
    place, share = Place(station=(bay.start + bay.end) / 2), bay.stress / peak
    if is_minor(result, bay.stress):
        return note(
            "minor-effect",
            "Distortion is left out: between z = {start:station} and {end:station} it may add "
            "roughly {share:percent} to the peak stress, which then stays below the yield stress.",
            place=place,
            start=bay.start,
            end=bay.end,
            share=share,
        )
    if not suits_distortional_theory(section):
        remedy = phrase("bring the loads in over the webs, or add diaphragms")
    else:
        remedy = phrase('use "distortional", or add diaphragms')
    return warning(
        "distorts",
        "The loads distort the outline: between z = {start:station} and {end:station}, this theory "
        "takes it as rigid. Distortion decays over about {decay:length.3}, against {bay:length} "
        "without a diaphragm, and may add stresses of roughly {share:percent} of the peak: "
        "{remedy}.",
        place=place,
        start=bay.start,
        end=bay.end,
        decay=float(f"{bay.decay_length:.3g}"),
        bay=bay.end - bay.start,
        share=share,
        remedy=remedy,
    )


def _bearing(dent: Dent) -> Phrase:
    if dent.bearing:
        return phrase("on a bearing of {bearing:length}", bearing=dent.bearing)
    return phrase("on a point")


def _denting(result: MemberResult, dents: list[Dent]) -> Notice:
    fy = result.member.material.fy

    def capacity(dent: Dent) -> float:
        if not fy:
            return math.inf
        # What the member's own stress takes of the wall's strength is not there for bending.
        used = min(float(result.value("von Mises", dent.z)) / fy, 0.95)
        left = fy * math.sqrt(1 - used**2)
        if dent.is_outstand:
            lines = _AT_FREE_EDGE + dent.bearing / dent.width / 4
        else:
            lines = _YIELD_LINES + 2 * dent.bearing / dent.width
        return lines * left * dent.thickness**2 if dent.stress > left else math.inf

    worst = max(dents, key=lambda dent: (dent.force / capacity(dent), dent.stress))
    if worst.force > capacity(worst):
        return warning(
            "dents-wall",
            "The force at z = {z:station} may dent the wall at {at:point}: {bearing}, that wall "
            "carries only about {capacity:force.2}. Add a diaphragm there, or bring the force in "
            "over the webs.",
            z=worst.z,
            at=worst.at,
            bearing=_bearing(worst),
            capacity=capacity(worst),
        )
    softest = max(dents, key=lambda dent: dent.deflection)
    is_unbounded = not fy and worst.stress > result.peak("von Mises").value
    if is_unbounded or softest.deflection > _LARGE * result.peak("deflection").value:
        worst = worst if is_unbounded else softest
        return warning(
            "wall-gives-way",
            "The wall gives way under the force at z = {z:station}, {at:point}: {bearing}, it "
            "adds roughly {deflection:length.2} to the deflection and {stress:stress.2} to the "
            "stress there. Add a diaphragm there, or bring the force in over the webs.",
            z=worst.z,
            at=worst.at,
            bearing=_bearing(worst),
            deflection=worst.deflection,
            stress=worst.stress,
        )
    return note(
        "bends-wall",
        "The force at z = {z:station} bends the wall at {at:point}: the stresses close to it "
        "depend on its bearing area, and are left out.",
        z=worst.z,
        at=worst.at,
    )
