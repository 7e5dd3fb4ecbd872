"""Timing that is fair to both sides of a ratio."""

import time


def best_time(work, repeats=5):
    """The shortest of `repeats` runs after one that warms caches, in seconds."""
    work()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)
