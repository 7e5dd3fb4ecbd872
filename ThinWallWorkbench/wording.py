"""Messages in the user's units and language."""

from __future__ import annotations

from typing import TypeVar

from thinwall.host.messages import Phrase, Wording

from .resources import tr
from .units import user_units

Text = TypeVar("Text", bound=str)


def user_wording(decimal_sign: str = ".") -> Wording:
    return Wording(user_units(), tr, decimal_sign)


def worded(text: Text, decimal_sign: str = ".") -> Text:
    """A phrase or notice as the user reads it. Any other text is the user's own, and stays."""
    return text.worded(user_wording(decimal_sign)) if isinstance(text, Phrase) else text
