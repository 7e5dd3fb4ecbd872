"""Runs each kind of job, and prints BLAS's threads as threadpoolctl sees them, as JSON.

Its argument is threadpoolctl's file, which FreeCAD's Python would not find by itself.
"""

import json
import runpy
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / "core"))
import scipy.linalg  # noqa: F401

import thinwall as tw

USERS = 3
STEEL = tw.Material(E=210e3, nu=0.3, fy=355, unit_weight=7.7e-5, density=7.85e-9)


def jobs():
    corners = [(0, 0), (200, 0), (200, 100), (0, 100)]
    box = tw.Section(corners, [(i, (i + 1) % 4, 4) for i in range(4)])
    channel = tw.Section([(80, 0), (0, 0), (0, 200), (80, 200)], [(i, i + 1, 6) for i in range(3)])
    solid = tw.Section.from_outline([(0, 0), (60, 0), (60, 8), (8, 8), (8, 90), (0, 90)])
    for section in (box, solid):
        yield section.properties, section.warnings, section.plate_model
        yield section.peak_stress(tw.InternalForces(n=1e3))
    forks = [tw.Support.fork(0), tw.Support.fork(3000)]
    loads = [tw.LineLoad(qy=-1, at=(0, 50))]
    beam, girder = (tw.Member(s, 3000, STEEL, forks, loads) for s in (channel, box))
    for result in (beam.solve(), beam.solve(order=2), girder.solve("distortional")):
        yield result.reactions, result.twist(700), result.stress(700, (0, 50))
        yield result.peak(), result.field(), result.diagram("twist"), result.warnings
    buckling, vibration, design = beam.buckling(), beam.vibration(), beam.design()
    yield buckling.local, buckling.warnings, buckling.modes[0].field()
    yield vibration.estimates, vibration.warnings, vibration.modes[0].field()
    yield design.field(), design.warnings
    curve = tw.signature_curve(channel, STEEL, n=-1e3)
    yield curve.local.field(), curve.mode(500), curve.warnings
    curved = tw.CurvedBeam(box, 1000, STEEL)
    yield curved.field(1e6), curved.limit_moment, curved.warnings


def main():
    libraries = runpy.run_path(sys.argv[1])["ThreadpoolController"]().select(user_api="blas")
    libraries.limit(limits=USERS)
    inside, between = {}, set()

    def counts():
        return {library.num_threads for library in libraries.lib_controllers}

    def watch(frame, event, _):
        if event == "call" and "linalg" in frame.f_code.co_filename:
            caller = frame.f_back.f_globals.get("__name__", "")
            if caller.startswith("thinwall") and "norm" not in frame.f_code.co_name:
                inside[caller] = max(inside.get(caller, 0), *counts())

    list(jobs())  # Modules work out a few small tables when they are imported.
    sys.setprofile(watch)
    for _ in jobs():
        between |= counts()
    sys.setprofile(None)
    print("THREADS", json.dumps({"inside": inside, "between": sorted(between)}), flush=True)


main()
