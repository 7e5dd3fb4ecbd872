"""The few shapes in which a section moves when the whole member buckles.

With amplitudes a(z), a shape moves the walls by v·a and w·a in the section's plane, and by
ω·a′ along the member, where ω is the warping that leaves the least shear. The first three are
ux, uy and the twist; the others neither shift nor turn the section in the mean. After them come
shapes that only move the walls along the member, by u·a, and so let them shear.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Iterable

import numpy as np
from scipy import linalg

from ...basics import Array, Point, as_point, left_of, read_only
from ...checkpoints import checkpoint
from ...errors import ThinWallError
from ...material import Material
from ...member.distortion.outline import divide_section
from ...section.plate_model import PlateModel
from ...section.section import Section
from ...section.walls import between

RIGID = 3
KEPT_SHAPES = 3  # the sections whose shapes, and all that follows from them alone, are remembered
_NATURAL, _MOST_STATIC, _MOST_SHEARING = 11, 6, 5
_MOST_HOLDS = 64


class SectionShapes:
    """`in_plane`, `warping` and `axial` are (the strips' freedoms, shapes). `v`, `w`, `turn`
    and the like are (Gauss points, shapes). The first `moving` shapes move in the plane.

    `is_local` marks those that bend plates and hardly warp. `shortest_wave` is the natural
    half-wavelength of the softest shape that is left out.
    """

    def __init__(self, section: Section, material: Material, held: Iterable[Point]) -> None:
        held = list(held)
        self._holds: dict[tuple[Point, Point], tuple[Array, Array]] = {}
        self.strips = strips = replace(divide_section(section, held), quadratic=False)
        self.model, self.material = PlateModel(strips), material
        strip, position, self.widths = strips.gauss_points
        self._at = strips.shapes(strip, position)
        thickness = between(strips.thickness[strip], position)
        self.areas, self._inertias = self.widths * thickness, self.widths * thickness**3 / 12
        self.shear_areas = self.widths * between(strips.shear_thickness[strip], position)
        self.flows = self.model.flows_at(strip, position)
        self._rigid = self._rigid_movements()
        self._means = self._mean_rows()

        deformations, self.is_local, self.shortest_wave = self._deformations(held)
        in_plane = np.hstack([self._rigid, deformations])
        warping = self._warping_of(in_plane)
        axial = self._shearing(warping[:, np.flatnonzero(~self.is_local)])
        self.moving, self.count = in_plane.shape[1], in_plane.shape[1] + axial.shape[1]
        self.in_plane, self.warping = (
            np.hstack([part, np.zeros_like(axial)]) for part in (in_plane, warping)
        )
        self.axial = np.hstack([np.zeros_like(in_plane), axial])
        self.v, self.w, self.turn = (
            m @ self.in_plane for m in (self._at.v, self._at.w, self._at.dw)
        )

    @cached_property
    def stiffness(self) -> dict[tuple[int, int], Array]:
        """For derivatives (i, j) of the amplitudes, the matrix between them in twice the energy."""
        at, material = self._at, self.material
        across = at.ddw @ self.in_plane
        across[:, :RIGID] = 0
        plate = material.E / (1 - material.nu**2)
        strains = [
            (material.E, {1: self.fibres(self.axial), 2: self.fibres(self.warping)}),
            (
                material.G * self.shear_areas,
                {0: at.du @ self.axial, 1: at.du @ self.warping + self.v},
            ),
            (material.E * self._inertias, {2: self.w}),
            (plate * self._inertias, {0: across, 2: material.nu * self.w}),
            (4 * material.G * self._inertias, {1: self.turn}),
        ]
        terms: dict[tuple[int, int], Array] = {}
        for weights, parts in strains:
            for i, left in parts.items():
                for j, right in parts.items():
                    terms[i, j] = terms.get((i, j), 0) + (left.T * weights) @ right
        return terms

    def plate_bending(self) -> Array:
        """Each shape's stiffness against a″ that comes from its plates' own bending."""
        return self.material.E * self._inertias @ self.w**2

    def fibres(self, movements: Array) -> Array:
        """uz at the Gauss points and lumped areas, weighted so that squares add up to ∫uz² dA."""
        lumped = np.flatnonzero(self.strips.lumped_areas)
        values = np.vstack([self._at.u @ movements, movements[4 * lumped + 2]])
        return np.sqrt(np.append(self.areas, self.strips.lumped_areas[lumped]))[:, None] * values

    def hold(self, point: Point, tip: Point) -> tuple[Array, Array]:
        """Rows over the strips' freedoms for ux, uy and the turn of the `tip` of a rigid arm from
        the wall at `point`; and that arm."""
        key = as_point(point), as_point(tip)
        if key not in self._holds:
            if len(self._holds) >= _MOST_HOLDS:
                self._holds.clear()
            rows, arm = self._hold(point, tip)
            self._holds[key] = read_only(rows), read_only(arm)
        return self._holds[key]

    def _hold(self, point: Point, tip: Point) -> tuple[Array, Array]:
        strips = self.strips
        distance, positions = strips.nearest(point)
        strip = np.array([np.argmax(distance <= distance.min() + 1e-9 * self.model.size)])
        at = strips.shapes(strip, positions[strip])
        v, w, turn = (m.toarray()[0] for m in (at.v, at.w, at.dw))
        arm = np.asarray(tip) - strips.points(strip, positions[strip])[0]
        directions = np.column_stack(
            [strips.tangents[strip[0]], strips.normals[strip[0]], left_of(arm)]
        )
        return np.vstack([directions @ [v, w, turn], turn]), arm

    def normal_terms(self, stresses: Array) -> Array:
        """∫σ·(v² + w²) dA between the shapes, for each column of `stresses` at the nodes."""
        in_walls = self.areas[:, None] * (self._at.u[:, 2::4] @ stresses)
        booms = np.flatnonzero(self.strips.lumped_areas)
        in_booms = (self.strips.lumped_areas[:, None] * stresses)[booms]
        moved = np.vstack([self.v, self.w, self.in_plane[4 * booms], self.in_plane[4 * booms + 1]])
        return (moved.T * np.vstack([in_walls, in_walls, in_booms, in_booms]).T[:, None]) @ moved

    def at_points(self, values: Array) -> Array:
        """At the Gauss points, from `values` in the places of uz."""
        return self._at.u @ values

    def poisson_terms(self, tension: Array) -> Array:
        """As `normal_terms`, for the steps in σ that a `tension` along the walls causes: where
        walls meet, it is their strains that agree."""
        nodal, smoothing = self._smoothing
        steps = self.widths * tension - self.areas * (nodal @ (smoothing @ (self.widths * tension)))
        return self.material.nu * ((self.v.T * steps) @ self.v + (self.w.T * steps) @ self.w)

    @cached_property
    def _smoothing(self) -> tuple[Array, Array]:
        """From the nodes to the Gauss points, and from forces there to the nearest nodal σ."""
        nodal = self._at.u[:, 2::4].toarray()
        return nodal, np.linalg.solve((nodal.T * self.areas) @ nodal, nodal.T)

    def shear_terms(self, flow: Array) -> Array:
        """∫q·θ·w ds between the shapes, for a shear `flow` at the Gauss points."""
        return (self.turn.T * (self.widths * flow)) @ self.w

    def frame_terms(self, load: Array) -> Array:
        """∫n·θ² ds between the shapes. n is the tension along the walls, within the section, that
        passes a nodal `load` on to the shear flows."""
        return (self.turn.T * (self.widths * self.tension_under(load))) @ self.turn

    def tension_under(self, loads: Array) -> Array:
        """That n at the Gauss points, for one nodal load or for columns of them."""
        return self._tension_per_load @ self._balanced(loads)

    def frame_flexibility(self, loads: Array) -> Array:
        """Between the columns of `loads`, as the frame stretches and bends with E = 1."""
        free, factor = self._frame
        balanced = self._balanced(loads)[free]
        return balanced.T @ linalg.cho_solve(factor, balanced)

    def _balanced(self, loads: Array) -> Array:
        return loads - self._means.T @ (self._rigid.T @ loads)

    def load_of(self, flow: Array) -> Array:
        return self._at.v.T @ (self.widths * flow)

    def flows_under(self, rates: Array) -> Array:
        """The shear flows at the Gauss points that balance each column of `rates`, which holds
        ∂σ/∂z in the places of uz."""
        forces = self.fibres(np.eye(len(rates))[:, 2::4]).T @ self.fibres(rates)
        slopes = self._at.du[:, 2::4] @ self._in_shear(forces)
        return (self.shear_areas / self.widths)[:, None] * slopes

    def _in_shear(self, forces: Array) -> Array:
        """uz of the nodes under axial forces that the walls resist in shear, for G = 1."""
        slopes = self._at.du[:, 2::4].toarray()[:, 1:]
        moved = np.linalg.solve((slopes.T * self.shear_areas) @ slopes, forces[1:])
        return np.vstack([np.zeros(forces.shape[1]), moved])

    @cached_property
    def _frame(self) -> tuple[Array, tuple[Array, bool]]:
        """The freedoms and Cholesky factor of the section as a frame, held at its first node."""
        stretch, bend = self._at.dv.toarray(), self._at.ddw.toarray()
        frame = (stretch.T * self.areas) @ stretch + (bend.T * self._inertias) @ bend
        free = np.flatnonzero(np.arange(len(frame)) % 4 != 2)[RIGID:]
        return free, linalg.cho_factor(frame[np.ix_(free, free)])

    @cached_property
    def _tension_per_load(self) -> Array:
        stretch, (free, factor) = self._at.dv.toarray(), self._frame
        tension = np.zeros_like(stretch)
        tension[:, free] = linalg.cho_solve(factor, stretch[:, free].T).T
        return (self.areas / self.widths)[:, None] * tension

    def _rigid_movements(self) -> Array:
        rigid = np.zeros((len(self.strips.nodes), 4, RIGID))
        rigid[:, 0, 0] = rigid[:, 1, 1] = rigid[:, 3, 2] = 1
        rigid[:, :2, 2] = left_of(self.strips.nodes - self.model.torsion.shear_centre)
        return rigid.reshape(-1, RIGID)

    def _mean_rows(self) -> Array:
        """The mean ux, uy and twist: what the shear flows of Vx, Vy and a torque work on."""
        model = self.model
        rows = (self._at.v.T @ (self.widths[:, None] * self.flows)).T
        if model.cells:
            twist = rows[2]
        elif model.torsion.warping_constant > model.through_thickness_warping_constant:
            twist = rows[3]
        else:
            twist = self._at.dw.T @ self._inertias
        means = np.vstack([rows[:2], twist / (twist @ self._rigid[:, 2])])
        return np.linalg.solve(means @ self._rigid, means)

    def _warping_of(self, in_plane: Array) -> Array:
        warping, shear = (
            np.zeros_like(in_plane),
            self.shear_areas[:, None] * (self._at.v @ in_plane),
        )
        warping[2::4] = -self._in_shear(self._at.du[:, 2::4].T @ shear)
        ones = self.fibres(self._uniform)[:, 0]
        return warping - self._uniform * (ones @ self.fibres(warping)) / (ones @ ones)

    @property
    def _uniform(self) -> Array:
        return (np.arange(self.strips.freedoms) % 4 == 2)[:, None].astype(float)

    def _deformations(self, held: list[Point]) -> tuple[Array, Array, float]:
        """The softest natural shapes of walls that do not stretch, and those that forces at the
        `held` points add to them."""
        at, size = self._at, self.model.size
        free = np.flatnonzero(np.arange(self.strips.freedoms) % 4 != 2)
        scale = np.where(free % 4 == 3, 1 / size, 1)
        conditions = np.vstack([at.dv[::4].toarray(), self._means])[:, free] * scale
        conditions /= np.linalg.norm(conditions, axis=1, keepdims=True)
        checkpoint()
        kernel = linalg.null_space(conditions, rcond=1e-9)
        basis = np.zeros((self.strips.freedoms, kernel.shape[1]))
        basis[free] = scale[:, None] * kernel

        v, w, bend = (m @ basis for m in (at.v, at.w, at.ddw))
        warping = self._warping_of(basis)
        fibres, shear = self.fibres(warping), at.du @ warping + v
        # What a rigid movement can undo is no warping of a shape's own.
        rigid = self.fibres(self._warping_of(self._rigid) / [1, 1, size])
        fibres -= rigid @ np.linalg.lstsq(rigid, fibres, rcond=1e-4)[0]
        membrane, plates = fibres.T @ fibres, (w.T * self._inertias) @ w
        across = (bend.T * self._inertias) @ bend
        # Cells that must shear to deform are as stiff as in a wave of ten sizes.
        across += (shear.T * self.shear_areas) @ shear * (0.2 / size) ** 2
        checkpoint()
        softness, natural = linalg.eigh(membrane + plates, across)
        softness, natural = softness[::-1], natural[:, ::-1]
        kept, rest = natural[:, :_NATURAL], natural[:, _NATURAL:]
        shortest = np.pi * softness[_NATURAL] ** 0.25 if rest.size else 0.0
        if held and rest.size:
            rows = np.vstack([self.hold(point, point)[0] for point in held]) @ basis
            static = rows @ rest / np.linalg.norm(rows @ natural, axis=1, keepdims=True).clip(1e-99)
            _, shares, mixes = np.linalg.svd(static, full_matrices=False)
            kept = np.hstack([kept, rest @ mixes[shares > 0.05][:_MOST_STATIC].T])
        warps, bends = ((kept * (m @ kept)).sum(axis=0) for m in (membrane, plates))
        spread = np.sqrt(self.areas @ ((v @ kept) ** 2 + (w @ kept) ** 2) / self.areas.sum())
        return basis @ kept / spread, np.append(np.zeros(RIGID, bool), warps < bends), shortest

    def _shearing(self, warping: Array) -> Array:
        """A uniform uz, and the independent ones among the first columns of `warping`."""
        kept = self._uniform / np.sqrt(self.model.moments.area)
        sizes = np.linalg.norm(self.fibres(warping), axis=0)
        sizes[2] = max(sizes[2], 1e-2 * sizes[:2].min() * self.model.size)
        for column, size in zip(warping.T, sizes):
            left = column[:, None] - kept @ (self.fibres(kept).T @ self.fibres(column[:, None]))
            norm = np.linalg.norm(self.fibres(left))
            if norm > 0.02 * size and kept.shape[1] <= _MOST_SHEARING:
                kept = np.hstack([kept, left / norm])
        return kept * np.sqrt(self.model.moments.area)


def section_shapes(section: Section, material: Material, held: tuple[Point, ...]) -> SectionShapes:
    """Loads do not change them, so all the loadings of a member share them."""
    found = _shapes_or_refusal(section, material, held)
    if isinstance(found, ThinWallError):
        raise found.with_traceback(None)
    return found


@lru_cache(maxsize=KEPT_SHAPES)
def _shapes_or_refusal(
    section: Section, material: Material, held: tuple[Point, ...]
) -> SectionShapes | ThinWallError:
    try:
        return SectionShapes(section, material, held)
    except ThinWallError as error:
        return error
