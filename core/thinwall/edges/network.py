"""Joins polylines into a network: gaps closed, junctions given nodes, duplicates dropped."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Sequence

import numpy as np

from ..basics import Array, connected_parts, cross
from ..errors import at_most, refusal
from ..notices import Notice, note
from ..phrases import phrase
from .contacts import Contacts, box_pairs, find_contacts

MAX_POINTS = 50_000
EDGE_POINTS = phrase("points along the edges")
_NOTES_OF_A_KIND = 4


@dataclass(eq=False)
class Piece:
    """The part of a `curve` from node `start` to node `end`. `twins` are curves that repeat it."""

    curve: int
    start: int
    end: int
    inner: Array
    twins: list[int] = field(default_factory=list)

    @property
    def copies(self) -> int:
        return 1 + len(self.twins)


@dataclass(frozen=True, eq=False)
class Network:
    """`notes` say what was mended; `gap_notes` are those not about edges that meet or repeat."""

    nodes: Array
    pieces: list[Piece]
    notes: list[Notice] = field(default_factory=list)
    gap_notes: list[Notice] = field(default_factory=list)

    def points(self, piece: Piece) -> Array:
        return np.vstack([self.nodes[piece.start], piece.inner, self.nodes[piece.end]])

    @property
    def degree(self) -> Array:
        ends = [node for piece in self.pieces for node in (piece.start, piece.end)]
        return np.bincount(ends, minlength=len(self.nodes))


def extent(curves: Sequence[Array]) -> float:
    """Twice the reach from the middle, which unlike a bounding box does not depend on the axes."""
    points = np.concatenate(curves)
    far = points[np.linalg.norm(points - points.mean(axis=0), axis=1).argmax()]
    return float(np.linalg.norm(points - far, axis=1).max())


def join(curves: Sequence[Array], names: Sequence[str], tolerance: float) -> Network:
    """The network of `curves`, in which whatever comes within `tolerance` is joined.

    `names` are phrases or the user's own texts.
    """
    at_most(sum(len(curve) for curve in curves), MAX_POINTS, EDGE_POINTS)
    real = np.flatnonzero(_sides(curves) > tolerance * 1e-3).tolist()
    if not real:
        raise refusal("no-edges", "there are no edges of any length to read")
    specks = [
        note("edge-ignored", "Ignored {edge}, which has no length.", edge=names[i])
        for i in set(range(len(curves))) - {*real}
    ]
    lines = [_without_repeats(curves[i], tolerance * 1e-6) for i in real]
    # How far a chord may lie from the smooth curve through the points.
    sags = np.array([largest_kink(line) / 3 for line in lines])
    contacts = find_contacts(lines, sags, tolerance)
    nodes, node_of = _cluster(contacts, tolerance)

    pieces = _split(lines, contacts, nodes, node_of, tolerance)
    network = Network(nodes, [])
    duplicates = _keep_distinct(network, pieces, sags, tolerance)
    if not network.pieces:
        raise refusal(
            "tolerance-too-large",
            "all edges are shorter than the gap tolerance of {tolerance:length.3}",
            tolerance=tolerance,
        )
    named = [names[i] for i in real]
    lost = sorted(set(range(len(lines))) - {piece.curve for piece in pieces})
    specks += [
        note(
            "edge-ignored",
            "Ignored {edge}, which is shorter than {tolerance:length.3}.",
            edge=named[i],
            tolerance=tolerance,
        )
        for i in lost
    ]
    repeats = [
        note(
            "edge-repeated",
            "Dropped {edge} where it repeats {other}.",
            edge=named[a],
            other=named[b],
        )
        for a, b in duplicates
    ]
    gaps, junctions = _joint_notes(network, contacts, node_of, named)
    network.notes.extend(n for notes in (gaps, junctions, repeats, specks) for n in _few(notes))
    network.gap_notes.extend([*_few(gaps), *_few(specks)])
    for piece in network.pieces:
        piece.curve, piece.twins = real[piece.curve], [real[twin] for twin in piece.twins]
    return network


def _sides(curves: Sequence[Array]) -> Array:
    """The longer side of each curve's box."""
    if not len(curves):
        return np.zeros(0)
    points, firsts = np.concatenate(curves), np.cumsum([0, *map(len, curves[:-1])])
    return (np.maximum.reduceat(points, firsts) - np.minimum.reduceat(points, firsts)).max(axis=1)


def _few(notes: list[Notice]) -> list[Notice]:
    distinct = list(dict.fromkeys(notes))
    more = len(distinct) - _NOTES_OF_A_KIND
    if more <= 0:
        return distinct
    rest = note("more-of-the-same", "The same at {count:count} more places.", count=more)
    return [*distinct[:_NOTES_OF_A_KIND], rest]


def _without_repeats(points: Array, least: float) -> Array:
    if len(points) == 2:
        return points
    return points[np.append(True, np.hypot(*np.diff(points, axis=0).T) > least)]


def largest_kink(points: Array) -> float:
    """The largest kink of a polyline, as a length: on an arc, four times the rise over a chord."""
    if len(points) <= 2:
        return 0.0
    spans = np.diff(points, axis=0)
    lengths = np.hypot(*spans.T)
    pairs = (lengths[:-1] + lengths[1:]).clip(1e-300)
    return float((np.abs(cross(spans[:-1], spans[1:])) / pairs).max())


def _cluster(contacts: Contacts, tolerance: float) -> tuple[Array, Array]:
    """The nodes, each at the first of its contact points, and each contact's node."""
    points = contacts.points
    # Most joints are exact, so merging equal points first leaves few to compare.
    _, distinct, equal = np.unique(points @ [1, 1j], return_index=True, return_inverse=True)
    spots = points[distinct]
    a, b = box_pairs(spots - tolerance / 2, spots + tolerance / 2)
    close = distinct[np.column_stack([a, b])[np.hypot(*(spots[a] - spots[b]).T) <= tolerance]]
    links = np.concatenate([close, distinct[equal][contacts.links]])
    first = connected_parts(len(points), links[links[:, 0] != links[:, 1]])[distinct[equal]]
    used, node_of = np.unique(first, return_inverse=True)
    nodes = points[used]
    # An end that stops short of a wall moves onto it, so that the wall stays straight.
    last = np.zeros(contacts.curve.max() + 1)
    np.maximum.at(last, contacts.curve, contacts.position)
    tips = node_of[: 2 * len(last)].reshape(-1, 2)[contacts.curve]
    passing = (tips != node_of[:, None]).all(axis=1)
    nodes[node_of[passing]] = points[passing]
    return nodes, node_of


def _split(
    lines: list[Array], contacts: Contacts, nodes: Array, node_of: Array, tolerance: float
) -> list[Piece]:
    order = np.lexsort((contacts.position, contacts.curve))
    rows = np.column_stack([contacts.curve, node_of, contacts.position])[order].tolist()
    pieces = []
    for (curve, start, low), (next_curve, end, high) in zip(rows, rows[1:]):
        if curve != next_curve or (start == end and high - low < 2):
            continue
        inner = lines[int(curve)][int(low) + 1 : int(np.ceil(high))]
        if len(inner):
            tips = nodes[[int(start), int(end)]]
            inner = inner[np.linalg.norm(inner[:, None] - tips, axis=-1).min(axis=1) > tolerance]
        if start != end or len(inner) > 1:
            pieces.append(Piece(int(curve), int(start), int(end), inner))
    return pieces


def _keep_distinct(
    network: Network, pieces: list[Piece], sags: Array, tolerance: float
) -> list[tuple[int, int]]:
    """Adds the pieces to the network, and returns the curve of each duplicate and its twin."""
    between: dict[tuple[int, int], list[Piece]] = {}
    duplicates = []
    for piece in pieces:
        rivals = between.setdefault((min(piece.start, piece.end), max(piece.start, piece.end)), [])
        for rival in rivals:
            reach = tolerance + sags[piece.curve] + sags[rival.curve]
            a, b = network.points(piece), network.points(rival)
            if max(_strays(a, b), _strays(b, a)) <= reach:
                rival.twins.append(piece.curve)
                duplicates.append((piece.curve, rival.curve))
                break
        else:
            rivals.append(piece)
            network.pieces.append(piece)
    return duplicates


def _strays(points: Array, line: Array) -> float:
    """The largest distance from some of the points to a polyline."""
    arms = points[:: max(1, len(points) // 16), None] - line[:-1]
    spans = np.diff(line, axis=0)
    share = ((arms * spans).sum(axis=-1) / (spans**2).sum(axis=1)).clip(0, 1)
    return float(np.linalg.norm(arms - share[..., None] * spans, axis=-1).min(axis=1).max())


def _joint_notes(
    network: Network, contacts: Contacts, node_of: Array, names: list[str]
) -> tuple[list[Notice], list[Notice]]:
    gaps, junctions = {}, {}
    tips, degree = node_of[: 2 * len(names)].reshape(-1, 2), network.degree
    nodes, curves = node_of[contacts.links[:, 0]], contacts.curve[contacts.links]
    passing = (tips[curves] != nodes[:, None, None]).all(axis=-1).any(axis=1) & (degree[nodes] > 2)
    # Below this a gap is the rounding of a sketch's solver, and no news.
    drawn = np.vstack([contacts.points, *(piece.inner for piece in network.pieces)])
    is_gap = contacts.gaps > 1e-6 * np.ptp(drawn, axis=0).max()
    for link in np.flatnonzero(is_gap | passing):
        first, second = (names[curve] for curve in sorted(curves[link]))
        at = network.nodes[nodes[link]]
        if is_gap[link]:
            gaps[nodes[link]] = note(
                "gap-closed",
                "Closed a gap of {gap:length.2} between {first} and {second} at {at:point}.",
                gap=contacts.gaps[link],
                first=first,
                second=second,
                at=at,
            )
        if passing[link]:
            junctions[nodes[link]] = note(
                "edges-joined",
                "Joined {first} and {second} where they meet at {at:point}.",
                first=first,
                second=second,
                at=at,
            )
    return list(gaps.values()), list(junctions.values())
