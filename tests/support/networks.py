"""Seeded random plate networks: open, branched, and with cells and free flanges."""

import numpy as np
from hypothesis import strategies as st

seeds = st.integers(0, 2**32 - 1)


def random_network(seed):
    """Nodes of a jittered grid, a spanning tree of its lines, and some of the other lines."""
    random = np.random.default_rng(seed)
    columns, rows = random.integers(2, 5), random.integers(2, 4)
    nodes = np.array([(i, j) for i in range(columns) for j in range(rows)]) * 100.0
    nodes += random.uniform(-25, 25, nodes.shape)
    lines = [(n, n + 1) for n in range(len(nodes)) if (n + 1) % rows]
    lines += [(n, n + rows) for n in range(len(nodes) - rows)]
    part, plates, closing = list(range(len(nodes))), [], random.choice([0, 0.5, 1])
    for index in random.permutation(len(lines)):
        a, b = lines[index]
        if part[a] != part[b] or random.random() < closing:
            part = [part[a] if label == part[b] else label for label in part]
            plates.append((a, b, random.uniform(1, 6)))
    return nodes, plates


def rotation(angle):
    return np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
