"""The parts of an outline, each with its holes, from drawn edges."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence

import numpy as np

from ..basics import Array, connected_parts, in_ring
from ..errors import ThinWallError, refusal
from ..notices import Notice, note
from ..phrases import joined, marked
from ..section.outline.segments import signed_area
from ..section.section import DrawnSection
from .centre_lines import GAP_OF_SIZE
from .network import Network, Piece, extent, join
from .overlaps import fuse_overlaps

_SLENDER = 8  # size over mean thickness, above which a lone loop is surely an outline


@dataclass(frozen=True, eq=False)
class Region:
    outer: Array
    holes: list[Array]

    @property
    def area(self) -> float:
        return abs(signed_area(self.outer)) - sum(abs(signed_area(hole)) for hole in self.holes)

    @property
    def middle(self) -> Array:
        return (self.outer.min(axis=0) + self.outer.max(axis=0)) / 2

    def section(self) -> DrawnSection:
        return DrawnSection(self.outer, self.holes)


def outline_regions(
    curves: Sequence[Array], names: Sequence[str], tolerance: float
) -> tuple[list[Region], list[Notice]]:
    """The separate parts from left to right, and notes on what was mended.

    Tolerance 0 is automatic: the finest that closes the outline, so that no thin wall is lost.
    """
    size = extent(curves)
    *finer, coarsest = [tolerance] if tolerance else size * GAP_OF_SIZE * np.array([2e-3, 0.1, 1])
    for attempt in finer:
        try:
            return _regions(join(curves, names, attempt), names)
        except ThinWallError:
            continue
    return _regions(join(curves, names, coarsest), names)


def looks_like_outline(curves: Sequence[Array]) -> bool:
    """Whether edges are more likely an outline than centre lines."""
    try:
        regions = outline_regions(curves, [""] * len(curves), 0)[0]
    except ThinWallError:
        return False
    if len(regions) > 1 or regions[0].holes:
        return True
    loop = regions[0].outer
    perimeter = np.linalg.norm(np.roll(loop, -1, axis=0) - loop, axis=1).sum()
    width = np.ptp((loop - loop[0]) @ np.linalg.eigh(np.cov(loop.T))[1], axis=0).min()
    thickness = 2 * regions[0].area / perimeter
    # A long, shallow box is slender too, but it fills its own width.
    return bool(thickness < width / 4 or extent([loop]) > 3 * _SLENDER * thickness)


def _regions(network: Network, names: Sequence[str]) -> tuple[list[Region], list[Notice]]:
    overlap = fuse_overlaps(network)
    seams = _remove_seams(network)
    notes = list(network.gap_notes if overlap is not None or seams else network.notes)
    notes += [] if overlap is None else [overlap_note(overlap)]
    notes += [seam_note(seam) for seam in seams]
    _check_closed(network, names)
    loops = [_chain_points(network, chain)[:-1] for chain in _chains(network)]
    inside = np.array([[a is not b and in_ring(b, a[:1])[0] for b in loops] for a in loops])
    depth = inside.sum(axis=1)
    regions = [
        Region(loop, [loops[j] for j in np.flatnonzero(inside[:, i] & (depth == depth[i] + 1))])
        for i, loop in enumerate(loops)
        if depth[i] % 2 == 0
    ]
    # Rounded, so that parts above or around one another come in one order on every machine.
    step = 1e-4 * extent(loops)
    return sorted(regions, key=lambda r: (*np.round(r.middle / step + 0.1), r.area)), notes


def overlap_note(point: Array) -> Notice:
    return note(
        "parts-fused", "Fused parts that overlap at {at:point}: they act as one piece.", at=point
    )


def seam_note(point: Array) -> Notice:
    return note(
        "parts-fused",
        "Joined parts that touch along an edge at {at:point}: they act as one piece.",
        at=point,
    )


def _chains(network: Network) -> list[list[tuple[Piece, bool]]]:
    """Runs of pieces between nodes that are not simple joints, with whether each is reversed."""
    leaving: dict[int, list[tuple[Piece, bool]]] = {}
    for piece in network.pieces:
        leaving.setdefault(piece.start, []).append((piece, False))
        leaving.setdefault(piece.end, []).append((piece, True))
    chains, done = [], set()
    for node in sorted(leaving, key=lambda node: len(leaving[node]) == 2):
        for piece, reverse in leaving[node]:
            chain = []
            while piece not in done:
                done.add(piece)
                chain.append((piece, reverse))
                onward = leaving[piece.start if reverse else piece.end]
                if len(onward) == 2:
                    piece, reverse = onward[onward[0][0] is piece]
            if chain:
                chains.append(chain)
    return chains


def _chain_points(network: Network, chain: list[tuple[Piece, bool]]) -> Array:
    parts = [network.points(piece)[:: -1 if reverse else 1] for piece, reverse in chain]
    return np.concatenate([parts[0][:1], *(part[1:] for part in parts)])


def _remove_seams(network: Network) -> list[Array]:
    """Removes the edges that two parts share, and returns a point of each."""
    degree, seams = network.degree, []
    if degree.max() <= 2:
        return []
    fewest = np.full(len(degree), len(network.pieces) + max(p.copies for p in network.pieces))
    # Of the whole figure: where three parts meet, every edge at a node is a seam.
    figure = connected_parts(len(degree), np.array([(p.start, p.end) for p in network.pieces]))
    for piece in network.pieces:
        fewest[figure[piece.start]] = min(fewest[figure[piece.start]], piece.copies)
    for chain in _chains(network):
        (first, backwards), (last, reverse) = chain[0], chain[-1]
        tips = [first.end if backwards else first.start, last.start if reverse else last.end]
        copies = min(piece.copies for piece, _ in chain)
        if (degree[tips] > 2).all() and copies > fewest[figure[tips[0]]]:
            seams.append(network.points(chain[len(chain) // 2][0])[:2].mean(axis=0))
            for piece, _ in chain:
                network.pieces.remove(piece)
    return seams


def _check_closed(network: Network, names: Sequence[str]) -> None:
    degree = network.degree
    for node in [*np.flatnonzero(degree == 1), *np.flatnonzero(degree > 2)][:1]:
        edges = [names[p.curve] for p in network.pieces if node in (p.start, p.end)]
        place = network.nodes[node]
        if degree[node] == 1:
            raise refusal(
                "outline-open",
                "the outline is open at {at:point}, where {edge} ends. Close it, or give a "
                "thickness if the edges are centre lines",
                at=place,
                edge=edges[0],
            )
        meeting = joined(dict.fromkeys(edges), last=marked("and"))
        if degree[node] % 2:
            raise refusal(
                "outline-crosses",
                "the outline branches at {at:point}, at {edges}",
                at=place,
                edges=meeting,
            )
        raise refusal(
            "outline-crosses",
            "the outline crosses itself at {at:point}, at {edges}",
            at=place,
            edges=meeting,
        )
