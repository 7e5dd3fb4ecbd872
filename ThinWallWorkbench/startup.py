"""All that runs when FreeCAD starts: a watch for documents that hold ThinWall objects."""

from __future__ import annotations

from typing import Any

import FreeCAD

TYPE_PROPERTY = "ThinWallType"


class _Lookout:
    """A document saved without the add-on has lost its proxies, so nothing else would notice."""

    def __init__(self) -> None:
        self.opening: set[str] = set()

    def slotAppendDynamicProperty(self, owner: Any, name: str) -> None:
        if name == TYPE_PROPERTY and owner.Document.Restoring:
            self.opening.add(owner.Document.Name)

    def slotActivateDocument(self, document: Any) -> None:
        if document.Name in self.opening and not document.Restoring:
            from .objects.revival import revive

            self.opening.discard(document.Name)
            revive(document)


def install() -> None:
    FreeCAD.addDocumentObserver(_Lookout())
