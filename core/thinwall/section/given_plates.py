"""Nodes, plates and lumped areas as the user gives them, checked and made into a model."""

from __future__ import annotations

import math
import operator
from contextlib import suppress
from typing import Any, Callable, Mapping, NamedTuple

import numpy as np

from ..basics import Array, read_only
from ..errors import (
    ThinWallError,
    at_most,
    finite,
    finite_point,
    listed,
    not_negative,
    positive,
    refusal,
)
from ..phrases import phrase
from .plate_model import PlateModel
from .wall_building import build_walls, plain_walls
from .walls import MAX_PLATES, Plate

_NODES, _PLATES = phrase("nodes"), phrase("plates")
_THICKNESS, _END_THICKNESS = phrase("the thickness"), phrase("the end thickness")
_SHEAR_THICKNESS, _SWEEP = phrase("the shear thickness"), phrase("the sweep")
_LUMPED_AREA = phrase("a lumped area")
_NO_MORE = np.array([0, 0, 0, np.nan, np.nan, 0])  # The row of a plate with no options.


class GivenPlates(NamedTuple):
    """`table` has a row for each plate with the fields of `Plate`, and NaN for None."""

    nodes: Array
    table: Array
    lumped_areas: dict[int, float]
    model: PlateModel

    def plates(self) -> tuple[Plate, ...]:
        return tuple(
            Plate(int(start), int(end), *(None if math.isnan(size) else size for size in sizes))  # type: ignore[arg-type]
            for start, end, *sizes in self.table.tolist()
        )


def given_plates(nodes: object, plates: object, lumped_areas: object = None) -> GivenPlates:
    points, given = _checked_nodes(nodes), listed(plates, _PLATES)
    if not given:
        raise refusal("empty-section", "a section needs at least one plate")
    at_most(len(given), MAX_PLATES, _PLATES)
    table, walls = np.empty((len(given), 6)), None
    # The usual input is checked all at once; anything else is gone through to name the fault.
    if plain := _plain_plates(given, len(points)):
        ends, thickness = plain
        table[:], table[:, :2], table[:, 2] = _NO_MORE, ends, thickness
    else:
        table[:] = [_checked_plate(plate, i, len(points)) for i, plate in enumerate(given)]
    lumped = _checked_lumped_areas(lumped_areas, len(points))
    if plain and not lumped:
        walls = plain_walls(points, ends, thickness)
    return GivenPlates(
        points, table, lumped, PlateModel(walls or build_walls(points, table, lumped))
    )


def _checked_nodes(nodes: object) -> Array:
    try:
        array = np.array(nodes)
        if array.dtype.kind in "fiu" and array.shape[1:] == (2,) and _are_finite(array):
            return read_only(array.astype(float))
    except ValueError:
        pass  # Ragged: the loop below names the node.
    rows = [
        finite_point(node, phrase("node {number}", number=i))
        for i, node in enumerate(listed(nodes, _NODES))
    ]
    return read_only(np.array(rows, dtype=float).reshape(-1, 2))


def _plain_plates(given: tuple[Any, ...], node_count: int) -> tuple[Array, Array] | None:
    """The nodes and thicknesses, if every plate is a sound (node, node, thickness)."""
    try:
        if set(map(len, given)) != {3}:
            return None
        starts, ends, sizes = zip(*given)
        numbers = starts + ends
        nodes, thickness = np.array(numbers), np.array(sizes)
        if nodes.dtype.kind not in "fiu" or thickness.dtype.kind not in "fiu":
            return None
        if nodes.ndim != 1 or thickness.ndim != 1 or not _are_finite(thickness):
            return None
        if nodes.dtype.kind == "f" and not (nodes == np.floor(nodes)).all():
            return None
        if nodes[nodes.argmin()] < 0 or nodes[nodes.argmax()] >= node_count:
            return None
    except (TypeError, ValueError, OverflowError):
        return None
    if thickness[thickness.argmin()] <= 0:
        return None
    return nodes.astype(int).reshape(2, -1).T, thickness.astype(float)


def _are_finite(values: Array) -> bool:
    return np.count_nonzero(np.isfinite(values)) == values.size


def _checked_plate(given: Any, index: int, node_count: int) -> Plate:
    try:
        plate = Plate(*given)
    except TypeError:
        raise refusal(
            "wrong-type",
            "{wall:wall} must be (node, node, thickness) or a Plate, not {given:quoted}",
            wall=index,
            given=given,
        ) from None
    # Naming a value takes longer than checking it, so only a plate that fails is named.
    with suppress(ThinWallError):
        return _checked_values(plate, node_count, lambda what: what, "")
    wall = phrase("{wall:wall}", wall=index)
    return _checked_values(
        plate, node_count, lambda what: phrase("{what} of {wall}", what=what, wall=wall), wall
    )


def _checked_values(plate: Plate, node_count: int, own: Callable[[str], str], name: str) -> Plate:
    start, end, thickness, end_thickness, shear_thickness, sweep = plate
    check = positive
    if shear_thickness is not None:
        shear_thickness = positive(shear_thickness, own(_SHEAR_THICKNESS), "length")
        check = not_negative
    if end_thickness is not None:
        end_thickness = check(end_thickness, own(_END_THICKNESS), "length")
    if sweep != 0 and abs(finite(sweep, own(_SWEEP))) >= 2 * math.pi:
        raise refusal(
            "out-of-range", "{what} must be less than a full turn, in radians", what=own(_SWEEP)
        )
    return Plate(
        _checked_node(start, node_count, name),
        _checked_node(end, node_count, name),
        check(thickness, own(_THICKNESS), "length"),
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
        raise refusal(
            "out-of-range",
            "{user} refers to node {node:quoted}, but the nodes are numbered 0 to {last}",
            user=user,
            node=node,
            last=node_count - 1,
        )
    return number


def _checked_lumped_areas(areas: object, node_count: int) -> dict[int, float]:
    if areas is None:
        return {}
    if not isinstance(areas, Mapping):
        raise refusal(
            "wrong-type", "lumped_areas must map nodes to areas, not be {given:quoted}", given=areas
        )
    return {
        _checked_node(node, node_count, _LUMPED_AREA): not_negative(
            area, phrase("the lumped area at node {node}", node=node), "area"
        )
        for node, area in areas.items()
    }
