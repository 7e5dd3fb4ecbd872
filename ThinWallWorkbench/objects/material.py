"""A member's material: its own values, or those of a FreeCAD material."""

from __future__ import annotations

from typing import Any

from thinwall.errors import ThinWallError
from thinwall.material import Material

from ..compat import material_card
from ..units import core_value
from .base import read, write
from .properties import Property

_GRAVITY = 9.80665  # m/s², which turns kg/mm³ into N/mm³
STEEL = Material(E=210e3, nu=0.3, unit_weight=7850e-9 * _GRAVITY)
VALUES = (
    Property("YoungsModulus", "stress", "Material", "Young's modulus E"),
    Property("PoissonRatio", "ratio", "Material", "Poisson's ratio ν"),
    Property(
        "YieldStress",
        "stress",
        "Material",
        "Yield stress fy; 0 if it is not known",
        zero="not known",
    ),
    Property(
        "Density", "density", "Material", "For self-weight; 0 if it is not known", zero="not known"
    ),
)
PROPERTIES = (
    Property(
        "MaterialSource",
        "LinkGlobal",
        "Material",
        "A material object, or a shape with a material, whose values replace those here",
    ),
    *VALUES,
)


def from_card(source: Any) -> Material:
    card = material_card(source)
    label = getattr(source, "Label", None) or getattr(source, "Name", None) or "the material"

    def value(name: str, kind: str) -> float | None:
        text = str(card.get(name) or "")
        return core_value(text, kind, f"{name} of {label}") if text else None

    modulus, ratio = value("YoungsModulus", "stress"), value("PoissonRatio", "ratio")
    if modulus is None or ratio is None:
        raise ThinWallError(f"{label} has no YoungsModulus and PoissonRatio")
    weight = (value("Density", "density") or 0) * _GRAVITY
    return Material(modulus, ratio, value("YieldStrength", "stress") or None, weight or None)


def as_values(material: Material) -> dict[str, float]:
    return {
        "YoungsModulus": material.E,
        "PoissonRatio": material.nu,
        "YieldStress": material.fy or 0.0,
        "Density": (material.unit_weight or 0.0) / _GRAVITY,
    }


def give_material(obj: Any, material: Any) -> None:
    """`material` is the core's, a FreeCAD material, or an object that has one; None is steel."""
    if material is None:
        material = STEEL
    elif hasattr(material, "InList"):
        obj.MaterialSource = material
    write(obj, **as_values(material if isinstance(material, Material) else from_card(material)))


def material_of(obj: Any) -> Material:
    if obj.MaterialSource is not None:
        return from_card(obj.MaterialSource)
    modulus, ratio, strength, density = (read(obj, declared.name) for declared in VALUES)
    return Material(modulus, ratio, strength or None, density * _GRAVITY or None)
