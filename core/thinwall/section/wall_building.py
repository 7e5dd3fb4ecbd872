"""Plates turned into one connected network of straight segments."""

from __future__ import annotations

from typing import Mapping

import numpy as np

from ..basics import Array, as_point, connected_parts, ranks
from ..errors import at_most, refusal
from ..notices import Place
from ..phrases import phrase
from .walls import ARC_STEP, MAX_PLATES, Walls, between

# ω is taken as linear along a segment, which in a cell holds only where the thickness is even.
_TAPER_STEP = 1.05
_MAX_TAPER_SEGMENTS = 64
_PIECES = phrase("straight pieces of plates")


def plain_walls(nodes: Array, ends: Array, thickness: Array) -> Walls | None:
    """Straight, even plates that are plainly sound. In any doubt, `build_walls` must decide."""
    both = thickness.repeat(2).reshape(-1, 2)
    walls = Walls(nodes, ends, both, both, np.zeros(len(nodes)), np.arange(len(ends)))
    if (tree := walls.tree) is None:
        return None
    if len(tree) < len(ends) and len(set(map(frozenset, ends.tolist()))) < len(ends):
        return None
    # A connected section is no larger than this.
    lengths = walls.lengths
    size = len(ends) * lengths[lengths.argmax()]
    least = min(lengths[lengths.argmin()], thickness[thickness.argmin()])
    is_in_range = 1e-10 < size < 1e15 and thickness[thickness.argmax()] < 1e15
    return walls if is_in_range and least > 1e-10 * size else None


def build_walls(nodes: Array, table: Array, lumped: Mapping[int, float]) -> Walls:
    ends, sweep = table[:, :2].astype(int), table[:, 5]
    thickness = np.where(np.isnan(table[:, 2:4]), table[:, 2:3], table[:, 2:4])
    shear_thickness = np.where(np.isnan(table[:, 4:5]), thickness, table[:, 4:5])
    areas = np.zeros(len(nodes))
    areas[list(lumped)] = list(lumped.values())
    walls = Walls(nodes, ends, thickness, shear_thickness, areas, np.arange(len(ends)))
    _check_plates(walls, sweep)

    taper = shear_thickness.max(axis=1) / shear_thickness.min(axis=1) - 1
    pieces = np.minimum(taper / (_TAPER_STEP - 1), _MAX_TAPER_SEGMENTS)
    pieces = np.ceil(np.maximum(pieces, np.abs(sweep) / ARC_STEP) - 1e-9).clip(1).astype(int)
    if pieces.max() > 1:
        at_most(int(pieces.sum()), MAX_PLATES, _PIECES)
        walls = _subdivided(walls, pieces, sweep)
    _check_connected(walls)
    return walls


def _check_plates(walls: Walls, sweep: Array) -> None:
    corners = walls.nodes[walls.ends.ravel()]
    size = float((corners.max(axis=0) - corners.min(axis=0)).max())
    # Cw goes with the sixth power of length, and its squares must stay within a float's range.
    extent = max(size, walls.thickness.max(), walls.shear_thickness.max())
    if extent > 1e15 or 0 < size < 1e-15 or walls.shear_thickness.min() < 1e-15 * size:
        raise refusal(
            "implausible-size",
            "a section {size:length} across with walls from {thinnest:length} to "
            "{thickest:length} thick is out of range: check the units",
            size=size,
            thinnest=walls.shear_thickness.min(),
            thickest=walls.shear_thickness.max(),
        )
    for plate in np.flatnonzero(walls.lengths <= 1e-10 * size)[:1]:
        a, b = walls.ends[plate]
        raise refusal(
            "zero-length",
            "{wall:wall} has zero length: nodes {start} and {end} are both at {at:point}",
            wall=plate,
            start=a,
            end=b,
            at=walls.nodes[a],
        )
    start, end = walls.ends.T
    pairs = np.minimum(start, end) * len(walls.nodes) + np.maximum(start, end)
    keys = pairs + 1j * sweep * np.sign(end - start)
    order = np.argsort(keys, kind="stable")
    for twin in np.flatnonzero(keys[order[1:]] == keys[order[:-1]])[:1]:
        first, plate = order[twin : twin + 2]
        raise refusal(
            "repeated-plate",
            "{wall:wall} repeats {other:wall} between nodes {start} and {end}",
            wall=plate,
            other=first,
            start=start[plate],
            end=end[plate],
            place=Place(point=as_point(walls.nodes[walls.ends[plate]].mean(axis=0))),
        )
    for node in np.flatnonzero((walls.lumped_areas > 0) & (walls.degree == 0))[:1]:
        raise refusal(
            "unconnected",
            "the lumped area at node {node} is not connected to any plate",
            node=node,
            place=Place(point=as_point(walls.nodes[node])),
        )
    if not (walls.thickness.any() or walls.lumped_areas.any()):
        raise refusal(
            "empty-section", "the section has no area: give a plate a thickness, or lump areas"
        )


def _subdivided(walls: Walls, pieces: Array, sweep: Array) -> Walls:
    plate, rank = ranks(pieces)
    low, high = rank / pieces[plate], (rank + 1) / pieces[plate]
    inner = rank > 0
    # The chord from an arc's start to a point on it, as a complex multiple of the whole chord.
    share, half = low[inner], sweep[plate[inner]] / 2
    chord = share * np.sinc(share * half / np.pi) / np.sinc(half / np.pi)
    chord = chord * np.exp(1j * (share - 1) * half) * (walls.spans[plate[inner]] @ [1, 1j])
    added = walls.starts[plate[inner]] + np.column_stack([chord.real, chord.imag])

    start = walls.ends[plate, 0]
    start[inner] = len(walls.nodes) + np.arange(len(added))
    end = np.where(rank == pieces[plate] - 1, walls.ends[plate, 1], np.roll(start, -1))

    def at_ends(values: Array) -> Array:
        return np.column_stack([between(values[plate], low), between(values[plate], high)])

    return Walls(
        np.concatenate([walls.nodes, added]),
        np.column_stack([start, end]),
        at_ends(walls.thickness),
        at_ends(walls.shear_thickness),
        np.concatenate([walls.lumped_areas, np.zeros(len(added))]),
        plate,
    )


def _check_connected(walls: Walls) -> None:
    part = connected_parts(len(walls.nodes), walls.ends)[walls.ends[:, 0]]
    apart = part != part[0]
    if not apart.any():
        return
    gap, place, a, b = min(_narrowest_gap(walls, apart), _narrowest_gap(walls, ~apart))
    first, second = sorted((walls.plate[a], walls.plate[b]))
    is_gap = gap > 1e-9 * walls.lengths.max()
    raise refusal(
        "unconnected",
        "the section is in {count:count} unconnected parts: {first:wall} and {second:wall} have "
        "{fault} at {at:point}",
        count=len(np.unique(part)),
        first=first,
        second=second,
        fault=phrase("a gap of {gap:length.4}", gap=gap) if is_gap else phrase("no shared node"),
        at=place,
    )


def _narrowest_gap(walls: Walls, chosen: Array) -> tuple[float, tuple[float, ...], int, int]:
    """From an end of a chosen segment to the other segments: gap, place and the two segments."""
    from scipy.spatial import cKDTree  # Slow to load, and needed only for a refusal.

    mine, others = np.flatnonzero(chosen), np.flatnonzero(~chosen)
    tips = walls.nodes[walls.ends[mine].ravel()]
    middles = walls.middles[others]
    near = cKDTree(middles).query(tips, k=list(range(1, min(len(others), 32) + 1)))[1]
    segments = others[near]
    arms = tips[:, None] - walls.starts[segments]
    along = (arms * walls.tangents[segments]).sum(axis=-1).clip(0, walls.lengths[segments])
    gaps = np.linalg.norm(arms - along[..., None] * walls.tangents[segments], axis=-1)
    tip, column = np.unravel_index(gaps.argmin(), gaps.shape)
    return float(gaps.min()), tuple(tips[tip]), int(mine[tip // 2]), int(segments[tip, column])
