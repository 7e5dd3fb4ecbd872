"""From an outline to J, Cw and the shear centre, against sectionproperties.

The peer gets the coarsest of a series of meshes that reaches each accuracy, as
judged by the peer's own answer on a fine mesh.
"""

import math
import sys
from functools import partial
from pathlib import Path

sys.path[:0] = [str(Path(__file__).parents[1] / folder) for folder in ("core", "tests/support")]

import thinwall as tw  # noqa: E402
from outline_examples import circle, rectangle, t_slot  # noqa: E402
from outline_peer import peer_section  # noqa: E402
from timing import best_time, cost, growth  # noqa: E402

OUTLINES = {
    "IPE 300": tw.shapes.i_section(300, 150, 7.1, 10.7, 15).outline,
    "lipped channel": tw.shapes.lipped_channel(200, 75, 20, 2, 3).outline,
    "T-slot extrusion": tw.Section.from_outline(*t_slot()).outline,
}
# The second is looser than this solver ever is, and so favours the peer.
ACCURACIES = (0.002, 0.01)


def constants(outline):
    properties = tw.Section.from_outline(*outline).properties
    return properties.torsion_constant, properties.warping_constant, properties.shear_centre


def peer_constants(peer):
    return peer.get_j(), peer.get_gamma(), peer.get_sc_t()


def error(found, exact, size):
    shares = [abs(a / b - 1) for a, b in zip(found[:2], exact[:2])]
    return max(*shares, math.dist(found[2], exact[2]) / size)


def compare(name, outline):
    area = tw.Section.from_outline(*outline).properties.area
    size = (outline.outer.max(axis=0) - outline.outer.min(axis=0)).max()
    exact = peer_constants(peer_section(outline, area / 3000))
    own_time = best_time(lambda: constants(outline), 50)  # For about as long as the peer.
    own_error = error(constants(outline), exact, size)
    print(f"{name}: {1e3 * own_time:.1f} ms, {own_error:.2%} from the fine mesh")
    meshes = iter([(0, True), *((area / 25 / 1.5**step, False) for step in range(12))])
    found = math.inf
    for accuracy in sorted(ACCURACIES, reverse=True):
        while found > accuracy:
            mesh = next(meshes)
            peer = peer_section(outline, *mesh)
            found = error(peer_constants(peer), exact, size)
        peer_time = best_time(lambda mesh=mesh: peer_section(outline, *mesh), repeats=2)
        print(
            f"  sectionproperties within {accuracy:.1%}: {len(peer.elements)} elements, "
            f"{1e3 * peer_time:.0f} ms, {peer_time / own_time:.0f} times as long"
        )


def hollow_core(count):
    """A slab with rows of `count` round holes."""
    columns = math.ceil(math.sqrt(1.6 * count))
    width, depth = 10 * columns + 2, 10 * math.ceil(count / columns) + 2
    places = [(6 + 10 * (n % columns), 6 + 10 * (n // columns)) for n in range(count)]
    return rectangle(width, depth), [circle(4, 24, place) for place in places]


def heat_sink(count):
    """A plate with `count` fins."""
    fin = [(0, 3), (0, 25), (-1.5, 25), (-1.5, 3)]
    fins = [(x + 5 * n, y) for n in range(count, 0, -1) for x, y in fin]
    return [(0, 0), (5 * count + 3.5, 0), (5 * count + 3.5, 3), *fins, (0, 3)], []


def grow(name, make, count):
    small, large = (cost(partial(constants, make(n)), 3) for n in (count, 10 * count))
    print(f"{count} and {10 * count} {name}: {growth(small, large)}")


if __name__ == "__main__":
    for name, outline in OUTLINES.items():
        compare(name, outline)
    grow("holes", hollow_core, 24)
    grow("fins", heat_sink, 12)
