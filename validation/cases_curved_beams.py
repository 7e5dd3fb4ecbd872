"""Curved beams against the paper's table, closed forms and a shell model."""

import math

import numpy as np

import thinwall as tw
from case import Case, Scale
from curved_box_shell import BOXES, MOMENT, NU, E

TITLE = "Curved beams"
COMPARED = "Moments and stresses, with Massonnet and Save, closed forms and shells"
STRAIGHT = Scale(1, "the straight plastic moment")
PAPER = "Massonnet and Save 1963"
STEEL = tw.Material(E=E, nu=NU, fy=355)
PAPER_STEEL = tw.Material(E=2.1e6, nu=0.3, fy=2660)  # kg/cm²

# In cm and kg: e, a, R, straight moment, test, neutral radius, lower and upper bound.
SPECIMENS = [
    (0.78, 0.5, 17, 28675, 0.892, 16.8, 0.89, 0.89),
    (0.59, 0.4, 17, 23514, 0.858, 16.8, 0.843, 0.843),
    (0.61, 0.4, 12, 24046, 0.805, 11.86, 0.797, 0.797),
    (0.46, 0.3, 12, 19205, 0.781, 11.84, 0.768, 0.860),
    (0.48, 0.3, 7, 19817, 0.658, 6.93, 0.622, 0.725),
    (0.30, 0.2, 7, 13353, 0.584, 6.94, 0.518, 0.646),
]
# Printed by curved_box_shell.py, from 30,720 elements.
SHELL = {
    "box": {
        "curvature": 8.646e-07,
        "outer flange's sag": 0.1044,
        "inner corner's hoop strain": -0.0001426,
        "inner flange's hoop stress": 0.08979,
        "inner flange's transverse bending strain": 9.337e-05,
        "outer corner's hoop strain": 0.0001163,
        "outer flange's hoop stress": 3.466,
        "outer flange's transverse bending strain": 9.665e-05,
    },
    "skew box": {
        "curvature": 4.383e-06,
        "outer flange's sag": 0.1508,
        "inner corner's hoop strain": -0.0003979,
        "inner flange's hoop stress": -3.01,
        "inner flange's transverse bending strain": 0.0002373,
        "outer corner's hoop strain": 7.026e-05,
        "outer flange's hoop stress": 13.06,
        "outer flange's transverse bending strain": 0.0001679,
    },
}


def cases():
    yield from specimens()
    yield from thin_flange()
    yield from tubes()
    yield from solid_bar()
    for name in BOXES:
        yield from box(name)


def specimens():
    for number, (e, a, radius, straight, _, neutral, lower, upper) in enumerate(SPECIMENS, 1):
        beam, name = tw.curved_i_beam(4, e, a, 4, radius, PAPER_STEEL), f"specimen {number}"
        whole = beam.straight_moment
        yield Case(f"{name}, straight moment", PAPER, straight, whole, 0.002)
        yield Case(f"{name}, neutral radius", PAPER, neutral, beam.neutral_radius, 0.02)
        yield Case(f"{name}, lower bound", PAPER, lower, beam.lower_bound / whole, 0.05, STRAIGHT)
        if number > 3:
            found = beam.upper_bound / whole
            yield Case(f"{name}, upper bound", PAPER, upper, found, 0.015, STRAIGHT)


def thin_flange():
    """A cantilever of length l on an elastic foundation, under a uniform load."""
    half, e, arm = 60, 1, 150
    nodes = [(x, y) for y in (arm, -arm) for x in (-half, 0, half)]
    section = tw.Section(nodes, [(0, 1, e), (1, 2, e), (3, 4, e), (4, 5, e), (1, 4, 3)])
    for radius in (1000, 6000):
        beam = tw.CurvedBeam(section, radius, STEEL)
        x = 2 * half * (3 * (1 - NU**2)) ** 0.25 / math.sqrt((radius + arm) * e)
        below = 2 + math.cosh(x) + math.cos(x)
        width = 4 * half * (math.sinh(x) + math.sin(x)) / (x * below)
        bending = math.sqrt(3 / (1 - NU**2)) * (math.cosh(x) - math.cos(x)) / below
        face, middle = (beam.stress(1, (1e-3, y)) for y in (arm + e / 2, arm))
        name, source = f"thin flange, R {radius}", "beam on an elastic foundation"
        yield Case(f"{name}, effective width", source, width, beam.flanges[0].effective_width, 0.02)
        ratio = face.transverse / middle.normal
        yield Case(f"{name}, transverse over hoop stress", source, bending, ratio, 0.02)


def tubes():
    def flexibility(thickness, radius):
        halves = [tw.Plate(k, 1 - k, thickness, sweep=math.pi) for k in (0, 1)]
        tube = tw.Section([(100, 0), (-100, 0)], halves)
        return tw.CurvedBeam(tube, radius, STEEL).flexibility_factor

    for thickness, radius in ((2, 300), (1, 1000), (0.25, 2000)):
        reference = math.sqrt(3 * (1 - NU**2)) * 100**2 / (thickness * radius)
        name = f"tube, r 100, t {thickness}, R {radius}, flexibility factor"
        yield Case(name, "√(3(1 − ν²))·r²/(t·R)", reference, flexibility(thickness, radius), 0.03)
    # One term of the ovalisation is enough where t·R/r² is large.
    squared = (2 * 7500 / 100**2) ** 2 / (1 - NU**2)
    reference = (10 + 12 * squared) / (1 + 12 * squared)
    name = "tube, r 100, t 2, R 7500, flexibility factor"
    yield Case(name, "von Kármán's first approximation", reference, flexibility(2, 7500), 0.005)


def solid_bar():
    """A plate in the plane of curvature, from radius a to b."""
    a, b, t = 50, 150, 2
    beam = tw.CurvedBeam(tw.Section([(0, a), (0, b)], [(0, 1, t)]), (a + b) / 2, STEEL)
    log = math.log(b / a)
    inner = 4 * (2 * b**2 * log - (b**2 - a**2)) / ((b**2 - a**2) ** 2 - (2 * a * b * log) ** 2)
    product = -beam.stress(t, (0, a)).normal
    yield Case("curved bar, inner stress", "Golovin's plane stress", inner, product, 0.002)

    # Tresca: σθ = −fy inside the neutral radius n and fy·(1 + ln(r/b)) outside it.
    r = np.linspace(a, b, 100_001)
    n = r[np.abs(r * np.log(b / r) - (r - a)).argmin()]
    moment = (b**2 - n**2) / 4 + n**2 * math.log(b / n) / 2 - (n**2 - a**2) / 2
    product = beam.limit_moment / (t * STEEL.fy)
    yield Case("curved bar, limit moment", "closed form, Tresca", moment, product, 0.005)


def box(name):
    corners, thicknesses, radius = BOXES[name]
    section = tw.Section(corners, [(k, (k + 1) % 4, t) for k, t in enumerate(thicknesses)])
    beam, p = tw.CurvedBeam(section, radius, STEEL, twist_held=False), section.properties
    straight = MOMENT / (E * (p.ixx - p.ixy**2 / p.iyy))
    found = {"curvature": beam.flexibility_factor * straight}

    corners = np.array(corners, dtype=float)
    field = beam.field(MOMENT)
    first = field.points[:, 2] == 0
    points, rises = field.points[first, :2], field.displacements[first, 1]
    top = np.abs(points[:, 1] - corners[2, 1]) < 1e-9
    order = np.argsort(points[top, 0])
    places = np.linspace(corners[3, 0], corners[2, 0], 3)
    left, middle, right = np.interp(places, points[top, 0][order], rises[top][order])
    found["outer flange's sag"] = (left + right) / 2 - middle

    for flange, wall in (("inner", 0), ("outer", 2)):
        start, end = corners[wall : wall + 2]
        corner = beam.stress(MOMENT, start)
        found[f"{flange} corner's hoop strain"] = (corner.normal - NU * corner.transverse) / E
        across = (end - start)[::-1] * [-1, 1] / math.dist(start, end) * thicknesses[wall] / 2
        faces = [beam.stress(MOMENT, (start + end) / 2 + side * across) for side in (-1, 0, 1)]
        strains = [(face.transverse - NU * face.normal) / E for face in faces]
        found[f"{flange} flange's hoop stress"] = faces[1].normal
        found[f"{flange} flange's transverse bending strain"] = abs(strains[2] - strains[0]) / 2
    for quantity, reference in SHELL[name].items():
        # The middle of a flange has shed nearly all its hoop stress: compare with a straight one's.
        straight = Scale(MOMENT / p.elastic_modulus_x, "the straight beam's stress")
        scale = straight if "stress" in quantity else None
        source = "OpenSees shell model"
        yield Case(f"{name}, {quantity}", source, reference, found[quantity], 0.03, scale)
