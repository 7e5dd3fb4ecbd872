"""What all view providers share."""

from __future__ import annotations

from typing import Any, ClassVar, Generic, TypeVar

import FreeCADGui
from pivy import coin
from PySide import QtGui

from thinwall.host.messages import ThinWallError

from ..object_types import ItemObject
from ..objects.base import Item, Stateless
from ..objects.lookup import users_of
from ..resources import icon_path, tr
from ..units import reader
from .callbacks import exists, soon
from .icons import load_icon
from .refreshing import is_set_aside, refresh_soon

Own = TypeVar("Own", bound=ItemObject)


class View(Stateless, Generic[Own]):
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

    def stamp(self, obj: Own) -> object:
        """All that the drawing depends on. None draws nothing."""
        return getattr(obj, "Fingerprint", None) or None

    def draw(self, obj: Own) -> list[coin.SoNode]:
        return []

    def is_shown(self, obj: Own) -> bool:
        return bool(obj.Visibility)

    def refresh(self, obj: Own) -> None:
        if self._icon_shown != self.icon_name(obj):
            self._icon_shown = self.icon_name(obj)
            obj.ViewObject.signalChangeIcon()
        if self._switch is None:
            self._switch = coin.SoSwitch()
            self._switch.addChild(coin.SoSeparator())
            obj.ViewObject.RootNode.addChild(self._switch)
        shown = self.is_shown(obj) and not is_set_aside(obj)
        if self._switch.whichChild.getValue() != (0 if shown else coin.SO_SWITCH_NONE):
            self._switch.whichChild = 0 if shown else coin.SO_SWITCH_NONE
        stamp = self.stamp(obj) if shown else self._drawn
        if stamp is not None and shown:
            stamp = stamp, reader()
        if stamp != self._drawn:
            self._drawn = stamp
            try:
                self.show([] if stamp is None else self.draw(obj))
            except ThinWallError:
                self.show([])  # The input has changed since; the next recompute will say why.

    def has_drawing(self) -> bool:
        return self._drawn is not None

    def give_up(self) -> None:
        """Its drawing was cancelled. The last one is not of the present results."""
        self._drawn = None
        if self._switch is not None:
            self.show([])

    def show(self, nodes: list[coin.SoNode]) -> None:
        root = self._switch.getChild(0)
        root.removeAllChildren()
        for node in nodes:
            root.addChild(node)

    def icon_name(self, obj: Own) -> str:
        return self.icon + ("-warning" if getattr(obj, "Warnings", None) else "")

    def getIcon(self) -> str:
        attached = hasattr(self, "view_object")
        name = self.icon_name(self.view_object.Object) if attached else self.icon
        load_icon(name)
        return icon_path(name)

    def owned(self, obj: Own) -> list[Any]:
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

    def updateData(self, obj: Own, name: str) -> None:
        # In place of `attach`, with which FreeCAD 1.1 reserves the object's label for good.
        self.view_object = obj.ViewObject
        refresh_soon(obj.Document)

    def onChanged(self, view_object: Any, name: str) -> None:
        if name == "Visibility":
            refresh_soon(view_object.Object.Document)

    def doubleClicked(self, view_object: Any) -> bool:
        # The panels lie above the views. The workbench is there even if it was never chosen.
        obj, workbench = view_object.Object, FreeCADGui.getWorkbench("ThinWallWorkbench")
        # Later, so that the panel's transaction is not the tree's, which ends with this call.
        soon(lambda: workbench.edit(obj) if exists(obj) else None)
        return True

    def setupContextMenu(self, view_object: Any, menu: QtGui.QMenu) -> bool:
        action = menu.addAction(load_icon(self.icon), tr("Edit"))
        action.triggered.connect(lambda *_: self.doubleClicked(view_object))
        return True

    def setEdit(self, view_object: Any, mode: int = 0) -> bool:
        self.doubleClicked(view_object)
        return False
