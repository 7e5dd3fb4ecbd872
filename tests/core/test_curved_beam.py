import math
import pickle

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import linprog

import thinwall as tw
from thinwall.basics import gauss
from thinwall.curved import plastic
from thinwall.curved.linear_program import maximise
from thinwall.curved.ring import Fineness, ring_strips
from thinwall.phrases import Wording
from thinwall.section.section import plates_of
from thinwall.units import KIPS

STEEL = tw.Material(E=210e3, nu=0.3, fy=355)


def chain(nodes, thickness, closed=False, **more):
    count = len(nodes)
    plates = [(k, (k + 1) % count, thickness) for k in range(count - 1 + closed)]
    return tw.Section(nodes, plates, **more)


def i_section(width, e, a, depth, lower_width=None):
    arm, halves = (depth - e) / 2, (width / 2, (lower_width or width) / 2)
    nodes = [(k * half, y) for half, y in zip(halves, (arm, -arm)) for k in (-1, 0, 1)]
    return tw.Section(nodes, [(0, 1, e), (1, 2, e), (3, 4, e), (4, 5, e), (1, 4, a)])


CORNERS = [(0, 0), (200, 0), (200, 300), (0, 300)]
BOX = chain(CORNERS, 8, closed=True)
ZED = chain([(75, 100), (0, 100), (0, -100), (-75, -100)], 8)
SECTIONS = {
    "box": BOX,
    "zed": ZED,
    "channel": chain([(75, 100), (0, 100), (0, -100), (75, -100)], 8),
    "tee": tw.Section([(-100, 0), (0, 0), (100, 0), (0, -100)], [(k, 1, 10) for k in (0, 2, 3)]),
    "unequal I": i_section(200, 10, 6, 300, lower_width=100),
    "tube": tw.Section([(50, 0), (-50, 0)], [tw.Plate(k, 1 - k, 3, sweep=math.pi) for k in (0, 1)]),
    "flat": chain([(0, 0), (100, 0)], 5),
    "booms": chain(CORNERS, 3, closed=True, lumped_areas={0: 900, 2: 400}),
    "tapered": tw.Section([(0, 0), (0, 150), (90, 150)], [(0, 1, 4, 12), (1, 2, 12, 5)]),
}
CURVED_BOX = tw.CurvedBeam(BOX, 900, STEEL)


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("radius", [1e7, 1e14])
def test_every_section_tends_to_the_straight_beam(name, radius):
    beam, p = tw.CurvedBeam(SECTIONS[name], radius, STEEL), SECTIONS[name].properties
    assert beam.flexibility_factor == approx(1, abs=1e-3)
    assert beam.elastic_moment == approx(355 * p.elastic_modulus_x, rel=0.005)
    assert 0.995 < beam.limit_moment / (355 * p.plastic_modulus_x) <= 1


def test_a_free_zed_bends_about_both_axes_and_a_held_one_needs_a_torque():
    held, free = (tw.CurvedBeam(ZED, 1e8, STEEL, twist_held=flag) for flag in (True, False))
    for point in ((0, 100), (60, 100), (0, -40)):
        straight = ZED.stress(tw.InternalForces(mx=1e6), point).normal
        assert free.stress(1e6, point).normal == approx(straight, rel=1e-4)
    assert free.flexibility_factor == approx(1, abs=1e-4)
    assert free.efficiency == approx(1, abs=0.005)
    assert free.limit_moment < 0.7 * held.limit_moment
    # The flanges' pulls towards the axis, −σ·dA/R, make a couple that the holding torque cancels.
    assert held.holding_torque(1e8) == approx(ZED.properties.ixy / ZED.properties.ixx, rel=1e-4)
    assert free.holding_torque(1e8) == 0
    assert [warning.code for warning in held.warnings] == ["twist-taken-as-held"]
    assert free.warnings == CURVED_BOX.warnings == ()


def test_holding_the_twist_changes_nothing_in_a_symmetric_section():
    free = tw.CurvedBeam(BOX, 900, STEEL, twist_held=False)
    assert free.elastic_moment == approx(CURVED_BOX.elastic_moment)
    assert free.limit_moment == approx(CURVED_BOX.limit_moment, rel=3e-4)


def test_thin_i_beams_lie_between_the_papers_bounds():
    random = np.random.default_rng(0)
    for _ in range(10):
        width, e = random.uniform(40, 150), random.uniform(1, 4)
        sizes = width, e, e * random.uniform(0.5, 1.2), 100
        radius = 100 * 10 ** random.uniform(0.1, 2)
        beam = tw.CurvedBeam(i_section(*sizes), radius, STEEL)
        paper = tw.curved_i_beam(*sizes, radius, STEEL)
        margin = 0.03 * paper.straight_moment
        assert paper.lower_bound - margin < beam.limit_moment < paper.upper_bound + margin
        assert beam.i_beam.lower_bound == approx(paper.lower_bound)


@pytest.mark.parametrize("radius", [1500, 3000, 20_000])
def test_first_yield_of_a_thin_i_beam_meets_the_closed_form(radius):
    beam = tw.CurvedBeam(i_section(120, 2, 2, 300), radius, STEEL)
    assert beam.elastic_moment == approx(beam.i_beam.elastic_moment, rel=0.02)
    assert beam.stress(beam.elastic_moment, beam.first_yield_point).von_mises == approx(355)


def test_in_a_tight_bend_the_closed_form_errs_on_the_safe_side():
    """It leaves out the web's radial strain."""
    beam = tw.CurvedBeam(i_section(120, 2, 2, 300), 600, STEEL)
    assert 0.95 < beam.i_beam.elastic_moment / beam.elastic_moment < 1


def test_results_do_not_depend_on_units_place_direction_or_how_walls_are_split():
    nodes = np.array([(90, 100), (0, 100), (0, -100), (-40, -130.0)])
    plain = tw.CurvedBeam(chain(nodes, 5), 700, STEEL)
    turn = np.array([[0.6, 0.8], [-0.8, 0.6]])
    split = np.insert(nodes, 2, (0, 17), axis=0)[::-1]
    section = chain((split @ turn + (5e3, -2e3)) / 1e3, 5e-3)
    moved = tw.CurvedBeam(section, 0.7, STEEL, towards=np.array([0, -3]) @ turn)
    assert moved.flexibility_factor == approx(plain.flexibility_factor, rel=1e-5)
    assert 1e9 * moved.elastic_moment == approx(plain.elastic_moment, rel=1e-4)
    assert 1e9 * moved.limit_moment == approx(plain.limit_moment, rel=1e-3)


def test_a_sliver_of_a_plate_changes_nothing():
    stepped, plain = (
        tw.CurvedBeam(chain([(0, 0), *middle, (200, 0), (200, 100)], 3), 900, STEEL)
        for middle in ([(100, 0), (100, 1e-6)], [])
    )
    assert stepped.flexibility_factor == approx(plain.flexibility_factor, rel=1e-4)


def test_an_outline_takes_its_solid_constants():
    quarter = [(20, 20), (20, 15.4), (1.5, 15.4)]
    half = quarter + [(x, -y) for x, y in quarter[::-1]]
    section = tw.Section.from_outline(half + [(-x, -y) for x, y in half])
    beam, paper = tw.CurvedBeam(section, 1e6, STEEL), tw.curved_i_beam(40, 4.6, 3, 40, 1e6, STEEL)
    assert beam.limit_moment == approx(paper.straight_moment, rel=0.005)
    assert beam.elastic_moment == approx(paper.elastic_moment, rel=0.005)
    assert beam.i_beam.lower_bound == approx(paper.lower_bound, rel=0.005)
    assert set(section.plate_model_warnings) <= set(beam.warnings)


def test_a_slight_fold_is_kept():
    def pitched(shift):
        return chain([(-200, 0), (shift, 8), (200, 0), (200, -300), (-200, -300)], 1, closed=True)

    strips = tw.CurvedBeam(pitched(13), 5000, STEEL)._plastic.strips
    assert np.linalg.norm(strips.nodes - (13, 8), axis=1).min() == 0


@pytest.mark.parametrize("held", [True, False])
def test_the_plastic_field_is_admissible_everywhere(held):
    """Within Tresca's hexagon, and doing no virtual work on any distortion of the section."""
    beam = tw.CurvedBeam(
        chain([(90, 100), (0, 90), (10, -100), (70, -80)], 6), 500, STEEL, twist_held=held
    )
    state, ring = beam._plastic, beam._ring
    strips, (at, share) = state.strips, gauss(6)
    layer, s = np.repeat(np.arange(len(state._owner)), 6), np.tile(at, len(state._owner))
    strip, (low, high) = state._owner[layer], state._sides[layer].T
    hoop, transverse = state.modulus * np.array(state.stresses(strip, s, (low + high) / 2))
    assert np.abs([hoop, transverse, hoop - transverse]).max() <= 1 + 1e-9

    area = np.tile(share, len(state._owner)) * strips.lengths[strip] * 3 * (high - low)
    offset, middle = 1.5 * (low + high), strips.points(strip, s)
    x, y = (middle + offset[:, None] * strips.normals[strip] - ring.centroid).T
    assert hoop @ area == approx(0, abs=1e-6)
    assert hoop @ (area * y) * 355 == approx(beam.limit_moment, rel=1e-3)
    lateral = hoop @ (area * x)
    assert (abs(lateral) > 1e-3 * state.modulus) == held

    shapes, pull = strips.shapes(strip, s), hoop * area
    push = transverse * area * (500 + ring.height(middle))
    along, across = strips.tangents[strip], strips.normals[strip]
    arms = middle - area @ middle / area.sum()
    holding = arms[:, ::-1] * [-1, 1] * (area * lateral / (area @ (arms**2).sum(axis=1)))[:, None]
    force = np.outer(pull, [0, 1]) - holding
    work = shapes.v.T @ (force * along).sum(axis=1) + shapes.w.T @ (force * across).sum(axis=1)
    work += shapes.dv.T @ push - shapes.ddw.T @ (push * offset)
    work -= shapes.dw.T @ (pull * offset * along[:, 1])
    assert np.abs(work).max() < 1e-6 * np.abs(pull).max()


def test_the_optimum_is_that_of_scipys_linear_programming():
    beam = tw.CurvedBeam(ZED, 600, STEEL)
    strips = ring_strips(plates_of(ZED).walls, beam._ring, plastic.FINENESS)
    statics = plastic.Statics(strips, beam._ring)
    zeros = np.zeros(statics.equations.shape[0])
    referee = linprog(-statics.moment, A_eq=statics.equations, b_eq=zeros, bounds=(-1, 1))
    unknowns = maximise(statics.moment, statics.equations)[0]
    assert statics.moment @ unknowns == approx(-referee.fun, rel=2e-4)


@pytest.mark.parametrize("name", ["box", "tube", "tapered"])
def test_a_finer_mesh_adds_little_to_the_limit_moment(name):
    beam = tw.CurvedBeam(SECTIONS[name], 400, STEEL)
    fine = Fineness(edge=0.1, middle=0.2, growth=0.15, budget=400, turn=3, across_wall=8)
    state = plastic.PlasticState(plates_of(beam.section).walls, beam._ring, fine)
    assert state.modulus == approx(beam._plastic.modulus, rel=0.01)


def test_flanges_of_a_box():
    outer, inner = CURVED_BOX.flanges
    assert (outer.start, outer.end) == ((0, 300), (200, 300))
    assert (outer.radius, inner.radius, inner.width) == approx((1050, 750, 200))
    assert 0 < inner.effective_width < outer.effective_width < 200
    assert [f.effective_width for f in tw.CurvedBeam(BOX, 1e8, STEEL).flanges] == approx([200] * 2)
    assert tw.CurvedBeam(SECTIONS["tube"], 400, STEEL).flanges == ()


def test_an_i_is_recognised_only_with_its_web_in_the_plane_of_curvature():
    section = i_section(100, 8, 5, 200)
    assert tw.CurvedBeam(section, 900, STEEL).i_beam.depth == approx(200)
    assert tw.CurvedBeam(section, 900, STEEL, towards=(1, 0)).i_beam is None
    assert tw.CurvedBeam(section, 900, STEEL, towards=(0.2, 1)).i_beam is None
    unequal = tw.Section(section.nodes, [(0, 1, 9), (1, 2, 9), *section.plates[2:]])
    for other in (unequal, *SECTIONS.values()):
        assert tw.CurvedBeam(other, 900, STEEL).i_beam is None


@pytest.mark.parametrize("towards", [(0, -1), (1, 0)])
def test_fields_lie_on_the_arc_with_the_flanges_curled_inwards(towards):
    square = chain([(-100, -100), (100, -100), (100, 100), (-100, 100)], 6, closed=True)
    beam = tw.CurvedBeam(square, 700, STEEL, towards=towards)
    outward, axis = -np.array([*towards, 0]), np.array([towards[1], -towards[0], 0])
    for field in (beam.field(beam.elastic_moment, angle=1), beam.limit_field(angle=1)):
        arms = field.points + 700 * outward
        r = np.hypot(arms @ outward, arms[:, 2])
        assert (r.min(), r.max()) == approx((597, 803))
        assert np.arctan2(arms[:, 2], arms @ outward).max() == approx(1)
        assert field.peak_value == approx(355, rel=1e-3)
        radial = (field.displacements * (arms - np.outer(arms @ axis, axis))).sum(axis=1) / r
        middle, corner = np.abs(arms @ axis) < 15, np.abs(arms @ axis) > 90
        for flange, sign in ((r > 790, -1), (r < 610, 1)):
            assert sign * (radial[flange & middle].mean() - radial[flange & corner].mean()) > 0.05
        a, b, c = field.points[field.triangles.T]
        volume = (a * np.cross(b, c)).sum() / 6
        assert volume == approx(square.properties.area * 700, rel=0.005)


def test_an_opening_moment_reverses_the_signs():
    closing, opening = (CURVED_BOX.field(moment, "hoop") for moment in (1e7, -1e7))
    np.testing.assert_allclose(opening.values, -closing.values)
    assert CURVED_BOX.stress(1e7, (0, 290)).normal > 0
    assert CURVED_BOX.limit_stress((0, 280)).normal > 0 > CURVED_BOX.limit_stress((0, 20)).normal
    moved = CURVED_BOX.distorted_outline(1e7, 10) - CURVED_BOX.distorted_outline(0)
    peak = CURVED_BOX.field(-1e7, "distortion").peak_value
    assert np.linalg.norm(moved, axis=-1).max() == approx(10 * peak, rel=1e-3)


def test_efficiency_rises_with_the_radius():
    beam, told = tw.CurvedBeam(i_section(100, 8, 5, 200), 900, STEEL), []
    curve = beam.efficiency_curve(progress=told.append)
    assert len(told) == len(curve.radii) == 13 and told[-1] == 1
    assert (np.diff(curve.plastic) > 0).all() and curve.plastic[-1] > 0.97
    assert (curve.elastic < curve.plastic).all() and (curve.lower_bound <= curve.upper_bound).all()
    assert curve.plastic[curve.radii == 900] == approx([beam.efficiency])
    assert CURVED_BOX.efficiency_curve([900]).lower_bound is None


def test_results_are_immutable_and_picklable():
    moments = CURVED_BOX.elastic_moment, CURVED_BOX.limit_moment
    copy = pickle.loads(pickle.dumps(CURVED_BOX))
    assert (copy.elastic_moment, copy.limit_moment) == moments
    with pytest.raises(AttributeError):
        copy.radius = 1


def test_warnings_name_the_limits_of_the_theory():
    (slender,) = tw.CurvedBeam(chain(CORNERS, 2, closed=True), 900, STEEL).warnings
    assert slender.code == "curved-wall-slender" and "buckle" in slender
    (thick,) = tw.CurvedBeam(BOX, 170, STEEL).warnings
    assert (thick.code, thick.place.wall, thick.place.point) == ("curved-wall-thick", 0, (100, 0))
    plates = [tw.Plate(0, 1, 8, shear_thickness=1), (1, 2, 8), (2, 3, 8), (3, 0, 8)]
    (lattice,) = tw.CurvedBeam(tw.Section(CORNERS, plates), 900, STEEL).warnings
    assert (lattice.code, lattice.place.wall) == ("lattice-as-sheet", 0)


@pytest.mark.parametrize(
    "section",
    [
        tw.shapes.i_section(300, 150, 7.1, 10.7, 15),
        tw.shapes.rectangular_tube(100, 50, 4),
        tw.shapes.round_tube(114.3, 5),
    ],
)
def test_an_ordinary_curved_beam_has_no_warning(section):
    beam = tw.CurvedBeam(section, 2000, STEEL)
    assert not beam.warnings and not (beam.i_beam and beam.i_beam.warnings)


def test_a_refusal_is_told_in_the_readers_units():
    with pytest.raises(tw.ThinWallError) as caught:
        tw.CurvedBeam(BOX, 127, STEEL)
    assert caught.value.code == "radius-too-small"
    assert caught.value.notice.worded(Wording(KIPS)).startswith("a radius of 5 in puts")


def test_only_the_strengths_need_a_yield_stress():
    beam = tw.CurvedBeam(BOX, 900, tw.Material(70e3))
    assert beam.flexibility_factor == approx(CURVED_BOX.flexibility_factor)
    assert beam.warnings == ()
    for name in ("elastic_moment", "limit_moment", "straight_moment"):
        with pytest.raises(tw.ThinWallError, match="yield stress"):
            getattr(beam, name)


LATTICE = tw.Section(CORNERS[:3], [(0, 1, 5), tw.Plate(1, 2, 0, shear_thickness=1)])


@pytest.mark.parametrize(
    "call, words",
    [
        (lambda: tw.CurvedBeam(BOX, 153, STEEL), "centre of curvature inside"),
        (lambda: tw.CurvedBeam(BOX, -900, STEEL), "greater than zero"),
        (lambda: tw.CurvedBeam(BOX, math.nan, STEEL), "finite"),
        (lambda: tw.CurvedBeam(BOX, 1e200, STEEL), "out of range"),
        (lambda: tw.CurvedBeam(BOX, 900, STEEL, towards=(0, 0)), "direction"),
        (lambda: tw.CurvedBeam(BOX, 900, 355), "Material"),
        (lambda: tw.CurvedBeam(CORNERS, 900, STEEL), "Section"),
        (lambda: tw.CurvedBeam(LATTICE, 900, STEEL), "plate 1 is 0 thick"),
        (lambda: CURVED_BOX.field(1e6, angle=90), "radians"),
        (lambda: CURVED_BOX.field(1e6, "twist"), "no quantity"),
        (lambda: CURVED_BOX.stress(1e6, (100, 150)), "not on the section"),
        (lambda: CURVED_BOX.efficiency_curve([]), "at least one"),
    ],
)
def test_bad_input_is_refused(call, words):
    with pytest.raises(tw.ThinWallError, match=words):
        call()
