import math

import FreeCAD as App
import Part
import pytest
import Sketcher
from pytest import approx

import thinwall as tw
import ThinWallWorkbench as twb
from sketching import (
    BOX,
    CHANNEL,
    channel_member,
    channel_offset,
    edge_at,
    lines,
    make_sketch,
    redraw,
    reopened,
    troubled,
    vector,
)

Z = App.Vector(0, 0, 1)


def profile_of(doc, geometry, thickness=2):
    profile = twb.make_profile(make_sketch(doc, geometry), thickness=thickness)
    doc.recompute()
    return profile


def test_channel_has_the_closed_form_shear_centre(doc):
    _, profile, _ = channel_member(doc)
    assert tuple(profile.ShearCentre) == approx((-channel_offset(75, 200, 11.5, 8.5), 0, 0))
    assert profile.TorsionConstant.getValueAs("mm^4").Value == approx(
        (150 * 11.5**3 + 200 * 8.5**3) / 3
    )
    assert profile.Shape.Vertex2.Point.isEqual(profile.ShearCentre, 1e-9)
    assert "ReadOnly" in profile.getTypeOfProperty("ShearCentre")
    assert not troubled(doc)


def test_results_follow_a_body_in_a_part_as_they_move(doc):
    part, body = doc.addObject("App::Part", "Part"), doc.addObject("PartDesign::Body", "Body")
    part.addObject(body)
    sketch = make_sketch(doc, lines(CHANNEL), body)
    sketch.Placement = App.Placement(App.Vector(1, 2, 3), App.Rotation(App.Vector(1, 0, 0), 90))
    profile = twb.make_profile(sketch, thickness=5)
    local = App.Vector(-channel_offset(75, 200, 5, 5), 0, 0)
    for moved, angle in ((body, 30), (part, 70), (part, 10)):
        moved.Placement = App.Placement(
            App.Vector(angle, 5, 9), App.Rotation(App.Vector(1, 2, 3), angle)
        )
        doc.recompute()
        expected = (part.Placement * body.Placement * sketch.Placement).multVec(local)
        assert profile.ShearCentre.isEqual(expected, 1e-8)
        assert profile.Shape.Vertex2.Point.isEqual(expected, 1e-8)
    part.addObject(profile)
    doc.recompute()
    assert part.Placement.multVec(profile.Shape.Vertex2.Point).isEqual(expected, 1e-8)
    assert not troubled(doc)


def test_circle_is_a_tube_that_does_not_warp(doc):
    profile = profile_of(doc, [Part.Circle(App.Vector(5, 7), Z, 50)])
    assert profile.Cells == 1
    assert profile.WarpingConstant.Value == 0
    assert profile.TorsionConstant.Value == approx(2 * math.pi * 50**3 * 2, rel=1e-3)


@pytest.mark.parametrize("as_spline", [False, True])
def test_half_circle_has_its_shear_centre_at_4r_over_pi(doc, as_spline):
    arc = Part.ArcOfCircle(Part.Circle(App.Vector(), Z, 50), -math.pi / 2, math.pi / 2)
    profile = profile_of(doc, [arc.toNurbs() if as_spline else arc], 1)
    assert profile.ShearCentre.x == approx(200 / math.pi, rel=2e-4)


def test_ellipse_meets_bredt(doc):
    ellipse = Part.Ellipse(App.Vector(), 80, 30)
    closed = twb.section_of(profile_of(doc, [ellipse])).properties.closed_torsion_constant
    assert closed == approx(4 * (math.pi * 80 * 30) ** 2 * 2 / ellipse.length(), rel=1e-3)


def test_construction_geometry_and_points_are_ignored(doc):
    sketch = make_sketch(doc, [*lines([(0, 0), (9, 900)]), *lines(CHANNEL), Part.Point(Z * 0)])
    sketch.setConstruction(0, True)
    profile = twb.make_profile(sketch, thickness=2)
    twb.set_thickness(profile, ["Edge2"], 3)
    doc.recompute()
    assert profile.Area.Value == approx(150 * 2 + 200 * 3)
    assert sketch.getConstruction(0)


def test_tees_crossings_gaps_and_duplicates_are_mended_and_reported(doc):
    geometry = lines(BOX[:-1]) + lines([(0, 200), (0, 0.02)])
    geometry += lines([(100, 0), (100, 200)]) + lines([(0, 50), (400, 50)])
    geometry += lines([(300, 0), (200, 0)])
    profile = profile_of(doc, geometry)
    assert profile.Cells == 4
    assert profile.Area.Value == approx(2 * 1800)
    notes = " ".join(profile.Notes)
    assert "Closed a gap of 0.02 mm between edge 1 and edge 4" in notes
    assert "Joined edge 1 and edge 5" in notes
    assert "edge 7" in notes and "Dropped" in notes


@pytest.mark.parametrize("stop", [(0, 0.8), (0.5, 1)])
def test_a_gap_too_wide_to_close_but_hidden_by_the_walls_is_warned_of(doc, stop):
    profile = profile_of(doc, lines([*BOX[:-1], stop]))
    assert profile.Cells == 0 and "between edge 1 and edge 4" in profile.Warnings[0]
    lipped = profile_of(doc, lines([(74.5, 99.5), (74.8, 99.9), *CHANNEL]))
    assert not lipped.Warnings


def test_thickness_stays_with_its_wall(doc, tmp_path):
    sketch = make_sketch(doc, lines([(75, 80), *CHANNEL]))
    profile = twb.make_profile(sketch, thickness=8.5)
    twb.set_thickness(profile, [edge_at(sketch, (40, 100)), edge_at(sketch, (40, -100))], "1.15 cm")
    sketch.delGeometry(0)
    redraw(sketch, lines([(90, 100), (0, 100), (0, -100), (90, -100)]))
    doc = reopened(doc, tmp_path)
    doc.recompute()
    assert doc.Profile.ShearCentre.x == approx(-channel_offset(90, 200, 11.5, 8.5))
    doc.Profile.setExpression("Thickness2", "2 * Thickness")
    doc.recompute()
    assert doc.Profile.Area.Value == approx(180 * 17 + 200 * 8.5)


def test_two_profiles_of_one_sketch_keep_their_own_thicknesses(doc):
    sketch, first, _ = channel_member(doc)
    second = twb.make_profile(sketch, thickness=1)
    twb.set_thickness(second, "Edge1", 2)
    doc.recompute()
    assert (first.Area.Value, second.Area.Value) == approx((3425, 425))


def test_thickness_can_be_set_again(doc):
    _, profile, _ = channel_member(doc)
    twb.set_thickness(profile, ["Edge3"], 4)
    twb.set_thickness(profile, ["Edge1", "Edge3"], 5)
    doc.recompute()
    assert profile.Area.Value == approx(150 * 5 + 1700)
    assert [name for name in profile.PropertiesList if name.startswith("Thickness")] == [
        "Thickness",
        "Thickness2",
    ]


@pytest.mark.parametrize("edges, thickness", [(["Edge9"], 2), (["Edge1"], 0), (["Edge1"], "2 kg")])
def test_a_refused_thickness_changes_nothing(doc, edges, thickness):
    sketch, profile, _ = channel_member(doc)
    before = sketch.Content, profile.Content
    with pytest.raises(tw.ThinWallError):
        twb.set_thickness(profile, edges, thickness)
    assert (sketch.Content, profile.Content) == before


def test_a_gap_invalidates_everything_and_mending_it_brings_all_back(doc):
    sketch, profile, member = channel_member(doc)
    colours = twb.make_stress_map(member)
    doc.recompute()
    peak = colours.Peak
    redraw(sketch, lines([(75, 105), (0, 105)]))
    doc.recompute()
    assert not profile.isValid()
    assert "edge 1 and edge 2 have a gap of 5" in profile.getStatusString()
    stale = profile.ShearCentre.x, profile.Area.Value, member.PeakVonMises.Value, colours.Peak
    assert all(map(math.isnan, stale))
    assert member.Shape.isNull() and len(sketch.Geometry) == 3
    assert profile.Shape.Vertex1.Point.isEqual(vector((0, 102.5)), 2.6)
    with pytest.raises(tw.ThinWallError, match="gap of 5"):
        twb.result_of(member)
    redraw(sketch, lines(CHANNEL))
    doc.recompute()
    assert colours.Peak == approx(peak)
    assert not troubled(doc)


def test_a_sketch_that_cannot_be_solved_leaves_no_stale_result(doc):
    sketch, profile, member = channel_member(doc)
    sketch.addConstraint([Sketcher.Constraint("Distance", 0, size) for size in (75.0, 90.0)])
    doc.recompute()
    assert "Sketch is invalid" in profile.Status
    assert math.isnan(member.PeakTwist.Value)
    sketch.delConstraint(1)
    doc.recompute()
    assert member.PeakTwist.Value < 0


def test_a_negative_thickness_names_the_edge(doc):
    _, profile, _ = channel_member(doc)
    profile.Thickness = -1
    doc.recompute()
    assert "thickness of edge 2" in profile.getStatusString()
