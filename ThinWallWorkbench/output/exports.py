"""A document's results as CSV or JSON."""

from __future__ import annotations

import csv
import io
import json
import math
import os
from typing import Any, Iterable

import thinwall
from thinwall.errors import ThinWallError
from thinwall.tables import Entry
from thinwall.units import Units

from ..identity import TYPE_PROPERTY
from ..objects.analysis import Analysis
from ..objects.currency import is_out_of_date
from ..objects.lookup import all_of
from ..objects.revival import revive
from ..units import user_units

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def tabulated(document: Any) -> list[Any]:
    """The objects that have a table of results, as against those that only show others'."""
    analyses = all_of(document, Analysis)
    return [obj for obj in analyses if type(obj.Proxy).entries is not Analysis.entries]


def describe(obj: Any, units: Units) -> dict[str, Any]:
    """An object's state and results as plain data. Without a current result, only the reason."""
    is_current = bool(obj.Fingerprint) and not is_out_of_date(obj)
    return {
        "name": obj.Name,
        "label": obj.Label,
        "type": getattr(obj, TYPE_PROPERTY),
        "error": None if is_current else ("it is out of date" if obj.Fingerprint else obj.Status),
        "warnings": list(obj.Warnings),
        "results": {e.key: _value(e, units) for e in obj.Proxy.entries(obj)} if is_current else {},
    }


def _value(entry: Entry, units: Units) -> dict[str, Any]:
    label = f"{entry.label} {entry.symbol}".strip()
    if entry.kind == "text":
        return {"label": label, "value": entry.value, "unit": ""}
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


def write_text(path: Any, text: str) -> None:
    try:
        with open(path, "w", encoding="utf-8", newline="") as file:
            file.write(text)
    except OSError as error:
        raise ThinWallError(f"{os.fspath(path)} cannot be written: {error.strerror}") from None


def export_results(document: Any, path: Any) -> None:
    """Recomputes the document and writes all results, in the user's units, as .csv or .json."""
    ending = os.path.splitext(os.fspath(path))[1].lower()
    if ending not in (".csv", ".json"):
        raise ThinWallError(f"{os.fspath(path)} must end in .csv or .json")
    revive(document)
    document.recompute()
    units = user_units()
    objects = [describe(obj, units) for obj in tabulated(document)]
    if ending == ".json":
        head = {"thinwall": thinwall.__version__, "document": document.Label}
        data = {**head, "length_unit": units.length.symbol, "objects": objects}
        write_text(path, json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False) + "\n")
        return
    rows = [["Object", "Type", "Key", "Quantity", "Value", "Unit", f"At z [{units.length.symbol}]"]]
    for item in objects:
        lead = [item["label"], item["type"]]
        for key, result in item["results"].items():
            rows.append(
                [*lead, key, result["label"], result["value"], result["unit"], result.get("z")]
            )
        remarks = [("error", item["error"]), *(("warning", text) for text in item["warnings"])]
        rows += [[*lead, key, key.title(), text, "", ""] for key, text in remarks if text]
    write_text(path, csv_text(rows))
