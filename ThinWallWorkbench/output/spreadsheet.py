"""A FreeCAD spreadsheet whose cells follow the results."""

from __future__ import annotations

from typing import Iterator

from thinwall.host.messages import KIPS, POUNDS, caption_of, refusal

from ..freecad_types import Feature, Named
from ..object_types import AnalysisObject
from ..objects.notices import reword
from ..objects.properties import Property
from ..resources import tr
from ..units import AS_TYPED, user_units
from .exports import revived, tabulated


def make_spreadsheet(document: Named) -> Feature:
    """A live spreadsheet of the results of the objects that the document has now."""
    document = revived(document)
    sources = tabulated(document)
    if not sources:
        raise refusal(
            "nothing-to-report", "{label} has no ThinWall results to tabulate", label=document.Label
        )
    sheet = document.addObject("Spreadsheet::Sheet", "Results")
    row = 1
    for obj in sources:
        reword(obj)
        # An expression, unlike typed text, can never be taken for a formula or a number.
        sheet.set(f"A{row}", f"={obj.Name}.Label")
        sheet.setStyle(f"A{row}", "bold")
        for declared in obj.Proxy.declared(obj):
            for caption, formula, unit in _cells(obj, declared):
                row += 1
                sheet.set(f"A{row}", f"'{caption}")
                sheet.set(f"B{row}", formula)
                if unit:
                    sheet.setDisplayUnit(f"B{row}", unit)
        row += 2
    for column, width in zip("AB", (360, 240)):
        sheet.setColumnWidth(column, width)
    return sheet


def _cells(obj: AnalysisObject, declared: Property) -> Iterator[tuple[str, str, str]]:
    """Caption, formula and unit of the rows that a property gives."""
    is_shown = declared.result or declared.name == "Limit"
    if not is_shown or declared.hidden or declared.name in obj.Proxy.irrelevant(obj):
        return
    path, caption = f"{obj.Name}.{declared.name}", tr(declared.tip)
    if declared.name == "Warnings":
        yield tr("Warnings"), f"={obj.Name}.WarningText", ""
    elif declared.kind == "point":
        for axis in "xyz":
            yield f"{caption}: {axis}", f"={path}.{axis}", _display_unit("length")
    elif declared.is_measure:
        yield caption, f"={path}", _display_unit(declared.kind)
    elif declared.kind == "Bool":
        yield tr(caption_of(declared.name)), f"={path} == 1 ? <<yes>> : <<NO>>", ""
    elif declared.kind in ("String", "Integer"):
        yield tr("Status") if declared.name == "Status" else caption, f"={path}", ""


def _display_unit(kind: str) -> str:
    """The user's unit as FreeCAD's parser spells it. It knows no kip."""
    units = POUNDS if user_units() == KIPS else user_units()
    return units.of(kind).symbol.translate(AS_TYPED).replace("°", "deg")
