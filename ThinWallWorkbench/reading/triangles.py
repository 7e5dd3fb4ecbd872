"""A face as triangles, (n, 3, 3), which turn anticlockwise about its normal."""

from __future__ import annotations

import math

import numpy as np
import Part

from thinwall.host.geometry import Array

from .placement import as_array


def triangles_of(face: Part.Face, sag: float) -> Array:
    """They stay within `sag` of the face."""
    strips = _strips_of_long_cone(face, sag) if isinstance(face.Surface, Part.Cone) else None
    if strips is not None:
        return strips
    # A copy has no mesh yet, and leaves the one on the screen alone.
    points, triangles = face.copy().tessellate(sag)
    return as_array(points).reshape(-1, 3)[np.array(triangles, int).reshape(-1, 3)]


def areas_of(triangles: Array) -> Array:
    """As vectors along their normals."""
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def _strips_of_long_cone(face: Part.Face, sag: float) -> Array | None:
    """OpenCASCADE also divides a cone along its straight lines, which takes many seconds.

    None unless the face fills the whole range of its parameters.
    """
    u0, u1, v0, v1 = face.ParameterRange
    cone = face.Surface
    radii = [abs(cone.Radius + v * math.sin(cone.SemiAngle)) for v in (v0, v1)]
    whole = (u1 - u0) * (v1 - v0) * sum(radii) / 2
    is_whole = len(face.Wires) == 1 and math.isclose(abs(face.Area), whole, rel_tol=1e-9)
    if not is_whole or v1 - v0 < 4 * max(radii) or min(radii) < sag:
        return None
    # A quarter of the sag, so that a tapered bore is measured as finely as any other.
    turns = np.linspace(u0, u1, math.ceil((u1 - u0) * math.sqrt(max(radii) / (2 * sag))) + 2)
    low, high = (as_array(face.valueAt(u, v) for u in turns) for v in (v0, v1))
    halves = [(low[:-1], low[1:], high[1:]), (low[:-1], high[1:], high[:-1])]
    cells = np.concatenate([np.stack(corners, axis=1) for corners in halves])
    normal = np.cross(cells[0, 1] - cells[0, 0], cells[0, 2] - cells[0, 0])
    is_outward = normal @ tuple(face.normalAt((turns[0] + turns[1]) / 2, v0)) > 0
    return cells if is_outward else cells[:, ::-1]
