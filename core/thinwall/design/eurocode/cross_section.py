"""The resistance of a member's sections, EN 1993-1-1 section 6.2, at every station."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property
from typing import Iterator, Sequence

import numpy as np

from ...basics import Array, kept_on, largest_in_rows
from ...member.model import MemberModel
from ...notices import Notice
from ...phrases import marked, phrase
from ...section.section import Section, model_of
from ..anatomy import CHANNEL, I_SECTION, RECTANGULAR_TUBE, TEE, anatomy_of
from ..clauses import Clause, Term
from ..demand import BIMOMENT, MX, MY, Demand, N
from .classes import classes_along, classify
from .effective import EffectiveSection, effective_section
from .elastic import fibre_stresses, von_mises
from .net import net_findings
from .options import EurocodeOptions
from .plastic import Shape
from .plastic_clauses import Plastic
from .shear import Shear
from .shear_buckling import ShearBuckling
from .shear_lag import lag_clauses
from .shear_panels import Panel, panels_of
from .stations import Stations, quotient

_BENDING = marked("Bending about the major axis"), marked("Bending about the minor axis")
_FAINT = 1e-6
_EFFECTIVE = (
    (marked("Effective section under +My"), marked("Effective section under −My")),
    (marked("Effective section under +Mz"), marked("Effective section under −Mz")),
)
_MODULI = {1: "Wpl,{}", 2: "Wpl,{}", 3: "Wel,{}", 4: "Weff,{}"}


class _Constants:
    """What depends on the section alone."""

    def __init__(self, section: Section) -> None:
        self._section, self._anatomy = section, anatomy_of(section)
        self.shape = Shape(model_of(section), self._anatomy.axes)

    @cached_property
    def plastic(self) -> Array:
        """A, and Wpl about each axis with no moment about the other."""
        area = model_of(self._section).moments.area
        return np.append(area, 1 / self.shape.ratio(np.eye(3)[1:]))

    @cached_property
    def plastic_alone(self) -> Array:
        if not model_of(self._section).torsion.warping_constant:
            return np.append(self.plastic, math.inf)
        found = 1 / self.shape.ratio(np.eye(4))
        return np.append(np.minimum(found[:3], self.plastic), found[3])

    @cached_property
    def plane_stresses(self) -> Array:
        return fibre_stresses(self._section, warps=False)

    @cached_property
    def stresses(self) -> Array:
        return fibre_stresses(self._section, warps=True)

    @cached_property
    def panels(self) -> list[Panel]:
        return panels_of(self._anatomy)


class CrossSection:
    """Rows of forces are in the order of `InternalForces`, and axis 0 is the major one."""

    def __init__(
        self, member: MemberModel, options: EurocodeOptions, fabrication: str | None
    ) -> None:
        section = member.section
        self.anatomy = anatomy_of(section)
        self._constants = kept_on(section, "_resisting", lambda: _Constants(section))
        self._given = section, member.material
        self._options, self._fabrication = options, fabrication
        self._gross, self._fy = model_of(section).moments.area, member.material.fy or 0.0
        self._taken: dict[str, EffectiveSection] = {}

    def classes(self, forces: Array) -> Array:
        return classes_along(*self._given, forces, self._fabrication)

    def class_clauses(self, row: Array, z: float) -> list[Clause]:
        found = classify(*self._given, row, self._fabrication)
        return [found.clause(z), *([self._effective(row).clause(z)] if found.number == 4 else [])]

    def effective_steps(self, z: float) -> list[Clause]:
        """The working behind each Aeff and Weff that has been asked for."""
        return [replace(own.clause(z), title=title) for title, own in self._taken.items()]

    def area(self, section_class: int) -> float:
        if section_class < 4:
            return self._gross
        self._taken[marked("Effective section in compression")] = self._squashed
        return self._squashed.area

    def shift(self, section_class: int) -> Array:
        """eN, along the two axes."""
        return self.anatomy.axes @ self._squashed.shift if section_class == 4 else np.zeros(2)

    def modulus(self, axis: int, sign: float, section_class: int) -> float:
        if section_class <= 2:
            return float(self._constants.plastic[1 + axis])
        row = np.zeros(8)
        row[MX : MY + 1] = sign * self.anatomy.axes[axis]
        elastic = float(1 / self._gross_stress(row[None])[0])
        if section_class == 3:
            return elastic
        effective = self._taken[_EFFECTIVE[axis][int(sign < 0)]] = self._effective(row)
        return min(elastic, effective.modulus(row[MX : MY + 1]))

    def elastic_ratio(self, forces: Array, classes: Array) -> Array:
        """The largest normal stress over fy; in class 4 that of the effective section."""
        stress = self._gross_stress(forces)
        for row in np.flatnonzero((classes == 4) & (stress > 0)):
            stress[row] = max(stress[row], self._effective(forces[row]).stress(forces[row])[0])
        return stress / self._fy

    @property
    def plastic_alone(self) -> Array:
        """N, both moments and the bimoment, each with the other three at zero."""
        return self._fy * self._constants.plastic_alone

    def _effective(self, row: Array) -> EffectiveSection:
        return effective_section(*self._given, row, self._fabrication)

    @cached_property
    def _squashed(self) -> EffectiveSection:
        return self._effective(-np.eye(8)[N])

    def _gross_stress(self, forces: Array) -> Array:
        own = self._constants
        unit = own.stresses if forces[:, BIMOMENT].any() else own.plane_stresses
        return np.abs(forces[:, :4] @ unit).max(axis=1)

    def findings(
        self, demand: Demand
    ) -> tuple[list[Clause], list[Notice], list[str], EffectiveSection | None]:
        """Clauses, notices, what is not checked, and the effective section that is used most."""
        anatomy, own, forces = self.anatomy, self._constants, demand.forces
        normal = np.column_stack([forces[:, N], demand.moments(anatomy.axes), forces[:, BIMOMENT]])
        classes, shears = self.classes(forces), demand.shears(anatomy.axes)
        stations = Stations(demand, classes, normal, shears, self._fy, self._options)
        shear = Shear(stations, anatomy, self._fabrication)
        clauses = list(self._alone(stations))
        stress = self._gross_stress(forces)
        used = np.zeros(len(stress))
        if not stations.is_plastic.all():
            used = self._elastic(stations, clauses)
            clauses += von_mises(stations, shear, used)
        thinned = quotient(used * stations.strength, stress).clip(1)
        plastic = Plastic(stations, anatomy, own.shape, own.plastic)
        used = used + plastic.ratio
        clauses += plastic.clauses()
        if ((classes == 3) & (forces[:, N] < 0)).any():
            # Compression may push a section into class 3, which must not free it of a clause.
            at_first = replace(stations, classes=self.classes(_FAINT * forces))
            plastic = Plastic(at_first, anatomy, own.shape, own.plastic)
        clauses += plastic.with_shear(shear, used)
        clauses += shear.clauses()
        buckling = ShearBuckling(stations, anatomy, own.panels, self._fabrication)
        slender, told = buckling.findings(own.shape, used)
        net, warned = net_findings(stations, thinned)
        clauses += [*slender, *lag_clauses(stations, anatomy, used, stress, thinned), *net]
        if not any(clause.utilisation is not None for clause in clauses):
            clauses += [self._axial(stations, 1)]
        row = int(largest_in_rows((1 + used) * (classes == classes.max())))
        steps, most = self.class_clauses(forces[row], float(demand.z[row])), largest_in_rows(used)
        if classes[most] < classes[row] and used[most]:
            steps += self.class_clauses(forces[most], float(demand.z[most]))
        left_out = [marked("the web's stiffeners")] if slender else []
        left_out += [marked("bearing and block tearing at holes")] if net else []
        effective = self._effective(forces[row]) if classes[row] == 4 else None
        return [*steps, *clauses], [*told, *warned], left_out, effective

    def _alone(self, stations: Stations) -> Iterator[Clause]:
        """In other shapes one moment can relieve the other, as in a Z that sheeting holds."""
        anatomy, normal = self.anatomy, stations.normal
        for sign in (1, -1):
            if (sign * normal[:, 0] > 0).any():
                yield self._axial(stations, sign)
        is_plain = anatomy.is_doubly_symmetric or anatomy.family in (I_SECTION, CHANNEL, TEE)
        for axis in (0, 1):
            if normal[:, 1 + axis].any() and (is_plain or not normal[:, 2 - axis].any()):
                yield self._bending(stations, axis)

    def _areas(self, stations: Stations) -> Array:
        is_thinned = (stations.classes == 4) & (stations.normal[:, 0] < 0)
        return np.where(is_thinned, self.area(4 if is_thinned.any() else 3), self._gross)

    def _moduli(self, stations: Stations, axis: int) -> Array:
        kinds = np.sign(stations.normal[:, 1 + axis]) * stations.classes
        moduli = np.zeros(len(kinds))
        for kind in np.unique(kinds[kinds != 0]):
            moduli[kinds == kind] = self.modulus(axis, np.sign(kind), int(abs(kind)))
        return moduli

    def _axial(self, stations: Stations, sign: int) -> Clause:
        force, areas = (sign * stations.normal[:, 0]).clip(0), self._areas(stations)
        name = "Npl,Rd" if sign > 0 else "Nc,Rd"
        along = force / (areas * stations.strength)
        area = "Aeff" if sign < 0 and stations.classes[largest_in_rows(along)] == 4 else "A"
        return stations.clause(
            "6.2.3" if sign > 0 else "6.2.4",
            marked("Tension") if sign > 0 else marked("Compression"),
            f"NEd/{name}; {name} = {area}·fy/γM0",
            along,
            lambda row: [
                *(Term("NEd", force[row], "force"), Term(area, areas[row], "area")),
                *stations.strength_terms,
                Term(name, areas[row] * stations.strength, "force"),
            ],
        )

    def _bending(self, stations: Stations, axis: int) -> Clause:
        moment, moduli = stations.normal[:, 1 + axis], self._moduli(stations, axis)
        along, name = quotient(np.abs(moment), moduli * stations.strength), "yz"[axis]
        modulus = _MODULI[int(stations.classes[largest_in_rows(along)])].format(name)
        return stations.clause(
            "6.2.5",
            _BENDING[axis],
            f"M{name},Ed/Mc,{name},Rd; Mc,{name},Rd = {modulus}·fy/γM0",
            along,
            lambda row: [
                *(
                    Term(f"M{name},Ed", moment[row], "moment"),
                    Term(modulus, moduli[row], "modulus"),
                ),
                *stations.strength_terms,
                Term(f"Mc,{name},Rd", moduli[row] * stations.strength, "moment"),
            ],
        )

    def _elastic(self, stations: Stations, clauses: list[Clause]) -> Array:
        """Adds the clauses of classes 3 and 4, and returns their utilisation."""
        classes, forces = stations.classes, stations.demand.forces
        is_summed = (classes == 4) & self.anatomy.is_doubly_symmetric
        used = self.elastic_ratio(forces, np.where(is_summed, 3, classes)) * self._options.gamma_m0
        if self.anatomy.family == RECTANGULAR_TUBE and self.anatomy.is_doubly_symmetric:
            # As by hand, the stresses add as they would in a sharp corner.
            units = np.abs(stations.normal[:, :3]) / [
                self._gross,
                self.modulus(0, 1, 3),
                self.modulus(1, 1, 3),
            ]
            used = np.maximum(used, units.sum(axis=1) / stations.strength)
        used *= ~stations.is_plastic
        found = [self._by_stress(stations, used * (classes == 3), 3)]
        if is_summed.any():
            found.append(self._summed(stations, is_summed))
            used = np.maximum(used, np.asarray(found[-1]._along))
        else:
            found.append(self._by_stress(stations, used * (classes == 4), 4))
        clauses += [own for own in found if not _is_repeated(own, clauses)]
        return used

    def _by_stress(self, stations: Stations, along: Array, section_class: int) -> Clause:
        return stations.clause(
            "6.2.9.2" if section_class == 3 else "6.2.9.3",
            marked("Elastic stress")
            if section_class == 3
            else marked("Effective section's stress"),
            "σx,Ed/(fy/γM0)",
            along,
            lambda row: [
                *stations.normal_terms(row),
                Term("σx,Ed", along[row] * stations.strength, "stress"),
                *stations.strength_terms,
            ],
            phrase("The section is the effective one under these forces together.")
            if section_class == 4
            else "",
        )

    def _summed(self, stations: Stations, rows: Array) -> Clause:
        """6.44, in which a doubly symmetric section has no shift."""
        sizes = np.abs(stations.normal) * rows[:, None]
        parts = np.column_stack(
            [self._areas(stations), *(self._moduli(stations, i) for i in (0, 1))]
        )
        warping = np.zeros(len(rows))
        if sizes[:, 3].any():
            bimoments = np.outer(stations.normal[:, 3] * rows, np.eye(8)[BIMOMENT])
            warping = self.elastic_ratio(bimoments, stations.classes) * self._fy
        symbols = ("Aeff", "area"), ("Weff,y", "modulus"), ("Weff,z", "modulus")

        def terms(row: int) -> Iterator[Term]:
            yield from stations.normal_terms(row)
            for (symbol, kind), value, size in zip(symbols, parts[row], sizes[row]):
                yield from [Term(symbol, value, kind)] if size else []
            yield from [Term("σw,Ed", warping[row], "stress")] if warping[row] else []
            yield from stations.strength_terms

        names = np.array(["NEd/Aeff", "My,Ed/Weff,y", "Mz,Ed/Weff,z", "σw,Ed"])[sizes.any(axis=0)]
        return stations.clause(
            "6.2.9.3",
            marked("Forces together on the effective section"),
            f"({' + '.join(names)})/(fy/γM0)",
            (quotient(sizes[:, :3], parts).sum(axis=1) + warping) / stations.strength,
            terms,
        )


def _is_repeated(clause: Clause, others: Sequence[Clause]) -> bool:
    """Whether one of the others says as much at every station."""
    along = np.asarray(clause._along)
    return not along.any() or any((along / (1 + 1e-9) <= own._along).all() for own in others)
