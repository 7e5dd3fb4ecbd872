"""An isotropic, linear elastic material."""

from __future__ import annotations

from dataclasses import dataclass

from .errors import ThinWallError, finite, positive


@dataclass(frozen=True)
class Material:
    """Young's modulus `E`, Poisson's ratio `nu` and, where known, the yield stress `fy`.

    `unit_weight` is a force per volume (steel: 7.7e-5 N/mm³). Only self-weight needs it.
    """

    E: float
    nu: float = 0.3
    fy: float | None = None
    unit_weight: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "E", positive(self.E, "the material's Young's modulus E"))
        object.__setattr__(self, "nu", finite(self.nu, "the material's Poisson's ratio nu"))
        if not -1 < self.nu <= 0.5:
            raise ThinWallError(
                f"the material's Poisson's ratio nu must lie above -1 and not above 0.5, "
                f"not at {self.nu:g}"
            )
        for name, what in (("fy", "yield stress fy"), ("unit_weight", "unit weight")):
            value = getattr(self, name)
            if value is not None:
                object.__setattr__(self, name, positive(value, f"the material's {what}"))

    @property
    def G(self) -> float:
        """The shear modulus."""
        return self.E / (2 * (1 + self.nu))


def checked_material(material: object) -> Material:
    if not isinstance(material, Material):
        raise ThinWallError(f"the material must be a Material, not {material!r}")
    return material
