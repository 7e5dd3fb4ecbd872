"""The panel that finds the lightest section."""

from __future__ import annotations

import math
from typing import Any

from PySide import QtCore, QtGui

from thinwall.host.lightest import FAMILIES, Trial, winner_of
from thinwall.host.messages import Notice, ThinWallError, refusal

from ..lightest import TITLE, Search
from ..macro import Call
from ..objects.material import STEEL, material_of
from ..objects.progress import reporting
from ..objects.properties import read
from ..resources import tr
from ..summaries import translated
from ..units import localised
from ..views.callbacks import soon
from ..views.icons import load_icon
from ..wording import sentence, worded
from .fields import ChoiceField
from .form import Form
from .opening import begin_edit
from .preview import Preview, recompute_quietly, while_open
from .result_table import ResultTable
from .texts import as_rich, plain_label, shown

_TABLE_HEIGHT = 300
_CHANGED = refusal("out-of-date", "the model has changed since the search: search again").notice


def open_lightest_section(member: Any) -> None:
    search = Search(member)
    begin_edit(search.document)
    LightestPanel(search).present()


class LightestPanel(Preview):
    """The winner is previewed, and OK keeps it."""

    title = TITLE
    form: Form

    def __init__(self, search: Search) -> None:
        super().__init__(search.document, (), Form())
        self.search, self.family = search, search.first.family if search.first else None
        self.tried: tuple[Trial, ...] = ()
        self._fault: Notice | None = None
        self._judged: list[str] = []
        self._area = read(search.profile, "Area")
        self._density = material_of(search.member).density or STEEL.density or 0.0
        self.form.setWindowTitle(tr(self.title))
        self.form.setWindowIcon(load_icon("Lightest"))
        self.fields = {
            "Family": ChoiceField(lambda: list(FAMILIES), self._choose),
            "Search": QtGui.QPushButton(tr("Search")),
        }
        self.fields["Search"].setAutoDefault(False)
        self.fields["Search"].clicked.connect(lambda *_: self._search())
        for name, field in self.fields.items():
            field.setObjectName(name)
            self.form.add_row(tr("Family") if name == "Family" else "", field)
        self.results, self.message, self.table = ResultTable(), plain_label(), _table()
        self.message.setContentsMargins(0, 6, 0, 6)
        for widget in (self.results, self.message, self.table):
            self.form.rows.addWidget(widget)
        self.form.rows.addStretch()
        self.refresh()

    def present(self) -> None:
        super().present()
        if self.family:
            soon(self._search)

    def signal_sources(self) -> list[QtCore.QObject]:
        return [*self.fields.values(), *super().signal_sources()]

    @while_open
    def _choose(self, family: str) -> None:
        self.family = family
        self._search()

    @while_open
    def _search(self) -> None:
        if self.family is None or self.is_changing:
            return
        self.steps, self.tried, self._fault, self.is_changing = [], (), None, True
        try:
            sizes = self.search.sizes(self.family)
            with reporting(tr(self.title)) as progress:
                self.tried = self.search.run(sizes, progress)
            name = winner_of(self.tried, sizes).name
            if self.search.first is None or self.search.first.name != name:
                self.steps = [Call("set_shape", self.search.profile, name)]
        except ThinWallError as error:
            is_cancelled = error.code == "cancelled"
            cancelled = refusal("cancelled", "the search was cancelled, and nothing is changed")
            self._fault = (cancelled if is_cancelled else error).notice
        finally:
            if self.steps:
                recompute_quietly(self.document)
            else:
                self.search.draw_first()
                self.start_over()
            self.is_changing = False
        self._judged = self._fingerprints()
        self.refresh()

    def _fingerprints(self) -> list[str]:
        return [own.Fingerprint for own in self.search.judges]

    @while_open
    def refresh(self) -> None:
        if self.is_changing:
            return
        if self.tried and self._judged != self._fingerprints():
            self.steps, self.tried, self._fault = [], (), _CHANGED
        self.fields["Family"].show_value(self.family)
        self.fields["Search"].setEnabled(self.family is not None)
        self.results.show_rows(self._summary())
        text = worded(self._fault) if self._fault else self._advice()
        self.message.setText(sentence(text))
        self._show_trials()
        self.form.make_room()

    def _advice(self) -> str:
        if not self.tried:
            return tr("Choose the family to search.") if self.family is None else ""
        if not self.steps:
            return tr("The present size is the lightest of its family that passes.")
        return tr("OK gives the profile this size. Every lighter one fails:")

    def _summary(self) -> list[tuple[str, str]]:
        if not self.tried or not self.tried[-1].passed:
            return []
        winner, first = self.tried[-1], self.search.first
        return [
            (tr("Lightest that passes"), f"{winner.name}, {self._mass(winner.area)}"),
            (tr("Before"), (f"{first.name}, " if first else "") + self._mass(self._area)),
            (tr("Utilisation"), _utilisation(winner)),
            (tr("Governed by"), translated(winner.reason)),
        ]

    def _mass(self, area: float) -> str:
        return shown(area * self._density, "mass per length")

    def _show_trials(self) -> None:
        """Each has two rows, since a panel is too narrow for what governs to stand beside it."""
        self.table.setVisible(bool(self.tried))
        self.table.setRowCount(0)
        self.table.setRowCount(2 * len(self.tried))
        faint = self.table.palette().color(QtGui.QPalette.Text)
        faint.setAlpha(170)
        for row, trial in enumerate(reversed(self.tried)):
            cells = trial.name, self._mass(trial.area), _utilisation(trial)
            for column, item in enumerate(map(QtGui.QTableWidgetItem, cells)):
                font = item.font()
                font.setBold(trial.passed)
                item.setFont(font)
                self.table.setItem(2 * row, column, item)
        self.table.resizeColumnsToContents()
        for row, trial in enumerate(reversed(self.tried)):
            reason = QtGui.QTableWidgetItem(translated(trial.reason))
            reason.setToolTip(as_rich(reason.text()))
            reason.setForeground(faint)
            self.table.setItem(2 * row + 1, 0, reason)
            self.table.setSpan(2 * row + 1, 0, 1, 3)


def _table() -> QtGui.QTableWidget:
    table = QtGui.QTableWidget(0, 3)
    table.setHorizontalHeaderLabels([tr("Size"), tr("Mass"), tr("Utilisation")])
    table.horizontalHeader().setStretchLastSection(True)
    table.horizontalHeader().setDefaultAlignment(QtCore.Qt.AlignLeft)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 6)
    table.setEditTriggers(QtGui.QAbstractItemView.NoEditTriggers)
    table.setSelectionMode(QtGui.QAbstractItemView.NoSelection)
    table.setHorizontalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
    table.setWordWrap(False)
    table.setShowGrid(False)
    table.setFixedHeight(_TABLE_HEIGHT)
    return table


def _utilisation(trial: Trial) -> str:
    """A size is dropped at the first check that it fails, and another may be worse."""
    if math.isnan(trial.utilisation):
        return "–"
    if trial.passed:
        return localised(f"{trial.utilisation:.3f}")
    return "≥ " + localised(f"{trial.utilisation:.{3 if trial.utilisation < 10 else 0}f}")
