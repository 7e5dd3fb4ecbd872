"""Keeps verdicts, marks and title blocks current where no recompute reaches them."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import FreeCAD

from ..compat import is_restoring
from ..identity import TYPE_PROPERTY
from ..object_types import FigureObject
from ..registry import uses_thinwall
from .analysis import Analysis
from .lookup import all_of, is_a
from .member import Member
from .on_paper import techdraw, title_block
from .profile import Profile


def _is_drawing(obj: Any) -> bool:
    return is_a(obj, Analysis) and obj.TypeId == techdraw.SYMBOL


def _drawings(document: Any, kind: str) -> list[Any]:
    return [obj for obj in all_of(document, Analysis) if getattr(obj, TYPE_PROPERTY, "") == kind]


def follow_titles(document: Any) -> None:
    pages: dict[Any, list[FigureObject]] = {}
    for figure in _drawings(document, "Figure"):
        own = pages.setdefault(techdraw.page_of(figure), [])
        own += [figure] * is_a(figure.Source, (Member, Profile))
    for page, figures in pages.items():
        if page is not None:
            title_block.follow(page, figures)


def _follow_model(document: Any) -> None:
    if uses_thinwall(document) and not is_restoring(document):
        for figure in _drawings(document, "Figure"):
            figure.Proxy.follow_checks(figure)
        follow_titles(document)


class _Follower:
    """TechDraw moves and rescales views without a recompute, and a new label causes none."""

    def slotRecomputedDocument(self, document: Any) -> None:
        _follow_model(document)

    def slotDeletedObject(self, obj: Any) -> None:
        if is_a(obj, Analysis) and not is_a(obj, (Member, Profile)) and not _is_drawing(obj):
            _follow_model(obj.Document)

    def slotChangedDocument(self, document: Any, name: str) -> None:
        if name == "Label" and uses_thinwall(document) and not is_restoring(document):
            follow_titles(document)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name not in ("X", "Y", "Scale", "KeepUpdated", "Label"):
            return
        if not uses_thinwall(obj.Document) or is_restoring(obj.Document):
            return
        if name == "Label":
            users = [] if _is_drawing(obj) else obj.InListRecursive
            for user in users:
                if _is_drawing(user) and user.Fingerprint:
                    user.touch()
        elif obj.TypeId.startswith("TechDraw::") and not _is_drawing(obj):
            for marks in _drawings(obj.Document, "Annotation"):
                view = marks.View
                if view is not None and (obj == view or view in getattr(obj, "Views", ())):
                    is_move = name in ("X", "Y")
                    (marks.Proxy.follow_view if is_move else marks.Proxy.redraw)(marks)
                elif view is not None and obj == techdraw.page_of(view):
                    marks.Proxy.redraw(marks)


@lru_cache(maxsize=None)
def start_watching_pages() -> None:
    FreeCAD.addDocumentObserver(_Follower())
