"""Bridge decks for the distortional theory: with two or three cells, and with trough ribs.

Run this file to write `deck_girders.json` again, which needs openseespy and a few minutes.
"""

import json
from pathlib import Path

import numpy as np

import shell_references as shells

STORED = Path(__file__).with_suffix(".json")
# Elements across the section, and their length over their width. The ribs' mesh has 80 rows.
_DECK_MESH, _RIBBED_MESH = (40, 2), (11, 0.255)
# Under a force on a slab, long elements deflect too much: by 2% in the mesh above. These grow from
# the force outward. Under a force on a web the deflection has no limit to converge to.
_SLAB_MESH = 40, 0.25, 0.07


def cellular_deck(cells, on_slab):
    """Cells of 3 by 2 m and overhangs, with a wheel at midspan: amid an outer cell, or on its
    outer web."""
    webs = cells + 1
    nodes = [(3000 * i, y) for y in (0, 2000) for i in range(webs)]
    left, right, middle = range(2 * webs, 2 * webs + 3)
    nodes += [(-1500, 2000), (3000 * cells + 1500, 2000), (1500, 2000)]
    slab = [left, webs, middle, *range(webs + 1, 2 * webs), right]
    plates = [(i, i + 1, 20) for i in range(cells)] + [(i, i + webs, 16) for i in range(webs)]
    plates += [(a, b, 30) for a, b in zip(slab, slab[1:])]
    wheel = middle if on_slab else webs
    return shells.Girder(tuple(nodes), tuple(plates), 30_000, ((wheel, 0, -2e5),))


def ribbed_box(ribs, diaphragms=9, length=40_000):
    """Three fifths of the ribs lie under the deck, 600 apart, and the rest on the bottom. A line
    load stands on a rib, and a point load on a web at midspan."""
    nodes, plates = [], []

    def flange(count, left, right, y, depth, thickness):
        first, pitch = len(nodes), (right - left) / count
        feet = [left + pitch * (rib + share) for rib in range(count) for share in (0.25, 0.75)]
        nodes.extend((x, y) for x in (left, *feet, right))
        plates.extend((first + i, first + i + 1, thickness) for i in range(2 * count + 1))
        for rib in range(count):
            foot, sole = first + 1 + 2 * rib, len(nodes)
            nodes.extend((left + pitch * (rib + share), y + depth) for share in (0.375, 0.625))
            plates.extend([(foot, sole, 8), (sole, sole + 1, 8), (sole + 1, foot + 1, 8)])
        return first, first + 2 * count + 1

    above = round(0.6 * ribs)
    width = 600 * above
    top = flange(above, 0, width, 0, -275, 14)
    bottom = flange(ribs - above, 0.1 * width, 0.9 * width, -3000, 250, 12)
    plates += [(a, b, 16) for a, b in zip(top, bottom)]
    return shells.Girder(
        tuple(nodes),
        tuple(plates),
        length,
        point_loads=((top[1], 0, -1e6),),
        line_loads=((2 * (above // 4) + 1, 0, -20),),
        diaphragms=tuple((i + 1) / (diaphragms + 1) for i in range(diaphragms)),
    )


DECKS = {
    f"{count} cells, on the {place}": cellular_deck(cells, place == "slab")
    for place in ("slab", "web")
    for cells, count in ((2, "two"), (3, "three"))
}
SIXTY_RIBS = "60 ribs"


def along_walls(values):
    """The normal stress (stations, walls) in the middle of each wall."""
    return values["normal"][..., 1]


def stored():
    rows = json.loads(STORED.read_text())
    return {name: {key: np.array(row[key]) for key in row} for name, row in rows.items()}


def main():
    found = {}
    for name, girder in DECKS.items():
        mesh = _SLAB_MESH if name.endswith("slab") else _DECK_MESH
        found[name] = {"displacement": shells.shell_values(girder, *mesh)["displacement"]}
    values = shells.shell_values(ribbed_box(60), *_RIBBED_MESH)
    found[SIXTY_RIBS] = {"displacement": values["displacement"], "normal": along_walls(values)}
    rounded = np.vectorize(lambda number: float(f"{number:.5g}"))
    rows = {name: {key: rounded(row[key]).tolist() for key in row} for name, row in found.items()}
    STORED.write_text(json.dumps(rows, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()
