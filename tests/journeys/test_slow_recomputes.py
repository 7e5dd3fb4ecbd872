"""FreeCAD drops the real pointer's events while it recomputes, but not in a panel of ours."""

import subprocess
import time

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtGui
from pytest import approx

import pointer
import ThinWallWorkbench as twb
from driving import double_click, field, open_panel, panel, take_report, wait_until
from sketching import channel_member
from slowness import slow_down
from ThinWallWorkbench.objects.progress import reporting
from ThinWallWorkbench.views import progress

PREFERENCES = "User parameter:BaseApp/Preferences/Document"


def test_one_click_on_ok_is_enough_straight_after_typing(doc):
    member = channel_member(doc)[2]
    peak = member.PeakVonMises.Value
    double_click(doc.Load)
    pointer.fill(field("Fy"), "=-30 kN")  # A formula counts only when the field is left.
    with slow_down():
        pointer.close_task()
    assert member.PeakVonMises.Value == approx(2 * peak)


class CancelledSolve:
    def execute(self, obj):
        with reporting(obj.Label) as report:
            report(0.5)
            pointer.click(Gui.getMainWindow().findChild(QtGui.QProgressDialog).button)
            report(0.6)


def test_a_solve_inside_a_recompute_can_be_cancelled(doc, monkeypatch):
    channel_member(doc)
    monkeypatch.setattr(progress, "PATIENCE", 0)
    doc.addObject("App::FeaturePython", "Solve").Proxy = CancelledSolve()
    doc.Solve.touch()
    doc.recompute()
    assert "the solve was cancelled" in take_report()


class Impatient:
    """Uses the pointer and the keys in the middle of a long solve, once."""

    actions = ()

    def execute(self, obj):
        actions, self.actions = self.actions, ()
        if actions:
            with reporting(obj.Label) as report:
                report(0.1)
                subprocess.run(["xdotool", *map(str, actions)], check=True, timeout=60)
                for _ in range(12):
                    time.sleep(0.05)
                    report(0.5)


def open_slow_map(doc):
    colours = twb.make_stress_map(channel_member(doc)[2], deformed=True)
    slow = doc.addObject("App::FeaturePython", "Slow")
    slow.addProperty("App::PropertyLink", "After")
    slow.After, slow.Proxy = colours, Impatient()
    doc.recompute()
    open_panel(colours)
    pointer.take_keyboard()
    return colours, slow.Proxy


@pytest.mark.parametrize("patience", [60, 0], ids=["without the dialog", "with it"])
def test_clicks_and_keys_during_a_recompute_take_effect_afterwards(doc, monkeypatch, patience):
    colours, user = open_slow_map(doc)
    monkeypatch.setattr(progress, "PATIENCE", patience)
    box = pointer.place_of(field("SectionEnlarged"))
    pointer.fill(field("Magnification"), "")
    user.actions = ["key", "5", "0", "mousemove", box.x(), box.y(), "click", 1]
    pointer.write("1")
    wait_until(lambda: colours.SectionEnlarged and colours.Magnification == 150)
    assert "CanAbortRecompute" not in App.ParamGet(PREFERENCES).GetBools()


def test_escape_cancels_the_solve_and_leaves_the_panel_open(doc, monkeypatch):
    _, user = open_slow_map(doc)
    monkeypatch.setattr(progress, "PATIENCE", 0)
    user.actions = ["key", "Escape"]
    pointer.click(field("SectionEnlarged"))
    wait_until(lambda: not user.actions)
    assert "the solve was cancelled" in take_report() and panel()
