"""All that runs when FreeCAD starts: a watch for our documents, and one for missing packages.

All else is imported late, so that it costs the start nothing.
"""

from __future__ import annotations

import sys
from importlib.machinery import PathFinder
from typing import Any

import FreeCAD

from .identity import TYPE_PROPERTY

_WITH_PROXIES = ("objects", "views")
_WITH_NUMPY = (*_WITH_PROXIES, "generators", "output", "panels", "reading", "report", "sweeps")


def require_packages() -> None:
    """Raises unless all is installed that the workbench needs. Its panels draw figures."""
    from thinwall.host.messages import FOR_FIGURES, FOR_SOLVING, require

    require(*(FOR_FIGURES if FreeCAD.GuiUp else FOR_SOLVING))


def _postponed(error: ImportError) -> str:
    """In English, since what words a message needs the missing packages."""
    from thinwall.host.messages import phrase

    return str(phrase("it could not be computed: {reason}", reason=getattr(error, "notice", error)))


class _PackageGuard:
    """Looks at the packages before one of our modules imports them.

    FreeCAD imports a saved proxy's module by itself, so nothing but a finder comes early enough.
    """

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> Any:
        package, *parts = name.split(".")
        if package != __package__ or not parts or parts[0] not in _WITH_NUMPY:
            return None
        try:
            require_packages()
        except ImportError as error:
            is_opening = any(doc.Restoring for doc in FreeCAD.listDocuments().values())
            if not is_opening or parts[0] not in _WITH_PROXIES:
                raise
            from .stand_ins import StandInLoader

            spec = PathFinder.find_spec(name, path)
            if spec is not None:
                spec.loader = StandInLoader(_postponed(error))
            return spec
        return None


class _Lookout:
    """A document saved without the add-on has lost its proxies, so nothing else would notice."""

    def __init__(self) -> None:
        self.opening: set[str] = set()

    def slotAppendDynamicProperty(self, owner: Any, name: str) -> None:
        if name == TYPE_PROPERTY and owner.Document.Restoring:
            self.opening.add(owner.Document.Name)

    def slotActivateDocument(self, document: Any) -> None:
        if document.Name in self.opening and not document.Restoring:
            self.opening.discard(document.Name)
            _take_up(document)


def _take_up(document: Any) -> None:
    analyses = [
        o for o in document.Objects if {TYPE_PROPERTY, "Fingerprint"} <= {*o.PropertiesList}
    ]
    try:
        require_packages()
    except ImportError as error:
        from .stand_ins import settle

        settle(analyses, _postponed(error))
        FreeCAD.Console.PrintError(f"{document.Label}: {error}\n")
        return
    from .objects.notices import told_of
    from .objects.revival import revive

    revive(document)
    postponed = [obj for obj in analyses if not obj.Fingerprint and not told_of(obj).fault]
    for obj in postponed:
        obj.touch()
    if postponed:
        document.recompute(postponed)


def install() -> None:
    sys.meta_path.insert(0, _PackageGuard())
    FreeCAD.addDocumentObserver(_Lookout())
