"""One change of the table: all of it or nothing, as one undo step that a macro can repeat."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, Callable, Collection

import FreeCAD

from thinwall.host.loadings import combinations_by, guessed_kind
from thinwall.host.messages import ThinWallError, phrase

from ...macro import Assign, Call, Step, literal, record
from ...object_types import MemberObject
from ...objects.generated import Basis, basis_for, basis_of, outdated_rule
from ...objects.load import ALL_LOADS, BY_NAME, cases_of, tidy
from ...objects.loadings import envelopes_of, loadings_of
from ...objects.properties import read
from ...resources import tr
from ..assigning import assigning
from ..combining import factors_in, refactoring, showing
from .cells import bad_cell


class Remove(Step):
    def __init__(self, obj: Any) -> None:
        self.document, self.name = obj.Document, obj.Name
        self.source = f"{literal(obj.Document)}.removeObject({obj.Name!r})"

    def run(self) -> None:
        self.document.removeObject(self.name)


def formula_of(obj: Any, *names: str) -> str | None:
    """The expression that gives one of these properties, or a part of it."""
    driven = getattr(obj, "ExpressionEngine", ())
    return next((own for path, own in driven if path.lstrip(".").split(".")[0] in names), None)


def refuse_driven(obj: Any, *names: str) -> None:
    formula = formula_of(obj, *names)
    if formula:
        raise bad_cell(
            phrase(
                "it is given by the expression {formula:quoted}. Double-click the row's number to "
                "change that",
                formula=formula,
            )
        )


class Edit:
    """Steps run as they are made, so that each sees the last. `remarks` are for the user."""

    def __init__(self, member: MemberObject) -> None:
        self.member = member
        self.steps: list[Step] = []
        self.remarks: list[str] = []
        self.moves: set[tuple[str, str]] = set()  # Of loads, from one case to another.

    def do(self, *steps: Step) -> Any:
        made = None
        for step in steps:
            made = step.run()
            self.steps.append(step)
        return made

    def set(self, obj: Any, **values: Any) -> None:
        """Numbers are in the core's units."""
        for name, value in values.items():
            old = obj.Label if name == "Label" else read(obj, name)
            if (tuple(old) if isinstance(value, tuple) else old) != value:
                refuse_driven(obj, name)
                is_label = name == "Label"
                self.do(*([Assign(obj, name, value)] if is_label else assigning(obj, name, value)))

    def remove(self, link: str, items: list[Any]) -> None:
        kept = [own for own in getattr(self.member, link) if own not in items]
        self.do(Assign(self.member, link, kept))
        for item in items:
            for user in item.InList:
                if not hasattr(user, link):  # Another member may keep it.
                    reason = phrase("{user} refers to {label}", user=user.Label, label=item.Label)
                    raise bad_cell(reason)
            if not item.InList:
                self.do(Remove(item))

    def rename_loads(self, loads: list[Any], old: str, new: str) -> None:
        """A kind that only the old name told is kept."""
        kind = None if guessed_kind(new) else guessed_kind(old)
        for load in loads:
            self.set(load, Case=new)
            if kind and load.CaseKind == BY_NAME:
                self.set(load, CaseKind=kind)

    def rename_users(self, old: str, new: str) -> None:
        """All that knows the case by its name follows."""
        member = self.member
        for item in member.Combinations:
            if old in factors_in(item) and not basis_of(item):
                factors = {new if c == old else c: f for c, f in factors_in(item).items()}
                self.do(*refactoring(member, item, factors))
        for mass in member.Masses:
            if tidy(mass.Case) == old:
                self.set(mass, Case=new)
        for user in dict.fromkeys(member.InList):
            names = [tidy(name) for name in getattr(user, "Loadings", ())]
            if old in names:
                self.do(Assign(user, "Loadings", [new if own == old else own for own in names]))
        if member.Loading == old:
            self.do(*showing(member, new))

    def follow_cases(self, before: list[str], was_current: bool) -> None:
        """Generated combinations follow the cases, and no other names a case that is gone."""
        member = self.member
        gone = set(before) - set(cases_of(member))
        for old, new in sorted(self.moves):
            is_alone = sum(old == one or new == other for one, other in self.moves) == 1
            if is_alone and old in gone and new not in before:
                self.rename_users(old, new)
                self.remarks.append(tr("The case {0} is now called {1}.").format(old, new))
        own = [item for item in member.Combinations if not basis_of(item)]
        losers = {case: [item for item in own if case in factors_in(item)] for case in sorted(gone)}
        self._drop(gone, own)
        for case, items in losers.items():
            if items:
                text = tr("The case {0} is gone, and so is its factor in: {1}.")
                self.remarks.append(text.format(case, "; ".join(item.Label for item in items)))
        basis = next(filter(None, map(basis_of, member.Combinations)), None)
        if basis and outdated_rule(member) and _can_generate(member, basis):
            self.do(Call("generate_combinations", member, basis.rule, method=basis.method))
            self.remarks.append(tr("The combinations were generated anew."))
        self._drop(gone, member.Combinations)
        with suppress(ThinWallError):
            if was_current and not _offers_shown(member):
                instead = next(iter(envelopes_of(member))) if member.Combinations else ALL_LOADS
                self.do(*showing(member, instead))

    def _drop(self, cases: Collection[str], combinations: list[Any]) -> None:
        for item in combinations:
            kept = {case: size for case, size in factors_in(item).items() if case not in cases}
            if kept != factors_in(item):
                self.do(*refactoring(self.member, item, kept))


def _can_generate(member: MemberObject, basis: Basis) -> bool:
    """If not, the member warns that its combinations are out of date."""
    try:
        return bool(combinations_by(*basis_for(member, basis.rule, basis.method)))
    except ThinWallError:
        return False


def _offers_shown(member: MemberObject) -> bool:
    return member.Loading in {*loadings_of(member), *envelopes_of(member), *cases_of(member)}


def perform(member: MemberObject, title: str, change: Callable[[Edit], object]) -> Edit:
    """Tries the change, takes it back, and replays it through the console unless it was refused.

    The recompute is left to the caller, so that a row is typed without waiting for one.
    """
    document, edit = member.Document, Edit(member)
    cases, was_current = list(cases_of(member)), True
    with suppress(ThinWallError):
        was_current = _offers_shown(member)
    document.UndoMode = 1
    FreeCAD.setActiveTransaction(title, True)
    try:
        change(edit)
        if edit.steps:
            edit.follow_cases(cases, was_current)
    finally:
        FreeCAD.closeActiveTransaction(True)
    if edit.steps:
        was_frozen, document.RecomputesFrozen = document.RecomputesFrozen, True
        try:
            record(document, title, edit.steps)
        finally:
            document.RecomputesFrozen = was_frozen
    return edit
