"""A member whose outline deforms, on its supports and without its loads."""

from __future__ import annotations

from typing import Iterable

from ...basics import Point
from ...member.model import MemberModel, layout_of
from ...section.section import model_of
from .elements import Elements, graded_edges
from .restraints import Restraints, held_points
from .shapes import section_shapes


class Structure:
    """`blocks` are those of the stiffness. The elements follow the half-wavelength `wave`. Forces
    other than the loads may act at the `points` of the walls, and at the `stations`."""

    def __init__(
        self,
        member: MemberModel,
        wave: float,
        points: Iterable[Point] = (),
        stations: Iterable[float] = (),
    ) -> None:
        layout, model = layout_of(member), model_of(member.section)
        held = [*held_points(model, layout), *points]
        self.shapes = section_shapes(member.section, member.material, tuple(dict.fromkeys(held)))
        self.elements = Elements(graded_edges(layout, member.length, model.size, wave, stations))
        self.restraints = Restraints(self.shapes, model, layout)
        self.section = self.shapes.stiffness
        terms = [(i, j, 1.0, matrix) for (i, j), matrix in self.section.items()]
        self.blocks = self.elements.integral([*terms, *self.restraints.line_terms(self.elements)])
        self.restraints.add_points(self.elements, self.blocks)
