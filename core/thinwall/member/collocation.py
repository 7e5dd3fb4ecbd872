"""Linear boundary-value problems y′ = A·y + f in pieces on which A and f are smooth.

Each element holds a polynomial of degree 12 that meets the equation at its Gauss points. That is
exact for polynomial solutions. Where A has exponential solutions, elements grow geometrically
from each end of a piece, which keeps about ten digits however thin the boundary layer is.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.polynomial import legendre

from ..basics import Array, gauss

DEGREE = 12
_FIRST_ELEMENT, _GROWTH, _DECAYED = 3.0, 2.3, 34.0  # in decay lengths
# Legendre coefficients 1 to DEGREE of an integral, from coefficients 0 to DEGREE − 1.
_INTEGRAL = legendre.legint(np.eye(DEGREE))[1:]
_DERIVATIVE = np.pad(legendre.legder(np.eye(DEGREE + 1)), ((0, 1), (0, 0)))
# Column k holds the power series of the Legendre polynomial k.
_POWERS = np.array(
    [np.pad(legendre.leg2poly([0] * k + [1]), (0, DEGREE - k)) for k in range(DEGREE + 1)]
).T
_AT_START = (-1.0) ** np.arange(DEGREE + 1)
# Shares of an element: where the equation is met, and where a polynomial is given by its values.
GAUSS_POINTS, NODES = gauss(DEGREE)[0], gauss(DEGREE + 1)[0]
AT_NODES = legendre.legvander(2 * NODES - 1, DEGREE)
FROM_NODES = np.linalg.inv(AT_NODES)
_AT_GAUSS_POINTS = legendre.legvander(2 * GAUSS_POINTS - 1, DEGREE)
_INTEGRAL_OF_VALUES = _INTEGRAL @ np.linalg.inv(_AT_GAUSS_POINTS[:, :-1])
_ELEMENTS_AT_ONCE = 64


@dataclass(frozen=True, eq=False)
class Piecewise:
    """Legendre `coefficients` (elements, DEGREE + 1, ...) between the `edges`."""

    edges: Array
    coefficients: Array

    def __call__(self, z: Array, before: Any = False) -> Array:
        """Values at `z`. At an edge, those just after it, or just before where `before` is set."""
        inner = self.edges[1:-1]
        element = inner.searchsorted(z, "right")
        if before is not False:
            element = np.where(before, inner.searchsorted(z, "left"), element)
        low, high = self.edges[element], self.edges[element + 1]
        powers = np.empty((len(z), DEGREE + 1))
        powers[:, 0], powers[:, 1:] = 1, (2 * (z - low) / (high - low) - 1)[:, None]
        basis = powers.cumprod(axis=1) @ _POWERS
        shape = self.coefficients.shape
        rows = self.coefficients.reshape(*shape[:2], math.prod(shape[2:]))[element]
        return (basis[:, None] @ rows).reshape(len(z), *shape[2:])

    def derivative(self) -> Piecewise:
        slopes = np.einsum("kd,ed...->ek...", _DERIVATIVE, self.coefficients)
        return Piecewise(self.edges, (slopes.T * 2 / np.diff(self.edges)).T)

    def integrals(self) -> Array:
        """The integral over each element."""
        return (self.coefficients[:, 0].T * np.diff(self.edges)).T


def graded_edges(start: float, end: float, rates: Array) -> Array:
    """The starts of the elements of a piece, for solutions like exp(rate·z)."""
    length = end - start
    fast = rates[np.abs(rates) * length > _FIRST_ELEMENT]
    if not len(fast):
        return np.array([start])
    reach = min(_GROWTH * _DECAYED / max(np.abs(fast.real).min(), 1 / length), 0.42 * length)
    first = max(_FIRST_ELEMENT / np.abs(fast).max(), 1e-12 * end)
    depths = first * _GROWTH ** np.arange(40)
    depths = depths[depths < reach]
    middle = [(start + end) / 2] if reach == 0.42 * length else []
    return np.concatenate([[start], start + depths, middle, end - depths[::-1]])


def element_solutions(matrix: Array, length: float) -> Array:
    """(DEGREE + 1, n, 3n): an element's coefficients from the mean of y at its two ends, the
    mean of f, and half of f's rise.

    Unlike y at the start, that mean keeps growing solutions bounded.
    """
    size = len(matrix)
    own, integral, given = _element_parts(size)
    system = own - (integral * (length / 2 * matrix)[:, None]).reshape(own.shape)
    given = given * np.repeat([1, length / 2, length / 2], size)
    return np.linalg.solve(system, given).reshape(DEGREE + 1, size, -1)


@lru_cache(maxsize=None)
def _element_parts(size: int) -> tuple[Array, Array, Array]:
    """What all elements with so many states share, for a length of 2."""
    integral = np.zeros((DEGREE + 1, DEGREE + 1))
    integral[1:, :-1] = _INTEGRAL
    own = np.eye(DEGREE + 1)
    own[0, ::2] = 1
    given = np.column_stack([np.eye(DEGREE + 1)[0], integral[:, :2]])
    return np.kron(own, np.eye(size)), integral[:, None, :, None], np.kron(given, np.eye(size))


def varying_solutions(matrices: Array, loads: Array, lengths: Array) -> Array:
    """(elements, DEGREE + 1, n, n + cases): the coefficients from the mean of y at an element's
    two ends, and under each case of f. A is (elements, GAUSS_POINTS, n, n), and f (…, n, cases).
    """
    size, parts = matrices.shape[-1], []
    # The unknowns are y′ at the Gauss points, from which all else follows by integration.
    spread = np.vstack([-_INTEGRAL_OF_VALUES[1::2].sum(axis=0), _INTEGRAL_OF_VALUES]) / 2
    reach = _AT_GAUSS_POINTS @ spread
    for first in range(0, len(lengths), _ELEMENTS_AT_ONCE):
        own = slice(first, first + _ELEMENTS_AT_ONCE)
        length = lengths[own, None, None, None]
        coupling = (-length * matrices[own])[:, :, :, None] * reach[:, None, :, None]
        system = coupling.reshape(-1, DEGREE * size, DEGREE * size) + np.eye(DEGREE * size)
        given = np.concatenate([matrices[own], loads[own]], axis=-1)
        slopes = np.linalg.solve(system, given.reshape(len(given), DEGREE * size, -1))
        rises = spread @ slopes.reshape(len(given), DEGREE, -1)
        parts.append(length * rises.reshape(len(given), DEGREE + 1, size, -1))
    solutions = np.concatenate(parts)
    solutions[:, 0, :, :size] += np.eye(size)
    return solutions


def end_values(coefficients: Array) -> tuple[Array, Array]:
    """The values at the start and at the end of elements (elements, DEGREE + 1, ...)."""
    return np.tensordot(_AT_START, coefficients, (0, 1)), coefficients.sum(axis=1)
