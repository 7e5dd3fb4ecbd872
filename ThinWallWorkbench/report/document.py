"""The calculation report: one HTML file that needs nothing else."""

from __future__ import annotations

import datetime
import math
import os
from typing import Any, Iterator

import FreeCAD

import thinwall
from thinwall.errors import ThinWallError

from ..objects.analysis import Analysis
from ..objects.check import Check, CheckResult, run_checks
from ..objects.currency import is_out_of_date
from ..objects.drawing import Drawing
from ..objects.lookup import all_of, is_a
from ..objects.on_paper.contents import warnings_of
from ..objects.on_paper.descriptions import sentence, setting_rows
from ..output.exports import write_text
from ..resources import tr, tr_message
from ..units import user_units
from .chapters import chapter
from .markup import Html, notice, page, table, tag
from .theory import TOPICS, topics_of

_KINDS = {"StressMap": "Colour map", "CurvedBeam": "Curved beam", "Diagram": "Section diagram"}


def write_report(document: Any, path: Any) -> None:
    """Recomputes the document, and writes its input, theory, results and checks as HTML."""
    if not isinstance(document, FreeCAD.Document):
        raise ThinWallError(f"expected a document, not {getattr(document, 'Label', document)!r}")
    check_path(path)
    checks = run_checks(document)
    objects = [obj for obj in all_of(document, Analysis) if not is_a(obj, (Check, Drawing))]
    if not objects and not checks:
        raise ThinWallError(f"{document.Label} has no ThinWall profile to report on")
    title = f"{tr('Calculation report')}: {document.Label}"
    write_text(path, page(title, [tag("h1", title), *_body(document, _in_order(objects), checks)]))


def check_path(path: Any) -> None:
    if not isinstance(path, (str, os.PathLike)):
        raise ThinWallError(f"the report needs a file name, not {path!r}")
    name = os.path.abspath(path)
    if not name.lower().endswith((".html", ".htm")):
        raise ThinWallError(f"{name} must end in .html")
    target = name if os.path.exists(name) else os.path.dirname(name)
    if os.path.isdir(name) or not os.access(target, os.W_OK):
        raise ThinWallError(f"{name} cannot be written: choose another folder or name")


def _in_order(objects: list[Any]) -> list[Any]:
    """Each object follows the one that it is made from."""

    def lineage(obj: Any) -> list[int]:
        return sorted(o.ID for o in (obj, *obj.OutListRecursive) if o in objects)

    return sorted(objects, key=lineage)


def _fault(obj: Any) -> str:
    if not obj.Fingerprint:
        return sentence(tr_message(obj.Status or "it has not been computed"))
    return tr("The model is out of date") if is_out_of_date(obj) else ""


def _name(obj: Any) -> str:
    kind = tr(_KINDS.get(obj.ThinWallType, obj.ThinWallType))
    return kind if obj.Label in (kind, obj.ThinWallType) else f"{kind}: {obj.Label}"


def _body(document: Any, objects: list[Any], checks: list[CheckResult]) -> Iterator[Html]:
    valid = [obj for obj in objects if not _fault(obj)]
    used = {"conventions", *["checks"] * bool(checks), *(t for o in valid for t in topics_of(o))}
    topics = [topic for topic in TOPICS if topic in used]
    numbers = {obj.Name: number for number, obj in enumerate(objects, 2)}
    last = len(objects) + 2

    yield from _title_block(document)
    yield tag("h2", f"1 {tr('Summary')}")
    yield from _verdict(checks, len(objects) - len(valid))
    states = [
        [tag("a", f"{numbers[obj.Name]} {_name(obj)}", href=f"#{obj.Name}"), _state(obj)]
        for obj in objects
    ]
    method = f"{last} {tr('Theory and assumptions')}"
    states.append([tag("a", method, href="#theory-"), ""])
    yield table((tr("Chapter"), tr("State")), states, "ll")
    if checks:
        yield from _checks(checks)

    for obj in objects:
        yield tag("h2", f"{numbers[obj.Name]} {_name(obj)}", id=obj.Name)
        if obj not in valid:
            yield notice("bad", f"{tr('No result')}. {_fault(obj)}")
            yield table((), setting_rows(obj), "kl")
            continue
        methods = [f"{last}.{topics.index(t) + 1} {tr(TOPICS[t][0])}" for t in topics_of(obj)]
        if methods:
            yield tag("p", f"{tr('Method')}: {'; '.join(methods)}.")
        yield from chapter(obj)

    yield tag("h2", method, id="theory-")
    for number, topic in enumerate(topics, 1):
        heading, *paragraphs = TOPICS[topic]
        yield tag("h3", f"{last}.{number} {tr(heading)}")
        yield from (tag("p", tr(paragraph)) for paragraph in paragraphs)


def _title_block(document: Any) -> Iterator[Html]:
    kinds = ("length", "force", "moment", "stress")
    units = ", ".join(user_units().of(kind).symbol for kind in kinds)
    rows = [
        (tr("File"), os.path.basename(document.FileName) or tr("not saved")),
        (tr("Written"), f"{datetime.datetime.now().astimezone():%Y-%m-%d %H:%M %z}"),
        (
            tr("Program"),
            f"ThinWall {thinwall.__version__}, FreeCAD {'.'.join(FreeCAD.Version()[:3])}",
        ),
        (tr("Units"), tr("{0}. Bare numbers in warnings are in N, mm and MPa.").format(units)),
    ]
    yield table((), rows, "kl")
    lines = [[tr(role), tr("Date"), tr("Signature")] for role in ("Calculated by", "Checked by")]
    yield tag("div", table((), lines, "lll"), class_="signatures")


def _state(obj: Any) -> Any:
    if _fault(obj):
        return tag("b", tr("No result"))
    count = len(warnings_of(obj))
    if not count:
        return tr("Current")
    return tag("b", tr("1 warning") if count == 1 else tr("{0} warnings").format(count))


def _verdict(checks: list[CheckResult], invalid: int) -> Iterator[Html]:
    failed = sum(not check.passed for check in checks)
    if invalid:
        yield notice("bad", tr("Objects without a result: {0}.").format(invalid))
    if failed:
        yield notice("bad", tr("Checks that fail: {0} of {1}.").format(failed, len(checks)))
    elif checks:
        is_plain = not invalid and not any(check.warnings for check in checks)
        text = tr("Checks that pass: {0} of {0}.").format(len(checks))
        yield notice("good" if is_plain else "care", text)
    else:
        yield notice("care", tr("The document has no checks: no result is compared with a limit."))


def _checks(checks: list[CheckResult]) -> Iterator[Html]:
    units, rows = user_units(), []
    remarks: dict[str, list[str]] = {}
    for number, check in enumerate(checks, 1):
        # Rounded upwards, so that a check which just fails never reads 1.000.
        used = check.utilisation
        used = math.ceil(round(used * 1000, 9)) / 1000 if math.isfinite(used) else used
        rows.append(
            [
                str(number),
                tag(
                    "div",
                    tag("b", check.label),
                    Html("<br>"),
                    f"{check.target}: {tr(check.quantity)}",
                ),
                "∞" if check.value == math.inf else units.show(check.value, check.kind),
                f"{'≥' if check.at_least else '≤'} {units.show(check.limit, check.kind)}",
                "–" if math.isnan(used) else "∞" if math.isinf(used) else f"{used:.3f}",
                ", ".join(filter(None, [check.loading, check.place])),
                tr("passed") if check.passed else tag("b", tr("FAILED")),
            ]
        )
        for text in filter(None, (check.error, *check.warnings)):
            remarks.setdefault(sentence(tr_message(text)), []).append(str(number))
    heads = ("Check", "Value", "Limit", "Utilisation", "Governing", "Verdict")
    yield tag("h3", tr("Checks"))
    yield table(["", *map(tr, heads)], rows, "rlrrrln")
    if remarks:
        lines = (f"{tr('Check')} {', '.join(own)}: {text}" for text, own in remarks.items())
        yield notice("care", tag("ul", *(tag("li", line) for line in lines)))
