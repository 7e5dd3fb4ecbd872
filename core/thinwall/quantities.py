"""The results that can be plotted, mapped or checked, by name."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterable

from .errors import ThinWallError


@dataclass(frozen=True)
class Quantity:
    """`kind` is the physical dimension, from which a front end picks the unit."""

    name: str
    label: str
    kind: str
    signed: bool = True


STRESSES = (
    Quantity("normal", "Normal stress", "stress"),
    Quantity("warping", "Warping normal stress", "stress"),
    Quantity("shear", "Shear stress", "stress", signed=False),
    Quantity("von Mises", "von Mises stress", "stress", signed=False),
)
MOVEMENTS = (
    Quantity("displacement", "Displacement", "length", signed=False),
    Quantity("deflection", "Deflection", "length", signed=False),
)
# What the distortional theory adds.
DISTORTIONS = (
    Quantity("transverse moment", "Transverse bending moment", "moment per length"),
    Quantity("transverse", "Transverse stress", "stress"),
    Quantity("distortional", "Distortional normal stress", "stress"),
    Quantity("distortion", "Distortional displacement", "length", signed=False),
)
ALONG_MEMBER = (
    Quantity("ux", "Deflection ux", "length"),
    Quantity("uy", "Deflection uy", "length"),
    Quantity("uz", "Axial displacement uz", "length"),
    Quantity("twist", "Twist", "angle"),
    Quantity("n", "Axial force N", "force"),
    Quantity("vx", "Shear force Vx", "force"),
    Quantity("vy", "Shear force Vy", "force"),
    Quantity("mx", "Bending moment Mx", "moment"),
    Quantity("my", "Bending moment My", "moment"),
    Quantity("torque", "Torque", "moment"),
    Quantity("uniform torque", "Uniform torque", "moment"),
    Quantity("warping torque", "Warping torque", "moment"),
    Quantity("bimoment", "Bimoment", "bimoment"),
)


def spelling_key(name: object) -> str:
    """The same for "von Mises", "von_mises" and "Von-Mises"."""
    return "".join(letter for letter in str(name).lower() if letter.isalnum())


def find_quantity(name: str, among: Iterable[Quantity]) -> Quantity:
    known = tuple(among)
    for quantity in known:
        if spelling_key(name) in (spelling_key(quantity.name), spelling_key(quantity.label)):
            return quantity
    names = ", ".join(quantity.name for quantity in known)
    raise ThinWallError(f"there is no quantity {name!r} here: choose from {names}")
