"""The walls' lowest load factor at any half-wavelength, on strips fine enough for that wave."""

from __future__ import annotations

import copy
import math
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from typing import Iterator

import numpy as np

from ..basics import Array
from ..errors import refusal
from ..material import Material
from ..member.supports import LineSupport
from ..section.section import Section, model_of, plates_of
from .strip_mesh import LoadedStrips, flats_of, strip_counts
from .strip_mode import STRAIN_LIMIT, StripMode
from .strip_model import StripModel
from .strip_restraints import Springs, attach, springs_of
from .strip_solver import is_stable, lowest_factors, lowest_shape, predicted

SHORTEST, LONGEST = 1e-5, 1e5  # of the section's size
THICK_WAVE = 2.5  # half-wavelength over thickness
_STRIP_WIDTH, _MOST_HALVINGS = 1.25, 5  # the widest strip over the half-wavelength
_MOST_SHORT_STRIPS = 1_000
LARGEST_STRAIN = 0.25  # Minima above this are the material crushing, not walls buckling.


class StripCurve:
    """The stresses of `flats` are scaled by the largest, `stress`, and E is 1: the strips solve
    for a strain. `flats` are the `plain_flats` with a node for each restraint."""

    def __init__(
        self,
        section: Section,
        material: Material,
        forces: tuple[float, ...],
        restraints: tuple[LineSupport, ...],
    ) -> None:
        """`forces` are N, Mx, My and the bimoment, of the order of 1."""
        model, self._real, self._restraints = plates_of(section), model_of(section), restraints
        flats = flats_of(model, np.array(forces), self._real)
        # A flat plate bent across itself has only rounding on its midline.
        mean = np.abs(forces) @ model.size ** -np.array([0.0, 1, 1, 2]) / model.moments.area
        stress = np.where(np.abs(flats.stress) > 1e-9 * mean, flats.stress, 0)
        peak = float(np.abs(stress).max() or mean)
        self.material, self.size = material, model.size
        self.unit_material = Material(1.0, material.nu)
        self.plain_flats, self.stress = replace(flats, stress=stress / peak), peak
        self.flats, self.attachments = attach(self.plain_flats, self._real, restraints)
        self.counts = strip_counts(self.flats, model.size)
        self._models: dict[int, StripModel] = {}

    def scaled(self, scale: float) -> StripCurve:
        """Under a multiple of the forces. The two share their strip models."""
        if not 1e-100 < self.stress * scale / self.material.E < 1e100:
            raise refusal(
                "out-of-range", "the stresses are out of range: check the units of the forces"
            )
        other = copy.copy(self)
        other.stress = self.stress * scale
        for name in ("own_factors", "elastic_factors"):
            vars(other).pop(name, None)
        return other

    @cached_property
    def own_lengths(self) -> Array:
        """From well below the width of any wall that is slender enough to buckle first."""
        strips = self.flats.strips
        widths = strips.lengths * self.flats.compressed_shares
        widths = widths if widths.any() else strips.lengths
        slenderness = widths / strips.thickness.min(axis=1)
        narrowest = widths[slenderness > 0.3 * slenderness.max()].min()
        thin = min(1.01 * THICK_WAVE * strips.thickness.max(), narrowest / 2)
        return np.geomspace(max(narrowest / 4, thin, SHORTEST * self.size), 100 * self.size, 100)

    def _halvings(self, lengths: Array) -> Array:
        """How often the widest strips must be halved to follow waves of these lengths."""
        widths = self.flats.strips.lengths
        widest = (widths / self.counts).max()
        thickness = self.flats.strips.thickness
        # In waves of a few thicknesses the walls buckle in their plane, where strips are linear.
        wanted = lengths * np.where(lengths > THICK_WAVE * thickness.max(), _STRIP_WIDTH, 1 / 8)
        narrowest = max(thickness.min() / 16, widths.sum() / _MOST_SHORT_STRIPS)
        most = np.clip(math.floor(math.log2(widest / narrowest) + 1e-6), 0, _MOST_HALVINGS)
        return np.ceil(np.log2(widest / wanted) - 1e-6).clip(0, most).astype(int)

    def model(self, halvings: int) -> StripModel:
        if halvings not in self._models:
            widths = self.flats.strips.lengths
            width = (widths / self.counts).max() / 2**halvings
            counts = np.maximum(self.counts, np.ceil(widths / width - 1e-6).astype(int))
            springs = springs_of(self.flats.strips, self.attachments, self.material.E)
            strips = self.flats.split(counts)
            self._models[halvings] = StripModel(strips, self.unit_material, springs)
        return self._models[halvings]

    def with_springs(self, flats: LoadedStrips) -> tuple[LoadedStrips, Springs]:
        """Other flats of the same section, under the same restraints."""
        flats, attachments = attach(flats, self._real, self._restraints)
        return flats, springs_of(flats.strips, attachments, self.material.E)

    @property
    def factor_per_strain(self) -> float:
        return self.material.E / self.stress

    def compression(self, factor: float) -> float:
        return -factor * self.stress * float(self.flats.stress.min())

    def factors(self, lengths: Array, guesses: Array | None = None) -> Array:
        """Close `guesses` of them save time."""
        strains, halvings = np.full(len(lengths), np.inf), self._halvings(lengths)
        for level in set(halvings.tolist()):
            model, chosen = self.model(level), halvings == level
            near = None if guesses is None else guesses[chosen] / self.factor_per_strain
            if self.flats.stress.min() < 0:
                with refusing_rounding():
                    own = lowest_factors(model, lengths[chosen], self.size, STRAIN_LIMIT, near)
                strains[chosen] = own
        return strains * self.factor_per_strain

    def lowest(self, length: float, guess: float | None = None) -> tuple[float, StripModel, Array]:
        model = self.model(int(self._halvings(np.array([length]))[0]))
        if self.flats.stress.min() >= 0:
            return math.inf, model, np.zeros(model.size)
        near = None if guess is None else guess / self.factor_per_strain
        with refusing_rounding():
            strain, shape = lowest_shape(model, length, self.size, STRAIN_LIMIT, near)
        return strain * self.factor_per_strain, model, shape

    @cached_property
    def own_factors(self) -> Array:
        factors = self.elastic_factors.copy()
        left_out = np.isnan(factors)
        factors[left_out] = self.factors(self.own_lengths[left_out])
        return factors

    @cached_property
    def elastic_factors(self) -> Array:
        """The `own_factors`, but NaN for the shortest waves while they and the next are proved to
        lie above the `LARGEST_STRAIN`: their fine strips take most of a stocky section's time."""
        lengths, squeeze = self.own_lengths, -float(self.flats.stress.min())
        halvings, proved = self._halvings(lengths), 0
        while squeeze > 0 and halvings[proved] and proved < len(lengths) - 1:
            model = self.model(int(halvings[proved]))
            if not is_stable(model, lengths[proved], LARGEST_STRAIN / squeeze):
                break
            proved += 1
        first = max(proved - 1, 0)
        return np.append(np.full(first, np.nan), self.factors(lengths[first:]))

    def guess_at(self, length: float) -> float | None:
        """From the `elastic_factors`, if they tell."""
        factors, wanted = self.elastic_factors, np.array([length])
        known = ~np.isnan(factors)
        guess, gap = (own[0] for own in predicted(self.own_lengths[known], factors[known], wanted))
        return float(guess * (1 - gap)) if guess < STRAIN_LIMIT * self.factor_per_strain else None

    @property
    def can_buckle(self) -> bool:
        return bool(np.isfinite(self.elastic_factors).any() or np.isfinite(self.own_factors).any())

    @cached_property
    def is_shell(self) -> bool:
        """Whether most of the section is curved, so that it has no fold lines to speak of."""
        widths, chords = self.wall_widths
        return bool(widths[chords < 0.995 * widths].sum() > 0.6 * widths.sum())

    @cached_property
    def wall_widths(self) -> tuple[Array, Array]:
        """Of each smooth wall: along it, and straight from end to end."""
        strips = self.flats.strips
        chords = np.hypot(*(np.bincount(strips.plate, span) for span in strips.spans.T))
        return np.bincount(strips.plate, strips.lengths), chords


@contextmanager
def refusing_rounding() -> Iterator[None]:
    try:
        yield
    except np.linalg.LinAlgError:
        raise refusal(
            "out-of-range",
            "the walls differ too much in width or thickness for a signature curve: rounding "
            "would decide the result",
        ) from None


def strip_mode(
    factor: float, length: float, lowest: bool, model: StripModel, shape: Array
) -> StripMode:
    nodal = shape.reshape(-1, 4)[model.place].ravel()
    return StripMode(factor, length, lowest, model.strips, nodal / nodal[np.abs(nodal).argmax()])
