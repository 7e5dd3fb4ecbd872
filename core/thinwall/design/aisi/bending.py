"""The two moments into which bending is split, each of which has its own strength."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...basics import Array
from ...member.kinematics import UX, UY
from ...member.model import layout_of
from ...section.model import SectionModel
from ...section.section import model_of
from ...section.stresses import unit_normal_stresses
from ..demand import MX, MY, Demand, cleaned

_CLEARLY = 0.98


class Bending(NamedTuple):
    """The rows of `units` are the (Mx, My) of a unit M1 and M2, and those of `stresses` what
    these cause on the section's skin. Unless it `is_held`, they are about the principal axes."""

    units: Array
    stresses: Array
    is_held: bool

    def moments(self, forces: Array) -> Array:
        """(stations, 2): M1 and M2."""
        return cleaned(forces[:, [MX, MY]] @ np.linalg.inv(self.units))

    @property
    def moduli(self) -> Array:
        """To the fibre that yields first."""
        return 1 / np.abs(self.stresses).max(axis=1)


def skin_stresses(model: SectionModel) -> Array:
    """(4, points): for a unit N, Mx, My and bimoment."""
    return unit_normal_stresses(model, model.skin_samples.points, model.skin_samples.warping).T


def bending_of(demand: Demand, axes: Array) -> Bending:
    """Sheeting makes a Z bend in the plane of its web. Its principal moments then largely cancel
    at the flanges' tips, and adding up their shares would count a stress that is not there. So
    M1 is the moment that bends it in that plane, and M2 is what is left, across it."""
    model = model_of(demand.result.member.section)
    stresses = skin_stresses(model)[[MX, MY]]

    def summed(bending: Bending) -> float:
        return float((np.abs(bending.moments(demand.forces)) @ (1 / bending.moduli)).max())

    best = Bending(axes, axes @ stresses, False)
    (iyy, ixy), (_, ixx) = model.moments.inertia
    planes = {UX: [[1, -ixy / ixx], [0, 1]], UY: [[-ixy / iyy, 1], [1, 0]]}
    for freedom in _held_sideways(demand):
        units = np.array(planes[freedom], dtype=float)
        held = Bending(units, units @ stresses, True)
        if summed(held) < _CLEARLY * summed(best):
            best = held
    return best


def _held_sideways(demand: Demand) -> list[int]:
    """Of ux and uy, those that are held along a line, or at more stations than the other."""
    layout = layout_of(demand.result.member)
    lines = {own.freedom for own in layout.line_restraints}
    counts = {
        freedom: len({own.z for own in layout.point_restraints if own.freedom == freedom})
        for freedom in (UX, UY)
    }
    return [own for own in (UX, UY) if own in lines or counts[own] > min(counts.values())]
