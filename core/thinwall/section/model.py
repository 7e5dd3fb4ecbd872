"""What a section solver supplies. Plates and solid outlines each implement it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..basics import Array, Immutable, Point
from ..field import Skin


@dataclass(frozen=True, eq=False)
class AreaMoments:
    """`inertia` is [[∫x², ∫xy], [∫xy, ∫y²]] dA about the centroid."""

    area: float
    centroid: Array
    inertia: Array

    @cached_property
    def inverse_inertia(self) -> Array:
        return np.linalg.inv(self.inertia)


@dataclass(frozen=True, eq=False)
class Torsion:
    """`inertia` is the one with which the shear centre was found: the midline's, for plates."""

    shear_centre: Array
    torsion_constant: float
    warping_constant: float
    inertia: Array


@dataclass(frozen=True, eq=False)
class Samples:
    """The unit fields at some points of a section.

    `warping` is ω about the shear centre with ∫ω dA = 0, signed so that uz = −ω·φ′. `shear` is
    (points, 4, 2): the vector (τzx, τzy) for a unit Vx, Vy, uniform torque and warping torque.
    """

    points: Array
    warping: Array
    shear: Array

    @cached_property
    def shear_parts(self) -> Array:
        """`shear` as (2, 4, points), which is quicker to multiply."""
        return np.ascontiguousarray(self.shear.T)


class SectionModel(Immutable, ABC):
    """All points are in the input's coordinates. A section that does not warp has ω = Cw = 0."""

    @property
    @abstractmethod
    def quadrature(self) -> tuple[Array, Array]:
        """Points and weights that integrate a cubic over the area exactly."""

    @property
    @abstractmethod
    def quadrature_warping(self) -> Array:
        """ω at the quadrature points."""

    @property
    @abstractmethod
    def region(self) -> tuple[Array, Array]:
        """Edges (n, 2, 2) with the material on their left, and lumped areas as rows (x, y, A)."""

    @property
    @abstractmethod
    def cells(self) -> int: ...

    @property
    @abstractmethod
    def torsion(self) -> Torsion: ...

    @property
    @abstractmethod
    def closed_torsion_constant(self) -> float: ...

    @property
    @abstractmethod
    def through_thickness_warping_constant(self) -> float: ...

    @property
    @abstractmethod
    def second_shear_centre(self) -> Array: ...

    @property
    @abstractmethod
    def shear_flexibility(self) -> Array:
        """∫τₐ·τ_b dA of the unit fields for Vx, Vy and the warping torque, 3 by 3."""

    @property
    @abstractmethod
    def skin(self) -> Skin: ...

    @property
    @abstractmethod
    def skin_samples(self) -> Samples:
        """The fields at the skin's points, which lie close enough to find every peak."""

    @abstractmethod
    def samples_near(self, skin_points: Array) -> Samples:
        """Closer samples around skin points, themselves among them, to sharpen a peak."""

    @abstractmethod
    def samples_at(self, point: Point) -> Samples | None:
        """The fields at a point: a row for each wall that meets there, None off the material."""

    @cached_property
    def moments(self) -> AreaMoments:
        points, weights = self.quadrature
        area = float(weights.sum())
        centroid = points[0] + weights @ (points - points[0]) / area
        arms = points - centroid
        return AreaMoments(area, centroid, (arms.T * weights) @ arms)

    @cached_property
    def size(self) -> float:
        """The diameter of the circle about the centroid that holds the section."""
        return 2 * float(np.linalg.norm(self.region[0] - self.moments.centroid, axis=-1).max())

    def warping_at(self, point: Point) -> float | None:
        samples = self.samples_at(point)
        return None if samples is None else float(samples.warping[0])
