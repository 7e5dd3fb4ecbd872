"""What the elastic and the plastic solution have in common, and how it is shown."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np

from ..basics import Array, Immutable, Point, left_of
from ..errors import positive, refusal
from ..field import Field, sweep
from ..phrases import marked, phrase
from ..quantities import Quantity, find_quantity
from ..section.plate_skin import PlateSkin, plate_skin
from ..section.stresses import Stress
from ..section.strips import Strips
from ..section.walls import between
from .ring import Ring

CURVED_QUANTITIES = (
    Quantity("hoop", marked("Hoop stress"), "stress"),
    Quantity("transverse", marked("Transverse stress"), "stress"),
    Quantity("von Mises", marked("von Mises stress"), "stress", signed=False),
    Quantity("distortion", marked("Distortion"), "length", signed=False),
)
_STATION_ANGLE = math.radians(5)


class State(Immutable, ABC):
    """Stresses and movements of the walls under a unit closing moment.

    A place is a strip, a position from 0 to 1 along it, and a side from −1 to 1 across it.
    """

    ring: Ring
    strips: Strips

    @abstractmethod
    def stresses(self, strip: Array, position: Array, side: Array) -> tuple[Array, Array]:
        """The hoop stress, and the transverse stress along the wall."""

    @abstractmethod
    def movements(self, strip: Array, position: Array) -> tuple[Array, Array]:
        """The midline's displacement and its turn, with any rigid motion."""

    @cached_property
    def skin(self) -> PlateSkin:
        return plate_skin(self.strips, np.ones(len(self.strips.ends), dtype=int))

    @cached_property
    def skin_stress(self) -> Stress:
        hoop, transverse = self.stresses(self.skin.segment, self.skin.position, self.skin.side)
        return Stress(hoop, 0.0, 0.0, 0.0, transverse)

    @cached_property
    def distortion(self) -> Array:
        """The skin's displacements, less the rigid motion that fits them best."""
        skin, strips = self.skin, self.strips
        moved, turn = self.movements(skin.segment, skin.position)
        offsets = skin.points - strips.points(skin.segment, skin.position)
        moved = moved + turn[:, None] * left_of(offsets)
        weights = (strips.lengths * strips.thickness.mean(axis=1))[skin.segment]
        weights /= weights.sum()
        rolled = left_of(skin.points - weights @ skin.points)
        roll = weights @ (rolled * moved).sum(axis=1) / (weights @ (rolled**2).sum(axis=1))
        return moved - weights @ moved - roll * rolled

    def stress_at(self, point: Point, moment: float) -> Stress:
        """In the wall whose midline is nearest; where several are, in the most stressed one."""
        strips = self.strips
        along, across = strips.project(point)
        position = (along / strips.lengths).clip(0, 1)
        half = between(strips.thickness, position) / 2
        beyond = np.abs(along - position * strips.lengths)
        outside = np.hypot(beyond, (np.abs(across) - half).clip(0))
        near = np.flatnonzero(outside <= outside.min() + 1e-9 * half)
        distance = np.hypot(beyond, across)[near]
        near = near[distance <= distance.min() + 1e-6 * half[near]]
        hoop, transverse = self.stresses(near, position[near], (across / half)[near].clip(-1, 1))
        worst = Stress(hoop, 0.0, 0.0, 0.0, transverse).von_mises.argmax()
        return Stress(moment * float(hoop[worst]), 0.0, 0.0, 0.0, moment * float(transverse[worst]))

    def field(self, name: str, angle: float, moment: float, movement: float) -> Field:
        """The stresses times `moment` and the distortion times `movement`, on the curved shape."""
        quantity = find_quantity(name, CURVED_QUANTITIES)
        angle = positive(angle, phrase("the angle of the arc"), "angle")
        if angle > 2 * math.pi * (1 + 1e-9):
            raise refusal(
                "out-of-range",
                "the angle of the arc is in radians, up to 2π, not {angle:ratio}",
                angle=angle,
            )
        moved = movement * self.distortion
        values = {
            "hoop": moment * self.skin_stress.normal,
            "transverse": moment * self.skin_stress.transverse,
            "von Mises": abs(moment) * self.skin_stress.von_mises,
            "distortion": np.hypot(*moved.T),
        }[quantity.name]
        angles = np.linspace(0, angle, max(2, math.ceil(angle / _STATION_ANGLE)) + 1)
        outward = self.ring.outward
        # How the outward direction changes on its way round to each station.
        swing = np.column_stack([np.outer(-2 * np.sin(angles / 2) ** 2, outward), np.sin(angles)])

        def revolved(vectors: Array, radial: Array) -> Array:
            return np.pad(vectors, ((0, 0), (0, 1))) + radial[:, None] * swing[:, None]

        points = self.skin.points
        return sweep(
            quantity,
            self.skin,
            revolved(points, self.ring.radius + self.ring.height(points)),
            np.tile(values, (len(angles), 1)),
            revolved(moved, moved @ outward),
        )
