"""Joints in a row with a link between each two, eliminated from one end to the other."""

from __future__ import annotations

from typing import NamedTuple, Sequence

import numpy as np

from ...basics import Array, Progress
from ..layout import PointRestraint
from .condensation import Condensation, mirror, mirrored
from .joints import Joint


class Blocks(NamedTuple):
    """A link's stiffness at its `start`, `across` it, and at its `end`, which is mirrored."""

    start: Array
    across: Array
    end: Array


class Chain:
    """`plates` are the stiffnesses of the diaphragms that are not rigid, by joint: a thickness,
    and the stiffness of a unit one."""

    def __init__(
        self,
        joints: Sequence[Joint],
        links: Sequence[Blocks],
        plates: dict[int, tuple[float, Array]],
        progress: Progress,
    ) -> None:
        self._joints, self._links, self._plates = joints, links, plates
        self._steps: list[Condensation] = []
        for index, joint in enumerate(joints):
            progress(index / len(joints))
            stiffness = self._stiffness_at(index)
            stiffness = joint.reduce(joint.reduce(stiffness).T).T
            if self._steps:
                stiffness = self._steps[-1].remaining(stiffness)
            coupling = np.zeros((len(stiffness), 0))
            if index < len(links):
                after = joints[index + 1]
                coupling = after.reduce(mirrored(links[index].across, after.face.values))
                coupling = joint.reduce(coupling.T).T
            self._steps.append(Condensation(stiffness, coupling))

    def _stiffness_at(self, index: int) -> Array:
        """That of a joint while its neighbours are held."""
        joint, links = self._joints[index], self._links
        values = joint.face.values
        if index:
            stiffness = mirror(links[index - 1].end.copy(), values)
            if index < len(links):
                stiffness += links[index].start
        else:
            stiffness = links[0].start.copy()
        joint.add_springs(stiffness)
        if index in self._plates:
            thickness, unit = self._plates[index]
            stiffness[:values, :values] += thickness * unit
        return stiffness

    def movements(self, loads: Sequence[Array], progress: Progress) -> list[Array]:
        """Both they and `loads` are (cases, freedoms of the face), for each joint."""
        added: Array | float = 0.0
        kept: list[Array] = []
        for joint, step, load in zip(self._joints, self._steps, loads):
            progress(len(kept) / len(loads))
            added, part = step.carry(joint.reduce(load) + added)
            kept.append(part)
        free, moved = loads[0][:, :0], []
        for joint, step, part in zip(self._joints[::-1], self._steps[::-1], kept[::-1]):
            free = step.recover(free, part)
            moved.append(joint.expand(free))
        return moved[::-1]

    def restraint_forces(
        self, moved: Sequence[Array], loads: Sequence[Array]
    ) -> list[tuple[PointRestraint, float]]:
        """From the joints' movements and loads in one case."""
        found, joints, links = [], self._joints, self._links
        for index, joint in enumerate(joints):
            if not joint.is_restrained:
                continue
            own, values, unbalanced = moved[index], joint.face.values, -loads[index]
            if index:
                link = links[index - 1]
                inward = link.end @ mirrored(own, values) + moved[index - 1] @ link.across
                unbalanced += mirrored(inward, values)
            if index < len(links):
                after = mirrored(moved[index + 1], joints[index + 1].face.values)
                unbalanced += links[index].start @ own + links[index].across @ after
            if index in self._plates:
                thickness, unit = self._plates[index]
                unbalanced[:values] += thickness * unit @ own[:values]
            found += joint.reactions(own, unbalanced)
        return found
