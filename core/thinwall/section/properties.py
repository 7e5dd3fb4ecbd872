"""The constants of a section."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..basics import Array, Immutable, Point, as_point, left_of, read_only
from .model import SectionModel
from .plastic import plastic_modulus
from .stresses import unit_normal_stresses

_X, _Y = np.eye(2)
# Where I1 and I2 are this close, every axis is a principal one to within a drawing's accuracy.
_ALL_PRINCIPAL = 5e-5
# Within both of these, a tilt of the axes is a drawing's rounding. Three decimals on a wall of
# 0.5 give about this Ixy, as a share of √(Ixx·Iyy); the angle binds only where I1 is near I2.
_ROUNDED_PRODUCT = 5e-4
_ROUNDED_TILT = math.radians(0.08)


class SectionProperties(Immutable):
    """Each value is computed when it is first asked for. Points are in the input's coordinates.

    x and y are axes through the centroid, parallel to the input's; 1 and 2 are the major and
    the minor principal axis. Brackets give the power of length.
    """

    _model: SectionModel

    def __init__(self, model: SectionModel) -> None:
        self._set(_model=model)

    def __repr__(self) -> str:
        names = ("area", "centroid", "ixx", "iyy", "ixy", "cells", "shear_centre")
        names += ("torsion_constant", "warping_constant")  # type: ignore[assignment]
        return f"SectionProperties({', '.join(f'{n}={getattr(self, n)}' for n in names)})"

    @property
    def area(self) -> float:
        """A [2]."""
        return self._model.moments.area

    @property
    def centroid(self) -> Point:
        """The centre of the area."""
        return as_point(self._model.moments.centroid)

    @property
    def cells(self) -> int:
        """The number of closed cells."""
        return self._model.cells

    @property
    def ixx(self) -> float:
        """∫y² dA [4], with each wall's own thickness term."""
        return float(self._model.moments.inertia[1, 1])

    @property
    def iyy(self) -> float:
        """∫x² dA [4], with each wall's own thickness term."""
        return float(self._model.moments.inertia[0, 0])

    @property
    def ixy(self) -> float:
        """∫x·y dA [4]."""
        return float(self._model.moments.inertia[0, 1])

    @property
    def i1(self) -> float:
        """The larger principal second moment [4]."""
        return (self.ixx + self.iyy) / 2 + math.hypot((self.ixx - self.iyy) / 2, self.ixy)

    @cached_property
    def i2(self) -> float:
        """The smaller principal second moment [4]."""
        # Summed about its own axis, since in a flat section the difference would lose its digits.
        points, weights = self._model.quadrature
        axis = np.linalg.eigh(self._model.moments.inertia)[1][:, 0]
        return min(float(weights @ ((points - self.centroid) @ axis) ** 2), self.i1)

    @property
    def principal_angle(self) -> float:
        """From x to axis 1, anticlockwise, in radians, above −π/2 and up to π/2.

        It is exactly 0 or π/2 where the axes miss x and y by no more than a drawing's rounding.
        """
        if not has_principal_axes(self):
            return 0.0
        angle = math.atan2(-2 * self.ixy, self.ixx - self.iyy) / 2
        upright = 0.0 if self.ixx >= self.iyy else math.pi / 2
        is_slight = abs(self.ixy) < _ROUNDED_PRODUCT * math.sqrt(self.ixx) * math.sqrt(self.iyy)
        return upright if is_slight and abs(abs(angle) - upright) < _ROUNDED_TILT else angle

    @property
    def _axis_1(self) -> Array:
        return np.array([math.cos(self.principal_angle), math.sin(self.principal_angle)])

    @property
    def radius_of_gyration_x(self) -> float:
        """√(Ixx/A) [1]."""
        return math.sqrt(self.ixx / self.area)

    @property
    def radius_of_gyration_y(self) -> float:
        """√(Iyy/A) [1]."""
        return math.sqrt(self.iyy / self.area)

    @property
    def radius_of_gyration_1(self) -> float:
        """√(I1/A) [1]."""
        return math.sqrt(self.i1 / self.area)

    @property
    def radius_of_gyration_2(self) -> float:
        """√(I2/A) [1]."""
        return math.sqrt(self.i2 / self.area)

    def _extreme_fibre(self, direction: Array) -> float:
        return float(np.abs((self._model.skin.points - self.centroid) @ direction).max())

    @property
    def elastic_modulus_x(self) -> float:
        """Ixx over the distance to the farthest fibre [3]."""
        return self.ixx / self._extreme_fibre(_Y)

    @property
    def elastic_modulus_y(self) -> float:
        """Iyy over the distance to the farthest fibre [3]."""
        return self.iyy / self._extreme_fibre(_X)

    @property
    def elastic_modulus_1(self) -> float:
        """I1 over the distance to the farthest fibre [3]."""
        return self.i1 / self._extreme_fibre(left_of(self._axis_1))

    @property
    def elastic_modulus_2(self) -> float:
        """I2 over the distance to the farthest fibre [3]."""
        return self.i2 / self._extreme_fibre(self._axis_1)

    def _plastic_modulus(self, direction: Array) -> float:
        return plastic_modulus(*self._model.region, self._model.moments.centroid, direction)

    @cached_property
    def plastic_modulus_x(self) -> float:
        """For a neutral axis parallel to x [3]."""
        return self._plastic_modulus(_Y)

    @cached_property
    def plastic_modulus_y(self) -> float:
        """For a neutral axis parallel to y [3]."""
        return self._plastic_modulus(_X)

    @cached_property
    def plastic_modulus_1(self) -> float:
        """For a neutral axis parallel to axis 1 [3]."""
        if self.principal_angle == 0:
            return self.plastic_modulus_x
        return self._plastic_modulus(left_of(self._axis_1))

    @cached_property
    def plastic_modulus_2(self) -> float:
        """For a neutral axis parallel to axis 2 [3]."""
        if self.principal_angle == 0:
            return self.plastic_modulus_y
        return self._plastic_modulus(self._axis_1)

    @property
    def shear_area_x(self) -> float:
        """The area [2] that stores the same shear energy under Vx as the section does."""
        return float(1 / self._model.shear_flexibility[0, 0])

    @property
    def shear_area_y(self) -> float:
        """The same under Vy [2]."""
        return float(1 / self._model.shear_flexibility[1, 1])

    @property
    def shear_centre(self) -> Point:
        """O₁: a force through it bends a slender member without twisting it."""
        return as_point(self._model.torsion.shear_centre)

    @property
    def second_shear_centre(self) -> Point:
        """O₂: the same for shear deformation alone (Stüssi 1952, eq. 20), from all walls."""
        return as_point(self._model.second_shear_centre)

    @property
    def torsion_constant(self) -> float:
        """J [4]: the closed and the open part together."""
        return self._model.torsion.torsion_constant

    @property
    def closed_torsion_constant(self) -> float:
        """The cells' part of J [4]; for one cell, Bredt's (Bleich 1936, eq. 29)."""
        return self._model.closed_torsion_constant

    @property
    def open_torsion_constant(self) -> float:
        """The rest of J [4]: Σb·t³/3 over all plates."""
        return self.torsion_constant - self.closed_torsion_constant

    @property
    def secondary_torsion_constant(self) -> float:
        """Js [4]: the warping torque over G times the twist rate that its shear strains cause.

        It is Stüssi's I′ − J with the full shear flows in place of each plate's mean flow.
        """
        flexibility = self._model.shear_flexibility[2, 2]
        return float(1 / flexibility) if self.warping_constant else 0.0

    @property
    def warping_constant(self) -> float:
        """Cw = ∫ω² dA [6], with ω about the shear centre. For plates, the midline's."""
        return self._model.torsion.warping_constant

    @property
    def through_thickness_warping_constant(self) -> float:
        """What warping across the walls' thickness would add to Cw [6]."""
        return self._model.through_thickness_warping_constant

    @property
    def polar_radius(self) -> float:
        """r₀ [1], the polar radius of gyration about the shear centre."""
        offset = math.dist(self.shear_centre, self.centroid)
        return math.sqrt((self.ixx + self.iyy) / self.area + offset**2)

    def _monosymmetry(self, towards: Array) -> float:
        """For bending that compresses the side `towards`: Mx = −y, My = x."""
        return float(wagner_coefficients(self._model)[1:3] @ [-towards[1], towards[0]])

    @property
    def monosymmetry_x(self) -> float:
        """βx [1] = −∫σ·r² dA / Mx under Mx alone, with r from the shear centre.

        That is 2y₀ − ∫(Iyy·y − Ixy·x)(x² + y²) dA / (Ixx·Iyy − Ixy²), and only where Ixy is zero
        2y₀ − ∫y(x² + y²) dA / Ixx. It is positive when the larger flange is at +y.
        """
        return self._monosymmetry(_Y)

    @property
    def monosymmetry_y(self) -> float:
        """βy [1] under My alone: βx with x and y exchanged."""
        return self._monosymmetry(_X)

    @property
    def monosymmetry_1(self) -> float:
        """βx with axes 1 and 2 for x and y: the value for formulas of lateral buckling."""
        return self._monosymmetry(left_of(self._axis_1))

    @property
    def monosymmetry_2(self) -> float:
        """βy with axes 1 and 2 for x and y."""
        return self._monosymmetry(self._axis_1)

    @property
    def monosymmetry_warping(self) -> float:
        """βω [0] = ∫ω(x² + y²) dA / Cw, with x and y from the shear centre."""
        return float(wagner_coefficients(self._model)[3])

    @property
    def _pole_slope(self) -> Array:
        """ω about the centroid, less ω about the shear centre, is this times (x, y)."""
        return left_of(self._model.torsion.shear_centre - self._model.moments.centroid)

    @property
    def bleich_bx(self) -> float:
        """Bx [5] = 2∫ω·x dA with ω about the centroid (Bleich 1936, eq. 10 and 34)."""
        return float(2 * self._model.torsion.inertia[0] @ self._pole_slope)

    @property
    def bleich_by(self) -> float:
        """By [5] = 2∫ω·y dA with ω about the centroid."""
        return float(2 * self._model.torsion.inertia[1] @ self._pole_slope)

    @property
    def bleich_bphi(self) -> float:
        """Bφ [6] = ∫ω² dA with ω about the centroid."""
        slope = self._pole_slope
        return self.warping_constant + float(slope @ self._model.torsion.inertia @ slope)


def has_principal_axes(properties: SectionProperties) -> bool:
    """With equal second moments, their angle is only the rounding of the input."""
    return properties.i1 >= (1 + _ALL_PRINCIPAL) * (properties.ixx + properties.iyy) / 2


def wagner_coefficients(model: SectionModel) -> Array:
    """∫σ·r² dA, with r from the shear centre, for a unit N, Mx, My and bimoment."""
    if "_wagner" not in model.__dict__:  # An outline has many points, and every load asks.
        points, weights = model.quadrature
        radius_squared = ((points - model.torsion.shear_centre) ** 2).sum(axis=1)
        stresses = unit_normal_stresses(model, points, model.quadrature_warping)
        model._set(_wagner=read_only((weights * radius_squared) @ stresses))
    return np.asarray(model.__dict__["_wagner"])
