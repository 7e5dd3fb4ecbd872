import csv
import json
import math
import runpy
from pathlib import Path

import FreeCAD as App
import pytest
from pytest import approx

import thinwall as tw
import ThinWallWorkbench as twb
from sketching import STEEL, channel_member, channel_offset, lines, redraw, reopened, troubled

PROJECT = Path(__file__).resolve().parents[2]
LABELS = ['<b>&"x"', "=1+1", "Träger 梁"]


def example(doc, name):
    return runpy.run_path(str(PROJECT / "examples" / f"{name}.py"))["build"](doc)


def sagging(doc):
    """The member and the stress of a unit line load."""
    _, profile, member = channel_member(doc, loads=[])
    return member, 3000**2 / 8 * 105.75 / profile.Ixx.Value


def test_a_check_covers_every_combination_and_names_the_one_that_governs(doc, tmp_path):
    member, unit = sagging(doc)
    for case, load in (("Dead", -2), ("Snow", -3), ("Wind", 9)):
        twb.add_load(member, tw.LineLoad(qy=load), case)
    twb.add_combination(member, "Down", {"Dead": 1.35, "Snow": 1.5})
    twb.add_combination(member, "Up", {"Dead": 1, "Wind": 1.5})
    twb.add_check(member, "normal", limit=50)
    twb.add_check(member, "normal", limit="50 MPa", loadings=["Down"])
    every, down = twb.run_checks(reopened(doc, tmp_path))
    assert (every.value, every.limit, every.passed, every.loading) == (
        approx(11.5 * unit),
        50,
        False,
        "Up",
    )
    assert (down.utilisation, down.passed) == (approx(7.2 * unit / 50), True)
    assert every.place.startswith("z = 1500")


def test_each_kind_of_quantity(doc):
    _, profile, member = channel_member(doc)
    result = twb.result_of(member)
    sheared = result.member.solve("shear-deformable", order=2)
    beam = twb.make_curved_beam(profile, radius=2000, material=STEEL)
    wanted = [
        (member, "twist", "1 deg", abs(result.member.solve(order=2).peak("twist").value), False),
        (member, "deflection", 15, sheared.peak("deflection").value, True),
        (member, "buckling factor", 2, result.member.buckling().governing_factor, True),
        (member, "load eccentricity", 10, channel_offset(75, 200, 11.5, 8.5), False),
        (profile, "torsion_constant", 2e5, (150 * 11.5**3 + 200 * 8.5**3) / 3, False),
        (member, "area", 3000, 3425, True),
        (beam, "limit moment", "10 kN*m", twb.curved_beam_of(beam).limit_moment, True),
    ]
    for target, quantity, limit, *_ in wanted:
        twb.add_check(target, quantity, limit=limit)
    assert [(r.value, r.passed) for r in twb.run_checks(doc)] == [
        (approx(v), ok) for *_, v, ok in wanted
    ]


def test_a_check_never_passes_on_an_old_value(doc):
    sketch, _, member = channel_member(doc)
    check = twb.add_check(member, "von Mises", limit=235)
    assert twb.run_checks(doc)[0].passed
    member.Loads[0].Fy = "-150 kN"
    assert not twb.run_checks(doc)[0].passed
    member.Loads[0].Fy = "-1 kN"
    assert twb.run_checks(doc)[0].passed

    doc.RecomputesFrozen, member.Loads[0].Fy = True, "-150 kN"
    assert not twb.run_checks(doc)[0].passed
    doc.RecomputesFrozen, member.Loads[0].Fy = False, "-1 kN"
    redraw(sketch, lines([(75, 130), (0, 130)]))
    (outcome,) = twb.run_checks(doc)
    assert not outcome.passed and not check.Passed and math.isnan(outcome.value)
    assert "gap of 30" in outcome.error


def test_a_member_without_loads_passes_nothing(doc):
    twb.add_check(sagging(doc)[0], "von Mises", limit=235)
    assert "no loads" in twb.run_checks(doc)[0].error


def test_sweep_of_a_sketch_dimension_restores_the_document(doc, tmp_path):
    member = example(doc, "channel")
    doc.Sketch.setExpression("Constraints.Width", ".Constraints.Depth * 3 / 8")
    doc.recompute()
    before = doc.Sketch.ExpressionEngine, member.PeakVonMises.Value
    table = twb.sweep(doc.Sketch, "Width", [50, "10 cm", -5])
    assert table["Profile.Area"][:2] == approx((2850, 4000))
    assert math.isnan(table["Profile.Area"][2]) and table.errors[2] and not table.errors[0]
    assert (doc.Sketch.ExpressionEngine, member.PeakVonMises.Value) == (
        before[0],
        approx(before[1]),
    )
    assert not troubled(doc)
    assert len(table.figure().axes) == len(table.columns)
    table.write_csv(tmp_path / "sweep.csv")
    rows = list(csv.reader((tmp_path / "sweep.csv").open(encoding="utf-8-sig")))
    assert rows[0][:2] == ["Sketch.Width [mm]", "Profile.Area [mm²]"] and float(
        rows[2][1]
    ) == approx(4000)


@pytest.mark.parametrize(
    "name, driver",
    [("h", "Depth"), ("Web depth", "Depth"), ("1st", "t"), ("a.b", "Höhe [mm]"), ("b", "b 2")],
)
def test_sweep_of_a_driven_dimension_with_any_name(doc, name, driver):
    sketch = twb.make_shape(
        doc, "channel", depth=200, width=75, web_thickness=8, flange_thickness=10
    )
    profile, names = twb.make_profile(sketch), [c.Name for c in sketch.Constraints]
    sketch.setExpression("Constraints.Width", ".Constraints.Depth * 3 / 8")
    sketch.renameConstraint(names.index("Width"), name)
    sketch.renameConstraint(names.index("Depth"), driver)
    doc.recompute()
    table = twb.sweep(sketch, name, [50, 100])
    assert table["Profile.Area"] == approx((2440, 3440))
    assert profile.Area.Value == approx(2940) and not troubled(doc)
    sketch.setDatum(driver, App.Units.Quantity("160 mm"))
    doc.recompute()
    assert sketch.getDatum(name).Value == approx(60)


def test_sweep_of_a_property_restores_the_document_after_an_error(doc):
    _, _, member = channel_member(doc)
    load, peak = member.Loads[0], member.PeakVonMises.getValueAs("MPa").Value
    table = twb.sweep(load, "Fy", [-15e3, -30e3], [(member, "PeakVonMises")])
    assert table.columns[0].values == approx((peak, 2 * peak))
    with pytest.raises(ZeroDivisionError):
        twb.sweep(load, "Station", [10, 9000], progress=lambda share: 1 / (1 - share))
    assert (load.Station.Value, member.PeakVonMises.getValueAs("MPa").Value) == approx((1000, peak))
    assert not troubled(doc)


def cells(sheet):
    rows = {}
    for row in range(1, 90):
        if sheet.getContents(f"A{row}"):
            value = sheet.get(f"B{row}") if sheet.getContents(f"B{row}") else None
            rows.setdefault(sheet.get(f"A{row}"), getattr(value, "Value", value))
    return rows


@pytest.mark.parametrize("label", LABELS)
def test_the_spreadsheet_is_live_and_goes_blank_with_its_model(doc, label):
    sketch, profile, member = channel_member(doc)
    twb.add_check(member, "von Mises", limit=235)
    profile.Label = label
    sheet = twb.make_spreadsheet(doc)
    profile.Thickness = 10
    doc.recompute()
    found = cells(sheet)
    assert sheet.get("A1") == label
    assert (found["Area"], found["Passed"]) == (approx(3725), "yes")
    assert found["Largest bimoment"] == approx(twb.result_of(member).peak("bimoment").value * 1e3)
    redraw(sketch, lines([(75, 130), (0, 130)]))
    doc.recompute()
    found = cells(sheet)
    assert math.isnan(found["Area"]) and math.isnan(found["Largest twist"])
    assert "gap" in found["Status"] and found["Passed"] == "NO"


@pytest.mark.parametrize("label", LABELS)
def test_csv_and_json_carry_units_and_keep_labels_as_text(doc, tmp_path, label):
    _, profile, _ = channel_member(doc)
    profile.Label = label
    schema = App.Units.getSchema()
    App.Units.setSchema(2)
    try:
        for name in ("résultats 1.csv", "résultats 1.json"):
            twb.export_results(doc, tmp_path / name)
    finally:
        App.Units.setSchema(schema)
    first = json.loads((tmp_path / "résultats 1.json").read_text("utf-8"))["objects"][0]
    assert first["label"] == label
    assert first["results"]["area"] == {
        "label": "Area A",
        "value": approx(3425 / 25.4**2),
        "unit": "in²",
    }
    rows = list(csv.reader((tmp_path / "résultats 1.csv").open(encoding="utf-8-sig")))
    area = next(row for row in rows if row[2] == "area")
    assert (area[0], area[5]) == ("'=1+1" if label == "=1+1" else label, "in²")


def run_macro(name, capsys):
    capsys.readouterr()
    path = PROJECT / "macros" / f"{name}.FCMacro"
    exec(compile(path.read_bytes(), str(path), "exec"), {})
    return capsys.readouterr().out


def test_macros(doc, capsys):
    _, profile, member = channel_member(doc, loads=[tw.PointLoad(3000, fz=3e5)])
    twb.add_check(member, "normal", limit=100)
    assert f"pass  Normal stress: utilisation {3e5 / 3425 / 100:.3f}" in run_macro(
        "CheckDocument", capsys
    )
    assert run_macro("TabulateProfiles", capsys).splitlines()[1].split()[:2] == ["Profile", "3425"]
    # 3000 mm² are needed, so the web must be 6.375 thick.
    assert "passes is 8 mm" in run_macro("LightestThickness", capsys)
    assert profile.Thickness.Value == 8.5


def test_channel_example(doc):
    member = example(doc, "channel")
    decay = math.sqrt(2.6 * doc.Profile.WarpingConstant.Value / doc.Profile.TorsionConstant.Value)
    torque = -25e3 * channel_offset(75, 200, 11.5, 8.5)
    assert member.OrderUsed == "second" and not member.Warnings
    first = twb.result_of(member).member.solve()
    assert first.peak("bimoment").value == approx(torque * decay / 2 * math.tanh(1000 / decay))
    assert doc.Sketch.FullyConstrained and not troubled(doc)


def test_bridge_example(doc):
    bare, braced = example(doc, "bridge_box")
    assert sum(force.y for force in braced.ReactionForces) == approx(90 * 36_000)
    assert doc.StressMap001.Peak < doc.StressMap.Peak / 5
    assert len(bare.Shape.Edges) > 1 and not troubled(doc)


def test_purlin_example(doc):
    member = example(doc, "purlin")
    assert sum(r.fy for r in twb.result_of(member, "Strength").reactions) == approx(2.925 * 4000)
    assert [(r.passed, r.loading) for r in twb.run_checks(doc)] == [(True, "Strength")] * 2 + [
        (True, "Service")
    ]


def test_curved_box_example(doc):
    beam = example(doc, "curved_box")
    assert beam.StraightMoment.getValueAs("N*mm").Value == approx(
        355 * 8 * (300 * 200 + 200**2 / 2)
    )
    assert beam.ElasticEfficiency < beam.Efficiency < 1 < beam.FlexibilityFactor


def test_a_sweep_names_a_value_that_the_model_cannot_take(doc):
    sketch = twb.make_shape(doc, "rectangular_tube", depth=200, width=75, thickness=5)
    member = twb.make_member(twb.make_profile(sketch), 1000)
    table = twb.sweep(sketch, "Width", [0, -75], [(member.Profile, "Area")])
    assert [own.code for own in table.errors] == ["not-positive"] * 2
    assert "Width must be greater than zero, not -75 mm" in table.errors[1]
    box = doc.addObject("Part::Box", "Box")
    table = twb.sweep(box, "Length", [-5], [(box, "Width")])
    assert table.errors[0].code == "value-refused" and math.isnan(table.columns[0].values[0])
