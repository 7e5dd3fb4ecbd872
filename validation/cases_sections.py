"""Midline sections against closed forms and published values."""

import math

import thinwall as tw
from case import Case

TITLE = "Centre-line sections"
COMPARED = "Constants, with closed forms, Bruhn and a second midline solution"


def channel(depth, width, web, flange):
    nodes = [(width, depth / 2), (0, depth / 2), (0, -depth / 2), (width, -depth / 2)]
    return tw.Section(nodes, [(0, 1, flange), (1, 2, web), (2, 3, flange)]).properties


def five_cell_wing():
    nodes = [(10 * i, y) for y in (0, 10) for i in range(6)]
    skins = enumerate([0.04, 0.04, 0.04, 0.03, 0.03])
    webs = enumerate([0.064, 0.05, 0.04, 0.04, 0.03, 0.03])
    walls = [(i + row, i + row + 1, t) for i, t in skins for row in (0, 6)]
    walls += [(i, i + 6, t) for i, t in webs]
    booms = dict(enumerate([4, 2, 1, 1, 1, 2] * 2))
    return tw.Section(nodes, [tw.Plate(a, b, 0, shear_thickness=t) for a, b, t in walls], booms)


def cases():
    closed, own = "closed form", "independent midline solution"
    yield Case(
        "Channel 8 × 2.5 in: Cw",
        closed,
        6.385870,
        channel(8, 2.5, 0.075, 0.075).warping_constant,
        1e-6,
    )
    yield Case(
        "UPN 200: shear centre",
        closed,
        -26.634,
        channel(188.5, 70.75, 8.5, 11.5).shear_centre[0],
        2e-5,
    )
    upe = channel(227.5, 86.5, 7, 12.5)
    yield Case("UPE 240: A", closed, 3755, upe.area, 1e-9)
    yield Case("UPE 240: J", closed, 138641, upe.torsion_constant, 4e-6)
    yield Case("UPE 240: Cw", closed, 2.7762e10, upe.warping_constant, 2e-5)
    yield Case("UPE 240: shear centre", closed, -34.726, upe.shear_centre[0], 2e-5)

    corners = [(0, 0), (400, 0), (400, 200), (0, 200)]
    box = tw.Section(corners, [(0, 1, 10), (1, 2, 6), (2, 3, 10), (3, 0, 20)]).properties
    yield Case("Unsymmetric box: O₁", own, 118.623, box.shear_centre[0], 5e-6)
    yield Case("Unsymmetric box: O₂", own, 92.308, box.second_shear_centre[0], 6e-6)
    yield Case("Unsymmetric box: cells' J", own, 2.07568e8, box.closed_torsion_constant, 3e-6)
    yield Case("Unsymmetric box: Cw", own, 1.52395e11, box.warping_constant, 4e-6)
    x, y = box.second_shear_centre
    polar = 4000 * y**2 + 1200 * (400 - x) ** 2 + 4000 * (200 - y) ** 2 + 4000 * x**2
    yield Case("Unsymmetric box: I′ − J", own, 2.01247e7, polar - box.closed_torsion_constant, 3e-6)

    wing = five_cell_wing().properties
    yield Case(
        "Five cells with booms: shear centre", "Bruhn A15.12", 19.360, wing.shear_centre[0], 3e-5
    )

    half = tw.Section([(0, -50), (0, 50)], [tw.Plate(0, 1, 1, sweep=math.pi)]).properties
    yield Case("Half circle: shear centre", closed, 200 / math.pi, half.shear_centre[0], 3e-4)
    warping = 50**5 * (math.pi**3 / 12 - 8 / math.pi)
    yield Case("Half circle: Cw", closed, warping, half.warping_constant, 3e-4)
