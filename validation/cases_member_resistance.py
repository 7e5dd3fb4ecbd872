"""The published examples of EN 1993-1-1, 6.3, each from a model of its member."""

from scipy.optimize import brentq

import thinwall as tw
from case import Case
from design_members import beam_column, clause
from thinwall.design.eurocode.curves import reduction

TITLE = "EN 1993-1-1: buckling of members"
COMPARED = "Resistances and utilisations, with worked examples"
REMARK = (
    "The published values are second-hand, from other programs' tests. Where an example gives Mcr "
    "or C1 but not its loads, the model's span or ratio of end moments is set to give that value. "
    "In kN and kN·m."
)
WITHIN = 0.02
LATERAL = "Lateral-torsional"


def _rows(name, source, found, **published):
    """Forces and moments are published in kN and kN·m."""
    kinds = {term.symbol: term.kind for term in found.terms}
    for symbol, reference in published.items():
        symbol = symbol.replace("_", ",")
        size = {"force": 1e3, "moment": 1e6}.get(kinds.get(symbol), 1)
        value = found.utilisation if symbol == "utilisation" else found.values[symbol] / size
        yield Case(f"{name}: {symbol}", source, reference, value, WITHIN)


def _interaction(name, source, result, major, minor, **published):
    yield from _rows(f"{name}, eq. 6.61", source, clause(result, "6.61"), utilisation=major)
    yield from _rows(f"{name}, eq. 6.62", source, clause(result, "6.62"), utilisation=minor)
    yield from _rows(name, source, clause(result, "6.61"), **published)


def _with_mcr(member_at, critical, low, high):
    def excess(x):
        return member_at(x).buckling(1).modes[0].critical_moment - critical * 1e6

    return member_at(brentq(excess, low, high, rtol=1e-3))


def _braced(length):
    return [tw.Support.fork(0), tw.Support.brace(length / 2), tw.Support.fork(length)]


def _columns():
    for curve, chi in zip("abcd", (0.6656, 0.5970, 0.5399, 0.4671)):
        yield Case(f"curve {curve} at λ = 1: χ", "ESDEP", chi, reduction(1, curve).chi, 1e-3)
    name, source = "UC 356x368x129", "SCI P364, example 9"
    result = beam_column(name, 345, 6000, 3500e3).design()
    yield from _rows(name, source, clause(result, "minor axis"), λ=0.82, Nb_Rd=3678)
    yield from _rows(f"{name}, torsional", source, clause(result, "6.3.1.4"), λ=0.72, Nb_Rd=4017)
    name, source = "UC 305x305x97", "SCI P364, example 10"
    result = beam_column(name, 275, 6000, 2850e3, supports=_braced(6000)).design()
    yield from _rows(name, source, clause(result, "major axis"), λ=0.52, Nb_Rd=2943)
    yield from _rows(f"{name}, braced", source, clause(result, "minor axis"), λ=0.45)
    result = beam_column("SHS 200x6.3", 355, 6000, 920e3).design()
    yield from _rows("SHS 200x6.3", "SCI P374, example 2", result.governing, Nb_Rd=1151)
    for fy, resistance in ((355, 2297), (275, 1836.5)):
        result = beam_column("CHS 244.5x10 hot", fy, 4000, 1630e3).design()
        name = f"CHS 244.5x10, S{fy}"
        yield from _rows(name, "Designers' Guide, 6.7", result.governing, Nb_Rd=resistance)


def _beams():
    name, source = "UB 457x191x67", "SCI P364, example 3"
    uniform = beam_column(name, 275, 9000, major=(260e6, 260e6)).design()
    yield from _rows(f"{name}, uniform moment", source, clause(uniform, LATERAL), Mcr=134.2)
    member = _with_mcr(
        lambda ratio: beam_column(name, 275, 9000, major=(260e6, ratio * 260e6)), 355.7, -0.8, 0
    )
    found = clause(member.design(lateral_torsional="rolled, modified"), LATERAL)
    yield from _rows(name, source, found, χ=0.60, f=0.83, Mb_Rd=291)
    name, source = "UB 762x267x173", "Designers' Guide, 6.8"
    found = clause(beam_column(name, 275, 5100, major=(1327e6, 1327e6)).design(), LATERAL)
    yield Case(
        f"{name}: Mcr, with C1 = 1.879", source, 4311, 1.879e-6 * found.values["Mcr"], WITHIN
    )
    found = clause(beam_column(name, 275, 5100, major=(1327e6, 0)).design(), LATERAL)
    yield from _rows(name, source, found, χ=0.82)
    for name, source, critical, method, published in (
        ("IPE 400", "JRC, example 2", 1778, "general", {"λ": 0.51, "Mb_Rd": 412.9}),
        ("IPE 200", "Kraus et al.", 69.93, "rolled", {"λ": 1.05, "χ": 0.672, "Mb_Rd": 52.6}),
    ):
        member = _with_mcr(
            lambda span, name=name: beam_column(name, 355, span, major=(4e7, 4e7)),
            critical,
            1e3,
            4e3,
        )
        found = clause(member.design(lateral_torsional=method), LATERAL)
        yield from _rows(name, source, found, **published)


def _beam_columns():
    name = "UC 203x203x46"
    result = beam_column(name, 275, 5000, 590e3, (30e6, 0), (1e6, 0)).design(
        lateral_torsional="rolled"
    )
    factors = {"kyy": 0.73, "kyz": 0.75, "kzy": 0.78, "kzz": 1.25}
    yield from _interaction(name, "SCI P364, example 11", result, 0.64, 0.98, **factors)
    name, source = "UB 457x152x82", "NSC digest 2018"
    result = beam_column(name, 345, 4000, 800e3, (60e6, 0), (15e6, 0)).design(
        lateral_torsional="rolled, modified"
    )
    yield from _interaction(name, source, result, 0.42, 0.97)
    for text, published in (
        ("buckling, major", {"Nb_Rd": 3560}),
        ("buckling, minor", {"Nb_Rd": 1200}),
        (LATERAL, {"Mb_Rd": 518}),
    ):
        yield from _rows(f"{name}, {text.lower()}", source, clause(result, text), **published)
    name, source = "SHS 150x6.3", "SCI P374, example 5"
    result = beam_column(name, 355, 3500, 600e3, (20e6, 0), (5e6, 0)).design()
    yield from _interaction(name, source, result, 0.86, 0.79, kyy=0.81)
    yield from _rows(name, source, clause(result, "buckling, major"), Nb_Rd=1014)
    name = "SHS 150x5"
    result = beam_column(name, 355, 3600, 525e3, (10.1e6, 5.05e6), supports=_braced(3600)).design()
    yield from _interaction(name, "SCI P374, example 6", result, 0.85, 0.67, kyy=1.11, kzy=0.67)
    # Built in about the major axis, for the example's buckling length of 0.7·L.
    name, supports = "UC 305x305x240", [tw.Support.fork(0, rx=True), tw.Support.fork(4200)]
    result = beam_column(name, 275, 4200, 3440e3, (0, 420e6), (0, 110e6), supports).design()
    yield from _interaction(name, "Designers' Guide, 6.10", result, 0.66, 0.97, kzy=0.79, kzz=0.78)


def cases():
    yield from _columns()
    yield from _beams()
    yield from _beam_columns()
