"""Where objects are in the document, and points between there and a section's own axes."""

from __future__ import annotations

from typing import Any, Callable, Iterable

import FreeCAD
import numpy as np
import Part

from thinwall.host.geometry import Array
from thinwall.host.messages import Notice, ThinWallError

from ..freecad_types import DocumentObject, Feature


class LocatedError(ThinWallError):
    """Carries the global point at fault, where there is no section yet to place it in."""

    def __init__(self, message: Notice, point: FreeCAD.Vector | None = None) -> None:
        super().__init__(message)
        self.point = point


def container_of(obj: DocumentObject) -> Feature | None:
    """The Body, Part, Link array or Link group whose placement the object's own is relative to."""
    holders = (user for user in obj.InList if user.hasExtension("App::LinkBaseExtension"))
    link = next((user for user in holders if obj in getattr(user, "ElementList", ())), None)
    return link or obj.getParentGeoFeatureGroup()


def container_placement(obj: DocumentObject) -> FreeCAD.Placement:
    """The placement of all that holds the object, taken together."""
    container = container_of(obj)
    return FreeCAD.Placement() if container is None else global_placement(container)


def global_placement(obj: DocumentObject) -> FreeCAD.Placement:
    return container_placement(obj).multiply(getattr(obj, "Placement", FreeCAD.Placement()))


def place(obj: Any, frame: FreeCAD.Placement) -> None:
    """Puts the object's own axes on the global `frame`."""
    obj.Placement = container_placement(obj).inverse().multiply(frame)


def global_shape(obj: DocumentObject, element: str = "") -> Part.Shape:
    """`element` may be a path into a Link or a container, such as "2." or "Body.Face1"."""
    container = container_of(obj)
    if container is not None and container.hasExtension("App::LinkBaseExtension"):
        # Through the Link, which may also scale what it holds.
        return global_shape(container, f"{container.ElementList.index(obj)}.{element}")
    shape = Part.getShape(obj, element, needSubElement=bool(element.rpartition(".")[2]))
    if not shape.isNull():
        shape.Placement = container_placement(obj).multiply(shape.Placement)
    return shape


def own_axes(obj: Feature, element: str = "") -> tuple[Feature, FreeCAD.Placement]:
    """The object that is really shown, through all Links, and where its axes lie."""
    path = element[: element.rfind(".") + 1]
    inner, matrix, _ = obj.getSubObject(path, retType=2) or (obj, FreeCAD.Matrix(), None)
    shown, matrix = inner.getLinkedObject(True, matrix, False)
    return shown, container_placement(obj) * axes_in(matrix)


def axes_in(matrix: FreeCAD.Matrix) -> FreeCAD.Placement:
    """A Link may scale or mirror, which axes cannot."""
    columns = as_matrix(matrix)[:3].T
    x, _, z, origin = (FreeCAD.Vector(*column) for column in columns)
    return FreeCAD.Placement(origin, FreeCAD.Rotation(x, z.cross(x), z, "ZXY"))


def moved(shape: Part.Shape, placement: FreeCAD.Placement) -> Part.Shape:
    """With no copy of its geometry, and no placement of its own that a user might overwrite."""
    holder = Part.makeCompound([shape])
    holder.Placement = placement
    return Part.makeCompound(holder.childShapes())


def as_array(vectors: Iterable[FreeCAD.Vector]) -> Array:
    return np.array([(v.x, v.y, v.z) for v in vectors])


def as_matrix(matrix: FreeCAD.Matrix) -> Array:
    return np.array(matrix.A).reshape(4, 4)


def from_global(frame: FreeCAD.Placement) -> Callable[[Array], Array]:
    matrix = as_matrix(frame.toMatrix())
    return lambda points: (points - matrix[:3, 3]) @ matrix[:3, :3]


def into_frame(frame: FreeCAD.Placement, points: Array) -> Array:
    return from_global(frame)(points)


def frame_along(
    axis: FreeCAD.Vector, through: FreeCAD.Vector, hint: FreeCAD.Placement
) -> FreeCAD.Placement:
    """A frame with z along ±`axis` and its x-y plane through a point, as like `hint` as can be."""
    x, y, z = (hint.Rotation.multVec(FreeCAD.Vector(*unit)) for unit in np.eye(3))
    leading = max((z, x, y), key=lambda own: round(abs(own.dot(axis)), 6))
    axis = axis * (1 / axis.Length if leading.dot(axis) > 0 else -1 / axis.Length)
    # Seen along the hint's x or y, its z is up, as FreeCAD's front and side views have it.
    across = x if leading is z else z.cross(axis)
    across = (across - axis * across.dot(axis)).normalize()
    rotation = FreeCAD.Rotation(across, axis.cross(across), axis, "ZXY")
    return FreeCAD.Placement(hint.Base + axis * (through - hint.Base).dot(axis), rotation)
