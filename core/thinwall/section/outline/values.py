"""What an outline's section tells of its shape."""

from __future__ import annotations

from typing import NamedTuple

from ...basics import Array, Point


class Outline(NamedTuple):
    """Arrays of corners (x, y): `outer` runs anticlockwise and each of `holes` clockwise."""

    outer: Array
    holes: tuple[Array, ...]


class SharpCorner(NamedTuple):
    """An inner corner. Within `radius` of `point`, the shear stress is that at `radius`."""

    point: Point
    radius: float
