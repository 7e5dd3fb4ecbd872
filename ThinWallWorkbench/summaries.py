"""Results as rows of text, in the user's units."""

from __future__ import annotations

from typing import Iterable, List, Tuple

from thinwall.host.mechanics import Entry
from thinwall.host.messages import Phrase

from .object_types import AnalysisObject
from .resources import tr
from .units import user_units
from .wording import loading_name, worded

Rows = List[Tuple[str, str]]


def as_rows(entries: Iterable[Entry]) -> Rows:
    return [(caption(entry), value_text(entry)) for entry in entries]


def value_text(entry: Entry) -> str:
    if entry.kind != "text":
        return entry.show(user_units())
    return loading_name(entry.value) if entry.key == "loading" else translated(entry.value)


def translated(text: str) -> str:
    """A phrase, or a marked text."""
    return str(worded(text)) if isinstance(text, Phrase) else tr(str(text))


def caption(entry: Entry) -> str:
    is_coordinate = entry.symbol[:1] in ("x", "y")
    return f"{translated(entry.label)} {'' if is_coordinate else worded(entry.symbol)}".strip()


def headline(obj: AnalysisObject) -> Rows:
    """An object's main results."""
    return as_rows(obj.Proxy.entries(obj, brief=True))
