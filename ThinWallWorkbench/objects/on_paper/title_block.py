"""A sheet's title block, whose fields follow the model until the user types over them."""

from __future__ import annotations

import datetime
import re
from typing import Any, Sequence

from thinwall.host.figures import shortened

from ...freecad_types import Feature
from ...resources import date_text
from ...units import user_units
from ..lookup import is_a
from ..material import material_of
from ..member import Member
from ..sizes import label_without_size
from .contents import SECTION, profile_of
from .naming import grade_name, section_name

BLANK = "–"
_WRITTEN, _RESULTS = "ThinWallTitles", "results"
_SCALE = re.compile(r">[^<]*\]  ([\d.,]+:[\d.,]+)<")
# The width of each field and the size of its type, in mm.
_ROOM = {"Title": (67, 4), "Document": (42, 3), "Section": (66, 3), "Grade": (37, 3)}


def start_following(template: Any) -> None:
    """The template keeps what was last written, to tell it from what the user has typed."""
    template.addProperty("App::PropertyMap", _WRITTEN, "ThinWall", "", 0, False, True)
    setattr(template, _WRITTEN, dict(template.EditableTexts))


def follow(page: Feature, figures: Sequence[Any]) -> None:
    """`figures` are the page's figures of profiles and members. An emptied field follows again."""
    template = page.Template
    if not hasattr(template, _WRITTEN):
        return
    written, texts = dict(getattr(template, _WRITTEN)), dict(template.EditableTexts)
    source = figures[0].Source if figures else None
    key = getattr(source, "Fingerprint", "")
    values = {**_values(source, figures), "Document": page.Document.Label}
    if key and key == written.get(_RESULTS):
        values["Date"] = written.get("Date", BLANK)
    written[_RESULTS] = key
    for name, value in values.items():
        if name in texts and texts[name] in ("", written.get(name)):
            text = value or BLANK
            texts[name] = written[name] = shortened(text, *_ROOM[name]) if name in _ROOM else text
    clean = [own for own in (template, page) if "Touched" not in own.State]
    for name, new in ((_WRITTEN, written), ("EditableTexts", texts)):
        if new != getattr(template, name):
            setattr(template, name, new)
    for own in clean:
        own.purgeTouched()


def _values(source: Any, figures: Sequence[Any]) -> dict[str, str]:
    units = user_units()
    values = dict.fromkeys(("Section", "Grade", "Date", "Scale"), "")
    values["Units"] = ", ".join(
        units.of(kind).symbol for kind in ("length", "force", "moment", "stress")
    )
    if source is not None:
        values["Title"] = label_without_size(source)
    if source is None or not source.Fingerprint:
        return values
    drawn = (_SCALE.search(own.Symbol) for own in figures if own.Content == SECTION)
    values["Scale"] = units.row(dict.fromkeys(found[1] for found in drawn if found))
    values["Section"] = section_name(profile_of(source))
    values["Date"] = date_text(datetime.date.today())
    if is_a(source, Member):
        fy = material_of(source).fy
        values["Grade"] = grade_name(source) or (f"fy = {units.show(fy, 'stress')}" if fy else "")
    return values
