"""Spans and placing by pointing, with a real pointer and keyboard."""

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from pytest import approx

import pointer
import thinwall as tw
import ThinWallWorkbench as twb
from driving import come_to_rest, field, look, panel, screenshot, wait_until
from sketching import lines, make_sketch, troubled
from ThinWallWorkbench.commands import modelling

OUTLINE = [(0, 0), (80, 0), (80, 10), (8, 10), (8, 190), (80, 190), (80, 200), (0, 200), (0, 0)]


@pytest.fixture
def clicks(monkeypatch):
    """Every click of the pointer."""
    made, click = [], pointer.click
    monkeypatch.setattr(pointer, "click", lambda *a, **k: (made.append(a), click(*a, **k)))
    pointer.take_keyboard()
    return made


def make_pad(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    sketch = make_sketch(doc, lines(OUTLINE), body)
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length, sketch.Visibility = sketch, 1500, False
    body.Placement = App.Placement(App.Vector(100, 50, 0), App.Rotation(App.Vector(1, 0, 0), 90))
    doc.recompute()
    look()
    return pad


def click_at(placed, point):
    come_to_rest()
    pointer.click(pointer.place_of_point(placed.Placement.multVec(App.Vector(*point))))
    come_to_rest()


def start(command, first_field):
    pointer.use_tool(command)
    wait_until(panel)
    wait_until(field(first_field).hasFocus)


def enter(text=""):
    if text:
        pointer.write(text)
    pointer.press("Return")
    wait_until(lambda: not Gui.Control.activeDialog())


def loads_of(member):
    return list(twb.result_of(member).member.loads)


def test_a_pad_as_a_cantilever_with_a_picked_load_and_a_colour_map(doc, clicks):
    pad = make_pad(doc)
    click_at(doc.Body, (40, 200, 700))
    start("Member", "Spans")
    pointer.select(field("Layout"), "Cantilever")
    screenshot("pointing-member")
    pointer.close_task()
    start("Load", "Fy")
    assert doc.Load.ActsAt == "Top of web"
    pointer.write("0\t-5\t")
    wait_until(lambda: doc.Load.ActsAt == "Shear centre")
    pointer.press("shift+Tab")
    pointer.write("0")
    pointer.press("shift+Tab")
    pointer.write("-1")
    wait_until(lambda: doc.Load.ActsAt == "Top of web")
    click_at(doc.Body, (0, 200, 1500))
    wait_until(lambda: doc.Load.Along == "Picked geometry" and field("Fy").hasFocus())
    screenshot("pointing-vertex")
    enter("-2 kN")
    pointer.use_tool("StressMap")
    pointer.close_task()
    screenshot("pointing-map")
    assert len(clicks) <= 10 and doc.StressMap.Peak > 0
    assert loads_of(doc.Member) == [tw.PointLoad(1500, fy=-2000, at=(0, 200))]
    pad.Length = 1800
    doc.recompute()
    assert doc.Member.ReactionMoments[0].x == approx(-2000 * 1800, rel=0.02)
    assert not troubled(doc)

    # An edge that is clicked before the command, with the solid in view again.
    doc.StressMap.Visibility = False
    look()
    click_at(doc.Body, (80, 200, 900))
    start("Load", "Qy")
    enter()
    assert loads_of(doc.Member)[1] == tw.LineLoad(qy=-1, at=(80, 200), start=0)


def test_a_standard_shape_on_typed_spans_takes_clicks_on_its_body(doc, clicks):
    twb.make_member(
        twb.make_profile(twb.make_shape(doc, "IPE 100")), 500, supports=[tw.Support.fixed(0)]
    ).Visibility = False
    doc.recompute()
    pointer.use_tool("Shape")
    pointer.close_task()
    start("Member", "Spans")
    pointer.write("2 + 2,5 m")
    pointer.press("Tab")
    wait_until(lambda: field("Spans").text() == "2 m + 2.5 m")
    screenshot("pointing-spans")
    enter()
    member = doc.Member001
    assert [own.z for own in twb.result_of(member).member.supports] == approx([0, 2000, 4500])
    click_at(member, (60, 300, 1030))
    start("Load", "Fy")
    assert (doc.Load.Station.Value, doc.Load.ActsAt) == (approx(1000), "Top of web")
    click_at(member, (90, 300, 2810))
    wait_until(lambda: doc.Load.Station.Value == 2800)
    pointer.select(field("LoadType"), "Line load")
    pointer.fill(field("Qy"), "-3")
    wait_until(lambda: doc.Load.Qy.Value)  # FreeCAD drops a click that comes during the preview.
    click_at(member, (75, 300, 3800))
    wait_until(lambda: field("Along").currentText() == "Span 2")
    screenshot("pointing-span")
    enter()
    member.Length = 9000
    (line,) = loads_of(member)
    assert (line.qy, line.start, line.end) == (-3, approx(4000), None)

    member.Length = 4500
    colours = twb.make_stress_map(member)
    colours.SectionEnlarged, colours.SectionFactor = True, 2
    doc.recompute()
    click_at(member, (30, 450, 1010))  # The top flange, at twice its distance from the axis.
    start("Support", "Station")
    enter()
    assert member.Supports[-1].Station.Value == approx(1000) and not troubled(doc)
    assert member.Supports[-1].ActsAt == "Top of web"


def test_a_new_load_starts_on_top_of_the_first_span_and_keeps_its_total(doc):
    member = twb.make_member(twb.make_profile(twb.make_shape(doc, "IPE 300")), 1000)
    twb.set_spans(member, "4 m + 4 m")
    modelling.load(member)  # Nothing has been recomputed yet.
    wait_until(panel)
    assert (doc.Load.ActsAt, field("Along").currentText()) == ("Top of web", "Span 1")
    pointer.select(field("LoadType"), "Line load")
    wait_until(lambda: doc.Load.LoadType == "Line load")
    pointer.close_task()
    (line,) = loads_of(member)
    assert (line.qy, line.start, line.end) == approx((-1000 / 4000, 0, 4000))

    doc.Load.Fy, doc.Load.Qy = 0, "-2 N/mm"
    twb.add_support(member, tw.Support.fork(1000))
    doc.Load.ViewObject.Proxy.doubleClicked(doc.Load.ViewObject)
    wait_until(panel)
    assert field("Along").currentText() == "Choose a span"
    assert "choose its span again" in member.Status
    pointer.select(field("Along"), "Span 1")
    pointer.select(field("LoadType"), "Point load")
    wait_until(lambda: doc.Load.LoadType == "Point load")
    pointer.close_task()
    (point,) = loads_of(member)
    assert (point.fy, point.z) == approx((-2 * 1000, 500))


def test_spans_are_shown_in_metres_from_their_start(doc):
    modelling.member(twb.make_profile(twb.make_shape(doc, "IPE 300")))
    wait_until(lambda: panel() and field("Spans").hasFocus())
    assert field("Spans").cursorPosition() == 0
    pointer.fill(field("Spans"), "6 + 4 + 1.5 free")
    pointer.press("Tab")
    wait_until(lambda: field("Spans").text() == "6 m + 4 m + 1.5 m free")
    assert field("Spans").cursorPosition() == 0
    pointer.close_task()
    assert doc.Member.Length.Value == approx(11500)
