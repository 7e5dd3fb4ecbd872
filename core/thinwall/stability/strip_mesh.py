"""The strips for a signature curve: on the section's own corners, and finest where it buckles."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..basics import Array, as_point, connected_parts, cross, ranks
from ..checkpoints import checkpoint
from ..errors import at_most, refusal
from ..phrases import phrase
from ..section.model import SectionModel
from ..section.plate_model import PlateModel
from ..section.stresses import unit_normal_stresses
from ..section.strips import Strips, smooth_walls
from ..section.walls import Walls, between

MAX_STRIPS = 2_000
_MAX_SEGMENTS = 50_000
# A curved wall buckles over about √(R·t), so its chords must stay close to it.
_SAG_PER_THICKNESS, _SAG_PER_SIZE = 1 / 60, 1 / 4000
_SLIVER = 2e-4  # of the size; a narrower strip is so stiff that it drowns its neighbours' digits
_GRADING = 0.7  # Edge strips tend to 0.3 of the mean width, middle ones to 1.7.
_ACROSS_SLENDER_WALL, _ACROSS_SECTION, _ACROSS_COMPRESSION = 8, 12, 4


@dataclass(frozen=True, eq=False)
class LoadedStrips:
    """Strips with the normal `stress` at their nodes, tension positive."""

    strips: Strips
    stress: Array

    def split(self, counts: Array) -> LoadedStrips:
        """Each strip cut into several, narrowest at its edges, where short waves gather."""
        old = self.strips
        owner, rank = ranks(counts)
        even, inner = np.stack([rank, rank + 1]) / counts[owner], rank > 0
        low, high = even - _GRADING * np.sin(2 * np.pi * even) / (2 * np.pi)
        start = old.ends[owner, 0]
        start[inner] = len(old.nodes) + np.arange(np.count_nonzero(inner))
        end = np.where(rank == counts[owner] - 1, old.ends[owner, 1], np.roll(start, -1))
        thickness, shear_thickness = (
            np.column_stack([between(values[owner], low), between(values[owner], high)])
            for values in (old.thickness, old.shear_thickness)
        )
        strips = Strips(
            np.concatenate([old.nodes, old.points(owner[inner], low[inner])]),
            np.column_stack([start, end]),
            thickness,
            shear_thickness,
            np.append(old.lumped_areas, np.zeros(np.count_nonzero(inner))),
            old.plate[owner],
        )
        added = between(self.stress[old.ends[owner[inner]]], low[inner])
        return LoadedStrips(strips, np.append(self.stress, added))

    @property
    def compressed_shares(self) -> Array:
        """The share of each strip's width that is in compression; 0 where that is slight."""
        stress = self.stress[self.strips.ends]
        most = -stress.min(axis=1)
        matters = most > 0.05 * max(most.max(), 0)
        return np.where(matters, most, 0) / np.where(matters, most + stress.max(axis=1).clip(0), 1)


def flats_of(model: PlateModel, forces: Array, real: SectionModel | None = None) -> LoadedStrips:
    """One strip for each flat wall and each chord of a curved one, under (N, Mx, My, B).

    The stresses are those of the `real` section, for which the plates may only stand.
    """
    strips, used = _flats(model)
    is_solid = real is not None and real is not model and forces[3]
    warping = _real_warping(model, real) if is_solid else model.midline.warping[used]
    return LoadedStrips(strips, unit_normal_stresses(real or model, strips.nodes, warping) @ forces)


@lru_cache(maxsize=4)
def _flats(model: PlateModel) -> tuple[Strips, Array]:
    """The strips, and the walls' node that each of their nodes is."""
    walls = model.walls
    at_most(len(walls.ends), _MAX_SEGMENTS, phrase("straight pieces of walls in a signature curve"))
    for segment in np.flatnonzero(walls.thickness.min(axis=1) == 0)[:1]:
        raise refusal(
            "wall-without-thickness",
            "{wall:wall} at {at:point} has no thickness, so its local buckling cannot be found",
            wall=walls.plate[segment],
            at=walls.middles[segment],
        )
    runs = smooth_walls(walls)
    at_most(len(runs), MAX_STRIPS, phrase("strips"))
    chords = [_chords(walls, *run, model.size) for run in runs]
    ends, thickness, shear_thickness = (np.concatenate(part) for part in zip(*chords))
    wall = np.repeat(np.arange(len(runs)), [len(chord[0]) for chord in chords])

    sliver = np.linalg.norm(np.diff(walls.nodes[ends], axis=1)[:, 0], axis=1) < _SLIVER * model.size
    merged = connected_parts(len(walls.nodes), ends[sliver])
    kept = merged[ends[:, 0]] != merged[ends[:, 1]]
    if not kept.any():
        raise refusal(
            "out-of-range", "the walls are far thicker than they are long: check the units"
        )
    used, numbers = np.unique(merged[ends[kept]], return_inverse=True)
    lumped = np.bincount(merged, walls.lumped_areas)[used]
    nodes, ends = walls.nodes[used], numbers.reshape(-1, 2)
    return Strips(nodes, ends, thickness[kept], shear_thickness[kept], lumped, wall[kept]), used


@lru_cache(maxsize=4)
def _real_warping(model: PlateModel, real: SectionModel) -> Array:
    return np.array([_warping_near(real, node) for node in _flats(model)[0].nodes])


def _warping_near(model: SectionModel, point: Array) -> float:
    """A corner of the plates may lie just outside a rounded solid."""
    checkpoint()
    found = model.warping_at(as_point(point))
    if found is None:
        nearest = np.linalg.norm(model.quadrature[0] - point, axis=1).argmin()
        return float(model.quadrature_warping[nearest])
    return found


def strip_counts(flats: LoadedStrips, size: float) -> Array:
    """How many strips each flat needs for half-wavelengths no shorter than they are wide."""
    widths = flats.strips.lengths
    slenderness = widths / flats.strips.thickness.min(axis=1)
    shares = flats.compressed_shares
    counts = _ACROSS_SLENDER_WALL * np.sqrt(slenderness / slenderness.max())
    if shares.any():
        exposed = slenderness * np.sqrt(shares)
        counts = np.maximum(counts, _ACROSS_SLENDER_WALL * np.sqrt(exposed / exposed.max()))
    is_chord = np.bincount(flats.strips.plate)[flats.strips.plate] > 1
    counts = np.minimum(counts, slenderness / np.where(is_chord, 3, 1.5))
    counts = np.maximum(counts, _ACROSS_SECTION * widths / size)
    partly = np.flatnonzero((shares > 0) & (shares < 1))
    needed = np.minimum(_ACROSS_COMPRESSION / shares[partly].clip(0.02), 2 * slenderness[partly])
    counts[partly] = np.maximum(counts[partly], needed)
    counts = np.ceil(counts - 1e-6).clip(1).astype(int)
    at_most(int(counts.sum()), MAX_STRIPS, phrase("strips"))
    return counts


def _chords(
    walls: Walls, segments: Array, against: Array, size: float
) -> tuple[Array, Array, Array]:
    """The ends, thicknesses and shear thicknesses of the fewest chords that follow a wall."""
    if len(segments) == 1:
        order = slice(None, None, -1 if against[0] else 1)
        own = walls.ends, walls.thickness, walls.shear_thickness
        return own[0][segments, order], own[1][segments, order], own[2][segments, order]
    rows, sides = np.append(segments, segments[-1]), np.append(against, ~against[-1]).astype(int)
    nodes, thickness = walls.ends[rows, sides], walls.thickness[rows, sides]
    kept, waiting = [0], [(0, len(segments))]
    while waiting:
        first, last = waiting.pop()
        if last - first > 1:
            part = slice(first, last + 1)
            misfit = _misfit(walls.nodes[nodes[part]], thickness[part], size)
            if misfit.max() > 1:
                # Rounding must not pick between equals, or turning the section changes the mesh.
                worst = first + int(np.argmax(misfit > misfit.max() * (1 - 1e-6)))
                waiting += [(worst, last), (first, worst)]
                continue
        kept.append(last)
    pairs = np.column_stack([kept[:-1], kept[1:]])
    return nodes[pairs], thickness[pairs], walls.shear_thickness[rows, sides][pairs]


def _misfit(points: Array, thickness: Array, size: float) -> Array:
    """How far each point is from the chord of the first and the last; up to 1 is allowed."""
    arms = points - points[0]
    reach = np.hypot(arms[:, 0], arms[:, 1])
    if reach[-1] < 1e-9 * size:
        return 2 * reach / reach.max()
    allowed = min(_SAG_PER_THICKNESS * thickness.min(), _SAG_PER_SIZE * size)
    tapered = thickness[0] + (thickness[-1] - thickness[0]) * reach / reach[-1]
    off_line = np.abs(cross(arms, arms[-1])) / reach[-1] / allowed
    return np.maximum(off_line, np.abs(tapered / thickness - 1) / 0.002)
