"""A member's result with equilibrium on its deformed shape."""

from __future__ import annotations

import math
from functools import cached_property, lru_cache
from typing import Callable

import numpy as np

from ..basics import Array
from ..errors import ThinWallError, refusal
from ..member.kinematics import point_motion
from ..member.rigid_equations import FORCE
from ..member.rigid_result import RigidResult
from ..member.rigid_solver import RigidSolution
from ..member.validity import LARGE_TWIST
from ..section.model import SectionModel
from .beam_solver import BeamModes, shared_modes
from .finite_twist import is_redundant, with_finite_twist
from .prebuckling import Prebuckling
from .second_order_bound import least_factor
from .second_order_solver import InitialShapes, second_order_terms, solve_second_order
from .strip_mode import STRAIN_LIMIT

_TIED = 1.002  # Modes whose factors differ by less are one, and may mix in any way.
AT_CRITICAL = 1 + 1e-6
SENSITIVE = 3  # Below this factor, an imperfection grows by more than half.
_MARGIN = 1.1  # The bound on the factor is from samples of the forces.
_SMALL_TWIST = 0.005  # radians
_SHOWS = 0.01


class Stability:
    """A first-order result, with its lowest global modes by the same theory."""

    def __init__(self, first: RigidResult) -> None:
        self.first, self.state = first, Prebuckling(first.member, first)
        self._strain = self.state.stress_scale / first.member.material.E
        self._least = least_factor(self.state) / _MARGIN if self._is_loaded else math.inf
        # Most members are far from buckling, and need their modes only if somebody asks.
        self.is_sensitive = self.buckles_below(SENSITIVE)

    @property
    def _is_loaded(self) -> bool:
        return 1e-100 < self._strain < 1e100

    @cached_property
    def modes(self) -> BeamModes | None:
        if not self._is_loaded:
            return None
        return shared_modes(self.state, 2, max(STRAIN_LIMIT / self._strain, 2))

    @cached_property
    def factors(self) -> Array:
        if self.modes is None:
            return np.zeros(0)
        is_sheared = self.first.theory == "shear-deformable"
        return self.modes.factors / (1 + self.modes.shear_shares if is_sheared else 1)

    @property
    def factor(self) -> float:
        return float(self.factors.min(initial=math.inf))

    def buckles_below(self, factor: float) -> bool:
        return not self._least >= factor and self.factor < factor

    @property
    def has_buckled(self) -> bool:
        return self.buckles_below(AT_CRITICAL)

    @property
    def is_uncoupled(self) -> bool:
        """Whether the forces do no work on the first-order movement, as in plane bending."""
        state = self.state
        states = self.first._whole(state.z)
        on_forces, _ = second_order_terms(state, state.z)
        levers = np.array([1, 1, 1, 1, 1, state.model.size, 1])
        added = np.abs(on_forces[:, FORCE:] @ states[..., None])[..., 0] / levers
        return bool(added.max() <= 1e-9 * state.stress_scale * state.model.moments.area)

    @cached_property
    def perfect(self) -> SecondOrderResult:
        return self.second_order(0.0)

    @cached_property
    def linear(self) -> SecondOrderResult:
        """The `perfect` member without finite twist, if it has not buckled."""
        return SecondOrderResult(self, solve_second_order(self.state, _straight, np.zeros(0)), 0.0)

    def second_order(self, imperfection: float) -> SecondOrderResult:
        if self.has_buckled:
            raise past_critical(self.factor)
        if not imperfection:
            return self._with_finite_twist(self.linear, _straight)
        if self.modes is None or self.factor == math.inf:
            straight = SecondOrderResult(self, self.linear._solution, imperfection)
            return self._with_finite_twist(straight, _straight)
        return self._imperfect(self.modes, imperfection)

    def _imperfect(self, modes: BeamModes, size: float) -> SecondOrderResult:
        lowest = np.argsort(self.factors, kind="stable")[:2]
        lowest = lowest[self.factors[lowest] < _TIED * self.factor]

        def initial(z: Array) -> Array:
            return np.stack([modes.mesh.section_movement(modes.shapes[i], z) for i in lowest], -1)

        edges = modes.mesh.edges
        solution = solve_second_order(self.state, initial, edges)

        @lru_cache(maxsize=None)
        def mix(turns: float) -> Array:
            towards = np.array([f(2 * math.pi * turns) for f in (math.cos, math.sin)])[
                : len(lowest)
            ]
            reach = _largest_movement(self.state.model, lambda z: initial(z) @ towards, edges)
            return towards * size / reach

        @lru_cache(maxsize=None)
        def leaning(turns: float) -> SecondOrderResult:
            bow = np.zeros(len(modes.shapes))
            bow[lowest] = mix(turns)
            return SecondOrderResult(self, solution.mixed(np.append(1, mix(turns))), size, bow)

        # A square tube bows in any direction alike, so the worst is sought.
        count, steps = (2, ()) if len(lowest) == 1 else (8, tuple(0.5 ** np.arange(4, 9)))
        turn = _worst([own / count for own in range(count)], leaning)
        for step in steps:
            turn = _worst([turn, turn - step, turn + step], leaning)
        return self._with_finite_twist(leaning(turn), lambda z: initial(z) @ mix(turn)[:, None])

    def _with_finite_twist(
        self, linear: SecondOrderResult, initial: InitialShapes
    ) -> SecondOrderResult:
        """The linear result, unless finite twist raises its stress."""
        if not is_redundant(self.state.layout):
            return linear
        if not _SMALL_TWIST < abs(linear.peak("twist").value) < LARGE_TWIST:
            return linear
        solution, size = (
            with_finite_twist(self.state, linear._solution, initial),
            linear.imperfection,
        )
        if solution is None:
            return linear._finite(linear._solution, math.inf)
        added = SecondOrderResult(self, solution, size).peak().value / linear.peak().value - 1
        return linear._finite(solution, added) if added > _SHOWS else linear


def past_critical(factor: float) -> ThinWallError:
    return refusal(
        "past-critical-load",
        "the member has buckled: its critical load is {factor:ratio.3} times these loads, "
        "so second order has no stable solution. Brace it, or reduce the loads",
        factor=factor,
    )


def _straight(z: Array) -> Array:
    return np.zeros((len(z), 7, 0))


def _largest_movement(model: SectionModel, shape: Callable[[Array], Array], edges: Array) -> float:
    """Across the member, of any point of its surface."""
    skin = model.skin_samples
    motion = point_motion(model, skin.points, skin.warping)[:, :2]
    z = np.interp(np.linspace(0, len(edges) - 1, 6 * len(edges) - 5), range(len(edges)), edges)
    for _ in range(3):
        movement = motion @ shape(z).T
        sizes = np.hypot(movement[:, 0], movement[:, 1]).max(axis=0)
        top = int(sizes.argmax())
        z = np.linspace(z[max(top - 1, 0)], z[min(top + 1, len(z) - 1)], 9)
    return float(sizes.max())


def _worst(turns: list[float], leaning: Callable[[float], SecondOrderResult]) -> float:
    """By stress, and where that ties, by deflection."""
    for quantity in ("von Mises", "deflection"):
        if len(turns) > 1:
            sizes = [leaning(own).peak(quantity).value for own in turns]
            turns = [own for own, size in zip(turns, sizes) if size >= (1 - 1e-7) * max(sizes)]
    return turns[0]


class SecondOrderResult(RigidResult):
    """Forces and stresses are in the twisted section's axes, and reactions in fixed ones.

    Movements are those that the loads add to the `imperfection`.
    """

    order = 2
    imperfection: float
    _stability: Stability
    _by_finite_twist = 0.0  # The share that this added to the stress; infinite if it ran away.
    _without_finite_twist: SecondOrderResult | None = None
    _bow: Array | None  # The imperfection, as amounts of the stability's modes.

    def __init__(
        self,
        stability: Stability,
        solution: RigidSolution,
        imperfection: float,
        bow: Array | None = None,
    ) -> None:
        first = stability.first
        self._set(member=first.member, theory=first.theory, imperfection=imperfection)
        self._set(_model=first._model, _equations=first._equations)
        self._set(_stability=stability, _solution=solution, _bow=bow)

    def _finite(self, solution: RigidSolution, added: float) -> SecondOrderResult:
        result = SecondOrderResult(self._stability, solution, self.imperfection, self._bow)
        result._set(_by_finite_twist=added, _without_finite_twist=self)
        return result

    def _initial(self, z: Array) -> Array:
        """(z, 7): the imperfection."""
        if self._bow is None or (modes := self._stability.modes) is None:
            return np.zeros((len(z), 7))
        return (
            np.stack([modes.mesh.section_movement(own, z) for own in modes.shapes], -1) @ self._bow
        )

    def __repr__(self) -> str:
        return f"<second-order {self.theory} result of {self.member!r}>"

    @property
    def _runs_away(self) -> bool:
        return self._by_finite_twist == math.inf

    def _twist_centres(self, z: Array) -> Array:
        """The torsional part of the loading has no solution of its own in second order."""
        return self._stability.first._twist_centres(z)
