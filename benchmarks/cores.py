"""Sweeps, searches and a batch of files on all cores, against the same on one.

Run on an idle machine, from the project's root: python3 tools/launch.py benchmarks/cores.py
A short job starts no worker, so its ratio should be 1. Further arguments choose rows by name.
"""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import nullcontext
from itertools import count
from pathlib import Path
from unittest.mock import patch

import FreeCAD

import ThinWallWorkbench as twb

# isort: split
import thinwall as tw
from thinwall import processes, sharing
from thinwall.catalogue.sizes import section_of_size

PROJECT = Path(__file__).resolve().parents[1]
SPAN = 6000
FORKS = [tw.Support.fork(z) for z in (0, SPAN, 2 * SPAN)]
_runs = count()


def never_before(value):
    """No run may find its input solved by an earlier one."""
    section_of_size.cache_clear()
    return value * (1 + 1e-6 * next(_runs))


def beam(load):
    doc = FreeCAD.newDocument()
    sketch = twb.make_shape(doc, "W14X48")
    member = twb.make_member(twb.make_profile(sketch), 2 * SPAN, "A992", FORKS)
    twb.add_load(member, tw.LineLoad(qy=-never_before(load)), "Live")
    twb.make_buckling(member)
    twb.make_design(member)
    doc.recompute()
    return sketch, member


def sweep(steps):
    sketch, _ = beam(20)
    depths = [never_before(300 + 3 * step) for step in range(steps)]
    return lambda: twb.sweep(sketch, "Depth", depths)


def search_in_document(load):
    _, member = beam(load)
    return lambda: twb.lightest_section(member, apply=False)


def search_in_core(load, family):
    section, steel = tw.shapes.catalogue("IPE 300"), tw.steel("S355", 10)
    stretches = (0, 2 * SPAN), (0, SPAN), (SPAN, 2 * SPAN)
    loads = [tw.LineLoad(qy=-never_before(load), start=a, end=b) for a, b in stretches]
    members = [tw.Member(section, 2 * SPAN, steel, FORKS, [own]) for own in loads]
    return lambda: tw.lightest_section(members, family)


def batch(folder, files):
    document = beam(20)[1].Document
    paths = [os.path.join(folder, f"{number}.FCStd") for number in range(files)]
    for path in paths:
        document.saveCopy(path)
    command = [processes.own_python().path, "-m", "ThinWallWorkbench.cli", "check", *paths]

    def run():
        jobs = f"--jobs={sharing.core_count()}"
        ran = subprocess.run([*command, jobs], cwd=PROJECT, capture_output=True)
        assert ran.returncode in (0, 1), ran.stderr

    return run


def seconds(prepare, on_one_core):
    """By the clock, and of this process alone."""
    work = prepare()
    with patch.object(sharing, "core_count", lambda: 1) if on_one_core else nullcontext():
        start, own_start = time.perf_counter(), time.process_time()
        work()
        taken = time.perf_counter() - start, time.process_time() - own_start
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    return taken


def main():
    print(f"{processes.core_count()} cores")
    for warming in (lambda: sweep(1), lambda: search_in_core(1, "IPE")):
        seconds(warming, True)
    with tempfile.TemporaryDirectory() as folder:
        jobs = {
            "sweep of 4 depths": lambda: sweep(4),
            "sweep of 30 depths": lambda: sweep(30),
            "search of IPE, in the core": lambda: search_in_core(10, "IPE"),
            "search of W, in the core": lambda: search_in_core(250, "W"),
            "search of W, in a document": lambda: search_in_document(40),
            "check of 8 files": lambda: batch(folder, 8),
        }
        for name, prepare in jobs.items():
            if all(word in name for word in sys.argv[1:]):
                (one, whole), (every, own) = seconds(prepare, True), seconds(prepare, False)
                print(
                    f"{name}: {one / every:.2f} times serial ({every:.2f} s against {one:.2f} s); "
                    f"this process works {own:.2f} s against {whole:.2f} s",
                    flush=True,
                )


if __name__ == "__main__":
    main()
