"""The words and numbers of a figure, and how much paper they take."""

from __future__ import annotations

import os
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Callable

from ..phrases import Phrase, Wording
from ..quantities import Quantity
from ..requirements import require
from ..units import AS_GIVEN, Units

if TYPE_CHECKING:
    from matplotlib.ft2font import FT2Font

TEXT, SMALL, HEADING = 2.7, 2.3, 3.2  # font sizes in mm
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Lettering:
    """The reader's units and language. `caption` is a line under a figure's title."""

    units: Units = AS_GIVEN
    tr: Callable[[str], str] = str
    caption: str = ""

    def say(self, text: str) -> str:
        """A phrase or a marked text, as the reader reads it."""
        return (
            text.worded(Wording(self.units, self.tr)) if isinstance(text, Phrase) else self.tr(text)
        )

    def with_unit(self, text: str, kind: str) -> str:
        symbol = self.units.of(kind).symbol
        return f"{text} [{symbol}]" if symbol else text

    def title(self, quantity: Quantity) -> str:
        return self.with_unit(self.say(quantity.label), quantity.kind)

    def signed(self, value: float, kind: str) -> str:
        return "+" * int(value > 0) + self.units.number(value, kind)


def escaped(text: object) -> str:
    """Text for SVG or HTML, which neither can take for markup."""
    plain = _NOT_IN_XML.sub("\ufffd", str(text))
    for letter, name in (("&", "amp"), ("<", "lt"), (">", "gt"), ('"', "quot")):
        plain = plain.replace(letter, f"&{name};")
    return plain


@lru_cache(maxsize=None)
def _font(bold: bool) -> FT2Font:
    require("matplotlib")
    from matplotlib import ft2font, get_data_path

    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"
    font = ft2font.FT2Font(os.path.join(get_data_path(), "fonts", "ttf", name))
    font.set_size(100, 72)
    return font


@lru_cache(maxsize=4096)
def _advance(letter: str, bold: bool) -> float:
    font = _font(bold)
    if unicodedata.east_asian_width(letter) in "WF" or not font.get_char_index(ord(letter)):
        return 1.0
    return float(font.load_char(ord(letter)).linearHoriAdvance) / 65536 / 100


def text_width(text: str, size: float, bold: bool = False) -> float:
    """In DejaVu Sans, which is among the widest fonts that a viewer may put in its place."""
    return size * _advances(text, bold)


@lru_cache(maxsize=4096)
def _advances(text: str, bold: bool) -> float:
    return sum(_advance(letter, bold) for letter in text)


def shortened(text: str, width: float, size: float, bold: bool = False) -> str:
    if text_width(text, size, bold) <= width:
        return text
    return text[: _fitting(text, width - size, size, bold)].rstrip() + "…"


def wrapped(text: str, width: float, size: float) -> list[str]:
    return list(_wrapped(text, width, size))


@lru_cache(maxsize=4096)  # A table tries several widths and sizes.
def _wrapped(text: str, width: float, size: float) -> tuple[str, ...]:
    lines, rest = [], re.sub(r"[ \t\r\n]+", " ", text).strip()
    while (count := max(_fitting(rest, width, size), 1)) < len(rest):
        gap = rest.rfind(" ", 0, count + 1)
        count = gap if gap > 0 else count
        lines.append(rest[:count])
        rest = rest[count:].lstrip()
    return (*lines, rest)


def _fitting(text: str, width: float, size: float, bold: bool = False) -> int:
    """How many letters fit into the width."""
    if text_width(text, size, bold) <= width:
        return len(text)
    for count, letter in enumerate(text):
        width -= size * _advance(letter, bold)
        if width < -1e-9:
            return count
    return len(text)
