"""The medial axis of a polygon, without the spurs that run into its corners.

The circles through the corners of a fine Delaunay mesh of the outline are inscribed ones. Their
centres connect as the triangles do, so the axis has one loop for each hole, whatever the shape.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...basics import Array, connected_parts, cross, left_of
from .mesh import Mesh, Spacing, triangulate
from .polygon import Polygon
from .segments import distance_out, dot, nearest_on, norm

# A branch must reach this many radii beyond an inscribed circle. A square corner reaches 0.41.
_LEAST_REACH = 0.77
_POINTS_PER_THICKNESS = 6
_SAME_CENTRE = 1e-6  # of the size


@dataclass(frozen=True, eq=False)
class MedialAxis:
    """Circles, and the `links` between them. Their `areas` add up to that of the polygon."""

    centres: Array
    radii: Array
    areas: Array
    links: Array

    @property
    def slenderness(self) -> float:
        """The area in squares of the mean thickness: for an even wall, its length over that."""
        area = self.areas.sum()
        return float(area / (2 * self.radii @ self.areas / area) ** 2)


def find_medial_axis(polygon: Polygon) -> MedialAxis:
    mesh = triangulate(polygon, _spacing(polygon), fill=False)
    centres, radii = _circles(polygon, mesh)
    inner = ~mesh.on_boundary
    links = np.nonzero(inner)[0][np.argsort(mesh.side_edges[inner])].reshape(-1, 2)
    # Triangles on one circle could as well have been cut another way, so they count as one.
    is_tie = norm(centres[links[:, 0]] - centres[links[:, 1]]) < _SAME_CENTRE
    _, first, circle = np.unique(
        connected_parts(len(centres), links[is_tie]), return_index=True, return_inverse=True
    )
    moments = [np.bincount(circle, mesh.areas * arm) for arm in mesh.corners.mean(axis=1).T]
    whole = MedialAxis(
        centres[first], radii[first], np.bincount(circle, mesh.areas), circle[links[~is_tie]]
    )
    return _pruned(polygon, whole, np.column_stack(moments))


def _spacing(polygon: Polygon) -> Spacing:
    """Fine enough for all but the thinnest twentieth of the walls, and finer at necks."""
    reach = np.full(len(polygon.points), polygon.mean_thickness)
    across = distance_out(polygon.edges, polygon.edges.mean(1), left_of(polygon.tangents), reach)
    order = np.argsort(across)
    shares = np.cumsum(polygon.lengths[order]) / polygon.lengths.sum()
    step = float(across[order[np.searchsorted(shares, 0.05)]]) / _POINTS_PER_THICKNESS
    sizes = np.minimum(across, across[polygon.preceding]) / _POINTS_PER_THICKNESS
    return Spacing(polygon, sizes.clip(step / 8), 0.29, 1.003 * step)


def _circles(polygon: Polygon, mesh: Mesh) -> tuple[Array, Array]:
    first, second = mesh.spans[:, 0], -mesh.spans[:, 2]
    mixed = dot(first, first)[:, None] * second - dot(second, second)[:, None] * first
    arms = -left_of(mixed) / (2 * cross(first, second))[:, None]
    centres = mesh.corners[:, 0] + arms
    # The circle bulges out between its points, so it is the faces that give the thickness.
    faces = polygon.edges[mesh.face[mesh.triangles]]
    gaps = norm(nearest_on(faces[:, :, 0], faces[:, :, 1], centres[:, None]) - centres[:, None])
    return centres, (gaps.min(axis=1) + gaps.max(axis=1)) / 2


def _pruned(polygon: Polygon, axis: MedialAxis, moments: Array) -> MedialAxis:
    """Each spur leaves its area to the circle that it grew from, and each end is run out."""
    neighbours: list[dict[int, float]] = [{} for _ in axis.radii]
    lengths = norm(axis.centres[axis.links[:, 0]] - axis.centres[axis.links[:, 1]])
    for (a, b), length in zip(axis.links.tolist(), lengths.tolist()):
        neighbours[a][b] = neighbours[b][a] = length
    needed = axis.radii + _LEAST_REACH * np.maximum(axis.radii, polygon.mean_thickness / 2)
    reach, areas, moments = axis.radii.tolist(), axis.areas.copy(), moments.copy()
    kept = np.ones(len(areas), dtype=bool)
    ends = [circle for circle, others in enumerate(neighbours) if len(others) == 1]
    for end in ends:
        if len(neighbours[end]) == 1 and reach[end] < needed[end]:
            root, length = neighbours[end].popitem()
            del neighbours[root][end]
            kept[end] = False
            reach[root] = max(reach[root], reach[end] + length)
            areas[root] += areas[end]
            moments[root] += moments[end]
            if len(neighbours[root]) == 1:
                ends.append(root)

    stumps = np.flatnonzero([len(others) == 1 for others in neighbours])
    # An even plate has its centroid halfway along.
    runs = 2 * (moments[stumps] / areas[stumps, None] - axis.centres[stumps])
    directions = runs / norm(runs).clip(1e-300)[:, None]
    room = norm(runs)
    if len(stumps):
        room = distance_out(polygon.edges, axis.centres[stumps], directions, room)
    tips, beyond = axis.centres[stumps] + room[:, None] * directions, areas[stumps]
    areas[stumps] = 0
    number = np.cumsum(kept) - 1
    to_tips = np.column_stack([number[stumps], kept.sum() + np.arange(len(stumps))])
    return MedialAxis(
        np.concatenate([axis.centres[kept], tips]),
        np.append(axis.radii[kept], axis.radii[stumps]),
        np.append(areas[kept], beyond),
        np.concatenate([number[axis.links[kept[axis.links].all(axis=1)]], to_tips]),
    )
