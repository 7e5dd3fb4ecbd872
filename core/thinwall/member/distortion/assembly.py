"""A member's stiffness: elements in a row, with a joint at each edge."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...basics import Array, Progress
from ..layout import PointRestraint
from .attachments import Attachments
from .diaphragm_plate import diaphragm_stiffness
from .elements import Element
from .joints import Joint
from .mesh import Kind, Mesh


def make_elements(mesh: Mesh, attached: Attachments, progress: Progress) -> list[Element]:
    """Those of one kind are one object."""
    made: dict[Kind, Element] = {}
    count = len(set(mesh.kinds))
    for kind, length in zip(mesh.kinds, mesh.lengths):
        if kind not in made:
            progress(len(made) / count)
            beds = (attached.bedding(attached.layout.line_restraints[i]) for i in kind.beds)
            bedding = sum(spring * np.outer(row, row) for row, spring in beds)
            made[kind] = Element(attached.modes, length, np.array(kind.kinked), bedding)
    return [made[kind] for kind in mesh.kinds]


class Assembly:
    def __init__(
        self, mesh: Mesh, attached: Attachments, elements: list[Element], progress: Progress
    ) -> None:
        modes = attached.modes
        self._modes, self._elements, self._at_station = modes, elements, mesh.at_station
        # At a station the elements carry the kinks themselves; this pins the joint's own.
        self._pin = modes.reach * modes.kink_part.T @ modes.kink_part
        restraints: dict[int, list[PointRestraint]] = defaultdict(list)
        for restraint in attached.layout.point_restraints:
            restraints[mesh.edge_at(restraint.z)].append(restraint)
        thickness = np.zeros(len(mesh.edges))
        for diaphragm in attached.layout.diaphragms:
            thickness[mesh.edge_at(diaphragm.z)] += diaphragm.thickness or np.inf
        self.joints: list[Joint] = []
        for edge, rigid in enumerate(np.isinf(thickness)):
            progress(edge / len(thickness))
            self.joints.append(
                Joint(attached.actions, restraints[edge], rigid, self._diagonal(edge))
            )
        elastic = np.flatnonzero(np.isfinite(thickness) & (thickness > 0))
        unit = diaphragm_stiffness(modes) if len(elastic) else np.zeros(0)
        self._plates = {int(edge): thickness[edge] * unit for edge in elastic}

    def stiffness_at(self, edge: int) -> Array:
        """That of a joint's free freedoms, while its neighbours are held."""
        modes, joint = self._modes, self.joints[edge]
        matrix = sum(self._blocks(edge), np.zeros((modes.size, modes.size)))
        matrix += joint.spring_stiffness()
        matrix[modes.values, modes.values] += self._plates.get(edge, 0)
        matrix[modes.slopes, modes.slopes] += self._pin * self._at_station[edge]
        return joint.reduce(joint.reduce(matrix).T)

    def coupling_after(self, edge: int) -> Array:
        """The stiffness between the free freedoms of a joint and those of the next."""
        size = self._modes.size
        coupling = self.joints[edge + 1].reduce(self._elements[edge].stiffness[size:, :size])
        return self.joints[edge].reduce(coupling.T)

    def restraint_forces(self, moved: Array, loads: Array) -> list[tuple[PointRestraint, float]]:
        """From the joints' movements and loads (edges, freedoms) in one case."""
        values, unbalanced = self._modes.values, -loads
        for edge, element in enumerate(self._elements):
            ends = slice(edge, edge + 2)
            unbalanced[ends] += (element.stiffness @ moved[ends].ravel()).reshape(2, -1)
        for edge, plate in self._plates.items():
            unbalanced[edge, values] += plate @ moved[edge, values]
        return [
            pair
            for joint, movement, forces in zip(self.joints, moved, unbalanced)
            for pair in joint.reactions(movement, forces)
        ]

    def _diagonal(self, edge: int) -> Array:
        diagonal = np.sum([np.diag(block) for block in self._blocks(edge)], axis=0)
        diagonal[self._modes.slopes] += np.diag(self._pin)
        return diagonal

    def _blocks(self, edge: int) -> list[Array]:
        """The stiffnesses with which the elements on either side hold a joint."""
        size, elements = self._modes.size, self._elements
        before = [element.stiffness[size:, size:] for element in elements[max(edge - 1, 0) : edge]]
        return before + [element.stiffness[:size, :size] for element in elements[edge : edge + 1]]
