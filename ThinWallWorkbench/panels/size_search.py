"""Finding a size of the catalogue: a search box, a family, and the list of matches."""

from __future__ import annotations

from typing import Callable

from PySide import QtCore, QtGui

from thinwall.host.catalogue import FAMILIES, Size, search, sizes_of
from thinwall.host.messages import marked

from ..compat import qt_flags
from ..objects.scheduled import STEEL_DENSITY
from ..resources import tr
from ..units import user_units
from .fields import ChoiceField

ALL_FAMILIES = marked("All")
# The families whose names hold words.
_WORDED = (
    *(marked("L equal"), marked("L unequal"), marked("L equal (US)"), marked("L unequal (US)")),
    *(marked("HSS square"), marked("HSS rectangular"), marked("HSS round")),
    *(marked("SSMA stud"), marked("SSMA track")),
)
_ROWS_IN_VIEW = 6
_Qt = QtCore.Qt


def steel_mass(area: float) -> float:
    return area * STEEL_DENSITY


class _Matches(QtCore.QAbstractTableModel):
    """A mass is worked out only when its row comes into view."""

    sizes: tuple[Size, ...] = ()

    def rowCount(self, parent: QtCore.QModelIndex | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.sizes)

    def columnCount(self, parent: QtCore.QModelIndex | None = None) -> int:
        return 2

    def data(self, index: QtCore.QModelIndex, role: int = _Qt.DisplayRole) -> str | int | None:
        if role == _Qt.TextAlignmentRole and index.column():
            return qt_flags(_Qt.AlignRight, _Qt.AlignVCenter)
        if role not in (_Qt.DisplayRole, _Qt.ToolTipRole):
            return None
        size = self.sizes[index.row()]
        if index.column() == 0:
            return size.name
        return user_units().show(steel_mass(size.area), "mass per length", 3)


class _List(QtGui.QTableView):
    def __init__(self, pick: Callable[[Size], None]) -> None:
        super().__init__()
        self.pick, self.matches = pick, _Matches(self)
        self.setModel(self.matches)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTextElideMode(_Qt.ElideLeft)  # Sizes differ in their last digits.
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
        self.setSelectionMode(QtGui.QAbstractItemView.SingleSelection)
        rows, columns = self.verticalHeader(), self.horizontalHeader()
        height = self.fontMetrics().height() + 4
        rows.setMinimumSectionSize(height)
        rows.setDefaultSectionSize(height)
        columns.setSectionResizeMode(0, QtGui.QHeaderView.Stretch)
        columns.resizeSection(1, self.fontMetrics().boundingRect("0.000 kg/m").width() + 6)
        rows.hide()
        columns.hide()
        self.setFixedHeight(_ROWS_IN_VIEW * height + 2 * self.frameWidth())
        self.clicked.connect(lambda *_: self.pick_current())
        self.chosen = ""

    def show_sizes(self, sizes: tuple[Size, ...]) -> None:
        self.matches.beginResetModel()
        self.matches.sizes = sizes
        self.matches.endResetModel()

    def show_value(self, name: str) -> None:
        if name == self.chosen:
            return  # The user may be looking for another.
        self.chosen, names = name, [size.name for size in self.matches.sizes]
        if name in names:
            self.selectRow(names.index(name))
        else:
            self.clearSelection()

    def showEvent(self, event: QtGui.QShowEvent) -> None:
        super().showEvent(event)
        self.scrollTo(self.currentIndex(), QtGui.QAbstractItemView.PositionAtCenter)

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.matches.sizes:
            area = self.viewport()
            QtGui.QPainter(area).drawText(area.rect(), _Qt.AlignCenter, tr("No such size"))

    def marked_size(self) -> Size | None:
        rows = self.selectionModel().selectedRows()
        return self.matches.sizes[rows[0].row()] if rows else None

    def pick_current(self) -> None:
        size = self.marked_size()
        if size is not None:
            self.pick(size)

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        size = self.marked_size()
        if event.key() not in (_Qt.Key_Return, _Qt.Key_Enter):
            super().keyPressEvent(event)
        elif size is not None and size.name != self.chosen:
            self.pick(size)
            event.accept()
        else:
            event.ignore()  # So a second Enter is OK.


class _Text(QtGui.QLineEdit):
    """The arrows and Enter work on the list."""

    def __init__(self, matches: _List) -> None:
        super().__init__()
        self.matches = matches
        self.setPlaceholderText(tr("IPE 300, W14, 600S162"))

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        is_enter = event.key() in (_Qt.Key_Return, _Qt.Key_Enter)
        if is_enter and self.text().strip() and not self.matches.matches.sizes:
            event.accept()  # OK would take a shape that is not the one asked for.
        elif is_enter or event.key() in (
            _Qt.Key_Up,
            _Qt.Key_Down,
            _Qt.Key_PageUp,
            _Qt.Key_PageDown,
        ):
            self.matches.keyPressEvent(event)
        else:
            super().keyPressEvent(event)


class SizeSearch:
    """Its three widgets go into rows of a panel. It starts with the family of `size`."""

    def __init__(self, pick: Callable[[Size], None], size: Size | None) -> None:
        self.family = ALL_FAMILIES
        self.list = _List(pick)
        self.text = _Text(self.list)
        self.families = ChoiceField(lambda: [ALL_FAMILIES, *FAMILIES], self._choose_family)
        self.text.textEdited.connect(lambda *_: self._find())
        self._at_first = tuple(sizes_of(size.family if size else next(iter(FAMILIES))))
        self.list.show_sizes(self._at_first)

    def _choose_family(self, family: str) -> None:
        self.family = family
        self._find()

    def _find(self) -> None:
        text = self.text.text().strip()
        if not text:
            sizes = self._at_first if self.family == ALL_FAMILIES else sizes_of(self.family)
        elif self.family == ALL_FAMILIES:
            sizes = search(text, None)
        else:
            sizes = tuple(size for size in search(text, None) if size.family == self.family)
        self.list.show_sizes(sizes)
        if text and sizes:
            self.list.selectRow(0)
