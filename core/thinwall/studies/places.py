"""Named places of a section, found from its geometry. Up is along its own y."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..basics import Array, Point, connected_parts, cross, kept_on
from ..errors import ThinWallError, refusal
from ..phrases import marked
from ..section.model import SectionModel
from ..section.section import Section, model_of, plates_of
from ..section.walls import Walls

TOP_OF_WEB, BOTTOM_OF_WEB = marked("Top of web"), marked("Bottom of web")
TOP_FLANGE, BOTTOM_FLANGE = marked("Middle of top flange"), marked("Middle of bottom flange")
PLACES = (TOP_OF_WEB, TOP_FLANGE, BOTTOM_OF_WEB, BOTTOM_FLANGE)
_IN_LINE, _LEVEL, _UPRIGHT = (math.sin(math.radians(angle)) for angle in (1, 15, 31))
_SHORTEST = 0.15  # of the section's box: the chords of a round tube are no flats
_ALIKE = 0.1  # of the depth: flanges or webs that end this near each other count together
_CENTRED = 3e-4  # of the size


class _Flat(NamedTuple):
    """A straight stretch of midline."""

    ends: Array
    thickness: float
    is_free: bool

    @property
    def length(self) -> float:
        return float(np.hypot(*(self.ends[1] - self.ends[0])))


def places_of(section: Section) -> dict[str, Point]:
    """Those that the section has just one of. They lie on its outer surface."""
    model = model_of(section)
    return dict(kept_on(section, "_places", lambda: _places(model, _flats_of(section))))


def named_point(section: Section, name: str) -> Point:
    places = places_of(section)
    if name not in places:
        raise refusal(
            "no-such-place",
            '"{name:term}" names no single point of this section: choose another place',
            name=name,
        )
    return places[name]


def _places(model: SectionModel, flats: list[_Flat]) -> dict[str, Point]:
    found, centre = {}, float(model.moments.centroid[0])
    for up, web, flange in ((1, TOP_OF_WEB, TOP_FLANGE), (-1, BOTTOM_OF_WEB, BOTTOM_FLANGE)):
        edges = model.region[0] * (1, up)
        turned = [own._replace(ends=own.ends * (1, up)) for own in flats]
        for name, find in ((web, _web_end), (flange, _flange_middle)):
            near = find(turned, edges)
            if near is None:
                continue
            # A midline that is a hair off the axis of symmetry would give a torque.
            x = centre if abs(near[0] - centre) < _CENTRED * model.size else near[0]
            y = _surface_above(edges, x, 1e-9 * model.size)
            if abs(y - near[1]) < 0.4 * np.ptp(edges[..., 1]):
                found[name] = float(x), up * y + 0.0
    return {name: found[name] for name in PLACES if name in found}


def _web_end(flats: list[_Flat], edges: Array) -> Point | None:
    """The upper end of the web's midline. Beside a held wall, free ones are lips."""
    depth = np.ptp(edges[..., 1])
    upright = _lying(flats, 1, _UPRIGHT, _SHORTEST * depth)
    upright = [own for own in upright if not own.is_free] or upright
    if not upright:
        return None
    webs = [own for own in upright if 3 * own.length >= max(other.length for other in upright)]
    tops = np.array([own.ends[own.ends[:, 1].argmax()] for own in webs])
    x, y = tops[tops[:, 1].argmax()]
    # A web under another is a part of it. One beside it is a second web.
    if (tops[:, 1] > webs[tops[:, 1].argmax()].ends[:, 1].min() + _ALIKE * depth).sum() > 1:
        return None
    return float(x), float(y)


def _flange_middle(flats: list[_Flat], edges: Array) -> Point | None:
    low, high = edges[..., 1].min(), edges[..., 1].max()
    level = _lying(flats, 0, _LEVEL, _SHORTEST * np.ptp(edges[..., 0]))
    highest = max((own.ends[:, 1].mean() for own in level), default=low)
    if highest < low + 0.6 * (high - low):
        return None
    parts = [own for own in level if own.ends[:, 1].mean() > highest - _ALIKE * (high - low)]
    underside = min(own.ends[:, 1].min() - own.thickness for own in parts)
    points = edges.reshape(-1, 2)
    across = np.append(points[points[:, 1] >= underside, 0], _crossings(edges, 1, underside))
    return float(across.min() + across.max()) / 2, float(highest)


def _lying(flats: list[_Flat], axis: int, sine: float, shortest: float) -> list[_Flat]:
    """Those that run along an axis."""
    return [
        own
        for own in flats
        if np.ptp(own.ends[:, 1 - axis]) <= sine * own.length
        and own.length >= max(shortest, own.thickness)
    ]


def _surface_above(edges: Array, x: float, hair: float) -> float:
    """On centre lines, a flange ends right over the middle of its web."""
    heights = np.concatenate([_crossings(edges, 0, x + side) for side in (-hair, hair)])
    return float(heights.max(initial=-np.inf))


def _crossings(edges: Array, axis: int, level: float) -> Array:
    """The other coordinate of the edges where that along `axis` is `level`."""
    is_beyond = edges[..., axis] > level
    starts, ends = edges[is_beyond[:, 0] != is_beyond[:, 1]].transpose(1, 0, 2)
    shares = (level - starts[:, axis]) / (ends - starts)[:, axis]
    return starts[:, 1 - axis] + shares * (ends - starts)[:, 1 - axis]


def _flats_of(section: Section) -> list[_Flat]:
    try:
        walls = plates_of(section).walls
    except ThinWallError as error:
        if error.code != "no-plate-model":
            raise
        return []
    flats, is_left = [], np.ones(len(walls.ends), bool)
    plate_lengths = np.bincount(walls.plate, walls.lengths)[walls.plate]
    for seed in np.argsort(-plate_lengths, kind="stable"):
        if is_left[seed]:
            own = _in_line_with(walls, seed, is_left)
            is_left[own] = False
            nodes = walls.ends[own].ravel()
            ends = nodes[np.argsort(walls.nodes[nodes] @ walls.tangents[seed])[[0, -1]]]
            is_free = bool((walls.degree[ends] == 1).any())
            flats.append(_Flat(walls.nodes[ends], float(walls.thickness[own].mean()), is_free))
    return flats


def _in_line_with(walls: Walls, seed: int, is_left: Array) -> Array:
    """The segments that continue one, in both directions."""
    is_parallel = np.abs(cross(walls.tangents, walls.tangents[seed])) < _IN_LINE
    parallel = np.flatnonzero(is_left & is_parallel)
    parts = connected_parts(len(walls.nodes), walls.ends[parallel])
    return parallel[parts[walls.ends[parallel, 0]] == parts[walls.ends[seed, 0]]]
