"""A short length of the walls as a grid of flat rectangles, and how much of each is left."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Iterator, NamedTuple, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ...basics import Array
from ...section.outline.segments import nearest_on
from ...section.plate_model import PlateModel
from ...section.walls import Walls, between
from .trapezoids import area_in, breadth_of, edges_of, inside

# An element is judged in this many patches each way, and a patch at this many places each way.
PATCHES, _PLACES = 4, 3
_LAYERS = np.array([-1, 0, 1]) / 3
_ACROSS_OPENING, _ACROSS_SECTION, _FINEST = 10, 6, 80
_GROWTH = 0.45
_KINK, _TURN_PER_STRIP = math.radians(20), math.radians(30)


class Hole(NamedTuple):
    """An opening in a cell: the z of its cuts, and the polygons that each removes."""

    stations: Array
    removed: Sequence[tuple[Array, ...]]

    @property
    def widest(self) -> tuple[Array, ...]:
        return max(self.removed, key=area_in)

    @property
    def width(self) -> float:
        return max(breadth_of(polygon)[0] for polygon in self.widest)


@dataclass(frozen=True, eq=False)
class Strips:
    """The section as straight strips between `nodes`. `probes` (strips, places, layers, 2) lie in
    the walls that they stand for."""

    nodes: Array
    warping: Array
    ends: Array
    thickness: Array
    probes: Array


def strips_of(plates: PlateModel, holes: Sequence[Hole], coarseness: float) -> Strips:
    walls, size = plates.walls, plates.size
    numbers: dict[object, int] = {}
    nodes: list[Array] = []
    ends, thickness, probes = [], [], []
    fine = {id(hole.widest): (hole.widest, hole.width) for hole in holes}.values()
    for chain, (segments, corners) in enumerate(_chains(walls)):
        reach = np.append(0, walls.lengths[segments].cumsum())
        values = np.column_stack([walls.nodes[corners], plates.midline.warping[corners]])
        s = np.linspace(0, reach[-1], 201)
        points = _along(s[1:] - s[1] / 2, reach, values[:, :2])
        spacing = np.full(len(points), size / _ACROSS_SECTION)
        for widest, width in fine:
            least = max(width / _ACROSS_OPENING, size / _FINEST)
            spacing = np.minimum(spacing, least + _GROWTH * _distances(widest, points))
        headings = np.unwrap(np.angle(np.diff(values[:, :2], axis=0) @ [1, 1j]))
        turned = np.append(0, np.abs(np.diff(headings)).cumsum())
        count = np.append(0, (s[1] / spacing).cumsum()) / coarseness
        count += np.interp(s, (reach[1:] + reach[:-1]) / 2, turned) / _TURN_PER_STRIP
        marks = _divided(s, count)
        keys = [corners[0], *((chain, k) for k in range(len(marks) - 2)), corners[-1]]
        for key, node in zip(keys, _along(marks, reach, values)):
            if key not in numbers:
                numbers[key] = len(nodes)
                nodes.append(node)
        ends += [(numbers[a], numbers[b]) for a, b in zip(keys, keys[1:])]
        places = _places(marks).ravel()
        owner = segments[np.searchsorted(reach, places) - 1]
        middles = _along(places, reach, values[:, :2])
        position = np.linalg.norm(middles - walls.starts[owner], axis=1) / walls.lengths[owner]
        local = between(walls.thickness[owner], position)
        across = (walls.normals[owner] * local[:, None])[:, None] * _LAYERS[:, None]
        thickness.append(local.reshape(len(marks) - 1, -1).mean(axis=1))
        probes.append((middles[:, None] + across).reshape(len(marks) - 1, -1, len(_LAYERS), 2))
    table = np.array(nodes)
    return Strips(
        table[:, :2], table[:, 2], np.array(ends), np.concatenate(thickness), np.concatenate(probes)
    )


def rows_of(size: float, holes: Sequence[Hole], marks: Array, coarseness: float) -> Array:
    """The z of the grid's lines. They include `marks`, which hold the cell's two ends."""
    kept = list(marks)
    for z in (hole.stations[end] for hole in holes for end in (0, -1)):
        if np.abs(np.array(kept) - z).min() > size / _FINEST / 2 and marks.min() < z < marks.max():
            kept.append(z)
    breaks = np.unique(kept)
    z = np.linspace(breaks[:-1], breaks[1:], 101, axis=1)
    spacing = np.full(z.shape, max(size / 3, np.ptp(marks) / 20))
    for hole in holes:
        least = max(min(hole.width, np.ptp(hole.stations)) / _ACROSS_OPENING, size / _FINEST)
        gaps = np.abs(z[..., None] - hole.stations).min(axis=-1)
        spacing = np.minimum(spacing, least + _GROWTH * gaps)
    counts = (np.diff(z) / spacing[:, 1:]).cumsum(axis=1) / coarseness
    rows = [_divided(part, np.append(0, count))[1:] for part, count in zip(z, counts)]
    return np.concatenate([breaks[:1], *rows])


def material_of(strips: Strips, rows: Array, holes: Sequence[Hole]) -> Array:
    """(rows, strips, patches along, patches across): the share of the wall that is left."""
    z, probes = _places(rows).ravel(), strips.probes.reshape(-1, len(_LAYERS), 2)
    gone = np.zeros((len(z), *probes.shape[:2]), dtype=bool)
    known: dict[int, Array] = {}
    for hole in holes:
        for polygons in hole.removed:
            if id(polygons) not in known:
                known[id(polygons)] = _depths(polygons, probes)
        depths = np.array([known[id(polygons)] for polygons in hole.removed])
        own = np.flatnonzero((z > hole.stations[0]) & (z < hole.stations[-1]))
        cut = np.searchsorted(hole.stations, z[own]) - 1
        share = ((z[own] - hole.stations[cut]) / np.diff(hole.stations)[cut])[:, None, None]
        a, b = depths[cut], depths[cut + 1]
        # Towards a cut that removes nothing, the hole narrows to a point.
        a, b = (np.where(np.isnan(p), q - q.max(1, keepdims=True), p) for p, q in ((a, b), (b, a)))
        gone[own] |= np.nan_to_num(a + (b - a) * share) > 0
    shape = (len(rows) - 1, PATCHES, _PLACES, len(strips.ends), PATCHES, _PLACES * len(_LAYERS))
    return 1 - gone.reshape(shape).mean(axis=(2, 5)).transpose(0, 2, 1, 3)


def _depths(polygons: Sequence[Array], probes: Array) -> Array:
    """How far inside the polygons each probe lies, along its layer; NaN in a layer they miss."""
    depths = np.full(probes.shape[:2], np.nan)
    for depth, points in zip(depths.T, probes.transpose(1, 0, 2)):
        within = inside(polygons, points)
        if within.all():
            depth[:] = np.ptp(points)
        elif within.any():
            depth[within] = cKDTree(points[~within]).query(points[within])[0]
            depth[~within] = -cKDTree(points[within]).query(points[~within])[0]
    return depths


def _distances(polygons: Sequence[Array], points: Array) -> Array:
    edges = edges_of(polygons)
    feet = nearest_on(edges[:, 0], edges[:, 1], points[:, None])
    gaps = np.linalg.norm(feet - points[:, None], axis=2).min(axis=1)
    return np.where(inside(polygons, points), 0, gaps)


def _places(marks: Array) -> Array:
    shares = (np.arange(PATCHES * _PLACES) + 0.5) / (PATCHES * _PLACES)
    return marks[:-1, None] + np.diff(marks)[:, None] * shares


def _along(s: Array, reach: Array, values: Array) -> Array:
    return np.column_stack([np.interp(s, reach, column) for column in values.T])


def _divided(places: Array, count: Array) -> Array:
    """Marks that share out `count`, the number of elements wanted up to each of `places`."""
    pieces = max(math.ceil(count[-1] - 0.01), 1)
    return np.interp(np.linspace(0, count[-1], pieces + 1), count, places)


def _chains(walls: Walls) -> Iterator[tuple[Array, Array]]:
    """Smooth runs of segments between junctions, kinks and steps: their segments and nodes."""
    first, second = walls.meeting_ends(np.flatnonzero(walls.degree == 2))
    outward, thickness = walls.outward, walls.thickness.ravel()
    smooth = -(outward[first] * outward[second]).sum(axis=1) > math.cos(_KINK)
    smooth &= np.abs(np.log(thickness[first] / thickness[second])) < 0.2
    onward = np.full(walls.ends.size, -1)
    onward[first[smooth]], onward[second[smooth]] = second[smooth], first[smooth]
    done, at = np.zeros(len(walls.ends), dtype=bool), walls.ends.ravel()
    for end in np.argsort(onward >= 0, kind="stable").tolist():
        entered = []
        while end >= 0 and not done[end // 2]:
            done[end // 2] = True
            entered.append(end)
            end = int(onward[end ^ 1])
        if entered:
            yield np.array(entered) // 2, at[[*entered, entered[-1] ^ 1]]
