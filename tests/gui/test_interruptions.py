"""FreeCAD runs Qt's events in the middle of a recompute, and while it tears things down."""

import FreeCADGui as Gui
from pytest import approx

import ThinWallWorkbench as twb
from driving import settle, wait_until
from sketching import channel_member, lines, redraw, troubled
from slowness import slow_down
from ThinWallWorkbench.views.live import live_marks


def test_closing_a_sketch_whose_recompute_is_slow(doc):
    sketch, profile, member = channel_member(doc)
    twb.make_stress_map(member)
    doc.recompute()
    Gui.ActiveDocument.setEdit(sketch)
    redraw(sketch, lines([(120, 100), (0, 100), (0, -100), (120, -100)]))
    wait_until(lambda: "x = -49" in live_marks.readout)
    with slow_down(doc) as pauses:
        Gui.ActiveDocument.resetEdit()
    Gui.activateWorkbench("ThinWallWorkbench")
    settle()
    assert pauses.count and profile.Area.Value == approx(4460) and not troubled(doc)
