"""A DXF file's edges at their true size, through FreeCAD's importer."""

from __future__ import annotations

import codecs
import os
import tempfile
from typing import Any

import FreeCAD
import Import
import Part

from thinwall.errors import ThinWallError

# By the code of $INSUNITS: the name and the size in mm.
_UNITS = {
    1: ("in", 25.4),
    2: ("ft", 304.8),
    4: ("mm", 1.0),
    5: ("cm", 10.0),
    6: ("m", 1000.0),
    9: ("mil", 0.0254),
    10: ("yd", 914.4),
    13: ("µm", 1e-3),
    14: ("dm", 100.0),
}
# FreeCAD's versions differ in what they make of the header, so they are all told "mm".
_IN_MILLIMETRES = {b"$INSUNITS": b"4", b"$MEASUREMENT": b"1"}
_OPTIONS = "User parameter:BaseApp/Preferences/Mod/ThinWall/DxfImport"


def import_dxf(document: Any, path: str, unit: str | None = None) -> tuple[Any, str]:
    """One object with all the edges, and a text on the units that they were read in."""
    groups = _groups(path)
    stated = [value for (_, name), (_, value) in zip(groups, groups[1:]) if name == b"$INSUNITS"]
    code = int(stated[0]) if stated and stated[0].isdigit() else 0
    if unit is None and code and code not in _UNITS:
        raise ThinWallError(f"its unit (code {code}) is not one for sections: give the units")
    name, size = next((u for u in _UNITS.values() if u[0] == unit), _UNITS.get(code, _UNITS[4]))
    why = "as given" if unit else "as the file states" if code else "assumed: the file states none"
    shape = _edges(_for_freecad(groups))
    shape.scale(size)
    edges = document.addObject("Part::Feature", "Edges")
    edges.Shape = shape
    return edges, f"{name} ({why})"


def _groups(path: str) -> list[tuple[bytes, bytes]]:
    """The file's pairs of a code and a value, whatever its encoding and line ends."""
    with open(path, "rb") as file:
        content = file.read()
    if content.startswith(b"AutoCAD Binary DXF"):
        raise ThinWallError("it is a binary DXF, which FreeCAD cannot read: save it as ASCII")
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        content = content.decode("utf-16", "replace").encode()
    lines = [line.strip() for line in content.lstrip(codecs.BOM_UTF8 + b"\r\n").splitlines()]
    groups = list(zip(lines[::2], lines[1::2]))
    if (b"2", b"ENTITIES") not in groups:
        raise ThinWallError("it is not a DXF file: it has no section of entities")
    if (b"0", b"ENDSEC") not in groups[groups.index((b"2", b"ENTITIES")) :]:
        raise ThinWallError("the DXF file is cut short")
    return groups


def _for_freecad(groups: list[tuple[bytes, bytes]]) -> bytes:
    lines, is_drawing, previous = [], False, b""
    for code, value in groups:
        # FreeCAD 0.20 takes a last value "0", such as the usual layer's name, for the start of the
        # next entity, which it then loses without a word. A comment between them prevents that.
        if code == b"0" and is_drawing:
            lines += [b"999", b"-"]
        lines += [code, _IN_MILLIMETRES.get(previous, value)]
        previous = value
        if value in (b"BLOCKS", b"ENTITIES", b"ENDSEC"):
            is_drawing = value != b"ENDSEC"
    return b"\n".join([*lines, b""])


def _edges(content: bytes) -> Any:
    # Options of our own: not the user's scale, and no Draft layers, which need the GUI on 1.0.
    options = FreeCAD.ParamGet(_OPTIONS)
    for name in ("dxfUseDraftVisGroups", "dxftext", "dxfImportPoints", "dxfGetOriginalColors"):
        options.SetBool(name, False)
    scratch = FreeCAD.newDocument()
    try:
        with tempfile.TemporaryDirectory() as folder:
            copy = os.path.join(folder, "profile.dxf")
            with open(copy, "wb") as file:
                file.write(content)
            Import.readDXF(copy, scratch.Name, True, _OPTIONS)
        scratch.recompute()
        # From 1.1 the definitions of blocks are objects too, in groups named "_…".
        hidden = {part for o in scratch.Objects if o.Name[0] == "_" for part in o.OutListRecursive}
        drawn = [o for o in scratch.Objects if o not in hidden and hasattr(o, "Placement")]
        edges = [edge for obj in drawn for edge in Part.getShape(obj).Edges]
    finally:
        FreeCAD.closeDocument(scratch.Name)
    if not edges:
        raise ThinWallError("it holds no edges")
    return Part.makeCompound(edges).copy()
