"""Progress, Cancel and the real pointer in jobs that no panel has started.

The user acts at a chosen checkpoint, so nothing here depends on the machine's speed.
"""

import subprocess
import time
from contextlib import contextmanager

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtGui
from pytest import approx

import pointer
import tabling
import thinwall as tw
import ThinWallWorkbench as twb
from driving import (
    cancel,
    come_to_rest,
    open_panel,
    panel,
    screenshot,
    take_report,
    type_into,
    wait_until,
)
from sketching import channel_member, reopened, troubled
from thinwall.checkpoints import checkpoint
from ThinWallWorkbench.lightest import Search
from ThinWallWorkbench.objects import cache
from ThinWallWorkbench.objects.buckling import Buckling
from ThinWallWorkbench.objects.member import Member
from ThinWallWorkbench.panels.lightest import open_lightest_section
from ThinWallWorkbench.views import progress


@pytest.fixture(autouse=True)
def impatient(monkeypatch):
    monkeypatch.setattr(progress, "PATIENCE", 0)


def dialog():
    found = Gui.getMainWindow().findChildren(QtGui.QProgressDialog)
    return next((own for own in found if own.isVisible()), None)


def click_at(place):
    return ["mousemove", place.x(), place.y(), "click", 1]


def click_cancel():
    return click_at(dialog().button.mapToGlobal(dialog().button.rect().center()))


@contextmanager
def meanwhile(owner, name, actions):
    """The first call of the method lasts until xdotool has done what `actions` returns."""
    method, done = getattr(owner, name), []

    def slowly(*arguments, **keywords):
        if not done:
            done.append(True)
            checkpoint()
            subprocess.run(["xdotool", *map(str, actions())], check=True, timeout=60)
            for _ in range(25):
                time.sleep(0.02)
                checkpoint()
        return method(*arguments, **keywords)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(owner, name, slowly)
        yield
        wait_until(lambda: done)
        come_to_rest()


def refresh():
    """The command behind F5, whose key differs between versions."""
    pointer.take_keyboard()
    pointer.use_tool("Std_Refresh")
    come_to_rest()


def test_a_click_and_a_shortcut_during_f5_take_effect_afterwards(doc):
    _, profile, member = channel_member(doc)
    place = pointer.place_in_tree(profile)
    doc.Load.Fy = -30e6
    with meanwhile(Member, "compute", lambda: [*click_at(place), "key", "ctrl+n"]):
        refresh()
    wait_until(lambda: len(App.listDocuments()) == 2)
    assert Gui.Selection.getSelection(doc.Name) == [profile] and member.Fingerprint
    assert dialog() is None and QtGui.QApplication.overrideCursor() is None


def test_cancel_on_closing_a_sketch_blanks_the_results_and_f5_brings_them_back(doc):
    sketch, _, member = channel_member(doc)
    colours = twb.make_stress_map(member)
    doc.recompute()
    peak = colours.Peak
    Gui.ActiveDocument.setEdit(sketch)
    come_to_rest()
    doc.Load.Fy = 2 * doc.Load.Fy

    def look_and_cancel():
        screenshot("progress")
        return click_cancel()

    with meanwhile(Member, "compute", look_and_cancel):
        Gui.runCommand("Sketcher_LeaveSketch")
    assert "cancelled" in member.Status and not member.Fingerprint and not colours.Fingerprint
    assert take_report() == ""
    refresh()
    assert colours.Peak == approx(2 * peak) and not troubled(doc)


def test_a_cancelled_command_leaves_nothing(doc):
    member = channel_member(doc)[2]
    before = doc.Objects
    Gui.Selection.addSelection(member)
    with meanwhile(Buckling, "compute", lambda: ["key", "Escape"]):
        pointer.take_keyboard()
        pointer.use_tool("Buckling")
    assert doc.Objects == before and panel() is None and not troubled(doc)
    assert App.getActiveTransaction() is None and member.Fingerprint


def test_a_drawing_that_is_cancelled_on_opening_waits_for_f5(doc, tmp_path):
    view = twb.make_stress_map(channel_member(doc)[2]).ViewObject.Proxy
    doc.recompute()
    come_to_rest()
    with meanwhile(type(view), "draw", click_cancel):
        opened = reopened(doc, tmp_path)
    drawing = opened.StressMap.ViewObject.Proxy._switch.getChild(0)
    assert drawing.getNumChildren() == 0
    refresh()
    assert drawing.getNumChildren() > 0 and not troubled(opened)


def test_what_is_typed_during_the_solve_of_the_table_reaches_it(doc):
    member = channel_member(doc)[2]
    tabling.open_table(member)
    grid = tabling.page("Loads")
    pointer.take_keyboard()
    grid.setFocus()
    with meanwhile(Member, "compute", lambda: ["key", "7", "Return"]):
        tabling.enter(grid, 0, "Case", "Snow")
        grid.setCurrentCell(0, [own.key for own in grid.columns].index("y"))
    wait_until(lambda: doc.Load.Fy.Value in (-7e3, -7e6))
    tabling.solved()
    tabling.table().close()


def test_all_keys_after_a_double_click_reach_the_panel_that_it_opens(doc):
    member = tabling.two_spans(doc)
    load = twb.add_load(member, tw.LineLoad(qy=-4))
    doc.recompute()
    place = pointer.place_in_tree(member)
    twice = ["mousemove", place.x(), place.y(), "click", "--repeat", 2, "--delay", 1, 1]
    load.Qy = 2 * load.Qy
    with meanwhile(Member, "compute", lambda: [*twice, "type", "6,5 + 4\t"]):
        refresh()
    pointer.close_task()
    assert (member.Supports[1].Station.Value, member.Length.Value) == (6500, 10500)


def test_escape_is_no_error_and_ends_the_work_after_an_undo_on_a_sheet(doc):
    doc.UndoMode = 1
    member = channel_member(doc)[2]
    colours = twb.make_stress_map(member)
    doc.recompute()
    peak = colours.Peak
    page = twb.make_sheet(member)
    doc.openTransaction("Load")
    doc.Load.Fy = 2 * doc.Load.Fy
    doc.commitTransaction()
    doc.recompute()
    page.ViewObject.doubleClicked()
    come_to_rest()
    pointer.take_keyboard()
    with meanwhile(Member, "compute", lambda: ["key", "Escape"]):
        pointer.press("ctrl+z")
    assert "cancelled" in member.Status and not colours.Fingerprint
    assert take_report() == ""
    refresh()
    assert colours.Peak == approx(peak) and not troubled(doc)


def test_escape_in_a_search_brings_the_results_back_unsolved(doc, monkeypatch):
    member = tabling.two_spans(doc)
    twb.add_load(member, tw.LineLoad(qy=-4))
    buckling = twb.make_buckling(member)
    check = twb.add_check(member, "von Mises", 200)
    doc.recompute()
    before = member.Fingerprint, buckling.LoadFactor, check.Fingerprint
    run = Search.run

    def then_no_solve(*arguments):
        try:
            with meanwhile(Member, "compute", lambda: ["key", "Escape"]):
                return run(*arguments)
        finally:
            cache._recent.clear()
            for name in ("solve", "buckling"):
                monkeypatch.setattr(tw.Member, name, lambda *_, **__: pytest.fail("solved again"))

    monkeypatch.setattr(Search, "run", then_no_solve)
    pointer.take_keyboard()
    open_lightest_section(member)
    wait_until(lambda: "cancelled" in panel().message.text())
    assert (member.Fingerprint, buckling.LoadFactor, check.Fingerprint) == before
    cancel()
    come_to_rest()
    assert member.Fingerprint == before[0] and not troubled(doc)


def test_cancel_in_a_panel_solves_nothing_again(doc, monkeypatch):
    member = channel_member(doc)[2]
    colours, buckling = twb.make_stress_map(member), twb.make_buckling(member)
    doc.recompute()
    before = colours.Peak, buckling.LoadFactor
    open_panel(doc.Load)
    type_into("Fy", "-21 kN")
    assert buckling.LoadFactor == approx(before[1] * 15 / 21, rel=1e-3)
    cache._recent.clear()
    for name in ("solve", "buckling"):
        monkeypatch.setattr(tw.Member, name, lambda *_, **__: pytest.fail("solved again"))
    cancel()
    come_to_rest()
    assert (colours.Peak, buckling.LoadFactor) == before and not troubled(doc)


def test_cancelling_a_preview_keeps_what_was_typed(doc):
    member = channel_member(doc)[2]
    peak = member.PeakVonMises.Value
    open_panel(doc.Load)
    with meanwhile(Member, "compute", click_cancel):
        type_into("Fy", "-30 kN")
    assert panel().has_fault("cancelled")
    screenshot("progress-cancelled")
    pointer.close_task()
    assert member.PeakVonMises.Value == approx(2 * peak) and not troubled(doc)


def test_an_open_list_stays_open(doc):
    channel_member(doc)
    open_panel(doc.Load)
    box = panel().form.findChild(QtGui.QComboBox)
    pointer.click(box)
    wait_until(box.view().isVisible)
    with meanwhile(Member, "compute", lambda: ["sleep", 0]):
        type_into("Fy", "-30 kN")
    assert box.view().isVisible()
    box.hidePopup()
