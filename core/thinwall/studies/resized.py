"""A member with another section, where its loads and supports keep their meaning."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..basics import Array, Point, PointLike, as_point
from ..errors import finite_point, refusal
from ..grades import material_for
from ..member.model import Own
from ..member.openings import NetCut, Opening
from ..phrases import phrase
from ..section.model import SectionModel
from ..section.outline.segments import nearest_on
from ..section.section import Section, model_of

# Of the section's size: a typed coordinate this close to a face or a centre means it.
_TYPED = 3e-4
_EXACT = 1e-9


def resized(member: Own, section: Section) -> Own:
    """The member with another section. Its steel grade and its holes follow too."""

    def moved(item: Any) -> Any:
        at = getattr(item, "at", None)
        return item if at is None else replace(item, at=moved_point(at, member.section, section))

    return member.replace(
        section=section,
        material=material_for(member.material, section),
        supports=[moved(own) for own in member.supports],
        loads=[moved(own) for own in member.loads],
        openings=[moved_opening(own, member.section, section) for own in member.openings],
    )


def moved_opening(opening: Opening, old_section: Section, new_section: Section) -> Opening:
    """A hole or slot through a flat wall keeps its size, and its middle keeps its meaning."""
    old, new = model_of(old_section), model_of(new_section)

    def moved(polygon: Array) -> Array:
        low, high = polygon.min(axis=0), polygon.max(axis=0)
        middle, half, near = (low + high) / 2, (high - low) / 2, 1e-6 * old.size
        is_rectangle = np.abs(np.abs(polygon - middle) - half).min(axis=1).max() <= near
        for axis in (0, 1) if is_rectangle else ():
            faces = _flat_wall(old, middle, half[1 - axis], axis)
            if faces is None or np.abs(faces - [low[axis], high[axis]]).max() > near:
                continue
            centre = np.array(moved_point(as_point(middle), old_section, new_section))
            faces = _flat_wall(new, centre, half[1 - axis], axis)
            if faces is None:
                raise refusal(
                    "opening-cannot-follow",
                    "{name} does not fit into the flat part of its wall",
                    name=opening.name,
                )
            corners = centre + half * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
            corners[:, axis] = faces[(corners[:, axis] > centre[axis]).astype(int)]
            return corners
        raise refusal(
            "opening-cannot-follow",
            "{name} cannot follow a change of size: only holes and slots through the flat part of "
            "an upright or level wall can",
            name=opening.name,
        )

    return Opening(opening.name, [NetCut(own.z, map(moved, own.removed)) for own in opening.cuts])


def _flat_wall(model: SectionModel, middle: Array, half: float, axis: int) -> Array | None:
    """The two faces, along `axis`, of the wall at `middle`, if it is even for `half` each way."""
    found = []
    for share in np.linspace(-1, 1, 9) * (1 - 1e-6):
        places = _crossings(model, axis, middle[1 - axis] + share * half)[0]
        index = int(np.searchsorted(places, middle[axis]))
        if not index % 2:
            return None
        found.append(places[index - 1 : index + 1])
    return found[0] if np.ptp(found, axis=0).max() <= 1e-6 * model.size else None


def moved_point(point: PointLike, old_section: Section, new_section: Section) -> Point:
    """The point of `new_section` that means what `point` means in `old_section`.

    Faces, the middles of walls, the centroid and the shear centre stay those. A point on the
    material stays on it, and one beside the section keeps its clear distance.
    """
    old, new = model_of(old_section), model_of(new_section)
    given = np.array(finite_point(point, phrase("the point")))
    if old is new:
        return as_point(given)
    near = _TYPED * old.size
    if np.abs(given - old.moments.centroid).max() <= near:
        return as_point(new.moments.centroid)
    if np.abs(given - old.torsion.shear_centre).max() <= near:
        return as_point(new.torsion.shear_centre)

    anchor = _nearest_on_edges(old, given)
    is_on_edge = bool(np.hypot(*(anchor - given)) <= near)
    is_on_material = is_on_edge or _holds(old, given)
    if is_on_material or old.cells:
        anchor = given
    moved = np.array([_coordinate(given, anchor, axis, old, new) for axis in (0, 1)])
    if is_on_edge or (is_on_material and not _holds(new, moved)):
        moved = _nearest_on_edges(new, moved)
    return as_point(moved)


def _coordinate(
    point: Array, anchor: Array, axis: int, old: SectionModel, new: SectionModel
) -> float:
    """`anchor` is the point of the material from which `point` keeps its distance."""
    value, near = float(point[axis]), _TYPED * old.size
    before, after = _paired_levels(old, new, axis)
    # Of levels that coincide, the box's come last: the back of a channel is its web's face.
    marks, targets = (
        np.concatenate([own[1:-1], (own[1:] + own[:-1])[np.diff(before) > 0] / 2, own[[0, -1]]])
        for own in (before, after)
    )
    nearest = int(np.abs(marks - value).round(9).argmin())
    if abs(marks[nearest] - value) <= near:
        return float(targets[nearest])
    if abs(old.moments.centroid[axis] - value) <= near:
        return float(new.moments.centroid[axis])
    if abs(old.torsion.shear_centre[axis] - value) <= near:
        return float(new.torsion.shear_centre[axis])
    start = anchor[axis] if before[0] < value < before[-1] else np.clip(value, *before[[0, -1]])
    return float(np.interp(start, before, after) + value - start)


def _paired_levels(old: SectionModel, new: SectionModel, axis: int) -> tuple[Array, Array]:
    """Rising coordinates that mean the same in both, from one side of the box to the other."""
    boxes = [np.sort(own.region[0][..., axis], axis=None)[[0, -1]] for own in (old, new)]
    inner = np.zeros(0), np.zeros(0)
    for find in (_faces, _middle_crossings):
        (before, sides), (after, new_sides) = find(old, axis), find(new, axis)
        if len(before) and np.array_equal(sides, new_sides):
            inner = before, after
            break
    before, after = (np.concatenate([box[:1], own, box[1:]]) for box, own in zip(boxes, inner))
    return before, after


def _faces(model: SectionModel, axis: int) -> tuple[Array, Array]:
    """The levels of the faces square to `axis` inside the box, and the way that each looks."""
    edges, tiny = model.region[0], _EXACT * model.size
    levels, steps = edges[:, 0, axis], edges[:, 1] - edges[:, 0]
    is_inside = (levels > levels.min() + tiny) & (levels < levels.max() - tiny)
    is_face = is_inside & (np.abs(steps[:, axis]) <= tiny) & (np.abs(steps[:, 1 - axis]) > tiny)
    order = np.argsort(levels[is_face])
    levels, sides = levels[is_face][order], np.sign(steps[is_face, 1 - axis])[order]
    is_new = np.diff(levels, prepend=-np.inf) > tiny
    return levels[is_new], sides[is_new]


def _middle_crossings(model: SectionModel, axis: int) -> tuple[Array, Array]:
    across = model.region[0][..., 1 - axis]
    return _crossings(model, axis, float(across.min() + across.max()) / 2)


def _crossings(model: SectionModel, axis: int, level: float) -> tuple[Array, Array]:
    """Where a line along `axis` enters (+1) and leaves (−1) the material, in rising order."""
    edges = model.region[0]
    is_above = edges[..., 1 - axis] > level
    starts, ends = edges[is_above[:, 0] != is_above[:, 1]].transpose(1, 0, 2)
    steps = ends - starts
    places = starts[:, axis] + steps[:, axis] * (level - starts[:, 1 - axis]) / steps[:, 1 - axis]
    sides = np.sign(steps[:, 1 - axis]) * (1 if axis else -1)
    # Plates overlap and abut, so only the outermost of their edges count.
    order = np.argsort(places - _EXACT * model.size * sides)
    turns = np.diff((np.cumsum(sides[order]) > 0).astype(int), prepend=0)
    return places[order][turns != 0], turns[turns != 0]


def _holds(model: SectionModel, point: Array) -> bool:
    return bool(np.searchsorted(_crossings(model, 0, point[1])[0], point[0]) % 2)


def _nearest_on_edges(model: SectionModel, point: Array) -> Array:
    starts, ends = model.region[0].transpose(1, 0, 2)
    feet = nearest_on(starts, ends, point)
    return feet[((feet - point) ** 2).sum(axis=1).argmin()]
