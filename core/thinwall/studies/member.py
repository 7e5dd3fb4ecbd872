"""The member, as users make and solve it."""

from __future__ import annotations

from typing import Any, Iterable, Literal, overload

from ..basics import Progress
from ..blas import one_thread
from ..design.rules import design
from ..design.verdict import DesignResult
from ..errors import refusal
from ..grades import grade_notices
from ..member.distortion import DistortionalResult
from ..member.masses import Mass
from ..member.model import MemberModel
from ..member.result import MemberResult
from ..notices import Notice
from ..stability.member_buckling import BucklingResult, member_buckling
from ..stability.member_vibration import VibrationResult, member_vibration
from ..stability.order import order_notices, solve_in_order


class Member(MemberModel):
    """A straight, prismatic member from z = 0 to `length`.

    Where no support holds uz, the first one does. Each diaphragm is a `Diaphragm`, or the z of
    a rigid one. `openings` are its holes, slots and copes.
    """

    @overload
    def solve(
        self, theory: Literal["distortional"], progress: Progress | None = None
    ) -> DistortionalResult[Member]: ...

    @overload
    def solve(
        self,
        theory: str | None = None,
        progress: Progress | None = None,
        *,
        order: int = 1,
        imperfection: float = 0.0,
    ) -> MemberResult[Member]: ...

    @one_thread
    def solve(
        self,
        theory: str | None = None,
        progress: Progress | None = None,
        *,
        order: int = 1,
        imperfection: float = 0.0,
    ) -> MemberResult[Member]:
        """Solves by "saint-venant", "vlasov", "shear-deformable" or "distortional".

        Without a name: "vlasov" for a thin open section, and otherwise "shear-deformable". A long
        solve calls `progress` with the share that is done, and stops if that raises.

        `order=2` takes equilibrium on the deformed member, by the first three theories.
        `imperfection` is then the largest movement of an initial shape like the lowest global
        buckling mode, with the sign that gives the higher stress.
        """
        return solve_in_order(self, theory, progress, order, imperfection)

    def _stability_notices(self, result: MemberResult) -> Iterable[Notice]:
        return order_notices(result)

    @one_thread
    def buckling(self, modes: int = 4) -> BucklingResult[Member]:
        """The lowest `modes` elastic critical load factors, with their shapes."""
        return member_buckling(self, modes)

    @one_thread
    def vibration(
        self, modes: int = 6, masses: Iterable[Mass] = (), under_loads: bool = False
    ) -> VibrationResult[Member]:
        """The lowest `modes` natural frequencies in Hz, with their shapes. It needs a density.

        The member carries `masses` besides its own. With `under_loads`, its loads soften or
        stiffen it; they are no masses unless `masses_of` makes them so.
        """
        return member_vibration(self, modes, masses, under_loads)

    @one_thread
    def design(self, code: str = "EN 1993-1-1", **options: Any) -> DesignResult[Member]:
        """The verdict by "EN 1993-1-1" or "AISI S100", with the loads as design loads.

        It needs N, mm and MPa. A member outside the rules is refused with the code `no-verdict`.
        """
        return design(self, code, options, grade_notices(self.material, self.section))


def checked_member(member: object) -> Member:
    if not isinstance(member, Member):
        raise refusal("wrong-type", "the member must be a Member, not {value:quoted}", value=member)
    return member
