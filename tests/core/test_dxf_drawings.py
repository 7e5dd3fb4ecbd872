"""The profile is found in a whole drawing, or the drawing is refused: never a wrong profile."""

import math

import numpy as np
import pytest
from pytest import approx

import thinwall as tw
from dxf_files import (
    ANGLE,
    ANGLE_AREA,
    angle,
    corners,
    lines,
    new,
    rectangle,
    saved,
    sheet,
    text,
    whole_drawing,
)
from thinwall.dxf.drawing import read_drawing
from thinwall.dxf.profile import find_profile

TUBE_AREA = 100 * 200 - 90 * 190


@pytest.fixture
def read(tmp_path):
    return lambda document, **options: find_profile(
        read_drawing(saved(document, tmp_path)), **options
    )


def areas(found):
    return approx([region.area for region in found.parts[0]], rel=1e-4)


def box_of_lines(space, *box, **attributes):
    lines(space, corners(*box), **attributes)


def tube(space, draw=rectangle, **attributes):
    draw(space, 0, 0, 100, 200, **attributes)
    draw(space, 5, 5, 90, 190, **attributes)


def exploded_dimension(space):
    for x, inward in ((0, 1), (60, -1)):
        space.add_line((x, 0), (x, -17))
        space.add_solid([(x, -15), (x + 3 * inward, -14.5), (x + 3 * inward, -15.5)])
    space.add_line((0, -15), (60, -15))
    text(space, 25, -14)


def codes(found):
    return [warning.code for warning in found.warnings]


def test_a_drawing_on_layers_says_what_is_left_out(read):
    found = read(whole_drawing())
    assert areas(found) == [ANGLE_AREA] and found.layers == ["PROFILE"] and not found.warnings
    assert "border" in found.notes[1] and "BORDER" in found.notes[1] and "AXES" in found.notes[1]
    for layer in ("profile", "HATCH"):
        assert areas(read(whole_drawing(), layers=[layer])) == [ANGLE_AREA]
    with pytest.raises(tw.ThinWallError, match="'Web'.*AXES, BORDER, HATCH, PROFILE"):
        read(whole_drawing(), layers=["Web"])


@pytest.mark.parametrize("draw", [rectangle, box_of_lines])
@pytest.mark.parametrize("is_tube", [False, True])
@pytest.mark.parametrize("is_double", [False, True])
def test_a_drawing_on_one_layer(read, draw, is_tube, is_double):
    document, space = new()
    tube(space, draw) if is_tube else angle(space)
    sheet(space, "0", draw)
    if is_double:
        draw(space, -70, -70, 230, 317)
        lines(space, [(45, 237), (45, 247)], close=False)
    lines(space, [(-10, 30), (110, 30)], close=False)
    lines(space, [(3, 50), (-20, 70), (-35, 70)], close=False)
    exploded_dimension(space)
    found = read(document)
    assert areas(found) == [TUBE_AREA if is_tube else ANGLE_AREA]
    assert "border" in found.notes[1] and "not read as walls" in found.warnings[0]
    assert codes(found) == ["open-lines-left-out"]


@pytest.mark.parametrize(
    "width, height, wall, layer",
    [(100, 200, 5, "Frame"), (210, 297, 10, "0"), (297, 420, 1, "0"), (60, 60, 20, "0")],
)
@pytest.mark.parametrize("draw", [rectangle, box_of_lines])
def test_a_tube_is_no_border(read, width, height, wall, layer, draw):
    document, space = new()
    draw(space, 0, 0, width, height, layer=layer)
    draw(space, wall, wall, width - 2 * wall, height - 2 * wall, layer=layer)
    text(space, width / 2, height / 2)
    found = read(document)
    assert areas(found) == [2 * wall * (width + height - 2 * wall)] and not found.warnings


def test_tubes_with_cells_and_in_one_another_are_no_borders(read):
    document, space = new()
    tube(space)
    rectangle(space, 7, 7, 86, 186)
    rectangle(space, 9, 9, 82, 182)
    assert sorted(region.area for region in read(document).parts[0]) == approx([1072, TUBE_AREA])
    document, space = new()
    rectangle(space, 0, 0, 100, 50)
    for x in (3, 52):
        rectangle(space, x, 3, 45, 44, layer="Inner")
    assert areas(read(document)) == [5000 - 2 * 45 * 44]


@pytest.mark.parametrize("is_tube", [False, True])
def test_a_bare_rectangle_around_a_profile_is_never_passed_in_silence(read, is_tube):
    document, space = new()
    tube(space) if is_tube else angle(space)
    border = rectangle(space, -50, -70, 333, 380)
    found = read(document)
    assert areas(found) == [TUBE_AREA if is_tube else ANGLE_AREA]
    assert "taken for a border" in found.warnings[0] and codes(found) == ["border-left-out"]
    border.dxf.layer = "L7"
    with pytest.raises(tw.ThinWallError, match="may be the drawing's border.*from: 0, L7"):
        read(document)
    assert not read(document, layers=["0"]).warnings


def test_a_round_bar_on_a_sheet_may_be_a_plate_with_a_hole(read):
    document, space = new()
    space.add_circle((60, 80), 20)
    rectangle(space, 0, 0, 210, 297)
    with pytest.raises(tw.ThinWallError, match="210 × 297 on layer 0 may be") as caught:
        read(document)
    assert caught.value.code == "drawing-ambiguous" and caught.value.place == (0, 0)
    assert caught.value.notice.endswith("choose its layer: 0")
    assert areas(read(document, layers=["0"])) == [210 * 297 - 400 * math.pi]
    text(space, 100, 20)
    assert areas(read(document)) == [400 * math.pi]


def test_a_side_view_a_table_and_a_balloon_are_no_parts(read):
    document, space = new()
    angle(space)
    rectangle(space, 100, 0, 300, 100)
    space.add_line((100, 6), (400, 6))
    rectangle(space, 0, -50, 80, 20)
    space.add_circle((-30, 50), 6)
    text(space, 5, -45)
    text(space, -32, 48)
    found = read(document)
    assert areas(found) == [ANGLE_AREA]
    assert "side views" in found.notes[1] and "boxes with text" in found.notes[1]


def test_a_hatch_that_was_exploded(read):
    document, space = new()
    tube(space)
    for y in range(10, 180, 4):
        space.add_line((0, y), (5, y + 5))
    assert areas(read(document)) == [TUBE_AREA]


def open_outside(space):
    lines(space, [*corners(0, 0, 100, 200), (0, 2)], close=False)
    rectangle(space, 5, 5, 90, 190)


def open_hole(space):
    rectangle(space, 0, 0, 100, 200)
    space.add_arc((50, 50), 30, 5, 355)


def overshooting_corners(space):
    for ends in (((-2, 0), (102, 0)), ((-2, 200), (102, 200))):
        space.add_line(*ends)
    for ends in (((0, -2), (0, 202)), ((100, -2), (100, 202))):
        space.add_line(*ends)
    rectangle(space, 5, 5, 90, 190)


def untrimmed_web(space):
    tube(space)
    for y in (98, 102):
        space.add_line((5, y), (95, y))


def untrimmed_flange(space):
    tube(space)
    lines(space, [(100, 0), (130, 0), (130, 5), (100, 5)], close=False)


def flange_with_a_gap(space):
    tube(space)
    lines(space, [(100, 0), (130, 0), (130, 5), (101, 5)], close=False)


def centre_lines_and_a_circle(space):
    lines(space, [(60, 0), (0, 0), (0, 100)], close=False)
    space.add_circle((40, 40), 5)


@pytest.mark.parametrize("has_sheet", [False, True])
@pytest.mark.parametrize(
    "draw",
    [
        open_outside,
        open_hole,
        overshooting_corners,
        untrimmed_web,
        untrimmed_flange,
        flange_with_a_gap,
        centre_lines_and_a_circle,
    ],
)
def test_a_broken_outline_is_not_taken_for_a_remark(read, draw, has_sheet):
    document, space = new()
    draw(space)
    if has_sheet:
        sheet(space)
    with pytest.raises(tw.ThinWallError, match="the outline (is open|branches) at .* on layer 0"):
        read(document)


@pytest.mark.parametrize("seed", range(12))
def test_no_edge_of_a_hollow_outline_is_lost_unnoticed(read, seed):
    random = np.random.default_rng(seed)
    document, space = new()
    tube(space, box_of_lines)
    for index in random.choice(8, 1 + seed % 3, replace=False):
        line = space[int(index)].dxf
        line.end = line.start.lerp(line.end, random.uniform(0.5, 0.99))
    with pytest.raises(tw.ThinWallError, match="is open"):
        read(document)


def test_small_gaps_and_repeated_lines_are_mended(read):
    document, space = new()
    lines(space, [(0, 0), (70, 0)], close=False)
    lines(space, [(50, 0), (100, 0), (100, 200), (0, 200), (0, 0.01)], close=False)
    for _ in range(2):
        box_of_lines(space, 5, 5, 90, 190)
    assert areas(read(document)) == [TUBE_AREA]


def test_two_versions_on_two_layers_are_not_fused(read):
    document, space = new()
    angle(space, layer="New")
    rectangle(space, -5, 20, 30, 40, layer="Old")
    with pytest.raises(tw.ThinWallError, match="overlap.*from: New, Old"):
        read(document)
    assert areas(read(document, layers=["New", "Old"])) == [ANGLE_AREA + 24 * 40]


def test_holes_on_layers_of_their_own(read):
    document, space = new()
    rectangle(space, 0, 0, 100, 40)
    hole = space.add_circle((30, 20), 10, {"layer": "Centre hole"})
    assert areas(read(document)) == [4000 - 100 * math.pi]
    hole.dxf.layer = "Centre lines"
    with pytest.raises(tw.ThinWallError, match="may be a remark or an edge"):
        read(document)
    hole.dxf.linetype = "DASHED"
    found = read(document)
    assert areas(found) == [4000] and "dashed outline" in found.warnings[0]
    assert codes(found) == ["dashed-outline"]


def test_a_hatch_tells_what_is_material(read):
    document, space = new()
    sheet(space)
    space.add_hatch().paths.add_polyline_path(ANGLE)
    assert areas(read(document)) == [ANGLE_AREA]
    lines(space, [(60, 6), (60, 0), (0, 0), (0, 100), (6, 100)], close=False)
    assert areas(read(document)) == [ANGLE_AREA]
    space.add_arc((3, 50), 2, 5, 355)
    found = read(document)
    assert areas(found) == [ANGLE_AREA] and codes(found) == ["hatch-read"]
    document, space = new()
    space.add_circle((0, 0), 50)
    space.add_hatch().paths.add_polyline_path(corners(0, 0, 20, 20))
    with pytest.raises(tw.ThinWallError, match="fills what the outlines make a hole"):
        read(document)


def test_centre_lines_of_walls_on_a_sheet(read):
    document, space = new()
    lines(space, [(60, 0), (0, 0), (0, 100), (60, 100)], close=False)
    space.add_line((-10, 50), (70, 50), {"linetype": "CENTER"})
    sheet(space, "0")
    found = read(document, thickness=2)
    assert found.walls()[0].properties.area == approx(440)
    assert codes(found) == ["lines-read-as-walls"]
    document, space = new()
    rectangle(space, 0, 0, 210, 297)
    space.add_line((0, 100), (210, 100))
    text(space, 20, 20)
    assert read(document, thickness=1).walls()[0].properties.area == approx(3 * 210 + 2 * 297)


def test_a_filled_title_block_does_not_make_the_border_material(read):
    document, space = new()
    angle(space)
    sheet(space)
    space.add_hatch().paths.add_polyline_path(corners(120, -60, 30, 12))
    assert areas(read(document)) == [ANGLE_AREA]


def test_an_open_hole_in_an_outline_that_is_drawn_twice(read):
    document, space = new()
    rectangle(space, 0, 0, 100, 200)
    box_of_lines(space, 0, 0, 100, 200)
    space.add_arc((50, 50), 5, 5, 355)
    with pytest.raises(tw.ThinWallError, match="is open"):
        read(document)


def test_a_drawing_that_is_not_full_size(read):
    document, space = new()
    angle(space)
    space.add_linear_dim((0, -20), (0, 0), (60, 0), override={"dimlfac": 0.5}).render()
    found = read(document)
    assert "2 times the true size" in found.warnings[0] and codes(found) == ["drawing-scaled"]


def test_a_hatch_that_disagrees_with_the_outline(read):
    document, space = new()
    rectangle(space, 0, 0, 100, 10)
    space.add_hatch().paths.add_polyline_path(corners(0, 0, 100, 8))
    found = read(document)
    assert "does not agree" in found.warnings[0] and codes(found) == ["hatch-disagrees"]


def test_a_flat_bar_in_a_bare_rectangle(read):
    document, space = new()
    rectangle(space, 0, 0, 100, 10)
    border = rectangle(space, -50, -50, 300, 200)
    found = read(document)
    assert "may be a border" in found.warnings[0] and codes(found) == ["border-read"]
    border.dxf.layer = "L7"
    with pytest.raises(tw.ThinWallError, match="from: 0, L7"):
        read(document)
