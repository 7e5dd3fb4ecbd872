"""The window under the 3D view that holds the pages. Each change in it is one undo step."""

from __future__ import annotations

from typing import Any, Callable

import FreeCADGui
from PySide import QtCore, QtGui

from thinwall.host.loadings import COMBINATION_RULES
from thinwall.host.messages import ThinWallError, phrase, warnings_in

from ...macro import Call
from ...object_types import MemberObject
from ...objects.loadings import envelopes_of
from ...objects.notices import fault_of, notices_of
from ...objects.progress import stage
from ...resources import tr
from ...views.callbacks import Timer, at_rest, exists, is_button_down, soon
from ...views.camera import fit_view
from ...views.refreshing import after_new_units
from ...wording import sentence, worded
from ..combining import showing
from ..opening import edit as open_panel
from ..preview import recompute_quietly
from ..texts import as_rich, shown
from .cases import Cases, Combinations
from .cells import bad_cell
from .editing import Edit, perform
from .grid import Grid
from .loads import Loads
from .pages import CellError
from .selecting import select_in_place
from .supports import Supports

PAGES = (Loads, Supports, Cases, Combinations)
_PAUSE, _LONG_PAUSE = 400, 800  # ms
_HEIGHT = 225  # pixels


class LoadingsDock(QtGui.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("Loadings"), FreeCADGui.getMainWindow())
        self.setObjectName("ThinWall loadings")
        self.member: MemberObject | None = None
        self._refused: ThinWallError | None = None
        self._remarks: list[str] = []
        self._pending: Any = None
        self._is_selecting = False
        self._pause = Timer(self._recompute, self)
        self.tabs, self.pages, self.status = QtGui.QTabBar(), QtGui.QStackedWidget(), QtGui.QLabel()
        self.grids = [Grid(self.change, self._tell) for _ in PAGES]
        for kind, grid in zip(PAGES, self.grids):
            self.tabs.addTab(tr(kind.title))
            self.pages.addWidget(grid)
            grid.itemSelectionChanged.connect(self._select_objects)
            grid.verticalHeader().sectionDoubleClicked.connect(self._open)
        self.tabs.currentChanged.connect(self._turn)
        self.generate = self._generate_button()
        self.setWidget(self._laid_out())
        after_new_units.append(self.refresh)
        FreeCADGui.getMainWindow().addDockWidget(QtCore.Qt.BottomDockWidgetArea, self)
        self.hide()

    def _laid_out(self) -> QtGui.QWidget:
        self.tabs.setExpanding(False)
        self.tabs.setDrawBase(False)
        self.tabs.setUsesScrollButtons(False)
        self.status.setTextFormat(QtCore.Qt.PlainText)
        self.status.setWordWrap(True)
        self.status.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Preferred)
        head, body = QtGui.QHBoxLayout(), QtGui.QWidget()
        head.addWidget(self.tabs)
        head.addStretch()
        head.addWidget(self.generate)
        rows = QtGui.QVBoxLayout(body)
        rows.setContentsMargins(2, 0, 2, 2)
        rows.setSpacing(2)
        rows.addLayout(head)
        rows.addWidget(self.pages, 1)
        rows.addWidget(self.status)
        return body

    def discard(self) -> None:
        self.close()
        after_new_units.remove(self.refresh)
        FreeCADGui.getMainWindow().removeDockWidget(self)
        self.deleteLater()

    def _generate_button(self) -> QtGui.QPushButton:
        button = QtGui.QPushButton(tr("Generate combinations…"))
        button.setToolTip(tr("For strength and service. They follow the load cases from then on."))
        self.rules = QtGui.QMenu(button)
        for rule, methods in COMBINATION_RULES.items():
            for method in methods:
                action = self.rules.addAction(f"{rule}, {method}")
                action.triggered.connect(lambda *_, own=(rule, method): self._generate(*own))
        button.clicked.connect(
            lambda *_: self.rules.popup(button.mapToGlobal(button.rect().bottomLeft()))
        )
        return button

    @property
    def grid(self) -> Grid:
        return self.grids[self.tabs.currentIndex()]

    def present(self, member: MemberObject) -> None:
        """Ready for typing a new row."""
        was_hidden = not self.isVisible()
        self.show()
        self.raise_()
        self.follow(member)
        if was_hidden and not self.isFloating():
            FreeCADGui.getMainWindow().resizeDocks([self], [_HEIGHT], QtCore.Qt.Vertical)
            soon(self._fit)
        self.grid.setCurrentCell(len(self.grid.rows), 0)
        self.grid.setFocus()

    def _fit(self) -> None:
        if self.member is not None and exists(self.member):
            fit_view(self.member.Document)

    def follow(self, member: MemberObject | None) -> None:
        if member != self.member:
            for grid in self.grids:
                grid.reset()  # What was being typed is not for this member.
                grid.drop_refusals()
            self._refused, self._remarks = None, []
        self.member = member
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        member = self.member = self.member if self.member and exists(self.member) else None
        if member and member.Document.RedoCount:
            self._remarks = []  # They tell of what was undone.
        self._is_selecting = True
        try:
            for index, (kind, grid) in enumerate(zip(PAGES, self.grids)):
                try:
                    grid.show_page(kind(member) if member else None)
                except ThinWallError:  # The member says what is wrong.
                    grid.show_page(None)
                self.tabs.setTabText(index, f"{tr(kind.title)} ({len(grid.rows)})")
        finally:
            self._is_selecting = False
        title = tr("Loadings of {0}").format(member.Label) if member else tr("Loadings")
        self.setWindowTitle(title.replace("&", "&&"))
        self.generate.setEnabled(bool(member and member.Loads))
        self._tell()

    def change(self, change: Callable[[Edit], object]) -> ThinWallError | None:
        member, self._refused, self._remarks = self.member, None, []
        if member is None or not exists(member):
            return None
        try:
            if FreeCADGui.Control.activeDialog():
                raise bad_cell(phrase("close the task panel first"))
            self._remarks = perform(member, tr("Loadings"), change).remarks
            for grid in self.grids:
                grid.forget_refusals()
        except ThinWallError as error:
            self._refused = error
        self._pending = member
        self._pause.start(_PAUSE)
        self.refresh()
        return self._refused

    def is_pending(self) -> bool:
        return self._pending is not None

    def _recompute(self) -> None:
        """Not while a row is being typed, unless the typing has stopped in an untouched cell."""
        is_typing = self.grid.is_typing()
        if (
            is_button_down()
            or self.rules.isVisible()
            or (is_typing and self.grid.editor.isModified())
        ):
            self._pause.start(_PAUSE)
            return
        if is_typing and self._pause.interval() < _LONG_PAUSE:
            self._pause.start(_LONG_PAUSE)
            return
        member, self._pending = self._pending, None
        with stage():
            if exists(member):
                recompute_quietly(member.Document)
            self.refresh()

    @at_rest
    def _generate(self, rule: str, method: str) -> None:
        def change(edit: Edit) -> None:
            made = edit.do(Call("generate_combinations", edit.member, rule, method=method))
            edit.do(*showing(edit.member, next(iter(envelopes_of(edit.member)))))
            edit.remarks.append(tr("Combinations of {0}: {1}.").format(rule, len(made)))

        for grid in self.grids:
            grid.forget_refusals()
        error = self.change(change)
        if error is None or error.code == "unknown-kind":
            self.tabs.setCurrentIndex(PAGES.index(Cases if error else Combinations))

    def _tell(self) -> None:
        """One line: a bad cell, or else what is wrong with the member, or else its results."""
        text, colour = self._news()
        self.status.setText(text if len(text) < 260 else f"{text[:259]}…")
        self.status.setToolTip(as_rich(text))
        edge = f"border-left: 4px solid {colour}; background: {colour.replace('1)', '0.15)')}"
        self.status.setStyleSheet(f"QLabel {{ padding: 2px 4px; {edge if colour else ''} }}")

    def _news(self) -> tuple[str, str]:
        bad, care, member = "rgba(221, 51, 51, 1)", "rgba(230, 160, 0, 1)", self.member
        if member is None or not exists(member):
            return tr("Select a ThinWall member first."), ""
        for (row, _), error in reversed(list(self.grid.faults.items())):
            heading = error.key if isinstance(error, CellError) else ""
            text = tr("Row {0}, {1}: {2}. The cell is unchanged.")
            if self.grid.is_waiting(row):
                text = tr("Row {0}, {1}: {2}. The row is left out until you correct it.")
            return text.format(row + 1, heading, worded(error.notice)), bad
        if self._refused:
            return f"{sentence(worded(self._refused.notice))}.", bad
        if self.is_pending() or "Touched" in member.State and member.Fingerprint:
            return " ".join([*self._remarks, "…"]), ""
        fault = fault_of(member)
        if fault:
            text = tr("No results: {0}").format(worded(fault))
            return " ".join([*self._remarks, text]), bad
        for warning in warnings_in(notices_of(member))[:1]:
            return " ".join([*self._remarks, sentence(worded(warning))]), care
        if not member.Loads:
            return tr("Type a row, such as Dead, Tab, Tab, 5, Enter, or paste rows."), ""
        results = tr("{0}: stress {1}, deflection {2}.").format(
            tr(member.Loading),
            shown(member.Proxy.shown(member).peak("von Mises")[0].value, "stress"),
            shown(member.PeakDeflection.Value, "length"),
        )
        return " ".join([*self._remarks, results]), ""

    def _turn(self, index: int) -> None:
        self.pages.setCurrentIndex(index)
        self._tell()
        if not self._is_selecting:
            self.grid.setFocus()

    def _selected(self) -> list[Any]:
        grid = self.grid
        rows = [grid.rows[row] for row in grid.selected_rows()]
        return [obj for row in rows for obj in grid.page.objects(row)] if grid.page else []

    def _select_objects(self) -> None:
        if self._is_selecting or self.member is None or FreeCADGui.Control.activeDialog():
            return
        self.refresh_if_behind()
        wanted = [obj for obj in self._selected() if exists(obj)]
        if set(wanted) != set(FreeCADGui.Selection.getSelection()):
            select_in_place(wanted)

    def refresh_if_behind(self) -> None:
        page = self.grid.page
        if page and (not exists(page.member) or page.rows() != self.grid.rows):
            self.refresh()

    def select_rows(self) -> None:
        """Those of the objects that were selected elsewhere."""
        picked = set(FreeCADGui.Selection.getSelection())
        if self.grid.is_typing() or not self.isVisible() or picked == set(self._selected()):
            return
        if not picked and self.grid.hasFocus():
            return  # The selected row was deleted, and the cursor stays.
        self._is_selecting = True
        try:
            for index, grid in reversed(list(enumerate(self.grids))):
                rows = [n for n, own in enumerate(grid.rows) if own in picked]
                grid.clearSelection()
                if rows:
                    self.tabs.setCurrentIndex(index)
                    grid.setCurrentCell(rows[0], 0)
                for row in rows:
                    whole = QtGui.QTableWidgetSelectionRange(row, 0, row, len(grid.columns) - 1)
                    grid.setRangeSelected(whole, True)
        finally:
            self._is_selecting = False

    @at_rest
    def _open(self, row: int) -> None:
        grid = self.grid
        if grid.page and row < len(grid.rows):
            open_panel(grid.page.objects(grid.rows[row])[0])
