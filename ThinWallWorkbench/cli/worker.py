"""The command's work inside FreeCAD. No file is ever saved."""

from __future__ import annotations

import dataclasses
import os
import zipfile
from typing import Any

import FreeCAD
import Part

from thinwall.host.messages import Notice, refusal

from ..freecad_types import Document, Feature
from ..object_types import ProfileObject
from ..objects.analysis import Analysis
from ..objects.check import Check, CheckResult, run_checks
from ..objects.lookup import all_of
from ..objects.notices import fault_of, notices_of
from ..objects.profile import Profile, make_profile
from ..objects.quiet import quietly
from ..objects.revival import proxy_classes, revive
from ..reading.placement import global_shape
from ..reading.step import step_parts
from .answers import described
from .codes import recorded, refused, texts
from .seen import seen_objects

_MILLIMETRE_SCHEMA = 0


def answer(job: dict[str, Any]) -> dict[str, Any]:
    with quietly():
        return _check(job) if job["task"] == "check" else _sections(job)


def _open(path: str, fail_on_warnings: bool = False) -> Document:
    """The document, with all its results computed anew."""
    if not zipfile.is_zipfile(path):
        raise refusal("file-unreadable", "it is not a FreeCAD document")
    with zipfile.ZipFile(path) as archive:
        if "Document.xml" not in archive.namelist() or archive.testzip():
            raise refusal("file-unreadable", "it is a damaged FreeCAD document")
    proxy_classes()  # FreeCAD restores only proxies whose modules it already knows.
    document = FreeCAD.openDocument(path)
    # For this process alone. It comes last, since a document can bring a schema of its own.
    FreeCAD.Units.setSchema(_MILLIMETRE_SCHEMA)
    revive(document)
    for check in all_of(document, Check):
        check.FailOnWarnings |= fail_on_warnings
    for analysis in all_of(document, Analysis):
        analysis.touch()
    document.recompute()
    return document


def _check(job: dict[str, Any]) -> dict[str, Any]:
    results = run_checks(_open(job["path"], job["fail_on_warnings"]))
    if not results:
        raise refusal("no-checks", "it holds no checks")
    return {"checks": [_outcome(result) for result in results]}


def _outcome(result: CheckResult) -> dict[str, Any]:
    return {
        **{field.name: getattr(result, field.name) for field in dataclasses.fields(result)},
        "warnings": texts(result.warnings),
        "notes": texts(result.notes),
        "failed_on_warnings": result.failed_on_warnings,
        "error_code": None,
        "notices": recorded([*result.warnings, *result.notes]),
        **(refused(result.error) if result.error else {}),
    }


def _sections(job: dict[str, Any]) -> dict[str, Any]:
    path, thickness = job["path"], job["thickness"]
    ending = os.path.splitext(path)[1].lower()
    notes: list[Notice] = []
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
        raise refusal("wrong-file-type", "the file must end in .FCStd, .dxf, .step or .stp")
    for label, source in sources:
        profiles += _profiles(label, source, thickness)
    if not profiles:
        raise refusal("nothing-to-report", "it holds no profile, solid, face or sketch")
    remarks = {"notes": texts(notes), "notices": recorded(notes)}
    return {"units": units, **remarks, "profiles": [_describe(own) for own in profiles]}


def _holder(document: Document, label: str, shape: Part.Shape) -> Feature:
    obj = document.addObject("Part::Feature", "Piece")
    obj.Label, obj.Shape = label, shape
    return obj


def _profiles(label: str, source: Feature, thickness: float | None) -> list[ProfileObject]:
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


def _describe(profile: ProfileObject) -> dict[str, Any]:
    label = profile.Label2 or profile.Label
    if fault := fault_of(profile):
        return {"label": label, **refused(fault)}
    section = profile.Proxy.reading(profile).section
    return described(label, section, notices_of(profile), profile.SolidLength.Value)
