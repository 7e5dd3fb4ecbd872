"""The elastic critical loads of a member: global, and beside them local and distortional."""

from __future__ import annotations

import dataclasses
import math
from functools import cached_property
from typing import Generic, Iterator

import numpy as np

from ..basics import Array, Immutable, plain, ranks
from ..errors import ThinWallError, count_up_to, refusal
from ..field import Field, prism_positions, sweep
from ..member.kinematics import TWIST, UX, UY, point_motion
from ..member.model import Own, Solved
from ..notices import Notice, Noticing, Place, note, warning
from ..phrases import marked, phrase
from ..section.section import OutlineSection, plate_model_notices
from .beam_elements import Mesh
from .beam_solver import BeamModes, solve_modes
from .buckling_validity import (
    distortion_notices,
    free_flange_notices,
    member_notices,
    shear_notices,
)
from .critical_sections import CriticalSection, critical_sections
from .effects import Margins
from .prebuckling import Prebuckling
from .signature_validity import MODE_KINDS, mode_notes, no_local_mode, wall_notices
from .strip_mode import MODE_SHAPE, STRAIN_LIMIT, StripMode

MAX_MODES = 30
_PURE = 1e-3  # A mode with less of its energy in twist, or in bending, has none.
_WORST_PLATES = 0.5  # What a poor plate model may leave of the walls' factors.


@dataclasses.dataclass(frozen=True, eq=False)
class BucklingMode:
    """A global mode: "flexural", "torsional", "flexural-torsional" or "lateral-torsional".

    `critical_force` (Ncr) is the largest compression in the member at `load_factor`, and
    `critical_moment` (Mcr) the largest bending moment. Each is a size, and 0 if there is none.
    """

    load_factor: float
    name: str
    critical_force: float
    critical_moment: float
    _state: Prebuckling = dataclasses.field(repr=False)
    _mesh: Mesh = dataclasses.field(repr=False)
    _shape: Array = dataclasses.field(repr=False)

    def shape(self, z: Array | float) -> tuple[Array | float, ...]:
        """(ux, uy, twist) of the shear centre, to the scale of `field`."""
        stations = self._state.result._stations(z)
        movement = self._mesh.section_movement(self._shape, stations.ravel()) / self._largest
        return tuple(plain(movement[:, i].reshape(stations.shape)) for i in (UX, UY, TWIST))

    def field(self) -> Field:
        """The member's surface, coloured by its movement, of which the largest is 1."""
        skin, (z, movement) = self._state.model.skin, self._skin_movement()
        movement /= self._largest
        values = np.linalg.norm(movement, axis=-1)
        return sweep(MODE_SHAPE, skin, prism_positions(skin, z), values, movement)

    @cached_property
    def _largest(self) -> float:
        movement = self._skin_movement()[1]
        sign = np.sign(movement.flat[np.abs(movement).argmax()])
        return float(sign * np.linalg.norm(movement, axis=-1).max())

    def _skin_movement(self) -> tuple[Array, Array]:
        edges, model = self._mesh.edges, self._state.model
        steps = 12 if len(edges) < 20 else 6
        element, rank = ranks(np.full(len(edges) - 1, steps))
        z = np.append(edges[element] + np.diff(edges)[element] * rank / steps, edges[-1])
        motion = point_motion(model, model.skin_samples.points, model.skin_samples.warping)
        return z, np.tensordot(self._mesh.section_movement(self._shape, z), motion, (1, 2))


class BucklingResult(Immutable, Noticing, Generic[Solved]):
    """`modes` are the global modes, lowest first: none if the loads cannot buckle the member.

    The local and distortional values are computed when first asked for.
    """

    member: Solved
    modes: tuple[BucklingMode, ...]
    _state: Prebuckling
    _shear_share: float

    def __init__(self, state: Prebuckling, modes: tuple[BucklingMode, ...], shear: float) -> None:
        self._set(member=state.member, modes=modes, _state=state, _shear_share=shear)

    def __repr__(self) -> str:
        found = f"{self.modes[0].name} at {self.load_factor:.6g}" if self.modes else "none"
        return f"<Buckling of {self.member!r}: {found}>"

    @property
    def load_factor(self) -> float:
        """The lowest positive global multiplier of the loads; infinite if there is none."""
        return self.modes[0].load_factor if self.modes else math.inf

    @property
    def local(self) -> StripMode | None:
        """Local buckling at `critical_section("local")`."""
        section = self.critical_section("local")
        return section.curve.local if section else None

    @property
    def distortional(self) -> StripMode | None:
        """Distortional buckling at `critical_section("distortional")`."""
        section = self.critical_section("distortional")
        return section.curve.distortional if section else None

    def critical_section(self, kind: str = "local") -> CriticalSection | None:
        """Where the "local" or "distortional" factor is lowest, with the signature curve there.

        If no section has such a mode, the most compressed one. None if no wall is compressed or
        the section has no walls.
        """
        if kind not in MODE_KINDS:
            raise refusal(
                "unknown-name",
                "the kind must be 'local' or 'distortional', not {kind:quoted}",
                kind=kind,
            )
        return min(self._sections[0], key=lambda s: _factor(getattr(s.curve, kind)), default=None)

    @property
    def governing(self) -> str | None:
        """Which factor is lowest: "global", "local" or "distortional". None if nothing buckles."""
        name = min(self._factors, key=self._factors.__getitem__)
        return name if self._factors[name] < math.inf else None

    @property
    def governing_factor(self) -> float:
        """The lowest of the global, local and distortional factors."""
        return min(self._factors.values())

    def _find_notices(self) -> Iterator[Notice]:
        """It computes the local factors too."""
        state, section, fy = self._state, self.member.section, self.member.material.fy
        stress = state.result.peak("von Mises").value if fy else 0.0
        margins = Margins(self.governing_factor, fy / stress if fy and stress else math.inf)
        yield from member_notices(state, self.load_factor, self._shear_share, margins)
        # An outline's own warnings are about its shear stresses.
        if not isinstance(section, OutlineSection):
            yield from section.warnings
        sections, refused = self._sections
        if refused is not None:
            yield _walls_unchecked(refused)
            return
        yield from free_flange_notices(state)
        yield from shear_notices(state, self._factors["local"], margins)
        if sections:
            yield from self._wall_notices(margins)
        if sections and self.governing == "global":
            yield from distortion_notices(sections[0].curve, self.load_factor, state, margins)

    @property
    def _factors(self) -> dict[str, float]:
        local, distortional = _factor(self.local), _factor(self.distortional)
        return {"global": self.load_factor, "local": local, "distortional": distortional}

    @cached_property
    def _sections(self) -> tuple[tuple[CriticalSection, ...], Notice | None]:
        """The sections that may be critical, or why the walls cannot be analysed."""
        try:
            return critical_sections(self._state), None
        except ThinWallError as error:
            return (), error.notice

    def _wall_notices(self, margins: Margins) -> Iterator[Notice]:
        section = self.critical_section("local")
        assert section is not None
        yield from wall_notices(section.curve._strips, self.local, self.distortional, margins)
        if self.local is None:
            yield no_local_mode()
        # The plates stand for the section only in the walls' modes.
        lowest = min(self._factors[kind] for kind in MODE_KINDS)
        if margins.are_lowered_by(lowest * _WORST_PLATES):
            yield from plate_model_notices(self.member.section)
        if self.governing in MODE_KINDS:
            yield from self._governing_notices(str(self.governing))

    def _governing_notices(self, kind: str) -> Iterator[Notice]:
        section = self.critical_section(kind)
        assert section is not None
        mode, place = getattr(section.curve, kind), Place(station=section.z)
        if mode.load_factor < 1 < self.load_factor:
            yield warning(
                "walls-buckle",
                "{kind:term} buckling governs, at a factor of {factor:ratio.4}: the walls buckle "
                "under these loads, so the global factor is too high. Thicken them, or use a "
                "design rule for slender sections.",
                place=place,
                kind=kind,
                factor=mode.load_factor,
            )
        else:
            yield note(
                "walls-govern",
                "{kind:term} buckling governs, at a factor of {factor:ratio.4}.",
                place=place,
                kind=kind,
                factor=mode.load_factor,
            )
        yield from mode_notes(section.curve._strips, kind, mode)
        if mode.half_wavelength > self.member.length:
            yield note(
                "wave-longer-than-member",
                "The {kind:term} half-wavelength of {length:length.4} is longer than the member: "
                "that factor is too low, and the curve gives a closer one at the member's length.",
                kind=kind,
                length=mode.half_wavelength,
            )


def _walls_unchecked(reason: Notice) -> Notice:
    if reason.code == "no-plate-model":
        return note("solid-section", "The section has no walls: it buckles only as a whole.")
    return warning(
        "walls-unchecked",
        "Local and distortional buckling are not checked: {reason}. Check the walls separately.",
        reason=reason,
    )


def member_buckling(member: Own, modes: int = 4) -> BucklingResult[Own]:
    """The lowest `modes` global modes of a member under its loads, all multiplied alike."""
    count = count_up_to(modes, MAX_MODES, phrase("modes"), phrase("buckling modes"))
    state = Prebuckling(member)
    strain = state.stress_scale / member.material.E
    if strain == 0:
        return BucklingResult(state, (), 0.0)
    if not 1e-100 < strain < 1e100:
        raise refusal("out-of-range", "the stresses are out of range: check the units of the loads")
    solved = solve_modes(state, count, STRAIN_LIMIT / strain)
    n, mx, my = state.forces[:, :3].T
    noise = 1e-9 * state.stress_scale * state.model.moments.area
    force, moment = float(-n.min()), float(np.hypot(mx, my).max())
    force, moment = force if force > noise else 0.0, moment * (moment > noise * state.model.size)
    found = tuple(
        BucklingMode(
            factor,
            _name(solved, i),
            factor * force,
            factor * moment,
            state,
            solved.mesh,
            solved.shapes[i],
        )
        for i, factor in enumerate(solved.factors[:count].tolist())
    )
    return BucklingResult(state, found, float(solved.shear_shares[0]) if found else 0.0)


def _name(solved: BeamModes, index: int) -> str:
    if solved.twist_shares[index] < _PURE:
        return marked("flexural")
    if solved.twist_shares[index] > 1 - _PURE:
        return marked("torsional")
    is_column = solved.axial_shares[index] > 0.5
    return marked("flexural-torsional") if is_column else marked("lateral-torsional")


def _factor(mode: StripMode | None) -> float:
    return mode.load_factor if mode else math.inf
