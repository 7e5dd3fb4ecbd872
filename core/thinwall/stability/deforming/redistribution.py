"""The stresses that the outline's deformation adds before the member buckles.

A purlin's free flange swings out under uplift, for one, and so is bent sideways. The loads across
the member are solved with a deforming outline and with a rigid one, and the difference is added
to the stresses of beam theory.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Iterator

import numpy as np
from scipy import linalg

from ...basics import Array
from .elements import Elements, Term, band_of
from .restraints import IN_PLANE, Restraints
from .shapes import KEPT_SHAPES, RIGID, SectionShapes


def redistribution(restraints: Restraints, elements: Elements, blocks: Array) -> Iterator[Term]:
    """Its terms in the second-order energy. `blocks` are those of the stiffness."""
    shapes, loads = restraints.shapes, _loads(restraints, elements)
    if not loads.any():
        return
    kept = np.r_[:RIGID, shapes.moving : shapes.count]
    added = _solved(blocks, loads)
    added[..., kept] -= _solved(blocks[..., kept[:, None], kept], loads[..., kept])
    derivatives = elements.amplitudes(added, elements.z.ravel()).reshape(4, *elements.z.shape, -1)
    moves = np.arange(shapes.count) < shapes.moving
    sizes, rates = (np.where(moves, derivatives[i + 1], derivatives[i]) for i in (1, 2))
    for index, (normal, shear) in enumerate(_matrices(shapes)):
        yield 1, 1, sizes[..., index], normal
        yield 0, 1, rates[..., index], shear
        yield 1, 0, rates[..., index], shear.T


@lru_cache(maxsize=KEPT_SHAPES)
def _matrices(shapes: SectionShapes) -> list[tuple[Array, Array]]:
    """Of the normal stress and of the shear flow that come with each shape."""
    stresses, matrices = shapes.material.E * (shapes.warping + shapes.axial), []
    for normal, flow in zip(shapes.normal_terms(stresses[2::4]), shapes.flows_under(stresses).T):
        # The flows' change along the member also loads the section as a frame: by parts.
        shear = shapes.shear_terms(flow) - shapes.frame_terms(shapes.load_of(flow))
        shear[2, 2] = 0
        matrices.append((normal, shear))
    return matrices


def _solved(blocks: Array, loads: Array) -> Array:
    return linalg.solveh_banded(band_of(blocks), loads.ravel(), lower=True).reshape(loads.shape)


def _loads(restraints: Restraints, elements: Elements) -> Array:
    """(nodes, 2, shapes)."""
    layout, count = restraints.layout, restraints.shapes.count
    local = np.zeros((len(elements.lengths), 4, count))
    for action in layout.point_actions:
        (element,), cubics = elements.cubics(np.array([action.z]))
        local[element] += np.outer(cubics[0], action.sizes[IN_PLANE] @ restraints.rows(action.at))
    for line in layout.line_actions:
        sizes = elements.spread(line.start, line.end, line.sizes[:, IN_PLANE])
        rows = restraints.rows(line.at) * (np.arange(count) < (RIGID if line.is_weight else count))
        local += elements.nodal(sizes) @ rows
    loads = np.zeros((len(elements.edges), 2, count))
    loads[:-1] = local[:, :2]
    loads[1:] += local[:, 2:]
    return loads
