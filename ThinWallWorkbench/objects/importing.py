"""A profile on the geometry of a DXF or STEP file."""

from __future__ import annotations

from typing import Any, Iterable

import FreeCAD

from thinwall.errors import positive

from ..reading.files import ProfileFile
from ..resources import tr_message
from ..units import core_value
from .base import nothing_left_on_error
from .profile import make_profile


def import_profile(
    document: Any,
    path: str,
    *,
    layers: Iterable[str] | None = None,
    units: str | None = None,
    part: int = 0,
    thickness: Any = None,
) -> Any:
    """Copies one part of a DXF or STEP file into the document, and returns a profile of it.

    `part` picks one of several, counted from 1. The others are for a DXF: the `layers` to read,
    its `units` whatever it states, and a `thickness` if its lines are centre lines.
    """
    if thickness is not None:
        thickness = positive(core_value(thickness, "length", "the thickness"), "the thickness")
    file = ProfileFile(path)
    contents = file.contents(layers, units, thickness)
    shape = contents.part(part).shape()
    count = len(contents.parts)
    notes = contents.notes + [f"Only part {part} of the file's {count} is read."] * (count > 1)
    for warning in contents.warnings:
        FreeCAD.Console.PrintWarning(f"{file.name}: {tr_message(warning)}\n")
    with nothing_left_on_error(document):
        source = make_source(document, file.name)
        source.Shape = shape
        source.ImportNotes, source.ImportWarnings = notes, contents.warnings
        return make_profile(source, thickness)


def make_source(document: Any, label: str) -> Any:
    """An ordinary shape, which remembers what was said when it was read."""
    source = document.addObject("Part::Feature", "Imported")
    source.Label = label
    for name, tip in (
        ("ImportNotes", "How the file was read"),
        ("ImportWarnings", "What was in doubt when the file was read"),
    ):
        source.addProperty("App::PropertyStringList", name, "Import", tip)
    return source
