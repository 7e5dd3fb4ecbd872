"""Timing that is fair to both sides of a ratio."""

import time
import tracemalloc


def best_time(work, repeats=5):
    """The shortest of `repeats` runs after one that warms caches, in seconds."""
    work()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def cost(work, repeats=5):
    """Its best time, and the most memory that Python and numpy hold for it, in bytes."""
    taken = best_time(work, repeats)
    tracemalloc.start()
    work()
    memory = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return taken, memory


def growth(small, large):
    """Between two `cost`s, in words."""
    return (
        f"{1e3 * small[0]:.2f} ms and {1e3 * large[0]:.2f} ms; "
        f"time grows {large[0] / small[0]:.1f}-fold, memory {large[1] / small[1]:.1f}-fold"
    )
