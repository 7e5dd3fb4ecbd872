"""Critical loads against closed forms and published values."""

import math

import numpy as np

import thinwall as tw
from case import Case

TITLE = "Buckling"
COMPARED = "Critical loads, with closed forms and published values"
STEEL = tw.Material(E=210e3, nu=0.3)
GUIDE_STEEL = tw.Material(E=29_500, nu=0.3)


def chain(points, thickness, closed=False):
    count = len(points)
    return tw.Section(points, [(i, (i + 1) % count, thickness) for i in range(count - 1 + closed)])


def i_section(height, web, top, bottom):
    """`height` is between the flanges' midlines; each flange is (width, thickness)."""
    nodes = [(0, height), (0, 0)]
    nodes += [(side * top[0] / 2, height) for side in (-1, 1)]
    nodes += [(side * bottom[0] / 2, 0) for side in (-1, 1)]
    flanges = [(0, 2, top[1]), (0, 3, top[1]), (1, 4, bottom[1]), (1, 5, bottom[1])]
    return tw.Section(nodes, [(0, 1, web), *flanges])


def tee():
    return tw.Section([(0, 0), (-100, 0), (100, 0), (0, -200)], [(0, i, 10) for i in (1, 2, 3)])


def cross():
    nodes = [(0, 0), (100, 0), (0, 100), (-100, 0), (0, -100)]
    return tw.Section(nodes, [(0, i, 6) for i in range(1, 5)])


def guide_channel_points():
    """The 37 nodes of the design guide's lipped channel, in inches."""
    t, radius = 0.059, 0.1875 + 0.059 / 2
    half, width, lip = (9 - t) / 2, 2.5 - t, 0.773 - t / 2
    turn = np.linspace(0, math.pi / 2, 5)
    corner = radius * np.column_stack([np.cos(turn), np.sin(turn)])
    outer = corner + (width - radius, half - radius)
    inner = corner[:, ::-1] * (-1, 1) + (radius, half - radius)
    upper = [
        np.linspace((width, half - lip), outer[0], 2, endpoint=False),
        outer[:-1],
        np.linspace(outer[-1], inner[0], 4, endpoint=False),
        inner[:-1],
        np.linspace(inner[-1], (0, 0), 4, endpoint=False),
    ]
    return np.concatenate([*upper, [(0, 0)], np.concatenate(upper)[::-1] * (1, -1)])


def forks(length):
    return [tw.Support.fork(0), tw.Support.fork(length)]


def end_moments(length, mx):
    """Loads that give the internal moment `mx` all along."""
    return [tw.PointLoad(0, mx=-mx), tw.PointLoad(length, mx=mx)]


def factor(section, length, supports, loads):
    return tw.Member(section, length, STEEL, supports, loads).buckling().load_factor


def cubic_roots(section, length):
    """The three loads of a column between forks that buckles in one half-wave."""
    p, wave = section.properties, (math.pi / length) ** 2
    cosine, sine = math.cos(p.principal_angle), math.sin(p.principal_angle)
    on_1, on_2 = [[cosine, sine], [-sine, cosine]] @ np.subtract(p.shear_centre, p.centroid)
    polar = (p.i1 + p.i2) / p.area + on_1**2 + on_2**2
    load = np.polynomial.Polynomial([0, 1])
    about_1, about_2 = (load - STEEL.E * inertia * wave for inertia in (p.i1, p.i2))
    twist = load * polar - STEEL.G * p.torsion_constant - STEEL.E * p.warping_constant * wave
    cubic = about_1 * about_2 * twist - load**2 * (on_1**2 * about_2 + on_2**2 * about_1)
    return np.sort(cubic.roots().real)


def uniform_moment(section, length, top_compressed):
    p = section.properties
    euler = math.pi**2 * STEEL.E * p.iyy / length**2
    half = p.monosymmetry_x / 2 * (1 if top_compressed else -1)
    twisting = p.warping_constant / p.iyy + STEEL.G * p.torsion_constant / euler
    return euler * (half + math.sqrt(half**2 + twisting))


def _closed_forms():
    source, length = "closed form (Timoshenko and Gere)", 6000
    section, push = i_section(285, 10, (200, 15), (200, 15)), [tw.PointLoad(length, fz=-1)]
    euler = math.pi**2 * STEEL.E * section.properties.iyy / length**2
    fixed = tw.Support.fixed(0)
    for name, supports, ratio in (
        ("pinned", forks(length), 1),
        ("cantilever", [fixed], 0.25),
        ("fixed and pinned", [fixed, tw.Support.fork(length)], (4.4934095 / math.pi) ** 2),
        ("fixed", [fixed, tw.Support.fixed(length, uz=False)], 4),
    ):
        found = factor(section, length, supports, push)
        yield Case(f"Euler column, {name}", source, ratio * euler, found, 1e-3)

    push, p = [tw.PointLoad(1500, fz=-1)], cross().properties
    load = STEEL.G * p.torsion_constant * p.area / (p.ixx + p.iyy)
    yield Case("cross, torsional", source, load, factor(cross(), 1500, forks(1500), push), 1e-3)
    section = chain([(90, 80), (90, 100), (0, 100), (0, -100), (50, -100)], 4)
    found = factor(section, 1500, forks(1500), push)
    yield Case("unsymmetric column", source, cubic_roots(section, 1500)[0], found, 1e-3)

    section = i_section(300, 8, (200, 14), (100, 10))
    for name, sign in (("larger", -1), ("smaller", 1)):
        found = factor(section, length, forks(length), end_moments(length, sign))
        moment = uniform_moment(section, length, sign < 0)
        yield Case(f"uniform moment, {name} flange compressed", source, moment, found, 1e-3)


def _monosymmetric_beam(delta):
    """A section and a length for which K = 1 and δ = `delta`."""
    from scipy.optimize import brentq

    def beam(ratio):
        section = i_section(400, 8, (200 * ratio, 14), (200 / ratio, 14))
        p = section.properties
        torsional, bending = STEEL.G * p.torsion_constant, STEEL.E * p.iyy
        length = math.pi * math.sqrt(STEEL.E * p.warping_constant / torsional)
        return section, length, length * math.sqrt(torsional / bending)

    def miss(ratio):
        section, _, height = beam(ratio)
        return section.properties.monosymmetry_x / height - delta

    return beam(brentq(miss, 0.6, 1.7, xtol=1e-6))


def _anderson_trahair():
    source = "Anderson and Trahair 1972, second-hand"
    table = {
        0.3: ((14.70, 16.76, 19.19), (5.33, 3.93, 3.04)),
        0.0: ((21.01, 24.22, 27.78), (10.42, 7.64, 5.51)),
        -0.3: ((30.49, 34.80, 39.25), (12.99, 10.17, 7.82)),
    }

    def gammas(section, length, height):
        p = section.properties
        unit = math.sqrt(STEEL.E * p.iyy * STEEL.G * p.torsion_constant) / length**2
        at = (0, p.shear_centre[1] + height)
        beams = (("forks", forks(length), 0.5), ("cantilever", [tw.Support.fixed(0)], 1))
        for name, supports, share in beams:
            load = tw.PointLoad(share * length, fy=-unit, at=at)
            yield name, factor(section, length, supports, [load])

    for column, delta in enumerate((-0.3, 0.0, 0.3)):
        section, length, height = _monosymmetric_beam(delta)
        for epsilon, rows in table.items():
            for (name, found), row in zip(gammas(section, length, epsilon * height), rows):
                yield Case(
                    f"γ, {name}, ε {epsilon:g}, δ {delta:g}", source, row[column], found, 0.01
                )
    bar = chain([(0, 0), (0, 200)], 10)
    for (name, found), gamma in zip(gammas(bar, 3000, 0), (16.94, 4.01)):
        yield Case(f"γ, {name}, K = 0", source, gamma, found, 0.01)


def _ltbeam():
    source, span = "LTBeamN, second-hand", 9750
    supports = [*forks(2 * span), tw.Support.fork(span)]
    section = i_section(285, 10, (200, 15), (200, 15))
    loads = [tw.PointLoad(share * span, fy=-10e3) for share in (0.5, 1.5)]
    yield Case("two spans", source, 14.739, factor(section, 2 * span, supports, loads), 0.03)
    section = i_section(286.5, 10, (150, 12), (200, 15))
    found = factor(section, 2 * span, supports, [tw.LineLoad(qy=-3, end=span)])
    yield Case("two spans, monosymmetric, one loaded", source, 4.705, found, 0.03)
    section = i_section(481, 12.5, (280, 19), (280, 19))
    found = factor(section, 18e3, [*forks(18e3), tw.Support.brace(9e3)], [tw.LineLoad(qy=-3)])
    yield Case("braced at midspan", source, 6.9985, found, 0.03)


def _signature_curves():
    source, section = "Direct Strength Method design guide", chain(guide_channel_points(), 0.059)
    p = section.properties
    bent = tw.signature_curve(section, GUIDE_STEEL, mx=55 * p.ixx / ((9 - 0.059) / 2))
    pushed = tw.signature_curve(section, GUIDE_STEEL, n=-55 * p.area)
    for name, mode, value, tolerance in (
        ("bending, local", bent.local, 0.6736, 0.02),
        ("bending, distortional", bent.distortional, 0.8480, 0.02),
        ("compression, local", pushed.local, 0.1242, 0.02),
        ("compression, distortional (no minimum)", pushed.distortional, 0.265, 0.05),
    ):
        yield Case(f"lipped channel, {name}", source, value, mode.load_factor, tolerance)

    tube = chain([(0, 0), (200, 0), (200, 200), (0, 200)], 2, closed=True)
    stress = 4 * math.pi**2 * STEEL.E / (12 * (1 - 0.3**2)) * (2 / 200) ** 2
    found = tw.signature_curve(tube, STEEL, n=-tube.properties.area).local.load_factor
    yield Case("square tube, local stress", "hinged plate, k = 4", stress, found, 0.005)


def cases():
    yield from _closed_forms()
    yield from _anderson_trahair()
    yield from _ltbeam()
    yield from _signature_curves()
