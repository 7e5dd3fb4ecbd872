"""What all view providers share."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, ClassVar

import FreeCAD
import FreeCADGui
from pivy import coin

from thinwall.errors import ThinWallError

from ..compat import is_restoring
from ..objects.analysis import Analysis
from ..objects.base import Item, Stateless
from ..objects.currency import is_out_of_date
from ..objects.lookup import all_of, users_of
from ..objects.quiet import is_quiet
from ..objects.registry import uses_thinwall
from ..resources import icon_path, tr
from ..units import user_units
from .callbacks import exists, soon


class View(Stateless):
    """Draws with Coin nodes, which are made anew whenever `stamp` changes."""

    icon: ClassVar[str]
    panel: ClassVar[str] = ""  # "module.Class" in the panels package
    _switch: Any = None
    _drawn: Any = None
    _icon_shown = ""

    def attach_to(self, view_object: Any) -> None:
        # A document saved without the GUI keeps the objects' visibility but nothing else.
        visible = view_object.Object.Visibility
        self.view_object, view_object.Proxy = view_object, self
        self.style(view_object)
        view_object.Visibility = visible

    def style(self, view_object: Any) -> None:
        """Sets the look of the object's own shape."""

    def stamp(self, obj: Any) -> Any:
        """All that the drawing depends on. None draws nothing."""
        return getattr(obj, "Fingerprint", None) or None

    def draw(self, obj: Any) -> list[Any]:
        return []

    def is_shown(self, obj: Any) -> bool:
        return bool(obj.Visibility)

    def refresh(self, obj: Any) -> None:
        if self._icon_shown != self.icon_name(obj):
            self._icon_shown = self.icon_name(obj)
            obj.ViewObject.signalChangeIcon()
        if self._switch is None:
            self._switch = coin.SoSwitch()
            self._switch.addChild(coin.SoSeparator())
            obj.ViewObject.RootNode.addChild(self._switch)
        shown = self.is_shown(obj)
        if self._switch.whichChild.getValue() != (0 if shown else coin.SO_SWITCH_NONE):
            self._switch.whichChild = 0 if shown else coin.SO_SWITCH_NONE
        stamp = self.stamp(obj) if shown else self._drawn
        if stamp is not None and shown:
            stamp = stamp, user_units()
        if stamp != self._drawn:
            self._drawn = stamp
            try:
                self.show([] if stamp is None else self.draw(obj))
            except ThinWallError:
                self.show([])  # The input has changed since; the next recompute will say why.

    def show(self, nodes: list[Any]) -> None:
        root = self._switch.getChild(0)
        root.removeAllChildren()
        for node in nodes:
            root.addChild(node)

    def icon_name(self, obj: Any) -> str:
        return self.icon + ("-warning" if getattr(obj, "Warnings", None) else "")

    def getIcon(self) -> str:
        attached = hasattr(self, "view_object")
        name = self.icon_name(self.view_object.Object) if attached else self.icon
        load_icon(name)
        return icon_path(name)

    def owned(self, obj: Any) -> list[Any]:
        """The objects that stand under this one in the tree, and are deleted with it."""
        return [user for user in users_of(obj, Item) if user.Proxy.owner(user) == obj]

    def claimChildren(self) -> list[Any]:
        return self.owned(self.view_object.Object) if hasattr(self, "view_object") else []

    def onDelete(self, view_object: Any, elements: Any) -> bool:
        obj = view_object.Object
        for child in self.owned(obj):
            if set(child.InList) <= {obj} or obj in child.OutList:
                child.ViewObject.Proxy.onDelete(child.ViewObject, ())
                obj.Document.removeObject(child.Name)
        return True

    def updateData(self, obj: Any, name: str) -> None:
        # In place of `attach`, with which FreeCAD 1.1 reserves the object's label for good.
        self.view_object = obj.ViewObject
        refresh_soon(obj.Document)

    def onChanged(self, view_object: Any, name: str) -> None:
        if name == "Visibility":
            refresh_soon(view_object.Object.Document)

    def doubleClicked(self, view_object: Any) -> bool:
        from ..panels.base import edit

        obj = view_object.Object
        # Later, so that the panel's transaction is not the tree's, which ends with this call.
        soon(lambda: edit(obj) if exists(obj) else None)
        return True

    def setupContextMenu(self, view_object: Any, menu: Any) -> bool:
        action = menu.addAction(load_icon(self.icon), tr("Edit"))
        action.triggered.connect(lambda *_: self.doubleClicked(view_object))
        return True

    def setEdit(self, view_object: Any, mode: int = 0) -> bool:
        self.doubleClicked(view_object)
        return False


@lru_cache(maxsize=None)
def load_icon(name: str) -> Any:
    """Through FreeCAD, which then knows it: Qt alone may lack its SVG plug-in."""
    return FreeCADGui.getIcon(icon_path(name))


def refresh_views(document: Any) -> None:
    from .veil import update_veils

    if not is_restoring(document):
        for obj in document.Objects:
            view = getattr(obj.ViewObject, "Proxy", None)
            if isinstance(view, View) and isinstance(obj.Proxy, Item):
                view.refresh(obj)
        update_veils(document)


def refresh_soon(document: Any) -> None:
    _refresher().changed.add(document.Name)
    soon(_refresher().refresh)


def _catch_up(document: Any) -> None:
    behind = [obj for obj in all_of(document, Analysis) if is_out_of_date(obj)]
    if behind and not is_quiet():
        document.recompute()


class _Refresher:
    """Redraws after a recompute, and soon after anything else that may change a drawing."""

    def __init__(self) -> None:
        self.changed: set[str] = set()
        self.undone: set[str] = set()
        self.preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units")
        self.preferences.Attach(self)

    def schedule(self, document: Any) -> None:
        if uses_thinwall(document):
            refresh_soon(document)

    def refresh(self) -> None:
        changed, undone, self.changed, self.undone = self.changed, self.undone, set(), set()
        for name, document in FreeCAD.listDocuments().items():
            if name in undone:
                _catch_up(document)
            if name in changed:
                refresh_views(document)

    def onChange(self, *_: Any) -> None:
        """The user has chosen other units."""
        for document in FreeCAD.listDocuments().values():
            self.schedule(document)

    def slotChangedDocument(self, document: Any, name: str) -> None:
        if name == "UnitSystem":
            self.schedule(document)

    def slotDeletedObject(self, obj: Any) -> None:
        self.schedule(obj.Document)

    def slotUndoDocument(self, document: Any) -> None:
        """A sketch's change and its recompute are two steps, so undo can part input and results."""
        if uses_thinwall(document):
            self.undone.add(document.Name)
            self.schedule(document)

    slotRedoDocument = slotUndoDocument
    slotActivateDocument = slotAbortTransaction = schedule


@lru_cache(maxsize=None)
def _refresher() -> _Refresher:
    from ..objects.watch import after_recompute
    from ..panels.progress import install_progress_dialog
    from .live import follow_sketch_edits

    refresher = _Refresher()
    FreeCAD.addDocumentObserver(refresher)
    after_recompute.append(refresh_views)
    install_progress_dialog()
    follow_sketch_edits()
    return refresher
