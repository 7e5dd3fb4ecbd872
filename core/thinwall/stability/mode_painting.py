"""A mode with a rigid outline on the surface of the member's real solid."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..blas import one_thread
from ..field import Field
from ..member.painting import Drape
from ..member.surface import Surface
from ..section.section import Section, model_of
from .member_buckling import BucklingMode
from .member_vibration import VibrationMode

_MOST_STATIONS = 150


@one_thread
def mode_on(mode: BucklingMode | VibrationMode, section: Section, surface: Surface) -> Field:
    model, (z, movement) = model_of(section), mode._skin_movement()
    levels = z[:: 1 + len(z) // _MOST_STATIONS]
    drape = Drape(surface.sliced(2, levels), model, model.skin, z)
    moved = drape.spread(movement / mode._largest)
    return replace(
        mode.field(),
        points=drape.points,
        triangles=drape.triangles,
        lines=drape.lines,
        values=np.linalg.norm(moved, axis=1),
        displacements=moved,
    )
