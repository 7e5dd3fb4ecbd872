"""Solves a member of strips: divide it, assemble it, eliminate its joints, and balance it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from ...basics import Array, Progress
from ...errors import refusal
from ...section.section import plates_of
from ..collocation import Piecewise
from ..kinematics import TWIST, UX, UY, WARPING, refuse_bimoments
from ..model import MemberModel
from .actions import Actions
from .assembly import Assembly
from .attachments import Attachments
from .elements import as_piecewise
from .limits import (
    MAX_STRIPS,
    assembly_bytes,
    check_memory,
    check_slenderness,
    has_room_for_factors,
    ill_conditioned,
    modes_bytes,
)
from .loading import load_moments
from .mesh import Mesh
from .modes import Modes
from .outline import divide_section
from .recent import Recent
from .refinement import loaded_points, points_round_bearings, short_elements
from .short_bearings import strip_layout
from .statics import forces_and_reactions

_FIRST_ELEMENT = 1 / 6  # of the section's size
# Modes and an assembly for each of the three ways in which a result lets its walls deform.
_RECENT = Recent(most_values=6, most_bytes=1e9)


@dataclass(frozen=True, eq=False)
class Solution:
    """`amplitudes` gives (z, in-plane modes then axial modes). `torsional` gives ux, uy and the
    twist under the loads' torques and bimoments alone, and `forces` Vx, Vy, N, Mx, My and T."""

    actions: Actions
    stations: Array
    amplitudes: Piecewise
    torsional: Piecewise
    forces: Piecewise
    reactions: Array


def solve_strips(
    member: MemberModel, progress: Progress | None, bends: bool = True, stretches: bool = True
) -> Solution:
    """`bends` and `stretches` say how the walls may deform across their width."""
    report = progress or (lambda share: None)
    report(0.0)
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            solution = _solved(member, bends, stretches, report)
    except linalg.LinAlgError:
        raise ill_conditioned() from None
    except (FloatingPointError, OverflowError):
        raise refusal(
            "out-of-range", "the member's results overflow: check the units of its input"
        ) from None
    report(1.0)
    return solution


def _assembled(
    member: MemberModel, bends: bool, stretches: bool, progress: Progress
) -> tuple[Mesh, Attachments, Assembly]:
    """Load cases that are divided alike share their modes, and their factorised stiffness."""
    layout, size = strip_layout(member), plates_of(member.section).size
    check_slenderness(member.length, size)
    loaded, wanted = loaded_points(member), points_round_bearings(member)
    strips = divide_section(member.section, loaded, wanted, MAX_STRIPS)
    first = max(_FIRST_ELEMENT * size, 3 * float(np.median(strips.thickness)))
    mesh = Mesh(layout, member.length, first, short_elements(member))
    check_memory(strips, mesh)

    given = member.material, first, bends, stretches
    across = member.section, strips.nodes.tobytes(), strips.ends.tobytes(), *given
    actions = _RECENT.get(
        across, modes_bytes(strips), lambda: Actions(member.section, Modes(strips, *given))
    )
    if not actions.mean[WARPING].any():
        refuse_bimoments(layout)
    attached = Attachments(member, actions)
    restraints = (
        tuple(tuple(vars(restraint).values()) for restraint in group)
        for group in (layout.point_restraints, layout.line_restraints)
    )
    along = mesh.edges.tobytes(), mesh.stations.tobytes(), layout.diaphragms, *restraints
    keeps_factors = has_room_for_factors(strips, mesh)
    assembly = _RECENT.get(
        (actions, along),
        assembly_bytes(strips, mesh, keeps_factors),
        lambda: Assembly(mesh, attached, keeps_factors, progress),
    )
    return mesh, attached, assembly


def _solved(member: MemberModel, bends: bool, stretches: bool, progress: Progress) -> Solution:
    def between(start: float, end: float) -> Progress:
        return lambda share: progress(start + (end - start) * share)

    mesh, attached, assembly = _assembled(member, bends, stretches, between(0.15, 0.85))
    actions, modes = attached.actions, attached.modes
    moments = load_moments(mesh, attached, between(0.85, 0.9))
    coefficients, held = assembly.solve(moments, between(0.9, 1.0))
    if not np.isfinite(coefficients).all():
        raise FloatingPointError
    amplitudes = as_piecewise(mesh.edges, coefficients[0])
    twisted = coefficients[1, ..., modes.values] @ actions.mean[[UX, UY, TWIST], modes.values].T
    torsional = as_piecewise(mesh.edges, twisted)
    internal, reactions = forces_and_reactions(mesh, attached, amplitudes, held)
    return Solution(actions, mesh.stations, amplitudes, torsional, internal, reactions)
