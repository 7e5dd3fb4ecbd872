"""The results that can be plotted, mapped or checked, by name."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Iterable

from .errors import refusal
from .phrases import joined, marked


@dataclass(frozen=True)
class Quantity:
    """`kind` is the physical dimension, from which a front end picks the unit.

    One that `fails_above_one` is mapped on a fixed scale, with a colour of its own beyond 1.
    """

    name: str
    label: str
    kind: str
    signed: bool = True
    fails_above_one: bool = False


STRESSES = (
    Quantity("normal", marked("Normal stress"), "stress"),
    Quantity("warping", marked("Warping normal stress"), "stress"),
    Quantity("shear", marked("Shear stress"), "stress", signed=False),
    Quantity("von Mises", marked("von Mises stress"), "stress", signed=False),
)
MOVEMENTS = (
    Quantity("displacement", marked("Displacement"), "length", signed=False),
    Quantity("deflection", marked("Deflection"), "length", signed=False),
)
# What the distortional theory adds.
DISTORTIONS = (
    Quantity("transverse moment", marked("Transverse bending moment"), "moment per length"),
    Quantity("transverse", marked("Transverse stress"), "stress"),
    Quantity("distortional", marked("Distortional normal stress"), "stress"),
    Quantity("distortion", marked("Distortional displacement"), "length", signed=False),
)
ALONG_MEMBER = (
    Quantity("ux", marked("Deflection ux"), "length"),
    Quantity("uy", marked("Deflection uy"), "length"),
    Quantity("uz", marked("Axial displacement uz"), "length"),
    Quantity("twist", marked("Twist"), "angle"),
    Quantity("n", marked("Axial force N"), "force"),
    Quantity("vx", marked("Shear force Vx"), "force"),
    Quantity("vy", marked("Shear force Vy"), "force"),
    Quantity("mx", marked("Bending moment Mx"), "moment"),
    Quantity("my", marked("Bending moment My"), "moment"),
    Quantity("torque", marked("Torque"), "moment"),
    Quantity("uniform torque", marked("Uniform torque"), "moment"),
    Quantity("warping torque", marked("Warping torque"), "moment"),
    Quantity("bimoment", marked("Bimoment"), "bimoment"),
)


def spelling_key(name: object) -> str:
    """The same for "von Mises", "von_mises" and "Von-Mises"."""
    return _letters_of(str(name))


@lru_cache(maxsize=1024)
def _letters_of(name: str) -> str:
    return "".join(letter for letter in name.lower() if letter.isalnum())


def spelt_among(name: object, among: Iterable[str]) -> str | None:
    """The one of these names that is meant, however it is spelt."""
    return next((own for own in among if spelling_key(own) == spelling_key(name)), None)


def find_quantity(name: str, among: Iterable[Quantity]) -> Quantity:
    known, key = tuple(among), spelling_key(name)
    for quantity in known:
        if key in (spelling_key(quantity.name), spelling_key(quantity.label)):
            return quantity
    raise refusal(
        "unknown-name",
        "there is no quantity {name:quoted} here: choose from {names}",
        name=name,
        names=joined(quantity.name for quantity in known),
    )
