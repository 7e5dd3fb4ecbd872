"""Shell models of distorting members, in OpenSees with ShellDKGQ elements.

Run this file to write `shell_references.json` again; only that needs openseespy. Nothing here
uses the product, except `member` and `product_values`, which give its side of the comparison.
"""

import json
import math
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path

import numpy as np
from scipy.interpolate import RegularGridInterpolator

STORED = Path(__file__).with_suffix(".json")
E = 210e3
# Shares of the length, clear of the diaphragms and point loads, and of each wall's width.
STATIONS = (0.04, 0.15, 0.3, 0.4, 0.62, 0.85, 0.93)
POSITIONS = (0.0, 0.5, 1.0)
STRESSES = ("normal", "shear", "transverse face")
# Elements across the section's widest extent; the second mesh shows that the first has converged.
FINE, COARSER = 36, 24


@dataclass(frozen=True)
class Girder:
    """Loads are (node, fx, fy): `line_loads` all along, and `point_loads` at the free end of a
    built-in girder or at midspan between forks. `diaphragms` are rigid, at shares of the length."""

    nodes: tuple
    plates: tuple
    length: float
    point_loads: tuple
    line_loads: tuple = ()
    diaphragms: tuple = ()
    built_in: bool = False
    nu: float = 0.3

    @property
    def loaded_share(self):
        return 1.0 if self.built_in else 0.5


def _chain(count, thickness):
    return tuple((i, i + 1, thickness) for i in range(count))


_DECK = Girder(
    nodes=tuple((x, y) for y in (0, 1200) for x in (0, 1500, 3000, 4500)),
    plates=(
        *((i, i + 1, 20) for i in range(3)),
        *((i, i + 1, 30) for i in range(4, 7)),
        *((i, i + 4, 16) for i in range(4)),
    ),
    length=30_000,
    point_loads=((7, 0, -2e5),),
    line_loads=((6, 0, -20),),
)
_ON_FORKS = {
    "box": Girder(
        nodes=((-50, -200), (50, -200), (50, 200), (-50, 200)),
        plates=(*_chain(3, 5), (3, 0, 5)),
        length=6000,
        point_loads=((0, 1000, 0), (1, 1000, 0), (2, -1000, 0), (3, -1000, 0)),
        nu=0.28,
    ),
    "trapezoid": Girder(
        nodes=((-2000, 1200), (-1200, 1200), (1200, 1200), (2000, 1200), (-800, 0), (800, 0)),
        plates=(*_chain(3, 30), (1, 4, 14), (4, 5, 20), (5, 2, 14)),
        length=24_000,
        point_loads=((2, 0, -1e5),),
        line_loads=((2, 0, -10),),
    ),
    "deck": _DECK,
    "deck with diaphragms": replace(_DECK, diaphragms=(0.25, 0.5, 0.75)),
    "lipped channel": Girder(
        nodes=((70, 80), (70, 100), (0, 100), (0, -100), (70, -100), (70, -80)),
        plates=_chain(5, 2),
        length=2000,
        point_loads=((2, 0, -300),),
        line_loads=((1, 0, -0.3),),
    ),
    "hat": Girder(
        nodes=((-80, 0), (-50, 0), (-40, 80), (40, 80), (50, 0), (80, 0)),
        plates=_chain(5, 1.5),
        length=1500,
        point_loads=((3, 0, -200),),
        line_loads=((1, 0.1, -0.2),),
    ),
}
GIRDERS = {
    f"{name}, {ends}": replace(girder, built_in=ends == "built in")
    for name, girder in _ON_FORKS.items()
    for ends in ("on forks", "built in")
}


def _mesh(girder, density, aspect, growth=0.0):
    """Points of the section, each wall's points in order, and the stations. With a `growth`, each
    element is longer by that share than the one before it, from midspan outward."""
    points = [np.array(node, dtype=float) for node in girder.nodes]
    step = np.ptp(points, axis=0).max() / density
    walls = []
    for start, end, _ in girder.plates:
        span = points[end] - points[start]
        count = max(2, math.ceil(np.linalg.norm(span) / step), density // 4)
        walls.append([start, *range(len(points), len(points) + count - 1), end])
        points += [points[start] + span * i / count for i in range(1, count)]
    if growth:
        half = girder.length / 2
        count = math.ceil(math.log(1 + growth * half / (aspect * step), 1 + growth))
        depths = (1 + growth) ** np.arange(count + 1) - 1
        return np.array(points), walls, half * (1 + np.r_[-depths[:0:-1], depths] / depths[-1])
    steps = 4 * math.ceil(girder.length / (aspect * step) / 4)
    return np.array(points), walls, np.linspace(0, girder.length, steps + 1)


def build_shell(ops, girder, points, walls, z):
    """Returns the node numbers (stations, points) and each wall's element numbers."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    tags = 1 + np.arange(len(z) * len(points)).reshape(len(z), -1)
    for row, station in zip(tags.tolist(), z.tolist()):
        for tag, point in zip(row, points.tolist()):
            ops.node(tag, *point, station)
    elements, count = [], 0
    for index, (wall, plate) in enumerate(zip(walls, girder.plates), 1):
        ops.section("ElasticMembranePlateSection", index, E, girder.nu, float(plate[2]), 0.0)
        grid = tags[:, wall]
        corners = np.stack([grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]], axis=-1)
        elements.append(count + 1 + np.arange(corners.size // 4).reshape(corners.shape[:2]))
        for nodes in corners.reshape(-1, 4).tolist():
            count += 1
            ops.element("ShellDKGQ", count, *nodes, index)

    for tag in tags[0].tolist():
        ops.fix(tag, *([1] * 6 if girder.built_in else [1, 1, int(tag == 1), 0, 0, 1]))
    for tag in [] if girder.built_in else tags[-1].tolist():
        ops.fix(tag, 1, 1, 0, 0, 0, 1)
    for master, share in enumerate(girder.diaphragms, tags.size + 1):
        row = round(share * (len(z) - 1))
        ops.node(master, *points.mean(axis=0).tolist(), float(z[row]))
        ops.fix(master, 0, 0, 1, 1, 1, 0)
        ops.rigidDiaphragm(3, master, *tags[row].tolist())

    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node, fx, fy in girder.point_loads:
        tag = int(tags[round(girder.loaded_share * (len(z) - 1)), node])
        ops.load(tag, float(fx), float(fy), 0.0, 0.0, 0.0, 0.0)
    lengths = np.convolve(np.diff(z), [0.5, 0.5]).tolist()
    for node, qx, qy in girder.line_loads:
        for tag, length in zip(tags[:, node].tolist(), lengths):
            ops.load(tag, qx * length, qy * length, 0.0, 0.0, 0.0, 0.0)
    return tags, elements


def element_count(girder, *mesh):
    _, walls, z = _mesh(girder, *mesh)
    return sum(len(wall) - 1 for wall in walls) * (len(z) - 1)


def solve_shell(girder, *mesh):
    import openseespy.opensees as ops

    points, walls, z = _mesh(girder, *mesh)
    tags, elements = build_shell(ops, girder, points, walls, z)
    run_shell(ops)
    return ops, z, tags, elements


def run_shell(ops):
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1):
        raise RuntimeError("the shell model did not solve")


def shell_values(girder, density, aspect=2.0, growth=0.0):
    """Displacements (stations, nodes, 2), and `STRESSES` (stations, walls, positions)."""
    ops, z, tags, elements = solve_shell(girder, density, aspect, growth)
    ops.reactions()  # Brings the elements' stresses up to date.

    stations = np.array(STATIONS) * girder.length
    corners = tags[:, : len(girder.nodes)].tolist()
    moved = np.array([[ops.nodeDisp(tag)[:2] for tag in row] for row in corners])
    moved_at = np.append(stations, girder.loaded_share * girder.length)
    values = {"displacement": RegularGridInterpolator([z], moved)(moved_at[:, None])}
    middles, found = (z[1:] + z[:-1]) / 2, []
    near = np.searchsorted(middles, stations).clip(1, len(middles) - 1)
    near = np.union1d(near - 1, near)
    for grid, (_, _, thickness) in zip(elements, girder.plates):
        rows = [[ops.eleResponse(tag, "stresses") for tag in row] for row in grid[near].tolist()]
        # Means of the four Gauss points: forces along, across and in shear, then the moments.
        means = np.reshape(rows, (len(near), -1, 4, 8)).mean(axis=2)
        across = (np.arange(grid.shape[1]) + 0.5) / grid.shape[1]
        field = RegularGridInterpolator([middles[near], across], means, "linear", False, None)
        forces = field(np.stack(np.meshgrid(stations, POSITIONS, indexing="ij"), axis=-1))
        face = forces[..., 1] + 6 * forces[..., 4] / thickness
        found.append(np.array([forces[..., 0], forces[..., 2], face]) / thickness)
    values.update(zip(STRESSES, np.stack(found, axis=2)))
    values["elements"] = element_count(girder, density, aspect, growth)
    return values


def member(girder, package=None):
    """`package` is another version of thinwall."""
    tw = package or import_module("thinwall")
    length, at = girder.length, girder.nodes
    loads = [
        tw.PointLoad(girder.loaded_share * length, fx, fy, at=at[node])
        for node, fx, fy in girder.point_loads
    ]
    loads += [tw.LineLoad(qx, qy, at=at[node]) for node, qx, qy in girder.line_loads]
    forks = [tw.Support.fork(0), tw.Support.fork(length)]
    return tw.Member(
        tw.Section(girder.nodes, girder.plates),
        length,
        tw.Material(E, girder.nu),
        [tw.Support.fixed(0)] if girder.built_in else forks,
        loads,
        [share * length for share in girder.diaphragms],
    )


def product_values(girder, result):
    """The same values as `shell_values`. The face is the left one."""
    stations = np.array(STATIONS) * girder.length
    moved_at = np.append(stations, girder.loaded_share * girder.length)
    moved = [result.displacement(moved_at, node)[:2] for node in girder.nodes]
    values = {"displacement": np.transpose(moved, (2, 0, 1))}
    found = np.empty((3, len(stations), len(girder.plates), len(POSITIONS)))
    for wall, (start, end, thickness) in enumerate(girder.plates):
        span = np.subtract(girder.nodes[end], girder.nodes[start])
        x, y = span / np.linalg.norm(span)
        for index, position in enumerate(POSITIONS):
            # Just inside the wall, so that at a corner it is this wall that answers.
            point = girder.nodes[start] + np.clip(position, 1e-4, 1 - 1e-4) * span
            middle = result.stress(stations, point)
            # Nearer than this to the midline, the same holds off it: scale up to the face.
            depth = 1e-5 * thickness
            rise = result.stress(stations, point + depth * np.array([-y, x])).transverse
            face = middle.transverse + (rise - middle.transverse) * thickness / 2 / depth
            found[:, :, wall, index] = middle.normal, middle.shear_x * x + middle.shear_y * y, face
    values.update(zip(STRESSES, found))
    return values


def errors(values, reference):
    """The largest difference in each quantity, as a share of the reference's peak."""
    return {
        name: float(np.abs(values[name] - reference[name]).max() / np.abs(reference[name]).max())
        for name in ("displacement", *STRESSES)
    }


def stored():
    """Each girder's values; `change` is how far the coarser mesh lay from them."""
    return {
        name: {
            key: np.array(value) if isinstance(value, list) else value for key, value in row.items()
        }
        for name, row in json.loads(STORED.read_text()).items()
    }


def main():
    def rounded(value):
        return np.vectorize(lambda number: float(f"{number:.5g}"))(value).tolist()

    lines = []
    for name, girder in GIRDERS.items():
        fine = shell_values(girder, FINE)
        change = errors(shell_values(girder, COARSER), fine)
        row = {key: rounded(fine[key]) for key in change}
        row.update(elements=fine["elements"], change={k: rounded(v) for k, v in change.items()})
        print(name, row["elements"], row["change"], flush=True)
        lines.append(f"{json.dumps(name)}: {json.dumps(row, separators=(',', ':'))}")
    STORED.write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    main()
