"""The command's work on a DXF, which needs no FreeCAD."""

from __future__ import annotations

import os
from typing import Any

from thinwall.dxf.drawing import read_drawing
from thinwall.dxf.profile import DxfProfile, find_profile
from thinwall.edges.centre_lines import with_plate_names
from thinwall.edges.loops import Region
from thinwall.errors import ThinWallError

from .answers import described


def answer(job: dict[str, Any]) -> dict[str, Any]:
    drawing, label = read_drawing(job["path"]), os.path.basename(job["path"])
    found = find_profile(drawing, job["layers"], job["units"], job["thickness"])
    if found.thickness is None:
        regions = found.parts[0]
        labels = [f"{label}, part {number}" for number in range(1, len(regions) + 1)]
        profiles = [
            _outline(own if len(regions) > 1 else label, found, region)
            for own, region in zip(labels, regions)
        ]
    else:
        profiles = [_walls(label, found)]
    return {"units": found.unit.text, "layers": found.layers, "profiles": profiles}


def _outline(label: str, found: DxfProfile, region: Region) -> dict[str, Any]:
    notes = [*found.notes, *found.parts[1]]
    try:
        section = region.section()
        try:
            _ = section.plate_model
        except ThinWallError as error:
            notes.append(f"{error}.")
        return described(label, section, notes, [*found.warnings, *section.warnings])
    except ThinWallError as error:
        return {"label": label, "error": str(error)}


def _walls(label: str, found: DxfProfile) -> dict[str, Any]:
    try:
        section, names, notes, gaps = found.walls()
        own = [with_plate_names(warning, names) for warning in section.warnings]
        return described(label, section, [*found.notes, *notes], [*found.warnings, *gaps, *own])
    except ThinWallError as error:
        return {"label": label, "error": " ".join([f"{error}.", *found.notes, *found.warnings])}
