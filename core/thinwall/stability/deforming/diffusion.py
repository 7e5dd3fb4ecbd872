"""How a concentrated load spreads into the walls, as in plane stress.

Beam theory and the section as a frame balance a load, but keep its transverse stress within the
bearing at any depth. Normal stresses φ(s)·c(z) without a resultant are added, with the shear flows
(in c′) and the transverse tension (in c″) that balance them. The c(z) of least complementary
energy makes the strains fit.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Iterator, Sequence

import numpy as np
from scipy import linalg

from ...basics import Array, Point
from ...member.layout import Layout
from ...section.walls import between
from .elements import Elements, Term, band_of
from .shapes import KEPT_SHAPES, SectionShapes

_MOST_PATTERNS = 24
_FIXED = 1e8  # times a freedom's own flexibility
# A beam on the edge of a plate spreads a force over this times ∛(I/t): Biot, and EN 1993-6.
_BEAM_ON_PLATE = 3.25


def flange_spread(shapes: SectionShapes, point: Point, force: Array) -> float:
    """The length over which the walls that lie across a force spread it, by their own bending,
    before it enters the wall that lies along it."""
    strips = shapes.strips
    strip, position, widths = strips.gauss_points
    thickness = between(strips.thickness[strip], position)
    along = (strips.tangents[strip] @ force) ** 2 / (force @ force)
    distances = np.linalg.norm(strips.points(strip, position) - point, axis=1)
    web = (thickness * (along > 0.5))[distances < shapes.model.size / 10].max(initial=0)
    length = shapes.model.size / 2 if web else 0.0
    # No more of a wide flange bends than lies within that length.
    for _ in range(3 if web else 0):
        inertia = (widths * thickness**3 / 12 * (1 - along))[distances < length].sum()
        length = min(_BEAM_ON_PLATE * np.cbrt(inertia / web), length)
    return float(length)


def diffusion(
    shapes: SectionShapes, elements: Elements, layout: Layout, loads: Sequence[tuple[Array, Array]]
) -> Iterator[Term]:
    """Its terms in the second-order energy. Each of the `loads` is a unit load on the strips'
    freedoms, and its size per length at the Gauss points."""
    own = _diffusing(shapes) if loads else None
    if own is None:
        return
    local = np.zeros((len(elements.lengths), 4, len(own.sheared)))
    for load, sizes in loads:
        # How the frame bends under the load is left to `redistribution`.
        of_beam = shapes.flows[:, :2] @ (load @ shapes.in_plane[:, :2])
        tension = shapes.tension_under(load)
        local += elements.nodal(sizes[..., None]) * (own.swelling @ tension - own.sheared @ of_beam)
        local -= elements.nodal(sizes[..., None], 2) * (own.stretched @ tension)
        yield 1, 1, sizes, shapes.poisson_terms(tension)
    solved = _solved(elements.integral(own.energy), local, elements, layout)
    amounts = elements.amplitudes(solved, elements.z.ravel()).reshape(4, *elements.z.shape, -1)
    for index, (normal, shear, frame, poisson) in enumerate(own.matrices):
        yield 1, 1, amounts[0, ..., index], normal
        yield 0, 1, amounts[1, ..., index], shear
        yield 1, 0, amounts[1, ..., index], shear.T
        yield 0, 0, amounts[2, ..., index], frame
        yield 1, 1, amounts[2, ..., index], poisson


class _Diffusing:
    """What the section alone decides: the terms of the complementary `energy`, the patterns'
    strains at the Gauss points, and each pattern's `matrices` in the second-order energy."""

    def __init__(self, shapes: SectionShapes, stresses: Array) -> None:
        flows = shapes.flows_under(stresses)
        framed = np.column_stack([shapes.load_of(flow) for flow in flows.T])
        tensions, fibres = shapes.tension_under(framed), shapes.fibres(stresses)
        nu = shapes.material.nu
        self.sheared = 2 * (1 + nu) * flows.T * shapes.widths**2 / shapes.shear_areas
        self.stretched = tensions.T * shapes.widths**2 / shapes.areas
        self.swelling = nu * shapes.at_points(stresses).T * shapes.widths
        energies = fibres.T @ fibres, self.sheared @ flows, shapes.frame_flexibility(framed)
        coupling = self.swelling @ tensions
        self.energy: list[Term] = [(i, i, 1.0, matrix) for i, matrix in enumerate(energies)]
        self.energy += [(0, 2, -1.0, coupling), (2, 0, -1.0, coupling.T)]
        # Without a resultant, the flows and the tension cancel in a rigid twist.
        but_twist = np.ones((shapes.count, shapes.count))
        but_twist[2, 2] = 0
        self.matrices = [
            (
                normal,
                shapes.shear_terms(flows[:, index]) * but_twist,
                shapes.frame_terms(framed[:, index]) * but_twist,
                shapes.poisson_terms(tensions[:, index]),
            )
            for index, normal in enumerate(shapes.normal_terms(stresses[2::4]))
        ]


@lru_cache(maxsize=KEPT_SHAPES)
def _diffusing(shapes: SectionShapes) -> _Diffusing | None:
    stresses = _patterns(shapes)
    return _Diffusing(shapes, stresses) if stresses.size else None


def _patterns(shapes: SectionShapes) -> Array:
    """The φ that reach furthest along the member, as columns with σ in the places of uz."""
    nodal = np.eye(shapes.strips.freedoms)[:, 2::4]
    fibres, size = shapes.fibres(nodal), shapes.model.size
    planes = np.column_stack([nodal.sum(axis=1), shapes.warping[:, :3] / [size, size, size**2]])
    free = nodal @ linalg.null_space(shapes.fibres(planes).T @ fibres, rcond=1e-8)
    if not free.size:
        return free
    framed = np.column_stack([shapes.load_of(flow) for flow in shapes.flows_under(free).T])
    fibres = shapes.fibres(free)
    # Those that bend the frame belong to distortion, and would come first.
    stretching = shapes.tension_under(framed) * (shapes.widths / np.sqrt(shapes.areas))[:, None]
    whole = shapes.frame_flexibility(framed)
    whole = whole + 1e-12 * np.trace(whole) * np.eye(len(whole))
    in_plane, mixes = linalg.eigh(stretching.T @ stretching, whole)
    free, fibres = free @ mixes, fibres @ mixes
    reach = linalg.eigh(np.diag(in_plane**2), fibres.T @ fibres)[1]
    return free @ reach[:, ::-1][:, :_MOST_PATTERNS]


def _solved(blocks: Array, local: Array, elements: Elements, layout: Layout) -> Array:
    """An end has no added normal stress, and no added shear unless a diaphragm takes it."""
    band, count = band_of(blocks).copy(), blocks.shape[-1]
    diagonal = band[0].reshape(-1, 2, count).copy()
    stiffened = {diaphragm.z for diaphragm in layout.diaphragms}
    for end in (0, -1):
        diagonal[end, : 1 if elements.edges[end] in stiffened else 2] *= _FIXED
    band[0] = diagonal.ravel()
    loads = np.zeros_like(diagonal)
    loads[:-1] = local[:, :2]
    loads[1:] += local[:, 2:]
    return linalg.solveh_banded(band, loads.ravel(), lower=True)
