"""A section divided into strips for distortion, and where points lie on them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Iterable, Sequence

import numpy as np

from ...basics import Array, Point
from ...errors import at_most, refusal
from ...phrases import phrase
from ...section.midline import twisting_thickness
from ...section.plate_model import PlateModel
from ...section.section import Section, model_of, plates_of
from ...section.strips import Strips, divide, smooth_walls
from ...section.walls import Walls, between

_MOST_STRIPS = 200
_STRIPS = phrase("strips in the section of a distorting member")
_STRIPS_ACROSS_SECTION = 5
# The least strips in a wall, while the section has no more than so many: cost goes with the cube.
_STRIPS_IN_WALL = ((3, 48), (2, 120), (1, math.inf))
# Loads at more points than this share strips: together they are spread over the wall anyway.
_MAX_LOADED_NODES = 12
# Bends get the longest of these chords that keeps the section's stiffnesses within 0.5%.
_TURNS, _CHORD_ERROR = (30, 22.5, 15, 10, 7.5, 5), 0.005


@dataclass(frozen=True, eq=False)
class Places:
    """Points of the strips. `side` is +1 on the left face, 0 on the midline, −1 on the right."""

    strip: Array
    position: Array
    side: Array


def divide_section(
    section: Section,
    loaded: Iterable[Point],
    wanted: Sequence[Point] = (),
    limit: int = _MOST_STRIPS,
) -> Strips:
    """Strips with a node under each of the `loaded` points of the material, and at those
    `wanted` while there are few."""
    plates = plates_of(section)
    walls = plates.walls
    for segment in np.flatnonzero(twisting_thickness(walls).max(axis=1) == 0)[:1]:
        raise refusal(
            "wall-without-thickness",
            "{wall:wall} at {at:point} has no thickness, so nothing resists distortion: give it "
            "one, "
            'or use "shear-deformable"',
            wall=walls.plate[segment],
            at=walls.middles[segment],
        )
    points = list(dict.fromkeys(loaded))
    kept = []
    if len(points) + len(wanted) <= _MAX_LOADED_NODES:
        points += wanted
    for point in points if len(points) <= _MAX_LOADED_NODES else ():
        walls, node = _with_node(walls, point, plates.size)
        kept.append(node)
    width = plates.size / _STRIPS_ACROSS_SECTION
    choices = _choices(walls, np.array(kept))
    for turn in map(math.radians, _TURNS):
        for least, most in choices:
            strips = divide(walls, width, least=least, turn=turn, kept=np.array(kept))
            if len(strips.ends) <= most:
                break
        at_most(len(strips.ends), limit, _STRIPS)
        is_polygon = strips.lengths.sum() >= walls.lengths.sum() * (1 - 1e-9)
        if is_polygon or _chord_error(plates, PlateModel(strips)) < _CHORD_ERROR:
            break
    return replace(strips, quadratic=True)


def _choices(walls: Walls, kept: Array) -> Sequence[tuple[int, float]]:
    """Those of `_STRIPS_IN_WALL` that the number of walls does not rule out."""
    if len(walls.ends) <= 16:  # It is quicker to try.
        return _STRIPS_IN_WALL
    runs = [run for run, _ in smooth_walls(walls, kept)]
    room = np.array(
        [
            walls.lengths[run].sum() / max(walls.thickness[run].max(), 1e-9 * walls.lengths.sum())
            for run in runs
        ]
    )
    return [pair for pair in _STRIPS_IN_WALL if np.floor(room).clip(1, pair[0]).sum() <= pair[1]]


def _chord_error(exact: PlateModel, chords: PlateModel) -> float:
    def stiffnesses(model: PlateModel) -> Array:
        return np.append(np.linalg.eigvalsh(model.moments.inertia), model.torsion.torsion_constant)

    return float(np.abs(stiffnesses(chords) / stiffnesses(exact) - 1).max())


def _with_node(walls: Walls, point: Point, size: float) -> tuple[Walls, int]:
    """The walls with a node at a point, unless one is so near that a sliver would be left."""
    distance, positions = walls.nearest(point)
    segment = int(distance.argmin())
    share = positions[segment]
    if min(share, 1 - share) * walls.lengths[segment] < size / 200:
        return walls, int(walls.ends[segment, round(share)])
    node = len(walls.nodes)

    def split(pairs: Array, middle: float) -> Array:
        pairs = np.vstack([pairs, pairs[segment]])
        pairs[segment, 1] = pairs[-1, 0] = middle
        return pairs

    return Walls(
        np.vstack([walls.nodes, walls.starts[segment] + share * walls.spans[segment]]),
        split(walls.ends, node),
        split(walls.thickness, between(walls.thickness, share)[segment]),
        split(walls.shear_thickness, between(walls.shear_thickness, share)[segment]),
        np.append(walls.lumped_areas, 0),
        np.append(walls.plate, walls.plate[segment]),
    ), node


def locate(section: Section, strips: Strips, point: Point) -> Places | None:
    """A place in each wall that meets at a point; None off the material."""
    # A fillet of an outline is material, though no plate covers it.
    if len(plates_of(section).locate(point)[0]) or model_of(section).samples_at(point) is not None:
        return nearest_places(section, strips, point)
    return None


def nearest_places(section: Section, strips: Strips, point: Point) -> Places:
    """A place in each wall that meets at a point, or else in the nearest wall."""
    plates = plates_of(section)
    walls = plates.walls
    segments, positions, sides = plates.locate(point)
    if not len(segments):
        distance, along = walls.nearest(point)
        segments = np.array([distance.argmin()])
        positions, sides = along[segments], np.sign(walls.project(point)[1][segments])
    found = []
    # Chords lie off a bend, so the side is that in the wall as it was given.
    for segment, position, side in zip(segments, positions, sides):
        start, span = walls.starts[segment], walls.spans[segment]
        inside = start + position.clip(1e-4, 1 - 1e-4) * span
        strip = int(strips.nearest(inside)[0].argmin())
        facing = np.sign(strips.normals[strip] @ walls.normals[segment])
        found.append((strip, strips.nearest(start + position * span)[1][strip], side * facing))
    return Places(*map(np.array, zip(*found)))
