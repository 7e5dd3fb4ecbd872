from html.parser import HTMLParser

import pytest

import thinwall as tw
import ThinWallWorkbench as twb
from drafting import AWKWARD
from sketching import BOX, STEEL, channel_member, lines, make_sketch, redraw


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
    peak = twb.result_of(member, "ULS").peak().value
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
    assert any(row[:1] == ["ULS"] and f"{peak:.4g}" in row for row in report.rows)
    assert {"1.001", "FAILED"} <= {*report.row("1")} and {"0.500", "passed"} <= {*report.row("2")}
    assert "Checks that fail: 1 of 2." in report.texts
    assert "4.4 Vlasov's theory" in report.texts and "distortional theory" not in report.text
    assert f"ThinWall {tw.__version__}" in report.text
    assert report.tags.count("svg") == 9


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
    for path, message in {**refused, tmp_path / "a.html": "no ThinWall profile"}.items():
        with pytest.raises(tw.ThinWallError, match=message):
            twb.write_report(doc, path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
