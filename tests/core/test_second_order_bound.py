"""The bound that spares most members the search for their buckling modes."""

import math

import numpy as np
import pytest
from pytest import approx

import thinwall as tw
from cases_buckling import chain, i_section
from thinwall.section.section import model_of
from thinwall.stability.order import stability_of
from thinwall.stability.second_order_bound import least_factor

STEEL = tw.Material(210e3, 0.3, 355)
IPE = i_section(289.3, 7.1, (150, 10.7), (150, 10.7))
WEAK = np.linalg.eigvalsh(model_of(IPE).moments.inertia)[0]
SECTIONS = (
    IPE,
    i_section(400, 6, (80, 8), (220, 14)),
    chain([(60, 20), (60, 0), (0, 0), (0, 200), (-70, 200), (-70, 180)], 2),
    chain([(72, 0), (0, 0), (0, 187), (72, 187)], 6),
    chain([(100, 0), (0, 0), (0, 60)], 6),
)


def stability(length, *loads):
    forks = [tw.Support.fork(0), tw.Support.fork(length)]
    return stability_of(tw.Member(IPE, length, STEEL, forks, loads).solve("vlasov"))


def random_member(seed):
    random = np.random.default_rng(seed)
    section, length = SECTIONS[seed % len(SECTIONS)], random.uniform(1500, 9000)

    def size(scale):
        return scale * random.normal() * (random.random() < 0.6)

    def point():
        return tuple(section.nodes[random.integers(len(section.nodes))])

    shares = [(0, 1), (0, 0.4, 1), (0, 0.6), (0.3, 0.4)][seed % 4]
    supports = [tw.Support.fork(share * length) for share in shares]
    supports += [tw.Support(0.8 * length, ux=200.0, uy=True, at=point())] * (seed % 3 == 0)
    loads = [
        tw.PointLoad(random.uniform(0, length), size(300), size(3e3), size(2e4), at=point()),
        tw.LineLoad(size(0.1), random.normal(), point()),
    ]
    return tw.Member(section, length, STEEL, supports, loads)


def test_it_is_eulers_load_of_a_pinned_column():
    found = stability(6000, tw.PointLoad(6000, fz=-1e3))
    euler = math.pi**2 * STEEL.E * WEAK / 6000**2
    assert 1e3 * least_factor(found.state) == approx(euler)


def test_it_is_the_critical_moment_of_a_beam_in_uniform_bending():
    found, own = (
        stability(6000, tw.PointLoad(0, mx=1e6), tw.PointLoad(6000, mx=-1e6)),
        IPE.properties,
    )
    wave = (math.pi / 6000) ** 2
    twisting = STEEL.G * own.torsion_constant + wave * STEEL.E * own.warping_constant
    assert 1e6 * least_factor(found.state) == approx(math.sqrt(wave * STEEL.E * WEAK * twisting))


@pytest.mark.parametrize("seed", range(20))
def test_no_member_buckles_below_it(seed):
    found = stability_of(random_member(seed).solve("vlasov"))
    assert 0 < least_factor(found.state) <= found.factor


def test_a_member_far_from_buckling_finds_its_modes_only_when_asked():
    found = stability(6000, tw.LineLoad(qy=-1))
    assert not found.first.warnings and "modes" not in vars(found)
    assert 3 < found.factor < math.inf
