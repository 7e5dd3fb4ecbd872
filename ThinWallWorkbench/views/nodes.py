"""Coin nodes from arrays."""

from __future__ import annotations

import ctypes
from functools import lru_cache
from typing import Any, Iterator, Tuple

import FreeCAD
import numpy as np
from pivy import coin

from thinwall.host.geometry import Array

Colour = Tuple[float, float, float]
CENTROID = (0.10, 0.45, 0.85)
SHEAR_CENTRE = (0.86, 0.12, 0.45)
SECOND_CENTRE = (0.95, 0.55, 0.05)
INK = (0.10, 0.11, 0.14)
FAULT = (0.90, 0.10, 0.10)
_MANY = 24  # vectors


def group(*children: Any, kind: Any = coin.SoSeparator) -> coin.SoNode:
    node = kind()
    for child in children:
        node.addChild(child)
    return node


def keeper(*others: Any) -> coin.SoNode:
    """Keeps nodes that FreeCAD made from being freed. A Python name alone does not."""
    return group(*(node for node in others if node is not None), kind=coin.SoGroup)


def on_top(*children: Any) -> coin.SoNode:
    """Drawn over everything, never picked, and left out when the view is fitted."""
    skipped = unfitted(group(unpickable(), *children, kind=coin.SoAnnotation))
    skipped.set("mode EXCLUDE_BBOX")
    return skipped


def unfitted(*children: Any) -> coin.SoNode:
    """Left out when the view is fitted, but not cut off by its near and far planes."""
    return group(*children, kind=coin.SoType.fromName("SoSkipBoundingGroup").createInstance)


def search(scene: Any, name: str = "", kind: str = "") -> Iterator[Any]:
    """The paths to the visible nodes of a name or a type. Each lasts only until the next."""
    action = coin.SoSearchAction()
    if name:
        action.setName(name)
    else:
        action.setType(coin.SoType.fromName(kind))
    action.setInterest(coin.SoSearchAction.ALL)
    action.apply(scene)
    paths = action.getPaths()
    for index in range(paths.getLength()):
        yield paths[index]


# Styles are shared between drawings, since setting a node's fields from Python is slow.
@lru_cache(maxsize=None)
def unpickable() -> coin.SoNode:
    style = coin.SoPickStyle()
    style.style = coin.SoPickStyle.UNPICKABLE
    return style


def transform(placement: FreeCAD.Placement) -> coin.SoNode:
    node = coin.SoTransform()
    node.translation.setValue(*placement.Base)
    node.rotation.setValue(*placement.Rotation.Q)
    return node


def in_space(points: Any, z: float = 0.0) -> Array:
    array = np.asarray(points, dtype=float)
    if array.shape[-1] == 3:
        return array
    return np.concatenate([array, np.full((*array.shape[:-1], 1), z)], axis=-1)


def coordinates(points: Array) -> coin.SoNode:
    node = coin.SoCoordinate3()
    fill(node.point, in_space(points))
    return node


def fill(field: Any, rows: Array) -> None:
    """Sets a field of 2D or 3D vectors."""
    values = np.ascontiguousarray(rows, np.float32)
    kind: Any = type(field)
    if len(values) < _MANY or not _can_copy_into(kind, values.shape[1]):
        field.setValues(0, len(rows), rows.tolist())
        return
    # pivy converts number by number, which for a colour map takes longer than solving it.
    field.setNum(len(values))
    ctypes.memmove(int(field.startEditing().this), values.ctypes.data, values.nbytes)
    field.finishEditing()


@lru_cache(maxsize=None)
def _can_copy_into(kind: Any, width: int) -> bool:
    """Whether this pivy gives the address of a field's own numbers, packed as numpy packs them."""
    if (kind, width) not in ((coin.SoMFVec2f, 2), (coin.SoMFVec3f, 3)):
        return False
    field, values = kind(), np.arange(1, 2 * width + 1, dtype=np.float32)
    field.setValues(0, 2, values.reshape(2, width).tolist())
    first = field.startEditing()
    is_lent = hasattr(first, "this") and not getattr(first, "thisown", True)
    is_packed = is_lent and ctypes.string_at(int(first.this), values.nbytes) == values.tobytes()
    field.finishEditing()
    return is_packed


def indexed(kind: Any, cells: Array) -> coin.SoNode:
    indices = np.full((len(cells), np.shape(cells)[-1] + 1), -1, np.int32)
    indices[:, :-1] = cells
    return _indexed(kind, indices.tobytes())


@lru_cache(maxsize=24)
def _in_order(kind: Any, count: int, corners: int) -> coin.SoNode:
    return indexed(kind, np.arange(count).reshape(-1, corners))


@lru_cache(maxsize=24)  # A change of size or load mostly leaves the mesh's numbering as it was.
def _indexed(kind: Any, indices: bytes) -> coin.SoNode:
    node = kind()
    numbers = np.frombuffer(indices, np.int32).tolist()
    node.coordIndex.setValues(0, len(numbers), numbers)
    return node


@lru_cache(maxsize=None)
def paint(colour: Colour, glow: float = 0.5, transparency: float = 0.0) -> coin.SoNode:
    """`glow` is the share of the colour that does not depend on the light."""
    material = coin.SoMaterial()
    material.diffuseColor.setValue(*(part * (1 - glow) for part in colour))
    material.emissiveColor.setValue(*(part * glow for part in colour))
    material.ambientColor.setValue(0, 0, 0)
    material.transparency = transparency
    return material


@lru_cache(maxsize=None)
def two_sided(depth_offset: float = 1.0) -> list[coin.SoNode]:
    """Lights faces from both sides, and sets them back so that lines on them show."""
    hints, offset = coin.SoShapeHints(), coin.SoPolygonOffset()
    hints.vertexOrdering = coin.SoShapeHints.COUNTERCLOCKWISE
    hints.creaseAngle = 0.4
    offset.factor, offset.units = depth_offset, depth_offset
    return [hints, offset]


@lru_cache(maxsize=None)
def pen(colour: Colour, width: float, dashed: bool = False) -> list[coin.SoNode]:
    style, light, base = coin.SoDrawStyle(), coin.SoLightModel(), coin.SoBaseColor()
    style.lineWidth, style.linePattern = width, 0xFF0F if dashed else 0xFFFF
    light.model = coin.SoLightModel.BASE_COLOR
    base.rgb.setValue(*colour)
    return [style, light, base]


def lines(segments: Any, colour: Colour, width: float = 1.5, dashed: bool = False) -> coin.SoNode:
    """`segments` is (n, 2) points."""
    if not len(segments):
        return group()
    points = in_space(segments).reshape(-1, 3)
    cells = _in_order(coin.SoIndexedLineSet, len(points), 2)
    return group(*pen(colour, width, dashed), coordinates(points), cells)


def faces(
    triangles: Any, colour: Colour, transparency: float = 0.0, offset: float = 1.0
) -> coin.SoNode:
    """`triangles` is (n, 3) points."""
    if not len(triangles):
        return group()
    points = in_space(triangles).reshape(-1, 3)
    cells = _in_order(coin.SoIndexedFaceSet, len(points), 3)
    return group(*two_sided(offset), paint(colour, 0.6, transparency), coordinates(points), cells)


def path(points: Any) -> Array:
    """A polyline as segments."""
    array = np.asarray(points, dtype=float)
    return np.stack([array[:-1], array[1:]], axis=1)
