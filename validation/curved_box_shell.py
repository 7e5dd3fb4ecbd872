"""Curved boxes as OpenSees shell models. Prints the values that cases_curved_beams.py stores.

An arc of 300° has a plane of symmetry at one end and a couple at the other. Everything is read at
the first, where the couple's local effects have died away. Nothing here uses thinwall.
"""

import numpy as np

E, NU, MOMENT = 210e3, 0.3, 1e7
# Corners, the thickness of the wall from each to the next, and the radius to the centroid.
BOXES = {
    "box": ([(0, 0), (200, 0), (200, 300), (0, 300)], [8, 6, 8, 6], 900),
    "skew box": ([(0, 0), (160, 20), (220, 240), (30, 240)], [6, 5, 8, 4], 1000),
}


def solve(corners, thicknesses, radius, per_wall=32, stations=240):
    import openseespy.opensees as ops

    corners = np.array(corners, dtype=float)
    steps = np.arange(per_wall)[:, None] / per_wall
    ring = np.concatenate([a + steps * (b - a) for a, b in zip(corners, np.roll(corners, -1, 0))])
    count = len(ring)
    areas = np.repeat(thicknesses, per_wall) * np.linalg.norm(np.roll(ring, -1, 0) - ring, axis=1)
    areas = (areas + np.roll(areas, 1)) / 2
    x, y = (ring - areas @ ring / areas.sum()).T
    r = radius + y
    angles = np.radians(np.linspace(0, 300, stations + 1))

    def tag(station, node):
        return int(station * count + node % count + 1)

    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for wall, thickness in enumerate(thicknesses):
        ops.section("ElasticMembranePlateSection", wall + 1, E, NU, float(thickness), 0.0)
    for j, angle in enumerate(angles):
        for i in range(count):
            ops.node(tag(j, i), x[i], r[i] * np.cos(angle), r[i] * np.sin(angle))
    for j in range(stations):
        for i in range(count):
            nodes = tag(j, i), tag(j, i + 1), tag(j + 1, i + 1), tag(j + 1, i)
            ops.element("ShellDKGQ", tag(j, i), *nodes, i // per_wall + 1)
    for i in range(count):
        held = int(i == 0)  # One node takes up the rigid motions.
        ops.fix(tag(0, i), held, held, 1, 1, 1, held)

    plane = np.column_stack([np.ones(count), x, y])
    forces = areas * (plane @ np.linalg.solve((plane.T * areas) @ plane, [0, 0, MOMENT]))
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for i, force in enumerate(forces):
        along = -force * np.sin(angles[-1]), force * np.cos(angles[-1])
        ops.load(tag(stations, i), 0.0, *along, 0.0, 0.0, 0.0)
    ops.system("UmfPack")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    assert ops.analyze(1) == 0

    j = stations // 30
    moved = np.array([ops.nodeDisp(tag(j, i)) for i in range(count)])
    hoop = moved[:, 2] * np.cos(angles[j]) - moved[:, 1] * np.sin(angles[j])
    turn = np.linalg.lstsq(plane, hoop, rcond=None)[0][2]
    found = {"curvature": turn / (angles[j] * radius)}

    # The third wall is the outer flange.
    start, middle, end = 2 * per_wall, 5 * per_wall // 2, 3 * per_wall
    rise = [ops.nodeDisp(tag(0, i), 2) for i in (start, middle, end)]
    found["outer flange's sag"] = (rise[0] + rise[2]) / 2 - rise[1]

    def hoop_strain(i):
        chord = np.subtract(ops.nodeCoord(tag(1, i)), ops.nodeCoord(tag(0, i)))
        stretch = np.subtract(ops.nodeDisp(tag(1, i)), ops.nodeDisp(tag(0, i)))[:3]
        return stretch @ chord / (chord @ chord)

    for name, wall in (("inner", 0), ("outer", 2)):
        found[f"{name} corner's hoop strain"] = hoop_strain(wall * per_wall)
        i, t = wall * per_wall + per_wall // 2, thicknesses[wall]
        before, after = (np.array(ops.nodeDisp(tag(0, k))) for k in (i - 1, i + 1))
        span = ring[i + 1] - ring[i - 1]
        width = np.linalg.norm(span)
        # Strains at the middle of the flange, from the nodes round it.
        along = (after - before)[:2] @ span / width**2
        found[f"{name} flange's hoop stress"] = E * (hoop_strain(i) + NU * along) / (1 - NU**2)
        bending = abs(after[5] - before[5]) / width * t / 2
        found[f"{name} flange's transverse bending strain"] = bending
    return found


if __name__ == "__main__":
    for label, box in BOXES.items():
        print(label, {name: float(f"{value:.4g}") for name, value in solve(*box).items()})
