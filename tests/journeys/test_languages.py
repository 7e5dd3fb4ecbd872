"""The examples, their panels and their paper, as a German and a French user read them."""

import datetime
import html
import json
import re
import runpy

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtCore, QtGui

import thinwall as tw
import ThinWallWorkbench as twb
from driving import (
    cancel,
    come_to_rest,
    field,
    finish,
    open_panel,
    panel,
    screenshot,
    type_into,
    use_tool,
)
from manual import PROJECT
from seeing import captions, label_texts
from sketching import channel_member
from tabling import open_table
from ThinWallWorkbench.commands.switch import follower
from ThinWallWorkbench.objects.generated import basis_for
from ThinWallWorkbench.objects.sizes import follow_size
from ThinWallWorkbench.panels.loadings.cells import amounts
from ThinWallWorkbench.resources import tr
from ThinWallWorkbench.wording import worded

TOOL = runpy.run_path(str(PROJECT / "tools" / "extract_texts.py"))
LANGUAGES = {"de": "German", "fr": "French", "en": "English"}
# Clauses, equations, tables and versions are numbered with points in every language.
_NUMBERING = re.compile(
    r"\d+(\.\d+){2,}\w*|[A-Z]\d*\.\d+|\(\d+\.\d+\w?\)|\b[4-7]\.\d+\w?(?=[ \n][A-ZÉ(]|/|\(|$)"
    r"|(^|[:;] )\d+\.\d+ [A-ZÉ]|(Gl|éq|FreeCAD|Tabelle|[Tt]ableau)\.? \d\.\d+"
)
_CODES = re.compile(r"\[?\b[a-z]+(-[a-z]+)+\b\]?")


def speak(code):
    Gui.setLocale(LANGUAGES[code])
    QtCore.QLocale.setDefault(QtCore.QLocale(code))
    Gui.activateWorkbench("ThinWallWorkbench")
    come_to_rest()


@pytest.fixture
def speaking(doc):
    before = QtCore.QLocale()
    yield speak
    if panel():
        cancel()
    speak("en")
    QtCore.QLocale.setDefault(before)


def words_of(texts):
    return {w.lower() for text in texts for w in re.findall(r"[^\W\d_]{3,}", text)}


def faults_in(texts, code):
    """The texts with a decimal point, or a word that only the English catalogue has."""
    pairs = TOOL["translations_in"](PROJECT / "translations" / f"ThinWall_{code}.ts")
    bare = [[re.sub(r"\{\w*\}", " ", text) for text in side] for side in (pairs, pairs.values())]
    english = words_of(bare[0]) - words_of(bare[1])
    found = set()
    for text in texts:
        left = words_of([_CODES.sub("", text)]) & english
        if (
            left
            or (len(text) > 1 and pairs.get(text, text) != text)
            or re.search(r"\d\.\d", _NUMBERING.sub("", text))
        ):
            found.add(f"{text[:200]} {sorted(left)}")
    return found


def lines_of(markup):
    body = re.sub(r"<(style|code)\b.*?</\1>", "", markup, flags=re.DOTALL)
    return {html.unescape(line).strip() for line in re.split(r"<[^>]*>", body)}


def texts_in(form):
    texts = set()
    for widget in form.findChildren(QtGui.QWidget):
        texts |= lines_of(widget.toolTip())
        if isinstance(widget, (QtGui.QLabel, QtGui.QAbstractButton, QtGui.QLineEdit)):
            texts |= lines_of(widget.text())
        elif isinstance(widget, QtGui.QAbstractItemView) and widget.model() is not None:
            texts |= cells_of(widget)
        elif getattr(widget, "figure", None) is not None:
            widget.figure.canvas.draw()
            texts |= {own.get_text() for own in widget.figure.findobj(is_text)}
    return texts


def is_text(artist):
    return hasattr(artist, "get_text") and isinstance(artist.get_text(), str)


def cells_of(view):
    model, texts, root = view.model(), set(), QtCore.QModelIndex()
    columns = 1 if isinstance(view, QtGui.QListView) else model.columnCount(root)
    for column in range(columns):
        texts |= {model.index(row, column, root).data() for row in range(model.rowCount(root))}
        texts.add(model.headerData(column, QtCore.Qt.Horizontal))
    return {text for text in texts if isinstance(text, str)}


def example(name):
    Gui.runCommand(f"ThinWall_Example_{name}")
    come_to_rest()
    return App.ActiveDocument


def on_paper(document):
    figures = (obj.Symbol for obj in document.Objects if hasattr(obj, "Symbol"))
    return set().union(*map(lines_of, figures))


def in_tree_and_view(document):
    labels = {obj.Label for obj in document.Objects}
    return labels | {*label_texts(), *captions()}


@pytest.mark.parametrize("code, name", [("de", "floor_beam"), ("fr", "purlin")])
def test_an_example_is_in_the_language_and_has_decimal_commas(speaking, tmp_path, code, name):
    speaking(code)
    document = example(name)
    texts = in_tree_and_view(document)
    member = next(obj for obj in document.Objects if hasattr(obj, "Combinations"))
    kinds = {o.ThinWallType: o for o in document.Objects if hasattr(o, "ThinWallType")}
    for kind, obj in kinds.items():
        if obj.ViewObject.Proxy.panel:
            open_panel(obj)
            texts |= texts_in(panel().form) | in_tree_and_view(document)
            screenshot(f"{code}-{name}-{kind}")
            cancel()
    table = open_table(member)
    assert follower().switch.isVisible()
    texts |= texts_in(table)
    screenshot(f"{code}-{name}-loadings")
    table.close()
    use_tool("Sheet", member)
    texts |= on_paper(document)
    screenshot(f"{code}-{name}-sheet")
    twb.write_report(document, tmp_path / "report.html")
    texts |= lines_of((tmp_path / "report.html").read_text("utf-8"))
    assert len(texts) > 300
    faults = faults_in(texts, code)
    assert not faults, "\n".join(sorted(faults))


def test_a_german_document_opens_in_french_and_exports_in_english(speaking, tmp_path):
    speaking("de")
    document = App.ActiveDocument
    member = channel_member(document)[2]
    member.AutomaticLabels = True
    twb.add_load(member, tw.LineLoad(qy=-2.5), case="Q", acts="span by span")
    check = twb.add_check(member, "von Mises", limit=235)
    member.Label, member.Profile.Label, check.Label = "A", "B", "C"
    document.recompute()
    twb.make_sheet(member)
    document.recompute()
    come_to_rest()
    assert "auf allen Feldern" in check.GoverningLoading

    sheet = twb.make_spreadsheet(document)
    document.recompute()
    cells = [getattr(sheet, f"B{row}", "") for row in range(1, 99)]
    assert {"Aktuell", "Wlassow", "ja"} <= {cell for cell in cells if isinstance(cell, str)}

    twb.export_results(document, tmp_path / "results.json")
    written = json.loads((tmp_path / "results.json").read_text("utf-8"))["objects"][-1]
    assert written["results"]["loading"]["value"].endswith("Q on all spans")
    assert not re.search(r"\d,\d", json.dumps(written))

    document.saveAs(str(tmp_path / "german.FCStd"))
    App.closeDocument(document.Name)
    speaking("fr")
    opened = App.openDocument(str(tmp_path / "german.FCStd"))
    come_to_rest()
    member, check = opened.getObject("Member"), opened.getObject("Check")
    assert member.Status == check.Status == "Current"
    shown = [check.GoverningLoading, *member.Warnings, *member.Notes, *on_paper(opened)]
    shown += [item.Label for item in (*member.Supports, *member.Loads)]
    german = {"auf", "bei", "der", "die", "und", "querschnitt", "stab", "last"}
    assert not [text for text in shown if words_of([text]) & german]


def test_a_german_sheet_and_refusal_leave_nothing_out(doc, speaking):
    speaking("de")
    member = channel_member(doc)[2]
    for case in ("Rohre", "Kabel"):
        twb.add_load(member, tw.LineLoad(qy=-0.1), case=case)
    with pytest.raises(tw.ThinWallError) as refused:
        basis_for(member, "EN 1990", "6.10")
    assert re.search("Arten der Lastfälle .* aus ständig, ", worded(refused.value.notice))

    name = "Rohre mit langem Namen " * 4 + "am Ende"
    twb.add_combination(member, name, {"Rohre": 1.35, "Kabel": 1, "Default": 1})
    twb.add_check(member, "von Mises", limit=235, loadings=[name])
    doc.recompute()
    page = twb.make_sheet(member)
    assert page.Template.EditableTexts["Date"] == f"{datetime.date.today():%d.%m.%Y}"
    box = next(view.Symbol for view in page.Views if view.Content == "All verdicts")
    assert re.search(r"Ende, [^<]*z = \d[^<…]*<", box)


@pytest.mark.parametrize("case", ["G", "Default"])
def test_a_label_given_in_german_follows_its_factors_in_english(doc, speaking, case):
    speaking("de")
    member = channel_member(doc)[2]
    member.Loads[0].Case = case
    made = twb.generate_combinations(member, kinds={case: "permanent"})
    assert made[0].Label.startswith("1,35 ") and made[-1].Label.startswith("GZG: ")
    speaking("en")
    made[0].Factors, made[-1].Factors = [1.2], [0.9]
    assert (made[0].Label, made[-1].Label) == (f"1.2 {case}", f"Service: 0.9 {case}")


def test_a_german_profile_label_follows_its_size_in_english(doc, speaking):
    speaking("de")
    use_tool("Shape")
    finish()
    profile = doc.getObject("Profile")
    assert profile.Label == "Profil (IPE 300)"
    speaking("en")
    follow_size(profile, "IPE 330")
    assert profile.Label == "Profil (IPE 330)"


@pytest.mark.parametrize("code", ["de", "fr"])
def test_a_comma_is_read_and_a_sign_between_thousands_is_refused(doc, speaking, code):
    speaking(code)
    load = channel_member(doc)[2].Loads[0]
    open_panel(load)
    for text in ("-2,500 kN", "-2.5 kN", "-2500 N"):
        type_into("Fy", text)
        assert field("Fy").text() == "-2,5 kN"
    for text in ("-2.500 N", "-2 500 N", "-2\N{NARROW NO-BREAK SPACE}500 N", "-1,000.5 N"):
        type_into("Fy", text)
        assert "thousands" in field("Fy").fault, text
    assert amounts(f"1,5 {tr('to')} 2 kN", "force") == [1500, 2000]
