"""A quick estimate of the stresses of distortion, which a rigid outline leaves out.

Each way in which the outline can deform without shear acts as a beam on an elastic foundation,
C·a⁗ + B·a = load, that is propped at the diaphragms (generalised beam theory, uncoupled).
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from scipy import linalg

from ..basics import Array, Point, left_of
from ..errors import ThinWallError
from ..material import Material
from ..section.midline import twisting_thickness
from ..section.plate_model import PlateModel
from ..section.section import plates_of
from ..section.stresses import unit_normal_stresses
from ..section.strips import Strips, divide, smooth_walls
from ..section.walls import between
from .model import layout_of
from .result import MemberResult
from .wall_forces import Hold, WallLine, WallPoint, wall_forces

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
    point, or on a line as long as its `bearing`. An outstand has a free edge."""

    stress: float
    deflection: float
    is_outstand: bool
    force: float
    thickness: float
    z: float
    at: Point
    bearing: float
    width: float


class _Loaded(NamedTuple):
    """A loaded point of a wall. `moved` is (2, modes). `within` times a line load is the bending
    stress of its own `strip` with clamped edges, which the modes are too coarse to show."""

    moved: Array
    strip: int
    within: Array
    thickness: float
    is_outstand: bool
    width: float


@dataclass(frozen=True, eq=False)
class _Modes:
    """Scaled to C = 1, with B the `frame` stiffness. At both ends of each strip, `along` is the
    stress for a unit a″, and `across` the bending stress for a unit a: (ends, modes)."""

    frame: Array
    along: Array
    across: Array
    under: dict[Hold, _Loaded]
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

    def are_dents(self, hold: Hold) -> Array:
        longest = min(_DENT_THICKNESSES * self.under[hold].thickness, _DENT_SIZES * self.size)
        return np.pi / self.rate < longest

    def eased(self, bearing: float) -> Array:
        """What a bearing leaves of the deflection under a point force (Hetényi)."""
        half = np.maximum(self.rate * bearing / 2, 1e-6)
        return (1 - np.exp(-half) * np.cos(half)) / half if bearing else np.ones(len(half))


def estimate_distortion(result: MemberResult) -> tuple[Bay | None, list[Dent]]:
    """The worst bay, if the loads can distort the outline, and the dents, which it leaves out."""
    try:
        with np.errstate(all="ignore"):
            return _estimate(result)
    except (ThinWallError, linalg.LinAlgError):  # No walls, or none that could resist.
        return None, []


def _estimate(result: MemberResult) -> tuple[Bay | None, list[Dent]]:
    member = result.member
    props = np.array([diaphragm.z for diaphragm in layout_of(member).diaphragms])
    points, lines = wall_forces(result)
    if not points and not lines:
        return None, []
    plates = plates_of(member.section)
    forces: dict[Hold, list[Array]] = defaultdict(list)
    for point in points:
        forces[point.hold].append(point.force)
    for line in lines:
        forces[line.hold] += list(line.action.sizes[:, :2] * line.length / 2)
    loaded = {hold: np.array(sizes) for hold, sizes in forces.items()}
    if not twisting_thickness(plates.walls).max(axis=1).all():
        return None, []
    strips = _coarse_strips(plates)
    if len(strips.ends) > _MAX_STRIPS:
        raise TooManyWalls
    modes = _modes(plates, strips, member.material, loaded)
    if not len(modes.frame):
        return None, []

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


@lru_cache(maxsize=4)
def _coarse_strips(plates: PlateModel) -> Strips:
    return divide(plates.walls, plates.size / 2, turn=np.pi / 4)


def _rigid_stress(result: MemberResult, plates: PlateModel, strips: Strips, z: float) -> Array:
    """At the strips' ends: that of N and the moments, raised all round to the section's peak."""
    forces, points = result.forces(z), strips.nodes[strips.ends.ravel()]
    unit = unit_normal_stresses(plates, points, np.zeros(len(points)))
    plane = np.abs(unit[:, :3] @ [forces.n, forces.mx, forces.my])
    return np.asarray(plane + max(float(result.value("von Mises", z)) - plane.max(), 0))


def _dents(modes: _Modes, points: list[WallPoint]) -> list[Dent]:
    forces: dict[tuple[float, Hold, float], Any] = defaultdict(float)
    at_stations: dict[float, Any] = defaultdict(float)
    for action in points:
        forces[action.z, action.hold, action.bearing] += action.force
        at_stations[action.z] += action.force @ modes.under[action.hold].moved
    unit = np.maximum(
        modes.warping / (4 * modes.rate), modes.bending * modes.rate / (2 * modes.frame)
    )
    dents = []
    for (z, hold, bearing), force in forces.items():
        wall, size = modes.under[hold], float(np.hypot(*force))
        # Forces at one station may cancel in a mode, but none is blamed for another's dent.
        own = force @ wall.moved
        work = np.sign(own) * np.minimum(np.abs(own), np.abs(at_stations[z]))
        work *= modes.are_dents(hold) * modes.eased(bearing)
        sag = abs(float(own @ (work * modes.rate / (2 * modes.frame)))) / (size or 1)
        stress = float((np.abs(work) * unit).max())
        place = z, hold.entry, bearing, wall.width
        dents.append(Dent(stress, sag, wall.is_outstand, size, wall.thickness, *place))
    return dents


def _modes(
    plates: PlateModel, strips: Strips, material: Material, loaded: dict[Hold, Array]
) -> _Modes:
    strip, position, ds = strips.gauss_points
    distances, positions = np.stack([strips.nearest(hold.entry) for hold in loaded], axis=1)
    under = distances.argmin(axis=1)
    along = positions[np.arange(len(under)), under]
    # The curvature is linear along a strip, so its ends hold the extremes.
    each, tips = np.repeat(np.arange(len(strips.ends)), 2), np.tile([0.0, 1.0], len(strips.ends))
    places = zip((strip, position), (under, along), (each, tips))
    shapes = strips.shapes(*map(np.concatenate, places))
    at_gauss, at_loads = slice(len(ds)), slice(len(ds), len(ds) + len(under))
    basis = _without_strain(strips, plates.size)
    u, v, w, dw, ddw = (
        own @ basis for own in (shapes.u, shapes.v, shapes.w, shapes.dw, shapes.ddw)
    )
    u, v, ddw, at_tips = u[at_gauss], v[at_loads], ddw[at_gauss], ddw[at_loads.stop :]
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
    arms = np.array([hold.at for hold in loaded]) - strips.points(under, along)
    moved += left_of(arms)[..., None] * dw[at_loads, None]
    # Symmetry gives modes of one stiffness, in any mix: take the mix that the loads work on.
    work = np.vstack([forces @ rows for forces, rows in zip(loaded.values(), moved)])
    firsts = [0, *(np.flatnonzero(frame[1:] > _TIE * frame[:-1]) + 1).tolist(), len(frame)]
    for equal in map(slice, firsts, firsts[1:]):
        if equal.stop - equal.start > 1:
            shares = work @ modes[:, equal]
            modes[:, equal] = modes[:, equal] @ np.linalg.eigh(shares.T @ shares)[1]
    faces = twisting_thickness(strips).reshape(-1, 1) / 2
    own = between(strips.thickness[under], along)
    clamped = strips.lengths[under] * along * (1 - along) * np.maximum(along, 1 - along)
    within = strips.normals[under] * (6 * clamped / own**2)[:, None]
    walls = zip(moved @ modes, under.tolist(), within, own.tolist())
    return _Modes(
        frame,
        material.E * (booms @ modes)[strips.ends.ravel()],
        modulus * faces * (at_tips @ modes),
        {hold: _Loaded(*wall, *_wall_at(plates, hold.entry)) for hold, wall in zip(loaded, walls)},
        plates.size,
    )


@lru_cache(maxsize=32)
def _wall_at(plates: PlateModel, at: Point) -> tuple[bool, float]:
    """Whether it is an outstand, and its width."""
    walls, found = plates.walls, plates.locate(at)[0]
    segment = found[0] if len(found) else walls.nearest(at)[0].argmin()
    run = next(run for run, _ in smooth_walls(walls) if segment in run)
    return bool((walls.degree[walls.ends[run]] == 1).any()), float(walls.lengths[run].sum())


def _bay_stresses(
    modes: _Modes,
    points: list[WallPoint],
    lines: list[WallLine],
    start: float,
    end: float,
    held: Any,
) -> tuple[Array, Array, Array]:
    """Each mode's stress: the less of an endless beam's on its foundation and a bare span's. Then
    the stresses along and across the walls that the spread loads give in all modes together."""
    rate, frame, bay = modes.rate, modes.frame, end - start
    at_stations: dict[float, Array] = {}
    spread, within = 0 * rate, np.zeros((len(modes.across) // 2, 2))
    for action in points:
        if start <= action.z <= end:
            force = action.force @ modes.under[action.hold].moved
            spread = spread + force / bay
            force = force * ~modes.are_dents(action.hold) * modes.eased(action.bearing)
            at_stations[action.z] = at_stations.get(action.z, 0) + force
    spread = spread * (len(at_stations) > 1)
    for hold, line in lines:
        low, high = max(start, line.start), min(end, line.end)
        if low < high:
            wall, load = modes.under[hold], line.sizes_at((low + high) / 2)[:2]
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


def _without_strain(strips: Strips, size: float) -> Array:
    """A basis (freedoms, ways) of the movements that neither stretch nor shear a strip."""
    count, rows = len(strips.nodes), np.arange(len(strips.ends))
    # Stretch and shear from ux, uy and uz, which is taken per slope a′ and so in units of the size.
    strains = np.zeros((2, len(rows), count, 3))
    for node, sign in zip(strips.ends.T, (-1, 1)):
        slope = sign * size / strips.lengths
        strains[0, rows, node, :2] += slope[:, None] * strips.tangents
        strains[1, rows, node, :2] += strips.tangents / 2
        strains[1, rows, node, 2] += slope
    shifts = _null_space(strains.reshape(2 * len(rows), -1)).reshape(count, 3, -1)
    basis = np.zeros((count, 4, shifts.shape[-1] + count))
    basis[:, :3, :-count] = shifts * np.array([1, 1, size])[:, None]
    basis[:, 3, -count:] = np.eye(count) / size
    return basis.reshape(4 * count, -1)


def _null_space(matrix: Array) -> Array:
    """By a pivoted QR factorisation, which takes a third of the time of scipy's own SVD."""
    basis, triangle, _ = linalg.qr(matrix.T, pivoting=True)
    sizes = np.abs(np.diag(triangle))
    return basis[:, np.count_nonzero(sizes > 1e-9 * sizes[0]) :]
