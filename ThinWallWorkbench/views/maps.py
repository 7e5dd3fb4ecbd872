"""Which colour maps are in view."""

from __future__ import annotations

from ..freecad_types import Document
from ..object_types import FieldAnalysisObject
from ..objects.base import Stateless
from ..objects.lookup import is_a
from ..objects.stress_map import FieldAnalysis


def is_drawn(obj: FieldAnalysisObject) -> bool:
    has_view = isinstance(getattr(obj.ViewObject, "Proxy", None), Stateless)
    return has_view and bool(obj.Visibility and obj.Fingerprint)


def drawn_fields(document: Document) -> list[FieldAnalysisObject]:
    objects: list[object] = list(document.Objects)
    return [obj for obj in objects if is_a(obj, FieldAnalysis) and is_drawn(obj)]
