"""Solves the equations of a rigid outline along the member, with its supports and loads.

The unknowns are states and reactions, not stiffnesses, so loads and supports may lie as close
together as the user likes.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..basics import Array
from ..errors import refusal
from .collocation import Piecewise, element_solutions, end_values, graded_edges
from .kinematics import TWIST, WARPING, freedom_rows
from .layout import Layout, PointRestraint
from .rigid_equations import FORCE, RigidEquations

# Two cases are solved at once: all the loading, and its torsional part alone.
WHOLE, TORSIONAL = 0, 1
_CASES = np.column_stack([np.ones(7), np.isin(np.arange(7), (TWIST, WARPING))])


@dataclass(frozen=True, eq=False)
class RigidSolution:
    """`states` gives (z, 14, 2 cases). `reactions` is (supports, 7), one for each freedom."""

    states: Piecewise
    reactions: Array


def solve_rigid(equations: RigidEquations, layout: Layout, supports: int) -> RigidSolution:
    active = equations.active
    size, half = len(active), len(active) // 2
    spans = len({restraint.z for restraint in layout.point_restraints})
    scale = equations.scale(equations.length / max(spans - 1, 1))[active]
    edges, shapes = _elements(equations, layout, scale)
    loaded = shapes[..., size:] @ _line_loads(equations, layout, edges, scale)[:, None]
    free = shapes[..., :size]

    restraints, rows = _independent(equations, layout.point_restraints, scale[:half])
    matrix = _joint_matrix(edges, free, restraints, rows, scale)
    starts, ends = end_values(loaded)
    jumps = np.zeros((len(edges), size, 2))
    jumps[:-1] -= starts
    jumps[1:] += ends
    for action in layout.point_actions:
        forces = action.sizes @ freedom_rows(equations.model, action.at)
        joint = np.searchsorted(edges, action.z)
        jumps[joint, half:] -= (forces[:, None] * _CASES)[:half] / scale[half:, None]
    held = [
        -row @ (starts[joint] if joint < len(starts) else ends[-1])[:half] * weight
        for joint, row, weight, _ in _restraint_terms(edges, restraints, rows, scale)
    ]
    given = np.concatenate([jumps.reshape(-1, 2)[_kept_rows(len(edges), size)], held])
    unknowns = _solve(matrix, given)

    means = unknowns[: len(free) * size].reshape(len(free), 1, size, 2)
    coefficients = np.zeros((*free.shape[:2], 14, 2))
    coefficients[:, :, active] = (free @ means + loaded) * scale[:, None]
    states = Piecewise(edges, coefficients)
    reactions = np.zeros((supports, 7))
    for restraint, row, value in zip(restraints, rows, unknowns[len(free) * size :, WHOLE]):
        reactions[restraint.support, restraint.freedom] = value / np.linalg.norm(row / scale[half:])
    movements = states.integrals()[:, :FORCE, WHOLE]
    for line in layout.line_restraints:
        row, spring = equations.bedding(line)
        under = (edges[:-1] >= line.start) & (edges[1:] <= line.end)
        reactions[line.support, line.freedom] = -spring * movements[under].sum(axis=0) @ row
    return RigidSolution(states, reactions)


def _elements(equations: RigidEquations, layout: Layout, scale: Array) -> tuple[Array, Array]:
    """The edges of all elements, and each one's `element_solutions` for scaled states."""
    systems: dict[tuple[int, ...], tuple[Array, Array]] = {}
    solved: dict[tuple[tuple[int, ...], str], Array] = {}
    lines, edges, shapes = layout.line_restraints, [], []
    for start, end in zip(layout.stations, layout.stations[1:]):
        bed = tuple(i for i, line in enumerate(lines) if line.start <= start and end <= line.end)
        if bed not in systems:
            matrix = equations.matrix_on([lines[i] for i in bed])
            matrix = matrix[np.ix_(equations.active, equations.active)] * scale / scale[:, None]
            warping = [1 / equations.decay_length] if equations.warps else []
            systems[bed] = matrix, np.linalg.eigvals(matrix) if bed else np.array(warping)
        matrix, rates = systems[bed]
        edges.append(graded_edges(start, end, rates))
        for length in np.diff(edges[-1], append=end):
            key = bed, f"{length:.12e}"
            if key not in solved:
                solved[key] = element_solutions(matrix, length)
            shapes.append(solved[key])
    return np.concatenate([*edges, layout.stations[-1:]]), np.array(shapes)


def _line_loads(equations: RigidEquations, layout: Layout, edges: Array, scale: Array) -> Array:
    """(elements, 2n, 2 cases): the mean and half the rise of f."""
    at_ends = np.zeros((len(edges) - 1, 2, 14, 2))
    places = np.column_stack([edges[:-1], edges[1:]])
    for action in layout.line_actions:
        under = slice(*np.searchsorted(edges, [action.start, action.end]))
        rows = freedom_rows(equations.model, action.at, on_wall=not action.is_weight)
        at_ends[under, :, FORCE:] -= (action.sizes_at(places[under]) @ rows)[..., None] * _CASES
    first, last = np.moveaxis(at_ends[:, :, equations.active] / scale[:, None], 1, 0)
    return np.concatenate([last + first, last - first], axis=1) / 2


def _independent(
    equations: RigidEquations, restraints: Sequence[PointRestraint], scale: Array
) -> tuple[list[PointRestraint], list[Array]]:
    """The restraints with their rows, less those that repeat what is held at a station."""
    kept, rows = [], []
    held: dict[float, Array] = {}
    for restraint in restraints:
        row = freedom_rows(equations.model, restraint.at)[restraint.freedom, : len(scale)]
        if not row.any():
            continue
        if restraint.stiffness == math.inf:
            basis = held.get(restraint.z, np.zeros((0, len(scale))))
            direction = row * scale / np.linalg.norm(row * scale)
            direction -= basis @ direction @ basis
            if np.linalg.norm(direction) < 1e-10:
                continue
            held[restraint.z] = np.vstack([basis, direction / np.linalg.norm(direction)])
        kept.append(restraint)
        rows.append(row)
    return kept, rows


def _restraint_terms(
    edges: Array, restraints: list[PointRestraint], rows: list[Array], scale: Array
) -> list[tuple[int, Array, float, float]]:
    """Each restraint's joint and its equation, weight·row·(scaled freedoms) + give·reaction = 0."""
    terms = []
    for restraint, row in zip(restraints, rows):
        movement, force = row * scale[: len(row)], row / scale[len(row) :]
        reach = float(np.linalg.norm(movement))
        give = 1 / (restraint.stiffness * reach * float(np.linalg.norm(force)))
        joint = int(np.searchsorted(edges, restraint.z))
        terms.append((joint, movement / reach, 1 / (1 + give), give / (1 + give)))
    return terms


def _kept_rows(joints: int, size: int) -> Array:
    """All jumps are equations, except those of the freedoms at the member's two ends."""
    kept = np.ones((joints, size), dtype=bool)
    kept[[0, -1], : size // 2] = False
    return np.flatnonzero(kept)


def _joint_matrix(
    edges: Array, free: Array, restraints: list[PointRestraint], rows: list[Array], scale: Array
) -> sparse.csc_matrix:
    """Rows: the jump of the state at each joint, then the restraints."""
    count, size = len(free), len(scale)
    half = size // 2
    starts, ends = end_values(free)
    first = size * np.arange(count)[:, None, None]
    row, column = np.broadcast_arrays(first + np.arange(size)[:, None], first + np.arange(size))
    entries = [(row, column, starts), (row + size, column, -ends)]
    terms = _restraint_terms(edges, restraints, rows, scale)
    for index, (joint, movement, weight, give) in enumerate(terms):
        equation, reaction = (count + 1) * size + index, count * size + index
        force = rows[index] / scale[half:]
        element, shape = (joint, starts[joint]) if joint < count else (count - 1, ends[-1])
        entries += [
            (
                joint * size + np.arange(half, size),
                np.full(half, reaction),
                force / np.linalg.norm(force),
            ),
            (
                np.full(size + 1, equation),
                np.append(element * size + np.arange(size), reaction),
                np.append(weight * movement @ shape[:half], give),
            ),
        ]
    i, j, values = (np.concatenate([part.ravel() for part in parts]) for parts in zip(*entries))
    matrix = sparse.csr_matrix((values[values != 0], (i[values != 0], j[values != 0])))
    kept = np.append(_kept_rows(count + 1, size), (count + 1) * size + np.arange(len(terms)))
    return matrix[kept].tocsc()


def _solve(matrix: sparse.csc_matrix, given: Array) -> Array:
    try:
        factors = splu(matrix)
    except RuntimeError:
        raise refusal(
            "nearly-a-mechanism",
            "the member's equations are singular: its supports are too soft or too close "
            "together to hold it",
        ) from None
    unknowns = factors.solve(given)
    for _ in range(2):
        unknowns += factors.solve(given - matrix @ unknowns)
    if not np.isfinite(unknowns).all():
        raise refusal("out-of-range", "the member's results overflow: check the units of its input")
    return unknowns
