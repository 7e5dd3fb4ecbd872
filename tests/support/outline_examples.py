"""Outlines for tests, validation and benchmarks."""

import numpy as np

import thinwall as tw


def rectangle(width, depth, x=0.0, y=0.0):
    return np.array([(0, 0), (width, 0), (width, depth), (0, depth)], dtype=float) + (x, y)


def arc(radius, start, end, chords, centre=(0, 0)):
    angles = np.radians(np.linspace(start, end, chords + 1))
    return centre + radius * np.column_stack([np.cos(angles), np.sin(angles)])


def circle(radius, chords=72, centre=(0, 0)):
    return arc(radius, 0, 360, chords, centre)[:-1]


def turned(points, angle):
    cosine, sine = np.cos(angle), np.sin(angle)
    return np.asarray(points) @ np.array([[cosine, sine], [-sine, cosine]])


def t_slot():
    """A 20 by 20 extrusion with four slots, rounded corners and a bore: outer and holes."""
    lip = [(10, 3.1), (8.2, 3.1), (8.2, 5.5), (6.56, 5.5), (3.9, 2.84)]
    slot = np.array([*lip, *[(x, -y) for x, y in lip[::-1]]])[::-1]
    side = np.vstack([slot, arc(1.5, 0, 90, 8, (8.5, 8.5))])
    return np.vstack([turned(side, k * np.pi / 2) for k in range(4)]), [circle(2.1, 32)]


def notched_t_slot(seed, chord=5):
    """A 30 by 30 extrusion with short, stepped lips, grooves and a notched bore. Some have holes
    in their corners. Arcs are chords of about `chord` degrees."""
    uniform = np.random.default_rng(seed).uniform

    def bend(radius, start, end, centre=(0, 0)):
        return arc(radius, start, end, max(round(abs(end - start) / chord), 2), centre)

    mouth, lip, step = uniform(3.7, 4.5), uniform(1.8, 2.8), uniform(0.3, 0.7)
    wide, floor, web = mouth + uniform(1.5, 3.5), uniform(5.4, 6.2), uniform(1.1, 1.7)
    groove, corner = uniform(0.3, 0.6), uniform(1, 2.5)
    half = [(floor, groove), (floor, floor - web), (wide + web, wide), (15 - lip, wide)]
    half += [(15 - lip, mouth), (15 - step, mouth), (15 - step, mouth + step), (15, mouth + step)]
    side = [*[(x, -y) for x, y in half[::-1]], (floor - groove, 0), *half]
    side = np.vstack([side, bend(corner, 0, 90, (15 - corner, 15 - corner))])

    bore, notch, depth = uniform(2.8, 3.5), uniform(8, 16), uniform(0.6, 1.3)
    count, first = ((4, 45), (4, 45), (1, 45), (3, 0), (8, 0))[seed % 5]
    tooth = bend(bore, first + notch, first + 360 / count - notch)
    tooth = np.vstack([arc(bore + depth, first - notch, first + notch, 1), tooth])
    holes = [np.vstack([turned(tooth, k * 2 * np.pi / count) for k in range(count)])]
    if seed % 3 == 2:
        hole = bend(uniform(1.2, 1.9), 0, 360, (11.4, 11.4))[:-1]
        holes += [turned(hole, k * np.pi / 2) for k in range(4)]
    return np.vstack([turned(side, k * np.pi / 2) for k in range(4)]), holes


def keyed(radius, width, depth):
    """A circle with a keyway at +x, which a negative `depth` cuts outwards."""
    edge = np.degrees(np.arcsin(width / 2 / radius))
    floor = [(radius - depth, -width / 2), (radius - depth, width / 2)]
    return np.vstack([arc(radius, edge, 360 - edge, 60), floor])


def random_centre_lines(seed):
    """An open, branched or multi-cell section whose walls are 20 thicknesses long or more."""
    rng = np.random.default_rng(seed)
    columns, rows = rng.integers(2, 5), rng.integers(2, 4)
    grid = np.array([(i, j) for i in range(columns) for j in range(rows)])
    nodes = turned(100 * (grid + rng.uniform(-0.27, 0.27, grid.shape)), rng.uniform(0, 7))
    pairs = [
        (a, b)
        for a in range(len(grid))
        for b in range(a)
        if tuple(grid[a] - grid[b]) in ((0, 1), (1, 0))
        or (tuple(grid[a] - grid[b]) == (1, 1) and rng.random() < 0.25)
    ]
    part, plates, closing = list(range(len(grid))), [], rng.choice([0, 0.4, 0.9])
    for a, b in rng.permutation(pairs).tolist():
        if part[a] != part[b] or rng.random() < closing:
            part = [part[a] if p == part[b] else p for p in part]
            longest = np.linalg.norm(nodes[a] - nodes[b]) / 20
            plates.append((a, b, min(rng.uniform(1, 4), longest)))
    return tw.Section(nodes, plates)


def thickened(section, ends):
    """The outline of a section's plates. At joints, `ends` are "flat", "square" or "mitred"."""
    import shapely

    degree = np.bincount([node for plate in section.plates for node in plate[:2]])
    pieces, leaving = [], {}
    for a, b, thickness, *_ in section.plates:
        start, end = section.nodes[[a, b]]
        along = (end - start) / np.linalg.norm(end - start)
        leaving.setdefault(a, []).append((along, thickness))
        leaving.setdefault(b, []).append((-along, thickness))
        beyond = along * thickness * (0.5 if ends == "square" else 0.01)
        line = shapely.LineString(
            [start - beyond * (degree[a] > 1), end + beyond * (degree[b] > 1)]
        )
        pieces.append(line.buffer(thickness / 2, cap_style="flat"))
    for node, walls in leaving.items() if ends == "mitred" else ():
        for (first, t1), (second, t2) in zip(walls, walls[1:]):
            reach = 2 * max(t1, t2)
            bend = shapely.LineString(section.nodes[node] + [reach * first, (0, 0), reach * second])
            pieces.append(bend.buffer(min(t1, t2) / 2, cap_style="flat", join_style="mitre"))
    whole = shapely.union_all(pieces, grid_size=1e-9)
    holes = [ring for ring in whole.interiors if shapely.Polygon(ring).area > 1]
    return np.array(whole.exterior.coords), [np.array(ring.coords) for ring in holes]


def thickness_at(section, point):
    """That of the straight plate which passes nearest to a point."""
    found = []
    for plate in section.plates:
        start, end = section.nodes[[plate.start, plate.end]]
        share = np.clip((point - start) @ (end - start) / ((end - start) @ (end - start)), 0, 1)
        taper = (plate.end_thickness or plate.thickness) - plate.thickness
        distance = np.linalg.norm(start + share * (end - start) - point)
        found.append((distance, plate.thickness + share * taper))
    return min(found)[1]
