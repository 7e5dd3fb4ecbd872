"""Where a member's buckling factors lie outside the range of their theory."""

from __future__ import annotations

import math
from typing import Iterator

import numpy as np
from scipy import linalg

from ..errors import ThinWallError, show_point
from ..section.section import plates_of
from ..section.stresses import force_row
from ..section.strips import smooth_walls
from .beam_stiffness import BeamStiffness
from .prebuckling import Prebuckling, slope_terms
from .signature import SignatureCurve

_SHEAR_SHARE = _DISTORTION_SHARE = 0.05
_LARGE_TWIST = 0.2  # radians
_TORQUE_SHARE = 0.1  # of the torque that alone winds the member into a helix
_MOST_SEGMENTS = 5_000


def member_warnings(state: Prebuckling, factor: float, shear_share: float) -> Iterator[str]:
    member, p = state.member, state.member.section.properties
    torque = float(np.abs(state.forces[:, 6:].sum(axis=1)).max())
    twisted = torque > 1e-6 * state.stress_scale * p.area * state.model.size
    helix = math.pi * member.material.E * math.sqrt(p.i1 * p.i2) / member.length
    if member.length < state.model.size:
        yield "The member is shorter than its section is wide: its global factors mean nothing."
    if factor == math.inf:
        yield "These loads cannot buckle the member as a whole."
    if twisted and factor * torque > _TORQUE_SHARE * helix:
        yield (
            "Buckling by torque is left out. Torque alone would wind the member into a helix at "
            f"a factor of the order of {helix / torque:.2g}."
        )
    if factor == math.inf:
        return
    fy = member.material.fy
    if fy is not None:
        stress = factor * abs(state.result.peak("normal").value)
        if stress > fy:
            yield (
                f"The global critical stress is {stress / fy:.3g} times the yield stress: the "
                "result is elastic only."
            )
    twist = state.result.peak("twist")
    if factor * abs(twist.value) > _LARGE_TWIST:
        yield (
            f"The loads twist the member by {math.degrees(factor * abs(twist.value)):.3g}° at "
            f"z = {twist.z:.6g} before the critical load: it deforms from the start, and does not "
            "buckle suddenly."
        )
    if shear_share > _SHEAR_SHARE:
        yield (
            "Shear deformation is left out, and would lower the global factor by about "
            f"{shear_share / (1 + shear_share):.0%}."
        )


def distortion_warnings(curve: SignatureCurve, factor: float, state: Prebuckling) -> Iterator[str]:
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
        loss = 1 - curve.mode(math.pi / math.sqrt(k_squared)).load_factor / factor
    except ThinWallError:
        return
    if loss > _DISTORTION_SHARE:
        yield (
            "The outline is taken as rigid in the global modes. With deformable walls, a half-wave "
            f"of the same strength buckles {loss:.0%} lower."
        )


def shear_buckling_warnings(state: Prebuckling, factor: float) -> Iterator[str]:
    """The strips carry normal stress only, so each wall's mean shear is set against that of a
    long plate with hinged edges, k = 5.34."""
    model, material = plates_of(state.member.section), state.member.material
    walls = model.walls
    if len(walls.ends) > _MOST_SEGMENTS:
        return
    flows = model.flows @ (1 / np.arange(1, 5))  # the mean of each cubic
    plate = 5.34 * math.pi**2 * material.E / (12 * (1 - material.nu**2))
    lowest, place = math.inf, walls.nodes[0]
    for run, against in smooth_walls(walls):
        lengths = walls.lengths[run]
        width, thickness = lengths.sum(), walls.shear_thickness[run].mean()
        mean_flows = np.where(against, -lengths, lengths) @ flows[run] / width
        stress = np.abs(state.forces[:, 4:] @ mean_flows).max() / thickness
        critical = plate * (thickness / width) ** 2
        if stress > 1e-9 * state.stress_scale and critical < lowest * stress:
            middle = run[len(run) // 2]
            lowest, place = critical / stress, walls.middles[middle]
    if lowest < 2 * factor:
        yield (
            f"Shear buckling is left out. As a flat, unstiffened plate, the wall at "
            f"{show_point(place)} would buckle in shear alone at a factor of about {lowest:.3g}."
        )
