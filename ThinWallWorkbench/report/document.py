"""The calculation report: one HTML or PDF file that needs nothing else."""

from __future__ import annotations

import datetime
import os
from typing import Iterator

import FreeCAD

import thinwall
from thinwall.host.checkpoints import checkpoint
from thinwall.host.messages import marked, refusal, warnings_in

from ..default_labels import default_label
from ..freecad_types import Document, Named
from ..object_types import AnalysisObject
from ..objects.analysis import Analysis
from ..objects.check import Check, run_checks
from ..objects.drawing import Drawing
from ..objects.judgement import CheckResult
from ..objects.lookup import all_of, is_a
from ..objects.mass import LOWEST_FREQUENCY
from ..objects.on_paper.contents import counted
from ..objects.on_paper.descriptions import loading_behind, setting_rows
from ..output.exports import FileName, revived, why_not_current, write_bytes, write_text
from ..resources import tr
from ..units import user_units
from . import summary
from .chapters import chapter, notices_in
from .loadings import warnings_by_loading
from .markup import Html, box, page, table, tag
from .register import Register, coded
from .theory import TOPICS, topics_of

_KINDS = {
    "Profile": marked("Profile"),
    "Member": marked("Member"),
    "Buckling": marked("Buckling"),
    "Design": marked("Design"),
    "Vibration": marked("Vibration"),
    "Comparison": marked("Comparison"),
    "StressMap": marked("Colour map"),
    "CurvedBeam": marked("Curved beam"),
    "Diagram": marked("Section diagram"),
    "ForceDiagram": marked("Force diagram"),
    "Schedule": marked("Schedule"),
}


def write_report(document: Named, path: FileName) -> None:
    """Recomputes the document, and writes its input, theory, results and checks.

    The path ends in .html, or in .pdf, which needs FreeCAD's GUI.
    """
    document = revived(document)
    check_path(path)
    checks = run_checks(document)
    checkpoint()  # A cancelled report leaves the last file as it is.
    objects = [obj for obj in all_of(document, Analysis) if not is_a(obj, (Check, Drawing))]
    if not objects and not checks:
        raise refusal(
            "nothing-to-report",
            "{label} has no ThinWall profile to report on",
            label=document.Label,
        )
    title = f"{tr('Calculation report')}: {document.Label}"
    parts = [tag("h1", title), *_body(document, _in_order(objects), checks)]
    if os.fspath(path).lower().endswith(".pdf"):
        from .pdf import pdf_of

        write_bytes(path, pdf_of(title, parts))
    else:
        write_text(path, page(title, parts))


def check_path(path: FileName) -> None:
    if not isinstance(path, (str, os.PathLike)):
        raise refusal("wrong-type", "the report needs a file name, not {path:quoted}", path=path)
    name = os.path.abspath(path)
    if not name.lower().endswith((".html", ".htm", ".pdf")):
        raise refusal("wrong-file-type", "{path} must end in .html or .pdf", path=name)
    if name.lower().endswith(".pdf") and not FreeCAD.GuiUp:
        raise refusal(
            "wrong-file-type",
            "{path} cannot be written without FreeCAD's GUI: write .html, and print that from a "
            "browser",
            path=name,
        )
    target = name if os.path.exists(name) else os.path.dirname(name)
    if os.path.isdir(name) or not os.access(target, os.W_OK):
        raise refusal(
            "file-unwritable", "{path} cannot be written: choose another folder or name", path=name
        )


def _in_order(objects: list[AnalysisObject]) -> list[AnalysisObject]:
    """Each object follows the one that it is made from."""

    def lineage(obj: AnalysisObject) -> list[int]:
        return sorted(o.ID for o in (obj, *obj.OutListRecursive) if o in objects)

    return sorted(objects, key=lineage)


def _name(obj: AnalysisObject) -> str:
    kind = tr(_KINDS.get(obj.ThinWallType, obj.ThinWallType))
    if obj.Label.startswith(f"{kind} "):
        return str(obj.Label)
    return (
        kind
        if obj.Label in (kind, obj.ThinWallType, default_label(obj).rstrip("0123456789"))
        else f"{kind}: {obj.Label}"
    )


def _body(
    document: Document, objects: list[AnalysisObject], checks: list[CheckResult]
) -> Iterator[Html]:
    valid = [obj for obj in objects if not why_not_current(obj)]
    used = {"conventions", *["checks"] * bool(checks), *(t for o in valid for t in topics_of(o))}
    used |= {"vibration" for check in checks if check.quantity == LOWEST_FREQUENCY}
    topics = [topic for topic in TOPICS if topic in used]
    numbers = {obj.Name: number for number, obj in enumerate(objects, 2)}
    last, register = len(objects) + 2, _register(valid, checks)

    yield from summary.opening(document, checks, len(objects) - len(valid))
    yield tag("h2", f"1 {tr('Summary')}")
    yield from summary.subjects(valid)
    if checks:
        yield from summary.check_table(checks, register)
    yield from summary.buckling_table(objects, register)
    states = [
        [tag("a", f"{numbers[obj.Name]} {_name(obj)}", href=f"#{obj.Name}"), _state(obj)]
        for obj in objects
    ]
    method = f"{last} {tr('Theory and assumptions')}"
    states.append([tag("a", method, href="#theory-"), ""])
    yield from register.warnings()
    # The others are given with what they were first said of.
    elsewhere = {own for obj in valid for own in notices_in(obj)}
    yield from register.notes(own for c in checks for own in c.notes if own not in elsewhere)
    yield tag("h3", tr("Contents"))
    yield table((tr("Chapter"), tr("State")), states, "ll")
    yield from _title_block(document)

    for obj in objects:
        yield tag("h2", f"{numbers[obj.Name]} {_name(obj)}", id=obj.Name)
        if fault := why_not_current(obj):
            yield box("bad", f"{tr('No result')}. ", *coded(fault))
            yield table((), setting_rows(obj), "kl")
            continue
        methods = [f"{last}.{topics.index(t) + 1} {tr(TOPICS[t][0])}" for t in topics_of(obj)]
        if methods:
            yield tag("p", f"{tr('Method')}: {'; '.join(methods)}.", class_="method")
        yield from chapter(obj, register)

    yield tag("h2", method, id="theory-")
    for number, topic in enumerate(topics, 1):
        heading, *paragraphs = TOPICS[topic]
        yield tag("h3", f"{last}.{number} {tr(heading)}")
        yield from (tag("p", tr(paragraph)) for paragraph in paragraphs)


def _register(objects: list[AnalysisObject], checks: list[CheckResult]) -> Register:
    register = Register()
    for obj in objects:
        shown = "".join(f" ({loading})" for loading in loading_behind(obj))
        register.enter(obj.Label + shown, notices_in(obj))
        for warned in warnings_by_loading(obj):
            register.enter(warned.subject(obj.Label), warned.warnings)
    for number, check in enumerate(checks, 1):
        register.enter(f"{tr('Check')} {number}", check.warnings)
    return register


def _title_block(document: Document) -> Iterator[Html]:
    kinds = ("length", "force", "moment", "stress")
    units = ", ".join(user_units().of(kind).symbol for kind in kinds)
    rows = [
        (tr("File"), os.path.basename(document.FileName) or tr("not saved")),
        (tr("Written"), f"{datetime.datetime.now().astimezone():%Y-%m-%d %H:%M %z}"),
        (
            tr("Program"),
            f"ThinWall {thinwall.__version__}, FreeCAD {'.'.join(FreeCAD.Version()[:3])}",
        ),
        (tr("Units"), units),
    ]
    yield tag("h3", tr("This report"))
    yield table((), rows, "kl")
    lines = [
        [role, tr("Date"), tr("Signature")] for role in (tr("Calculated by"), tr("Checked by"))
    ]
    yield tag("div", table((), lines, "lll"), class_="signatures")


def _state(obj: AnalysisObject) -> str:
    if why_not_current(obj):
        return tag("b", tr("No result"))
    others = (own for warned in warnings_by_loading(obj) for own in warned.warnings)
    warnings = warnings_in([*notices_in(obj), *others])
    return tag("b", counted(warnings)) if warnings else tr("Current")
