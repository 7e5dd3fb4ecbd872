"""What a curved beam refuses, and where it lies outside its theory."""

from __future__ import annotations

import math
from typing import Iterator

import numpy as np

from ..basics import Array, as_point, cross
from ..errors import at_most, refusal
from ..material import Material
from ..notices import Notice, Place, warning
from ..phrases import phrase
from ..section.model import SectionModel
from ..section.plate_model import PlateModel
from ..section.strips import smooth_walls
from ..section.walls import Walls
from .ring import Ring

MAX_SEGMENTS = 20_000
_MAX_SLENDERNESS = 10_000  # size over thickness
_MAX_RADIUS = 1e15  # over size


def yield_stress(material: Material) -> float:
    if material.fy is None:
        raise refusal(
            "no-yield-stress", "a curved beam's strength needs the material's yield stress fy"
        )
    return material.fy


def inner_reach(ring: Ring, *models: SectionModel) -> tuple[float, Array]:
    """How far the section reaches from its centroid towards the axis, and the point that does."""
    points = np.concatenate([model.region[0].reshape(-1, 2) for model in models])
    heights = ring.height(points)
    return -float(heights.min()), points[heights.argmin()]


def check_ring(ring: Ring, solid: SectionModel, plates: PlateModel) -> None:
    walls = plates.walls
    at_most(len(walls.ends), MAX_SEGMENTS, phrase("straight pieces in a curved beam's section"))
    reach, place = inner_reach(ring, solid, plates)
    if ring.radius <= reach * (1 + 1e-9):
        raise refusal(
            "radius-too-small",
            "a radius of {radius:length} puts the centre of curvature inside the section, which "
            "reaches {reach:length} from its centroid at {at:point}",
            radius=ring.radius,
            reach=reach,
            at=place,
        )
    if ring.radius > _MAX_RADIUS * plates.size:
        raise refusal(
            "out-of-range",
            "a radius of {radius:length} is out of range for a section {size:length.4} across",
            radius=ring.radius,
            size=plates.size,
        )
    thickness = walls.thickness.mean(axis=1)
    thinnest = int(thickness.argmin())
    if thickness[thinnest] * _MAX_SLENDERNESS < plates.size:
        raise refusal(
            "walls-too-unequal",
            "{wall:wall} is {thickness:length} thick: a curved beam's walls bend, and need at "
            "least 1/{limit:count} of the section's size",
            wall=walls.plate[thinnest],
            thickness=thickness[thinnest],
            limit=_MAX_SLENDERNESS,
            place=_middle_of(walls, thinnest),
        )


def _middle_of(walls: Walls, segment: int) -> Place:
    return Place(point=as_point(walls.middles[segment]))


def slender_wall(
    width: float,
    thickness: float,
    material: Material,
    *,
    free_edge: bool = False,
    in_bending: bool = False,
) -> bool:
    """Whether a long flat plate with hinged edges buckles below the yield stress."""
    coefficient = ((4.0, 23.9), (0.425, 0.85))[free_edge][in_bending]
    unit = math.pi**2 * material.E / (12 * (1 - material.nu**2)) * (thickness / width) ** 2
    return material.fy is not None and coefficient * unit < material.fy


def is_symmetric(ring: Ring, model: SectionModel) -> bool:
    """About the plane of curvature, as far as the area's moments up to the fourth order tell."""
    points, weights = model.quadrature
    points = points - model.moments.centroid + ring.centroid
    x, y = (v / math.sqrt(weights @ v**2) for v in (ring.lateral(points), ring.height(points)))
    odd = np.array([x * y, x * y**2, x**3, x * y**3, x**3 * y])
    return bool((np.abs(odd @ weights) <= 2e-3 * (np.abs(odd) @ weights)).all())


def ring_notices(ring: Ring, plates: PlateModel, material: Material) -> Iterator[Notice]:
    walls = plates.walls
    found = (
        _held(ring, plates),
        _thick_for_radius(ring, walls),
        _slender(ring, walls, material),
        _lattice(walls),
    )
    return filter(None, found)


def _held(ring: Ring, plates: PlateModel) -> Notice | None:
    if not ring.twist_held or is_symmetric(ring, plates):
        return None
    return warning(
        "twist-taken-as-held",
        "The section is taken as held against twisting all along the arc: it is not symmetric "
        "about the plane of curvature. If nothing holds it, it is weaker and more flexible: solve "
        "it with the twist free.",
    )


def _thick_for_radius(ring: Ring, walls: Walls) -> Notice | None:
    radii = ring.radius + ring.height(walls.nodes[walls.ends])
    share = (walls.thickness / radii).max(axis=1)
    worst = int(share.argmax())
    if share[worst] <= 0.2:
        return None
    return warning(
        "curved-wall-thick",
        "{wall:wall} is not a thin shell: it is thicker than a fifth of its distance from the "
        "axis of curvature. Check the beam with a solid model.",
        wall=walls.plate[worst],
        place=_middle_of(walls, worst),
    )


def _slender(ring: Ring, walls: Walls, material: Material) -> Notice | None:
    if material.fy is None:
        return None
    for run, _ in smooth_walls(walls):
        width = float(walls.lengths[run].sum())
        thickness = float(walls.lengths[run] @ walls.thickness[run].mean(axis=1)) / width
        heights = ring.height(walls.nodes[walls.ends[run]])
        slender = slender_wall(
            width,
            thickness,
            material,
            free_edge=bool((walls.degree[walls.ends[run]] == 1).any()),
            in_bending=bool(min(heights.max(), -heights.min()) > 0.3 * np.ptp(heights)),
        )
        # A bent wall is stiffer than a flat one. Tubes reach yield up to r/t = 0.05·E/fy.
        turn = np.abs(cross(walls.tangents[run[:-1]], walls.tangents[run[1:]])).sum()
        if slender and width > 0.05 * material.E / material.fy * thickness * turn:
            return warning(
                "curved-wall-slender",
                "{wall:wall} is slender enough to buckle before it yields. These moments leave "
                "that out: thicken the wall, or check local buckling separately.",
                wall=walls.plate[run[0]],
                place=_middle_of(walls, run[len(run) // 2]),
            )
    return None


def _lattice(walls: Walls) -> Notice | None:
    lattice = np.flatnonzero((walls.shear_thickness < 0.999 * walls.thickness).any(axis=1))
    if not len(lattice):
        return None
    return warning(
        "lattice-as-sheet",
        "{wall:wall} is taken as a solid sheet, though it has a shear thickness of its own. A "
        "lattice wall holds the section's shape less well: check it with a model of its bars.",
        wall=walls.plate[lattice[0]],
        place=_middle_of(walls, lattice[0]),
    )
