"""The commands of drawings and the report. Like the catalogue, this imports no numpy."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from thinwall.host.messages import marked

from ..registry import registered, uses_thinwall
from .base import MODEL, Command, Need, chosen, kind_of

_WITHOUT_RESULTS = (
    "",
    "Support",
    "Load",
    "Mass",
    "Diaphragm",
    "Combination",
    "Annotation",
    "Figure",
    "SchedulePage",
)


def _selected(type_id: str) -> list[Any]:
    return [obj for obj in FreeCADGui.Selection.getSelection() if obj.isDerivedFrom(type_id)]


def _picked_model(*kinds: str) -> Any:
    picked = [obj for obj in FreeCADGui.Selection.getSelection() if kind_of(obj) in kinds]
    return picked[0] if len(picked) == 1 else None


def _views_and_model() -> Any:
    views = _selected("TechDraw::DrawViewPart")
    if not views:
        return None
    model = _picked_model("Member", "Profile", "Schedule")
    if model is None:
        shown = set(views[0].OutListRecursive)
        profiles = [obj for obj in registered(views[0].Document) if kind_of(obj) == "Profile"]
        related = [profile for profile in profiles if shown & set(profile.OutList)] or profiles
        model = related[0] if len(related) == 1 else _schedule_of(related)
    return (views, model) if model else None


def _schedule_of(profiles: list[Any]) -> Any:
    found = {user for own in profiles for user in own.InList if kind_of(user) == "Schedule"}
    return found.pop() if len(found) == 1 else None


def _sheet_source() -> Any:
    """A schedule, unless one of its profiles or a member is what the selection leads to."""
    schedule = _picked_model("Schedule")
    return schedule or MODEL.find() or chosen("Schedule")


def _page_and_source() -> Any:
    """Or a selected figure alone, which is then edited."""
    document, selection = FreeCAD.ActiveDocument, FreeCADGui.Selection.getSelection()
    if document is None or not uses_thinwall(document):
        return None
    if [kind_of(obj) for obj in selection] == ["Figure"]:
        return None, selection[0]
    pages = _selected("TechDraw::DrawPage") or document.findObjects("TechDraw::DrawPage")
    sources = [obj for obj in selection if kind_of(obj) not in _WITHOUT_RESULTS]
    source = sources[0] if len(sources) == 1 else chosen("Member", "Profile")
    return (pages[0], source) if len(pages) == 1 and source else None


def _document_with_results() -> Any:
    document = FreeCAD.ActiveDocument
    return document if document and any(map(kind_of, registered(document))) else None


DRAWING = (
    Command(
        "Sheet",
        marked("Drawing sheet"),
        marked("Lays out a TechDraw page with the section, its tables and its diagrams."),
        Need(_sheet_source, marked("Select a ThinWall profile, member or schedule first.")),
        "drawing.sheet",
    ),
    Command(
        "Annotate",
        marked("Annotate view"),
        marked("Marks the centroid, shear centres and axes on a TechDraw view."),
        Need(
            _views_and_model, marked("Select a view, and a profile or member if there are several.")
        ),
        "drawing.annotate",
    ),
    Command(
        "Figure",
        marked("Figure on page"),
        marked(
            "Places a table, diagram or colour map on a TechDraw page, or edits the selected one."
        ),
        Need(_page_and_source, marked("Select a page and the object whose results it is to show.")),
        "drawing.figure",
    ),
    Command(
        "Report",
        marked("Calculation report…"),
        marked("Writes the input, theory, results and checks into one PDF or HTML file."),
        Need(_document_with_results, marked("Open a document with a ThinWall profile first.")),
        "drawing.report",
    ),
)
