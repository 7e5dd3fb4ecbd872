"""A FreeCAD spreadsheet whose cells follow the results."""

from __future__ import annotations

from string import ascii_uppercase
from typing import Iterator

from thinwall.host.mechanics import THEORIES
from thinwall.host.messages import KIPS, POUNDS, caption_of, refusal

from ..freecad_types import Feature, Named
from ..object_types import AnalysisObject, ScheduleObject
from ..objects.buckling import DISTORTIONAL, GLOBAL, LOCAL
from ..objects.lookup import is_a
from ..objects.notices import CURRENT, reword
from ..objects.properties import Property
from ..objects.schedule import Schedule
from ..objects.schedule_table import COLUMNS
from ..objects.solutions import FIRST, SECOND
from ..resources import tr
from ..units import AS_TYPED, export_units
from .exports import revived, tabulated

_WORDS = {
    "Status": (CURRENT,),
    "TheoryUsed": tuple(THEORIES),
    "OrderUsed": (FIRST, SECOND),
    "Governing": (GLOBAL, LOCAL, DISTORTIONAL),
}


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
    schedules = [obj for obj in sources if is_a(obj, Schedule)]
    listed = {profile for schedule in schedules for profile in schedule.Profiles}
    for obj in (obj for obj in sources if obj not in listed):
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
        if is_a(obj, Schedule):
            row = _list_members(sheet, obj, row + 1)
        row += 2
    for column, width in zip("AB", (360, 240)):
        sheet.setColumnWidth(column, width)
    return sheet


def _list_members(sheet: Feature, schedule: ScheduleObject, first: int) -> int:
    """A row for each, after the row `first`. Returns the last row."""
    said = tr("The members are analysed one by one, not as a frame.")
    sheet.set(f"A{first}", f"'{said}")
    heads = [tr("Member"), tr("Section"), *(tr(own.head) for own in COLUMNS)]
    for letter, head in zip(
        ascii_uppercase, [*heads, tr("Material"), tr("Status"), tr("Warnings")]
    ):
        sheet.set(f"{letter}{first + 1}", f"'{head}")
        sheet.setStyle(f"{letter}{first + 1}", "bold")
        sheet.setColumnWidth(letter, 150)
    names = [*(own.name for own in COLUMNS), "MassMaterial", "Status", "WarningText"]
    units = [_display_unit(own.kind) for own in COLUMNS]
    for row, profile in enumerate(schedule.Profiles, first + 2):
        own = profile.Name
        sheet.set(f"A{row}", f"={own}.Cells < 0 ? {own}.Label : {own}.SolidName")
        sheet.set(f"B{row}", f"={schedule.Name}.Marks[<<{own}>>]")
        for letter, name in zip(ascii_uppercase[2:], names):
            sheet.set(f"{letter}{row}", _formula(profile, name))
        for letter, unit in zip(ascii_uppercase[2:], units):
            sheet.setDisplayUnit(f"{letter}{row}", unit)
    return first + 1 + len(schedule.Profiles)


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
        yes, no = tr("yes"), tr("no").upper()
        yield tr(caption_of(declared.name)), f"={path} == 1 ? <<{yes}>> : <<{no}>>", ""
    elif declared.kind in ("String", "Integer"):
        yield (
            tr("Status") if declared.name == "Status" else caption,
            _formula(obj, declared.name),
            "",
        )


def _formula(obj: AnalysisObject, name: str) -> str:
    """A property that holds one of a few English words shows it in the user's language."""
    path = f"{obj.Name}.{name}"
    formula = path
    for word in _WORDS.get(name, ()):
        if tr(word) != word:
            formula = f"{path} == <<{word}>> ? <<{tr(word)}>> : ({formula})"
    return f"={formula}"


def _display_unit(kind: str) -> str:
    """The user's unit as FreeCAD's parser spells it. It knows no kip."""
    units = POUNDS if export_units() == KIPS else export_units()
    return units.of(kind).symbol.translate(AS_TYPED).replace("°", "deg")
