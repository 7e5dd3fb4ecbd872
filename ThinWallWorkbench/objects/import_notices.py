"""What was said when geometry was read from its file, kept on that geometry.

`ImportNotes` and `ImportWarnings` list the texts, and `ImportNoticeData` has their notices.
"""

from __future__ import annotations

import json
from typing import Sequence

from thinwall.host.messages import Notice, as_data, from_data, note, notes_in, warning, warnings_in

from ..freecad_types import Feature
from ..wording import worded
from .properties import Property

_PROPERTIES = (
    Property("ImportNotes", "StringList", "Import", "How the file was read"),
    Property("ImportWarnings", "StringList", "Import", "What was in doubt when the file was read"),
    Property("ImportNoticeData", "String", "Import", "The notes and warnings as data", hidden=True),
)


def keep_on(source: Feature, notices: Sequence[Notice]) -> None:
    for declared in _PROPERTIES:
        declared.add_to(source)
    shown = [worded(notice) for notice in notices]
    source.ImportNotes = [str(notice) for notice in notes_in(shown)]
    source.ImportWarnings = [str(notice) for notice in warnings_in(shown)]
    source.ImportNoticeData = json.dumps({str(notice): as_data(notice) for notice in shown})


def kept_on(source: Feature) -> list[Notice]:
    """A text without data is from an older file, or the user's own."""
    try:
        known = {text: from_data(own) for text, own in json.loads(source.ImportNoticeData).items()}
    except (ValueError, TypeError, KeyError, AttributeError):  # None, or damaged.
        known = {}
    doubts, remarks = (getattr(source, name, ()) for name in ("ImportWarnings", "ImportNotes"))
    return [
        *(known.get(text) or warning("import-doubt", "{text}", text=text) for text in doubts),
        *(known.get(text) or note("import-remark", "{text}", text=text) for text in remarks),
    ]
