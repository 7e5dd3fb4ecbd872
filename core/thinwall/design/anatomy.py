"""A section as design rules see it. All is found from its geometry, wherever it came from."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence

import numpy as np

from ..basics import Array, cross, kept_on, left_of
from ..errors import ThinWallError
from ..phrases import phrase
from ..section.model import SectionModel
from ..section.outline.segments import norm
from ..section.plate_model import PlateModel
from ..section.section import OutlineSection, Section, model_of, plates_of
from .faces import find_faces
from .families import (
    ANGLE,
    CHANNEL,
    COLD_FORMED,
    HOT_FINISHED,
    I_SECTION,
    OTHER_CLOSED,
    OTHER_OPEN,
    RECTANGULAR_TUBE,
    ROLLED,
    ROUND_TUBE,
    TEE,
    WELDED,
    fabrication_of,
    family_of,
)
from .flats import FLANGE, LEG, LIP, RIB, STEM, WEB, Wall, find_walls
from .round_walls import round_wall
from .runs import FREE, Joint, find_runs
from .scope import no_verdict

__all__ = [
    "ANGLE",
    "CHANNEL",
    "COLD_FORMED",
    "FLANGE",
    "HOT_FINISHED",
    "I_SECTION",
    "LEG",
    "LIP",
    "OTHER_CLOSED",
    "OTHER_OPEN",
    "RECTANGULAR_TUBE",
    "RIB",
    "ROLLED",
    "ROUND_TUBE",
    "STEM",
    "TEE",
    "WEB",
    "WELDED",
    "Anatomy",
    "Wall",
    "anatomy_of",
]

_MISREPRESENTED = 0.15  # of the area or a principal second moment
_ALIKE = 2e-3


@dataclass(frozen=True, eq=False)
class Anatomy:
    """The rows of `axes` point along the major and the minor principal axis, right-handed; where
    those are alike, along the walls. `depth` and `width` are the box across and along the major
    axis, or for an I, channel or tee along and across its web. `fabrication` is None where the
    shape does not tell, as for a round tube or for sharp corners.

    Of unequal walls, `web_thickness` is the least and `flange_thickness` the greatest.
    `root_radius` is that of the round inner corners. A section that `can_distort` has lips or
    folds that may buckle with the walls they hold.
    """

    walls: tuple[Wall, ...]
    family: str
    fabrication: str | None
    is_doubly_symmetric: bool
    axes: Array
    depth: float
    width: float
    web_thickness: float
    flange_thickness: float
    root_radius: float
    thickest: float
    joints: tuple[Joint, ...] = ()
    can_distort: bool = False


def anatomy_of(section: Section) -> Anatomy:
    """Found once for each section. A shape without walls refuses."""
    model_of(section)
    return kept_on(section, "_anatomy", lambda: _anatomy(section))


def _anatomy(section: Section) -> Anatomy:
    model, plates = model_of(section), _judged_plates(section)
    rings = section._model.rings if isinstance(section, OutlineSection) else None
    tube = round_wall(plates.walls, rings)
    if tube is not None:
        return _tube(section, tube)
    runs, joints = find_runs(plates.walls)
    flats, corners = (None, None) if rings is None else find_faces(rings, runs)
    walls = find_walls(runs, joints, flats)
    axes = _axes(model, max(walls, key=lambda wall: wall.notional_width).direction)
    family, walls = family_of(walls, model.cells, axes[0])
    fabrication = fabrication_of(walls, joints, corners, model.cells)
    if corners is None:
        half = min(wall.thickness for wall in walls) / 2
        radii = [max(joint.radius - half, 0.0) for joint in joints]
        is_rounded = all(joint.radius for joint in joints)
    else:
        radii = [own.radius * (own.chords > 1) for own in corners if own.is_inner]
        is_rounded = any(own.chords > 1 and not own.is_inner for own in corners)
    if family == RECTANGULAR_TUBE and is_rounded and len(walls) == 4:
        walls = [_hollow(wall, walls) for wall in walls]
    webs = [wall for wall in walls if wall.name in (WEB, STEM)]
    flanges = [wall for wall in walls if wall.name == FLANGE]
    upright = webs[0].direction if family in (I_SECTION, CHANNEL, TEE) else axes[1]
    return Anatomy(
        tuple(walls),
        family,
        fabrication,
        _is_doubly_symmetric(walls, model, axes),
        axes,
        *_box(model, upright),
        min(wall.thickness for wall in webs or walls),
        max(wall.thickness for wall in flanges or walls),
        min(radii, default=0.0),
        max(map(_greatest_thickness, walls)),
        tuple(joints),
        _can_distort(walls, joints, model.cells),
    )


def _judged_plates(section: Section) -> PlateModel:
    try:
        model, plates = model_of(section), plates_of(section)
    except ThinWallError as error:
        if error.code != "no-plate-model":
            raise
        raise no_verdict(phrase("the section is not made of walls")) from None
    walls = plates.walls
    if not np.allclose(walls.shear_thickness, walls.thickness, rtol=1e-9, atol=0):
        raise no_verdict(phrase("the bars of a lattice wall need checks of their own"))
    if walls.lumped_areas.any():
        raise no_verdict(
            phrase("a lumped area has no shape that the rules could judge. Draw it as walls")
        )
    found, real = (
        np.append(own.moments.area, np.linalg.eigvalsh(own.moments.inertia))
        for own in (plates, model)
    )
    if plates.cells != model.cells or np.abs(found / real - 1).max() > _MISREPRESENTED:
        raise no_verdict(
            phrase(
                "the walls that were found in the outline do not represent it. Give the section "
                "by its centre lines"
            )
        )
    return plates


def _tube(section: Section, wall: Wall) -> Anatomy:
    model, t = model_of(section), wall.thickness
    is_round = wall.width < (1 + 5 * _ALIKE) * wall.outer_width
    axes = np.eye(2) if is_round else _axes(model, wall.direction)
    depth, width = (wall.width, wall.width) if is_round else _box(model, axes[1])
    is_centred = norm(model.moments.centroid - wall.ends.mean(axis=0)) < _ALIKE * depth
    family = ROUND_TUBE if is_round and is_centred else OTHER_CLOSED
    made = getattr(section, "_fabrication", None)
    if family != ROUND_TUBE:
        axes = _axes(model, wall.direction)
    thickest = t if np.ptp(wall.thicknesses) < 0.1 * t else float(wall.thicknesses.max())
    return Anatomy((wall,), family, made, bool(is_centred), axes, depth, width, t, t, 0.0, thickest)


def _axes(model: SectionModel, along_a_wall: Array) -> Array:
    squares, vectors = np.linalg.eigh(model.moments.inertia)
    major = vectors[:, 0]
    if squares[1] - squares[0] < 1e-4 * squares[1]:
        major = max(along_a_wall, left_of(along_a_wall), key=lambda own: round(abs(own[0]), 6))
    major = np.where(np.abs(major) < 1e-9, 0.0, major)
    major = major * np.sign(major[0] or major[1]) / norm(major)
    return np.array([major, left_of(major)]) + 0.0


def _box(model: SectionModel, upright: Array) -> tuple[float, float]:
    points = model.region[0][:, 0]
    return float(np.ptp(points @ upright)), float(np.ptp(points @ left_of(upright)))


def _hollow(wall: Wall, walls: Sequence[Wall]) -> Wall:
    """The flat of a hollow section counts as h − 3t, however round its corners are."""
    sides = [own for own in walls if own.name != wall.name]
    apart = abs((sides[0].ends[0] - sides[1].ends[0]) @ wall.direction)
    half = max(apart + sides[0].thickness - 3 * wall.thickness, wall.width) / 2
    middle = sum(wall.flat) / 2
    return wall.with_flat(middle - half, middle + half)


def _greatest_thickness(wall: Wall) -> float:
    """Of its flat. A tapered flange counts with its mean."""
    middles = (wall.along[:-1] + wall.along[1:]) / 2
    is_flat = (wall.along[1:] > wall.flat[0]) & (wall.along[:-1] < wall.flat[1])
    is_long = np.abs(middles - wall.along[-1] / 2) < wall.along[-1] / 2 - wall.thickness
    sizes = wall.thicknesses[is_flat & is_long]
    if not sizes.size or sizes.min() < 0.99 * wall.thickness:
        return wall.thickness
    return float(sizes.max())


def _is_doubly_symmetric(walls: Sequence[Wall], model: SectionModel, axes: Array) -> bool:
    middles = np.array([wall.ends.mean(axis=0) for wall in walls]) - model.moments.centroid
    sizes = np.array([[wall.width, 20 * wall.thickness] for wall in walls])
    rows = np.hstack([middles @ axes.T, sizes])
    return all(
        np.abs(rows[:, None] * mirror - rows).max(axis=2).min(axis=1).max() < _ALIKE * model.size
        for mirror in ([-1, 1, 1, 1], [1, -1, 1, 1])
    )


def _can_distort(walls: Sequence[Wall], joints: Sequence[Joint], cells: int) -> bool:
    inner = [wall for wall in walls if FREE not in wall.joints]
    if not cells:
        return sum(not wall.is_outstand for wall in inner) > 1 or any(
            wall.name == LIP and not wall.is_ignored for wall in walls
        )
    # Around one convex cell each wall holds the next, and so do webs right across a box.
    points = np.array([joint.point for joint in joints])
    edge = []
    for wall in inner:
        sides = cross(wall.direction, points - wall.ends[0]) / wall.thickness
        if sides.min() > -1 or sides.max() < 1:
            edge.append(wall)
    on_edge = {joint for wall in edge for joint in wall.joints}
    turning = [sum(number in wall.joints for wall in inner) for number in range(len(joints))]
    is_held = all(set(wall.joints) <= on_edge for wall in inner)
    return not is_held or 1 in turning or any(wall.name == LIP for wall in walls)
