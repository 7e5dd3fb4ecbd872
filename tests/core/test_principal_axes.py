import math

import numpy as np
import pytest
from pytest import approx

import thinwall as tw
from outline_examples import turned


def trough(width, kind, place):
    """A channel that opens upwards, with dimensions that no rounding keeps."""
    b, h, t = width / 2, width * 0.3712345, width * 0.0312345
    if kind == "centre lines":
        nodes = place(np.array([(-b, h), (-b, 0), (b, 0), (b, h)]))
        return tw.Section(nodes, [(0, 1, t), (1, 2, t), (2, 3, t)]).properties
    right = [(b, 0), (b, h), (b - t, h), (b - t, 2 * t), (b - 2 * t, t)]
    outer = np.array([*right, *[(-x, y) for x, y in right[::-1]]])
    return tw.Section.from_outline(place(outer)).properties


@pytest.mark.parametrize("kind", ["outline", "centre lines"])
@pytest.mark.parametrize("width", [20, 75, 200])
def test_rounding_does_not_flip_an_upright_axis(kind, width):
    exact = trough(width, kind, lambda points: points)
    for decimals in (3, 4):
        for shift in (100 / 3, -100 / 3, 100 / 7):
            p = trough(width, kind, lambda points, s=shift, d=decimals: (points + s).round(d))
            assert p.principal_angle == math.pi / 2
            assert p.monosymmetry_2 == approx(exact.monosymmetry_2, rel=1e-3)
            assert p.monosymmetry_2 == approx(p.monosymmetry_x)


@pytest.mark.parametrize("degrees", [0.02, -0.02, 0.1, -1, 90.02, 89.98])
def test_axes_that_are_inclined_stay_so(degrees):
    p = trough(200, "centre lines", lambda points: turned(points, math.radians(degrees)))
    assert math.degrees(p.principal_angle) == approx(degrees % 180 - 90, abs=1e-9)


def test_a_nearly_square_tube_keeps_its_inclination():
    nodes = turned([(0, 0), (100, 0), (100, 100.5), (0, 100.5)], math.radians(1))
    tube = tw.Section(nodes, [(i, (i + 1) % 4, 3) for i in range(4)])
    assert math.degrees(tube.properties.principal_angle) == approx(1)


def test_monosymmetry_of_an_angle_is_that_under_one_moment_alone():
    p = tw.shapes.angle(150, 90, 10).properties
    # Squares of 0.25 by the midpoint rule.
    x, y = np.meshgrid(np.arange(0.125, 90, 0.25), np.arange(0.125, 150, 0.25))
    points = np.column_stack([x.ravel(), y.ravel()])[((x < 10) | (y < 10)).ravel()]
    centre = np.array(p.shear_centre) - points.mean(axis=0)
    points -= points.mean(axis=0)

    def coefficients(angle):
        (x, y), (x0, y0) = turned(points, -angle).T, turned(centre, -angle)
        ixx, iyy, ixy, square = y @ y, x @ x, x @ y, x**2 + y**2
        return (
            2 * y0 - (iyy * y - ixy * x) @ square / (ixx * iyy - ixy**2),
            2 * x0 - (ixx * x - ixy * y) @ square / (ixx * iyy - ixy**2),
            2 * y0 - y @ square / ixx,
        )

    assert (p.monosymmetry_x, p.monosymmetry_y) == approx(coefficients(0)[:2], rel=1e-4)
    assert (p.monosymmetry_x, coefficients(0)[2]) == approx((-132.7, -109.4), abs=0.05)
    _, second, first = coefficients(p.principal_angle)
    assert (p.monosymmetry_1, p.monosymmetry_2) == approx((first, second), rel=1e-4)
