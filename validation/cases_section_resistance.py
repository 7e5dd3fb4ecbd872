"""The resistance of sections by EN 1993-1-1, 6.2, and of slender webs by EN 1993-1-5."""

import math

import thinwall as tw
from case import Case
from thinwall.design.anatomy import anatomy_of
from thinwall.design.demand import demand_of
from thinwall.design.eurocode.cross_section import CrossSection
from thinwall.design.eurocode.options import EurocodeOptions

TITLE = "Resistance of sections, EN 1993"
COMPARED = "Resistances, with worked examples and closed forms"


def findings(member, demand=None, **options):
    chosen = EurocodeOptions(**options)
    fabrication = chosen.fabrication or anatomy_of(member.section).fabrication
    return CrossSection(member, chosen, fabrication).findings(demand or demand_of(member.solve()))


def clause(clauses, reference):
    """Of those with this reference, the worst."""
    return max((own for own in clauses if own.reference == reference), key=lambda c: c.utilisation)


def cantilever(section, fy, length, *loads, **more):
    steel = tw.Material(210e3, fy=fy)
    return tw.Member(section, length, steel, [tw.Support.fixed(0)], loads, **more)


def cases():
    beam = tw.shapes.i_section(467.2, 192.8, 11.4, 19.6, 10.2)
    found = findings(cantilever(beam, 265, 3000, tw.PointLoad(3000, fz=-1400e3, mx=400e6)))[0]
    values, source = clause(found, "6.2.9.1").values, "Gardner and Nethercot, example 6.6"
    name = "UB 457x191x98 under 1400 kN"
    yield Case(f"{name}: Mpl,y,Rd", source, 590.95e6, values["Mpl,y,Rd"], 0.01)
    yield Case(f"{name}: MN,y,Rd", source, 425.3e6, values["MN,y,Rd"], 0.01)

    sharp = tw.shapes.i_section(300, 200, 10, 16)
    modulus = 200 * 16 * 284 + 10 * 268**2 / 4
    found = findings(cantilever(sharp, 235, 3000, tw.PointLoad(3000, fz=-400e3, mx=100e6)))[0]
    yield Case(
        "welded I, neutral axis in the web: MN,Rd of the real shape",
        "Mpl − N²/(4·tw·fy)",
        235 * modulus - 400e3**2 / (4 * 10 * 235),
        clause(found, "6.2.1(6)").values["MN,Rd"],
        1e-4,
    )
    found = findings(cantilever(sharp, 235, 600, tw.PointLoad(600, fy=-300e3)))[0]
    factor = 1 / clause(found, "6.2.8").utilisation
    rho = (2 * factor * 300e3 / (2680 * 235 / math.sqrt(3)) - 1) ** 2
    limit = 235 * (modulus - rho * 2680**2 / 40)
    yield Case("welded I: moment at high shear", "equation 6.30", limit, factor * 180e6, 1e-4)

    tube, area = tw.shapes.round_tube(200, 4), math.pi * 196 * 4
    found = findings(cantilever(tube, 235, 3000, tw.PointLoad(3000, fz=300e3, mx=10e6)))[0]
    yield Case(
        "round tube: MN,Rd of the real shape",
        "thin tube, Mpl·cos(π·n/2)",
        235 * 196**2 * 4 * math.cos(math.pi / 2 * 300e3 / (235 * area)),
        clause(found, "6.2.1(6)").values["MN,Rd"],
        0.002,
    )
    found = findings(cantilever(tube, 235, 3000, tw.PointTorque(3000, 10e6)))[0]
    polar = math.pi * (200**4 - 192**4) / 32
    resistance = clause(found, "6.2.7").values["TRd"]
    yield Case("round tube: TRd", "Ip/r·fy/√3", polar / 100 * 235 / math.sqrt(3), resistance, 0.003)

    girder = tw.shapes.i_section(1040, 300, 8, 20)
    found = findings(cantilever(girder, 355, 3000, tw.PointLoad(3000, fy=-300e3)))[0]
    chi = 0.83 / (1000 / (86.4 * 8 * math.sqrt(235 / 355)))
    yield Case(
        "girder with a web of 1000 x 8: Vb,Rd",
        "EN 1993-1-5, 5.2 and 5.5",
        chi * 8000 * 355 / math.sqrt(3),
        clause(found, "EN 1993-1-5, 5.2").values["Vb,Rd"],
        0.001,
    )
