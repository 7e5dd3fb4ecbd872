import math
import pickle

import numpy as np
import pytest

import thinwall as tw
from outline_examples import circle, rectangle, t_slot, turned
from outline_peer import peer_section
from thinwall.section.outline import unit_stresses
from thinwall.section.outline.boxes import BoxIndex
from thinwall.section.outline.segments import close_pairs
from thinwall.section.section import model_of, shape_notices
from thinwall.tables import section_entries

STEEL = tw.Material(E=210e3, nu=0.3, fy=355)
TORQUE = tw.InternalForces(uniform_torque=1)
# No symmetry, one cell and a free flange.
ODD = (
    np.array([(0, 0), (90, 0), (90, 6), (50, 6), (50, 40), (0, 30)], dtype=float),
    [np.array([(5, 6), (44, 6), (44, 33), (5, 26)], dtype=float)],
)


def test_the_stated_accuracy_holds_for_a_square():
    square = tw.Section.from_outline(rectangle(1, 1))
    assert abs(square.properties.torsion_constant / 0.1405770149 - 1) <= square.accuracy <= 5e-4


@pytest.mark.parametrize(
    ("angle", "shift", "scale", "rewrite"),
    [
        (0.7, 0, 1, lambda ring: ring),
        (0, 1e6, 1, lambda ring: ring),
        (0, 0, 1e-3, lambda ring: ring[::-1]),
        (2.1, 0, 1e3, lambda ring: np.roll(np.repeat(ring, 3, axis=0), 4, axis=0)),
    ],
)
@pytest.mark.parametrize("outline", [ODD, t_slot()])
def test_placing_and_numbering_change_nothing(outline, angle, shift, scale, rewrite):
    def placed(points):
        return scale * turned(points, angle) + shift

    first = tw.Section.from_outline(*outline)
    outer, *holes = (rewrite(placed(ring)) for ring in (outline[0], *outline[1]))
    second = tw.Section.from_outline(outer, holes)
    assert len(second.plates) == len(first.plates)
    for a, b in ((first, second), (first.plate_model, second.plate_model)):
        a, b = a.properties, b.properties
        assert b.torsion_constant == pytest.approx(a.torsion_constant * scale**4, rel=1e-7)
        assert b.warping_constant == pytest.approx(a.warping_constant * scale**6, rel=1e-7)
        offsets = [math.dist(p.shear_centre, p.centroid) for p in (a, b)]
        assert offsets[1] == pytest.approx(offsets[0] * scale, abs=1e-6 * scale)
    centre = placed(first.properties.shear_centre)
    assert second.properties.shear_centre == pytest.approx(centre, abs=1e-6 * scale)


def test_unit_fields_have_unit_resultants_and_the_stated_energy():
    model = model_of(tw.Section.from_outline(turned(ODD[0], 0.4), [turned(ODD[1][0], 0.4)]))
    points, weights = model.quadrature
    shear = model._samples(model.polygon.from_input(points)).shear[: len(points)]
    arms = points - model.torsion.shear_centre
    torques = arms[:, :1] * shear[..., 1] - arms[:, 1:] * shear[..., 0]
    forces = np.tensordot(weights, shear, 1)
    assert forces[:2] == pytest.approx(np.eye(2), abs=2e-3)
    assert forces[2:] * model.size == pytest.approx(np.zeros((2, 2)), abs=0.02)
    assert weights @ torques[:, :2] / model.size == pytest.approx([0, 0], abs=1e-3)
    assert weights @ torques[:, 2:] == pytest.approx([1, 1], abs=5e-3)
    energy = np.einsum("p,pai,pbi->ab", weights, *[shear[:, [0, 1, 3]]] * 2)
    sizes = np.sqrt(np.outer(energy.diagonal(), energy.diagonal()))
    assert model.shear_flexibility / sizes == pytest.approx(energy / sizes, abs=0.02)


@pytest.mark.parametrize("size", [0.1, 1e5])
def test_very_thin_walls_give_midline_theory(size):
    t = 1e-4 * size
    solid = tw.shapes.channel(size + t, 0.4 * size + t / 2, t, t)
    nodes = np.array([(0.4, 1), (0, 1), (0, 0), (0.4, 0)]) * size + t / 2
    plates = tw.Section(nodes, [(0, 1, t), (1, 2, t), (2, 3, t)])
    for name in ("torsion_constant", "warping_constant", "shear_centre", "shear_area_x"):
        assert getattr(solid.properties, name) == pytest.approx(
            getattr(plates.properties, name), rel=1e-3, abs=0
        )
    for name in ("secondary_torsion_constant", "monosymmetry_y", "plastic_modulus_x"):
        assert getattr(solid.properties, name) / getattr(plates.properties, name) == pytest.approx(
            1, rel=1e-3
        )
    point = (0.1 * size, t)
    assert solid.warping(point) == pytest.approx(plates.warping(point), rel=2e-3)
    for force in ("vx", "vy", "uniform_torque", "warping_torque"):
        forces = tw.InternalForces(**{force: size**2})
        expected = plates.stress(forces, point).shear_x
        assert solid.stress(forces, point).shear_x == pytest.approx(expected, rel=5e-3)


def test_a_thin_box_splits_its_torsion_constant_as_bredt_does():
    box = tw.shapes.rectangular_tube(201, 101, 1).properties
    assert box.closed_torsion_constant == pytest.approx(4 * (200 * 100) ** 2 / 600, rel=5e-3)
    assert box.open_torsion_constant == pytest.approx(600 / 3, rel=5e-3)
    assert tw.shapes.angle(50, 50, 5).properties.closed_torsion_constant == 0


def test_a_symmetric_section_has_its_shear_centre_on_the_axis():
    assert tw.shapes.tee(80, 60, 7, 9).properties.shear_centre[0] == pytest.approx(30, abs=1e-10)


def test_stresses_match_sectionproperties():
    pytest.importorskip("sectionproperties")
    section = tw.Section.from_outline(*ODD)
    peer = peer_section(section.outline, 2)
    corners = np.vstack([ODD[0], *ODD[1]])
    nodes = peer.mesh["vertices"]
    chosen = np.flatnonzero(np.linalg.norm(nodes[:, None] - corners, axis=-1).min(axis=1) > 3)[::19]
    for ours, theirs in (("vx", "vx"), ("vy", "vy"), ("uniform_torque", "mzz")):
        result = peer.calculate_stress(**{theirs: 1}).get_stress()[0]
        expected = np.column_stack([result["sig_zx"], result["sig_zy"]])[chosen]
        found = [section.stress(tw.InternalForces(**{ours: 1}), node) for node in nodes[chosen]]
        errors = np.linalg.norm([(s.shear_x, s.shear_y) for s in found] - expected, axis=1)
        sizes = np.linalg.norm(expected, axis=1)
        assert (errors <= 0.03 * np.maximum(sizes, sizes.mean())).all()


def test_stress_at_a_sharp_corner_is_that_a_tenth_of_the_thickness_away(monkeypatch):
    angle = tw.shapes.angle(60, 50, 8)
    (corner,) = angle.sharp_corners
    assert (*corner.point, corner.radius) == pytest.approx((8, 8, 0.8))
    assert "(8, 8)" in angle.notes[0]
    assert (angle.notes[0].code, angle.notes[0].place.point) == (
        "sharp-corner",
        pytest.approx((8, 8)),
    )
    assert not angle.warnings
    peak = angle.peak_stress(TORQUE, "shear")
    assert peak.point == pytest.approx((8, 8), abs=0.8)
    beside = max(angle.stress(TORQUE, point).shear for point in ((8.8, 8), (8, 8.8)))
    assert [angle.stress(TORQUE, (8, 8)).shear, peak.value] == pytest.approx([beside] * 2, rel=2e-3)
    monkeypatch.setattr(unit_stresses, "STRESS_ERROR", 0.003)
    finer = tw.shapes.angle(60, 50, 8).peak_stress(TORQUE, "shear")
    assert finer.value == pytest.approx(peak.value, rel=5e-3)


def test_the_peak_at_a_bore_does_not_depend_on_its_chords():
    # A small hole doubles a uniform shear stress, which here is 1.5·V/A.
    for chords in (24, 90):
        bar = tw.Section.from_outline(rectangle(100, 100), [circle(1, chords, (50, 50))])
        assert not bar.warnings and not bar.notes
        peak = bar.peak_stress(tw.InternalForces(vy=1e4), "shear")
        assert peak.value == pytest.approx(3, rel=0.02)


def test_a_point_on_the_true_arc_is_on_the_section_but_one_in_a_hole_is_not():
    tube = tw.Section.from_outline(circle(50, 36), [circle(45, 36)])
    stress = tube.stress(TORQUE, turned([50, 0], np.radians(5))).shear
    assert stress == pytest.approx(50 / tube.properties.torsion_constant, rel=0.01)
    with pytest.raises(tw.ThinWallError, match="not on the section"):
        tube.stress(TORQUE, (44, 0))


@pytest.mark.parametrize(
    "outline", [ODD, (rectangle(20, 30), []), (circle(20), []), (circle(50, 30), [circle(46, 41)])]
)
def test_members_work_on_any_outline(outline):
    section = tw.Section.from_outline(*outline)
    loads = [tw.PointTorque(3000, 1e4), tw.PointLoad(3000, fy=-10)]
    member = tw.Member(section, 3000, STEEL, [tw.Support.fixed(0)], loads)
    uniform = 1e4 * 3000 / STEEL.G / section.properties.torsion_constant
    for theory in ("saint-venant", "vlasov", "shear-deformable"):
        result = member.solve(theory)
        assert result.twist(3000) == pytest.approx(uniform, rel=0.01)
        field, peak = result.field("von Mises"), result.peak("von Mises")
        assert field.values.max() <= peak.value * (1 + 1e-6) <= 1.1 * field.values.max()
        assert set(section.warnings) <= set(result.warnings)


def test_round_sections_do_not_warp():
    for holes in ([], [circle(45, 37)]):
        assert tw.Section.from_outline(circle(50, 24), holes).properties.warping_constant == 0
    eccentric = tw.Section.from_outline(circle(50), [circle(45, 72, (2, 0))])
    assert eccentric.properties.warping_constant > 0


def test_the_skin_fills_the_outline_with_few_points():
    section = tw.shapes.i_section(300, 150, 7.1, 10.7, 15)
    skin = model_of(section).skin
    a, b = (skin.points[skin.triangles[:, k]] - skin.points[skin.triangles[:, 0]] for k in (1, 2))
    areas = (a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / 2
    assert areas.min() > 0
    assert areas.sum() == pytest.approx(section.properties.area)
    assert len(skin.points) < 300


def test_a_section_is_immutable_and_pickles_before_and_after_solving():
    section = tw.Section.from_outline(*ODD)
    before = pickle.dumps(section)
    peak, plates = section.peak_stress(TORQUE), section.plates
    for copy in map(pickle.loads, (before, pickle.dumps(section))):
        assert (copy.peak_stress(TORQUE), copy.plates) == (peak, plates)
    with pytest.raises(AttributeError):
        section.outline = None
    with pytest.raises(ValueError, match="read-only"):
        section.outline.outer[0] = 1


def test_the_chords_of_a_fillet_give_the_stress_of_the_fillet():
    # In an ellipse, τ = 2T·√(x²/a⁴ + y²/b⁴) / (π·a·b), where a polygon's ripples by 2%.
    step = 2 * math.pi / 72
    corners = math.sqrt(step / math.sin(step)) * circle(1, 72) * (30, 20)
    ellipse = tw.Section.from_outline(corners)
    for share in (0, 0.25, 0.5):
        for x, y in (corners + share * (np.roll(corners, -1, axis=0) - corners))[:18:3]:
            exact = 2 * math.hypot(x / 30**2, y / 20**2) / (math.pi * 30 * 20)
            assert ellipse.stress(TORQUE, (x, y)).shear == pytest.approx(exact, rel=5e-3)


def test_a_coarse_polygon_keeps_the_stress_of_its_flats():
    # Saint-Venant's hexagon: τ = T / (0.217·A·d), with d across the flats.
    hexagon = tw.Section.from_outline(circle(20, 6))
    exact = 1 / (0.217 * hexagon.properties.area * 20 * math.sqrt(3))
    assert hexagon.peak_stress(TORQUE, "shear").value == pytest.approx(exact, rel=0.01)


def test_constants_and_their_notices_solve_no_stresses():
    angle = tw.shapes.angle(60, 50, 8)
    assert section_entries(angle)
    assert [own.code for own in shape_notices(angle)] == ["sharp-corner"]
    assert "unit_stresses" not in vars(model_of(angle))


@pytest.mark.parametrize("angle", [0, np.pi / 2, 0.4])
def test_searches_among_many_edges_find_what_trying_all_does(angle):
    chance = np.random.default_rng(3)
    starts = chance.random((300, 1, 2))
    shapes = turned(starts + chance.random((300, 3, 2)) ** 6 * (0.6, 0.01), angle)
    points = turned(chance.random((400, 2)), angle)
    low, high = shapes.min(axis=1) - 0.01, shapes.max(axis=1) + 0.01
    holds = ((low <= points[:, None]) & (points[:, None] <= high)).all(axis=2)
    expected = set(zip(*np.nonzero(holds)))
    assert set(zip(*BoxIndex(shapes, 0.01).around(points))) == expected
    swept = close_pairs(points[:, None], shapes, 0.01)
    assert {pair for batch in swept for pair in zip(*batch)} == expected


def test_a_nick_far_smaller_than_the_chords_beside_it_is_resolved():
    rim = circle(30, 48)
    along = (rim[1] - rim[0]) / np.linalg.norm(rim[1] - rim[0])
    nick = rim[0] + np.array([(2.3, 0), (2.3, 0.35), (2.6, 0.35), (2.6, 0)]) @ [
        along,
        turned(along, math.pi / 2),
    ]
    assert tw.Section.from_outline([rim[0], *nick, *rim[1:]]).stress_accuracy <= 0.015
