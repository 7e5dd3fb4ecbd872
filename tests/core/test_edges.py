import numpy as np
import pytest
from hypothesis import given
from pytest import approx

import thinwall as tw
from networks import random_network, rotation, seeds
from thinwall.edges.centre_lines import section_from_centre_lines
from thinwall.edges.loops import looks_like_outline, outline_regions


def names(curves):
    return [f"edge {number + 1}" for number in range(len(curves))]


def walls(curves, thickness=2):
    return section_from_centre_lines(curves, names(curves), [thickness] * len(curves), 0)


def regions(curves):
    return outline_regions(curves, names(curves), 0)


def edges(*points):
    return [np.array(pair, dtype=float) for pair in zip(points, points[1:])]


def rectangle(x, y, width, height):
    return edges((x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y))


def arc(radius, start=0.0, end=2 * np.pi, centre=(0, 0)):
    angles = np.linspace(start, end, int(abs(end - start) * 40) + 2)
    return centre + radius * np.column_stack([np.cos(angles), np.sin(angles)])


@given(seeds)
def test_a_sloppy_drawing_gives_the_same_section(seed):
    random = np.random.default_rng(seed)
    nodes, plates = random_network(seed)
    exact = tw.Section(nodes, [(a, b, 2) for a, b, _ in plates]).properties
    curves = [nodes[[a, b]] for a, b, _ in plates]
    curves += [curves[0][::-1], np.array([[0.8, 0.2], [0.3, 0.7]]) @ curves[1]]
    turn = rotation(seed % 628 / 100)
    curves = [
        (curves[i] + random.uniform(-0.01, 0.01, (2, 2))) @ turn.T
        for i in random.permutation(len(curves))
    ]
    read = walls(curves)[0].properties
    assert read.cells == exact.cells
    assert (read.area, read.torsion_constant) == approx(
        (exact.area, exact.torsion_constant), rel=2e-3
    )


def test_a_chord_across_a_ring_makes_two_cells():
    section, _, notes = walls([arc(50), *edges((30, -40), (30, 40))])
    assert section.properties.cells == 2
    assert not any("gap" in note for note in notes)


def test_a_ring_drawn_twice_from_different_points_counts_once():
    section = walls([arc(50), arc(50, 1, 1 + 2 * np.pi)])[0]
    assert (section.properties.cells, section.properties.area) == approx((1, 200 * np.pi), rel=1e-4)


def test_a_ring_that_grazes_a_plate_is_joined_to_it():
    section = walls([arc(50), *edges((-80, -50), (80, -50))])[0]
    assert (section.properties.cells, section.properties.area) == approx(
        (1, 200 * np.pi + 320), rel=1e-4
    )


def test_a_slit_stays_open():
    assert walls([arc(50, 0.005, 2 * np.pi - 0.005)])[0].properties.cells == 0


def test_nested_loops_are_holes_and_islands():
    (frame, island), _ = regions(
        rectangle(0, 0, 100, 100) + rectangle(10, 10, 80, 80) + rectangle(60, 40, 10, 10)
    )
    assert (frame.area, len(frame.holes), island.area) == approx((3600, 1, 100))


@pytest.mark.parametrize("copies", [1, 2])
def test_parts_that_touch_are_joined(copies):
    (joined,), notes = regions((rectangle(0, 0, 100, 10) + rectangle(20, 10, 50, 5)) * copies)
    assert joined.area == approx(1250)
    assert any("touch along an edge" in note for note in notes)


def test_channels_toe_to_toe_close_a_cell():
    left = edges((0, 0), (50, 0), (50, 5), (5, 5), (5, 95), (50, 95), (50, 100), (0, 100), (0, 0))
    (box,), _ = regions(left + [(100, 0) + edge * (-1, 1) for edge in left])
    assert (box.area, len(box.holes)) == approx((1900, 1))


def test_a_very_thin_wall_is_not_taken_for_a_gap():
    (tube,), _ = regions(rectangle(0, 0, 1000, 1000) + rectangle(0.1, 0.1, 999.8, 999.8))
    assert tube.area == approx(1000**2 - 999.8**2)


@pytest.mark.parametrize(
    "curves, message, place",
    [
        (edges((0, 0), (90, 0), (90, 9), (0, 9), (0, 2)), "open", (0, 0)),
        (edges((0, 0), (90, 10), (90, 0), (0, 10), (0, 0)), "crosses itself", (45, 5)),
    ],
)
def test_bad_outlines_give_their_place(curves, message, place):
    with pytest.raises(tw.ThinWallError, match=message) as refusal:
        regions(curves)
    assert refusal.value.place == approx(place)


def test_the_likelier_reading():
    assert looks_like_outline(edges((0, 0), (80, 0), (80, 8), (8, 8), (8, 80), (0, 80), (0, 0)))
    assert looks_like_outline([arc(50), arc(46)])
    assert not looks_like_outline(rectangle(0, 0, 400, 200))
    assert not looks_like_outline(edges((75, 100), (0, 100), (0, -100)))


@given(seeds)
def test_concentric_parts_are_numbered_from_the_smallest(seed):
    random = np.random.default_rng(seed)
    rings = [arc(r, centre=random.uniform(-1e-9, 1e-9, 2)) for r in (50, 47, 40, 38)]
    rings = [ring - (ring.min(axis=0) + ring.max(axis=0)) / 2 + ring[0, 1] for ring in rings]
    first, second = regions([rings[i] for i in random.permutation(4)])[0]
    assert first.area < second.area
