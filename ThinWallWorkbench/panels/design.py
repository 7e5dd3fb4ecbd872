"""The panel of a design."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from thinwall.host.design import RULES, Clause, DesignResult, Option
from thinwall.host.figures import Canvas
from thinwall.host.mechanics import GRADES, grade_named
from thinwall.host.messages import NOTE, Place, ThinWallError, marked

from ..lightest import Search
from ..objects.currency import linked
from ..objects.design import provisos, statement, whereabouts
from ..objects.design_options import AUTOMATIC, offered, options_of
from ..objects.design_texts import clause_name, setting_text
from ..objects.loadings import combination_names
from ..objects.material import VALUE_NAMES
from ..objects.member import Member
from ..objects.notices import text_of
from ..objects.on_paper.design_figures import draw_effective
from ..objects.profile import Profile
from ..objects.properties import read
from ..resources import tr
from ..summaries import Rows, translated
from ..units import reader, user_lettering
from ..views.callbacks import lay_out_windows, soon
from ..views.place_marks import PlaceMarks
from .assigning import assigning
from .base import Panel
from .design_widgets import Card, ClauseTable, Drawn, Fold, working
from .fields import ChoiceField
from .lightest import open_lightest_section
from .preview import while_open
from .results import add_looks
from .sources import behind
from .texts import shown

_EVERY = "\n"  # No name holds a line break.


def _keys(clauses: tuple[Clause, ...]) -> list[tuple[str, int]]:
    """Each one's name, and how many of that name come before it."""
    names = [clause_name(own) for own in clauses]
    return [(name, names[:row].count(name)) for row, name in enumerate(names)]


class DesignPanel(Panel):
    title = marked("Design")
    captions = {name: own.label for code in RULES for name, own in offered(code).items()}

    def build(self) -> None:
        self.station_mark, self._chosen, self._has_options = PlaceMarks(), ("", 0), False
        self.add_row("Verdict", "", Card(), self._verdict)
        self._add_grade()
        self.add_properties("Code")
        self._add_loadings()
        self.add_outcome()
        self.add_row("Clauses", "", ClauseTable(self._choose), self._table, self._has_verdict)
        self.add_row("Working", "", Card(), self._working, lambda: self._clause() is not None)
        self.add_actions()
        self._add_effective_section()
        self.add_row("NotChecked", "", Card(), self._not_checked, self._has_verdict)
        add_looks(self)
        self.add_row("Options", "", Fold(self._fold), self._fold_state)
        for code in RULES:
            for name in offered(code):
                self.add_properties(name, relevant=lambda: self._has_options)
        self.add_properties("FailOnWarnings", relevant=lambda: self._has_options)

    def add_actions(self) -> None:
        """Buttons that act on the verdict, below the clauses."""
        self.add_button("Lightest", tr("Lightest section…"), self._find_lightest)

    def _find_lightest(self) -> None:
        """Keeps this panel's changes, as OK does, which makes a new design anew."""
        member = linked(self.obj, "Member", Member)
        Search(member)  # Its refusal belongs in this panel.
        document, name = self.document, member.Name
        if self.accept():
            soon(lambda: open_lightest_section(document.getObject(name)))

    def summary(self) -> Rows:
        section_class = self.obj.SectionClass
        return [(tr("Highest section class"), str(section_class))] * (section_class > 0)

    @while_open
    def refresh(self) -> None:
        # Before the fields are filled, which read their labels.
        for name, option in offered(self.obj.Code).items():
            self._show_default(self.fields[name], option)
        super().refresh()
        clause = self._clause()
        marks = [(Place(clause.z), translated(clause_name(clause)), NOTE)] if clause else []
        self.station_mark.mark(behind(self.obj, Profile), marks)

    def let_go(self) -> None:
        self.station_mark.clear()
        super().let_go()

    def _has_verdict(self) -> bool:
        return not self.fault()

    def _result(self) -> DesignResult[Any] | None:
        return self.obj.Proxy.governing(self.obj) if self._has_verdict() else None

    def _verdict(self) -> tuple[str, str, str]:
        obj = self.obj
        if not self._has_verdict():
            return "bad", tr("No verdict"), tr("Choose a steel below.") * self._lacks_steel()
        kind = "bad" if not obj.Passed else "care" if obj.Warnings or provisos(obj) else "good"
        return kind, statement(obj), "\n".join([whereabouts(obj), *provisos(obj)])

    def _not_checked(self) -> tuple[str, str, str]:
        return "", tr("Not checked"), text_of(self.obj, "NotChecked")

    def _table(self) -> tuple[tuple[Clause, ...], Clause | None, int]:
        result, clause = self._result(), self._clause()
        if result is None:
            return (), None, -1
        return result.clauses, result.governing, result.clauses.index(clause) if clause else -1

    def _clause(self) -> Clause | None:
        """The chosen one. It is known by its name, as other options may bring other clauses."""
        result = self._result()
        clauses = result.clauses if result else ()
        return dict(zip(_keys(clauses), clauses)).get(self._chosen)

    def _working(self) -> tuple[str, str, str]:
        clause = self._clause()
        return working(clause) if clause else ("", "", "")

    @while_open
    def _choose(self, row: int) -> None:
        clauses = self._table()[0]
        self._chosen = _keys(clauses)[row] if 0 <= row < len(clauses) else ("", 0)
        self.refresh()
        soon(self._show_working)

    @while_open
    def _show_working(self) -> None:
        lay_out_windows()
        if not self.is_closed:
            self.form.scroll_to(self.fields["Working"])

    @while_open
    def _fold(self) -> None:
        if self.commit_fields():
            self._has_options = not self._has_options
            self.refresh()

    def _fold_state(self) -> tuple[bool, str]:
        count = len(options_of(self.obj))
        text = tr("Options: {0} changed").format(count) if count else tr("Options: all default")
        return self._has_options, text

    def _show_default(self, field: Any, option: Option) -> None:
        """An automatic option says what the rule has found, and any other what its default is."""
        result = self._result()
        found = [own for own in (result.settings if result else ()) if own.name == option.name]
        automatic = tr(AUTOMATIC)
        if found and option.name not in options_of(self.obj):
            automatic += f": {setting_text(found[0].value)}"
        if option.among:
            first = option.default or AUTOMATIC
            text = tr("{0} (default)").format(tr(first)) if option.default else automatic
            field.labels[first] = text
            field.setItemText(field.findData(first), text)
        elif option.default is None:
            field.setPlaceholderText(automatic)
        else:
            usual = tr("default {0}").format(setting_text(option.default))
            usual = usual.replace(" ", "\N{NO-BREAK SPACE}")
            caption = field.parentWidget().layout().itemAt(0).widget()
            caption.setText(f"{tr(option.label)} ({usual})")

    def _add_effective_section(self) -> None:
        obj, picture = self.obj, Drawn()

        def draw(canvas: Canvas) -> None:
            if not self.is_closed and is_slender():
                draw_effective(canvas, obj, user_lettering())

        def is_slender() -> bool:
            return self._has_verdict() and bool(obj.Proxy.slender_loading(obj))

        def content() -> tuple[object, Any]:
            return (obj.Fingerprint, reader()), draw if is_slender() else None

        self.add_row("EffectiveSection", "", picture, content, is_slender)

    def _lacks_steel(self) -> bool:
        member = self.obj.Member
        return bool(member and member.Fingerprint and not read(member, "YieldStress"))

    def _add_grade(self) -> None:
        """The member's, since a verdict needs a yield stress."""
        member = self.obj.Member
        if member is None:
            return

        def chosen() -> str:
            strength = read(member, "YieldStress")
            own = f"fy = {shown(strength, 'stress')}" if strength else tr("Choose…")
            field.labels[""] = own
            field.setItemText(field.findData(""), own)
            with suppress(ThinWallError):
                return grade_named(member.Grade)
            return ""

        def choose(grade: str) -> None:
            driven = [name for name in VALUE_NAMES if name in dict(member.ExpressionEngine)]
            values = {**{name: read(member, name) for name in driven}, "Grade": grade}
            self.do(*(step for item in values.items() for step in assigning(member, *item)))

        field = ChoiceField(lambda: [*[""] * (not chosen()), *GRADES], choose)
        self.add_row("Grade", tr("Steel"), field, chosen)

    def _add_loadings(self) -> None:
        obj = self.obj
        given = "\n".join(obj.Loadings) or _EVERY  # Only a script can name several.

        def names() -> list[str]:
            member = obj.Member
            combined = bool(member and member.Combinations)
            field.labels = {
                given: ", ".join(given.split("\n")),
                _EVERY: marked("All for strength") if combined else marked("All, and each case"),
            }
            known = member.getEnumerationsOfProperty("Loading") if member else []
            known = combination_names(member, for_strength=True) if combined else known
            return list(dict.fromkeys([_EVERY, *known, given]))

        def cover(choice: str) -> None:
            self.change("Loadings", [] if choice == _EVERY else choice.split("\n"))

        field = ChoiceField(names, cover)
        self.add_row(
            "Loadings",
            tr("Under"),
            field,
            lambda: "\n".join(obj.Loadings) or _EVERY,
            lambda: len(names()) > 2 or given != _EVERY,
        )
