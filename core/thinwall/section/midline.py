"""Midline theory on a network of plates, without cuts and without a search for cells.

Each segment conducts t/b. The network's Laplacian gives the warping function, which minimises
∫t(h − ω′)² ds, and the shear flows, which equal the redundant flows of Stüssi (1951).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..basics import Array, cross, gauss
from ..errors import refusal
from .walls import Walls

_DENSE_NODES = 150
# Below this ratio of midline to own-thickness inertia the walls lie within t/100 of a line.
_FLAT = 1e-4
# Chords of unequal length make a round tube warp by about this share of its radius squared.
_CHORD_WARPING = 1e-4


@dataclass(frozen=True, eq=False)
class Midline:
    """`warping` is ω at the nodes, and `stress_rates` are ∂σ/∂z there for a unit Vx, Vy and
    warping torque. `uniform_flow` is each segment's for a unit uniform torque.

    `flat_normal` is the direction across a flat section, in which no flow can act, and zero
    otherwise.
    """

    shear_centre: Array
    inertia: Array
    closed_torsion_constant: float
    open_torsion_constant: float
    warping_constant: float
    warping: Array
    flat_normal: Array
    uniform_flow: Array
    stress_rates: Array


def at_gauss_points(pairs: Array) -> Array:
    """Values (segments, 2, ...) at both ends, interpolated to (segments, 4, ...)."""
    position = gauss(4)[0].reshape((4,) + (1,) * (pairs.ndim - 2))
    return pairs[:, :1] + (pairs[:, 1:] - pairs[:, :1]) * position


def gauss_lengths(walls: Walls) -> Array:
    return walls.lengths[:, None] * gauss(4)[1]


def compliances(walls: Walls) -> Array:
    """ds/t at the Gauss points."""
    return gauss_lengths(walls) / at_gauss_points(walls.shear_thickness)


def twisting_thickness(walls: Walls) -> Array:
    """The thickness that resists twist by itself: a lattice has no more than its thinner value."""
    return np.minimum(walls.thickness, walls.shear_thickness)


def solve_midline(walls: Walls, centroid: Array) -> Midline:
    arms = walls.nodes - centroid
    start, end = walls.ends.T
    ds = gauss_lengths(walls)
    thickness = at_gauss_points(walls.thickness)
    conductance = 1 / compliances(walls).sum(axis=1)

    def product(a: Array, b: Array) -> Array:
        """∫aᵢ·bⱼ dA of nodal fields, one a column."""
        left = at_gauss_points(a[walls.ends]) * (thickness * ds)[..., None]
        right = at_gauss_points(b[walls.ends])
        along = left.reshape(-1, a.shape[1]).T @ right.reshape(-1, b.shape[1])
        return along + (a.T * walls.lumped_areas) @ b

    swept = cross(arms[start], walls.spans)
    drive = (conductance * swept)[:, None]
    warping = _factorise(walls, conductance)(_gather(walls, -drive, drive))[:, 0]
    uniform_flow = conductance * (swept - warping[end] + warping[start]) * (walls.cells > 0)
    closed = float(uniform_flow**2 @ (1 / conductance))
    cubes = at_gauss_points(twisting_thickness(walls)) ** 3 * ds
    open_part = float(cubes.sum()) / 3

    fields = np.column_stack([np.ones(len(arms)), arms, warping])
    moments = product(fields, fields)
    area, inertia = moments[0, 0], moments[1:3, 1:3]
    inverse, flat_normal = _invert(walls, inertia, arms, float((thickness**3 * ds).sum()) / 12)
    if flat_normal.any():
        # Each piece of a flat section takes a crosswise force in proportion to t³.
        own = thickness**3 * ds
        offset = np.tensordot(own, at_gauss_points(arms[walls.ends]), 2) / (own.sum() or 1)
        warping = np.zeros(len(arms))
    else:
        slope = inverse @ moments[1:3, 3]
        offset = np.array([slope[1], -slope[0]])
        warping = np.where(walls.degree > 0, warping - moments[0, 3] / area - arms @ slope, 0)
    noise = max(1e-8 * np.trace(inertia), _CHORD_WARPING * closed) / area
    if np.abs(warping).max() <= noise:
        warping = np.zeros(len(arms))
    warping_constant = float(product(warping[:, None], warping[:, None])[0, 0])

    stress_rates = np.column_stack([arms @ inverse, warping / (warping_constant or 1)])
    return Midline(
        centroid + offset,
        inertia,
        closed,
        open_part,
        warping_constant,
        warping,
        flat_normal,
        uniform_flow / ((closed + open_part) or 1),
        stress_rates,
    )


def unit_flows(walls: Walls, midline: Midline) -> Array:
    """(segments, 4, 4): for a unit Vx, Vy, uniform torque and warping torque, the flow along each
    segment as a cubic in the share of its length."""
    flows = np.zeros((len(walls.ends), 4, 4))
    flows[:, [0, 1, 3]] = _flows(walls, midline.stress_rates)
    flows[:, 2, 0] = midline.uniform_flow
    return flows


def _invert(walls: Walls, inertia: Array, arms: Array, own: float) -> tuple[Array, Array]:
    """The inverse of the midline inertia, and the normal of a section too flat to have one."""
    (least, most), axes = np.linalg.eigh(inertia)
    across, along = axes.T
    if least > max(_FLAT * own, 1e-14 * most):
        return (axes / [least, most]) @ axes.T, np.zeros(2)
    if most <= _FLAT * own:
        raise refusal(
            "implausible-size", "the walls are far thicker than they are long: check the units"
        )
    reach = np.abs(arms[walls.ends] @ across).max()
    if own == 0 or reach > walls.thickness.max():
        raise refusal(
            "area-on-a-line",
            "all of the section's area lies on one line, so it cannot carry bending about that "
            "line: give the walls a thickness, or add a lumped area off the line",
        )
    return np.outer(along, along) / most, across


def _flows(walls: Walls, rates: Array) -> Array:
    """The flows that balance nodal values of ∂σ/∂z and leave every cell closed."""
    start, end = walls.ends.T
    t, dt = walls.thickness[:, :1], walls.thickness[:, 1:] - walls.thickness[:, :1]
    f, df = rates[start], rates[end] - rates[start]
    shed = np.stack([0 * f, t * f, (t * df + dt * f) / 2, dt * df / 3], axis=-1)
    shed *= walls.lengths[:, None, None]
    compliance = compliances(walls)
    conductance = 1 / compliance.sum(axis=1, keepdims=True)
    mean_powers = conductance * compliance @ np.vander(gauss(4)[0], 4, increasing=True)
    mean = (shed * mean_powers[:, None]).sum(axis=-1)
    sources = _gather(walls, mean, shed.sum(axis=-1) - mean) + walls.lumped_areas[:, None] * rates
    potential = _factorise(walls, conductance[:, 0])(sources)
    flows = -shed
    flows[..., 0] = conductance * (potential[end] - potential[start]) + mean
    return flows


def _gather(walls: Walls, at_start: Array, at_end: Array) -> Array:
    """Sums columns of values at the segments' ends into the nodes."""
    nodes, values = walls.ends.T.ravel(), np.concatenate([at_start, at_end])
    return np.column_stack([np.bincount(nodes, column, len(walls.nodes)) for column in values.T])


def _factorise(walls: Walls, conductance: Array) -> Callable[[Array], Array]:
    count = len(walls.nodes)
    start, end = walls.ends.T
    # Sources sum to zero, so earthing one node fixes the constant and changes nothing else.
    earthed = np.append(np.flatnonzero(walls.degree == 0), start[conductance.argmax()])
    rows = np.concatenate([start, end, start, end, earthed])
    columns = np.concatenate([start, end, end, start, earthed])
    earth = np.full(len(earthed), conductance.max())
    values = np.concatenate([conductance, conductance, -conductance, -conductance, earth])
    if count <= _DENSE_NODES:
        dense = np.bincount(rows * count + columns, values, count**2).reshape(count, count)
        return lambda sources: np.linalg.solve(dense, sources)

    # Slow to load, and small sections do without.
    from scipy.sparse import csc_matrix
    from scipy.sparse.linalg import splu

    matrix = csc_matrix((values, (rows, columns)), shape=(count, count))
    factors = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0)

    def solve(sources: Array) -> Array:
        # One correction, from differences, wins back the digits that a long chain loses.
        first = factors.solve(sources)
        flow = conductance[:, None] * (first[end] - first[start])
        return first + factors.solve(sources - _gather(walls, -flow, flow))

    return solve
