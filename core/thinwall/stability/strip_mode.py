"""One buckling mode of the walls, and how to draw it."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..basics import Array
from ..blas import one_thread
from ..field import Field, Skin, prism_positions, sizes_of, sweep
from ..phrases import marked
from ..quantities import Quantity
from ..section.plate_skin import PlateSkin, plate_skin
from ..section.strips import Strips

MODE_SHAPE = Quantity("mode", marked("Buckling mode"), "ratio", signed=False)
# A buckling stress of this many times E is rounding, not a result.
STRAIN_LIMIT = 100.0
_PIECES, _STATIONS = 4, 25


@dataclasses.dataclass(frozen=True, eq=False)
class StripMode:
    """The walls buckle at `load_factor` times the forces, in waves of `half_wavelength`.

    `is_minimum` says whether this is a minimum of the signature curve.
    """

    load_factor: float
    half_wavelength: float
    is_minimum: bool
    _strips: Strips = dataclasses.field(repr=False)
    _shape: Array = dataclasses.field(repr=False)

    def outline(self) -> tuple[Array, Array]:
        """Lines (strips, 5, 2) along the midline, and their movement at the crest of the wave.

        The largest movement is 1.
        """
        count = len(self._strips.ends)
        strip = np.repeat(np.arange(count), _PIECES + 1)
        position = np.tile(np.linspace(0, 1, _PIECES + 1), count)
        movement = self._movement(strip, position)[:, :2]
        movement /= np.linalg.norm(movement, axis=1).max() or 1
        points = self._strips.points(strip, position)
        return points.reshape(count, -1, 2), movement.reshape(count, -1, 2)

    @one_thread
    def field(self) -> Field:
        """One half-wave from z = 0, coloured by its movement, of which the largest is 1."""
        skin = mode_skin(self._strips, _PIECES)
        phase = np.linspace(0, np.pi, _STATIONS)
        wave = np.column_stack([np.sin(phase), np.sin(phase), np.cos(phase)])
        movement = wave[:, None] * self._movement(skin.segment, skin.position)
        return mode_field(skin, phase / np.pi * self.half_wavelength, movement)

    def _movement(self, strip: Array, position: Array) -> Array:
        strips = self._strips
        shapes = strips.shapes(strip, position)
        u, v, w = ((matrix @ self._shape)[:, None] for matrix in (shapes.u, shapes.v, shapes.w))
        return np.hstack([v * strips.tangents[strip] + w * strips.normals[strip], u])


def mode_skin(strips: Strips, most: int) -> PlateSkin:
    """With `most` pieces to a strip, or fewer in one that is too stocky to bend visibly."""
    pieces = np.ceil(2 * strips.lengths / strips.thickness.min(axis=1).clip(1e-100) - 1e-6)
    return plate_skin(strips, pieces.clip(1, most).astype(int))


def mode_field(skin: Skin, z: Array, movement: Array) -> Field:
    """From a movement (stations, skin points, 3) to any scale."""
    sizes = sizes_of(movement)
    largest = sizes.max()
    return sweep(MODE_SHAPE, skin, prism_positions(skin, z), sizes / largest, movement / largest)
