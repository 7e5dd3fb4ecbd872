import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pytest import approx

PROJECT = Path(__file__).resolve().parents[2]
LABELS = ['<b>&"x"', "=1+1", "Träger 梁"]
MODELS = """
import sys
import FreeCAD as App, Part
import ThinWallWorkbench as twb
sys.path.insert(0, {support!r})
from sketching import channel_member
doc = App.newDocument()
member = channel_member(doc)[2]
doc.saveAs({folder!r} + "/no checks.FCStd")
for label in {labels!r}:
    twb.add_check(member, "von Mises", 235, label=label)
doc.recompute()
doc.saveAs({folder!r} + "/pässes.FCStd")
member.Loads[0].Fy = "-150 kN"  # Saved with the old, passing results.
doc.saveAs({folder!r} + "/fails.FCStd")
Part.makeBox(40, 900, 20).exportStep({folder!r} + "/bar.step")
"""


@pytest.fixture(scope="module")
def models(tmp_path_factory):
    from launch import launch

    folder = tmp_path_factory.mktemp("modèles 1")
    support = str(PROJECT / "tests" / "support")
    (folder / "make.py").write_text(
        MODELS.format(support=support, folder=str(folder), labels=LABELS), "utf-8"
    )
    assert launch(folder / "make.py", output=subprocess.DEVNULL) == 0
    (folder / "corrupt.FCStd").write_bytes((folder / "fails.FCStd").read_bytes()[:3000])
    return folder


def thinwall(folder, *arguments):
    environment = {**os.environ, "PYTHONPATH": str(PROJECT), "FREECAD_USER_HOME": str(folder)}
    command = [sys.executable, "-m", "ThinWallWorkbench.cli", *arguments]
    return subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, encoding="utf-8"
    )


def test_all_passed(models):
    before = (models / "pässes.FCStd").read_bytes()
    ran = thinwall(models, "check", "pässes.FCStd", "--junit", "out é.xml")
    assert ran.returncode == 0 and "3 pass, 0 fail" in ran.stdout
    assert [
        case.get("name") for case in ElementTree.parse(models / "out é.xml").iter("testcase")
    ] == LABELS
    assert (models / "pässes.FCStd").read_bytes() == before


def test_a_failed_check(models):
    ran = thinwall(models, "check", "fails.FCStd")
    assert ran.returncode == 1 and "0 pass, 3 fail" in ran.stdout


def test_files_that_cannot_be_checked_do_not_stop_the_rest(models):
    ran = thinwall(
        models, "check", "*.FCStd", "gone.FCStd", "--json", "all.json", "--junit", "all.xml"
    )
    files = {
        item["file"]: item for item in json.loads((models / "all.json").read_text("utf-8"))["files"]
    }
    assert ran.returncode == 2 and "[5/5]" in ran.stderr
    assert {name for name in files if "error" in files[name]} == {
        "corrupt.FCStd",
        "no checks.FCStd",
        "gone.FCStd",
    }
    passing, failing = (files[name]["checks"][0] for name in ("pässes.FCStd", "fails.FCStd"))
    assert (failing["value"], failing["unit"]) == (approx(10 * passing["value"]), "MPa")
    totals = ElementTree.parse(models / "all.xml").getroot().attrib
    assert (totals["tests"], totals["failures"], totals["errors"]) == ("9", "3", "3")


def dxf(units, *rectangles):
    header = [0, "SECTION", 2, "HEADER", 9, "$INSUNITS", 70, units, 0, "ENDSEC"]
    lines = []
    for x, y, width, height in rectangles:
        corners = [(x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y)]
        for a, b in zip(corners, corners[1:]):
            lines += [0, "LINE", 8, 0, 10, a[0], 20, a[1], 30, 0, 11, b[0], 21, b[1], 31, 0]
    return "\r\n".join(
        map(str, [*header, 0, "SECTION", 2, "ENTITIES", *lines, 0, "ENDSEC", 0, "EOF", ""])
    )


def test_section_reads_documents_step_and_dxf_at_their_true_size(models):
    (models / "inch é.dxf").write_text(dxf(1, (0, 0, 4, 2), (0.25, 0.25, 3.5, 1.5)))
    (models / "two.dxf").write_text(dxf(0, (0, 0, 40, 2), (50, 0, 30, 3)))
    ran = thinwall(
        models, "section", "fails.FCStd", "bar.step", "inch é.dxf", "two.dxf", "--json", "s.json"
    )
    assert ran.returncode == 0, ran.stdout
    assert "units in (as the file states)" in ran.stdout and "size 101.6 x 50.8 mm" in ran.stdout
    assert "assumed" in ran.stdout and "900 mm long" in ran.stdout
    profiles = [
        p
        for file in json.loads((models / "s.json").read_text("utf-8"))["files"]
        for p in file["profiles"]
    ]
    areas = [entry["value"] for p in profiles for entry in p["entries"] if entry["key"] == "area"]
    assert areas == approx([3425, 800, 2.75 * 25.4**2, 80, 90])


def test_a_missing_freecad_is_said(models):
    ran = thinwall(models, "check", "fails.FCStd", "--freecad", "no-such-program")
    assert ran.returncode == 2 and "FreeCAD was not found" in ran.stderr
