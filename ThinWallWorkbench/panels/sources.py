"""The profile, member or other analysis that an object is made from."""

from __future__ import annotations

from ..freecad_types import DocumentObject
from ..objects.lookup import Found, Kinds, is_a, original

# Not all that an object depends on: an expression may lead to quite another member.
_LINKS = ("Member", "Target", "Source", "Profile")


def behind(obj: DocumentObject | None, kind: Kinds[Found]) -> Found | None:
    """The object itself, or the nearest of this kind that it is made from."""
    seen = []
    while obj is not None and obj not in seen:
        if is_a(obj, kind):
            return obj
        seen.append(obj)
        links = [getattr(obj, name) for name in _LINKS if name in obj.PropertiesList]
        obj = original(links[0]) if links else None
    return None
