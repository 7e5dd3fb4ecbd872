"""A sketch's walls, and the numbers that identify them however the sketch is edited.

Edge numbers shift when an edge is deleted, so a wall that has its own thickness carries a
number in a geometry extension, which survives editing, splitting and reloading.
"""

from __future__ import annotations

from typing import Any, Iterable

import Part

from thinwall.host.messages import refusal

from ..freecad_types import DocumentObject, Feature

_EXTENSION = "ThinWallWall"


def is_sketch(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("Sketcher::SketchObject"))


def wall_geometry(sketch: Feature) -> dict[int, Any]:
    """The curves that are not construction geometry, by their index in the sketch."""
    return {
        index: curve
        for index, curve in enumerate(sketch.Geometry)
        if not isinstance(curve, Part.Point) and not sketch.getConstruction(index)
    }


def wall_number(curve: Any) -> str:
    if not curve.hasExtensionOfName(_EXTENSION):
        return ""
    return str(round(curve.getExtensionOfName(_EXTENSION).Value))


def all_walls(sketch: Feature) -> dict[int, Any]:
    """With the external geometry that defines the shape (from FreeCAD 1.1), by negative indices."""
    external = getattr(sketch, "ExternalGeo", []) if sketch.ExternalGeometry else []
    defining = {
        -1 - place: curve
        for place, curve in enumerate(external)
        if not isinstance(curve, Part.Point) and _facade(curve).testFlag("Defining")
    }
    return {**wall_geometry(sketch), **defining}


def _facade(external: Any) -> Any:
    import Sketcher  # Slow to load, and needed for external geometry alone.

    return Sketcher.ExternalGeometryFacade(external)


def lasting_name(index: int, curve: Any) -> str:
    """What identifies a wall within its sketch; empty for one that has no number yet."""
    return wall_number(curve) if index >= 0 else f"External{_facade(curve).Id}"


def geometry_index(sketch: Feature, edge: Part.Edge) -> int | None:
    """The index of the curve that gives an edge of the sketch's shape."""
    inverse = sketch.Placement.inverse()
    middle = inverse.multVec(edge.valueAt((edge.FirstParameter + edge.LastParameter) / 2))
    misfit = {}
    for index, curve in all_walls(sketch).items():
        own = curve.value((curve.FirstParameter + curve.LastParameter) / 2)
        # As an edge: FreeCAD's length of a flat ellipse is a percent off, but alike for both.
        misfit[index] = (own - middle).Length + abs(curve.toShape().Length - edge.Length)
    best = min(misfit, key=misfit.__getitem__, default=None)
    return best if best is not None and misfit[best] < 1e-3 * edge.Length else None


def picked_edge(obj: Feature, name: str) -> Part.Edge:
    edges = Part.getShape(obj).Edges
    number = name[4:] if name.startswith("Edge") else ""
    if not (number.isdigit() and 1 <= int(number) <= len(edges)):
        raise refusal(
            "no-such-edge",
            "{label} has no edge {name:quoted}: it has Edge1 to Edge{count}",
            label=obj.Label,
            name=name,
            count=len(edges),
        )
    return edges[int(number) - 1]


def number_walls(sketch: Feature, indices: Iterable[int], taken: Iterable[str]) -> list[str]:
    """The curves' lasting names. One without a number, or that shares it, gets a new one."""
    geometry, chosen, walls = sketch.Geometry, list(indices), all_walls(sketch)
    numbers = [wall_number(curve) for curve in geometry]
    others = {number for index, number in enumerate(numbers) if index not in chosen}
    last = max((int(number) for number in (*numbers, *taken) if number.isdigit()), default=0)
    unnumbered = [i for i in chosen if i >= 0 and (not numbers[i] or numbers[i] in others)]
    for number, index in enumerate(unnumbered, last + 1):
        geometry[index].setExtension(Part.GeometryDoubleExtension(float(number), _EXTENSION))
        numbers[index] = str(number)
    if unnumbered:
        sketch.Geometry = geometry
    return [numbers[i] if i >= 0 else lasting_name(i, walls[i]) for i in chosen]
