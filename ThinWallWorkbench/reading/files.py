"""A DXF or STEP file as a list of parts, of which a profile takes one."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from functools import partial
from typing import Callable, Iterable

import numpy as np
import Part

from thinwall.host.files import DxfProfile, find_profile, read_drawing, view_for
from thinwall.host.geometry import Array
from thinwall.host.messages import Notice, count_up_to, note, phrase, refusal

from .curves import basis_of
from .dxf import shape_of
from .placement import as_array
from .step import step_parts

# The rows are x and y of an isometric view.
_OBLIQUE = np.array([(0.7071, 0.7071, 0.0), (-0.4082, 0.4082, 0.8165)])


@dataclass(frozen=True, eq=False)
class FilePart:
    """`lines` are its picture, which can be filled if it `is_area`. Its `size` is in mm."""

    shape: Callable[[], Part.Shape]
    lines: list[Array]
    size: tuple[float, ...]
    is_area: bool = False


@dataclass(frozen=True, eq=False)
class Contents:
    parts: list[FilePart]
    layers: list[str] = field(default_factory=list)
    notes: list[Notice] = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)

    def part(self, number: int) -> FilePart:
        """Counted from 1. Zero means the only one."""
        count = len(self.parts)
        if number == 0 and count > 1:
            raise refusal(
                "separate-parts",
                "it holds {count} separate parts: choose one, from 1 to {count}",
                count=count,
            )
        if count_up_to(number or 1, 10**9, phrase("the part"), phrase("parts")) > count:
            raise refusal(
                "no-such-part",
                "there is no part {part}: it holds {count}",
                part=number,
                count=count,
            )
        return self.parts[max(number - 1, 0)]


class ProfileFile:
    """The file is read once. `drawing` is None for STEP."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = os.fspath(path)
        self.name, ending = os.path.splitext(os.path.basename(self.path))
        if ending.lower() not in (".dxf", ".step", ".stp"):
            raise refusal("wrong-file-type", "the file must end in .dxf, .step or .stp")
        self.drawing = read_drawing(self.path) if ending.lower() == ".dxf" else None
        self._solids = [] if self.drawing else [_solid(s) for _, s in step_parts(self.path)]

    def contents(
        self, layers: Iterable[str] | None, units: str | None, thickness: float | None
    ) -> Contents:
        if self.drawing is None:
            if (layers, units, thickness) != (None, None, None):
                raise refusal(
                    "wrong-reading", "layers, units and a thickness are for a DXF, not for STEP"
                )
            return Contents(self._solids)
        found = find_profile(self.drawing, layers, units, thickness)
        notes = [note("file-units", "Units: {unit}.", unit=found.unit.text), *found.notes]
        return Contents(_drawn_parts(found), found.layers, notes, found.warnings)

    def backdrop(self, layers: list[str] | None) -> list[tuple[str, Array]]:
        """Each line of a DXF with its layer, in the view and the unit of the parts' pictures."""
        if self.drawing is None:
            return []
        view = view_for(self.drawing, layers)[:2]
        strokes = [s for s in self.drawing.strokes if s.is_shown or s.layer in (layers or ())]
        return [(stroke.layer, stroke.points @ view.T) for stroke in strokes]


def _drawn_parts(found: DxfProfile) -> list[FilePart]:
    if found.thickness is not None:
        lines = [line / found.unit.size for line in found.polylines]
        return [
            FilePart(
                partial(shape_of, found.curves), lines, _sides(np.concatenate(found.polylines))
            )
        ]

    def shape(number: int) -> Part.Shape:
        return shape_of(found.curves_of(number))

    return [
        FilePart(
            partial(shape, number),
            [loop / found.unit.size for loop in (region.outer, *region.holes)],
            _sides(region.outer),
            is_area=True,
        )
        for number, region in enumerate(found.parts[0], 1)
    ]


def _sides(points: Array) -> tuple[float, ...]:
    # Chords stand a little outside their arcs.
    return tuple(float(f"{side:.4g}") for side in np.ptp(points, axis=0))


def _solid(shape: Part.Shape) -> FilePart:
    lines = [
        as_array(edge.discretize(2 if isinstance(basis_of(edge), Part.Line) else 13)) @ _OBLIQUE.T
        for edge in shape.Edges
        if not edge.Degenerated
    ]
    box = shape.BoundBox
    return FilePart(shape.copy, lines, _sides(np.diag([box.XLength, box.YLength, box.ZLength])))
