"""Cubic triangles for Poisson's equation.

In a straight wall the warping is quadratic and the potential of the shear stresses is cubic, so
these elements are exact there, however long and thin they are.
"""

from __future__ import annotations

from functools import cached_property
from typing import Callable

import numpy as np
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import splu

from ...basics import Array, gauss, left_of
from .mesh import Mesh
from .segments import dot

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
    return (shares[:, None, 1:] ** powers.clip(0)).prod(axis=-1)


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
    """A scalar field is a value at each node. A vector field is (triangles, 10, 2), since it
    may jump between triangles."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        forwards = mesh.sides[..., 0] < mesh.sides[..., 1]
        along = len(mesh.points) + 2 * mesh.side_edges[..., None]
        along = (along + np.stack([~forwards, forwards], axis=-1)).reshape(-1, 6)
        centres = along.max() + 1 + np.arange(len(along))
        self.nodes = np.column_stack([mesh.triangles, along, centres])
        self.count = int(centres[-1]) + 1
        self.points = np.zeros((self.count, 2))
        self.points[self.nodes] = _NODES @ mesh.corners
        self._share_slopes = left_of(mesh.spans[:, [2, 0]]) / (2 * mesh.areas[:, None, None])

    @cached_property
    def quadrature(self) -> tuple[Array, Array]:
        points = (_GAUSS_SHARES @ self.mesh.corners).reshape(-1, 2)
        return points, np.outer(self.mesh.areas, _GAUSS_WEIGHTS).ravel()

    def at_quadrature(self, field: Array) -> Array:
        return (field[self.nodes] @ _AT_GAUSS.T).ravel()

    def gradient(self, field: Array) -> Array:
        values = field[self.nodes]
        slopes = (values - values[:, :1]) @ _SLOPES.reshape(20, 10).T
        return slopes.reshape(-1, 2, 10).transpose(0, 2, 1) @ self._share_slopes

    def energies(self, vectors: Array) -> Array:
        """∫|v|² dA of each triangle."""
        return self.mesh.areas * dot(_MASS @ vectors, vectors).sum(axis=1)

    def source_load(self, field: Array) -> Array:
        """∫N·f dA for each node's shape N."""
        return self.gather(self.mesh.areas[:, None] * (field[self.nodes] @ _MASS))

    def flux_load(self, vectors: Array) -> Array:
        """∫∇N·v dA for each node's shape N."""
        weighted = self._share_slopes @ (_MASS @ vectors).transpose(0, 2, 1)
        loads = weighted.reshape(-1, 20) @ _SLOPES.reshape(20, 10)
        return self.gather(self.mesh.areas[:, None] * loads)

    def gather(self, values: Array) -> Array:
        """Sums values (triangles, 10) into the nodes."""
        return np.bincount(self.nodes.ravel(), values.ravel(), self.count)

    def solver(self, unknown: Array) -> Callable[[Array], Array]:
        """Factorises the Laplacian, and returns the function from a load to its field.

        Nodes with the same number in `unknown` share one value, and those with 0 are held at zero.
        """
        slopes = self._share_slopes
        metric = (slopes @ slopes.transpose(0, 2, 1)).reshape(-1, 4) * self.mesh.areas[:, None]
        numbers = unknown[self.nodes].astype(np.int32)
        rows, columns = np.repeat(numbers, 10, axis=1).ravel(), np.tile(numbers, 10).ravel()
        count = int(unknown.max()) + 1
        matrix = csc_matrix(((metric @ _STIFFNESS).ravel(), (rows, columns)), (count, count))
        factors = splu(
            matrix[1:, 1:],
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            relax=1,
            panel_size=1,
            options={"SymmetricMode": True},
        )
        return lambda load: np.append(0, factors.solve(np.bincount(unknown, load)[1:]))[unknown]
