import numpy as np
import pytest

import thinwall as tw
from outline_examples import (
    arc,
    circle,
    keyed,
    notched_t_slot,
    random_centre_lines,
    rectangle,
    t_slot,
    thickened,
    thickness_at,
    turned,
)
from thinwall.section.section import plate_model_notices


def assert_reads_back(drawn, ends):
    found = tw.Section.from_outline(*thickened(drawn, ends)).plate_model
    a, b = drawn.properties, found.properties
    assert b.cells == a.cells
    for start, end, thickness, *_ in drawn.plates:
        middle = drawn.nodes[[start, end]].mean(axis=0)
        assert thickness_at(found, middle) == pytest.approx(thickness, rel=0.02)
    assert b.torsion_constant == pytest.approx(a.torsion_constant, rel=0.03)
    assert b.warping_constant == pytest.approx(a.warping_constant, rel=0.03)


@pytest.mark.parametrize("seed", range(10, 40))
def test_thickened_centre_lines_are_read_back(seed):
    pytest.importorskip("shapely")
    assert_reads_back(random_centre_lines(seed), ("flat", "square", "mitred")[seed % 3])


@pytest.mark.parametrize("ends", ["flat", "square", "mitred"])
def test_a_thin_wall_that_merges_into_a_thick_one_meets_it_at_the_end(ends):
    pytest.importorskip("shapely")
    nodes = [(100, 60), (100, 0), (0, 0), (80, -28)]
    assert_reads_back(tw.Section(nodes, [(0, 1, 2), (1, 2, 4), (2, 3, 1.2)]), ends)


def test_an_i_beam_is_five_plates_whatever_its_fillets():
    beam = tw.shapes.i_section(300, 150, 7.1, 10.7, 15)
    assert sorted(plate.thickness for plate in beam.plates) == pytest.approx([7.1] + [10.7] * 4)
    expected = [(x, y) for x in (0, 75, 150) for y in (5.35, 294.65)]
    assert np.array(sorted(beam.nodes.round(6).tolist())) == pytest.approx(np.array(expected))
    assert beam.lumped_areas == {}
    assert beam.plate_model_warnings == ()
    (note,) = plate_model_notices(beam)
    assert (note.code, note.severity) == ("plate-model-approximate", "note")
    assert "its J is" in note
    assert "Cw" not in note


def test_bends_become_arcs():
    channel = tw.shapes.lipped_channel(200, 75, 20, 2, 3)
    sweeps = sorted(abs(plate.sweep) for plate in channel.plates)
    assert sweeps == pytest.approx([0] * 5 + [np.pi / 2] * 4, abs=0.01)
    length = 190 + 2 * 65 + 2 * 15 + 2 * np.pi * 4
    assert channel.plate_model.properties.area == pytest.approx(2 * length, rel=1e-3)
    assert plate_model_notices(channel) == ()


def test_tapered_flanges_keep_their_taper():
    lower = [(0, 0), (75, 0), (75, 8), (8, 8 + 0.08 * 67)]
    channel = tw.Section.from_outline([*lower, *[(x, 200 - y) for x, y in lower[::-1]]])
    assert len(channel.plates) == 3
    assert thickness_at(channel, np.array([50, 5])) == pytest.approx(10, rel=0.01)


def test_a_slit_tube_is_open_and_a_whole_one_is_not():
    slit = tw.Section.from_outline(np.vstack([arc(51, 0.1, 359.9, 90), arc(49, 359.9, 0.1, 90)]))
    plates = slit.plate_model.properties
    assert (plates.cells, len(slit.plates)) == (0, 2)
    assert plates.shear_centre == pytest.approx((-100, 0), abs=0.2)
    whole = tw.shapes.round_tube(102, 2).plate_model.properties
    assert (whole.cells, whole.warping_constant) == (1, 0)


def test_a_cover_plate_steps_the_midline():
    outer = [(0, 0), (300, 0), (300, 5), (200, 5), (200, 12), (100, 12), (100, 5), (0, 5)]
    section = tw.Section.from_outline(outer)
    assert thickness_at(section, np.array([150, 6])) == pytest.approx(12)
    assert section.plate_model.properties.ixx == pytest.approx(section.properties.ixx, rel=0.05)


def test_an_extrusion_keeps_its_bore_and_notes_the_difference():
    extrusion = tw.Section.from_outline(*t_slot())
    assert extrusion.plate_model.properties.cells == 1
    assert len(extrusion.plates) <= 24
    assert plate_model_notices(extrusion)[0].code == "plate-model-approximate"


def test_an_angle_is_not_blamed_for_warping_across_its_thickness():
    assert plate_model_notices(tw.shapes.angle(100, 80, 4)) == ()


@pytest.mark.parametrize("seed", range(10))
def test_notched_bores_and_short_lips_have_plates(seed):
    extrusion = tw.Section.from_outline(*notched_t_slot(seed))
    solid, plates = extrusion.properties, extrusion.plate_model.properties
    assert plates.cells == solid.cells
    for name in ("area", "ixx", "iyy"):
        assert getattr(plates, name) == pytest.approx(getattr(solid, name), rel=0.15), name
    assert plates.torsion_constant == pytest.approx(solid.torsion_constant, rel=0.25)
    assert plates.shear_centre == pytest.approx(solid.shear_centre, abs=0.3)


@pytest.mark.parametrize("seed", range(5))
def test_an_extrusions_plates_do_not_depend_on_how_it_is_given(seed):
    outer, holes = notched_t_slot(seed)
    first = tw.Section.from_outline(outer, holes).plate_model.properties
    outer, *holes = (
        np.roll(25.4 * turned(ring, 1 + seed) + (700, -90), 7, axis=0)[::-1]
        for ring in (outer, *holes[::-1])
    )
    moved = tw.Section.from_outline(outer, holes).plate_model.properties
    assert moved.torsion_constant == pytest.approx(25.4**4 * first.torsion_constant, rel=1e-6)
    centre = 25.4 * turned(first.shear_centre, 1 + seed) + (700, -90)
    assert moved.shear_centre == pytest.approx(centre, abs=1e-4)
    for chord in (2, 7.5):
        other = tw.Section.from_outline(*notched_t_slot(seed, chord)).plate_model.properties
        assert other.area == pytest.approx(first.area, rel=0.01)
        assert other.torsion_constant == pytest.approx(first.torsion_constant, rel=0.03)


def test_a_bulb_flat_keeps_its_bulb_and_the_thickness_of_its_web():
    bulb = arc(8, -60, 90, 20, (30, 192))
    section = tw.Section.from_outline(np.vstack([[(0, 0), (10, 0), (10, 171)], bulb, [(0, 200)]]))
    assert thickness_at(section, np.array([5, 80])) == pytest.approx(10, rel=0.005)
    assert section.plate_model.properties.ixx == pytest.approx(section.properties.ixx, rel=0.05)


def test_a_hub_with_a_keyway_is_one_cell():
    hub = tw.Section.from_outline(circle(20), [keyed(13, 8, -2.5)])
    solid, plates = hub.properties, hub.plate_model.properties
    assert plates.cells == 1
    assert plates.area == pytest.approx(solid.area, rel=0.1)
    assert plates.torsion_constant == pytest.approx(solid.torsion_constant, rel=0.1)


TUBES = [(20, 20, 1.5), (50, 30, 3), (90, 50, 4), (90, 50, 8), (60, 40, 6.3), (180, 100, 10)]


@pytest.mark.parametrize("outer", [1.5, 2, 2.5, 3])
@pytest.mark.parametrize(("depth", "width", "thickness"), TUBES)
def test_a_tube_is_four_flats_and_four_corners(depth, width, thickness, outer):
    for inner in {1, outer - 1}:
        tube = tw.shapes.rectangular_tube(
            depth, width, thickness, outer * thickness, inner * thickness
        )
        assert len(tube.plates) == 8
        assert tube.plate_model.properties.area == pytest.approx(tube.properties.area, rel=0.05)


@pytest.mark.parametrize("chords", [6, 12, 45])
def test_a_tubes_plates_do_not_depend_on_its_chords(chords):
    centres = [(7.4, 7.4), (-7.4, 7.4), (-7.4, -7.4), (7.4, -7.4)]
    outer, hole = (
        np.vstack([arc(radius, 90 * k, 90 * k + 90, chords, c) for k, c in enumerate(centres)])
        for radius in (12.6, 6.3)
    )
    sweeps = sorted(abs(plate.sweep) for plate in tw.Section.from_outline(outer, [hole]).plates)
    assert sweeps == pytest.approx([0] * 4 + [np.pi / 2] * 4, abs=0.05)


@pytest.mark.parametrize("shape", [tw.shapes.lipped_channel, tw.shapes.lipped_z, tw.shapes.hat])
@pytest.mark.parametrize("radius", [1, 2, 4, 6])
def test_no_bend_of_a_cold_formed_shape_is_split(shape, radius):
    plates = shape(140, 55, 16, 2, radius).plates
    assert (len(plates), sum(plate.sweep != 0 for plate in plates)) == (9, 4)


SPLINED = np.vstack([arc(10 - k % 2 * 2, 30 * k + 2, 30 * k + 28, 4) for k in range(12)])
BARS = [rectangle(10, 10), rectangle(20, 10), circle(10), keyed(10, 6, 3.5), SPLINED]


@pytest.mark.parametrize("outer", BARS)
def test_a_bar_has_no_plates(outer):
    bar = tw.Section.from_outline(outer)
    assert "outline" in repr(bar)
    for ask in (lambda: bar.plate_model, lambda: bar.properties.second_shear_centre):
        with pytest.raises(tw.ThinWallError, match="not made of walls"):
            ask()
