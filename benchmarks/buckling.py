"""Speed of a signature curve against cufsm-rs-py, and of a member's buckling, and how both grow.

Run from the project's root: python benchmarks/buckling.py
"""

import sys
import time
import tracemalloc
from functools import partial
from pathlib import Path

import numpy as np

from timing import best_time

sys.path[:0] = [str(Path(__file__).parents[1] / folder) for folder in ("core", "validation")]

import thinwall as tw  # noqa: E402
from cases_buckling import (  # noqa: E402
    GUIDE_STEEL,
    STEEL,
    chain,
    forks,
    guide_channel_points,
    i_section,
)
from cases_held_flanges import member_of  # noqa: E402
from held_flange_shells import BEAMS  # noqa: E402
from strip_peer import peer_factors, peer_model  # noqa: E402


def signature(name, forces):
    points, lengths = guide_channel_points(), np.geomspace(1, 1000, 100)

    def ours():
        section = chain(points, 0.059)  # A new section shares nothing with the last.
        return tw.signature_curve(section, GUIDE_STEEL, half_wavelengths=lengths, **forces)

    model, fine = (peer_model(chain(points, 0.059), GUIDE_STEEL, forces, n) for n in (1, 4))
    exact = peer_factors(fine, lengths)
    own, peer = best_time(ours, 15), best_time(lambda: peer_factors(model, lengths), 15)
    errors = [
        np.abs(f / exact - 1).max() for f in (ours().load_factors, peer_factors(model, lengths))
    ]
    print(
        f"Lipped channel, 37 nodes, 100 lengths, {name}: {own * 1e3:.1f} ms, cufsm-rs-py "
        f"{peer * 1e3:.1f} ms, {peer / own:.1f} times as fast. Largest difference from its mesh of "
        f"145 nodes: {errors[0]:.2%} and {errors[1]:.2%}."
    )


def two_spans():
    def solve():
        section = i_section(285, 10, (200, 15), (200, 15))
        supports = [*forks(19_500), tw.Support.fork(9750)]
        loads = [tw.PointLoad(z, fy=-10e3) for z in (4875, 14_625)]
        return tw.Member(section, 19_500, STEEL, supports, loads).buckling()

    print(f"Two-span beam, four global modes: {best_time(solve) * 1e3:.1f} ms.")
    print(f"With local and distortional: {best_time(lambda: solve().governing) * 1e3:.1f} ms.")


def held_flange():
    beam = BEAMS["IPE 600 under a slab, two spans"]
    seconds = best_time(lambda: member_of(beam).buckling().governing)
    print(f"Two-span beam under a slab, with every mode: {seconds * 1e3:.1f} ms.")


def sheet(times):
    points = [(60 * i, 40 * (i // 2 % 2)) for i in range(10 * times)]
    curve = tw.signature_curve(chain(points, 0.7), STEEL, mx=1e5)
    return curve.local, curve.distortional


def beam(spans, loads):
    length = 6000 * spans
    supports = [*forks(length), *(tw.Support.fork(6000 * i) for i in range(1, spans))]
    stations = (np.arange(loads) + 0.4) * length / loads
    acting = [
        tw.PointLoad(z, fy=-1e4 * (1 + i / loads), at=(0, 142)) for i, z in enumerate(stations)
    ]
    section = i_section(285, 10, (200, 15), (200, 15))
    return tw.Member(section, length, STEEL, supports, acting).buckling().governing


def cost(work):
    """Processor time, and the peak of the memory that Python and numpy hold."""
    seconds = []
    for _ in range(3):
        start = time.process_time()
        work()
        seconds.append(time.process_time() - start)
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return np.array([min(seconds), peak])


def growth():
    for name, job in (
        ("walls of a sheet (10 to 100)", sheet),
        ("spans (3 to 30)", lambda times: beam(3 * times, 3 * times)),
        ("point loads (10 to 100)", lambda times: beam(2, 10 * times)),
    ):
        usual, large = (cost(partial(job, times)) for times in (1, 10))
        longer, larger = large / usual
        print(
            f"Ten times the {name}: {longer:.1f} times the time ({large[0] * 1e3:.0f} ms) and "
            f"{larger:.1f} times the memory ({large[1] / 1e6:.0f} MB)."
        )


if __name__ == "__main__":
    signature("compression", {"n": -1})
    signature("bending", {"mx": 1})
    two_spans()
    held_flange()
    growth()
