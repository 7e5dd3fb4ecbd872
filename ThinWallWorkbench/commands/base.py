"""What all commands share. Nothing here imports numpy, so that the workbench opens quickly."""

from __future__ import annotations

import html
from dataclasses import dataclass
from importlib import import_module
from typing import Any, Callable

import FreeCAD
import FreeCADGui
from PySide import QtGui

from thinwall.host.messages import Notice, ThinWallError, marked

from ..identity import TYPE_PROPERTY
from ..registry import registered, uses_thinwall
from ..resources import icon_path, tr
from ..startup import require_packages


@dataclass(frozen=True)
class Need:
    """What a command works on: how to find it, and how to tell the user."""

    find: Callable[[], Any]
    hint: str


def kind_of(obj: Any) -> str:
    """Empty for all but ThinWall's own objects. A Link to one shows its properties too."""
    kind = str(getattr(obj, TYPE_PROPERTY, ""))
    return kind if kind and obj.getLinkedObject(True) == obj else ""


def chosen(*kinds: str) -> Any:
    """The object of one of these kinds that the selection leads to, or the document's only one."""
    document = FreeCAD.ActiveDocument
    if document is None or not uses_thinwall(document):
        return None
    selection = [obj.getLinkedObject(True) for obj in FreeCADGui.Selection.getSelection()]
    selection += FreeCADGui.Selection.getSelection()
    related = [
        selection,
        [other for obj in selection if kind_of(obj) for other in (*obj.OutList, *obj.InList)],
        [other for obj in selection for other in (*obj.OutListRecursive, *obj.InListRecursive)],
        registered(document),
    ]
    for candidates in related:
        for kind in kinds:
            found = {obj for obj in candidates if kind_of(obj) == kind}
            if found:
                return found.pop() if len(found) == 1 else None
    return None


def _geometry() -> Any:
    selections = FreeCADGui.Selection.getSelectionEx()
    return [
        selection for selection in selections if not hasattr(selection.Object, TYPE_PROPERTY)
    ] or None


def _member_source() -> Any:
    """Selected geometry without a profile, a profile, or the newest that has no member yet."""
    selection = FreeCADGui.Selection.getSelection()
    near = (own for obj in selection for own in (obj, *obj.InListRecursive, *obj.OutListRecursive))
    shapes = [getattr(obj, "Shape", None) for obj in selection]
    if any(own is not None and not own.isNull() for own in shapes) and not any(map(kind_of, near)):
        return _geometry()
    found, document = chosen("Profile"), FreeCAD.ActiveDocument
    if found is not None or selection or document is None or not uses_thinwall(document):
        return found
    profiles = [obj for obj in registered(document) if kind_of(obj) == "Profile"]
    newest = max(profiles, key=lambda obj: obj.ID, default=None)
    return None if newest is None or any(map(kind_of, newest.InList)) else newest


def _revolved() -> Any:
    selection = FreeCADGui.Selection.getSelection()
    if len(selection) != 1 or kind_of(selection[0]) or any(map(kind_of, selection[0].InList)):
        return None
    return selection[0] if getattr(getattr(selection[0], "Shape", None), "Solids", None) else None


def _document_with(name: str) -> Any:
    """The active document, if one of its ThinWall objects has a property of this name."""
    document = FreeCAD.ActiveDocument
    found = document and any(kind_of(obj) and hasattr(obj, name) for obj in registered(document))
    return document if found else None


NOTHING = Need(lambda: True, "")
GEOMETRY = Need(_geometry, marked("Select a sketch, a face, a solid or edges first."))
PROFILE = Need(lambda: chosen("Profile"), marked("Select a ThinWall profile first."))
MEMBER_SOURCE = Need(_member_source, marked("Select a ThinWall profile or a solid first."))
MEMBER = Need(lambda: chosen("Member"), marked("Select a ThinWall member first."))
ANYTHING = Need(
    lambda: next(iter(FreeCADGui.Selection.getSelection()), None),
    marked("Select the sketch or object whose dimension is to vary."),
)
CHECKABLE = Need(
    lambda: chosen("Member", "CurvedBeam", "Profile"),
    marked("Select a ThinWall member, curved beam or profile first."),
)
BENDABLE = Need(
    lambda: _revolved() or chosen("Profile"),
    marked("Select a profile, with or without an arc, or a revolved solid first."),
)
FIELD = Need(lambda: _document_with("Deformed"), marked("Make a colour map first."))
RESULTS_AT_HAND = Need(
    lambda: _document_with("Fingerprint"), marked("Make a ThinWall profile first.")
)
MODEL = Need(
    lambda: chosen("Member", "Profile"), marked("Select a ThinWall profile or member first.")
)


@dataclass(frozen=True)
class Command:
    """`action` is "module.function" in this package; it is given what `needs` finds."""

    name: str
    text: str
    tip: str
    needs: Need
    action: str
    icon: str = ""

    def GetResources(self) -> dict[str, str]:
        return {
            "MenuText": tr(self.text),
            "ToolTip": f"{tr(self.tip)} {tr(self.needs.hint)}".strip(),
            "Pixmap": icon_path(self.icon or self.name),
        }

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog() and self.needs.find() is not None

    def Activated(self) -> None:
        try:
            require_packages()
        except ThinWallError as error:
            tell(tr(self.text), error.notice)  # In English: wording it needs the packages.
            return
        # Late, like the action, since they load numpy.
        from ..objects.progress import until_cancelled
        from ..views.progress import install_progress_dialog
        from ..wording import worded

        install_progress_dialog()
        module, function = self.action.split(".")
        try:
            with until_cancelled():
                getattr(import_module(f".{module}", __package__), function)(self.needs.find())
        except ThinWallError as error:
            tell(tr(self.text), worded(error.notice))


def tell(title: str, notice: Notice) -> None:
    # Without the panels, which cannot be loaded while a package is missing.
    text = html.escape(notice[:1].upper() + notice[1:], quote=False).replace("\n", "<br>")
    rich = f"<qt>{text}<p><i>{html.escape(notice.code)}</i></p></qt>"
    QtGui.QMessageBox.warning(FreeCADGui.getMainWindow(), title.rstrip("…"), rich)
