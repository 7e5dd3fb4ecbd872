"""The Laplacian on a mesh of cubic triangles, assembled and factorised."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import splu

from ...basics import Array
from ...checkpoints import checkpoint
from .elements import Elements

# Any matrix with a triangle's pattern that is safe to factorise.
_LINKED = 4 * np.eye(3) - 1


class Laplacian:
    """From each triangle's matrix (10, 10). Its centre node is eliminated at once."""

    def __init__(self, elements: Elements, matrices: Array) -> None:
        self._nodes = np.ascontiguousarray(elements.nodes[:, :9])
        self._pivots = matrices[:, 9, 9].copy()
        self._shares = matrices[:, 9, :9] / self._pivots[:, None]
        self._matrices = matrices[:, :9, 9:] * -self._shares[:, None]
        self._matrices += matrices[:, :9, :9]
        self._order = _elimination_order(elements)

    def solver(self, tied: Array | None = None) -> Callable[[Array], Array]:
        """Factorises, and returns the function from rows of loads to their fields.

        Nodes whose number in `tied` is 0 are held at zero, those with the same higher one share
        one value, and those with −1 are free. Without it, any one node is held.
        """
        order, nodes, shares = self._order, self._nodes, self._shares
        unknown = np.empty_like(order)
        if tied is None:
            count = len(order) - 1
            unknown[order] = np.arange(len(order))
        else:
            free = order[tied[order] < 0]
            count = len(free) + int(tied.max())
            unknown[:] = count - tied[: len(order)]
            unknown[free] = np.arange(len(free))
        numbers = unknown[nodes]
        factors = _factorised(_assembled(numbers, self._matrices, count), "NATURAL")

        def solve(loads: Array) -> Array:
            checkpoint()
            outer, centres = loads[:, : len(order)], loads[:, len(order) :]
            sums = [
                np.bincount(unknown, own, count + 1)
                - np.bincount(numbers.ravel(), (shares * centre[:, None]).ravel(), count + 1)
                for own, centre in zip(outer, centres)
            ]
            values = np.array(sums)
            values[:, :-1], values[:, -1] = factors.solve(values[:, :-1].T).T, 0
            taken = np.einsum("ltn,tn->lt", values.take(numbers, axis=1), shares)
            return np.hstack([values.take(unknown, axis=1), centres / self._pivots - taken])

        return solve


def _elimination_order(elements: Elements) -> Array:
    """Of all nodes but the centres. The mesh's points are ordered by minimum degree, which takes
    a tenth of the time that all nodes would, and a side's nodes go just before its first end."""
    mesh = elements.mesh
    linked = np.broadcast_to(_LINKED, (len(mesh.triangles), 3, 3))
    place = _factorised(
        _assembled(mesh.triangles, linked, len(mesh.points)), "MMD_AT_PLUS_A"
    ).perm_c
    at_ends = place[mesh.edge_ends]
    of_sides = 2 * np.minimum(at_ends[:, 0], at_ends[:, 1])
    return _sorting(np.concatenate([2 * place + 1, np.repeat(of_sides, 2)]))


def _sorting(keys: Array) -> Array:
    """Keys of two bytes are sorted in linear time."""
    order = np.argsort(keys.astype(np.uint16), kind="stable")
    if keys.max() >> 16:
        order = order[np.argsort((keys[order] >> 16).astype(np.uint16), kind="stable")]
    return order


def _assembled(numbers: Array, matrices: Array, count: int) -> Any:
    """The sum of symmetric matrices, without the unknown that has the number `count`.

    Rows that are laid out in order come out sorted when they are turned into columns, which is
    far quicker than scipy's own sorting.
    """
    size, numbers = numbers.shape[1], numbers.astype(np.int32)
    starts = np.zeros(count + 1, dtype=np.int32)
    np.cumsum(np.bincount(numbers.ravel(), minlength=count)[:count], out=starts[1:])
    rows = _sorting(numbers.ravel())[: starts[-1]]
    values, columns = matrices.reshape(-1, size).take(rows, 0), numbers.take(rows // size, 0)
    matrix = csr_matrix(
        (values.ravel(), columns.ravel(), size * starts), (count, count + 1)
    ).tocsc()
    matrix.resize(count, count)
    matrix.has_sorted_indices = True
    return matrix


def _factorised(matrix: Any, ordering: str) -> Any:
    checkpoint()
    return splu(
        matrix,
        permc_spec=ordering,
        diag_pivot_thresh=0,
        relax=1,
        panel_size=1,
        options={"SymmetricMode": True},
    )
