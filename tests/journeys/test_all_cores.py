"""Sweeps and searches in workers give what they give without, and leave nothing behind."""

import math
import tempfile
from pathlib import Path

import pytest

import thinwall as tw
import ThinWallWorkbench as twb
from designing import SIZES
from hiring import Hiring
from sizing import designed_beam, state_of
from thinwall.errors import refusal

DEPTHS = [200, 220, 240, 0, 260, -50, 10, 280]


@pytest.fixture
def hiring(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    own = Hiring(monkeypatch)
    yield own
    assert own.all_have_ended() and not list(Path(tmp_path).glob("thinwall-*"))


def beam(doc):
    """Quick to solve."""
    sketch = twb.make_shape(doc, "i_section", **SIZES)
    member = twb.make_member(twb.make_profile(sketch), 3000, "S355", [tw.Support.fixed(0)])
    twb.add_load(member, tw.PointLoad(3000, fy=-5e3))
    twb.add_check(member, "deflection", 30)
    doc.recompute()
    return member


def sketch_of(member):
    return member.Profile.Sources[0][0]


def assert_alike(one, other):
    assert [own and own.code for own in one.errors] == [own and own.code for own in other.errors]
    assert one.errors[3] == other.errors[3] and one.parameter == other.parameter
    for a, b in zip(one.columns, other.columns):
        assert a.values == pytest.approx(b.values, rel=1e-9, abs=1e-12, nan_ok=True)


def test_a_sweep_is_the_serial_one_and_the_document_is_as_it_was(doc, hiring):
    member = beam(doc)
    before, shares = state_of(doc), []
    serial = twb.sweep(sketch_of(member), "Depth", DEPTHS)
    hiring.begin()
    found = twb.sweep(sketch_of(member), "Depth", DEPTHS, progress=shares.append)
    assert hiring.answers and doc.FileName == "" and state_of(doc) == before
    assert shares == sorted(shares) and shares[-1] == 1
    assert_alike(found, serial)
    assert [own.code for own in found.errors[3:6:2]] == ["not-positive"] * 2
    assert math.isnan(found.columns[0].values[5])


def test_what_a_dying_worker_had_is_done_again(doc, hiring):
    sketch = sketch_of(beam(doc))
    serial = twb.sweep(sketch, "Depth", DEPTHS)
    hiring.begin(dies_after=2.0)
    assert_alike(twb.sweep(sketch, "Depth", DEPTHS), serial)
    assert hiring.ready and not hiring.answers


def test_a_search_is_the_serial_one(doc, hiring):
    member = designed_beam(doc, load=4)
    twb.add_check(member, "deflection", 12)
    before, serial = state_of(doc), twb.lightest_section(member, apply=False)
    hiring.begin(after=1)
    found = twb.lightest_section(member, apply=False)
    assert hiring.answers and state_of(doc) == before
    assert [(t.name, t.passed, t.reason) for t in found.tried] == [
        (t.name, t.passed, t.reason) for t in serial.tried
    ]
    expected = [own.utilisation for own in serial.tried]
    assert [own.utilisation for own in found.tried] == pytest.approx(expected, 1e-9, nan_ok=True)


def test_cancelling_ends_the_workers(doc, hiring):
    member = beam(doc)
    before = state_of(doc)

    def cancel(_):
        if hiring.ready:
            raise refusal("cancelled", "cancelled")

    hiring.begin()
    with pytest.raises(tw.ThinWallError, match="cancelled"):
        twb.sweep(sketch_of(member), "Depth", range(200, 400, 10), progress=cancel)
    assert state_of(doc) == before


class Doubling:
    """A macro's object, whose code no other FreeCAD has."""

    def execute(self, obj):
        obj.Twice = 2 * obj.Once

    def dumps(self):
        return None

    __getstate__ = dumps


def test_a_macros_object_on_the_way_keeps_the_sweep_in_this_freecad(doc, hiring):
    member, own = beam(doc), doc.addObject("App::FeaturePython", "Doubling")
    for name in ("Once", "Twice"):
        own.addProperty("App::PropertyFloat", name)
    own.Proxy, own.Once = Doubling(), 2000
    member.setExpression("Length", "Doubling.Twice")
    hiring.begin()
    found = twb.sweep(own, "Once", [1500, 1600, 1700, 1800, 1900], [(member, "Length")])
    assert found.columns[0].values == (3000, 3200, 3400, 3600, 3800) and not hiring.workers


def test_a_copy_with_other_results_is_not_trusted(doc, hiring, monkeypatch):
    from ThinWallWorkbench import sweeps

    sketch, present = sketch_of(beam(doc)), sweeps.present_results
    off = lambda doc: {key: 1.00001 * value for key, value in present(doc).items()}  # noqa: E731
    monkeypatch.setattr(sweeps, "present_results", off)
    hiring.begin()
    found = twb.sweep(sketch, "Depth", [200, 220, 240, 260, 280])
    assert hiring.workers and not hiring.ready and not any(found.errors)
