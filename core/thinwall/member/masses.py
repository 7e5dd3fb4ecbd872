"""Masses that a member carries besides its own. With N, mm and s they are in tonnes."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any, Iterable, Iterator, Sequence, Union

import numpy as np

from ..basics import Array, Point
from ..errors import (
    direction_in_space,
    finite,
    finite_point,
    listed,
    not_negative,
    positive,
    refusal,
)
from ..phrases import phrase
from .loads import LineLoad, Load, PointLoad
from .supports import argument_of


@dataclass(frozen=True)
class PointMass:
    """A `mass` at station `z`, with its centre at the point `at` of the section or beside it.

    Without `at` it lies where a load would: at the shear centre. `inertia` is its own moment of
    inertia, about an axis along z through its centre.
    """

    z: float
    mass: float
    at: Point | None = None
    inertia: float = 0.0

    def __post_init__(self) -> None:
        _check(self, {"mass": "mass", "inertia": "mass moment"})


@dataclass(frozen=True)
class LineMass:
    """`mass` and `inertia` per length from `start` to `end`, by default over the whole member.

    The mass varies linearly to `mass_end` where that is given.
    """

    mass: float
    at: Point | None = None
    start: float | None = None
    end: float | None = None
    inertia: float = 0.0
    mass_end: float | None = None

    def __post_init__(self) -> None:
        per_length = dict.fromkeys(("mass", "mass_end"), "mass per length")
        _check(self, {**per_length, "inertia": "mass moment per length"})


Mass = Union[PointMass, LineMass]


def _check(mass: Mass, kinds: dict[str, str]) -> None:
    for field in fields(mass):
        value, what = getattr(mass, field.name), argument_of(type(mass).__name__, field.name)
        if value is None and field.default is None:
            continue
        if field.name in kinds:
            value = not_negative(value, what, kinds[field.name])
        else:
            value = (finite_point if field.name == "at" else finite)(value, what)
        object.__setattr__(mass, field.name, value)


def masses_of(
    loads: Iterable[Load], gravity: float, direction: Sequence[float] = (0.0, -1.0, 0.0)
) -> list[Mass]:
    """The masses whose weights these point and line loads are. `gravity` is 9810 with mm.

    Only what acts along `direction` (x, y, z) counts. Self-weight is left out, since the density
    stands for it. Refuses if there are point or line loads and none of them is a weight.
    """
    down = np.array(direction_in_space(direction, phrase("the direction of gravity")))
    per_force = down / np.linalg.norm(down) / positive(gravity, phrase("gravity"))
    given: tuple[Any, ...] = listed(loads, phrase("loads"))
    for index, load in enumerate(given):
        if not isinstance(load, Load):
            raise refusal(
                "wrong-type",
                "{what} is not a load: {value:quoted}",
                what=phrase("{load:load}", load=index),
                value=load,
            )
    forces = [load for load in given if isinstance(load, (PointLoad, LineLoad))]
    masses = [mass for load in forces for mass in _mass_of(load, per_force)]
    if forces and not masses:
        raise refusal(
            "no-weights",
            "none of the loads acts along gravity, so none is a mass: check gravity's direction",
        )
    return masses


def _mass_of(load: PointLoad | LineLoad, per_force: Array) -> Iterator[Mass]:
    if isinstance(load, PointLoad):
        mass = float(per_force @ [load.fx, load.fy, load.fz])
        if mass > 0:
            yield PointMass(load.z, mass, load.at)
        return
    first = [load.qx, load.qy, load.qz]
    last = [a if b is None else b for a, b in zip(first, (load.qx_end, load.qy_end, load.qz_end))]
    # A load that changes its sign is rounded up, to fall to nothing at its end.
    start, end = (np.array([first, last]) @ per_force).clip(0).tolist()
    if start or end:
        yield LineMass(start, load.at, load.start, load.end, mass_end=None if end == start else end)
