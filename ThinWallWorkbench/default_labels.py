"""What a command makes is labelled in the user's language. What a script makes keeps its name."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Iterator

import FreeCAD

from thinwall.host.messages import marked

from .identity import TYPE_PROPERTY
from .resources import tr

_GIVEN = "DefaultLabel"
_HIDDEN_OUTPUT = 4 | 8
# By an object's name. Supports, loads and the like are labelled by what they are.
_TITLES = {
    "Annotation": marked("Annotation"),
    "Buckling": marked("Buckling"),
    "CentreLines": marked("Centre lines"),
    "Comparison": marked("Comparison"),
    "CurvedBeam": marked("Curved beam"),
    "Design": marked("Design"),
    "Diagram": marked("Section diagram"),
    "Figure": marked("Figure"),
    "ForceDiagram": marked("Force diagram"),
    "Member": marked("Member"),
    "Profile": marked("Profile"),
    "Results": marked("Results"),
    "Schedule": marked("Member schedule"),
    "Shape": marked("Shape"),
    "Sheet": marked("Drawing sheet"),
    "Sketch": marked("Sketch"),
    "StressMap": marked("Colour map"),
    "Template": marked("Template"),
    "Vibration": marked("Vibration"),
}


def default_label(obj: Any) -> str:
    """The label that it has until it is given another."""
    return str(getattr(obj, _GIVEN, obj.Name))


@contextmanager
def translated_labels() -> Iterator[None]:
    """For the objects that are made inside the block."""
    before = set(_objects())
    yield
    for obj in _objects():
        if obj not in before:
            _translate(obj)


def _objects() -> list[Any]:
    return [obj for document in FreeCAD.listDocuments().values() for obj in document.Objects]


def _translate(obj: Any) -> None:
    stem = obj.Name.rstrip("0123456789")
    if stem == "Check":  # It is labelled by its quantity.
        quantity = obj.Label.rstrip("0123456789")
        if tr(quantity) != quantity:
            obj.Label = tr(quantity)
    elif stem in _TITLES and tr(_TITLES[stem]) != _TITLES[stem] and obj.Label.startswith(obj.Name):
        label = tr(_TITLES[stem]) + obj.Name[len(stem) :]
        obj.Label = label + obj.Label[len(obj.Name) :]
        if hasattr(obj, TYPE_PROPERTY):
            obj.addProperty("App::PropertyString", _GIVEN, "ThinWall", "", _HIDDEN_OUTPUT)
            setattr(obj, _GIVEN, label if "(" in obj.Label else obj.Label)
