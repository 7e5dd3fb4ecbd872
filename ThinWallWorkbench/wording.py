"""Messages in the user's units and language."""

from __future__ import annotations

from typing import TypeVar

from thinwall.host.messages import Phrase, Wording, marked, phrase

from .resources import tr
from .units import export_units, user_units

Text = TypeVar("Text", bound=str)
DEFAULT_CASE, ALL_LOADS = marked("Default"), marked("All loads")


def user_wording() -> Wording:
    return Wording(user_units(), tr)


def worded(text: Text) -> Text:
    """A phrase or notice as the user reads it. Any other text is the user's own, and stays."""
    return text.worded(user_wording()) if isinstance(text, Phrase) else text


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def loading_name(name: str) -> str:
    return str(worded(loading_phrase(name)))


def loading_phrase(name: str) -> str:
    """A loading keeps the name that the user gave it. Only the add-on's own are translated."""
    return phrase("{name:term}", name=name) if name in (DEFAULT_CASE, ALL_LOADS) else name


def export_wording() -> Wording:
    return Wording(export_units())


def in_english(text: Text) -> Text:
    """As `worded`, but for CSV and JSON."""
    return text.worded(export_wording()) if isinstance(text, Phrase) else text
