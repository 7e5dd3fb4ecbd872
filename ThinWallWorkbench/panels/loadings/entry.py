"""A new load or support while it is typed, cell by cell."""

from __future__ import annotations

from .editing import Edit
from .pages import Page, Typed


class Entry:
    """Once a cell is refused, the row waits outside the model, as `texts` alone."""

    def __init__(self, row: int) -> None:
        self.row = row
        self.texts: dict[str, str] = {}  # By the columns' keys.
        self.made: object = None
        self.key = ""  # Of the cell that was written last, or refused.
        self.is_sent_back = False  # Enter has put the cursor into the refused cell.
        self.is_astray = False  # It was then refused again: the keys may be meant for the next row.

    def is_at(self, row: int, rows: list[object]) -> bool:
        """Not after an undo, or any other change of the rows."""
        return row == self.row <= len(rows) and rows[row:] == ([self.made] if self.made else [])

    def write(self, page: Page, edit: Edit, key: str) -> None:
        """One cell, or all of a row that waits."""
        for own in [key] if self.made else list(self.texts):
            self.key = own
            page.fill(edit, self.row, {own: Typed(self.texts[own])})
        if not self.texts.get("From"):
            page.tell_place(edit, self.row)
