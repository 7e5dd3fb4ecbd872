"""Where a distortional result is only local, or rough."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple

import numpy as np

from ...basics import Point, as_point
from ...field import Peak
from ...notices import Notice, Place, note, warning
from ...phrases import Phrase, phrase
from ...section.strips import Strips
from ..kinematics import UZ, WARPING
from ..model import MemberModel, layout_of
from ..result import MemberResult
from .modes import Modes
from .outline import locate

# A peak is a local value if it is this many times the largest stress outside all such zones.
_LOCAL_EXCESS = 1.1
_NEGLIGIBLE = 0.01  # of the peak von Mises stress
_MOST_SINGLE_STRIPS = 30
_STRESSES = {"von Mises": phrase("von Mises stress"), "shear": phrase("shear stress")}


class _Force(NamedTuple):
    z: float
    at: Point


class _Zones:
    """Where stresses have no finite value: about forces on walls, and at `held` stations."""

    def __init__(self, member: MemberModel, modes: Modes) -> None:
        layout = layout_of(member)
        self.forces, self.force_reach = (
            _bare_forces(member, modes.strips),
            modes.strips.lengths.max(),
        )
        clamps = [r.z for r in layout.point_restraints if r.freedom == WARPING]
        self.held = np.array([*clamps, *(diaphragm.z for diaphragm in layout.diaphragms)])
        self.held_reach = modes.reach

    def force_at(self, peak: Peak) -> _Force | None:
        assert peak.point is not None
        gaps = [math.dist((force.z, *force.at), (peak.z, *peak.point)) for force in self.forces]
        return self.forces[np.argmin(gaps)] if gaps and min(gaps) < self.force_reach else None

    def is_held_at(self, peak: Peak) -> bool:
        return bool((np.abs(self.held - peak.z) < self.held_reach / 2).any())

    def largest_outside(self, result: MemberResult, stress: str) -> float:
        centres = np.append(self.held, [force.z for force in self.forces])
        reach = np.repeat([self.held_reach, self.force_reach], [len(self.held), len(self.forces)])
        z = np.concatenate([centres - reach, centres + reach, result.diagram("twist")[0]])
        is_outside = (np.abs(z[:, None] - centres) >= reach * (1 - 1e-9)).all(axis=1)
        z = z[is_outside & (z >= 0) & (z <= result.member.length)]
        return float(np.abs(result.value(stress, z)).max()) if len(z) else 0.0


def local_notices(result: MemberResult, modes: Modes) -> Iterator[Notice]:
    zones = _Zones(result.member, modes)
    found: dict[str, Notice] = {}
    for name, stress in _STRESSES.items():
        peak = result.peak(name)
        if peak.value <= _NEGLIGIBLE * result.peak("von Mises").value:
            continue
        force = zones.force_at(peak)
        if force is None and not zones.is_held_at(peak):
            continue
        outside = zones.largest_outside(result, name)
        if abs(peak.value) > _LOCAL_EXCESS * outside:
            own = (
                _peak_at_force(stress, force, zones.force_reach)
                if force
                else _peak_at_held(stress, peak, zones.held_reach)
            )
            found.setdefault(own.code, own)
    yield from found.values()
    if zones.forces and "peak-at-point-force" not in found:
        z, at = zones.forces[0]
        yield note(
            "point-force-on-wall",
            "A force acts on a point of a wall: at z = {z:station}, {at:point}. Stresses within "
            "about {reach:length.2} of such a force depend on its real bearing area, so check "
            "that detail separately.",
            z=z,
            at=at,
            reach=zones.force_reach,
        )
    if len(zones.held) and "peak-at-diaphragm" not in found:
        yield note(
            "corners-of-diaphragm",
            "Stresses are local within {reach:length.2} of a diaphragm or a built-in section. "
            "Shear lag and restrained contraction concentrate them in its corners.",
            reach=zones.held_reach,
        )


def _peak_at_force(stress: Phrase, force: _Force, reach: float) -> Notice:
    return warning(
        "peak-at-point-force",
        "The peak {stress} is a local value: the force at z = {z:station}, {at:point} acts on a "
        "point of a wall, where stresses have no finite value. Read the member's stresses from "
        "{reach:length.2} away, and check that detail separately with its real bearing area.",
        stress=stress,
        z=force.z,
        at=force.at,
        reach=reach,
    )


def _peak_at_held(stress: Phrase, peak: Peak, reach: float) -> Notice:
    return warning(
        "peak-at-diaphragm",
        "The peak {stress} is a local value: it lies at the diaphragm or built-in section near z "
        "= {z:station}, where shear lag and restrained contraction concentrate stress in the "
        "corners. Read the member's stresses from {reach:length.2} away, and check that detail "
        "separately.",
        stress=stress,
        z=peak.z,
        reach=reach,
        place=Place(point=peak.point),
    )


def _bare_forces(member: MemberModel, strips: Strips) -> list[_Force]:
    """The loads and reactions on walls that no rigid diaphragm spreads."""
    layout = layout_of(member)
    stiffened = {diaphragm.z for diaphragm in layout.diaphragms if diaphragm.thickness is None}
    forces = [(a.z, a.at, bool(a.sizes[:2].any()), bool(a.sizes[UZ])) for a in layout.point_actions]
    forces += [(r.z, r.at, r.freedom < UZ, r.freedom == UZ) for r in layout.point_restraints]
    bare = [
        _Force(z, at)
        for z, at, transverse, axial in forces
        if at is not None and (axial or (transverse and z not in stiffened))
    ]
    on_walls = {at for at in {force.at for force in bare} if locate(member.section, strips, at)}
    return [force for force in bare if force.at in on_walls]


def strip_notices(strips: Strips) -> Iterator[Notice]:
    is_alone = np.bincount(strips.plate)[strips.plate] == 1
    if (is_alone & (strips.lengths > 2 * strips.thickness.max(axis=1))).sum() > _MOST_SINGLE_STRIPS:
        yield warning(
            "strips-too-coarse",
            "The section has so many walls that most are a single strip: their own bending and "
            "shear lag are rough. Simplify the section, or check those walls with a shell model.",
        )
    is_lattice = ~np.isclose(strips.thickness, strips.shear_thickness, rtol=1e-9, atol=0).all(
        axis=1
    )
    for strip in np.flatnonzero(is_lattice)[:1]:
        yield warning(
            "lattice-as-sheet",
            "A lattice wall is taken to bend like a solid sheet: that of the smaller of its two "
            "thicknesses, which may be far from its real stiffness against distortion. Check it "
            "with a model of its bars.",
            place=Place(point=as_point(strips.middles[strip])),
        )
