"""The distortional theory against OpenSees shell models, and its growth with size.

Run with OPENBLAS_NUM_THREADS=1. Names of girders as arguments limit the first table to those.
"""

import sys
import tracemalloc
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from timing import best_time

sys.path[:0] = [str(Path(__file__).parents[1] / folder) for folder in ("core", "validation")]
import shell_references as shells  # noqa: E402

# Elements across the section, and their length over their width.
MESHES = [(density, aspect) for density in (4, 6, 8, 12, 16, 20, 24) for aspect in (1, 2, 4, 8)]
# The stored models are themselves no nearer to the limit than this, in displacement and stress.
KNOWN_TO = np.array([0.002, 0.01])
REQUIRED = np.array([0.02, 0.05])


def accuracy(values, reference):
    errors = shells.errors(values, reference)
    return np.array([errors.pop("displacement"), max(errors.values())])


def coarsest_shells(girder, reference, targets):
    """For each target, the mesh with the fewest elements that meets it, or None."""
    found = [None] * len(targets)
    for mesh in sorted(MESHES, key=lambda mesh: shells.element_count(girder, *mesh)):
        if all(found) or shells.element_count(girder, *mesh) > reference["elements"] / 2:
            break
        reached = accuracy(shells.shell_values(girder, *mesh), reference)
        found = [
            old or (mesh if (reached <= aim).all() else None) for old, aim in zip(found, targets)
        ]
    return found


def against_shells(names):
    print("Time of the coarsest shell model over ThinWall's, both from input to solution")
    print(f"{'':31}{'ms':>5}{'errors, %':>13}{'same accuracy':>24}{'within 2% and 5%':>24}")
    stored = shells.stored()
    for name in names:
        girder = shells.GIRDERS[name]

        def solve(girder=girder):
            return shells.member(girder).solve("distortional")

        own = accuracy(shells.product_values(girder, solve()), stored[name])
        seconds = best_time(solve)
        line = f"{name:31}{1e3 * seconds:5.0f}{100 * own[0]:8.2f}{100 * own[1]:5.1f}"
        for mesh in coarsest_shells(girder, stored[name], [np.maximum(own, KNOWN_TO), REQUIRED]):
            if mesh is None:
                line += f"{'no mesh tried meets it':>24}"
                continue
            ratio = best_time(partial(shells.solve_shell, girder, *mesh), 1) / seconds
            line += f"{ratio:7.1f} ({shells.element_count(girder, *mesh):5} elements)"
        print(line, flush=True)


def cost(member):
    tracemalloc.start()
    member.solve("distortional")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return np.array([best_time(lambda: member.solve("distortional"), 3), peak])


def growth():
    def trapezoid(length, diaphragms):
        girder = replace(shells.GIRDERS["trapezoid, on forks"], length=length)
        stations = np.linspace(0, length, diaphragms + 2)[1:-1]
        return shells.member(girder).replace(diaphragms=stations)

    print("\nCost of ten times as much")
    for name, small, large in (
        ("length", (24e3, 0), (240e3, 0)),
        ("diaphragms", (240e3, 10), (240e3, 100)),
        ("length and diaphragms", (48e3, 10), (480e3, 100)),
    ):
        time, memory = cost(trapezoid(*large)) / cost(trapezoid(*small))
        print(f"{name:31}{time:5.1f} times the time{memory:6.1f} times the memory")


if __name__ == "__main__":
    against_shells(sys.argv[1:] or shells.GIRDERS)
    growth()
