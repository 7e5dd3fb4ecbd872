"""The lightest size of a family that passes.

Strength does not rise steadily with weight, so every lighter size is shown to fail.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any, Callable, Iterable, NamedTuple, Sequence

from .basics import Progress
from .blas import one_thread
from .catalogue.sizes import Size, section_of_size, sizes_of
from .design.rules import RULES, code_named
from .design.scope import yield_stress_of_steel
from .errors import ThinWallError, listed, refusal
from .grades import highest_yield_stress
from .member.solving import solve
from .notices import notices_of
from .phrases import marked, phrase
from .section.section import Section
from .studies.least_stress import Statics, least_stress_under
from .studies.member import Member, checked_member
from .studies.resized import resized

# A bound rules a size out only beyond this, which is far more than any rule's rounding.
_CERTAIN = 1.03
_TOO_SMALL = marked("too small, even if fully plastic")


class Outcome(NamedTuple):
    """Of one test of one size. `utilisation` is NaN where there is none."""

    passed: bool
    utilisation: float
    reason: str


@dataclass(frozen=True)
class Trial:
    """`reason` says what governs the size, or why it has no verdict.

    A size is dropped at the first test that it fails, so its true `utilisation` may be higher. It
    is NaN where that test has none.
    """

    name: str
    area: float
    passed: bool
    utilisation: float
    reason: str


@dataclass(frozen=True)
class Lightest:
    """The lightest size that passes. `tried` holds every lighter size, and then this one."""

    name: str
    section: Section
    utilisation: float
    tried: tuple[Trial, ...]

    def __repr__(self) -> str:
        return f"<Lightest section {self.name}: utilisation {self.utilisation:.3g}>"


@one_thread
def lightest_section(
    members: Member | Iterable[Member],
    family: str,
    code: str = "EN 1993-1-1",
    *,
    passes: Callable[[Member], bool] | None = None,
    progress: Progress | None = None,
    **options: Any,
) -> Lightest:
    """The lightest size of a catalogue's `family` with which all `members` pass their design.

    `members` is a member, or one for each combination. Their loads, supports, holes, weight and
    steel grade follow each size. `passes` is a further test of each, such as a limit on deflection.
    `options` are those of `Member.design`. A size without a verdict does not pass.
    """
    given = [members] if isinstance(members, Member) else listed(members, phrase("the members"))
    originals, sizes = [checked_member(own) for own in given], sizes_of(family)
    if not any(own.loads for own in originals):
        raise refusal("nothing-to-check", "there are no loads to find a size for")
    if passes is not None and not callable(passes):
        raise refusal(
            "wrong-type", "passes must be a function of a member, not {given:quoted}", given=passes
        )
    RULES[code_named(code)].options.from_keywords(options)
    for own in originals:
        yield_stress_of_steel(own.material)
        resized(own, own.section)  # Refuses an opening that can follow no size.
    bounds = [(Statics(own), highest_yield_stress(own.material) or math.inf) for own in originals]

    @lru_cache(maxsize=len(originals))
    def sized(index: int, size: Size) -> Member:
        return resized(originals[index], section_of_size(size))

    def designed(index: int, size: Size) -> Outcome:
        return _designed(sized(index, size), code, options)

    def tested(index: int, size: Size) -> Outcome:
        assert passes is not None
        return Outcome(bool(passes(sized(index, size))), math.nan, marked("the further test"))

    def demand(index: int) -> float:
        return bounds[index][0].least_stress(section_of_size(sizes[-1])) / bounds[index][1]

    order = sorted(range(len(originals)), key=demand, reverse=True)
    kinds = (designed, tested) if passes else (designed,)
    tests = [partial(kind, index) for kind in kinds for index in order]
    return winner_of(trials(sizes, bounds, tests, progress), sizes)


def _designed(member: Member, code: str, options: dict[str, Any]) -> Outcome:
    result = solve(member)
    stress = least_stress_under(member.section, result._forces(*result._plot_stations))
    least = stress / yield_stress_of_steel(member.material)
    if least > _CERTAIN:
        return Outcome(False, least, _TOO_SMALL)
    verdict = member.design(code, **options)
    for notice in notices_of(verdict) if verdict.passed else ():
        if notice.code == "opening-not-covered":
            return Outcome(False, verdict.utilisation, notice)
    return Outcome(verdict.passed, verdict.utilisation, verdict.governing.title)


def trials(
    sizes: Sequence[Size],
    bounds: Sequence[tuple[Statics, float]],
    tests: Iterable[Callable[[Size], Outcome]],
    progress: Progress | None = None,
) -> tuple[Trial, ...]:
    """Up to the first size that passes all `tests`. Each bound has the most stress allowed."""
    ordered, tried = list(tests), []
    for number, size in enumerate(sizes):
        if progress:
            progress(number / len(sizes))
        section = section_of_size(size)
        least = max((own.least_stress(section) / most for own, most in bounds), default=0.0)
        outcome = Outcome(False, least, _TOO_SMALL) if least > _CERTAIN else _judged(size, ordered)
        tried.append(Trial(size.name, size.area, *outcome))
        if outcome.passed:
            break
    return tuple(tried)


def _judged(size: Size, tests: list[Callable[[Size], Outcome]]) -> Outcome:
    """A test that fails moves to the front, since it is the likeliest to fail the next size."""
    passed = []
    for index, test in enumerate(tests):
        try:
            outcome = test(size)
        except ThinWallError as error:
            if error.code == "cancelled":
                raise
            outcome = Outcome(False, math.nan, error.notice)
        if not outcome.passed:
            tests.insert(0, tests.pop(index))
            return outcome
        passed.append(outcome)
    return max(passed, key=lambda own: -1 if math.isnan(own.utilisation) else own.utilisation)


def winner_of(tried: tuple[Trial, ...], sizes: Sequence[Size]) -> Lightest:
    last, size = tried[-1], sizes[len(tried) - 1]
    if last.passed:
        return Lightest(last.name, section_of_size(size), last.utilisation, tried)
    raise refusal(
        "no-size-passes",
        "no size of the family {family} passes. Choose another family or steel, or add supports. "
        "What fails the heaviest, {name}: {reason:term}",
        family=size.family,
        name=last.name,
        reason=last.reason,
    )
