import math

import numpy as np
import pytest
from pytest import approx

import thinwall as tw
from thinwall.section.section import plates_of
from thinwall.section.strips import divide, integral, smooth_walls

NODES = [(0, 0), (120, 50), (60, 200), (-40, 90), (150, 260)]
PLATES = [(0, 1, 4), tw.Plate(1, 2, 3, end_thickness=5), (2, 3, 2), (0, 3, 2), (4, 2, 6)]


def walls_of(*arguments):
    return plates_of(tw.Section(*arguments)).walls


def test_division_keeps_area_cells_and_lumped_areas():
    section = tw.Section(NODES, PLATES, {4: 70})
    strips = divide(plates_of(section).walls, 25)
    assert strips.lengths.max() <= 25 and strips.cells == 1
    area = strips.lengths @ strips.thickness.mean(axis=1) + strips.lumped_areas.sum()
    assert area == approx(section.properties.area)


def test_walls_run_from_corner_to_corner_however_they_are_split():
    walls = walls_of([(0, 0), (30, 0), (100, 0), (100, 50)], [(1, 0, 2), (1, 2, 2), (2, 3, 2)])
    assert sorted(len(run) for run, _ in smooth_walls(walls)) == [1, 2]
    assert divide(walls, 25).lengths == approx([25] * 6)
    assert len(smooth_walls(walls, np.array([1]))) == 3


def test_a_ring_is_one_wall_redrawn_in_chords():
    arcs = [tw.Plate(0, 1, 1, sweep=math.pi), tw.Plate(1, 0, 1, sweep=math.pi)]
    strips = divide(walls_of([(50, 0), (-50, 0)], arcs), 1e3, turn=math.radians(10))
    assert (len(strips.ends), strips.cells) == (36, 1)
    assert np.linalg.norm(strips.nodes, axis=1) == approx(50, rel=1e-3)


@pytest.mark.parametrize("quadratic", [False, True])
def test_rigid_movement_strains_nothing(quadratic):
    strips = divide(walls_of(NODES, PLATES), 40, quadratic=quadratic)
    strip, position, weight = strips.gauss_points
    shapes, (x, y) = strips.shapes(strip, position), strips.nodes.T
    movement = np.zeros(strips.freedoms)
    movement[: 4 * len(x)] = np.column_stack([2 - y, 3 + x, x**0, x**0]).ravel()
    for derivative in (shapes.du, shapes.dv, shapes.ddw):
        assert derivative @ movement == approx(0, abs=1e-12)
    assert shapes.dw @ movement == approx(1)
    assert movement @ integral(shapes.u, weight, shapes.u) @ movement == approx(
        strips.lengths.sum()
    )


def test_derivatives_are_those_of_the_shapes():
    strips = divide(walls_of(NODES, PLATES), 40, quadratic=True)
    strip = np.arange(len(strips.ends))
    low, at, high = (strips.shapes(strip, np.full(len(strip), s)) for s in (0.2999, 0.3, 0.3001))
    movement = np.random.default_rng(1).standard_normal(strips.freedoms)
    for name in ("u", "v", "w", "dw"):
        slope = (getattr(high, name) - getattr(low, name)) @ movement / (2e-4 * strips.lengths)
        assert getattr(at, "d" + name) @ movement == approx(slope, abs=1e-6)
