"""Makes a job of each recompute that reaches an object of ours, whoever has started it.

FreeCAD's progress bar would throw all clicks and keys away, so our dialog takes its place.
"""

from __future__ import annotations

from contextlib import ExitStack, contextmanager
from typing import Iterator

import FreeCAD

from thinwall.host.checkpoints import checkpoint

from ..freecad_types import Document, DocumentObject
from ..objects import progress
from ..objects.base import Item
from ..objects.lookup import is_a
from ..registry import uses_thinwall
from .callbacks import Timer

_WITH_BAR = "CanAbortRecompute"


@contextmanager
def _without_freecads_bar() -> Iterator[None]:
    """FreeCAD has no switch for it but a preference, which is put back at once."""
    preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document")
    was_set, before = _WITH_BAR in preferences.GetBools(), preferences.GetBool(_WITH_BAR, True)
    preferences.SetBool(_WITH_BAR, False)
    try:
        yield
    finally:
        if was_set:
            preferences.SetBool(_WITH_BAR, before)
        else:
            preferences.RemBool(_WITH_BAR)


def _reaches_ours(document: Document) -> bool:
    touched = [obj for obj in document.Objects if {"Touched", "Invalid"} & set(obj.State)]
    return any(is_a(obj, Item) for obj in touched) or any(
        is_a(user, Item) for obj in touched for user in obj.InListRecursive
    )


class _Recomputes:
    def __init__(self) -> None:
        self.running: list[tuple[str, ExitStack]] = []
        # FreeCAD does not tell of the end of one that it gives up, as for a circle of links.
        self.given_up = Timer(self._end_all)

    def slotBeforeRecomputeDocument(self, document: Document) -> None:
        if uses_thinwall(document):
            ending = ExitStack()
            self.running.append((document.Name, ending))
            self.given_up.start(0)
            if _reaches_ours(document):
                ending.enter_context(_without_freecads_bar())
                ending.enter_context(progress.stage())

    def slotRecomputedObject(self, _: DocumentObject) -> None:
        if self.running:
            checkpoint()

    def slotRecomputedDocument(self, document: Document) -> None:
        if self.running and self.running[-1][0] == document.Name:
            self.running.pop()[1].close()

    def _end_all(self) -> None:
        while self.running:
            self.running.pop()[1].close()


def watch_recomputes() -> None:
    FreeCAD.addDocumentObserver(_Recomputes())
