"""Chooses a theory, and solves a member by it."""

from __future__ import annotations

from ..basics import Progress
from ..errors import refusal
from ..phrases import marked
from ..quantities import spelt_among
from ..section.section import model_of
from .distortion import solve_distortional
from .kinematics import refuse_mechanism
from .model import MemberModel, Own, layout_of
from .result import MemberResult
from .rigid_result import RigidResult

THEORIES = (
    marked("saint-venant"),
    marked("vlasov"),
    marked("shear-deformable"),
    marked("distortional"),
)
# The length over which warping dies away, in sizes of the section. Solid angles, tees and flats
# stay below 0.3; rolled I-beams and channels lie above 0.7.
_BRIEF = 1 / 3
# Vlasov's bimoment at a built-in end is √(1 + J·f) times too large, with f the shear flexibility
# for a warping torque: by 5% here.
_STOCKY = 0.1


def solve(
    member: Own, theory: str | None = None, progress: Progress | None = None
) -> MemberResult[Own]:
    name = default_theory(member) if theory is None else theory_named(theory)
    refuse_mechanism(model_of(member.section), layout_of(member), member.length)
    if name == "distortional":
        return solve_distortional(member, progress)
    return RigidResult(member, name)


def default_theory(member: MemberModel) -> str:
    """Vlasov's theory, unless the shear strain that it leaves out governs the section's warping:
    in cells, in solid and stocky shapes, and where warping dies away within the section's size."""
    model, material = model_of(member.section), member.material
    if model.cells:
        return "shear-deformable"
    twisting, warping = model.torsion.torsion_constant, model.torsion.warping_constant
    if not warping:
        return "vlasov"
    is_brief = material.E * warping < material.G * twisting * (_BRIEF * model.size) ** 2
    is_stocky = twisting * model.shear_flexibility[2, 2] > _STOCKY
    return "shear-deformable" if is_brief or is_stocky else "vlasov"


def theory_named(theory: str) -> str:
    if found := spelt_among(theory, THEORIES):
        return found
    raise refusal(
        "unknown-name",
        "there is no theory {name:quoted}: choose from {names}",
        name=theory,
        names=", ".join(THEORIES),
    )
