"""The elastic critical loads of a member: global, and beside them local and distortional."""

from __future__ import annotations

import dataclasses
import math
from functools import cached_property
from typing import Generic, Iterator

import numpy as np

from ..basics import Array, Immutable, plain, ranks
from ..blas import one_thread
from ..errors import ThinWallError, count_up_to, refusal
from ..field import Field, prism_positions, sweep
from ..member.kinematics import TWIST, UX, UY, point_motion
from ..member.model import Own, Solved, piercing_in, softening_in
from ..member.pierced.validity import (
    NOT_COVERED,
    large_opening_doubts,
    stiffness_notices,
    unpierced_wall_notices,
)
from ..notices import Notice, Noticing
from ..phrases import marked, phrase
from ..section.section import OutlineSection
from .beam_elements import Mesh
from .beam_solver import BeamModes, shared_modes
from .buckling_validity import member_notices, shear_deformation_notices, shear_notices
from .critical_sections import CriticalSection
from .deforming.mode import MemberMode
from .effects import Margins
from .prebuckling import Prebuckling
from .signature_validity import MODE_KINDS
from .strip_mode import MODE_SHAPE, STRAIN_LIMIT, StripMode
from .wall_modes import LONG_WAVE, Found, WallModes, wall_modes
from .wall_validity import governing_notices, section_notices, walls_unchecked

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

    @one_thread
    def field(self) -> Field:
        """The member's surface, coloured by its movement, of which the largest is 1."""
        skin, (z, movement) = self._state.model.skin, self._skin_movement()
        movement /= self._largest
        values = np.linalg.norm(movement, axis=-1)
        return sweep(MODE_SHAPE, skin, prism_positions(skin, z), values, movement)

    @cached_property
    @one_thread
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
        return next(iter(self.candidates("local")), None)

    @property
    def distortional(self) -> StripMode | None:
        """Distortional buckling at `critical_section("distortional")`, or of the whole member:
        a flange that buckles by bending the web, or a global mode that distortion lowers."""
        return next(iter(self.candidates("distortional")), None)

    def candidates(self, kind: str) -> tuple[StripMode, ...]:
        """Every mode that may be called "local" or "distortional", lowest first."""
        return tuple(own.mode for own in self._found(kind))

    @one_thread
    def critical_section(self, kind: str = "local") -> CriticalSection | None:
        """Where the "local" or "distortional" factor is lowest, with the signature curve there.

        For a mode of the whole member, the section whose stresses drive it. If there is no such
        mode, the most compressed one. None if no wall is compressed or the section has no walls.
        """
        found = self._found(kind)
        return found[0].section if found else next(iter(self._walls[0].sections), None)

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
        yielding = fy / stress if fy and stress else math.inf
        margins = Margins(self.governing_factor, yielding)
        of_walls = min(_factor(self.local), _factor(self.distortional))
        yield from member_notices(state, self.load_factor, of_walls, margins)
        local, distortional = (self._factor_of_sections(kind) for kind in MODE_KINDS)
        if self.modes:
            # The global factor stays too high, although a mode of the whole member includes shear.
            is_mostly_shear = margins.governing * (1 + 2 * self._shear_share) > self.load_factor
            before = min(self.load_factor, local, distortional)
            of_shear = Margins(before, yielding) if is_mostly_shear else margins
            yield from shear_deformation_notices(self.load_factor, self._shear_share, of_shear)
        # An outline's own warnings are about its shear stresses.
        if not isinstance(section, OutlineSection):
            yield from section.warnings
        softening = softening_in(self.member)
        if softening:
            yield from (own for own in state.result._opening_notices() if own.code == NOT_COVERED)
            yield from stiffness_notices(softening)
            yield from unpierced_wall_notices(softening) if of_walls < math.inf else ()
        walls, refused = self._walls
        if refused is not None:
            yield walls_unchecked(refused)
            return
        # Shear has design rules of its own, so it is told even where the local factor covers it.
        others = min(self.load_factor, self._factors["distortional"], local)
        is_ruled_out = walls.is_whole and others == margins.governing
        yield from shear_notices(state, local, Margins(others, yielding), is_ruled_out)
        if walls.sections:
            yield from section_notices(state, walls, margins)
        kind = str(self.governing)
        if kind in MODE_KINDS:
            yield from governing_notices(state, kind, self._found(kind)[0], self.load_factor)

    @property
    def _sideways(self) -> StripMode | None:
        """A distortional mode below the global one, in which the member buckles as a member: it
        has no reserve, unlike the short waves of a lip."""
        modes = self.candidates("distortional") if self._is_trusted else ()
        long = [own for own in modes if own.half_wavelength > LONG_WAVE * self._state.model.size]
        return long[0] if long and long[0].load_factor < self.load_factor else None

    @property
    def _is_trusted(self) -> bool:
        return all(own.curve._is_trusted for own in self._walls[0].sections[:1])

    @property
    def _factors(self) -> dict[str, float]:
        """Plates that misrepresent the section do not govern."""
        modes = (self.local, self.distortional) if self._is_trusted else (None, None)
        return {"global": self.load_factor, **dict(zip(MODE_KINDS, map(_factor, modes)))}

    def _factor_of_sections(self, kind: str) -> float:
        modes = [mode for mode in self.candidates(kind) if not isinstance(mode, MemberMode)]
        return modes[0].load_factor if modes and self._is_trusted else math.inf

    @one_thread
    def _found(self, kind: str) -> tuple[Found, ...]:
        if kind not in MODE_KINDS:
            raise refusal(
                "unknown-name",
                "the kind must be 'local' or 'distortional', not {kind:quoted}",
                kind=kind,
            )
        walls = self._walls[0]
        return walls.local if kind == "local" else walls.distortional

    @cached_property
    def _walls(self) -> tuple[WallModes, Notice | None]:
        """The walls' modes, or why the walls cannot be analysed."""
        try:
            return wall_modes(self._state, self.load_factor), None
        except ThinWallError as error:
            return WallModes(), error.notice


def member_buckling(member: Own, modes: int = 4) -> BucklingResult[Own]:
    """The lowest `modes` global modes of a member under its loads, all multiplied alike."""
    count = count_up_to(modes, MAX_MODES, phrase("modes"), phrase("buckling modes"))
    state = Prebuckling(member)
    strain = state.stress_scale / member.material.E
    if strain == 0:
        return BucklingResult(state, (), 0.0)
    if not 1e-100 < strain < 1e100:
        raise refusal("out-of-range", "the stresses are out of range: check the units of the loads")
    solved = shared_modes(state, count, STRAIN_LIMIT / strain)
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


@one_thread
def as_a_member(result: BucklingResult) -> tuple[float, str]:
    """The factor and name of the lowest global or lateral-distortional mode."""
    if result._sideways:
        return result._sideways.load_factor, marked("lateral-distortional")
    return result.load_factor, result.modes[0].name if result.modes else marked("no mode")


@one_thread
def doubt_of(result: BucklingResult) -> tuple[float, Notice] | None:
    """The factor up to which the walls beside a large opening are trusted, and why no further."""
    piercing, factor = (
        piercing_in(result.member),
        min(map(_factor, (result.local, result.distortional))),
    )
    if piercing is None or factor == math.inf:
        return None
    return next(large_opening_doubts(piercing, factor), None)


def _name(solved: BeamModes, index: int) -> str:
    if solved.twist_shares[index] < _PURE:
        return marked("flexural")
    if solved.twist_shares[index] > 1 - _PURE:
        return marked("torsional")
    is_column = solved.axial_shares[index] > 0.5
    return marked("flexural-torsional") if is_column else marked("lateral-torsional")


def _factor(mode: StripMode | None) -> float:
    return mode.load_factor if mode else math.inf
