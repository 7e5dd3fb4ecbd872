"""The distortion solver with BLAS's threads as users have them, against one thread."""

import os
import subprocess
import sys
from itertools import count

from timing import best_time

_spans = count(20_000, 10)  # A new one each time, so that no factors are kept.


def solve():
    import thinwall as tw

    nodes = [(0, 0), (3000, 0), (6000, 0), (6000, 1500), (3000, 1500), (0, 1500)]
    plates = [(i, (i + 1) % 6, 20) for i in range(6)] + [(1, 4, 14)]
    span = next(_spans)
    supports = [tw.Support.fork(0), tw.Support.fork(span)]
    load = tw.PointLoad(0.4 * span, fy=-1e5, at=(0, 1500))
    member = tw.Member(tw.Section(nodes, plates), span, tw.Material(210e3), supports, [load])
    member.solve("distortional").peak("von Mises")


def time_with(**variables):
    free = {name: value for name, value in os.environ.items() if not name.endswith("_NUM_THREADS")}
    return float(
        subprocess.check_output([sys.executable, __file__, "-"], env={**free, **variables})
    )


if sys.argv[1:]:
    print(best_time(solve, 15))
else:
    pinned, free = time_with(OPENBLAS_NUM_THREADS="1"), time_with()
    print(
        f"Distortion with {os.cpu_count()} BLAS threads: {free / pinned:.2f} of the time with one"
    )
