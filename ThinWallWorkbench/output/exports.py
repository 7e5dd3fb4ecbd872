"""A document's results as CSV or JSON."""

from __future__ import annotations

import csv
import io
import json
import math
import os
from typing import Any, Iterable, Union

import FreeCAD

import thinwall
from thinwall.host.mechanics import Entry
from thinwall.host.messages import Notice, Units, refusal, warnings_in

from ..freecad_types import Document, Named
from ..identity import TYPE_PROPERTY
from ..object_types import AnalysisObject
from ..objects.analysis import Analysis
from ..objects.currency import is_out_of_date
from ..objects.lookup import all_of
from ..objects.notices import fault_of, notices_of
from ..objects.revival import revive
from ..records import records_of
from ..units import user_units
from ..wording import user_wording, worded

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
        "error": fault,
        "error_code": fault.code if fault else None,
        "warnings": list(warnings_in(notices)),
        "notices": records_of(notices, user_wording()),
        "results": {} if fault else {e.key: _value(e, units) for e in obj.Proxy.entries(obj)},
    }


def _value(entry: Entry, units: Units) -> dict[str, Any]:
    label = f"{entry.label} {entry.symbol}".strip()
    if entry.kind == "text":
        return {"label": label, "value": worded(entry.value), "unit": ""}
    symbol, size = units.of(entry.kind)
    value = entry.value / size if math.isfinite(entry.value) else None
    where = {} if entry.where is None else {"z": entry.where / units.length.size}
    return {"label": label, "value": value, "unit": symbol, **where}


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
    try:
        with open(path, "w", encoding="utf-8", newline="") as file:
            file.write(text)
    except OSError as error:
        raise refusal(
            "file-unwritable",
            "{path} cannot be written: {reason}",
            path=os.fspath(path),
            reason=error.strerror,
        ) from None


def export_results(document: Named, path: FileName) -> None:
    """Recomputes the document and writes all results, in the user's units, as .csv or .json."""
    ending = os.path.splitext(os.fspath(path))[1].lower()
    if ending not in (".csv", ".json"):
        raise refusal("wrong-file-type", "{path} must end in .csv or .json", path=os.fspath(path))
    document = revived(document)
    document.recompute()
    units = user_units()
    objects = [describe(obj, units) for obj in tabulated(document)]
    if ending == ".json":
        head = {"thinwall": thinwall.__version__, "document": document.Label}
        data = {**head, "length_unit": units.length.symbol, "objects": objects}
        write_text(path, json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False) + "\n")
        return
    station = f"At z [{units.length.symbol}]"
    rows = [["Object", "Type", "Key", "Quantity", "Value", "Unit", station, "Code"]]
    for item in objects:
        lead = [item["label"], item["type"]]
        for key, result in item["results"].items():
            cells = (result.get(name) for name in ("label", "value", "unit", "z"))
            rows.append([*lead, key, *cells, ""])
        for own in item["notices"]:
            rows.append(
                [*lead, own["severity"], own["severity"].title(), own["text"], "", "", own["code"]]
            )
    write_text(path, csv_text(rows))
