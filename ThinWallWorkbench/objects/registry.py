"""Which documents hold ThinWall objects, so that observers pass over all others at once."""

from __future__ import annotations

from typing import Any

# A deleted object's name stays, since undo brings it back unannounced.
_names: dict[str, set[str]] = {}


def register(obj: Any) -> None:
    _names.setdefault(obj.Document.Name, set()).add(obj.Name)


def forget(document: Any) -> None:
    _names.pop(document.Name, None)


def uses_thinwall(document: Any) -> bool:
    return document.Name in _names


def registered(document: Any) -> list[Any]:
    """The objects that may be ThinWall's, in the order in which they were made."""
    found = (document.getObject(name) for name in _names.get(document.Name, ()))
    return sorted((obj for obj in found if obj is not None), key=lambda obj: obj.ID)
