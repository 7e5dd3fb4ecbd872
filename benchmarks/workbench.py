"""How quickly the view follows a sketch, and what the add-on adds to FreeCAD's start.

Runs inside FreeCAD's GUI. Times end when the scene is ready to draw; drawing is the graphics
card's work.
"""

import statistics
import sys
import time
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

PROJECT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(PROJECT / "benchmarks"))

from sheeting import sheeting  # noqa: E402


def start_up():
    """Loads the add-on afresh, as FreeCAD does."""
    loaded = [name for name in ("numpy", "scipy", "thinwall") if name in sys.modules]
    Gui.removeWorkbench("ThinWallWorkbench")
    for name in [name for name in sys.modules if name.startswith("ThinWallWorkbench")]:
        del sys.modules[name]
    start = time.perf_counter()
    for name in ("Init.py", "InitGui.py"):
        exec((PROJECT / name).read_text(), {})
    taken = 1e3 * (time.perf_counter() - start)
    print(f"Start-up: {taken:.1f} ms; loaded by then: {loaded or 'no numpy or scipy'}")


def after_change(sketch, dimension, work, base):
    """The median time of `work` after each of a row of changes, none of them seen before."""
    times = []
    for step in range(41):
        sketch.setDatum(dimension, App.Units.Quantity(f"{base + step / 50} mm"))
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return 1e3 * statistics.median(times)


def main():
    start_up()
    import thinwall as tw
    import ThinWallWorkbench as twb
    from ThinWallWorkbench.views.live import live_marks

    Gui.getMainWindow().setUpdatesEnabled(False)  # FreeCAD repaints in the midst of a recompute.
    padded = App.newDocument()
    body = padded.addObject("PartDesign::Body", "Body")
    outline, height = sheeting(padded, closed=True)
    body.addObject(outline)
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = outline, 6000
    own = after_change(outline, height, padded.recompute, 41)
    assert pad.isValid()

    doc = App.newDocument()
    sketch, height = sheeting(doc, closed=False)
    alone = after_change(sketch, height, doc.recompute, 39)
    forks, load = (
        [tw.Support.fork(0), tw.Support.fork(6000)],
        tw.PointLoad(2000, fy=-1e3, at=(0, 0)),
    )
    member = twb.make_member(twb.make_profile(sketch, 2), 6000, None, forks, [load])
    colours = twb.make_stress_map(member)
    mapped = after_change(sketch, height, doc.recompute, 41)
    assert colours.Peak > 0
    doc.removeObject(colours.Name)
    Gui.getDocument(doc.Name).setEdit(sketch)
    live = after_change(sketch, height, live_marks.redraw, 42)
    assert "Cw" in live_marks.readout
    print("After a change to a sketch of 50 edges:")
    print(f"  live marks            {live:6.1f} ms  {live / own:.2f} of the Pad")
    print(f"  colour map            {mapped:6.1f} ms  {mapped / own:.2f} of the Pad")
    print(f"    the sketch's share  {alone:6.1f} ms")
    print(f"  FreeCAD's own Pad     {own:6.1f} ms")


main()
