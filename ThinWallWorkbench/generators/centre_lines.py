"""An outline's plate model as a sketch that can be edited."""

from __future__ import annotations

from typing import Any

import numpy as np
import Part
from Sketcher import Constraint

from thinwall.host.geometry import Array, left_of
from thinwall.host.mechanics import Plate

from ..freecad_types import Named
from ..object_types import (
    ProfileObject,
)
from ..objects.base import nothing_left_on_error
from ..objects.currency import expect
from ..objects.marks import vector
from ..objects.profile import Profile, make_profile, section_of
from ..objects.shape_material import shapes_behind
from ..objects.wall_groups import assign_keys
from ..reading.placement import global_placement
from ..reading.sketches import number_walls


def make_centre_lines(profile: Named) -> ProfileObject:
    """A new profile on a new sketch of the profile's midlines, with the walls' thicknesses.

    A tapered wall gets its mean thickness. Fillets and other lumps of area are left out.
    """
    own = expect(profile, Profile)
    plates = section_of(own).plate_model
    with nothing_left_on_error(own.Document):
        sketch = own.Document.addObject("Sketcher::SketchObject", "CentreLines")
        sketch.Placement = global_placement(own)
        sketch.addGeometry([_curve(plates.nodes, plate) for plate in plates.plates], False)
        first: dict[int, tuple[int, int]] = {}
        joints = []
        for index, plate in enumerate(plates.plates):
            # A sketch's arcs all run anticlockwise.
            for node, position in zip(plate[:2], (2, 1) if plate.sweep < 0 else (1, 2)):
                if first.setdefault(node, (index, position)) != (index, position):
                    joints.append(Constraint("Coincident", *first[node], index, position))
        sketch.addConstraint(joints)

        groups: dict[float, list[int]] = {}
        for index, plate in enumerate(plates.plates):
            mean = (plate.thickness + (plate.end_thickness or plate.thickness)) / 2
            groups.setdefault(float(f"{mean:.4g}"), []).append(index)
        usual = max(groups, key=lambda thickness: len(groups[thickness]))
        made = make_profile(sketch, usual)
        made.MadeFrom = shapes_behind(own)
        del groups[usual]
        others = [index for indices in groups.values() for index in indices]
        numbers = dict(zip(others, number_walls(sketch, others, ())))
        for thickness, indices in groups.items():
            assign_keys(made, [f"{sketch.Name}.{numbers[index]}" for index in indices], thickness)
    return made


def _curve(nodes: Array, plate: Plate) -> Any:
    start, end = nodes[plate.start], nodes[plate.end]
    if not plate.sweep:
        return Part.LineSegment(vector(start), vector(end))
    middle = (start + end - left_of(end - start) * np.tan(plate.sweep / 4)) / 2
    points = (start, middle, end)[:: 1 if plate.sweep > 0 else -1]
    return Part.ArcOfCircle(*map(vector, points))
