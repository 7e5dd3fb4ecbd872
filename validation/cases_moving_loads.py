"""The extremes under wheels that travel along a beam."""

import math

import thinwall as tw
from case import Case

TITLE = "Moving loads"
COMPARED = "Largest forces, with influence lines"
SPAN, WHEEL, GAP = 6000, 5e4, 1700


def passage(spans, *stations):
    channel = tw.Section(
        [(0, 0), (0, 300), (100, 300), (100, 0)], [(0, 1, 8), (1, 2, 12), (3, 0, 12)]
    )
    forks = [tw.Support.fork(SPAN * index) for index in range(spans + 1)]
    beam = tw.Member(channel, SPAN * spans, tw.Material(210e3), forks)
    return tw.moving_load(beam, [tw.PointLoad(z, fy=-WHEEL) for z in stations], theory="vlasov")


def cases():
    source, unit = "Influence lines", WHEEL * SPAN
    found = abs(passage(1, 0, GAP).peak("mx")[0].value) / unit
    exact = (1 - GAP / SPAN / 2) ** 2 / 2
    yield Case("Two wheels on a simple span: M / PL", source, exact, found, 1e-4)
    _, least, most = passage(2, 0).diagram("mx")
    support, span = sorted([-least.min() / unit, most.max() / unit])
    name = "One wheel on two equal spans"
    yield Case(f"{name}: M / PL at the support", source, 1 / (6 * math.sqrt(3)), support, 1e-4)
    yield Case(f"{name}: M / PL in the span", source, 0.2074, span, 5e-4)
