"""The lightest size with which all checks pass. Each size is drawn, and judged by the document."""

from __future__ import annotations

import math
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Iterator

from thinwall.host.geometry import Progress
from thinwall.host.lightest import (
    Jury,
    Lightest,
    Outcome,
    Size,
    Statics,
    Trial,
    highest_yield_stress,
    sizes_of,
    trials,
    winner_of,
)
from thinwall.host.messages import ThinWallError, about, marked, phrase, refusal

from .copies import copied, present_results, program_for
from .freecad_types import Document, Named
from .generators.shapes import Reshaping, set_shape
from .objects.check import AT_MOST, Check, run_checks
from .objects.coverage import covered_loadings, loadings_by_purpose
from .objects.currency import expect, linked, up_to_date
from .objects.design import Design
from .objects.design_material import require_steel
from .objects.judgement import Judgement, verdict_of
from .objects.load import STRENGTH
from .objects.lookup import all_of, is_a
from .objects.member import Member
from .objects.notices import fault_of, text_of
from .objects.profile import Profile
from .objects.progress import reporting
from .objects.properties import read
from .objects.quiet import quietly
from .objects.sizes import shape_for, size_of, sketch_of
from .resources import tr

TITLE = marked("Lightest section")
# No other size mends these.
_BAD_INPUT = ("deleted", "no-density", "not-positive", "out-of-range", "unknown-name")


class _Fitting:
    """Draws sizes in a member's sketch, and asks the designs and checks that depend on that."""

    def __init__(self, member: Any) -> None:
        self.member, self.document = member, member.Document
        self.profile = up_to_date(linked(member, "Profile", Profile), Profile)
        sketch: Any = sketch_of(self.profile) or self.profile  # What is no sketch is refused.
        self._sketch, self._reshaping = sketch, Reshaping(sketch)
        self._drawn: Size | None = None
        users = set(self._sketch.InListRecursive)
        self.judges: list[Any] = [own for own in all_of(self.document, Judgement) if own in users]
        self._owners = {own.Proxy.owner(own) for own in self.judges}

    def jury(self, bounds: list[tuple[Statics, float]]) -> Jury:
        return Jury(bounds, [partial(self._judged, own) for own in self.judges])

    def _draw(self, size: Size) -> None:
        if self._drawn != size:
            self._reshaping.draw(shape_for(size))
            self._drawn = size

    def _judged(self, judge: Any, size: Size) -> Outcome:
        self._draw(size)
        self.document.recompute([judge])
        found = judge.Proxy.outcome(judge)
        is_shared = len(self._owners - {self.profile}) > 1
        name = f"{found.target}, {found.label}" if is_shared else found.label
        if found.error:
            return Outcome(False, math.nan, phrase("{name}: {why}", name=name, why=found.error))
        if found.failed_on_warnings:
            reason = phrase("{name}: {why:term}", name=name, why=verdict_of(judge))
        elif is_a(judge, Design):
            reason = phrase("{clause} ({name})", clause=text_of(judge, "Governing"), name=name)
        else:
            reason = phrase("{name}", name=name)
        return Outcome(found.passed, found.utilisation, reason)


class Search(_Fitting):
    """It leaves the last size that it tried in the document, for its caller to take back."""

    def __init__(self, member: Named) -> None:
        checked = expect(member, Member)
        with quietly():
            run_checks(checked.Document)
        super().__init__(checked)
        self.first = size_of(self.profile)
        if not self._owners & {self.member, self.profile}:
            raise refusal(
                "nothing-to-check",
                "{label} has no design and no check for a size to pass: add one",
                label=self.member.Label,
            )
        self._bounds = [bound for own in self.judges for bound in _bounds_of(own)]

    def sizes(self, family: str | None) -> tuple[Size, ...]:
        if family is not None:
            return sizes_of(family)
        if self.first is None:
            raise refusal(
                "unknown-name",
                "{label} is no size of the catalogue, so the family to search must be named",
                label=self.profile.Label,
            )
        return sizes_of(self.first.family)

    def run(self, sizes: tuple[Size, ...], progress: Progress | None) -> tuple[Trial, ...]:
        for size in (sizes[0], sizes[-1]):  # Refuses dimensions that an expression holds.
            self._reshaping.check(shape_for(size))
        program = partial(program_for, self._sketch)
        # A cancelled solve ends the search, and does not count as a size that fails.
        with quietly(), reporting(tr(TITLE)):
            jury = self.jury(self._bounds)
            tried = trials(sizes, jury, progress, program=program, set_up=self._set_up)
            if tried[-1].passed:  # A worker may have been the one to draw it.
                self._draw(sizes[len(tried) - 1])
        return tried

    def draw_first(self) -> None:
        if self._drawn is not None:
            self._drawn = None
            self._reshaping.draw(shape_for(self.first) if self.first else self._reshaping.first)

    def _set_up(self, folder: Path) -> Any:
        """The copy has the first size, from which the points of loads and supports are moved."""
        size, results = self._drawn, present_results(self.document)
        if size is None:
            return None
        self.draw_first()
        jury_in = partial(_jury_in, self.member.Name, self._bounds)
        return copied(self.document, folder, jury_in, (size, (0,)), results)


def _jury_in(name: str, bounds: list[tuple[Statics, float]], copy: Document) -> Jury:
    member = copy.getObject(name)
    copy.recompute([member.Profile])
    return _Fitting(member).jury(bounds)


def _bounds_of(judge: Any) -> list[tuple[Statics, float]]:
    """Each loading's demand, with the stress that a design or a check allows at most.

    Refuses what no size can mend.
    """
    fault, member, is_design = fault_of(judge), judge.Proxy.owner(judge), is_a(judge, Design)
    if fault is not None and fault.code in _BAD_INPUT:
        raise about(judge.Label, ThinWallError(fault))
    limits_stress = is_a(judge, Check) and judge.Quantity in ("von Mises", "normal")
    if not is_a(member, Member) or not (is_design or (limits_stress and judge.Bound == AT_MOST)):
        return []
    if is_design:
        require_steel(member)
        loadings = covered_loadings(member, judge.Loadings, for_strength=True)
    else:
        loadings = loadings_by_purpose(member, judge.Loadings, STRENGTH)
    # Any one pattern or position bounds what a size must carry.
    models = [member.Proxy.model(member, name)[1] for name in loadings]
    demands = [Statics(model) for model in models]
    # An expression may tie a load or a limit to the section.
    items = (judge, member, *member.Loads, *member.Supports, *member.Combinations)
    if any(own.ExpressionEngine for own in items):
        return []
    if is_design:
        return [(own, highest_yield_stress(models[0].material) or math.inf) for own in demands]
    # In second order, an axial force may lower a moment.
    return [(own, read(judge, "Limit")) for own in demands if not own.has_axial_force]


@contextmanager
def _undo_step(document: Document, keep: bool) -> Iterator[None]:
    mode, document.UndoMode = document.UndoMode, 1
    document.openTransaction(tr(TITLE))
    try:
        yield
        if keep:
            document.commitTransaction()
    finally:
        document.abortTransaction()
        document.UndoMode = mode
        with quietly():
            document.recompute()


def lightest_section(
    member: Named,
    family: str | None = None,
    apply: bool = True,
    *,
    progress: Progress | None = None,
) -> Lightest:
    """The lightest size of a `family`, by default the present size's, that passes every design and
    check of the member, its profile and the other members of that profile.

    With `apply` it is drawn, as one undo step. Otherwise, and after any error, the document is as
    it was. `progress` is called with the share that is done, and stops the search if it raises.
    A long search uses all cores.
    """
    search = Search(member)
    sizes = search.sizes(family)
    with _undo_step(search.document, keep=False):
        found = winner_of(search.run(sizes, progress), sizes)
    if apply and (search.first is None or search.first.name != found.name):
        with _undo_step(search.document, keep=True):
            set_shape(search.profile, found.name)
            search.document.recompute()
    return found
