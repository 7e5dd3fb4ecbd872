"""A coloured surface: the one thing that views and drawings are given to show."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from .basics import Array, Point
from .quantities import Quantity


@dataclass(frozen=True)
class Peak:
    """The value of the largest size, with its sign, at station `z` and `point` of the section.

    `point` is None for a quantity of the whole section, such as the twist. `opening` names the
    one in whose net section a stress peaks.
    """

    value: float
    z: float
    point: Point | None = None
    opening: str | None = field(default=None, repr=False)


@dataclass(frozen=True, eq=False)
class Skin:
    """A section as it is drawn: `triangles` (anticlockwise) fill it and `boundary` bounds it.

    Both index `points`. A boundary edge has the material on its left.
    """

    points: Array
    triangles: Array
    boundary: Array


@dataclass(frozen=True, eq=False)
class Field:
    """Values and displacements at the points of a triangle mesh, in the member's coordinates.

    `lines` are pairs of points along the edges that show the shape. `peak_position` is where
    `peak_value` occurs before the displacements are added.
    """

    quantity: Quantity
    points: Array
    triangles: Array
    lines: Array
    values: Array
    displacements: Array
    peak_value: float
    peak_position: tuple[float, float, float]

    @property
    def limits(self) -> tuple[float, float]:
        """The ends of the colour scale: a signed field's is centred on zero."""
        if self.quantity.fails_above_one:
            return 0.0, 1.0
        top = max(abs(self.peak_value), float(np.abs(self.values).max()))
        return (-top if self.quantity.signed else 0.0), top

    def probe(
        self, start: Array, direction: Array, scale: float = 0.0
    ) -> tuple[float, float, Array] | None:
        """Where a line first meets the surface, deformed `scale` times.

        Returns the multiple of `direction` from `start`, the value, and the undeformed point.
        """
        a, b, c = (self.points + scale * self.displacements)[self.triangles].transpose(1, 0, 2)
        normals, swept = np.cross(b - a, c - a), np.cross(start - a, direction)
        facing = -normals @ direction
        facing[facing == 0] = np.inf
        u, v = ((c - a) * swept).sum(axis=1) / facing, -((b - a) * swept).sum(axis=1) / facing
        hits = np.flatnonzero((u >= 0) & (v >= 0) & (u + v <= 1) & np.isfinite(facing))
        if not len(hits):
            return None
        reach = ((start - a) * normals).sum(axis=1) / facing
        hit = hits[reach[hits].argmin()]
        weights, corners = np.array([1 - u[hit] - v[hit], u[hit], v[hit]]), self.triangles[hit]
        return (
            float(reach[hit]),
            float(weights @ self.values[corners]),
            weights @ self.points[corners],
        )


def sweep(
    quantity: Quantity,
    skin: Skin,
    positions: Array,
    values: Array,
    displacements: Array,
    peak: tuple[float, tuple[float, float, float]] | None = None,
) -> Field:
    """The field on a skin that is carried through a row of stations.

    `positions` and `displacements` are (stations, skin points, 3), `values` (stations, skin
    points). `peak` is a value and its position; without it, the largest of `values` is taken.
    """
    # Points inside the section show on the two end faces only.
    is_used = np.zeros(values.shape, dtype=bool)
    is_used[:, skin.boundary] = is_used[0, skin.triangles] = is_used[-1, skin.triangles] = True
    used, number = np.flatnonzero(is_used), np.cumsum(is_used).reshape(values.shape) - 1
    a, b, corners = (number.take(own, axis=1) for own in (*skin.boundary.T, _corners(skin)))
    triangles = np.concatenate(
        [
            number[0, skin.triangles[:, ::-1]],
            np.stack([a[:-1], b[:-1], b[1:]], axis=-1).reshape(-1, 3),
            np.stack([a[:-1], b[1:], a[1:]], axis=-1).reshape(-1, 3),
            number[-1, skin.triangles],
        ]
    )
    lines = np.concatenate(
        [
            number[0, skin.boundary],
            np.stack([corners[:-1], corners[1:]], axis=-1).reshape(-1, 2),
            number[-1, skin.boundary],
        ]
    )
    points, flat = positions.reshape(-1, 3), values.ravel()
    if peak is None:
        worst = int(np.abs(flat).argmax())
        peak = float(flat[worst]), tuple(points[worst].tolist())
    return Field(
        quantity,
        points.take(used, axis=0),
        triangles,
        lines,
        flat[used],
        displacements.reshape(-1, 3).take(used, axis=0),
        *peak,
    )


def prism_positions(skin: Skin, z: Array) -> Array:
    """The `positions` of a straight member, for `sweep`."""
    positions = np.empty((len(z), len(skin.points), 3))
    positions[..., :2] = skin.points
    positions[..., 2] = z[:, None]
    return positions


def sizes_of(vectors: Array) -> Array:
    """Their lengths, several times as quickly as by numpy's norm."""
    return np.sqrt(np.einsum("...i,...i->...", vectors, vectors))


def _corners(skin: Skin) -> Array:
    """The boundary points at which the outline turns by more than 25°."""
    start, end = skin.boundary.T
    along = skin.points[end] - skin.points[start]
    along /= np.maximum(np.linalg.norm(along, axis=1), 1e-300)[:, None]
    # Plates keep their own copies of a shared point, so match points by position.
    grid = 1e-7 * np.ptp(skin.points, axis=0).max()
    cells = np.round((skin.points - skin.points[0]) / grid)
    place = np.unique(cells[:, 0] + 1j * cells[:, 1], return_inverse=True)[1].ravel()
    arriving = np.zeros((place.max() + 1, 2))
    arriving[place[end]] = along
    return start[(arriving[place[start]] * along).sum(axis=1) < np.cos(np.radians(25))]
