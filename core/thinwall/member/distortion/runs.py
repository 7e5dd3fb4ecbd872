"""A row of elements that is the same from both ends, as one piece between two joints.

Its even and odd movements are each condensed from the middle outward. That costs what passing
through it would, and then serves every bay that is divided alike.
"""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ...basics import Array
from .condensation import Condensation, mirror, mirrored
from .elements import Element, Symmetric
from .modes import RIGID_MODES, Modes


class _Half:
    """The first half of the run; `sign` is 1 for even movement and −1 for odd. Of the
    freedoms at its end, only those numbered in `moving` are kept, if that is given."""

    def __init__(self, values: int, sign: int, moving: Array | None) -> None:
        self._values, self._sign, self._moving = values, sign, moving
        self._steps: list[tuple[int, slice, Condensation]] = []

    def condense(self, elements: Sequence[Element]) -> Array:
        count, has_middle = divmod(len(elements), 2)
        middle, values = elements[count], self._values
        stiffness = middle.near + self._sign * middle.far if has_middle else None
        for index in reversed(range(count)):
            near, far = elements[index].near, elements[index].far
            if stiffness is None:  # A joint in the middle moves only as its mirror image does.
                free = slice(0, values) if self._sign > 0 else slice(values, None)
                inner = near[free, free].copy()
            else:
                free, inner = slice(None), mirror(stiffness, values)
                inner += near
            if index or self._moving is None:
                coupling = far[free].copy()
            else:
                coupling = far[free].take(self._moving, axis=1)
                near = near[self._moving].take(self._moving, axis=1)
            step = Condensation(inner, coupling)
            stiffness = step.remaining(near)
            self._steps.append((index, free, step))
        assert stiffness is not None
        return stiffness

    def _outer(self, index: int) -> Array | slice:
        return slice(None) if index or self._moving is None else self._moving

    def carry(self, forces: Array) -> tuple[Array, list[Array]]:
        own = (forces + self._sign * forces[..., ::-1, ::-1, :]) / 2
        count, has_middle = divmod(own.shape[-3], 2)
        carried, kept = has_middle * own[..., count, 0, :], []
        for index, free, step in self._steps:
            inner = mirrored(carried, self._values) + own[..., index, 1, :]
            added, part = step.carry(inner[..., free])
            carried = own[..., index, 0, :].copy()
            carried[..., self._outer(index)] += added
            kept.append(part)
        return carried, kept

    def recover(self, moved: Array, kept: list[Array], count: int) -> Array:
        ends = np.zeros((*moved.shape[:-1], count, 2, moved.shape[-1]))
        for (index, free, step), part in zip(self._steps[::-1], kept[::-1]):
            ends[..., index, 0, :] = moved
            ends[..., index, 1, free] = step.recover(moved[..., self._outer(index)], part)
            moved = mirrored(ends[..., index, 1, :], self._values)
        if count % 2:
            ends[..., count // 2, 0, :] = moved
        return ends + self._sign * ends[..., ::-1, ::-1, :]


class Run(Symmetric):
    """Of two elements or more. Where it `keeps_shape` at both ends, `near` and `far` lack the
    in-plane modes that the diaphragms hold, which saves nearly half of the work."""

    def __init__(self, elements: Sequence[Element], modes: Modes, keeps_shape: bool) -> None:
        values = modes.values.stop
        moving = np.r_[:RIGID_MODES, values : modes.size] if keeps_shape else None
        self._count, self._halves = len(elements), [_Half(values, sign, moving) for sign in (1, -1)]
        super().__init__(*(half.condense(elements) for half in self._halves))

    def carry(self, forces: Array) -> tuple[Array, list[list[Array]]]:
        """From the forces (..., elements, 2, freedoms) on the ends of its elements: those on its
        own ends, and a part kept for `recover`."""
        (even, first), (odd, second) = (half.carry(forces) for half in self._halves)
        return np.stack([even + odd, even - odd], axis=-2), [first, second]

    def recover(self, ends: Array, kept: list[list[Array]]) -> Array:
        start, end = ends[..., 0, :] / 2, ends[..., 1, :] / 2
        even, odd = self._halves
        moved = even.recover(start + end, kept[0], self._count)
        return moved + odd.recover(start - end, kept[1], self._count)
