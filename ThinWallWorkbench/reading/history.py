"""What shapes an object, now and in its saved file."""

from __future__ import annotations

import math
import zipfile
from typing import Any, Sequence
from xml.etree import ElementTree

import FreeCAD
import Part

from ..freecad_types import Feature
from .sketches import all_walls, is_sketch

_NOT_INPUT = {"ReadOnly", "Output", "Transient"}
_SHAPELESS = {"Visibility", "Label", "Label2", "Placement"}
_SAVED_NUMBERS = ("Float", "Integer")


def inputs_of(obj: Feature) -> list[Any]:
    """Plain values that change with any edit of the object's own shape."""
    values: list[Any] = sorted(_settings(obj).items())
    if is_sketch(obj):
        values += [_constraints(obj), [_course(curve) for curve in all_walls(obj).values()]]
    if obj.getParentGeoFeatureGroup() is not None and hasattr(obj, "AttachmentOffset"):
        values.append(repr(obj.AttachmentOffset))
    return values


def is_as_saved(objects: Sequence[Any]) -> bool:
    """Whether the objects have the dimensions and constraints that their files hold."""
    files = {name: _saved_objects(name) for name in {obj.Document.FileName for obj in objects}}
    saved = [files[obj.Document.FileName].get(obj.Name) for obj in objects]
    return all(own is not None and _is_unchanged(obj, own) for obj, own in zip(objects, saved))


def _settings(obj: Feature) -> dict[str, Any]:
    found = {}
    for name in set(obj.PropertiesList) - _SHAPELESS:
        kind = obj.getTypeIdOfProperty(name)
        is_plain = kind.startswith("App::Property") and not any(w in kind for w in ("Link", "List"))
        if is_plain and not _NOT_INPUT & set(obj.getTypeOfProperty(name)):
            value = obj.getPropertyByName(name)
            value = value.Value if isinstance(value, FreeCAD.Units.Quantity) else value
            if isinstance(value, (int, float)) or kind == "App::PropertyEnumeration":
                found[name] = round(value, 6) if isinstance(value, float) else value
    return found


def _constraints(sketch: Feature) -> list[tuple[int, int, float]]:
    return [(c.First, c.Second, round(c.Value, 6) * c.Driving) for c in sketch.Constraints]


def _course(curve: Any) -> list[float]:
    first, last = curve.FirstParameter, curve.LastParameter
    points = [curve.value(first + share * (last - first)) for share in (0, 0.4, 1)]
    return [round(value, 5) + 0.0 for point in points for value in (point.x, point.y)]


def _saved_objects(path: str) -> dict[str, Any]:
    try:
        with zipfile.ZipFile(path) as archive:
            root = ElementTree.fromstring(archive.read("Document.xml"))
    except (OSError, KeyError, zipfile.BadZipFile, ElementTree.ParseError):
        return {}
    return {obj.get("name", ""): obj for obj in root.iterfind("ObjectData/Object")}


def _is_unchanged(obj: Feature, saved: Any) -> bool:
    settings, pairs = _settings(obj), []
    for held in saved.iterfind("Properties/Property"):
        now = settings.get(held.get("name"))
        if len(held) and held[0].tag in _SAVED_NUMBERS and type(now) in (int, float):
            pairs.append((settings[held.get("name")], float(held[0].get("value", "nan"))))
    if is_sketch(obj):
        constraints, held = _constraints(obj), list(saved.iter("Constrain"))
        if len(constraints) != len(held) or not _fits_its_shape(obj):
            return False
        for (first, second, value), own in zip(constraints, held):
            pairs += [(first, int(own.get("First"))), (second, int(own.get("Second")))]
            pairs += [(value, float(own.get("Value")))] * (own.get("IsDriving") != "0")
    return all(math.isclose(now, then, rel_tol=1e-6, abs_tol=2e-6) for now, then in pairs)


def _fits_its_shape(sketch: Feature) -> bool:
    """Whether the sketch's curves are still those that its stored shape was made of."""
    shape = Part.getShape(sketch, transform=False)
    own = sum(curve.toShape().Length for curve in all_walls(sketch).values())
    return not shape.isNull() and math.isclose(own, shape.Length, rel_tol=1e-4)
