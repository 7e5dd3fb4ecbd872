"""Proxies that keep a document whole while a package is missing and the real ones cannot load.

Each has the module and class name of the proxy that it stands in for, so saving loses nothing.
"""

from __future__ import annotations

import math
import sys
from importlib.abc import Loader
from types import ModuleType
from typing import Any

import FreeCAD
import Part

_NO_FIGURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="40mm" height="10mm" viewBox="0 0 40 10">'
    '<text x="2" y="7" font-size="5">No result</text></svg>'
)


class _StandIn:
    status: str

    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads

    def onDocumentRestored(self, obj: Any) -> None:
        _disown(obj, self.status)

    def execute(self, obj: Any) -> None:
        """The input has changed, and nothing can follow it."""
        _blank(obj)


class StandInLoader(Loader):
    """Makes modules in which every class is a stand-in."""

    def __init__(self, status: str) -> None:
        self.status = status

    def exec_module(self, module: ModuleType) -> None:
        def stand_in(name: str) -> type:
            if not name[0].isupper():
                raise AttributeError(name)
            return type(name, (_StandIn,), {"__module__": module.__name__, "status": self.status})

        vars(module)["__getattr__"] = stand_in


def settle(analyses: list[Any], status: str) -> None:
    """Once a document is read. No script may take the stand-ins' modules for the real ones."""
    for name in sorted(
        (name for name in sys.modules if name.startswith(__package__)), reverse=True
    ):
        if isinstance(sys.modules[name].__loader__, StandInLoader):
            parent, _, own = name.rpartition(".")
            del sys.modules[name]
            vars(sys.modules[parent]).pop(own, None)
    for obj in analyses:
        # It was saved without the add-on, and its input may have changed since.
        if not isinstance(obj.Proxy, _StandIn):
            _disown(obj, status)
            _blank(obj)


def _disown(obj: Any, status: str) -> None:
    """The saved numbers stay to be read, but no longer count as current results."""
    if hasattr(obj, "Fingerprint"):
        obj.Status, obj.Fingerprint = status, ""
    if hasattr(obj, "NoticeData"):
        obj.NoticeData = ""  # Without results or a fault, it is computed once that is possible.
    if hasattr(obj, "Passed"):
        obj.Passed = False


def _blank(obj: Any) -> None:
    if not hasattr(obj, "Fingerprint"):
        return
    for name in obj.PropertiesList:
        is_result = {"ReadOnly", "Output"} <= {*obj.getTypeOfProperty(name)}
        if is_result and obj.getGroupOfProperty(name) not in ("ThinWall", "Status", "Base"):
            setattr(obj, name, _nothing_like(getattr(obj, name)))
    if "Shape" in obj.PropertiesList:
        obj.Shape = Part.Shape()
    if "Symbol" in obj.PropertiesList:
        obj.Symbol = _NO_FIGURE


def _nothing_like(value: Any) -> Any:
    if isinstance(value, FreeCAD.Vector):
        return FreeCAD.Vector(math.nan, math.nan, math.nan)
    if isinstance(value, (float, FreeCAD.Units.Quantity)):
        return math.nan
    return -1 if type(value) is int else type(value)()
