"""Closed loops that overlap one another, fused into one outline."""

from __future__ import annotations

from collections import Counter, defaultdict

import numpy as np

from ..basics import Array, left_of
from ..section.outline.segments import encloses, norm
from .network import Network


def fuse_overlaps(network: Network) -> Array | None:
    """Removes the edges that lie within another part, and returns a point of the overlap.

    Leaves the network alone unless it is all simple loops and it is clear what is material.
    """
    owns = _loops(network) if network.degree.max() > 2 else None
    if owns is None:
        return None
    lines = [network.points(piece) for piece in network.pieces]
    edges = [np.stack([line[:-1], line[1:]], axis=1) for line in lines]
    chords = np.array([own[norm(own[:, 1] - own[:, 0]).argmax()] for own in edges])
    aside = 1e-6 * left_of(chords[:, 1] - chords[:, 0])
    spots = np.concatenate([chords.mean(axis=1) + aside, chords.mean(axis=1) - aside])
    inside = np.array(
        [encloses(np.concatenate([edges[i] for i in np.flatnonzero(own)]), spots) for own in owns]
    )
    common = inside.astype(float) @ inside.T
    within = (common == np.diag(common)[:, None]) & ~np.eye(len(owns), dtype=bool)
    overlap = np.triu((common > 0) & ~within & ~within.T, 1)
    depth = np.zeros(len(owns), dtype=int)
    for loop in np.argsort(within.sum(axis=1)):
        depth[loop] = depth[within[loop]].max(initial=-1) + 1
    is_hole_of = within & (depth[:, None] == depth + 1) & (depth % 2 == 1)[:, None]
    # Of two loops that overlap inside one part, either may be a hole or a rib.
    if not overlap.any() or (overlap & (is_hole_of.astype(float) @ is_hole_of.T > 0)).any():
        return None
    parts = (inside & ~(is_hole_of.T.astype(float) @ inside > 0))[depth % 2 == 0]
    left, right = parts.any(axis=0).reshape(2, -1)
    network.pieces[:] = [piece for piece, kept in zip(network.pieces, left != right) if kept]
    for piece in network.pieces:
        piece.twins.clear()
    return np.tile(chords.mean(axis=1), (2, 1))[parts.sum(axis=0).argmax()]


def _loops(network: Network) -> Array | None:
    """For each distinct loop of whole curves, which pieces it holds; None if some form none."""
    pieces_of: dict[int, list[int]] = defaultdict(list)
    for number, piece in enumerate(network.pieces):
        for curve in (piece.curve, *piece.twins):
            pieces_of[curve].append(number)

    def visits(numbers: list[int]) -> Counter[int]:
        pieces = [network.pieces[number] for number in numbers]
        return Counter(node for piece in pieces for node in (piece.start, piece.end))

    tips = {c: [n for n, k in visits(own).items() if k % 2] for c, own in sorted(pieces_of.items())}
    ending: dict[int, list[int]] = defaultdict(list)
    for curve, nodes in tips.items():
        for node in nodes:
            ending[node].append(curve)
    loops = []
    while tips:
        curve = next(iter(tips))
        numbers, (start, node, *_) = list(pieces_of[curve]), tips.pop(curve) or (0, 0)
        while node != start:
            # Where two loops share a corner, each goes on with the edge that was drawn next.
            onward = [other for other in ending[node] if other in tips]
            if not onward:
                return None
            curve = min(onward, key=lambda other: abs(other - curve))  # noqa: B023
            node = sum(tips.pop(curve)) - node
            numbers += pieces_of[curve]
        if max(visits(numbers).values()) > 2 or len(set(numbers)) < len(numbers):
            return None
        loops.append(np.isin(np.arange(len(network.pieces)), numbers))
    return np.unique(loops, axis=0)
