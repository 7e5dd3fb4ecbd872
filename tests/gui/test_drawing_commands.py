import re
from xml.etree import ElementTree

import FreeCAD as App
import FreeCADGui as Gui
import pytest
import TechDrawGui
from PySide import QtCore, QtGui

import thinwall as tw
import ThinWallWorkbench as twb
from drafting import AWKWARD, extruded_channel, make_page, make_view, shows_no_result, texts
from driving import cancel, choose, click, field, finish, settle, take_report, type_into, use_tool
from sketching import channel_member, lines, redraw, reopened
from ThinWallWorkbench.commands.drawing import open_page

MARK, COMPRESSION = "#cc0d59", "#8fade6"


def painted(page, folder):
    """The colours of the exported page. Qt 5 exports a symbol's text as outlines."""
    open_page(page)
    settle(0.2)
    path = folder / "Blatt é.svg"
    TechDrawGui.exportPageAsSvg(page, str(path))
    return set(re.findall("#[0-9a-f]{6}", path.read_text(encoding="utf-8")))


def typed():
    return Gui.getMainWindow().findChild(QtGui.QPlainTextEdit, "Python console").toPlainText()


def test_a_sheet_is_one_undo_step_and_is_painted_as_the_model_is(doc, tmp_path):
    _, profile, _ = channel_member(doc)
    profile.Label = AWKWARD[0]
    names = [obj.Name for obj in doc.Objects]
    use_tool("Sheet", profile)
    assert doc.UndoNames == ["Drawing sheet"]
    assert "twb.make_sheet(doc.getObject('Profile'))" in typed()
    assert {MARK, COMPRESSION} <= painted(doc.Sheet, tmp_path)
    assert AWKWARD[0] in ElementTree.parse(tmp_path / "Blatt é.svg").getroot().itertext()
    doc.undo()
    settle()
    assert [obj.Name for obj in doc.Objects] == names
    doc.redo()
    doc.recompute()
    assert {MARK, COMPRESSION} <= painted(doc.Sheet, tmp_path)

    doc = reopened(doc, tmp_path)
    assert {MARK, COMPRESSION} <= painted(doc.Sheet, tmp_path)
    redraw(doc.Sketch, lines([(75, 130), (0, 130)]))
    doc.recompute()
    assert not {MARK, COMPRESSION} & painted(doc.Sheet, tmp_path)
    assert "gap of 30" in take_report()


def test_a_figure_is_placed_edited_and_cancelled_in_its_panel(doc, tmp_path):
    _, _, member = channel_member(doc)
    page = make_page(doc)
    doc.recompute()
    use_tool("Figure", page, member)
    cancel()
    assert (page.Views, doc.UndoCount) == ([], 0)
    use_tool("Figure", page, member)
    choose("Content", "Section diagram")
    choose("Quantity", "warping")
    click(field("AtPeak"))
    type_into("Station", "0.5 m")
    finish()
    assert doc.UndoNames == ["Figure"]
    assert {"Warping normal stress [MPa]", "On the midline, at z = 500 mm"} <= {*texts(doc.Figure)}
    assert COMPRESSION in painted(page, tmp_path)
    use_tool("Figure", doc.Figure)
    choose("Content", "Reactions")
    assert COMPRESSION not in painted(page, tmp_path)
    cancel()
    assert COMPRESSION in painted(page, tmp_path)
    assert doc.Figure.Quantity == "warping"


def test_figures_are_redrawn_when_the_units_change(doc):
    _, profile, _ = channel_member(doc)
    table = twb.add_figure(make_page(doc), profile)
    doc.recompute()
    settings, schema = (
        App.ParamGet("User parameter:BaseApp/Preferences/Units"),
        App.Units.getSchema(),
    )
    try:
        App.Units.setSchema(2)
        settings.SetInt("UserSchema", 2)
        settle(0.1)
        assert {"in²", f"{3425 / 25.4**2:.4g}"} <= {*texts(table)}
    finally:
        App.Units.setSchema(schema)
        settings.SetInt("UserSchema", schema)


def test_annotating_is_one_undo_step_and_outlives_its_view(doc, tmp_path):
    _, solid, _ = extruded_channel(doc)
    page = make_page(doc)
    view = make_view(page, [solid], (150, 150), 0.5)
    doc.recompute()
    settle(0.3)
    use_tool("Annotate", view)
    assert doc.UndoNames == ["Annotate view"]
    assert "twb.annotate_view(doc.getObject('View'), doc.getObject('Profile'))" in typed()
    for step, is_marked in ((settle, True), (doc.undo, False), (doc.redo, True)):
        settle(0.3)
        step()
        assert (MARK in painted(page, tmp_path)) == is_marked
    settle(0.5)
    doc.removeObject(view.Name)
    assert shows_no_result(doc.Annotation) and MARK not in painted(page, tmp_path)
    take_report()  # FreeCAD 1.0 recomputes what it exports, and so reports the missing view.


@pytest.mark.parametrize("is_accepted", [True, False])
def test_the_report_goes_where_the_dialog_says(doc, tmp_path, monkeypatch, is_accepted):
    channel_member(doc)
    opened = []
    monkeypatch.setattr("ThinWallWorkbench.commands.drawing._show_in_browser", opened.append)

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        if dialog is None:
            QtCore.QTimer.singleShot(50, answer)
            return
        dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(tmp_path / "Träger 1"))
        dialog.accept() if is_accepted else dialog.reject()

    QtCore.QTimer.singleShot(50, answer)
    use_tool("Report")
    assert [str(path) for path in tmp_path.iterdir()] == opened
    assert opened == [str(tmp_path / "Träger 1.pdf")] * is_accepted
    assert doc.UndoCount == 0


def test_a_selected_mass_stands_for_its_member_as_a_load_does(doc):
    _, _, member = channel_member(doc)
    mass, page = twb.add_mass(member, tw.PointMass(500, 0.1)), make_page(doc)
    doc.recompute()
    use_tool("Figure", page, mass)
    assert doc.Figure.Source == member
    cancel()
