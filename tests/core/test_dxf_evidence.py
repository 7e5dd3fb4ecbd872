"""What a drawing's hatches, labels and symbols may and may not decide about the profile."""

import math

import pytest
from pytest import approx

import thinwall as tw
from dxf_files import ANGLE, ANGLE_AREA, angle, corners, new, rectangle, saved, sheet, text
from thinwall.dxf.drawing import read_drawing
from thinwall.dxf.profile import find_profile

TUBE = (corners(0, 0, 80, 50), corners(4, 4, 72, 42))
TUBE_AREA = 80 * 50 - 72 * 42
BOX_AREA = 600 * 400 - 580 * 380


@pytest.fixture
def document():
    return new()[0]


@pytest.fixture
def space(document):
    return document.modelspace()


@pytest.fixture
def read(document, tmp_path):
    """The area of all parts, and the codes of the warnings."""

    def read(**options):
        found = find_profile(read_drawing(saved(document, tmp_path)), **options)
        area = sum(region.area for region in found.parts[0])
        return approx(area, rel=1e-4), [warning.code for warning in found.warnings]

    return read


def outlines(space, *loops, **attributes):
    for loop in loops:
        space.add_lwpolyline(loop, close=True, dxfattribs=attributes)


def hatch(space, *loops):
    paths = space.add_hatch().paths
    for loop in loops:
        paths.add_polyline_path(loop)
    return paths


def moved(loop, right, up):
    return [(x + right, y + up, *bulge) for x, y, *bulge in loop]


def labelled_box(space, foot):
    """Its floor lies at `foot` below an angle."""
    rectangle(space, -200, -10 - foot, 600, 400)
    rectangle(space, -190, -foot, 580, 380)
    angle(space)
    text(space, 100, 200)


def test_a_label_does_not_make_a_stiffened_box_a_border(space, read):
    labelled_box(space, foot=0)
    assert read() == (BOX_AREA + ANGLE_AREA, [])
    rectangle(space, 200, 0, 10, 80)
    assert read() == (BOX_AREA + ANGLE_AREA + 800, [])


def test_two_frames_and_a_label_may_be_a_tube(space, read):
    labelled_box(space, foot=30)
    with pytest.raises(tw.ThinWallError, match="400 × 600 on layer 0 may be"):
        read()


def test_a_border_that_only_a_label_shows_gives_a_warning(space, read):
    rectangle(space, -50, -70, 333, 380)
    angle(space)
    text(space, 100, 200)
    assert read() == (ANGLE_AREA, ["border-left-out"])


def test_a_profile_does_not_touch_its_border(space, read):
    rectangle(space, 0, 0, 297, 210)
    angle(space)
    text(space, 200, 20)
    with pytest.raises(tw.ThinWallError, match="may be the drawing's border"):
        read()


@pytest.mark.parametrize("width, expected", [(297, []), (310, ["border-left-out"])])
def test_a_border_that_is_notched_round_its_title_block(space, read, width, expected):
    notched = [(0, 0), (180, 0), (180, 40), (width, 40), (width, 210), (0, 210)]
    outlines(space, moved(notched, -60, -70))
    angle(space)
    assert read() == (ANGLE_AREA, expected)


def test_a_small_tube_is_no_sheet_in_another_unit_and_scale(space, read):
    outlines(space, *TUBE, layer="Frame")
    assert read() == (TUBE_AREA, [])


def test_a_countersunk_hole_may_be_a_tube_on_a_sheet(space, read):
    rectangle(space, 0, 0, 100, 40)
    for radius in (5, 9):
        space.add_circle((30, 20), radius)
    with pytest.raises(tw.ThinWallError, match="may be the drawing's border"):
        read()


@pytest.mark.parametrize("circle", [((5, 5), 12), ((30, 50), 80)])
def test_a_hatch_tells_a_detail_circle_from_the_profile(space, read, circle):
    angle(space)
    hatch(space, ANGLE)
    drawn = space.add_circle(*circle)
    assert read() == (ANGLE_AREA, ["circle-left-out"])
    drawn.dxf.layer = "Notes"
    assert read() == (ANGLE_AREA, [])


def test_a_tube_round_a_hatched_core_is_no_detail_circle(space, read):
    for radius in (50, 47):
        space.add_circle((0, 0), radius)
    hatch(space).add_edge_path().add_arc((0, 0), 47)
    with pytest.raises(tw.ThinWallError, match="fills what the outlines make a hole"):
        read()


def test_a_bare_circle_round_a_profile_is_refused(space, read):
    angle(space)
    space.add_circle((30, 50), 80)
    with pytest.raises(tw.ThinWallError, match="on layer 0 may be"):
        read()


def test_overlaps_that_no_hatch_confirms(space, read):
    plates = (corners(0, 0, 100, 10), corners(45, 5, 10, 95))
    outlines(space, *plates)
    assert read() == (1900, ["outlines-fused"])
    sheet(space)
    with pytest.raises(tw.ThinWallError, match="overlap.*from: 0, BORDER"):
        read()
    for plate in plates:
        hatch(space, plate)
    assert read() == (1900, [])


def test_one_hatch_over_several_plates(space, read):
    outlines(space, corners(0, 0, 100, 10), corners(0, 10, 10, 90))
    hatch(space, [(0, 0), (100, 0), (100, 10), (10, 10), (10, 100), (0, 100)])
    assert read() == (1900, [])


@pytest.mark.parametrize(
    "loops",
    [
        [moved(loop, 1, 1) for loop in TUBE],
        [TUBE[0], corners(3, 3, 74, 44)],
        [TUBE[0], corners(6, 6, 68, 38)],
        [corners(0, 0, 90, 50), corners(4, 4, 82, 42)],
        [TUBE[0]],
    ],
)
def test_lines_win_over_a_hatch_that_is_out_of_date(space, read, loops):
    outlines(space, *TUBE)
    hatch(space, *loops)
    assert read() == (TUBE_AREA, ["hatch-disagrees"])


def test_a_hole_that_was_moved_is_not_cut_twice(space, read):
    rectangle(space, 0, 0, 100, 40)
    space.add_circle((70, 20), 10)
    hatch(space, corners(0, 0, 100, 40)).add_edge_path().add_arc((30, 20), 10)
    assert read() == (4000 - 100 * math.pi, ["hatch-disagrees"])


def test_a_part_is_not_left_out_for_the_name_of_its_layer(space, read):
    outlines(space, corners(0, 0, 100, 10), corners(0, 90, 100, 10), layer="Flanges")
    rectangle(space, 45, 10, 10, 80, layer="Center")
    with pytest.raises(tw.ThinWallError, match="Center may be a remark.*from: Center, Flanges"):
        read()
    assert read(layers=["Center", "Flanges"]) == (2800, ["read-as-drawn"])


@pytest.mark.parametrize("whole, part", [(5, 6), (6, 5)])
def test_the_arc_of_a_thread_is_no_open_hole(space, read, whole, part):
    rectangle(space, -20, -20, 40, 40)
    space.add_circle((0, 0), whole)
    space.add_arc((0, 0), part, 80, 350)
    assert read() == (1600 - math.pi * whole**2, [])


def test_a_datum_is_neither_a_border_nor_material(space, read):
    angle(space)
    space.add_solid([(27, 0), (33, 0), (30, -5)])
    rectangle(space, 26, -20, 8, 8)
    text(space, 28, -18)
    assert read() == (ANGLE_AREA + 15, ["fill-read"])
    space.add_line((30, -5), (30, -12))
    assert read() == (ANGLE_AREA, [])


def test_the_dot_of_a_leader_is_no_hole(space, read):
    angle(space)
    space.add_circle((3, 50), 0.75)
    hatch(space).add_edge_path().add_arc((3, 50), 0.75)
    space.add_line((3, 50), (30, 70))
    assert read() == (ANGLE_AREA, [])


def test_a_middle_line_does_not_turn_a_tube_inside_out(space, read):
    for radius in (50, 48.5, 47):
        space.add_circle((0, 0), radius)
    with pytest.raises(tw.ThinWallError, match="three outlines lie in one another on layer 0"):
        read()


def test_a_box_round_a_text_that_touches_the_profile(space, read):
    angle(space)
    rectangle(space, 60, 0, 24, 8)
    text(space, 62, 2)
    assert read()[1] == ["label-read"]


def test_a_labelled_bar_does_not_yield_to_a_symbol_in_silence(space, read):
    rectangle(space, 0, 0, 100, 40)
    text(space, 20, 10)
    outlines(space, [(150, 0), (170, 0), (160, 20)])
    assert read()[1] == ["figure-left-out"]
    hatch(space, corners(0, 0, 100, 40))
    assert read() == (4200, [])


def test_a_bar_against_the_border_does_not_go_with_it_in_silence(space, read):
    sheet(space)
    rectangle(space, -60, 100, 100, 10)
    space.add_circle((100, 0), 10)
    assert read()[1] == ["figure-left-out"]


def test_a_side_view_lines_up_with_its_profile(space, read):
    angle(space)
    hatch(space, ANGLE)
    view = rectangle(space, 100, 0, 300, 100)
    assert read() == (ANGLE_AREA, [])
    view.translate(0, 150, 0)
    assert read() == (ANGLE_AREA, ["figure-left-out"])


def test_welds_in_the_corners_of_two_plates(space, read):
    outlines(space, corners(0, 0, 100, 10), corners(45, 10, 10, 90))
    for toe, root in ((40, 45), (60, 55)):
        space.add_solid([(root, 10), (toe, 10), (root, 15)])
    assert read() == (1925, ["fill-read"])
