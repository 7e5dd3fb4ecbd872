"""Members that buckle with a deforming outline, against finite strips and shells."""

import calculix
import thinwall as tw
from case import Case
from cases_buckling import STEEL, end_moments, forks, i_section
from held_flange_shells import BEAMS, stored

TITLE = "Held flanges and slender webs"
COMPARED = "Buckling factors, with CUFSM and CalculiX shells"
# tests/referees/test_held_flange_shells.py has these and the rest.
SHOWN = (
    "I 1000 × 250 under a slab, two spans",
    "I 1000 × 250 under a deck, two spans",
    "IPE 600 under a slab, three spans",
    "IPE 600 under a slab, cantilever",
    "Monosymmetric girder under a slab, two spans",
    "Z purlin, uplift, soft sheeting",
    "Z purlin, uplift, a sag rod",
    "C purlin, uplift, stiff sheeting",
    "C purlin, uplift, short, twist held",
    "Slender web, uniform moment",
    "Slender web, point load on a rail",
    "Slender web, cantilever loaded on top",
    "Thin web under a point load",
    "Thin C on a bearing of 50",
    "Thin box on a bearing of 100",
    "Thin web on a bearing of 50",
    "Brace on the compressed flange",
    "Purlins on a rafter under uplift",
)


def hogging(depth, flange, length, twist):
    """An I with a web of 12 whose top flange is held, under a uniform moment of 1e8."""
    slab = tw.LineSupport(ux=True, twist=twist, at=(0, depth))
    section = i_section(depth, 12, flange, flange)
    return tw.Member(section, length, STEEL, [*forks(length), slab], end_moments(length, 1e8))


def member_of(shell):
    supports = [(tw.Support.fixed if s.built_in else tw.Support.fork)(s.z) for s in shell.supports]
    for held in shell.restraints:
        holds = {"ux": held.ux, "uy": held.uy, "twist": held.twist, "at": shell.nodes[held.node]}
        if held.z is None:
            supports.append(tw.LineSupport(**holds))
        else:
            supports.append(tw.Support(held.z, diaphragm=False, **holds))
    loads = [_load(shell, load) for load in shell.loads]
    return tw.Member(tw.Section(shell.nodes, shell.plates), shell.length, STEEL, supports, loads)


def _load(shell, load):
    if isinstance(load, calculix.EndStress):
        sign = 1 if load.z else -1
        return tw.PointLoad(load.z, fz=sign * load.axial, mx=sign * load.mx, my=sign * load.my)
    at = tuple(x + dx for x, dx in zip(shell.nodes[load.node], load.arm or (0, 0)))
    if load.z is None:
        return tw.LineLoad(load.fx, load.fy, at, *(load.span or ()))
    return tw.PointLoad(load.z, load.fx, load.fy, at=at)


def cases():
    for name, member, reference in (
        ("I 1000 × 250 under a slab", hogging(1000, (250, 20), 15_000, True), 17.3),
        ("I 1000 × 250 on a twist spring", hogging(1000, (250, 20), 15_000, 2e5), 14.9),
        ("IPE 600 under a slab", hogging(581, (220, 19), 12_000, True), 18.4),
    ):
        factor = member.buckling(1).governing_factor
        yield Case(f"{name}, uniform hogging moment", "CUFSM", reference, factor, 0.01)
    shells = stored()
    for name in SHOWN:
        factor = member_of(BEAMS[name]).buckling(1).governing_factor
        yield Case(name, "CalculiX shells", shells[name], factor, 0.05)
