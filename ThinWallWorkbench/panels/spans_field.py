"""The field in which a member's spans are typed."""

from __future__ import annotations

from typing import Any

from PySide import QtGui

from ..objects import spans
from ..resources import tr
from ..units import localised
from .fields import Changed, MeasureField, parse, shown_unit


def _unit() -> tuple[str, float]:
    return ("ft", 304.8) if shown_unit("length")[0] == "in" else ("m", 1000.0)


def _length(text: str) -> float:
    """A bare number is in the unit that the field shows."""
    is_bare = not text.strip("0123456789.,")
    return parse(f"{text} {_unit()[0]}" if is_bare else text, "length")


class SpansField(MeasureField):
    """It shows a list of spans, and calls back with a text that means the same in any units."""

    def __init__(self, changed: Changed) -> None:
        super().__init__("length", changed)
        self.setToolTip(
            tr("Sets the length and the supports: 6 m + 6 m, 3 × 5 m, or 6 m + 1.5 m free")
        )

    def _typed(self, text: str) -> None:
        self.is_pending = True  # No preview: half a text would replace the supports.

    def value_of(self, text: str) -> str:
        given = spans.parse(text, _length)
        return spans.as_text(given, lambda length: f"{length:.12g} mm")

    def show_value(self, value: Any) -> None:
        self.value = value = spans.parse(value) if isinstance(value, str) else value
        symbol, size = _unit()
        if not self.isModified():
            text = spans.as_text(
                value, lambda own: f"{localised(f'{own / size:.7g}')} {symbol}", tr("free")
            )
            self.show_text(text)
            self._show_start()

    def focusInEvent(self, event: QtGui.QFocusEvent) -> None:
        super().focusInEvent(event)
        self._show_start()

    def _show_start(self) -> None:
        """The field scrolls to its cursor, which a new text or a selection leaves at the end."""
        if self.selectedText() == self.text():
            self.setSelection(len(self.text()), -len(self.text()))
        elif not self.hasFocus():
            self.setCursorPosition(0)
