import numpy as np
import pytest
from scipy.linalg import expm
from scipy.optimize import brentq

import thinwall as tw

STEEL = tw.Material(210e3, 0.28)
BOX = tw.RectangularBox(100, 400, 5, 5, STEEL)


def by_transfer_matrix(box, length, loads, x):
    """Eq. 4.14 to 4.19 as they stand: rows of (β, θ, κ, B, M, Q)."""
    system = np.zeros((6, 6))
    system[0, 3], system[3, 5], system[5, 2] = 1 / box.a1, 1, box.c
    shear = np.linalg.inv([[box.a2, box.a3], [box.a3, box.a2]])
    system[1:3, 4:], system[2, 0] = shear, -1
    scale = np.array([1 / length, 1, 1, box.a4, box.a4 / length, box.a4 / length])
    system *= scale / scale[:, None]
    root = np.linalg.solve(expm(system * length)[3:, 3:], loads / scale[3:])
    return np.array([expm(system * at)[:, 3:] @ root * scale for at in x])


def box_with_epsilon(epsilon):
    def thick(t):
        return tw.RectangularBox(400, 400, t, 0.9 * t, tw.Material(210e3, 0.5))

    return thick(brentq(lambda t: thick(t).epsilon - epsilon, 30, 2000)) if epsilon else BOX


@pytest.mark.parametrize("epsilon", [None, 0.4, 0.5, 1.2])
def test_the_cantilever_solves_the_papers_equations(epsilon):
    box = box_with_epsilon(epsilon)
    length, (b, m, q) = box.distortional_decay_length, (3e7, 2e6, -1e6)
    x = np.linspace(0, length, 7)
    expected = by_transfer_matrix(box, length, np.array([b, m, q]), x)
    solved = box.cantilever(length, m, q, b)
    for column, found in zip(
        expected.T[[1, 2, 3, 5]],
        (solved.twist, solved.distortion, solved.bimoment, solved.transverse_bimoment),
    ):
        assert found(x) == pytest.approx(column, abs=1e-8 * np.abs(column).max())


@pytest.mark.parametrize("rigid", [True, False])
def test_a_very_long_box_does_not_overflow(rigid):
    short, long = (BOX.cantilever(n, 2e6, 2e6, rigid_outline=rigid) for n in (3e4, 1e9))
    assert long.bimoment(0) == pytest.approx(short.bimoment(0), rel=1e-12)
    assert long.twist(1e9) == pytest.approx(2e6 * 1e9 / BOX.a4, rel=1e-6)


def test_thick_walls_warn():
    assert not BOX.warnings
    assert "not thin" in tw.RectangularBox(100, 400, 5, 30, STEEL).warnings[0]


def test_a_square_box_follows_bredt():
    solved = tw.RectangularBox(200, 200, 5, 5, STEEL).cantilever(1000, 2e6)
    assert solved.shear_stresses(0) == pytest.approx((5, 5))
    assert solved.bimoment(0) == solved.distortion(500) == 0


@pytest.mark.parametrize("sizes", [(100, 400, 2, 2), (600, 300, 2, 4)])
def test_the_general_solver_agrees(sizes):
    width, height, flange, web = sizes
    box = tw.RectangularBox(*sizes, STEEL)
    corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * [width / 2, height / 2]
    section = tw.Section(corners, [(i, (i + 1) % 4, (flange, web)[i % 2]) for i in range(4)])
    length = 2 * box.distortional_decay_length
    loads = [tw.PointLoad(length, fy=500 * np.sign(x), at=(x, y)) for x, y in corners]
    result = tw.Member(section, length, STEEL, [tw.Support.fixed(0)], loads).solve("distortional")
    paper, z = box.cantilever(length, 1000 * width, 1000 * width), length * np.array([0.8, 0.9])
    assert result.twist(z) == pytest.approx(paper.twist(z), rel=0.02)
    assert result.stress(z, corners[2]).normal == pytest.approx(paper.normal_stress(z), rel=0.02)
    largest = np.abs(paper.normal_stress(np.linspace(0, length, 200))).max()
    assert abs(result.peak("distortional").value) == pytest.approx(largest, rel=0.05)
    moment = abs(result.transverse_moment(z[1], corners[2]))
    assert moment == pytest.approx(abs(box.c * paper.distortion(z[1]) / 8), rel=0.03)


@pytest.mark.parametrize(
    "make, words",
    [
        (lambda: tw.RectangularBox(0, 1, 1, 1, STEEL), "width must be greater"),
        (lambda: tw.RectangularBox(10, 10, 1, 1, 210e3), "must be a Material"),
        (lambda: BOX.cantilever(1e-3, 1), "ring"),
        (lambda: BOX.cantilever(100, float("nan")), "torque must be a finite"),
        (lambda: BOX.cantilever(100, 1).twist(101), "x = 101 is off"),
    ],
)
def test_bad_input_is_refused(make, words):
    with pytest.raises(tw.ThinWallError, match=words):
        make()
