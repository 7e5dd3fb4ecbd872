"""A sketch's curves while one of them is being dragged.

The sketch's geometry changes only when the mouse button is let go, so until then the curves are
read from what the Sketcher draws.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from pivy import coin

from thinwall.host.geometry import Array

from ..freecad_types import Feature
from ..reading.sketches import wall_geometry
from . import nodes


class DrawnCurves:
    def __init__(self, scene: coin.SoGroup, sketch: Feature) -> None:
        self.sketch = sketch
        self.points, self.lines = (
            _find(scene, f"Curves{name}0") for name in ("Coordinate", "LineSet")
        )
        # The Sketcher lets go of them well before it says that the edit has ended.
        self.keeper = nodes.keeper(self.points, self.lines)
        self.seen = 0

    def have_changed(self) -> bool:
        now, before = self.points.getNodeId() if self.points else 0, self.seen
        self.seen = now
        return bool(now != before)

    def walls(self) -> list[Array] | None:
        """A polyline for each wall, or None if what is drawn cannot be matched to the walls."""
        if self.points is None or self.lines is None or not self.points.point.getNum():
            return None
        points = np.array([point.getValue()[:2] for point in self.points.point.getValues()])
        curves = np.split(points, np.cumsum(list(self.lines.numVertices))[:-1])
        walls = wall_geometry(self.sketch)
        if len(curves) == len(walls):
            return curves
        # FreeCAD 0.20 draws construction and external geometry with the walls.
        drawn = [
            i for i, curve in enumerate(self.sketch.Geometry) if hasattr(curve, "FirstParameter")
        ]
        if len(curves) < len(drawn):
            return None
        return [curve for index, curve in zip(drawn, curves) if index in walls]


def are_alike(first: list[Array], second: list[Array]) -> bool:
    """Whether each polyline spans the same box as its fellow, whichever way round it runs."""
    if len(first) != len(second):
        return False
    a, b = (np.array([_box(curve) for curve in curves]) for curves in (first, second))
    return bool(np.abs(a - b).max() <= 2e-3 * np.ptp(np.concatenate(first), axis=0).max())


def _box(curve: Array) -> Array:
    return np.concatenate([curve.min(axis=0), curve.max(axis=0)])


def _find(scene: coin.SoGroup, name: str) -> Any:
    search = coin.SoSearchAction()
    search.setName(name)
    search.setSearchingAll(True)
    search.apply(scene)
    return search.getPath().getTail() if search.getPath() else None
