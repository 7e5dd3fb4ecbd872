"""Second-order theory against geometrically nonlinear shells, at midspan."""

from functools import lru_cache

import numpy as np

import held_wall_shells
import thinwall as tw
from case import Case
from second_order_shells import BEAMS, stored
from thinwall.stability.order import deformed_of

TITLE = "Second order against nonlinear shells"
COMPARED = "Peak stress and twist, with nonlinear CalculiX shells"
SOURCE = "CalculiX, nonlinear shell"
REMARK = """The web of a member that is held at one flange bends, which a rigid outline leaves out.
So its rows show what a check takes if it adds over 5%.
At 60% of its critical load the sheeted Z
is close to collapse, and the check is too high. With compression the shell has collapsed there, as
has, by twisting 35°, the long C under uplift: both results warn that the twist runs away."""
MISSED = tuple(
    f"sheeted Z at 60% of its critical load: {name}, what a check takes"
    for name in ("peak stress", "twist")
)
COLLAPSED = "C 2.0, long, uplift"


def member(beam, q, compression):
    at, length = beam.nodes[beam.loaded], beam.length
    supports = [tw.Support.fork(0), tw.Support.fork(length)]
    if beam.twist_spring:
        supports.append(tw.LineSupport(ux=True, twist=beam.twist_spring, at=at))
    loads = [tw.LineLoad(qy=beam.sense * q, at=at), tw.PointLoad(length, fz=-compression)]
    section = tw.Section(beam.nodes, beam.plates)
    return tw.Member(section, length, tw.Material(210e3, 0.3), supports, loads)


def name_of(row):
    compressed = " in compression" if row["compression"] else ""
    return f"{row['beam']}{compressed} at {row['share']:.0%} of its critical load"


def solved(row):
    beam = BEAMS[row["beam"]]
    loaded = member(beam, row["q"], row["compression"])
    return loaded.solve(order=2, imperfection=beam.bow)


def compared(row):
    """Both stresses are membrane stresses at the section's nodes."""
    beam, name, result = BEAMS[row["beam"]], name_of(row), solved(row)
    z = beam.length / 2
    stress = max(abs(result.stress(z, node).normal) for node in beam.nodes)
    yield Case(f"{name}: peak stress", SOURCE, np.abs(row["stresses"]).max(), stress, 0.05)
    yield Case(f"{name}: twist", SOURCE, abs(row["twist"]), abs(result.twist(z)), 0.1)


def held_member(own):
    at, length = own.nodes[own.held], own.length
    supports = [tw.Support.fork(0), tw.Support.fork(length)]
    supports.append(tw.LineSupport(ux=True, twist=own.twist, at=at))
    loads = [tw.LineLoad(qy=own.q, at=at), tw.LineLoad(qx=own.sideways, at=own.nodes[own.free])]
    loads.append(tw.PointLoad(length, fz=-own.compression))
    section = tw.Section(own.nodes, own.plates)
    return tw.Member(section, length, tw.Material(210e3, 0.3), supports, loads)


def _taken(title, member, references):
    """The product's peaks are on the walls' faces, anywhere along the member."""
    peaks = deformed_of(member.solve()).second
    for label, name, reference, tolerance in references:
        title_of_row = f"{title}: {label}, what a check takes"
        yield Case(title_of_row, SOURCE, reference, peaks[name].value, tolerance)


def _sheeted_z(row):
    references = [
        ("peak stress", "normal", np.abs(row["stresses"]).max(), 0.05),
        ("twist", "twist", abs(row["twist"]), 0.1),
    ]
    loaded = member(BEAMS[row["beam"]], row["q"], row["compression"])
    return _taken(name_of(row), loaded, references)


def _held(row):
    title = f"{row['member']}, at {row['share']:.0%} of its critical load"
    labels = {
        "normal": "normal stress",
        "von Mises": "von Mises stress",
        "deflection": "deflection",
    }
    references = [(label, name, row[name], 0.05) for name, label in labels.items()]
    return _taken(title, held_member(held_wall_shells.MEMBERS[row["member"]]), references)


@lru_cache(maxsize=None)
def _all():
    rows = [row for row in stored() if "stresses" in row]
    groups = [(_sheeted_z if row["beam"] == "sheeted Z" else compared)(row) for row in rows]
    groups += [_held(row) for row in held_wall_shells.stored() if row["member"] != COLLAPSED]
    return [case for group in groups for case in group]


def cases():
    return [case for case in _all() if case.name not in MISSED]


def misses():
    return [case for case in _all() if case.name in MISSED]
