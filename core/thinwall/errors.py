"""The one error type, and the checks on plain numbers that raise it.

`what` is a phrase that names the value, and `kind` is its physical kind.
"""

from __future__ import annotations

import math
import operator
from typing import Any

from .notices import ERROR, Notice, Place, notice
from .phrases import measured, phrase


class ThinWallError(ValueError):
    """A refusal. The message names the cause and the place.

    `notice` is the message as a value, with its `code`. `place` is the (x, y) of the fault in the
    section's coordinates, where it has one.
    """

    notice: Notice

    def __init__(self, message: str, place: Any = None) -> None:
        if not isinstance(message, Notice):
            message = notice(ERROR, "refused", "{reason}", None, {"reason": message})
        if place is not None:
            message = message.placed(point=(float(place[0]), float(place[1])))
        super().__init__(message)
        self.notice, self.place = message, message.place.point

    @property
    def code(self) -> str:
        """The lasting code of the refusal."""
        return self.notice.code


def refusal(
    code: str, template: str, /, *, place: Place | None = None, **values: Any
) -> ThinWallError:
    return ThinWallError(notice(ERROR, code, template, place, values))


def about(subject: str, error: ThinWallError) -> ThinWallError:
    """The same refusal, said of something such as a load."""
    values = {"subject": subject, "reason": error.notice}
    return ThinWallError(notice(ERROR, error.code, "{subject}: {reason}", None, values))


def finite(value: Any, what: str) -> float:
    """`value` as a float, or a refusal that names `what`."""
    number = _as_number(value)
    if not math.isfinite(number):
        raise refusal(
            "not-a-number",
            "{what} must be a finite number, not {value:quoted}",
            what=what,
            value=value,
        )
    return number


def _as_number(value: Any) -> float:
    try:
        return math.nan if isinstance(value, (str, bytes)) else float(value)
    except (TypeError, ValueError, OverflowError):
        return math.nan


def positive(value: Any, what: str, kind: str = "ratio") -> float:
    number = finite(value, what)
    if number <= 0:
        raise refusal(
            "not-positive",
            "{what} must be greater than zero, not {value}",
            what=what,
            value=measured(number, kind),
        )
    return number


def not_negative(value: Any, what: str, kind: str = "ratio") -> float:
    number = finite(value, what)
    if number < 0:
        raise refusal(
            "negative",
            "{what} must not be negative, but is {value}",
            what=what,
            value=measured(number, kind),
        )
    return number


def finite_point(value: Any, what: str) -> tuple[float, float]:
    try:
        x, y = value
    except (TypeError, ValueError):
        raise refusal(
            "not-a-point",
            "{what} must be a pair (x, y), not {value:quoted}",
            what=what,
            value=value,
        ) from None
    for axis, part in (("x", x), ("y", y)):
        if not math.isfinite(_as_number(part)):
            finite(part, phrase("{axis} of {what}", axis=axis, what=what))
    return float(x), float(y)


def listed(values: Any, what: str) -> tuple[Any, ...]:
    try:
        return tuple(values)
    except TypeError:
        raise refusal(
            "not-a-list", "{what} must be a list, not {value:quoted}", what=what, value=values
        ) from None


def direction_in_space(values: Any, what: str) -> tuple[float, ...]:
    vector = tuple(finite(part, what) for part in listed(values, what))
    if len(vector) != 3 or not math.hypot(*vector):
        raise refusal(
            "not-a-direction", "{what} must be a vector (x, y, z) that is not zero", what=what
        )
    return vector


def at_most(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise refusal(
            "too-many",
            "{count:count} {things} are more than the limit of {limit:count}",
            count=count,
            things=what,
            limit=limit,
        )


def count_up_to(value: Any, limit: int, what: str, things: str) -> int:
    """`value` as a whole number from 1 to `limit`. `things` names what it counts."""
    try:
        count = operator.index(value)
    except TypeError:
        count = 0
    if count < 1:
        raise refusal(
            "not-a-count",
            "{what} must be a whole number from 1 up, not {value:quoted}",
            what=what,
            value=value,
        )
    at_most(count, limit, things)
    return count
