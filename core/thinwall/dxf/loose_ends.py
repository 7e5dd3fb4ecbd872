"""Tells open lines that only explain a profile from those that may be a broken part of it."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..basics import connected_parts
from . import polygons
from .curves import Line
from .scene import Scene, in_material
from .tracing import Chain, in_cycles

_NEARLY = 0.15  # of a chain's length: a gap that a closed outline may have by mistake


def suspects(scene: Scene) -> list[Chain]:
    """The chains without which the loops may be a wrong profile."""
    if not scene.loops:
        return scene.chains
    size = max(loop.size for loop in scene.loops)
    rings = [c for c in _nearly_closed(scene.chains) if polygons.size(c.points) > 0.1 * size]
    return [chain for chain in scene.chains if chain in rings or _is_suspect(scene, chain, size)]


def _is_suspect(scene: Scene, chain: Chain, size: float) -> bool:
    curves = [curve for stroke in chain.strokes for curve in stroke.curves]
    is_one_line = len(curves) == 1 and isinstance(curves[0], Line)
    points = np.concatenate([polygons.samples(stroke.points) for stroke in chain.strokes])
    points = points[:: 1 + len(points) // 200]
    is_on_edge = np.any([loop.touches(points) for loop in scene.loops], axis=0)
    if is_on_edge.all():
        return False  # It repeats a part of the outline.
    is_inside = in_material([loop.outline for loop in scene.loops], points)[~is_on_edge]
    attached = np.any([loop.touches(chain.tips) for loop in scene.loops], axis=0).sum()
    if attached > 1:  # A web or a notch that was not trimmed, unless it is a line of a hatch.
        return not (is_one_line and is_inside.any())
    gaps = np.min([polygons.distances(loop.outline, chain.tips) for loop in scene.loops], axis=0)
    if attached and not is_one_line and gaps.max() < _NEARLY * chain.length:
        return True
    if is_inside.all():  # A hole that is not closed.
        return not (is_one_line and attached)
    own_size = polygons.size(chain.points)
    if is_one_line or len(chain.tips) > 2:
        return own_size > 0.1 * size and any(s.width > 0.02 * size for s in chain.strokes)
    is_coiled = np.linalg.norm(chain.tips[0] - chain.tips[1]) < 0.3 * chain.length
    return bool(own_size > size or ((len(curves) > 3 or is_coiled) and own_size > 0.15 * size))


def _nearly_closed(chains: list[Chain]) -> list[Chain]:
    """Those that form a ring, if corners may have gaps or overshoot."""
    paths = [chain for chain in chains if len(chain.tips) == 2]
    if len(paths) < 2:
        return []
    tips = np.concatenate([chain.tips for chain in paths])
    headings = np.concatenate([chain.headings for chain in paths])
    reach = _NEARLY * np.repeat([chain.length for chain in paths], 2)
    gaps, nearest = cKDTree(tips).query(tips, 4)
    is_corner = (headings[:, None] * headings[nearest]).sum(axis=-1) < 0.9
    own, rank = np.nonzero(is_corner & (gaps < np.minimum(reach[:, None], reach[nearest])))
    nodes = connected_parts(len(tips), np.column_stack([own, nearest[own, rank]]))
    return [chain for chain, is_kept in zip(paths, in_cycles(nodes.reshape(-1, 2))) if is_kept]
