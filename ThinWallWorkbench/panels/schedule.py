"""The panel of a schedule, and the making of one."""

from __future__ import annotations

import sys
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from thinwall.host.messages import marked

from ..freecad_types import Document
from ..macro import Call, run_in_console
from ..objects.frames import schedule_of
from ..objects.progress import is_cancellation
from ..objects.schedule_table import COLUMNS, OFFSETS, Table, heads
from ..resources import tr
from ..units import user_units
from ..wording import worded
from .base import Panel
from .preview import while_open
from .texts import plain_label

_ROWS = 10
_Qt = QtCore.Qt


def schedule_members(document: Document, call: Call) -> None:
    """Runs a call that returns profiles. It is too slow to preview and then replay, so OK keeps
    what it made."""
    FreeCADGui.Selection.clearSelection()
    document.UndoMode = 1
    FreeCAD.setActiveTransaction(tr("Profiles"), True)
    try:
        run_in_console(document, [f"profiles = {call.source}"])
        panel = SchedulePanel(schedule_of(sys.modules["__main__"].profiles), ())
    except BaseException as error:
        FreeCAD.closeActiveTransaction(True)
        if is_cancellation(error):
            return
        raise
    panel.present()


class _Rows(QtCore.QAbstractTableModel):
    """Words only the rows that are seen. What was passed over comes last."""

    def __init__(self, table: Table, parent: Any) -> None:
        super().__init__(parent)
        self.table, self.heads = table, heads(user_units())
        self._texts: dict[int, list[str]] = {}

    def rowCount(self, *_: Any) -> int:
        return len(self.table.rows) + len(self.table.passed_over)

    def columnCount(self, *_: Any) -> int:
        return len(self.heads)

    def headerData(self, section: int, orientation: Any, role: Any = _Qt.DisplayRole) -> Any:
        is_head = orientation == _Qt.Horizontal and role == _Qt.DisplayRole
        return self.heads[section] if is_head else None

    def texts(self, number: int) -> list[str]:
        if number not in self._texts:
            rows = self.table.rows
            if number < len(rows):
                cells = rows[number].cells(user_units())
                remark = rows[number].remark() if rows[number].fault else ""
            else:
                label, why = self.table.passed_over[number - len(rows)]
                remark = tr("Passed over: {0}").format(worded(why))
                cells = [label, *[""] * (len(self.heads) - 2), remark]
            self._texts[number] = [cells[0], remark, *[""] * len(cells)] if remark else cells
        return self._texts[number]

    def data(self, index: Any, role: Any = _Qt.DisplayRole) -> Any:
        if role == _Qt.DisplayRole:
            return self.texts(index.row())[index.column()]
        if role == _Qt.SizeHintRole and self.is_remark(index.row()) and index.column():
            return QtCore.QSize(1, 1)
        return None

    def is_remark(self, number: int) -> bool:
        return number >= len(self.table.rows) or not self.table.rows[number].mark


class MemberList(QtGui.QTableView):
    """A click on a row selects the member's profile."""

    def __init__(self) -> None:
        super().__init__()
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setResizeContentsPrecision(40)
        self.horizontalHeader().setMaximumSectionSize(20 * self.fontMetrics().averageCharWidth())
        self.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
        self.setHorizontalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
        self.setWordWrap(False)
        self.setToolTip(tr(OFFSETS))

    def show_value(self, table: Table) -> None:
        old, self.rows = self.model(), _Rows(table, self)
        self.clearSpans()
        self.setModel(self.rows)
        if old is not None:
            old.deleteLater()
        self.resizeColumnsToContents()
        for number in filter(self.rows.is_remark, range(self.rows.rowCount())):
            self.setSpan(number, 1, 1, len(COLUMNS) + 3)
        shown = min(self.rows.rowCount(), _ROWS) + 2.3
        self.setFixedHeight(int(shown * self.verticalHeader().defaultSectionSize()))


class SchedulePanel(Panel):
    title = marked("Member schedule")

    def build(self) -> None:
        obj, self.members = self.obj, MemberList()
        said = tr("The members are analysed one by one, not as a frame.")
        self.add_row("Scope", "", plain_label(said))
        self.add_row(
            "Members",
            "",
            self.members,
            lambda: obj.Proxy.table(obj) if obj.Fingerprint else Table([], [], [], [], {}),
        )
        self.members.clicked.connect(lambda index: self._select(index.row()))

    @while_open
    def _select(self, number: int) -> None:
        FreeCADGui.Selection.clearSelection()
        for row in self.members.rows.table.rows[number : number + 1]:
            FreeCADGui.Selection.addSelection(row.profile)

    @while_open
    def accept(self) -> bool:
        self.is_closed = True
        self.let_go()
        FreeCAD.closeActiveTransaction()
        return True
