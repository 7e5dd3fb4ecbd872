"""Plates traced along the medial axis, for outlines whose walls have no parallel faces."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...basics import Array, connected_parts
from ..given_plates import GivenPlates, given_plates
from ..walls import Plate
from .medial_axis import MedialAxis
from .polygon import Polygon
from .segments import dot, norm

# Shares of the inscribed circle's radius.
_OFF_AXIS = 0.55
_OFF_RADIUS = 0.45
_SHORTEST = 0.7
_SLENDER = 5.3
# Plates overlap at junctions and leave out stubs. Together that may change the area by this share.
_AREA_CHANGE = 0.08
# Peaks that are this nearly alike are all taken, so that a symmetric shape stays symmetric.
_ALIKE = 0.03


class _Branch(NamedTuple):
    """Circles from one junction or end to the next, and the area between each two."""

    circles: Array
    areas: Array


class _Piece(NamedTuple):
    """`diameter` is that of its circles, and `area` the part of the polygon that it stands for."""

    start: int
    end: int
    length: float
    diameter: float
    area: float


def trace_plates(polygon: Polygon, axis: MedialAxis) -> GivenPlates:
    axis = _with_midpoints(axis)
    branches, node_of, centres = _with_junctions_merged(axis, _branches(axis))
    pieces = []
    for circles, areas in branches:
        nodes, radii = node_of[circles], axis.radii[circles]
        along = _distances_along(centres[nodes])
        cuts = _cuts(centres[nodes], radii, along)
        for low, high in zip(cuts, cuts[1:]):
            length = float(norm(centres[nodes[high]] - centres[nodes[low]]))
            diameter = _diameter(radii[low : high + 1], along[low : high + 1])
            pieces.append(_Piece(nodes[low], nodes[high], length, diameter, areas[low:high].sum()))
    used, ends = np.unique([piece[:2] for piece in pieces], return_inverse=True)
    thickness = _thicknesses(pieces) * polygon.scale
    plates = [Plate(a, b, t) for (a, b), t in zip(ends.reshape(-1, 2).tolist(), thickness.tolist())]
    return given_plates(polygon.to_input(centres[used]), plates)


def _with_midpoints(axis: MedialAxis) -> MedialAxis:
    """A branch that is symmetric then has a circle at its middle to be cut at."""
    added = len(axis.radii) + np.arange(len(axis.links))
    return MedialAxis(
        np.concatenate([axis.centres, axis.centres[axis.links].mean(axis=1)]),
        np.append(axis.radii, axis.radii[axis.links].mean(axis=1)),
        np.append(axis.areas, np.zeros(len(added))),
        np.column_stack([axis.links.ravel(), np.repeat(added, 2)]),
    )


def _distances_along(points: Array) -> Array:
    return np.append(0, np.cumsum(norm(np.diff(points, axis=0))))


def _branches(axis: MedialAxis) -> list[_Branch]:
    neighbours: list[list[int]] = [[] for _ in axis.radii]
    for a, b in axis.links.tolist():
        neighbours[a].append(b)
        neighbours[b].append(a)

    def walk(start: int, second: int, stops: set[int]) -> list[int]:
        path = [start, second]
        while path[-1] not in stops:
            path.append(sum(neighbours[path[-1]]) - path[-2])
        return path

    degree = np.bincount(axis.links.ravel())
    stops = set(np.flatnonzero(degree != 2).tolist())
    if not stops:
        # A lone ring is cut where its thickness is most unusual.
        oddness = np.abs(axis.radii - axis.radii @ axis.areas / axis.areas.sum())
        first = int(oddness.argmin())
        ring = np.array(walk(first, neighbours[first][0], {first}))
        peaks = _peaks(oddness[ring], axis.radii[ring], _distances_along(axis.centres[ring]))
        stops = set(ring[peaks].tolist())
    shares, branches, arrivals = axis.areas / degree, [], set()
    for start in sorted(stops):
        for second in neighbours[start]:
            if (start, second) not in arrivals:
                path = walk(start, second, stops)
                arrivals.add((path[-1], path[-2]))
                branches.append(_Branch(np.array(path), shares[path[1:]] + shares[path[:-1]]))
    return branches


def _with_junctions_merged(
    axis: MedialAxis, branches: list[_Branch]
) -> tuple[list[_Branch], Array, Array]:
    """Junctions within one circle are one. Gives the branches, each circle's node, and nodes."""
    degree = np.bincount(axis.links.ravel())
    kept: list[_Branch] = []
    short: list[_Branch] = []
    for branch in branches:
        ends = branch.circles[[0, -1]]
        length = _distances_along(axis.centres[branch.circles])[-1]
        is_short = degree[ends].min() > 2 and length < _SHORTEST * axis.radii[ends].min()
        (short if is_short else kept).append(branch)
    pairs = np.reshape([branch.circles[[0, -1]] for branch in short], (-1, 2)).astype(int)
    node_of = connected_parts(len(degree), pairs)
    sums = np.column_stack([np.bincount(node_of, v) for v in axis.centres.T])
    centres = sums / np.bincount(node_of).clip(1)[:, None]
    spare = np.zeros(len(centres))
    np.add.at(spare, node_of[pairs[:, 0]], [branch.areas.sum() for branch in short])
    arrivals = node_of[np.array([branch.circles[[0, -1]] for branch in kept], dtype=int)]
    spare /= np.bincount(arrivals.ravel(), minlength=len(spare)).clip(1)
    for branch, nodes in zip(kept, arrivals):
        np.add.at(branch.areas, [0, -1], spare[nodes])
    return kept, node_of, centres


def _cuts(points: Array, radii: Array, along: Array) -> list[int]:
    """The circles at which plates end, so that each plate follows the axis and its radius."""
    cuts, waiting = [0, len(points) - 1], [(0, len(points) - 1)]
    while waiting:
        low, high = waiting.pop()
        piece = slice(low, high + 1)
        found = [low + peak for peak in _worst_misfits(points[piece], radii[piece], along[piece])]
        if found:
            cuts += found
            waiting += zip([low, *found], [*found, high])
    return sorted(cuts)


def _worst_misfits(points: Array, radii: Array, along: Array) -> list[int]:
    span = points[-1] - points[0]
    share = (dot(points - points[0], span) / max(dot(span, span), 1e-300)).clip(0, 1)
    off_axis = norm(points - points[0] - share[:, None] * span) / _OFF_AXIS
    off_radius = np.abs(radii - radii[0] - share * (radii[-1] - radii[0])) / _OFF_RADIUS
    misfit = np.hypot(off_axis, off_radius) / radii
    misfit[np.minimum(along - along[0], along[-1] - along) < _SHORTEST * radii] = 0
    return _peaks(misfit, radii, along) if misfit.max() > 1 else []


def _peaks(values: Array, radii: Array, along: Array) -> list[int]:
    """The middle of each highest peak, or both its ends where it is as long as a wall."""
    heights = values - (1 - _ALIKE) * values.max()
    high = np.flatnonzero(heights >= 0)
    apart = (np.diff(high) > 1) & (np.diff(along[high]) > _SHORTEST * radii[high[1:]])
    peaks = []
    for group in np.split(high, np.flatnonzero(apart) + 1):
        first, last = along[group[[0, -1]]]
        if last - first > _SLENDER * radii[group].max():
            peaks += [int(group[0]), int(group[-1])]
        else:
            middle = np.average(along[group], weights=heights[group] + 1e-300)
            between = along[group[0] : group[-1] + 1]
            peaks.append(int(group[0] + np.abs(between - middle).argmin()))
    return peaks


def _diameter(radii: Array, along: Array) -> float:
    """The mean; in a slender plate the median, which the swelling at its ends does not move."""
    steps, diameters = np.diff(along), radii[1:] + radii[:-1]
    mean = float(steps @ diameters / steps.sum())
    if steps.sum() < _SLENDER * mean / 2:
        return mean
    order = np.argsort(diameters)
    return float(diameters[order[np.searchsorted(np.cumsum(steps[order]), steps.sum() / 2)]])


def _thicknesses(pieces: list[_Piece]) -> Array:
    """The circles' diameters, which give a cell its stiffness. Where the plates would then miss
    the area, the stubby ones move towards the thickness that holds their own part of it."""
    lengths, diameters, areas = np.array([piece[2:] for piece in pieces]).T
    excess = lengths @ diameters - areas.sum()
    wanted = excess - np.clip(excess, -_AREA_CHANGE * areas.sum(), _AREA_CHANGE * areas.sum())
    spare = (diameters - areas / lengths) * (lengths < _SLENDER * diameters / 2)
    spare[spare * wanted <= 0] = 0
    return diameters - spare * min(wanted / (spare @ lengths), 1) if spare.any() else diameters
