"""Properties declared as data, and read and written in the core's units."""

from __future__ import annotations

import math
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Iterable, Iterator

import FreeCAD

from thinwall.host.messages import DIMENSIONS

from ..freecad_types import DocumentObject
from ..object_types import (
    ItemObject,
)
from ..units import freecad_unit, internal_size

# Distance, unlike Length, lets a negative value through to be refused with a message.
_TYPES = {
    "length": "Distance",
    "force": "Force",
    "stress": "Pressure",
    "angle": "Angle",
    "ratio": "Float",
    "point": "VectorDistance",
}
_READ_ONLY, _HIDDEN, _OUTPUT = 1, 4, 8


@dataclass(frozen=True)
class Property:
    """`kind` is a physical kind, "point", or a FreeCAD property type such as "Bool".

    A tuple as the `default` lists the choices of an enumeration. A `result` is read-only.
    """

    name: str
    kind: str
    group: str
    tip: str
    default: Any = None
    result: bool = False
    hidden: bool = False
    zero: str = ""  # What a panel shows for a zero that has a meaning of its own.
    any_unit: bool = False  # The kind may change, so the type must be able to hold any.

    @property
    def is_measure(self) -> bool:
        return self.kind in DIMENSIONS or self.kind == "density"

    @property
    def type_name(self) -> str:
        if self.any_unit:
            return "App::PropertyQuantity"
        return "App::Property" + _TYPES.get(self.kind, "Quantity" if self.is_measure else self.kind)

    def add_to(self, obj: DocumentObject) -> None:
        """Also mends an object from a file, which lacks newer properties and a Quantity's unit."""
        is_new = self.name not in obj.PropertiesList
        if is_new:
            flags = (_READ_ONLY | _OUTPUT) * self.result | _HIDDEN * self.hidden
            obj.addProperty(self.type_name, self.name, self.group, self.tip, flags)
        if self.type_name == "App::PropertyQuantity":
            setattr(obj, self.name, freecad_unit(self.kind))
        if is_new and self.result:
            self.clear(obj)
        elif is_new and self.default is not None:
            self.write(obj, list(self.default) if self.kind == "Enumeration" else self.default)

    def read(self, obj: DocumentObject) -> Any:
        value = getattr(obj, self.name)
        if not self.is_measure:
            return value
        return getattr(value, "Value", value) / internal_size(self.kind)

    def write(self, obj: DocumentObject, value: Any) -> None:
        if self.is_measure:
            value = float(value) * internal_size(self.kind)
        if self.result and not self.any_unit:
            held = getattr(obj, self.name)
            if (getattr(held, "Value", held) if self.is_measure else held) == value:
                return  # Each write wakes the tree, the views and every observer.
        setattr(obj, self.name, value)

    def clear(self, obj: DocumentObject) -> None:
        """Leaves a value that nobody can take for a result."""
        if self.is_measure:
            self.write(obj, math.nan)
        elif self.kind == "point":
            self.write(obj, FreeCAD.Vector(math.nan, math.nan, math.nan))
        else:
            blanks = {"String": "", "Integer": -1, "Bool": False, "Map": {}}
            self.write(obj, blanks.get(self.kind, []))


def result(name: str, kind: str, group: str, tip: str, hidden: bool = False) -> Property:
    return Property(name, kind, group, tip, result=True, hidden=hidden)


def camel(key: str) -> str:
    """The property name of one of the core's attributes."""
    return key.title().replace("_", "")


def choices(quantities: Any) -> tuple[str, ...]:
    return tuple(quantity.name for quantity in quantities)


def set_choices(obj: DocumentObject, name: str, options: Iterable[str]) -> None:
    """Changes an enumeration's options, keeping the chosen one even if it is no longer offered."""
    chosen = getattr(obj, name)
    options = list(dict.fromkeys([*options, *([chosen] if chosen else [])]))
    if options != obj.getEnumerationsOfProperty(name):
        setattr(obj, name, options)
        setattr(obj, name, chosen or options[0])


@contextmanager
def untouched(obj: Any) -> Iterator[None]:
    """For bookkeeping, which calls for no recompute."""
    was_clean = "Touched" not in obj.State
    yield
    if was_clean:
        obj.purgeTouched()


def read(obj: ItemObject, name: str) -> Any:
    return declaration(obj, name).read(obj)


def write(obj: ItemObject, **values: Any) -> None:
    for name, value in values.items():
        declaration(obj, name).write(obj, value)


def declaration(obj: ItemObject, name: str) -> Property:
    return next(declared for declared in obj.Proxy.declared(obj) if declared.name == name)
