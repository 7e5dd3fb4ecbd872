"""A quick look at a solid, for picking the members out of an assembly."""

from __future__ import annotations

import numpy as np
import Part

from thinwall.host.checkpoints import checkpoint
from thinwall.host.messages import Phrase, ThinWallError, phrase, refusal

from .curves import basis_of
from .placement import LocatedError, as_array, as_matrix
from .surfaces import face_normals


def why_no_member(solid: Part.Solid) -> Phrase | None:
    """What a bolt, nut, plate or cleat is taken for, by its proportions. None if it may be a
    member, which only reading it can tell for sure."""
    checkpoint()
    volume = abs(solid.Volume)
    if not volume > 0:
        return phrase("it has no volume")
    inertia, wall = as_matrix(solid.MatrixOfInertia)[:3, :3], 2 * volume / solid.Area
    moments, axes = np.linalg.eigh(inertia)
    least, middle, most = np.sort(np.sqrt(np.abs(moments.sum() / 2 - moments) / volume))
    if wall < min(0.9 * least, middle / 4) and most > 4 * middle:
        return None  # Thin-walled and slender, as its radii of gyration show at once.
    points = [vertex.Point for vertex in solid.Vertexes]
    for edge in solid.Edges:
        if not edge.Degenerated and not isinstance(basis_of(edge), Part.Line):
            points += edge.discretize(9)
    arms = (as_array(points) - tuple(solid.CenterOfMass)) @ axes
    arms = arms[:, np.argsort(np.ptp(arms, axis=0))]
    depth, width, length = np.ptp(arms, axis=0)
    if depth < width / 3 and wall > 0.45 * depth and length < 6 * width:
        return phrase("it is a plate")
    if length < 2.5 * width and wall > width / 100:
        return phrase("it is too short for a beam")
    if length < 25 * width and wall > width / 8 and _has_head(arms):
        return phrase("it is a bolt")
    return None


def _has_head(arms: np.ndarray) -> bool:
    """Whether all that is much wider than the rest lies near one end, and is no taper."""
    radii = np.hypot(arms[:, 0], arms[:, 1])
    shares = (arms[:, 2] - arms[:, 2].min()) / np.ptp(arms[:, 2])
    return any(
        radii[own < 0.4].max() > 1.3 * radii[own >= 0.4].max()
        and radii[(own > 0.01) & (own < 0.4)].min(initial=np.inf) < 1.1 * radii[own >= 0.4].max()
        for own in (shares, 1 - shares)
    )


def runs_several_ways(shape: Part.Shape) -> bool:
    """Whether long, slender faces lie across each other, as those of a frame's members do."""
    ways = []
    for face in shape.Faces:
        area, inertia = face.Area, as_matrix(face.MatrixOfInertia)[:3, :3]
        spreads, axes = np.linalg.eigh(np.trace(inertia) / 2 * np.eye(3) - inertia)
        if spreads[2] > 9 * spreads[1] and np.abs(face_normals(face) @ axes[:, 2]).max() < 0.1:
            ways.append((area, axes[:, 2]))
    if not ways:
        return False
    areas, directions = (np.array(own) for own in zip(*ways))
    is_across = np.abs(directions @ directions[areas.argmax()]) < 0.94
    return bool(areas[is_across].sum() > 0.08 * shape.Area)


def fused_frame(label: str, cause: ThinWallError) -> LocatedError:
    fault = refusal(
        "not-prismatic",
        "{label} is not prismatic: it runs in several directions, as if another member were "
        "fused to it. Select the members themselves, or split the solid into them",
        label=label,
        place=cause.notice.place,
    )
    return LocatedError(fault.notice, getattr(cause, "point", None))
