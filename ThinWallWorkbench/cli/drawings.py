"""The command's work on a DXF, which needs no FreeCAD."""

from __future__ import annotations

import os
from typing import Any

from thinwall.host.files import DxfProfile, find_profile, read_drawing
from thinwall.host.geometry import Region, with_wall_names
from thinwall.host.mechanics import plates_with_notes, shape_notices
from thinwall.host.messages import ThinWallError

from .answers import described
from .codes import refused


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
    notices = [*found.warnings, *found.notes, *found.parts[1]]
    try:
        section = region.section()
        notices += plates_with_notes(section)[1]
        return described(label, section, [*notices, *shape_notices(section)])
    except ThinWallError as error:
        return {"label": label, **refused(error)}


def _walls(label: str, found: DxfProfile) -> dict[str, Any]:
    of_file = [*found.warnings, *found.notes]
    try:
        section, names, notes, gaps = found.walls()
        own = [with_wall_names(notice, names) for notice in shape_notices(section)]
        return described(label, section, [*of_file, *notes, *gaps, *own])
    except ThinWallError as error:
        return {"label": label, **refused(error, of_file)}
