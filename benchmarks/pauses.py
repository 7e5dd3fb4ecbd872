"""The longest pause between two checkpoints in heavy jobs. Runs inside FreeCAD, with the GUI.

    python3 tools/launch.py --gui benchmarks/pauses.py [topic ...]

Times are processor times. Under each pause of over a quarter of a second stand the calls that
filled it, where the system can sample them.
"""

import runpy
import signal
import sys
import tempfile
import time
from collections import Counter
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import Part

PROJECT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(PROJECT / "benchmarks"), str(PROJECT / "tests" / "support")]

import thinwall as tw  # noqa: E402
import ThinWallWorkbench as twb  # noqa: E402
from driving import come_to_rest  # noqa: E402
from frames import SECTIONS, add  # noqa: E402
from sheeting import sheeting  # noqa: E402
from ThinWallWorkbench.objects import cache, progress  # noqa: E402
from ThinWallWorkbench.panels.opening import edit  # noqa: E402
from ThinWallWorkbench.panels.preview import Preview  # noqa: E402
from ThinWallWorkbench.views.progress import PATIENCE, install_progress_dialog  # noqa: E402

SHARED = PROJECT.parent / "shared"
SCRATCH = Path(tempfile.mkdtemp())


@lru_cache(maxsize=None)
def our_file(name):
    file = Path(name)
    is_ours = {"thinwall", "ThinWallWorkbench"} & set(file.parts) and file.stem != "blas"
    return f"{file.parent.name}/{file.stem}" if is_ours else ""


class Meter:
    def __init__(self):
        self.pauses, self.calls = [], Counter()
        self.last = self.sampled = time.thread_time()

    def sample(self, _, frame):
        now, path = time.thread_time(), []
        while frame is not None:
            if file := our_file(frame.f_code.co_filename):
                path.append(f"{file}.{frame.f_code.co_name}")
            frame = frame.f_back
        for depth in range(len(path)):
            self.calls[tuple(reversed(path[depth:]))] += now - self.sampled
        self.sampled = now

    def show(self, _=0.0):
        now = self.sampled = time.thread_time()
        self.pauses.append((now - self.last, self.calls if now - self.last > PATIENCE else {}))
        self.last, self.calls = now, Counter()
        return False

    @contextmanager
    def display(self, _):
        yield self.show


def measure(name, work):
    meter, start = Meter(), time.thread_time()
    progress.displays.append(meter.display)
    if hasattr(signal, "setitimer"):
        signal.signal(signal.SIGVTALRM, meter.sample)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.01, 0.01)
    with progress.stage():
        made = work()
        App.ActiveDocument.recompute()
        come_to_rest()
    meter.show()
    if hasattr(signal, "setitimer"):
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    progress.displays.pop()
    pauses = sorted(meter.pauses, key=lambda own: -own[0])
    print(f"{name:44}{time.thread_time() - start:6.2f} s, longest pause {pauses[0][0]:5.2f} s")
    for seconds, calls in pauses[:3]:
        if seconds > PATIENCE:
            print(f"  {seconds:.2f} s")
            long = [path for path, own in calls.items() if own > min(0.2 * seconds, PATIENCE)]
            for path in sorted(own for own in long if not any(own == p[:-1] for p in long)):
                steps = [f"{call} {calls[path[: n + 1]]:.1f}" for n, call in enumerate(path)]
                print("    ", " > ".join(steps[-5:]))
    sys.stdout.flush()
    return made


def look_at(obj):
    edit(obj)
    come_to_rest()
    if Preview.current:
        Preview.current.reject()


def with_panel(name, make):
    made = measure(name, make)
    measure(f"{name}, its panel", lambda: look_at(made))
    return made


def example(name):
    build = runpy.run_path(str(PROJECT / "examples" / f"{name}.py"))["build"]
    return measure(f"Example {name}", lambda: build(App.newDocument()))


def on_forks(profile, length, at, **more):
    forks = [tw.Support.fork(0), tw.Support.fork(length)]
    loads = [tw.PointLoad(0.4 * length, fy=-500, at=at)]
    return twb.make_member(profile, length, "S355", forks, loads, **more)


def analyses(name, member):
    with_panel(f"{name}: map", lambda: twb.make_stress_map(member))
    with_panel(f"{name}: Buckling", lambda: twb.make_buckling(member))
    with_panel(f"{name}: Vibration", lambda: twb.make_vibration(member))
    measure(f"{name}: second order", lambda: setattr(member, "Order", "second"))


def floor():
    member = example("floor_beam")
    doc = member.Document
    measure("Floor: panels", lambda: [look_at(own) for own in (member, doc.Design, doc.Load)])
    with_panel("Floor: Buckling", lambda: twb.make_buckling(member))
    measure("Floor: sheet", lambda: twb.make_sheet(member))
    measure("Floor: report", lambda: twb.write_report(doc, str(SCRATCH / "floor.pdf")))
    measure("Floor: export", lambda: twb.export_results(doc, str(SCRATCH / "floor.json")))
    path = str(SCRATCH / "floor.FCStd")
    doc.saveAs(path)
    App.closeDocument(doc.Name)
    cache._recent.clear()
    measure("Floor: opening", lambda: App.openDocument(path))


def moving():
    member = on_forks(twb.make_profile(twb.make_shape(App.newDocument(), "HEB 300")), 6000, (0, 0))
    twb.add_load(member, tw.PointLoad(1000, fy=-1e4), acts="moving")
    with_panel("Moving load", lambda: twb.make_force_diagram(member, "Mx"))


def bridge():
    bare, braced = example("bridge_box")
    measure("Bridge: panels", lambda: [look_at(own) for own in (bare, bare.Document.Comparison)])
    with_panel("Bridge: Buckling", lambda: twb.make_buckling(braced))
    example("curved_box")
    measure("Curved: panel", lambda: look_at(App.ActiveDocument.CurvedBeam))


def purlin():
    example("purlin")
    doc = App.newDocument()
    member = on_forks(twb.make_profile(sheeting(doc, closed=False)[0], 2), 6000, (0, 0))
    analyses("50 edges", member)
    with_panel("50 edges: Design", lambda: twb.make_design(member, "AISI S100"))


def slot():
    file = SHARED / "faults/files/extrusions-50-60.FCStd"
    if file.exists():
        face = App.openDocument(str(file)).getObjectsByLabel("AOB02-H100100")[0].Shape.copy()
        solid = add(App.newDocument(), "Slot", face.extrude(App.Vector(0, 0, 1000)))
        profile = with_panel("T-slot", lambda: twb.make_profile(solid))
        member = on_forks(profile, 1000, (face.BoundBox.XMax - 3, face.BoundBox.YMax))
        analyses("T-slot", member)
        with_panel("T-slot: diagram", lambda: twb.make_diagram(member, station=300))


def solids():
    doc = App.newDocument()
    cone = add(doc, "Cone", Part.makeCone(100, 60, 2000).cut(Part.makeCone(96, 56, 2000)))
    profile = measure("Cone", lambda: twb.make_profile(cone))
    profile.CutAtStation, profile.Station = True, 700
    measure("Cone, at a station", lambda: None)
    doc, makers = App.newDocument(), list(SECTIONS)
    bars = [add(doc, f"M{n}", makers[n % 5](1500 + 10 * n)) for n in range(100)]
    measure("Frame of 100", lambda: twb.make_profiles(bars))
    for name in ("profiles/section_holes_complex.dxf", "faults/files/slotted-strut.step"):
        if (file := SHARED / name).exists():
            profile = measure(
                file.name, lambda f=file: twb.import_profile(App.newDocument(), str(f))
            )
            member = on_forks(profile, profile.SolidLength.Value or 2000, (0, 0))
            measure(f"{file.name}: member", lambda own=member: twb.make_stress_map(own))


def main(*topics):
    Gui.getMainWindow().setUpdatesEnabled(False)  # Painting is the graphics card's work.
    Gui.activateWorkbench("ThinWallWorkbench")
    install_progress_dialog()
    for topic in (floor, moving, bridge, purlin, slot, solids):
        if not topics or topic.__name__ in topics:
            topic()
            for name in App.listDocuments():
                App.closeDocument(name)


main(*sys.argv[1:])
