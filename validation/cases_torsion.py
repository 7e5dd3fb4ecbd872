"""Members in torsion against closed forms."""

import math

import thinwall as tw
from case import Case

TITLE = "Torsion of members"
COMPARED = "Twist and bimoments, with closed forms and AISC Design Guide 9"


def w10x49():
    """A midline I with the tabulated J, Cw and ω, which for J include the fillets."""
    depth, omega = 9.42, 23.6
    width = 4 * omega / depth
    flange = 3 * 2070 / (2 * width * omega**2)
    web = ((3 * 1.39 - 2 * width * flange**3) / depth) ** (1 / 3)
    nodes = [(x * width / 2, y * depth / 2) for y in (1, -1) for x in (-1, 0, 1)]
    return tw.Section(nodes, [(1, 4, web), *((i, i + 1, flange) for i in (0, 1, 3, 4))])


def closed_forms(x):
    """For a unit L, GJ and load at λL = x: supports, load, station and twist, station and B."""
    forks = [tw.Support.fork(0), tw.Support.fork(1)]
    built_in = [tw.Support.fixed(0), tw.Support.fixed(1)]
    tanh = math.tanh

    def lag(a):
        """1 − tanh(a)/a, without losing digits where a is small."""
        return a**2 / 3 - 2 * a**4 / 15 if a < 1e-2 else 1 - tanh(a) / a

    sag = tanh(x / 2) * tanh(x / 4)  # 1 − 1/cosh(x/2)
    uniform = 5 * x**2 / 384 - 61 * x**4 / 46080 if x < 1e-2 else 1 / 8 - sag / x**2
    return {
        "Cantilever, tip torque": (built_in[:1], "tip", (1, lag(x)), (0, -tanh(x) / x)),
        "Forks, central torque": (
            forks,
            "middle",
            (0.5, lag(x / 2) / 4),
            (0.5, tanh(x / 2) / 2 / x),
        ),
        "Built in, central torque": (
            built_in,
            "middle",
            (0.5, lag(x / 4) / 4),
            (0, -tanh(x / 4) / 2 / x),
        ),
        "Forks, uniform torque": (forks, "all", (0.5, uniform), (0.5, sag / x**2)),
        "Built in, uniform torque": (
            built_in,
            "all",
            (0.5, lag(x / 4) / 8),
            (0, -lag(x / 2) / 2 / x / tanh(x / 2)),
        ),
    }


def standard_cases(slenderness):
    section, material = w10x49(), tw.Material(29000, 0.3)
    stiffness = material.G * 1.39
    length = slenderness * math.sqrt(29000 * 2070 / stiffness)
    loads = {
        "tip": tw.PointTorque(length, 1),
        "middle": tw.PointTorque(length / 2, 1),
        "all": tw.LineTorque(1 / length),
    }
    for name, (supports, load, twist, bimoment) in closed_forms(slenderness).items():
        placed = [tw.Support(**{**vars(support), "z": support.z * length}) for support in supports]
        result = tw.Member(section, length, material, placed, [loads[load]]).solve("vlasov")
        title = f"{name}, λL = {slenderness:g}"
        product = result.twist(twist[0] * length) * stiffness / length
        yield Case(f"{title}: φ·GJ/TL", "closed form", twist[1], product, 1e-8)
        product = result.bimoment(bimoment[0] * length) / length
        yield Case(f"{title}: B/TL", "closed form", bimoment[1], product, 1e-8)


def cases():
    forks = [tw.Support.fork(0), tw.Support.fork(180)]
    material = tw.Material(29000, 29000 / (2 * 11200) - 1)
    result = tw.Member(w10x49(), 180, material, forks, [tw.PointTorque(90, 90)]).solve()
    guide = "AISC Design Guide 9, example 5.1"
    yield Case("W10x49: twist", guide, 0.0994, result.peak("twist").value, 5e-4)
    yield Case("W10x49: warping stress", guide, 28.53, abs(result.peak("warping").value), 2e-4)
    for slenderness in (0.001, 3, 100_000):
        yield from standard_cases(slenderness)
