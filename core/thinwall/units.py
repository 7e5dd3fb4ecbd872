"""Units in which to show values that are in N and mm."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Iterable, NamedTuple

_INCH, _POUND = 25.4, 4.4482216152605
_SUPERSCRIPTS = {1: "", 2: "²", 3: "³", 4: "⁴", 5: "⁵", 6: "⁶"}
# Each kind's powers of force and length.
DIMENSIONS = {
    "ratio": (0, 0),
    "angle": (0, 0),
    "length": (0, 1),
    "area": (0, 2),
    "modulus": (0, 3),
    "inertia": (0, 4),
    "length^5": (0, 5),
    "warping constant": (0, 6),
    "per length": (0, -1),
    "per area": (0, -2),
    "force": (1, 0),
    "moment": (1, 1),
    "bimoment": (1, 2),
    "warping stiffness": (1, 3),
    "force per length": (1, -1),
    "moment per length": (1, 0),
    "stress": (1, -2),
    "bedding": (1, -2),
    "force per volume": (1, -3),
    "frequency": (0, 0),
    "mass": (1, -1),
    "mass per length": (1, -2),
    "mass per volume": (1, -4),
    "mass moment": (1, 1),
    "mass moment per length": (1, 0),
}
# The power of time, for the kinds that have one. With N, mm and s, a mass is in tonnes.
TIME_POWERS = {"frequency": -1, **{kind: 2 for kind in DIMENSIONS if kind.startswith("mass")}}


class Unit(NamedTuple):
    """`size` is one of it in N, mm and radians."""

    symbol: str
    size: float


@dataclass(frozen=True)
class Units:
    """`length` measures sections, and `arm` the lever arms of moments and the runs of loads.

    Numbers are written with the `decimal_sign`.
    """

    length: Unit
    force: Unit
    arm: Unit
    stress: Unit
    mass: Unit = Unit("kg", 1e-3)
    decimal_sign: str = "."

    def of(self, kind: str) -> Unit:
        force, length = DIMENSIONS[kind]
        if kind == "frequency":
            return _HERTZ
        if kind == "mass moment per length":
            symbol, size = self.of("mass moment")
            return Unit(f"{symbol}/{self.arm.symbol}", size / self.arm.size)
        if kind in TIME_POWERS:
            return _product(self.mass, 1, self.arm, length + 1)
        if kind in ("ratio", "angle", "stress"):
            return {"ratio": Unit("", 1), "angle": Unit("°", math.pi / 180)}.get(kind, self.stress)
        if kind == "moment per length":
            return Unit(f"{self.of('moment').symbol}/{self.arm.symbol}", self.force.size)
        return _product(self.force, force, self.arm if force else self.length, length)

    def number(self, value: float, kind: str, digits: int = 4) -> str:
        return self.local(number(value / self.of(kind).size, digits))

    def show(self, value: float, kind: str, digits: int = 4) -> str:
        symbol = self.of(kind).symbol
        gap = " " if symbol not in ("", "°") else ""
        return self.number(value, kind, digits) + gap + symbol if math.isfinite(value) else "–"

    def local(self, numbers: str) -> str:
        """With the decimal sign. Not for a user's name or a clause's number, which must stay."""
        if self.decimal_sign == ".":
            return numbers
        return re.sub(r"(?<=\d)\.(?=\d)", self.decimal_sign, numbers)

    def row(self, numbers: Iterable[str]) -> str:
        """One after the other, with a sign between them that cannot be a decimal one."""
        return ("; " if self.decimal_sign == "," else ", ").join(numbers)


def _product(first: Unit, power: int, base: Unit, length: int) -> Unit:
    """`first` to the `power` 0 or 1, times `base` to the power `length`."""
    top = first.symbol if power else ""
    if length:
        joint = ("·" if top else "") if length > 0 else ("/" if top else "1/")
        top += joint + base.symbol + _SUPERSCRIPTS[abs(length)]
    return Unit(top, first.size**power * base.size**length)


def number(value: float, digits: int = 4) -> str:
    """Rounded to `digits`, without an exponent unless it would take more than six figures."""
    if not math.isfinite(value):
        return "–"
    if value == 0 or 1e-3 <= abs(value) < 999_999.5:
        return f"{value:.0f}" if abs(value) >= 10**digits - 0.5 else f"{value + 0.0:.{digits}g}"
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    return f"{float(mantissa):g}e{int(exponent)}"


_KN, _METRE, _MPA, _IN = Unit("kN", 1e3), Unit("m", 1e3), Unit("MPa", 1), Unit("in", _INCH)
_HERTZ, _LB = Unit("Hz", 1), Unit("lb", 0.45359237e-3)
MILLIMETRES = Units(Unit("mm", 1), _KN, _METRE, _MPA)
NEWTON_MILLIMETRES = Units(Unit("mm", 1), Unit("N", 1), Unit("mm", 1), _MPA, Unit("t", 1))
CENTIMETRES = Units(Unit("cm", 10), _KN, _METRE, _MPA)
METRES = Units(_METRE, _KN, _METRE, _MPA)
KIPS = Units(_IN, Unit("kip", 1e3 * _POUND), _IN, Unit("ksi", 1e3 * _POUND / _INCH**2), _LB)
POUNDS = Units(_IN, Unit("lbf", _POUND), _IN, Unit("psi", _POUND / _INCH**2), _LB)


class _AsGiven(Units):
    """For a model in unknown units: its numbers as they are, angles in degrees, and hertz."""

    def of(self, kind: str) -> Unit:
        return super().of(kind) if kind in ("angle", "frequency") else Unit("", 1)


AS_GIVEN = _AsGiven(**vars(MILLIMETRES))
