"""What all multiples of the same forces share: their strips, their curve and their modes."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np

from ..material import Material
from ..member.supports import LineSupport
from ..section.section import Section, model_of
from ..section.stresses import InternalForces
from .mode_identification import Modes, identify_modes
from .strip_curve import StripCurve

_DIGITS = 11  # of the largest force; further ones are a solver's rounding


class UnitCurve:
    def __init__(
        self,
        section: Section,
        material: Material,
        forces: tuple[float, ...],
        restraints: tuple[LineSupport, ...],
    ) -> None:
        self._given = section, material, forces
        self.strips = StripCurve(section, material, forces, restraints)

    def modes_under(self, scale: float) -> Modes:
        """Under `scale` times the forces. A mode that is of both kinds stays one object."""
        local, distortional = self._modes
        own = {m: replace(m, load_factor=m.load_factor / scale) for m in local + distortional}
        return Modes(tuple(own[m] for m in local), tuple(own[m] for m in distortional))

    @cached_property
    def _modes(self) -> Modes:
        held = self.strips
        placed = tuple(own.support for own in held.attachments if not own.is_vague)
        if len(placed) == len(held.attachments):
            return identify_modes(held)
        # A restraint that names no point of a wall must not be counted on to stiffen one.
        return identify_modes(StripCurve(*self._given, placed), held)


@lru_cache(maxsize=12)
def _shared(
    section: Section,
    material: Material,
    forces: tuple[float, ...],
    restraints: tuple[LineSupport, ...],
    spelt: str,
) -> UnitCurve:
    """The restraints are also `spelt` out, since to Python a rigid True equals a spring of 1."""
    return UnitCurve(section, material, forces, restraints)


def unit_curve_of(
    section: Section,
    material: Material,
    forces: InternalForces,
    restraints: tuple[LineSupport, ...],
) -> tuple[UnitCurve, float]:
    """The curve, and how many times its forces the given ones are."""
    levers = model_of(section).size ** np.array([0.0, 1, 1, 2])
    row = np.array([forces.n, forces.mx, forces.my, forces.bimoment])
    largest = float(np.abs(row).max())
    shares = row / largest / levers
    most = float(np.abs(shares).max())
    unit = np.round(shares / most, _DIGITS) * levers
    top = float(np.abs(unit).max())
    own = _shared(section, material, tuple((unit / top).tolist()), restraints, repr(restraints))
    return own, largest * most * top
