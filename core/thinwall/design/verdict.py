"""A member's verdict by one rule."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Generic, Iterable

import numpy as np

from ..basics import Array, Immutable, largest_in_rows
from ..blas import one_thread
from ..field import Field, prism_positions, sweep
from ..member.model import Solved
from ..notices import Notice, Noticing
from ..phrases import ENGLISH, Wording, marked
from ..quantities import Quantity
from ..section.section import model_of
from .clauses import Clause, Setting
from .demand import Demand
from .scope import statics_warnings

UTILISATION = Quantity(
    "utilisation", marked("Utilisation"), "ratio", signed=False, fails_above_one=True
)


@dataclass(frozen=True, eq=False)
class Findings:
    """What a rule hands back. `not_checked` are marked texts. `yield_factor` is the rule's
    margin on yielding, by which it divides fy. `of_section` are the clauses without member
    buckling, where the rule keeps them apart."""

    clauses: tuple[Clause, ...]
    settings: tuple[Setting, ...]
    not_checked: tuple[str, ...]
    notices: tuple[Notice, ...] = ()
    section_class: int | None = None
    effective_section: Any = None
    yield_factor: float = 1.0
    of_section: tuple[Clause, ...] = ()


class DesignResult(Immutable, Noticing, Generic[Solved]):
    """The `clauses` of a `code`, of which the one with the highest utilisation is `governing`.

    `settings` are the options as they were used, and `not_checked` is what the verdict leaves to
    the engineer. EN 1993 also gives the `section_class` where the stress is highest, and for
    class 4 the `effective_section` where it is used most.
    """

    member: Solved
    code: str
    edition: str
    clauses: tuple[Clause, ...]
    settings: tuple[Setting, ...]
    not_checked: tuple[str, ...]
    section_class: int | None
    effective_section: Any
    _demand: Demand
    _told: tuple[Notice, ...]

    def __init__(self, demand: Demand, code: str, edition: str, found: Findings) -> None:
        self._set(member=demand.result.member, code=code, edition=edition, _demand=demand)
        self._set(clauses=found.clauses, settings=found.settings, not_checked=found.not_checked)
        self._set(section_class=found.section_class, effective_section=found.effective_section)
        self._set(_told=found.notices)

    def __repr__(self) -> str:
        return f"<{self.code}: utilisation {self.utilisation:.3g}, {self.governing.title} governs>"

    @property
    def governing(self) -> Clause:
        """Of clauses that are equal, the first."""
        checks = [own for own in self.clauses if own.utilisation is not None]
        return checks[int(largest_in_rows(np.array([own.utilisation for own in checks])))]

    @property
    def utilisation(self) -> float:
        """Up to 1 passes."""
        return max(own.utilisation or 0.0 for own in self.clauses)

    @property
    def passed(self) -> bool:
        return self.utilisation <= 1

    def diagram(self) -> tuple[Array, Array]:
        """Stations, and the highest utilisation of any clause at each."""
        return self._demand.z.copy(), highest(self.clauses, self._demand)

    def field(self) -> Field:
        """The member's surface, coloured by `diagram`."""
        return utilisation_field(self.member.section, *self.diagram())

    def text(self, wording: Wording = ENGLISH) -> str:
        """The whole calculation, to print."""
        lines = [f"{self.edition}: {self.utilisation:.3f}, {self.governing.title}"]
        for own in self.clauses:
            outcome = "" if own.utilisation is None else f": {own.utilisation:.3f}"
            lines += ["", f"{own.reference} {own.title}, at z = {own.z:.6g}{outcome}".strip()]
            parts = own.formula, ", ".join(term.shown(wording) for term in own.terms), own.remark
            lines += [f"    {part}" for part in parts if part]
        lines += ["", *(own.shown() for own in self.settings)]
        lines += ["", "Not checked: " + "; ".join(self.not_checked), *self.warnings, *self.notes]
        return "\n".join(lines)

    def _find_notices(self) -> Iterable[Notice]:
        yield from self._told
        yield from statics_warnings(self._demand.result)


def highest(clauses: Iterable[Clause], demand: Demand) -> Array:
    """The utilisation at each station."""
    values = np.zeros(len(demand.z))
    for own in clauses:
        values = np.maximum(values, own.utilisation or 0 if own._along is None else own._along)
    return values


@one_thread
def utilisation_field(section: Any, z: Array, values: Array) -> Field:
    skin = model_of(section).skin
    positions = prism_positions(skin, z)
    top = skin.points[skin.points[:, 1].argmax()]
    worst = int(values.argmax())
    peak = float(values[worst]), (float(top[0]), float(top[1]), float(z[worst]))
    spread = np.repeat(values[:, None], len(skin.points), axis=1)
    return sweep(UTILISATION, skin, positions, spread, np.zeros_like(positions), peak)
