import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import Part
import pytest
from PySide import QtCore, QtGui
from pytest import approx

import thinwall as tw
import ThinWallWorkbench as twb
from driving import (
    Qt,
    cancel,
    choose,
    click,
    colour_at,
    double_click,
    field,
    finish,
    hover,
    look,
    pixels,
    press,
    screenshot,
    settle,
    take_report,
    told,
    type_into,
    use_tool,
    wait_until,
)
from sketching import BOX, STEEL, channel_member, lines, make_sketch, rectangle, troubled


def windows():
    return [w for w in Gui.getMainWindow().findChildren(QtGui.QDialog) if w.isVisible()]


def test_standard_shape_to_centre_lines(doc):
    use_tool("Shape")
    assert doc.Profile.TorsionConstant.Value == approx(1.98e5, rel=0.01)
    screenshot("shape")
    choose("Shape", "Rectangular tube")
    type_into("Thickness", "80")
    finish()
    assert "must be less than" in told("error")
    type_into("Thickness", "4")
    type_into("OuterRadius", "0")
    finish()
    assert doc.Profile.Area.Value == approx(200 * 100 - 192 * 92)
    assert doc.Shape.getDatum("Thickness").Value == 4
    use_tool("CentreLines", doc.Profile)
    finish()
    assert doc.Profile001.TorsionConstant.Value == approx(4 * (196 * 96) ** 2 * 4 / 584, rel=2e-3)
    assert doc.UndoCount == 2 and not troubled(doc)


def test_a_closed_sketch_shows_its_reading_and_can_be_switched(doc):
    use_tool("Profile", make_sketch(doc, lines(BOX)))
    assert field("Reading").currentText() == "Centre lines" and doc.Profile.Cells == 1
    choose("Reading", "Outline")
    finish()
    assert doc.Profile.Area.Value == approx(400 * 200)


def test_separate_parts_can_be_picked_in_the_panel(doc):
    use_tool("Profile", make_sketch(doc, rectangle(0, 0, 100, 4) + rectangle(200, 0, 50, 2)))
    assert "part 2 of area 100" in told("error")
    field("Part").stepUp()
    finish()
    assert doc.Profile.Area.Value == approx(400)


def test_a_pad_is_painted_and_gets_its_own_look_back(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    sketch = make_sketch(doc, rectangle(0, 0, 100, 200) + rectangle(6, 6, 88, 188), body)
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = sketch, 2000
    doc.recompute()
    body.ViewObject.ShapeColor = pad.ViewObject.ShapeColor = (1.0, 0.0, 1.0)
    appearance = pad.ViewObject.Content
    for command, selection in (("Profile", [pad]), ("Member", []), ("Load", []), ("StressMap", [])):
        use_tool(command, *selection)
        screenshot(f"pad-{command}")
        finish()
    look("viewLeft")

    def shows_its_own_colour():
        red, green, blue = colour_at(pixels(), (0, 160, 500))
        return red > green + 0.3 and blue > green + 0.3

    assert doc.Member.Length.Value == 2000 and not shows_its_own_colour()
    doc.StressMap.Visibility = False
    assert shows_its_own_colour()
    doc.StressMap.Visibility = True
    assert not shows_its_own_colour()
    doc.removeObject("StressMap")
    assert shows_its_own_colour() and pad.ViewObject.Content == appearance


def test_a_click_on_a_link_analyses_it_where_it_is(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    sketch, pad = (
        make_sketch(doc, rectangle(0, 0, 40, 4), body),
        body.newObject("PartDesign::Pad", "Pad"),
    )
    pad.Profile, pad.Length = sketch, 500
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement.Base = body, App.Vector(300, 0, 0)
    doc.recompute()
    Gui.Selection.addSelection(doc.Name, "Link", "Pad.Face1")
    use_tool("Profile", keep=True)
    finish()
    assert tuple(doc.Profile.Centroid) == approx((320, 2, 0))


@pytest.mark.parametrize(
    "shown, path", [(True, "Array_i1."), (True, "1.Face1"), (False, "1.Face1")]
)
def test_a_click_on_one_element_of_an_array_analyses_that_alone(doc, shown, path):
    bar, array = doc.addObject("Part::Box", "Bar"), doc.addObject("App::Link", "Array")
    bar.Length, bar.Width, bar.Height = 4, 40, 500
    array.LinkedObject, array.ShowElement, array.ElementCount = bar, shown, 3
    places = [App.Placement(App.Vector(4 * i, 0, 0), App.Rotation()) for i in range(3)]
    for element, place in zip(array.ElementList, places):
        element.Placement = place
    if not shown:
        array.PlacementList = places
    array.Placement.Base = App.Vector(0, 1000, 0)
    doc.recompute()
    Gui.Selection.addSelection(doc.Name, "Array", path)
    use_tool("Profile", keep=True)
    finish()
    assert (doc.Profile.Area.Value, *doc.Profile.Centroid) == approx((160, 6, 1020, 0))


def test_probe_reads_the_stress_under_the_cursor(doc):
    _, _, member = channel_member(doc, loads=[tw.PointLoad(1500, fy=-15e3)])
    twb.make_stress_map(member, "normal")
    doc.recompute()
    use_tool("Probe")
    look("viewLeft")
    hover((-4.25, -80, 700))
    value = float(field("Probe").text().split()[2])
    assert value == approx(7500 * 700 * 80 / doc.Profile.Ixx.Value, rel=0.08)


def test_cursor_moves_the_cut_with_its_diagram(doc):
    _, profile, member = channel_member(doc, loads=[tw.PointLoad(1500, fy=-15e3)])
    use_tool("Diagram", member)
    for _ in range(15):
        press(field("Plots"), Qt.Key_Left if field("Plots").is_reversed else Qt.Key_Right)
    screenshot("cut")
    finish()
    assert doc.Diagram.Station.Value == approx(1200)
    assert doc.Diagram.Peak == approx(7500 * 1200 * 100 / profile.Ixx.Value)


def loaded_box(doc):
    profile = twb.make_profile(make_sketch(doc, lines(BOX)), thickness=3)
    forks = [tw.Support.fork(0), tw.Support.fork(6000)]
    member = twb.make_member(profile, 6000, STEEL, forks, [tw.LineLoad(qy=-5, at=(400, 200))])
    doc.recompute()
    return member


def test_compare_theories_and_space_diaphragms(doc):
    member = loaded_box(doc)
    assert any("istortion" in warning for warning in member.Warnings)
    use_tool("Compare", member)
    wait_until(windows)
    screenshot("compare")
    finish()
    assert len(doc.Comparison.Theories) == 4 and not windows()
    doc.removeObject("Comparison")
    use_tool("Spacing", member)
    type_into("Share", "5")
    click(field("Find"))
    look()
    screenshot("spacing")
    finish()
    expected = tw.diaphragm_spacing(twb.result_of(member).member, 0.05)
    assert len(member.Diaphragms) == expected.count > 0


def test_a_long_solve_shows_progress_and_can_be_cancelled(doc, monkeypatch):
    from ThinWallWorkbench.views import progress

    monkeypatch.setattr(progress, "PATIENCE", 0)
    member = loaded_box(doc)
    member.Theory, member.Loads[0].Qy = "distortional", "-7 N/mm"
    timer = QtCore.QTimer()
    timer.timeout.connect(lambda: [w.findChild(QtGui.QPushButton).click() for w in windows()])
    timer.start(0)
    doc.recompute()
    timer.stop()
    assert "cancelled" in Gui.getMainWindow().statusBar().currentMessage()
    assert "cancelled" in member.Status and take_report() == ""
    settle()
    doc.recompute()
    assert member.TheoryUsed == "distortional" and not windows()


def test_buckling_is_drawn_animated_and_picked_from_its_curve(doc):
    _, _, member = channel_member(doc, loads=[tw.PointLoad(3000, fz=-1e5)])
    colours = twb.make_stress_map(member)
    use_tool("Buckling", member)
    look()
    assert not colours.Visibility
    still = pixels()
    click(field("Animate"))
    wait_until(lambda: (np.abs(pixels() - still) > 0.2).sum() > 500)
    click(field("Animate"))
    screenshot("buckling")
    plot = field("Curve")
    plot.grab()
    axes, ratio = plot.figure.axes[0], plot.devicePixelRatioF()
    x, y = axes.transData.transform((400, axes.get_ylim()[1] / 4)) / ratio
    click(plot, QtCore.QPoint(int(x), plot.height() - int(y)))
    screenshot("signature-curve")
    finish()
    assert doc.Buckling.HalfWavelength.Value == approx(400, rel=0.1)
    assert np.ptp(doc.Buckling.Proxy.field(doc.Buckling).points[:, 2]) == approx(400, rel=0.1)


def test_curved_beam_from_a_profile_and_a_picked_arc(doc):
    profile = twb.make_profile(make_sketch(doc, lines(BOX)), thickness=10)
    arc = doc.addObject("Part::Feature", "Arc")
    arc.Shape = Part.Arc(
        *(App.Vector(200, -800 + 900 * np.cos(a), 900 * np.sin(a)) for a in (0, 0.5, 1))
    ).toShape()
    doc.recompute()
    Gui.Selection.addSelection(arc, "Edge1")
    use_tool("CurvedBeam", keep=True)
    type_into("YieldStress", "355")
    choose("Solution", "Plastic limit")
    screenshot("curved")
    click(field("Plot"))
    wait_until(windows)
    screenshot("efficiency")
    finish()
    expected = tw.CurvedBeam(twb.section_of(profile), 900, STEEL)
    assert doc.CurvedBeam.LimitMoment.getValueAs("N*mm").Value == approx(expected.limit_moment)


def test_a_check_shows_its_verdict_in_the_tree(doc):
    _, _, member = channel_member(doc)
    member.Order = "second"
    doc.recompute()
    use_tool("Check", member)
    assert "passed" in doc.Check.ViewObject.Proxy.getIcon()
    choose("Quantity", "twist")
    type_into("Limit", "0.5")
    assert field("Limit").text() == "0.5 °"
    screenshot("check")
    finish()
    assert doc.Check.Utilisation == approx(abs(member.PeakTwist.Value) / 0.5)
    assert doc.Check.Label == "Twist" and "failed" in doc.Check.ViewObject.Proxy.getIcon()
    assert doc.Check in member.ViewObject.claimChildren()
    double_click(doc.Check)
    cancel()


def test_sweep_window(doc):
    _, profile, _ = channel_member(doc)
    use_tool("Sweep", profile)
    (window,) = windows()
    click(window.sweep.run)
    screenshot("sweep")
    assert window.sweep.result["Profile.Area"][::8] == approx((2575, 4275))
    assert profile.Thickness.Value == 8.5
    window.close()


def test_spreadsheet_and_export(doc, tmp_path, monkeypatch):
    channel_member(doc)
    monkeypatch.setattr(
        QtGui.QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "ré s"), "JSON (*.json)")
    )
    use_tool("Export")
    assert "torsion_constant" in (tmp_path / "ré s.json").read_text("utf-8")
    use_tool("Spreadsheet")
    screenshot("spreadsheet")
    assert doc.Results.get("A1") == "Profile" and doc.UndoNames == ["Spreadsheet"]


@pytest.mark.parametrize("name", ["channel", "bridge_box", "purlin", "curved_box"])
def test_examples_open_from_the_menu(doc, name):
    Gui.getMainWindow().findChild(QtGui.QAction, f"ThinWall_Example_{name}").trigger()
    settle()
    screenshot(f"example-{name}")
    assert App.ActiveDocument != doc and not troubled(App.ActiveDocument)
    assert (np.ptp(pixels(), axis=-1) > 0.3).mean() > 0.01
