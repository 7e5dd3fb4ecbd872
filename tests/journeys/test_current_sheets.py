"""Whichever way a sheet leaves its document after a change, it shows that change."""

import re
import shutil
import subprocess
import zipfile

import FreeCAD as App
import FreeCADGui as Gui
import pytest
import TechDrawGui
from PySide import QtGui

import thinwall as tw
import ThinWallWorkbench as twb
from drafting import texts
from driving import settle, take_report
from sketching import channel_member
from ThinWallWorkbench.commands.drawing import open_page

FLOW = "#ccebd1"  # Only a loaded member has a diagram of shear flow.


@pytest.fixture
def unloaded(doc):
    """A member with a sheet that has never been open."""
    doc.UndoMode = 1
    profile = channel_member(doc)[1]
    forks = [tw.Support.fork(0), tw.Support.fork(3000)]
    member = twb.make_member(profile, 3000, "S355", forks, [tw.PointLoad(1000, fy=0)])
    page = twb.make_sheet(member)
    assert not any(FLOW in view.Symbol for view in page.Views)
    return member, page


def load(member, force):
    member.Document.openTransaction("Load")
    member.Loads[0].Fy = f"{-force} kN"
    member.Document.recompute()
    member.Document.commitTransaction()


def along(page):
    return next(view for view in page.Views if view.Content == "Member diagrams")


def shows(figure, force):
    return any(re.search(rf"(?<![\d.]){force} kN\b", text) for text in texts(figure))


def saved(path):
    with zipfile.ZipFile(path) as archive:
        return archive.read("Document.xml").decode()


@pytest.mark.parametrize("keeps_updated", [True, False])
def test_scripts_files_copies_and_undo_get_the_current_figures(unloaded, tmp_path, keeps_updated):
    member, page = unloaded
    doc = page.Document
    if not keeps_updated:
        page.KeepUpdated = False
    load(member, 1.25)
    assert shows(along(page), 1.25)
    load(member, 1.75)
    doc.saveCopy(str(tmp_path / "copy.FCStd"))
    load(member, 2.25)
    doc.saveAs(str(tmp_path / "own.FCStd"))
    assert "2.25 kN" in saved(doc.FileName) and "1.75 kN" in saved(tmp_path / "copy.FCStd")
    load(member, 2.75)
    doc.save()
    assert "2.75 kN" in saved(doc.FileName) and "2.25 kN" not in saved(doc.FileName)
    load(member, 3.25)
    doc.undo()
    assert shows(along(page), 2.75)
    doc.redo()
    assert shows(along(page), 3.25)
    load(member, 3.75)
    other = App.newDocument()
    assert shows(other.copyObject(along(page), True), 3.75)
    App.closeDocument(other.Name)
    assert all("document version" in line for line in take_report().splitlines())  # FreeCAD 1.1's


def exported_svg(page, folder):
    TechDrawGui.exportPageAsSvg(page, str(folder / "sheet.svg"))
    return FLOW in (folder / "sheet.svg").read_text(encoding="utf-8")


def exported_pdf(page, folder):
    TechDrawGui.exportPageAsPdf(page, str(folder / "sheet.pdf"))
    command = ["pdftoppm", "-r", "60", str(folder / "sheet.pdf")]
    return has_flow(subprocess.run(command, check=True, capture_output=True).stdout)


def on_the_screen(page, folder):
    settle(0.2)
    windows = Gui.getMainWindow().findChild(QtGui.QMdiArea).subWindowList()
    window = next(own for own in windows if own.windowTitle().startswith(page.Label))
    window.grab().save(str(folder / "sheet.ppm"))
    return has_flow((folder / "sheet.ppm").read_bytes())


def has_flow(pixels):
    return bytes.fromhex(FLOW[1:]) * 2 in pixels


def test_a_page_is_painted_as_the_model_is(unloaded, tmp_path):
    member, page = unloaded
    ways = [on_the_screen, exported_svg, *[exported_pdf] * bool(shutil.which("pdftoppm"))]

    def with_flow():
        return [way for way in ways if way(page, tmp_path)]

    load(member, 2)
    open_page(page)
    assert with_flow() == ways
    load(member, 0)
    assert not with_flow()
    page.ViewObject.Visibility = False
    settle(0.2)
    load(member, 3)
    open_page(page)
    assert with_flow() == ways
