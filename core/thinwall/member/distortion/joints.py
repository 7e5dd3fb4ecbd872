"""What supports do to a joint between two links."""

from __future__ import annotations

from typing import Sequence

import numpy as np
from scipy import linalg

from ...basics import Array
from ..kinematics import WARPING
from ..layout import PointRestraint
from .attachments import Attachments
from .links import Face

# A spring this many times as stiff as the member beside it is held, which rounds better.
_AS_HELD = 1e5


class Joint:
    """Held movements are eliminated: the `_tied` freedoms of its `face` follow from the `_free`.

    `diagonal` is that of the stiffness of the elements at the joint.
    """

    def __init__(
        self,
        attached: Attachments,
        face: Face,
        restraints: Sequence[PointRestraint],
        diagonal: Array,
    ) -> None:
        self.face, self.is_restrained = face, bool(restraints)
        self._scale = 1 / np.sqrt(diagonal)
        self._springs: list[tuple[PointRestraint, Array]] = []
        # With each row, the share of its force that is the restraint's.
        self._held: list[tuple[PointRestraint, Array, float]] = []
        self._basis = np.zeros((0, face.size))
        for restraint in restraints:
            if restraint.freedom == WARPING and restraint.stiffness == np.inf:
                rows = attached.actions.warping_rows
            else:
                rows = attached.rows(restraint)[[restraint.freedom]]
                row = face.shared(rows[0])
                if not (row.any() and restraint.stiffness * (row**2 / diagonal).sum() > _AS_HELD):
                    self._springs.append((restraint, row))
                    continue
            is_warping = restraint.freedom == WARPING
            shares = -rows @ attached.actions.rigid[:, WARPING] if is_warping else np.ones(1)
            self._hold(restraint, face.shared(rows), shares)
        count = len(self._basis)
        if count:
            upper, order = linalg.qr(self._basis, mode="r", pivoting=True)
            self._tied, self._free = order[:count], order[count:]
            ties = -linalg.solve_triangular(upper[:, :count], upper[:, count:])
            self._ties = ties * self._scale[self._tied, None] / self._scale[self._free]

    def _hold(self, restraint: PointRestraint, rows: Array, shares: Array) -> None:
        """Keeps those of the rows that do not repeat what is held already."""
        scaled = rows * self._scale
        scaled /= np.linalg.norm(scaled, axis=1, keepdims=True)
        for _ in range(2):
            scaled -= scaled @ self._basis.T @ self._basis
        axes, upper, order = linalg.qr(scaled.T, mode="economic", pivoting=True)
        count = np.count_nonzero(np.abs(np.diag(upper)) > 1e-9)
        self._basis = np.vstack([self._basis, axes[:, :count].T])
        self._held += [(restraint, rows[index], shares[index]) for index in order[:count]]

    def add_springs(self, stiffness: Array) -> None:
        for spring, row in self._springs:
            stiffness += spring.stiffness * np.outer(row, row)

    def reduce(self, forces: Array) -> Array:
        """Forces on the freedoms of the face, as forces on the free ones."""
        if not self._held:
            return forces
        return forces[..., self._free] + forces[..., self._tied] @ self._ties

    def expand(self, free: Array) -> Array:
        if not self._held:
            return free
        moved = np.empty((*free.shape[:-1], self.face.size))
        moved[..., self._free], moved[..., self._tied] = free, free @ self._ties.T
        return moved

    def reactions(self, moved: Array, unbalanced: Array) -> list[tuple[PointRestraint, float]]:
        """The force of each restraint, from what the elements leave `unbalanced` at the joint."""
        found = [(spring, -spring.stiffness * row @ moved) for spring, row in self._springs]
        for (_, force), (_, row) in zip(found, self._springs):
            unbalanced = unbalanced - force * row
        if self._held:
            rows = np.array([row for _, row, _ in self._held])
            forces = np.linalg.solve(rows[:, self._tied].T, unbalanced[self._tied])
            found += [(held, force * share) for (held, _, share), force in zip(self._held, forces)]
        return found
