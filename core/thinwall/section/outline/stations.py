"""The medial axis of a polygon, sorted into stretches of wall and the blocks between them.

In a Delaunay mesh with all its points on the outline, a wall is a row of triangles that each
stand on one face and reach a nearly parallel one. Corners, ends and junctions have no such
triangles, so no spur grows into them, and the rows connect exactly as the material does.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...basics import Array, connected_parts, left_of
from .mesh import Spacing, triangulate
from .polygon import Polygon
from .segments import angle_between, dot, norm

# The faces of a wall may diverge by this much; flanges of rolled sections taper by up to 9.5°.
_TAPER = math.radians(11.7)
# Beside a hole, material that would be no wall elsewhere has to close the cell.
_LIGAMENT_TAPER = math.radians(47)
# Lengths that differ by less, as a share of the size, are taken as equal: rounding decides nothing.
TIE = 1e-8
_WRAPPED = 0.3  # of the hole's perimeter
_SHORTEST_WALL = 0.35  # of its thickness
_SHORT_FLAT = (0.02, 2.1)  # thicknesses; a longer one stands out by its length


@dataclass(frozen=True, eq=False)
class Stretch:
    """Stations along an unbranched wall: inscribed circles' `centres`, and their diameters.

    `faces` numbers the pair of edges that each circle touches. `blocks` are those at the two
    ends, or None for a wall that closes on itself. A ligament is the neck beside a hole.
    Where a station lies on a short flat between two bends, `flats` holds that flat's two ends,
    and elsewhere NaN.
    """

    centres: Array
    thickness: Array
    faces: Array
    flats: Array
    blocks: tuple[int, int] | None
    is_ligament: bool
    is_in_cell: bool

    @property
    def is_short_neck(self) -> bool:
        length = norm(np.diff(self.centres, axis=0)).sum()
        return self.is_ligament and bool(0 < length < 3 * self.thickness.min())


class _Row(NamedTuple):
    triangles: list[int]
    beyond: tuple[int, int] | None


def find_stretches(polygon: Polygon) -> list[Stretch]:
    stations = _Stations(polygon)
    is_wall = stations.divergence <= _TAPER + stations.allowance
    if np.isfinite(stations.flats).any() and not polygon.is_sharp.any():
        # In a tube whose corners all but meet, no flat is long enough to carry a block between.
        is_wall |= stations.between_rings & (stations.divergence <= _LIGAMENT_TAPER)
    rows = [row for row in stations.rows(is_wall) if stations.is_long(row)]
    block, wraps = stations.blocks(rows)
    ligament = wraps & stations.between_rings & (stations.divergence <= _LIGAMENT_TAPER)
    if ligament.any():
        rows = [
            row
            for row in stations.rows(is_wall | ligament)
            if stations.is_long(row) or ligament[row.triangles].any()
        ]
        block = stations.blocks(rows)[0]
    beside_bore = stations.between_rings & (stations.allowance > 0)
    return [
        Stretch(
            stations.centres[triangles],
            stations.thickness[triangles],
            stations.faces[triangles],
            stations.flats[triangles],
            beyond and (int(block[beyond[0]]), int(block[beyond[1]])),
            bool(ligament[triangles].any() or beside_bore[triangles].all()),
            bool(stations.between_rings[triangles].all()),
        )
        for triangles, beyond in rows
    ]


def _spacing(polygon: Polygon) -> Spacing:
    sizes = np.minimum(0.23 * polygon.thickness, 1.1 * polygon.shorter_edge)
    sizes = np.where(polygon.is_sharp, np.minimum(sizes, 0.31 * polygon.shorter_edge), sizes)
    # Closer points would grow a spur into the corner between two coarse chords.
    least = 1.2 * np.minimum(polygon.turns, polygon.chord_angles) * polygon.thickness
    least = np.minimum(least, 1.1 * polygon.shorter_edge) * ~polygon.is_sharp
    largest = float(least[least > sizes].max(initial=0.031))
    sizes = np.maximum(sizes, least).clip(max(polygon.mean_thickness / 50, 1e-6))
    return Spacing(polygon, sizes, 0.29, largest)


def _short_flats(polygon: Polygon, near: Array, far: Array, thickness: Array) -> Array:
    """A flat may be as short as a chord, but it meets a chord at half the angle that chords do."""
    turns, after = np.where(polygon.is_sharp, np.nan, polygon.turns), polygon.following
    with np.errstate(all="ignore"):
        shares = turns / turns[polygon.preceding], turns[after] / turns[after[after]]
    is_flat = (np.abs(np.array(shares) - 0.5) < 0.2).all(axis=0)
    shorter = np.where(polygon.lengths[near] < polygon.lengths[far], near, far)
    length = polygon.lengths[shorter] / thickness.clip(1e-300)
    found = is_flat[near] & is_flat[far] & (length > _SHORT_FLAT[0]) & (length < _SHORT_FLAT[1])
    found &= norm(polygon.tangents[near] + polygon.tangents[far]) < 1e-3
    inwards = left_of(polygon.tangents[shorter]) * thickness[:, None] / 2
    return np.where(found[:, None, None], polygon.edges[shorter] + inwards[:, None], np.nan)


class _Stations:
    """For each triangle that stands on the outline, the circle that touches the middle of its
    base and the face at its apex. Other triangles have an infinite `divergence`."""

    def __init__(self, polygon: Polygon) -> None:
        mesh = triangulate(polygon, _spacing(polygon), fill=False)

        each, side = np.arange(len(mesh.triangles)), mesh.on_boundary.argmax(axis=1)
        start, end, apex = (mesh.triangles[each, (side + k) % 3] for k in range(3))
        foot = (mesh.points[start] + mesh.points[end]) / 2
        near, far, tangents = mesh.face[start], mesh.face[apex], polygon.tangents
        at_corner, before = apex < len(polygon.points), polygon.preceding[far]
        behind = dot(foot - mesh.points[apex], tangents[far] + tangents[before]) < TIE
        sharp = at_corner & polygon.is_sharp[far]
        far = np.where(at_corner & behind, before, far)

        divergence = np.abs(angle_between(tangents[near], -tangents[far]))
        height = dot(foot - mesh.points[apex], left_of(tangents[far]))
        radius = height / (1 + np.cos(divergence)).clip(1e-9)
        stands = (mesh.on_boundary.sum(axis=1) == 1) & ~sharp & (radius > 0)
        self.divergence = np.where(stands, divergence, np.inf)
        self.allowance = (polygon.chord_angles[near] + polygon.chord_angles[far]) / 2
        self.centres = foot + radius[:, None] * left_of(tangents[near])
        self.thickness = 2 * radius
        self.faces = np.minimum(near, far) * len(tangents) + np.maximum(near, far)
        self.flats = _short_flats(polygon, near, far, self.thickness)
        self.between_rings = polygon.ring[near] != polygon.ring[far]

        hole = polygon.ring[mesh.face[mesh.triangles]] * mesh.on_boundary
        self._hole_sides = np.nonzero(hole)[0], hole[hole > 0], norm(mesh.spans[hole > 0])
        inner = ~mesh.on_boundary
        self._links = np.nonzero(inner)[0][np.argsort(mesh.side_edges[inner])].reshape(-1, 2)
        sums = np.bincount(mesh.side_edges.ravel(), np.repeat(each, 3)).astype(int)
        across = sums[mesh.side_edges] - each[:, None]
        self._neighbours = np.column_stack([across[each, (side + k) % 3] for k in (1, 2)]).tolist()

    def rows(self, is_wall: Array) -> list[_Row]:
        waiting, rows = is_wall.tolist(), []
        for first in np.flatnonzero(is_wall).tolist():
            if not waiting[first]:
                continue
            waiting[first] = False
            halves, beyond = [], []
            for current in self._neighbours[first]:
                previous, half = first, []
                while waiting[current]:
                    waiting[current] = False
                    half.append(current)
                    previous, current = current, sum(self._neighbours[current]) - previous
                halves.append(half)
                beyond.append(current)
            ends = None if beyond[0] == first else (beyond[0], beyond[1])
            rows.append(_Row([*halves[0][::-1], first, *halves[1]], ends))
        return rows

    def is_long(self, row: _Row) -> bool:
        centres = self.centres[row.triangles]
        reach = norm(centres - centres[0]).max()
        return bool(reach >= _SHORTEST_WALL * self.thickness[row.triangles].min())

    def blocks(self, rows: list[_Row]) -> tuple[Array, Array]:
        """For each triangle outside `rows`: its block, and whether that wraps round a hole."""
        count = len(self.centres)
        free = np.ones(count, dtype=bool)
        for row in rows:
            free[row.triangles] = False
        links = self._links[free[self._links].all(axis=1)]
        block = connected_parts(count, links)
        wraps = np.bincount(block[links[:, 0]], minlength=count) >= np.bincount(block, None, count)
        triangle, hole, length = self._hole_sides
        keys, pair = np.unique(hole * count + block[triangle], return_inverse=True)
        share = np.bincount(pair, free[triangle] * length / np.bincount(hole, length, 1)[hole])
        wraps[keys[share > _WRAPPED] % count] = True
        return block, wraps[block]
