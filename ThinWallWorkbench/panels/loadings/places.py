"""The columns that say where a load or support is."""

from __future__ import annotations

import re
from typing import Any, Mapping

from thinwall.host.messages import ThinWallError, marked, phrase

from ...objects import position
from ...resources import tr
from .cells import amount, bad_cell, choice, key_of, written
from .editing import Edit, refuse_driven
from .pages import CellError, Column, Page, Typed

END = marked("end")
_PICKED = (position.COORDINATES, position.VERTEX, position.PICKED)


def free_station(page: Page) -> float:
    """The middle of the longest span, or the tip of a cantilever."""
    supports, length = page.member.Supports, page.length
    held = [position.station(own, length) for own in supports if not own.Continuous]
    if len(held) < 2:
        return length if held and held[0] < length / 2 else 0.0
    held.sort()
    return sum(max(zip(held, held[1:]), key=lambda span: round(span[1] - span[0], 6))) / 2


def _applies(obj: Any, name: str) -> bool:
    return name not in obj.Proxy.irrelevant(obj)


def _station(typed: Typed, length: float) -> tuple[float, bool]:
    """z, and whether it is measured from the end, as in "end" or "end - 0.5"."""
    word, _, back = typed.text.replace("−", "-").partition("-")
    is_from_end = bool(key_of(word)) and any(
        key_of(own).startswith(key_of(word)) for own in (END, tr(END))
    )
    if is_from_end:
        z = length - amount(back.strip() or "0", "station", typed.unit)
    else:
        z = amount(typed.text, "station", typed.unit)
    if abs(z - length) <= 1e-6 * length:  # The table shows seven digits.
        return length, True
    if not 0 <= z <= length:
        raise bad_cell(
            phrase(
                "{z} is off the member, which is {length} long",
                z=written(z, "station"),
                length=written(length, "station"),
            )
        )
    return z, is_from_end


def write_stretch(page: Page, edit: Edit, obj: Any, cells: Mapping[str, Typed]) -> None:
    """Both ends at once, since either alone may pass the other."""
    refuse_driven(obj, "Span")
    length, stretch = page.length, position.stretch(obj)
    ends = {"From": stretch["start"], "To": length if stretch["end"] is None else stretch["end"]}
    for key, blank in (("From", 0.0), ("To", length)):
        try:
            if key in cells:
                ends[key] = _station(cells[key], length)[0] if cells[key].text else blank
        except ThinWallError as error:
            raise CellError(error, key) from None
    if ends["From"] >= ends["To"]:
        reason = bad_cell(phrase("it must start before it ends"))
        raise CellError(reason, "To" if "To" in cells else "From")
    if "From" in cells:
        edit.set(obj, Start=ends["From"])
    if "To" in cells:
        edit.set(obj, End=ends["To"], ToEnd=ends["To"] == length)
    edit.set(obj, Along=position.TYPED)


def place_columns(page: Page) -> list[Column]:
    def start(obj: Any) -> str | None:
        if _applies(obj, "Start"):
            return written(position.stretch(obj)["start"], "station")
        if not _applies(obj, "Station"):
            return None
        z = position.station(obj, page.length)
        if not obj.FromEnd or position.along(obj) != position.TYPED:
            return written(z, "station")
        back = page.length - z
        return f"{tr(END)} − {written(back, 'station')}" if back else tr(END)

    def set_start(edit: Edit, obj: Any, typed: Typed) -> None:
        if _applies(obj, "Station"):
            z, is_from_end = _station(typed, page.length)
            edit.set(obj, Station=page.length - z if is_from_end else z, FromEnd=is_from_end)
            edit.set(obj, Along=position.TYPED)

    def end(obj: Any) -> str | None:
        if not _applies(obj, "Start"):
            return None
        z = position.stretch(obj)["end"]
        return tr(END) if z is None else written(z, "station")

    return [
        Column(
            "From",
            tr("At or from"),
            start,
            set_start,
            tr('Along the member, such as "2.5", "2500 mm", "end" or "end - 0.5"'),
            names=("Station", "FromEnd", "Start", "Share", "Span"),
            aliases=("At", "From", "Station", "Start", "z"),
        ),
        Column("To", tr("To"), end, lambda *_: None, names=("End", "ToEnd"), aliases=("End",)),
        Column(
            "ActsAt",
            tr("Acts at"),
            _point,
            _set_point,
            tr('A place in the section, or its coordinates as "x; y"'),
            _places,
            names=("ActsAt", "X", "Y"),
        ),
    ]


def _places(obj: Any) -> list[str]:
    declared = next(own for own in position.POINT if own.name == "ActsAt")
    return [name for name in declared.default if name not in _PICKED]


def _point(obj: Any) -> str | None:
    if not _applies(obj, "ActsAt"):
        return None
    if obj.ActsAt == position.COORDINATES:
        return f"{written(obj.X.Value, 'length')}; {written(obj.Y.Value, 'length')}"
    return tr(obj.ActsAt)


def _set_point(edit: Edit, obj: Any, typed: Typed) -> None:
    if not re.match(r"[-−+.,\d]", typed.text):
        edit.set(obj, ActsAt=choice(typed.text or position.SHEAR_CENTRE, _places(obj)))
        return
    parts = typed.text.split(";")
    if len(parts) != 2:
        raise bad_cell(phrase('write the coordinates as "x; y"'))
    x, y = (amount(part.strip(), "length", typed.unit) for part in parts)
    edit.set(obj, ActsAt=position.COORDINATES, X=x, Y=y)
