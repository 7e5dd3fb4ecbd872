"""The panels are loaded only when they are needed, however they come to be needed."""

from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]


def test_a_double_click_opens_the_panel_though_the_workbench_was_never_chosen(run_in_freecad):
    source = f"""
import sys, FreeCAD as App
sys.path.insert(0, {str(TESTS / "support")!r})
from driving import cancel, settle, wait_until, Gui
doc = App.openDocument({str(TESTS / "documents" / "format-1.FCStd")!r})
settle()
assert "ThinWallWorkbench.panels" not in sys.modules
doc.Member.ViewObject.doubleClicked()
wait_until(Gui.Control.activeDialog)
cancel()
App.closeDocument(doc.Name)
"""
    assert "Traceback" not in run_in_freecad(source, gui=True)
