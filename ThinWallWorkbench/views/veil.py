"""Keeps a solid from being drawn while a colour map takes its place.

Only the scene graph is changed. No property of the user's object is, so its appearance cannot
be lost by saving, undoing, or opening the document without the add-on.
"""

from __future__ import annotations

from typing import Any

from pivy import coin

from ..freecad_types import Document
from . import nodes
from .maps import drawn_fields

_NAME = "ThinWallVeil"
_veiled: dict[str, set[str]] = {}


def update_veils(document: Document, others: set[str]) -> None:
    """`others` names objects that are not to be drawn for another reason."""
    maps = [obj for obj in drawn_fields(document) if obj.ViewObject.Proxy.has_drawing()]
    wanted = {s.Name for obj in maps for s in obj.ViewObject.Proxy.veiled(obj)}
    wanted |= others
    # A deleted solid stays on the list, since undo brings it back with its nodes.
    known = _veiled.setdefault(document.Name, set())
    known |= wanted
    for solid in filter(None, map(document.getObject, known)):
        root = solid.ViewObject.RootNode
        is_veiled = root.getNumChildren() > 0 and root.getChild(0).getName() == _NAME
        if solid.Name in wanted and not is_veiled:
            root.insertChild(_veil(), 0)
        elif solid.Name not in wanted and is_veiled:
            root.removeChild(0)


def _veil() -> Any:
    style, pick = coin.SoDrawStyle(), nodes.unpickable()
    style.style = coin.SoDrawStyle.INVISIBLE
    style.setOverride(True)
    pick.setOverride(True)
    veil = nodes.group(style, pick, kind=coin.SoGroup)
    veil.setName(_NAME)
    return veil
