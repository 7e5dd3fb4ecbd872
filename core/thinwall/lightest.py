"""The lightest size of a family that passes.

Strength does not rise steadily with weight, so every lighter size is shown to fail.
"""

from __future__ import annotations

import math
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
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
from .processes import Program, own_python
from .section.section import Section
from .sharing import Tasks, shared, through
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
    executor: Executor | None = None,
    **options: Any,
) -> Lightest:
    """The lightest size of a catalogue's `family` with which all `members` pass their design.

    `members` is a member, or one for each combination. Their loads, supports, holes, weight and
    steel grade follow each size. `passes` is a further test of each, such as a limit on deflection.
    `options` are those of `Member.design`. A size without a verdict does not pass.

    A long search uses all cores. With an `executor`, that designs the sizes instead. `passes` is
    always called in the caller's thread.
    """
    given = [members] if isinstance(members, Member) else listed(members, phrase("the members"))
    originals, sizes = [checked_member(own) for own in given], sizes_of(family)
    if not any(own.loads for own in originals):
        raise refusal("nothing-to-check", "there are no loads to find a size for")
    if passes is not None and not callable(passes):
        raise refusal(
            "wrong-type", "passes must be a function of a member, not {given:quoted}", given=passes
        )
    if executor is not None and not isinstance(executor, Executor):
        raise refusal(
            "wrong-type",
            "executor must be a concurrent.futures.Executor, not {given:quoted}",
            given=executor,
        )
    RULES[code_named(code)].options.from_keywords(options)
    for own in originals:
        yield_stress_of_steel(own.material)
        resized(own, own.section)  # Refuses an opening that can follow no size.
    bounds = [(Statics(own), highest_yield_stress(own.material) or math.inf) for own in originals]

    def demand(index: int) -> float:
        return bounds[index][0].least_stress(section_of_size(sizes[-1])) / bounds[index][1]

    order = sorted(range(len(originals)), key=demand, reverse=True)
    ordered = [_Resizing(originals[index]) for index in order]
    jury = Jury(bounds, [partial(_designed, own, code, options) for own in ordered])
    further = [partial(_tested, own, passes) for own in ordered] if passes else []
    return winner_of(trials(sizes, jury, progress, further, executor), sizes)


class _Resizing:
    """Keeps the member of the last size, and so its solution, from one test to the next."""

    def __init__(self, original: Member) -> None:
        self._original = original
        self._last: tuple[Size, Member] | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return _Resizing, (self._original,)

    def to(self, size: Size) -> Member:
        last = self._last
        if last is None or last[0] != size:
            last = self._last = size, resized(self._original, section_of_size(size))
        return last[1]


def _tested(resizing: _Resizing, passes: Callable[[Member], bool], size: Size) -> Outcome:
    return Outcome(bool(passes(resizing.to(size))), math.nan, marked("the further test"))


def _designed(resizing: _Resizing, code: str, options: dict[str, Any], size: Size) -> Outcome:
    member = resizing.to(size)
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


@dataclass(frozen=True)
class Jury:
    """What a size must pass. Each bound has the most stress allowed."""

    bounds: Sequence[tuple[Statics, float]]
    tests: Sequence[Callable[[Size], Outcome]]

    def __call__(self, case: tuple[Size, Sequence[int]]) -> tuple[float, dict[int, Outcome]]:
        """The least utilisation by the bounds, and tests' outcomes by their numbers.

        They are put in the order given, until one fails or is not among these.
        """
        size, order = case
        section, outcomes = section_of_size(size), {}
        least = max((own.least_stress(section) / most for own, most in self.bounds), default=0.0)
        for number in () if least > _CERTAIN else order:
            if number >= len(self.tests):
                break
            outcomes[number] = _outcome(self.tests[number], size)
            if not outcomes[number].passed:
                break
        return least, outcomes


def trials(
    sizes: Sequence[Size],
    jury: Jury,
    progress: Progress | None = None,
    further: Sequence[Callable[[Size], Outcome]] = (),
    executor: Executor | None = None,
    program: Callable[[], Program | None] = own_python,
    set_up: Callable[[Path], Any] | None = None,
) -> tuple[Trial, ...]:
    """Up to the first size that passes the jury and the `further` tests.

    Workers only find outcomes early. Which of them count is decided here, one size after another.
    They get the jury itself, unless `set_up` says how to make one, as in `Tasks`.
    """
    tests = [*jury.tests, *further]
    tried: list[Trial] = []
    order = tuple(range(len(tests)))

    def report() -> None:
        if progress:
            progress(len(tried) / len(sizes))

    def case(index: int) -> tuple[Size, Sequence[int]]:
        return sizes[index], order

    def judged(size: Size, known: dict[int, Outcome]) -> Outcome:
        """A test that fails moves to the front, since it is the likeliest to fail the next size."""
        nonlocal order
        passed = []
        for number in order:
            outcome = known.get(number) or _outcome(tests[number], size)
            if not outcome.passed:
                order = (number, *(other for other in order if other != number))
                return outcome
            passed.append(outcome)
        return max(passed, key=lambda own: -1 if math.isnan(own.utilisation) else own.utilisation)

    set_up = set_up or (lambda _: partial(Jury, jury.bounds, jury.tests))
    tasks = Tasks(len(sizes), case, jury, program, set_up, report, may_end_early=True)
    with closing(shared(tasks) if executor is None else through(executor, tasks)) as findings:
        for size in sizes:
            report()
            least, known = next(findings)
            outcome = Outcome(False, least, _TOO_SMALL) if least > _CERTAIN else judged(size, known)
            tried.append(Trial(size.name, size.area, *outcome))
            if outcome.passed:
                break
    return tuple(tried)


def _outcome(test: Callable[[Size], Outcome], size: Size) -> Outcome:
    try:
        return test(size)
    except ThinWallError as error:
        if error.code == "cancelled":
            raise
        return Outcome(False, math.nan, error.notice)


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
