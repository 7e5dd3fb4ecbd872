"""Whatever the user picked, as polylines in the section's plane."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, Sequence, Tuple

import FreeCAD
import numpy as np
import Part

from thinwall.basics import Array
from thinwall.edges.dividing import Curve, samples
from thinwall.edges.loops import looks_like_outline
from thinwall.edges.network import extent
from thinwall.errors import ThinWallError

from ..units import round_value
from .curves import polylines, space_curves
from .faces import Material, material_of
from .placement import frame_along, global_placement, global_shape, into_frame, own_axes
from .revolved import cut_revolved
from .sketches import all_walls, geometry_index, is_sketch, lasting_name
from .solids import cut_solid

_FLAT = 1e-5  # of the size
# An object, and the names of its picked faces or edges if it is not taken whole.
Source = Tuple[Any, Sequence[str]]


@dataclass(frozen=True)
class Wall:
    """A curve of `source`. `key` identifies it for good; `index` is its place in a sketch."""

    key: str
    source: Any
    index: int | None = None


@dataclass(frozen=True, eq=False)
class Drawn:
    """`frame` places the section in the document. `names` are what the user sees now, and
    `walls` are given for centre lines. `length` is a solid's, and otherwise zero."""

    frame: Any
    curves: list[Array]
    names: list[str]
    walls: list[Wall] = field(default_factory=list)
    material: Material | None = None  # of faces and solids
    length: float = 0.0
    notes: list[str] = field(default_factory=list)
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
    if len(sources) == 1 and is_sketch(first) and not any(sources[0][1]):
        return _read_sketch(first, outline)
    shapes = [(obj, name, _shape(obj, name)) for obj, names in sources for name in names or [""]]
    shapes = [(obj, name, shape) for obj, name, shape in shapes if not shape.isNull()]
    if not any(shape.Edges for _, _, shape in shapes):
        raise ThinWallError(f"{first.Label} has no edges to read")
    solids = [solid for _, _, shape in shapes for solid in shape.Solids]
    if solids:
        return _read_solids(solids, *shapes[0][:2], station, outline)
    edges, names, walls = [], [], []
    for obj, element, shape in shapes:
        for number, edge in enumerate(shape.Edges, 1):
            if not edge.Degenerated:
                name = element if shape.ShapeType == "Edge" and element else f"Edge{number}"
                edges.append(edge)
                names.append(name if len(sources) == 1 else f"{obj.Label}.{name}")
                walls += [] if outline else [_wall(obj, name, edge)]
    curves = space_curves(edges)
    frame = _plane_frame(curves, names, _natural_frame(*shapes[0][:2]))
    faces = [face for _, _, shape in shapes for face in shape.Faces] if outline else []
    if not faces:
        return Drawn(frame, polylines(curves, frame, outline), names, walls)
    on_faces = {edge.hashCode() for face in faces for edge in face.Edges}
    loose = [edge for edge in edges if edge.hashCode() not in on_faces]
    named = {edge.hashCode(): name for edge, name in zip(edges, names)}
    return _read_faces(frame, faces, first.Label, loose, named)


def read_revolved(sources: Sequence[Source]) -> Drawn:
    solids = [solid for obj, _ in sources for solid in global_shape(obj).Solids]
    if not solids:
        raise ThinWallError("the profile has no revolved solid as its source")
    label = sources[0][0].Label
    frame, angle, faces = cut_revolved(Part.makeCompound(solids), label)
    return replace(_read_faces(frame, faces, label), angle=angle)


def _read_faces(
    frame: Any,
    faces: list[Any],
    label: str,
    loose: Sequence[Any] = (),
    named: dict[int, str] | None = None,
) -> Drawn:
    """`named` has edges' names by their hash. With `loose` edges, the faces are not the whole."""
    material = material_of(faces, frame)
    edges = [*material.edges, *loose]
    return Drawn(
        frame,
        polylines(space_curves(edges), frame, outline=True),
        [(named or {}).get(edge.hashCode(), f"an edge of {label}") for edge in edges],
        material=None if loose else material,
        notes=material.notes,
    )


def _wall(obj: Any, name: str, global_edge: Any) -> Wall:
    """An edge is known by its number in a sketch, and else only by its name."""
    if is_sketch(obj):
        edge = global_edge.copy()
        edge.Placement = obj.Placement * global_placement(obj).inverse() * edge.Placement
        index = geometry_index(obj, edge)
        if index is not None:
            return Wall(f"{obj.Name}.{lasting_name(index, all_walls(obj)[index])}", obj, index)
    return Wall(f"{obj.Name}.{name}", obj)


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
    geometry = all_walls(sketch)
    if not geometry:
        raise ThinWallError(f"{sketch.Label} has no edges yet")
    return Drawn(
        global_placement(sketch),
        polylines(space_curves(list(geometry.values())), None, outline),
        [
            f"edge {index + 1}" if index >= 0 else f"external edge {-index - 2}"
            for index in geometry
        ],
        [
            Wall(f"{sketch.Name}.{lasting_name(*item)}", sketch, item[0])
            for item in geometry.items()
        ],
    )


def _read_solids(
    solids: list[Any], source: Any, element: str, station: float | None, outline: bool
) -> Drawn:
    label, is_extruded = source.Label, base_sketch(own_axes(source, element)[0]) is not None
    if not outline:
        raise ThinWallError(f"{label} is a solid, which is read as an outline with no thickness")
    cut = cut_solid(
        Part.makeCompound(solids), _natural_frame(source, element), is_extruded, station, label
    )
    warning = (
        f"{label} is not prismatic: the results hold for its section at {station or 0:g} only."
    )
    warnings = [] if cut.is_prismatic else [warning]
    drawn = _read_faces(cut.frame, cut.faces, label)
    fused = ["Fused solids that touch or overlap: they act as one piece."] * cut.is_fused
    return replace(drawn, length=cut.length, notes=[*fused, *drawn.notes], warnings=warnings)


def base_sketch(obj: Any) -> Any:
    """The flat object that a Pad, Extrude, Body or BIM structure was drawn from, if any."""
    if obj.isDerivedFrom("PartDesign::Body"):
        return next(filter(None, map(base_sketch, obj.Group)), None)
    base: Any = getattr(obj, "Profile", None) or getattr(obj, "Base", None)
    base = base[0] if isinstance(base, tuple) else base
    return base if hasattr(base, "TypeId") and base.isDerivedFrom("Part::Part2DObject") else None


def _natural_frame(obj: Any, element: str) -> Any:
    """The axes in which the user drew the object: its sketch's, wherever it has been moved."""
    linked, frame = own_axes(obj, element)
    sketch = base_sketch(linked)
    if sketch is None:
        return frame
    # These keep the sketch's place within their own axes; a Pad takes it as its placement.
    own = sketch.Placement
    if linked.isDerivedFrom("PartDesign::Feature"):
        own = linked.Placement.inverse() * own
    return frame * own


def _plane_frame(curves: list[Curve], names: list[str], hint: Any) -> Any:
    lines = [curve.at(samples(curve)) for curve in curves]
    points = np.concatenate(lines)
    size = float(np.ptp(points, axis=0).max())
    if np.ptp(into_frame(hint, points)[:, 2]) <= _FLAT * size:
        normal = hint.Rotation.multVec(FreeCAD.Vector(0, 0, 1))
        return frame_along(normal, FreeCAD.Vector(*points[0]), hint)
    middle = points.mean(axis=0)
    axis = np.linalg.eigh((points - middle).T @ (points - middle))[1][:, 0]
    heights = [np.abs((line - middle) @ axis) for line in lines]
    worst = int(np.argmax([height.max() for height in heights]))
    if heights[worst].max() > _FLAT * size:
        point = lines[worst][heights[worst].argmax()]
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
