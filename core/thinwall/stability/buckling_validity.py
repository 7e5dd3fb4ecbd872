"""What a member's buckling factors leave out, where that bears on them."""

from __future__ import annotations

import math
from typing import Iterator

import numpy as np
from scipy import linalg

from ..errors import ThinWallError
from ..member.kinematics import TWIST
from ..member.validity import LARGE_TWIST
from ..notices import Notice, note, warning
from ..section.section import plates_of
from ..section.stresses import force_row, unit_normal_stresses
from .beam_stiffness import BeamStiffness
from .effects import Margins, together
from .prebuckling import Prebuckling, slope_terms
from .shear_buckling import shear_buckling
from .signature import SignatureCurve

_NOTICEABLE = 0.05  # of the governing factor
_WITHIN_REACH = 3  # Further below its critical load, a member's twist grows by less than half.
_ABOUT = 1.25  # A spring up to this many times the web's stands for it.
_OTHER_FLANGE = 0.4  # from the held point, of the section's size
_COMPRESSED = 0.2  # of the peak normal stress


def member_notices(
    state: Prebuckling, factor: float, shear_share: float, margins: Margins
) -> Iterator[Notice]:
    """About the global `factor`."""
    if state.member.length < state.model.size:
        yield warning(
            "short-member",
            "The member is shorter than its section is wide: its global factors mean nothing. "
            "Check it with a shell or solid model.",
        )
    if factor == math.inf:
        yield note("cannot-buckle", "These loads cannot buckle the member as a whole.")
    yield from _torque(state, factor, margins)
    if factor == math.inf:
        return
    fy = state.member.material.fy
    if fy is not None and factor == margins.governing:
        stress = factor * abs(state.result.peak("normal").value)
        if stress > fy:
            yield note(
                "critical-above-yield",
                "The global critical stress is {ratio:ratio.3} times the yield stress: the result "
                "is elastic only.",
                ratio=stress / fy,
            )
    yield from _twist(state, factor, margins)
    lowered, loss = factor / (1 + shear_share), shear_share / (1 + shear_share)
    if margins.are_lowered_by(lowered):
        yield warning(
            "shear-lowers-buckling",
            "Shear deformation is left out: it would lower the global factor by about "
            "{loss:percent}. Use about {lowered:ratio.3} instead.",
            loss=loss,
            lowered=lowered,
        )
    elif _is_noticeable(lowered, margins):
        yield note(
            "minor-effect",
            "Shear deformation is left out: it would lower the global factor by about "
            "{loss:percent}, but yield comes first.",
            loss=loss,
        )


def _is_noticeable(factor: float, margins: Margins) -> bool:
    return factor < (1 - _NOTICEABLE) * margins.governing


def _torque(state: Prebuckling, factor: float, margins: Margins) -> Iterator[Notice]:
    member, p = state.member, state.member.section.properties
    torque = float(np.abs(state.forces[:, 6:].sum(axis=1)).max())
    if not torque > 1e-6 * state.stress_scale * p.area * state.model.size:
        return
    helix = math.pi * member.material.E * math.sqrt(p.i1 * p.i2) / member.length / torque
    if margins.are_lowered_by(together(factor, helix)):
        yield warning(
            "torque-buckling",
            "Buckling by torque is left out. Torque alone would wind the member into a helix at a "
            "factor of the order of {factor:ratio.2}: stay well below that.",
            factor=helix,
        )
    elif _is_noticeable(together(factor, helix), margins):
        yield note(
            "minor-effect",
            "Buckling by torque is left out: it would take a factor of the order of "
            "{factor:ratio.2}, but yield comes first.",
            factor=helix,
        )


def _twist(state: Prebuckling, factor: float, margins: Margins) -> Iterator[Notice]:
    """At the critical load, or at what the member can carry if that is far less."""
    reach = min(margins.governing, max(margins.yielding, 1))
    level, twist = factor if factor < _WITHIN_REACH * reach else reach, state.result.peak("twist")
    if level * abs(twist.value) > LARGE_TWIST:
        yield warning(
            "twists-before-buckling",
            "The loads twist the member by {twist:angle.3} at z = {z:station} at a factor of "
            "{level:ratio.3}: it deforms from the start, and does not buckle suddenly. Hold the "
            "twist there, or load it through its shear centre.",
            twist=level * abs(twist.value),
            z=twist.z,
            level=level,
        )


def distortion_notices(
    curve: SignatureCurve, factor: float, state: Prebuckling, margins: Margins
) -> Iterator[Notice]:
    """Sets the strips against the rigid outline, in the half-wave at which that buckles at
    `factor` under the forces of the curve."""
    # Both on the plates, or an outline's fillets would pass for distortion.
    beam = BeamStiffness(state.member.replace(section=curve.section.plate_model))
    forces = force_row(curve.forces)
    unstable = -beam.twisting - factor * slope_terms(beam.model, forces)
    k_squared = linalg.eigh(unstable, beam.curvature, eigvals_only=True)[-1]
    if not (math.pi / (3 * state.member.length)) ** 2 < k_squared < (2 / state.model.size) ** 2:
        return
    try:
        lowered = curve.mode(math.pi / math.sqrt(k_squared)).load_factor
    except ThinWallError:
        return
    if margins.are_lowered_by(lowered):
        yield warning(
            "distortion-lowers-buckling",
            "The outline is taken as rigid in the global modes. With deformable walls, a half-wave "
            "of the same strength buckles {loss:percent} lower: use about {lowered:ratio.3}.",
            loss=1 - lowered / factor,
            lowered=lowered,
        )
    elif _is_noticeable(lowered, margins):
        yield note(
            "minor-effect",
            "The outline is taken as rigid in the global modes. With deformable walls they would "
            "be about {loss:percent} lower, but yield comes first.",
            loss=1 - lowered / factor,
        )


def _web_spring(state: Prebuckling) -> float:
    """Against a moment at one edge of the wall that passes nearest to the centroid."""
    try:
        walls = plates_of(state.member.section).walls
    except ThinWallError:
        return math.inf
    web = walls.nearest(state.model.moments.centroid)[0].argmin()
    depth = np.ptp(walls.nodes[walls.ends] @ walls.tangents[web])
    return float(state.member.material.E * walls.thickness[web].mean() ** 3 / (4 * depth))


def free_flange_notices(state: Prebuckling) -> Iterator[Notice]:
    """Where the twist is held all along, a flange can still buckle sideways by bending the web."""
    model, skin = state.model, state.model.skin_samples
    for line in () if model.cells else state.layout.line_restraints:
        if line.freedom != TWIST or line.stiffness <= _ABOUT * _web_spring(state):
            continue
        held = model.torsion.shear_centre if line.at is None else line.at
        far = np.flatnonzero(
            np.linalg.norm(skin.points - held, axis=1) > _OTHER_FLANGE * model.size
        )
        far = far[:: 1 + len(far) // 200]
        unit = unit_normal_stresses(model, skin.points[far], skin.warping[far])
        stress = state.forces[(line.start <= state.z) & (state.z <= line.end), :4] @ unit.T
        if -stress.min(initial=0) > _COMPRESSED * abs(state.result.peak("normal").value):
            yield warning(
                "free-flange-buckling",
                "A compressed flange may buckle by bending the web: that is left out where "
                "{support:support} holds the twist more stiffly than the web can. Give it a twist "
                "spring of about {spring:moment per length.2}, which is E·t³/4h for the web.",
                spring=_web_spring(state),
                support=line.support,
            )
            return


def shear_notices(state: Prebuckling, local_factor: float, margins: Margins) -> Iterator[Notice]:
    found = shear_buckling(state, local_factor)
    if found is None:
        return
    if margins.are_lowered_by(found.combined):
        yield warning(
            "shear-buckling",
            "Shear buckling is left out. The wall at {at:point} would buckle in shear alone at a "
            "factor of about {factor:ratio.3}, near z = {z:station}: thicken it, stiffen it with "
            "diaphragms, or check it by a design rule.",
            at=found.point,
            factor=found.alone,
            z=found.z,
        )
    elif _is_noticeable(found.combined, margins):
        yield note(
            "minor-effect",
            "Shear buckling is left out. The wall at {at:point} would buckle in shear alone at a "
            "factor of about {factor:ratio.3}, but yield comes first.",
            at=found.point,
            factor=found.alone,
        )
