"""The axis, length and cross-section of a solid."""

from __future__ import annotations

from dataclasses import dataclass, replace

import FreeCAD
import numpy as np
import Part

from thinwall.host.messages import refusal

from .curves import basis_of
from .placement import as_array, frame_along, into_frame

_PARALLEL = 1e-5
_UNTURNED = FreeCAD.Rotation()


@dataclass(frozen=True)
class Cut:
    """`frame` lies at the solid's start. `faces` are the section, wherever along z they are."""

    frame: FreeCAD.Placement
    length: float
    faces: list[Part.Face]
    is_prismatic: bool
    is_fused: bool = False


def cut_solid(
    shape: Part.Shape, hint: FreeCAD.Placement, is_extruded: bool, station: float | None, label: str
) -> Cut:
    """The section at `station` from the start; without one, the solid must be a prism.

    `is_extruded` says that the hint's z is the normal of the sketch that it was made from.
    """
    samples = [face_samples(face)[1] for face in shape.Faces]
    axes = _candidate_axes(shape, samples, hint)
    extents = {axis: _extent(shape, axis, hint) for axis in axes}
    faults = {axis: _odd_face(shape, samples, *extents[axis]) for axis in axes}
    prisms = [axis for axis in axes if faults[axis] is None]
    # A box is a prism three ways: along its sketch's normal if it has one, else the longest.
    normal = tuple(hint.Rotation.multVec(FreeCAD.Vector(0, 0, 1)))
    drawn = [axis for axis in prisms or axes if is_extruded and abs(np.dot(axis, normal)) > 0.999]
    axis = max(drawn or prisms or axes[:1], key=lambda axis: round(extents[axis][1], 6))
    frame, length = extents[axis]
    if not prisms and len(shape.Solids) > 1:
        # One solid may end inside another.
        fused = shape.Solids[0].fuse(shape.Solids[1:])
        if len(fused.Solids) == 1:
            return replace(cut_solid(fused, hint, is_extruded, station, label), is_fused=True)
    if station is None and not prisms:
        raise refusal(
            "not-prismatic",
            "{label} is not prismatic: its section changes at Face{face}. Choose a station at "
            "which to cut it",
            label=label,
            face=faults[axis],
        )
    if station is not None and not 0 <= station <= length * (1 + 1e-9):
        raise refusal(
            "out-of-range",
            "the station {station:length} is off {label}, which is {length:length} long",
            station=station,
            label=label,
            length=length,
        )
    if prisms:
        return Cut(frame, length, _start_faces(shape, frame, length), True)
    # Any nearer to an end, and FreeCAD 1.1 finds nothing.
    inside = min(max(station or 0.0, 1e-5 * length), (1 - 1e-5) * length)
    faces = faces_across(shape, frame * FreeCAD.Placement(FreeCAD.Vector(0, 0, inside), _UNTURNED))
    if not faces:
        raise refusal(
            "no-edges",
            "{label} has no material at the station {station:length}",
            label=label,
            station=station,
        )
    return Cut(frame, length, faces, False)


def faces_across(
    shape: Part.Shape, frame: FreeCAD.Placement, half: bool = False
) -> list[Part.Face]:
    """The solids' material in the frame's x-y plane, or in its `half` where y is positive."""
    box = shape.BoundBox
    reach = box.DiagonalLength + (box.Center - frame.Base).Length
    corner = FreeCAD.Vector(-reach, 0 if half else -reach, 0)
    plane = Part.makePlane(2 * reach, 2 * reach, corner)
    plane.Placement = frame
    return [face for solid in shape.Solids for face in solid.common(plane).Faces]


def face_samples(face: Part.Face) -> tuple[np.ndarray, np.ndarray]:
    """Points of a face's surface, and its normals there."""
    u0, u1, v0, v1 = face.ParameterRange
    shares = (0.5,) if isinstance(face.Surface, Part.Plane) else (0.07, 0.31, 0.58, 0.94)
    grid = [(u0 + a * (u1 - u0), v0 + b * (v1 - v0)) for a in shares for b in shares]
    return as_array(face.valueAt(*uv) for uv in grid), as_array(face.normalAt(*uv) for uv in grid)


def _candidate_axes(
    shape: Part.Shape, samples: list[np.ndarray], hint: FreeCAD.Placement
) -> list[tuple[float, ...]]:
    """Directions, by how much of the surface runs along each."""
    faces = shape.Faces
    areas = np.array([face.Area for face in faces])
    flat = [normals[0] for normals in samples if np.ptp(normals, axis=0).max() < _PARALLEL]
    normals = np.concatenate(samples)
    weights = np.concatenate([[area / len(n)] * len(n) for area, n in zip(areas, samples)])
    straight = [edge for edge in shape.Edges if isinstance(basis_of(edge), Part.Line)]
    longest = sorted(straight, key=lambda edge: -edge.Length)[:8]
    candidates = [
        np.array(tuple(hint.Rotation.multVec(FreeCAD.Vector(0, 0, 1)))),
        *(np.array(tuple(edge.Curve.Direction)) for edge in longest),
        *flat,
        np.linalg.eigh((normals.T * weights) @ normals)[1][:, 0],
    ]
    distinct: list[np.ndarray] = []
    for axis in candidates:
        if all(np.linalg.norm(np.cross(axis, known)) > _PARALLEL for known in distinct):
            distinct.append(axis)
    distinct.sort(
        key=lambda axis: -round(weights @ (np.abs(normals @ axis) < 0.02) / areas.sum(), 6)
    )
    return [tuple(axis.tolist()) for axis in distinct[:4]]


def _extent(
    shape: Part.Shape, axis: tuple[float, ...], hint: FreeCAD.Placement
) -> tuple[FreeCAD.Placement, float]:
    """The frame at the solid's start along an axis, and its length."""
    frame = frame_along(FreeCAD.Vector(*axis), hint.Base, hint)
    points = [vertex.Point for vertex in shape.Vertexes]
    for edge in shape.Edges:
        if not edge.Degenerated and not isinstance(basis_of(edge), Part.Line):
            points += edge.discretize(9)
    levels = into_frame(frame, as_array(points))[:, 2]
    frame.Base = frame.multVec(FreeCAD.Vector(0, 0, levels.min()))
    return frame, float(np.ptp(levels))


def _levels(face: Part.Face, frame: FreeCAD.Placement) -> np.ndarray:
    return into_frame(frame, as_array(vertex.Point for vertex in face.Vertexes))[:, 2]


def _odd_face(
    shape: Part.Shape, samples: list[np.ndarray], frame: FreeCAD.Placement, length: float
) -> int | None:
    """The number of a face that is neither a side of a prism nor one of its two ends."""
    axis = tuple(frame.Rotation.multVec(FreeCAD.Vector(0, 0, 1)))
    for number, (face, normals) in enumerate(zip(shape.Faces, samples), 1):
        slopes = np.abs(normals @ axis)
        if slopes.max() > _PARALLEL:
            from_end = length / 2 - np.abs(_levels(face, frame) - length / 2)
            if slopes.min() < 1 - _PARALLEL**2 * 100 or from_end.max() > 1e-6 * length:
                return number
    return None


def _start_faces(shape: Part.Shape, frame: FreeCAD.Placement, length: float) -> list[Part.Face]:
    axis = frame.Rotation.multVec(FreeCAD.Vector(0, 0, 1))
    return [
        face
        for face in shape.Faces
        if _levels(face, frame).max() < 1e-6 * length
        and abs(face_samples(face)[1][0] @ tuple(axis)) > 0.5
    ]
