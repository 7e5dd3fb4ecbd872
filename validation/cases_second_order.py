"""Second order against closed forms and the AISC commentary's benchmark problems."""

import math

import numpy as np

import thinwall as tw
from case import Case
from cases_buckling import STEEL, chain, i_section

TITLE = "Second order"
COMPARED = "Moments and movements, with AISC 360's benchmarks and closed forms"
AISC = "AISC 360 commentary"
CLOSED = "closed form"
TOLERANCE = 0.005


def forks(length):
    return [tw.Support.fork(0), tw.Support.fork(length)]


def w14x48():
    """Plates with the table's second moment, 484 in⁴."""
    height, web, flange = 13.205, 0.34, 0.595
    width = (484 - web * height**3 / 12) / (flange * height**2 / 2 + flange**3 / 6)
    return i_section(height, web, (width, flange), (width, flange))


def commentary():
    section, steel, length = w14x48(), tw.Material(29_000, 0.295), 336
    plane = tw.LineSupport(ux=True, twist=True)
    pinned = zip((0, 150, 300, 450), (235, 269, 313, 375), (0.197, 0.224, 0.261, 0.311))
    for force, moment, sag in pinned:
        loads = [tw.LineLoad(qy=-0.2 / 12), tw.PointLoad(length, fz=-force)]
        result = tw.Member(section, length, steel, [*forks(length), plane], loads).solve(order=2)
        yield from _in_plane(f"W14x48, pinned, {force} kips", result, moment, sag)
    free = zip((0, 100, 150, 200), (336, 469, 598, 848), (0.901, 1.33, 1.75, 2.56))
    for force, moment, sag in free:
        loads = [tw.PointLoad(length, fy=-1, fz=-force)]
        member = tw.Member(section, length, steel, [tw.Support.fixed(0), plane], loads)
        yield from _in_plane(
            f"W14x48, cantilever, {force} kips", member.solve(order=2), moment, sag
        )


def _in_plane(name, result, moment, sag):
    yield Case(f"{name}: moment", AISC, moment, abs(result.peak("mx").value), TOLERANCE)
    yield Case(f"{name}: deflection", AISC, sag, abs(result.peak("uy").value), TOLERANCE)


def beam_columns():
    """Timoshenko and Gere (1961), 1.5 and 1.12, and with shear strain by Engesser's rule."""
    section, length, q = i_section(185, 9, (200, 15), (200, 15)), 6000, 4
    stiffness = STEEL.E * section.properties.iyy
    for force in (5e5, 1.1e6, -5e7):
        loads = [tw.LineLoad(qx=q), tw.PointLoad(length, fz=-force)]
        result = tw.Member(section, length, STEEL, forks(length), loads).solve(order=2)
        k = np.sqrt(complex(force / stiffness))
        moment = (q / k**2 * (1 / np.cos(k * length / 2) - 1)).real
        name = f"H under a side load and N = {-force:g}: moment"
        yield Case(name, CLOSED, moment, abs(result.peak("my").value), 1e-6)

    loads = [tw.PointLoad(length, fz=-8e5)]
    result = tw.Member(section, length, STEEL, forks(length), loads).solve(order=2, imperfection=12)
    moment = 8e5 * 12 / (1 - 8e5 * length**2 / (math.pi**2 * stiffness))
    yield Case("Bowed column: moment", CLOSED, moment, abs(result.peak("my").value), 1e-5)

    box, length = chain([(0, 0), (200, 0), (200, 200), (0, 200)], 5, closed=True), 2000
    stiffness, force = STEEL.E * box.properties.iyy, 8e6
    loads = [tw.LineLoad(qx=q), tw.PointLoad(length, fz=-force)]
    result = tw.Member(box, length, STEEL, forks(length), loads).solve(order=2)
    left = 1 - force / (STEEL.G * box.properties.shear_area_x)
    k = math.sqrt(force / stiffness / left)
    moment = q * stiffness / force * (1 / math.cos(k * length / 2) - 1)
    name = "Short box with shear strain: moment"
    yield Case(name, CLOSED, moment, abs(result.peak("my").value), 1e-6)


def with_twist():
    """Forks, uniform moment and compression, and half a sine wave of torque or of imperfection."""
    section, length, force, moment = i_section(450, 11, (190, 19), (190, 19)), 6000, 6e5, 1.5e8
    p, k = section.properties, math.pi / length
    lateral = STEEL.E * p.iyy * k**2
    torsional = STEEL.G * p.torsion_constant + STEEL.E * p.warping_constant * k**2
    wagner = force * (p.ixx + p.iyy) / p.area
    ends = [tw.PointLoad(0, mx=-moment), tw.PointLoad(length, mx=moment, fz=-force)]
    member, name = tw.Member(section, length, STEEL, forks(length), ends), "I under M and N"

    z = np.linspace(0, length, 25)
    sine = 200 * np.sin(k * z) * (1 + (k * z[1]) ** 2 / 12)  # Chords of the same first harmonic.
    torques = [
        tw.LineTorque(a, start, end, b) for start, end, a, b in zip(z, z[1:], sine, sine[1:])
    ]
    result = member.replace(loads=ends + torques).solve(order=2)
    twist = 200 / k**2 / (torsional - wagner - moment**2 / (lateral - force))
    sway = moment * twist / (lateral - force)
    yield Case(f"{name}, twisted: twist", CLOSED, twist, abs(result.peak("twist").value), 1e-4)
    yield Case(f"{name}, twisted: sway", CLOSED, sway, abs(result.peak("ux").value), 1e-4)

    # (Py − λ·P)·(T − λ·W) = (λ·M)², and a flange's outer corner moves most.
    terms = force * wagner - moment**2, -lateral * wagner - force * torsional, lateral * torsional
    factor = max(np.roots(terms))
    turn = (lateral - factor * force) / (factor * moment)
    added = 6 / math.hypot(1 + turn * (225 + 9.5), turn * 95) / (factor - 1)
    result = member.solve(order=2, imperfection=6)
    yield Case(f"{name}, bowed: sway", CLOSED, added, abs(result.peak("ux").value), 1e-4)
    yield Case(f"{name}, bowed: twist", CLOSED, added * turn, abs(result.peak("twist").value), 1e-4)


def cases():
    yield from commentary()
    yield from beam_columns()
    yield from with_twist()
