"""Solves the equations of a rigid outline along the member, with its supports and loads.

The unknowns are states and reactions, not stiffnesses, so loads and supports may lie as close
together as the user likes.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Hashable, NamedTuple, Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..basics import Array
from ..errors import refusal
from .collocation import Piecewise, element_solutions, end_values, graded_edges
from .kinematics import TWIST, WARPING, freedom_rows
from .layout import Layout
from .rigid_equations import FORCE, RigidEquations
from .rigid_holds import Hold, holds_of

# Two cases are solved at once: all the loading, and its torsional part alone.
WHOLE, TORSIONAL = 0, 1
_CASES = np.column_stack([np.ones(7), np.isin(np.arange(7), (TWIST, WARPING))])


@dataclass(frozen=True, eq=False)
class RigidSolution:
    """`states` gives (z, 14, cases). `held` is (holds, cases): the force of each of the `holds`."""

    states: Piecewise
    holds: tuple[Hold, ...]
    held: Array

    def mixed(self, shares: Array) -> RigidSolution:
        """With the one case that has these shares of the cases."""
        states = Piecewise(self.states.edges, self.states.coefficients @ shares[:, None])
        return RigidSolution(states, self.holds, self.held @ shares[:, None])

    def reactions(self, equations: RigidEquations, layout: Layout, supports: int) -> Array:
        """(supports, 7), one for each freedom."""
        reactions, edges = np.zeros((supports, 7)), self.states.edges
        for hold, force in zip(self.holds, self.held[:, WHOLE]):
            if hold.restraint:
                reactions[hold.restraint.support, hold.restraint.freedom] += force
        movements = self.states.integrals()[:, :FORCE, WHOLE]
        for line in layout.line_restraints:
            row, spring = equations.bedding(line)
            under = (edges[:-1] >= line.start) & (edges[1:] <= line.end)
            reactions[line.support, line.freedom] -= spring * movements[under].sum(axis=0) @ row
        return reactions


class Elements(NamedTuple):
    """The coefficients of the scaled states in use: `free` is (elements, DEGREE + 1, n, n) for
    each element's unknowns, and `loaded` (elements, DEGREE + 1, n, cases) for its loads."""

    edges: Array
    free: Array
    loaded: Array


def solve_rigid(equations: RigidEquations, layout: Layout) -> RigidSolution:
    scale = state_scale(equations, layout)
    size = len(scale)
    edges, shapes = _elements(equations, layout, scale)
    loads = np.zeros((len(shapes), 2, 14, 2))
    loads[:, :, FORCE:] -= line_loads(equations, layout, edges)[..., None] * _CASES
    first, last = np.moveaxis(loads[:, :, equations.active] / scale[:, None], 1, 0)
    mean_and_rise = np.concatenate([last + first, last - first], axis=1) / 2
    loaded = shapes[..., size:] @ mean_and_rise[:, None]
    applied = point_loads(equations, layout, edges)[..., None] * _CASES
    holds = holds_of(equations, layout, scale[: size // 2])
    return join(equations, Elements(edges, shapes[..., :size], loaded), holds, applied, scale)


def state_scale(equations: RigidEquations, layout: Layout) -> Array:
    """The size of each state in use."""
    spans = len({restraint.z for restraint in layout.point_restraints})
    return equations.scale(equations.length / max(spans - 1, 1))[equations.active]


def join(
    equations: RigidEquations,
    elements: Elements,
    holds: Sequence[Hold],
    applied: Array,
    scale: Array,
) -> RigidSolution:
    """Joins the elements under the forces `applied` (edges, 7, cases) at their joints."""
    edges, free, loaded = elements
    size, half, cases = len(scale), len(scale) // 2, loaded.shape[-1]
    terms = [_hold_terms(edges, hold, scale) for hold in holds]
    starts, ends = end_values(loaded)
    jumps = np.zeros((len(edges), size, cases))
    jumps[:-1] -= starts
    jumps[1:] += ends
    jumps[:, half:] -= applied[:, :half] / scale[half:, None]
    held = [
        -own.movement @ (starts[own.joint] if own.joint < len(starts) else ends[-1])[:half]
        for own in terms
    ]
    given = np.concatenate([jumps.reshape(-1, cases)[_kept_rows(len(edges), size)], held])
    unknowns = _solve(_Joints(free, terms), given)

    means = unknowns[: len(free) * size].reshape(len(free), 1, size, cases)
    coefficients = np.zeros((*free.shape[:2], 14, cases))
    coefficients[:, :, equations.active] = (free @ means + loaded) * scale[:, None]
    forces = unknowns[len(free) * size :] / np.array([own.size for own in terms])[:, None]
    return RigidSolution(Piecewise(edges, coefficients), tuple(holds), forces)


def line_loads(equations: RigidEquations, layout: Layout, edges: Array) -> Array:
    """(elements, 2, 7): the load on each freedom at both ends of each element."""
    at_ends = np.zeros((len(edges) - 1, 2, 7))
    places = np.column_stack([edges[:-1], edges[1:]])
    for action in layout.line_actions:
        under = slice(*np.searchsorted(edges, [action.start, action.end]))
        rows = freedom_rows(equations.model, action.at, on_wall=not action.is_weight)
        at_ends[under] += action.sizes_at(places[under]) @ rows
    return at_ends


def point_loads(equations: RigidEquations, layout: Layout, edges: Array) -> Array:
    """(edges, 7): the load on each freedom."""
    applied = np.zeros((len(edges), 7))
    for action in layout.point_actions:
        forces = action.sizes @ freedom_rows(equations.model, action.at)
        applied[np.searchsorted(edges, action.z)] += forces
    return applied


def _elements(equations: RigidEquations, layout: Layout, scale: Array) -> tuple[Array, Array]:
    """The edges of all elements, and each one's `element_solutions` for scaled states."""
    systems: dict[Hashable, tuple[Array, Array]] = {}
    solved: dict[Hashable, Array] = {}
    stations = equations.stations(layout)
    lines, edges, shapes = layout.line_restraints, [], []
    for start, end in zip(stations, stations[1:]):
        bed = tuple(i for i, line in enumerate(lines) if line.start <= start and end <= line.end)
        piece = equations.piece_after(start)
        if (bed, piece) not in systems:
            matrix = equations.matrix_on([lines[i] for i in bed], piece)
            matrix = matrix[np.ix_(equations.active, equations.active)] * scale / scale[:, None]
            warping = [1 / piece.decay_length] if equations.warps else []
            systems[bed, piece] = matrix, np.linalg.eigvals(matrix) if bed else np.array(warping)
        matrix, rates = systems[bed, piece]
        edges.append(graded_edges(start, end, rates))
        for length in np.diff(edges[-1], append=end):
            key = bed, piece, f"{length:.12e}"
            if key not in solved:
                solved[key] = _element(matrix.tobytes(), len(matrix), float(length))
            shapes.append(solved[key])
    return np.concatenate([*edges, layout.stations[-1:]]), np.array(shapes)


@lru_cache(maxsize=128)  # Loadings mostly have the same elements.
def _element(matrix: bytes, size: int, length: float) -> Array:
    return element_solutions(np.frombuffer(matrix).reshape(size, size), length)


class _Terms(NamedTuple):
    """A hold's equation: movement·(scaled freedoms) + give·reaction = 0. The reaction acts on
    the scaled forces along `force`, and is `size` times the real one."""

    joint: int
    movement: Array
    give: float
    force: Array
    size: float


def _hold_terms(edges: Array, hold: Hold, scale: Array) -> _Terms:
    half = len(scale) // 2
    movement, force = hold.row[:half] * scale[:half], hold.row[:half] / scale[half:]
    reach, size = float(np.linalg.norm(movement)), float(np.linalg.norm(force))
    give = 1 / (hold.stiffness * reach * size)
    weight = 1 / (1 + abs(give))
    joint = int(np.searchsorted(edges, hold.z))
    return _Terms(joint, weight * movement / reach, weight * give, force / size, size)


def _kept_rows(joints: int, size: int) -> Array:
    """All jumps are equations, except those of the freedoms at the member's two ends."""
    kept = np.ones((joints, size), dtype=bool)
    kept[[0, -1], : size // 2] = False
    return np.flatnonzero(kept)


class _Joints:
    """All that their matrix is made of. Loads at the same stations share it, and its factors."""

    def __init__(self, free: Array, terms: list[_Terms]) -> None:
        self.starts, self.ends = end_values(free)
        self.terms = terms
        holds = [(t.joint, t.give, t.movement.tobytes(), t.force.tobytes()) for t in terms]
        self._key = free.shape, self.starts.tobytes(), self.ends.tobytes(), tuple(holds)

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Joints) and self._key == other._key


def _joint_matrix(starts: Array, ends: Array, terms: list[_Terms]) -> sparse.csc_matrix:
    """Rows: the jump of the state at each joint, then the holds."""
    count, size = len(starts), starts.shape[-1]
    half = size // 2
    first = size * np.arange(count)[:, None, None]
    row, column = np.broadcast_arrays(first + np.arange(size)[:, None], first + np.arange(size))
    entries = [(row, column, starts), (row + size, column, -ends)]
    for index, (joint, movement, give, force, _) in enumerate(terms):
        equation, reaction = (count + 1) * size + index, count * size + index
        element, shape = (joint, starts[joint]) if joint < count else (count - 1, ends[-1])
        entries += [
            (joint * size + np.arange(half, size), np.full(half, reaction), force),
            (
                np.full(size + 1, equation),
                np.append(element * size + np.arange(size), reaction),
                np.append(movement @ shape[:half], give),
            ),
        ]
    i, j, values = (np.concatenate([part.ravel() for part in parts]) for parts in zip(*entries))
    kept = np.append(_kept_rows(count + 1, size), (count + 1) * size + np.arange(len(terms)))
    numbers = np.full((count + 1) * size + len(terms), -1)
    numbers[kept] = np.arange(len(kept))
    used = (values != 0) & (numbers[i] >= 0)
    return sparse.csc_matrix((values[used], (numbers[i[used]], j[used])), (len(kept), len(kept)))


@lru_cache(maxsize=4)
def _factorised(joints: _Joints) -> tuple[sparse.csc_matrix, Any]:
    matrix = _joint_matrix(joints.starts, joints.ends, joints.terms)
    try:
        return matrix, splu(matrix)
    except RuntimeError:
        raise refusal(
            "nearly-a-mechanism",
            "the member's equations are singular: its supports are too soft or too close "
            "together to hold it",
        ) from None


def _solve(joints: _Joints, given: Array) -> Array:
    matrix, factors = _factorised(joints)
    unknowns = factors.solve(given)
    for _ in range(2):
        unknowns += factors.solve(given - matrix @ unknowns)
    if not np.isfinite(unknowns).all():
        raise refusal("out-of-range", "the member's results overflow: check the units of its input")
    return unknowns
