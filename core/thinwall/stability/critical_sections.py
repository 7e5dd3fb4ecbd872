"""The sections of a member at which its walls may buckle first."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics import Array
from ..section.section import plates_of
from ..section.stresses import unit_normal_stresses
from .prebuckling import Prebuckling
from .signature import SignatureCurve, signature_curve

_MOST_SECTIONS, _MOST_POINTS = 6, 200


@dataclass(frozen=True)
class CriticalSection:
    """The signature `curve` for the forces at station `z`; its factors multiply the loads."""

    z: float
    curve: SignatureCurve


def wall_compression(state: Prebuckling) -> tuple[Array, Array]:
    """At each of the state's `z`: N, Mx, My and B, and the compression at the walls' nodes."""
    plates = plates_of(state.member.section)
    nodes = np.flatnonzero(plates.walls.degree)
    nodes = nodes[:: 1 + len(nodes) // _MOST_POINTS]
    forces = state.forces[:, :4] * [1, 1, 1, plates.torsion.warping_constant > 0]
    unit = unit_normal_stresses(plates, plates.walls.nodes[nodes], plates.midline.warping[nodes])
    return forces, -forces @ unit.T


def critical_sections(state: Prebuckling) -> tuple[CriticalSection, ...]:
    """The most compressed section first, then those at which other walls are most compressed.

    A slender flange can buckle under a hogging moment that is smaller than the sagging one.
    """
    member = state.member
    forces, compression = wall_compression(state)
    peaks = compression.max(axis=0)
    waiting = peaks > 1e-9 * state.stress_scale
    sections: list[CriticalSection] = []
    while waiting.any() and len(sections) < _MOST_SECTIONS:
        node = np.flatnonzero(waiting)[peaks[waiting].argmax()]
        station = int(np.argmax(compression[:, node] >= peaks[node] * (1 - 1e-9)))
        waiting &= compression[station] < 0.98 * peaks
        curve = signature_curve(member.section, member.material, *forces[station].tolist())
        # Identified here, so that a refusal is met where it can become a warning.
        _ = curve.local
        sections.append(CriticalSection(float(state.z[station]), curve))
    return tuple(sections)
