"""The solid solver against exact solutions, a textbook and another program."""

import math

import numpy as np

import thinwall as tw
from case import Case, Scale

TITLE = "Sections from outlines"
COMPARED = "Constants and stresses, with closed forms, Pilkey and sectionproperties"
_EXACT = "Timoshenko and Goodier 1970, closed form"
_PILKEY = "Pilkey 2002, second-hand"
_PEER = "sectionproperties 3.10"


def _arc(radius, start, end, chords):
    angles = np.radians(np.linspace(start, end, chords + 1))
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


def _peak_shear(section, **forces):
    return section.peak_stress(tw.InternalForces(**forces), "shear").value


def _rectangle():
    a, b = 20, 10
    bar = tw.Section.from_outline([(0, 0), (a, 0), (a, b), (0, b)])
    odd = range(1, 41, 2)
    series = sum(math.tanh(n * math.pi * a / 2 / b) / n**5 for n in odd)
    constant = a * b**3 / 3 * (1 - 192 / math.pi**5 * b / a * series)
    series = sum(1 / n**2 / math.cosh(n * math.pi * a / 2 / b) for n in odd)
    stress = b * (1 - 8 / math.pi**2 * series) / constant
    name = "Bar 20 × 10"
    yield Case(f"{name}: J", _EXACT, constant, bar.properties.torsion_constant, 5e-4)
    yield Case(
        f"{name}: τ of a unit torque", _EXACT, stress, _peak_shear(bar, uniform_torque=1), 0.01
    )
    yield Case(f"{name}: τ of a unit Vy", _EXACT, 1.5 / (a * b), _peak_shear(bar, vy=1), 0.01)
    yield Case(f"{name}: shear area", "5/6 of A", a * b / 1.2, bar.properties.shear_area_y, 1e-3)


def _ellipse():
    a, b = 30, 10
    bar = tw.Section.from_outline(_arc(1, 0, 360, 360) * (a, b)).properties
    constant = math.pi * a**3 * b**3 / (a**2 + b**2)
    warping = ((a**2 - b**2) / (a**2 + b**2)) ** 2 * math.pi * a**3 * b**3 / 24
    yield Case("Ellipse 60 × 20: J", _EXACT, constant, bar.torsion_constant, 1e-3)
    yield Case("Ellipse 60 × 20: Cw", "∫ω² dA of its exact ω", warping, bar.warping_constant, 1e-3)


def _round_tube():
    tube, constant = tw.shapes.round_tube(100, 5), math.pi * (50**4 - 45**4) / 2
    yield Case("Tube 100 × 5: J", _EXACT, constant, tube.properties.torsion_constant, 1e-3)
    stress = _peak_shear(tube, uniform_torque=1)
    yield Case("Tube 100 × 5: τ of a unit torque", _EXACT, 50 / constant, stress, 2e-3)


def _pilkey():
    channel = tw.shapes.channel(19, 8.5, 1, 1).properties
    name = "Solid channel 18 × 8 × 1"
    offset, depth = 0.5 - channel.shear_centre[0], Scale(19, "the section's depth")
    yield Case(f"{name}: shear centre", _PILKEY, 2.8677, offset, 2e-3, depth)
    yield Case(f"{name}: J", _PILKEY, 11.289, channel.torsion_constant, 0.01)
    yield Case(f"{name}: Cw", _PILKEY, 12763, channel.warping_constant, 0.01)
    outline = np.vstack([_arc(16.25, -60, 60, 60), _arc(15.75, 60, -60, 60)])
    arc, name = tw.Section.from_outline(outline).properties, "Solid arc, r 16, t 0.5, 120°"
    yield Case(f"{name}: shear centre", _PILKEY, 17.837, arc.shear_centre[0], 2e-3)
    yield Case(f"{name}: J", _PILKEY, 1.3836, arc.torsion_constant, 0.01)
    yield Case(f"{name}: Cw", _PILKEY, 1046.5, arc.warping_constant, 0.01)


def _rolled():
    for name, section, constant, warping in (
        ("IPE 300", tw.shapes.i_section(300, 150, 7.1, 10.7, 15), 1.98e5, 1.242e11),
        ("UPE 240", tw.shapes.channel(240, 90, 7, 12.5, 15), 1.515e5, 2.845e10),
    ):
        yield Case(f"{name}: J", _PEER, constant, section.properties.torsion_constant, 0.01)
        yield Case(f"{name}: Cw", _PEER, warping, section.properties.warping_constant, 0.01)


def cases():
    for group in (_rectangle, _ellipse, _round_tube, _pilkey, _rolled):
        yield from group()
