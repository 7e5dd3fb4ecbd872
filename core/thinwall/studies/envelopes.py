"""The extremes of several results of one member, each solved on its own."""

from __future__ import annotations

from dataclasses import astuple, replace
from typing import Any, Iterable, Mapping, Sequence

import numpy as np

from ..basics import Array, Immutable, both_sides, kept_on
from ..blas import one_thread
from ..errors import ThinWallError, listed, refusal
from ..field import Field, Peak
from ..member.peak_search import peak_station
from ..member.result import MemberResult, Reaction
from ..member.surface import Surface
from ..phrases import phrase
from ..quantities import ALONG_MEMBER, Quantity, find_quantity
from ..stability.held_walls import held_factor
from ..stability.order import stability_of
from ..tables import REACTIONS, is_rounding
from .envelope_fields import largest_field

COMPONENTS = tuple(name for name, _, _ in REACTIONS)
MAY_BUCKLE = 3  # Above this factor where it is most stressed, it stands wherever the loads are.
_ALIKE = 1e-9  # Of two results that differ by rounding, the first governs.
_STATIONS_IN_FIELD = 300


class Envelope(Immutable):
    """The least and the most that any of the `results` gives. They are (name, result) pairs."""

    results: tuple[tuple[Any, MemberResult], ...]
    _moves = False

    def __init__(self, results: Iterable[tuple[Any, MemberResult]]) -> None:
        self._set(results=tuple(results))

    def __repr__(self) -> str:
        return f"<Envelope of {len(self.results)} results>"

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """What `peak` and `diagram` take, as for one result."""
        return self.results[0][1].quantities

    @one_thread
    def peak(self, quantity: str = "von Mises") -> tuple[Peak, Any]:
        """The value of the largest size, and the name of the result that has it."""
        name, result = self.governing(quantity)
        return result.peak(quantity), name

    def governing(self, quantity: str = "von Mises") -> tuple[Any, MemberResult]:
        """The name and the result that have the peak."""
        rivals = self._rivals(quantity)
        return rivals[first_largest([abs(own.peak(quantity).value) for _, own in rivals])]

    @one_thread
    def diagram(self, quantity: str) -> tuple[Array, Array, Array]:
        """Stations, and the least and the most there. A station stands twice at a jump."""
        found = find_quantity(quantity, self.quantities)
        z, before = self._stations(found)
        ranges = np.array([part._range(found, z, before) for part in self._parts()])
        return z, ranges[:, 0].min(axis=0), ranges[:, 1].max(axis=0)

    @property
    def reactions(self) -> tuple[tuple[Reaction, Reaction], ...]:
        """For each support the least and the most. Each component is extreme on its own."""
        results = self._bearing()
        rows = np.array([reaction_rows(own) for _, own in results])
        ranges = zip(results[0][1].member.supports, rows.min(axis=0), rows.max(axis=0))
        return tuple(
            (Reaction(own, *least.tolist()), Reaction(own, *most.tolist()))
            for own, least, most in ranges
        )

    def reacting(self, support: int, component: str) -> list[tuple[Any, MemberResult]]:
        """The named results that give the least and the most of a component, such as "fy"."""
        results, column = self._bearing(), COMPONENTS.index(component)
        values = np.array([reaction_rows(own)[support, column] for _, own in results])
        return [results[first_largest(sign * values)] for sign in (-1, 1)]

    def acts(self, quantity: str) -> bool:
        """Whether the quantity is more than rounding."""
        kind = find_quantity(quantity, self.quantities).kind
        return not is_rounding(self.peak(quantity)[0].value, self.governing()[1], kind)

    def least_stable_names(self) -> list[Any]:
        """Of the most stressed result, and if that is near buckling also of the nearest."""
        name, result = self.governing()
        if instability(result) * MAY_BUCKLE < 1:
            return [name]
        return [name, max(self.results, key=lambda own: instability(own[1]))[0]]

    @one_thread
    def field(self, quantity: str = "von Mises") -> Field:
        """At each point the value of the largest size. The governing result deforms it."""
        return self._field(quantity, None)

    def _field(self, quantity: str, surface: Surface | None) -> Field:
        first = self.governing(quantity)[1]
        found = find_quantity(quantity, first.field_quantities)
        z, before = self._stations(found)
        kept = np.isin(z, [*z[before], *first._plot_stations[0], first.peak(quantity).z])
        kept[:: -(-len(z) // _STATIONS_IN_FIELD)] = True
        others = [own for _, own in self._for(quantity) if own is not first]
        return largest_field(found, [first, *others], (z[kept], before[kept]), surface)

    def _parts(self) -> Sequence[Envelope]:
        return (self,)

    def _for(self, quantity: str) -> Sequence[tuple[Any, MemberResult]]:
        """All the results that shape this quantity's envelope."""
        return self.results

    def _rivals(self, quantity: str) -> Sequence[tuple[Any, MemberResult]]:
        """Those that may have its peak."""
        return self.results

    def _cutting(self, z: float) -> Sequence[tuple[Any, MemberResult]]:
        return self.results

    def _bearing(self) -> Sequence[tuple[Any, MemberResult]]:
        """Those that shape the reactions' envelope."""
        return self.results

    def _range(self, quantity: Quantity, z: Array, before: Array) -> tuple[Array, Array]:
        values = np.array([own._values(quantity, z, before) for _, own in self._for(quantity.name)])
        return values.min(axis=0), values.max(axis=0)

    def _telling(self, quantity: Quantity) -> tuple[Array, Array]:
        """The stations to show, and those of them at which values may jump."""
        stations: list[Any] = []
        jumps = []
        for _, own in self.results:
            z, before = own._plot_stations
            peaks = peak_stations(own, quantity)
            if own._net:
                z, before = own._net.plot_stations(z, before, peaks[0])
            stations += [z, peaks]
            jumps.append(z[before])
        return np.concatenate(stations), np.concatenate(jumps)

    def _stations(self, quantity: Quantity) -> tuple[Array, Array]:
        after, jumps = (np.unique(own) for own in self._telling(quantity))
        return both_sides(jumps[jumps > 0], after[after < self.results[0][1].member.length])


class Joined(Envelope):
    """The envelope of envelopes."""

    _joined: tuple[Envelope, ...]

    def __init__(self, parts: Iterable[Envelope]) -> None:
        self._set(_joined=tuple(own for part in parts for own in part._parts()))
        super().__init__(own for part in self._joined for own in part.results)

    def _parts(self) -> Sequence[Envelope]:
        return self._joined

    def _for(self, quantity: str) -> Sequence[tuple[Any, MemberResult]]:
        return [own for part in self._joined for own in part._for(quantity)]

    def _rivals(self, quantity: str) -> Sequence[tuple[Any, MemberResult]]:
        return [own for part in self._joined for own in part._rivals(quantity)]

    def _bearing(self) -> Sequence[tuple[Any, MemberResult]]:
        return [own for part in self._joined for own in part._bearing()]

    def _telling(self, quantity: Quantity) -> tuple[Array, Array]:
        stations, jumps = map(list, zip(*(part._telling(quantity) for part in self._joined)))
        if any(part._moves for part in self._joined):  # Each further station costs solutions.
            for index, part in enumerate(self._joined):
                if not part._moves:
                    stations[index] = np.append(jumps[index], part.peak(quantity.name)[0].z)
        return np.concatenate(stations), np.concatenate(jumps)


def first_largest(values: Any) -> int:
    values = np.asarray(values)
    return int(np.argmax(values >= values.max() - _ALIKE * np.abs(values).max()))


def peak_stations(result: MemberResult, quantity: Quantity) -> list[float]:
    """That of the peak, and for a force or movement also that of the other sign's peak."""
    peak = result.peak(quantity.name)
    if quantity not in ALONG_MEMBER:
        return [peak.z]
    return [peak.z, signed_peak(result, quantity, -1 if peak.value > 0 else 1).z]


def signed_peak(result: MemberResult, quantity: Quantity, sign: int) -> Peak:
    """The largest size that a force or movement has with this sign, or zero."""

    def sizes(z: Array, before: Array) -> Array:
        return (sign * result._values(quantity, z, before)).clip(0)

    z, before = peak_station(sizes, *result._plot_stations)
    return Peak(float(sizes(np.array([z]), np.array([before]))[0]), z)


def reaction_rows(result: MemberResult) -> Array:
    return kept_on(result, "_reaction_rows", lambda: result._reactions)


def instability(result: MemberResult) -> float:
    """The loads over the critical ones."""
    try:
        return 1 / min(stability_of(result).factor, held_factor(result.member))
    except ThinWallError:  # The result's own warnings give the reason.
        return 0.0


def largest_reactions(envelope: Envelope) -> list[Reaction]:
    """For each support, each component's value of the largest size."""
    return [
        replace(least, **{n: max(getattr(most, n), getattr(least, n), key=abs) for n in COMPONENTS})
        for least, most in envelope.reactions
    ]


@one_thread
def painted_field(envelope: Envelope, quantity: str, surface: Surface | None) -> Field:
    """`Envelope.field`, on the surface of the real solid if one is given."""
    return envelope._field(quantity, surface)


def results_at(envelope: Envelope, z: float) -> list[tuple[Any, MemberResult]]:
    """The named results that shape the stresses in a cut at this station."""
    return [own for part in envelope._parts() for own in part._cutting(z)]


@one_thread
def envelope(results: Mapping[Any, MemberResult] | Iterable[MemberResult]) -> Envelope:
    """The extremes of one member's results, which a mapping names and a list numbers from 0."""
    is_named = isinstance(results, Mapping)
    given = results.items() if isinstance(results, Mapping) else listed(results, phrase("results"))
    pairs: list[Any] = list(given if is_named else enumerate(given))
    if not pairs or not all(isinstance(own, MemberResult) for _, own in pairs):
        raise refusal("wrong-type", "an envelope needs one or more results of a member")
    first = pairs[0][1]
    for name, own in pairs:
        if _make_of(own) != _make_of(first):
            raise refusal(
                "unlike-results",
                "the result {name:quoted} is of another member or theory than the first: an "
                "envelope takes results that differ in their loads alone",
                name=name,
            )
    return Envelope(pairs)


def _make_of(result: MemberResult) -> tuple[Any, ...]:
    member = result.member
    held = [astuple(own) for own in member.supports]
    return result.theory, member.length, held, member.section.properties.area
