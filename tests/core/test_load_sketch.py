"""The figures give the loads that the member carries, and the thicknesses that its walls have."""

import numpy as np
import pytest
from pytest import approx

import thinwall as tw
from thinwall.figures.canvas import Canvas
from thinwall.figures.lettering import Lettering
from thinwall.figures.load_sketch import stretches_of
from thinwall.figures.member_plots import draw_along
from thinwall.figures.thicknesses import gauges_of

SECTION = tw.shapes.i_section(300, 150, 7.1, 10.7)
STEEL = tw.Material(210e3, unit_weight=7.7e-5)
FORKS = [tw.Support.fork(z) for z in (0, 6000, 12000)]


def beam(*loads):
    return tw.Member(SECTION, 12000, STEEL, FORKS, loads)


def texts(result, *names, envelope=None):
    canvas = Canvas(150, 90)
    draw_along(canvas, result, names, Lettering(), envelope)
    return [own.text for own in canvas.texts]


def test_loads_that_overlap_read_as_their_sum():
    points = tw.PointLoad(9000, fy=-200, bearing=80), tw.PointLoad(9000, fy=-300)
    result = beam(tw.LineLoad(qy=-10.8), tw.LineLoad(qy=-15, end=6000), *points).solve()
    assert {"qy = -25.8", "qy = -10.8", "Fy = -500, bearing 80"} <= {*texts(result, "mx")}


def test_the_stretches_carry_what_the_supports_do():
    member = beam(
        tw.SelfWeight(1.35, (0, -2, 0)),
        tw.LineLoad(qy=-3, qy_end=5, start=1000, end=8000),
        tw.LineLoad(qy=-2, start=7000),
    )
    drawn = sum((own.end - own.start) * own.total[:, 1].mean() for own in stretches_of(member))
    assert drawn == approx(-sum(own.fy for own in member.solve().reactions))


def test_a_stress_diagram_is_labelled_with_its_peak():
    supports = [tw.Support.fork(z) for z in (0, 500, 4500)]
    member = beam(tw.LineLoad(qy=-27)).replace(length=4500, supports=supports)
    result = member.solve()
    peak = f"{result.peak().value:.4g}"
    assert peak != f"{result.diagram('von Mises')[1].max():.4g}"
    assert peak in texts(result, "von Mises")


def test_an_envelope_gives_its_least_and_most():
    both, one = (beam(tw.LineLoad(qy=-0.001, end=end)).solve() for end in (12000, 6000))
    shown = texts(both, "mx", envelope=tw.envelope({"both": both, "one": one}))
    # qL²/8 over the support, and 49 qL²/512 in a span that is loaded alone.
    assert {"+4500", "-3445", "peak 4500 at z = 6000, both"} <= {*shown}


@pytest.mark.parametrize(
    "section, sizes",
    [(SECTION, [7.1, 10.7]), (tw.shapes.rectangular_tube(100, 60, 4, 8), [4])],
)
def test_an_outline_is_measured_from_face_to_face(section, sizes):
    gauges = gauges_of(section)
    assert sorted(own.sizes[0] for own in gauges) == sizes
    assert sorted(np.linalg.norm(np.diff(own.faces, axis=0)) for own in gauges) == approx(sizes)
