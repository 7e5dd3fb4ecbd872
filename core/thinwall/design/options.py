"""A rule's options, which describe themselves so that a panel can offer them."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from typing import Any, Mapping, NamedTuple, Sequence, TypeVar

from ..errors import finite, refusal
from ..phrases import joined
from ..quantities import spelt_among
from .clauses import Setting

Own = TypeVar("Own", bound="Options")


class Option(NamedTuple):
    """One of the texts `among`, or else a number `within` two limits. A `default` of None is
    found from the member."""

    name: str
    default: Any
    label: str
    among: tuple[str, ...]
    within: tuple[float, float]

    def checked(self, value: Any) -> Any:
        if value is None:
            return self.default
        if self.among:
            return chosen(value, self.among, self.name)
        number, (low, high) = finite(value, self.name), self.within
        if not low <= number <= high:
            raise refusal(
                "out-of-range",
                "{name} must lie between {low:ratio} and {high:ratio}, not at {value:ratio}",
                name=self.name,
                low=low,
                high=high,
                value=number,
            )
        return number


def option(
    default: Any, label: str, among: Sequence[str] = (), within: tuple[float, float] = (0, 0)
) -> Any:
    return field(
        default=default, metadata={"label": label, "among": tuple(among), "within": within}
    )


def chosen(value: Any, among: Sequence[str], name: str) -> str:
    if found := spelt_among(value, among):
        return found
    raise refusal(
        "unknown-name",
        "{name} cannot be {value:quoted}: choose from {names}",
        name=name,
        value=value,
        names=joined(f'"{own}"' for own in among),
    )


@dataclass(frozen=True)
class Options:
    @classmethod
    def offered(cls) -> tuple[Option, ...]:
        return tuple(Option(own.name, own.default, **own.metadata) for own in fields(cls))

    @classmethod
    def from_keywords(cls: type[Own], given: Mapping[str, Any]) -> Own:
        known = {own.name: own for own in cls.offered()}
        for name in sorted(set(given) - set(known)):
            raise refusal(
                "unknown-name",
                "this rule has no option {name:quoted}: choose from {names}",
                name=name,
                names=joined(known),
            )
        return cls(**{name: known[name].checked(value) for name, value in given.items()})

    def settings(self, **found: float | str | None) -> tuple[Setting, ...]:
        """`found` stand for the options that are None. Those that played no part are left out."""
        rows = []
        for own in self.offered():
            given = getattr(self, own.name)
            value = found.get(own.name) if given is None else given
            if value is not None:
                rows.append(Setting(own.name, own.label, value, given == own.default))
        return tuple(rows)
