"""Shear deflection, the estimate of shear lag, and the default theory of solid shapes."""

import numpy as np

import thinwall as tw
from case import Case
from shear_shells import FORCE, GIRDERS, LINE_LOAD, SPANS, stored
from thinwall.member.shear_lag import estimate_shear_lag

TITLE = "Shear deflection and shear lag"
COMPARED = "Deflections and estimated stresses, with CalculiX shells"
STEEL = tw.Material(210e3, 0.3)


def member(girder, span):
    length, share = girder.length, -1 / len(girder.webs)
    webs = [girder.nodes[node] for node in girder.webs]
    loads = [tw.LineLoad(qy=share * LINE_LOAD, at=at) for at in webs]
    if span.force_at:
        loads = [tw.PointLoad(span.force_at * length, fy=share * FORCE, at=at) for at in webs]
    support = tw.Support.fixed if span.built_in else tw.Support.fork
    supports = [support(at * length) for at in span.supports]
    return tw.Member(tw.Section(girder.nodes, girder.plates), length, STEEL, supports, loads)


def lag_at(result, z):
    """The largest membrane stress with plane sections, and with the estimated shear lag."""
    lag = estimate_shear_lag(result, [z])
    return np.interp(z, lag.z, lag.plane), np.interp(z, lag.z, lag.lagging)


def _twisted(section, length, torque):
    loads = [tw.PointTorque(length, torque)]
    return tw.Member(section, length, STEEL, [tw.Support.fixed(0)], loads).solve()


def cases():
    square = tw.Section.from_outline([(0, 0), (40, 0), (40, 40), (0, 40)])
    yield Case(
        "square bar, built in and twisted, by the default theory: von Mises",
        "Saint-Venant, τ = T/(0.208·a³)",
        3**0.5 * 1e6 / (0.208 * 40**3),
        _twisted(square, 1000, 1e6).peak().value,
        0.01,
    )
    for row in stored():
        girder, span = GIRDERS[row["girder"]], SPANS[row["span"]]
        result, name = member(girder, span).solve("shear-deformable"), row["girder"]
        # The estimate is rough: it has one shape of warping, and a clamp's grip on the walls'
        # contraction adds about a tenth to the shell's corners.
        lagging = lag_at(result, span.station(girder))[1]
        source = "CalculiX shell"
        yield Case(f"{name} {row['span']}: stress with lag", source, row["stress"], lagging, 0.15)
        if row["span"] == "on forks" or name == "IPE 300":
            sag = result.peak("deflection").value
            yield Case(f"{name} {row['span']}: deflection", source, row["deflection"], sag, 0.05)
