"""The natural frequencies and modes of a member."""

from __future__ import annotations

import dataclasses
from functools import cached_property
from typing import Generic, Iterable, Iterator

import numpy as np

from ..basics import Array, Immutable, plain, ranks, read_only
from ..blas import one_thread
from ..errors import ThinWallError, count_up_to, listed, refusal
from ..field import Field, prism_positions, sweep
from ..member.kinematics import TWIST, UX, UY, point_motion, refuse_mechanism
from ..member.layout import checked_stations
from ..member.masses import Mass
from ..member.model import MemberModel, Own, Solved, layout_of, softening_in
from ..member.pierced.validity import stiffness_notices, unpierced_wall_notices
from ..member.rigid_equations import RigidEquations
from ..notices import Notice, Noticing, warning
from ..phrases import marked, phrase
from ..quantities import Quantity
from ..section.section import OutlineSection, model_of
from .beam_elements import SECTION_FREEDOMS, Mesh
from .beam_inertia import BeamInertia, movement_rows
from .beam_solver import BeamModes, solve_modes
from .beam_vibration import NaturalModes, solve_vibration
from .member_buckling import MAX_MODES, BucklingResult, as_a_member, member_buckling
from .prebuckling import Prebuckling
from .vibration_validity import (
    MATTERS,
    Estimates,
    density_notices,
    estimates_of,
    has_held_walls,
    hertz,
)

MODE_SHAPE = Quantity("mode", marked("Vibration mode"), "ratio", signed=False)
_PURE = 1e-3  # A mode with less of its movement in twist, or in bending, has none.


@dataclasses.dataclass(frozen=True, eq=False)
class VibrationMode:
    """A natural mode: "flexural", "torsional", "flexural-torsional" or "axial".

    `direction` is the axis along which the shear centre moves most: "x", "y" or "z", and None in
    a torsional mode.
    """

    frequency: float
    name: str
    direction: str | None
    _member: MemberModel = dataclasses.field(repr=False)
    _mesh: Mesh = dataclasses.field(repr=False)
    _shape: Array = dataclasses.field(repr=False)

    def shape(self, z: Array | float) -> tuple[Array | float, ...]:
        """(ux, uy, twist) of the shear centre, to the scale of `field`."""
        stations = checked_stations(z, self._member.length)
        movement = self._movement(stations.ravel()) / self._largest
        return tuple(plain(movement[:, i].reshape(stations.shape)) for i in (UX, UY, TWIST))

    @one_thread
    def field(self) -> Field:
        """The member's surface, coloured by its movement, of which the largest is 1."""
        skin, (z, movement) = model_of(self._member.section).skin, self._skin_movement()
        movement /= self._largest
        values = np.linalg.norm(movement, axis=-1)
        return sweep(MODE_SHAPE, skin, prism_positions(skin, z), values, movement)

    def _movement(self, z: Array) -> Array:
        return (movement_rows(self._mesh, z) @ self._shape).reshape(-1, 7) @ SECTION_FREEDOMS.T

    @cached_property
    @one_thread
    def _largest(self) -> float:
        movement = self._skin_movement()[1]
        sign = np.sign(movement.flat[np.abs(movement).argmax()])
        return float(sign * np.linalg.norm(movement, axis=-1).max())

    def _skin_movement(self) -> tuple[Array, Array]:
        edges, model = self._mesh.edges, model_of(self._member.section)
        steps = 12 if len(edges) < 20 else 6
        element, rank = ranks(np.full(len(edges) - 1, steps))
        z = np.append(edges[element] + np.diff(edges)[element] * rank / steps, edges[-1])
        motion = point_motion(model, model.skin_samples.points, model.skin_samples.warping)
        return z, np.tensordot(self._movement(z), motion, (1, 2))


class VibrationResult(Immutable, Noticing, Generic[Solved]):
    """`modes` are those of a rigid outline without shear deformation, lowest first."""

    member: Solved
    modes: tuple[VibrationMode, ...]
    under_loads: bool
    _inertia: BeamInertia
    _solved: NaturalModes
    _buckling: BucklingResult | None

    def __init__(
        self,
        member: Solved,
        inertia: BeamInertia,
        solved: NaturalModes,
        count: int,
        under_loads: bool,
        buckling: BucklingResult | None = None,
    ) -> None:
        modes = tuple(
            VibrationMode(float(hertz(square)), *_named(shares), member, solved.mesh, shape)
            for square, shares, shape in zip(solved.squares[:count], solved.shares, solved.shapes)
        )
        self._set(member=member, modes=modes, under_loads=under_loads)
        self._set(_inertia=inertia, _solved=solved, _buckling=buckling)

    def __repr__(self) -> str:
        first = self.modes[0]
        return f"<Vibration of {self.member!r}: {first.name} at {first.frequency:.6g} Hz>"

    @property
    def frequencies(self) -> Array:
        """Of the modes, in Hz."""
        return read_only(np.array([mode.frequency for mode in self.modes]))

    @property
    def estimates(self) -> Array:
        """The `frequencies` as shear deformation, rotary inertia and distortion lower them."""
        return read_only(self._estimates.frequencies[: len(self.modes)].copy())

    @property
    def lowest_frequency(self) -> float:
        """The one to check: the first of the `frequencies`, unless the `estimates` or the walls'
        own modes lie more than 5% below it, or 3% where supports hold walls."""
        return self._estimates.lowest

    @cached_property
    def _estimates(self) -> Estimates:
        count = len(self.modes)
        return estimates_of(self.member, self._inertia, self._solved, count, self._buckling)

    def _find_notices(self) -> Iterator[Notice]:
        member = self.member
        yield from density_notices(member.material, self._inertia.density)
        if member.length < self._inertia.model.size:
            yield warning(
                "short-member",
                "The member is shorter than its section is wide: its frequencies mean nothing. "
                "Check it with a shell or solid model.",
            )
        # An outline's own warnings are about its shear stresses.
        if not isinstance(member.section, OutlineSection):
            yield from member.section.warnings
        yield from self._estimates.notices
        softening = softening_in(member)
        if softening:
            yield from stiffness_notices(softening)
            if any(own.code == "walls-lower-frequency" for own in self._estimates.notices):
                yield from unpierced_wall_notices(softening)
        if member.loads and not self.under_loads:
            yield from self._load_notices()

    def _load_notices(self) -> Iterator[Notice]:
        try:
            given, lower = self._without_and_under_loads()
        except ThinWallError as error:
            yield warning(
                "loads-lower-frequency",
                "The frequencies do not hold under the member's loads: {reason}.",
                reason=error.notice,
            )
            return
        if lower < (1 - MATTERS) * given:
            yield warning(
                "loads-lower-frequency",
                "The member's loads lower its lowest frequency: they are left out, and would take "
                "it from {given:frequency.3} to {lower:frequency.3}. Find the modes under the "
                "loads, if those act while it vibrates.",
                given=given,
                lower=lower,
            )

    def _without_and_under_loads(self) -> tuple[float, float]:
        member, inertia = self.member, self._inertia
        modes, is_held = _stable(member), has_held_walls(member)
        buckling = _stable_sideways(member) if is_held or modes.factors.size else None
        loaded = solve_vibration(member, inertia, 1, modes)
        if is_held:
            return self.lowest_frequency, estimates_of(member, inertia, loaded, 1, buckling).lowest
        return self.modes[0].frequency, float(hertz(loaded.squares[0]))


def member_vibration(
    member: Own, modes: int = 6, masses: Iterable[Mass] = (), under_loads: bool = False
) -> VibrationResult[Own]:
    """The lowest `modes` natural modes of a member that carries `masses`."""
    count = mode_count(modes)
    inertia = BeamInertia(member, listed(masses, phrase("masses")))
    RigidEquations(inertia.model, member.material, member.length, "vlasov")  # It refuses J = 0.
    refuse_mechanism(inertia.model, layout_of(member), member.length)
    if not 1e-100 < member.material.E / inertia.density / member.length**2 < 1e100:
        raise refusal("out-of-range", "the frequencies are out of range: check the density's units")
    loaded = _stable(member) if under_loads and member.loads else None
    buckling = _stable_sideways(member) if loaded else None
    solved = solve_vibration(member, inertia, count, loaded)
    return VibrationResult(member, inertia, solved, count, bool(under_loads), buckling)


def mode_count(modes: object) -> int:
    return count_up_to(modes, MAX_MODES, phrase("modes"), phrase("vibration modes"))


def _stable(member: MemberModel) -> BeamModes:
    """The member's buckling modes near its loads, or a refusal if it has buckled."""
    buckling = solve_modes(Prebuckling(member), 1, 4.0)
    _refuse_buckled(buckling.factors.min(initial=np.inf))
    return buckling


def _stable_sideways(member: MemberModel) -> BucklingResult:
    """With its walls' modes, or a refusal if it has buckled lateral-distortionally."""
    buckling = member_buckling(member, 1)
    _refuse_buckled(as_a_member(buckling)[0])
    return buckling


def _refuse_buckled(factor: float) -> None:
    if factor <= 1 + 1e-6:
        raise refusal(
            "past-critical-load",
            "the member has buckled, at {factor:ratio.4} times its loads, so it has no frequencies "
            "under them: brace it, or lower the loads",
            factor=factor,
        )


def _named(shares: Array) -> tuple[str, str | None]:
    x, y, z, twist = shares
    if z > 0.5:
        return marked("axial"), "z"
    if x + y < _PURE * (1 - z):
        return marked("torsional"), None
    name = marked("flexural") if twist < _PURE * (1 - z) else marked("flexural-torsional")
    return name, "x" if x > y else "y"
