"""Loads as users give them. Forces act along the axes, and moments are right-handed."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace
from typing import ClassVar, TypeVar

from ..basics import Point
from ..errors import direction_in_space, finite, finite_point, positive
from ..phrases import phrase
from .supports import argument_of

AnyLoad = TypeVar("AnyLoad", bound="Load")


@dataclass(frozen=True)
class Load:
    _magnitudes: ClassVar[tuple[str, ...]] = ()

    def __post_init__(self) -> None:
        for field in fields(self):
            value, what = getattr(self, field.name), argument_of(type(self).__name__, field.name)
            if field.name == "direction" or (value is None and field.default is None):
                continue
            check = finite_point if field.name == "at" else finite
            object.__setattr__(self, field.name, check(value, what))

    def scaled(self: AnyLoad, factor: float) -> AnyLoad:
        """The same load, `factor` times as large."""
        sizes = {name: getattr(self, name) for name in self._magnitudes}
        return replace(self, **{k: v * factor for k, v in sizes.items() if v is not None})


@dataclass(frozen=True)
class PointLoad(Load):
    """Forces and moments at station `z`, acting at the point `at` of the section.

    Without `at`, fx and fy act at the shear centre and fz at the centroid. Elsewhere, fz also
    gives the bimoment fz·ω. A `bearing` spreads the load evenly over that length along z, centred
    on `z`. What would overhang an end bears on the rest, and the resultant stays at `z`.
    """

    z: float
    fx: float = 0.0
    fy: float = 0.0
    fz: float = 0.0
    mx: float = 0.0
    my: float = 0.0
    at: Point | None = None
    bearing: float | None = None

    _magnitudes = ("fx", "fy", "fz", "mx", "my")

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.bearing:
            positive(self.bearing, argument_of("PointLoad", "bearing"), "length")


@dataclass(frozen=True)
class LineLoad(Load):
    """Force per length from `start` to `end`, by default over the whole member.

    It varies linearly to `qx_end`, `qy_end` and `qz_end` where those are given.
    """

    qx: float = 0.0
    qy: float = 0.0
    at: Point | None = None
    start: float | None = None
    end: float | None = None
    qz: float = 0.0
    qx_end: float | None = None
    qy_end: float | None = None
    qz_end: float | None = None

    _magnitudes = ("qx", "qy", "qz", "qx_end", "qy_end", "qz_end")


@dataclass(frozen=True)
class PointTorque(Load):
    """A torque about +z."""

    z: float
    torque: float

    _magnitudes = ("torque",)


@dataclass(frozen=True)
class LineTorque(Load):
    """Torque per length about +z, varying linearly to `torque_end` where that is given."""

    torque: float
    start: float | None = None
    end: float | None = None
    torque_end: float | None = None

    _magnitudes = ("torque", "torque_end")


@dataclass(frozen=True)
class Bimoment(Load):
    """Axial forces with no resultant but Σfz·ω = `bimoment`."""

    z: float
    bimoment: float

    _magnitudes = ("bimoment",)


@dataclass(frozen=True)
class SelfWeight(Load):
    """`factor` times the member's weight, along `direction` (x, y, z), at the centroid."""

    factor: float = 1.0
    direction: tuple[float, float, float] = (0.0, -1.0, 0.0)

    _magnitudes = ("factor",)

    def __post_init__(self) -> None:
        super().__post_init__()
        vector = direction_in_space(self.direction, phrase("the direction of a SelfWeight"))
        object.__setattr__(self, "direction", vector)


def weight_as_line_load(
    load: SelfWeight, unit_weight: float, area: float, centroid: Point
) -> LineLoad:
    """The same forces, for drawing them beside the other line loads."""
    weight = load.factor * unit_weight * area / math.hypot(*load.direction)
    qx, qy, qz = (weight * part for part in load.direction)
    return LineLoad(qx, qy, centroid, qz=qz)
