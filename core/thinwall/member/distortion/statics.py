"""The internal forces of a member from the equilibrium of what lies before each station."""

from __future__ import annotations

import numpy as np
from numpy.polynomial import legendre

from ...basics import Array
from ..collocation import DEGREE, Piecewise
from ..kinematics import RX, RY, UX, UY


def internal_forces(edges: Array, at_edges: Array, between: Array) -> tuple[Piecewise, Array]:
    """Vx, Vy, N, Mx, My and T, and what is left of them beyond the member's end.

    `at_edges` (edges, 6) are the point forces, and `between` (pieces, DEGREE + 1, 6) the Legendre
    coefficients of the forces per length.
    """
    half = np.diff(edges)[:, None, None] / 2

    def integrate(points: Array, lines: Array) -> Array:
        pieces = -legendre.legint(lines[:, :DEGREE], lbnd=-1, axis=1) * half
        totals = pieces.sum(axis=1)
        pieces[:, 0] += np.cumsum(totals - points[:-1], axis=0) - totals
        return pieces

    shears, between = integrate(at_edges, between), between.copy()
    between[..., RX] -= shears[..., UY]
    between[..., RY] += shears[..., UX]
    forces = integrate(at_edges, between)
    return Piecewise(edges, forces), forces[-1].sum(axis=0) - at_edges[-1]
