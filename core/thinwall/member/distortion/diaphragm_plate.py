"""The stiffness of a diaphragm of a given thickness, in plane stress.

The plate fills the cells, or the convex hull of an open section. It is meshed with triangles
whose corners on the walls move with the strips.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from scipy.spatial import Delaunay, cKDTree

from ...basics import Array, cross, left_of, ranks
from ...errors import refusal
from ...section.strips import Strips
from .modes import Modes

_TRIANGLES_ACROSS_SECTION = 40


def diaphragm_stiffness(modes: Modes) -> Array:
    """For a unit thickness, over the in-plane modes."""
    strips, spacing = modes.strips, modes.model.size / _TRIANGLES_ACROSS_SECTION
    if modes.model.midline.flat_normal.any():
        raise refusal(
            "diaphragm-without-room",
            "a flat section has no room for a diaphragm of a given thickness",
        )
    pieces = np.ceil(strips.lengths / spacing).clip(2).astype(int)
    strip, rank = ranks(pieces)
    strip, position = strip[rank > 0], (rank / pieces[strip])[rank > 0]
    shapes = modes.shapes(strip, position)
    between = strips.tangents[strip, :, None] * shapes.v[:, None]
    between += strips.normals[strip, :, None] * shapes.w[:, None]
    at_nodes = modes.in_plane[: 4 * len(strips.nodes)].reshape(len(strips.nodes), 4, -1)[:, :2]
    moved = np.concatenate([at_nodes, between]).reshape(-1, at_nodes.shape[-1])
    moved[:, :3] = 0  # Rigid movements strain nothing.

    points, triangles = _mesh(
        strips, np.vstack([strips.nodes, strips.points(strip, position)]), spacing
    )
    matrix = _plane_stress(points, triangles, modes.material.E, modes.material.nu)
    inner = len(moved) + np.flatnonzero(matrix.diagonal()[len(moved) :])
    stiffness = moved.T @ (matrix[: len(moved), : len(moved)] @ moved)
    if len(inner):
        pull = matrix[inner][:, : len(moved)] @ moved
        stiffness -= pull.T @ splu(matrix[inner][:, inner].tocsc()).solve(pull)
    return stiffness


def _mesh(strips: Strips, on_walls: Array, spacing: float) -> tuple[Array, Array]:
    low, high = on_walls.min(axis=0), on_walls.max(axis=0)
    x, y = np.meshgrid(*(np.arange(a, b, spacing) for a, b in zip(low, high)))
    grid = np.column_stack([x.ravel(), y.ravel()])
    grid = grid[cKDTree(on_walls).query(grid)[0] > 0.7 * spacing]
    points = np.vstack([on_walls, grid[Delaunay(on_walls - low).find_simplex(grid - low) >= 0]])
    triangles = Delaunay(points - low).simplices
    corners = points[triangles]
    sides = corners - np.roll(corners, 1, axis=1)
    kept = np.abs(cross(sides[:, 0], sides[:, 1])) > 1e-3 * (sides**2).sum(axis=-1).max(axis=1)
    if strips.cells:
        kept &= _is_inside(_outer_loop(strips), corners.mean(axis=1))
    return points, triangles[kept]


def _outer_loop(strips: Strips) -> Array:
    """The nodes that one passes on walking round the outside of the section."""
    tails, heads = strips.ends.ravel(), strips.ends[:, ::-1].ravel()
    angles = np.angle((strips.nodes[heads] - strips.nodes[tails]) @ [1, 1j])
    node, back = np.lexsort(strips.nodes.T[::-1])[0], np.pi
    walked: list[int] = []
    while True:
        ways = np.flatnonzero(tails == node)
        way = int(ways[((angles[ways] - back - 1e-9) % (2 * np.pi)).argmin()])
        if way in walked:
            return strips.nodes[tails[walked]]
        walked.append(way)
        node, back = heads[way], angles[way ^ 1]


def _is_inside(loop: Array, points: Array) -> Array:
    arms = (loop - points[:, None]) @ [1, 1j]
    return np.abs(np.angle(np.roll(arms, -1, axis=1) * arms.conj()).sum(axis=1)) > np.pi


def _plane_stress(points: Array, triangles: Array, young: float, nu: float) -> sparse.csr_matrix:
    corners = points[triangles]
    opposite = np.roll(corners, 1, axis=1) - np.roll(corners, -1, axis=1)
    doubled = cross(opposite[:, 0], opposite[:, 1])
    slopes = left_of(opposite) / doubled[:, None, None]
    strains = np.zeros((len(triangles), 3, 3, 2))
    strains[:, 0, :, 0], strains[:, 1, :, 1] = slopes[..., 0], slopes[..., 1]
    strains[:, 2] = slopes[..., ::-1]
    rates = strains.reshape(-1, 3, 6)
    law = young / (1 - nu**2) * np.array([[1, nu, 0], [nu, 1, 0], [0, 0, (1 - nu) / 2]])
    blocks = rates.transpose(0, 2, 1) @ law @ rates * np.abs(doubled)[:, None, None] / 2
    freedoms = (2 * triangles[..., None] + [0, 1]).reshape(-1, 6)
    rows, columns = np.repeat(freedoms, 6, axis=1).ravel(), np.tile(freedoms, 6).ravel()
    return sparse.csr_matrix((blocks.ravel(), (rows, columns)), shape=(points.size, points.size))
