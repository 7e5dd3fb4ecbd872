import FreeCAD as App
import pytest
from pytest import approx

import ThinWallWorkbench as twb
from saved_documents import SAVED, numbers, stored_numbers
from sketching import reopened, troubled
from ThinWallWorkbench.objects.base import SCHEMA_VERSION, Item
from ThinWallWorkbench.objects.lookup import all_of
from ThinWallWorkbench.objects.revival import proxy_classes


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.stem)
def test_a_saved_document_opens_whole_and_gives_the_same_results(doc, path):
    doc = App.openDocument(str(path))
    ours = [obj for obj in doc.Objects if hasattr(obj, "ThinWallType")]
    assert all_of(doc, Item) == ours
    assert all(1 <= obj.SchemaVersion <= SCHEMA_VERSION for obj in ours)
    opened = {key: value for key, value in numbers(doc).items() if value == value}
    # FreeCAD marks the shapes in a file of an earlier FreeCAD as due for a recompute.
    assert all(obj.isValid() for obj in doc.Objects)
    is_earlier = path.stem.startswith("format-1_") and App.Version()[0] != "0"  # Saved on 0.20.
    assert not troubled(doc) or is_earlier or path.stem.startswith("saved-on")
    for obj in doc.Objects:
        obj.touch()
    doc.recompute()
    assert not troubled(doc)
    found, stored = numbers(doc), stored_numbers(path, doc)
    assert {key: found[key] for key in opened} == approx(opened, rel=1e-6, abs=1e-6)
    # Format 1 had chords inside the fillet. This is the value with chords of under a degree.
    stored["Profile001", "SecondaryTorsionConstant"] = 1_510_516
    if path.stem == "format-1":  # Its check was of first order, which gives 12% too little.
        twist = twb.result_of(doc.Member, "Träger 梁").member.solve(order=2).peak("twist").value
        stored["Check", "Utilisation"] *= abs(twist) / stored["Check", "Value"]
        stored["Check", "Value"] = abs(twist)
    for key in opened.keys() & stored.keys():  # A file lacks the results that came after it.
        # An outline's mesh, and so its last digits, may differ with the version of scipy.
        is_meshed = key == ("Member", "PeakVonMises") and doc.Member.Profile.Reading == "Outline"
        loose = key[0] == "Profile001" or is_meshed
        assert found[key] == approx(stored[key], rel=1e-3 if loose else 1e-5, abs=1e-6), key
    assert twb.run_checks(doc)[0].loading == "Träger 梁"


def test_the_kept_documents_hold_every_kind_of_object(doc):
    kept = [App.openDocument(str(path)) for path in SAVED if path.stem.startswith("format")]
    kinds = {getattr(obj, "ThinWallType", None) for own in kept for obj in own.Objects}
    assert kinds >= set(proxy_classes())


def test_an_object_from_a_newer_release_is_refused(doc):
    doc = App.openDocument(str(SAVED[0]))
    doc.Member.SchemaVersion = SCHEMA_VERSION + 1
    doc.Member.touch()
    assert "newer ThinWall" in twb.run_checks(doc)[0].error


def test_results_of_an_earlier_release_are_computed_again_on_opening(doc, tmp_path):
    doc = App.openDocument(str(SAVED[0]))
    area = doc.Profile.Area.Value
    doc.Profile.Area, doc.Profile.ResultsRevision = 30 * area, -1
    doc.Profile.purgeTouched()
    assert reopened(doc, tmp_path).Profile.Area.Value == approx(area)
