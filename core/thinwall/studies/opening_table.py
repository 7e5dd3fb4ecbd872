"""The net sections of a solved member, one for each set of equal openings."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..basics import Array, Point, as_point, largest_in_rows
from ..blas import one_thread
from ..member.pierced.net_result import NetResult
from ..member.pierced.piercing import Form
from ..member.result import MemberResult
from ..section.stresses import InternalForces

_PLAIN = np.array([1] * 4 + [0] * 6 + [1] * 4)


class WeakestCut(NamedTuple):
    """`normal` is the largest stress of N, Mx, My and B on the net section, and nothing else.
    `zigzag` names the chain of holes whose net section it is, unless the cut is square."""

    z: float
    area: float
    centroid: Point
    forces: InternalForces
    normal: float
    zigzag: str = ""


class WorstPoint(NamedTuple):
    """Where the von Mises stress peaks. The normal stress there is `plain` plus `vierendeel`, and
    `von_mises` includes what `distortion` adds."""

    z: float
    point: Point
    plain: float
    vierendeel: float
    shear: float
    distortion: float
    von_mises: float


class OpeningRow(NamedTuple):
    """`name` is the most stressed of the `equal` openings."""

    name: str
    equal: tuple[str, ...]
    weakest: WeakestCut
    worst: WorstPoint


@one_thread
def opening_rows(result: MemberResult) -> list[OpeningRow]:
    """The most stressed first."""
    net = result._net
    if net is None or not len(net.stresses.cuts.z):
        return []
    piercing, cuts = net.piercing, net.stresses.cuts
    sizes = net.stresses.von_mises + net.surplus("von Mises", cuts.z)
    groups: dict[Form, list[int]] = {}
    for index, form in enumerate(piercing.forms):
        groups.setdefault(form, []).append(index)
    found = []
    for indices in groups.values():
        along = [net.stresses.rows_along(index) for index in indices]
        top = int(largest_in_rows(np.array([sizes[own].max(initial=0) for own in along])))
        rows = np.arange(len(sizes))[along[top]]
        if len(rows):
            names = tuple(piercing.openings[index].name for index in indices)
            worst = _worst_point(net, rows[largest_in_rows(sizes[rows])])
            found.append(OpeningRow(names[top], names, _weakest_cut(net, rows), worst))
    return sorted(found, key=lambda row: -row.worst.von_mises)


def _weakest_cut(net: NetResult, rows: Array) -> WeakestCut:
    cuts, sections = net.stresses.cuts, net.stresses.sections
    removed = np.array([sections[number].removed_area for number in cuts.section[rows]])
    found = []
    for row in rows[removed >= (1 - 1e-9) * removed.max()]:
        section, actions = sections[cuts.section[row]], cuts.actions[row]
        normal = actions[:4] @ section.everywhere.normal[:4]
        found.append(
            WeakestCut(
                float(cuts.z[row]),
                section.moments.area,
                as_point(section.moments.centroid),
                InternalForces(*actions[_PLAIN > 0].tolist()),
                float(normal[largest_in_rows(normal)]),
                net.stresses.zigzag_at(cuts, row),
            )
        )
    return max(found, key=lambda cut: abs(cut.normal))


def _worst_point(net: NetResult, row: int) -> WorstPoint:
    cuts = net.stresses.cuts
    unit = net.stresses.sections[cuts.section[row]].everywhere
    stress = unit.under(cuts.actions[row] * np.array([np.ones(len(_PLAIN)), _PLAIN]))
    top = largest_in_rows(stress.von_mises[0])
    whole, plain = stress.normal[:, top].tolist()
    added = float(net.surplus("von Mises", cuts.z[[row]])[0])
    return WorstPoint(
        float(cuts.z[row]),
        as_point(unit.points[top]),
        plain,
        whole - plain,
        float(stress.shear[0, top]),
        added,
        float(stress.von_mises[0, top]) + added,
    )
