"""The signature curve: the walls' lowest load factor against the half-wavelength."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Iterable, Iterator

import numpy as np

from ..basics import Array, Immutable, read_only
from ..blas import one_thread
from ..errors import at_most, finite, listed, positive, refusal
from ..material import Material, checked_material
from ..member.supports import LineSupport
from ..notices import Notice, Noticing, note, warning
from ..phrases import phrase
from ..section.section import Section, model_of, plate_model_notices
from ..section.stresses import InternalForces
from .effects import Margins
from .mode_identification import Modes
from .signature_validity import (
    MODE_KINDS,
    arguable_notes,
    misrepresented,
    mode_notes,
    no_local_mode,
    plates_represent,
    restraint_notes,
    wall_notices,
)
from .strip_curve import LONGEST, SHORTEST, THICK_WAVE, StripCurve, strip_mode
from .strip_mode import StripMode
from .strip_restraints import checked_restraints
from .unit_curve import UnitCurve, unit_curve_of

MAX_HALF_WAVELENGTHS = 2_000


@one_thread
def signature_curve(
    section: Section,
    material: Material,
    n: float = 0.0,
    mx: float = 0.0,
    my: float = 0.0,
    bimoment: float = 0.0,
    half_wavelengths: Iterable[float] | None = None,
    restraints: Iterable[LineSupport] = (),
) -> SignatureCurve:
    """Elastic buckling of the walls under forces that are constant along the member.

    The signs are those of `InternalForces`: a negative `n` compresses. Without
    `half_wavelengths`, 100 are chosen that reach from below local to global buckling.
    `restraints` hold the walls all along, each at its point; they do not change the stresses.
    """
    checked_material(material)
    given = {"n": n, "mx": mx, "my": my, "bimoment": bimoment}
    forces = InternalForces(**{name: finite(value, name) for name, value in given.items()})
    if forces == InternalForces():
        raise refusal("no-load", "a signature curve needs a load: give n, mx, my or bimoment")
    if forces.bimoment and not model_of(section).torsion.warping_constant:
        raise refusal("does-not-warp", "this section does not warp, so it cannot carry a bimoment")
    return SignatureCurve(section, material, forces, half_wavelengths, restraints)


class SignatureCurve(Immutable, Noticing):
    """`load_factors` multiply `forces`. One is infinite where the walls cannot buckle.

    `local` and `distortional` do not depend on which half-wavelengths were asked for.
    """

    section: Section
    material: Material
    forces: InternalForces
    restraints: tuple[LineSupport, ...]
    half_wavelengths: Array
    _strips: StripCurve
    _unit: UnitCurve
    _scale: float
    _is_automatic: bool

    def __init__(
        self,
        section: Section,
        material: Material,
        forces: InternalForces,
        half_wavelengths: Iterable[float] | None,
        restraints: Iterable[LineSupport] = (),
    ) -> None:
        self._set(restraints=checked_restraints(restraints))
        unit, scale = unit_curve_of(section, material, forces, self.restraints)
        strips = unit.strips.scaled(scale)
        self._set(_unit=unit, _scale=scale)
        self._set(section=section, material=material, forces=forces, _strips=strips)
        self._set(_is_automatic=half_wavelengths is None)
        if half_wavelengths is None:
            lengths = unit.strips.own_lengths
            _ = unit.strips.elastic_factors  # A refusal comes at once.
        else:
            lengths = self._checked(half_wavelengths)
            self._set(load_factors=read_only(strips.factors(lengths)))
        self._set(half_wavelengths=read_only(lengths))

    def __repr__(self) -> str:
        return (
            f"<SignatureCurve of {self.section!r} at {len(self.half_wavelengths)} half-wavelengths>"
        )

    @cached_property
    def load_factors(self) -> Array:
        return read_only(self._unit.strips.own_factors / self._scale)

    @property
    def local(self) -> StripMode | None:
        """The lowest mode in which the fold lines stay straight, if the section has one."""
        return next(iter(self._identified.local), None)

    @property
    def distortional(self) -> StripMode | None:
        """The lowest mode in which fold lines move against one another, if there is one."""
        return next(iter(self._identified.distortional), None)

    @one_thread
    def candidates(self, kind: str) -> tuple[StripMode, ...]:
        """Every mode that may be called "local" or "distortional", lowest first.

        A mode whose name is arguable, such as that of a stiffener in a web, is among both.
        """
        if kind not in MODE_KINDS:
            raise refusal(
                "unknown-name",
                "the kind must be 'local' or 'distortional', not {kind:quoted}",
                kind=kind,
            )
        return self._identified[MODE_KINDS.index(kind)]

    @one_thread
    def mode(self, half_wavelength: float) -> StripMode:
        """The point of the curve at any half-wavelength, with its shape."""
        length = float(self._checked([half_wavelength])[0])
        factor, model, shape = self._strips.lowest(length)
        if factor == math.inf:
            raise refusal(
                "no-mode",
                "these forces cannot buckle the walls at a half-wavelength of {length:length}",
                length=length,
            )
        return strip_mode(factor, length, False, model, shape)

    @cached_property
    def _identified(self) -> Modes:
        return self._unit.modes_under(self._scale)

    @property
    def _is_trusted(self) -> bool:
        """Whether the plates are so like the section that their modes may govern."""
        return plates_represent(self.section)

    def _find_notices(self) -> Iterator[Notice]:
        strips, fy = self._strips, self.material.fy
        if strips.flats.stress.min() >= 0:
            yield note(
                "cannot-buckle", "These forces compress no wall, so they cannot buckle the section."
            )
            return
        yield from plate_model_notices(self.section)
        if not self._is_trusted:
            yield misrepresented()
        yield from restraint_notes(strips)
        thick = THICK_WAVE * strips.flats.strips.thickness.max()
        if not self._is_automatic and self.half_wavelengths.min() < thick:
            yield warning(
                "wave-too-short",
                "The walls are too thick for plate theory at half-wavelengths below "
                "{length:length.3}: read the curve at longer ones.",
                length=thick,
            )
        modes = {kind: own[0] for kind, own in zip(MODE_KINDS, self._identified) if own}
        lowest = min((mode.load_factor for mode in modes.values()), default=math.inf)
        margins = Margins(lowest, fy / strips.stress if fy else math.inf)
        if self.local is None:
            yield no_local_mode()
        yield from wall_notices(strips, self.local, self.distortional, margins)
        yield from arguable_notes(self._identified)
        for kind, mode in modes.items():
            yield from mode_notes(strips, kind, mode)

    def _checked(self, half_wavelengths: Iterable[float]) -> Array:
        given = listed(half_wavelengths, "half_wavelengths")
        if not given:
            raise refusal("not-a-list", "half_wavelengths must hold at least one length")
        at_most(len(given), MAX_HALF_WAVELENGTHS, phrase("half-wavelengths"))
        lengths = np.array([_checked_length(x, index) for index, x in enumerate(given)])
        low, high = SHORTEST * self._strips.size, LONGEST * self._strips.size
        for off in lengths[(lengths < low) | (lengths > high)][:1]:
            raise refusal(
                "out-of-range",
                "a half-wavelength of {length:length} is out of range: for this section it must "
                "lie between {low:length.3} and {high:length.3}",
                length=off,
                low=low,
                high=high,
            )
        return lengths


def _checked_length(length: float, index: int) -> float:
    if isinstance(length, float) and 1e-100 < length < 1e100:
        return length  # Naming each would take a tenth of a curve's time.
    return positive(length, phrase("half-wavelength {index}", index=index), "length")
