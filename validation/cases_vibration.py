"""Natural frequencies against published values and closed forms."""

import math

import numpy as np
from scipy import linalg, optimize

import thinwall as tw
from case import Case
from cases_buckling import chain, i_section

TITLE = "Vibration"
COMPARED = "Frequencies, with closed forms and published values"
STEEL = tw.Material(E=210e3, nu=0.3, density=7.85e-9)
BEAM = i_section(300, 7, (150, 11), (150, 11))


def forks(length):
    return [tw.Support.fork(0), tw.Support.fork(length)]


def in_plane(result):
    """The frequencies of the modes that move along y or twist, as a plane model has them."""
    return [mode.frequency for mode in result.modes if mode.direction in ("y", None)]


def cases():
    yield from code_aster()
    yield from half_tube()
    yield from wing()
    yield from closed_forms()
    yield from with_masses()
    yield from under_loads()


def equivalent(length, supports, bending, torsion, mass, inertia, offset):
    """A cross, which does not warp, with these EI and GJ. A line mass brings m, Iα and x."""
    nodes = [(0, 0), (1, 0), (0, 1), (-1, 0), (0, -1)]

    def cross(size, thickness):
        return tw.Section(size * np.array(nodes), [(0, i, thickness) for i in range(1, 5)])

    def misfit(thickness):
        own = cross(0.1, thickness).properties
        return own.torsion_constant / 2.6 / own.ixx - torsion / bending

    section = cross(0.1, optimize.brentq(misfit, 1e-4, 0.05))
    material = tw.Material(bending / section.properties.ixx, 0.3, density=1e-3)
    member = tw.Member(section, length, material, [*supports, tw.LineSupport(ux=True)])
    carried = tw.LineMass(mass, at=(offset, 0), inertia=inertia - mass * offset**2)
    return member.vibration(8, [carried])


def code_aster():
    # The source takes Cw as 0, and gives the constants of a 200 x 273 x 8.2 channel.
    mass, offset = 7850 * 6.117e-3, 0.2215
    inertia = 7850 * 2 * 5.022e-5 + mass * offset**2
    stiffness = 2.07e11 * 5.022e-5, 2.07e11 / 2.6 * 1.371e-7
    found = in_plane(equivalent(7.5, forks(7.5), *stiffness, mass, inertia, offset))
    for number, reference in enumerate((3.797, 7.788, 11.74, 15.68, 19.62)):
        name = f"Channel's constants on forks, mode {number + 1}, Hz"
        yield Case(name, "Code_Aster SDLL400", reference, found[number], 5e-3)


def half_tube():
    radius, thickness = 24.5, 4
    section = tw.Section([(0, radius), (0, -radius)], [tw.Plate(0, 1, thickness, sweep=math.pi)])
    own = section.properties
    # The source's EI and m, with aluminium's G.
    material = tw.Material(6380e6 / own.ixx, 0.3, density=0.835e-6 / own.area)
    result = tw.Member(section, 820, material, [tw.Support.fixed(0)]).vibration(4)
    for number, (reference, found) in enumerate(zip((63.79, 137.68), in_plane(result)), 1):
        name = f"Half tube, cantilever, coupled mode {number}, Hz"
        yield Case(name, "Friberg; Banerjee (recalled)", reference, found, 5e-3)


def wing():
    result = equivalent(6.096, [tw.Support.fixed(0)], 9.77e6, 0.987e6, 35.71, 8.64, 0.18288)
    for number, (reference, found) in enumerate(zip((48.1, 95.7), in_plane(result)), 1):
        name = f"Goland's wing, mode {number}, rad/s"
        yield Case(name, "Goland (recalled)", reference, math.tau * found, 5e-3)


def closed_forms():
    section, length = chain([(75, 100), (0, 100), (0, -100), (75, -100)], 6), 4000
    own, rho = section.properties, STEEL.density
    mass, x = rho * own.area, own.centroid[0] - own.shear_centre[0]
    inertia = [[mass, mass * x], [mass * x, mass * x**2 + rho * (own.ixx + own.iyy)]]
    exact = []
    for k in np.arange(1, 7) * math.pi / length:
        twisting = STEEL.G * own.torsion_constant * k**2 + STEEL.E * own.warping_constant * k**4
        exact += [*linalg.eigvalsh(np.diag([STEEL.E * own.ixx * k**4, twisting]), inertia)]
        exact.append(STEEL.E * own.iyy * k**4 / mass)
    found = tw.Member(section, length, STEEL, forks(length)).vibration().frequencies
    for number in (0, 2, 5):
        name, reference = f"Channel on forks, mode {number + 1}", sorted(exact)[number] ** 0.5
        yield Case(name, "Vlasov's closed form", reference / math.tau, found[number], 1e-4)

    modes = tw.Member(BEAM, 2000, STEEL, [tw.Support.fixed(0)]).vibration(12).modes
    own = BEAM.properties
    bending = 1.875104**2 / 2000**2 * math.sqrt(STEEL.E * own.iyy / rho / own.area) / math.tau
    yield Case("Cantilever, bending", "Closed form", bending, modes[0].frequency, 1e-4)
    axial = next(mode.frequency for mode in modes if mode.name == "axial")
    yield Case("Cantilever, axial", "Closed form", math.sqrt(STEEL.E / rho) / 8000, axial, 1e-4)


def with_masses():
    own, length = BEAM.properties, 3000
    mass, bending = STEEL.density * own.area, STEEL.E * own.iyy

    def tip(b):
        c, s, ch, sh = math.cos(b), math.sin(b), math.cosh(b), math.sinh(b)
        return 1 + c * ch + 2 * b * (c * sh - s * ch)

    root = optimize.brentq(tip, 0.5, 1.8)
    member = tw.Member(BEAM, length, STEEL, [tw.Support.fixed(0)])
    found = member.vibration(1, [tw.PointMass(length, 2 * mass * length)]).frequencies[0]
    exact = (root / length) ** 2 * math.sqrt(bending / mass) / math.tau
    yield Case("Cantilever with twice its mass at the tip", "Closed form", exact, found, 1e-4)

    tube = tw.Section([(50, 0), (-50, 0)], [tw.Plate(i, 1 - i, 2, sweep=math.pi) for i in (0, 1)])
    own = tube.properties
    polar = STEEL.density * (own.ixx + own.iyy)
    root = optimize.brentq(lambda b: b * math.tan(b) - 0.2, 0.1, 1.5)
    exact = root / length * math.sqrt(STEEL.G * own.torsion_constant / polar) / math.tau
    disc = tw.PointMass(length, 0, inertia=5 * polar * length)
    modes = member.replace(section=tube).vibration(8, [disc]).modes
    found = next(mode.frequency for mode in modes if mode.name == "torsional")
    yield Case("Shaft with a disc", "Closed form", exact, found, 1e-4)

    k, bed = math.pi / length, 0.05
    member = member.replace(supports=[*forks(length), tw.LineSupport(ux=bed)])
    exact = math.sqrt((bending * k**4 + bed) / (mass + 1e-4)) / math.tau
    found = member.vibration(1, [tw.LineMass(1e-4)]).frequencies[0]
    yield Case("Beam on a bedding, with a line mass", "Closed form", exact, found, 1e-4)


def under_loads():
    own, length = BEAM.properties, 6000
    k, mass, polar = math.pi / length, STEEL.density * own.area, STEEL.density * (own.ixx + own.iyy)
    euler = STEEL.E * own.iyy * k**2
    twisting = STEEL.G * own.torsion_constant + STEEL.E * own.warping_constant * k**2
    moment = 0.8 * math.sqrt(euler * twisting)
    ends = [tw.PointLoad(0, mx=moment), tw.PointLoad(length, mx=-moment)]
    for name, loads, lost in (
        ("Column at 0.9 Ncr", [tw.PointLoad(length, fz=-0.9 * euler)], [[0.9 * euler, 0], [0, 0]]),
        ("Beam at 0.8 Mcr", ends, [[0, moment], [moment, 0]]),
    ):
        stiffness = k**2 * (np.diag([euler, twisting]) - lost)
        exact = linalg.eigvalsh(stiffness, np.diag([mass, polar]))[0] ** 0.5 / math.tau
        result = tw.Member(BEAM, length, STEEL, forks(length), loads).vibration(1, under_loads=True)
        yield Case(name, "Closed form", exact, result.frequencies[0], 1e-4)
