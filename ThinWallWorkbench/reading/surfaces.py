"""A solid's faces and edges as arrays, in the coordinates of its member."""

from __future__ import annotations

from typing import Hashable, Iterable

import numpy as np
import Part

from thinwall.host.checkpoints import checkpoint
from thinwall.host.geometry import PARALLEL, Array, Patch, connected_parts, rounded

from .curves import basis_of
from .placement import as_array
from .triangles import areas_of, triangles_of

SHALLOW = 0.25  # sine of the steepest slope that is a taper and no end cut
_STRAIGHT_ALONG_V = (Part.Cylinder, Part.SurfaceOfExtrusion)


def mean_wall(solid: Part.Shape) -> float:
    return float(2 * abs(solid.Volume) / solid.Area)


def surface_of(solid: Part.Shape, wall: float) -> tuple[Surface, float]:
    """With the tolerance to which a member along z with such a mean wall is read."""
    box = solid.BoundBox
    size = max(box.XLength, box.YLength)
    # In steps, so that members of one section share their end view.
    tolerance = float(2 ** np.floor(np.log2(min(wall / 20, size / 700))))
    return Surface(solid, [face_normals(face) for face in solid.Faces], tolerance / 4), tolerance


def face_points(face: Part.Face) -> Array:
    """Some points of a face's surface."""
    along_u, along_v = _parameters(face, face.Surface)
    return as_array(face.valueAt(u, v) for u in along_u for v in along_v)


def face_normals(face: Part.Face) -> Array:
    """At its `face_points`."""
    surface = face.Surface
    along_u, along_v = _parameters(face, surface)
    if isinstance(surface, _STRAIGHT_ALONG_V):
        return as_array(face.normalAt(u, along_v[0]) for u in along_u).repeat(len(along_v), axis=0)
    return as_array(face.normalAt(u, v) for u in along_u for v in along_v)


def _parameters(face: Part.Face, surface: object) -> tuple[list[float], list[float]]:
    u0, u1, v0, v1 = face.ParameterRange
    shares = (0.5,) if isinstance(surface, Part.Plane) else (0.07, 0.31, 0.58, 0.94)
    return [u0 + a * (u1 - u0) for a in shares], [v0 + b * (v1 - v0) for b in shares]


class Surface:
    """Faces and edges are counted from 0. `normals` are some of each face's, and `lines` the
    edges' polylines, which stay within `sag` of them."""

    def __init__(self, shape: Part.Shape, normals: list[Array], sag: float) -> None:
        self.faces, self.normals, self._sag = shape.Faces, normals, sag
        self.lines: list[Array] = []
        self.edges_of: list[list[int]] = []
        known: dict[int, list[tuple[Part.Edge, int]]] = {}
        for face in self.faces:
            self.edges_of.append([])
            for edge in face.Edges:
                if edge.Degenerated or edge.Orientation not in ("Forward", "Reversed"):
                    continue
                rivals = known.setdefault(edge.hashCode(), [])
                number = next((n for other, n in rivals if other.isSame(edge)), len(self.lines))
                if number == len(self.lines):
                    rivals.append((edge, number))
                    self.lines.append(self._line(edge))
                self.edges_of[-1].append(number)
        self.points = [
            np.concatenate([self.lines[edge] for edge in own] or [face_points(face)])
            for own, face in zip(self.edges_of, self.faces)
        ]
        self.boxes = np.array([(own.min(axis=0), own.max(axis=0)) for own in self.points])
        self.slopes = np.array([np.abs(own[:, 2]).max() for own in normals])
        self.is_side = self.slopes <= PARALLEL
        self._meshes: dict[Hashable, Array] = {}
        self._patches: dict[int, Patch] = {}

    def is_flat(self, number: int) -> bool:
        return bool(np.ptp(self.normals[number], axis=0).max() < PARALLEL)

    def patch(self, number: int) -> Patch:
        if number not in self._patches:
            self._patches[number] = self._patch(number)
        return self._patches[number]

    def hanging_together(self, numbers: list[int], joints: Iterable[int]) -> list[list[Patch]]:
        """Some faces, in the groups that the edges among `joints` make of them."""
        count, joins = len(self.faces), set(joints)
        links = [(n, count + e) for n in numbers for e in self.edges_of[n] if e in joins]
        roots = connected_parts(count + len(self.lines), np.array(links, int).reshape(-1, 2))
        groups: dict[int, list[Patch]] = {}
        for number in numbers:
            groups.setdefault(roots[number], []).append(self.patch(number))
        return list(groups.values())

    def chords(self, edge: int) -> Array:
        """A few (n, 2, 3), to draw it with."""
        line = self.lines[edge]
        line = np.concatenate([line[: -1 : len(line) // 16 + 1], line[-1:]])
        return np.stack([line[:-1], line[1:]], axis=1)

    def _line(self, edge: Part.Edge) -> Array:
        checkpoint()
        ends = as_array(vertex.Point for vertex in edge.Vertexes)
        if isinstance(basis_of(edge), Part.Line):
            return ends
        sag = min(self._sag, edge.Length / 2000)
        points = as_array(edge.discretize(QuasiDeflection=sag))
        for end in (0, -1):  # A curve may miss its vertex, which would leave a gap in the rim.
            points[end] = ends[np.linalg.norm(ends - points[end], axis=1).argmin()]
        return points

    def _patch(self, number: int) -> Patch:
        checkpoint()
        face, box, normal = self.faces[number], self.boxes[number], self.normals[number][0]
        lines = [self.lines[edge] for edge in self.edges_of[number]] or [self.points[number]]
        corners = np.concatenate([line[[0, -1]] for line in lines])
        chords = np.concatenate([np.stack([line[:-1], line[1:]], axis=1) for line in lines])
        perimeter = float(np.linalg.norm(chords[:, 1] - chords[:, 0], axis=1).sum())
        traits = [*(own - box[0] for own in (box[1], *chords.mean(axis=0))), [perimeter]]
        form = rounded(np.concatenate([*traits, self.normals[number][[0, -1]].ravel()]))
        if self.is_flat(number):
            area, level = 0.0, box[:, 2].mean()
            if not self.is_side[number]:
                area, level = abs(face.Area), face.CenterOfMass.z
            breadth, shadow = 2 * area / perimeter, area * normal[2]
            return Patch(number, chords, normal, box, corners, form, breadth, shadow, level)
        if form not in self._meshes:
            self._meshes[form] = triangles_of(face, min(self._sag, perimeter / 8000)) - box[0]
        cells = self._meshes[form] + box[0]
        areas = areas_of(cells)
        shadow = 0.0 if self.is_side[number] else float(areas[:, 2].sum())
        reached = np.concatenate([box, cells.reshape(-1, 3)])
        box = np.array([reached.min(axis=0), reached.max(axis=0)])
        level = box[:, 2].mean()
        if abs(shadow) > 1e-6 * np.abs(areas).sum():
            level = areas[:, 2] @ cells[..., 2].mean(axis=1) / shadow
        # Not by its area: the wall of a large hole is no face of a plate.
        return Patch(number, cells, None, box, corners, form, 0.0, shadow, level)
