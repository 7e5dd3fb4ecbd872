"""Supports and diaphragms as users give them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Union

import numpy as np

from ..basics import Point
from ..errors import finite, finite_point, not_negative, positive, refusal
from ..phrases import Phrase, phrase

FREEDOMS = ("ux", "uy", "uz", "rx", "ry", "twist", "warping")
# True is held, False is free, and a number is a spring's stiffness.
Restraint = Union[bool, float]
# The physical kind of each freedom's spring.
_SPRINGS = dict(zip(FREEDOMS, 3 * ["force per length"] + 3 * ["moment"] + ["warping stiffness"]))
_LINE_SPRINGS = {"ux": "bedding", "uy": "bedding", "twist": "moment per length"}


def stiffness(restraint: Restraint) -> float:
    """Zero where free and infinite where held."""
    return math.inf if restraint is True else float(restraint)


@lru_cache(maxsize=None)
def argument_of(owner: str, name: str) -> Phrase:
    """Names an argument of a support or load in a refusal."""
    return phrase("{name} of a {owner}", name=name, owner=owner)


def _checked_restraint(value: Any, what: Phrase, kind: str) -> Restraint:
    if isinstance(value, (bool, np.bool_)):
        return bool(value)
    if isinstance(value, str):
        if value not in ("held", "free"):
            raise refusal(
                "unknown-name",
                "{what} must be 'held', 'free' or a stiffness, not {value:quoted}",
                what=what,
                value=value,
            )
        return value == "held"
    if value == math.inf:
        return True
    return not_negative(value, phrase("the stiffness {what}", what=what), kind) or False


def _check(support: Support | LineSupport, kinds: dict[str, str]) -> None:
    owner = type(support).__name__
    for freedom, kind in kinds.items():
        checked = _checked_restraint(getattr(support, freedom), argument_of(owner, freedom), kind)
        object.__setattr__(support, freedom, checked)
    if support.at is not None:
        object.__setattr__(support, "at", finite_point(support.at, argument_of(owner, "at")))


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
        object.__setattr__(self, "z", finite(self.z, argument_of("Support", "z")))
        _check(self, _SPRINGS)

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
        _check(self, _LINE_SPRINGS)
        for name in ("start", "end"):
            if getattr(self, name) is not None:
                value = finite(getattr(self, name), argument_of("LineSupport", name))
                object.__setattr__(self, name, value)


@dataclass(frozen=True)
class Diaphragm:
    """A plate across the section that is free to warp: rigid in its plane, or of a `thickness`."""

    z: float
    thickness: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "z", finite(self.z, argument_of("Diaphragm", "z")))
        if self.thickness is not None:
            what = phrase("the thickness of the diaphragm at z = {z:station}", z=self.z)
            object.__setattr__(self, "thickness", positive(self.thickness, what, "length"))
