"""The catalogue size that a profile is. Its sketch keeps the name, which counts only while the
geometry is that size's."""

from __future__ import annotations

import re
from typing import Any

from thinwall.host.catalogue import Size, find_size
from thinwall.host.messages import ThinWallError

from ..default_labels import default_label
from ..object_types import ProfileObject
from .properties import Property
from .standard_shapes import Shape, is_drawn, is_sketch

# Not the name alone: FreeCAD would number a second "IPE 300" as if it were another size.
_DRAWN_AS = Property("DrawnAs", "String", "ThinWall", "The size that was drawn", hidden=True)


def shape_for(size: Size) -> Shape:
    return Shape(size.shape, dict(size.dimensions), size.name)


def note_size(sketch: Any, name: str) -> None:
    if name or hasattr(sketch, _DRAWN_AS.name):
        _DRAWN_AS.add_to(sketch)
        _DRAWN_AS.write(sketch, name)


def size_drawn_in(sketch: Any) -> Size | None:
    size = _size_named(getattr(sketch, _DRAWN_AS.name, ""))
    return size if size and is_drawn(shape_for(size).template(), sketch) else None


def sketch_of(profile: ProfileObject) -> Any:
    """The sketch that is the profile's only source, and is taken whole; or None."""
    if len(profile.Sources) != 1 or profile.Solid or profile.Revolved:
        return None
    source, elements = profile.Sources[0]
    return source if is_sketch(source) and not any(elements) else None


def size_of(profile: ProfileObject) -> Size | None:
    sketch = sketch_of(profile)
    if sketch is None or profile.Reading != "Outline" or not sketch.isValid():
        return None
    return size_drawn_in(sketch)


def size_name_of(profile: ProfileObject) -> str:
    size = size_of(profile)
    return size.name if size else ""


def label_without_size(obj: Any) -> str:
    """For a text that is written once, and so must not hold the size."""
    return str(default_label(obj) if _labelled_size(obj) else obj.Label)


def follow_size(profile: ProfileObject, name: str) -> None:
    """Puts the size's name into the label, unless the user has given another."""
    shown = _labelled_size(profile)
    if shown is not None and shown != name:
        profile.Label = default_label(profile) + f" ({name})" * bool(name)


def _labelled_size(obj: Any) -> str | None:
    """None if the label is the user's."""
    stem = re.escape(default_label(obj).rstrip("0123456789"))
    found = re.fullmatch(rf"(?:Profile|{stem})\d*(?: \((.+)\)\d*)?", obj.Label)
    if found is None or not found[1]:
        return "" if obj.Label == default_label(obj) else None
    size = _size_named(found[1])
    return found[1] if size and size.name == found[1] else None


def _size_named(name: str) -> Size | None:
    try:
        return find_size(name) if name else None
    except ThinWallError:
        return None
