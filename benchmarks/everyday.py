"""Times everyday work inside FreeCAD's GUI, for `release.py`, with the release's API alone.

A changed load has a colour map and a Buckling on it. Times end when the scene is ready to draw;
drawing is the graphics card's work. With THINWALL_CLOCK=process_time they are processor times,
which suit a busy machine.
"""

import json
import os
import statistics
import sys
import time
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import Part

sys.path.insert(0, str(Path(__file__).parent))

import thinwall as tw  # noqa: E402
import ThinWallWorkbench as twb  # noqa: E402
from sheeting import sheeting  # noqa: E402

EXTRUSIONS = Path(__file__).resolve().parents[2] / "shared/faults/files/extrusions-50-60.FCStd"
SLOTS = ("AOB02-H100100", "AOB05-6060A", "AOB02-H50100")
clock = getattr(time, os.environ.get("THINWALL_CLOCK", "perf_counter"))


def timed(work):
    start = clock()
    made = work()
    App.ActiveDocument.recompute()
    Gui.updateGui()
    return clock() - start, made


def on_forks(profile, length, force, at, material=None):
    forks = [tw.Support.fork(0), tw.Support.fork(length)]
    load = tw.PointLoad(0.4 * length, fy=force, at=at)
    return twb.make_member(profile, length, material, forks, [load])


def changes_of_load(name, member, buckling, count):
    """Median times. Each load is new, and so is its critical factor."""
    load, factors, found = member.Loads[0], set(), {}
    force = load.Fy.Value
    for change, sideways in (("size", 0), ("size and direction", 0.02)):
        times = []
        for step in range(1, count + 1):
            load.Fy, load.Fx = force * (1 + step / 10), force * step * sideways
            times.append(timed(lambda: None)[0])
            factors.add(buckling.LoadFactor)
        found[f"{name}: a load's {change}"] = statistics.median(times)
    assert len(factors) == 2 * count and buckling.isValid()
    return found


def slot_times(face, name):
    doc = App.newDocument()
    solid = doc.addObject("Part::Feature", "Extrusion")
    solid.Shape = face.extrude(App.Vector(0, 0, 1000))
    doc.recompute()
    Gui.updateGui()
    marks, profile = timed(lambda: twb.make_profile(solid))
    assert profile.isValid()
    corner = (face.BoundBox.XMax - 3, face.BoundBox.YMax)
    aluminium = tw.Material(E=70e3, nu=0.33, fy=200)
    more, colours = timed(
        lambda: twb.make_stress_map(on_forks(profile, 1000, -200, corner, aluminium))
    )
    assert colours.Peak > 0
    _, buckling = timed(lambda: twb.make_buckling(doc.Member))
    changes = changes_of_load(name, doc.Member, buckling, 3)
    App.closeDocument(doc.Name)
    return {
        f"{name} to its marks and constants": marks,
        f"{name} to its first colour map": marks + more,
        **changes,
    }


def slot():
    if not EXTRUSIONS.exists():
        return {}
    library = App.openDocument(str(EXTRUSIONS))
    faces = {name: library.getObjectsByLabel(name)[0].Shape.copy() for name in SLOTS}
    App.closeDocument(library.Name)
    return {work: t for name, face in faces.items() for work, t in slot_times(face, name).items()}


def warm_up():
    """Imports are paid once, and not by the first row."""
    corners = [(-20, -20), (20, -20), (20, 20), (17, 20), (17, -17), (-17, -17), (-17, 20)]
    points = [App.Vector(*corner) for corner in [*corners, (-20, 20), corners[0]]]
    slot_times(Part.Face(Part.makePolygon(points)), "")


def ipe():
    doc = App.newDocument()
    sketch = twb.make_shape(
        doc,
        "i_section",
        depth=300,
        width=150,
        web_thickness=7.1,
        flange_thickness=10.7,
        root_radius=15,
    )
    member = on_forks(twb.make_profile(sketch), 6000, -20e3, (0, 150))
    twb.make_stress_map(member)
    buckling = twb.make_buckling(member)
    timed(lambda: twb.make_sheet(member))
    return changes_of_load("IPE 300 under a sheet", member, buckling, 7)


def sketch():
    doc = App.newDocument()
    lines, height = sheeting(doc, closed=False)
    doc.recompute()
    colours = twb.make_stress_map(on_forks(twb.make_profile(lines, 2), 6000, -1e3, (0, 0)))
    times, peaks = [], set()
    for step in range(31):
        lines.setDatum(height, App.Units.Quantity(f"{41 + step / 50} mm"))
        times.append(timed(lambda: None)[0])
        peaks.add(colours.Peak)
    assert len(peaks) == len(times)
    return {"50 edges: a change to the sketch, to its colour map": statistics.median(times)}


def main(answer, *topics):
    Gui.getMainWindow().setUpdatesEnabled(False)  # FreeCAD repaints in the midst of a recompute.
    warm_up()
    times = {}
    for topic in (sketch, ipe, slot):
        if not topics or topic.__name__ in topics:
            times.update(topic())
    Path(answer).write_text(json.dumps(times))


main(*sys.argv[1:])
