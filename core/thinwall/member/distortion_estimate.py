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
from ..section.strips import Strips, divide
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
    """The `stress` that distortion adds between two diaphragms or ends."""

    stress: float
    decay_length: float
    start: float
    end: float


class Dent(NamedTuple):
    """The `stress` in a wall right under a `force`, if that really acted on a point."""

    stress: float
    force: float
    thickness: float
    z: float
    at: Point


@dataclass(frozen=True, eq=False)
class _Modes:
    """Scaled to C = 1, with B the `frame` stiffness. `warping` is the peak stress for a unit a″
    and `bending` for a unit a. `moved` gives (2, modes) for each loaded point, and
    `thickness` the wall's there."""

    frame: Array
    warping: Array
    bending: Array
    moved: dict[Point, Array]
    thickness: dict[Point, float]
    size: float

    @property
    def rate(self) -> Array:
        return (self.frame / 4) ** 0.25

    def are_dents(self, at: Point) -> Array:
        longest = min(_DENT_THICKNESSES * self.thickness[at], _DENT_SIZES * self.size)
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
    bays, ends = [], np.union1d(props, [0, member.length]).tolist()
    for start, end in zip(ends, ends[1:]):
        stress = _bay_stress(modes, points, lines, start, end, (start in props, end in props))
        decay = np.pi / modes.rate[stress.argmax()]
        bays.append(Bay(float(stress.max()), float(decay), start, end))
    return max(bays, key=lambda bay: bay.stress), _dents(modes, points)


def _dents(modes: _Modes, points: list[PointAction]) -> list[Dent]:
    forces: dict[tuple[float, Any], Any] = defaultdict(float)
    for action in points:
        forces[action.z, action.at] += action.sizes[:2]
    unit = np.maximum(
        modes.warping / (4 * modes.rate), modes.bending * modes.rate / (2 * modes.frame)
    )
    dents = []
    for (z, at), force in forces.items():
        stress = np.abs(force @ modes.moved[at]) * unit * modes.are_dents(at)
        dents.append(Dent(float(stress.max()), float(np.hypot(*force)), modes.thickness[at], z, at))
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
    return _Modes(
        frame,
        material.E * np.abs(booms @ modes).max(axis=0),
        modulus * np.abs(thickness[:, None] / 2 * (ddw @ modes)).max(axis=0),
        dict(zip(loaded, moved @ modes)),
        dict(zip(loaded, between(strips.thickness[under], along).tolist())),
        plates.size,
    )


def _bay_stress(
    modes: _Modes, points: list[Any], lines: list[LineAction], start: float, end: float, held: Any
) -> Array:
    """Each mode's stress: the less of an endless beam's on its foundation and a bare span's."""
    rate, frame, bay = modes.rate, modes.frame, end - start
    at_stations: dict[float, Array] = {}
    spread = 0 * rate
    for action in points:
        if start <= action.z <= end:
            force = action.sizes[:2] @ modes.moved[action.at]
            spread = spread + force / bay
            force = force * ~modes.are_dents(action.at)
            at_stations[action.z] = at_stations.get(action.z, 0) + force
    spread = spread * (len(at_stations) > 1)
    for action in lines:
        low, high = max(start, action.start), min(end, action.end)
        if low < high and action.at in modes.moved:
            load = action.sizes_at((low + high) / 2)[:2] @ modes.moved[action.at]
            spread = spread + load * np.minimum((high - low) * np.maximum(rate, 2 / bay), 1)

    def stress(load: Array, moment: Array, deflection: Array) -> Array:
        return np.abs(load) * np.maximum(modes.warping * moment, modes.bending * deflection)

    span = bay if all(held) else 2 * bay if any(held) else np.inf
    moment = np.minimum(0.16 / rate**2, span**2 / 8)
    worst = stress(spread, moment, np.minimum(1 / frame, 5 * span**4 / 384))
    for z, force in at_stations.items():
        arms = [arm for arm, is_held in zip((z - start, end - z), held) if is_held]
        lever = np.prod(arms) / bay if all(held) else min(arms, default=np.inf)
        bare = lever**2 * (bay if all(held) else lever) / 3
        # A free end is four times as soft as the middle of an endless beam.
        free = min([arm for arm, h in zip((z - start, end - z), held) if not h], default=np.inf)
        softness = (1 + 3 * np.exp(-2 * rate * free)) * rate / (2 * frame)
        moment = np.minimum(0.25 / rate, lever)
        worst = np.maximum(worst, stress(force, moment, np.minimum(softness, bare)))
    return worst


def _null_space(matrix: Array) -> Array:
    """By a pivoted QR factorisation, which takes a third of the time of scipy's own SVD."""
    basis, triangle, _ = linalg.qr(matrix.T, pivoting=True)
    sizes = np.abs(np.diag(triangle))
    return basis[:, np.count_nonzero(sizes > 1e-9 * sizes[0]) :]
