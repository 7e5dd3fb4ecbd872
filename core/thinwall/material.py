"""An isotropic, linear elastic material."""

from __future__ import annotations

from dataclasses import dataclass

from .errors import finite, positive, refusal
from .phrases import phrase

_MODULUS = phrase("the material's Young's modulus E")
_POISSON = phrase("the material's Poisson's ratio nu")
_YIELD = phrase("the material's yield stress fy")
_TENSILE = phrase("the material's tensile strength fu")
_DENSITY = phrase("the material's density")
_WEIGHT = phrase("the material's unit weight")


class Grade(str):
    """A grade's name, with the strengths that it gave: so a material can tell a user's own."""

    fy: float
    fu: float

    def __new__(cls, name: str, fy: float = 0.0, fu: float = 0.0) -> Grade:
        grade = super().__new__(cls, name)
        grade.fy, grade.fu = fy, fu
        return grade


@dataclass(frozen=True)
class Material:
    """Young's modulus `E`, Poisson's ratio `nu` and, where known, the yield stress `fy`.

    `unit_weight` is a force per volume (steel: 7.7e-5 N/mm³). Only self-weight needs it.
    `density` is a mass per volume (steel: 7.85e-9 t/mm³, with N and mm). Only vibration needs it.
    `fu` is the tensile strength. Only the design of a member in tension needs it.
    `grade` is set by `steel`, and ends when `fy` is replaced.
    """

    E: float
    nu: float = 0.3
    fy: float | None = None
    unit_weight: float | None = None
    density: float | None = None
    fu: float | None = None
    grade: str | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "E", positive(self.E, _MODULUS, "stress"))
        object.__setattr__(self, "nu", finite(self.nu, _POISSON))
        if not -1 < self.nu <= 0.5:
            raise refusal(
                "out-of-range",
                "{what} must lie above -1 and not above 0.5, not at {value:ratio}",
                what=_POISSON,
                value=self.nu,
            )
        for name, what, kind in (
            ("fy", _YIELD, "stress"),
            ("fu", _TENSILE, "stress"),
            ("unit_weight", _WEIGHT, "force per volume"),
            ("density", _DENSITY, "mass per volume"),
        ):
            value = getattr(self, name)
            if value is not None:
                object.__setattr__(self, name, positive(value, what, kind))
        if isinstance(self.grade, Grade):
            if self.fy != self.grade.fy:
                object.__setattr__(self, "grade", None)
        elif self.grade is not None:
            raise refusal(
                "wrong-type",
                "a material of the grade {grade:quoted} is made by steel(grade, thickness)",
                grade=self.grade,
            )

    @property
    def G(self) -> float:
        """The shear modulus."""
        return self.E / (2 * (1 + self.nu))


def checked_material(material: object) -> Material:
    if not isinstance(material, Material):
        raise refusal(
            "wrong-type", "the material must be a Material, not {given:quoted}", given=material
        )
    return material
