"""A load factor below which a member cannot buckle, from its largest forces alone.

Between stations that hold ux, uy and φ, Wirtinger's inequality bounds each of these by its slope,
and each slope by its curvature. That bounds the energy of `prebuckling` by the strain energy.
Further supports only add stiffness, and their reactions are among the forces.
"""

from __future__ import annotations

import math

import numpy as np

from ..member.kinematics import TWIST, UX, UY
from ..member.model import stretches_of
from .beam_meshing import MAX_SUPPORT_STATIONS
from .prebuckling import Prebuckling


def least_factor(state: Prebuckling) -> float:
    """Zero where there is no such bound."""
    member, model, layout = state.member, state.model, state.layout
    held = [own for own in layout.point_restraints if own.stiffness == math.inf]
    ux, uy, twist = ({own.z for own in held if own.freedom == way} for way in (UX, UY, TWIST))
    forks = sorted(ux & uy & twist)
    is_plain = state.result.theory == "vlasov" and not stretches_of(member)
    if not is_plain or layout.line_restraints or len(forks) < 2:
        return 0.0
    if len(layout.point_restraints) > MAX_SUPPORT_STATIONS:  # Their modes may be refused.
        return 0.0
    # An overhang is no softer than a cantilever of the whole length, which is half of a wave.
    has_overhang = forks[0] > 0 or forks[-1] < member.length
    span = 2 * member.length if has_overhang else float(np.diff(forks).max())
    wave, reach = span / math.pi, span / (2 if has_overhang else 4)

    material, torsion, forces = member.material, model.torsion, state.forces
    stiffnesses, axes = np.linalg.eigh(material.E * model.moments.inertia)
    twisting = material.G * torsion.torsion_constant
    twisting += material.E * torsion.warping_constant / wave**2
    terms, turned_shears = state.slope_terms(forces), forces[:, [5, 4]] * [-1, 1]
    of_moments, of_shears = (
        np.sqrt(((own @ axes) ** 2 / stiffnesses).sum(axis=1).max())
        for own in (terms[:, :2, 2], turned_shears)
    )
    heights = wave**2 * (-state.line_heights(state.z)).max(initial=0)
    heights += reach * (-state.point_heights()[1]).clip(0).sum()

    # The most that the loads can take of the strain energy of bending, of twisting and of both.
    bending = (-forces[:, 0]).max(initial=0) * wave**2 / stiffnesses[0]
    turning = ((-terms[:, 2, 2]).max(initial=0) + heights) / twisting
    both = wave * (of_moments + wave * of_shears) / math.sqrt(twisting)
    most = (bending + turning) / 2 + math.hypot((bending - turning) / 2, both)
    return 1 / float(most) if most else math.inf
