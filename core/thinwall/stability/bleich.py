"""The buckling formulas of Bleich and Bleich (1936) as printed, for comparison only.

They lack the Wagner terms and can be twice too high, so nothing else in the package uses them.
The paper's x is the axis of symmetry, and the member buckles across it, between forks.
"""

from __future__ import annotations

import math

from ..errors import finite, positive, refusal
from ..material import Material, checked_material
from ..phrases import phrase
from ..section.section import Section, model_of


def bleich_1936_column_load(section: Section, length: float, material: Material) -> float:
    """Eq. 44: the central compression that buckles a column across its axis of symmetry.

    Unsafe: `Member.buckling` gives the true value.
    """
    euler, twisting, offset, _ = _terms(section, length, material)
    return euler * (1 - euler * offset**2 / twisting)


def bleich_1936_critical_moment(
    section: Section,
    length: float,
    material: Material,
    *,
    n: float = 0.0,
    larger_flange_compressed: bool = True,
) -> float:
    """Eq. 47: the size of the uniform moment in the plane of symmetry that buckles a beam.

    `n` is an axial force, tension positive. The larger flange is the one on the side of the
    shear centre. Unsafe: `Member.buckling` gives the true value.
    """
    euler, twisting, offset, ratio = _terms(section, length, material)
    if ratio > 1 - 1e-9:
        raise refusal(
            "formula-does-not-apply",
            "equation 47 of Bleich 1936 needs a section that is stiffer in its plane of symmetry "
            "than across it",
        )
    product = (euler + finite(n, "n")) * twisting
    if product <= (euler * offset) ** 2:
        raise refusal(
            "formula-does-not-apply",
            "n = {n:force} alone buckles the member, by equation 44 of Bleich 1936",
            n=n,
        )
    side = 1 if larger_flange_compressed else -1
    return (math.sqrt(product) + side * euler * offset) / (1 - ratio)


def _terms(section: Section, length: float, material: Material) -> tuple[float, ...]:
    """S_E, E·Bφ·π²/l² + G·Jd, By/2Jx (the shear centre's offset) and Jx/Jy."""
    size, p = model_of(section).size, section.properties
    checked_material(material)
    if not 1e-6 < positive(length, phrase("the length"), "length") / size < 1e9:
        raise refusal(
            "out-of-range",
            "a length of {length:length} is out of range: check the units",
            length=length,
        )
    dx, dy = (s - c for s, c in zip(p.shear_centre, p.centroid))
    cosine, sine = math.cos(p.principal_angle), math.sin(p.principal_angle)
    on_1, on_2 = abs(dx * cosine + dy * sine), abs(dy * cosine - dx * sine)
    if min(on_1, on_2) > 1e-3 * size and p.i2 < p.i1 * (1 - 1e-9):
        raise refusal(
            "formula-does-not-apply",
            "the formulas of Bleich 1936 need an axis of symmetry, but the shear centre at "
            "{centre:point} lies on neither principal axis",
            centre=p.shear_centre,
        )
    across, within = (p.i1, p.i2) if on_1 > max(on_2, 1e-3 * size) else (p.i2, p.i1)
    offset, stiffness = math.hypot(dx, dy), material.E * (math.pi / length) ** 2
    b_phi = p.warping_constant + across * offset**2
    twisting = stiffness * b_phi + material.G * p.torsion_constant
    return stiffness * across, twisting, offset, across / within
