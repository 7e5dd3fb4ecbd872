"""A quick estimate of the stresses of distortion, which a rigid outline leaves out.

Each way in which the outline can deform without shear acts as a beam on an elastic foundation,
C·a⁗ + B·a = load, that is propped at the diaphragms (generalised beam theory, uncoupled).
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy import linalg

from ..basics import Array, Point
from ..errors import ThinWallError
from ..material import Material
from ..section.midline import twisting_thickness
from ..section.plate_model import PlateModel
from ..section.section import plates_of
from ..section.stresses import unit_normal_stresses
from ..section.strips import Strips, divide, smooth_walls
from ..section.walls import between
from .layout import LineAction, PointAction
from .model import layout_of
from .result import MemberResult
from .supports import Support

_MAX_STRIPS = 100
_TIE = 1.001
# A mode that dies away within this many thicknesses of the loaded wall, and sizes of the section,
# is the bending of a compact wall right under a force.
_DENT_THICKNESSES, _DENT_SIZES = 60, 3


class TooManyWalls(Exception):
    """The estimate would not be quick."""


class Bay(NamedTuple):
    """What distortion adds to the peak von Mises `stress` between two diaphragms or ends."""

    stress: float
    decay_length: float
    start: float
    end: float


class Dent(NamedTuple):
    """The `stress` and `deflection` of a wall right under a `force`, if that really acted on a
    point. An outstand has a free edge."""

    stress: float
    deflection: float
    is_outstand: bool
    force: float
    thickness: float
    z: float
    at: Point


class _Loaded(NamedTuple):
    """A loaded point of a wall. `moved` is (2, modes). `within` times a line load is the bending
    stress of its own `strip` with clamped edges, which the modes are too coarse to show."""

    moved: Array
    strip: int
    within: Array
    thickness: float
    is_outstand: bool


@dataclass(frozen=True, eq=False)
class _Modes:
    """Scaled to C = 1, with B the `frame` stiffness. At both ends of each strip, `along` is the
    stress for a unit a″, and `across` the bending stress for a unit a: (ends, modes)."""

    frame: Array
    along: Array
    across: Array
    under: dict[Point, _Loaded]
    size: float

    @property
    def rate(self) -> Array:
        return (self.frame / 4) ** 0.25

    @property
    def warping(self) -> Array:
        return np.abs(self.along).max(axis=0)

    @property
    def bending(self) -> Array:
        return np.abs(self.across).max(axis=0)

    def are_dents(self, at: Point) -> Array:
        longest = min(_DENT_THICKNESSES * self.under[at].thickness, _DENT_SIZES * self.size)
        return np.pi / self.rate < longest


def estimate_distortion(result: MemberResult) -> tuple[Bay | None, list[Dent]]:
    """The worst bay, if the loads can distort the outline, and the dents, which it leaves out."""
    try:
        with np.errstate(all="ignore"):
            return _estimate(result)
    except (ThinWallError, linalg.LinAlgError):  # No walls, or none that could resist.
        return None, []


def _estimate(result: MemberResult) -> tuple[Bay | None, list[Dent]]:
    member, layout = result.member, layout_of(result.member)
    props = np.array([diaphragm.z for diaphragm in layout.diaphragms])
    points = [*layout.point_actions, *_bare_reactions(result)]
    points = [a for a in points if a.at is not None and a.sizes[:2].any() and a.z not in props]
    lines = [a for a in layout.line_actions if a.at is not None and a.sizes[:, :2].any()]
    lines = [action for action in lines if not action.is_weight]
    if not points and not lines:
        return None, []
    plates = plates_of(member.section)
    forces: dict[Any, list[Array]] = defaultdict(list)
    for point in points:
        forces[point.at].append(point.sizes[:2])
    for line in lines:
        forces[line.at] += list(line.sizes[:, :2] * (line.end - line.start) / 2)
    loaded = {at: np.array(sizes) for at, sizes in forces.items() if len(plates.locate(at)[0])}
    if not loaded or not twisting_thickness(plates.walls).max(axis=1).all():
        return None, []
    strips = divide(plates.walls, plates.size / 2, turn=np.pi / 4)
    if len(strips.ends) > _MAX_STRIPS:
        raise TooManyWalls
    modes = _modes(plates, strips, member.material, loaded)
    if not len(modes.frame):
        return None, []

    points = [action for action in points if action.at in loaded]
    peak = result.peak("von Mises")
    bays, ends = [], np.union1d(props, [0, member.length]).tolist()
    for start, end in zip(ends, ends[1:]):
        held = start in props, end in props
        own, along, across = _bay_stresses(modes, points, lines, start, end, held)
        along += _rigid_stress(result, plates, strips, float(np.clip(peak.z, start, end)))
        # On one of a wall's faces the two have opposite signs.
        added = np.sqrt(along**2 + along * across + across**2).max() - peak.value
        decay = np.pi / modes.rate[own.argmax()]
        bays.append(Bay(float(max(own.max(), added)), float(decay), start, end))
    return max(bays, key=lambda bay: bay.stress), _dents(modes, points)


def _rigid_stress(result: MemberResult, plates: PlateModel, strips: Strips, z: float) -> Array:
    """At the strips' ends: that of N and the moments, raised all round to the section's peak."""
    forces, points = result.forces(z), strips.nodes[strips.ends.ravel()]
    unit = unit_normal_stresses(plates, points, np.zeros(len(points)))
    plane = np.abs(unit[:, :3] @ [forces.n, forces.mx, forces.my])
    return np.asarray(plane + max(float(result.value("von Mises", z)) - plane.max(), 0))


def _dents(modes: _Modes, points: list[Any]) -> list[Dent]:
    forces: dict[tuple[float, Any], Any] = defaultdict(float)
    at_stations: dict[float, Any] = defaultdict(float)
    for action in points:
        forces[action.z, action.at] += action.sizes[:2]
        at_stations[action.z] += action.sizes[:2] @ modes.under[action.at].moved
    unit = np.maximum(
        modes.warping / (4 * modes.rate), modes.bending * modes.rate / (2 * modes.frame)
    )
    dents = []
    for (z, at), force in forces.items():
        wall, size = modes.under[at], float(np.hypot(*force))
        # Forces at one station may cancel in a mode, but none is blamed for another's dent.
        own = force @ wall.moved
        work = np.sign(own) * np.minimum(np.abs(own), np.abs(at_stations[z])) * modes.are_dents(at)
        sag = abs(float(own @ (work * modes.rate / (2 * modes.frame)))) / (size or 1)
        stress = float((np.abs(work) * unit).max())
        dents.append(Dent(stress, sag, wall.is_outstand, size, wall.thickness, z, at))
    return dents


def _bare_reactions(result: MemberResult) -> list[PointAction]:
    return [
        PointAction(r.support.z, np.array([r.fx, r.fy]), r.support.at)
        for r in result.reactions
        if isinstance(r.support, Support) and not r.support.diaphragm
    ]


def _modes(
    plates: PlateModel, strips: Strips, material: Material, loaded: dict[Point, Array]
) -> _Modes:
    strip, position, ds = strips.gauss_points
    distances, positions = np.stack([strips.nearest(point) for point in loaded], axis=1)
    under = distances.argmin(axis=1)
    along = positions[np.arange(len(under)), under]
    shapes = strips.shapes(np.append(strip, under), np.append(position, along))
    u, du, v, dv, w, ddw = shapes.u, shapes.du, shapes.v, shapes.dv, shapes.w, shapes.ddw
    at_gauss, one_each, at_loads = slice(len(ds)), slice(0, len(ds), 4), slice(len(ds), None)
    # Axial freedoms are taken per slope a′, so they have one more length than the others.
    units = np.tile([1, 1, plates.size, 1 / plates.size], len(strips.nodes))
    strains = np.vstack([dv[one_each].toarray() * plates.size, (du + v)[one_each].toarray()])
    basis = units[:, None] * _null_space(strains * units)
    u, v, w, ddw = u[at_gauss] @ basis, v[at_loads] @ basis, w @ basis, ddw[at_gauss] @ basis
    booms = basis[2::4]

    area = material.E * between(strips.thickness[strip], position) * ds
    thickness = between(twisting_thickness(strips)[strip], position)
    modulus = material.E / (1 - material.nu**2)
    plate = modulus * thickness**3 / 12 * ds
    warping = (u.T * area) @ u + (w[at_gauss].T * plate) @ w[at_gauss]
    warping += material.E * (booms.T * strips.lumped_areas) @ booms
    frame, modes = linalg.eigh((ddw.T * plate) @ ddw, warping)
    # Stretching and bending the member, and twisting an open one, leave the outline alone.
    rigid = 3 if strips.cells else 4
    frame, modes = frame[rigid:].clip(1e-300), modes[:, rigid:]
    moved = strips.tangents[under, :, None] * v[:, None]
    moved += strips.normals[under, :, None] * w[at_loads, None]
    # Symmetry gives modes of one stiffness, in any mix: take the mix that the loads work on.
    work = np.vstack([forces @ rows for forces, rows in zip(loaded.values(), moved)])
    for equal in np.split(np.arange(len(frame)), np.flatnonzero(frame[1:] > _TIE * frame[:-1]) + 1):
        if len(equal) > 1:
            shares = work @ modes[:, equal]
            modes[:, equal] = modes[:, equal] @ np.linalg.eigh(shares.T @ shares)[1]
    # The curvature is linear along a strip, so its ends hold the extremes.
    each, tips = np.repeat(np.arange(len(strips.ends)), 2), np.tile([0.0, 1.0], len(strips.ends))
    faces = twisting_thickness(strips).reshape(-1, 1) / 2
    own = between(strips.thickness[under], along)
    clamped = strips.lengths[under] * along * (1 - along) * np.maximum(along, 1 - along)
    within = strips.normals[under] * (6 * clamped / own**2)[:, None]
    walls = zip(
        moved @ modes,
        under.tolist(),
        within,
        own.tolist(),
        [_is_outstand(plates, at) for at in loaded],
    )
    return _Modes(
        frame,
        material.E * (booms @ modes)[strips.ends.ravel()],
        modulus * faces * (strips.shapes(each, tips).ddw @ basis @ modes),
        {at: _Loaded(*wall) for at, wall in zip(loaded, walls)},
        plates.size,
    )


def _is_outstand(plates: PlateModel, at: Point) -> bool:
    walls, segment = plates.walls, plates.locate(at)[0][0]
    run = next(run for run, _ in smooth_walls(walls) if segment in run)
    return bool((walls.degree[walls.ends[run]] == 1).any())


def _bay_stresses(
    modes: _Modes, points: list[Any], lines: list[LineAction], start: float, end: float, held: Any
) -> tuple[Array, Array, Array]:
    """Each mode's stress: the less of an endless beam's on its foundation and a bare span's. Then
    the stresses along and across the walls that the spread loads give in all modes together."""
    rate, frame, bay = modes.rate, modes.frame, end - start
    at_stations: dict[float, Array] = {}
    spread, within = 0 * rate, np.zeros((len(modes.across) // 2, 2))
    for action in points:
        if start <= action.z <= end:
            force = action.sizes[:2] @ modes.under[action.at].moved
            spread = spread + force / bay
            force = force * ~modes.are_dents(action.at)
            at_stations[action.z] = at_stations.get(action.z, 0) + force
    spread = spread * (len(at_stations) > 1)
    for action in lines:
        low, high = max(start, action.start), min(end, action.end)
        if low < high and action.at in modes.under:
            wall, load = modes.under[action.at], action.sizes_at((low + high) / 2)[:2]
            shares = np.minimum((high - low) * np.maximum(rate, 2 / bay), 1)
            spread = spread + load @ wall.moved * shares
            within[wall.strip] += abs(float(load @ wall.within)) * shares.max()

    def stress(load: Array, moment: Array, deflection: Array) -> Array:
        return np.abs(load) * np.maximum(modes.warping * moment, modes.bending * deflection)

    span = bay if all(held) else 2 * bay if any(held) else np.inf
    moment = np.minimum(0.16 / rate**2, span**2 / 8)
    deflection = np.minimum(1 / frame, 5 * span**4 / 384)
    worst = stress(spread, moment, deflection)
    # Where the span's own bending is largest, a mode that is short beside it has none left.
    along = np.abs(modes.along @ (spread * moment * (rate * span < 2 * np.pi)))
    across = np.abs(modes.across @ (spread * deflection)) + within.ravel()
    for z, force in at_stations.items():
        arms = [arm for arm, is_held in zip((z - start, end - z), held) if is_held]
        lever = np.prod(arms) / bay if all(held) else min(arms, default=np.inf)
        bare = lever**2 * (bay if all(held) else lever) / 3
        # A free end is four times as soft as the middle of an endless beam.
        free = min([arm for arm, h in zip((z - start, end - z), held) if not h], default=np.inf)
        softness = (1 + 3 * np.exp(-2 * rate * free)) * rate / (2 * frame)
        moment = np.minimum(0.25 / rate, lever)
        worst = np.maximum(worst, stress(force, moment, np.minimum(softness, bare)))
    return worst, along, across


def _null_space(matrix: Array) -> Array:
    """By a pivoted QR factorisation, which takes a third of the time of scipy's own SVD."""
    basis, triangle, _ = linalg.qr(matrix.T, pivoting=True)
    sizes = np.abs(np.diag(triangle))
    return basis[:, np.count_nonzero(sizes > 1e-9 * sizes[0]) :]
