"""Stresses from internal forces."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any, Generic, TypeVar

import numpy as np

from ..basics import Array, Point, PointLike, as_point, largest_first, largest_in_rows, plain
from ..errors import finite, finite_point, refusal
from ..phrases import phrase
from .model import Samples, SectionModel

Size = TypeVar("Size", float, Array, Any)  # at one station, at several, or some of each
_NONE: Any = 0.0
_POINT = phrase("the point")


@dataclass(frozen=True)
class InternalForces(Generic[Size]):
    """What acts on the face of a cut that looks along +z; moments are right-handed.

    N = ∫σ dA, Mx = ∫σ·y dA, My = −∫σ·x dA about the centroid, and B = ∫σ·ω dA. The shear
    forces act through the shear centre, and the torques about it. Results at several stations
    hold arrays.
    """

    n: Size = _NONE
    mx: Size = _NONE
    my: Size = _NONE
    bimoment: Size = _NONE
    vx: Size = _NONE
    vy: Size = _NONE
    uniform_torque: Size = _NONE
    warping_torque: Size = _NONE

    @property
    def torque(self) -> Size:
        """The uniform torque plus the warping torque."""
        return self.uniform_torque + self.warping_torque


@dataclass(frozen=True)
class Stress(Generic[Size]):
    """The stress at a point. Results at several stations hold arrays.

    `normal` acts along the member, tension positive, and `warping` is the part of it that is
    not plane. `shear` is the size of the vector (`shear_x`, `shear_y`). `transverse` acts along
    the wall within the section, and is zero where the outline is taken as rigid.
    """

    normal: Size
    warping: Size
    shear_x: Size
    shear_y: Size
    transverse: Size = _NONE

    @property
    def shear(self) -> Size:
        """The size of the shear stress."""
        return plain(np.sqrt(self.shear_x**2 + self.shear_y**2))

    @property
    def von_mises(self) -> Size:
        """The equivalent stress of the normal, transverse and shear stresses."""
        direct = self.normal**2 - self.normal * self.transverse + self.transverse**2
        return plain(np.sqrt(direct + 3 * (self.shear_x**2 + self.shear_y**2)))


def force_row(forces: InternalForces) -> Array:
    """The eight forces in their order of declaration, checked."""
    if not isinstance(forces, InternalForces):
        raise refusal(
            "wrong-type", "forces must be an InternalForces, not {given:quoted}", given=forces
        )
    return np.array([finite(getattr(forces, f.name), f.name) for f in fields(forces)])


def unit_normal_stresses(model: SectionModel, points: Array, warping: Array) -> Array:
    """(points, 4): σ for a unit N, Mx, My and bimoment."""
    moments, unit = model.moments, np.empty((4, len(points)))
    along_x, along_y = moments.inverse_inertia @ (points - moments.centroid).T
    unit[0], unit[1], unit[2] = 1 / moments.area, along_y, -along_x
    unit[3] = warping / (model.torsion.warping_constant or 1)
    return unit.T


def stresses(model: SectionModel, samples: Samples, forces: Array) -> Stress:
    """Arrays (rows of forces, samples)."""
    unit = unit_normal_stresses(model, samples.points, samples.warping)
    return Stress(
        forces[:, :4] @ unit.T,
        forces[:, 3:4] * unit[:, 3],
        *(forces[:, 4:] @ samples.shear_parts),
    )


def stress_named(stress: Stress, name: str) -> Array:
    return getattr(stress, name.lower().replace(" ", "_"))


def skin_stress(model: SectionModel, name: str, forces: Array) -> Array:
    """(rows of forces, skin points). As from `stresses`, without the parts that are not needed."""
    samples = model.skin_samples
    unit = unit_normal_stresses(model, samples.points, samples.warping).T
    if name == "warping":
        return forces[:, 3:4] * unit[3]
    if name == "normal":
        return forces[:, :4] @ unit
    x, y = forces[:, 4:] @ samples.shear_parts
    # In place, as new arrays of this size cost more than the arithmetic.
    squares = np.add(np.square(x, out=x), np.square(y, out=y), out=x)
    if name != "shear":
        squares *= 3
        squares += np.square(np.matmul(forces[:, :4], unit, out=y), out=y)
    return np.sqrt(squares)


def worst_wall(stress: Stress, shape: tuple[int, ...]) -> Stress:
    """Of the walls (columns) that meet at a point, the most stressed one's, in `shape`."""
    worst = np.argmax(stress.von_mises, axis=1)
    rows = np.arange(len(worst))
    parts = np.broadcast_arrays(*(getattr(stress, f.name) for f in fields(stress)))
    return Stress(*(plain(part[rows, worst].reshape(shape)) for part in parts))


def samples_on_material(model: SectionModel, point: PointLike) -> Samples:
    place = finite_point(point, _POINT)
    samples = model.samples_at(place)
    if samples is None:
        raise refusal("off-section", "the point {at:point} is not on the section", at=place)
    return samples


def largest_stress(model: SectionModel, name: str, forces: Array) -> tuple[float, Point]:
    """The value of the largest size under one row of forces, and its place."""
    coarse = skin_stress(model, name, forces[None])[0]
    if name in ("normal", "warping"):  # These are linear between the skin's points.
        worst = largest_in_rows(coarse)
        return float(coarse[worst]), as_point(model.skin.points[worst])
    near = model.samples_near(largest_first(coarse)[:4])
    values = stress_named(stresses(model, near, forces[None]), name)[0]
    worst = largest_in_rows(values)
    if not values[worst]:
        return 0.0, as_point(model.skin.points[0])
    return float(values[worst]), as_point(near.points[worst])
