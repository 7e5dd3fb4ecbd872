"""What a page of the table is: rows, and columns that read and write them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable, ClassVar, Mapping, NamedTuple, Sequence

from thinwall.host.messages import ThinWallError, phrase

from ...object_types import MemberObject
from ...objects.acting import length_of
from ...objects.labelling import is_automatic
from ...resources import tr
from .cells import bad_cell
from .editing import Edit, refuse_driven


class Typed(NamedTuple):
    """`unit` is that of a bare number, if a pasted heading names one."""

    text: str
    unit: str = ""


@dataclass(frozen=True)
class Column:
    """`show` gives None where the column does not apply. `names` are the properties behind it."""

    key: str
    heading: str
    show: Callable[[Any], str | None]
    write: Callable[[Edit, Any, Typed], object] | None = None
    tip: str = ""
    options: Callable[[Any], Sequence[str]] = lambda _: ()
    completes: bool = True
    names: tuple[str, ...] = ()
    is_number: bool = False
    aliases: tuple[str, ...] = ()
    is_copied: Callable[[Any], bool] = lambda _: True


def name_column() -> Column:
    """An empty name gives the label back to the workbench."""

    def write(edit: Edit, obj: Any, typed: Typed) -> None:
        if typed.text and obj.Document.getObjectsByLabel(typed.text):
            raise bad_cell(phrase("the name {name:quoted} is taken", name=typed.text))
        edit.set(obj, Label=typed.text or obj.Name)

    return Column(
        "Label",
        tr("Name"),
        lambda obj: obj.Label,
        write,
        tr("Without a name of its own, it is called by what it is"),
        names=("Label",),
        is_copied=lambda obj: not is_automatic(obj),
    )


class Page:
    title: ClassVar[str]
    prompt: ClassVar[str]  # In the empty last row.
    link: ClassVar[str]
    has_places: ClassVar[bool] = False  # A new row acts at once, wherever it was put.

    def __init__(self, member: MemberObject) -> None:
        self.member = member

    @property
    def length(self) -> float:
        return length_of(self.member)

    def rows(self) -> list[Any]:
        return [own for own in getattr(self.member, self.link) if getattr(own, "Proxy", None)]

    def objects(self, row: Any) -> list[Any]:
        return [row]

    def columns(self) -> list[Column]:
        raise NotImplementedError

    def new(self, edit: Edit, cells: Mapping[str, Typed]) -> Any:
        """A row for these cells, which are written afterwards."""
        raise NotImplementedError

    def prepare(self, edit: Edit, row: Any, cells: Mapping[str, Typed]) -> None:
        """For what several cells decide together."""

    def tell_place(self, edit: Edit, index: int) -> None:
        """For a new row that was given no station."""
        if self.has_places and index < len(self.rows()):
            shown = {column.key: column.show(self.rows()[index]) for column in self.columns()}
            if shown["From"] and not shown["To"]:
                text = tr("Row {0} was given no station, and was put at {1}.")
                edit.remarks.append(text.format(index + 1, shown["From"]))

    def delete(self, edit: Edit, rows: list[Any]) -> None:
        edit.remove(self.link, [obj for row in rows for obj in self.objects(row)])

    def fill(self, edit: Edit, index: int, cells: Mapping[str, Typed]) -> None:
        """Writes cells by their columns' keys. A row past the last is a new one."""
        rows, columns = self.rows(), self.columns()
        is_new = index >= len(rows)
        cells = {key: own for key, own in cells.items() if own.text or not is_new}
        if not cells:
            return
        key = next(iter(cells))
        try:
            for key, typed in cells.items():
                if typed.text.startswith("=") and key != "Label":
                    raise bad_cell(phrase("the table takes values, and no expressions"))
            key = next(iter(cells))
            if is_new:
                self.new(edit, cells)
                index = len(rows)
            row = self.rows()[index]
            # What a cell shows is rounded, so the same text must change nothing.
            same = {c.key for c in columns if c.key in cells and cells[c.key].text == c.show(row)}
            cells = {k: own for k, own in cells.items() if k not in same or own.unit}
            self.prepare(edit, row, cells)
            for column in columns:
                if column.key in cells:
                    key = column.key
                    _write(edit, column, self.rows()[index], cells[key])
        except ThinWallError as error:
            raise CellError(error, getattr(error, "key", key)) from None


def _write(edit: Edit, column: Column, row: Any, typed: Typed) -> None:
    shown = column.show(row)
    if shown is None and typed.text.strip("0.,"):
        raise bad_cell(phrase("{text:quoted} does not apply to this kind", text=typed.text))
    if shown is not None and column.write and (typed.text != shown or typed.unit):
        refuse_driven(row, *column.names)
        column.write(edit, row, typed)


class CellError(ThinWallError):
    """A refusal, with the key of the column that it is about."""

    def __init__(self, error: ThinWallError, key: str) -> None:
        super().__init__(error.notice)
        self.key = key
