"""The one error type, and the checks on plain numbers that raise it."""

from __future__ import annotations

import math
import operator
from typing import Any


class ThinWallError(ValueError):
    """A refusal. The message names the cause and the place.

    `place` is the (x, y) of the fault in the section's coordinates, where it has one.
    """

    def __init__(self, message: str, place: Any = None) -> None:
        super().__init__(message)
        self.place = None if place is None else (float(place[0]), float(place[1]))


def finite(value: Any, what: str) -> float:
    """`value` as a float, or a refusal that names `what`."""
    try:
        number = math.nan if isinstance(value, (str, bytes)) else float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not math.isfinite(number):
        raise ThinWallError(f"{what} must be a finite number, not {value!r}")
    return number


def positive(value: Any, what: str) -> float:
    number = finite(value, what)
    if number <= 0:
        raise ThinWallError(f"{what} must be greater than zero, not {number:g}")
    return number


def not_negative(value: Any, what: str) -> float:
    number = finite(value, what)
    if number < 0:
        raise ThinWallError(f"{what} must not be negative, but is {number:g}")
    return number


def finite_point(value: Any, what: str) -> tuple[float, float]:
    try:
        x, y = value
    except (TypeError, ValueError):
        raise ThinWallError(f"{what} must be a pair (x, y), not {value!r}") from None
    return finite(x, f"x of {what}"), finite(y, f"y of {what}")


def listed(values: Any, what: str) -> tuple[Any, ...]:
    try:
        return tuple(values)
    except TypeError:
        raise ThinWallError(f"{what} must be a list, not {values!r}") from None


def at_most(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise ThinWallError(f"{count:,} {what} are more than the limit of {limit:,}")


def count_up_to(value: Any, limit: int, what: str, things: str) -> int:
    """`value` as a whole number from 1 to `limit`. `things` names what it counts."""
    try:
        count = operator.index(value)
    except TypeError:
        count = 0
    if count < 1:
        raise ThinWallError(f"{what} must be a whole number from 1 up, not {value!r}")
    at_most(count, limit, things)
    return count


def show_point(point: Any) -> str:
    return f"({point[0] + 0.0:.6g}, {point[1] + 0.0:.6g})"
