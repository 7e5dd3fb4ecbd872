"""The effective section of class 4, by EN 1993-1-5, 4.3 and 4.4, and EN 1993-1-3, 5.5."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Iterator, Sequence, cast

import numpy as np

from ...basics import Array, PointLike, cross
from ...checkpoints import checkpoint
from ...material import Material
from ...phrases import marked, phrase
from ...section.model import AreaMoments
from ...section.section import Section, model_of
from ..anatomy import ANGLE, LIP
from ..clauses import Clause, Term
from ..demand import BIMOMENT, MX, MY, N
from ..scope import no_verdict, yield_stress_of_steel
from .effective_parts import Loss, bending_stresses, is_within, pieces_of, remainder
from .effective_widths import Width, effective_width, epsilon
from .stiffeners import (
    Stiffener,
    Widths,
    check_proportions,
    on_springs,
    part_at,
    suits_springs,
    wall_width,
)
from .stiffeners_by_strips import by_strips
from .wall_stresses import LoadedWalls, loaded_walls

_WEB_RATIO = 0.5  # An internal wall with a lower ψ is a web.
_SLENDER_TUBE = 90  # ε²
_MOST_KNOWN = 512


@dataclass(frozen=True, eq=False)
class EffectiveSection:
    """What is left under a distribution of stress, whatever its size.

    `forces` are N, Mx, My and B that bring the walls to fy. `widths` has each wall's working, or
    None without compression. Stresses are those at the faces, as for the gross section, so that
    nothing jumps between class 3 and class 4.
    """

    area: float
    centroid: Array
    inertia: Array
    lost: tuple[Loss, ...]
    widths: tuple[Width | None, ...]
    stiffeners: tuple[Stiffener, ...]
    forces: Array
    fabrication: str | None
    _loaded: LoadedWalls = field(repr=False)

    @property
    def shift(self) -> Array:
        """From the gross centroid to the effective one."""
        return self.centroid - model_of(self._loaded.section).moments.centroid

    @property
    def ixx(self) -> float:
        return float(self.inertia[1, 1])

    @property
    def iyy(self) -> float:
        return float(self.inertia[0, 0])

    @property
    def ixy(self) -> float:
        return float(self.inertia[0, 1])

    def modulus(self, axis_vector: PointLike) -> float:
        """The least elastic modulus, for a moment about this vector."""
        about = np.asarray(axis_vector, dtype=float)
        unit = self._unit_stresses(self._fibres)[MX:]
        return float(np.linalg.norm(about) / np.abs(about @ unit).max())

    def stress(self, forces: Array) -> Array:
        """The largest size of the normal stress for each row. N acts at the gross centroid."""
        forces = np.atleast_2d(np.asarray(forces, dtype=float))
        if not forces[:, BIMOMENT].any():
            return np.abs(forces[:, :3] @ self._unit_stresses(self._fibres)).max(axis=1)
        return np.abs(forces[:, :4] @ self._warped_unit_stresses).max(axis=1)

    def strongest_of(self, forces: Array) -> Array:
        """The largest of these rows that has this distribution; without one, `forces`."""
        loaded = self._loaded
        own = loaded.key(loaded.direction(self.forces[None])[0])
        keys = [loaded.key(direction) for direction in loaded.direction(forces)]
        alike = forces[np.abs(np.subtract(keys, own)).max(axis=1) < 1e-5, :4]
        return np.asarray(max(alike, key=np.linalg.norm, default=self.forces))

    def clause(self, z: float) -> Clause:
        """The working, with the walls numbered as in the figure."""
        terms = [Term("Aeff", self.area, "area")]
        axes = self._loaded.anatomy.axes
        for name, axis, across in zip("yz", axes, axes[::-1]):
            terms.append(Term(f"Ieff,{name}", float(across @ self.inertia @ across), "inertia"))
            terms.append(Term(f"Weff,{name}", self.modulus(axis), "modulus"))
            shift = round(abs(float(self.shift @ across)), 9)
            terms.append(Term(f"e{name}", shift, "length"))
        formula = "λp = (b/t)/(28.4·ε·√kσ); beff = ρ·bc"
        if self.stiffeners:
            springs = self.stiffeners[0].spring is not None
            formula += "; σcr,s = 2·√(K·E·Is)/As" * springs + "; tred = χd·t"
        return Clause(
            "EN 1993-1-3, 5.5" if self._loaded.is_sheet else "EN 1993-1-5, 4.4",
            marked("Effective section"),
            formula,
            (*terms, *self._wall_terms(), *self._stiffener_terms()),
            z,
            remark=phrase("σcr,s is the lowest distortional stress of the signature curve.")
            if any(stiffener.spring is None for stiffener in self.stiffeners)
            else "",
        )

    def _wall_terms(self) -> Iterator[Term]:
        for number, width in enumerate(self.widths, 1):
            if width is not None and width.rho < 1:
                wall = self._loaded.walls[number - 1]
                yield Term(f"b({number})", _span(self._loaded, number - 1) @ [-1, 1], "length")
                yield Term(f"t({number})", wall.thickness, "length")
                for symbol, value in zip(("ψ", "kσ", "λp", "ρ"), width[:4]):
                    yield Term(f"{symbol}({number})", value)

    def _stiffener_terms(self) -> Iterator[Term]:
        for own in self.stiffeners:
            walls = enumerate(self._loaded.walls, 1)
            name = "+".join(str(number) for number, wall in walls if own.joint in wall.joints)
            for symbol, value, kind in (
                ("As", own.area, "area"),
                ("Is", own.inertia, "inertia"),
                ("K", own.spring, "bedding"),
                ("σcr,s", own.stress, "stress"),
                ("χd", own.chi, "ratio"),
            ):
                if value is not None:
                    yield Term(f"{symbol}({name})", value, kind)

    def _unit_stresses(self, points: Array) -> Array:
        """(3, points) for a unit N, Mx and My."""
        moments = AreaMoments(self.area, self.centroid, self.inertia)
        bending = bending_stresses(moments, self._loaded.anatomy.axes, points)
        x, y = self.shift
        return np.vstack([1 / self.area + np.array([-y, x]) @ bending, bending])

    @cached_property
    def _tips(self) -> list[Loss]:
        """The losses at free edges, which take the extreme fibres with them."""
        walls = self._loaded.walls
        return [
            loss
            for loss in self.lost
            if loss.share == 1
            and walls[loss.wall].is_outstand
            and (
                walls[loss.wall].is_ignored
                or np.allclose(loss.pieces[-1, 1:3].mean(axis=0), walls[loss.wall].line[-1])
            )
        ]

    def _is_kept(self, points: Array) -> Array:
        kept = np.ones(len(points), dtype=bool)
        for loss in self._tips:
            margin = 0.05 * self._loaded.walls[loss.wall].thickness
            kept &= ~is_within(points, loss.pieces, np.full(4, margin))
        return kept

    @property
    def _cuts(self) -> Array:
        return np.reshape([loss.pieces[0, [0, 3]] for loss in self._tips], (-1, 2))

    @cached_property
    def _fibres(self) -> Array:
        corners = self._loaded.corners
        return np.vstack([corners[self._is_kept(corners)], self._cuts])

    @cached_property
    def _warped_unit_stresses(self) -> Array:
        """The bimoment's stress rises as ∫ω² dA falls, and at least as the area does."""
        model, loaded = model_of(self._loaded.section), self._loaded
        samples, whole = model.skin_samples, model.torsion.warping_constant or 1.0
        points, warping = samples.points, samples.warping
        if self._tips:
            kept, cuts = self._is_kept(points), self._cuts
            points = np.vstack([points[kept], cuts])
            warping = np.append(warping[kept], loaded.warping(cuts))
        left = whole
        if self.lost:
            pieces, shares = pieces_of(self.lost)
            ends = (pieces[:, :2] + pieces[:, :1:-1]) / 2
            a, b = loaded.recurring_warping(ends.reshape(-1, 2)).reshape(-1, 2).T
            areas = cross(pieces[:, 2] - pieces[:, 0], pieces[:, 3] - pieces[:, 1]) / 2
            left -= shares * areas @ (a * a + a * b + b * b) / 3
        left = float(np.clip(left, 0.01 * whole, whole * self.area / model.moments.area))
        return np.vstack([self._unit_stresses(points), warping / left])


def effective_section(
    section: Section, material: Material, forces: Array, fabrication: str | None = None
) -> EffectiveSection:
    """For one row of forces. Every compressed wall is reduced as if it stood at fy, which the
    checks of buckling ask for (EN 1993-1-5, 4.4(5))."""
    loaded, fy = loaded_walls(section, fabrication), yield_stress_of_steel(material)
    direction = loaded.direction(np.asarray(forces, dtype=float)[None])[0]
    key = (material.E, material.nu, fy, fabrication, *loaded.key(direction))
    if key not in loaded.known:
        checkpoint()
        if len(loaded.known) > _MOST_KNOWN:
            loaded.known.clear()
        loaded.known[key] = _reduced(loaded, material, fy, direction * fy, fabrication)
    return cast(EffectiveSection, loaded.known[key])


def _reduced(
    loaded: LoadedWalls, material: Material, fy: float, forces: Array, fabrication: str | None
) -> EffectiveSection:
    stresses, gross = loaded.stresses(forces[None])[0], model_of(loaded.section).moments
    widths: list[Width | None] = [None] * len(loaded.walls)
    stiffeners: list[Stiffener] = []
    if loaded.walls[0].is_round:
        _check_tube(loaded, fy, stresses)
    elif stresses.max() > 0:
        if loaded.is_sheet:
            check_proportions(loaded, material, fy)
        widths = [_width(loaded, number, stresses, fy) for number in range(len(widths))]
        if suits_springs(loaded):
            stiffeners, widths = on_springs(loaded, material, fy, stresses, widths)
        elif loaded.anatomy.can_distort:
            stiffeners = by_strips(loaded, material, fy, forces)
        widths = _with_webs(loaded, fy, forces, widths, stiffeners)
    lost = tuple(_losses(loaded, widths, stiffeners))
    left = remainder(gross, lost) if lost else gross
    working = tuple(widths), tuple(stiffeners)
    return EffectiveSection(
        left.area, left.centroid, left.inertia, lost, *working, forces, fabrication, loaded
    )


def _check_tube(loaded: LoadedWalls, fy: float, stresses: Array) -> None:
    ratio, limit = loaded.widths[0] / loaded.thicknesses[0], _SLENDER_TUBE * epsilon(fy) ** 2
    if ratio > limit and stresses.max() > 0:
        raise no_verdict(
            phrase(
                "a tube with d/t = {ratio:ratio.3}, above {limit:ratio.3}, buckles as a shell, "
                "and EN 1993-1-6 is not implemented. Make its wall thicker",
                ratio=ratio,
                limit=limit,
            )
        )


def _span(loaded: LoadedWalls, number: int) -> Array:
    """The leg of a rolled angle counts with its whole length: EN 1993-1-5, 4.4(2)."""
    wall = loaded.walls[number]
    if loaded.anatomy.family == ANGLE and not loaded.is_sheet:
        return wall.notional_width - np.array([wall.outer_width, 0.0])
    return np.asarray(loaded.spans[number])


def _width(loaded: LoadedWalls, number: int, stresses: Array, fy: float) -> Width | None:
    if loaded.anatomy.family != ANGLE:
        return wall_width(loaded, number, stresses, fy)
    thickness = loaded.walls[number].thickness
    return effective_width(_span(loaded, number), thickness, stresses[number], fy, True)


def _with_webs(
    loaded: LoadedWalls, fy: float, forces: Array, widths: Widths, stiffeners: Sequence[Stiffener]
) -> list[Width | None]:
    """A web's ψ comes from the effective flanges and the gross web: 4.4(3)."""
    lipped = {wall.carrier for wall in loaded.walls if wall.name == LIP}
    webs = [
        number
        for number, (wall, width) in enumerate(zip(loaded.walls, widths))
        if width and width.psi < _WEB_RATIO and not wall.is_outstand and number not in lipped
    ]
    losses = [loss for loss in _losses(loaded, widths, stiffeners) if loss.wall not in webs]
    if not webs or not losses:
        return list(widths)
    left = remainder(model_of(loaded.section).moments, losses)
    bending = forces[MX : MY + 1] @ bending_stresses(left, loaded.anatomy.axes, loaded.points)
    values = loaded.of_bimoment(forces[None]) - forces[N] / left.area - bending
    stresses = loaded.at_ends(values)[0]
    return [
        _width(loaded, number, stresses, fy) or width if number in webs else width
        for number, width in enumerate(widths)
    ]


def _losses(loaded: LoadedWalls, widths: Widths, stiffeners: Sequence[Stiffener]) -> Iterator[Loss]:
    for number, (wall, width) in enumerate(zip(loaded.walls, widths)):
        if width is None:
            continue
        carrier = widths[wall.carrier] if wall.is_ignored and wall.carrier is not None else None
        if carrier is not None and carrier.rho < 1:
            yield Loss(number, wall.strip(0.0, math.inf), 1.0)
            continue
        parts = [(wall.strip(*width.lost), 1.0)]
        for own in stiffeners:
            if own.joint in wall.joints and own.chi < 1:
                parts.append((part_at(wall, width, own.joint), 1 - own.chi))
        yield from (Loss(number, pieces, share) for pieces, share in parts if len(pieces))
