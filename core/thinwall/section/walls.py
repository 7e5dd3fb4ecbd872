"""Plates as the user gives them, checked and turned into a network of straight segments."""

from __future__ import annotations

import math
import operator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Mapping, NamedTuple

import numpy as np

from ..basics import Array, connected_parts, left_of, ranks, read_only
from ..errors import (
    ThinWallError,
    at_most,
    finite,
    finite_point,
    listed,
    not_negative,
    positive,
    show_point,
)

MAX_PLATES = 1_000_000
# Chords of this angle leave an arc's constants within 0.03%.
ARC_STEP = math.radians(1.5)
# ω is taken as linear along a segment, which in a cell holds only where the thickness is even.
_TAPER_STEP = 1.05
_MAX_TAPER_SEGMENTS = 64


class Plate(NamedTuple):
    """A wall from node `start` to node `end`.

    `end_thickness` makes the thickness vary linearly. `shear_thickness` is that of the solid
    sheet which is as stiff in shear as a lattice wall; `thickness` then gives only the area and
    may be zero. `sweep` bends the wall into a circular arc of that angle in radians,
    anticlockwise from start to end when positive.
    """

    start: int
    end: int
    thickness: float
    end_thickness: float | None = None
    shear_thickness: float | None = None
    sweep: float = 0.0


@dataclass(frozen=True, eq=False)
class Walls:
    """Straight segments. The user's nodes keep their numbers; those inside plates follow.

    `thickness` and `shear_thickness` hold the values at both ends of each segment, and `plate`
    the user's plate that it is a part of. A plate's segments are equally long and in order.
    """

    nodes: Array
    ends: Array
    thickness: Array
    shear_thickness: Array
    lumped_areas: Array
    plate: Array

    @cached_property
    def starts(self) -> Array:
        return self.nodes[self.ends[:, 0]]

    @cached_property
    def spans(self) -> Array:
        return self.nodes[self.ends[:, 1]] - self.starts

    @cached_property
    def middles(self) -> Array:
        return self.starts + self.spans / 2

    @cached_property
    def lengths(self) -> Array:
        return np.hypot(self.spans[:, 0], self.spans[:, 1])

    @cached_property
    def tangents(self) -> Array:
        return self.spans / self.lengths[:, None]

    @cached_property
    def normals(self) -> Array:
        return left_of(self.tangents)

    @cached_property
    def degree(self) -> Array:
        """How many segments meet at each node."""
        return np.bincount(self.ends.ravel(), minlength=len(self.nodes))

    @cached_property
    def cells(self) -> int:
        return len(self.ends) - int(np.count_nonzero(self.degree)) + 1

    def project(self, point: Any) -> tuple[Array, Array]:
        """A point's distances along each segment from its start, and to its left."""
        arms = np.asarray(point) - self.starts
        return (arms * self.tangents).sum(axis=1), (arms * self.normals).sum(axis=1)

    def nearest(self, point: Any) -> tuple[Array, Array]:
        """From a point to each segment's midline: the distance, and the position from 0 to 1."""
        along, across = self.project(point)
        position = (along / self.lengths).clip(0, 1)
        return np.hypot(along - position * self.lengths, across), position

    def meeting_ends(self, nodes: Array) -> tuple[Array, Array]:
        """The two segment ends at each of some nodes of degree two, as indices of `ends.flat`."""
        order = np.argsort(self.ends.ravel(), kind="stable")
        first = (np.cumsum(self.degree) - self.degree)[nodes]
        return order[first], order[first + 1]

    @property
    def outward(self) -> Array:
        """For each of `ends.flat`, the direction from its node into its segment."""
        return np.stack([self.tangents, -self.tangents], axis=1).reshape(-1, 2)


def between(pairs: Array, position: Array) -> Array:
    """Linear interpolation between the two columns of `pairs`."""
    return pairs[:, 0] + (pairs[:, 1] - pairs[:, 0]) * position


def checked_nodes(nodes: Any) -> Array:
    try:
        array = np.array(nodes)
        if array.dtype.kind in "fiu" and array.shape[1:] == (2,) and np.isfinite(array).all():
            return read_only(array.astype(float))
    except ValueError:
        pass  # Ragged: the loop below names the node.
    rows = [finite_point(node, f"node {i}") for i, node in enumerate(listed(nodes, "nodes"))]
    return read_only(np.array(rows, dtype=float).reshape(-1, 2))


def checked_plates(plates: Any, node_count: int) -> Array:
    """A row for each plate with the fields of `Plate`, and NaN for None."""
    given = listed(plates, "plates")
    if not given:
        raise ThinWallError("a section needs at least one plate")
    at_most(len(given), MAX_PLATES, "plates")
    table = np.full((len(given), 6), np.nan)
    with suppress(TypeError, ValueError, OverflowError):
        # The usual input is checked all at once; anything else is gone through to name the fault.
        if set(map(len, given)) == {3} and (plain := np.array(given)).dtype.kind in "fiu":
            ends, thickness = plain[:, :2], plain[:, 2]
            is_node = (ends >= 0) & (ends < node_count) & (ends == np.floor(ends))
            if is_node.all() and thickness.min() > 0 and thickness.max() < math.inf:
                table[:, :3], table[:, 5] = plain, 0.0
                return table
    table[:] = [_checked_plate(plate, i, node_count) for i, plate in enumerate(given)]
    return table


def as_plates(table: Array) -> tuple[Plate, ...]:
    return tuple(
        Plate(int(start), int(end), *(None if math.isnan(size) else size for size in sizes))  # type: ignore[arg-type]
        for start, end, *sizes in table.tolist()
    )


def _checked_plate(given: Any, index: int, node_count: int) -> Plate:
    try:
        start, end, thickness, end_thickness, shear_thickness, sweep = Plate(*given)
    except TypeError:
        raise ThinWallError(
            f"plate {index} must be (node, node, thickness) or a Plate, not {given!r}"
        ) from None
    of_plate = f"of plate {index}"
    check = positive
    if shear_thickness is not None:
        shear_thickness = positive(shear_thickness, f"the shear thickness {of_plate}")
        check = not_negative
    if end_thickness is not None:
        end_thickness = check(end_thickness, f"the end thickness {of_plate}")
    if sweep != 0 and abs(finite(sweep, f"the sweep {of_plate}")) >= 2 * math.pi:
        raise ThinWallError(f"the sweep {of_plate} must be less than a full turn, in radians")
    return Plate(
        _checked_node(start, node_count, f"plate {index}"),
        _checked_node(end, node_count, f"plate {index}"),
        check(thickness, f"the thickness {of_plate}"),
        end_thickness,
        shear_thickness,
        float(sweep),
    )


def _checked_node(node: Any, node_count: int, user: str) -> int:
    try:
        number = operator.index(node)
    except TypeError:
        number = int(node) if isinstance(node, float) and node.is_integer() else -1
    if not 0 <= number < node_count:
        raise ThinWallError(
            f"{user} refers to node {node!r}, but the nodes are numbered 0 to {node_count - 1}"
        )
    return number


def checked_lumped_areas(areas: Any, node_count: int) -> dict[int, float]:
    if areas is None:
        return {}
    if not isinstance(areas, Mapping):
        raise ThinWallError(f"lumped_areas must map nodes to areas, not be {areas!r}")
    return {
        _checked_node(node, node_count, "a lumped area"): not_negative(
            area, f"the lumped area at node {node}"
        )
        for node, area in areas.items()
    }


def build_walls(nodes: Array, table: Array, lumped: Mapping[int, float]) -> Walls:
    ends, sweep = table[:, :2].astype(int), table[:, 5]
    thickness = np.where(np.isnan(table[:, 2:4]), table[:, 2:3], table[:, 2:4])
    shear_thickness = np.where(np.isnan(table[:, 4:5]), thickness, table[:, 4:5])
    areas = np.zeros(len(nodes))
    areas[list(lumped)] = list(lumped.values())
    walls = Walls(nodes, ends, thickness, shear_thickness, areas, np.arange(len(ends)))
    _check_plates(walls, sweep)

    taper = shear_thickness.max(axis=1) / shear_thickness.min(axis=1) - 1
    pieces = np.minimum(taper / (_TAPER_STEP - 1), _MAX_TAPER_SEGMENTS)
    pieces = np.ceil(np.maximum(pieces, np.abs(sweep) / ARC_STEP) - 1e-9).clip(1).astype(int)
    if pieces.max() > 1:
        at_most(int(pieces.sum()), MAX_PLATES, "straight pieces of plates")
        walls = _subdivided(walls, pieces, sweep)
    _check_connected(walls)
    return walls


def _check_plates(walls: Walls, sweep: Array) -> None:
    corners = walls.nodes[walls.ends.ravel()]
    size = float((corners.max(axis=0) - corners.min(axis=0)).max())
    # Cw goes with the sixth power of length, and its squares must stay within a float's range.
    extent = max(size, walls.thickness.max(), walls.shear_thickness.max())
    if extent > 1e15 or 0 < size < 1e-15 or walls.shear_thickness.min() < 1e-15 * size:
        raise ThinWallError(
            f"a section {size:g} across with walls from {walls.shear_thickness.min():g} to "
            f"{walls.shear_thickness.max():g} thick is out of range: check the units"
        )
    for plate in np.flatnonzero(walls.lengths <= 1e-10 * size)[:1]:
        a, b = walls.ends[plate]
        raise ThinWallError(
            f"plate {plate} has zero length: nodes {a} and {b} are both at "
            f"{show_point(walls.nodes[a])}",
            walls.nodes[a],
        )
    start, end = walls.ends.T
    pairs = np.minimum(start, end) * len(walls.nodes) + np.maximum(start, end)
    keys = pairs + 1j * sweep * np.sign(end - start)
    order = np.argsort(keys, kind="stable")
    for twin in np.flatnonzero(keys[order[1:]] == keys[order[:-1]])[:1]:
        first, plate = order[twin : twin + 2]
        raise ThinWallError(
            f"plate {plate} repeats plate {first} between nodes {start[plate]} and {end[plate]}",
            walls.nodes[walls.ends[plate]].mean(axis=0),
        )
    for node in np.flatnonzero((walls.lumped_areas > 0) & (walls.degree == 0))[:1]:
        raise ThinWallError(
            f"the lumped area at node {node} is not connected to any plate", walls.nodes[node]
        )
    if not (walls.thickness.any() or walls.lumped_areas.any()):
        raise ThinWallError("the section has no area: give a plate a thickness, or lump areas")


def _subdivided(walls: Walls, pieces: Array, sweep: Array) -> Walls:
    plate, rank = ranks(pieces)
    low, high = rank / pieces[plate], (rank + 1) / pieces[plate]
    inner = rank > 0
    # The chord from an arc's start to a point on it, as a complex multiple of the whole chord.
    share, half = low[inner], sweep[plate[inner]] / 2
    chord = share * np.sinc(share * half / np.pi) / np.sinc(half / np.pi)
    chord = chord * np.exp(1j * (share - 1) * half) * (walls.spans[plate[inner]] @ [1, 1j])
    added = walls.starts[plate[inner]] + np.column_stack([chord.real, chord.imag])

    start = walls.ends[plate, 0]
    start[inner] = len(walls.nodes) + np.arange(len(added))
    end = np.where(rank == pieces[plate] - 1, walls.ends[plate, 1], np.roll(start, -1))

    def at_ends(values: Array) -> Array:
        return np.column_stack([between(values[plate], low), between(values[plate], high)])

    return Walls(
        np.concatenate([walls.nodes, added]),
        np.column_stack([start, end]),
        at_ends(walls.thickness),
        at_ends(walls.shear_thickness),
        np.concatenate([walls.lumped_areas, np.zeros(len(added))]),
        plate,
    )


def _check_connected(walls: Walls) -> None:
    part = connected_parts(len(walls.nodes), walls.ends)[walls.ends[:, 0]]
    apart = part != part[0]
    if not apart.any():
        return
    gap, place, a, b = min(narrowest_gap(walls, apart), narrowest_gap(walls, ~apart))
    first, second = sorted((walls.plate[a], walls.plate[b]))
    reason = f"a gap of {gap:.4g}" if gap > 1e-9 * walls.lengths.max() else "no shared node"
    raise ThinWallError(
        f"the section is in {len(np.unique(part))} unconnected parts: plate {first} and plate "
        f"{second} have {reason} at {show_point(place)}",
        place,
    )


def narrowest_gap(walls: Walls, chosen: Array) -> tuple[float, tuple[float, ...], int, int]:
    """From an end of a chosen segment to the other segments: gap, place and the two segments."""
    from scipy.spatial import cKDTree

    mine, others = np.flatnonzero(chosen), np.flatnonzero(~chosen)
    tips = walls.nodes[walls.ends[mine].ravel()]
    middles = walls.middles[others]
    near = cKDTree(middles).query(tips, k=list(range(1, min(len(others), 32) + 1)))[1]
    segments = others[near]
    arms = tips[:, None] - walls.starts[segments]
    along = (arms * walls.tangents[segments]).sum(axis=-1).clip(0, walls.lengths[segments])
    gaps = np.linalg.norm(arms - along[..., None] * walls.tangents[segments], axis=-1)
    tip, column = np.unravel_index(gaps.argmin(), gaps.shape)
    return float(gaps.min()), tuple(tips[tip]), int(mine[tip // 2]), int(segments[tip, column])
