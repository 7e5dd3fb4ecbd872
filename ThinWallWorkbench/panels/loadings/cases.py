"""The pages of load cases and of combinations."""

from __future__ import annotations

from typing import Any, Mapping

from thinwall.host.loadings import CASE_KINDS, guessed_kind
from thinwall.host.messages import marked, phrase

from ...macro import Call
from ...objects.load import (
    BY_NAME,
    FIXED,
    MOVING,
    SERVICE,
    STRENGTH,
    WAYS,
    can_move,
    cases_of,
    tidy,
)
from ...resources import tr
from ...wording import loading_name
from ..combining import factors_in, refactoring
from .cells import NO, YES, amount, bad_cell, choice, written
from .editing import Edit
from .loads import add_blank_load, case_named
from .pages import Column, Page, Typed

_GUESSED = marked("{0} (by its name)")


class Cases(Page):
    """A row is the name of a case, which lives in its loads."""

    title, prompt, link = marked("Cases"), marked("Type a name…"), "Loads"

    def rows(self) -> list[Any]:
        return list(cases_of(self.member))

    def objects(self, row: Any) -> list[Any]:
        return cases_of(self.member)[row]

    def columns(self) -> list[Column]:
        return [
            Column("Case", tr("Case"), loading_name, self._rename, aliases=("Name", "Load case")),
            Column(
                "Kind",
                tr("Kind"),
                self._kind,
                self._set_kind,
                tr("What the case is, for generated combinations"),
                lambda _: (*CASE_KINDS, BY_NAME),
            ),
            Column(
                "Acts",
                tr("Acts"),
                self._way,
                self._set_way,
                tr("Span by span takes the worst patterns; a case's moving loads travel together"),
                lambda _: WAYS,
            ),
            Column(
                "SetAside",
                tr("Set aside"),
                lambda case: tr(YES if all(own.SetAside for own in self.objects(case)) else NO),
                self._set_aside,
                tr("It is left out of the combinations on purpose"),
                lambda _: (YES, NO),
            ),
            Column("Loads", tr("Loads"), lambda c: "; ".join(own.Label for own in self.objects(c))),
        ]

    def new(self, edit: Edit, cells: Mapping[str, Typed]) -> Any:
        if "Case" not in cells:
            raise bad_cell(phrase("name the case first"))
        return add_blank_load(edit, self._free(cells["Case"].text))

    def _free(self, text: str, own: str = "") -> str:
        name = case_named(self.member, text)
        if name in cases_of(self.member) and name != own:
            raise bad_cell(phrase("the name {name:quoted} is taken", name=name))
        return tidy(text) or name

    def _rename(self, edit: Edit, old: str, typed: Typed) -> None:
        new = self._free(typed.text, old)
        edit.rename_loads(self.objects(old), old, new)
        edit.rename_users(old, new)

    def _kind(self, case: str) -> str:
        stated = dict.fromkeys(
            own.CaseKind for own in self.objects(case) if own.CaseKind != BY_NAME
        )
        guessed = guessed_kind(case)
        return ", ".join(map(tr, stated)) or (tr(_GUESSED).format(tr(guessed)) if guessed else "")

    def _set_kind(self, edit: Edit, case: str, typed: Typed) -> None:
        kind = choice(typed.text.split("(")[0] or BY_NAME, (*CASE_KINDS, BY_NAME))
        for load in self.objects(case):
            edit.set(load, CaseKind=kind)

    def _way(self, case: str) -> str:
        loads = self.objects(case)
        if any(own.Acts == MOVING for own in loads):
            loads = [own for own in loads if can_move(own) or own.Acts != FIXED]
        return ", ".join(tr(way) for way in dict.fromkeys(own.Acts for own in loads))

    def _set_way(self, edit: Edit, case: str, typed: Typed) -> None:
        way, loads = choice(typed.text or FIXED, WAYS), self.objects(case)
        if way == MOVING and not any(map(can_move, loads)):
            raise bad_cell(phrase("only point loads and point torques move, and the case has none"))
        for load in loads:
            edit.set(load, Acts=FIXED if way == MOVING and not can_move(load) else way)

    def _set_aside(self, edit: Edit, case: str, typed: Typed) -> None:
        is_aside = choice(typed.text or NO, (YES, NO)) == YES
        for load in self.objects(case):
            edit.set(load, SetAside=is_aside)


class Combinations(Page):
    title, prompt, link = marked("Combinations"), marked("Type a name…"), "Combinations"

    def columns(self) -> list[Column]:
        named = (case for item in self.rows() for case in factors_in(item))
        return [
            Column(
                "Label",
                tr("Name"),
                lambda item: item.Label,
                self._rename,
                tr("Without a name, it is called by its factors"),
                aliases=("Combination",),
            ),
            Column(
                "Purpose",
                tr("Purpose"),
                lambda item: tr(item.Purpose),
                self._set_purpose,
                tr("Designs and checks of stress take those for strength"),
                lambda _: (STRENGTH, SERVICE),
            ),
            *(self._factor(case) for case in dict.fromkeys([*cases_of(self.member), *named])),
        ]

    def new(self, edit: Edit, cells: Mapping[str, Typed]) -> Any:
        return edit.do(Call("add_combination", self.member, "", {}))

    def _rename(self, edit: Edit, item: Any, typed: Typed) -> None:
        name = tidy(typed.text)
        if not name:
            edit.do(*refactoring(self.member, item, factors_in(item), is_unnamed=True))
        elif name != item.Label:
            case_named(self.member, name)  # Refuses the names that stand for all cases.
            if name in cases_of(self.member) or item.Document.getObjectsByLabel(name):
                raise bad_cell(phrase("the name {name:quoted} is taken", name=name))
            edit.set(item, Label=name)

    def _set_purpose(self, edit: Edit, item: Any, typed: Typed) -> None:
        purpose = choice(_PURPOSES.get(typed.text.upper(), typed.text), (STRENGTH, SERVICE))
        edit.do(*refactoring(self.member, item, factors_in(item), purpose))

    def _factor(self, case: str) -> Column:
        def show(item: Any) -> str:
            factor = factors_in(item).get(case)
            return written(factor, "ratio") if factor else ""

        def write(edit: Edit, item: Any, typed: Typed) -> None:
            factors = {**factors_in(item), case: amount(typed.text or "0", "ratio")}
            edit.do(*refactoring(self.member, item, factors))

        return Column(
            f"×{case}", loading_name(case), show, write, names=("Cases", "Factors"), is_number=True
        )


_PURPOSES = {"ULS": STRENGTH, "SLS": SERVICE}
