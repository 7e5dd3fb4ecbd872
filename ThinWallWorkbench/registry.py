"""Which documents hold ThinWall objects, so that observers pass over all others at once."""

from __future__ import annotations

from typing import Any

from .freecad_types import Document, DocumentObject

# A deleted object's name stays, since undo brings it back unannounced.
_names: dict[str, set[str]] = {}


def register(obj: DocumentObject) -> None:
    _names.setdefault(obj.Document.Name, set()).add(obj.Name)


def forget(document: Document) -> None:
    _names.pop(document.Name, None)


def uses_thinwall(document: Document) -> bool:
    return document.Name in _names


def registered(document: Document) -> list[Any]:
    """The objects that may be ThinWall's, in the order in which they were made."""
    found = (document.getObject(name) for name in _names.get(document.Name, ()))
    return sorted((obj for obj in found if obj is not None), key=lambda obj: obj.ID)
