"""Between the text of a cell and a value. A text is a number with a unit, and never evaluated."""

from __future__ import annotations

import re
from typing import Iterable

from thinwall.host.messages import ThinWallError, joined, marked, phrase, refusal

from ...resources import tr
from ...units import AS_TYPED, localised, user_units
from ..fields import parse

YES, NO = marked("yes"), marked("no")
_WORD = r"(?!(?:pi|e)\b)[^\W\d_]+(?:\^\d)?"
_AMOUNT = re.compile(
    rf"([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?)\s*({_WORD}(?:[*/]{_WORD})*|['\"])?"
)


def bad_cell(reason: str) -> ThinWallError:
    return refusal("bad-cell", "{reason}", reason=reason)


def unit_of(kind: str) -> tuple[str, float]:
    """A station is measured like a span, and not like a section."""
    return user_units().arm if kind == "station" else user_units().of(kind)


def written(value: float, kind: str) -> str:
    return written_range([value], kind)


def written_range(values: Iterable[float], kind: str) -> str:
    symbol, size = unit_of(kind)
    numbers = " … ".join(localised(f"{value / size + 0.0:.7g}") for value in values)
    return f"{numbers} {symbol}".strip()


def _split(text: str) -> tuple[str, str]:
    found = _AMOUNT.fullmatch(text.translate(AS_TYPED).strip())
    if not found:
        raise bad_cell(phrase("{text:quoted} is not a number, with or without a unit", text=text))
    return found[1], found[2] or ""


def _number(digits: str) -> float:
    try:
        return parse(digits, "ratio")
    except ThinWallError:
        found = re.fullmatch(r"([-+]?\d+)[.,](\d{3})", digits)
        if not found:
            raise
    fraction = found[2].rstrip("0")
    small = f"{found[1]}.{fraction}0" if len(fraction) == 3 else f"{found[1]}.{fraction}"
    raise bad_cell(
        phrase(
            "{text:quoted} may have a sign between thousands: write {large} or {small}",
            text=digits,
            large=found[1] + found[2],
            small=localised(small.rstrip(".")),
        )
    )


def amount(text: str, kind: str, unit: str = "") -> float:
    """A bare number is in `unit`, or else in that which the table shows."""
    digits, own = _split(text)
    number = _number(digits)
    own = own or _split(f"1 {unit}")[1]
    symbol, size = unit_of(kind)
    if not own:
        return number * size
    try:
        return number * parse(f"1 {own}", "length" if kind == "station" else kind)
    except ThinWallError:
        if not symbol:
            raise bad_cell(phrase("this takes no unit, such as {own:quoted}", own=own)) from None
        reason = phrase("{own:quoted} is no unit like {symbol}", own=own, symbol=symbol)
        raise bad_cell(reason) from None


def _ends(text: str) -> list[str]:
    between = rf"…|\.{{2,3}}|\b(?:to|{re.escape(tr('to'))})\b"
    return [part.strip() for part in re.split(between, text or "0", maxsplit=1)]


def amounts(text: str, kind: str, unit: str = "") -> list[float]:
    """One value, or those at both ends, as in "2 to 5 kN/m". An empty text is zero."""
    parts = _ends(text)
    return [amount(part, kind, _split(parts[-1])[1] or unit) for part in parts]


def has_unit_of(text: str, kind: str, unit: str = "") -> bool:
    try:
        amounts(text, kind, unit)
    except ThinWallError:
        return False
    return bool(unit or _split(_ends(text)[-1])[1])


def key_of(text: str) -> str:
    return re.sub(r"[\W_]+", "", text.casefold())


def choice(text: str, options: Iterable[str]) -> str:
    """The option of this name, or else the first that starts so, in either language."""
    names, key = list(options), key_of(text)
    for fits in (str.__eq__, str.startswith):
        for name in names:
            if key and (fits(key_of(tr(name)), key) or fits(key_of(name), key)):
                return name
    known = joined(tr(name) for name in names)
    raise bad_cell(phrase("{text:quoted} is none of {names}", text=text, names=known))
