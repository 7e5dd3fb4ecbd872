"""Saint-Venant's torsion and shear problems over the real area, in the polygon's own frame.

The warping function gives an upper bound on J and Prandtl's stress function a lower one. The gap
between them equals ∫|τ₁ − τ₂|² dA of their two stress fields (Prager and Synge 1947), so it both
proves the accuracy and shows where to refine.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...basics import Array, cross, left_of
from ...checkpoints import checkpoint
from ...errors import refusal
from .elements import SIDE_NODES, Elements, turned_left
from .laplacian import Laplacian
from .mesh import Spacing, refine, triangulate
from .polygon import Polygon
from .rounding import Rounding

MAX_TRIANGLES = 60_000
# J is the mean of its bounds, so its error is at most half of this gap.
_GAP = 1e-3
_MAX_PASSES = 14


@dataclass(frozen=True, eq=False)
class Solution:
    """The answer on one mesh. `warping` is ω about the shear centre.

    The rows of `potentials` have the stresses of a unit Vx, Vy and warping torque as their
    gradients, and `flexibility` holds their energies.
    """

    elements: Elements
    shear_centre: Array
    upper_torsion_constant: float
    warping_constant: float
    warping: Array
    twisting_stress: Array
    potentials: Array
    flexibility: Array


def solve_on(
    polygon: Polygon, elements: Elements, laplacian: Laplacian, rounding: Rounding | None = None
) -> Solution:
    checkpoint()
    points, moments, solve = elements.points, polygon.moments, laplacian.solver()
    rotation, inverse = turned_left(elements.places), np.linalg.inv(moments.inertia)
    twisting = elements.flux_load(rotation) + (rounding.flux_load(rotation) if rounding else 0)
    loads = np.array([twisting, *map(elements.source_load, inverse @ points.T)])
    potentials = solve(loads)
    stress = rotation - elements.gradient(potentials[0])
    upper = float(elements.energies(stress).sum())

    # Trefftz's shear centre: the pole about which warping bends the member neither way.
    slope, mean = loads[1:] @ potentials[0], elements.shares @ potentials[0] / moments.area
    warping = potentials[0] - mean - points @ slope
    if polygon.is_round:
        warping, stress = np.zeros(elements.count), rotation
    weighted = elements.source_load(warping)
    warping_constant = float(weighted @ warping)

    weighted = weighted[None] / (warping_constant or 1)
    potentials = np.vstack([potentials[1:], solve(weighted)])
    flexibility = np.vstack([loads[1:], weighted]) @ potentials.T
    flexibility = (flexibility + flexibility.T) / 2
    return Solution(
        elements, -left_of(slope), upper, warping_constant, warping, stress, potentials, flexibility
    )


def prandtl_stress(
    polygon: Polygon, elements: Elements, laplacian: Laplacian, *, cells: bool = True
) -> Array:
    """The stress for a unit G·φ′. Without `cells`, no flow circles a hole: the open part."""
    mesh = elements.mesh
    tied, (triangle, side) = np.full(elements.count, -1), np.nonzero(mesh.on_boundary)
    ring = polygon.ring[mesh.face[mesh.triangles[triangle, side]]]
    tied[elements.nodes[triangle[:, None], SIDE_NODES[side]]] = ring[:, None] * cells
    load = 2 * elements.shares
    # Twice the area of each hole, put on its own points: the mesh's first ones.
    load[: len(polygon.points)] -= cross(polygon.edges[:, 0], polygon.edges[:, 1])
    return turned_left(elements.gradient(-laplacian.solver(tied)(load[None])[0]))


def solve_to_accuracy(polygon: Polygon) -> tuple[Solution, float]:
    """The solution on a mesh that is fine enough for the constants, and the lower bound on J."""
    mesh = triangulate(polygon, _first_spacing(polygon))
    worst = mesh.areas.argmin()
    place = polygon.to_input(mesh.corners[worst, 0])
    for _ in range(_MAX_PASSES):
        if len(mesh.triangles) > MAX_TRIANGLES:
            break
        elements = Elements(mesh)
        laplacian = Laplacian(elements, elements.matrices())
        solution = solve_on(polygon, elements, laplacian)
        stress = prandtl_stress(polygon, elements, laplacian)
        upper, lower = solution.upper_torsion_constant, float(elements.energies(stress).sum())
        errors = elements.energies(solution.twisting_stress - stress)
        # The error of Cw goes with the gap over Js, which in a closed section is far below J.
        allowed = _GAP * lower / np.clip(lower * solution.flexibility[2, 2] / 4, 1, 100)
        gap = abs(upper - lower) if polygon.is_round else max(abs(upper - lower), errors.sum())
        if gap <= allowed:
            return solution, lower
        place = polygon.to_input(mesh.corners[errors.argmax()].mean(axis=0))
        mesh = refine(mesh, _worst(errors, allowed / gap))
    raise refusal(
        "outline-too-fine",
        "the outline is too intricate near {at:point} to be solved accurately: "
        "simplify it, or give the section by its centre lines",
        at=place,
    )


def corner_sizes(polygon: Polygon) -> Array:
    """Of the triangles at the polygon's points."""
    thickness, turns = polygon.thickness, np.abs(polygon.turns)
    sizes = np.minimum(1.9 * polygon.shorter_edge, thickness / np.maximum(2.1 * turns, 1e-9))
    return np.where(polygon.is_sharp, 0.21 * thickness, sizes)


def _first_spacing(polygon: Polygon) -> Spacing:
    """Graded so that most outlines need no second pass."""
    sizes = corner_sizes(polygon)
    sizes[polygon.is_sharp_inner] *= 0.5
    return Spacing(polygon, sizes.clip(1e-6), 1.07, 0.23)


def _worst(errors: Array, share_allowed: float) -> Array:
    """The triangles that hold all but a part of the allowed error."""
    ordered = np.sort(errors)
    spared = max(0.4 * share_allowed, 0.05) * ordered.sum()
    return errors >= 0.99 * ordered[np.searchsorted(np.cumsum(ordered), spared)]
