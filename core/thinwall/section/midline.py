"""Midline theory on a network of plates, without cuts and without a search for cells.

Each segment conducts t/b. The network's Laplacian gives the warping function, which minimises
∫t(h − ω′)² ds, and the shear flows, which equal the redundant flows of Stüssi (1951).
"""

from __future__ import annotations

import math
from typing import Any, Callable, NamedTuple

import numpy as np

from ..basics import Array, gauss
from ..errors import refusal
from .walls import Walls

_DENSE_NODES = 150
# Below this ratio of midline to own-thickness inertia the walls lie within t/100 of a line.
_FLAT = 1e-4
# Chords of unequal length make a round tube warp by about this share of its radius squared.
_CHORD_WARPING = 1e-4
# A segment's two ends, to its two Gauss points: they integrate a cubic.
_TO_GAUSS = np.column_stack([1 - gauss(2)[0], gauss(2)[0]])


class Midline(NamedTuple):
    """`warping` is ω at the nodes, and `circulation` each segment's flow for a unit G·φ′.

    `flat_normal` is the direction across a flat section, in which no flow can act, and zero
    otherwise. `inverse` is that of `inertia`, in the directions that have one.
    """

    centroid: Array
    shear_centre: Array
    inertia: Array
    inverse: Array
    closed_torsion_constant: float
    open_torsion_constant: float
    warping_constant: float
    warping: Array
    flat_normal: Array
    circulation: Array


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


def solve_midline(walls: Walls) -> Midline:
    """Written for few calls to numpy, which in a usual section take all of the time."""
    ends, count = walls.ends.T, len(walls.nodes)
    thickness, ds = _TO_GAUSS.dot(walls.thickness.T), walls.lengths / 2
    areas = (thickness * ds).ravel()
    own = open_part = float(areas.dot((thickness * thickness).ravel()))
    if walls.shear_thickness is not walls.thickness:
        open_part = float((_TO_GAUSS.dot(twisting_thickness(walls).T) ** 3 * ds).sum())

    # Rows of 1, x, y and ω at the nodes, and at the Gauss points and lumped areas.
    nodal = np.empty((count, 4))
    nodal[:, 0], nodal[:, 1:3], nodal[:, 3] = 1, walls.nodes - walls.nodes[ends[0, 0]], 0
    at_ends = nodal.take(ends, axis=0)
    swept = at_ends[0, :, 1] * walls.spans[:, 1] - at_ends[0, :, 2] * walls.spans[:, 0]
    nodal[:, 3], circulation, closed = _uniform_torsion(walls, swept)
    points = _TO_GAUSS.dot(nodal.take(ends, axis=0).reshape(2, -1)).reshape(-1, 4)
    if np.count_nonzero(walls.lumped_areas):
        points, areas = np.vstack([points, nodal]), np.append(areas, walls.lumped_areas)
    sums = areas.dot(points)
    area = float(sums[0])
    means = sums / area
    points, nodal = points - means, nodal - means
    moments = (points.T * areas).dot(points)

    _, (_, xx, xy, xw), (_, _, yy, yw), _ = moments.tolist()
    origin, inertia = walls.nodes[ends[0, 0]], moments[1:3, 1:3]
    centroid, flat_normal, warping_constant = origin + means[1:3], np.zeros(2), 0.0
    most, determinant = (xx + yy) / 2 + math.hypot((xx - yy) / 2, xy), xx * yy - xy * xy
    if determinant > most * max(_FLAT * own / 12, 1e-14 * most):
        inverse = np.array([(yy, -xy), (-xy, xx)]) / determinant
        along_x, along_y = (yy * xw - xy * yw) / determinant, (xx * yw - xy * xw) / determinant
        shear_centre = origin + (along_y, -along_x)
        about_it = np.array([0, -along_x, -along_y, 1])
        warping = nodal.dot(about_it)
        if walls.tree is None or len(walls.tree) + 1 < count:
            warping[walls.degree == 0] = 0
        sizes = np.abs(warping)
        if sizes[sizes.argmax()] > max(1e-8 * (xx + yy), _CHORD_WARPING * closed) / area:
            warping_constant = float(areas.dot(points.dot(about_it) ** 2))
    else:
        inverse, flat_normal = _flat_inverse(walls, inertia, nodal[:, 1:3], own / 12)
        # Each piece of a flat section takes a crosswise force in proportion to t³.
        cubes = at_gauss_points(walls.thickness) ** 3 * gauss_lengths(walls)
        arms = at_gauss_points(nodal[walls.ends, 1:3])
        shear_centre = centroid + np.tensordot(cubes, arms, 2) / cubes.sum()
    return Midline(
        centroid,
        shear_centre,
        inertia,
        inverse,
        closed,
        open_part / 3,
        warping_constant,
        warping if warping_constant else np.zeros(count),
        flat_normal,
        circulation,
    )


def _uniform_torsion(walls: Walls, swept: Array) -> tuple[Any, Array, float]:
    """From twice the area that each segment sweeps: ω at the nodes, the flows, and their J."""
    if walls.tree is not None and len(walls.tree) == len(swept):
        values, rises, starts = [0.0] * len(walls.nodes), swept.tolist(), walls.ends[:, 0].tolist()
        for segment, known, new in walls.tree:
            rise = rises[segment]
            values[new] = values[known] + (rise if known == starts[segment] else -rise)
        return values, np.zeros(len(swept)), 0.0
    start, end = walls.ends.T
    conductance = 1 / compliances(walls).sum(axis=1)
    drive = (conductance * swept)[:, None]
    warping = _factorise(walls, conductance)(_gather(walls, -drive, drive))[:, 0]
    flow = conductance * (swept - warping[end] + warping[start]) * (walls.cells > 0)
    return warping, flow, float(flow**2 @ (1 / conductance))


def unit_flows(walls: Walls, midline: Midline) -> Array:
    """(segments, 4, 4): for a unit Vx, Vy, uniform torque and warping torque, the flow along each
    segment as a cubic in the share of its length."""
    bending = (walls.nodes - midline.centroid) @ midline.inverse
    rates = np.column_stack([bending, midline.warping / (midline.warping_constant or 1)])
    total = midline.closed_torsion_constant + midline.open_torsion_constant
    flows = np.zeros((len(walls.ends), 4, 4))
    flows[:, [0, 1, 3]] = _flows(walls, rates)
    flows[:, 2, 0] = midline.circulation / (total or 1)
    return flows


def _flat_inverse(walls: Walls, inertia: Array, arms: Array, own: float) -> tuple[Array, Array]:
    """The inverse of the inertia along a flat section, and its normal."""
    (_, most), axes = np.linalg.eigh(inertia)
    across, along = axes.T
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
