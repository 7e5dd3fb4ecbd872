"""Centre-line sections against sectionproperties, and growth with the number of plates."""

from functools import partial

import numpy as np
from sectionproperties.analysis import Section as PeerSection
from sectionproperties.pre.geometry import Geometry
from shapely import LineString

import thinwall as tw
from timing import best_time, cost, growth

THICKNESS = 2.0


def lipped_channel():
    """The 37 nodes of a C 200 x 75 x 20: four chords in each bend, and the flats divided."""
    corners = np.array([(75, 80), (75, 100), (0, 100), (0, -100), (75, -100), (75, -80)], float)
    ways = np.diff(corners, axis=0)
    ways /= np.linalg.norm(ways, axis=1)[:, None]
    nodes, angles = [corners[0]], np.linspace(0, np.pi / 2, 5)[1:, None]
    for corner, before, after, pieces in zip(corners[1:], ways, ways[1:], (2, 4, 8, 4)):
        start = corner - 4 * before
        nodes += [*np.linspace(nodes[-1], start, pieces + 1)[1:]]
        nodes += [*(start + 4 * (np.sin(angles) * before + (1 - np.cos(angles)) * after))]
    return np.array([*nodes, *np.linspace(nodes[-1], corners[-1], 3)[1:]]).tolist()


def own(nodes, plates):
    p = tw.Section(nodes, plates).properties
    return p.shear_centre[0], p.torsion_constant, p.warping_constant


def peer(nodes, coarse):
    """With no limit on element size. `coarse` also drops the limit on their angles."""
    outline = LineString(nodes).buffer(THICKNESS / 2, cap_style="flat", join_style="mitre")
    section = PeerSection(Geometry(outline.simplify(1e-9)).create_mesh(0, coarse=coarse))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    return section.get_sc()[0], section.get_j(), section.get_gamma()


def deck(plate_count):
    cells = plate_count // 3
    nodes = [(100.0 * i, y) for y in (0.0, 80.0) for i in range(cells + 1)]
    plates = [(i + row, i + row + 1, 3.0) for i in range(cells) for row in (0, cells + 1)]
    return nodes, plates + [(i, i + cells + 1, 2.0) for i in range(cells + 1)]


def main():
    nodes = lipped_channel()
    plates = [(i, i + 1, THICKNESS) for i in range(len(nodes) - 1)]
    ours = best_time(lambda: own(nodes, plates), 500)
    print(f"Lipped channel of {len(plates)} plates: shear centre, J and Cw")
    print(f"  ThinWall {1e3 * ours:.2f} ms {np.array(own(nodes, plates))}")
    for coarse, mesh in ((False, "coarsest quality mesh"), (True, "bare triangulation")):
        theirs = best_time(partial(peer, nodes, coarse))
        print(f"  sectionproperties, {mesh}: {1e3 * theirs:.0f} ms {np.array(peer(nodes, coarse))}")
        print(f"    ThinWall is {theirs / ours:.0f} times faster")
    for count in (36, 10_000):
        small, large = (cost(partial(own, *deck(n)), 9) for n in (count, 10 * count))
        print(f"Deck of {count:,} and {10 * count:,} plates: {growth(small, large)}")


if __name__ == "__main__":
    main()
