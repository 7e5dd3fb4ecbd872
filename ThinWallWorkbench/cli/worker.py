"""The command's work inside FreeCAD. No file is ever saved."""

from __future__ import annotations

import dataclasses
import os
import zipfile
from typing import Any

import FreeCAD
import Part

from thinwall.errors import ThinWallError

from ..objects.analysis import Analysis
from ..objects.check import run_checks
from ..objects.lookup import all_of
from ..objects.profile import Profile, make_profile
from ..objects.quiet import quietly
from ..objects.revival import proxy_classes, revive
from ..reading.placement import global_shape
from ..reading.step import step_parts
from .answers import described
from .seen import seen_objects


def answer(job: dict[str, Any]) -> dict[str, Any]:
    with quietly():
        return _check(job["path"]) if job["task"] == "check" else _sections(job)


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
    notes: list[str] = []
    if ending == ".fcstd":
        document, units, sources = _open(path), "mm", []
        profiles = all_of(document, Profile)
        if not profiles:
            seen, notes = seen_objects(document, path)
            sources = [(obj.Label, obj) for obj in seen]
    elif ending in (".step", ".stp"):
        document, profiles, units = FreeCAD.newDocument(), [], "as the STEP file states them"
        sources = [(label, _holder(document, label, shape)) for label, shape in step_parts(path)]
    else:
        raise ThinWallError("the file must end in .FCStd, .dxf, .step or .stp")
    for label, source in sources:
        profiles += _profiles(label, source, thickness)
    if not profiles:
        raise ThinWallError("it holds no profile, solid, face or sketch")
    return {"units": units, "notes": notes, "profiles": [_describe(own) for own in profiles]}


def _holder(document: Any, label: str, shape: Part.Shape) -> Any:
    obj = document.addObject("Part::Feature", "Piece")
    obj.Label, obj.Shape = label, shape
    return obj


def _profiles(label: str, source: Any, thickness: float | None) -> list[Any]:
    """One profile, or one for each separate part."""
    document, solids = source.Document, global_shape(source).Solids
    profile = make_profile(source, None if solids else thickness)
    count = profile.Proxy.part_count(profile)
    parts = [profile, *(make_profile(source, part=number) for number in range(2, count + 1))]
    for number, part in enumerate(parts, 1):
        part.Label2 = label if count == 1 else f"{label}, part {number}"
    profile.Part = int(count > 1)
    document.recompute()
    if profile.Fingerprint or len(solids) < 2:
        return parts
    # The beams of a frame or an array have no section in common.
    for part in parts:
        document.removeObject(part.Name)
    return [
        part
        for number, solid in enumerate(solids, 1)
        for part in _profiles(f"{label}, solid {number}", _holder(document, "Solid", solid), None)
    ]


def _describe(profile: Any) -> dict[str, Any]:
    label = profile.Label2 or profile.Label
    if not profile.Fingerprint:
        return {"label": label, "error": profile.Status}
    section = profile.Proxy.reading(profile).section
    return described(label, section, profile.Notes, profile.Warnings, profile.SolidLength.Value)
