"""Everything that differs between FreeCAD 0.20, 1.0 and 1.1."""

from __future__ import annotations

import configparser
import glob
import os
from contextlib import contextmanager
from typing import Any, Iterator

import FreeCAD

from .freecad_types import Document

_DEFAULT_MATERIAL = "7f9fd73b-50c9-41d8-b7b2-575a030c1eeb"


def is_restoring(document: Document) -> bool:
    """Whether objects are being read from a file, pasted, undone or redone."""
    return bool(document.Restoring or document.Importing or document.Transacting)


@contextmanager
def switched_off(group: str, name: str) -> Iterator[None]:
    """A preference that is on by default. Afterwards it is as it was, set or not."""
    preferences = FreeCAD.ParamGet(f"User parameter:BaseApp/Preferences/{group}")
    was_set, before = name in preferences.GetBools(), preferences.GetBool(name, True)
    preferences.SetBool(name, False)
    try:
        yield
    finally:
        if was_set:
            preferences.SetBool(name, before)
        else:
            preferences.RemBool(name)


def material_cards() -> dict[str, dict[str, str]]:
    """The values of FreeCAD's library materials, by name."""
    try:
        import Materials
    except ImportError:
        return _material_files()
    cards = Materials.MaterialManager().Materials.values()
    return {card.Name: dict(card.PhysicalProperties) for card in cards}


def _material_files() -> dict[str, dict[str, str]]:
    folder = os.path.join(FreeCAD.getResourceDir(), "Mod", "Material", "StandardMaterial")
    cards = {}
    for path in glob.glob(os.path.join(glob.escape(folder), "*.FCMat")):
        parser = configparser.RawConfigParser(strict=False)
        parser.optionxform = str  # type: ignore[assignment,method-assign]
        try:
            parser.read(path, encoding="utf-8-sig")
        except (configparser.Error, UnicodeError):
            continue
        values = {key: value for name in parser.sections() for key, value in parser.items(name)}
        cards[os.path.splitext(os.path.basename(path))[0]] = values
    return cards


def material_on(obj: Any) -> Any:
    """The material that a document object was given: a card, an object, a bare name, or None."""
    own = getattr(obj, "Material", None)
    if own and not isinstance(own, str):
        return obj if isinstance(own, dict) else own
    # From 1.0 every shape has a material, which is "Default" until one is chosen.
    card = getattr(obj, "ShapeMaterial", None)
    is_chosen = getattr(card, "Name", "") and getattr(card, "UUID", "") != _DEFAULT_MATERIAL
    return card if is_chosen else own or None


def material_card(source: Any) -> dict[str, str]:
    """The values of a dict, a library material or a material object."""
    if hasattr(source, "PhysicalProperties"):
        return dict(source.PhysicalProperties)
    values = getattr(source, "Material", source)
    return values if isinstance(values, dict) else {}


def qt_flags(*flags: Any) -> int:
    """Qt 6's enumerations are not integers, but FreeCAD's task view wants one."""
    return sum(int(getattr(flag, "value", flag)) for flag in flags)


def mouse_position(event: Any) -> Any:
    return event.position() if hasattr(event, "position") else event.pos()
