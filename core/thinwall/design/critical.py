"""Elastic critical loads of each kind apart, as design rules take them, for the real supports."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple, cast

import numpy as np

from ..basics import Array
from ..member.rigid_result import RigidResult
from ..stability.beam_solver import solve_modes
from ..stability.order import stability_of
from ..stability.prebuckling import Prebuckling, slope_terms
from .demand import BIMOMENT, MX, MY, VX, VY, Demand, N

# Of the yield stress. A critical stress above this lowers no resistance.
_IRRELEVANT = 60


class Critical(NamedTuple):
    """The `factor` on the loads, and the largest force or moment at it. Both may be infinite."""

    factor: float
    value: float


_NONE = Critical(math.inf, math.inf)


class _Part(Prebuckling):
    """A state with some of its forces. `moves` keeps their work to some of ux, uy and twist."""

    def __init__(self, whole: Prebuckling, kept: Array, moves: Array | None = None) -> None:
        vars(self).update(vars(whole))
        self._kept, self._moves = kept, np.eye(3) if moves is None else moves
        self._has_heights = not kept[N, N]
        self.forces = whole.forces @ kept

    def forces_at(self, z: Array, before: Array | bool = False) -> Array:
        return super().forces_at(z, before) @ self._kept

    def slope_terms(self, forces: Array) -> Array:
        return self._moves @ slope_terms(self.model, forces) @ self._moves

    def line_heights(self, z: Array) -> Array:
        return super().line_heights(z) * self._has_heights

    def point_heights(self) -> tuple[Array, Array]:
        stations, heights = super().point_heights()
        return stations, heights * self._has_heights


class CriticalLoads:
    """The outline is rigid. The rows of `axes` are the major and the minor axis."""

    def __init__(self, demand: Demand, axes: Array) -> None:
        self._demand, self._axes = demand, axes
        self._state = Prebuckling(demand.result.member, cast(RigidResult, demand.result))
        self._flexural: dict[int, Critical] = {}
        self.compression = max(float(-demand.forces[:, N].min()), 0.0)

    @cached_property
    def column(self) -> Critical:
        """The lowest mode under the axial force alone."""
        return self._under_compression(None)

    def flexural(self, axis: int) -> Critical:
        """Bending alone, about the major (0) or the minor (1) axis."""
        if axis not in self._flexural:
            moves = np.zeros((3, 3))
            moves[:2, :2] = np.outer(self._axes[1 - axis], self._axes[1 - axis])
            self._flexural[axis] = self._under_compression(moves)
        return self._flexural[axis]

    @cached_property
    def torsional(self) -> Critical:
        """Twist alone, about the shear centre."""
        return self._under_compression(np.diag([0.0, 0.0, 1.0]))

    def lateral_torsional(self, axis: int | None = None) -> Critical:
        """Under the moment about one axis or both, with the heights of loads and reactions."""
        kept = np.zeros((8, 8))
        about = np.eye(2) if axis is None else np.outer(self._axes[axis], self._axes[axis])
        kept[MX : MY + 1, MX : MY + 1] = about
        kept[VX : VY + 1, VX : VY + 1] = np.eye(2) if axis is None else np.eye(2) - about
        kept[BIMOMENT, BIMOMENT] = axis is None
        moments = self._demand.moments(self._axes)
        moment = np.abs(np.hypot(*moments.T) if axis is None else moments[:, axis]).max()
        return self._lowest(_Part(self._state, kept), float(moment))

    @property
    def whole(self) -> float:
        """The factor of all forces together."""
        return stability_of(self._demand.result).factor

    def _under_compression(self, moves: Array | None) -> Critical:
        return self._lowest(_Part(self._state, np.diag(np.eye(8)[N]), moves), self.compression)

    def _lowest(self, part: _Part, size: float) -> Critical:
        if not size:
            return _NONE
        material = part.member.material
        limit = _IRRELEVANT * (material.fy or material.E / 500) / part.stress_scale
        modes = solve_modes(part, 1, limit)
        factors = modes.factors
        if part.result.theory == "shear-deformable":
            factors = factors / (1 + modes.shear_shares)
        factor = float(factors.min(initial=math.inf))
        return Critical(factor, factor * size)
