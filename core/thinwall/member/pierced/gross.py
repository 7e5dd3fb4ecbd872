"""What all net sections of one gross section share."""

from __future__ import annotations

from functools import cached_property
from typing import Sequence

import numpy as np

from ...basics import Array, Immutable, left_of
from ...section.locating import Locator
from ...section.model import Samples, SectionModel
from ...section.outline.segments import signed_area
from .trapezoids import Trapezoids, breadth_of, trapezoids


class Axes(Immutable):
    """A pair of the gross section's principal axes. `frames` are two rotations, each with one of
    them as its first column."""

    model: SectionModel
    frames: tuple[Array, Array]

    def __init__(self, model: SectionModel, first: Array) -> None:
        second = left_of(first)
        frames = np.column_stack([first, second]), np.column_stack([second, -first])
        self._set(model=model, frames=frames)

    def divided(self, axis: int, removed: Sequence[Array]) -> Trapezoids:
        """In one of the `frames`, about the centroid."""
        centroid, frame = self.model.moments.centroid, self.frames[axis]
        polygons = [(polygon - centroid) @ frame for polygon in removed]
        return trapezoids((self.model.region[0] - centroid) @ frame, polygons)

    @cached_property
    def whole(self) -> list[Trapezoids]:
        return [self.divided(axis, ()) for axis in (0, 1)]

    @cached_property
    def shear_energies(self) -> Array:
        """∫τ² dA for a unit force along each axis, and for the two torques."""
        flexibility, axes = self.model.shear_flexibility, self.frames[0]
        forces = np.diag(axes.T @ flexibility[:2, :2] @ axes)
        twisting = 1 / (self.model.torsion.torsion_constant or np.inf)
        return np.array([*forces, twisting, flexibility[2, 2]])


class Gross(Immutable):
    model: SectionModel
    _axes: dict[tuple[float, ...], Axes]

    def __init__(self, model: SectionModel) -> None:
        self._set(model=model, _axes={})

    def axes_for(self, removed: Sequence[Array]) -> Axes:
        """Where every axis is a principal one, those along and across the pierced wall."""
        values, vectors = np.linalg.eigh(self.model.moments.inertia)
        first = vectors[:, 0]
        if removed and values[1] < 1.01 * values[0]:
            first = breadth_of(max(removed, key=signed_area))[1]
        key = tuple(np.outer(first, first).round(6).ravel())
        return self._axes.setdefault(key, Axes(self.model, first))

    @cached_property
    def _locator(self) -> Locator:
        return Locator(self.model.skin, self.model.size)

    def samples(self, points: Array) -> Samples:
        """The unit fields at many points. One that is off the material takes those beside it."""
        (corners, shares), known = self._locator(points), self.model.skin_samples
        return Samples(
            points,
            (shares * known.warping[corners]).sum(axis=1),
            np.einsum("pc,pcfx->pfx", shares, known.shear[corners]),
        )
