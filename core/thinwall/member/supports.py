"""Supports and diaphragms as users give them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Union

import numpy as np

from ..basics import Point
from ..errors import ThinWallError, finite, finite_point, not_negative, positive

FREEDOMS = ("ux", "uy", "uz", "rx", "ry", "twist", "warping")
# True is held, False is free, and a number is a spring's stiffness.
Restraint = Union[bool, float]


def stiffness(restraint: Restraint) -> float:
    """Zero where free and infinite where held."""
    return math.inf if restraint is True else float(restraint)


def _checked_restraint(value: Any, what: str) -> Restraint:
    if isinstance(value, (bool, np.bool_)):
        return bool(value)
    if isinstance(value, str):
        if value not in ("held", "free"):
            raise ThinWallError(f"{what} must be 'held', 'free' or a stiffness, not {value!r}")
        return value == "held"
    return True if value == math.inf else not_negative(value, f"the stiffness {what}") or False


def _check(support: Any, freedoms: tuple[str, ...]) -> None:
    name = f"a {type(support).__name__}"
    for freedom in freedoms:
        checked = _checked_restraint(getattr(support, freedom), f"{freedom} of {name}")
        object.__setattr__(support, freedom, checked)
    if support.at is not None:
        object.__setattr__(support, "at", finite_point(support.at, f"at of {name}"))


@dataclass(frozen=True)
class Support:
    """A support at station `z`. Each freedom is True (held), False (free) or a spring stiffness.

    `rx` and `ry` are the section's rotations about x and y. `ux`, `uy` and `uz` act at the point
    `at`; without it, at the shear centre (ux, uy) and on the section as a whole (uz). A support
    includes a rigid diaphragm unless `diaphragm` is False.
    """

    z: float
    ux: Restraint = False
    uy: Restraint = False
    uz: Restraint = False
    rx: Restraint = False
    ry: Restraint = False
    twist: Restraint = False
    warping: Restraint = False
    at: Point | None = None
    diaphragm: bool = True

    def __post_init__(self) -> None:
        object.__setattr__(self, "z", finite(self.z, "z of a Support"))
        _check(self, FREEDOMS)

    @classmethod
    def fork(cls, z: float, **changes: Any) -> Support:
        """Holds ux, uy and twist."""
        return cls(z, **{"ux": True, "uy": True, "twist": True, **changes})

    @classmethod
    def fixed(cls, z: float, **changes: Any) -> Support:
        """Holds everything, warping too."""
        return cls(z, **{**dict.fromkeys(FREEDOMS, True), **changes})

    @classmethod
    def brace(cls, z: float, **changes: Any) -> Support:
        """Holds ux and twist."""
        return cls(z, **{"ux": True, "twist": True, **changes})


@dataclass(frozen=True)
class LineSupport:
    """A continuous restraint, such as sheeting, from `start` to `end` (by default all along).

    Each freedom is True, False or a stiffness per length. `ux` and `uy` act at the point `at`,
    by default the shear centre.
    """

    ux: Restraint = False
    uy: Restraint = False
    twist: Restraint = False
    at: Point | None = None
    start: float | None = None
    end: float | None = None

    def __post_init__(self) -> None:
        _check(self, ("ux", "uy", "twist"))
        for name in ("start", "end"):
            if getattr(self, name) is not None:
                value = finite(getattr(self, name), f"{name} of a LineSupport")
                object.__setattr__(self, name, value)


@dataclass(frozen=True)
class Diaphragm:
    """A plate across the section that is free to warp: rigid in its plane, or of a `thickness`."""

    z: float
    thickness: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "z", finite(self.z, "z of a Diaphragm"))
        if self.thickness is not None:
            thickness = positive(
                self.thickness, f"the thickness of the diaphragm at z = {self.z:g}"
            )
            object.__setattr__(self, "thickness", thickness)
