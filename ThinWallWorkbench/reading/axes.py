"""The direction in which a solid runs, and whether it is a plain prism that way."""

from __future__ import annotations

from typing import NamedTuple

import FreeCAD
import numpy as np
import Part

from thinwall.host.checkpoints import checkpoint
from thinwall.host.geometry import PARALLEL

from .curves import basis_of
from .placement import as_array, frame_along, into_frame
from .surfaces import face_normals

_TAPER = 0.25  # the sine of its steepest slope
_BAR = 4  # a flat bar's least length over its width and thickness


class Axis(NamedTuple):
    """`frame` lies at the solid's start."""

    frame: FreeCAD.Placement
    length: float


def axes_of(
    shape: Part.Shape, hint: FreeCAD.Placement, is_extruded: bool, is_machined: bool
) -> tuple[Axis | None, Axis | None]:
    """The way in which it is a plain prism, and the way in which it may be another member.

    It has both if it is a bar that is cut right through from one side only.
    """
    checkpoint()
    faces, corners, straight = shape.Faces, [vertex.Point for vertex in shape.Vertexes], []
    for edge in shape.Edges:
        if isinstance(basis_of(edge), Part.Line):
            straight.append(edge)
        elif not edge.Degenerated:
            corners += edge.discretize(9)
    points = as_array(corners)
    samples = [face_normals(face) for face in faces]
    axes = _candidate_axes(faces, straight, samples, hint)
    extents = {axis: _extent(points, axis, hint) for axis in axes[:4]}
    prisms = [axis for axis in extents if _is_prism(faces, samples, *extents[axis])]
    normal = tuple(hint.Rotation.multVec(FreeCAD.Vector(0, 0, 1)))
    if not prisms:
        likeliest = _likeliest(shape, samples, axes, normal if is_extruded else None)
        return None, _extent(points, likeliest, hint)
    # A box is a prism three ways: along its sketch's normal if it has one, else the longest.
    drawn = [axis for axis in prisms if is_extruded and abs(np.dot(axis, normal)) > 0.999]
    prism = extents[max(drawn or prisms, key=lambda axis: round(extents[axis].length, 6))]
    if drawn and not is_machined:
        return prism, None
    longest = max(extents, key=lambda axis: extents[axis].length)
    if is_extruded and not drawn and is_machined:
        padded = _extent(points, normal, hint)
        if padded.length >= max(prism.length, 0.8 * extents[longest].length):
            return prism, padded
    if longest in prisms or extents[longest].length < _BAR * prism.length:
        return prism, None
    bar = _extent(points, _likeliest(shape, samples, axes, None), hint)
    across = _z_of(bar.frame).cross(_z_of(prism.frame))
    width = _extent(points, tuple(across), hint).length if across.Length > 0.5 else np.inf
    # A slice of a wide, thin-walled section fills little of its bounds.
    is_bar = bar.length >= _BAR * width and shape.Volume > 0.5 * bar.length * width * prism.length
    return prism, bar if is_bar else None


def _z_of(frame: FreeCAD.Placement) -> FreeCAD.Vector:
    return frame.Rotation.multVec(FreeCAD.Vector(0, 0, 1))


def _likeliest(
    shape: Part.Shape,
    samples: list[np.ndarray],
    axes: list[tuple[float, ...]],
    drawn: tuple[float, ...] | None,
) -> tuple[float, ...]:
    """The direction along which most of the surface runs. `drawn` is its sketch's normal."""
    areas = np.array([face.Area for face in shape.Faces])
    normals = np.concatenate(samples)
    weights = np.concatenate([[a / len(n) / areas.sum()] * len(n) for a, n in zip(areas, samples)])
    largest = [samples[number] for number in np.argsort(-areas)[:6]]
    # Holes may have cut up the long edges, and mitres have left no face square to them.
    own = [np.linalg.eigh(own.T @ own)[1][:, 0] for own in largest if len(own) > 1]
    own += [np.cross(largest[0][0], other[0]) for other in largest[1:]]
    own = [axis / size for axis in own if (size := np.linalg.norm(axis)) > 0.1]
    candidates = np.array([*axes[:12], *own])
    slopes = np.abs(normals @ candidates.T)
    scores = weights @ (1 - slopes + 0.1 * (slopes < PARALLEL))
    scores += 0.02 * (slopes.max(axis=0) > 1 - PARALLEL**2 * 100)
    scores += 0 if drawn is None else 0.05 * (np.abs(candidates @ drawn) > 1 - PARALLEL**2)
    lengths = np.ptp(as_array(vertex.Point for vertex in shape.Vertexes) @ candidates.T, axis=0)
    scores *= (lengths / (lengths.max() or 1)) ** 0.1
    best = np.round(scores, 9).argmax()
    if weights @ ((slopes[:, best] > PARALLEL) & (slopes[:, best] < _TAPER)) > 0.25:
        # A taper runs square to its ends, and not along one of its edges.
        ends = [own[0] for own in samples if np.ptp(own, axis=0).max() < PARALLEL]
        ends = [own for own in ends if abs(own @ candidates[best]) > np.sqrt(1 - _TAPER**2)]
        if len(ends) > 1 and np.linalg.norm(np.cross(ends[0], ends), axis=1).max() < PARALLEL:
            return tuple(ends[0].tolist())
    return tuple(candidates[best].tolist())


def _candidate_axes(
    faces: list[Part.Face],
    straight: list[Part.Edge],
    samples: list[np.ndarray],
    hint: FreeCAD.Placement,
) -> list[tuple[float, ...]]:
    """Directions, by how much of the surface runs along each."""
    areas = np.array([face.Area for face in faces])
    flat = [normals[0] for normals in samples if np.ptp(normals, axis=0).max() < PARALLEL]
    normals = np.concatenate(samples)
    weights = np.concatenate([[area / len(n)] * len(n) for area, n in zip(areas, samples)])
    longest = sorted(straight, key=lambda edge: -edge.Length)[:8]
    candidates = [
        np.array(tuple(hint.Rotation.multVec(FreeCAD.Vector(0, 0, 1)))),
        *(np.array(tuple(edge.Curve.Direction)) for edge in longest),
        *flat,
        np.linalg.eigh((normals.T * weights) @ normals)[1][:, 0],
    ]
    distinct: list[np.ndarray] = []
    rest = np.array(candidates)
    while len(rest):
        distinct.append(rest[0])
        across = rest - np.outer(rest @ rest[0], rest[0])
        rest = rest[1:][np.linalg.norm(across[1:], axis=1) > PARALLEL]
    distinct.sort(
        key=lambda axis: -round(weights @ (np.abs(normals @ axis) < 0.02) / areas.sum(), 6)
    )
    return [tuple(axis.tolist()) for axis in distinct]


def _extent(points: np.ndarray, axis: tuple[float, ...], hint: FreeCAD.Placement) -> Axis:
    frame = frame_along(FreeCAD.Vector(*axis), hint.Base, hint)
    levels = into_frame(frame, points)[:, 2]
    frame.Base = frame.multVec(FreeCAD.Vector(0, 0, levels.min()))
    return Axis(frame, float(np.ptp(levels)))


def _levels(face: Part.Face, frame: FreeCAD.Placement) -> np.ndarray:
    return into_frame(frame, as_array(vertex.Point for vertex in face.Vertexes))[:, 2]


def _is_prism(
    faces: list[Part.Face], samples: list[np.ndarray], frame: FreeCAD.Placement, length: float
) -> bool:
    """Whether each face is a side of a prism, or one of its two ends."""
    axis, ends = tuple(_z_of(frame)), []
    for face, normals in zip(faces, samples):
        slopes = np.abs(normals @ axis)
        if slopes.max() > PARALLEL:
            if slopes.min() < 1 - PARALLEL**2 * 100:
                return False
            ends.append(face)
    from_ends = (length / 2 - np.abs(_levels(face, frame) - length / 2) for face in ends)
    return not any(own.max() > 1e-6 * length for own in from_ends)


def _middle(face: Part.Face) -> FreeCAD.Vector:
    u0, u1, v0, v1 = face.ParameterRange
    return face.valueAt((u0 + u1) / 2, (v0 + v1) / 2)


def start_faces(shape: Part.Shape, frame: FreeCAD.Placement, length: float) -> list[Part.Face]:
    axis = _z_of(frame)
    return [
        face
        for face in shape.Faces
        if (_middle(face) - frame.Base).dot(axis) < length / 4  # The quickest test first.
        and _levels(face, frame).max() < 1e-6 * length
        and abs(face_normals(face)[0] @ tuple(axis)) > 0.5
    ]
