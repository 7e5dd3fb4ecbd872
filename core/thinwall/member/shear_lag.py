"""An estimate of shear lag, after Reissner (1946), for any section of walls.

A shear force V warps the section by χ·V/G, where χ′ is the shear stress of a unit force and χ has
no plane part. The warping cannot jump as V does, or form at a built-in end: it follows a force ψ
with ψ″ = k²·(ψ − V), and adds the normal stress χ·ψ′·E/G.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Iterator, NamedTuple

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import spsolve

from ..basics import Array, cross, gauss
from ..errors import ThinWallError
from ..notices import Notice, note, warning
from ..section.midline import at_gauss_points, gauss_lengths
from ..section.plate_model import PlateModel
from ..section.section import OutlineSection, model_of, plates_of
from ..section.stresses import unit_normal_stresses
from .kinematics import RX, RY, WARPING
from .model import layout_of
from .result import MemberResult

_MATTERS = 0.1  # of the peak normal stress
# Reissner's solution for a box with no webs to speak of adds the stress of a moment of
# 1.04·V·size at a built-in end, and of 0.22·q·size² in a span. These leave a margin.
_MOST_AT_A_STEP, _MOST_IN_A_SPAN = 1.5, 0.4
# Lag that dies away within this many thicknesses depends on bearings, welds and fillets.
_DETAIL = 6
_ALONG_WALLS = np.array([0, 0.5, 1])
_VALUES_AT_ONCE = 1_000_000


class ShearLag(NamedTuple):
    """At the stations `z`: the largest membrane stress with plane sections, and with shear lag.
    It `is_detail` in stocky flanges, such as those of rolled beams."""

    z: Array
    plane: Array
    lagging: Array
    is_detail: bool


class _Modes(NamedTuple):
    """Independent ways to warp. `shares` (modes, 2) turn Vx and Vy into their forces, `stiffness`
    is k²·E/G, and `shapes` (points, modes) is χ at the `points`, which have the `warping` ω.
    `thickness` is the mean of the walls that each one warps."""

    shares: Array
    stiffness: Array
    shapes: Array
    points: Array
    warping: Array
    thickness: Array


def shear_lag_notices(result: MemberResult) -> Iterator[Notice]:
    peak = abs(result.peak("normal").value)
    # Where shear governs, as in torsion, a small normal stress may grow by much and not matter.
    least = _MATTERS * max(peak, result.peak("von Mises").value / 2)
    if not peak:
        return
    # Finding the walls of an outline takes time.
    if isinstance(result.member.section, OutlineSection) and _most(result) <= least:
        return
    try:
        lag = estimate_shear_lag(result)
    except ThinWallError:  # A solid without walls.
        return
    added = lag.lagging.max() - lag.plane.max()
    if not added > least:
        return
    z = float(lag.z[lag.lagging.argmax()])
    if lag.is_detail:
        yield note(
            "minor-effect",
            "Shear lag is left out: at z = {z:station} it may add roughly {share:percent} to the "
            "normal stress, but only within a few thicknesses of where the walls meet.",
            z=z,
            share=added / peak,
        )
    else:
        yield warning(
            "shear-lag",
            "Shear lag is left out: at z = {z:station} it raises the peak normal stress from "
            '{plane:stress.3} to roughly {stress:stress.3}. Use "distortional", or a shell model.',
            z=z,
            plane=peak,
            stress=peak + added,
        )


def estimate_shear_lag(result: MemberResult, also_at: Array | None = None) -> ShearLag:
    member, plates = result.member, plates_of(result.member.section)
    modes, ratio = _modes(plates), member.material.E / member.material.G
    z = np.union1d(result.diagram("vy")[0], [] if also_at is None else also_at)
    ends = result.forces(z[:-1]), result.forces(z[1:], True)
    shears = np.array([modes.shares @ [own.vx, own.vy] for own in ends])
    held = np.isin(z, _built_in(result))
    slopes = np.zeros((2, len(z) - 1, len(modes.shares)))
    rates = np.sqrt(modes.stiffness / ratio)
    for mode, rate in enumerate(rates):
        slopes[..., mode] = _slopes(z, shears[:, mode], rate, held)
    own_peaks = np.abs(slopes).max(axis=(0, 1)) * np.abs(modes.shapes).max(axis=0)
    leading = own_peaks >= own_peaks.max(initial=0) / 2
    is_detail = bool((_DETAIL * modes.thickness * rates > 1)[leading].all())
    # With the real section's Cw: an outline's plates may hardly warp where the solid does.
    unit = unit_normal_stresses(model_of(member.section), modes.points, modes.warping).T
    sizes = np.zeros((2, len(z)))
    for own, slope, at in zip(ends, slopes, (sizes[:, :-1], sizes[:, 1:])):
        forces = np.column_stack([own.n, own.mx, own.my, own.bimoment])
        batch = max(1, _VALUES_AT_ONCE // len(modes.points))
        for rows in (slice(first, first + batch) for first in range(0, len(forces), batch)):
            plane = forces[rows] @ unit
            both = np.abs([plane, plane + ratio * slope[rows] @ modes.shapes.T]).max(axis=2)
            at[:, rows] = np.maximum(at[:, rows], both)
    return ShearLag(z, sizes[0], sizes[1], is_detail)


def _built_in(result: MemberResult) -> list[float]:
    """The stations at which the section is taken to stay plane."""
    restraints = layout_of(result.member).point_restraints
    return [r.z for r in restraints if r.freedom in (RX, RY, WARPING) and r.stiffness == math.inf]


def _most(result: MemberResult) -> float:
    """A bound on the stress that shear lag adds, from the forces and the section's size alone."""
    model, z = model_of(result.member.section), np.unique(result.diagram("vy")[0])
    after, before = (
        np.column_stack([own.vx, own.vy])
        for own in (result.forces(z[:-1]), result.forces(z[1:], True))
    )
    steps = np.zeros((len(z), 2))
    steps[1:-1] = np.abs(after[1:] - before[:-1]) / 2
    held = np.isin(z, _built_in(result))[:, None]
    steps[:-1] = np.maximum(steps[:-1], np.abs(after) * held[:-1])
    steps[1:] = np.maximum(steps[1:], np.abs(before) * held[1:])
    # Steps that lie close together add up.
    total = np.cumsum(np.pad(steps, ((1, 0), (0, 0))), axis=0)
    near = total[np.searchsorted(z, z + model.size)] - total[:-1]
    spread = np.abs(before - after) / np.diff(z)[:, None]
    moments = _MOST_AT_A_STEP * near.max(axis=0) + _MOST_IN_A_SPAN * model.size * spread.max(axis=0)
    points = model.region[0][:, 0]
    unit = unit_normal_stresses(model, points, np.zeros(len(points)))
    return float(model.size * moments @ np.abs(unit[:, [2, 1]]).max(axis=0))


def _slopes(z: Array, shears: Array, rate: float, held: Array) -> Array:
    """ψ′ at both ends of each step (2, steps), exactly if V is linear between `shears` there."""
    steps = np.diff(z)
    fall = -np.expm1(-2 * rate * steps)
    own, other = rate * (2 - fall) / fall, 2 * rate * np.exp(-rate * steps) / fall

    def slopes(lagging: Array) -> Array:
        first, last = lagging[:-1] - shears[0], lagging[1:] - shears[1]
        bent = np.array([other * last - own * first, own * last - other * first])
        return bent + (shears[1] - shears[0]) / steps

    # ψ′ has no jump, and is zero at a free end.
    start, end = slopes(np.zeros(len(z)))
    jumps = np.append(start, 0) - np.append(0, end)
    linked = -other * ~(held[1:] | held[:-1])
    bands = [np.append(0, linked), np.append(own, 0) + np.append(0, own), np.append(linked, 0)]
    return slopes(linalg.solve_banded((1, 1), np.array(bands), jumps * ~held))


@lru_cache(maxsize=4)
def _modes(plates: PlateModel) -> _Modes:
    walls, inside = plates.walls, gauss(4)[0]
    stress = plates.flows[:, :2] / walls.shear_thickness.mean(axis=1)[:, None, None]
    integral = stress * walls.lengths[:, None, None] / np.arange(1, 5)
    nodal = _nodal_values(plates, integral.sum(axis=-1))
    # All in lengths, so that the fit does not depend on the unit.
    arms, omega = walls.nodes - plates.moments.centroid, plates.midline.warping / plates.size
    at_nodes = np.column_stack([np.full(len(arms), plates.size), arms, omega, nodal])

    def fields(positions: Array) -> Array:
        """(points, 6): 1, x, y, ω and the two χ along each wall, and then at the nodes."""
        first, last = np.moveaxis(at_nodes[walls.ends], 1, 0)
        along = first[:, None] + (last - first)[:, None] * positions[:, None]
        powers = positions[:, None] ** np.arange(1, 5)
        along[..., 4:] = first[:, None, 4:] + np.einsum("sfp,gp->sgf", integral, powers)
        return np.vstack([along.reshape(-1, 6), at_nodes[walls.lumped_areas > 0]])

    ds = gauss_lengths(walls)
    areas = (at_gauss_points(walls.thickness) * ds).ravel()
    areas = np.append(areas, walls.lumped_areas[walls.lumped_areas > 0])
    weighted = fields(inside) * np.sqrt(areas)[:, None]
    plane, warping = _split(weighted[:, :4], weighted[:, 4:])
    # The outline's own slopes take up what they can of the shear strain.
    levers = cross(walls.starts - plates.moments.centroid, walls.tangents) / plates.size
    rigid = np.repeat(np.column_stack([walls.tangents, levers]), len(inside), axis=0)
    strains = np.einsum("sfp,gp->sgf", stress, np.vander(inside, 4, increasing=True))
    roots = np.sqrt(at_gauss_points(walls.shear_thickness) * ds).reshape(-1, 1)
    shearing = _split(rigid * roots, strains.reshape(-1, 2) * roots)[1]

    sizes, axes = np.linalg.eigh(warping)
    kept = sizes > 1e-12 * (weighted[:, 4:] ** 2).sum()  # A round tube stays plane.
    axes = axes[:, kept] / np.sqrt(sizes[kept])
    stiffness, mixes = np.linalg.eigh(axes.T @ shearing @ axes)
    axes, shown = axes @ mixes, fields(_ALONG_WALLS)
    shapes = np.vstack([-plane, np.eye(2)]) @ axes
    thickness = at_gauss_points(walls.thickness).ravel()
    return _Modes(
        axes.T @ warping,
        stiffness.clip(1e-12 / plates.size**2),
        shown @ shapes,
        shown[:, 1:3] + plates.moments.centroid,
        shown[:, 3] * plates.size,
        thickness @ (weighted[: len(thickness)] @ shapes) ** 2,
    )


def _split(basis: Array, columns: Array) -> tuple[Array, Array]:
    """The best fit of the columns by the basis, and the products of what is left of them."""
    fit = np.linalg.lstsq(basis, columns, rcond=1e-9)[0]
    rest = columns - basis @ fit
    return fit, rest.T @ rest


def _nodal_values(plates: PlateModel, rises: Array) -> Array:
    """What has these rises along the walls, and is zero at the start of the first."""
    walls = plates.walls
    if not walls.cells and walls.tree:  # Then there is one way to each node.
        values, starts = np.zeros((len(walls.nodes), 2)), walls.ends[:, 0].tolist()
        for segment, known, node in walls.tree:
            rise = rises[segment] if starts[segment] == known else -rises[segment]
            values[node] = values[known] + rise
        return values
    count, rows = len(walls.nodes), np.repeat(np.arange(len(walls.ends)), 2)
    signs = np.tile([-1.0, 1.0], len(walls.ends))
    steps = sparse.csr_matrix((signs, (rows, walls.ends.ravel())), (len(walls.ends), count))
    earthed = (walls.degree == 0) | (np.arange(count) == walls.ends[0, 0])
    return spsolve((steps.T @ steps + sparse.diags(earthed * 1.0)).tocsc(), steps.T @ rises)
