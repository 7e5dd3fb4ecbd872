"""An estimate of the walls' buckling in shear, which the signature curve leaves out."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..basics import Array, Point, as_point
from ..section.plate_model import PlateModel
from ..section.section import plates_of
from ..section.strips import smooth_walls
from .critical_sections import wall_compression
from .prebuckling import Prebuckling

_MOST_SEGMENTS, _MOST_POINTS = 5_000, 200


class ShearBuckling(NamedTuple):
    """The load factor in shear `alone`, and `combined` with the local buckling at station `z`."""

    combined: float
    alone: float
    z: float
    point: Point
    width: float


def shear_buckling(state: Prebuckling, local_factor: float) -> ShearBuckling | None:
    """Of the weakest wall: as a flat plate, hinged along its edges and at the diaphragms, or as a
    long tube in torsion (Timoshenko and Gere, Theory of Elastic Stability, 9.7 and 11.11)."""
    model, material = plates_of(state.member.section), state.member.material
    if len(model.walls.ends) > _MOST_SEGMENTS:
        return None
    panels, shears = _panels(model), state.forces[:, 4:]
    width, thickness = panels.widths, panels.thickness
    flow = np.abs(shears @ panels.flows.T)
    if panels.tube_radius:
        critical = material.E / math.sqrt(18) * (thickness / panels.tube_radius) ** 1.5
        critical /= (1 - material.nu**2) ** 0.75
        flow = flow.max(axis=1, keepdims=True)
    else:
        bays = _bay_lengths(state)[:, None]
        short, long = np.minimum(bays, width), np.maximum(bays, width)
        plate = math.pi**2 * material.E / (12 * (1 - material.nu**2))
        critical = (5.34 + 4 * (short / long) ** 2) * plate * (thickness / short) ** 2
    used = flow / thickness / critical
    both = np.hypot(used, _compression_shares(state)[:, None] / local_factor)
    # Elsewhere the local factor, which is known, is the whole answer.
    stations = np.where(used >= used.max(axis=0) / 2, both, 0).argmax(axis=0)
    sheared = np.flatnonzero(flow.max(axis=0) > 1e-9 * state.stress_scale * thickness)
    found = (
        ShearBuckling(
            1 / both[at, i], 1 / used[at, i], float(state.z[at]), panels.middles[i], width[i]
        )
        for i, at in zip(sheared, stations[sheared])
    )
    return min(found, default=None)


class _Panels(NamedTuple):
    """The smooth walls, with their mean `flows` under unit forces. A tube is one wall, which has
    its largest radius, and `flows` at points all round."""

    widths: Array
    thickness: Array
    middles: list[Point]
    flows: Array
    tube_radius: float


@lru_cache(maxsize=4)
def _panels(model: PlateModel) -> _Panels:
    walls, runs = model.walls, smooth_walls(model.walls)
    flows = model.flows @ (1 / np.arange(1, 5))  # the mean of each cubic
    widths = np.array([walls.lengths[run].sum() for run, _ in runs])
    thickness = np.array([walls.shear_thickness[run].mean() for run, _ in runs])
    middles = [as_point(walls.middles[run[len(run) // 2]]) for run, _ in runs]
    if len(runs) == 1 and (walls.degree[walls.ends] == 2).all():
        radii = np.linalg.norm(walls.nodes - model.moments.centroid, axis=1)
        flattest = radii.max() ** 2 / radii.min()  # the largest radius of an ellipse
        around = runs[0][0][:: 1 + len(walls.ends) // _MOST_POINTS]
        return _Panels(widths, thickness, middles, flows[around], flattest)
    totals = [np.where(against, -1, 1) * walls.lengths[run] @ flows[run] for run, against in runs]
    return _Panels(widths, thickness, middles, np.array(totals) / widths[:, None], 0.0)


def _bay_lengths(state: Prebuckling) -> Array:
    """The distance between the diaphragms on either side of each station; the longer, on one."""
    edges = np.array([-np.inf, *(diaphragm.z for diaphragm in state.layout.diaphragms), np.inf])
    bays, margin = np.diff(edges), 1e-9 * state.member.length
    sides = (state.z + step for step in (-margin, margin))
    inside = (z.clip(margin, state.member.length - margin) for z in sides)
    return np.maximum(*(bays[np.searchsorted(edges, z) - 1] for z in inside))


def _compression_shares(state: Prebuckling) -> Array:
    """The largest compression at each station, over the largest in the member."""
    compression = wall_compression(state)[1].max(axis=1).clip(0)
    return compression / (compression.max() or 1)
