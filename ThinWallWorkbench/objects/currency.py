"""Objects of the right kind and with current results, or a refusal."""

from __future__ import annotations

from typing import Any

from thinwall.errors import ThinWallError, about

from ..identity import TYPE_PROPERTY
from .analysis import Analysis, without_results
from .base import Item
from .lookup import is_a, original
from .notices import fault_of
from .revival import revive


def expect(obj: Any, kind: Any) -> Any:
    """The object, if it is of the kind (or one of the kinds) that a function needs."""
    obj = original(obj)
    if not is_a(obj, Item) and hasattr(obj, TYPE_PROPERTY):
        revive(obj.Document)
    if not is_a(obj, kind):
        wanted = " or ".join(k.__name__ for k in (kind if isinstance(kind, tuple) else (kind,)))
        raise ThinWallError(f"expected a ThinWall {wanted}, not {getattr(obj, 'Label', obj)!r}")
    return obj


def linked(obj: Any, name: str, kind: Any) -> Any:
    """The object that a link property names, which must be there and have results."""
    target = getattr(obj, name)
    if target is None:
        raise ThinWallError(f"its {name.lower()} was deleted: choose another in its properties")
    target = expect(target, kind)
    if not target.Fingerprint:
        raise without_results(target)
    return target


def is_out_of_date(obj: Any) -> bool:
    chain = (obj, *obj.OutListRecursive)
    behind = {item for item in chain if {"Touched", "Invalid"} & set(item.State)}
    behind |= {item for item in chain if is_a(item, Analysis) and item.Proxy.mustExecute(item)}
    if not behind or any(is_a(item, Item) for item in behind):
        return bool(behind)
    return bool(behind.difference(*(o.Proxy.excused(o) for o in chain if is_a(o, Item))))


def up_to_date(obj: Any, kind: Any) -> Any:
    """The object, recomputed if need be. Raises its error if it has no results."""
    obj = expect(obj, kind)
    if is_out_of_date(obj) and not obj.Document.Recomputing:
        obj.Document.recompute([obj])
    if not obj.Fingerprint:
        raise about(obj.Label, ThinWallError(fault_of(obj) or ""))
    return obj
