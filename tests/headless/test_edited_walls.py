"""A wall keeps its thickness through edits, or the profile says that it could not."""

import FreeCAD as App
import Part
import pytest
from pytest import approx

import ThinWallWorkbench as twb
from sketching import CHANNEL, edge_at, lines, make_sketch, redraw, reopened, troubled, vector

V = App.Vector


def channel(doc, source=None):
    source = source or make_sketch(doc, lines(CHANNEL))
    profile = twb.make_profile(source, thickness=10)
    twb.set_thickness(profile, edge_at(source, (0, 0)), 5)
    doc.recompute()
    assert profile.Area.Value == approx(2500)
    return source, profile


def area(profile):
    profile.Document.recompute()
    assert not profile.Warnings and not troubled(profile.Document)
    return profile.Area.Value


def test_a_wall_that_becomes_a_spline(doc, tmp_path):
    sketch, profile = channel(doc)
    sketch.convertToNURBS(1)
    assert area(profile) == approx(2500)
    doc = reopened(doc, tmp_path)
    doc.Sketch.delGeometry(0)
    geometry = doc.Sketch.Geometry
    geometry[0].setPole(1, V(0, 150))
    doc.Sketch.Geometry = geometry
    assert area(doc.Profile) == approx(750 + 250 * 5)


def test_a_wall_that_becomes_a_spline_and_moves_before_a_recompute(doc):
    sketch, profile = channel(doc)
    sketch.convertToNURBS(1)
    geometry = sketch.Geometry
    for curve in geometry:
        curve.translate(V(300, 40))
    sketch.Geometry = geometry
    assert area(profile) == approx(2500)


def test_undo_and_redo_of_a_conversion(doc):
    sketch, profile = channel(doc)
    doc.UndoMode = 1
    doc.openTransaction("Convert")
    sketch.convertToNURBS(1)
    doc.commitTransaction()
    for step in (doc.recompute, doc.undo, doc.redo, doc.undo):
        step()
        assert area(profile) == approx(2500)


def test_a_wall_that_is_split_or_drawn_again(doc):
    sketch, profile = channel(doc)
    sketch.split(1, V(0, 30))
    assert area(profile) == approx(2500)
    upright = [
        i for i, curve in enumerate(sketch.Geometry) if curve.StartPoint.x == curve.EndPoint.x
    ]
    sketch.delGeometries(upright)
    sketch.addGeometry(lines([(0, -100), (0, 100)]))
    assert area(profile) == approx(2500)
    bulge = Part.ArcOfCircle(V(0, 100), V(-100, 0), V(0, -100))
    sketch.delGeometry(2)
    sketch.addGeometry(bulge)
    assert area(profile) == approx(1500 + 5 * bulge.length(), rel=1e-4)


def test_a_wall_that_is_deleted_and_drawn_again_later(doc, tmp_path):
    sketch, _ = channel(doc)
    sketch.delGeometry(1)
    doc.recompute()
    doc = reopened(doc, tmp_path)
    for ends in ([(0, 100), (0, 20)], [(0, 20), (0, -100)]):
        doc.Sketch.addGeometry(lines(ends))
        doc.recompute()
    assert area(doc.Profile) == approx(2500)
    doc.Sketch.addGeometry(lines([(75, 100), (75, 80)]))
    assert area(doc.Profile) == approx(2700)


@pytest.mark.parametrize("at_once", [True, False])
@pytest.mark.parametrize(
    "web", [[(30, 100), (30, -100)], [(0, 100), (0, 10), (10, 0), (0, -10), (0, -100)]]
)
def test_new_walls_near_a_deleted_one_are_in_doubt(doc, web, at_once):
    sketch, profile = channel(doc)
    sketch.delGeometry(1)
    if not at_once:
        doc.recompute()
    sketch.addGeometry(lines(web))
    doc.recompute()
    assert "common thickness" in profile.Warnings[0]


def test_deleting_a_wall_and_moving_the_others_raises_no_doubt(doc):
    sketch = make_sketch(doc, lines([*CHANNEL, (75, -80)]))
    profile = twb.make_profile(sketch, thickness=10)
    twb.set_thickness(profile, edge_at(sketch, (75, -90)), 5)
    sketch.delGeometry(3)
    for width in (80, 90):
        redraw(sketch, lines([(width, 100), (0, 100), (0, -100), (width, -100)]))
        assert area(profile) == approx(2000 + 20 * width)


def test_a_wall_that_moves_to_where_another_was_keeps_its_own(doc):
    sketch = make_sketch(doc, lines([(0, 0), (300, 0)]))
    sketch.addGeometry([lines([(x, 0), (x, 100)])[0] for x in (100, 200)])
    doc.recompute()
    profile = twb.make_profile(sketch, thickness=2)
    twb.set_thickness(profile, edge_at(sketch, (100, 50)), 5)
    assert area(profile) == approx(1300)
    redraw(sketch, [*lines([(0, 0), (300, 0)]), *(lines([(x, 0), (x, 100)])[0] for x in (50, 100))])
    sketch.addGeometry(lines([(300, 0), (300, 10)]))
    assert area(profile) == approx(1320)


def test_one_curve_in_place_of_unlike_walls_is_in_doubt_until_it_is_given_a_thickness(doc):
    sketch, profile = channel(doc)
    joined = Part.BSplineCurve()
    joined.buildFromPoles([vector(point) for point in CHANNEL[:3]], False, 1)
    sketch.delGeometries([0, 1])
    sketch.addGeometry(joined)
    for _ in range(2):
        sketch.touch()
        doc.recompute()
        assert "edge 2 now has the common thickness" in profile.Warnings[0]
    twb.set_thickness(profile, edge_at(sketch, (0, 0)), 6)
    assert area(profile) == approx(750 + 275 * 6)


def test_a_flat_ellipse_takes_a_thickness(doc):
    profile = twb.make_profile(make_sketch(doc, [Part.Ellipse(V(), 150, 20)]), thickness=1)
    before = area(profile)
    twb.set_thickness(profile, "Edge1", 2)
    assert area(profile) == approx(2 * before)


def test_loose_edges_that_are_renumbered(doc):
    wire = doc.addObject("Part::Polygon", "Wire")
    wire.Nodes = [vector(point) for point in CHANNEL]
    doc.recompute()
    profile = channel(doc, wire)[1]
    wire.Nodes = [V(75, 80), *wire.Nodes]
    assert area(profile) == approx(2700)
    wire.Nodes = wire.Nodes[::-1]
    assert area(profile) == approx(2700)
    wire.Nodes = [node * 2 for node in wire.Nodes]
    assert area(profile) == approx(5400)
    wire.Nodes = [node * 0.7 + V(900, 0) for node in wire.Nodes[:-1]]
    doc.recompute()
    assert "common thickness" in profile.Warnings[0]


@pytest.mark.skipif(App.Version()[:2] < ["1", "1"], reason="external geometry cannot define yet")
@pytest.mark.parametrize("format_1", [False, True])
def test_a_wall_of_external_geometry(doc, tmp_path, format_1):
    web = make_sketch(doc, lines(CHANNEL[1:3]))
    sketch = make_sketch(doc, lines(CHANNEL[:2]) + lines(CHANNEL[2:]))
    sketch.addExternal(web.Name, "Edge1", True)
    doc.recompute()
    profile = channel(doc, sketch)[1]
    if format_1:
        profile.WallGroups = {f"{sketch.Name}.{edge_at(sketch, (0, 0))}": "Thickness2"}
        profile.WallPlaces, profile.ResultsRevision = [], -1
    doc = reopened(doc, tmp_path)
    doc.Sketch001.addGeometry(lines([(75, 100), (75, 80)]))
    assert area(doc.Profile) == approx(2700)
    redraw(doc.Sketch, lines([(0, 130), (0, -100)]))
    assert area(doc.Profile) == approx(2850)
