"""The shear-deformable theory against the equations of the two papers."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import thinwall as tw
from thinwall.section.section import model_of

STEEL = tw.Material(210e3, 0.28)
# Neither paper counts the walls' own Σbt³/3, so the walls here are thin enough to have none.
THIN = 1e-3


def box_with_mean_flows(corners, walls):
    """A four-plate box whose shear flexibility comes from each plate's mean flow."""
    section = tw.Section(corners, [(i, (i + 1) % 4, t) for i, t in enumerate(walls)])
    units = [tw.InternalForces(**{name: 1}) for name in ("vx", "vy", "warping_torque")]
    simpson = np.array([1, 4, 1]) / 6
    means = np.array(
        [[section.shear_flow(unit, i, [0, 0.5, 1]) @ simpson for i in range(4)] for unit in units]
    )
    widths = np.linalg.norm(np.roll(corners, -1, axis=0) - corners, axis=1)
    vars(model_of(section))["shear_flexibility"] = (means * widths / walls) @ means.T
    return section


def twisted(section, length, torque):
    supports, loads = [tw.Support.fixed(0)], [tw.PointTorque(length, torque)]
    return tw.Member(section, length, STEEL, supports, loads).solve("shear-deformable")


def stussi_constants(corners, walls):
    """O₂ and I′ (eq. 20 and 22b), and Bredt's J, from the plates alone."""
    spans = np.roll(corners, -1, axis=0) - corners
    widths = np.linalg.norm(spans, axis=1)
    normals = spans[:, ::-1] * [1, -1] / widths[:, None]
    distances, root = (normals * corners).sum(axis=1), np.sqrt(widths * walls)
    centre, squares = np.linalg.lstsq(normals * root[:, None], distances * root, rcond=None)[:2]
    return centre, squares[0], (distances @ widths) ** 2 / (widths / walls).sum()


@given(
    st.lists(st.floats(-40, 40), min_size=8, max_size=8),
    st.lists(st.floats(4, 12), min_size=4, max_size=4),
)
def test_mean_flows_give_stussis_improved_equation(shifts, walls):
    corners = np.array([(0, 0), (900, 0), (900, 200), (0, 200)]) + np.reshape(shifts, (4, 2))
    walls, length, torque = (
        THIN * np.array([walls[0] / 2, walls[1], walls[2] / 2, walls[3]]),
        900,
        1e3,
    )
    section = box_with_mean_flows(corners, walls)
    centre, polar, bredt = stussi_constants(corners, walls)
    share = 1 - bredt / polar
    rate = np.sqrt(share * STEEL.G * bredt / (STEEL.E * section.properties.warping_constant))
    z = np.linspace(0, length, 10)
    bimoment = -share * torque / rate * np.sinh(rate * (length - z)) / np.cosh(rate * length)
    twist = (torque * z - bimoment + bimoment[0]) / (STEEL.G * bredt)

    result = twisted(section, length, torque)
    assert result.bimoment(z) == pytest.approx(bimoment, abs=1e-6 * abs(bimoment[0]))
    assert result.twist(z) == pytest.approx(twist, abs=1e-6 * twist[-1])
    assert result.twist_centre(0) == pytest.approx(centre, abs=1e-3)


@pytest.mark.parametrize("sizes", [(100, 400, 5, 5), (600, 200, 4, 12), (300, 300, 10, 3)])
def test_mean_flows_give_the_rigid_outline_of_janssen_and_veldpaus(sizes):
    width, height, flange, web = sizes
    corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * [width / 2, height / 2]
    result = twisted(box_with_mean_flows(corners, THIN * np.array([flange, web] * 2)), 700, 1e3)
    box = tw.RectangularBox(width, height, THIN * flange, THIN * web, STEEL)
    paper, z = box.cantilever(700, 1e3, rigid_outline=True), np.linspace(0, 690, 8)
    assert result.twist(z) == pytest.approx(paper.twist(z), rel=1e-6, abs=1e-15)
    assert result.stress(z, corners[2]).normal == pytest.approx(paper.normal_stress(z), rel=1e-6)


def test_the_twist_axis_runs_from_the_second_shear_centre_to_the_first():
    nodes = [(0, 0), (400, 0), (400, 200), (0, 200)]
    section = tw.Section(nodes, [(0, 1, 5), (1, 2, 3), (2, 3, 5), (3, 0, 10)])
    x = twisted(section, 1e5, 1e6).twist_centre(np.geomspace(1, 1e5, 20))[0]
    first, second = section.properties.shear_centre[0], section.properties.second_shear_centre[0]
    assert (np.diff(x) > 0).all()
    assert x[-1] == pytest.approx(first, abs=0.1)
    assert x[0] == pytest.approx(second, abs=3)
