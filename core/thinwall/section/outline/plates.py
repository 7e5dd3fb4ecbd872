"""The plate model of an outline: plates fitted to its walls, or else traced along its middle."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ...basics import Array, as_point
from ...errors import ThinWallError, refusal
from ...notices import Place
from ..given_plates import GivenPlates
from ..walls import Walls
from .fitted_plates import fit_plates
from .medial_axis import find_medial_axis
from .polygon import Polygon
from .segments import close_pairs, dot, encloses, nearest_on, norm
from .stations import Stretch, find_stretches
from .traced_plates import trace_plates

_MOMENTS_DIFFER = 0.11
_LEAST_SLENDERNESS = 8  # of a shape that is traced; a stockier one is a bar
# From a midline, in thicknesses of its plate.
_IN_THE_AIR = 0.3
_LEFT_OUT = 1.0
_LONGEST_MITRE = 6
_MOST_LEFT_OUT = 0.02  # of the perimeter


def find_plates(polygon: Polygon) -> GivenPlates:
    stretches = find_stretches(polygon)
    fitted = fit_plates(polygon, stretches)
    if fitted is not None and not _has_notched_neck(stretches) and _is_faithful(polygon, fitted):
        return fitted
    found = _traced(polygon) or fitted
    if found is not None and fitted is not None and fitted.model.cells == polygon.holes:
        errors = [np.abs(_moment_errors(polygon, plates)).max() for plates in (found, fitted)]
        if errors[0] > max(errors[1], _MOMENTS_DIFFER):
            return fitted
    if found is None:
        raise refusal(
            "no-plate-model",
            "this outline is not made of walls, so it has no plate model: its constants and "
            "stresses come from the solid solver alone",
            place=Place(point=as_point(polygon.centroid)),
        )
    return found


def _traced(polygon: Polygon) -> GivenPlates | None:
    with suppress(ThinWallError):  # The walls may be too thin to be meshed so finely.
        axis = find_medial_axis(polygon)
        if len(axis.links) and axis.slenderness >= _LEAST_SLENDERNESS:
            return trace_plates(polygon, axis)
    return None


def _has_notched_neck(stretches: list[Stretch]) -> bool:
    """Whether necks beside a bore end at a notch, which leaves only scraps to fit plates to."""
    necks = [block for s in stretches if s.is_short_neck for block in s.blocks or ()]
    walls = {block for s in stretches if not s.is_short_neck for block in s.blocks or ()}
    return any(necks.count(block) > 1 for block in set(necks) - walls)


def _is_faithful(polygon: Polygon, fitted: GivenPlates) -> bool:
    """Whether the plates have the outline's cells, stay in it, and lack only its fillets."""
    model = fitted.model
    if model.cells != polygon.holes or _crosses_air(polygon, model.walls):
        return False
    errors = _moment_errors(polygon, fitted)
    if errors.max() > _MOMENTS_DIFFER:
        return False
    if errors.min() < -_MOMENTS_DIFFER:
        return _share_left_out(polygon, model.walls, _LEFT_OUT) < _MOST_LEFT_OUT
    # Around cells, the overlaps at the many junctions can make up for lips that are missing.
    return not model.cells or _share_left_out(polygon, model.walls, _LONGEST_MITRE) < _MOST_LEFT_OUT


def _moment_errors(polygon: Polygon, plates: GivenPlates) -> Array:
    """Of the area and the principal second moments, as shares."""
    found, exact = (
        np.append(moments.area / scale**2, np.linalg.eigvalsh(moments.inertia) / scale**4)
        for moments, scale in ((plates.model.moments, polygon.scale), (polygon.moments, 1))
    )
    return found / exact - 1


def _crosses_air(polygon: Polygon, walls: Walls) -> bool:
    shares = np.linspace(0, 1, 9)[:, None, None]
    points = polygon.from_input((walls.starts + shares * walls.spans).reshape(-1, 2))
    reach = np.tile(_IN_THE_AIR * walls.thickness.max(axis=1) / polygon.scale, len(shares))
    outside = ~encloses(polygon.edges, points)
    return any(
        norm(polygon.nearest_edge(point)[1] - point) > limit
        for point, limit in zip(points[outside], reach[outside])
    )


def _share_left_out(polygon: Polygon, walls: Walls, run_on: float) -> float:
    """Of the perimeter, at outer corners far from any plate. A lip has some, a fillet none.

    In line with itself, a plate covers `run_on` thicknesses more.
    """
    outer = polygon.turns > 0
    corners, thickness = polygon.to_input(polygon.points[outer]), walls.thickness.max(axis=1)
    segments = walls.nodes[walls.ends]
    covered = np.zeros(len(corners), dtype=bool)
    for corner, wall in close_pairs(corners[:, None], segments, run_on * thickness.max()):
        gaps = corners[corner] - nearest_on(segments[wall, 0], segments[wall, 1], corners[corner])
        distance = norm(gaps) / thickness[wall]
        in_line = np.abs(dot(gaps, walls.normals[wall])) < 0.6 * thickness[wall]
        covered[corner[distance < np.where(in_line, run_on, _LEFT_OUT)]] = True
    # Of a long face, only the part near the corner is missing.
    halves = np.minimum(polygon.lengths / 2, polygon.mean_thickness)
    return float(
        (halves + halves[polygon.preceding])[outer][~covered].sum() / polygon.lengths.sum()
    )
