"""The envelope of loads that travel along a member."""

from __future__ import annotations

import math
from dataclasses import astuple
from functools import cached_property
from typing import Any, Callable, Iterable, Sequence

import numpy as np

from ..basics import Array
from ..blas import one_thread
from ..errors import finite, listed, refusal
from ..member.loads import PointLoad, PointTorque
from ..member.model import layout_of
from ..member.result import MemberResult
from ..phrases import phrase
from ..quantities import ALONG_MEMBER, STRESSES, Quantity, find_quantity
from ..tables import REACTIONS, is_rounding
from .arrangements import Arrangements, Placing
from .envelopes import MAY_BUCKLE, Envelope, instability, reaction_rows, signed_peak
from .member import Member, checked_member
from .position_search import BESIDE, distinct, few_positions, landmarks, summits

# From a placing, and whether first order will do, to its name and its result.
Solver = Callable[[Placing, bool], "tuple[Any, MemberResult]"]
_MARGIN = 1.1  # on the largest share that a check was seen to add
_TELLING = ("von Mises", "mx", "my", "vy", "vx", "bimoment", "deflection")


class Passage(Envelope):
    """Of all positions of the moving loads, under one pattern of the others.

    Positions are solved in first order, unless one that governs turns out to need the second.
    """

    _arrangements: Arrangements
    _pattern: Placing
    _solver: Solver
    _is_quick: bool
    _known: dict[Any, Any]
    _moves = True

    def __init__(self, arrangements: Arrangements, pattern: Placing, solver: Solver) -> None:
        self._set(_arrangements=arrangements, _pattern=pattern, _solver=solver)
        self._set(_known={}, _is_quick=True)
        if any(solver(own, False)[1].order == 2 for own in self._most_bent()):
            self._set(_known={}, _is_quick=False)
        super().__init__(self._at(pattern._replace(position=z)) for z in arrangements.positions)

    def _at(self, placing: Placing) -> tuple[Any, MemberResult]:
        return self._once(placing, lambda: self._solver(placing, self._is_quick))

    def _once(self, key: Any, make: Callable[[], Any]) -> Any:
        if key not in self._known:
            self._known[key] = make()
        return self._known[key]

    def _search(self, size_of: Callable[[MemberResult], float], kind: str = "") -> list[Placing]:
        """With a `kind`, what is only rounding is not searched."""
        arrangements = self._arrangements

        def size_at(placing: Placing) -> float:
            result = self._at(placing)[1]
            size = size_of(result)
            return 0.0 if kind and is_rounding(size, self._typical, kind) else size

        return arrangements.worst(self._pattern, size_at)

    @cached_property
    def _typical(self) -> MemberResult:
        tried = (self._pattern._replace(position=z) for z in self._arrangements.positions)
        return max((self._at(own)[1] for own in tried), key=lambda own: _size(own, STRESSES[-1]))

    def worst(self, name: str, sign: int = 0) -> list[Placing]:
        """Where a quantity's size peaks, or with a `sign` its value of that sign."""
        quantity = find_quantity(name, self._typical.quantities)

        def size_of(result: MemberResult) -> float:
            return signed_peak(result, quantity, sign).value if sign else _size(result, quantity)

        return self._once((quantity, sign), lambda: self._search(size_of, quantity.kind))

    def _most_bent(self) -> list[Placing]:
        return list(dict.fromkeys(self.worst(name)[0] for name in ("von Mises", "deflection")))

    def least_stable(self) -> list[Placing]:
        """Where the member bends most, and where it buckles first if that is near."""

        def find() -> list[Placing]:
            bent = self._most_bent()
            if max(instability(self._at(own)[1]) for own in bent) * MAY_BUCKLE < 1:
                return bent
            return list(dict.fromkeys([*bent, self._search(instability)[0]]))

        return self._once("least stable", find)

    def worst_by(self, name: str, size_at: Callable[[Placing], float]) -> Placing:
        """Where a size is largest that is a quantity's peak, or that with some additions.

        It is taken only at positions which such additions could make govern.
        """
        quantity = find_quantity(name, self.quantities)
        suspects = list(dict.fromkeys([*self.worst(name), *self.least_stable()]))
        best = max(suspects, key=size_at)
        plain = [abs(self._at(own)[1].peak(name).value) for own in suspects]
        if all(size_at(own) <= size * (1 + 1e-9) for own, size in zip(suspects, plain)):
            return best
        share = min(size / size_at(own) for own, size in zip(suspects, plain) if size_at(own))

        def screened(placing: Placing) -> float:
            size = _size(self._at(placing)[1], quantity)
            return size / share if size * _MARGIN < share * size_at(best) else size_at(placing)

        return max(best, self._arrangements.worst(self._pattern, screened)[0], key=size_at)

    def worst_of(self, size_at: Callable[[Placing], float]) -> Placing:
        """Where a size is largest that is costly to find, such as a design's utilisation.

        The search starts from few positions: chiefly those at which the forces and stresses peak.
        """
        own = self._arrangements
        likely = [
            placing.position
            for name in _TELLING
            if self.acts(name)
            for _, placing in self._summits(name)
            if placing.position is not None
        ]
        few = few_positions(own.bare, own.offsets, own.positions, likely)
        found = summits(lambda z: size_at(self._pattern._replace(position=z)), few, is_costly=True)
        return self._pattern._replace(position=found[0])

    def _rivals(self, quantity: str) -> Sequence[tuple[Any, MemberResult]]:
        return [self._at(own) for own in self.worst(quantity)]

    def _summits(self, name: str) -> list[tuple[int, Placing]]:
        is_signed = find_quantity(name, self.quantities) in ALONG_MEMBER
        signs = (0, 1, -1) if is_signed else (0,)
        return [(sign, own) for sign in signs for own in self.worst(name, sign)]

    def _for(self, quantity: str) -> Sequence[tuple[Any, MemberResult]]:
        peaks = dict.fromkeys(own for _, own in self._summits(quantity))
        return [*map(self._at, peaks), *self.results]

    def _cutting(self, z: float) -> Sequence[tuple[Any, MemberResult]]:
        """Those with a wheel to either side of the cut, and the extremes of each force there."""
        arrangements, tried = self._arrangements, self._arrangements.positions
        beside = BESIDE * arrangements.bare.length
        wanted = [z + side - own for own in arrangements.offsets for side in (0, beside)]
        near = [self._pattern._replace(position=at) for at in wanted if tried[0] <= at <= tried[-1]]
        every = [*map(self._at, near), *self._for("von Mises")]
        forces = np.array([astuple(result.forces(z)) for _, result in every])
        return [every[i] for i in sorted({*range(len(near)), *forces.argmin(0), *forces.argmax(0)})]

    def _bearing(self) -> Sequence[tuple[Any, MemberResult]]:
        def find() -> list[Placing]:
            return [
                self._search(_reaction(support, column, sign), kind)[0]
                for support in range(len(self._arrangements.bare.supports))
                for column, (_, _, kind) in enumerate(REACTIONS)
                for sign in (1, -1)
            ]

        return [*map(self._at, self._once("reactions", find)), *self.results]

    @cached_property
    def _fixed_jumps(self) -> Array:
        member = self._arrangements.member(self._pattern)
        return np.union1d(layout_of(member).stations, [0.0, member.length])

    def _telling(self, quantity: Quantity) -> tuple[Array, Array]:
        """Few, as each wheel must stand at each of them."""
        peaks = [
            (signed_peak(result, quantity, sign) if sign else result.peak(quantity.name)).z
            for sign, own in self._summits(quantity.name)
            for result in [self._at(own)[1]]
        ]
        marks = np.append(landmarks(self._arrangements.bare)[0], self._fixed_jumps)
        return np.append(marks, peaks), self._fixed_jumps

    def _range(self, quantity: Quantity, z: Array, before: Array) -> tuple[Array, Array]:
        """A wheel that stands at a station may as well stand a hair to either side of it."""
        arrangements = self._arrangements
        near, tried = BESIDE * arrangements.bare.length / 2, np.array(arrangements.positions)
        wanted = distinct((z[:, None] - arrangements.offsets).ravel(), arrangements.bare.length)
        is_new = (wanted > tried[0]) & (wanted < tried[-1])
        is_new &= np.abs(wanted[:, None] - tried).min(axis=1) > near
        more = [self._at(self._pattern._replace(position=own)) for own in wanted[is_new].tolist()]
        results = [result for _, result in (*self._for(quantity.name), *more)]
        every = np.array([result._values(quantity, z, before) for result in results])
        least, most = every.min(axis=0), every.max(axis=0)
        is_free = np.abs(z[:, None] - self._fixed_jumps).min(axis=1) > near
        for result in results:
            rows, jumps = np.nonzero(is_free[:, None] & (abs(z[:, None] - result._jumps) < near))
            for side in (True, False) if len(rows) else ():
                values = result._values(quantity, result._jumps[jumps], np.full(len(rows), side))
                np.minimum.at(least, rows, values)
                np.maximum.at(most, rows, values)
        return least, most


def _size(result: MemberResult, quantity: Quantity) -> float:
    """A stress is only sampled, which is much quicker and ranks positions as well."""
    if quantity in STRESSES and not result._net:
        return float(np.abs(result.diagram(quantity.name)[1]).max())
    return abs(result.peak(quantity.name).value)


def _reaction(support: int, column: int, sign: int) -> Callable[[MemberResult], float]:
    return lambda result: float(sign * reaction_rows(result)[support, column])


class _Plain:
    """The solver of `moving_load`, which unlike a closure can be pickled."""

    def __init__(self, arrangements: Arrangements, theory: str | None, order: int) -> None:
        self.arrangements, self.theory, self.order = arrangements, theory, order

    def __call__(self, placing: Placing, is_quick: bool) -> tuple[Any, MemberResult]:
        member = self.arrangements.member(placing)
        return placing.position, member.solve(self.theory, order=1 if is_quick else self.order)


@one_thread
def moving_load(
    member: Member,
    loads: Iterable[PointLoad | PointTorque],
    start: float | None = None,
    end: float | None = None,
    *,
    theory: str | None = None,
    order: int = 1,
) -> Envelope:
    """The envelope of `loads` that travel together, on top of the member's own.

    Their stations give only their spacing. All stay between `start` and `end`, and without those
    they run on and off the member. Each result is named by the station of the first load.
    """
    own, wheels = checked_member(member), listed(loads, phrase("the moving loads"))
    if not wheels:
        raise refusal("cannot-be-arranged", "there are no loads to move")
    stop = (
        -math.inf if start is None else finite(start, phrase("the start of the travel")),
        math.inf if end is None else finite(end, phrase("the end of the travel")),
    )
    every, moving = (*wheels, *own.loads), tuple(range(len(wheels)))
    arrangements = Arrangements(own.replace(loads=()), every, (), moving, (stop,) * len(wheels))
    return Passage(arrangements, Placing(), _Plain(arrangements, theory, order))
