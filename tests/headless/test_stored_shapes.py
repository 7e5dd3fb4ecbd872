"""Solids whose sketch no longer solves."""

import math
from pathlib import Path

import FreeCAD as App
import pytest
from pytest import approx
from Sketcher import Constraint

import thinwall as tw
import ThinWallWorkbench as twb
from sketching import STEEL, make_sketch, rectangle, reopened

FILES = Path(__file__).resolve().parents[3] / "shared" / "faults" / "files"


def padded(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    sketch = make_sketch(doc, rectangle(0, 0, 10, 100), body)
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = sketch, 2000
    doc.recompute()
    return body


def spoil(sketch):
    sketch.addConstraint([Constraint("Distance", 0, size) for size in (10.0, 12.0)])
    sketch.Document.recompute()
    assert not sketch.isValid()


def checked(body):
    forks = [tw.Support.fork(0), tw.Support.fork(2000)]
    member = twb.make_member(twb.make_profile(body), 2000, STEEL, forks, [tw.LineLoad(qy=-1)])
    twb.add_check(member, "normal", 100)
    return member


def stress(doc):
    return twb.run_checks(doc)[0].value


@pytest.fixture
def old(doc, tmp_path):
    """A document that arrives with a sketch that fails."""
    padded(doc)
    spoil(doc.Sketch)
    return reopened(doc, tmp_path)


def test_the_stored_shape_is_read_and_all_that_follows_stays_live(old, tmp_path):
    member = checked(old.Body)
    assert stress(old) == approx(30) and "stored shape" in old.Profile.Notes[0]
    member.Loads[0].Qy = "-2 N/mm"
    assert abs(twb.result_of(member).peak("normal").value) == approx(60)
    old.Body.Placement.Base = App.Vector(0, 500, 0)
    twb.section_of(old.Profile)
    assert old.Profile.Centroid.y == approx(550)
    assert stress(reopened(old, tmp_path)) == approx(60)


@pytest.mark.parametrize("before", [False, True])
def test_a_change_that_cannot_reach_the_stored_shape_blanks_the_results(old, tmp_path, before):
    if before:
        old.Pad.Length = 3000
    checked(old.Body)
    old.recompute()
    old.Pad.Length = 3000
    assert math.isnan(stress(old)) and "Sketch is invalid" in old.Profile.Status
    old = reopened(old, tmp_path)
    assert math.isnan(stress(old))
    old.Sketch.delConstraint(1)
    assert stress(old) == approx(30) and not old.Profile.Notes


def test_taking_a_change_back_brings_the_results_back(old):
    checked(old.Body)
    for length, expected in ((2000, 30), (3000, math.nan), (2000, 30)):
        old.Pad.Length = length
        assert stress(old) == approx(expected, nan_ok=True)


@pytest.mark.parametrize("first", ["profile", "fault"])
def test_a_sketch_that_the_user_breaks_blanks_the_results_for_good(doc, tmp_path, first):
    padded(doc)
    doc = reopened(doc, tmp_path)
    if first == "profile":
        checked(doc.Body)
        assert stress(doc) == approx(30)
    spoil(doc.Sketch)
    if first == "fault":
        checked(doc.Body)
    assert math.isnan(stress(doc))
    assert math.isnan(stress(reopened(doc, tmp_path)))


@pytest.mark.skipif(not FILES.is_dir(), reason="the public files are not beside the project")
def test_a_public_beam_whose_sketch_is_now_redundant(doc):
    doc = App.openDocument(str(FILES / "ipe-200.FCStd"))
    profile = twb.make_profile(doc.Extrude)
    found = twb.section_of(profile).properties
    assert (found.area, found.torsion_constant) == approx((2848.4, 68_630), rel=3e-3)
    assert any("stored shape" in note for note in profile.Notes) != doc.Sketch.isValid()
