"""Whatever the user picked, as polylines in the section's plane."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, Sequence, Tuple

import FreeCAD
import numpy as np
import Part

from thinwall.basics import Array
from thinwall.drawn.loops import looks_like_outline
from thinwall.drawn.network import extent
from thinwall.errors import ThinWallError, at_most

from ..units import round_value
from .curves import polyline
from .placement import as_array, frame_along, global_placement, global_shape, into_frame
from .revolved import cut_revolved
from .sketches import (
    geometry_index,
    has_defining_external_geometry,
    is_sketch,
    wall_geometry,
    wall_number,
)
from .solids import cut_solid

MAX_EDGES = 5_000
_FLAT = 1e-5  # of the size
# An object, and the names of its picked faces or edges if it is not taken whole.
Source = Tuple[Any, Sequence[str]]


@dataclass(frozen=True, eq=False)
class Drawn:
    """`frame` places the section in the document. `walls` identify the curves for good, where
    `names` are only what the user sees now. `length` is a solid's, and otherwise zero."""

    frame: Any
    curves: list[Array]
    names: list[str]
    walls: list[str]
    length: float = 0.0
    warnings: list[str] = field(default_factory=list)
    angle: float = 0.0  # of a revolved solid


class OffPlaneError(ThinWallError):
    """Carries the global point that lies farthest off the plane."""

    def __init__(self, message: str, point: Any = None) -> None:
        super().__init__(message)
        self.point = point


def as_sources(source: Any) -> list[Source]:
    """An object, an (object, element names) pair, or a list of either; groups are opened."""
    is_pair = isinstance(source, tuple) and len(source) == 2 and not hasattr(source[1], "TypeId")
    if is_pair and hasattr(source[0], "TypeId"):
        names = [source[1]] if isinstance(source[1], str) else list(source[1])
        return [(source[0], names)] if any(names) else as_sources(source[0])
    if isinstance(source, (list, tuple)):
        found = [(obj, tuple(names)) for item in source for obj, names in as_sources(item)]
        return list(dict.fromkeys(found))  # Selecting all picks both a layer and its edges.
    if not hasattr(source, "Document") or not hasattr(source, "InList"):
        raise ThinWallError(f"a profile is made from objects of a document, not from {source!r}")
    if hasattr(source, "Group") and not hasattr(source, "Placement"):
        return as_sources(source.Group)
    return [(source, [])]


def read_sources(sources: Sequence[Source], outline: bool, station: float | None = None) -> Drawn:
    if not sources:
        raise ThinWallError("the profile has no source: its sketch or solid was deleted")
    first = sources[0][0]
    whole_sketch = len(sources) == 1 and is_sketch(first) and not any(sources[0][1])
    if whole_sketch and not has_defining_external_geometry(first):
        return _read_sketch(first, outline)
    shapes = [(obj, name, _shape(obj, name)) for obj, names in sources for name in names or [""]]
    shapes = [(obj, name, shape) for obj, name, shape in shapes if not shape.isNull()]
    if not any(shape.Edges for _, _, shape in shapes):
        raise ThinWallError(f"{first.Label} has no edges to read")
    solids = [solid for _, _, shape in shapes for solid in shape.Solids]
    if solids:
        return _read_solids(solids, shapes[0][0], station, outline)
    edges, names, walls = [], [], []
    for obj, element, shape in shapes:
        # Each face brings its own edges, so that one which two faces share shows as a seam.
        own = [edge for face in shape.Faces for edge in face.Edges] if outline else []
        for number, edge in enumerate(own or shape.Edges, 1):
            name = element if element.startswith("Edge") else f"Edge{number}"
            edges.append(edge)
            names.append(name if len(sources) == 1 else f"{obj.Label}.{name}")
            walls.append("" if outline else wall_key(obj, name, edge))
    points = _polylines(edges, outline)
    frame = _plane_frame(points, names, _natural_frame(shapes[0][0]))
    return Drawn(frame, [into_frame(frame, line)[:, :2] for line in points], names, walls)


def read_revolved(sources: Sequence[Source]) -> Drawn:
    solids = [solid for obj, _ in sources for solid in global_shape(obj).Solids]
    if not solids:
        raise ThinWallError("the profile has no revolved solid as its source")
    label = sources[0][0].Label
    frame, angle, edges = cut_revolved(Part.makeCompound(solids), label)
    return replace(_cut_through(frame, edges, label), angle=angle)


def _cut_through(frame: Any, edges: list[Any], label: str) -> Drawn:
    curves = [into_frame(frame, line)[:, :2] for line in _polylines(edges, outline=True)]
    return Drawn(frame, curves, [f"an edge of {label}"] * len(curves), [""] * len(curves))


def wall_key(obj: Any, name: str, global_edge: Any) -> str:
    """What identifies an edge for good: its number in a sketch, and else only its name."""
    if is_sketch(obj):
        edge = global_edge.copy()
        edge.Placement = obj.Placement * global_placement(obj).inverse() * edge.Placement
        index = geometry_index(obj, edge)
        if index is not None:
            return f"{obj.Name}.{wall_number(obj.Geometry[index])}"
    return f"{obj.Name}.{name}"


def _shape(obj: Any, element: str) -> Any:
    try:
        shape = global_shape(obj, element)
    except (Part.OCCError, RuntimeError, ValueError):
        shape = Part.Shape()
    if element and shape.isNull():
        raise ThinWallError(f"{obj.Label} no longer has the {element} that was picked")
    return shape


def _read_sketch(sketch: Any, outline: bool) -> Drawn:
    """From the geometry and not the shape, which lags behind while the sketch is edited."""
    geometry = wall_geometry(sketch)
    if not geometry:
        raise ThinWallError(f"{sketch.Label} has no edges yet")
    return Drawn(
        global_placement(sketch),
        [points[:, :2] for points in _polylines(list(geometry.values()), outline)],
        [f"edge {index + 1}" for index in geometry],
        [f"{sketch.Name}.{wall_number(curve)}" for curve in geometry.values()],
    )


def _polylines(curves: list[Any], outline: bool) -> list[Array]:
    at_most(len(curves), MAX_EDGES, "edges")
    curves = [curve for curve in curves if not getattr(curve, "Degenerated", False)]
    rough = as_array(
        (curve.valueAt if isinstance(curve, Part.Edge) else curve.value)(
            curve.FirstParameter + share * (curve.LastParameter - curve.FirstParameter)
        )
        for curve in curves
        for share in (0, 0.5)
    )
    size = 2 * float(np.linalg.norm(rough - rough.mean(axis=0), axis=1).max())
    return [polyline(curve, size or 1.0, outline) for curve in curves]


def _read_solids(solids: list[Any], source: Any, station: float | None, outline: bool) -> Drawn:
    label, is_extruded = source.Label, base_sketch(source.getLinkedObject(True)) is not None
    if not outline:
        raise ThinWallError(f"{label} is a solid, which is read as an outline with no thickness")
    cut = cut_solid(Part.makeCompound(solids), _natural_frame(source), is_extruded, station, label)
    warning = (
        f"{label} is not prismatic: the results hold for its section at {station or 0:g} only."
    )
    warnings = [] if cut.is_prismatic else [warning]
    return replace(_cut_through(cut.frame, cut.edges, label), length=cut.length, warnings=warnings)


def base_sketch(obj: Any) -> Any:
    """The flat object that a Pad, Extrude, Body or BIM structure was drawn from, if any."""
    if obj.isDerivedFrom("PartDesign::Body"):
        return next(filter(None, map(base_sketch, obj.Group)), None)
    base: Any = getattr(obj, "Profile", None) or getattr(obj, "Base", None)
    base = base[0] if isinstance(base, tuple) else base
    return base if hasattr(base, "TypeId") and base.isDerivedFrom("Part::Part2DObject") else None


def _natural_frame(obj: Any) -> Any:
    """The axes in which the user drew the object: its sketch's, wherever it has been moved."""
    linked = obj.getLinkedObject(True)
    sketch = base_sketch(linked)
    if sketch is None:
        return global_placement(obj)
    # These keep the sketch's place within their own axes; a Pad takes it as its placement.
    own = sketch.Placement
    if linked.isDerivedFrom("PartDesign::Feature"):
        own = linked.Placement.inverse() * own
    return global_placement(obj) * own


def _plane_frame(polylines: list[Array], names: list[str], hint: Any) -> Any:
    points = np.concatenate(polylines)
    size = float(np.ptp(points, axis=0).max())
    if np.ptp(into_frame(hint, points)[:, 2]) <= _FLAT * size:
        normal = hint.Rotation.multVec(FreeCAD.Vector(0, 0, 1))
        return frame_along(normal, FreeCAD.Vector(*points[0]), hint)
    middle = points.mean(axis=0)
    axis = np.linalg.eigh((points - middle).T @ (points - middle))[1][:, 0]
    heights = [np.abs((line - middle) @ axis) for line in polylines]
    worst = int(np.argmax([height.max() for height in heights]))
    if heights[worst].max() > _FLAT * size:
        point = polylines[worst][heights[worst].argmax()]
        raise OffPlaneError(
            f"the edges are not planar: {names[worst]} lies {heights[worst].max():.3g} off their "
            f"plane at ({point[0]:.6g}, {point[1]:.6g}, {point[2]:.6g})",
            FreeCAD.Vector(*point),
        )
    return frame_along(FreeCAD.Vector(*axis), FreeCAD.Vector(*middle), hint)


def is_outline(sources: Sequence[Source]) -> bool:
    """The likelier reading of what the user picked."""
    for obj, _ in sources:
        is_padded = any(base_sketch(user) == obj for user in obj.InList)
        if is_padded or (not is_sketch(obj) and Part.getShape(obj).Faces):
            return True
    try:
        return looks_like_outline(read_sources(sources, outline=True).curves)
    except ThinWallError:
        return True


def default_thickness(sources: Sequence[Source]) -> float:
    try:
        size = extent(read_sources(sources, outline=False).curves)
    except ThinWallError:
        size = 0.0
    return round_value((size or 200) / 40, "length")
