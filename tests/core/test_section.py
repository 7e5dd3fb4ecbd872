import math
import pickle

import numpy as np
import pytest
from hypothesis import given
from pytest import approx

import thinwall as tw
from networks import random_network, rotation, seeds

CHANNEL = tw.Section(
    [(75, 100), (0, 100), (0, -100), (75, -100)], [(0, 1, 11.5), (1, 2, 8.5), (2, 3, 11.5)]
)
# Unchanged by moving and turning, with the power of length of each.
INVARIANTS = {
    "area": 2,
    "i1": 4,
    "i2": 4,
    "plastic_modulus_1": 3,
    "torsion_constant": 4,
    "secondary_torsion_constant": 4,
    "warping_constant": 6,
    "through_thickness_warping_constant": 6,
    "polar_radius": 1,
    "bleich_bphi": 6,
    "cells": 0,
}
CENTRES = ("centroid", "shear_centre", "second_shear_centre")
POSITIONS, WEIGHTS = (np.polynomial.legendre.leggauss(4) + np.array([[1], [0]])) / 2


def ring(points, thickness):
    return tw.Section(points, [(i, (i + 1) % len(points), thickness) for i in range(len(points))])


@given(seeds)
def test_moving_turning_and_scaling(seed):
    nodes, plates = random_network(seed)
    turn, scale = rotation(seed % 628 / 100), 10.0 ** (seed % 7 - 3)
    shift = np.array([1e5, -3e4]) * scale
    before = tw.Section(nodes, plates).properties
    after = tw.Section(
        scale * nodes @ turn.T + shift, [(a, b, t * scale) for a, b, t in plates]
    ).properties
    for name, power in INVARIANTS.items():
        assert getattr(after, name) / scale**power == approx(getattr(before, name), rel=1e-7), name
    for name in CENTRES:
        assert (getattr(after, name) - shift) @ turn / scale == approx(
            getattr(before, name), abs=1e-6
        )


@given(seeds)
def test_renumbering_reversing_and_splitting(seed):
    nodes, plates = random_network(seed)
    before = tw.Section(nodes, plates).properties
    cuts = [nodes[a] + 0.3 * (nodes[b] - nodes[a]) for a, b, _ in plates]
    halves = [(end, len(nodes) + i, t) for i, (a, b, t) in enumerate(plates) for end in (a, b)]
    number = np.random.default_rng(seed).permutation(len(nodes) + len(cuts))
    shuffled = np.vstack([nodes, cuts])[np.argsort(number)]
    after = tw.Section(shuffled, [(number[a], number[b], t) for a, b, t in halves[::-1]]).properties
    for name in (*INVARIANTS, *CENTRES, "monosymmetry_x", "shear_area_x"):
        assert getattr(after, name) == approx(getattr(before, name), rel=1e-8), name


def flow_resultant(section, forces):
    """Vx, Vy and the torque about the shear centre."""
    total = np.zeros(3)
    for index, plate in enumerate(section.plates):
        start, end = section.nodes[[plate.start, plate.end]] - section.properties.shear_centre
        flow = WEIGHTS @ section.shear_flow(forces, index, POSITIONS)
        total += flow * np.array([*(end - start), start[0] * end[1] - start[1] * end[0]])
    return total


@given(seeds)
def test_unit_flows_are_in_equilibrium(seed):
    nodes, plates = random_network(seed)
    plates[0] = tw.Plate(*plates[0], shear_thickness=0.3)
    section = tw.Section(nodes, plates, {1: 150})
    p = section.properties
    expected = {
        "vx": (1, 0, 0),
        "vy": (0, 1, 0),
        "warping_torque": (0, 0, 1),
        "uniform_torque": (0, 0, p.closed_torsion_constant / p.torsion_constant),
    }
    for name, resultant in expected.items():
        forces = tw.InternalForces(**{name: 1})
        assert flow_resultant(section, forces) == approx(resultant, abs=1e-9)
        arriving = np.zeros(len(nodes))
        for index, plate in enumerate(section.plates):
            arriving[[plate.start, plate.end]] += section.shear_flow(forces, index, [0, 1]) * [
                -1,
                1,
            ]
        assert np.delete(arriving, 1) == approx(0, abs=1e-12)


@given(seeds)
def test_unit_normal_stresses_are_in_equilibrium(seed):
    nodes, plates = random_network(seed)
    section = tw.Section(nodes, plates)
    forces = tw.InternalForces(n=1e3, mx=2e5, my=-3e5)
    total, warping = np.zeros(3), np.zeros(4)
    for a, b, t in plates:
        span = nodes[b] - nodes[a]
        across = np.array([-span[1], span[0]]) / np.hypot(*span) * t / math.sqrt(12)
        for position in 0.5 + np.array([-1, 1]) / math.sqrt(12):
            point, area = nodes[a] + position * span, t * np.hypot(*span) / 2
            for fibre in (point + across, point - across):
                x, y = fibre - section.properties.centroid
                total += section.stress(forces, fibre).normal * area / 2 * np.array([1, y, -x])
            sigma = section.stress(tw.InternalForces(bimoment=1), point).normal
            warping += sigma * area * np.array([1, *point, section.warping(point)])
    assert total == approx([1e3, 2e5, -3e5])
    assert warping == approx([0, 0, 0, 1], abs=1e-9)


def test_inclined_plate_is_a_turned_rectangle():
    angle, b, t = 0.6, 100, 4
    direction = np.array([math.cos(angle), math.sin(angle)])
    section = tw.Section([(3, 4), (3, 4) + b * direction], [(0, 1, t)])
    p = section.properties
    assert p.ixy == approx((t * b**3 - b * t**3) / 12 * direction.prod())
    assert (p.i1, p.i2, p.principal_angle) == approx(
        (t * b**3 / 12, b * t**3 / 12, angle - math.pi / 2)
    )
    assert (p.elastic_modulus_1, p.plastic_modulus_2) == approx((t * b**2 / 6, b * t**2 / 4))
    assert p.shear_centre == approx(p.centroid) == p.second_shear_centre
    assert (p.shear_area_x, p.shear_area_y) == approx((5 / 6 * b * t,) * 2)
    assert (p.torsion_constant, p.warping_constant) == approx((b * t**3 / 3, 0))
    assert p.through_thickness_warping_constant == approx(b**3 * t**3 / 144)
    for force in ({"vx": 1}, {"vy": 1}):
        assert section.peak_stress(tw.InternalForces(**force), "shear").value == approx(1.5 / b / t)
    assert not section.warnings


@pytest.mark.parametrize("tips", [[(80, 0), (0, 50)], [(80, 0), (0, 50), (-30, 0), (0, -70)]])
def test_walls_through_one_point_do_not_warp(tips):
    p = tw.Section([(0, 0), *tips], [(0, i + 1, 2 + i) for i in range(len(tips))]).properties
    assert p.shear_centre == approx((0, 0), abs=1e-9)
    assert p.warping_constant == 0


def test_round_and_square_tubes_do_not_warp():
    arcs = [tw.Plate(0, 1, 2, sweep=math.pi / 2), tw.Plate(1, 0, 2, sweep=1.5 * math.pi)]
    tube = tw.Section([(50, 0), (0, 50)], arcs)
    square = ring([(0, 0), (90, 0), (90, 90), (0, 90)], 3)
    assert tube.properties.warping_constant == square.properties.warping_constant == 0
    assert tube.properties.shear_area_x == approx(math.pi * 100, rel=2e-4)
    torque = tw.InternalForces(uniform_torque=1e6)
    assert tube.stress(torque, (30, 40)).shear == approx(1e6 / (2 * math.pi * 2500 * 2), rel=1e-3)
    with pytest.raises(tw.ThinWallError, match="does not warp"):
        square.stress(tw.InternalForces(bimoment=1), (0, 0))


def test_channel_warping_function_and_statical_moment():
    e = -CHANNEL.properties.shear_centre[0]
    assert CHANNEL.warping((0, 100)) == approx(100 * e)
    assert CHANNEL.warping((75, 100)) == approx(-100 * (75 - e))
    assert CHANNEL.warping_statical_moment(0, 1 - e / 75) == approx(-100 * 11.5 * (75 - e) ** 2 / 2)


def test_open_wall_has_its_torsional_shear_on_the_faces():
    torque, constant = tw.InternalForces(uniform_torque=1e5), CHANNEL.properties.torsion_constant
    assert CHANNEL.stress(torque, (40, 100)).shear == 0
    assert CHANNEL.stress(torque, (40, 105.75)).shear_x == approx(-1e5 * 11.5 / constant)
    assert CHANNEL.stress(torque, (4.25, 0)).shear_y == approx(1e5 * 8.5 / constant)
    assert CHANNEL.peak_stress(torque).value == approx(math.sqrt(3) * 1e5 * 11.5 / constant)
    with pytest.raises(tw.ThinWallError, match=r"\(40, 0\) is not on the section"):
        CHANNEL.stress(torque, (40, 0))


def unequal_i(top, bottom, depth, t):
    nodes = [
        (-top / 2, depth),
        (0, depth),
        (top / 2, depth),
        (0, 0),
        (-bottom / 2, 0),
        (bottom / 2, 0),
    ]
    flanges = [(0, 1), (1, 2), (1, 3), *([(3, 4), (3, 5)] if bottom else [])]
    return np.array(nodes), [(a, b, t) for a, b in flanges]


def test_monosymmetry_is_positive_with_the_larger_flange_on_top():
    nodes, plates = unequal_i(200, 100, 400, 0.01)
    p = tw.Section(nodes, plates).properties
    up, down = 400 - p.centroid[1], p.centroid[1]
    integral = (
        up * (200**3 / 12 + 200 * up**2)
        - down * (100**3 / 12 + 100 * down**2)
        + (up**4 - down**4) / 4
    )
    assert p.monosymmetry_x == approx(2 * (400 * 8 / 9 - down) - 0.01 * integral / p.ixx)
    assert p.monosymmetry_x > 0
    assert tw.Section(nodes[:, ::-1], plates).properties.monosymmetry_y == approx(p.monosymmetry_x)


def test_principal_values_of_a_turned_section_are_the_upright_ones():
    nodes, plates = unequal_i(200, 100, 400, 6)
    upright = tw.Section(nodes, plates).properties
    turned = tw.Section(nodes @ rotation(0.4).T, plates).properties
    assert upright.radius_of_gyration_y == approx(math.sqrt(upright.iyy / 4200))
    assert upright.elastic_modulus_y == approx(upright.iyy / 100)
    for name in ("radius_of_gyration", "elastic_modulus", "plastic_modulus", "monosymmetry"):
        for principal, axis in ("1x", "2y"):
            expected = getattr(upright, f"{name}_{axis}")
            assert getattr(turned, f"{name}_{principal}") == approx(expected, rel=1e-6, abs=1e-8), (
                name
            )


def test_a_square_drawn_a_hair_off_keeps_the_axes_of_its_drawing():
    assert ring([(0, 0), (90, 0), (90.0001, 90), (0, 90)], 3).properties.principal_angle == 0


def test_tee_plastic_modulus():
    p = tw.Section(*unequal_i(100, 0, 300, 1)).properties
    assert p.plastic_modulus_x == approx(200**2 / 2 + 100**2 / 2 + 100 * 100)


def test_bleich_22_and_23_channel_with_tapered_flanges():
    b, h, web, root, tip = 100, 75, 8, 14, 6
    plates = [tw.Plate(1, 0, root, tip), (1, 2, web), tw.Plate(2, 3, root, tip)]
    p = tw.Section([(h, b), (0, b), (0, -b), (h, -b)], plates).properties
    f2, a = h * (root + tip) / 2, h * (root + 2 * tip) / (3 * (root + tip))
    j1, j2 = web * (2 * b) ** 3 / 12, h**3 * (root + 3 * tip) / 12 - f2 * a**2
    e = 2 * f2 * a / (2 * f2 + 2 * b * web)
    assert p.bleich_bx == approx(0, abs=1e-3)
    assert p.bleich_by == approx(-2 * j1 * e - 4 * f2 * b**2 * (a + e))
    assert p.bleich_bphi == approx(j1 * e**2 + 2 * j2 * b**2 + 2 * b**2 * f2 * (a + e) ** 2)
    assert p.torsion_constant == approx(
        2 * b * web**3 / 3 + h * (root + tip) * (root**2 + tip**2) / 6
    )


@pytest.mark.parametrize("lip", [30, -30])
def test_bleich_24_lipped_channel_and_hat(lip):
    b, h, t, c = 100, 75, 2, lip / 2
    nodes = [(h, b - lip), (h, b), (0, b), (0, -b), (h, -b), (h, lip - b)]
    p = tw.Section(nodes, [(i, i + 1, t) for i in range(5)]).properties
    e, a, f2, f4 = p.centroid[0], h / 2, h * t, 30 * t
    j1, j2, j4 = (t * width**3 / 12 for width in (2 * b, h, 30))
    arm = c * (h - e) + b * (h + e)
    by = 2 * (-j1 * e + 2 * j4 * (h - e) - 2 * f2 * b**2 * (a + e) - 2 * f4 * (b - c) * arm)
    bphi = (
        j1 * e**2
        + 2 * j2 * b**2
        + 2 * j4 * (h - e) ** 2
        + 2 * b**2 * f2 * (a + e) ** 2
        + 2 * f4 * arm**2
    )
    assert (p.bleich_by, p.bleich_bphi) == approx((by, bphi))


@pytest.mark.parametrize("second", [80, 0])
def test_bleich_25_and_26_unequal_i_and_tee(second):
    nodes, plates = unequal_i(200, second, 300, 5)
    p = tw.Section(-nodes[:, ::-1], plates).properties
    e, j1, j2 = 300 + p.centroid[0], 5 * 200**3 / 12, 5 * second**3 / 12
    assert p.bleich_by == approx(-2 * (j1 * e - j2 * (300 - e)))
    assert p.bleich_bphi == approx(j1 * e**2 + j2 * (300 - e) ** 2)


def test_bleich_29_box_with_free_flanges():
    nodes = [(0, 0), (300, 0), (300, 200), (0, 200), (0, -60), (0, 260)]
    p = tw.Section(
        nodes, [(0, 1, 4), (1, 2, 6), (2, 3, 4), (3, 0, 9), (0, 4, 9), (3, 5, 9)]
    ).properties
    assert p.closed_torsion_constant == approx(4 * 300**2 * 200**2 / (200 / 9 + 200 / 6 + 600 / 4))
    assert p.open_torsion_constant == approx((600 * 4**3 + 200 * 6**3 + 320 * 9**3) / 3)


def test_tapered_and_lattice_walls_in_a_cell():
    walls = [tw.Plate(0, 1, 2, 8), tw.Plate(1, 2, 5, shear_thickness=0.4), (2, 3, 5), (3, 0, 5)]
    p = tw.Section([(0, 0), (300, 0), (300, 200), (0, 200)], walls).properties
    assert p.area == approx(5000)
    assert p.closed_torsion_constant == approx(4 * 60000**2 / (300 * math.log(4) / 6 + 500 + 100))


def test_a_deck_of_many_cells_meets_the_tridiagonal_solution():
    count = 400
    nodes = [(i, y) for y in (0, 1) for i in range(count + 1)]
    plates = [(i + row, i + row + 1, 0.01) for i in range(count) for row in (0, count + 1)]
    plates += [(i, i + count + 1, 0.01) for i in range(count + 1)]
    section = tw.Section(np.array(nodes, dtype=float), plates)
    flows = np.linalg.solve(
        100 * (4 * np.eye(count) - np.eye(count, k=1) - np.eye(count, k=-1)), np.full(count, 2)
    )
    assert section.properties.cells == count
    assert section.properties.closed_torsion_constant == approx(2 * flows.sum())
    assert section.properties.shear_centre == approx((count / 2, 0.5))


LINE = [(0, 0), (10, 0), (10, 5), (20, 5)]


@pytest.mark.parametrize(
    "nodes, plates, message",
    [
        (LINE, [(0, 1, 1), (2, 3, 1)], "plate 0 and plate 1 have a gap of 5"),
        (LINE, [(0, 1, 1), (1, 2, 0)], "thickness of plate 1"),
        (LINE, [(0, 1, -1)], "thickness of plate 0"),
        (LINE, [(0, 1, math.nan)], "thickness of plate 0"),
        (LINE, [(0, 1, math.inf)], "thickness of plate 0"),
        (LINE, [(0, 1, "2")], "thickness of plate 0"),
        (LINE, [(0, 1, 1), (1, 1, 1)], "plate 1 has zero length"),
        (LINE, [(0, 1, 1), (1, 0, 1)], "plate 1 repeats plate 0"),
        (LINE, [(0, 4, 1)], "plate 0 refers to node 4"),
        (LINE, [(0, -1, 1)], "plate 0 refers to node -1"),
        (LINE, [(0, 0.5, 1)], "plate 0 refers to node 0.5"),
        (LINE, [(0, 1)], "plate 0 must be"),
        (LINE, [], "at least one plate"),
        ([(0, 0), (math.nan, 1)], [(0, 1, 1)], "node 1"),
        ([(0, 0), (1, 2, 3)], [(0, 1, 1)], "node 1"),
        ([(0, 0), (1e200, 0)], [(0, 1, 1)], "out of range"),
    ],
)
def test_bad_input_names_its_place(nodes, plates, message):
    with pytest.raises(tw.ThinWallError, match=message):
        tw.Section(nodes, plates)


def test_warnings_outside_thin_wall_theory():
    assert "not thin-walled" in tw.Section(LINE, [(0, 1, 8), (1, 2, 1), (2, 3, 1)]).warnings[0]
    assert (
        "own thickness"
        in tw.Section([(0, 0), (50, 1), (100, 0)], [(0, 1, 3), (1, 2, 3)]).warnings[0]
    )
    hook = tw.Section(
        [(0, 0), (100, 0), (100, 50), (50, 50), (50, 0)], [(i, i + 1, 1) for i in range(4)]
    )
    assert "without a node" in hook.warnings[0]
    assert not CHANNEL.warnings


def test_sections_are_immutable_and_picklable():
    assert (
        pickle.loads(pickle.dumps(CHANNEL)).properties.shear_centre
        == CHANNEL.properties.shear_centre
    )
    with pytest.raises(AttributeError):
        CHANNEL.plates = ()
    with pytest.raises(ValueError, match="read-only"):
        CHANNEL.nodes[0, 0] = 1


def test_the_peak_at_a_sharp_fold_is_a_point_of_the_section():
    triangle = tw.Section([(-40, 0), (40, 0), (0, 80)], [(0, 1, 2), (1, 2, 2), (2, 0, 2)])
    forces = tw.InternalForces(mx=1e5)
    peak, p = triangle.peak_stress(forces, "normal"), triangle.properties
    tip = 80 + math.hypot(40, 80) / 40
    assert peak.point == approx((0, tip))
    assert triangle.stress(forces, peak.point).normal == approx(1e5 * (tip - p.centroid[1]) / p.ixx)


@pytest.mark.parametrize("closing", [[], [(0, 3, 2.0)]])
def test_plain_triples_give_what_plates_do(closing):
    nodes = [(0, 0), (80, 10), (70, 90), (-5, 60), (120, 40), (900, 900)]
    triples = [(2, 3, 1.5), (4, 1, 3.0), (0, 1, 2.0), (2, 1, 2.5), *closing]
    plain, full = (tw.Section(nodes, own) for own in (triples, [tw.Plate(*t) for t in triples]))
    assert plain.plates == full.plates
    for name in ("shear_centre", "torsion_constant", "warping_constant", "shear_area_x"):
        assert getattr(plain.properties, name) == approx(getattr(full.properties, name), rel=1e-10)


@pytest.mark.parametrize("lump", [1, 50, 1e4])
def test_a_lump_on_the_plastic_axis_adds_nothing_to_the_modulus(lump):
    # The walls have an area of 10 on each side of the lump.
    nodes = [(-20, 0), (0, 0), (20, 0), (0, 100), (0, 300)]
    plates = [tw.Plate(0, 1, 0.1), tw.Plate(1, 2, 0.1), tw.Plate(1, 3, 0.06), tw.Plate(3, 4, 0.05)]
    section = tw.Section(nodes, plates, lumped_areas={3: lump})
    assert section.properties.plastic_modulus_x == approx(4 * 100 + 6 * 50 + 10 * 100, 1e-11)
