"""A document's results as CSV or JSON."""

from __future__ import annotations

import csv
import io
import json
import math
import os
from typing import Any, Iterable, Sequence, Union

import FreeCAD

import thinwall
from thinwall.host.checkpoints import checkpoint
from thinwall.host.mechanics import Entry
from thinwall.host.messages import Notice, Units, refusal, warnings_in

from ..freecad_types import Document, Named
from ..identity import TYPE_PROPERTY
from ..object_types import AnalysisObject, ScheduleObject
from ..objects.analysis import Analysis
from ..objects.currency import is_out_of_date
from ..objects.design import Design
from ..objects.frames import or_schedule
from ..objects.lookup import all_of, is_a
from ..objects.notices import fault_of, notices_of
from ..objects.revival import revive
from ..objects.schedule import Schedule
from ..objects.schedule_table import COLUMNS, Row, Table
from ..records import records_of
from ..units import export_units
from ..wording import export_wording, in_english, worded
from .design_record import design_record

FileName = Union[str, "os.PathLike[str]"]
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def revived(document: Any) -> Document:
    """The document that a script passed, with all its objects alive."""
    if not isinstance(document, FreeCAD.Document):
        given = getattr(document, "Label", document)
        raise refusal("wrong-type", "expected a document, not {given:quoted}", given=given)
    revive(document)
    return document


def why_not_current(obj: AnalysisObject) -> Notice | None:
    if obj.Fingerprint and is_out_of_date(obj):
        return worded(refusal("out-of-date", "it is out of date").notice)
    return fault_of(obj)


def tabulated(document: Document) -> list[AnalysisObject]:
    """The objects that have a table of results, as against those that only show others'."""
    analyses = all_of(document, Analysis)
    return [obj for obj in analyses if type(obj.Proxy).entries is not Analysis.entries]


def describe(obj: AnalysisObject, units: Units) -> dict[str, Any]:
    """An object's state and results as plain data. Without a current result, only the reason."""
    fault = why_not_current(obj)
    notices = [fault] if fault else notices_of(obj)
    return {
        "name": obj.Name,
        "label": obj.Label,
        "type": getattr(obj, TYPE_PROPERTY),
        "error": fault and in_english(fault),
        "error_code": fault.code if fault else None,
        "warnings": [in_english(own) for own in warnings_in(notices)],
        "notices": records_of(notices, export_wording()),
        "results": {} if fault else {e.key: _value(e, units) for e in obj.Proxy.entries(obj)},
        **(_listed(obj, units) if is_a(obj, Schedule) and not fault else {}),
        **({"design": design_record(obj, units)} if is_a(obj, Design) and not fault else {}),
    }


def _listed(schedule: ScheduleObject, units: Units) -> dict[str, Any]:
    table: Table = schedule.Proxy.table(schedule)

    def member(row: Row) -> dict[str, Any]:
        entries = [Entry(c.key, c.head, "", row.values[c.key], c.kind) for c in COLUMNS if row.mark]
        return {
            "label": row.label,
            "profile": row.profile.Name,
            "section": row.mark or None,
            "material": in_english(row.material),
            "error": row.fault and in_english(row.fault),
            "warnings": [in_english(own) for own in row.warnings],
            "results": {entry.key: _value(entry, units) for entry in entries},
        }

    others = [{"label": label, "reason": in_english(why)} for label, why in table.passed_over]
    return {"members": [member(row) for row in table.rows], "passed_over": others}


def _schedule_rows(item: dict[str, Any], units: Units) -> list[list[Any]]:
    """One for each member, then for each solid that is passed over, then for each notice."""
    measures = [f"{own.head} [{units.of(own.kind).symbol}]" for own in COLUMNS]
    rows: list[list[Any]] = [["Member", "Section", *measures, "Material", "Remarks"]]
    for own in item.get("members", []):
        values = [own["results"].get(column.key, {}).get("value") for column in COLUMNS]
        remark = own["error"] or " ".join(own["warnings"])
        rows.append([own["label"], own["section"], *values, own["material"], remark])
    gap = [""] * (len(COLUMNS) + 2)
    rows += [[o["label"], *gap, f"Passed over: {o['reason']}"] for o in item.get("passed_over", [])]
    return rows + [["", *gap, f"{own['text']} [{own['code']}]"] for own in item["notices"]]


def _value(entry: Entry, units: Units) -> dict[str, Any]:
    label = f"{entry.label} {entry.symbol}".strip()
    if entry.kind == "text":
        return {"label": label, "value": in_english(entry.value), "unit": ""}
    symbol, size = units.of(entry.kind)
    value = entry.value / size if math.isfinite(entry.value) else None
    where = {} if entry.where is None else {"z": entry.where / units.length.size}
    under = {"loading": in_english(entry.loading)} if entry.loading else {}
    return {"label": label, "value": value, "unit": symbol, **where, **under}


def csv_text(rows: Iterable[Iterable[Any]]) -> str:
    """A spreadsheet would run text that starts like a formula, so that gets an apostrophe."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [
            f"'{c}" if isinstance(c, str) and c.lstrip(" ").startswith(_FORMULA_STARTS) else c
            for c in row
        ]
        for row in rows
    )
    return "\ufeff" + text.getvalue()  # The mark tells Excel that this is UTF-8.


def write_text(path: FileName, text: str) -> None:
    write_bytes(path, text.encode("utf-8"))


def write_bytes(path: FileName, data: bytes) -> None:
    try:
        with open(path, "wb") as file:
            file.write(data)
    except OSError as error:
        raise refusal(
            "file-unwritable",
            "{path} cannot be written: {reason}",
            path=os.fspath(path),
            reason=error.strerror,
        ) from None


def export_results(document: Named | Sequence[Named], path: FileName) -> None:
    """Recomputes the document and writes all results, in the user's units, as .csv or .json.

    A schedule in place of the document writes that alone: as CSV, with a row for each member.
    """
    ending = os.path.splitext(os.fspath(path))[1].lower()
    if ending not in (".csv", ".json"):
        raise refusal("wrong-file-type", "{path} must end in .csv or .json", path=os.fspath(path))
    given = or_schedule(document)
    schedules = [given] if is_a(given, Schedule) else []
    document = revived(given.Document if schedules else given)
    document.recompute()
    checkpoint()  # A cancelled export leaves the last file as it is.
    units = export_units()
    objects = [describe(obj, units) for obj in schedules or tabulated(document)]
    if ending == ".json":
        head = {"thinwall": thinwall.__version__, "document": document.Label}
        data = {**head, "length_unit": units.length.symbol, "objects": objects}
        write_text(path, json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False) + "\n")
        return
    if schedules:
        write_text(path, csv_text(_schedule_rows(objects[0], units)))
        return
    station = f"At z [{units.length.symbol}]"
    rows = [["Object", "Type", "Key", "Quantity", "Value", "Unit", station, "Code"]]
    for item in objects:
        lead = [item["label"], item["type"]]
        for key, result in item["results"].items():
            cells = (result.get(name) for name in ("label", "value", "unit", "z"))
            rows.append([*lead, key, *cells, ""])
        for own in item.get("members", []):
            rows.append(
                [own["label"], "Schedule", "section", "Section", own["section"], "", "", ""]
            )
            for key, result in own["results"].items():
                cells = (result[name] for name in ("label", "value", "unit"))
                rows.append([own["label"], "Schedule", key, *cells, "", ""])
        for own in item["notices"]:
            rows.append(
                [*lead, own["severity"], own["severity"].title(), own["text"], "", "", own["code"]]
            )
    write_text(path, csv_text(rows))
