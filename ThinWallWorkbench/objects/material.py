"""A member's material: its own values, a steel grade, its solid's, or a FreeCAD material."""

from __future__ import annotations

import math
from contextlib import contextmanager, suppress
from typing import Any, Iterator, Mapping, TypeVar, Union

from thinwall.host.mechanics import Material, grade_named, steel
from thinwall.host.messages import Notice, ThinWallError, marked, phrase, refusal, warning

from ..compat import is_restoring, material_card
from ..freecad_types import Named
from ..object_types import (
    WithMaterialObject,
)
from ..units import core_value
from .analysis import Analysis
from .currency import linked, up_to_date
from .profile import Profile
from .properties import Property, read, untouched, write
from .shape_material import material_of_shapes, name_of, solids_material

Own = TypeVar("Own", bound=WithMaterialObject)
GivenMaterial = Union[Material, str, Mapping[str, str], Named]
GRAVITY = 9.80665  # m/s², which turns kg/mm³ into N/mm³
STEEL = Material(E=210e3, nu=0.3, unit_weight=7850e-9 * GRAVITY, density=7.85e-9)
VALUES = (
    Property("YoungsModulus", "stress", "Material", "Young's modulus E"),
    Property("PoissonRatio", "ratio", "Material", "Poisson's ratio ν"),
    Property(
        "YieldStress",
        "stress",
        "Material",
        "Yield stress fy; 0 if it is not known",
        zero=marked("not known"),
    ),
    Property(
        "TensileStrength",
        "stress",
        "Material",
        "Tensile strength fu, for the design of a pierced member; 0 if it is not known",
        zero=marked("not known"),
    ),
    Property(
        "Density",
        "density",
        "Material",
        "For self-weight and vibration; 0 if it is not known",
        zero=marked("not known"),
    ),
)
PROPERTIES = (
    Property(
        "MaterialSource",
        "LinkGlobal",
        "Material",
        "A material object, or a shape with a material, whose values replace those here",
    ),
    Property(
        "MaterialFromSolid",
        "Bool",
        "Material",
        "Follow the material of the profile's solid, if it has one, until a value is changed here",
    ),
    Property(
        "Grade",
        "String",
        "Material",
        "A steel such as S355, whose strength follows the thickest wall until a value is changed",
    ),
    Property("LibraryName", "String", "Material", "The library material last chosen", hidden=True),
    *VALUES,
)
VALUE_NAMES = tuple(declared.name for declared in VALUES)
# As they are with own values.
LINKS = {"MaterialSource": None, "MaterialFromSolid": False, "Grade": ""}
_NO_STRENGTH = {"YieldStress": 0.0, "TensileStrength": 0.0}
_UNKNOWN = {"YoungsModulus": 0.0, "PoissonRatio": STEEL.nu, "Density": 0.0, **_NO_STRENGTH}
_ENDED_BY = {
    "MaterialSource": ("MaterialFromSolid", "Grade"),
    "MaterialFromSolid": ("Grade",),
    "Grade": ("MaterialSource", "MaterialFromSolid"),
}


class WithMaterial(Analysis[Own]):
    """Its properties show the values that are used, wherever those come from."""

    _is_copying = False

    def onDocumentRestored(self, obj: Own) -> None:
        with self._copying():  # Giving the density its unit back is no choice of the user's.
            super().onDocumentRestored(obj)
        if obj.MaterialSource is not None:
            with untouched(obj):
                self.copy_material(obj)

    @contextmanager
    def _copying(self) -> Iterator[None]:
        self._is_copying = True
        try:
            yield
        finally:
            self._is_copying = False

    def onChanged(self, obj: Own, name: str) -> None:
        super().onChanged(obj, name)
        if self._is_copying or is_restoring(obj.Document) or name not in (*LINKS, *VALUE_NAMES):
            return
        if name in VALUE_NAMES:
            _end(obj, "MaterialFromSolid", "Grade")
        elif getattr(obj, name):
            _end(obj, *_ENDED_BY[name])
            self.copy_material(obj)

    def execute(self, obj: Own) -> None:
        driven = {path.lstrip(".") for path, _ in obj.ExpressionEngine}
        if driven.intersection(VALUE_NAMES):
            _end(obj, "MaterialFromSolid", "Grade")
        self.copy_material(obj)
        super().execute(obj)

    def copy_material(self, obj: Own) -> None:
        try:
            followed = _followed_material(obj)
            values = as_values(followed) if followed is not None else {}
        except ThinWallError:  # The status will say why.
            values = _NO_STRENGTH if obj.Grade else _UNKNOWN
        changed = {k: v for k, v in values.items() if not math.isclose(read(obj, k), v)}
        with self._copying():
            write(obj, **changed)
        for name in VALUE_NAMES:
            obj.setPropertyStatus(name, "ReadOnly" if obj.MaterialSource else "-ReadOnly")


def _end(obj: WithMaterialObject, *links: str) -> None:
    for name in links:
        if getattr(obj, name, None):
            setattr(obj, name, LINKS[name])


def _followed_material(obj: WithMaterialObject) -> Material | None:
    if obj.Grade:
        return _steel_for(obj, obj.Grade)
    followed = followed_by(obj)
    return None if followed is None else from_card(followed)


def _steel_for(obj: WithMaterialObject, grade: str) -> Material:
    profile = linked(obj, "Profile", Profile)
    return steel(grade, profile.Proxy.reading(profile).section)


def followed_by(obj: WithMaterialObject) -> Any:
    """The FreeCAD material whose values the object takes, or None if it has its own."""
    if obj.MaterialSource is not None:
        found = material_of_shapes([obj.MaterialSource])
        return obj.MaterialSource if found is None else found
    return solids_material(obj) if obj.MaterialFromSolid else None


def doubts(obj: WithMaterialObject) -> list[Notice]:
    """A warning if the solid is plainly of another material than the one that is used."""
    with suppress(ThinWallError):
        theirs = solids_material(obj)
        if not math.isclose(from_card(theirs).E, material_of(obj).E, rel_tol=0.1):
            return [
                warning(
                    "other-material",
                    "The solid is of {name}, but the results are for another material. Take the "
                    "material from the solid, or correct one of the two.",
                    name=name_of(theirs),
                )
            ]
    return []


def from_card(source: Any) -> Material:
    card, label = material_card(source), name_of(source)

    def value(name: str, kind: str) -> float | None:
        text = str(card.get(name) or "")
        return (
            core_value(text, kind, phrase("{name} of {label}", name=name, label=label))
            if text
            else None
        )

    modulus, ratio = value("YoungsModulus", "stress"), value("PoissonRatio", "ratio")
    if modulus is None or ratio is None:
        raise refusal(
            "material-incomplete",
            "{label} has no YoungsModulus and PoissonRatio: choose a material that has both, or "
            "give own values",
            label=label,
        )
    strengths = value("YieldStrength", "stress"), value("UltimateTensileStrength", "stress")
    return _material(modulus, ratio, *strengths, value("Density", "density"))


def _material(
    modulus: float, ratio: float, fy: float | None, fu: float | None, density: float | None
) -> Material:
    """`density` is FreeCAD's, in kg/mm³. Zero is not known."""
    weight, tonnes = (density * GRAVITY, density / 1e3) if density else (None, None)
    return Material(modulus, ratio, fy or None, weight, tonnes, fu or None)


def _density_of(material: Material) -> float:
    """In kg/mm³. An object has one value for both, and keeps the weight exact."""
    weighed, given = (material.unit_weight or 0.0) / GRAVITY, 1e3 * (material.density or 0.0)
    if weighed and given and not math.isclose(weighed, given, rel_tol=0.03):
        raise refusal(
            "density-and-weight",
            "the material's density and unit weight disagree: give only one of them, in N and mm",
        )
    return weighed or given


def as_values(material: Material) -> dict[str, float]:
    return {
        "YoungsModulus": material.E,
        "PoissonRatio": material.nu,
        "YieldStress": material.fy or 0.0,
        "TensileStrength": material.fu or 0.0,
        "Density": _density_of(material),
    }


def give_material(obj: WithMaterialObject, material: GivenMaterial | None) -> None:
    """`material` is a steel grade, the core's, a FreeCAD material, or an object that has one.

    None is the solid's, and steel until that has one.
    """
    if hasattr(material, "InList"):
        obj.MaterialSource = material
        material_of(obj)  # Refuses one without values.
        return
    own = STEEL if material is None or isinstance(material, str) else material
    write(obj, **as_values(own if isinstance(own, Material) else from_card(own)))
    obj.MaterialFromSolid = material is None
    if isinstance(material, str):
        name = grade_named(material)
        with suppress(ThinWallError):  # The strengths must be there when a value is changed.
            up_to_date(obj.Profile, Profile)
        obj.Grade = name
    elif isinstance(material, Material) and material.grade:
        with suppress(ThinWallError):
            up_to_date(obj.Profile, Profile)
            if _steel_for(obj, material.grade) == material:
                obj.Grade = str(material.grade)


def material_of(obj: WithMaterialObject) -> Material:
    return _followed_material(obj) or _material(*(read(obj, name) for name in VALUE_NAMES))
