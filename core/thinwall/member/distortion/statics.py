"""The internal forces of a member from the equilibrium of what lies before each station."""

from __future__ import annotations

import numpy as np
from numpy.polynomial import legendre

from ...basics import Array, gauss
from .. import collocation
from ..collocation import Piecewise
from ..kinematics import RX, RY, UX, UY, WARPING
from ..layout import PointRestraint
from .attachments import Attachments
from .elements import DEGREE, as_piecewise
from .limits import ill_conditioned
from .mesh import Mesh

_IMBALANCE = 1e-3


def forces_and_reactions(
    mesh: Mesh,
    attached: Attachments,
    amplitudes: Piecewise,
    held: list[tuple[PointRestraint, float]],
) -> tuple[Piecewise, Array]:
    """`held` are the point restraints' forces. The balance of it all is the check on rounding."""
    layout, rigid = attached.layout, attached.actions.rigid[:, :WARPING]
    edges = np.union1d(mesh.edges, layout.stations)
    points, weights = gauss(DEGREE + 1)
    z = edges[:-1, None] + np.diff(edges)[:, None] * points
    at_edges, between = np.zeros((len(edges), 6)), np.zeros((*z.shape, 6))
    reactions, gross = np.zeros((len(attached.member.supports), 7)), np.zeros(7)
    for restraint, force in held:
        reactions[restraint.support, restraint.freedom] += force
        if restraint.freedom != WARPING:
            edge = np.searchsorted(edges, mesh.edges[mesh.edge_at(restraint.z)])
            at_edges[edge] += force * attached.rows(restraint)[restraint.freedom] @ rigid
    for point in layout.point_actions:
        at_edges[np.searchsorted(edges, point.z)] += point.sizes @ attached.rows(point) @ rigid
        gross += np.abs(point.sizes)
    for load in layout.line_actions:
        under = slice(*np.searchsorted(edges, [load.start, load.end]))
        between[under] += load.sizes_at(z[under]) @ (attached.rows(load) @ rigid)
        gross += np.abs(load.sizes).mean(axis=0) * (load.end - load.start)
    for line in layout.line_restraints:
        ends = mesh.edges[[mesh.edge_at(line.start), mesh.edge_at(line.end)]]
        under, (row, spring) = slice(*np.searchsorted(edges, ends)), attached.bedding(line)
        moved = Piecewise(mesh.edges, amplitudes.coefficients[..., : len(row)] @ row)
        pressure = -spring * moved(z[under].ravel()).reshape(-1, len(points))
        between[under] += pressure[..., None] * (row @ rigid[: len(row)])
        reactions[line.support, line.freedom] = np.diff(edges)[under] @ pressure @ weights
    fitted = np.linalg.solve(legendre.legvander(2 * points - 1, DEGREE), between)
    forces, left = _internal_forces(edges, at_edges, as_piecewise(edges, fitted).coefficients)

    length, size = attached.member.length, attached.modes.model.size
    levers = np.array([1, 1, 1, length, length, size, size**2])
    loading = max((gross / levers).sum(), np.abs(at_edges / levers[:6]).max())
    if not np.abs(left / levers[:6]).max() <= _IMBALANCE * loading:
        raise ill_conditioned()
    return forces, reactions


def _internal_forces(edges: Array, at_edges: Array, between: Array) -> tuple[Piecewise, Array]:
    """Vx, Vy, N, Mx, My and T, and what is left of them beyond the member's end.

    `at_edges` (edges, 6) are the point forces, and `between` (pieces, terms, 6) the Legendre
    coefficients of the forces per length.
    """
    half = np.diff(edges)[:, None, None] / 2

    def integrate(points: Array, lines: Array) -> Array:
        pieces = -legendre.legint(lines[:, : collocation.DEGREE], lbnd=-1, axis=1) * half
        totals = pieces.sum(axis=1)
        pieces[:, 0] += np.cumsum(totals - points[:-1], axis=0) - totals
        return pieces

    shears, between = integrate(at_edges, between), between.copy()
    between[..., RX] -= shears[..., UY]
    between[..., RY] += shears[..., UX]
    forces = integrate(at_edges, between)
    return Piecewise(edges, forces), forces[-1].sum(axis=0) - at_edges[-1]
