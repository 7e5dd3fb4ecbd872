import math

import FreeCAD as App
import Part
import pytest
from pytest import approx

import thinwall as tw
import ThinWallWorkbench as twb
from dxf_files import (
    ANGLE_AREA,
    ANGLE_CENTROID,
    SHARED,
    angle,
    lines,
    new,
    rectangle,
    saved,
    whole_drawing,
)
from sketching import reopened
from ThinWallWorkbench.cli.seen import seen_objects


def imported(doc, path, **options):
    profile = twb.import_profile(doc, path, **options)
    doc.recompute()
    return profile, profile.Sources[0][0]


def test_a_drawing_leaves_ordinary_geometry_that_needs_no_file(doc, tmp_path):
    profile, source = imported(doc, saved(whole_drawing(), tmp_path))
    assert source.TypeId == "Part::Feature" and "border" in source.ImportNotes[-1]
    assert (profile.Centroid.x, profile.Centroid.y) == approx(ANGLE_CENTROID, rel=1e-4)
    (tmp_path / "a.dxf").unlink()
    again = reopened(doc, tmp_path).getObject("Profile")
    assert twb.section_of(again).properties.area == approx(ANGLE_AREA, rel=1e-4)


@pytest.mark.parametrize(
    "x, y, kinds", [(-2, 2, {"Circle"}), (1, -3, {"Ellipse"}), (3, 1, {"Ellipse"})]
)
def test_curves_stay_exact(doc, tmp_path, x, y, kinds):
    document, space = new()
    block = document.blocks.new("A")
    angle(block)
    block.add_circle((3, 50), 2)
    poles = [(5, 70), (5, 72), (3, 72), (1, 72), (1, 70)]
    block.add_rational_spline(poles, [1, 0.5**0.5] * 2 + [1], 2, [0, 0, 0, 1, 1, 2, 2, 2])
    block.add_line((1, 70), (5, 70))
    space.add_blockref("A", (5, 6), {"xscale": x, "yscale": y, "rotation": 37})
    profile, source = imported(doc, saved(document, tmp_path))
    edges = source.Shape.Edges
    assert {type(edge.Curve).__name__ for edge in edges} == {"Line", "BSplineCurve", *kinds}
    areas = sorted(Part.Face(Part.Wire(own)).Area for own in Part.sortEdges(edges))
    expected = [abs(x * y) * area for area in (2 * math.pi, 4 * math.pi, ANGLE_AREA)]
    assert areas == approx(expected, rel=1e-7)
    assert profile.Area.Value == approx(expected[2] - sum(expected[:2]), rel=1e-4)


def test_one_part_of_several(doc, tmp_path):
    document, space = new(units=1)
    for box in ((0, 0, 4, 2), (0.25, 0.25, 3.5, 1.5), (1, 0.75, 1, 0.5), (6, 0, 1, 3)):
        rectangle(space, *box)
    path = saved(document, tmp_path)
    for part, message in ((0, "3 separate parts"), (4, "no part 4"), (-1, "whole number")):
        with pytest.raises(tw.ThinWallError, match=message):
            twb.import_profile(doc, path, part=part)
    assert not doc.Objects
    areas = [imported(doc, path, part=part, units="cm")[0].Area.Value for part in (1, 2, 3)]
    assert areas == approx([50, 275, 300])


def test_centre_lines(doc, tmp_path):
    document, space = new()
    lines(space, [(60, 0), (0, 0), (0, 100)], close=False)
    assert imported(doc, saved(document, tmp_path), thickness="2 mm")[0].Area.Value == approx(320)


def test_step(doc, tmp_path):
    path = tmp_path / "two.step"
    bars = [Part.makeBox(40, 900, 20), Part.makeBox(700, 10, 30, App.Vector(100, 0, 0))]
    Part.makeCompound(bars).exportStep(str(path))
    profile = imported(doc, path, part=2)[0]
    assert (profile.Area.Value, profile.SolidLength.Value) == approx((300, 700))
    with pytest.raises(tw.ThinWallError, match="for a DXF"):
        twb.import_profile(doc, path, part=1, units="in")
    path.write_bytes(path.read_bytes()[:3000])
    with pytest.raises(tw.ThinWallError, match="cut short"):
        twb.import_profile(doc, path)


@pytest.mark.skipif(not SHARED.is_dir(), reason="the files are not beside the project")
def test_the_command_takes_each_face_of_a_library_in_which_all_is_hidden(doc):
    path = str(SHARED / "faults" / "files" / "extrusions-20.FCStd")
    seen, notes = seen_objects(App.openDocument(path), path)
    assert [len(obj.Shape.Faces) for obj in seen] == [1] * 18 and "hidden" in notes[0]
