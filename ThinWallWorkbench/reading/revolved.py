"""The axis, angle and cross-section of a solid of revolution."""

from __future__ import annotations

import math

import FreeCAD
import numpy as np
import Part

from thinwall.host.messages import refusal

from .curves import basis_of
from .placement import as_array, into_frame
from .solids import faces_across
from .surfaces import face_normals, face_points

_SQUARE = 1e-5


def cut_revolved(shape: Part.Shape, label: str) -> tuple[FreeCAD.Placement, float, list[Part.Face]]:
    """The frame, the angle and the faces of the section at which the solid starts.

    The frame's origin and x lie on the axis, y points outwards, and z along the arc.
    """
    circles = [e for e in shape.Edges if isinstance(basis_of(e), Part.Circle)]
    for edge in sorted(circles, key=lambda edge: -edge.Curve.Radius)[:4]:
        found = _about(shape, edge)
        if found is not None:
            return found
    raise refusal(
        "not-revolved",
        "{label} is not a solid of revolution with one section all along",
        label=label,
    )


def _about(
    shape: Part.Shape, edge: Part.Edge
) -> tuple[FreeCAD.Placement, float, list[Part.Face]] | None:
    centre, axis = edge.Curve.Center, edge.Curve.Axis
    starts: list[Part.Face] = []
    ends: list[Part.Face] = []
    for face in shape.Faces:
        points, normals = face_points(face), face_normals(face)
        onward = np.cross(tuple(axis), points - tuple(centre))
        # The middle of a flat ring's surface lies on the axis, where no direction is onward.
        reach = np.linalg.norm(onward, axis=1).clip(1e-6 * edge.Curve.Radius)
        slopes = (normals * onward).sum(axis=1) / reach
        if np.abs(slopes).max() > _SQUARE:
            if np.abs(slopes).min() < 1 - _SQUARE:
                return None
            (starts if slopes[0] < 0 else ends).append(face)

    def frame_at(point: FreeCAD.Vector) -> FreeCAD.Placement:
        outward = (point - centre - axis * axis.dot(point - centre)).normalize()
        return FreeCAD.Placement(
            centre, FreeCAD.Rotation(axis, outward, axis.cross(outward), "ZXY")
        )

    if not starts:
        frame = frame_at(edge.valueAt(edge.FirstParameter + 0.1))
        return frame, math.tau, faces_across(shape, frame, half=True)
    frame = frame_at(starts[0].CenterOfMass)
    first, last = (
        np.arctan2(*into_frame(frame, as_array(f.CenterOfMass for f in faces)).T[:0:-1])
        for faces in (starts, ends)
    )
    if not len(last) or np.abs(first).max() > _SQUARE or np.ptp(np.cos(last)) > _SQUARE:
        return None
    return frame, float(last[0] % math.tau), starts
