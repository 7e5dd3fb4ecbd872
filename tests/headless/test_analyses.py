import math

import FreeCAD as App
import Part
import pytest
from pytest import approx

import thinwall as tw
import ThinWallWorkbench as twb
from sketching import BOX, STEEL, channel_member, lines, make_sketch, reopened, troubled, vector


def box_member(doc, **options):
    profile = twb.make_profile(make_sketch(doc, lines(BOX)), thickness=5)
    twb.set_thickness(profile, ["Edge2"], 3)
    twb.set_thickness(profile, ["Edge4"], 10)
    material, loads = tw.Material(210e3, 0), [tw.PointTorque(3000, 1e7)]
    return twb.make_member(profile, 3000, material, [tw.Support.fixed(0)], loads, **options)


def test_the_axis_of_twist_is_a_curve_between_the_two_shear_centres(doc):
    member = box_member(doc)
    doc.recompute()
    straight, curved = member.Shape.Edges
    assert member.TheoryUsed == "shear-deformable"
    assert approx(118.623, abs=1e-3) == straight.Vertexes[0].X
    for z, x in ((50, 98.5), (600, 113.2), (3000, 117.5)):
        assert curved.distToShape(Part.Vertex(x, 100, z))[0] < 3


def test_diaphragms_are_objects_that_change_the_distortion(doc):
    member = box_member(doc, theory="distortional")
    twb.add_load(member, tw.PointLoad(2000, fy=-1e4, at=(400, 200)))
    distortion = twb.make_stress_map(member, "distortion")
    doc.recompute()
    free = distortion.Peak
    twb.set_diaphragms(member, [2000, tw.Diaphragm(3000, 10)])
    doc.recompute()
    assert distortion.Peak < 0.1 * free
    member.Theory = "vlasov"
    doc.recompute()
    assert math.isnan(distortion.Peak) and "no quantity 'distortion'" in distortion.Status


def test_comparison_lists_all_four_theories(doc):
    comparison = twb.make_comparison(box_member(doc))
    doc.recompute()
    twists = dict(zip(comparison.Theories, comparison.Twists))
    assert len(twists) == 4
    assert twists["shear-deformable"] == approx(2.7412e-3, rel=1e-3)
    assert twists["saint-venant"] == approx(1e7 * 3000 / 105e3 / doc.Profile.TorsionConstant.Value)


def test_buckling_meets_euler_and_says_when_nothing_buckles(doc, tmp_path):
    _, profile, member = channel_member(doc, loads=[tw.PointLoad(3000, fz=-1e5)])
    buckling = twb.make_buckling(member)
    doc.recompute()
    euler = math.pi**2 * 210e3 * profile.Iyy.Value / 3000**2
    assert buckling.CriticalForce.getValueAs("N").Value == approx(euler, rel=1e-3)
    assert (buckling.Governing, buckling.ModeNames[0]) == ("global", "flexural")
    assert twb.buckling_of(buckling).load_factor == approx(euler / 1e5, rel=1e-3)
    assert buckling.LoadFactor == buckling.GlobalFactor < buckling.LocalFactor
    member.Loads[0].Fz = "100 kN"
    doc.recompute()
    doc = reopened(doc, tmp_path)
    assert (doc.Buckling.LoadFactor, doc.Buckling.Governing) == (math.inf, "none")
    assert doc.Buckling.Notes and not troubled(doc)


def i_profile(doc):
    geometry = (
        lines([(-20, 18), (20, 18)]) + lines([(-20, -18), (20, -18)]) + lines([(0, -18), (0, 18)])
    )
    return twb.make_profile(make_sketch(doc, geometry), thickness=4)


def test_an_i_is_recognised_and_shows_the_bounds_of_the_paper(doc):
    beam = twb.make_curved_beam(i_profile(doc), radius=120, material=STEEL)
    doc.recompute()
    paper = tw.curved_i_beam(40, 4, 4, 40, 120, STEEL)
    assert beam.LowerBound.getValueAs("N*mm").Value == approx(paper.lower_bound)
    assert beam.Efficiency == approx(paper.lower_bound / paper.straight_moment, abs=0.04)
    assert beam.FieldType == paper.field_type


@pytest.mark.parametrize(
    "change, message",
    [({"Radius": 10}, "centre of curvature"), ({"YieldStress": 0}, "yield stress")],
)
def test_a_bad_curved_beam_says_why(doc, change, message):
    beam = twb.make_curved_beam(i_profile(doc), radius=120, material=STEEL)
    for name, value in change.items():
        setattr(beam, name, value)
    doc.recompute()
    assert message in beam.getStatusString() and math.isnan(beam.LimitMoment.Value)


def on_shape(beam, shape):
    """How far the drawn surface strays from a shape."""
    points = beam.Proxy.field(beam).points
    spots = [
        Part.Vertex(beam.Placement.multVec(vector(p)))
        for p in points[:: len(points) // 12].tolist()
    ]
    return max(shape.distToShape(spot)[0] for spot in spots)


@pytest.mark.parametrize("sweep", [(0.2, 1.3), (-1.1, 0)])
def test_a_picked_arc_gives_radius_side_and_extent(doc, sweep):
    circle = Part.Circle(App.Vector(150, 0, 0), App.Vector(0, 1, 0), 150)
    circle.XAxis = App.Vector(-1, 0, 0)
    arc = doc.addObject("Part::Feature", "Arc")
    arc.Shape = Part.ArcOfCircle(circle, *sweep).toShape()
    beam = twb.make_curved_beam(i_profile(doc), arc=(arc, "Edge1"), material=STEEL)
    assert (twb.curved_beam_of(beam).radius, twb.curved_beam_of(beam).towards) == (
        approx(150),
        approx((1, 0)),
    )
    assert on_shape(beam, arc.Shape) < 29


@pytest.mark.parametrize("angle", [70, -200, 360])
def test_a_revolved_solid_gives_its_section_and_radius(doc, angle):
    rings = [
        Part.makePolygon(
            [
                vector((x * (40 - t), 300 + y * (30 - t)))
                for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
            ]
        )
        for t in (0, 4)
    ]
    solid = doc.addObject("Part::Feature", "Revolved")
    solid.Shape = Part.makeFace(rings, "Part::FaceMakerBullseye").revolve(
        App.Vector(), App.Vector(math.copysign(1, angle), 0, 0), abs(angle)
    )
    solid.Placement = App.Placement(App.Vector(5, 6, 7), App.Rotation(App.Vector(1, 2, 3), 40))
    beam = twb.make_curved_beam(solid, material=STEEL)
    expected = tw.CurvedBeam(tw.shapes.rectangular_tube(60, 80, 4), 300, STEEL)
    assert twb.curved_beam_of(beam).limit_moment == approx(expected.limit_moment, rel=1e-3)
    assert beam.Profile.RevolvedAngle.Value == approx(abs(angle))
    assert on_shape(beam, solid.Shape) < 0.01
