"""Net stresses against hand values, and pierced cantilevers against solid models."""

import json

import numpy as np

import thinwall as tw
from case import Case
from pierced_references import MEMBERS, NU, STORED, E

TITLE = "Openings"
COMPARED = "Net stresses with closed forms, and stiffness with CalculiX solids"
STEEL = tw.Material(E, NU)


def pierced_cantilever(member):
    section = tw.Section.from_outline(member.outline, [member.bore] if member.bore else [])
    if member.notched:
        blocks = [member.blocks[number] for number in member.notched]
        gone = [[(x0, y0), (x1, y0), (x1, y1), (x0, y1)] for x0, x1, y0, y1, *_ in blocks]
        first = tw.Opening("notch", [tw.NetCut(side * member.cell / 2, gone) for side in (-1, 1)])
    else:
        radius = None if member.rounded else 0
        first = tw.slot(section, 0, member.centre, member.width, member.along, radius)
    openings = [first.moved(z) for z in member.stations]
    return tw.Member(section, member.length, STEEL, [tw.Support.fixed(0)], openings=openings)


def solid_cases(name):
    """As in `pierced_references`, forces act at the origin, whose movement is taken."""
    member, solid = pierced_cantilever(MEMBERS[name]), np.diag(json.loads(STORED.read_text())[name])
    tip = member.length
    loads = {
        "ux by fx": tw.PointLoad(tip, fx=1, at=(0, 0)),
        "uy by fy": tw.PointLoad(tip, fy=1, at=(0, 0)),
        "twist by torque": tw.PointTorque(tip, 1),
    }
    for axis, (what, load) in enumerate(loads.items()):
        result = member.replace(loads=[load]).solve("shear-deformable")
        found = (*result.displacement(tip, (0, 0))[:2], result.twist(tip))[axis]
        yield Case(f"Cantilever, {name}: {what}", "CalculiX, bricks", solid[axis], found, 0.1)


def _hand_cases():
    """A bar 100 by 10, with a hole of 20 whose centre lies 20 off its axis."""
    bar = tw.Section([(0, -50), (0, 50)], [(0, 1, 10)])
    holes = [tw.hole(bar, 500, (0, 20), 20)]
    shift = 200 * 20 / 800
    inertia = 10 * (100**3 - 20**3) / 12 - 200 * 20**2 - 800 * shift**2
    for what, load, reference in (
        ("tension", tw.PointLoad(1000, fz=1), 1 / 800 + shift * (50 + shift) / inertia),
        ("bending", tw.PointLoad(1000, mx=1), (50 + shift) / inertia),
    ):
        member = tw.Member(bar, 1000, STEEL, [tw.Support.fixed(0)], [load], openings=holes)
        found = member.solve().peak("normal").value
        yield Case(f"Bar with a hole off its axis, {what}", "N/A + M·y/I", reference, found, 1e-6)


def cases():
    yield from _hand_cases()
    for name in ("slotted strut", "I 300, one opening 200 by 400"):
        yield from solid_cases(name)
