"""The command's work inside FreeCAD. No file is ever saved."""

from __future__ import annotations

import dataclasses
import json
import math
import os
import zipfile
from typing import Any

import FreeCAD
import numpy as np
import Part

from thinwall.errors import ThinWallError
from thinwall.section.section import model_of
from thinwall.tables import section_entries

from ..objects.base import Analysis, all_of, quietly
from ..objects.check import run_checks
from ..objects.profile import Profile, make_profile
from ..objects.revival import proxy_classes, revive
from ..reading.dxf import import_dxf
from ..reading.sketches import is_sketch


def work(job: dict[str, Any]) -> None:
    try:
        with quietly():
            answer = _check(job["path"]) if job["task"] == "check" else _sections(job)
    except Exception as error:  # Whatever a damaged file causes is this file's result.
        answer = {"error": str(error) or type(error).__name__}
    with open(job["answer"], "w", encoding="utf-8") as file:
        json.dump(answer, file)
    os._exit(0)  # Closing down can ask questions, or write the user's settings.


def _open(path: str) -> Any:
    """The document, with all its results computed anew."""
    if not zipfile.is_zipfile(path):
        raise ThinWallError("it is not a FreeCAD document")
    with zipfile.ZipFile(path) as archive:
        if "Document.xml" not in archive.namelist() or archive.testzip():
            raise ThinWallError("it is a damaged FreeCAD document")
    proxy_classes()  # FreeCAD restores only proxies whose modules it already knows.
    document = FreeCAD.openDocument(path)
    revive(document)
    for analysis in all_of(document, Analysis):
        analysis.touch()
    document.recompute()
    return document


def _check(path: str) -> dict[str, Any]:
    results = run_checks(_open(path))
    if not results:
        raise ThinWallError("it holds no checks")
    return {"checks": [dataclasses.asdict(result) for result in results]}


def _sections(job: dict[str, Any]) -> dict[str, Any]:
    path, thickness = job["path"], job["thickness"]
    ending = os.path.splitext(path)[1].lower()
    if ending == ".fcstd":
        document, units = _open(path), "mm"
        profiles = all_of(document, Profile)
        sources = [] if profiles else [(o.Label, o) for o in document.Objects if is_sketch(o)]
    elif ending == ".dxf":
        document, profiles = FreeCAD.newDocument(), []
        edges, units = import_dxf(document, path, job["units"])
        sources = [(os.path.basename(path), edges)]
    elif ending in (".step", ".stp"):
        document, profiles, units = FreeCAD.newDocument(), [], "as the STEP file states them"
        shape = Part.read(path)
        sources = []
        for number, piece in enumerate(shape.Solids or shape.Faces, 1):
            sources.append(
                (f"{piece.ShapeType} {number}", document.addObject("Part::Feature", "Piece"))
            )
            sources[-1][1].Shape = piece
    else:
        raise ThinWallError("the file must end in .FCStd, .dxf, .step or .stp")
    for label, source in sources:
        profiles += _profiles(label, source, thickness)
    if not profiles:
        raise ThinWallError("it holds no profile, sketch or solid")
    return {"units": units, "profiles": [_describe(profile) for profile in profiles]}


def _profiles(label: str, source: Any, thickness: float | None) -> list[Any]:
    """One profile, or one for each separate part."""
    profile = make_profile(source, thickness)
    count = profile.Proxy.part_count(profile)
    parts = [profile, *(make_profile(source, part=number) for number in range(2, count + 1))]
    for number, part in enumerate(parts, 1):
        part.Label2 = label if count == 1 else f"{label}, part {number}"
    profile.Part = int(count > 1)
    profile.Document.recompute()
    return parts


def _describe(profile: Any) -> dict[str, Any]:
    label = profile.Label2 or profile.Label
    if not profile.Fingerprint:
        return {"label": label, "error": profile.Status}
    section = profile.Proxy.reading(profile).section
    length = profile.SolidLength.Value
    return {
        "label": label,
        "size": np.ptp(model_of(section).skin.points, axis=0).tolist(),
        "length": length if length and math.isfinite(length) else None,
        "entries": [entry._asdict() for entry in section_entries(section)],
        "warnings": [*profile.Notes, *profile.Warnings],
    }
