"""The fixtures of every suite that runs in FreeCAD's GUI."""

from importlib import import_module

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtGui

from driving import cancel, panel, settle, take_report


@pytest.fixture(scope="session", autouse=True)
def workbench():
    window = Gui.getMainWindow()
    window.showNormal()
    window.setGeometry(0, 0, 1380, 860)
    for dock in ("Python console", "Report view"):
        window.findChild(QtGui.QDockWidget, dock).hide()
    import_module("TechDrawGui")  # On loading, it reports the fonts that Debian leaves out.
    settle(0.3)
    take_report()
    Gui.activateWorkbench("ThinWallWorkbench")
    assert take_report() == ""


@pytest.fixture
def doc():
    """A new document. The test fails if it leaves anything in the report view."""
    if Gui.activeWorkbench().name() != "ThinWallWorkbench":  # Opening a page goes to TechDraw.
        Gui.activateWorkbench("ThinWallWorkbench")
    document = App.newDocument("Test")
    settle()
    yield document
    if panel():
        cancel()
    report = take_report()
    for name in App.listDocuments():
        Gui.getDocument(name).resetEdit()
        App.closeDocument(name)
    report += take_report()
    assert not report, report
