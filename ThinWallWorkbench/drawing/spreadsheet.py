"""A FreeCAD spreadsheet whose cells follow the results."""

from __future__ import annotations

from typing import Any, Iterator

from thinwall.errors import ThinWallError
from thinwall.units import DIMENSIONS

from ..objects.base import Analysis, all_of
from ..objects.properties import Property
from ..objects.revival import revive
from ..resources import tr
from ..units import user_units


def make_spreadsheet(document: Any) -> Any:
    """A live spreadsheet of the results of the objects that the document has now."""
    revive(document)
    sources = [
        obj for obj in all_of(document, Analysis) if hasattr(obj, "Target") or _has_table(obj)
    ]
    if not sources:
        raise ThinWallError(f"{document.Label} has no ThinWall results to tabulate")
    sheet = document.addObject("Spreadsheet::Sheet", "Results")
    row = 1
    for obj in sources:
        # An expression, unlike typed text, can never be taken for a formula or a number.
        sheet.set(f"A{row}", f"={obj.Name}.Label")
        sheet.setStyle(f"A{row}", "bold")
        for declared in obj.Proxy.declared(obj):
            for caption, formula, unit in _cells(obj, declared):
                row += 1
                for column, content in zip("ABC", (f"'{caption}", formula, unit and f"'{unit}")):
                    if content:
                        sheet.set(f"{column}{row}", content)
        row += 2
    for column, width in zip("ABC", (360, 170, 80)):
        sheet.setColumnWidth(column, width)
    return sheet


def _has_table(obj: Any) -> bool:
    return type(obj.Proxy).entries is not Analysis.entries


def _cells(obj: Any, declared: Property) -> Iterator[tuple[str, str, str]]:
    """Caption, formula and unit of the rows that a property gives."""
    is_shown = declared.result or declared.name == "Limit"
    if not is_shown or declared.hidden or declared.name in obj.Proxy.irrelevant(obj):
        return
    path, caption = f"{obj.Name}.{declared.name}", tr(declared.tip)
    if declared.kind == "point":
        for axis in "xyz":
            yield (f"{caption}: {axis}", *_in_user_units(f"{path}.{axis}", "length"))
    elif declared.is_measure:
        yield (caption, *_in_user_units(path, declared.kind))
    elif declared.kind == "Bool":
        yield tr(declared.name), f"={path} == 1 ? <<yes>> : <<NO>>", ""
    elif declared.kind in ("String", "Integer"):
        yield tr("Status") if declared.name == "Status" else caption, f"={path}", ""


def _in_user_units(path: str, kind: str) -> tuple[str, str]:
    symbol, size = user_units().of(kind)
    force, length = DIMENSIONS[kind]
    if kind in ("ratio", "angle"):
        return f"={path}" + (" / (1 deg)" if kind == "angle" else ""), symbol
    return f"={path} / ({size:.12g} * (1 N) ^ {force} * (1 mm) ^ ({length}))", symbol
