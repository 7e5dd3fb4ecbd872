"""The widget of one page: its cells and the keys."""

from __future__ import annotations

from typing import Any, Callable

from PySide import QtCore, QtGui

from thinwall.host.messages import ThinWallError

from ...resources import tr
from ...views.callbacks import at_rest
from ..texts import as_rich
from . import clipboard
from .delegate import ENTER, CellDelegate, keeps_keyboard
from .editing import Edit, formula_of
from .entry import Entry
from .pages import CellError, Column, Page, Typed

Qt, View = QtCore.Qt, QtGui.QAbstractItemView
# Runs a change, and returns why it was refused.
Change = Callable[[Callable[[Edit], object]], "ThinWallError | None"]
_DELETE = (Qt.Key_Delete, Qt.Key_Backspace)
_OWN_SHORTCUTS = (QtGui.QKeySequence.Copy, QtGui.QKeySequence.Paste, QtGui.QKeySequence.SelectAll)


class Grid(QtGui.QTableWidget):
    """`faults` has the reason for each cell whose last entry was refused."""

    def __init__(self, change: Change, told: Callable[[], None]) -> None:
        super().__init__()
        self.change, self.told = change, told
        self.page: Page | None = None
        self.rows: list[Any] = []
        self.columns: list[Column] = []
        self.unused: set[tuple[int, int]] = set()
        self.faults: dict[tuple[int, int], ThinWallError] = {}
        self.editor: Any = None
        self.entry: Entry | None = None
        self._run_start: int | None = None
        self._cells = CellDelegate(self)
        self.setItemDelegate(self._cells)
        self.setEditTriggers(View.AnyKeyPressed | View.DoubleClicked | View.EditKeyPressed)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(View.ScrollPerPixel)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignLeft | Qt.AlignVCenter)
        self.verticalHeader().setMinimumSectionSize(10)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)

    def is_typing(self) -> bool:
        return bool(self.state() == View.EditingState)

    def show_page(self, page: Page | None) -> None:
        self.page = page
        self.rows, self.columns = (page.rows(), page.columns()) if page else ([], [])
        self.setRowCount(len(self.rows) + 1 if page else 0)
        self.setColumnCount(len(self.columns))
        self.setVerticalHeaderLabels([*(str(n + 1) for n in range(len(self.rows))), "+"])
        self.setHorizontalHeaderLabels([column.heading for column in self.columns])
        self.unused, metrics = set(), self.fontMetrics()
        for place, column in enumerate(self.columns):
            self.model().setHeaderData(place, Qt.Horizontal, column.tip, Qt.ToolTipRole)
            texts = [self._show_cell(row, place) for row in range(len(self.rows) + 1)]
            texts += [column.heading, *[tr(page.prompt)] * (place == 0)] if page else []
            least = 88 if column.options(None) and not column.is_number else 52
            widest = max(metrics.horizontalAdvance(text) for text in texts)
            self.setColumnWidth(place, min(max(widest + 20, least), 360))
        is_last_text = bool(self.columns) and not self.columns[-1].is_number
        self.horizontalHeader().setStretchLastSection(is_last_text)
        self.viewport().update()

    def _show_cell(self, row: int, place: int) -> str:
        column, is_new = self.columns[place], row == len(self.rows)
        text = "" if is_new else column.show(self.rows[row])
        if self.entry and self.is_waiting(row):
            text = self.entry.texts.get(column.key, "")
        if text is None:
            self.unused.add((row, place))
        formula = None if is_new or text is None else formula_of(self.rows[row], *column.names)
        font, fault = self.font(), self.faults.get((row, place))
        font.setItalic(bool(formula))
        tip = str(fault.notice) if fault else f"={formula}" if formula else ""
        # Through the model: PySide2 takes a deleted item for whatever next has its address.
        model, index = self.model(), self.model().index(row, place)
        model.setData(index, text or "", Qt.DisplayRole)
        model.setData(index, font, Qt.FontRole)
        model.setData(index, tip and as_rich(tip), Qt.ToolTipRole)
        return text or ""

    def text_at(self, row: int, place: int) -> str:
        return str(self.model().index(row, place).data() or "")

    def is_editable(self, row: int, place: int) -> bool:
        return self.columns[place].write is not None and (row, place) not in self.unused

    def selected_rows(self) -> list[int]:
        return sorted({own.row() for own in self.selectedIndexes() if own.row() < len(self.rows)})

    @at_rest
    def write(self, row: int, place: int, text: str) -> None:
        page, key, text = self.page, self.columns[place].key, " ".join(text.split())
        if text == self.text_at(row, place):  # As when Tab passes through.
            if not self.is_waiting(row) and (row, place) in self.faults:
                del self.faults[row, place]
                self.change(lambda _: None)
        elif page and page.has_places and (row == len(self.rows) or self._is_entering(row)):
            self._enter(page, row, key, text)
        elif page:
            self._end_entry()
            self._mark(row, key, self.change(lambda edit: page.fill(edit, row, {key: Typed(text)})))
        self.told()

    def _is_entering(self, row: int) -> bool:
        return self.entry is not None and self.entry.is_at(row, self.rows)

    def is_waiting(self, row: int) -> bool:
        return row == len(self.rows) and self._is_entering(row)

    def _enter(self, page: Page, row: int, key: str, text: str) -> None:
        """A refused cell takes the row out of the model, or it would act with values not typed."""
        entry = self.entry
        if entry is None or not self._is_entering(row):
            entry = Entry(row)
        if entry.is_astray and key != entry.key:
            return
        entry.texts[key] = text
        self.drop_refusals()
        error = self.change(lambda edit: entry.write(page, edit, key))
        if error and entry.made:
            self.change(lambda edit: page.delete(edit, [entry.made]))
        entry.made = self.rows[row] if row < len(self.rows) else None
        entry.is_astray = bool(error) and entry.is_sent_back and key == entry.key
        entry.is_sent_back = entry.is_astray
        self.entry = entry
        self._mark(row, entry.key, error)

    def _mark(self, row: int, key: str, error: ThinWallError | None) -> None:
        if error and self.columns:
            place = [column.key for column in self.columns].index(key)
            self.faults.pop((row, place), None)  # The last one is told.
            self.faults[row, place] = CellError(error, self.columns[place].heading)
            self.show_page(self.page)

    @at_rest
    def _end_entry(self) -> None:
        if self.entry and self.entry.made:
            self.entry = None

    def forget_refusals(self) -> None:
        """But for that of a new row, which waits until it is corrected or given up."""
        self.faults = {cell: own for cell, own in self.faults.items() if self.is_waiting(cell[0])}

    def drop_refusals(self) -> None:
        self.faults.clear()
        self.entry = None

    def next_row(self) -> None:
        """Back to the column where a run of tabs began, or to the cell that keeps a row out."""
        entry, row = self.entry, self.currentRow()
        if entry and self.is_waiting(row):
            entry.is_sent_back, entry.is_astray = True, False
            self.setCurrentCell(row, [own.key for own in self.columns].index(entry.key))
            return
        column = self.currentColumn() if self._run_start is None else self._run_start
        self._run_start = None
        self._end_entry()
        self.setCurrentCell(min(self.currentRow() + 1, len(self.rows)), column)

    def moveCursor(self, action: Any, modifiers: Any) -> QtCore.QModelIndex:
        """Tab passes over the cells that take nothing."""
        if action not in (View.MoveNext, View.MovePrevious) or not self.columns:
            self._run_start = None
            return super().moveCursor(action, modifiers)
        here = self.currentRow(), self.currentColumn()
        if self._run_start is None:
            self._run_start = max(here[1], 0)
        cells = [(r, c) for r in range(self.rowCount()) for c in range(self.columnCount())]
        usable = [cell for cell in cells if self.is_editable(*cell)]
        later, earlier = [c for c in usable if c > here], [c for c in usable if c < here]
        target = (later or [here])[0] if action == View.MoveNext else (earlier or [here])[-1]
        return self.model().index(*target)

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        self._run_start = None
        super().mousePressEvent(event)
        if self.entry:
            self.entry.is_sent_back = self.entry.is_astray = False
        if not self._is_entering(self.currentRow()):
            self._end_entry()

    def event(self, event: QtCore.QEvent) -> bool:
        """Or letters, digits, Del, copy and paste would be FreeCAD's shortcuts."""
        if event.type() == QtCore.QEvent.ShortcutOverride:
            is_plain = not event.modifiers() & (Qt.ControlModifier | Qt.AltModifier)
            if is_plain or any(map(event.matches, _OWN_SHORTCUTS)):
                event.accept()
                return True
        return keeps_keyboard(self, event) or bool(super().event(event))

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        if event.matches(QtGui.QKeySequence.Copy):
            self.copy()
        elif event.matches(QtGui.QKeySequence.Paste):
            self.paste()
        elif event.key() in _DELETE and not self.is_typing():
            self.delete(event.key() == Qt.Key_Delete)
        elif event.key() in ENTER:
            self.next_row()
        elif event.key() == Qt.Key_Escape:
            self._run(lambda _: None)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QtGui.QContextMenuEvent) -> None:
        menu = QtGui.QMenu(self)
        menu.setAttribute(Qt.WA_DeleteOnClose)
        menu.addAction(tr("Copy")).triggered.connect(lambda *_: self.copy())
        menu.addAction(tr("Paste")).triggered.connect(lambda *_: self.paste())
        menu.addAction(tr("Delete rows")).triggered.connect(lambda *_: self.delete(True, False))
        menu.popup(event.globalPos())

    def _has_whole_rows(self) -> bool:
        return bool(self.selectionModel().selectedRows())

    def copy(self) -> None:
        """Whole rows come with their headings."""
        places = sorted({own.column() for own in self.selectedIndexes()})
        rows = [
            [self.text_at(row, n) * self.columns[n].is_copied(self.rows[row]) for n in places]
            for row in self.selected_rows()
        ]
        headings = [[self.columns[place].heading for place in places]] * self._has_whole_rows()
        QtGui.QApplication.clipboard().setText(clipboard.as_text([*headings, *rows]))

    @at_rest
    def paste(self) -> None:
        cells = [(own.row(), own.column()) for own in self.selectedIndexes()]
        row, place = min(cells, default=(len(self.rows), 0))
        page, text = self.page, QtGui.QApplication.clipboard().text()

        def change(edit: Edit) -> None:
            count = clipboard.paste(page, edit, text, row, place) if page else 0
            edit.remarks.append(tr("Rows pasted: {0}.").format(count))

        self._run(change)

    @at_rest
    def delete(self, rows_too: bool = True, cells_too: bool = True) -> None:
        """Numbers alone are cleared. Any other cell stands for its row."""
        page, rows = self.page, self.selected_rows()
        cells = [(own.row(), self.columns[own.column()]) for own in self.selectedIndexes()]
        are_numbers = cells_too and all(column.is_number for _, column in cells)

        def change(edit: Edit) -> None:
            if page and are_numbers:
                for row, column in cells:
                    page.fill(edit, row, {column.key: Typed("")})
            elif page and rows and rows_too:
                page.delete(edit, [self.rows[row] for row in rows])
                edit.remarks.append(tr("Rows deleted: {0}.").format(len(rows)))

        self._run(change)

    def _run(self, change: Callable[[Edit], object]) -> None:
        self.drop_refusals()
        self.change(change)
        self.told()
