"""A member's stiffness, factorised once for any loads.

Elements lose their bubbles, runs of elements their inner edges, and links their kinks. What is left
is a chain of joints. Pieces that are equal are one object, and take their loads together.
"""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...basics import Array, Progress
from ..layout import PointRestraint
from .attachments import Attachments
from .chain import Blocks, Chain
from .condensation import mirrored
from .diaphragm_plate import diaphragm_stiffness
from .elements import Element, Symmetric
from .joints import Joint
from .links import Face, Link
from .mesh import Kind, Mesh, Piece, places_of
from .runs import Run


class Assembly:
    """Unless it `keeps_factors`, those of the elements are made again for each load case."""

    def __init__(
        self, mesh: Mesh, attached: Attachments, keeps_factors: bool, progress: Progress
    ) -> None:
        modes = attached.modes
        self._size, self._starts = modes.size, np.array(mesh.joints[:-1])
        faces = {key: Face(modes, *key) for key in set(mesh.faces)}
        self._faces = [faces[key] for key in mesh.faces]
        # Where the faces come in falling order, the link is used the other way round.
        pairs = list(zip(mesh.faces, mesh.faces[1:]))
        self._sides = np.array([(1, 0) if start > end else (0, 1) for start, end in pairs])
        kinds, runs = places_of(mesh.kinds), places_of(mesh.runs)
        elements: dict[Kind, Element] = {}
        pieces: dict[Piece, Symmetric] = {}
        self._runs: list[tuple[Run, list[int], Array]] = []
        self._links: list[tuple[Link, list[int]]] = []
        blocks: dict[int, Blocks] = {}

        def report() -> None:
            progress(0.7 * (len(pieces) + len(self._links)) / (len(mesh.needed) + len(mesh.links)))

        def build(own: Piece) -> None:
            for kind in own:
                if kind not in elements:
                    report()
                    given = mesh.lengths[kinds[kind][0]], _bedding(attached, kind), keeps_factors
                    pieces[kind,] = elements[kind] = Element(modes, *given)
            if own not in pieces:
                report()
                places, keeps_shape = runs[own], own in mesh.between_diaphragms
                pieces[own] = run = Run([elements[kind] for kind in own], modes, keeps_shape)
                self._runs.append((run, places, self._starts[places, None] + np.arange(len(own))))

        for number, ((own, first, second), places) in enumerate(mesh.links.items()):
            build(own)
            report()
            link = Link(pieces[own], (faces[first], faces[second]))
            for piece in {own, *((kind,) for kind in own)}:
                if mesh.needed[piece][1] == number:
                    pieces[piece].release()
            self._links.append((link, places))
            for place, (i, j) in zip(places, self._sides[places]):
                blocks[place] = Blocks(link.blocks[i][i], link.blocks[i][j], link.blocks[j][j])
        self._elements = [(elements[kind], places) for kind, places in kinds.items()]
        in_order = [blocks[place] for place in range(len(blocks))]
        joints = self._joints(mesh, attached, in_order)
        self._chain = Chain(
            joints, in_order, _plates(mesh, attached), lambda share: progress(0.7 + 0.3 * share)
        )

    def _joints(self, mesh: Mesh, attached: Attachments, links: list[Blocks]) -> list[Joint]:
        restraints: dict[int, list[PointRestraint]] = defaultdict(list)
        for restraint in attached.layout.point_restraints:
            restraints[mesh.edge_at(restraint.z)].append(restraint)
        diagonals = [np.zeros(face.size) for face in self._faces]
        for place, link in enumerate(links):
            diagonals[place] += link.start.diagonal()
            diagonals[place + 1] += link.end.diagonal()
        return [
            Joint(attached, face, restraints[edge], diagonal)
            for edge, face, diagonal in zip(mesh.joints, self._faces, diagonals)
        ]

    def solve(
        self, moments: Array, progress: Progress
    ) -> tuple[Array, list[tuple[PointRestraint, float]]]:
        """From the loads' moments (cases, elements, DEGREE + 1, modes): the coefficients of the
        movement, and the forces of the point restraints in the first case."""
        # These hold the forces on the ends of each element and link, and later their movements.
        of_elements = np.empty((*moments.shape[:2], 2, self._size))
        in_elements: list[list[Array]] = []
        in_runs = []
        for element, places in self._elements:
            progress(0.2 * len(in_elements) / len(self._elements))
            of_elements[:, places], kept = element.carry(moments[:, places])
            in_elements.append(kept)
        of_links = of_elements[:, self._starts]
        for run, places, members in self._runs:
            of_links[:, places], parts = run.carry(of_elements[:, members])
            in_runs.append(parts)

        of_links, held = self._solve_links(of_links, lambda share: progress(0.2 + 0.6 * share))

        of_elements[:, self._starts] = of_links
        for (run, places, members), parts in zip(self._runs, in_runs):
            of_elements[:, members] = run.recover(of_links[:, places], parts)
        coefficients = np.empty_like(moments)
        for done, ((element, places), kept) in enumerate(zip(self._elements, in_elements)):
            progress(0.8 + 0.2 * done / len(self._elements))
            coefficients[:, places] = element.recover(of_elements[:, places], kept)
        return coefficients, held

    def _solve_links(
        self, forces: Array, progress: Progress
    ) -> tuple[Array, list[tuple[PointRestraint, float]]]:
        faces, sides = self._faces, self._sides

        def seen_from(side: int, joint: int, rows: Array) -> Array:
            return mirrored(rows, faces[joint].values) if side else rows

        loads, in_links = [np.zeros((len(forces), face.size)) for face in faces], []
        for link, places in self._links:
            on_faces, kept = link.carry(forces[:, np.array(places)[:, None], sides[places]])
            in_links.append(kept)
            for number, place in enumerate(places):
                for side, rows in zip(sides[place], on_faces):
                    loads[place + side] += seen_from(side, place + side, rows[:, number])
        moved = self._chain.movements(loads, progress)
        ends = np.empty_like(forces)
        for (link, places), kept in zip(self._links, in_links):
            shared = [
                np.stack([seen_from(s, p + s, moved[p + s]) for p, s in zip(places, own)], axis=1)
                for own in sides[places].T
            ]
            ends[:, np.array(places)[:, None], sides[places]] = link.recover(shared, kept)
        first_case = ([rows[0] for rows in each] for each in (moved, loads))
        return ends, self._chain.restraint_forces(*first_case)


def _bedding(attached: Attachments, kind: Kind) -> Array | None:
    beds = [attached.bedding(attached.layout.line_restraints[index]) for index in kind.beds]
    return np.sum([spring * np.outer(row, row) for row, spring in beds], axis=0) if beds else None


def _plates(mesh: Mesh, attached: Attachments) -> dict[int, tuple[float, Array]]:
    thickness = np.zeros(len(mesh.edges))
    for diaphragm in attached.layout.diaphragms:
        thickness[mesh.edge_at(diaphragm.z)] += diaphragm.thickness or np.inf
    at_joints = thickness[mesh.joints]
    elastic = np.flatnonzero(np.isfinite(at_joints) & (at_joints > 0)).tolist()
    unit = diaphragm_stiffness(attached.modes) if elastic else np.zeros(0)
    return {joint: (at_joints[joint], unit) for joint in elastic}
