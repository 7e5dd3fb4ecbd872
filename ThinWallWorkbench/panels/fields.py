"""Input fields. Each has `show_value`, and calls back with a value in the core's units."""

from __future__ import annotations

import math
import re
from typing import Any, Callable, Iterable, Protocol

import FreeCAD
from PySide import QtGui

from thinwall.host.messages import Notice, ThinWallError, phrase, refusal

from ..resources import tr
from ..units import AS_TYPED, core_value, localised, user_units
from ..views.callbacks import Timer, is_busy, is_button_down
from ..wording import sentence, worded
from .assigning import Expression
from .texts import as_rich

Changed = Callable[[Any], None]
_TYPING_PAUSE, _CLICK_POLL = 350, 20  # ms
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
# Units that engineers write and FreeCAD's parser lacks.
_SPELLINGS = {"kips": "lbf", "kip": "lbf", "kNm": "kN*m", "Nmm": "N*mm", "Nm": "N*m"}


class Labelled(Protocol):
    """A choice whose label is shown in place of its name."""

    @property
    def name(self) -> str: ...

    @property
    def label(self) -> str: ...


def shown_unit(kind: str) -> tuple[str, float]:
    if kind != "density":
        return user_units().of(kind)
    if user_units().length.symbol == "in":
        return "lb/ft³", 0.45359237 / 304.8**3
    return "kg/m³", 1e-9


def parse(text: str, kind: str) -> float:
    """A bare number is in the unit that the field shows. Point and comma are both decimal signs,
    unless the one that the user's numbers do not have may stand between thousands."""
    other = "." if user_units().decimal_sign == "," else ","
    grouped = re.search(rf"(?<![\d.,])[1-9]\d{{0,2}}([{other}\s'’])\d{{3}}(?!\d)", text)
    grouped = grouped or re.search(r"\d([.,])\d+[.,]\d", text)
    if grouped:
        raise refusal("not-a-number", 'leave out the "{sign}" between thousands', sign=grouped[1])
    text = text.translate(AS_TYPED).replace(",", ".").strip()
    symbol, size = shown_unit(kind)
    digits = _NUMBER.match(text)
    if digits and text[digits.end() :].strip() in ("", symbol.translate(AS_TYPED)):
        value = float(digits[0]) * size
    else:
        thousands = 1000 ** text.count("kip")
        text = re.sub("|".join(_SPELLINGS), lambda found: _SPELLINGS[found[0]], text)
        value = thousands * core_value(text or "?", kind, phrase("this"))
        value *= size if FreeCAD.Units.Quantity(text).Unit == FreeCAD.Units.Unit() else 1
    if not math.isfinite(value):
        raise refusal("not-a-number", "this number is too large")
    return value


class MeasureField(QtGui.QLineEdit):
    """A value with its unit. FreeCAD's own spin box would show a moment in kJ, and round it."""

    def __init__(self, kind: str, changed: Changed, expressions: bool = False) -> None:
        super().__init__()
        self.kind, self.changed, self.expressions = kind, changed, expressions
        self.fault: Notice | None = None
        self.is_pending = False
        self.timer = Timer(self.commit, self)
        self.leaving = Timer(self._finished, self)
        self.textEdited.connect(self._typed)
        self.editingFinished.connect(self._finished)

    def _typed(self, text: str) -> None:
        self.is_pending = True
        if not text.startswith("="):
            self.timer.start(_TYPING_PAUSE)

    def _finished(self) -> None:
        # A recompute between a click's press and its release would swallow the release.
        if is_busy() or is_button_down():
            self.timer.stop()
            self.leaving.start(_CLICK_POLL)
            return
        self.commit()
        if not self.fault:
            self.setModified(False)
            self.show_value(self.value)

    def commit(self) -> None:
        self.timer.stop()
        if not self.is_pending:
            return
        self.is_pending, text = False, self.text() or ("0" if self.placeholderText() else "")
        try:
            is_expression = self.expressions and text.startswith("=")
            value = Expression(text[1:]) if is_expression else self.value_of(text)
            self.fault, self.value = None, value
            self.changed(value)
        except ThinWallError as error:
            self.fault, text = error.notice, worded(error.notice)
            below = self.mapToGlobal(self.rect().bottomLeft())
            QtGui.QToolTip.showText(below, as_rich(sentence(text)), self)
        self.setStyleSheet("border: 2px solid #d33" if self.fault else "")

    def value_of(self, text: str) -> Any:
        return parse(text, self.kind)

    def forget_typing(self) -> None:
        """For when the value is replaced from elsewhere."""
        self.timer.stop()
        self.is_pending, self.fault = False, None
        self.setModified(False)
        self.setStyleSheet("")

    def show_value(self, value: Any) -> None:
        self.value = value
        if self.isModified():
            return
        if isinstance(value, Expression):
            self.show_text(f"={value}")
            return
        symbol, size = shown_unit(self.kind)
        digits = localised(f"{value / size + 0.0:.7g}")
        self.show_text("" if self.placeholderText() and not value else f"{digits} {symbol}".strip())

    def show_text(self, text: str) -> None:
        """What is selected stays so, or "-2 kN" typed over "-1 kN" would be added to it."""
        was_selected = self.hasSelectedText()
        if text != self.text():
            self.setText(text)
            if was_selected:
                self.selectAll()


class _ScrollsPast:
    """The wheel scrolls the panel. It must not change the model on its way over a field."""

    def wheelEvent(self, event: QtGui.QWheelEvent) -> None:
        event.ignore()


class ChoiceField(_ScrollsPast, QtGui.QComboBox):
    def __init__(
        self, options: Callable[[], list[str]], changed: Changed, named: Iterable[Labelled] = ()
    ) -> None:
        """`named` are quantities, whose labels are shown in place of their names."""
        super().__init__()
        self.options, self.labels = options, {item.name: item.label for item in named}
        self.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.currentIndexChanged.connect(lambda index: changed(self.itemData(index)))

    def show_value(self, value: Any) -> None:
        options = self.options()
        self.blockSignals(True)
        if options != [self.itemData(index) for index in range(self.count())]:
            self.clear()
            for option in options:
                self.addItem(tr(self.labels.get(option, option)), option)
            # The list may be wider than the field, so that no choice is cut off.
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        self.setCurrentIndex(options.index(value) if value in options else -1)
        self.blockSignals(False)


class SwitchField(QtGui.QCheckBox):
    def __init__(self, changed: Changed) -> None:
        super().__init__()
        self.clicked.connect(lambda *_: changed(self.isChecked()))

    def show_value(self, value: Any) -> None:
        self.setChecked(bool(value))


class CountField(_ScrollsPast, QtGui.QSpinBox):
    def __init__(self, changed: Changed) -> None:
        super().__init__()
        self.setRange(0, 9999)
        self.valueChanged.connect(lambda *_: changed(self.value()))

    def show_value(self, value: Any) -> None:
        if value != self.value():
            self.blockSignals(True)
            self.setValue(value)
            self.blockSignals(False)


class TextField(QtGui.QLineEdit):
    fault = None

    def __init__(self, changed: Changed) -> None:
        super().__init__()
        self.changed = changed
        self.editingFinished.connect(self.commit)

    def commit(self) -> None:
        if self.isModified():
            self.setModified(False)
            self.changed(self.text())

    def show_value(self, value: Any) -> None:
        if not self.isModified():
            self.setText(value)
