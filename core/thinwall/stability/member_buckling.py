"""The elastic critical loads of a member: global, and beside them local and distortional."""

from __future__ import annotations

import dataclasses
import math
from functools import cached_property
from typing import Iterator

import numpy as np

from ..basics import Array, Immutable, plain, ranks
from ..errors import ThinWallError, count_up_to
from ..field import Field, prism_positions, sweep
from ..member.kinematics import TWIST, UX, UY, point_motion
from ..member.model import MemberModel
from ..member.result import as_notice
from ..notices import Notice, Noticing
from .beam_elements import Mesh
from .beam_solver import BeamModes, solve_modes
from .buckling_validity import distortion_warnings, member_warnings, shear_buckling_warnings
from .critical_sections import CriticalSection, critical_sections
from .prebuckling import Prebuckling
from .strip_mode import MODE_SHAPE, STRAIN_LIMIT, StripMode

MAX_MODES = 30
_PURE = 1e-3  # A mode with less of its energy in twist, or in bending, has none.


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


class BucklingResult(Immutable, Noticing):
    """`modes` are the global modes, lowest first: none if the loads cannot buckle the member.

    The local and distortional values are computed when first asked for.
    """

    member: MemberModel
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
        if kind not in ("local", "distortional"):
            raise ThinWallError(f"the kind must be 'local' or 'distortional', not {kind!r}")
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
        """What to know before trusting these factors. It computes the local ones too."""
        found = [
            *member_warnings(self._state, self.load_factor, self._shear_share),
            *self._wall_warnings(),
            *self.member.section.warnings,
        ]
        return map(as_notice, found)

    @property
    def _factors(self) -> dict[str, float]:
        local, distortional = _factor(self.local), _factor(self.distortional)
        return {"global": self.load_factor, "local": local, "distortional": distortional}

    @cached_property
    def _sections(self) -> tuple[tuple[CriticalSection, ...], str | None]:
        """The sections that may be critical, or why the walls cannot be analysed."""
        try:
            return critical_sections(self._state), None
        except ThinWallError as refusal:
            return (), str(refusal)

    def _wall_warnings(self) -> Iterator[str]:
        if self._sections[1] is not None:
            yield f"Local and distortional buckling are not checked: {self._sections[1]}."
            return
        if self.governing in ("local", "distortional"):
            yield (
                f"{self.governing.capitalize()} buckling governs, at a factor of "
                f"{self.governing_factor:.4g}."
            )
        yield from shear_buckling_warnings(self._state, self.governing_factor)
        for kind, mode in (("local", self.local), ("distortional", self.distortional)):
            section = self.critical_section(kind)
            if section is None:
                continue
            # That a mode which does not govern lies above the yield stress is no news.
            hidden = [name for name in ("local", "distortional") if name != self.governing]
            above_yield = tuple(f"The {name} buckling stress" for name in hidden)
            yield from (text for text in section.curve.warnings if not text.startswith(above_yield))
            if mode and kind == self.governing and mode.half_wavelength > self.member.length:
                yield (
                    f"The {kind} half-wavelength of {mode.half_wavelength:.4g} is longer than the "
                    "member, so that factor is too low: read the curve at the member's length."
                )
        if self.governing == "global" and self._sections[0]:
            yield from distortion_warnings(
                self._sections[0][0].curve, self.load_factor, self._state
            )


def member_buckling(member: MemberModel, modes: int = 4) -> BucklingResult:
    """The lowest `modes` global modes of a member under its loads, all multiplied alike."""
    count = count_up_to(modes, MAX_MODES, "modes", "buckling modes")
    state = Prebuckling(member)
    strain = state.stress_scale / member.material.E
    if strain == 0:
        return BucklingResult(state, (), 0.0)
    if not 1e-100 < strain < 1e100:
        raise ThinWallError("the stresses are out of range: check the units of the loads")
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
        return "flexural"
    if solved.twist_shares[index] > 1 - _PURE:
        return "torsional"
    return "flexural-torsional" if solved.axial_shares[index] > 0.5 else "lateral-torsional"


def _factor(mode: StripMode | None) -> float:
    return mode.load_factor if mode else math.inf
