"""A DXF's unit, and whether to believe it."""

from __future__ import annotations

from typing import NamedTuple

from ..errors import ThinWallError

# By the code of $INSUNITS: the symbol, the name and the size in mm.
_UNITS = {
    1: ("in", "inches", 25.4),
    2: ("ft", "feet", 304.8),
    4: ("mm", "millimetres", 1.0),
    5: ("cm", "centimetres", 10.0),
    6: ("m", "metres", 1000.0),
    9: ("mil", "mils", 0.0254),
    10: ("yd", "yards", 914.4),
    13: ("µm", "micrometres", 1e-3),
    14: ("dm", "decimetres", 100.0),
}
CHOICES = ("mm", "cm", "m", "in", "ft")
# In mm: the sizes of usual profiles, and that of the widest bridge deck.
_SMALL, _LARGE, _LARGEST = 10.0, 1500.0, 50_000.0
_GIVEN, _STATED, _ASSUMED = "as given", "as the file states", "assumed: the file states none"


class Unit(NamedTuple):
    symbol: str
    name: str
    size: float
    origin: str

    @property
    def text(self) -> str:
        return f"{self.symbol} ({self.origin})"


def unit_of(code: int, given: str | None) -> Unit:
    if given is not None:
        for unit in _UNITS.values():
            if unit[0] == given:
                return Unit(*unit, _GIVEN)
        raise ThinWallError(f"the units must be one of {', '.join(CHOICES)}, not {given!r}")
    if code and code not in _UNITS:
        raise ThinWallError(f"its unit (code {code}) is not one for sections: give the units")
    return Unit(*_UNITS[code or 4], _STATED if code else _ASSUMED)


def stated_symbol(code: int) -> str:
    return _UNITS[code][0] if code in _UNITS else "?"


def doubts(unit: Unit, size: float) -> list[str]:
    """A warning if the profile, which is `size` mm across in this unit, is unlikely to be."""
    drawn = size / unit.size
    # Programs write their default unit into files that were drawn in mm.
    is_too_large = size > _LARGEST or (size > _LARGE and unit.size > 1 and drawn >= _SMALL)
    is_too_small = size < _SMALL * (1.5 if unit.origin == _ASSUMED else 0.999)
    if unit.origin == _GIVEN or not (is_too_large or is_too_small):
        return []
    likely = [
        f" Drawn in {name}, it would be {drawn * factor:,.5g} mm."
        for _, name, factor in (_UNITS[code] for code in (4, 1, 6))
        if factor != unit.size and _SMALL <= drawn * factor <= 4 * _LARGE
    ]
    return [
        f"Check the unit: in {unit.name} ({unit.origin}) the profile is {size:,.6g} mm across."
        f"{''.join(likely[:1])} Choose the unit to settle it."
    ]
