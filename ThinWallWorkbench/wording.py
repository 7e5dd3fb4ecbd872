"""Messages in the user's units and language."""

from __future__ import annotations

from typing import TypeVar

from thinwall.host.messages import Phrase, Wording, marked

from .resources import tr
from .units import export_units, user_units

Text = TypeVar("Text", bound=str)
ALL_LOADS = marked("All loads")


def user_wording() -> Wording:
    return Wording(user_units(), tr)


def worded(text: Text) -> Text:
    """A phrase or notice as the user reads it. Any other text is the user's own, and stays."""
    return text.worded(user_wording()) if isinstance(text, Phrase) else text


def loading_name(name: str) -> str:
    """A loading has the name that the user gave it, unless it stands for all of them."""
    return tr(name) if name == ALL_LOADS else str(worded(name))


def export_wording() -> Wording:
    return Wording(export_units())


def in_english(text: Text) -> Text:
    """As `worded`, but for CSV and JSON."""
    return text.worded(export_wording()) if isinstance(text, Phrase) else text
