"""The signature curve: the walls' lowest load factor against the half-wavelength."""

from __future__ import annotations

import math
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from typing import Any, Iterator

import numpy as np

from ..basics import Array, Immutable, read_only
from ..errors import ThinWallError, at_most, finite, listed, positive
from ..material import Material, checked_material
from ..member.result import as_notice
from ..notices import Notice, Noticing
from ..section.section import Section, plates_of
from ..section.stresses import InternalForces
from .pencil import lowest_modes
from .pure_modes import MAX_NODES, pure_curves
from .strip_mesh import LoadedStrips, flats_of, strip_counts
from .strip_mode import STRAIN_LIMIT, StripMode
from .strip_model import AXIAL, BEND_ACROSS, StripModel
from .strip_solver import lowest_factors

MAX_HALF_WAVELENGTHS = 2_000
_SHORTEST, _LONGEST = 1e-5, 1e5  # of the section's size
_STRIP_WIDTH, _MOST_HALVINGS = 1.25, 5  # the widest strip over the half-wavelength
_MOST_SHORT_STRIPS = 1_000
_THICK_WAVE = 2.5  # half-wavelength over thickness
_LARGEST_STRAIN = 0.25  # Minima above this are the material crushing, not walls buckling.
# Shares of a mode's strain energy. Warping takes almost none in a local mode and about 40% in a
# distortional one; bending across the walls takes almost none in a global mode.
_WARPING_SHARE, _BENDING_SHARE = 0.12, 0.12


def signature_curve(
    section: Section,
    material: Material,
    n: float = 0.0,
    mx: float = 0.0,
    my: float = 0.0,
    bimoment: float = 0.0,
    half_wavelengths: Any = None,
) -> SignatureCurve:
    """Elastic buckling of the walls under forces that are constant along the member.

    The signs are those of `InternalForces`: a negative `n` compresses. Without
    `half_wavelengths`, 100 are chosen that reach from below local to global buckling.
    """
    checked_material(material)
    given = {"n": n, "mx": mx, "my": my, "bimoment": bimoment}
    forces = InternalForces(**{name: finite(value, name) for name, value in given.items()})
    if forces == InternalForces():
        raise ThinWallError("a signature curve needs a load: give n, mx, my or bimoment")
    if forces.bimoment and not plates_of(section).torsion.warping_constant:
        raise ThinWallError("this section does not warp, so it cannot carry a bimoment")
    return SignatureCurve(section, material, forces, half_wavelengths)


class SignatureCurve(Immutable, Noticing):
    """`load_factors` multiply `forces`. One is infinite where the walls cannot buckle.

    `local` and `distortional` do not depend on which half-wavelengths were asked for.
    """

    section: Section
    material: Material
    forces: InternalForces
    half_wavelengths: Array
    load_factors: Array
    # Stresses are scaled by the largest, `_stress`, and E is 1: the strips solve for a strain.
    _flats: LoadedStrips
    _stress: float
    _size: float
    _counts: Array
    _models: dict[int, StripModel]
    _is_automatic: bool

    def __init__(
        self, section: Section, material: Material, forces: InternalForces, half_wavelengths: Any
    ) -> None:
        model = plates_of(section)
        row = np.array([forces.n, forces.mx, forces.my, forces.bimoment])
        largest = float(np.abs(row).max())
        flats = flats_of(model, row / largest)
        # A flat plate bent across itself has only rounding on its midline.
        mean = np.abs(row / largest) @ model.size ** -np.array([0.0, 1, 1, 2]) / model.moments.area
        stress = np.where(np.abs(flats.stress) > 1e-9 * mean, flats.stress, 0)
        peak = float(np.abs(stress).max() or mean)
        if not 1e-100 < peak * largest / material.E < 1e100:
            raise ThinWallError("the stresses are out of range: check the units of the forces")
        flats = replace(flats, stress=stress / peak)
        self._set(section=section, material=material, forces=forces, _size=model.size, _models={})
        self._set(_flats=flats, _stress=peak * largest, _counts=strip_counts(flats, model.size))
        self._set(_is_automatic=half_wavelengths is None)
        lengths = self._own_lengths if self._is_automatic else self._checked(half_wavelengths)
        factors = self._factors(lengths)
        self._set(half_wavelengths=read_only(lengths), load_factors=read_only(factors))

    def __repr__(self) -> str:
        return f"<SignatureCurve of {self.section!r} at {len(self.load_factors)} half-wavelengths>"

    @property
    def local(self) -> StripMode | None:
        """The lowest mode in which the fold lines stay straight, if the section has one."""
        return self._identified[0]

    @property
    def distortional(self) -> StripMode | None:
        """The lowest mode in which fold lines move against one another, if there is one."""
        return self._identified[1]

    def mode(self, half_wavelength: float) -> StripMode:
        """The point of the curve at any half-wavelength, with its shape."""
        length = float(self._checked([half_wavelength])[0])
        factor, model, shape = self._lowest(length)
        if factor == math.inf:
            raise ThinWallError(
                f"these forces cannot buckle the walls at a half-wavelength of {length:g}"
            )
        return _mode(factor, length, False, model, shape)

    def _find_notices(self) -> Iterator[Notice]:
        """Where this result lies outside the range of its theory."""
        return map(as_notice, (*self.section.plate_model_warnings, *self._own_warnings()))

    def _checked(self, half_wavelengths: Any) -> Array:
        given = listed(half_wavelengths, "half_wavelengths")
        if not given:
            raise ThinWallError("half_wavelengths must hold at least one length")
        at_most(len(given), MAX_HALF_WAVELENGTHS, "half-wavelengths")
        lengths = np.array([positive(x, f"half-wavelength {i}") for i, x in enumerate(given)])
        low, high = _SHORTEST * self._size, _LONGEST * self._size
        for off in lengths[(lengths < low) | (lengths > high)][:1]:
            raise ThinWallError(
                f"a half-wavelength of {off:g} is out of range: for this section it must lie "
                f"between {low:.3g} and {high:.3g}"
            )
        return lengths

    @cached_property
    def _own_lengths(self) -> Array:
        """From well below the width of any wall that is slender enough to buckle first."""
        strips = self._flats.strips
        widths = strips.lengths * self._flats.compressed_shares
        widths = widths if widths.any() else strips.lengths
        slenderness = widths / strips.thickness.min(axis=1)
        narrowest = widths[slenderness > 0.3 * slenderness.max()].min()
        thin = min(1.01 * _THICK_WAVE * strips.thickness.max(), narrowest / 2)
        return np.geomspace(max(narrowest / 4, thin, _SHORTEST * self._size), 100 * self._size, 100)

    def _halvings(self, lengths: Array) -> Array:
        """How often the widest strips must be halved to follow waves of these lengths."""
        widths = self._flats.strips.lengths
        widest = (widths / self._counts).max()
        thickness = self._flats.strips.thickness
        # In waves of a few thicknesses the walls buckle in their plane, where strips are linear.
        wanted = lengths * np.where(lengths > _THICK_WAVE * thickness.max(), _STRIP_WIDTH, 1 / 8)
        narrowest = max(thickness.min() / 16, widths.sum() / _MOST_SHORT_STRIPS)
        most = np.clip(math.floor(math.log2(widest / narrowest) + 1e-6), 0, _MOST_HALVINGS)
        return np.ceil(np.log2(widest / wanted) - 1e-6).clip(0, most).astype(int)

    def _model(self, halvings: int) -> StripModel:
        if halvings not in self._models:
            widths = self._flats.strips.lengths
            width = (widths / self._counts).max() / 2**halvings
            counts = np.maximum(self._counts, np.ceil(widths / width - 1e-6).astype(int))
            unit = Material(1.0, self.material.nu)
            self._models[halvings] = StripModel(self._flats.split(counts), unit)
        return self._models[halvings]

    @property
    def _factor_per_strain(self) -> float:
        return self.material.E / self._stress

    def _compression(self, factor: float) -> float:
        return -factor * self._stress * float(self._flats.stress.min())

    def _solve(self, model: StripModel, lengths: Array) -> tuple[Array, Array]:
        if self._flats.stress.min() >= 0:
            return np.full(len(lengths), np.inf), np.zeros((len(lengths), model.size))
        with _refusing_rounding():
            strains, shapes = lowest_factors(model, lengths, self._size, STRAIN_LIMIT)
        return strains * self._factor_per_strain, shapes

    def _factors(self, lengths: Array) -> Array:
        factors, halvings = np.empty(len(lengths)), self._halvings(lengths)
        for level in set(halvings.tolist()):
            chosen = halvings == level
            factors[chosen] = self._solve(self._model(level), lengths[chosen])[0]
        return factors

    def _lowest(self, length: float) -> tuple[float, StripModel, Array]:
        model = self._model(int(self._halvings(np.array([length]))[0]))
        factors, shapes = self._solve(model, np.array([length]))
        return float(factors[0]), model, shapes[0]

    @cached_property
    def _identified(self) -> tuple[StripMode | None, StripMode | None]:
        lengths = self._own_lengths
        factors = self.load_factors if self._is_automatic else self._factors(lengths)
        found: list[StripMode | None] = [None, None]
        for dip in _dips(factors)[:8]:
            if self._compression(factors[dip]) > _LARGEST_STRAIN * self.material.E:
                break
            near = np.geomspace(lengths[dip - 1], lengths[dip + 1], 7)
            length = _vertex(near, self._factors(near))
            factor, model, shape = self._lowest(length)
            warps = model.energy_shares(np.pi / length, shape)[AXIAL] > _WARPING_SHARE
            kind = int(warps and not self._is_shell)
            best = found[kind]
            if best is None or factor < best.load_factor:
                found[kind] = _mode(factor, length, True, model, shape)
        local, distortional = found
        closed = (self._flats.strips.degree > 1).all()
        if self._is_shell or (local and (distortional or closed)) or np.isinf(factors).all():
            return local, distortional
        return self._with_hidden(local, distortional)

    def _with_hidden(
        self, local: StripMode | None, distortional: StripMode | None
    ) -> tuple[StripMode | None, StripMode | None]:
        """Adds the values that are not minima of the curve."""
        model, lengths = self._coarse_model, self._own_lengths
        if model is None:
            return local, distortional
        with _refusing_rounding():
            pure = pure_curves(model, lengths, self._size)
        short, long = (
            [_vertex(lengths[i - 1 : i + 2], curve[i - 1 : i + 2]) for i in _dips(curve)]
            for curve in pure
        )
        if distortional is None:
            # Shorter waves than these only unfold rounded corners.
            widest = (self._flats.strips.lengths * self._flats.compressed_shares).max()
            least = max(0.7 * widest, 2 * local.half_wavelength if local else 0)
            distortional = self._deforming([x for x in long if x > least])
        if local is None and distortional is not None:
            local = self._deforming([x for x in short if x < distortional.half_wavelength])
        return local, distortional

    @cached_property
    def _coarse_model(self) -> StripModel | None:
        for most in (self._counts.max(), 4, 2):
            counts = np.minimum(self._counts, most)
            if counts.sum() < MAX_NODES:
                return StripModel(self._flats.split(counts), Material(1.0, self.material.nu))
        return None

    def _deforming(self, lengths: list[float]) -> StripMode | None:
        """The lowest mode that is not global, at the first of `lengths`."""
        for length in lengths[:1]:
            model, k = self._model(0), np.pi / length
            stiffness = model.matrix(model.stiffness_at(np.array([k]))[0])
            with _refusing_rounding():
                strains, shapes = lowest_modes(
                    stiffness, k**2 * model.geometric_matrix, 5, STRAIN_LIMIT
                )
            for strain, shape in zip(strains.tolist(), shapes.T):
                if model.energy_shares(k, shape)[BEND_ACROSS] > _BENDING_SHARE:
                    return _mode(strain * self._factor_per_strain, length, False, model, shape)
        return None

    @cached_property
    def _is_shell(self) -> bool:
        """Whether most of the section is curved, so that it has no fold lines to speak of."""
        strips = self._flats.strips
        chords = np.hypot(*(np.bincount(strips.plate, span) for span in strips.spans.T))
        widths = np.bincount(strips.plate, strips.lengths)
        return bool(widths[chords < 0.995 * widths].sum() > 0.6 * widths.sum())

    def _own_warnings(self) -> Iterator[str]:
        strips = self._flats.strips
        if self._flats.stress.min() >= 0:
            yield "These forces compress no wall, so they cannot buckle the section."
            return
        if not np.allclose(strips.thickness, strips.shear_thickness, rtol=1e-3, atol=0):
            yield "Lattice walls are taken as solid sheets: check their bars for buckling."
        thick = _THICK_WAVE * strips.thickness.max()
        if not self._is_automatic and self.half_wavelengths.min() < thick:
            yield f"The walls are too thick for plate theory at half-wavelengths below {thick:.3g}."
        if self._is_shell:
            yield (
                "Curved walls are very sensitive to imperfections: they can buckle at a small "
                "part of the elastic local value."
            )
        if self.local is None:
            yield (
                "The signature curve has no local minimum: the buckling of the walls merges with "
                "a longer mode. Read the curve at the unbraced length."
            )
        if self.distortional is None and self._counts.clip(0, 2).sum() >= MAX_NODES:
            yield "The section has too many walls to find a distortional mode that is no minimum."
        for name, mode in (("local", self.local), ("distortional", self.distortional)):
            if mode is None:
                continue
            if not mode.is_minimum:
                yield (
                    f"The signature curve has no {name} minimum: the value is read at the "
                    f"half-wavelength of pure {name} buckling, {mode.half_wavelength:.4g}."
                )
            stress, fy = self._compression(mode.load_factor), self.material.fy
            if fy is not None and stress > fy:
                yield (
                    f"The {name} buckling stress is {stress / fy:.3g} times the yield stress: "
                    "the result is elastic only."
                )


@contextmanager
def _refusing_rounding() -> Iterator[None]:
    try:
        yield
    except np.linalg.LinAlgError:
        raise ThinWallError(
            "the walls differ too much in width or thickness for a signature curve: rounding "
            "would decide the result"
        ) from None


def _mode(factor: float, length: float, lowest: bool, model: StripModel, shape: Array) -> StripMode:
    nodal = shape.reshape(-1, 4)[model.place].ravel()
    return StripMode(factor, length, lowest, model.strips, nodal / nodal[np.abs(nodal).argmax()])


def _dips(factors: Array) -> list[int]:
    """The minima of a curve that are deeper than its error, lowest first."""
    dips = []
    for i in np.flatnonzero((factors[1:-1] < factors[:-2]) & (factors[1:-1] <= factors[2:])) + 1:
        sides = factors[i::-1], factors[i:]
        walls = [side[np.minimum.accumulate(side) >= factors[i]].max() for side in sides]
        if min(walls) > factors[i] * (1 + 2e-4):
            dips.append(int(i))
    return sorted(dips, key=lambda i: factors[i])


def _vertex(lengths: Array, factors: Array) -> float:
    """Where a parabola through the lowest point and its neighbours has its minimum."""
    i = int(factors.argmin())
    if not 0 < i < len(factors) - 1 or np.isinf(factors[i - 1 : i + 2]).any():
        return float(lengths[i])
    before, at, after = np.log(factors[i - 1 : i + 2])
    shift = (before - after) / (2 * (before - 2 * at + after) or 1)
    return float(lengths[i] * (lengths[i + 1] / lengths[i]) ** shift)
