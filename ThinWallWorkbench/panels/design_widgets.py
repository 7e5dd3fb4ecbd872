"""The parts of a design's panel: the verdict, the table of clauses and a clause's working."""

from __future__ import annotations

from contextlib import suppress
from importlib import import_module
from typing import Callable, Sequence

from PySide import QtCore, QtGui

from thinwall.host.design import Clause
from thinwall.host.figures import Canvas
from thinwall.host.messages import ThinWallError

from ..compat import qt_flags
from ..objects.design_texts import clause_name, formula_text, term_text, used
from ..resources import tr
from ..summaries import translated
from ..views.callbacks import Timer
from ..wording import worded
from .plots import PlotView
from .texts import as_rich, plain_label, shown

_Qt = QtCore.Qt
_MOST_LINES = 14
# The edge and the ground of each kind of verdict, as in the report.
_COLOURS = {
    "good": ("#2e7d32", "#eaf5ea"),
    "care": ("#b8860b", "#fdf5dc"),
    "bad": ("#b71c1c", "#fbe4e4"),
}


class Card(QtGui.QFrame):
    """A bold line and a text below it. It shows a kind of verdict or none, and the two texts."""

    def __init__(self) -> None:
        super().__init__()
        self.head, self.body = plain_label(), plain_label()
        self.head.setStyleSheet("font-weight: bold")
        self.kind = ""
        column = QtGui.QVBoxLayout(self)
        column.setContentsMargins(8, 5, 5, 5)
        column.setSpacing(3)
        column.addWidget(self.head)
        column.addWidget(self.body)

    def show_value(self, value: tuple[str, str, str]) -> None:
        self.kind, head, body = value
        self.head.setText(head)
        self.body.setText(body)
        self.body.setVisible(bool(body))
        if self.kind:
            edge, ground = _COLOURS[self.kind]
            self.setStyleSheet(
                f"#{self.objectName()} {{ border-left: 5px solid {edge}; background: {ground} }}"
                "QLabel { color: #111; background: transparent }"
            )


def working(clause: Clause) -> tuple[str, str, str]:
    """What a card shows of a clause."""
    terms = (term_text(own).replace(" ", "\N{NO-BREAK SPACE}", 3) for own in clause.terms)
    remark = worded(clause.remark) if clause.remark else ""
    formula = formula_text(clause, "\n")
    head = f"{translated(clause_name(clause))}\nz = {shown(clause.z, 'length')}"
    return "", head, "\n\n".join(filter(None, [formula, ";  ".join(terms), remark]))


class ClauseTable(QtGui.QTreeWidget):
    """It shows clauses, the governing one and the chosen row, and leaves room for its working."""

    def __init__(self, chosen: Callable[[int], None]) -> None:
        super().__init__()
        self.setHeaderLabels([tr("Clause"), tr("Use")])
        self.setRootIsDecorated(False)
        self.setWordWrap(True)
        self.setVerticalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
        self._governing = -1
        self.setHorizontalScrollBarPolicy(_Qt.ScrollBarAlwaysOff)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QtGui.QHeaderView.Stretch)
        self.header().setSectionResizeMode(1, QtGui.QHeaderView.ResizeToContents)
        self.currentItemChanged.connect(lambda *_: chosen(self.currentIndex().row()))

    def show_value(self, value: tuple[Sequence[Clause], Clause | None, int]) -> None:
        clauses, governing, chosen = value
        self.blockSignals(True)
        while self.topLevelItemCount() > len(clauses):
            self.takeTopLevelItem(len(clauses))
        for row, clause in enumerate(clauses):
            item = self.topLevelItem(row) or QtGui.QTreeWidgetItem(self)
            share = "" if clause.utilisation is None else used(clause.utilisation)
            item.setText(0, translated(clause.title))
            item.setText(1, "✗ " * ((clause.utilisation or 0) > 1) + share)
            item.setToolTip(0, as_rich(translated(clause_name(clause))))
            item.setTextAlignment(1, _Qt.AlignRight | _Qt.AlignVCenter)
            font = self.font()
            font.setBold(clause is governing)
            for column in (0, 1):
                item.setFont(column, font)
        self.setCurrentItem(self.topLevelItem(chosen))
        self.blockSignals(False)
        self._fit_rows()
        row = clauses.index(governing) if governing else -1
        if row != self._governing and chosen < 0:
            self._governing = row
            self.scrollToItem(self.topLevelItem(row))

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_rows()
            self.scrollToItem(self.currentItem() or self.topLevelItem(self._governing))

    def _fit_rows(self) -> None:
        """Qt would cut a title short, and many differ in a single word."""
        room, total = QtCore.QRect(0, 0, max(self.columnWidth(0) - 10, 40), 999), 0
        for row in range(self.topLevelItemCount()):
            item = self.topLevelItem(row)
            metrics = QtGui.QFontMetrics(item.font(0))
            height = metrics.boundingRect(room, qt_flags(_Qt.TextWordWrap), item.text(0)).height()
            item.setSizeHint(0, QtCore.QSize(room.width(), height + 4))
            total += height + 4
        total = min(total, _MOST_LINES * self.fontMetrics().height())
        self.setFixedHeight(self.header().sizeHint().height() + total + 2 * self.frameWidth() + 2)


class Drawn(PlotView):
    """A figure for paper, laid out anew for the room that it has. It shows a stamp of all that
    the figure depends on, and the function that draws it."""

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(160, 330)
        self._stamp: object = None
        self._draw: Callable[[Canvas], None] | None = None
        self._timer = Timer(self._redraw, self)

    def show_value(self, value: tuple[object, Callable[[Canvas], None] | None]) -> None:
        if value[0] != self._stamp:
            self._stamp, self._draw = value
            super().show_value(None)
            self._timer.start(0)

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        super().resizeEvent(event)
        self._timer.start(0)

    def _redraw(self) -> None:
        if self._draw is not None:
            scale = 25.4 / self.dots_per_inch()
            canvas = Canvas(self.width() * scale, self.height() * scale)
            with suppress(ThinWallError):
                self._draw(canvas)
                figure = canvas.figure()
                import_module("matplotlib.backends.backend_agg").FigureCanvasAgg(figure)
                super().show_value(figure)


class Fold(QtGui.QToolButton):
    """Opens and closes the rows below it. It shows whether they are open, and its text."""

    def __init__(self, toggled: Callable[[], None]) -> None:
        super().__init__()
        self.setToolButtonStyle(_Qt.ToolButtonTextBesideIcon)
        self.setAutoRaise(True)
        self.setSizePolicy(QtGui.QSizePolicy.Expanding, QtGui.QSizePolicy.Fixed)
        self.clicked.connect(lambda *_: toggled())

    def show_value(self, value: tuple[bool, str]) -> None:
        self.setArrowType(_Qt.DownArrow if value[0] else _Qt.RightArrow)
        self.setText(value[1])
