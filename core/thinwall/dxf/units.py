"""A DXF's unit, and whether to believe it."""

from __future__ import annotations

from typing import NamedTuple

from ..errors import refusal
from ..notices import Notice, warning
from ..phrases import Phrase, joined, marked, phrase

# By the code of $INSUNITS: the symbol, the name and the size in mm.
_UNITS = {
    1: ("in", marked("inches"), 25.4),
    2: ("ft", marked("feet"), 304.8),
    4: ("mm", marked("millimetres"), 1.0),
    5: ("cm", marked("centimetres"), 10.0),
    6: ("m", marked("metres"), 1000.0),
    9: ("mil", marked("mils"), 0.0254),
    10: ("yd", marked("yards"), 914.4),
    13: ("µm", marked("micrometres"), 1e-3),
    14: ("dm", marked("decimetres"), 100.0),
}
CHOICES = ("mm", "cm", "m", "in", "ft")
# In mm: the sizes of usual profiles, and that of the widest bridge deck.
_SMALL, _LARGE, _LARGEST = 10.0, 1500.0, 50_000.0
_GIVEN, _STATED = marked("as given"), marked("as the file states")
_ASSUMED = marked("assumed: the file states none")


class Unit(NamedTuple):
    symbol: str
    name: str
    size: float
    origin: str

    @property
    def text(self) -> Phrase:
        return phrase("{symbol} ({origin:term})", symbol=self.symbol, origin=self.origin)


def unit_of(code: int, given: str | None) -> Unit:
    if given is not None:
        for unit in _UNITS.values():
            if unit[0] == given:
                return Unit(*unit, _GIVEN)
        raise refusal(
            "unknown-name",
            "the units must be one of {choices}, not {given:quoted}",
            choices=joined(CHOICES),
            given=given,
        )
    if code and code not in _UNITS:
        raise refusal(
            "unit-unknown",
            "its unit (code {number}) is not one for sections: give the units",
            number=code,
        )
    return Unit(*_UNITS[code or 4], _STATED if code else _ASSUMED)


def stated_symbol(code: int) -> str:
    return _UNITS[code][0] if code in _UNITS else "?"


def doubts(unit: Unit, size: float) -> list[Notice]:
    """A warning if the profile, which is `size` mm across in this unit, is unlikely to be."""
    drawn = size / unit.size
    # Programs write their default unit into files that were drawn in mm.
    is_too_large = size > _LARGEST or (size > _LARGE and unit.size > 1 and drawn >= _SMALL)
    is_too_small = size < _SMALL * (1.5 if unit.origin == _ASSUMED else 0.999)
    if unit.origin == _GIVEN or not (is_too_large or is_too_small):
        return []
    reading = phrase(
        "in {unit:term} ({origin:term}) the profile is {size:length} across",
        unit=unit.name,
        origin=unit.origin,
        size=size,
    )
    likely = [
        phrase("Drawn in {unit:term}, it would be {size:length.5}", unit=name, size=drawn * factor)
        for _, name, factor in (_UNITS[code] for code in (4, 1, 6))
        if factor != unit.size and _SMALL <= drawn * factor <= 4 * _LARGE
    ]
    readings = joined([reading, *likely[:1]], ". ")
    return [
        warning(
            "unit-doubted",
            "Check the unit: {readings}. Choose the unit to settle it.",
            readings=readings,
        )
    ]
