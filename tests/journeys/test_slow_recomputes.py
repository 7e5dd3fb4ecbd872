"""FreeCAD drops the real pointer's events while it recomputes."""

from PySide import QtGui
from pytest import approx

import pointer
from driving import double_click, field, take_report
from sketching import channel_member
from slowness import slow_down
from ThinWallWorkbench.objects.progress import reporting
from ThinWallWorkbench.views import progress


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
            pointer.click(QtGui.QApplication.activeModalWidget().findChild(QtGui.QPushButton))
            report(0.6)


def test_a_solve_inside_a_recompute_can_be_cancelled(doc, monkeypatch):
    channel_member(doc)
    monkeypatch.setattr(progress, "PATIENCE", 0)
    doc.addObject("App::FeaturePython", "Solve").Proxy = CancelledSolve()
    doc.Solve.touch()
    doc.recompute()
    assert "the solve was cancelled" in take_report()
