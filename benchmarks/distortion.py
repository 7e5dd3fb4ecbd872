"""The distortional theory against OpenSees shell models and the release, and its growth with size.

    python3 benchmarks/distortion.py [decks] [ribs] [growth] [girders]

All times are the processor's, from input to solution, and each run has a new section. `decks` and
`girders` take several minutes; the second is run only when it is named.
"""

import importlib.util
import sys
import time
import tracemalloc
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

import release

sys.path[:0] = [str(Path(__file__).parents[1] / folder) for folder in ("core", "validation")]
import deck_girders as decks  # noqa: E402
import shell_references as shells  # noqa: E402
import thinwall as tw  # noqa: E402
from thinwall.blas import one_thread  # noqa: E402

# Elements across the section, and their length over their width.
MESHES = [(density, aspect) for density in (4, 6, 8, 12, 16, 20, 24) for aspect in (1, 2, 4, 8)]
# The same, and by how much each is longer than the last, from the load outward.
GRADED = [(density, aspect, 0.2) for density in (4, 8, 12, 16, 20, 24, 32) for aspect in (0.25, 1)]
# The stored models are themselves no nearer to the limit than this, in displacement and stress.
KNOWN_TO = np.array([0.002, 0.01])
REQUIRED = np.array([0.02, 0.05])


def seconds(work, repeats=5):
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def solve(girder, package=tw):
    return shells.member(girder, package).solve("distortional")


def coarse_to_fine(girder, meshes=MESHES):
    return sorted(meshes, key=lambda mesh: shells.element_count(girder, *mesh))


def against_decks():
    print("A deck under a point load, against the coarsest shell model within 1% on displacements")
    print(f"{'':34}{'ThinWall':>16}{'shell':>16}{'elements':>10}{'faster by':>11}")
    stored = decks.stored()
    for name, girder in decks.DECKS.items():
        exact = stored[name]["displacement"]

        def error(values, exact=exact):
            return 100 * np.abs(values["displacement"] - exact).max() / np.abs(exact).max()

        own = error(shells.product_values(girder, solve(girder)))
        ours = seconds(partial(solve, girder), 8)
        for kind, meshes in (("even", MESHES), ("graded", GRADED)):
            for mesh in coarse_to_fine(girder, meshes):
                reached = error(shells.shell_values(girder, *mesh))
                if reached <= 1:
                    break
            theirs = seconds(partial(shells.solve_shell, girder, *mesh), 2)
            print(
                f"{name:26}{kind:8}{1e3 * ours:7.0f} ms{own:5.1f}%{1e3 * theirs:7.0f} ms"
                f"{reached:5.1f}%{shells.element_count(girder, *mesh):10}{theirs / ours:11.1f}"
                + " or more"
                * int(reached > 1),
                flush=True,
            )


def released():
    source = release.source() / "core" / "thinwall" / "__init__.py"
    spec = importlib.util.spec_from_file_location("released_thinwall", source)
    sys.modules[spec.name] = package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    return package


def against_release():
    print(f"\nA box with trough ribs and 9 diaphragms{release.RELEASE:>13}{'today':>10}  faster by")
    package, even = released(), decks.ribbed_box(20)
    uneven = replace(even, diaphragms=(0.07, 0.15, 0.26, 0.38, 0.5, 0.61, 0.72, 0.8, 0.93))
    for name, girder, repeats in (("20 ribs", even, 2), ("20 ribs, uneven bays", uneven, 1)):
        with one_thread:  # The release gets the one thread that suits it.
            before = seconds(partial(solve, girder, package), repeats)
        now = seconds(partial(solve, girder), 3)
        print(f"{name:42}{before:8.2f} s{now:8.2f} s{before / now:11.1f}", flush=True)
    even = decks.ribbed_box(60)
    ten_bays = replace(even, diaphragms=(0.07, 0.15, 0.262, 0.385, 0.48, 0.61, 0.725, 0.8, 0.935))
    for name, girder in (("60 ribs", even), ("60 ribs, no two bays alike", ten_bays)):
        print(f"{name:42}{'refused':>10}{seconds(partial(solve, girder), 1):8.2f} s", flush=True)


def cost(work, repeats):
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return np.array([seconds(work, repeats), peak])


def growth():
    def box(ribs=5, diaphragms=9, length=40e3):
        return partial(solve, decks.ribbed_box(ribs, diaphragms, length))

    def loaded(count, cases=1):
        girder = decks.DECKS["two cells, on the web"]
        stations = girder.length * ((np.arange(count) + 0.7) / (count + 0.5)) ** 1.2

        def work():
            member = shells.member(girder)
            for case in range(cases):
                loads = [tw.PointLoad(z, case, -1e5, at=girder.nodes[3]) for z in stations]
                member.replace(loads=loads).solve("distortional")

        return work

    print("\nCost of ten times as much")
    for name, small, large in (
        ("length", box(diaphragms=1), box(diaphragms=1, length=400e3)),
        ("diaphragms", box(length=400e3), box(diaphragms=99, length=400e3)),
        ("length and diaphragms", box(), box(diaphragms=99, length=400e3)),
        ("loads, unevenly spaced", loaded(3), loaded(30)),
        ("load cases", loaded(3), loaded(3, cases=10)),
        ("ribs, from 2", box(2), box(20)),
        ("ribs, from 6", box(6), box(60)),
    ):
        times, memory = cost(large, 2) / cost(small, 5)
        print(f"{name:26}{times:6.1f} times the time{memory:6.1f} times the memory", flush=True)


def accuracy(values, reference):
    errors = shells.errors(values, reference)
    return np.array([errors.pop("displacement"), max(errors.values())])


def coarsest_shells(girder, reference, targets):
    """For each target, the mesh with the fewest elements that meets it, or None."""
    found = [None] * len(targets)
    for mesh in coarse_to_fine(girder):
        if all(found) or shells.element_count(girder, *mesh) > reference["elements"] / 2:
            break
        reached = accuracy(shells.shell_values(girder, *mesh), reference)
        found = [
            old or (mesh if (reached <= aim).all() else None) for old, aim in zip(found, targets)
        ]
    return found


def against_girders():
    print("\nTime of the coarsest shell model over ThinWall's")
    print(f"{'':31}{'ms':>5}{'errors, %':>13}{'same accuracy':>24}{'within 2% and 5%':>24}")
    stored = shells.stored()
    for name, girder in shells.GIRDERS.items():
        own = accuracy(shells.product_values(girder, solve(girder)), stored[name])
        ours = seconds(partial(solve, girder))
        line = f"{name:31}{1e3 * ours:5.0f}{100 * own[0]:8.2f}{100 * own[1]:5.1f}"
        for mesh in coarsest_shells(girder, stored[name], [np.maximum(own, KNOWN_TO), REQUIRED]):
            if mesh is None:
                line += f"{'no mesh tried meets it':>24}"
                continue
            ratio = seconds(partial(shells.solve_shell, girder, *mesh), 1) / ours
            line += f"{ratio:7.1f} ({shells.element_count(girder, *mesh):5} elements)"
        print(line, flush=True)


TABLES = {
    "decks": against_decks,
    "ribs": against_release,
    "growth": growth,
    "girders": against_girders,
}

if __name__ == "__main__":
    for table in sys.argv[1:] or ("decks", "ribs", "growth"):
        TABLES[table]()
