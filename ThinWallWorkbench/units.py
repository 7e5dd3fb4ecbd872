"""Between FreeCAD's quantities, the core's N, mm and radians, and what the user reads."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache
from typing import Any

import FreeCAD

from thinwall.host import messages
from thinwall.host.figures import Lettering
from thinwall.host.messages import TIME_POWERS, marked, refusal

from .freecad_types import Amount
from .resources import decimal_sign, tr

# From units as they are printed to how FreeCAD's parser spells them.
AS_TYPED = str.maketrans({"·": "*", "²": "^2", "³": "^3", "⁴": "^4", "⁶": "^6", "−": "-"})
# By the number of FreeCAD's unit schema. Its own texts would give a moment as kJ or mm²·kg/s².
_SCHEMAS = {
    1: messages.METRES,
    2: messages.KIPS,
    3: messages.POUNDS,
    4: messages.CENTIMETRES,
    5: messages.KIPS,
    7: messages.KIPS,
    8: messages.NEWTON_MILLIMETRES,
    9: messages.METRES,
}
_NAMED_KINDS = (
    marked("length"),
    marked("force"),
    marked("moment"),
    marked("stress"),
    marked("density"),
    marked("frequency"),
    marked("mass"),
)


def user_units() -> messages.Units:
    return _units_of(FreeCAD.Units.getSchema(), decimal_sign())


def export_units() -> messages.Units:
    """The user's units with a decimal point, for what other programs read."""
    return _units_of(FreeCAD.Units.getSchema(), ".")


@lru_cache(maxsize=64)
def _units_of(schema: int, sign: str) -> messages.Units:
    return replace(_SCHEMAS.get(schema, messages.MILLIMETRES), decimal_sign=sign)


def localised(numbers: str) -> str:
    """For numbers and their units alone. A message is `worded`, and a name stays as it is."""
    return user_units().local(numbers)


def reader() -> tuple[messages.Units, str]:
    """All that a text depends on besides the model. One text tells the language."""
    return user_units(), tr("Shear centre")


def user_lettering() -> Lettering:
    return Lettering(user_units(), tr)


def freecad_unit(kind: str) -> FreeCAD.Units.Unit:
    if kind == "angle":
        return FreeCAD.Units.Unit(0, 0, 0, 0, 0, 0, 0, 1)
    if kind == "density":
        return FreeCAD.Units.Unit(-3, 1, 0, 0, 0, 0, 0, 0)
    force, length = messages.DIMENSIONS[kind]
    return FreeCAD.Units.Unit(
        length + force, force, TIME_POWERS.get(kind, 0) - 2 * force, 0, 0, 0, 0, 0
    )


def internal_size(kind: str) -> float:
    """One core unit in FreeCAD's own, which are mN, kPa and degrees. A density stays in kg/mm³."""
    if kind == "angle":
        return 180 / math.pi
    return 1.0 if kind == "density" else 1000.0 ** messages.DIMENSIONS[kind][0]


def core_value(value: Amount, kind: str, what: str) -> float:
    """A number as it is, or a FreeCAD quantity or its text in the core's units."""
    try:
        quantity: Any = FreeCAD.Units.Quantity(value) if isinstance(value, str) else value
        if not isinstance(quantity, FreeCAD.Units.Quantity):
            return float(value)
    except (ValueError, TypeError, RuntimeError, OSError):
        raise refusal(
            "not-a-number",
            "{what} must be a number or a quantity, not {value:quoted}",
            what=what,
            value=value,
        ) from None
    if quantity.Unit == FreeCAD.Units.Unit():
        return float(quantity.Value)
    if quantity.Unit != freecad_unit(kind):
        given = value if isinstance(value, str) else quantity.UserString
        if kind in _NAMED_KINDS:
            raise refusal(
                "wrong-unit",
                "{what} must be a {kind:term}, not {given}",
                what=what,
                kind=kind,
                given=given,
            )
        raise refusal(
            "wrong-unit", "{what} cannot be {given}: the unit does not fit", what=what, given=given
        )
    return float(quantity.Value) / internal_size(kind)


def as_freecad(value: float, kind: str) -> float | str:
    """A core value as a property takes it: with its unit, where a bare number would mislead."""
    force, length = messages.DIMENSIONS.get(kind, (0, 0))
    if not force:
        return value * internal_size(kind)
    if kind in TIME_POWERS:
        per = f"{'*' if length > -1 else '/'}mm^{abs(length + 1)}" if length != -1 else ""
        return f"{value * internal_size(kind):.15g} kg{per}"
    unit = {0: "N", 1: "N*mm", -1: "N/mm"}.get(
        length, f"N{'*' if length > 0 else '/'}mm^{abs(length)}"
    )
    return f"{value:.15g} {unit}"


def round_value(value: float, kind: str) -> float:
    """A default near `value` that is a round number in the user's units."""
    size = user_units().of(kind).size
    return float(f"{value / size:.0e}") * size
