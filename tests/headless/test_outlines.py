import json
import math
from pathlib import Path

import FreeCAD as App
import Part
import pytest
from pytest import approx

import thinwall as tw
import ThinWallWorkbench as twb
from sketching import STEEL, lines, make_sketch, rectangle, reopened, troubled, vector
from thinwall.host.files import find_profile, read_drawing
from ThinWallWorkbench.reading.dxf import shape_of

PROFILES = Path(__file__).resolve().parents[3] / "shared" / "profiles"
EXPECTED = json.loads((PROFILES / "expected.json").read_text()) if PROFILES.is_dir() else {}
OUTLINE = [(0, 0), (80, 0), (80, 8), (6, 8), (6, 150), (50, 150), (50, 160), (0, 160), (0, 0)]
REFERENCE = tw.Section.from_outline(OUTLINE).properties
TILT = App.Placement(App.Vector(100, -20, 7), App.Rotation(App.Vector(1, 2, 3), 50))
TURN = App.Placement(App.Vector(-5, 300, 40), App.Rotation(App.Vector(3, -1, 1), 115))


def edges_in(doc, path):
    edges = doc.addObject("Part::Feature", "Edges")
    edges.Shape = shape_of(find_profile(read_drawing(str(path))).curves)
    return edges


def face():
    return Part.Face(Part.makePolygon([vector(point) for point in OUTLINE]))


def feature(doc, shape):
    obj = doc.addObject("Part::Feature", "Shape")
    obj.Shape = shape
    return obj


def analysed(source, **options):
    profile = twb.make_profile(source, **options)
    profile.Document.recompute()
    return profile


def padded(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    sketch = make_sketch(doc, lines(OUTLINE), body)
    sketch.Placement, body.Placement = TILT, TURN
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = sketch, 900
    doc.recompute()
    return body, pad, sketch


def link_to_body(doc):
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement = padded(doc)[0], TILT
    return link, TILT * TILT


def extruded(doc):
    sketch = make_sketch(doc, lines(OUTLINE))
    extrusion = doc.addObject("Part::Extrusion", "Extrude")
    sketch.Placement, extrusion.Placement = TILT, TURN
    extrusion.Base, extrusion.DirMode, extrusion.LengthFwd, extrusion.Solid = (
        sketch,
        "Normal",
        900,
        True,
    )
    return extrusion, TURN * TILT


def structure(doc):
    import Arch

    sketch = make_sketch(doc, lines(OUTLINE))
    sketch.Placement = TILT
    return Arch.makeStructure(sketch, height=900), TILT


SOLIDS = {
    "Pad": lambda doc: (padded(doc)[1], TURN * TILT),
    "Body": lambda doc: (padded(doc)[0], TURN * TILT),
    "Link": link_to_body,
    "Extrude": extruded,
    "BIM": structure,
}


@pytest.mark.parametrize("kind", SOLIDS)
def test_a_solid_keeps_its_sketch_axes_wherever_it_is(doc, kind):
    source, frame = SOLIDS[kind](doc)
    doc.recompute()
    profile = analysed(source)
    assert profile.SolidLength.Value == approx(900)
    assert profile.ShearCentre.isEqual(frame.multVec(vector(REFERENCE.shear_centre)), 1e-3)
    assert twb.section_of(profile).properties.ixy == approx(REFERENCE.ixy)


def test_a_member_follows_the_length_of_its_pad(doc):
    _, pad, _ = padded(doc)
    forks = [tw.Support.fork(0), tw.Support.fork(900)]
    member = twb.make_member(
        analysed(pad), material=STEEL, supports=forks, loads=[tw.LineLoad(qy=-2)]
    )
    pad.Length, pad.Reversed = 2000, True
    doc.recompute()
    assert [force.y for force in member.ReactionForces] == approx([2000, 2000])
    start = (TURN * TILT).multVec(App.Vector(*REFERENCE.shear_centre, -2000))
    assert member.Shape.Vertex1.Point.isEqual(start, 1e-3)
    assert not troubled(doc)


def test_a_short_pad_is_still_taken_along_its_sketch_normal(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    sketch, pad = (
        make_sketch(doc, rectangle(0, 0, 200, 30), body),
        body.newObject("PartDesign::Pad", "Pad"),
    )
    pad.Profile, pad.Length = sketch, 10
    profile = analysed(pad)
    assert (profile.Area.Value, profile.SolidLength.Value) == approx((6000, 10))


def test_a_step_solid_in_any_direction(doc, tmp_path):
    solid = face().extrude(App.Vector(0, 0, 900)).transformGeometry(TILT.toMatrix())
    solid.exportStep(str(tmp_path / "beam.step"))
    profile = analysed(feature(doc, Part.read(str(tmp_path / "beam.step"))))
    assert profile.TorsionConstant.Value == approx(REFERENCE.torsion_constant, rel=1e-3)
    centre = TILT.inverse().multVec(profile.ShearCentre)
    assert (centre.x, centre.y) == approx(REFERENCE.shear_centre, abs=0.01)
    assert profile.SolidLength.Value == approx(900)


def test_a_bar_is_cut_across_its_length_and_a_tube_has_no_warping(doc):
    bar = analysed(feature(doc, Part.makeBox(700, 20, 20)))
    assert (bar.SolidLength.Value, bar.TorsionConstant.Value) == approx(
        (700, 0.1406 * 20**4), rel=1e-3
    )
    assert math.isnan(bar.PlateTorsionConstant.Value) and "no plate model" in bar.Notes[0]
    tube = analysed(feature(doc, Part.makeCylinder(50, 400).cut(Part.makeCylinder(45, 400))))
    assert tube.TorsionConstant.Value == approx(math.pi / 2 * (50**4 - 45**4), rel=2e-3)
    assert (tube.Cells, tube.WarpingConstant.Value) == (1, 0)


def test_a_face_and_a_picked_face(doc):
    flat, solid = (
        feature(doc, face()),
        feature(doc, Part.makeCompound([face(), Part.makePlane(5, 5, vector((200, 0)))])),
    )
    flat.Placement = solid.Placement = TILT
    for source in (flat, (solid, "Face1")):
        assert analysed(source).ShearCentre.isEqual(
            TILT.multVec(vector(REFERENCE.shear_centre)), 1e-3
        )


def test_a_solid_that_is_not_prismatic_needs_a_station(doc):
    cone = feature(doc, Part.makeCone(40, 20, 1000))
    assert "not prismatic" in analysed(cone).getStatusString()
    cut = analysed(cone, station=500)
    assert cut.Area.Value == approx(math.pi * 30**2, rel=1e-3)
    assert "not prismatic" in cut.Warnings[0]
    drilled = (
        face()
        .extrude(App.Vector(0, 0, 900))
        .cut(Part.makeCylinder(9, 20, App.Vector(-5, 80, 300), App.Vector(1, 0, 0)))
    )
    assert analysed(feature(doc, drilled)).Openings == ["Hole 1"]
    assert analysed(feature(doc, drilled), station=100).Area.Value == approx(REFERENCE.area)


def test_loose_edges_with_gaps_duplicates_and_a_spline(doc):
    curves = lines([*OUTLINE[:-1], (0, 0.02)])
    shapes = [curve.toShape() for curve in (*curves[1:], curves[3], curves[0].toNurbs())]
    profile = analysed([feature(doc, shape) for shape in shapes])
    assert profile.TorsionConstant.Value == approx(REFERENCE.torsion_constant, rel=2e-3)
    assert {note.split()[0] for note in profile.Notes} == {"Closed", "Dropped", "Shear"}


@pytest.mark.parametrize(
    "points, message, place",
    [
        (OUTLINE[:-1], "open", (0, 0, 0)),
        ([(0, 0), (90, 10), (90, 0), (0, 10), (0, 0)], "crosses itself", (45, 5, 0)),
        ([*OUTLINE[:4], (6, 80, 9), *OUTLINE[4:]], "not planar", (6, 80, 9)),
    ],
)
def test_a_bad_outline_is_refused_with_its_place_marked(doc, points, message, place):
    profile = analysed(feature(doc, Part.makePolygon([vector(point) for point in points])))
    assert message in profile.getStatusString()
    assert tuple(profile.Shape.Vertex1.Point) == approx(place)


def test_separate_parts_are_named_and_touching_ones_joined(doc):
    sketch = make_sketch(doc, rectangle(0, 0, 100, 10) + rectangle(200, 0, 50, 5))
    profile = analysed(sketch)
    assert "part 1 of area 1000" in profile.Status and "part 2 of area 250" in profile.Status
    assert math.isnan(profile.TorsionConstant.Value)
    assert analysed(sketch, part=2).Area.Value == approx(250)
    plates = [
        feature(doc, Part.makeBox(100, 10, 900)),
        feature(doc, Part.makeBox(50, 5, 900, App.Vector(20, 10, 0))),
    ]
    joined = analysed(plates)
    assert joined.Area.Value == approx(1250) and "touch along an edge" in joined.Notes[0]


SHAPES = {
    "i_section": {
        "depth": 300,
        "width": 150,
        "web_thickness": 7.1,
        "flange_thickness": 10.7,
        "root_radius": 15,
    },
    "channel": {"depth": 240, "width": 90, "web_thickness": 7, "flange_thickness": 12.5},
    "tee": {
        "depth": 100,
        "width": 120,
        "web_thickness": 7,
        "flange_thickness": 9,
        "root_radius": 5,
    },
    "angle": {"depth": 100, "width": 80, "thickness": 10, "root_radius": 12, "toe_radius": 6},
    "lipped_channel": {"depth": 200, "width": 75, "lip": 20, "thickness": 2, "inner_radius": 3},
    "lipped_z": {"depth": 200, "width": 70, "lip": 20, "thickness": 2},
    "hat": {"depth": 100, "width": 80, "brim": 30, "thickness": 2, "inner_radius": 3},
    "rectangular_tube": {"depth": 200, "width": 100, "thickness": 6, "outer_radius": 12},
    "round_tube": {"diameter": 168.3, "thickness": 6.3},
    "box_girder": {
        "depth": 900,
        "width": 2000,
        "web_thickness": 12,
        "top_thickness": 20,
        "bottom_thickness": 16,
        "overhang": 500,
        "cells": 2,
    },
}


@pytest.mark.parametrize("shape", SHAPES)
def test_standard_shapes_are_fully_constrained_by_their_named_dimensions(doc, shape):
    given = SHAPES[shape]
    sketch = twb.make_shape(doc, shape, **given)
    profile = analysed(sketch)
    assert sketch.solve() == 0 and sketch.FullyConstrained
    larger = {
        name: size if name == "cells" else size * (1.1 + 0.02 * len(name))
        for name, size in given.items()
    }
    for name in set(given) - {"cells"}:
        sketch.setDatum(name.title().replace("_", ""), App.Units.Quantity(f"{larger[name]} mm"))
    expected, found = (
        getattr(tw.shapes, shape)(**larger).properties,
        twb.section_of(profile).properties,
    )
    assert (found.area, found.ixx, found.iyy) == approx(
        (expected.area, expected.ixx, expected.iyy), rel=1e-3
    )
    assert found.centroid == approx(expected.centroid, rel=1e-3)
    assert not troubled(doc)


def test_a_rounding_may_use_up_an_edge(doc):
    for shape, changes in (
        ("angle", {"toe_radius": 10}),
        ("rectangular_tube", {"outer_radius": 50}),
    ):
        sketch = twb.make_shape(doc, shape, **{**SHAPES[shape], **changes})
        doc.recompute()
        assert sketch.solve() == 0 and sketch.FullyConstrained


def test_steel_tables_through_freecad(doc):
    ipe = analysed(twb.make_shape(doc, "i_section", **SHAPES["i_section"]))
    upe = analysed(twb.make_shape(doc, "channel", **SHAPES["channel"], root_radius=15))
    assert (ipe.TorsionConstant.Value, ipe.WarpingConstant.Value) == approx(
        (1.98e5, 1.242e11), rel=0.01
    )
    assert (upe.TorsionConstant.Value, upe.WarpingConstant.Value) == approx(
        (1.515e5, 2.845e10), rel=0.01
    )


def test_impossible_dimensions_make_no_sketch(doc):
    with pytest.raises(tw.ThinWallError, match="thickness must be less than"):
        twb.make_shape(doc, "round_tube", diameter=10, thickness=6)
    assert not doc.Objects


@pytest.mark.parametrize("shape", ["channel", "lipped_channel", "round_tube", "box_girder"])
def test_centre_line_sketch_gives_the_plate_model(doc, tmp_path, shape):
    sketch = twb.make_shape(doc, shape, **SHAPES[shape])
    sketch.Placement = TILT
    outline = analysed(sketch)
    name = twb.make_centre_lines(outline).Name
    doc.recompute()
    doc = reopened(doc, tmp_path)
    walls, outline = doc.getObject(name), doc.Profile
    assert walls.TorsionConstant.Value == approx(outline.PlateTorsionConstant.Value, rel=3e-3)
    assert walls.ShearCentre.isEqual(outline.PlateShearCentre, 0.1)
    assert walls.Cells == outline.Cells


@pytest.mark.parametrize(
    "ending, encoding", [("\r", "ascii"), (" \r\n", "utf-16"), ("\n", "utf-8-sig")]
)
def test_an_inch_dxf_is_scaled_once_however_it_was_saved(doc, tmp_path, ending, encoding):
    groups = [
        0,
        "SECTION",
        2,
        "HEADER",
        9,
        "$INSUNITS",
        70,
        1,
        9,
        "$MEASUREMENT",
        70,
        0,
        0,
        "ENDSEC",
    ]
    groups += [0, "SECTION", 2, "ENTITIES", 0, "CIRCLE", 8, 0, 10, 3, 20, 0, 30, 0, 40, 1]
    text = ending.join(map(str, [*groups, 0, "ENDSEC", 0, "EOF", ""]))
    (tmp_path / "a.dxf").write_bytes(text.encode(encoding))
    profile = analysed(edges_in(doc, tmp_path / "a.dxf"))
    assert (profile.Area.Value, profile.Centroid.x) == approx((math.pi * 25.4**2, 76.2), rel=1e-3)


def test_a_dxf_loses_no_entity_after_a_polyline(doc, tmp_path):
    corners = [(0, 0), (40, 0), (40, 40), (0, 40)]
    groups = [0, "SECTION", 2, "ENTITIES", 0, "POLYLINE", 8, 0, 66, 1, 70, 1]
    groups += [part for x, y in corners for part in (0, "VERTEX", 8, 0, 10, x, 20, y, 30, 0)]
    groups += [0, "SEQEND", 8, 0, 0, "CIRCLE", 8, 0, 10, 20, 20, 20, 30, 0, 40, 15]
    (tmp_path / "a.dxf").write_text("\n".join(map(str, [*groups, 0, "ENDSEC", 0, "EOF", ""])))
    profile = analysed(edges_in(doc, tmp_path / "a.dxf"))
    assert profile.Area.Value == approx(1600 - math.pi * 15**2, rel=1e-3)


@pytest.mark.skipif(not EXPECTED, reason="the public profiles are not beside the project")
@pytest.mark.skipif(App.Version()[:2] == ["1", "0"], reason="its DXF layers need the GUI")
@pytest.mark.parametrize("file", [entry for entry in EXPECTED if entry.endswith(".dxf")] or [None])
def test_all_objects_of_an_imported_dxf_with_its_layers_and_blocks(doc, file):
    import Import

    Import.readDXF(str(PROFILES / file), doc.Name)
    profile = analysed(doc.Objects)
    assert profile.TorsionConstant.Value == approx(EXPECTED[file]["torsion_constant"], rel=0.01)
    assert not [note for note in profile.Notes if "Dropped" in note]


@pytest.mark.skipif(not EXPECTED, reason="the public profiles are not beside the project")
@pytest.mark.parametrize("entry", EXPECTED or [None])
def test_public_profiles(doc, entry):
    file, _, name = entry.partition(":")
    source = (
        App.openDocument(str(PROFILES / file)).getObject(name)
        if name
        else edges_in(doc, PROFILES / file)
    )
    found, expected = twb.section_of(twb.make_profile(source)).properties, EXPECTED[entry]
    assert found.cells == expected["holes"]
    for key, tolerance in (
        ("area", 2e-3),
        ("ixx", 2e-3),
        ("iyy", 2e-3),
        ("torsion_constant", 0.01),
        ("warping_constant", 0.01),
    ):
        assert getattr(found, key) == approx(expected[key], rel=tolerance), key
    box = source.Shape.BoundBox
    for key in ("centroid", "shear_centre"):
        assert getattr(found, key) == approx(
            expected[key], abs=2e-3 * max(box.XLength, box.YLength, box.ZLength)
        )
