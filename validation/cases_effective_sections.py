"""Effective sections of class 4, from the geometry alone."""

import math

import numpy as np

import thinwall as tw
from case import Case
from thinwall.design.eurocode.effective import effective_section

TITLE = "Effective sections"
COMPARED = "Effective constants, with worked examples"
REMARK = """The published values are second-hand. SX022a takes its modulus at the midline, and the
product at the face. The bent ECCS channel is compared with the program MAGNUM; the book's own area
and second moments (686 mm², 1.297e6 and 1.225e6 mm⁴) are 3 to 6% higher than the product's.
The sense of its moment is inferred from those values."""


def _steel(fy):
    return tw.Material(E=210e3, nu=0.3, fy=fy)


def _access_steel():
    points = [(72, 178.2), (72, 198), (0, 198), (0, 0), (64, 0), (64, 19.8)]
    section = tw.Section(points, [(i, i + 1, 1.96) for i in range(5)])
    # The example's stress varies with the height alone, which takes a little My.
    moment = np.array([-1, section.properties.ixy / section.properties.ixx])
    found = effective_section(section, _steel(350), [0, *moment, 0])
    for name, reference, product in (
        ("χd", 0.737, found.stiffeners[0].chi),
        ("Aeff", 689.2, found.area),
        ("Ieff", 4.14e6, found.ixx),
        ("Weff", 40460, found.modulus(moment)),
    ):
        yield Case(f"Lipped C 200, bent: {name}", "Access Steel SX022a", reference, product, 0.02)


def _eccs():
    section = tw.shapes.lipped_channel(102, 120, 26, 2, 10)
    for load, forces, source, references in (
        ("compressed", [-1, 0, 0, 0], "ECCS TC7 2008", (467, 87.24e4, 94.80e4)),
        ("lips compressed by bending", [0, 0, 1, 0], "MAGNUM", (660.2, 124.976e4, 113.842e4)),
    ):
        found = effective_section(section, _steel(355), forces)
        products = found.area, found.ixx, found.iyy
        for name, reference, product in zip(("Aeff", "Ixx", "Iyy"), references, products):
            yield Case(f"C 102 × 120 × 26 × 2, {load}: {name}", source, reference, product, 0.02)


def _girder():
    """Flanges 400 × 12 and a web 1176 × 8, with heights from the middle."""
    root = 28.4 * math.sqrt(235 / 355)
    slenderness = 196 / 12 / (root * math.sqrt(0.43))
    tips = 2 * 196 * 12 * (1 - (slenderness - 0.188) / slenderness**2)
    area, inertia = 2 * 400 * 12 + 1176 * 8, (400 * 1200**3 - 392 * 1176**3) / 12
    drop = tips * 594 / (area - tips)
    psi = -(588 - drop) / (588 + drop)
    slenderness = 1176 / 8 / (root * math.sqrt(7.81 - 6.29 * psi + 9.78 * psi**2))
    rho = (slenderness - 0.055 * (3 + psi)) / slenderness**2
    gap = (1 - rho) * (588 + drop)
    height = 588 - 0.4 * rho * (588 + drop) - gap / 2
    area -= tips + 8 * gap
    drop = (tips * 594 + 8 * gap * height) / area
    inertia -= tips * (594**2 + 12) + 8 * gap * (height**2 + gap**2 / 12) + area * drop**2

    found = effective_section(tw.shapes.i_section(1200, 400, 8, 12), _steel(355), [0, -1, 0, 0])
    for name, reference, product in (
        ("Aeff", area, found.area),
        ("shift of the centroid", drop, -found.shift[1]),
        ("Weff", inertia / (600 + drop), found.modulus((1, 0))),
    ):
        yield Case(f"Welded I 1200 × 400, bent: {name}", "by hand", reference, product, 1e-3)


def cases():
    yield from _access_steel()
    yield from _eccs()
    yield from _girder()
