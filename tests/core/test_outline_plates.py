import numpy as np
import pytest

import thinwall as tw
from outline_examples import (
    arc,
    circle,
    random_centre_lines,
    rectangle,
    t_slot,
    thickened,
    thickness_at,
)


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
    (warning,) = beam.plate_model_warnings
    assert "its J is" in warning
    assert "Cw" not in warning


def test_bends_become_arcs():
    channel = tw.shapes.lipped_channel(200, 75, 20, 2, 3)
    sweeps = sorted(abs(plate.sweep) for plate in channel.plates)
    assert sweeps == pytest.approx([0] * 5 + [np.pi / 2] * 4, abs=0.01)
    length = 190 + 2 * 65 + 2 * 15 + 2 * np.pi * 4
    assert channel.plate_model.properties.area == pytest.approx(2 * length, rel=1e-3)
    assert channel.plate_model_warnings == ()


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


def test_an_extrusion_keeps_its_bore_and_warns():
    extrusion = tw.Section.from_outline(*t_slot())
    assert extrusion.plate_model.properties.cells == 1
    assert len(extrusion.plates) <= 24
    assert "differs from the solid" in extrusion.plate_model_warnings[0]


def test_an_angle_is_not_blamed_for_warping_across_its_thickness():
    assert tw.shapes.angle(100, 80, 4).plate_model_warnings == ()


@pytest.mark.parametrize("outer", [rectangle(10, 10), rectangle(20, 10), circle(10)])
def test_a_bar_has_no_plates(outer):
    bar = tw.Section.from_outline(outer)
    assert "outline" in repr(bar)
    for ask in (lambda: bar.plate_model, lambda: bar.properties.second_shear_centre):
        with pytest.raises(tw.ThinWallError, match="not made of walls"):
            ask()
