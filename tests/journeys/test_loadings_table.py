"""The table of loadings, and the toolbar's switch."""

import subprocess
import time

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtGui
from pytest import approx

import pointer
import thinwall as tw
import ThinWallWorkbench as twb
from driving import (
    cancel,
    come_to_rest,
    finish,
    open_panel,
    screenshot,
    settle,
    type_into,
    use_tool,
    wait_until,
)
from tabling import column, enter, open_table, page, paste, solved, status, table, texts, two_spans
from ThinWallWorkbench.commands.switch import follower


@pytest.fixture
def member(doc):
    doc.UndoMode = 1
    Gui.getMainWindow().resize(1366, 768)
    member = two_spans(doc)
    open_table(member)
    page("Loads")
    yield member
    solved()
    table().hide()
    Gui.getMainWindow().resize(1380, 860)


def loads_of(member):
    return list(twb.result_of(member, "All loads").member.loads)


def labels(objects):
    return [own.Label for own in objects]


def dead_and_live():
    paste(page("Loads"), "Dead\t\t4\nLive\t\t6\n")
    solved()


def test_typing_rows_with_a_real_keyboard(doc, member):
    grid = page("Loads")
    pointer.take_keyboard()
    pointer.click(pointer.place_of_row(grid, grid.model().index(0, 0)))
    for row in ("Dead\tli\t10", "Live\tpo\t2,5\t4", "Snow\t\t1 to 2\t6\t9"):
        pointer.write(row)
        pointer.press("Return")
    solved()
    dead, live, snow = loads_of(member)
    assert (dead.qy, dead.end, live.fy, live.z) == (-10, None, -2500, 4000)
    assert (snow.qy, snow.qy_end, snow.start, snow.end) == (-1, -2, 6000, 9000)
    assert labels(member.Loads) == [
        "Dead 10 kN/m",
        "Live 2.5 kN at 4 m",
        "Snow 1 → 2 kN/m from 6 m to 9 m",
    ]
    pointer.click(pointer.place_of_row(grid, grid.model().index(1, column(grid, "At"))))
    assert Gui.Selection.getSelection() == [member.Loads[1]]
    pointer.write("13")
    pointer.press("Return")
    assert "Row 2, At or from: 13 m is off the member" in status()
    solved()
    screenshot("loadings-loads")
    assert member.Loads[1].Station.Value == 4000

    pointer.click(pointer.place_of_row(grid, grid.model().index(1, 0)))
    pointer.press("Delete")
    solved()
    assert [own.Case for own in member.Loads] == ["Dead", "Snow"] and not doc.getObject("Load001")
    pointer.press("ctrl+z")
    come_to_rest()
    assert texts(grid, "Case") == [["Dead"], ["Live"], ["Snow"]] and len(loads_of(member)) == 3
    Gui.Selection.clearSelection()
    Gui.Selection.addSelection(member.Supports[1])
    come_to_rest()
    assert table().grid is table().grids[1] and table().grid.selected_rows() == [1]
    screenshot("loadings-supports")


@pytest.mark.parametrize("has_sheet", [False, True])
def test_a_slow_click_leaves_the_keyboard_in_the_table(doc, member, has_sheet):
    dead_and_live()
    if has_sheet:
        twb.make_sheet(member).ViewObject.doubleClicked()
        come_to_rest()
        Gui.activateWorkbench("ThinWallWorkbench")
        come_to_rest()
    grid, tabs = table().grid, Gui.getMainWindow().findChild(QtGui.QMdiArea)
    pointer.take_keyboard()
    front = tabs.currentSubWindow().windowTitle().rstrip("[*]")
    for row in (0, 1):
        cell = grid.model().index(row, column(grid, "Down"))
        with pointer.dragging(pointer.place_of_row(grid, cell)):
            settle(0.3)  # The tree follows a selection after 0.1 s.
        pointer.write("17,5\r")
        solved()
        assert loads_of(member)[row].qy == -17.5
        assert tabs.currentSubWindow().windowTitle().rstrip("[*]") == front


def test_a_refused_row_outlasts_the_typing_of_the_next(doc, member):
    grid = page("Loads")
    pointer.take_keyboard()
    pointer.click(pointer.place_of_row(grid, grid.model().index(0, 0)))
    pointer.write("Dead\t\t4\rSnow\t\t1,500\r")
    assert (grid.currentRow(), grid.currentColumn()) == (1, column(grid, "Down"))
    pointer.write("Finishes\t\t3\r")
    enter(grid, 0, "Down", "5")
    solved()
    assert grid.text_at(1, 0) == "Snow" and "Row 2, Down" in status() and len(member.Loads) == 1
    pointer.write("1,5\rFinishes\t\t3\r")
    solved()
    assert labels(member.Loads) == ["Dead 5 kN/m", "Snow 1.5 kN/m", "Finishes 3 kN/m"]


def test_keys_that_are_pressed_during_a_recompute_count(doc, member):
    class Typist:
        def execute(self, _):
            subprocess.run(["xdotool", "type", "Live\t\t15\t"], check=True, timeout=60)
            time.sleep(0.3)  # FreeCAD then runs Qt's events.

    grid = page("Loads")
    pointer.take_keyboard()
    pointer.click(pointer.place_of_row(grid, grid.model().index(0, 0)))
    pointer.write("Dead\t\t4")
    slow = doc.addObject("App::FeaturePython", "Slow")
    slow.Proxy = Typist()
    pointer.press("Return")
    wait_until(lambda: len(member.Loads) == 2)
    solved()
    pointer.press("Escape")
    assert texts(grid, "Case", "Down") == [["Dead", "4 kN/m"], ["Live", "15 kN/m"]]


def test_a_paste_is_one_step_and_its_macro_repeats_it(doc, member, monkeypatch):
    lines, run = [], Gui.doCommand
    monkeypatch.setattr(Gui, "doCommand", lambda line: (lines.append(line), run(line)))
    steps = doc.UndoCount
    rows = [
        "Down\tcase\tAt [mm]\tTo",
        "1,5 kN/m\tSnow'\t\t",
        "2 kN\tLive\t2500",
        "3\tLive\t0\t2.5 m",
    ]
    paste(page("Loads"), "\r\n".join(rows))
    solved()
    snow, point, line = pasted = loads_of(member)
    assert (snow.qy, point.fy, point.z, line.qy, line.end) == (-1.5, -2000, 2500, -3, 2500)
    assert doc.UndoCount == steps + 1
    doc.undo()
    assert not member.Loads
    exec("\n".join(lines), {"App": App})
    assert loads_of(member) == pasted


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Dead\tline\t5\nLive\tline\t5 kN", "Line 2, Down (−y): 'kN' is no unit like kN/m"),
        ("Dead\tline\t2*3", "'2*3' is not a number"),
        ("Dead\tline\t2 pi", "is not a number"),
        ("Dead\tline\t=Member.Length", "no expressions"),
        ("Dead\tline\t1,500", "between thousands"),
        ("Dead\tline\t5\t4\t3", "Line 1, To: it must start before it ends"),
        ("Dead\tpoint\t5", "say where the load stands"),
        ("Dead\t\t5\t3", "give the kind"),
        ("Dead\tpoint\t5\t3\t4", "To: '4' does not apply"),
        ("Case\tDown\tQy\nDead\t5\t5", "heading 'Qy' is none of"),
        ("All loads\tline\t5", "is taken"),
    ],
)
def test_a_bad_paste_changes_nothing(doc, member, text, reason):
    before = doc.UndoCount, len(doc.Objects)
    paste(page("Loads"), text)
    assert reason in status() and (doc.UndoCount, len(doc.Objects)) == before


def test_what_is_copied_pastes_as_the_same(doc, member):
    for load in (
        tw.LineLoad(qx=0.25, qy=1, qy_end=-3, start=500, end=7000, at=(75, 300)),
        tw.PointLoad(12000, fy=-1e3, fz=2e3, mx=3e6, my=-4e6),
        tw.PointTorque(100, torque=-5e4),
        tw.LineTorque(20),
        tw.Bimoment(300, 7e7),
        tw.SelfWeight(1.1),
    ):
        twb.add_load(member, load, "-Odd")
    twb.add_support(member, tw.Support(3000, ux=250.0, rx=True))
    twb.add_support(member, tw.LineSupport(twist=900.0, start=1000))
    twb.add_combination(member, "=ULS", {"-Odd": 1.2}, purpose="service")
    member.Loads[0].Label = "Ramp"
    doc.recompute()
    before = twb.result_of(member, "=ULS").member
    copied = {}
    for name in ("Combinations", "Supports", "Loads"):
        come_to_rest()
        grid = page(name)
        grid.selectAll()
        grid.copy()
        copied[name] = QtGui.QApplication.clipboard().text(), texts(grid)
        grid.delete()
        assert not grid.rows
    assert "\n'-Odd\t" in copied["Loads"][0] and "\n'=ULS\t" in copied["Combinations"][0]
    assert "'" not in copied["Loads"][0].replace("'-Odd", "")
    for name in reversed(list(copied)):
        paste(page(name), copied[name][0])
        assert "Rows pasted" in status(), status()
    solved()
    assert {name: texts(page(name)) for name in copied} == {n: own[1] for n, own in copied.items()}
    after = twb.result_of(member, "=ULS").member
    assert (after.loads, after.supports) == (before.loads, before.supports)


def test_named_places_and_stations_from_the_end(doc, member):
    paste(page("Loads"), "Live\tpoint\t5\tend - 0,5\t\ttop of web")
    enter(page("Supports"), 1, "At", "5")
    solved()
    (load,) = loads_of(member)
    top = twb.section_of(member.Profile).properties.centroid[1] + 150
    assert (load.z, load.at[1]) == approx((11500, top))
    assert labels(member.Supports) == ["Fork at 0 m", "Fork at 5 m", "Fork at 12 m"]


def test_an_expression_stays(doc, member):
    load = twb.add_load(member, tw.PointLoad(1000, fy=-1e3))
    load.setExpression("Station", "12 m / 4")
    doc.recompute()
    come_to_rest()
    grid = page("Loads")
    enter(grid, 0, "At", "2")
    assert "given by the expression" in status() and load.Station.Value == 3000
    paste(grid, "Default\tPoint load\t7\t3 m", row=0)
    solved()
    assert loads_of(member)[0].fy == -7000 and load.ExpressionEngine


def test_down_is_offered_only_where_it_is_down(doc, member):
    sketch = next(own for own in doc.Objects if own.TypeId.startswith("Sketcher"))
    sketch.Placement = App.Placement(App.Vector(), App.Rotation(App.Vector(1, 0, 0), -90))
    doc.recompute()
    come_to_rest()
    assert page("Loads").columns[2].heading == "Along −y"
    paste(page("Loads"), "Case\tDown\nDead\t5")
    assert "heading 'Down' is none of" in status()


def test_generated_combinations_follow_the_cases(doc, member):
    dead_and_live()
    table().rules.actions()[0].trigger()
    solved()
    grid, switch = table().grid, follower().switch
    assert ["1.35 Dead + 1.5 Live", "strength", "1.35", "1.5"] in texts(grid)
    assert member.Loading == switch.currentText() == "Envelope"
    screenshot("loadings-combinations")
    enter(page("Cases"), 1, "Acts", "sp")
    enter(page("Cases"), 1, "Case", "Office")
    solved()
    screenshot("loadings-cases")
    assert texts(page("Cases"))[1][:3] == ["Office", "imposed", "span by span"]
    # One loaded span of two: the other's end is pulled down by q L / 16.
    assert member.LeastReactionForces[0].y == approx(3 / 8 * 4 * 6000 - 9 * 6000 / 16, rel=0.01)
    row = labels(member.Combinations).index("1.35 Dead + 1.5 Office")
    enter(grid, row, "Dead", "1,2")
    assert member.Combinations[row].Label == "1.2 Dead + 1.5 Office"
    page("Cases").selectRow(1)
    page("Cases").delete()
    solved()
    assert member.Fingerprint, status()
    assert all(own.Cases == ["Dead"] for own in member.Combinations)


def test_an_unknown_kind_leads_to_the_cases(doc, member):
    paste(page("Loads"), "Stock\t\t4")
    table().rules.actions()[2].trigger()
    assert table().grid is table().grids[2] and "'Stock' is not known" in status()
    enter(page("Cases"), 0, "Kind", "sto")
    table().rules.actions()[2].trigger()
    assert "1.6 Stock" in labels(member.Combinations)


def test_retyping_the_case_of_its_only_load(doc, member):
    dead_and_live()
    uls = twb.add_combination(member, "ULS", {"Dead": 1.2, "Live": 1.6})
    grid = page("Loads")
    enter(grid, 0, "Case", "G")
    assert dict(zip(uls.Cases, uls.Factors)) == {"G": 1.2, "Live": 1.6}
    paste(grid, "Live\nG", row=0)  # Both cases remain, so neither is renamed.
    assert dict(zip(uls.Cases, uls.Factors)) == {"G": 1.2, "Live": 1.6}
    enter(grid, 1, "Case", "Live")
    solved()
    assert uls.Cases == ["Live"] and "G is gone, and so is its factor in: ULS." in status()


def test_a_new_row_with_a_refused_cell_waits(doc, member):
    grid = page("Supports")
    enter(grid, 3, "Kind", "Fork")
    assert "was put at 3 m" in status()
    enter(grid, 3, "At", "2000")
    enter(grid, 3, "Name", "Prop")
    grid.next_row()
    assert len(member.Supports) == 3 and "left out until you correct it" in status()
    enter(grid, 3, "At", "2")
    assert texts(grid, "At", "Name")[3] == ["2 m", "Prop"] and "Row" not in status()
    grid.next_row()
    enter(grid, 3, "At", "2000")
    assert len(member.Supports) == 4 and "The cell is unchanged" in status()
    solved()

    grid = page("Loads")
    for heading, text in (("Case", "Live"), ("Down", "5"), ("To", "13")):
        enter(grid, 0, heading, text)
    assert not member.Loads and "left out" in status()
    enter(grid, 0, "To", "3")
    for heading, text in (("Case", "Live"), ("Kind", "po"), ("Down", "7")):
        enter(grid, 1, heading, text)
    solved()
    line, point = loads_of(member)
    assert (line.qy, line.end, point.z) == (-5, 3000, 9000) and "was put at 9 m" in status()


def test_what_the_status_tells(doc, member):
    dead_and_live()
    grid = page("Loads")
    enter(grid, 1, "Down", "1,250")
    assert "write 1250 or 1.25" in status()
    enter(grid, 0, "Kind", "po")
    assert "it was 4 kN/m from 0 m to end, and is 4 kN at 3 m" in status() and not grid.faults


def test_a_member_just_made_is_followed(doc, member):
    other = two_spans(doc)
    come_to_rest()
    dead_and_live()
    assert follower().switch.member == other and (len(member.Loads), len(other.Loads)) == (0, 2)


def test_the_switch(doc, member):
    dead_and_live()
    switch, steps = follower().switch, doc.UndoCount
    pointer.select(switch, "Live")
    assert member.Loading == "Live" and doc.UndoCount == steps + 1
    assert member.ReactionForces[1].y == approx(1.25 * 6 * 6000, rel=0.01)
    doc.undo()
    come_to_rest()
    assert switch.currentText() == member.Loading == "All loads"

    open_panel(member)
    pointer.select(switch, "Dead")
    enter(page("Loads"), 0, "Down", "9")
    assert member.Loading == "Dead" and "close the task panel" in status()
    cancel()
    come_to_rest()
    assert switch.currentText() == "All loads" and loads_of(member)[0].qy == -4

    use_tool("Combination", member)
    type_into("Factor Live", "1.5")
    finish()
    come_to_rest()
    assert switch.currentText() == member.Loading == "Combination" and member.Fingerprint
    page("Combinations").selectRow(0)
    page("Combinations").delete()
    solved()
    assert switch.currentText() == "All loads" and member.Fingerprint

    other = two_spans(doc)
    Gui.Selection.clearSelection()
    Gui.Selection.addSelection(other.Supports[0])
    come_to_rest()
    assert switch.member == table().member == other and not switch.isEnabled()
    Gui.activateWorkbench("PartWorkbench")
    assert not table().isVisible()
    Gui.activateWorkbench("ThinWallWorkbench")
    App.newDocument()
    come_to_rest()
    assert switch.isVisible() and table().isVisible() and switch.member is table().member is None
