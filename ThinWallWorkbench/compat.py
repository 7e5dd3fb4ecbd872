"""Everything that differs between FreeCAD 0.20, 1.0 and 1.1."""

from __future__ import annotations

import configparser
import glob
import os
from typing import Any

import FreeCAD


def is_restoring(document: Any) -> bool:
    """Whether objects are being read from a file, pasted, undone or redone."""
    return bool(document.Restoring or document.Importing or document.Transacting)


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


def material_card(source: Any) -> dict[str, str]:
    """The values of a dict, a library material, a material object, or a shape's material."""
    if isinstance(source, dict):
        return source
    if hasattr(source, "PhysicalProperties"):
        return dict(source.PhysicalProperties)
    for name in ("Material", "ShapeMaterial"):
        if getattr(source, name, None):
            return material_card(getattr(source, name))
    return {}


def qt_flags(*flags: Any) -> int:
    """Qt 6's enumerations are not integers, but FreeCAD's task view wants one."""
    return sum(int(getattr(flag, "value", flag)) for flag in flags)


def mouse_position(event: Any) -> Any:
    return event.position() if hasattr(event, "position") else event.pos()
