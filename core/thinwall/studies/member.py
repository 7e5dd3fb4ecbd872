"""The member, as users make and solve it."""

from __future__ import annotations

from typing import Literal, overload

from ..basics import Progress
from ..errors import refusal
from ..member.distortion import DistortionalResult
from ..member.model import MemberModel
from ..member.result import MemberResult
from ..member.solving import solve
from ..stability.member_buckling import BucklingResult, member_buckling


class Member(MemberModel):
    """A straight, prismatic member from z = 0 to `length`.

    Where no support holds uz, the first one does. Each diaphragm is a `Diaphragm`, or the z of
    a rigid one.
    """

    @overload
    def solve(
        self, theory: Literal["distortional"], progress: Progress | None = None
    ) -> DistortionalResult[Member]: ...

    @overload
    def solve(
        self, theory: str | None = None, progress: Progress | None = None
    ) -> MemberResult[Member]: ...

    def solve(
        self, theory: str | None = None, progress: Progress | None = None
    ) -> MemberResult[Member]:
        """Solves by "saint-venant", "vlasov", "shear-deformable" or "distortional".

        Without a name: "vlasov" for an open section, "shear-deformable" for one with cells. A
        long solve calls `progress` with the share that is done, and stops if that raises.
        """
        return solve(self, theory, progress)

    def buckling(self, modes: int = 4) -> BucklingResult[Member]:
        """The lowest `modes` elastic critical load factors, with their shapes."""
        return member_buckling(self, modes)


def checked_member(member: object) -> Member:
    if not isinstance(member, Member):
        raise refusal("wrong-type", "the member must be a Member, not {value:quoted}", value=member)
    return member
