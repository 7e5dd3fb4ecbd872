"""A finished A3 sheet of a profile or member."""

from __future__ import annotations

import math
import os
from typing import Any, Sequence

import thinwall
from thinwall.host.messages import marked

from ..freecad_types import Document, Feature, Named
from ..identity import TYPE_PROPERTY
from ..object_types import ScheduleObject
from ..objects.adding_figures import add_figure
from ..objects.base import nothing_left_on_error
from ..objects.currency import up_to_date
from ..objects.design import Design
from ..objects.frames import or_schedule
from ..objects.lookup import is_a, users_of
from ..objects.member import Member
from ..objects.on_paper import contents as show
from ..objects.on_paper.schedule_pages import HEIGHT, WIDTH, page_count, title_of
from ..objects.on_paper.summary_figure import summary_height
from ..objects.on_paper.techdraw import add_to_page
from ..objects.on_paper.title_block import start_following
from ..objects.on_paper.verdicts import judges_of
from ..objects.page_watch import follow_titles
from ..objects.profile import Profile
from ..objects.schedule import Schedule
from ..objects.schedule_page import SchedulePage
from ..objects.vibration import Vibration
from ..resources import tr

_FOLDER = os.path.dirname(os.path.abspath(__file__))
# The captions that the template holds.
_CAPTIONS = (
    *(marked("Title"), marked("Document"), marked("Drawing number"), marked("Revision")),
    *(marked("Calculated by"), marked("Checked by"), marked("Date"), marked("Laid out with")),
    *(marked("Section"), marked("Material"), marked("Units"), marked("Scale of section")),
    marked("Date of results"),
)
# Content, quantity, and left, bottom, right and top in mm. The title block ends at 54.5.
# Middles are either in line or well apart, since TechDraw snaps those that are nearly in line.
# The verdicts take their height from what reaches _TOP to their left.
_TOP, _VERDICTS_END = 284, 296
_MEMBER = (
    (show.SECTION, None, (23, 137, 153, _TOP)),
    (show.INPUT, None, (23, 71, 153, 134)),
    (show.DIAGRAM, marked("normal"), (23, 13, 86, 68)),
    (show.DIAGRAM, marked("shear flow"), (90, 13, 153, 68)),
    (show.ALONG, None, (158, 85, 296, _TOP)),
    (show.CLAUSES_OR_MAP, None, (158, 13, 296, 82)),
    (show.RESULTS, None, (301, 225, 407, _TOP)),
    (show.REACTIONS, None, (301, 197, 407, 224)),
    (show.PROPERTIES, None, (301, 99, 407, 196)),
    (show.WARNINGS, None, (301, 56, 407, 97)),
)
_PROFILE = (
    (show.SECTION, None, (23, 106, 188, _TOP)),
    (show.DIAGRAM, marked("warping function"), (193, 153, 296, _TOP)),
    (show.INPUT, None, (193, 106, 296, 150)),
    (show.DIAGRAM, marked("flow for Vx"), (23, 13, 111, 102)),
    (show.DIAGRAM, marked("flow for Vy"), (115, 13, 204, 102)),
    (show.DIAGRAM, marked("flow for Tw"), (208, 13, 296, 102)),
    (show.PROPERTIES, None, (301, 140, 407, _TOP)),
    (show.WARNINGS, None, (301, 56, 407, 137)),
)
_VERDICTS_OF_MEMBER, _VERDICTS_OF_PROFILE, _MOST_VERDICTS = 34, 22, 70  # heights
# A vibration's results take this from the member diagrams.
_FREQUENCIES = (158, 85, 296, 130)
_LABELS = {"Vibration": marked("Frequencies"), "Design": marked("Clauses")}


def _figures(source: Any, design: Any) -> list[tuple[Any, str, str | None, tuple[int, ...]]]:
    """The object, content, quantity and place of each."""
    is_member = is_a(source, Member)
    least = _VERDICTS_OF_MEMBER if is_member else _VERDICTS_OF_PROFILE
    below = _TOP - min(max(math.ceil(summary_height(source)), least), _MOST_VERDICTS)
    figures: list[Any] = [(source, show.SUMMARY, None, (23, below, _VERDICTS_END, _TOP))]
    vibrations = users_of(source, Vibration)[:1]
    for content, quantity, (left, bottom, right, top) in _MEMBER if is_member else _PROFILE:
        top = below - 3 if top == _TOP and left < _VERDICTS_END else top
        bottom = _FREQUENCIES[3] + 3 if vibrations and content == show.ALONG else bottom
        is_chosen = design is not None and content == show.CLAUSES_OR_MAP
        shown = (design, show.RESULTS) if is_chosen else (source, content)
        figures.append((*shown, quantity, (left, bottom, right, top)))
    return figures + [(own, show.RESULTS, None, _FREQUENCIES) for own in vibrations]


def _new_page(document: Document, title: str, paper: str = "A3.svg") -> Feature:
    page = document.addObject("TechDraw::DrawPage", "Sheet")
    template = document.addObject("TechDraw::DrawSVGTemplate", "Template")
    template.Template = os.path.join(_FOLDER, paper)
    page.Template = template
    texts = {k: tr(t) if t in _CAPTIONS else t for k, t in template.EditableTexts.items()}
    texts.update(Title=title, Document=document.Label)
    template.EditableTexts = {**texts, "Program": f"ThinWall {thinwall.__version__}"}
    return page


def _schedule_sheet(schedule: ScheduleObject) -> Feature:
    document, count, pages = schedule.Document, page_count(schedule), []
    with nothing_left_on_error(document):
        for number in range(1, count + 1):
            pages.append(_new_page(document, title_of(schedule), "A3-schedule.svg"))
            table = SchedulePage.create(document, tr("Member schedule"))
            table.Source, table.Number, table.Count = schedule, number, count
            table.Proxy.blank(table, None)
            table.X, table.Y = 23 + WIDTH / 2, 48 + HEIGHT / 2
            add_to_page(pages[-1], table)
        document.recompute(pages)
    return pages[0]


def make_sheet(source: Named | Sequence[Named]) -> Feature:
    """A TechDraw page with the section, tables and diagrams of a profile or member.

    A member's opens with all its verdicts, and has the clauses of the worst design or of the
    one that is given.
    A schedule, or the list from `make_profiles`, gets as many pages as it needs. The first is
    returned.
    """
    given = or_schedule(source)
    if getattr(given, TYPE_PROPERTY, "") == Schedule.__name__:
        return _schedule_sheet(up_to_date(given, Schedule))
    design = given if is_a(given, Design) else None
    source = up_to_date(design.Member if design else given, (Profile, Member))
    document, profile = source.Document, show.profile_of(source)
    has_walls = profile.Proxy.reading(profile).plates is not None
    if judges := judges_of(source):
        document.recompute(judges)
    with nothing_left_on_error(document):
        page = _new_page(document, source.Label)
        start_following(page.Template)
        for shown, content, quantity, box in _figures(source, design):
            if content == show.DIAGRAM and not has_walls:
                continue
            if quantity == "flow for Tw" and profile.Cells:
                quantity = marked("flow for torque")
            left, bottom, right, top = box
            middle, size = ((left + right) / 2, (bottom + top) / 2), (right - left, top - bottom)
            figure = add_figure(page, shown, content, quantity, position=middle, size=size)
            named = _LABELS.get(shown.ThinWallType) if content == show.RESULTS else None
            figure.Label = tr(named or quantity or content)
            figure.NameWarnings = shown != source  # The sheet lists the source's once.
        document.recompute([page])
        follow_titles(document)
    return page
