"""Makes a job of each recompute that reaches an object of ours, whoever has started it.

FreeCAD's progress bar would throw all clicks and keys away, so our dialog takes its place.
"""

from __future__ import annotations

from contextlib import ExitStack

import FreeCAD
import FreeCADGui

from thinwall.host.checkpoints import checkpoint

from ..compat import switched_off
from ..freecad_types import Document, DocumentObject
from ..objects import progress
from ..objects.analysis import Analysis, was_cancelled
from ..objects.base import Item
from ..objects.lookup import all_of, is_a
from ..registry import uses_thinwall
from ..wording import sentence, worded
from .callbacks import Timer

_TOLD_FOR = 10_000  # ms


def _reaches_ours(document: Document) -> bool:
    touched = [obj for obj in document.Objects if {"Touched", "Invalid"} & set(obj.State)]
    return any(is_a(obj, Item) for obj in touched) or any(
        is_a(user, Item) for obj in touched for user in obj.InListRecursive
    )


def _tell_of_cancelling(document: Document) -> None:
    """One line, and the tree's mark on all that is left to do."""
    left = list(filter(was_cancelled, all_of(document, Analysis)))
    for obj in left:
        obj.touch()
    if left:
        text = sentence(worded(progress.cancellation().notice))
        FreeCADGui.getMainWindow().statusBar().showMessage(text, _TOLD_FOR)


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
                # FreeCAD has no other switch for its bar.
                ending.enter_context(switched_off("Document", "CanAbortRecompute"))
                ending.enter_context(progress.stage())

    def slotRecomputedObject(self, _: DocumentObject) -> None:
        if self.running:
            checkpoint()

    def slotRecomputedDocument(self, document: Document) -> None:
        if self.running and self.running[-1][0] == document.Name:
            if progress.is_cancelled():
                _tell_of_cancelling(document)
            self.running.pop()[1].close()

    def _end_all(self) -> None:
        while self.running:
            self.running.pop()[1].close()


def watch_recomputes() -> None:
    FreeCAD.addDocumentObserver(_Recomputes())
