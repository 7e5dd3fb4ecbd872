"""The material of faces that lie in one plane: its true boundary, and FreeCAD's measure of it."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import Any, Iterator, Sequence

import FreeCAD
import numpy as np
import Part

from thinwall.host.geometry import (
    Region,
    combined,
    connected_parts,
    disagreement,
    moments_of_edges,
    moments_of_rings,
    overlap_note,
    seam_note,
)
from thinwall.host.mechanics import AreaMoments
from thinwall.host.messages import Notice, Place, refusal

from .placement import as_array, as_matrix, into_frame

_BOUNDING = ("Forward", "Reversed")


@dataclass(frozen=True, eq=False)
class Material:
    """`faces` do not overlap, and `edges` have material on one side only."""

    faces: list[Part.Face]
    edges: list[Part.Edge]
    frame: FreeCAD.Placement
    notes: list[Notice]

    def confirm(self, regions: Sequence[Region]) -> None:
        """Refuses an outline that is not this material."""
        read = combined([moments_of_rings([r.outer, *r.holes]) for r in regions])
        if not disagreement(read, combined([self._stated(face) for face in self.faces])):
            return
        # FreeCAD integrates along a spline with few points, and can be a percent out in a thin
        # wall. Its own fine division of the edges then decides.
        fault = disagreement(read, combined([self._traced(_sound(face)) for face in self.faces]))
        if fault:
            raise refusal(
                "shape-misread",
                "the outline that was read is not the shape that FreeCAD shows: {fault}. Mend what "
                "Part > Check geometry finds, or lower the gap tolerance",
                fault=fault,
                place=Place(point=tuple(read.centroid)),
            )

    def _stated(self, face: Part.Face) -> AreaMoments:
        axes = as_matrix(self.frame.toMatrix())[:3, :2]
        inertia = as_matrix(face.MatrixOfInertia)[:3, :3]
        second = axes.T @ (np.trace(inertia) / 2 * np.eye(3) - inertia) @ axes
        return AreaMoments(face.Area, _in_plane(self.frame, [face.CenterOfMass])[0], second)

    def _traced(self, face: Part.Face) -> AreaMoments:
        if face.findPlane(1e-5 * face.BoundBox.DiagonalLength) is None:
            return self._stated(face)
        sag = 5e-5 * abs(face.Area) / face.Length
        chords = []
        for edge in _bounding_edges(face):
            points = _in_plane(self.frame, edge.discretize(Deflection=max(sag, 1e-6)))
            points = points if edge.Orientation == "Forward" else points[::-1]
            chords.append(np.stack([points[:-1], points[1:]], axis=1))
        return moments_of_edges(np.concatenate(chords))


def material_of(faces: Sequence[Part.Face], frame: FreeCAD.Placement) -> Material:
    """Faces that overlap or touch become one. They lie in planes along the frame's x and y."""
    pieces = list(faces)
    notes: list[Notice] = []
    if len(faces) > 1:
        pieces, notes = _fused([_sound(face) for face in faces], frame)
    uses = _alike([edge for face in pieces for edge in _bounding_edges(face)])
    shared = [same[0] for same in uses if len(same) > 1]
    if shared and not notes:
        notes = [seam_note(_in_plane(frame, [shared[0].CenterOfMass])[0])]
    edges = [same[0] for same in uses if len(same) == 1]
    return Material(pieces, edges, frame, notes)


def _sound(face: Part.Face) -> Part.Face:
    """A face made of wires that all run the same way counts its holes as material."""
    if len(face.Wires) < 2 or face.isValid():
        return face
    mended = face.copy()
    mended.fix(1e-7, 1e-7, 1e-7)
    return mended if mended.isValid() else face


def _fused(faces: list[Part.Face], frame: FreeCAD.Placement) -> tuple[list[Any], list[Notice]]:
    normal = frame.Rotation.multVec(FreeCAD.Vector(0, 0, 1))
    level = [normal.dot(face.Vertexes[0].Point) for face in faces]
    first, *others = (f.translated(normal * (level[0] - z)) for f, z in zip(faces, level))
    size = Part.makeCompound(faces).BoundBox.DiagonalLength
    try:
        whole, pieces = first.generalFuse(others, 1e-6 * size)
    except (Part.OCCError, RuntimeError, ValueError) as error:
        raise refusal(
            "cannot-fuse",
            "FreeCAD cannot fuse the {count} parts ({reason}): pick one, or join them first",
            count=len(faces),
            reason=error,
        ) from None
    shared = [same[0] for same in _alike([f for own in pieces for f in own]) if len(same) > 1]
    # A face of its own that the fusing had lost would go unnoticed by any later comparison.
    for face, own in zip((first, *others), pieces):
        if own and abs(sum(piece.Area for piece in own) / face.Area - 1) > 0.02:
            raise refusal(
                "cannot-fuse",
                "FreeCAD does not fuse the {count} parts soundly: join them first",
                count=len(faces),
                place=Place(point=_in_plane(frame, [face.CenterOfMass])[0]),
            )
    notes = [overlap_note(_in_plane(frame, [face.CenterOfMass])[0]) for face in shared[:1]]
    return whole.Faces, notes


def _bounding_edges(face: Part.Face) -> Iterator[Any]:
    """A face's edges with their directions, without the seams that lead to its holes."""
    for wire in face.Wires:
        edges = [e for e in wire.Edges if e.Orientation in _BOUNDING and not e.Degenerated]
        corners = [[vertex.hashCode() for vertex in edge.Vertexes] for edge in edges]
        ends = np.unique([(own[0], own[-1]) for own in corners], return_inverse=True)[1]
        ends = ends.reshape(-1, 2)
        has_seams = (np.bincount(ends.ravel()) % 2).any()
        for number, edge in enumerate(edges):
            # A seam is on no loop: without it, nothing connects its two ends.
            if has_seams:
                parts = connected_parts(ends.max() + 1, np.delete(ends, number, axis=0))
                if parts[ends[number, 0]] != parts[ends[number, 1]]:
                    continue
            yield edge


def _alike(shapes: list[Any]) -> list[list[Any]]:
    """Groups the occurrences of each shape."""
    by_hash: dict[int, list[list[Any]]] = defaultdict(list)
    groups: list[list[Any]] = []
    for shape in shapes:
        rivals = by_hash[shape.hashCode()]
        group = next((group for group in rivals if group[0].isSame(shape)), None)
        if group is None:
            group = []
            rivals.append(group)
            groups.append(group)
        group.append(shape)
    return groups


def _in_plane(frame: FreeCAD.Placement, vectors: Any) -> np.ndarray:
    return into_frame(frame, as_array(vectors))[:, :2]
