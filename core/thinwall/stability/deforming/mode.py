"""A mode of the whole member in which the outline deforms, and how to draw it."""

from __future__ import annotations

import dataclasses

import numpy as np

from ...basics import Array
from ...field import Field
from ..strip_mode import StripMode, mode_field, mode_skin
from .elements import Elements
from .shapes import SectionShapes

_PIECES, _MOST_STATIONS = 3, 300


@dataclasses.dataclass(frozen=True, eq=False)
class MemberMode(StripMode):
    """It is largest at `z`, where `outline` shows it. `half_wavelength` is that of its crest."""

    z: float = 0.0
    _along: Array = dataclasses.field(repr=False, default_factory=lambda: np.zeros(0))
    _movements: Array = dataclasses.field(repr=False, default_factory=lambda: np.zeros(0))

    def field(self) -> Field:
        """The whole member, coloured by its movement, of which the largest is 1."""
        strips = self._strips
        skin = mode_skin(strips, _PIECES)
        at = strips.shapes(skin.segment, skin.position)
        u, v, w = ((m @ self._movements).T for m in (at.u, at.v, at.w))
        along, across = strips.tangents[skin.segment].T, strips.normals[skin.segment].T
        movement = np.stack([*(v * t + w * n for t, n in zip(along, across)), u], axis=-1)
        return mode_field(skin, self._along, movement)


def member_mode(
    factor: float, shapes: SectionShapes, elements: Elements, vector: Array
) -> MemberMode:
    count = len(elements.lengths)
    steps = np.linspace(0, count, count * max(min(_MOST_STATIONS // count, 4), 1) + 1)
    z = np.interp(steps, np.arange(count + 1), elements.edges)
    values, slopes = elements.amplitudes(vector, z)[:2]
    movements = (shapes.in_plane + shapes.axial) @ values.T + shapes.warping @ slopes.T
    sideways = np.vstack([shapes.v, shapes.w]) @ values.T
    # Of equal crests the first, whatever the rounding.
    sizes = np.abs(sideways).max(axis=0)
    crest = int(np.argmax(sizes >= sizes.max() * (1 - 1e-6)))
    point = np.abs(sideways[:, crest]).argmax()
    wave = _crest_length(z, sideways[point] / sideways[point, crest], crest)
    movements /= sideways[point, crest]
    section = movements[:, crest]
    return MemberMode(
        factor,
        wave,
        False,
        shapes.strips,
        section,
        z=float(z[crest]),
        _along=z,
        _movements=movements,
    )


def _crest_length(z: Array, wave: Array, crest: int) -> float:
    """Of the half sine that is as wide at half its height as the wave, which is 1 at `crest`."""
    ends = []
    for side in (slice(crest, None, -1), slice(crest, None)):
        along, values = z[side], wave[side]
        i = int(np.argmax(values < 0.5))
        ends.append(np.interp(0.5, values[[i, i - 1]], along[[i, i - 1]]) if i else along[-1])
    return float(min(1.5 * (ends[1] - ends[0]), z[-1]))
