import math
import re

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtCore
from pytest import approx

import ThinWallWorkbench as twb
from driving import (
    colour_at,
    count,
    double_click,
    field,
    finish,
    hover,
    look,
    mouse,
    notice_line,
    panel,
    pixels,
    screenshot,
    settle,
    take_report,
    tool_button,
    type_into,
    use_tool,
    view,
    viewport,
    wait_until,
)
from sketching import CHANNEL, channel_member, channel_offset, lines, redraw, troubled
from ThinWallWorkbench.commands.catalogue import TOOLBARS
from ThinWallWorkbench.views.live import live_marks
from ThinWallWorkbench.views.nodes import SHEAR_CENTRE


def mapped_channel(doc):
    member = channel_member(doc)[2]
    twb.make_stress_map(member)
    doc.recompute()
    look("viewLeft")
    return member


def is_blank():
    return count(pixels(), (1, 1, 1)) > 0.995 * pixels()[..., 0].size


def menu(command, *selection):
    Gui.Selection.clearSelection()
    for obj in selection:
        Gui.Selection.addSelection(obj)
    Gui.runCommand(command)
    settle(0.1)


def test_marks_follow_a_sketch_while_it_is_edited(doc):
    sketch, profile, member = channel_member(doc)
    Gui.ActiveDocument.setEdit(sketch)
    look("viewTop")
    marks = live_marks.edit.root
    try:
        redraw(sketch, lines([(120, 100), (0, 100), (0, -100), (120, -100)]))
        settle(0.05)
        offset = channel_offset(120, 200, 11.5, 8.5)
        assert f"x = {-offset:.4g} mm" in live_marks.readout
        screenshot("live")
        assert colour_at(pixels(), (-offset, 0, 0)) == approx(SHEAR_CENTRE, abs=0.05)

        redraw(sketch, lines([(120, 130), (0, 130)]))
        doc.recompute()
        settle(0.05)
        assert "unconnected" in live_marks.readout and math.isnan(member.PeakTwist.Value)
        assert take_report() == ""
        redraw(sketch, lines(CHANNEL))
    finally:
        Gui.ActiveDocument.resetEdit()
        Gui.activateWorkbench("ThinWallWorkbench")
    doc.recompute()
    assert view().getSceneGraph().findChild(marks) < 0
    assert profile.Area.Value == approx(3425) and not troubled(doc)


def test_marks_follow_a_drag_before_the_button_is_let_go(doc, monkeypatch):
    sketch, _, _ = channel_member(doc)
    sketch.addGeometry(lines([(-60, 30), (-40, 50)]), True)
    Gui.ActiveDocument.setEdit(sketch)
    look("viewTop")
    try:
        settle(0.1)
        before, start = live_marks.readout, hover((75, 100, 0))
        # Events sent from inside the program do not reach Qt's record of the real buttons.
        monkeypatch.setattr("ThinWallWorkbench.views.live.is_button_down", lambda: True)
        mouse(viewport(), QtCore.QEvent.MouseButtonPress, start)
        for step in range(10, 70, 10):
            mouse(
                viewport(),
                QtCore.QEvent.MouseMove,
                start + QtCore.QPoint(step, 0),
                QtCore.Qt.NoButton,
            )
            settle(0.06)
        during = live_marks.readout
        assert sketch.Geometry[0].StartPoint.x == 75 and during != before
        mouse(viewport(), QtCore.QEvent.MouseButtonRelease, start + QtCore.QPoint(60, 0))
        settle(0.1)
        assert live_marks.readout == during
    finally:
        Gui.ActiveDocument.resetEdit()
        Gui.activateWorkbench("ThinWallWorkbench")


def test_undoing_a_recompute_leaves_no_stale_result(doc):
    _, profile, _ = channel_member(doc)
    for change in (lambda: setattr(profile, "Thickness", 10), doc.recompute):
        doc.openTransaction("Step")
        change()
        doc.commitTransaction()
    menu("Std_Undo")
    assert profile.Area.Value == approx(3725) and doc.RedoCount == 1
    menu("Std_Undo")
    assert profile.Area.Value == approx(3425) and not troubled(doc)


def test_a_pasted_load_says_that_it_has_no_member_until_it_is_dropped_on_one(doc):
    _, _, member = channel_member(doc)
    peak = member.PeakVonMises.Value
    menu("Std_Copy", doc.Load)
    menu("Std_Paste")
    doc.recompute()
    assert "belongs to no member" in take_report() and not doc.Load001.isValid()
    member.ViewObject.dropObject(doc.Load001)
    assert member.PeakVonMises.Value == approx(2 * peak) and not troubled(doc)


def test_deleting_a_member_takes_its_own_along_and_undo_brings_them_back(doc):
    member = mapped_channel(doc)
    peak, count_before = doc.StressMap.Peak, len(doc.Objects)
    doc.openTransaction("Delete")
    member.ViewObject.Proxy.onDelete(member.ViewObject, ())
    doc.removeObject("Member")
    doc.commitTransaction()
    assert [obj.Name for obj in doc.Objects] == ["Sketch", "Profile"]
    doc.Profile.Visibility = doc.Sketch.Visibility = False
    assert is_blank()
    doc.undo()
    assert not is_blank()
    doc.recompute()
    assert (len(doc.Objects), doc.StressMap.Peak) == (count_before, approx(peak))


@pytest.mark.parametrize("name", ["Sketch", "Profile"])
def test_deleting_what_a_member_uses_leaves_no_stray_mark(doc, name):
    mapped_channel(doc)
    doc.Sketch.Visibility = False
    doc.removeObject(name)
    doc.recompute()
    assert "was deleted" in take_report()
    assert is_blank()


def test_a_copy_pasted_into_another_document_is_alive(doc):
    member = mapped_channel(doc)
    other = App.newDocument("Other")
    other.copyObject(doc.StressMap, True)
    other.Load.Fy = "-30 kN"
    other.recompute()
    look("viewLeft")
    assert other.StressMap.Peak == approx(2 * doc.StressMap.Peak) and not is_blank()
    double_click(other.Member)
    type_into("Length", "2500")
    finish()
    assert (member.Length.Value, other.Member.Length.Value) == (3000, 2500)


@pytest.mark.parametrize("name", ["Member", "StressMap"])
def test_closing_a_document_closes_its_panel(doc, name):
    mapped_channel(doc)
    double_click(doc.getObject(name))
    App.closeDocument(doc.Name)
    wait_until(lambda: panel() is None and not Gui.Control.activeDialog())


def test_undo_with_a_panel_open(doc):
    channel_member(doc)
    use_tool("Load")
    menu("Std_Undo")
    wait_until(lambda: panel() is None)
    doc.recompute()
    assert len(doc.Member.Loads) == 1 and not troubled(doc)


def test_imperial_units_and_a_decimal_comma(doc):
    member = mapped_channel(doc)
    schema, locale = App.Units.getSchema(), QtCore.QLocale()
    App.Units.setSchema(2)
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    try:
        double_click(member.Loads[0])
        assert field("Fy").text() == "-3,372134 kip"
        type_into("Fy", "-1.500")
        assert "thousands" in field("Fy").fault
        type_into("Fy", "-2,5")
        type_into("Station", "2 ft")
        screenshot("imperial")
        finish()
    finally:
        App.Units.setSchema(schema)
        QtCore.QLocale.setDefault(locale)
    load = twb.result_of(member).member.loads[0]
    assert (load.fy, load.z) == approx((-2500 * 4.448222, 609.6))


def line_area(line):
    return QtCore.QRect(line.headline.mapTo(panel().form, QtCore.QPoint()), line.headline.size())


@pytest.mark.parametrize("paper, ink", [("#232629", "#eeeeee"), ("#fafafa", "#111111")])
def test_messages_and_the_legend_can_be_read_in_any_theme(doc, paper, ink):
    member = mapped_channel(doc)
    member.Loads[0].Fy = "-150 kN"
    double_click(member)
    panel().form.setStyleSheet(f"QWidget {{ background: {paper}; color: {ink} }}")
    settle()
    warning = panel().form.grab(line_area(notice_line("yields"))).toImage()
    legend = pixels(paper)[:, 15:150]
    row = [
        warning.pixelColor(x, y).lightnessF() for x in range(90) for y in range(warning.height())
    ]
    assert max(row) - min(row) > 0.6
    assert count(legend, (0.1, 0.11, 0.14), 0.1) > 100 and count(legend, (0.96,) * 3, 0.06) > 10_000


def test_a_disabled_command_says_what_it_needs(doc):
    settle(0.4)
    for command in (command for commands in TOOLBARS.values() for command in commands):
        button = tool_button(command.name)
        assert not button.icon().isNull()
        if not command.IsActive():
            assert command.needs.hint and command.needs.hint in re.sub(
                r"\s*(<[^>]+>)+", " ", button.toolTip()
            )
    assert [c.name for c in TOOLBARS["ThinWall model"] if c.IsActive()] == ["Shape", "FromFile"]
