"""The distortional theory: limits with known answers, and invariants."""

import math
import pickle
from dataclasses import astuple, replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import shell_references as shells
import thinwall as tw
from thinwall.member.distortion.outline import divide_section
from thinwall.member.distortion.validity import strip_notices

STEEL = tw.Material(210e3, 0.3, unit_weight=7.7e-5)
NO_CONTRACTION = tw.Material(210e3, 0.0, unit_weight=7.7e-5)
CORNERS = [(0, 0), (400, 0), (400, 200), (0, 200)]
BOX = tw.Section(CORNERS, [(0, 1, 5), (1, 2, 3), (2, 3, 5), (3, 0, 10)])
EVEN_BOX = tw.Section(CORNERS, [(i, (i + 1) % 4, 4) for i in range(4)])
CHANNEL = tw.Section([(75, 200), (0, 200), (0, 0), (75, 0)], [(0, 1, 6), (1, 2, 5), (2, 3, 6)])
TUBE = tw.Section(
    [(0, 0), (0, 200)], [tw.Plate(0, 1, 4, sweep=math.pi), tw.Plate(1, 0, 4, sweep=math.pi)]
)
SECTIONS = {
    "box": BOX,
    "channel": CHANNEL,
    "angle": tw.Section([(150, 0), (0, 0), (0, 200)], [(0, 1, 8), (1, 2, 8)]),
    "flat": tw.Section([(0, 0), (0, 200)], [(0, 1, 20)]),
    "tube": TUBE,
    "booms and taper": tw.Section(
        [*CORNERS, (550, 200)],
        [(0, 1, 4), (1, 2, 4), (2, 3, 4), (3, 0, 4), tw.Plate(2, 4, 8, end_thickness=4)],
        {0: 500, 3: 900},
    ),
    "lattice": tw.Section(
        CORNERS, [tw.Plate(0, 1, 2, shear_thickness=1), (1, 2, 6), (2, 3, 6), (3, 0, 6)]
    ),
}


def forks(length):
    return [tw.Support.fork(0), tw.Support.fork(length)]


def solved(section, length, supports, loads, diaphragms=(), material=STEEL):
    return tw.Member(section, length, material, supports, loads, diaphragms).solve("distortional")


def assert_close(found, expected, share):
    assert np.asarray(found) == pytest.approx(
        np.asarray(expected), abs=share * np.abs(expected).max()
    )


@pytest.mark.parametrize("name", SECTIONS)
def test_spread_loads_give_the_answer_of_a_rigid_outline(name):
    supports = [tw.Support.fixed(0), tw.Support(9000, ux=True, uy=2e3, twist=True)]
    loads = [
        tw.LineLoad(0.2, -1, qy_end=-3, qz=0.5, start=1000),
        tw.PointLoad(3000, fx=-300, fz=2e3, mx=1e6, my=-2e5),
        tw.PointTorque(5000, 2e6),
        tw.LineTorque(-10),
    ]
    result = solved(SECTIONS[name], 9000, supports, loads, material=NO_CONTRACTION)
    rigid, z = result.member.solve("shear-deformable"), np.array([900, 2000, 4000, 6000, 8000])
    assert_close(result.twist(z), rigid.twist(z), 0.02)
    assert_close(result.displacement(z)[:2], rigid.displacement(z)[:2], 0.01)
    for force in ("n", "mx", "my", "vx", "vy", "torque"):
        assert_close(getattr(result.forces(z), force), getattr(rigid.forces(z), force), 0.01)
    assert_close(result.stress(z, (0, 0)).normal, rigid.stress(z, (0, 0)).normal, 0.02)
    assert result.peak("distortion").value < 0.01 * result.peak("deflection").value


def test_many_diaphragms_tend_to_the_rigid_outline():
    loads = [tw.LineLoad(qy=-5, at=(400, 200))]
    member = tw.Member(BOX, 6000, NO_CONTRACTION, forks(6000), loads)
    rigid = member.solve("shear-deformable")
    errors, stresses = [], []
    for bays in (1, 5, 35):
        result = member.replace(diaphragms=np.linspace(0, 6000, bays + 1)).solve("distortional")
        moved = [r.displacement(3000, (400, 200))[1] for r in (result, rigid)]
        errors.append(abs(moved[0] / moved[1] - 1))
        stresses.append(abs(result.peak("distortional").value / rigid.peak("normal").value))
    assert errors[0] > 0.1 > errors[1] > errors[2] < 0.005
    assert 0.1 < stresses[0] > stresses[1] > stresses[2] < 0.02
    assert result.twist(3000) == pytest.approx(rigid.twist(3000), rel=0.005)


def test_a_thin_diaphragm_shears_like_a_panel():
    def racking(thickness):
        pairs = [((0, 0), -1), ((400, 200), 1)]
        loads = [tw.PointLoad(3000, fx=400 * s, fy=200 * s, at=at) for at, s in pairs]
        plates = [tw.Diaphragm(3000, thickness)] if thickness else []
        result = solved(EVEN_BOX, 6000, forks(6000), loads, plates)
        return sum(s * np.dot(result.displacement(3000, at)[:2], (400, 200)) for at, s in pairs)

    # The diagonal pair is a shear flow of 1 round the panel, which stores area/(G·t) twice over.
    added = 1 / racking(0.002) - 1 / racking(None)
    # Uniform shear is the least: the walls' bending strains the panel's edges a little more.
    assert 1 <= added / (STEEL.G * 0.002 / (400 * 200)) < 1.1


@pytest.mark.parametrize("name", ["box", "channel"])
def test_a_thick_diaphragm_tends_to_a_rigid_one(name):
    loads = [tw.PointLoad(1000, fx=1e3, fy=500, at=(0, 200))]
    none, thin, thick, rigid = (
        solved(SECTIONS[name], 2000, forks(2000), loads, plates).displacement(1000, (0, 200))
        @ np.array([1e3, 500, 0])
        for plates in ([], [tw.Diaphragm(1000, 0.01)], [tw.Diaphragm(1000, 1e4)], [1000])
    )
    assert none > thin > thick == pytest.approx(rigid, rel=2e-3)


def test_a_diaphragm_of_a_given_thickness_leaves_an_overhang_free():
    def tip(plate):
        loads = [tw.PointLoad(1000, fy=1, at=(550, 200))]
        result = solved(SECTIONS["booms and taper"], 2000, forks(2000), loads, [plate])
        return result.displacement(1000, (550, 200))[1]

    assert tip(tw.Diaphragm(1000, 100)) > 10 * tip(1000)


def test_a_pinched_tube_bends_like_a_ring():
    loads = [tw.LineLoad(qy=1, at=(0, 0)), tw.LineLoad(qy=-1, at=(0, 200))]
    supports = [tw.Support.fork(z, diaphragm=False) for z in (0, 3000)]
    result = solved(TUBE, 3000, supports, loads)
    plate = STEEL.E * 4**3 / 12 / (1 - 0.3**2)
    closing = result.displacement(1500, (0, 0))[1] - result.displacement(1500, (0, 200))[1]
    assert closing == pytest.approx((math.pi / 4 - 2 / math.pi) * 100**3 / plate, rel=0.01)
    assert result.transverse_moment(1500, (0, 200)) == pytest.approx(-100 / math.pi, rel=0.01)
    outside, middle = (result.stress(1500, (x, 100)).transverse for x in (102, 100))
    assert outside - middle == pytest.approx(100 * (0.5 - 1 / math.pi) * 6 / 4**2, rel=0.02)


def test_self_weight_bends_an_overhang():
    section = tw.Section([*CORNERS, (550, 200)], [*EVEN_BOX.plates, (2, 4, 4)])
    result = solved(section, 8000, forks(8000), [tw.SelfWeight()], material=NO_CONTRACTION)
    weight = 7.7e-5 * section.properties.area * 8000
    assert sum(reaction.fy for reaction in result.reactions) == pytest.approx(weight)
    for x in (410, 475):
        expected = 7.7e-5 * 4 * (550 - x) ** 2 / 2
        assert result.transverse_moment(4000, (x, 200)) == pytest.approx(expected, rel=0.02)


@pytest.mark.parametrize(
    "supports",
    [
        [tw.Support.fixed(0, warping=3e13, ry=5e9)],
        [tw.Support.fork(0), tw.Support.fork(2000, warping=True), tw.Support.fork(4000, rx=True)],
        [tw.Support(0, ux=True, uy=True, twist=1e7, at=(0, 0)), tw.Support.fork(4000, at=(9, -50))],
        [*forks(4000), tw.LineSupport(ux=True, at=(0, 200))],
        [*forks(4000), tw.LineSupport(uy=0.5, twist=300, start=500, end=3000)],
        [tw.Support.fork(0, uz=True, at=(0, 0)), tw.Support.fork(4000, uz=1e3, at=(0, 0))],
    ],
)
def test_supports_act_as_on_a_rigid_outline(supports):
    loads = [
        tw.LineLoad(qy=-2, at=(0, 200)),
        tw.PointLoad(1000, fx=200, fz=500, at=(30, 90)),
        tw.Bimoment(3000, 1e6),
    ]
    result = solved(CHANNEL, 4000, supports, loads, np.arange(0, 4001, 500), NO_CONTRACTION)
    rigid, z = result.member.solve("shear-deformable"), np.linspace(0, 4000, 9)
    assert_close(result.twist(z), rigid.twist(z), 0.02)
    assert_close(result.displacement(z, (75, 0))[:2], rigid.displacement(z, (75, 0))[:2], 0.02)
    assert_close(result.bimoment(z[:-1] + 250), rigid.bimoment(z[:-1] + 250), 0.03)
    levers = [1, 1, 1, 4000, 4000, 200, 4000 * 200]
    found, expected = (
        np.array([astuple(r)[1:] for r in each.reactions]) / levers for each in (result, rigid)
    )
    assert_close(found, expected, 0.01)


def test_bearings_without_a_diaphragm_let_the_end_distort():
    def ends(diaphragm):
        held = [((0, 0), True), ((400, 0), False)]
        return [
            tw.Support(z, ux=ux, uy=True, at=at, diaphragm=diaphragm)
            for z in (0, 4000)
            for at, ux in held
        ]

    loads = [tw.LineLoad(qx=1, at=(0, 200))]
    bare, stiffened = (solved(BOX, 4000, ends(diaphragm), loads) for diaphragm in (False, True))
    assert bare.displacement(0, (0, 0))[:2] == pytest.approx((0, 0), abs=1e-9)
    assert bare.displacement(0, (0, 200))[0] > 0.1
    assert stiffened.displacement(0, (0, 200))[0] == pytest.approx(0, abs=1e-9)
    assert [r.fy for r in bare.reactions] == pytest.approx([-1000, 1000] * 2, rel=1e-6)
    assert "point-force-on-wall" in codes(bare.notes)


ON_BOX = st.sampled_from([(0, 0), (130, 0), (400, 60), (400, 200), (250, 202.5)])
STATION = st.integers(1, 30).map(lambda step: 100.0 * step)


@settings(max_examples=5)
@given(STATION, ON_BOX, st.integers(0, 1), STATION, ON_BOX, st.integers(0, 1))
def test_displacements_are_reciprocal(z1, at1, axis1, z2, at2, axis2):
    def under(z, at, axis):
        # Both cases name both places, so that they are divided alike.
        loads = [tw.PointLoad(z1, at=at1), tw.PointLoad(z2, at=at2)]
        loads.append(tw.PointLoad(z, *np.eye(3)[axis], at=at))
        return solved(BOX, 3000, [tw.Support.fixed(0)], loads, [tw.Diaphragm(1550, 1)])

    first = under(z1, at1, axis1).displacement(z2, at2)[axis2]
    assert first == pytest.approx(under(z2, at2, axis2).displacement(z1, at1)[axis1], abs=1e-11)


@settings(max_examples=4)
@given(st.floats(0, 6.28), st.sampled_from([1e-3, 1, 40]), st.booleans())
def test_turning_moving_and_scaling_change_nothing(angle, unit, reverse):
    def case(angle, unit, shift, reverse):
        turn = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
        nodes = unit * (np.array(CORNERS) @ turn + shift)
        plates = [
            (*(p.start, p.end)[:: -1 if reverse else 1], unit * p.thickness) for p in BOX.plates
        ]
        load = tw.LineLoad(*unit * np.array([1, -3]) @ turn, at=nodes[2])
        result = solved(tw.Section(nodes, plates), unit * 3000, [tw.Support.fixed(0)], [load])
        z, point = unit * 2000, (nodes[1] + 3 * nodes[2]) / 4
        moment = result.transverse_moment(z, point) / unit**2
        return result.twist(z), result.stress(z, point).von_mises, moment

    assert case(angle, unit, 5000, reverse) == pytest.approx(case(0, 1, 0, False), rel=1e-6)


def test_a_very_slender_member_keeps_its_digits():
    length = 1900 * 200.0
    result = solved(CHANNEL, length, forks(length), [tw.LineLoad(qy=-1e-6)])
    expected = -5e-6 * length**4 / (384 * STEEL.E * CHANNEL.properties.ixx)
    assert result.displacement(length / 2)[1] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("gap", [1e-4, 0.1, 0.2, 5])
def test_loads_and_diaphragms_may_lie_very_close(gap):
    def deflection(gap):
        loads = [tw.PointLoad(z, fy=-1e3, at=(400, 200)) for z in (1000, 1000 + gap, 3000 - gap)]
        result = solved(BOX, 3000, [tw.Support.fixed(0)], loads, [2000, 2000 + gap])
        assert result.forces(1000 + gap / 2).vy == pytest.approx(-2e3 if gap else -1e3, rel=1e-4)
        return result.displacement(2500, (400, 200))[1]

    assert deflection(gap) == pytest.approx(deflection(0), rel=0.01)


def test_the_twist_axis_of_a_stiffened_box_is_that_of_the_shell_model():
    loads, plates = [tw.PointTorque(3000, 1e7)], [*range(0, 700, 25), 3000]
    result = solved(BOX, 3000, [tw.Support.fixed(0)], loads, plates, NO_CONTRACTION)
    x = result.twist_centre([50, 200, 600, 3000])[0]
    assert x == pytest.approx([98.5, 106.1, 113.2, 117.5], abs=3)


def test_results_have_fields_and_survive_pickling():
    result = solved(BOX, 3000, forks(3000), [tw.PointLoad(1000, fy=-1e4, at=(300, 200))])
    for quantity in result.field_quantities:
        field = result.field(quantity.name)
        assert 0.9 * abs(field.peak_value) <= np.abs(field.values).max() <= field.limits[1]
        assert np.isfinite(field.displacements).all()
    assert result.peak("transverse moment").z == pytest.approx(1000, abs=10)
    assert any("check that detail" in text for text in result.notes)
    copy = pickle.loads(pickle.dumps(result))
    assert copy.stress(500, (0, 50)) == result.stress(500, (0, 50))
    with pytest.raises(AttributeError):
        result.theory = "vlasov"


def codes(notices):
    return [notice.code for notice in notices]


def test_a_singular_stress_is_warned_of_only_where_it_may_yield_unseen():
    def result(*loads, plates=()):
        return solved(BOX, 6000, forks(6000), loads, plates, tw.Material(210e3, 0.3, fy=355))

    sound = result(tw.LineLoad(qy=-5), tw.PointLoad(1000, fy=-100, at=(400, 200)))
    assert not sound.warnings
    assert codes(sound.notes) == ["point-force-on-wall", "corners-of-diaphragm"]
    wheel = tw.PointLoad(1000, fy=-1.5e4, at=(400, 200))
    (local,) = result(wheel).warnings
    assert (local.code, local.place.station) == ("peak-at-point-force", 1000)
    assert local.place.point == pytest.approx((400, 200), abs=3)
    assert not result(replace(wheel, bearing=100)).warnings
    assert not result(wheel, plates=[1000]).warnings
    (local,) = result(
        tw.PointLoad(3000, fy=-2e4, at=(200, 200), bearing=60), plates=[3000]
    ).warnings
    assert local.code == "peak-at-diaphragm" and local.place.station == pytest.approx(3000, abs=1)


def test_rough_strips_are_warned_of():
    assert "lattice-as-sheet" in codes(solved(SECTIONS["lattice"], 900, forks(900), []).warnings)
    folded = tw.Section(ZIGZAG.nodes[:151], [(i, i + 1, 1) for i in range(150)])
    strips = divide_section(folded, [])
    assert len(strips.ends) == 150 and codes(strip_notices(strips)) == ["strips-too-coarse"]


def test_an_unloaded_member_stays_still():
    result = solved(BOX, 3000, forks(3000), [])
    assert [result.peak(q.name).value for q in result.quantities] == [0] * len(result.quantities)
    assert result.twist_centre(100) == pytest.approx(BOX.properties.shear_centre)


def test_progress_rises_and_cancels():
    member, shares = tw.Member(BOX, 3000, STEEL, forks(3000), [tw.SelfWeight()]), []
    member.solve("distortional", shares.append)
    assert shares == sorted(shares) and shares[-1] == 1 and len(shares) > 10

    def cancel(share):
        if share > 0.7:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        member.solve("distortional", cancel)


def test_the_stored_shell_models_have_converged_and_match_their_script():
    stored = shells.stored()
    assert list(stored) == list(shells.GIRDERS)
    for row in stored.values():
        assert row["change"]["displacement"] < 0.005 and max(row["change"].values()) < 0.05
    pytest.importorskip("openseespy.opensees")
    coarse = shells.shell_values(shells.GIRDERS["trapezoid, on forks"], 8)
    assert shells.errors(coarse, stored["trapezoid, on forks"])["displacement"] < 0.02


SHEAR_PANELS = tw.Section(
    CORNERS,
    [tw.Plate(i, (i + 1) % 4, 0, shear_thickness=1) for i in range(4)],
    dict.fromkeys(range(4), 100),
)
ZIGZAG = tw.Section(
    [(10 * i, 10 * (i % 2)) for i in range(450)], [(i, i + 1, 1) for i in range(449)]
)


@pytest.mark.parametrize(
    "changes, words",
    [
        ({"section": SHEAR_PANELS}, r"plate 0 at \(200, 0\) has no thickness"),
        ({"section": ZIGZAG}, "strips .* limit of 400"),
        ({"length": 1e7}, "limit of 2,000"),
        ({"supports": [tw.Support.fork(z) for z in (0, 0.01)]}, "too close"),
        ({"supports": [tw.Support.fixed(0, uy=1e-12)]}, "too soft"),
        ({"supports": [*forks(3000), tw.LineSupport(ux=True, end=0.01)]}, "support 2 is too short"),
        ({"loads": [tw.PointTorque(z, 1) for z in np.geomspace(500, 3000, 4000)]}, "GB"),
        ({"section": TUBE, "loads": [tw.Bimoment(10, 1)]}, "does not warp"),
        ({"section": SECTIONS["flat"], "diaphragms": [tw.Diaphragm(5, 1)]}, "flat section"),
        ({"loads": [tw.PointLoad(500, fy=1e308)]}, "overflow"),
    ],
)
def test_what_cannot_be_solved_is_refused(changes, words):
    member = tw.Member(BOX, 3000, STEEL, forks(3000), [tw.LineLoad(qy=-1)])
    with pytest.raises(tw.ThinWallError, match=words):
        member.replace(**changes).solve("distortional")


def test_a_torque_within_a_flat_bar_gives_the_stress_of_its_own_warping():
    width, thickness, torque = 100, 4, 2e4
    flat = tw.Section([(0, 0), (0, width)], [(0, 1, thickness)])
    forks = [tw.Support.fork(0), tw.Support.fork(2000)]
    member = tw.Member(flat, 2000, NO_CONTRACTION, forks, [tw.PointTorque(1000, torque)])
    own = (width * thickness) ** 3 / 144
    bimoment = torque / 2 * math.sqrt(2 * own / (width * thickness**3 / 3))
    expected = bimoment * width * thickness / 4 / own
    found = member.solve("distortional").peak("normal").value
    assert abs(found) == pytest.approx(expected, rel=0.05)


@pytest.mark.parametrize("name", ["channel", "angle"])
@pytest.mark.parametrize(("clamp", "tip"), [(0, 6000), (6000, 0)])
def test_a_torque_on_a_free_end_leaves_no_stress_of_its_own(name, clamp, tip):
    loads = [tw.PointTorque(tip, 1e5)]
    member = tw.Member(SECTIONS[name], 6000, STEEL, [tw.Support.fixed(clamp)], loads)
    expected = member.solve("vlasov").value("von Mises", tip)
    found = member.solve("distortional").value("von Mises", tip)
    assert found == pytest.approx(expected, rel=0.05)
