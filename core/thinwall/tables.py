"""Results as named values, for every table, panel, report and export."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Container, NamedTuple, cast

from .basics import Point
from .errors import ThinWallError
from .notices import Notice, note
from .phrases import Phrase, Wording, marked
from .section.section import Section, model_of
from .units import DIMENSIONS, Units

if TYPE_CHECKING:  # A section's table loads no member solver.
    from .member.distortion import DistortionalResult
    from .member.result import MemberResult

# A value this small beside others of its kind is rounding, and is shown as zero.
_NOISE = 1e-7
# Attribute of `SectionProperties`, symbol, kind, description.
SECTION_CONSTANTS = (
    ("area", "A", "area", marked("Area")),
    ("ixx", "Ixx", "inertia", marked("Second moment about x")),
    ("iyy", "Iyy", "inertia", marked("Second moment about y")),
    ("ixy", "Ixy", "inertia", marked("Product moment")),
    ("i1", "I1", "inertia", marked("Major second moment")),
    ("i2", "I2", "inertia", marked("Minor second moment")),
    ("principal_angle", "α", "angle", marked("Angle of the major axis")),
    ("radius_of_gyration_1", "i1", "length", marked("Major radius of gyration")),
    ("radius_of_gyration_2", "i2", "length", marked("Minor radius of gyration")),
    ("elastic_modulus_x", "Wel,x", "modulus", marked("Elastic modulus about x")),
    ("elastic_modulus_y", "Wel,y", "modulus", marked("Elastic modulus about y")),
    ("plastic_modulus_x", "Wpl,x", "modulus", marked("Plastic modulus about x")),
    ("plastic_modulus_y", "Wpl,y", "modulus", marked("Plastic modulus about y")),
    ("shear_area_x", "As,x", "area", marked("Shear area along x")),
    ("shear_area_y", "As,y", "area", marked("Shear area along y")),
    ("torsion_constant", "J", "inertia", marked("Torsion constant")),
    ("secondary_torsion_constant", "Js", "inertia", marked("Secondary torsion constant")),
    ("warping_constant", "Cw", "warping constant", marked("Warping constant")),
    ("polar_radius", "r0", "length", marked("Polar radius")),
    ("monosymmetry_x", "βx", "length", marked("Monosymmetry under Mx alone")),
    ("monosymmetry_y", "βy", "length", marked("Monosymmetry under My alone")),
)
CENTRES = {
    "centroid": (marked("Centroid x"), marked("Centroid y")),
    "shear_centre": (marked("Shear centre x"), marked("Shear centre y")),
    "second_shear_centre": (marked("Second shear centre x"), marked("Second shear centre y")),
    "plate_shear_centre": (
        marked("Plate model: shear centre x"),
        marked("Plate model: shear centre y"),
    ),
}
_SINGULAR = {
    "point force": marked("Singular stress under a point force"),
    "diaphragm": marked("Singular stress at a diaphragm"),
}
REACTIONS = (
    ("fx", "Fx", "force"),
    ("fy", "Fy", "force"),
    ("fz", "Fz", "force"),
    ("mx", "Mx", "moment"),
    ("my", "My", "moment"),
    ("torque", "T", "moment"),
    ("bimoment", "B", "bimoment"),
)


class Entry(NamedTuple):
    """`value` is a number of the physical `kind` in N, mm and radians, or a "text".

    `key` is a lasting name for programs, and `where` the station of a peak. `label` and a
    text are each a phrase, a marked text or the user's own.
    In an envelope, `loading` is the one that gives the value.
    """

    key: str
    label: str
    symbol: str
    value: Any
    kind: str
    where: float | None = None
    loading: str = ""

    def show(self, units: Units) -> str:
        if isinstance(self.value, Phrase):
            return self.value.worded(Wording(units))
        return str(self.value) if self.kind == "text" else units.show(self.value, self.kind)


def plates_with_notes(section: Section) -> tuple[Section | None, tuple[Notice, ...]]:
    """The plate model, or else None and a note on why its constants are left out."""
    try:
        return section.plate_model, ()
    except ThinWallError as error:
        why = note(
            "plate-model-missing",
            "The plate model's constants are left out: {reason}.",
            reason=error.notice,
        )
        return None, (why,)


def plates_or_none(section: Section) -> Section | None:
    return plates_with_notes(section)[0]


def section_entries(section: Section) -> list[Entry]:
    """Centres in the input's coordinates, constants, and an outline's thin-wall values."""
    properties, size = section.properties, model_of(section).size
    plates = plates_or_none(section)

    def centre(key: str, symbol: str, point: Point) -> list[Entry]:
        return [
            Entry(f"{key}_{axis}", label, axis + symbol, _clean(v, 100 * size), "length")
            for axis, label, v in zip("xy", CENTRES[key], point)
        ]

    entries = centre("centroid", "C", properties.centroid)
    entries += centre("shear_centre", "S", properties.shear_centre)
    if properties.cells and plates is not None:
        second = properties.second_shear_centre
        entries += centre("second_shear_centre", "S2", second)
    entries.append(Entry("cells", marked("Closed cells"), "", properties.cells, "ratio"))
    scales = {"ixy": properties.i2, "monosymmetry_x": 1e3 * size, "monosymmetry_y": 1e3 * size}
    for key, symbol, kind, label in SECTION_CONSTANTS:
        entries.append(
            Entry(key, label, symbol, _clean(getattr(properties, key), scales.get(key, 0)), kind)
        )
    if plates is not None and plates is not section:
        thin = plates.properties
        entries += [
            Entry(
                "plate_torsion_constant",
                marked("Plate model"),
                "J",
                thin.torsion_constant,
                "inertia",
            ),
            Entry(
                "plate_warping_constant",
                marked("Plate model"),
                "Cw",
                thin.warping_constant,
                "warping constant",
            ),
            *centre("plate_shear_centre", "S", thin.shear_centre),
        ]
    return entries


def peak_entries(result: MemberResult, names: Container[str] | None = None) -> list[Entry]:
    """The peak of each of the named quantities, by default of all and then what they leave out."""
    entries = []
    for quantity in result.quantities:
        if names is None or quantity.name in names:
            peak = result.peak(quantity.name)
            value = _clean(peak.value, _scale(result, quantity.kind))
            key = quantity.name.lower().replace(" ", "_")
            entries.append(
                Entry(key, quantity.label, "", value, quantity.kind, peak.z if value else None)
            )
    return entries + (singular_entries(result) if names is None else [])


def singular_entries(result: MemberResult) -> list[Entry]:
    """For each cause, the largest von Mises stress of the singular zones, if a theory has them."""
    if result.theory != "distortional":
        return []
    zones, entries = cast("DistortionalResult", result).singular_peaks(), []
    for cause, label in _SINGULAR.items():
        peaks = [zone.peak for zone in zones if zone.cause == cause and zone.peak.value]
        if peaks:
            worst, key = max(peaks, key=lambda peak: peak.value), cause.replace(" ", "_")
            entries.append(Entry(f"singular_at_{key}", label, "", worst.value, "stress", worst.z))
    return entries


def station_entries(result: MemberResult, z: float) -> list[Entry]:
    """Movements and internal forces at a station."""
    return [
        Entry(q.name, q.label, "", _clean(result.value(q.name, z), _scale(result, q.kind)), q.kind)
        for q in result.quantities
        if q not in result.field_quantities
    ]


def reaction_entries(result: MemberResult, support: int) -> list[Entry]:
    reaction = result.reactions[support]
    return [
        Entry(
            key,
            marked("Reaction"),
            symbol,
            _clean(getattr(reaction, key), _scale(result, kind)),
            kind,
        )
        for key, symbol, kind in REACTIONS
    ]


def is_rounding(value: float, result: MemberResult, kind: str) -> bool:
    """Whether a value of this kind is as good as zero under the member's loads."""
    return not _clean(value, _scale(result, kind))


def _scale(result: MemberResult, kind: str) -> float:
    """The size that a value of this kind has under the member's loads, at the least."""
    section = result.member.section
    size = model_of(section).size
    if kind in ("length", "angle"):
        return result.peak("displacement").value / (size if kind == "angle" else 1) / 100
    area = section.properties.area
    stress = result.peak("von Mises").value / 100
    return stress if kind == "stress" else stress * area * size ** DIMENSIONS[kind][1]


def _clean(value: float, scale: float) -> float:
    return 0.0 if abs(value) < _NOISE * scale else value
