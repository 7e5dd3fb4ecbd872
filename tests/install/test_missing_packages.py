"""FreeCAD in which a package cannot be imported."""

import re
import shutil
import zipfile
from pathlib import Path

import pytest

SAVED = Path(__file__).resolve().parents[1] / "documents" / "format-1.FCStd"
WITHOUT = """
import math, sys
import FreeCAD as App
sys.modules[{package!r}] = None
import ThinWallWorkbench as twb, thinwall as tw

def refuses_all():
    for name in twb.__all__:
        try:
            getattr(twb, name)
        except tw.ThinWallError as error:
            assert "needs {package}" in str(error), error
        else:
            raise AssertionError(name)

refuses_all()
doc = App.openDocument({path!r})
refuses_all()
assert abs(doc.Profile.Area.Value - 3425) < 1e-6 and doc.Member.PeakVonMises.Value > 0
assert "needs {package}" in doc.Member.Status and not doc.Check.Passed
doc.Profile.Thickness = 10
doc.recompute()
assert math.isnan(doc.Profile.Area.Value) and math.isnan(doc.Member.PeakVonMises.Value)
assert doc.Profile.Shape.isNull() and "No result" in doc.Figure.Symbol
doc.save()

if App.GuiUp:
    import FreeCADGui as Gui
    from PySide import QtCore, QtGui

    def read_and_close():
        box = QtGui.QApplication.activeModalWidget()
        told.append(box.text())
        box.accept()

    told = []
    Gui.activateWorkbench("ThinWallWorkbench")
    QtCore.QTimer.singleShot(0, lambda: Gui.runCommand("ThinWall_Shape"))
    timer = QtCore.QTimer()
    timer.timeout.connect(lambda: QtGui.QApplication.activeModalWidget() and read_and_close())
    timer.start(20)
    while not told:
        QtGui.QApplication.processEvents()
    assert "needs {package}" in told[0] and "install" in told[0], told
"""
WITH = """
import sys
import FreeCAD as App
sys.modules["ezdxf"] = None
doc = App.openDocument({path!r})
assert abs(doc.Profile.Area.Value - 3725) < 1e-6, doc.Profile.Status
assert {{o.Status for o in doc.Objects if hasattr(o, "Fingerprint")}} == {{"Current"}}
assert doc.Check.Passed
"""


def proxies(path):
    with zipfile.ZipFile(path) as archive:
        text = "".join(archive.read(n).decode() for n in archive.namelist() if "Document.xml" in n)
    return sorted(re.findall(r'module="(ThinWall[\w.]+)" class="(\w+)"', text))


@pytest.mark.parametrize("package, gui", [("numpy", False), ("scipy", True)])
def test_one_message_and_nothing_lost(run_in_freecad, tmp_path, package, gui):
    path = shutil.copy(SAVED, tmp_path)
    printed = run_in_freecad(WITHOUT.format(package=package, path=path), gui=gui)
    assert "Traceback" not in printed and printed.count(f"needs {package}") == 1, printed
    assert proxies(path) == [p for p in proxies(SAVED) if gui or ".objects." in p[0]]
    printed = run_in_freecad(WITH.format(path=path))
    assert "Traceback" not in printed, printed
