"""Where a member's result lies outside the range of its theory."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, Iterator

import numpy as np

from ..errors import show_point
from ..section.section import model_of, plates_of
from .kinematics import UZ, WARPING
from .model import layout_of

if TYPE_CHECKING:
    from .result import MemberResult

_LARGE_TWIST = 0.2  # radians; cos φ is then 2% off 1
_LARGE_DEFLECTION = 1 / 20  # of the length
_STUBBY = 3  # length over size
_OWN_WARPING = 0.25  # of the midline's Cw
_LEFT_OUT = 0.2  # of the peak von Mises stress


def common_warnings(result: MemberResult) -> tuple[str, ...]:
    return result.member.section.warnings + tuple(_beyond_linear(result))


def rigid_outline_warnings(result: MemberResult, decay_length: float) -> tuple[str, ...]:
    from .distortion_warning import distortion_warning

    distortion = filter(None, [distortion_warning(result)])
    return (
        *_theory_range(result, decay_length),
        *_warping_through_walls(result),
        *distortion,
        *_axial_loads_off_walls(result),
    )


def _beyond_linear(result: MemberResult) -> Iterator[str]:
    member = result.member
    twist, deflection = result.peak("twist"), result.peak("deflection")
    if abs(twist.value) > _LARGE_TWIST:
        yield (
            f"The twist reaches {abs(math.degrees(twist.value)):.3g}° at z = {twist.z:.6g}: "
            "first-order theory holds for small rotations only."
        )
    if deflection.value > _LARGE_DEFLECTION * member.length:
        yield (
            f"The deflection reaches 1/{member.length / deflection.value:.3g} of the length at "
            f"z = {deflection.z:.6g}: first-order theory holds for small deflections only."
        )
    if member.material.fy is not None:
        stress = result.peak("von Mises")
        if stress.value > member.material.fy:
            yield (
                f"The von Mises stress reaches {stress.value / member.material.fy:.2f} times the "
                f"yield stress at z = {stress.z:.6g}: the results are elastic only."
            )


def _theory_range(result: MemberResult, decay_length: float) -> Iterator[str]:
    member, layout = result.member, layout_of(result.member)
    model, properties = model_of(member.section), member.section.properties
    if member.length < _STUBBY * model.size:
        yield (
            f"The member is only {member.length / model.size:.2g} times as long as its section "
            "is wide: beam theory is rough here."
        )
    if not properties.warping_constant:
        return
    twists = abs(result.peak("twist").value) * model.size > 1e-6 * result.peak("deflection").value
    if result.theory == "saint-venant":
        material = member.material
        ratio = material.E * properties.warping_constant / material.G / properties.torsion_constant
        bimoments = any(
            action.sizes[..., WARPING].any()
            or (action.sizes[..., UZ].any() and action.at and model.warping_at(action.at))
            for action in _actions(result)
        )
        held = any(restraint.freedom == WARPING for restraint in layout.point_restraints)
        if bimoments or (twists and (held or math.sqrt(ratio) > member.length / 50)):
            yield (
                "Saint-Venant's theory leaves out restrained warping, bimoments and their "
                "stresses, which matter in this member."
            )
    elif result.theory == "vlasov" and twists:
        if properties.cells:
            yield (
                "Vlasov's theory leaves out the shear strain of the walls, which in a closed "
                'section overstates the warping stresses: use "shear-deformable".'
            )
        elif decay_length < model.size / 4 and _is_restrained(result):
            yield (
                f"Warping dies away within {decay_length:.3g}, much less than the section's size, "
                "so Vlasov's stresses at restraints and torques are unreliable: use \"shear-"
                'deformable".'
            )


def _warping_through_walls(result: MemberResult) -> Iterator[str]:
    """Where the midline hardly warps, as in an angle or a tee, the walls' own warping is what
    a built-in end or a jump in torque restrains."""
    member, model = result.member, model_of(result.member.section)
    own, midline = model.through_thickness_warping_constant, model.torsion.warping_constant
    if model.cells or own <= _OWN_WARPING * midline:
        return
    layout, walls = layout_of(member), plates_of(member.section).walls
    z = layout.stations
    before, after = (result.forces(z, side).torque for side in (True, False))
    clamps = [r.z for r in layout.point_restraints if r.freedom == WARPING]
    torques = np.where(np.isin(z, clamps), np.abs([before, after]).max(axis=0), 0)
    torques = np.maximum(torques, np.abs(after - before) / 2)
    arms = walls.nodes[walls.ends] - model.torsion.shear_centre
    omega = np.abs((arms * walls.tangents[:, None]).sum(axis=-1) * walls.thickness / 2).max()
    # B = T·λ, and σ = B·ω/Cw.
    ratio = member.material.E / (member.material.G * model.torsion.torsion_constant)
    stress = torques.max() * omega * math.sqrt(ratio / (own + midline))
    if stress > _LEFT_OUT * result.peak("von Mises").value:
        yield (
            "Centre lines leave out the warping through the walls' thickness, which here adds a "
            f"normal stress of roughly {stress:.3g} at z = {z[torques.argmax()]:.6g}, and stiffens "
            'the twist: analyse the outline, or use "distortional".'
        )


def _is_restrained(result: MemberResult) -> bool:
    return abs(result.peak("warping torque").value) > 0.05 * abs(result.peak("torque").value)


def _actions(result: MemberResult) -> list[Any]:
    layout = layout_of(result.member)
    return [*layout.point_actions, *(a for a in layout.line_actions if not a.is_weight)]


def _axial_loads_off_walls(result: MemberResult) -> Iterator[str]:
    model = model_of(result.member.section)
    for action in _actions(result) if model.torsion.warping_constant else ():
        if action.at is None or not action.sizes[..., UZ].any():
            continue
        eccentric = np.linalg.norm(action.at - model.moments.centroid) > 1e-3 * model.size
        if eccentric and model.warping_at(action.at) is None:
            yield (
                f"The axial load at {show_point(action.at)} is not on a wall, so it is spread as "
                "plane stress and gives no bimoment."
            )
            return
