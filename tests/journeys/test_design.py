"""From a member to a verdict, with the mouse."""

import html
import json
import re

import FreeCADGui as Gui
import numpy as np
from pytest import approx

import driving as ui
import thinwall as tw
import ThinWallWorkbench as twb
from designing import FORKS, SPAN, STEEL, beam, by_the_core

CASES = {"Dead": 4, "Live": 6}
COMBINATIONS = {"Light": {"Dead": 1.35}, "Heavy": {"Dead": 1.35, "Live": 1.5}}


def is_orange(image):
    red, green, blue = np.moveaxis(image, -1, 0)
    return (red > 0.5) & (abs(green / np.maximum(red, 0.01) - 0.45) < 0.06) & (blue < 0.08)


def choose_clause(row):
    table = ui.field("Clauses")
    table.scrollToItem(table.topLevelItem(row))
    ui.click(table.viewport(), table.visualItemRect(table.topLevelItem(row)).center())
    ui.come_to_rest()


def test_the_panel_shows_the_verdict_and_each_clause_and_is_one_step_to_undo(doc):
    member = beam(doc, CASES, COMBINATIONS)
    doc.recompute()
    ui.use_tool("Design", member)
    ui.look()
    expected = by_the_core(member, 14.4)
    card = ui.field("Verdict")
    assert card.head.text().startswith(f"Passed: utilisation {expected.utilisation:.2f}, ")
    assert "under Heavy" in card.body.text() and "fatigue" in ui.field("NotChecked").body.text()
    assert ui.field("Clauses").topLevelItemCount() == len(expected.clauses)
    assert not ui.panel().fields["GammaM0"].isVisible()
    choose_clause(expected.clauses.index(expected.governing))
    assert expected.governing.formula.replace("; ", "\n") in ui.field("Working").body.text()
    assert ui.panel().station_mark.root.getNumChildren() == 1
    ui.screenshot("design")

    ui.click(ui.field("Options"))
    ui.type_into("GammaM0", "0.5")
    assert card.kind == "bad" and "between 1 and 2" in ui.told("error")
    assert ui.panel().station_mark.root.getNumChildren() == 0
    ui.type_into("GammaM0", "1.1")
    ui.type_into("GammaM1", "1.1")
    ui.choose("CurveLt", "d")
    ui.choose("Loadings", "Light")
    assert card.kind == "care" and "does not cover Heavy" in card.body.text()
    ui.panel().form.scroll_to(ui.field("FailOnWarnings"))
    ui.screenshot("design_options")
    ui.finish()
    changed = by_the_core(member, 5.4, gamma_m0=1.1, gamma_m1=1.1, curve_lt="d")
    assert doc.Design.Utilisation == approx(changed.utilisation)

    ui.open_panel(doc.Design)
    ui.choose("Loadings", "Heavy")
    ui.cancel()
    assert doc.Design.Utilisation == approx(changed.utilisation)
    doc.undo()
    ui.come_to_rest()
    assert doc.getObject("Design") is None


def test_the_map_turns_orange_above_one_and_goes_with_the_verdict(doc):
    member = beam(doc, CASES, COMBINATIONS)
    design = twb.make_design(member)
    doc.recompute()
    ui.look()
    in_legend = is_orange(ui.pixels()).sum()
    assert (
        design.ViewObject.Proxy.icon_name(design) == design.Label2 == f"✓ {design.Utilisation:.2f}"
    )

    twb.add_load(member, tw.PointLoad(SPAN / 2, fy=-220e3), "Live")
    doc.recompute()
    assert design.Utilisation > 1 and is_orange(ui.pixels()).sum() > in_legend + 1000
    assert design.Label2.startswith("✗") and "#c62f24" in design.ViewObject.Proxy.getIcon()
    Gui.Selection.clearSelection()
    Gui.Selection.addSelection(design)
    Gui.runCommand("Std_TreeSelection")
    Gui.Selection.clearSelection()
    ui.screenshot("design_failed")

    member.YieldStress = 0
    doc.recompute()
    assert "no yield stress" in ui.take_report()
    assert design.Label2 == "✗ –" and is_orange(ui.pixels()).sum() < in_legend / 2
    assert design.ViewObject.Proxy.getIcon().endswith("Check-failed.svg")

    ui.open_panel(design)
    assert ui.field("Verdict").body.text() == "Choose a steel below."
    ui.screenshot("design_without_steel")
    ui.choose("Grade", "S355")
    ui.finish()
    ui.take_report()
    assert member.Grade == "S355" and design.Utilisation > 1


def text_on(page, content):
    figures = [view for view in page.Views if view.Content == content]
    return [" ".join(re.findall(r">([^<>]+)</text>", view.Symbol)) for view in figures]


def test_the_sheet_opens_with_the_verdict_and_says_when_there_is_none(doc):
    member = beam(doc, CASES, COMBINATIONS)
    design = twb.make_design(member)
    page = twb.make_sheet(member)
    doc.recompute()
    page.ViewObject.doubleClicked()
    ui.settle(1)
    Gui.SendMsgToActiveView("ViewFit")
    ui.screenshot("design_sheet")
    assert all(view.Fingerprint for view in page.Views)
    (text,) = text_on(page, "All verdicts")
    assert text.startswith("Passed") and f"utilisation {design.Utilisation:.2f}" in text
    assert "Not checked: " in text

    twb.make_design(member, loadings=["Gone"])
    doc.recompute()
    (text,) = text_on(page, "All verdicts")
    assert text.startswith("FAILED: 1 of 2") and text.index("'Gone' is gone") < text.index("Passed")
    assert "'Gone' is gone" in ui.take_report()


def test_the_report_and_the_exports_hold_the_whole_calculation(doc, tmp_path):
    member = beam(doc, CASES, COMBINATIONS)
    design = twb.make_design(member, label="<b>Beam", gamma_m1=1.1)
    twb.write_report(doc, tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    text, verdict = html.unescape(re.sub("<[^>]+>", "", page)), twb.design_of(design)
    assert "<b>Beam" not in page and "A figure is left out" not in text
    assert text.index(f"utilisation {verdict.utilisation:.2f}, ") < text.index("1 Summary")
    assert "1.1 (set by the user)" in text and "general (default)" in text
    assert "1 (recommended value, without a national annex)" in text
    assert "y is the major axis" in text and "CaseKindLoads" in text
    assert f"{twb.design_of(design, 'Light').utilisation:.3f}" in text
    for clause in verdict.clauses:
        said = clause.reference, clause.formula, *(f"{term.symbol} = " for term in clause.terms)
        assert all(part in text for part in said)
    assert all(part in text for part in verdict.not_checked)

    twb.export_results(doc, tmp_path / "results.json")
    record = json.loads((tmp_path / "results.json").read_text(encoding="utf-8"))["objects"][-1]
    assert [own["name"] for own in record["design"]["loadings"]] == ["Heavy", "Light"]
    assert len(record["design"]["clauses"]) == len(verdict.clauses)
    twb.export_results(doc, tmp_path / "results.csv")
    assert design.Governing in (tmp_path / "results.csv").read_text(encoding="utf-8")
    cells = twb.make_spreadsheet(doc)
    doc.recompute()
    assert cells.isValid() and design in cells.OutList
    table = twb.sweep(member, "YieldStress", [235, 355], [(design, "Utilisation")])
    assert table.columns[0].values[0] > table.columns[0].values[1] == approx(verdict.utilisation)

    design.Loadings = ["Gone"]
    twb.write_report(doc, tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "No verdict" in page and "notice good" not in page and "Gone" in ui.take_report()


def test_a_slender_section_shows_what_it_loses(doc):
    member = twb.make_member(twb.make_profile(twb.make_shape(doc, "IPE 600")), SPAN, "S355", FORKS)
    twb.add_load(member, tw.PointLoad(SPAN, fz=-1e6))
    design = twb.make_design(member)
    doc.recompute()
    ui.look()
    ui.open_panel(design)
    picture = ui.field("EffectiveSection")
    ui.wait_until(lambda: picture.figure is not None)
    assert design.SectionClass == 4 and "No load factors" in ui.field("Verdict").body.text()
    ui.panel().form.scroll_to(picture)
    ui.screenshot("design_effective")
    ui.cancel()
    page = doc.addObject("TechDraw::DrawPage", "Page")
    figure = twb.add_figure(page, design, "effective section", position=(100, 100))
    doc.recompute()
    assert "class 4" in figure.Symbol


def test_the_code_is_changed_in_the_panel_and_brings_its_own_options(doc):
    sketch = twb.make_shape(doc, "lipped_channel", depth=200, width=65, lip=20, thickness=2)
    member = twb.make_member(twb.make_profile(sketch), SPAN, STEEL, FORKS)
    twb.add_load(member, tw.PointLoad(SPAN, fz=-1e4))
    design = twb.make_design(member, gamma_m1=1.1)
    ui.open_panel(design)
    ui.choose("Code", "AISI S100")
    ui.click(ui.field("Options"))
    ui.choose("AisiMethod", "ASD")
    assert not ui.panel().fields["GammaM1"].isVisible()
    assert not ui.panel().fields["EffectiveSection"].isVisible()
    ui.look()
    ui.screenshot("design_aisi")
    ui.finish()
    expected = twb.result_of(member).member.design("AISI S100", method="ASD")
    assert design.Utilisation == approx(expected.utilisation) and design.SectionClass == -1
