"""One line that opens on a click: a notice, or the fold over the notes."""

from __future__ import annotations

from typing import Callable

from PySide import QtCore, QtGui

from thinwall.host.messages import ERROR, NOTE, WARNING, Notice

from ..compat import qt_flags
from ..resources import tr
from ..views.place_marks import COLOURS
from ..wording import sentence, user_wording, worded
from .texts import as_rich, plain_label

_Qt = QtCore.Qt
_SIGN = 16  # pixels
# A see-through tint under the theme's own ink suits light and dark alike.
_STYLE = (
    "#NoticeLine {{ background: rgba({rgb}, {tint}); border: 1px solid transparent;"
    " border-radius: 3px }}"
    "#NoticeLine:hover, #NoticeLine:focus {{ border-color: rgb({rgb}) }}"
    "QLabel, #Details {{ background: transparent; border: none }}"
)


class _Sign(QtGui.QWidget):
    """Told apart by shape as well as by colour."""

    def __init__(self, severity: str) -> None:
        super().__init__()
        self.severity = severity
        self.setFixedSize(_SIGN, max(_SIGN, self.fontMetrics().height()))

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        painter = QtGui.QPainter(self)
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.translate(0, (self.height() - _SIGN) / 2)
        painter.setPen(_Qt.NoPen)
        painter.setBrush(QtGui.QColor.fromRgbF(*COLOURS[self.severity]))
        if self.severity == WARNING:
            corners = [QtCore.QPointF(x, y) for x, y in ((8, 0), (16, 15), (0, 15))]
            painter.drawPolygon(QtGui.QPolygonF(corners))
        else:
            painter.drawEllipse(1, 1, 14, 14)
        ink = QtGui.QColor("#1b1b1b" if self.severity == WARNING else "white")
        painter.setPen(QtGui.QPen(QtGui.QBrush(ink), 2, _Qt.SolidLine, _Qt.FlatCap))
        strokes = {
            ERROR: ((5, 5, 11, 11), (5, 11, 11, 5)),
            WARNING: ((8, 5, 8, 10), (8, 11, 8, 13)),
            NOTE: ((8, 4, 8, 6), (8, 7, 8, 12)),
        }
        for stroke in strokes[self.severity]:
            painter.drawLine(*stroke)
        painter.end()


class _Headline(QtGui.QLabel):
    """It asks for no width. A brief text may take a second line, and then loses its middle."""

    def __init__(self) -> None:
        super().__init__()
        self.whole, self.is_brief = "", True
        self.setTextFormat(_Qt.PlainText)
        self.setWordWrap(True)
        self.setAlignment(_Qt.AlignLeft | _Qt.AlignTop)
        self.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Preferred)

    def show_text(self, text: str, is_brief: bool) -> None:
        self.whole, self.is_brief = text, is_brief
        self._fit()

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        text, words = self.whole, self.whole.split()
        # The middle is mostly numbers, and the ends say what is wrong with what.
        while self.is_brief and len(words) > 2 and not self._fits(text):
            del words[(len(words) - 1) // 2]
            middle = len(words) // 2
            text = " ".join([*words[:middle], "…", *words[middle:]])
        self.setText(text)

    def _fits(self, text: str) -> bool:
        metrics, room = self.fontMetrics(), self.contentsRect()
        needed = metrics.boundingRect(room, qt_flags(_Qt.TextWordWrap), text)
        return bool(needed.height() < 2.5 * metrics.lineSpacing())


class Line(QtGui.QFrame):
    def __init__(self, severity: str, clicked: Callable[[Line], None], tint: int = 40) -> None:
        super().__init__()
        self.clicked, self.is_open = clicked, False
        self.setObjectName("NoticeLine")
        rgb = ", ".join(str(round(255 * part)) for part in COLOURS[severity])
        self.setStyleSheet(_STYLE.format(rgb=rgb, tint=tint))
        self.setCursor(_Qt.PointingHandCursor)
        self.setFocusPolicy(_Qt.TabFocus)
        self.headline, self.arrow = _Headline(), QtGui.QLabel()
        self.grid = QtGui.QGridLayout(self)
        self.grid.setContentsMargins(4, 3, 4, 3)
        self.grid.setSpacing(5)
        self.grid.addWidget(_Sign(severity), 0, 0, _Qt.AlignTop)
        self.grid.addWidget(self.headline, 0, 1)
        self.grid.addWidget(self.arrow, 0, 2, _Qt.AlignTop)
        self.grid.setColumnStretch(1, 1)

    def show_text(self, text: str) -> None:
        self.headline.show_text(text, not self.is_open)
        self.arrow.setText("▾" if self.is_open else "▸")

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        if event.button() == _Qt.LeftButton:
            self.clicked(self)

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        if event.key() == _Qt.Key_Space:
            self.clicked(self)
        else:
            event.ignore()


class NoticeLine(Line):
    """Closed, it shows the gist. Open, it shows the whole text, the code and any remedy."""

    def __init__(
        self, notice: Notice, clicked: Callable[[Line], None], mend: Callable[[NoticeLine], None]
    ) -> None:
        super().__init__(notice.severity, clicked)
        # A refusal stands in place of the results, and has to be read.
        self.notice, self.is_open = notice, notice.severity == ERROR
        self.code, self.remedy = plain_label(notice.code), QtGui.QPushButton()
        self.code.setStyleSheet("font-style: italic")
        self.code.setIndent(_SIGN + self.grid.spacing())
        self.code.setCursor(_Qt.IBeamCursor)
        self.code.setToolTip(tr("The manual lists each notice under its code."))
        self.remedy.setAutoDefault(False)
        self.remedy.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self.remedy.clicked.connect(lambda *_: mend(self))
        self.details = QtGui.QWidget()
        self.details.setObjectName("Details")
        column = QtGui.QVBoxLayout(self.details)
        column.setContentsMargins(0, 0, 0, 2)
        column.setSpacing(4)
        column.addWidget(self.code)
        column.addWidget(self.remedy)
        self.grid.addWidget(self.details, 1, 0, 1, 3)
        copy = QtGui.QAction(tr("Copy"), self)
        copy.triggered.connect(lambda *_: QtGui.QApplication.clipboard().setText(self.text()))
        self.addAction(copy)
        self.setContextMenuPolicy(_Qt.ActionsContextMenu)

    def text(self) -> str:
        return _as_sentence(self.notice, worded(self.notice))

    def show_notice(self, notice: Notice, remedy: str) -> None:
        self.notice = notice
        gist = _as_sentence(notice, notice.gist(user_wording()))
        self.show_text(self.text() if self.is_open else gist)
        self.setToolTip("" if self.is_open else as_rich(self.text()))
        self.details.setVisible(self.is_open)
        self.remedy.setText(remedy)
        self.remedy.setToolTip(remedy)
        self.remedy.setVisible(bool(remedy))


def _as_sentence(notice: Notice, text: str) -> str:
    """A refusal is a clause, written to follow a name."""
    return sentence(text) if notice.severity == ERROR else str(text)
