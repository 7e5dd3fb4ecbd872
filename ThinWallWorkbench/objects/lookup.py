"""Finding ThinWall's objects among a document's."""

from __future__ import annotations

from typing import Any

from ..identity import TYPE_PROPERTY
from .registry import registered


def is_a(obj: Any, kind: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), kind)


def all_of(document: Any, kind: Any) -> list[Any]:
    return [obj for obj in registered(document) if is_a(obj, kind)]


def users_of(obj: Any, kind: Any) -> list[Any]:
    return sorted({user for user in obj.InList if is_a(user, kind)}, key=lambda user: user.ID)


def original(obj: Any) -> Any:
    """What a Link to a ThinWall object stands for. It shows the properties, but has no proxy."""
    is_link = hasattr(obj, TYPE_PROPERTY) and getattr(obj, "Proxy", None) is None
    return obj.getLinkedObject(True) if is_link else obj
