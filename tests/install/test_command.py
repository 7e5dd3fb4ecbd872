import json
import os
import shutil
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pytest import approx

from dxf_files import ANGLE_AREA, SHARED, saved, whole_drawing

PROJECT = Path(__file__).resolve().parents[2]
LABELS = ['<b>&"x"', "=1+1", "Träger 梁"]
MODELS = """
import os, sys
import FreeCAD as App, Part
import ThinWallWorkbench as twb
sys.path.insert(0, {support!r})
from sketching import channel_member
doc = App.newDocument()
import thinwall as tw
member = channel_member(doc, [tw.PointLoad(1000, fx=-4e3)])[2]
doc.saveAs({folder!r} + "/no checks.FCStd")
for label in {labels!r}:
    twb.add_check(member, "von Mises", 235, label=label)
doc.recompute()
doc.saveAs({folder!r} + "/pässes.FCStd")
member.Loads[0].Fx = "-40 kN"  # Saved with the old, passing results.
doc.saveAs({folder!r} + "/fails.FCStd")
for check in doc.Objects[-3:]:
    check.Limit = "9000 MPa"
doc.saveAs({folder!r} + "/yields.FCStd")
os.rename(doc.FileName, doc.FileName[:-6] + ".zip")
Part.makeBox(40, 900, 20).exportStep({folder!r} + "/bar.step")
from frames import bolt, channel
turned = channel(800).rotated(App.Vector(0, 300, 0), App.Vector(1, 2, 0), 70)
taper = Part.makeCone(40, 20, 1000, App.Vector(900, 0, 0))
Part.makeCompound([channel(), turned, bolt(), taper]).exportStep({folder!r} + "/frame.step")

from designing import beam
doc = App.newDocument()
member = beam(doc, {{"Dead": 4}}, {{"ULS": {{"Dead": 1.35}}}})
twb.make_design(member)
doc.recompute()
doc.saveAs({folder!r} + "/designed.FCStd")
member.Combinations[0].Purpose = "service"  # Saved with the old, passing verdict.
doc.saveAs({folder!r} + "/no verdict.FCStd")

from sketching import lines, make_sketch
def add(kind, name, **values):
    obj = doc.addObject(kind, name)
    for key, value in values.items():
        setattr(obj, key, value)
    return obj
def box(name, width, height=10, **values):
    return add("Part::Box", name, Length=width, Width=height, Height=500, **values)
def outline(width, height):
    return lines([(0, 0), (width, 0), (width, height), (0, height), (0, 0)])
doc = App.newDocument()
body = add("PartDesign::Body", "Body")
pad = body.newObject("PartDesign::Pad", "Pad")
pad.Profile, pad.Length = make_sketch(doc, outline(11, 10), body), 500
add("Part::Cut", "Cut", Base=box("Whole", 20), Tool=box("Notch", 4, 5))
make_sketch(doc, outline(13, 10)).Label = "Free"
add("Part::Plane", "Face", Length=14, Width=10)
add("App::Part", "Stored", Visibility=False).addObject(box("Spare", 15))
add("App::Part", "Shown").addObject(box("Inner", 16))
add("App::Link", "Link", LinkedObject=box("Original", 17, Visibility=False))
array = add("App::Link", "Array", LinkedObject=doc.Original, ElementCount=2)
array.ElementList[1].Placement = App.Placement(App.Vector(0, 50, 0), App.Rotation(0, 90, 0))
box("Old", 19)
doc.recompute()
doc.saveAs({folder!r} + "/shapes.FCStd")
os.rename(doc.FileName, doc.FileName[:-6] + ".zip")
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


def thinwall(folder, *arguments, **variables):
    environment = {**os.environ, "PYTHONPATH": str(PROJECT), "FREECAD_USER_HOME": str(folder)}
    environment.update(variables)
    command = [sys.executable, "-m", "ThinWallWorkbench.cli", *arguments]
    return subprocess.run(
        command,
        cwd=folder,
        env=environment,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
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


def test_a_design_lists_its_clauses_and_fails_without_a_verdict(models):
    ran = thinwall(models, "check", "designed.FCStd", "no verdict.FCStd", "--json", "design.json")
    assert ran.returncode == 1 and "1 pass, 1 fail" in ran.stdout and "[no-verdict]" in ran.stdout
    files = json.loads((models / "design.json").read_text("utf-8"))["files"]
    passed, refused = (own["checks"][0] for own in files)
    (clause,) = [own for own in passed["design"]["clauses"] if own["governs"]]
    assert clause["utilisation"] == approx(passed["utilisation"]) and clause["terms"]
    assert clause["title"] in ran.stdout and "Not checked: " in ran.stdout
    assert refused["utilisation"] is None and "design" not in refused


def test_warnings_fail_on_request_with_their_codes_and_in_mm(models, tmp_path):
    shutil.copy(models / "yields.zip", tmp_path / "a.FCStd")
    groups = ("Root", "BaseApp", "Preferences", "Units")
    (tmp_path / "user.cfg").write_text(
        "<FCParameters>"
        + "".join(f'<FCParamGroup Name="{name}">' for name in groups)
        + '<FCInt Name="UserSchema" Value="2"/>'
        + "</FCParamGroup>" * len(groups)
        + "</FCParameters>"
    )
    assert thinwall(tmp_path, "check", "a.FCStd").returncode == 0
    outputs = ["--json", "a.json", "--junit", "a.xml"]
    ran = thinwall(tmp_path, "check", "a.FCStd", "--fail-on-warnings", *outputs)
    check = json.loads((tmp_path / "a.json").read_text("utf-8"))["files"][0]["checks"][0]
    first = check["notices"][0]
    assert ran.returncode == 1 and check["utilisation"] < 1 and check["error_code"] is None
    assert (first["severity"], first["text"]) == ("warning", check["warnings"][0])
    assert "z = 1000 mm" in first["text"] and "z = 1000 mm" in check["place"]
    line = f"{first['text']} [{first['code']}]"
    case = ElementTree.parse(tmp_path / "a.xml").find(".//testcase")
    assert ran.stdout.count(line) == 1 and line in case.find("system-out").text
    assert case.find("failure").get("type") == first["code"]
    assert case.find("properties/property").get("name") == f"warning:{first['code']}"


def test_files_that_cannot_be_checked_do_not_stop_the_rest(models):
    given = "*s.FCStd", "corrupt.FCStd", "gone.FCStd"
    ran = thinwall(models, "check", *given, "--json", "all.json", "--junit", "all.xml")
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
    codes = {
        own.get("type") for own in ElementTree.parse(models / "all.xml").iterfind(".//*[@type]")
    }
    assert codes == {"limit-not-met", "file-unreadable", "no-checks"}
    assert files["no checks.FCStd"]["error_code"] == "no-checks"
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


def section(folder, *arguments, **variables):
    """The run, and each profile's constants by its label."""
    ran = thinwall(folder, "section", *arguments, "--json", "out.json", **variables)
    files = json.loads((folder / "out.json").read_text("utf-8"))["files"]
    return ran, {
        profile["label"]: {entry["key"]: entry["value"] for entry in profile.get("entries", [])}
        for file in files
        for profile in file.get("profiles", [])
    }


def test_a_dxf_needs_no_freecad_and_cp1252_tells_powers_apart(tmp_path):
    saved(whole_drawing(units=6), tmp_path)
    (tmp_path / "b.step").write_text("")
    ran, found = section(
        tmp_path, "a.dxf", "b.step", THINWALL_FREECAD="no-such-program", PYTHONIOENCODING="cp1252"
    )
    assert ran.returncode == 2 and "b.step: FreeCAD was not found" in ran.stdout
    assert found["a.dxf"]["area"] == approx(ANGLE_AREA * 1e6, rel=1e-4)
    assert "Warning: Check the unit: in metres" in ran.stdout and "Note: Left out" in ran.stdout
    assert "mm^4" in ran.stdout and "mm^6" in ran.stdout and "?" not in ran.stdout


def test_layers_and_a_thickness(tmp_path):
    saved(whole_drawing(), tmp_path)
    options = ["--layers", "axes", "--thickness", "2", "--freecad", "no-such-program"]
    ran, found = section(tmp_path, "a.dxf", *options)
    assert (ran.returncode, ran.stderr) == (0, "") and found["a.dxf"]["area"] == approx(400)


def test_a_document_gives_what_a_user_sees(models, tmp_path):
    shutil.copy(models / "shapes.zip", tmp_path / "shapes.FCStd")
    switch = '<Properties><Property name="Visibility"><Bool value="false"/></Property></Properties>'
    views = "".join(
        f'<ViewProvider name="{name}">{switch}</ViewProvider>' for name in ("Old", "Whole", "Notch")
    )
    with zipfile.ZipFile(tmp_path / "shapes.FCStd", "a") as archive:
        archive.writestr("GuiDocument.xml", f"<Document>{views}</Document>")
    ran, found = section(tmp_path, "shapes.FCStd")
    assert ran.returncode == 0, ran.stdout
    expected = {"Body": 110, "Cut": 180, "Free": 130, "Face": 140, "Inner": 160, "Link": 170}
    expected.update({"Array, solid 1": 170, "Array, solid 2": 170})
    assert {label: own["area"] for label, own in found.items()} == approx(expected)
    assert "Hidden, and not read: Spare, Original, Old." in ran.stdout


def test_a_frame_is_scheduled_and_a_taper_cut_at_a_station(models, tmp_path):
    ran = thinwall(tmp_path, "section", models / "frame.step", "--station=500", "--json", "a.json")
    assert ran.returncode == 0 and "[members-one-by-one]" in ran.stdout, ran.stdout
    answer = json.loads((tmp_path / "a.json").read_text("utf-8"))["files"][0]
    assert [own["section"] for own in answer["profiles"]] == ["P1", "P1", "P2"]
    assert answer["passed_over"] == [{"label": "Solid 3", "reason": "it is a bolt"}]
    second, taper = ({c["key"]: c["value"] for c in p["schedule"]} for p in answer["profiles"][1:])
    assert (second["mass"], taper["area"]) == approx((800 * 1368 * 7.85e-9, 2827.43), rel=1e-4)
    assert "Warning, Solid 4" in ran.stdout and "[cut-at-station]" in ran.stdout


@pytest.mark.skipif(not SHARED.is_dir(), reason="the files are not beside the project")
def test_pierced_and_mitred_solids_beside_the_project(tmp_path):
    names = ("slotted-strut", "mitred-tube")
    paths = (SHARED / "faults" / "files" / f"{name}.step" for name in names)
    ran = thinwall(tmp_path, "section", *paths, "--json", "a.json")
    assert ran.returncode == 0 and "[openings-found]" in ran.stdout and "[end-cuts]" in ran.stdout
    strut = json.loads((tmp_path / "a.json").read_text("utf-8"))["files"][0]["profiles"][0]
    found = {entry["key"]: entry["value"] for entry in strut["entries"]}
    values = [found[key] for key in ("area", "torsion_constant", "warping_constant")]
    assert values == approx([367.11, 758.1, 5.899e7], rel=2e-3) and strut["openings"]


@pytest.mark.skipif(not SHARED.is_dir(), reason="the files are not beside the project")
def test_documents_beside_the_project(tmp_path):
    names = ("roof-sheet", "bim-hea")
    ran, found = section(tmp_path, *(SHARED / "faults" / "files" / f"{n}.FCStd" for n in names))
    assert ran.returncode == 0 and set(found) == {"Cut", "Column"}
    assert found["Column"]["area"] == approx(5105, rel=1e-3)
    roof = [found["Cut"][key] for key in ("area", "torsion_constant", "warping_constant")]
    assert roof == approx([1680, 2090, 9.425e9], rel=5e-3)


@pytest.mark.skipif(sys.platform != "linux", reason="Snaps are for Linux")
def test_a_snap_gets_its_job_where_it_can_see_it(models, tmp_path):
    program, seen = tmp_path / "snap" / "bin" / "freecad.cmd", tmp_path / "job.txt"
    program.parent.mkdir(parents=True)
    real = shutil.which("freecadcmd")
    program.write_text(
        f'#!/bin/sh\ncp "$1" "{seen}"\nPATH="{Path(real).parent}:$PATH" exec "{real}" "$@"\n'
    )
    program.chmod(0o755)
    ran, found = section(tmp_path, models / "bar.step", "--freecad", program, HOME=str(tmp_path))
    assert ran.returncode == 0 and found["Solid 1"]["area"] == approx(800)
    folder = tmp_path / "snap" / "freecad" / "common"
    assert seen.read_text().count(str(folder)) == 4  # The model, the answer and two packages.
    assert not list(folder.iterdir())


@pytest.mark.skipif(sys.platform == "win32", reason="it has no such signals")
def test_ending_the_command_ends_its_workers_and_starts_no_more(tmp_path):
    program, started = tmp_path / "slow", tmp_path / "started.txt"
    program.write_text(f'#!/bin/sh\necho $$ >> "{started}"\nexec sleep 100\n')
    program.chmod(0o755)
    files = [shutil.copy(program, tmp_path / f"{number}.FCStd") for number in range(5)]
    command = [sys.executable, "-m", "ThinWallWorkbench.cli", "check", *files, "-j2"]
    with subprocess.Popen([*command, "--freecad", program], cwd=PROJECT) as ran:
        while ran.poll() is None and not (started.exists() and started.read_text().count("\n") > 1):
            time.sleep(0.05)
        ran.send_signal(signal.SIGTERM)
        assert ran.wait(50) == 130
    first, second = map(int, started.read_text().split())
    for worker in (first, second):
        with pytest.raises(ProcessLookupError):
            os.kill(worker, 0)
