"""The member, as users make and solve it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Sequence

from ..basics import Immutable, Progress
from ..errors import ThinWallError, listed, positive
from ..material import Material, checked_material
from ..quantities import spelling_key
from ..section.section import Section, model_of
from .kinematics import refuse_mechanism
from .layout import Layout, lay_out
from .loads import Load
from .supports import Diaphragm, LineSupport, Support

if TYPE_CHECKING:
    from ..stability.member_buckling import BucklingResult
    from .result import MemberResult

THEORIES = ("saint-venant", "vlasov", "shear-deformable", "distortional")


class Member(Immutable):
    """A straight, prismatic member from z = 0 to `length`.

    Where no support holds uz, the first one does. Each diaphragm is a `Diaphragm`, or the z of
    a rigid one.
    """

    section: Section
    length: float
    material: Material
    supports: tuple[Support | LineSupport, ...]
    loads: tuple[Load, ...]
    diaphragms: tuple[Diaphragm, ...]
    _layout: Layout

    def __init__(
        self,
        section: Section,
        length: float,
        material: Material,
        supports: Sequence[Support | LineSupport] = (),
        loads: Sequence[Load] = (),
        diaphragms: Sequence[Diaphragm | float] = (),
    ) -> None:
        model = model_of(section)
        checked_material(material)
        plates = listed(diaphragms, "diaphragms")
        self._set(
            section=section,
            length=positive(length, "the member's length"),
            material=material,
            supports=listed(supports, "supports"),
            loads=listed(loads, "loads"),
            diaphragms=tuple(d if isinstance(d, Diaphragm) else Diaphragm(d) for d in plates),
        )
        self._set(
            _layout=lay_out(
                model, material, self.length, self.supports, self.loads, self.diaphragms
            )
        )

    def __repr__(self) -> str:
        return (
            f"<Member {self.length:g} long with {len(self.supports)} supports and "
            f"{len(self.loads)} loads>"
        )

    def replace(self, **changes: Any) -> Member:
        """The same member with some of the constructor's arguments changed."""
        names = ("section", "length", "material", "supports", "loads", "diaphragms")
        return Member(**{**{name: getattr(self, name) for name in names}, **changes})

    def solve(self, theory: str | None = None, progress: Progress | None = None) -> MemberResult:
        """Solves by "saint-venant", "vlasov", "shear-deformable" or "distortional".

        Without a name: "vlasov" for an open section, "shear-deformable" for one with cells. A
        long solve calls `progress` with the share that is done, and stops if that raises.
        """
        name = self._theory_named(theory)
        refuse_mechanism(model_of(self.section), self._layout, self.length)
        if name == "distortional":
            from .distortion import solve_distortional

            return solve_distortional(self, progress)

        from .rigid_result import RigidResult

        return RigidResult(self, name)

    def buckling(self, modes: int = 4) -> BucklingResult:
        """The lowest `modes` elastic critical load factors, with their shapes."""
        from ..stability.member_buckling import member_buckling

        return member_buckling(self, modes)

    def _theory_named(self, theory: str | None) -> str:
        if theory is None:
            return "shear-deformable" if self.section.properties.cells else "vlasov"
        for name in THEORIES:
            if spelling_key(name) == spelling_key(theory):
                return name
        raise ThinWallError(f"there is no theory {theory!r}: choose from {', '.join(THEORIES)}")


def layout_of(member: Member) -> Layout:
    """A member's supports and loads as the solvers read them."""
    return member._layout


def checked_member(member: object) -> Member:
    if not isinstance(member, Member):
        raise ThinWallError(f"the member must be a Member, not {member!r}")
    return member
