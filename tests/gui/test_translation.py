import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PySide import QtCore, QtGui

import ThinWallWorkbench as twb
from driving import cancel, double_click, notice_line, panel, told, type_into, use_tool
from saved_documents import SAVED
from sketching import channel_member
from ThinWallWorkbench.commands.catalogue import EXAMPLES, TOOLBARS
from ThinWallWorkbench.objects.on_paper.descriptions import input_rows
from ThinWallWorkbench.panels.opening import edit
from ThinWallWorkbench.resources import tr

PROJECT = Path(__file__).resolve().parents[2]
CATALOGUE = {s.text for s in ElementTree.parse(PROJECT / "translations/ThinWall.ts").iter("source")}


class Shouting(QtCore.QTranslator):
    """A language in which every text of the catalogue is in capitals."""

    def isEmpty(self):
        return False

    def translate(self, context, source, *_):
        if context != "ThinWall" or source not in CATALOGUE:
            return source
        return re.sub(r"\{\w+\}", lambda field: field[0].lower(), source.upper())


@pytest.fixture
def shouting():
    translator = Shouting()
    QtCore.QCoreApplication.installTranslator(translator)
    yield
    QtCore.QCoreApplication.removeTranslator(translator)


def untranslated():
    """The panel's texts that still have a word in lower case."""
    form = panel().form
    texts = [
        w.text() for kind in (QtGui.QLabel, QtGui.QPushButton) for w in form.findChildren(kind)
    ]
    # Codes and the names of load cases are never translated.
    texts = [t for t in texts if not notice_line(t) and f"Factor {t}" not in panel().fields]
    texts += [widget.toolTip() for widget in form.findChildren(QtGui.QWidget)]
    for name, box in panel().fields.items():
        if isinstance(box, QtGui.QComboBox) and name not in (
            "Family",
            "Library",
            "Loading",
            "Loadings",
        ):
            texts += [box.itemText(index) for index in range(box.count())]
    return {text for text in [*texts, form.windowTitle()] if re.search(r"[a-z]{4}", text)}


def test_every_panel_can_be_translated(doc, shouting):
    import FreeCAD as App

    opened, missed = App.openDocument(str(SAVED[0])), set()
    for obj in opened.Objects:
        if hasattr(obj, "ThinWallType") and obj.ViewObject.Proxy.panel:
            edit(obj)
            missed |= untranslated()
            cancel()
    use_tool("Shape")
    missed |= untranslated()
    for command in (
        *EXAMPLES,
        *(command for commands in TOOLBARS.values() for command in commands),
    ):
        missed |= {
            text
            for key, text in command.GetResources().items()
            if key != "Pixmap" and not text.isupper()
        }
    assert not missed, " | ".join(sorted(missed))


def test_a_message_of_the_solver_is_translated_with_its_numbers(doc, shouting):
    double_click(channel_member(doc)[2].Loads[0])
    type_into("Station", "9 m")
    assert told("error").endswith("AT Z = 9000 mm IS OFF THE MEMBER, WHICH RUNS FROM 0 TO 3000 mm")


@pytest.mark.parametrize(
    "path", sorted(PROJECT.glob("translations/ThinWall_*.ts")), ids=lambda p: p.stem
)
def test_qt_reads_each_translation_from_its_released_file(path):
    translator = QtCore.QTranslator()
    assert translator.load(str(path.with_suffix(".qm")))
    QtCore.QCoreApplication.installTranslator(translator)
    try:
        stale = [
            message.findtext("source")
            for message in ElementTree.parse(path).find("context").iter("message")
            if tr(message.findtext("source")) != message.findtext("translation")
        ]
    finally:
        QtCore.QCoreApplication.removeTranslator(translator)
    assert not stale, "run: make docs"


def test_a_designs_input_names_its_loading_in_the_users_language(doc, shouting):
    _, _, member = channel_member(doc)
    member.Grade = "S235"
    design = twb.make_design(member)
    doc.recompute()
    assert dict(input_rows(design))["LOADINGS"].isupper()
