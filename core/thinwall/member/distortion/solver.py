"""Solves a member of strips: a chain of joints, eliminated from one end to the other."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.polynomial import legendre
from scipy import linalg

from ...basics import Array, Point, Progress, gauss
from ...errors import ThinWallError
from ...section.section import plates_of
from .. import collocation
from ..collocation import Piecewise
from ..kinematics import TWIST, WARPING, refuse_bimoments
from ..layout import LineAction, LineRestraint, PointAction, PointRestraint
from ..loads import PointTorque
from ..model import MemberModel, layout_of
from ..rigid_result import RigidResult
from .actions import Actions
from .diaphragm_plate import diaphragm_stiffness
from .elements import DEGREE, Element, basis_at, distinct_stations, graded_edges
from .joints import Joint
from .modes import Modes
from .outline import divide_section
from .statics import internal_forces

MAX_SLENDERNESS = 2_000  # length over the section's size
MAX_BYTES = 1.5e9
_FIRST_ELEMENT = 1 / 6  # of the section's size
# An element shorter than this share of the member would drown its neighbours in rounding.
_SHORTEST_ELEMENT = 5e-5
# A rigid line support is a spring this many times as stiff as a wall in its own plane.
_RIGID_BEDDING = 100
_IMBALANCE = 1e-3


@dataclass(frozen=True, eq=False)
class Solution:
    """`amplitudes` gives (z, in-plane modes then axial modes). `torsional` gives ux, uy and the
    twist under the loads' torques and bimoments alone, and `forces` Vx, Vy, N, Mx, My and T."""

    actions: Actions
    stations: Array
    amplitudes: Piecewise
    torsional: Piecewise
    forces: Piecewise
    reactions: Array


def solve_strips(
    member: MemberModel, progress: Progress | None, bends: bool = True, stretches: bool = True
) -> Solution:
    """`bends` and `stretches` say how the walls may deform across their width."""
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            return _Chain(member, progress or (lambda share: None), bends, stretches).solve()
    except linalg.LinAlgError:
        raise _ill_conditioned() from None
    except (FloatingPointError, OverflowError):
        raise ThinWallError("the member's results overflow: check the units of its input") from None


def _ill_conditioned() -> ThinWallError:
    return ThinWallError(
        "rounding would spoil the distortion of this member: its supports are too soft, or it is "
        'too slender or its walls too thin; use "shear-deformable"'
    )


def _padded(edges: Array, coefficients: Array) -> Piecewise:
    missing = collocation.DEGREE + 1 - coefficients.shape[1]
    return Piecewise(edges, np.pad(coefficients, ((0, 0), (0, missing), (0, 0))))


class _Chain:
    def __init__(
        self, member: MemberModel, progress: Progress, bends: bool, stretches: bool
    ) -> None:
        self.member, self.layout, self.progress = member, layout_of(member), progress
        layout, size = self.layout, plates_of(member.section).size
        progress(0.0)
        if member.length > MAX_SLENDERNESS * size:
            raise ThinWallError(
                f"the member is {member.length / size:,.0f} times as long as its section is wide, "
                f"which is more than the limit of {MAX_SLENDERNESS:,} for distortion"
            )
        placed: list[Any] = [*layout.point_actions, *layout.point_restraints]
        placed += [*layout.line_restraints, *(a for a in layout.line_actions if not a.is_weight)]
        strips = divide_section(member.section, [p.at for p in placed if p.at is not None])
        gap = _SHORTEST_ELEMENT * member.length
        first = max(_FIRST_ELEMENT * size, 3 * float(np.median(strips.thickness)))
        self.stations = self._stations(gap)
        self.edges = graded_edges(self.stations, first)
        self.lengths = np.diff(self.edges)
        self.at_station = np.isin(self.edges, self.stations)
        self.kinds = self._kinds()
        self._refuse_size(strips.freedoms)
        self.modes = Modes(strips, member.material, first, bends, stretches)
        self.actions = Actions(member.section, self.modes)
        # At a station the elements carry the kinks themselves; this pins the joint's own.
        self.pin = first * self.modes.kink_part.T @ self.modes.kink_part
        if not self.actions.mean[WARPING].any():
            refuse_bimoments(layout)
        self._known_rows: dict[tuple[Point | None, float | None], Array] = {}

    def _stations(self, gap: float) -> Array:
        layout = self.layout
        supported = np.unique([restraint.z for restraint in layout.point_restraints])
        for close in np.flatnonzero(np.diff(supported) < 2 * gap)[:1]:
            raise ThinWallError(
                f"the supports at z = {supported[close]:g} and {supported[close + 1]:g} are less "
                f"than {2 * gap:.3g} apart, too close for distortion: put them at one station"
            )
        ends, plates = [0.0, self.member.length], [diaphragm.z for diaphragm in layout.diaphragms]
        return distinct_stations([ends, supported, plates, layout.stations], gap)

    def _edge(self, z: float) -> int:
        after = int(np.searchsorted(self.edges, z).clip(1, len(self.lengths)))
        return after - int(z - self.edges[after - 1] < self.edges[after] - z)

    def _kinds(self) -> list[tuple[Any, ...]]:
        """For each element, what makes it equal to another: length, kinks and line supports."""
        beds: list[list[int]] = [[] for _ in self.lengths]
        for index, line in enumerate(self.layout.line_restraints):
            under = beds[self._edge(line.start) : self._edge(line.end)]
            if not under:
                raise ThinWallError(
                    f"support {line.support} is too short for distortion: make it a point support"
                )
            for bed in under:
                bed.append(index)
        ends = zip(self.at_station, self.at_station[1:])
        return [(f"{h:.10e}", *end, *bed) for h, end, bed in zip(self.lengths, ends, beds)]

    def _refuse_size(self, freedoms: int) -> None:
        needed = 8 * freedoms**2 * (6 * len(self.lengths) + 28 * len(set(self.kinds)))
        if needed > MAX_BYTES:
            raise ThinWallError(
                f"distortion of this section with loads, supports and diaphragms at "
                f"{len(self.stations):,} stations needs {needed / 1e9:.1f} GB, more than the limit "
                f"of {MAX_BYTES / 1e9:g}: solve a shorter part, or join loads into line loads"
            )

    @cached_property
    def _end_shares(self) -> dict[float, float]:
        """How much of a torque on a loaded end a rigid outline carries there by warping."""
        member, shares = self.member, {}
        for z in {0.0, member.length} & {action.z for action in self.layout.point_actions}:
            twisted = member.replace(section=member.section.plate_model, loads=[PointTorque(z, 1)])
            forces = RigidResult(twisted, "vlasov").forces(z)
            shares[z] = float(np.clip(forces.warping_torque / (forces.torque or 1), 0, 1))
        return shares

    def _rows(self, item: Any) -> Array:
        if isinstance(item, LineAction) and item.is_weight:
            return self.actions.weight_rows()
        share = None
        if isinstance(item, PointAction) and not self.modes.model.cells:
            # Between the ends, a jump in an open section's torque is all warping torque.
            share = self._end_shares.get(item.z, 1.0)
        key = item.at, share
        if key not in self._known_rows:
            self._known_rows[key] = self.actions.rows(*key)
        return self._known_rows[key]

    def _bedding(self, line: LineRestraint) -> tuple[Array, float]:
        modes, size = self.modes, self.modes.model.size
        rigid = _RIGID_BEDDING * modes.material.E * modes.thickness.mean() / size
        rigid *= size**2 if line.freedom == TWIST else 1
        return self._rows(line)[line.freedom, modes.values], min(line.stiffness, rigid)

    def _elements(self) -> list[Element]:
        made: dict[tuple[Any, ...], Element] = {}
        count = len(set(self.kinds))
        for kind, length in zip(self.kinds, self.lengths):
            if kind not in made:
                self.progress(0.05 + 0.55 * len(made) / count)
                beds = (self._bedding(self.layout.line_restraints[i]) for i in kind[3:])
                bedding = sum(spring * np.outer(row, row) for row, spring in beds)
                made[kind] = Element(self.modes, length, np.array(kind[1:3]), bedding)
        return [made[kind] for kind in self.kinds]

    def _samples(self, action: PointAction | LineAction) -> tuple[Array, Array, Array]:
        """The elements that a load acts in, and stations and forces (7) in each of them."""
        edges = self.edges
        if isinstance(action, PointAction):
            element = min(int(np.searchsorted(edges, action.z, "right")), len(self.lengths)) - 1
            return np.array([element]), np.array([[action.z]]), action.sizes[None, None]
        cuts = edges.clip(action.start, action.end)
        elements = np.flatnonzero(np.diff(cuts))
        covered, (points, weights) = np.diff(cuts)[elements, None], gauss(4)
        z = cuts[elements, None] + covered * points
        return elements, z, action.sizes_at(z) * (covered * weights)[..., None]

    def _load_moments(self) -> Array:
        """(elements, DEGREE + 1, modes, 2): of all the loading, and of its torsional part."""
        modes, actions = self.modes, self.actions
        count = modes.values.stop
        moments = np.zeros((len(self.lengths), DEGREE + 1, modes.size - count, 2))
        twisting = [TWIST, WARPING]
        loads: list[Any] = [*self.layout.point_actions, *self.layout.line_actions]
        for action in loads:
            self.progress(0.6)
            rows = self._rows(action)
            torsional = rows @ actions.rigid[:, twisting] @ actions.mean[twisting]
            elements, z, sizes = self._samples(action)
            lengths = self.lengths[elements, None]
            values, slopes = basis_at((z - self.edges[elements, None]) / lengths, lengths)
            values, slopes = (part.transpose(0, 2, 1) @ sizes for part in (values, slopes))
            for case, row in enumerate((rows, torsional)):
                in_plane = values @ row[:, modes.values] + slopes @ row[:, modes.slopes]
                moments[elements, :, :count, case] += in_plane
                moments[elements, :, count:, case] += values @ row[:, modes.warps]
        return moments

    def _joints(self, elements: list[Element]) -> tuple[list[Joint], Array]:
        """Each edge's joint, and the thickness of its elastic diaphragms."""
        restraints: dict[int, list[PointRestraint]] = defaultdict(list)
        for restraint in self.layout.point_restraints:
            restraints[self._edge(restraint.z)].append(restraint)
        thickness = np.zeros(len(self.edges))
        for diaphragm in self.layout.diaphragms:
            thickness[self._edge(diaphragm.z)] += diaphragm.thickness or np.inf
        joints = []
        for edge, rigid in enumerate(np.isinf(thickness)):
            self.progress(0.6)
            diagonal = np.sum([np.diag(block) for block in self._blocks(elements, edge)], axis=0)
            diagonal[self.modes.slopes] += np.diag(self.pin)
            joints.append(Joint(self.actions, restraints[edge], rigid, diagonal))
        return joints, np.where(np.isinf(thickness), 0, thickness)

    def _blocks(self, elements: list[Element], edge: int) -> list[Array]:
        """The stiffnesses with which the elements on either side hold a joint."""
        size = self.modes.size
        before = [element.stiffness[size:, size:] for element in elements[max(edge - 1, 0) : edge]]
        return before + [element.stiffness[:size, :size] for element in elements[edge : edge + 1]]

    def _eliminate(
        self, elements: list[Element], joints: list[Joint], plates: dict[int, Array], loads: Array
    ) -> Array:
        """Block Cholesky. The joints' movements (edges, freedoms, cases) under `loads`."""
        modes, size = self.modes, self.modes.size
        steps: list[tuple[Array, Array, Array]] = []
        for edge, joint in enumerate(joints):
            self.progress(0.6 + 0.35 * edge / len(joints))
            matrix = sum(self._blocks(elements, edge), np.zeros((size, size)))
            matrix += joint.spring_stiffness()
            matrix[modes.values, modes.values] += plates.get(edge, 0)
            matrix[modes.slopes, modes.slopes] += self.pin * self.at_station[edge]
            matrix, given = joint.reduce(joint.reduce(matrix).T), joint.reduce(loads[edge])
            if steps:
                _, link, carried = steps[-1]
                matrix, given = matrix - link.T @ link, given - link.T @ carried
            onward = given[:, :0]
            if edge < len(elements):
                coupling = joints[edge + 1].reduce(elements[edge].stiffness[size:, :size])
                onward = joint.reduce(coupling.T)
            root = linalg.cholesky(matrix, lower=True, check_finite=False)
            both = _substitute(root, np.hstack([given, onward]), "N")
            steps.append((root, both[:, 2:], both[:, :2]))
        moved, free = np.empty_like(loads), np.zeros((0, 2))
        for edge in reversed(range(len(joints))):
            root, link, carried = steps.pop()
            free = _substitute(root, carried - link @ free, "T")
            moved[edge] = joints[edge].expand(free)
        return moved

    def solve(self) -> Solution:
        modes, size = self.modes, self.modes.size
        elements = self._elements()
        condensed = [e.condense(moments) for e, moments in zip(elements, self._load_moments())]
        loads = np.zeros((len(self.edges), size, 2))
        for edge, (forces, _) in enumerate(condensed):
            loads[edge : edge + 2] += forces.reshape(2, size, 2)
        joints, thickness = self._joints(elements)
        unit = diaphragm_stiffness(modes) if thickness.any() else np.zeros(0)
        plates = {int(edge): thickness[edge] * unit for edge in np.flatnonzero(thickness)}
        moved = self._eliminate(elements, joints, plates, loads)

        unbalanced, pieces = -loads[..., 0], []
        for edge, (element, (_, inner)) in enumerate(zip(elements, condensed)):
            ends = moved[edge : edge + 2].reshape(-1, 2)
            pieces.append(element.expand(ends, inner))
            unbalanced[edge : edge + 2] += (element.stiffness @ ends[:, 0]).reshape(2, size)
        for edge, plate in plates.items():
            unbalanced[edge, modes.values] += plate @ moved[edge, modes.values, 0]
        held = [
            pair
            for joint, movement, forces in zip(joints, moved[..., 0], unbalanced)
            for pair in joint.reactions(movement, forces)
        ]
        coefficients = np.array(pieces)
        if not np.isfinite(coefficients).all():
            raise FloatingPointError
        amplitudes = _padded(self.edges, coefficients[..., 0])
        twisted = (
            coefficients[:, :, modes.values, 1] @ self.actions.mean[[0, 1, TWIST], modes.values].T
        )
        internal, reactions = self._statics(amplitudes, held)
        self.progress(1.0)
        return Solution(
            self.actions,
            self.stations,
            amplitudes,
            _padded(self.edges, twisted),
            internal,
            reactions,
        )

    def _statics(
        self, amplitudes: Piecewise, held: list[tuple[PointRestraint, float]]
    ) -> tuple[Piecewise, Array]:
        """The internal forces and the reactions. Their balance is the check on rounding."""
        layout, rigid = self.layout, self.actions.rigid[:, :WARPING]
        edges = np.union1d(self.edges, layout.stations)
        points, weights = gauss(DEGREE + 1)
        z = edges[:-1, None] + np.diff(edges)[:, None] * points
        at_edges, between = np.zeros((len(edges), 6)), np.zeros((*z.shape, 6))
        reactions, gross = np.zeros((len(self.member.supports), 7)), np.zeros(7)
        for restraint, force in held:
            reactions[restraint.support, restraint.freedom] += force
            if restraint.freedom != WARPING:
                edge = np.searchsorted(edges, self.edges[self._edge(restraint.z)])
                at_edges[edge] += force * self._rows(restraint)[restraint.freedom] @ rigid
        for point in layout.point_actions:
            at_edges[np.searchsorted(edges, point.z)] += point.sizes @ self._rows(point) @ rigid
            gross += np.abs(point.sizes)
        for load in layout.line_actions:
            under = slice(*np.searchsorted(edges, [load.start, load.end]))
            between[under] += load.sizes_at(z[under]) @ (self._rows(load) @ rigid)
            gross += np.abs(load.sizes).mean(axis=0) * (load.end - load.start)
        for line in layout.line_restraints:
            ends = self.edges[[self._edge(line.start), self._edge(line.end)]]
            under, (row, spring) = slice(*np.searchsorted(edges, ends)), self._bedding(line)
            moved = Piecewise(self.edges, amplitudes.coefficients[..., : len(row)] @ row)
            pressure = -spring * moved(z[under].ravel()).reshape(-1, len(points))
            between[under] += pressure[..., None] * (row @ rigid[: len(row)])
            reactions[line.support, line.freedom] = np.diff(edges)[under] @ pressure @ weights
        fitted = np.linalg.solve(legendre.legvander(2 * points - 1, DEGREE), between)
        forces, left = internal_forces(edges, at_edges, _padded(edges, fitted).coefficients)

        length, size = self.member.length, self.modes.model.size
        levers = np.array([1, 1, 1, length, length, size, size**2])
        loading = max((gross / levers).sum(), np.abs(at_edges / levers[:6]).max())
        if not np.abs(left / levers[:6]).max() <= _IMBALANCE * loading:
            raise _ill_conditioned()
        return forces, reactions


def _substitute(root: Array, given: Array, trans: str) -> Array:
    if not len(root):  # A built-in joint has no freedoms left.
        return given
    return linalg.solve_triangular(root, given, lower=True, trans=trans, check_finite=False)
