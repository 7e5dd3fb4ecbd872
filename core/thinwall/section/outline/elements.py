"""Cubic triangles for Poisson's equation.

In a straight wall the warping is quadratic and the potential of the shear stresses is cubic, so
these elements are exact there, however long and thin they are.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...basics import Array, gauss
from ...checkpoints import checkpoint
from .mesh import Mesh

# Area coordinates of the nodes: the corners, two along each side, and the centre.
_NODES = np.vstack(
    [
        np.eye(3),
        *(np.roll([(2, 1, 0), (1, 2, 0)], side, axis=1) / 3 for side in range(3)),
        np.full(3, 1 / 3),
    ]
)
SIDE_NODES = np.array([(0, 3, 4, 1), (1, 5, 6, 2), (2, 7, 8, 0)])
_POWERS = np.array([(i, j) for i in range(4) for j in range(4 - i)])


def _monomials(shares: Array, powers: Array) -> Array:
    u, v = (np.vander(shares[:, a], 4, increasing=True) for a in (1, 2))
    return u[:, powers[:, 0].clip(0)] * v[:, powers[:, 1].clip(0)]


_COEFFICIENTS = np.linalg.inv(_monomials(_NODES, _POWERS))


def shape_values(shares: Array) -> Array:
    """(points, 10) for points given by their area coordinates."""
    return _monomials(shares, _POWERS) @ _COEFFICIENTS


def _gauss_rule() -> tuple[Array, Array]:
    """A square's rule collapsed onto the triangle: exact to the sixth degree."""
    points, weights = gauss(4)
    u, v = np.repeat(points, 4), np.outer(1 - points, points).ravel()
    return np.column_stack([1 - u - v, u, v]), 2 * np.outer(weights * (1 - points), weights).ravel()


_GAUSS_SHARES, _GAUSS_WEIGHTS = _gauss_rule()
_AT_GAUSS = shape_values(_GAUSS_SHARES)
_MASS = (_AT_GAUSS.T * _GAUSS_WEIGHTS) @ _AT_GAUSS
# [a, node, shape]: a shape's derivative at a node, by area coordinate a + 1.
_SLOPES = np.array(
    [
        _POWERS[:, a] * _monomials(_NODES, _POWERS - np.eye(2, dtype=int)[a]) @ _COEFFICIENTS
        for a in range(2)
    ]
)
_STIFFNESS = np.array([(a.T @ _MASS @ b).ravel() for a in _SLOPES for b in _SLOPES])


class Elements:
    """A scalar field is a value at each node. A vector field is (2, triangles, 10), since it
    may jump between triangles. The mesh's points are the first nodes, and the centres the last."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        first_centre = len(mesh.points) + 2 * len(mesh.edge_ends)
        self.count = first_centre + len(mesh.triangles)
        along, backwards = len(mesh.points) + 2 * mesh.side_edges, mesh.triangles > mesh.side_ends
        self.nodes = np.empty((len(along), 10), dtype=int)
        self.nodes[:, :3], self.nodes[:, 9] = mesh.triangles, np.arange(first_centre, self.count)
        self.nodes[:, 3:9:2], self.nodes[:, 4:9:2] = along + backwards, along + ~backwards
        # [x or y, area coordinate, triangle, 1]
        spans = mesh.spans.T[:, [2, 0]] / (2 * mesh.areas)
        self._share_slopes = np.array([-spans[1], spans[0]])[..., None]

    @cached_property
    def places(self) -> Array:
        """Of the nodes, as a vector field."""
        return np.ascontiguousarray(self.mesh.corners.transpose(2, 0, 1)) @ _NODES.T

    @cached_property
    def points(self) -> Array:
        """Of the nodes, (nodes, 2)."""
        points = np.empty((2, self.count))
        points[0, self.nodes], points[1, self.nodes] = self.places
        return points.T

    @cached_property
    def shares(self) -> Array:
        """Of the area: ∫N dA for each node's shape N."""
        return self.gather(np.outer(self.mesh.areas, _MASS.sum(axis=0)))

    @cached_property
    def quadrature(self) -> tuple[Array, Array]:
        points = (_GAUSS_SHARES @ self.mesh.corners).reshape(-1, 2)
        return points, np.outer(self.mesh.areas, _GAUSS_WEIGHTS).ravel()

    def at_quadrature(self, field: Array) -> Array:
        return (field[self.nodes] @ _AT_GAUSS.T).ravel()

    def gradient(self, field: Array) -> Array:
        values = field[self.nodes]
        first, second = (values - values[:, :1]) @ _SLOPES.transpose(0, 2, 1)
        return self._share_slopes[:, 0] * first + self._share_slopes[:, 1] * second

    def energies(self, vectors: Array) -> Array:
        """∫|v|² dA of each triangle."""
        return self.mesh.areas * np.einsum("atn,atn->t", vectors @ _MASS, vectors)

    def source_load(self, field: Array) -> Array:
        """∫N·f dA for each node's shape N."""
        return self.gather(self.mesh.areas[:, None] * (field[self.nodes] @ _MASS))

    def flux_load(self, vectors: Array) -> Array:
        """∫∇N·v dA for each node's shape N."""
        slopes = self._share_slopes * self.mesh.areas[:, None]
        first, second = (slopes[0] * vectors[0] + slopes[1] * vectors[1]) @ (_MASS @ _SLOPES)
        return self.gather(first + second)

    def gather(self, values: Array) -> Array:
        """Sums values (triangles, 10) into the nodes."""
        return np.bincount(self.nodes.ravel(), values.ravel(), self.count)

    def matrices(self) -> Array:
        """(triangles, 10, 10): ∫∇Nᵢ·∇Nⱼ dA."""
        checkpoint()
        x, y = self._share_slopes[..., 0]
        metric = (x[:, None] * x + y[:, None] * y).reshape(4, -1) * self.mesh.areas
        return (metric.T @ _STIFFNESS).reshape(-1, 10, 10)


def turned_left(vectors: Array) -> Array:
    """A vector field, turned a quarter turn anticlockwise."""
    return np.array([-vectors[1], vectors[0]])
