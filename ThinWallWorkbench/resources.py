"""The add-on's own files and texts."""

from __future__ import annotations

import os
import re
from functools import lru_cache

import FreeCAD

ROOT = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
CONTEXT = "ThinWall"
_FIELD = re.compile(r"\{(\d+)\}")


def icon_path(name: str) -> str:
    return os.path.join(ROOT, "icons", f"{name}.svg")


def tr(text: str) -> str:
    """The text in the user's language."""
    return str(FreeCAD.Qt.translate(CONTEXT, text)) if FreeCAD.GuiUp else text


def tr_message(message: str) -> str:
    """An error or warning in the user's language.

    The solvers write whole sentences, numbers and all, so the text to translate is found by
    matching the message against the catalogue's patterns.
    """
    if tr(message) != message:
        return tr(message)
    for template in _templates():
        if tr(template) != template:
            pattern = "(.+?)".join(map(re.escape, _FIELD.split(template)[::2]))
            found = re.fullmatch(pattern, message, re.DOTALL)
            if found:
                parts = [tr_message(part) for part in found.groups()]
                return _FIELD.sub(lambda field: parts[int(field[1]) % len(parts)], tr(template))  # noqa: B023
    return message


@lru_cache(maxsize=None)
def _templates() -> list[str]:
    """The catalogue's texts that have fields, the most specific first."""
    from xml.etree import ElementTree

    path = os.path.join(ROOT, "translations", f"{CONTEXT}.ts")
    sources = ElementTree.parse(path).iter("source") if os.path.isfile(path) else ()
    texts = [source.text or "" for source in sources]
    return sorted(filter(_FIELD.search, texts), key=len, reverse=True)


def gist(message: str) -> str:
    """A message's first clause, for a label in the 3D view."""
    return re.split(r":|\. | at \(", tr_message(message))[0]
