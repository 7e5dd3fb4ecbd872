import math
import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import thinwall as tw
from cases_buckling import (
    GUIDE_STEEL,
    STEEL,
    chain,
    cross,
    end_moments,
    factor,
    forks,
    guide_channel_points,
    i_section,
)
from strip_peer import peer_factors, peer_model

PLATE = math.pi**2 * STEEL.E / (12 * (1 - 0.3**2))


def lipped(depth, width, lip, thickness):
    half = [(width, depth / 2 - lip), (width, depth / 2), (0, depth / 2)]
    return chain(half + [(x, -y) for x, y in half[::-1]], thickness)


SECTIONS = {
    "lipped channel": lipped(200, 75, 20, 2),
    "z": chain([(70, 85), (60, 100), (0, 100), (0, -100), (-60, -100), (-70, -85)], 1.5),
    "branched": i_section(400, 6, (200, 12), (150, 10)),
    "box": chain([(0, 0), (100, 0), (100, 200), (0, 200)], 3, closed=True),
    "two cells": tw.Section(
        [(0, 0), (200, 0), (300, 0), (300, 150), (200, 150), (0, 150), (-80, 150)],
        [(0, 1, 3), (1, 2, 3), (2, 3, 2), (3, 4, 4), (4, 5, 4), (5, 0, 2), (1, 4, 2), (5, 6, 4)],
    ),
}
CHANNEL = SECTIONS["lipped channel"]


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("forces", [{"n": -1}, {"n": 0.002, "mx": -1, "my": 0.2}], ids=str)
def test_meets_cufsm_on_a_fine_mesh(name, forces):
    pytest.importorskip("cufsm_rs")
    section, lengths = SECTIONS[name], np.geomspace(25, 8000, 9)
    curve = tw.signature_curve(section, STEEL, half_wavelengths=lengths, **forces)
    expected = peer_factors(peer_model(section, STEEL, forces, 14), lengths)
    assert curve.load_factors == approx(expected, rel=0.01)


def test_bimoment_meets_cufsm():
    peer, lengths = pytest.importorskip("cufsm_rs"), [60, 150, 700, 3000]
    model = peer.stress(peer_model(CHANNEL, STEEL, {}, 12), B=1e6)
    curve = tw.signature_curve(CHANNEL, STEEL, bimoment=1e6, half_wavelengths=lengths)
    assert curve.load_factors == approx(peer_factors(model, lengths), rel=0.01)


@pytest.mark.parametrize("name", SECTIONS)
def test_long_waves_meet_the_member(name):
    section, lengths = SECTIONS[name], [3e5, 2e6, 2e7]
    for forces, loads in (
        ({"n": -1}, lambda z: [tw.PointLoad(z, fz=-1)]),
        ({"mx": -1}, lambda z: end_moments(z, -1)),
    ):
        curve = tw.signature_curve(section, STEEL, half_wavelengths=lengths, **forces)
        expected = [factor(section, z, forks(z), loads(z)) for z in lengths]
        assert curve.load_factors == approx(expected, rel=2e-3)


def test_lumped_areas_carry_stress_and_stiffness():
    nodes = [(0, 0), (100, 0), (100, 200), (0, 200)]
    section = tw.Section(nodes, [(i, (i + 1) % 4, 2) for i in range(4)], {0: 500, 2: 200})
    found = tw.signature_curve(section, STEEL, n=-1, half_wavelengths=[1e5]).load_factors[0]
    assert found == approx(math.pi**2 * STEEL.E * section.properties.i2 / 1e10, rel=1e-3)


def test_square_tube_is_four_hinged_plates():
    tube, lengths = chain([(0, 0), (200, 0), (200, 200), (0, 200)], 1, True), np.array([5, 50, 400])
    curve = tw.signature_curve(tube, STEEL, n=-800, half_wavelengths=lengths)
    assert curve.load_factors == approx(PLATE * (1 / lengths + lengths / 200**2) ** 2, rel=2e-3)
    assert curve.local.half_wavelength == approx(200, rel=2e-3)
    assert tw.signature_curve(SECTIONS["box"], STEEL, n=-1).distortional is None


def test_a_flat_bar_is_a_wide_plate_in_short_waves_and_a_column_in_long_ones():
    bar, lengths = chain([(0, 0), (0, 100)], 1), np.array([5, 1e4, 1e6])
    curve = tw.signature_curve(bar, STEEL, n=-100, half_wavelengths=lengths)
    assert curve.load_factors * lengths**2 / PLATE == approx([1, 0.91, 0.91], rel=5e-3)


def test_round_tube_meets_the_classical_stress():
    arcs = [tw.Plate(0, 1, 1, sweep=math.pi), tw.Plate(1, 0, 1, sweep=math.pi)]
    tube = tw.Section([(100, 0), (-100, 0)], arcs)
    curve = tw.signature_curve(tube, STEEL, n=-tube.properties.area, half_wavelengths=[17.3])
    assert curve.load_factors[0] == approx(STEEL.E / 100 / math.sqrt(3 * 0.91), rel=0.01)


def test_minima_are_refined_whatever_lengths_are_asked_for():
    curve = tw.signature_curve(CHANNEL, STEEL, n=-1e3, half_wavelengths=[5000, 30])
    assert curve.half_wavelengths.tolist() == [5000, 30]
    for mode in (curve.local, curve.distortional):
        around = [curve.mode(mode.half_wavelength * s).load_factor for s in (0.995, 1, 1.005)]
        assert mode.is_minimum and around[1] == approx(mode.load_factor) == min(around)
    assert curve.distortional.half_wavelength > 3 * curve.local.half_wavelength


def test_a_value_that_is_no_minimum_is_read_at_the_pure_modes_length():
    peer = pytest.importorskip("cufsm_rs")
    for section, kind, space, lengths in (
        (lipped(300, 50, 15, 1.5), "distortional", "D", np.geomspace(500, 800, 25)),
        (lipped(100, 80, 5, 2), "local", "L", np.geomspace(60, 110, 25)),
    ):
        model = peer_model(section, STEEL, {"n": -1}, 4)
        pure = peer.strip(model, lengths, spaces=space, neigs=1).load_factors[:, 0]
        curve = tw.signature_curve(section, STEEL, n=-1)
        mode = getattr(curve, kind)
        assert not mode.is_minimum
        assert mode.half_wavelength == approx(lengths[pure.argmin()], rel=0.04)
        assert mode.load_factor == approx(curve.mode(mode.half_wavelength).load_factor)
        assert any(f"no {kind} minimum" in note for note in curve.notes)


def test_sections_without_such_modes_report_none():
    nodes = [(75, 100), (8, 100), (0, 92), (0, -92), (8, -100), (75, -100)]
    rounded = tw.Section(
        nodes, [tw.Plate(i, i + 1, 2, sweep=i % 2 * math.pi / 2) for i in range(5)]
    )
    for section in (rounded, SECTIONS["branched"]):
        curve = tw.signature_curve(section, STEEL, n=-1)
        assert curve.local.is_minimum and curve.distortional is None
    curve = tw.signature_curve(cross(), STEEL, n=-1)
    assert (curve.local, curve.distortional) == (None, None)
    assert "no local minimum" in curve.notes[0]


@settings(max_examples=4)
@given(st.floats(0.1, 6.2), st.sampled_from([1, -1]))
def test_turning_and_mirroring_change_nothing(angle, hand):
    def solve(turn):
        mx, my = np.linalg.det(turn) * turn @ (1, 0.1)
        section = chain(guide_channel_points() @ turn.T + 50, 0.059)
        curve = tw.signature_curve(section, GUIDE_STEEL, -1, mx, my, 0, [0.5, 5, 50, 5000])
        return [*curve.load_factors, curve.local.load_factor, curve.distortional.load_factor]

    cosine, sine = math.cos(angle), math.sin(angle)
    turned = solve(np.array([[cosine, -sine], [sine, cosine]]) * (1, hand))
    assert turned == approx(solve(np.eye(2)), rel=2e-5)


def test_how_a_wall_is_split_makes_no_difference():
    shares = np.array([0, 1e-7, 0.3, 0.31])[:, None]
    nodes = [a + shares * (b - a) for a, b in zip(CHANNEL.nodes, CHANNEL.nodes[1:])]
    split = chain(np.vstack([*nodes, CHANNEL.nodes[-1]]), 2)
    whole, parts = (tw.signature_curve(section, STEEL, mx=1) for section in (CHANNEL, split))
    assert parts.load_factors == approx(whole.load_factors, rel=1e-4)


def test_tension_cannot_buckle():
    curve = tw.signature_curve(CHANNEL, STEEL, n=1)
    assert np.isinf(curve.load_factors).all() and curve.local is curve.distortional is None
    assert "cannot buckle" in curve.notes[0]
    with pytest.raises(tw.ThinWallError, match="cannot buckle"):
        curve.mode(100)


def test_modes_can_be_drawn_after_pickling():
    curve = pickle.loads(pickle.dumps(tw.signature_curve(CHANNEL, tw.Material(210e3, fy=50), n=-1)))
    assert any("elastic only" in note for note in curve.notes)
    with pytest.raises(AttributeError):
        curve.load_factors = None
    for mode, place in ((curve.local, (0, 0)), (curve.distortional, (75, 80))):
        points, movement = mode.outline()
        sizes = np.linalg.norm(movement, axis=-1)
        assert sizes.max() == approx(1)
        assert np.abs(points.reshape(-1, 2)[sizes.argmax()]) == approx(place, abs=1e-6)
        field = mode.field()
        assert field.peak_value == approx(1)
        assert field.peak_position[2] == approx(mode.half_wavelength / 2)
    # In a global mode the section stays plane: uz = −x·ux′.
    field = curve.mode(1e5).field()
    crest, end = field.displacements[field.values.argmax()], field.points[:, 2] == 0
    arms = field.points[end, 0] - CHANNEL.properties.centroid[0]
    assert field.displacements[end, 2] == approx(-arms * crest[0] * np.pi / 1e5, abs=4e-5)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({}, "needs a load"),
        ({"n": math.nan}, "finite"),
        ({"n": -1e300}, "units"),
        ({"bimoment": 1}, "does not warp"),
        ({"n": -1, "half_wavelengths": []}, "at least one"),
        ({"n": -1, "half_wavelengths": [10, -1]}, "half-wavelength 1"),
        ({"n": -1, "half_wavelengths": [1e12]}, "out of range"),
        ({"n": -1, "half_wavelengths": np.ones(2001)}, "limit"),
    ],
)
def test_refusals(arguments, words):
    with pytest.raises(tw.ThinWallError, match=words):
        tw.signature_curve(cross(), STEEL, **arguments)


def test_too_many_walls_are_refused():
    zigzag = chain([(10 * i, 10 * (i % 2)) for i in range(2100)], 1)
    with pytest.raises(tw.ThinWallError, match="strips are more than"):
        tw.signature_curve(zigzag, STEEL, n=-1)


def test_a_very_thin_round_tube_does_not_buckle_in_its_chords():
    tube, thickness = tw.shapes.round_tube(1000, 1 / 3), 1 / 3
    classical = STEEL.E * thickness / 500 / math.sqrt(3 * (1 - 0.3**2))
    wave = math.pi * math.sqrt(500 * thickness) / (12 * (1 - 0.3**2)) ** 0.25
    lengths = [wave, 1.5 * wave, 2 * wave]
    curve = tw.signature_curve(tube, STEEL, n=-tube.properties.area, half_wavelengths=lengths)
    assert curve.load_factors == approx(classical, rel=0.03)
