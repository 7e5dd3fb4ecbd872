"""Objects of the right kind and with current results, or a refusal."""

from __future__ import annotations

from typing import Any, overload

from thinwall.host.messages import ThinWallError, about, joined, marked, refusal

from ..freecad_types import DocumentObject
from ..identity import TYPE_PROPERTY
from ..wording import worded
from .analysis import Analysis, without_results
from .base import Item
from .lookup import Found, Kinds, Other, Pair, is_a, original
from .notices import fault_of
from .revival import revive

_LINKS = {
    "Profile": marked("profile"),
    "Member": marked("member"),
    "Source": marked("source"),
    "Target": marked("target"),
    "View": marked("view"),
}


@overload
def expect(obj: object, kind: Pair[Found, Other]) -> Found | Other: ...
@overload
def expect(obj: object, kind: Kinds[Found]) -> Found: ...
def expect(obj: Any, kind: Any) -> Any:
    """The object, if it is of the kind (or one of the kinds) that a function needs."""
    obj = original(obj)
    if not is_a(obj, Item) and hasattr(obj, TYPE_PROPERTY):
        revive(obj.Document)
    if not is_a(obj, kind):
        kinds = kind if isinstance(kind, tuple) else (kind,)
        raise refusal(
            "wrong-type",
            "expected a ThinWall {wanted}, not {given:quoted}",
            wanted=joined((own.__name__ for own in kinds), last=marked("or")),
            given=getattr(obj, "Label", obj),
        )
    return obj


@overload
def linked(obj: DocumentObject, name: str, kind: Pair[Found, Other]) -> Found | Other: ...
@overload
def linked(obj: DocumentObject, name: str, kind: Kinds[Found]) -> Found: ...
def linked(obj: DocumentObject, name: str, kind: Any) -> Any:
    """The object that a link property names, which must be there and have results."""
    target = getattr(obj, name)
    if target is None:
        raise refusal(
            "deleted",
            "its {link:term} was deleted: choose another in its properties",
            link=_LINKS.get(name, name),
        )
    target = expect(target, kind)
    if not target.Fingerprint:
        raise without_results(target)
    return target


def check_same_document(source: DocumentObject, other: DocumentObject) -> None:
    if source.Document != other.Document:
        raise refusal(
            "other-document",
            "{first} and {second} are in different documents",
            first=source.Label,
            second=other.Label,
        )


def is_out_of_date(obj: DocumentObject) -> bool:
    chain = (obj, *obj.OutListRecursive)
    behind = {item for item in chain if {"Touched", "Invalid"} & set(item.State)}
    behind |= {item for item in chain if is_a(item, Analysis) and item.Proxy.mustExecute(item)}
    if not behind or any(is_a(item, Item) for item in behind):
        return bool(behind)
    return bool(behind.difference(*(o.Proxy.excused(o) for o in chain if is_a(o, Item))))


@overload
def up_to_date(obj: object, kind: Pair[Found, Other]) -> Found | Other: ...
@overload
def up_to_date(obj: object, kind: Kinds[Found]) -> Found: ...
def up_to_date(obj: Any, kind: Any) -> Any:
    """The object, recomputed if need be. Raises its error if it has no results."""
    obj = expect(obj, kind)
    if is_out_of_date(obj) and not obj.Document.Recomputing:
        obj.Document.recompute([obj])
    fault = fault_of(obj)
    if fault is not None:
        raise ThinWallError(worded(about(obj.Label, ThinWallError(fault)).notice))
    return obj
