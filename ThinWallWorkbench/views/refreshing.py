"""Keeps the drawings and the texts of all objects in step with the document and the units."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Callable, Sequence

import FreeCAD

from ..compat import is_restoring
from ..freecad_types import Document
from ..objects.analysis import Analysis
from ..objects.base import Item, Stateless
from ..objects.currency import is_out_of_date
from ..objects.labelling import follow_all_labels
from ..objects.lookup import all_of
from ..objects.notices import relabel, reword, told_of
from ..objects.passes import one_pass
from ..objects.progress import is_cancelled, stage, until_cancelled
from ..objects.quiet import is_quiet
from ..objects.watch import after_recompute
from ..registry import uses_thinwall
from ..units import reader
from .callbacks import soon
from .editor_units import install_editor_units
from .following import follow_views
from .progress import install_progress_dialog
from .veil import update_veils

after_new_units: list[Callable[[], object]] = []
_alone: dict[str, set[str]] = {}
_drawn: set[str] = set()  # The documents in which nothing has changed since their last redraw.
_given_up: dict[str, set[str]] = {}


def show_only(document: Document, objects: Sequence[Any] | None) -> None:
    """Hides all other objects, with their symbols and labels, until it is called with None.

    No property changes, so nothing of this is saved or undone.
    """
    _alone.pop(document.Name, None)
    if objects is not None:
        _alone[document.Name] = {obj.Name for obj in objects}
    refresh_soon(document)


def is_set_aside(obj: Any) -> bool:
    return obj.Name not in _alone.get(obj.Document.Name, (obj.Name,))


def is_alone(obj: Any) -> bool:
    return obj.Name in _alone.get(obj.Document.Name, ())


def _shapes_set_aside(document: Document) -> set[str]:
    """A container that holds what is shown has to stay."""
    if document.Name not in _alone:
        return set()
    shown = filter(is_alone, document.Objects)
    holders = {user for obj in shown for user in obj.InListRecursive if hasattr(user, "Group")}
    others = (obj for obj in document.Objects if obj.Visibility and is_set_aside(obj))
    return {obj.Name for obj in others if obj not in holders}


def refresh_views(document: Document) -> None:
    if not is_restoring(document):
        _drawn.add(document.Name)
        with one_pass(), stage():
            for obj in document.Objects:
                view = getattr(obj.ViewObject, "Proxy", None)
                if isinstance(view, Stateless) and isinstance(obj.Proxy, Item):
                    _refresh_view(obj)
        update_veils(document, _shapes_set_aside(document))
        follow_views()


def _refresh_view(obj: Any) -> None:
    """A drawing may have to solve first. If that is cancelled, it waits for a recompute."""
    if obj.Name in _given_up.get(obj.Document.Name, ()):
        return
    with until_cancelled(obj.Label):
        obj.ViewObject.Proxy.refresh(obj)
        return
    obj.ViewObject.Proxy.give_up()
    _given_up.setdefault(obj.Document.Name, set()).add(obj.Name)
    obj.touch()


def _after_recompute(document: Document) -> None:
    _given_up.pop(document.Name, None)
    if is_cancelled():  # On a page, FreeCAD itself recomputes after an undo.
        _refresher().undone.discard(document.Name)
    refresh_views(document)


def refresh_soon(document: Document) -> None:
    name, refresher = document.Name, _refresher()
    _drawn.discard(name)
    if name not in refresher.changed or not document.Recomputing:  # That writes many properties.
        refresher.changed.add(name)
        soon(refresher.refresh)


def _catch_up(document: Document) -> None:
    analyses = all_of(document, Analysis)
    # The last ones are made from the others, and a frame's many profiles need no look each.
    covered: set[Any] = set()
    behind = False
    for obj in reversed(analyses):
        if not behind and obj not in covered:
            behind = is_out_of_date(obj)
            covered.update(obj.OutListRecursive)
    if behind and not is_quiet():
        document.recompute()


def _reword_all(document: Document) -> None:
    """The units may have changed, or a file or an undo may have brought texts in others."""
    labels, analyses = follow_all_labels(document), all_of(document, Analysis)
    is_changed = bool(labels)
    for obj in (obj for obj in analyses if obj.NoticeData):
        before = [getattr(obj, name) for name, _ in told_of(obj).texts]
        if labels:
            relabel(obj, labels)
        reword(obj)
        is_changed |= before != [getattr(obj, name) for name, _ in told_of(obj).texts]
    for obj in analyses if is_changed else ():
        if hasattr(obj, "ShownUnits"):  # A page is drawn as it opens, with the texts of the file.
            obj.ShownUnits = ""


class _Refresher:
    """Redraws after a recompute, and soon after anything else that may change a drawing."""

    def __init__(self) -> None:
        self.changed: set[str] = set()
        self.undone: set[str] = set()
        self.reader = reader()
        self.preferences = [
            FreeCAD.ParamGet(f"User parameter:BaseApp/Preferences/{group}")
            for group in ("Units", "General")
        ]
        for group in self.preferences:
            group.Attach(self)

    def schedule(self, document: Document) -> None:
        if uses_thinwall(document):
            refresh_soon(document)

    def refresh(self) -> None:
        with stage():
            self._refresh()

    def _refresh(self) -> None:
        changed, undone, self.changed, self.undone = self.changed, self.undone, set(), set()
        for name, document in FreeCAD.listDocuments().items():
            if name in undone:
                _catch_up(document)
            if name in changed:
                _reword_all(document)
                if name not in _drawn:
                    refresh_views(document)
        if self.reader != reader():
            self.reader = reader()
            for listener in list(after_new_units):
                listener()

    def onChange(self, *_: Any) -> None:
        """The user may have chosen other units, another language or another number format."""
        for document in FreeCAD.listDocuments().values():
            self.schedule(document)

    def slotChangedDocument(self, document: Document, name: str) -> None:
        if name == "UnitSystem":
            self.schedule(document)

    def slotDeletedObject(self, obj: Any) -> None:
        self.schedule(obj.Document)

    def slotDeletedDocument(self, document: Document) -> None:
        _alone.pop(document.Name, None)
        _given_up.pop(document.Name, None)

    def slotUndoDocument(self, document: Document) -> None:
        """A sketch's change and its recompute are two steps, so undo can part input and results."""
        if uses_thinwall(document):
            self.undone.add(document.Name)
            self.schedule(document)

    slotRedoDocument = slotUndoDocument
    slotActivateDocument = slotAbortTransaction = schedule


@lru_cache(maxsize=None)
def _refresher() -> _Refresher:
    refresher = _Refresher()
    FreeCAD.addDocumentObserver(refresher)
    after_recompute.append(_after_recompute)
    install_progress_dialog()
    install_editor_units()
    return refresher
