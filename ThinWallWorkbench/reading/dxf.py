"""A DXF file's edges at their true size, through FreeCAD's importer."""

from __future__ import annotations

import os
import re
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
_HEADER = rb"(\$%s\s*\n\s*70\s*\n)[ \t]*(\d+)"
_OPTIONS = "User parameter:BaseApp/Preferences/Mod/ThinWall/DxfImport"


def import_dxf(document: Any, path: str, unit: str | None = None) -> tuple[Any, str]:
    """One object with all the edges, and a text on the units that they were read in."""
    with open(path, "rb") as file:
        content = file.read()
    if content.startswith(b"AutoCAD Binary DXF"):
        raise ThinWallError("it is a binary DXF, which FreeCAD cannot read: save it as ASCII")
    if b"ENTITIES" not in content:
        raise ThinWallError("it is not a DXF file")
    stated = re.search(_HEADER % b"INSUNITS", content)
    code = int(stated[2]) if stated else 0
    if unit is None and code and code not in _UNITS:
        raise ThinWallError(f"its unit (code {code}) is not one for sections: give the units")
    name, size = next((u for u in _UNITS.values() if u[0] == unit), _UNITS.get(code, _UNITS[4]))
    why = "as given" if unit else "as the file states" if code else "assumed: the file states none"

    # FreeCAD's versions differ in what they make of the header, so they are all told "mm".
    content = re.sub(_HEADER % b"INSUNITS", rb"\g<1>4", content)
    content = re.sub(_HEADER % b"MEASUREMENT", rb"\g<1>1", content)
    shape = _edges(content[3:] if content.startswith(b"\xef\xbb\xbf") else content)
    shape.scale(size)
    edges = document.addObject("Part::Feature", "Edges")
    edges.Shape = shape
    return edges, f"{name} ({why})"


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
