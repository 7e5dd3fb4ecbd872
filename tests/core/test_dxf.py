"""What is read from a DXF. What is left out of a whole drawing is in test_dxf_drawings."""

import json
import math
from pathlib import Path

import numpy as np
import pytest
from ezdxf.math import OCS, BSpline, Matrix44
from pytest import approx

import thinwall as tw
from dxf_files import (
    ANGLE,
    ANGLE_AREA,
    ANGLE_CENTROID,
    SHARED,
    angle,
    corners,
    lines,
    new,
    rectangle,
    saved,
)
from thinwall.dxf.drawing import read_drawing
from thinwall.dxf.profile import find_profile
from thinwall.phrases import Wording
from thinwall.units import KIPS

DOWN = {"extrusion": (0, 0, -1)}
MIRRORED = (-ANGLE_CENTROID[0], ANGLE_CENTROID[1])
STRAIGHT = [(6, 16), (6, 100), (0, 100), (0, 0), (60, 0), (60, 6), (16, 6)]


def moments(found):
    """The area and the centroid, by the shoelace formula."""
    (region,) = found.parts[0]
    total = np.zeros(3)
    for sign, loop in [(1, region.outer), *((-1, hole) for hole in region.holes)]:
        (x, y), (u, v) = loop.T, np.roll(loop, -1, axis=0).T
        own = np.array([3 + 0 * x, x + u, y + v]) @ (x * v - y * u) / 6
        total += sign * np.sign(own[0]) * own
    return total[0], *total[1:] / total[0]


@pytest.fixture
def read(tmp_path):
    return lambda document, **options: find_profile(
        read_drawing(saved(document, tmp_path)), **options
    )


def typed(folder, more):
    """A file without a header or tables: a circle of radius 10, and more groups."""
    groups = f"0 SECTION 2 ENTITIES 0 CIRCLE 10 0 20 0 40 10 {more} 0 ENDSEC"
    (folder / "a.dxf").write_text("\n".join(groups.split()))
    return find_profile(read_drawing(str(folder / "a.dxf")))


def is_angle(found, centroid=ANGLE_CENTROID):
    return moments(found) == approx((ANGLE_AREA, *centroid), rel=2e-5)


def lines_and_arc(space):
    lines(space, STRAIGHT, close=False)
    space.add_arc((16, 16), 10, 180, 270)


def lines_and_arc_from_below(space):
    lines(space, STRAIGHT, close=False)
    space.add_arc((-16, 16), 10, 270, 0, dxfattribs=DOWN)


def lines_and_ellipse(space):
    lines(space, STRAIGHT, close=False)
    space.add_ellipse((16, 16), (0, -10), 1, 0, math.pi / 2, dxfattribs=DOWN)


def lines_and_rational_spline(space):
    lines(space, STRAIGHT, close=False)
    space.add_rational_spline([(6, 16), (6, 6), (16, 6)], [1, 0.5**0.5, 1], degree=2)


def old_polyline(space):
    space.add_polyline2d(ANGLE, format="xyb", close=True)


def hatch_of_a_polyline(space):
    hatch = space.add_hatch()
    hatch.paths.add_polyline_path(ANGLE)
    hatch.paths.add_polyline_path(corners(1, 40, 3, 10), flags=8)  # Around a text.


def hatch_of_edges(space, elliptic=False):
    path = space.add_hatch().paths.add_edge_path()
    for start, end in zip(STRAIGHT, STRAIGHT[1:]):
        path.add_line(start, end)
    if elliptic:
        path.add_ellipse((16, 16), (0, 10), 1, 90, 180, ccw=False)
    else:
        path.add_arc((16, 16), 10, 180, 270, ccw=False)


def hatch_with_an_ellipse(space):
    hatch_of_edges(space, elliptic=True)


WAYS = [
    angle,
    lines_and_arc,
    lines_and_arc_from_below,
    lines_and_ellipse,
    lines_and_rational_spline,
    old_polyline,
    hatch_of_a_polyline,
    hatch_of_edges,
    hatch_with_an_ellipse,
]


@pytest.mark.parametrize("draw", WAYS)
def test_every_way_to_draw_an_outline(read, draw):
    document, space = new()
    draw(space)
    found = read(document)
    assert is_angle(found) and not found.warnings


@pytest.mark.parametrize("seed", range(27))
def test_blocks_in_blocks_under_random_transforms(read, seed):
    random = np.random.default_rng(seed)
    document, space = new()
    block = document.blocks.new_anonymous_block(base_point=random.uniform(-50, 50, 2))
    WAYS[seed % len(WAYS)](block)
    area, (x, y) = ANGLE_AREA, ANGLE_CENTROID
    for level in range(3):
        outer = document.blocks.new(f"B{level}", random.uniform(-50, 50, 2)) if level < 2 else space
        scales = random.uniform(0.5, 2, 2) * random.choice([-1, 1], 2)
        turn, at, side = random.uniform(0, 360), random.uniform(-99, 99, 2), random.choice([-1, 1])
        values = {"xscale": scales[0], "yscale": scales[1], "rotation": turn}
        outer.add_blockref(block.name, at, {**values, "extrusion": (0, 0, side)})
        base = block.block.dxf.base_point
        own = complex((x - base.x) * scales[0], (y - base.y) * scales[1])
        moved = own * np.exp(1j * math.radians(turn)) + complex(*at)
        area, x, y, block = area * abs(scales.prod()), side * moved.real, moved.imag, outer
    assert moments(read(document)) == approx((area, x, y), rel=2e-5, abs=1e-3)


def test_an_array_turns_with_its_block_but_is_not_scaled(read):
    document, space = new()
    rectangle(space, 0, 0, 100, 100)
    document.blocks.new("HOLE", (7, 7)).add_circle((7, 7), 1)
    values = {"xscale": 3, "yscale": 2, "rotation": 90}
    space.add_blockref("HOLE", (40, 10), values).grid((2, 3), (20, 30))
    holes = 6 * 6 * math.pi
    centroid = [(5e5 - holes * middle) / (1e4 - holes) for middle in (30, 40)]
    assert moments(read(document)) == approx((1e4 - holes, *centroid), rel=1e-5)


def test_a_polyline_and_a_hole_seen_from_below(read):
    document, space = new()
    angle(space, **DOWN)
    assert is_angle(read(document), MIRRORED)
    space.add_circle((3, 50), 2, DOWN)
    assert moments(read(document))[0] == approx(ANGLE_AREA - 4 * math.pi, rel=1e-5)


@pytest.mark.parametrize("normal", [(0, -1, 0), (1, 0, 0), (1, 2, 3), (0.01, 0.01, 1)])
@pytest.mark.parametrize("draw", [angle, lines_and_arc])
def test_any_plane(read, normal, draw):
    document, space = new()
    draw(space)
    own = OCS(normal)
    for entity in space:
        entity.transform(Matrix44.ucs(own.ux, own.uy, own.uz, own.uz * 30))
    found = read(document)
    assert is_angle(found) and "x-y plane" in found.notes[0]


def test_edges_off_the_plane(read):
    document, space = new()
    rectangle(space, 0, 0, 50, 50)
    space.add_circle((25, 25, 9), 20)
    (flattened,) = read(document).warnings
    assert flattened.code == "edges-flattened" and "levels up to 9" in flattened
    space.add_polyline3d([(70, 0, 0), (90, 0, 0), (90, 20, 7), (70, 20, 0)], close=True)
    with pytest.raises(tw.ThinWallError, match="not planar: POLYLINE"):
        read(document)


def test_half_an_ellipse(read):
    document, space = new()
    space.add_line((-50, 0), (50, 0))
    space.add_ellipse((0, 0), (50, 0), 0.5, 0, math.pi)
    expected = (math.pi * 625, 0, 100 / 3 / math.pi)
    assert moments(read(document)) == approx(expected, rel=2e-5, abs=1e-4)


@pytest.mark.parametrize("degree", [1, 2, 3, 5])
def test_a_periodic_spline_whose_knots_are_not_clamped(read, degree):
    ring = [(50, 0), (40, 30), (0, 45), (-35, 20), (-40, -30), (5, -20), (30, -35)]
    poles = ring + ring[:degree]
    weights = ([1, 2, 1, 0.7, 1, 1.5, 1] * 2)[: len(poles)]
    knots = np.linspace(0, 1, len(poles) + degree + 1)
    document, space = new()
    spline = space.add_spline(degree=degree)
    spline.control_points, spline.knots, spline.weights = poles, knots, weights
    peer = BSpline(poles, degree + 1, knots, weights)
    steps = np.linspace(knots[degree], knots[-degree - 1], 701)[:-1]
    x, y, _ = np.array([peer.point(step).xyz for step in steps]).T
    area = (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
    assert moments(read(document))[0] == approx(area, rel=1e-4)


def test_splines_through_fit_points(read):
    document, space = new()
    turns = np.linspace(0, math.tau, 25)
    points = [(50 * math.cos(turn), 50 * math.sin(turn)) for turn in turns]
    space.add_spline(points[:-1]).closed = True
    found = read(document)
    assert moments(found)[0] == approx(2500 * math.pi, rel=1e-4) and "fit points" in found.notes[0]
    document, space = new()
    space.add_spline(points[:13], dxfattribs={"start_tangent": (0, 1), "end_tangent": (0, -1)})
    space.add_line((-50, 0), (50, 0))
    assert moments(read(document))[0] == approx(1250 * math.pi, rel=1e-4)


@pytest.mark.parametrize("style, area", [(0, 900), (1, 900), (2, 2500)])
def test_islands_follow_the_style_of_a_hatch(read, style, area):
    document, space = new()
    hatch = space.add_hatch()
    hatch.dxf.hatch_style = style
    for box in ((0, 0, 50, 50), (5, 5, 40, 40)):
        hatch.paths.add_polyline_path(corners(*box))
    assert moments(read(document))[0] == approx(area)


@pytest.mark.parametrize("hide", ["off", "freeze"])
def test_what_is_hidden_is_not_read_unless_it_is_named(read, hide):
    document, space = new()
    getattr(document.layers.new("Old"), hide)()
    angle(space)
    rectangle(space, 0, 0, 30, 40, layer="OLD")
    rectangle(document.layout(), -60, -60, 210, 297)
    block = document.blocks.new("HOLES")
    block.add_circle((3, 70), 2)
    block.add_circle((3, 80), 1, {"layer": "Holes"})
    space.add_blockref("HOLES", (0, 0), {"layer": "Old"})
    found = read(document)
    assert moments(found)[0] == approx(ANGLE_AREA - math.pi * (hide == "off"), rel=1e-5)
    assert "off or frozen" in found.notes[-1] and "Old)" in found.notes[-1]
    areas = [region.area for region in read(document, layers=["old"]).parts[0]]
    assert sorted(areas) == approx([4 * math.pi, 1200], rel=1e-4)


@pytest.mark.parametrize("flag", ["60 1", "67 1"])
def test_invisible_entities_and_those_of_paper_space(tmp_path, flag):
    found = typed(tmp_path, f"0 CIRCLE {flag} 10 0 20 0 40 5")
    assert moments(found)[0] == approx(100 * math.pi, rel=1e-5)


def test_another_programs_entity_is_named(tmp_path):
    found = typed(tmp_path, "0 STEELPLATE 5 A1 100 AcDbEntity 8 Plates 100 Plate 40 5")
    assert "STEELPLATE A1 on layer Plates" in found.warnings[0]
    assert found.warnings[0].code == "entities-unread"


def region(document, space):
    space.new_entity("REGION", {})


def mesh(document, space):
    space.add_polyface().append_face([(0, 0, 0), (9, 0, 0), (9, 9, 0)])


def other_file(document, space):
    document.add_xref_def("web.dxf", "WEB")
    space.add_blockref("WEB", (0, 0))


def missing_block(document, space):
    space.add_blockref("GONE", (0, 0))


def endless_block(document, space):
    document.blocks.new("SELF").add_blockref("SELF", (0, 0))
    space.add_blockref("SELF", (0, 0))


def damaged_spline(document, space):
    space.add_open_spline([(0, 0), (1, 1), (2, 0), (3, 1)]).knots = [0, 0, 0, 0, 1, 1, 1, 0.5]


@pytest.mark.parametrize(
    "add", [region, mesh, other_file, missing_block, endless_block, damaged_spline]
)
def test_what_cannot_be_read_never_vanishes(tmp_path, add):
    document, space = new()
    add(document, space)

    def read(**options):
        path = Path(saved(document, tmp_path))
        if add is region:  # ezdxf writes no region without its solid model.
            start = "ENTITIES\n  0\nREGION\n100\nAcDbEntity\n  8\n0\n100\nAcDbModelerGeometry\n"
            path.write_text(path.read_text().replace("ENTITIES\n", start))
        return find_profile(read_drawing(str(path)), **options)

    with pytest.raises(tw.ThinWallError, match="only what cannot be read"):
        read()
    angle(space)
    with pytest.raises(tw.ThinWallError, match="may be part of the profile: [A-Z]+ .* layer 0"):
        read()
    doubt = read(layers=["0"]).warnings[0]
    assert doubt.code == "read-as-drawn" and "cannot be read" in doubt


def test_a_wide_polyline_is_no_solid_bar(read):
    document, space = new()
    rectangle(space, 0, 0, 100, 50, const_width=2)
    with pytest.raises(tw.ThinWallError, match="is 2 wide.*thickness"):
        read(document)
    found = read(document, thickness=2)
    assert found.walls()[0].properties.area == approx(600) and not found.warnings
    assert [own.code for own in read(document, thickness=3).warnings] == ["width-ignored"]


@pytest.mark.parametrize(
    "code, scale, units, size, doubt",
    [
        (1, 0.1, None, 2.54, ""),
        (6, 0.001, None, 1, ""),
        (6, 0.04, None, 40, ""),
        (6, 0.2, None, 200, "metres"),
        (6, 0.2, "mm", 0.2, ""),
        (1, 1, None, 25.4, "inches"),
        (0, 0.04, None, 0.04, "states none"),
    ],
)
def test_units_and_doubts_about_them(read, code, scale, units, size, doubt):
    document, space = new(code)
    angle(space).scale_uniform(scale)
    found = read(document, units=units)
    assert moments(found)[0] == approx(ANGLE_AREA * size**2, rel=1e-5)
    assert [doubt in warning for warning in found.warnings] == [True] * bool(doubt)


def test_a_doubted_size_is_told_in_the_readers_units(read):
    document, space = new(1)
    angle(space)
    (doubt,) = read(document).warnings
    assert doubt.code == "unit-doubted"
    assert doubt.worded(Wording(KIPS)) == (
        "Check the unit: in inches (as the file states) the profile is 100 in across. "
        "Drawn in millimetres, it would be 3.937 in. Choose the unit to settle it."
    )


def test_a_file_without_a_header_states_no_unit(tmp_path):
    found = typed(tmp_path, "")
    assert moments(found)[0] == approx(100 * math.pi, rel=1e-5) and "assumed" in found.unit.text


@pytest.mark.parametrize("version", ["R12", "R2018"])
def test_however_it_was_saved(tmp_path, version):
    document, space = new(version=version)
    space.add_polyline2d(ANGLE, format="xyb", close=True, dxfattribs={"layer": "Träger"})
    content = Path(saved(document, tmp_path)).read_text(document.output_encoding)
    paths = [saved(document, tmp_path, "binary.dxf", fmt="bin")]
    for encoding, end in (("cp1252", "\r"), ("utf-16", " \r\n"), ("utf-8-sig", "\r\r\n")):
        paths.append(tmp_path / f"{encoding}.dxf")
        paths[-1].write_bytes(("\n" + content).replace("\n", end).encode(encoding))
    for path in paths:
        assert is_angle(find_profile(read_drawing(str(path)), layers="träger"))


@pytest.mark.parametrize(
    "spoil, message",
    [
        (lambda text: "", "not a DXF"),
        (lambda text: "AC1027" + text, "DWG"),
        (lambda text: text[: text.index("AcDbPolyline")], "cut short"),
        (lambda text: text.replace("\n60.0\n", "\n60,0\n"), r"line \d+ should hold a number"),
        (lambda text: text.replace("\n60.0\n", "\nnan\n"), "not a finite number"),
        (lambda text: text.replace("AcDbPolyline\n", ""), r"line \d+ should hold"),
    ],
)
def test_damaged_files(tmp_path, spoil, message):
    document, space = new()
    angle(space)
    path = Path(saved(document, tmp_path))
    path.write_text(spoil(path.read_text()))
    with pytest.raises(tw.ThinWallError, match=message):
        find_profile(read_drawing(str(path)))


PUBLIC = [
    pytest.param(folder / name, values, id=name)
    for folder in (SHARED / "faults" / "dxf", SHARED / "profiles")
    if folder.is_dir()
    for name, values in json.loads((folder / "expected.json").read_text()).items()
    if name.endswith(".dxf")
]


@pytest.mark.parametrize("path, expected", PUBLIC)
def test_files_beside_the_project(path, expected):
    drawing = read_drawing(str(path))
    assert any("metres" in own for own in find_profile(drawing).warnings) == ("units" in expected)
    (region,) = find_profile(drawing, units="mm").parts[0]
    found = region.section().properties
    assert found.area == approx(expected["area"], rel=1e-3)
    for key in {"torsion_constant", "warping_constant"} & set(expected):
        assert getattr(found, key) == approx(expected[key], rel=5e-3)
    offset = np.subtract(found.shear_centre, found.centroid)
    assert offset == approx(expected.get("shear_centre_less_centroid", offset), abs=0.05)
    assert found.centroid == approx(expected.get("centroid", found.centroid), abs=0.01)
