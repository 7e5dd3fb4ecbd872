"""The forces that a member must resist, at stations that show every peak."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics import Array
from ..member.result import MemberResult
from ..section.section import model_of

N, MX, MY, BIMOMENT, VX, VY, UNIFORM_TORQUE, WARPING_TORQUE = range(8)
_PEAKS = ("n", "mx", "my", "bimoment")
_ROUNDING = 1e-7


@dataclass(frozen=True, eq=False)
class Demand:
    """`forces` is (stations, 8), in the order of `InternalForces`, and exactly zero where only
    rounding would be left. A station stands twice where they jump, first with `before` set."""

    result: MemberResult
    z: Array
    before: Array
    forces: Array

    def moments(self, axes: Array) -> Array:
        """(stations, 2): about the two rows of `axes`."""
        return cleaned(self.forces[:, [MX, MY]] @ axes.T)

    def shears(self, axes: Array) -> Array:
        """(stations, 2): along the two rows of `axes`."""
        return cleaned(self.forces[:, [VX, VY]] @ axes.T)


def demand_of(result: MemberResult) -> Demand:
    z, before = result._plot_stations
    size = model_of(result.member.section).size
    levers = size ** np.array([0, 1, 1, 2, 0, 0, 1, 1])
    acting = np.abs(cleaned(result._forces(z, before) / levers)).max(axis=0)
    peaks = np.setdiff1d([result.peak(name).z for name, acts in zip(_PEAKS, acting) if acts], z)
    order = np.argsort(np.append(z, peaks), kind="stable")
    z, before = np.append(z, peaks)[order], np.append(before, np.zeros(len(peaks), bool))[order]
    return Demand(result, z, before, cleaned(result._forces(z, before) / levers) * levers)


def cleaned(values: Array, rounding: float = _ROUNDING) -> Array:
    """Zero where they are less than that share of the largest."""
    return np.where(np.abs(values) > rounding * np.abs(values).max(), values, 0.0)
