"""How each of a member's loads and supports takes hold of the section."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...basics import Array, Point
from ..entry import direction_of
from ..kinematics import TWIST
from ..layout import LineAction, LineRestraint, PointAction, PointRestraint
from ..loads import PointTorque
from ..model import MemberModel
from ..rigid_result import RigidResult
from .actions import Actions
from .short_bearings import strip_layout

# A rigid line support is a spring this many times as stiff as a wall in its own plane.
_RIGID_BEDDING = 100


class Attachments:
    def __init__(self, member: MemberModel, actions: Actions) -> None:
        self.member, self.layout = member, strip_layout(member)
        self.actions, self.modes = actions, actions.modes
        self._known_rows: dict[tuple[Point | None, Point | None, float | None], Array] = {}

    def rows(self, item: PointAction | LineAction | PointRestraint | LineRestraint) -> Array:
        """(7, joint freedoms): the movement on which each of its forces works."""
        if isinstance(item, LineAction) and item.is_weight:
            return self.actions.weight_rows
        share = None
        if isinstance(item, PointAction) and not self.modes.model.cells:
            # Between the ends, a jump in an open section's torque is all warping torque.
            share = self._end_shares.get(item.z, 1.0)
        key = item.at, direction_of(item), share
        if key not in self._known_rows:
            self._known_rows[key] = self.actions.rows(*key)
        return self._known_rows[key]

    def bedding(self, line: LineRestraint) -> tuple[Array, float]:
        """The movement that it resists, over the in-plane modes, and its stiffness per length."""
        modes, size = self.modes, self.modes.model.size
        rigid = _RIGID_BEDDING * modes.material.E * modes.thickness.mean() / size
        rigid *= size**2 if line.freedom == TWIST else 1
        return self.rows(line)[line.freedom, modes.values], min(line.stiffness, rigid)

    @cached_property
    def _end_shares(self) -> dict[float, float]:
        """How much of a torque on a loaded end a rigid outline carries there by warping."""
        member, shares = self.member, {}
        for z in {0.0, member.length} & {action.z for action in self.layout.point_actions}:
            twisted = member.replace(
                section=member.section.plate_model, openings=(), loads=[PointTorque(z, 1)]
            )
            forces = RigidResult(twisted, "vlasov").forces(z)
            shares[z] = float(np.clip(forces.warping_torque / (forces.torque or 1), 0, 1))
        return shares
