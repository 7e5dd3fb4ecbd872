import json
import re
from contextlib import nullcontext
from html.parser import HTMLParser

import FreeCAD as App
import pytest

import thinwall as tw
import ThinWallWorkbench as twb
from drafting import AWKWARD, make_page, texts
from sketching import BOX, STEEL, channel_member, lines, make_sketch, redraw
from ThinWallWorkbench.objects import progress
from ThinWallWorkbench.report.markup import page


class Report(HTMLParser):
    def __init__(self, doc, folder):
        super().__init__()
        self.tags, self.texts, self.rows, self.links = [], [], [], []
        path = folder / "Bericht für Träger.html"
        twb.write_report(doc, path)
        self.feed(path.read_text(encoding="utf-8"))
        self.text = "\n".join(self.texts)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.rows += [[]] * (tag == "tr")
        self.links += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        if data.strip():
            self.texts.append(data)
            if self.rows and self.tags[-1] in ("td", "b", "br"):
                self.rows[-1].append(data)

    def row(self, first):
        return next(row[1:] for row in self.rows if row[:1] == [first])


def test_the_report_holds_input_results_checks_and_theory(doc, tmp_path):
    _, _, member = channel_member(doc)
    twb.add_load(member, tw.LineLoad(qy=-2, qy_end=-4, start=500), "Snow")
    twb.add_combination(member, "ULS", {"Default": 1.35, "Snow": 1.5})
    peak = twb.result_of(member, "ULS").member.solve(order=2).peak().value
    twb.add_check(member, "von Mises", limit=peak / 1.0001)
    twb.add_check(member, "von Mises", limit=2 * peak)
    report = Report(doc, tmp_path)
    assert report.row("Load") == ["z = 1000 mm, x = 0 mm, y = 100 mm: Fy = -15 kN [Default]"]
    assert report.row("Load001") == [
        "z = 500 mm … 3000 mm, shear centre: Qy = -2 kN/m … -4 kN/m [Snow]"
    ]
    assert report.row("ULS") == ["1.35 × Default + 1.5 × Snow"]
    assert report.row("Edge 2") == ["0", "100", "0", "-100", "200", "8.5"]
    assert report.row("Area") == ["A", "3425", "mm²"]
    own = twb.result_of(member, "ULS").peak().value
    assert any(row[:1] == ["ULS"] and f"{own:.4g}" in row for row in report.rows)
    assert {"1.001", "FAILED"} <= {*report.row("1")} and {"0.500", "passed"} <= {*report.row("2")}
    assert "Checks that fail: 1 of 2." in report.texts
    assert "4.4 Vlasov's theory" in report.texts and "distortional theory" not in report.text
    assert f"ThinWall {tw.__version__}" in report.text
    assert report.tags.count("svg") == 10


def test_buckling_curved_beams_and_distortion_are_included(doc, tmp_path):
    profile = twb.make_profile(make_sketch(doc, lines(BOX)), thickness=6)
    loads = [tw.LineLoad(qy=-20, at=(400, 200))]
    member = twb.make_member(
        profile, 2000, STEEL, [tw.Support.fixed(0)], loads, theory="distortional"
    )
    buckling, curved = twb.make_buckling(member), twb.make_curved_beam(profile, 900, STEEL)
    report = Report(doc, tmp_path)
    assert report.row("Local buckling factor") == [f"{buckling.LocalFactor:.4g}"]
    assert report.row("Plastic efficiency") == [f"{curved.Efficiency:.4g}"]
    assert {"Transverse stress [MPa]", "Buckling mode", *member.Warnings} <= {*report.texts}
    for words in ("The distortional theory", "Wagner's effect", "Massonnet and Save (1963)"):
        assert words in report.text
    assert report.tags.count("img") == 2 and "left out:" not in report.text
    assert all(link.startswith(("#", "data:image/svg+xml")) for link in report.links)


def test_an_invalid_model_is_reported_as_such_without_its_old_numbers(doc, tmp_path):
    sketch, _, member = channel_member(doc)
    twb.add_check(member, "von Mises", limit=235)
    doc.recompute()
    old = f"{twb.result_of(member).peak().value:.4g}"
    redraw(sketch, lines([(75, 130), (0, 130)]))
    report = Report(doc, tmp_path)
    assert {"Objects without a result: 2.", "FAILED"} <= {*report.texts}
    assert "gap of 30" in report.text
    assert old not in report.text and "3425" not in report.text and "svg" not in report.tags


@pytest.fixture
def us_units():
    schema = App.Units.getSchema()
    yield lambda: App.Units.setSchema(2)
    App.Units.setSchema(schema)


def yielding_member(doc):
    member = channel_member(doc, [tw.PointLoad(1000, fx=-30e3)])[2]
    return member, twb.result_of(member).warnings[0].code


def test_a_warning_is_written_once_with_its_code_in_the_users_units(doc, tmp_path, us_units):
    member, code = yielding_member(doc)
    twb.make_stress_map(member)
    twb.add_check(member, "twist", limit=100, fail_on_warnings=True)
    doc.recompute()
    us_units()
    report = Report(doc, tmp_path)
    assert report.texts.count(f"[{code}]") == 1 and "#warning-W1" in report.links
    assert (
        "z = 39.37" in report.texts[report.texts.index(f"[{code}]") - 1]
        and "MPa" not in report.text
    )
    assert f"Applies to: Member; {doc.StressMap.Label}; Check 1." in report.texts
    assert "FAILED on warnings" in report.texts


def test_a_warning_under_another_loading_is_reported(doc, tmp_path):
    member = channel_member(doc, [tw.PointLoad(1000, fx=-3e3)])[2]
    twb.add_combination(member, "Tenfold", {"Default": 10})
    twb.add_combination(member, "Service", {"Default": 1})
    twb.add_check(member, "twist", limit=100)
    report = Report(doc, tmp_path)
    code = twb.result_of(member, "Tenfold").warnings[0].code
    assert not member.Warnings and report.texts.count(f"[{code}]") == 1
    assert "Applies to: Member (Tenfold); Check 1." in report.texts


def test_figures_and_the_spreadsheet_carry_the_warnings(doc):
    member, code = yielding_member(doc)
    page, sheet = make_page(doc), twb.make_spreadsheet(doc)
    own, section = (twb.add_figure(page, member, name) for name in ("results", "section"))
    listed = twb.add_figure(page, member, "warnings")
    doc.recompute()
    assert own.Warnings == member.Warnings and not section.Warnings
    for figure, count in ((own, 1), (listed, 1), (section, 0)):
        assert sum(f"Warning [{code}]" in text for text in texts(figure)) == count
    tight = twb.add_figure(page, member, "member diagrams", "twist", size=(150, 54))
    doc.recompute()
    assert tight.Status == "Current" and any("1 warning" in text for text in texts(tight))
    rows = [r for r in range(1, 70) if sheet.getContents(f"A{r}").endswith("Warnings")]
    assert sheet.get(f"B{rows[1]}") == member.Warnings[0]
    member.Loads[0].Fx = "-3 kN"
    doc.recompute()
    assert sheet.get(f"B{rows[1]}") == "-" and not any("arning" in text for text in texts(own))


def test_exported_notices_have_codes_and_fields_in_the_cores_units(doc, tmp_path, us_units):
    def exported():
        twb.export_results(doc, tmp_path / "a.json")
        return json.loads((tmp_path / "a.json").read_text("utf-8"))["objects"]

    member, code = yielding_member(doc)
    us_units()
    found = exported()[1]
    first = found["notices"][0]
    assert (found["error_code"], first["code"], first["severity"]) == (None, code, "warning")
    assert first["text"] == found["warnings"][0] and "z = 39.37" in first["text"]
    assert {"kind": "station", "value": 1000, "unit": "mm"} in first["fields"].values()
    assert first["place"]["station"] == 1000
    redraw(doc.Sketch, lines([(75, 130), (0, 130)]))
    profile, found = exported()
    assert found["error_code"] == "no-results" and "1.18" in found["error"]
    assert profile["notices"][0]["code"] == profile["error_code"]
    assert len(profile["notices"][0]["place"]["point"]) == 2


def test_labels_stay_text(doc, tmp_path):
    _, profile, member = channel_member(doc)
    doc.Label, profile.Label = "</title><script>", AWKWARD[2]
    member.Loads[0].Label = AWKWARD[0]
    twb.add_check(profile, "area", limit=1, label=AWKWARD[1])
    report = Report(doc, tmp_path)
    assert {*AWKWARD, "Calculation report: </title><script>"} <= {*report.texts}
    assert "script" not in report.tags


def test_a_bad_path_or_an_empty_document_is_refused(doc, tmp_path):
    kept = tmp_path / "model.FCStd"
    kept.write_text("mine")
    refused = {kept: "must end in .html", tmp_path / "no" / "a.html": "cannot be written"}
    refused[tmp_path / "a.pdf"] = "without FreeCAD's GUI"
    for path, message in {**refused, tmp_path / "a.html": "no ThinWall profile"}.items():
        with pytest.raises(tw.ThinWallError, match=message):
            twb.write_report(doc, path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_cancelled_report_leaves_the_last_one(doc, tmp_path, monkeypatch):
    twb.make_profile(make_sketch(doc, lines(BOX)), thickness=5)
    path = tmp_path / "a.html"
    path.write_text("mine")
    doc.Profile.Thickness = 5.123
    monkeypatch.setattr(progress, "displays", [lambda _: nullcontext(lambda _: True)])
    with progress.until_cancelled():
        twb.write_report(doc, path)
    assert not doc.Profile.Fingerprint
    assert path.read_text() == "mine"


def test_figures_and_verdicts_keep_their_width_and_stay_on_one_page():
    rules = re.findall(r"([^{}]+)\{([^{}]*)\}", page("", []).split("<style>")[1])
    for name in ("tr", "figure", ".notice"):
        own = " ".join(body for names, body in rules if name in map(str.strip, names.split(",")))
        assert "break-inside: avoid" in own and " width:" not in own
