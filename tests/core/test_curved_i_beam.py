import math
import pickle

import numpy as np
import pytest
from pytest import approx

import thinwall as tw
from cases_curved_beams import PAPER_STEEL, SPECIMENS

STEEL = tw.Material(E=210e3, nu=0.3, fy=355)
TESTED = [tw.curved_i_beam(4, e, a, 4, radius, PAPER_STEEL) for e, a, radius, *_ in SPECIMENS]


def i_beam(**changes):
    sizes = {"flange_width": 40, "flange_thickness": 4.6, "web_thickness": 3, "depth": 40}
    return tw.curved_i_beam(**{**sizes, "radius": 120, "material": STEEL, **changes})


def test_lower_bound_is_never_much_above_the_test():
    for beam, specimen in zip(TESTED, SPECIMENS):
        assert beam.lower_bound / beam.straight_moment <= specimen[4] + 0.015


def test_field_types_and_where_the_bounds_meet():
    assert "".join(beam.field_type for beam in TESTED) == "AABCCC"
    assert [beam.upper_bound == beam.lower_bound for beam in TESTED] == [True] * 2 + [False] * 4
    assert all(beam.warnings == () for beam in TESTED)


def test_flange_efficiency_is_that_of_equations_1_16_and_1_17():
    beam = TESTED[2]
    outer, inner = (2 * math.sqrt(2 / (0.61 * r)) for r in (13.695, 10.305))
    assert beam.outer_flange_efficiency == approx(math.sin(outer) / outer)
    assert beam.inner_flange_efficiency == approx(0.8659 / inner, rel=2e-4)


def test_lower_bound_is_the_moment_of_the_papers_stresses():
    """Eq. 2.7 and 2.8, summed over fibres and taken about the centre of curvature."""
    beam, (e, a, radius) = TESTED[4], SPECIMENS[4][:3]
    outer, inner = radius + (4 - e) / 2, radius - (4 - e) / 2
    pull, push = 4 * e * beam.outer_flange_efficiency, 4 * e * beam.inner_flange_efficiency
    r, step = np.linspace(inner + e / 2, outer - e / 2, 400_001, retstep=True)
    r = r[1:] - step / 2
    tension = 1 + np.log(r / (outer - e / 2)) - pull / (outer * a)
    web = a * step * np.where(r < beam.neutral_radius, -1, tension)
    assert pull - push + web.sum() == approx(0, abs=1e-5)
    assert beam.lower_bound / 2660 == approx(pull * outer - push * inner + web @ r, rel=1e-4)


def test_approximation_agrees_for_slight_curvature():
    beam = i_beam(flange_width=300, radius=20_000)
    assert beam.lower_bound < 0.95 * beam.straight_moment
    assert beam.approximate_lower_bound == approx(beam.lower_bound, rel=0.01)


def test_bounds_are_ordered_for_random_beams():
    random = np.random.default_rng(0)
    for _ in range(400):
        width, e = 100 * 10 ** random.uniform(-0.7, 0.7), 10 ** random.uniform(-0.5, 1.5)
        a = min(e * 10 ** random.uniform(-1.2, 0.5), 0.9 * width)
        radius = 50 + 10 ** random.uniform(0, random.choice([3, 12]))
        beam = tw.curved_i_beam(width, e, a, 100, radius, STEEL)
        assert 0 < beam.lower_bound <= beam.upper_bound <= beam.straight_moment
        assert beam.plastic_gain > 0 or beam.warnings


@pytest.mark.parametrize("radius", [1e7, 1e20])
def test_everything_tends_to_the_straight_beam(radius):
    beam = i_beam(radius=radius)
    inertia = (40 * 40**3 - 37 * 30.8**3) / 12
    assert beam.straight_moment == approx(355 * (40 * 40**2 - 37 * 30.8**2) / 4)
    assert beam.elastic_moment == approx(355 * inertia / 20, rel=1e-4)
    for moment in (beam.lower_bound, beam.approximate_lower_bound, beam.upper_bound):
        assert moment == approx(beam.straight_moment, rel=1e-4)


def test_a_web_that_yields_radially_limits_the_lower_bound():
    beam = i_beam(flange_thickness=8, web_thickness=0.8)
    assert beam.web_radial_stress == approx(355 * 320 * beam.inner_flange_efficiency / (104 * 0.8))
    assert beam.warnings[0].code == "web-yields-radially" and "radial stress" in beam.warnings[0]
    # The inner flange pushes with no more than a·R·fy, and the web's own share is small.
    assert beam.lower_bound == approx(355 * 0.8 * 104 * 32, rel=0.15)
    assert beam.upper_bound > beam.lower_bound


@pytest.mark.parametrize(
    "changes, code",
    [
        ({"flange_width": 200, "radius": 1000}, "curved-wall-slender"),
        ({"depth": 600, "radius": 6000}, "curved-wall-slender"),
        ({"flange_thickness": 11, "radius": 1000}, "curved-wall-thick"),
        ({"radius": 39, "web_thickness": 8}, "curved-too-tightly"),
    ],
)
def test_the_limits_of_the_theory_are_warned_of(changes, code):
    assert [warning.code for warning in i_beam(**changes).warnings] == [code]


def test_a_light_web_that_the_lower_bound_allows_for_is_a_note():
    beam = i_beam(flange_width=400, flange_thickness=45, web_thickness=13, depth=100, radius=1000)
    assert [note.code for note in beam.notes] == ["web-too-light"]


@pytest.mark.parametrize(
    "changes, words",
    [
        ({"radius": 20}, "centre of curvature inside"),
        ({"radius": math.inf}, "radius must be a finite"),
        ({"material": tw.Material(210e3)}, "yield stress"),
        ({"material": "steel"}, "must be a Material"),
        ({"flange_thickness": 20}, "no web"),
        ({"web_thickness": 40}, "less than the flange width"),
        ({"depth": -1}, "depth must be greater than zero"),
        ({"web_thickness": 1e-200}, "out of range"),
    ],
)
def test_bad_input_is_refused(changes, words):
    with pytest.raises(tw.ThinWallError, match=words):
        i_beam(**changes)


def test_result_is_immutable_and_picklable():
    beam = i_beam()
    assert beam.lower_bound == pickle.loads(pickle.dumps(beam)).lower_bound
    with pytest.raises(AttributeError):
        beam.radius = 1
