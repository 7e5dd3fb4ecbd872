"""The one interface through which every theory answers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, Generic, Iterable

import numpy as np

from ..basics import Array, Immutable, Point, as_point, largest_in_rows, plain
from ..blas import one_thread
from ..errors import finite_point
from ..field import Field, Peak, Skin, prism_positions, sweep
from ..notices import Notice, Noticing
from ..phrases import phrase
from ..quantities import ALONG_MEMBER, MOVEMENTS, STRESSES, Quantity, find_quantity
from ..section.stresses import InternalForces, Stress, worst_wall
from .layout import checked_stations
from .model import Solved, piercing_in, softening_in
from .peak_search import peak_station, pierced_peak, telling_stations
from .pierced.net_result import NetResult
from .pierced.net_stresses import NetStresses
from .pierced.validity import stiffness_notices, stress_notices
from .supports import FREEDOMS, LineSupport, Support
from .validity import beyond_linear

_VALUES_AT_ONCE = 2_000_000
_CUTS_IN_FIELD = 300
_THE_POINT = phrase("the point")


@dataclass(frozen=True)
class Reaction:
    """What a support exerts on the member, at the support's own point. A line support's is the
    total over its length."""

    support: Support | LineSupport
    fx: float
    fy: float
    fz: float
    mx: float
    my: float
    torque: float
    bimoment: float


class MemberResult(Immutable, Noticing, ABC, Generic[Solved]):
    """Results at any station z, which may be a number or an array.

    Where a force jumps, the value is the one just after z, or just before it with
    `before=True`. At the two ends it is the one inside the member. `order` is 1 or 2.
    """

    member: Solved
    theory: str
    order: int = 1

    @abstractmethod
    def _freedoms(self, z: Array, before: Any) -> Array:
        """(z, 7): the section's rigid movement, in the order of `FREEDOMS`."""

    @abstractmethod
    def _forces(self, z: Array, before: Any) -> Array:
        """(z, 8), in the order of `InternalForces`."""

    @abstractmethod
    def _twist_centres(self, z: Array) -> Array:
        """(z, 2)."""

    @abstractmethod
    def _stress_at(self, z: Array, before: Any, point: Point) -> Stress:
        """Arrays (z, walls that meet at the point)."""

    @abstractmethod
    def _displacement_at(self, z: Array, point: Point) -> Array:
        """(z, 3)."""

    @abstractmethod
    def _skin_stress(self, quantity: Quantity, z: Array, before: Any) -> Array:
        """(z, skin points), for any quantity over the section but the `MOVEMENTS`."""

    @abstractmethod
    def _skin_displacements(self, z: Array) -> Array:
        """(z, skin points, 3)."""

    @property
    @abstractmethod
    def _skin(self) -> Skin: ...

    @property
    @abstractmethod
    def _edges(self) -> Array:
        """Stations between which all results are smooth, close together in boundary layers."""

    @property
    @abstractmethod
    def _jumps(self) -> Array:
        """The edges at which results may jump, the two ends included."""

    @property
    @abstractmethod
    def _reactions(self) -> Array:
        """(supports, 7)."""

    @abstractmethod
    def _theory_notices(self) -> Iterable[Notice]:
        """Where this result lies outside the range of its own theory or model of the section."""

    def __repr__(self) -> str:
        return f"<{self.theory} result of {self.member!r}>"

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """All that `peak` and `diagram` take."""
        return self.field_quantities + ALONG_MEMBER

    @property
    def field_quantities(self) -> tuple[Quantity, ...]:
        """Those that vary over the section, which `field` takes."""
        return STRESSES + MOVEMENTS

    def _find_notices(self) -> Iterable[Notice]:
        yield from self.member._stability_notices(self)
        yield from self._theory_notices()
        yield from beyond_linear(self.member, self.peak)
        softening = softening_in(self.member)
        if softening:
            yield from self._opening_notices()
            yield from stiffness_notices(softening)

    @cached_property
    def _net(self) -> NetResult | None:
        """The stresses in the openings. All other private methods give the gross section's."""
        piercing = piercing_in(self.member)
        if piercing is None:
            return None
        return NetResult(NetStresses(piercing, self._forces, self._plot_stations[0]))

    def _net_for(self, quantity: Quantity) -> NetResult | None:
        return self._net if quantity in STRESSES else None

    def _opening_notices(self) -> Iterable[Notice]:
        softening = softening_in(self.member)
        assert self._net and softening
        return stress_notices(self._net.stresses, softening, self.peak().value)

    @property
    @one_thread
    def reactions(self) -> tuple[Reaction, ...]:
        """One for each of the member's supports, in their order."""
        rows = self._reactions.tolist()
        return tuple(Reaction(support, *row) for support, row in zip(self.member.supports, rows))

    def twist(self, z: Any) -> Any:
        """φ in radians, positive about +z."""
        return self._along("twist", z)

    def bimoment(self, z: Any, before: bool = False) -> Any:
        """B = ∫σ·ω dA, which is −E·Cw·φ″ in Vlasov's theory."""
        return self._along("bimoment", z, before)

    @one_thread
    def value(self, quantity: str, z: Any, before: bool = False) -> Any:
        """Any of the `quantities`; of one that varies over the section, the largest size."""
        stations, found = self._stations(z), find_quantity(quantity, self.quantities)
        values = self._values(found, stations.ravel(), np.full(stations.size, before))
        return plain(values.reshape(stations.shape))

    @one_thread
    def forces(self, z: Any, before: Any = False) -> InternalForces:
        """The `InternalForces` on the face of a cut that looks along +z."""
        stations = self._stations(z)
        columns = self._forces(stations.ravel(), before).T
        return InternalForces(*(plain(column.reshape(stations.shape)) for column in columns))

    @one_thread
    def twist_centre(self, z: Any) -> Any:
        """The point (x, y) that the torsional part of the loading leaves in place."""
        stations = self._stations(z)
        return _as_tuple(self._twist_centres(stations.ravel()), stations.shape)

    @one_thread
    def displacement(self, z: Any, point: Any = None) -> Any:
        """(ux, uy, uz) of a point. Without one: ux and uy of the shear centre, and the mean uz."""
        stations = self._stations(z)
        if point is None:
            return _as_tuple(self._freedoms(stations.ravel(), False)[:, :3], stations.shape)
        movement = self._displacement_at(stations.ravel(), finite_point(point, _THE_POINT))
        return _as_tuple(movement, stations.shape)

    @one_thread
    def stress(self, z: Any, point: Any, before: bool = False) -> Stress:
        """The stress at a point: the membrane values on a midline, the surface values on a face.

        Where walls meet, that of the most stressed one. Beside an opening it is the net section's,
        and a point in an opening is refused.
        """
        stations = self._stations(z)
        place = finite_point(point, _THE_POINT)
        stress = self._stress_at(stations.ravel(), before, place)
        if self._net:
            stress = self._net.stress(stress, stations.ravel(), before, place)
        return worst_wall(stress, stations.shape)

    @one_thread
    def diagram(self, quantity: str) -> tuple[Array, Array]:
        """Stations and values along the member; a station stands twice where values may jump.

        For a quantity that varies over the section, each value is the one of the largest size.
        """
        found, (z, before) = find_quantity(quantity, self.quantities), self._plot_stations
        if net := self._net_for(found):
            z, before = net.plot_stations(z, before, self.peak(found.name).z)
        return z.copy(), self._values(found, z, before)

    @one_thread
    def peak(self, quantity: str = "von Mises") -> Peak:
        """The value of the largest size in the whole member, and where it is."""
        found = find_quantity(quantity, self.quantities)
        peaks = self.__dict__.setdefault("_peaks", {})
        if found not in peaks:
            peak, net = self._find_peak(found), self._net_for(found)
            if net:
                gross = partial(self._extremes, found), partial(self._section_peak, found)
                peak = pierced_peak(found.name, peak, net, self._plot_stations, *gross)
            peaks[found] = peak
        return peaks[found]

    @one_thread
    def field(self, quantity: str = "von Mises") -> Field:
        """A quantity over the member's surface."""
        found = find_quantity(quantity, self.field_quantities)
        z, before = self._plot_stations
        peak = self.peak(found.name)
        assert peak.point is not None
        if self._net:
            z, before = self._net.plot_stations(z, before, peak.z, most=_CUTS_IN_FIELD)
        field = sweep(
            found,
            self._skin,
            prism_positions(self._skin, z),
            self._skin_values(found, z, before),
            self._skin_displacements(z),
            (peak.value, (*peak.point, peak.z)),
        )
        return self._net.pierced(field) if self._net else field

    def _stations(self, z: Any) -> Array:
        return checked_stations(z, self.member.length)

    @one_thread
    def _along(self, name: str, z: Any, before: Any = False) -> Any:
        stations = self._stations(z)
        return plain(self._along_at(name, stations.ravel(), before).reshape(stations.shape))

    def _along_at(self, name: str, z: Array, before: Any) -> Array:
        is_plot = "_plot_stations" in vars(self) and z is self._plot_stations[0]
        is_plot = is_plot and before is self._plot_stations[1]
        if name in FREEDOMS:
            freedoms = self._plot_freedoms.copy() if is_plot else self._freedoms(z, before)
            return freedoms[:, FREEDOMS.index(name)]
        forces = self._plot_forces.copy() if is_plot else self._forces(z, before)
        return getattr(InternalForces(*forces.T), name.replace(" ", "_"))

    @cached_property
    def _plot_freedoms(self) -> Array:
        return self._freedoms(*self._plot_stations)

    @cached_property
    def _plot_forces(self) -> Array:
        return self._forces(*self._plot_stations)

    @cached_property
    def _plot_stations(self) -> tuple[Array, Array]:
        """Stations that show every feature, and whether each is taken just before its z."""
        return telling_stations(self._edges, self._jumps, self.member.length)

    def _skin_values(self, quantity: Quantity, z: Array, before: Any) -> Array:
        if quantity not in MOVEMENTS:
            return self._skin_stress(quantity, z, before)
        axes = 3 if quantity.name == "displacement" else 2
        movement = self._skin_displacements(z)
        return np.sqrt(sum(movement[..., axis] ** 2 for axis in range(axes)))

    def _values(self, quantity: Quantity, z: Array, before: Array) -> Array:
        values, net = self._extremes(quantity, z, before), self._net_for(quantity)
        if net:
            within, there = net.extremes(quantity.name, z, before)
            values[within] = there
        return values

    def _extremes(self, quantity: Quantity, z: Array, before: Array) -> Array:
        if quantity in ALONG_MEMBER:
            return self._along_at(quantity.name, z, before)
        extremes = np.empty(len(z))
        step = max(1, _VALUES_AT_ONCE // len(self._skin.points))
        for first in range(0, len(z), step):
            part = slice(first, first + step)
            values = self._skin_values(quantity, z[part], before[part])
            extremes[part] = values[np.arange(len(values)), largest_in_rows(values)]
        return extremes

    def _section_peak(self, quantity: Quantity, z: float, before: bool) -> tuple[float, Point]:
        values = self._skin_values(quantity, np.array([z]), before)[0]
        worst = largest_in_rows(values)
        return float(values[worst]), as_point(self._skin.points[worst])

    def _find_peak(self, quantity: Quantity) -> Peak:
        station, side = peak_station(partial(self._extremes, quantity), *self._plot_stations)
        if quantity in ALONG_MEMBER:
            return Peak(float(self._along_at(quantity.name, np.array([station]), side)[0]), station)
        value, point = self._section_peak(quantity, station, side)
        return Peak(value, station, point)


def _as_tuple(rows: Array, shape: tuple[int, ...]) -> tuple[Any, ...]:
    return tuple(plain(column.reshape(shape)) for column in rows.T)
