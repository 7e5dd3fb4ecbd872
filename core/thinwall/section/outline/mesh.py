"""Triangle meshes of a polygon: fine at its corners, and long and thin along straight walls."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from ...basics import Array, cross
from ...checkpoints import checkpoint
from ...errors import ThinWallError, refusal
from .boxes import BoxIndex
from .polygon import Polygon
from .segments import encloses, norm

MAX_POINTS = 60_000
_MAX_ROUNDS = 30
_FRAME = np.array([(-1.1, -1.0), (1.0, -1.2), (1.2, 1.0), (-1.0, 1.1)])
_NEXT = np.array([1, 2, 0])
_QUARTERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 4


@dataclass(frozen=True, eq=False)
class Mesh:
    """The polygon's own points come first. Triangles are anticlockwise, and their side k runs
    from corner k to corner k + 1.

    `face` is the polygon's edge that a point lies on or starts, and −1 inside the material.
    """

    points: Array
    triangles: Array
    face: Array

    @cached_property
    def side_ends(self) -> Array:
        return self.triangles.take(_NEXT, axis=1)

    @cached_property
    def sides(self) -> Array:
        """(triangles, 3, 2): the points at the ends of each side."""
        return np.stack([self.triangles, self.side_ends], axis=-1)

    @cached_property
    def _edges(self) -> tuple[Array, Array]:
        start, end = self.triangles.ravel(), self.side_ends.ravel()
        keys = np.minimum(start, end) * len(self.points) + np.maximum(start, end)
        keys, numbers = np.unique(keys, return_inverse=True)
        return numbers.reshape(-1, 3), np.column_stack(np.divmod(keys, len(self.points)))

    @property
    def side_edges(self) -> Array:
        """A number for each side, which it shares with the neighbouring triangle's."""
        return self._edges[0]

    @property
    def edge_ends(self) -> Array:
        """The two points of each of those numbers."""
        return self._edges[1]

    @cached_property
    def on_boundary(self) -> Array:
        """For each side."""
        return np.bincount(self.side_edges.ravel())[self.side_edges] == 1

    @cached_property
    def corners(self) -> Array:
        return self.points.take(self.triangles, axis=0)

    @cached_property
    def spans(self) -> Array:
        return self.points.take(self.side_ends, axis=0) - self.corners

    @cached_property
    def areas(self) -> Array:
        return cross(self.spans[:, 0], self.spans[:, 1]) / 2

    @cached_property
    def _boxes(self) -> BoxIndex:
        return BoxIndex(self.corners, 1e-6)

    @cached_property
    def _centres(self) -> cKDTree:
        return cKDTree(self.corners.mean(axis=1))

    def locate(self, points: Array) -> tuple[Array, Array]:
        """The triangle that holds each point, or one beside it, and area coordinates in it."""
        checkpoint()
        point, triangle = self._boxes.around(points)
        lost = np.flatnonzero(np.bincount(point, minlength=len(points)) == 0)
        if len(lost):
            point = np.append(point, lost)
            triangle = np.append(triangle, self._centres.query(points[lost])[1])
        spans = self.spans.take(triangle, axis=0)
        shares = cross(spans, points.take(point, axis=0)[:, None] - self.corners.take(triangle, 0))
        depth = np.minimum.reduce(list((shares / norm(spans)).T))
        order = np.lexsort((-depth, point))
        best = order[np.searchsorted(point[order], np.arange(len(points)))]
        shares = shares[best].take(_NEXT, axis=1).clip(0)
        return triangle[best], shares / shares.sum(axis=1, keepdims=True)


class Spacing:
    """The wanted distance between points: `sizes` at the polygon's, and growing away from them."""

    def __init__(self, polygon: Polygon, sizes: Array, growth: float, largest: float) -> None:
        # With size as a third coordinate, the nearest corner is the one that governs.
        self._tree = cKDTree(np.column_stack([polygon.points, sizes / growth]))
        self._growth, self._largest = growth, largest

    def __call__(self, points: Array) -> Array:
        lifted = np.zeros((len(points), 3))
        lifted[:, :2] = points
        distance = self._tree.query(lifted)[0]
        return np.minimum(self._growth * distance, self._largest)


def triangulate(polygon: Polygon, spacing: Spacing, *, fill: bool = True) -> Mesh:
    """A Delaunay mesh that follows the outline. Without `fill`, all its points are on it."""
    boundary = _Boundary(polygon)
    unchecked = np.arange(len(boundary.points))
    while len(unchecked):
        start, end = boundary.points[unchecked], boundary.points[boundary.following[unchecked]]
        long = unchecked[norm(end - start) > spacing((start + end) / 2)]
        unchecked = np.concatenate([long, boundary.split(long, 0.5)])
    inner = _inner_points(boundary, spacing) if fill else np.zeros((0, 2))
    for _ in range(_MAX_ROUNDS):
        points = np.concatenate([boundary.points, inner])
        triangles = _delaunay(points)
        missing = boundary.missing_from(triangles)
        if not len(missing):
            triangles = triangles[encloses(polygon.edges, points[triangles.T].sum(axis=0) / 3)]
            mesh = Mesh(points, triangles, np.append(boundary.face, np.full(len(inner), -1)))
            if mesh.areas.min() > 0 and mesh.on_boundary.sum() == len(boundary.points):
                return mesh
            raise _too_fine(polygon, mesh.corners[mesh.areas.argmin(), 0])
        boundary.split(missing, boundary.shares_in_step(missing))
    raise _too_fine(polygon, points[missing[0]])


def _too_fine(polygon: Polygon, point: Array) -> ThinWallError:
    return refusal(
        "outline-too-fine",
        "the outline has a wall, gap or detail near {at:point} that is too fine for "
        "its size: simplify it, or give the section by its centre lines",
        at=polygon.to_input(point),
    )


class _Boundary:
    """The outline while it is being divided. Piece i runs from point i to `following[i]`."""

    def __init__(self, polygon: Polygon) -> None:
        self.polygon = polygon
        self.points, self.following = polygon.points, polygon.following
        self.face = np.arange(len(self.points))

    def split(self, pieces: Array, shares: Array | float) -> Array:
        start, end = self.points[pieces], self.points[self.following[pieces]]
        if len(pieces):
            lengths = norm(end - start)
            if len(self.points) + len(pieces) > MAX_POINTS or lengths.min() < 1e-8:
                raise _too_fine(self.polygon, start[lengths.argmin()])
        added = len(self.points) + np.arange(len(pieces))
        self.points = np.concatenate([self.points, start + ((end - start).T * shares).T])
        self.following = np.concatenate([self.following, self.following[pieces]])
        self.following[pieces] = added
        self.face = np.concatenate([self.face, self.face[pieces]])
        return added

    def shares_in_step(self, pieces: Array) -> Array:
        """Splits at powers of two from a corner, so both sides of a narrow wedge get the same."""
        ends, corners = self.following[pieces], len(self.polygon.points)
        lengths = norm(self.points[ends] - self.points[pieces])
        share = 2 ** np.round(np.log2(lengths / 2) + 0.01) / lengths
        return np.where(pieces < corners, share, np.where(ends < corners, 1 - share, 0.5))

    def missing_from(self, triangles: Array) -> Array:
        count = len(self.points)
        start, end = triangles.ravel(), triangles.take(_NEXT, axis=1).ravel()
        start, end = start[start < count], end[start < count]
        found = np.zeros(count, dtype=bool)
        found[start[self.following[start] == end]] = True
        return np.flatnonzero(~found)


def _inner_points(boundary: _Boundary, spacing: Spacing) -> Array:
    """The centres of a quadtree's cells, where they keep clear of the outline."""
    cells, width, found, widths = np.zeros((1, 2)), 1.0, [], []
    low, high = boundary.polygon.points.min(axis=0), boundary.polygon.points.max(axis=0)
    middle, reach = (low + high) / 2, (high - low) / 2
    while len(cells):
        large = width > 1.13 * spacing(cells)
        found.append(cells[~large])
        widths.append(np.full(len(found[-1]), width))
        cells = (cells[large, None] + width * _QUARTERS).reshape(-1, 2)
        width /= 2
        is_near = np.abs(cells - middle) < reach + width / 2
        cells = cells[is_near[:, 0] & is_near[:, 1]]
    points, sizes = np.concatenate(found), np.concatenate(widths)
    inside = encloses(boundary.polygon.edges, points)
    points, sizes = points[inside], sizes[inside]
    start, end = boundary.points, boundary.points[boundary.following]
    distance, piece = cKDTree((start + end) / 2).query(points, k=3)
    clearance = np.maximum(0.73 * norm(end - start)[piece], 0.61 * sizes[:, None])
    return points[(distance > clearance).all(axis=1)]


def _scatter(count: int) -> Array:
    """Fixed numbers between 0 and 1 that settle ties in the same way whatever the rounding."""
    return np.random.default_rng(0).random(count)


def _delaunay(points: Array) -> Array:
    """Anticlockwise triangles. A frame keeps rows of points off the hull, where they degenerate."""
    checkpoint()
    shaken = points + 1e-8 * (_scatter(points.size).reshape(-1, 2) - 0.5)
    try:
        triangles = Delaunay(np.concatenate([shaken, _FRAME])).simplices
    except RuntimeError:  # QhullError, which scipy exports only from 1.8.
        raise refusal(
            "outline-too-fine", "the outline has details that are too fine for its size"
        ) from None
    triangles = triangles[(triangles < len(points)).all(axis=1)].astype(np.int64)
    # Shaking can open a sliver in the air beside three points of one edge.
    corners = points.take(triangles.T, axis=0)
    first, second = corners[1:] - corners[0]
    return triangles[np.abs(cross(first, second)) > 1e-10 * (norm(first) + norm(second))]


def refine(mesh: Mesh, chosen: Array) -> Mesh:
    """Halves all sides of the chosen triangles, and of the others those that keep the mesh whole.

    A triangle is always cut across its longest side first, so its angles stay bounded.
    """
    checkpoint()
    count = len(mesh.edge_ends)
    longest = (norm(mesh.spans) * (1 + 1e-5 * _scatter(count)[mesh.side_edges])).argmax(axis=1)
    turned = (longest[:, None] + np.arange(3)) % 3
    edges = np.take_along_axis(mesh.side_edges, turned, axis=1)
    halved = np.zeros(count, dtype=bool)
    halved[edges[chosen]] = True
    while True:
        spreading = (halved[edges[:, 1]] | halved[edges[:, 2]]) & ~halved[edges[:, 0]]
        if not spreading.any():
            break
        halved[edges[spreading, 0]] = True

    face = np.full(count, -1)
    face[mesh.side_edges[mesh.on_boundary]] = mesh.face[mesh.triangles[mesh.on_boundary]]
    a, b, c = np.take_along_axis(mesh.triangles, turned, axis=1).T
    ab, bc, ca = (len(mesh.points) - 1 + np.cumsum(halved))[edges].T
    cut, cut_bc, cut_ca = halved[edges].T
    children = (
        (~cut, (a, b, c)),
        (cut & ~cut_bc, (ab, b, c)),
        (cut_bc, (ab, b, bc)),
        (cut_bc, (ab, bc, c)),
        (cut & ~cut_ca, (a, ab, c)),
        (cut_ca, (a, ab, ca)),
        (cut_ca, (ab, c, ca)),
    )
    return Mesh(
        np.concatenate([mesh.points, mesh.points[mesh.edge_ends[halved]].mean(axis=1)]),
        np.concatenate([np.column_stack(corners)[which] for which, corners in children]),
        np.concatenate([mesh.face, face[halved]]),
    )
