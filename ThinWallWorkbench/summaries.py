"""Results as rows of text, in the user's units."""

from __future__ import annotations

from typing import Any, Iterable, List, Tuple

from thinwall.tables import Entry

from .resources import tr, tr_message
from .units import user_units

Rows = List[Tuple[str, str]]


def as_rows(entries: Iterable[Entry]) -> Rows:
    return [(caption(entry), tr_message(entry.show(user_units()))) for entry in entries]


def caption(entry: Entry) -> str:
    is_coordinate = entry.symbol[:1] in ("x", "y")
    return f"{tr(entry.label)} {'' if is_coordinate else entry.symbol}".strip()


def headline(obj: Any) -> Rows:
    """The results that an object's panel shows."""
    return as_rows(obj.Proxy.entries(obj, brief=True))
