"""Damaged and extreme input gives a right answer or a ThinWallError, and nothing else."""

import contextlib
import math
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from pytest import approx

import thinwall as tw
from networks import random_network, seeds
from thinwall.edges.centre_lines import section_from_centre_lines
from thinwall.edges.loops import outline_regions
from thinwall.tables import peak_entries, section_entries

STEEL = tw.Material(210e3, 0.3, 355)


def assert_finite(entries):
    assert [entry for entry in entries if not math.isfinite(entry.value)] == []


def damaged(points, random):
    points = np.array(points, dtype=float)
    a, b = random.integers(len(points), size=2)
    size = np.ptp(points)
    damage = random.integers(6)
    if damage == 0:
        points[a] = points[b] + size * 10.0 ** random.uniform(-16, -2) * random.normal(size=2)
    elif damage == 1:
        points[:, 1] *= 10.0 ** random.uniform(-14, -2)
    elif damage == 2:
        points[a] *= 10.0 ** random.uniform(1, 5)
    elif damage == 3:
        points[[a, b]] = points[[b, a]]
    elif damage == 4:
        points += 10.0 ** random.uniform(5, 11)
    return points


@given(seeds)
def test_damaged_networks(seed):
    random = np.random.default_rng(seed)
    nodes, plates = random_network(seed)
    scale = 10.0 ** random.uniform(-3.5, 2.7)
    nodes = damaged(nodes, random) * scale
    plates = [(a, b, scale * 10.0 ** random.uniform(-1.6, 1)) for a, b, _ in plates]
    length = 3000 * scale
    with contextlib.suppress(tw.ThinWallError):
        section = tw.Section(nodes, plates)
        assert_finite(section_entries(section))
        load = tw.PointLoad(length, 1, -2, -3, at=nodes[0])
        member = tw.Member(section, length, STEEL, [tw.Support.fixed(0)], [load])
        result = member.solve()
        assert_finite(peak_entries(result))
        reaction = result.reactions[0]
        assert (reaction.fx, reaction.fy, reaction.fz) == approx((-1, 2, 3), rel=1e-5)
        assert all(isinstance(warning, str) for warning in result.warnings)
        assert member.buckling(1).load_factor > 0


@given(seeds)
def test_damaged_drawings(seed):
    random = np.random.default_rng(seed)
    corners = damaged(
        [(0, 0), (80, 0), (80, 8), (6, 8), (6, 90), (50, 90), (50, 99), (0, 99)], random
    )
    curves = [
        corners[[i - 1, i]]
        for i in random.integers(8, size=2).tolist() + list(range(seed % 5 == 0, 8))
    ]
    names = ["edge"] * len(curves)
    with contextlib.suppress(tw.ThinWallError):
        assert_finite(
            section_entries(section_from_centre_lines(curves, names, [1] * len(curves), 0)[0])
        )
    with contextlib.suppress(tw.ThinWallError):
        region = outline_regions(curves, names, 0)[0][0]
        properties = tw.Section.from_outline(region.outer, region.holes).properties
        assert properties.area == approx(region.area, rel=2e-3)
        assert 0 < properties.torsion_constant <= properties.ixx + properties.iyy


@pytest.mark.parametrize("size", [0.1, 1e5])
@pytest.mark.parametrize("theory", ["vlasov", "shear-deformable"])
def test_the_thinnest_walls_at_both_ends_of_the_range(size, theory):
    t, length = size / 10_000, 20 * size
    box = tw.Section(
        [(0, 0), (size, 0), (size, size / 2), (0, size / 2)],
        [(i, (i + 1) % 4, t) for i in range(4)],
    )
    forks, load = [tw.Support.fork(0), tw.Support.fork(length)], tw.LineTorque(1)
    twist = tw.Member(box, length, STEEL, forks, [load]).solve(theory).twist(length / 2)
    assert twist == approx(length**2 / 8 / STEEL.G / (size**3 * t / 3), rel=1e-3)


PAST_THE_LIMITS = """
import resource
resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
import numpy as np, thinwall as tw
from thinwall.edges.network import join

steel, forks = tw.Material(210e3, fy=355), [tw.Support.fork(0), tw.Support.fork(1e4)]
def zigzag(count):
    nodes = [(10 * i, 90 * (i % 2)) for i in range(count + 1)]
    return tw.Section(nodes, [(i, i + 1, 4) for i in range(count)])
angles, many = np.linspace(0, 6.28, 300_000), np.linspace(0, 1e4, 6000)
ring = np.column_stack([np.cos(angles), np.sin(angles)])
for attempt in (
    lambda: tw.Section([(0, 0), (1, 0)], [(0, 1, 1)] * 1_000_001),
    lambda: tw.Section.from_outline(ring).properties.area,
    lambda: join([ring], ["edge"], 1e-6),
    lambda: tw.Member(zigzag(3), 1e4, steel, [tw.Support.fork(z) for z in many]),
    lambda: tw.Member(zigzag(3), 1e4, steel, forks, [tw.PointTorque(z, 1) for z in many]),
    lambda: tw.Member(zigzag(3), 1e4, steel, forks, [], many),
    lambda: tw.Member(zigzag(3000), 1e4, steel, forks, [tw.LineLoad(qy=1)]).solve("distortional"),
    lambda: tw.signature_curve(zigzag(3000), steel, n=-1),
    lambda: tw.CurvedBeam(zigzag(3000), 1e3, steel).limit_moment,
):
    try:
        attempt()
        print("accepted")
    except tw.ThinWallError as error:
        print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
def test_past_a_limit_the_refusal_is_quick_and_clear():
    environment = {
        **os.environ,
        "PYTHONPATH": str(Path(tw.__file__).parents[1]),
        "OPENBLAS_NUM_THREADS": "1",
    }
    ran = subprocess.run(
        [sys.executable, "-c", PAST_THE_LIMITS], env=environment, capture_output=True, text=True
    )
    assert ran.returncode == 0, ran.stderr
    assert ["limit" in line for line in ran.stdout.splitlines()] == [True] * 9, ran.stdout
