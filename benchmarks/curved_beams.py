"""How long a curved beam takes. Run: PYTHONPATH=core python benchmarks/curved_beams.py"""

import math

import thinwall as tw
from timing import best_time

STEEL = tw.Material(E=210e3, nu=0.3, fy=355)


def stiffened_box():
    """30 plates: two cells, overhanging flanges, and four ribs on each flange."""
    stations = (-500, -400, -270, -130, 0, 130, 270, 400, 500)
    nodes = [(x, y) for y in (300, -300) for x in stations]
    plates = [(k, k + 1, 12) for k in (*range(8), *range(9, 17))]
    for k in (1, 4, 7):
        nodes.append((stations[k], 0))
        plates += [(k, len(nodes) - 1, 10), (len(nodes) - 1, k + 9, 8)]
    for k in (2, 3, 5, 6, 11, 12, 14, 15):
        nodes.append((nodes[k][0], 0.7 * nodes[k][1]))
        plates.append((k, len(nodes) - 1, 8))
    return tw.Section(nodes, plates)


def corrugated_tube():
    """30 thin plates, each with a sharp fold at both ends."""
    turns = [(k * math.pi / 15, 300 + 100 * (k % 2)) for k in range(30)]
    nodes = [(r * math.cos(angle), r * math.sin(angle)) for angle, r in turns]
    return tw.Section(nodes, [(k, (k + 1) % 30, 1) for k in range(30)])


def plain_box():
    return tw.Section(
        [(0, 0), (200, 0), (200, 300), (0, 300)], [(0, 1, 8), (1, 2, 6), (2, 3, 8), (3, 0, 6)]
    )


def report(name, make, radius):
    def time_of(*results):
        def work():
            beam = tw.CurvedBeam(make(), radius, STEEL)
            return [getattr(beam, result) for result in results]

        return 1e3 * best_time(work)

    print(
        f"{name}, {len(make().plates)} plates: elastic {time_of('elastic_moment'):.0f} ms, "
        f"plastic {time_of('limit_moment'):.0f} ms, "
        f"both {time_of('elastic_moment', 'limit_moment'):.0f} ms"
    )


if __name__ == "__main__":
    report("box", plain_box, 900)
    report("stiffened box", stiffened_box, 2000)
    report("corrugated tube", corrugated_tube, 1000)
    curve = best_time(tw.CurvedBeam(plain_box(), 900, STEEL).efficiency_curve, repeats=2)
    print(f"box, efficiency at 13 radii: {1e3 * curve:.0f} ms")
