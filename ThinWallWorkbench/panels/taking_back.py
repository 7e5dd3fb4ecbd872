"""Cancel in a panel brings back the earlier results, and solves nothing again."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..freecad_types import Document
from ..objects.analysis import Analysis
from ..objects.base import Item
from ..objects.cache import kept
from ..objects.lookup import all_of, is_a


class _Before:
    """What was current when an edit began. Its transaction holds the properties, and this holds
    the solutions behind them, which the previews would push out of every cache."""

    def __init__(self, document: Document) -> None:
        self.document = document
        # What changes in another document is not taken back with the transaction.
        is_whole = all(own.Document == document for obj in document.Objects for own in obj.OutList)
        self._states = {
            obj.Name: _state(obj) for obj in _models(document) if is_whole and _is_current(obj)
        }
        self._sketches = {
            obj.Name: _drawing(obj) for obj in _sketches(document) if is_whole and _is_current(obj)
        }
        self._solutions = {obj.Name: dict(vars(obj.Proxy)) for obj in all_of(document, Analysis)}
        self._bring_back = kept()

    def restore(self, with_solutions: bool) -> None:
        """What is not just as it was is left for the next recompute."""
        if with_solutions:
            self._bring_back()
        # Solved anew, a sketch may move in its last digits, and all would be computed again.
        for obj in _sketches(self.document):
            if obj.isValid() and _drawing(obj) == self._sketches.get(obj.Name):
                obj.purgeTouched()
        for obj in _models(self.document):
            if with_solutions and obj.Name in self._solutions and is_a(obj, Analysis):
                vars(obj.Proxy).update(self._solutions[obj.Name])
            if obj.Name in self._states and obj.isValid() and _state(obj) == self._states[obj.Name]:
                obj.purgeTouched()


_edits: dict[Any, _Before] = {}  # At most one, by its transaction.


def open_edit(document: Document, title: str) -> None:
    forget_edit()
    FreeCAD.setActiveTransaction(title, True)
    _edits[FreeCAD.getActiveTransaction()] = _Before(document)


def take_back_edit(with_solutions: bool = True) -> None:
    """Aborts the transaction. The previews' solutions serve better if they are to be replayed."""
    before = _edits.get(FreeCAD.getActiveTransaction())
    forget_edit()
    FreeCAD.closeActiveTransaction(True)
    if before is not None:
        before.restore(with_solutions)


def forget_edit() -> None:
    _edits.clear()


def _models(document: Document) -> list[Any]:
    """A view on a page holds more than its properties."""
    return [obj for obj in all_of(document, Item) if not obj.TypeId.startswith("TechDraw")]


def _sketches(document: Document) -> list[Any]:
    return list(document.findObjects("Sketcher::SketchObject"))


def _drawing(sketch: Any) -> list[Any]:
    corners = [tuple(vertex.Point) for vertex in sketch.Shape.Vertexes]
    sizes = [(own.Type, own.Value) for own in sketch.Constraints]
    return [sketch.ID, sketch.ExpressionEngine, repr(sketch.Geometry), corners, sizes]


def _is_current(obj: Any) -> bool:
    is_blank = is_a(obj, Analysis) and not obj.Fingerprint
    return not is_blank and not {"Touched", "Invalid"} & set(obj.State)


def _state(obj: Any) -> list[Any]:
    given = [getattr(obj, own.name, None) for own in obj.Proxy.declared(obj) if not own.result]
    return [obj.ID, getattr(obj, "Fingerprint", ""), obj.ExpressionEngine, *given]
