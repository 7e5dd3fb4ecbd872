"""Chooses a theory, and solves a member by it."""

from __future__ import annotations

from ..basics import Progress
from ..errors import refusal
from ..phrases import marked
from ..quantities import spelling_key
from ..section.section import model_of
from .distortion import solve_distortional
from .kinematics import refuse_mechanism
from .model import Own, layout_of
from .result import MemberResult
from .rigid_result import RigidResult

THEORIES = (
    marked("saint-venant"),
    marked("vlasov"),
    marked("shear-deformable"),
    marked("distortional"),
)


def solve(
    member: Own, theory: str | None = None, progress: Progress | None = None
) -> MemberResult[Own]:
    usual = "shear-deformable" if member.section.properties.cells else "vlasov"
    name = usual if theory is None else theory_named(theory)
    refuse_mechanism(model_of(member.section), layout_of(member), member.length)
    if name == "distortional":
        return solve_distortional(member, progress)
    return RigidResult(member, name)


def theory_named(theory: str) -> str:
    for name in THEORIES:
        if spelling_key(name) == spelling_key(theory):
            return name
    raise refusal(
        "unknown-name",
        "there is no theory {name:quoted}: choose from {names}",
        name=theory,
        names=", ".join(THEORIES),
    )
