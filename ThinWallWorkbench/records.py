"""Notices as plain data, for the JSON that other programs read."""

from __future__ import annotations

import math
from typing import Any, Iterable

from thinwall.host.messages import DIMENSIONS, NEWTON_MILLIMETRES, Notice, Phrase, Value, Wording


def records_of(notices: Iterable[Notice], wording: Wording) -> list[dict[str, Any]]:
    """Only the texts follow the `wording`. Numbers are in N, mm, MPa and radians."""
    once = dict.fromkeys(notice.worded(wording) for notice in notices)
    return [
        {
            "code": notice.code,
            "severity": notice.severity,
            "text": str(notice),
            "place": {k: _plain(v) for k, v in notice.place._asdict().items() if v is not None},
            "fields": _fields(notice, wording),
        }
        for notice in once
    ]


def core_unit(kind: str) -> str:
    return "rad" if kind == "angle" else NEWTON_MILLIMETRES.of(kind).symbol


def _fields(text: Phrase, wording: Wording) -> dict[str, Any]:
    return {name: _field(field, wording) for name, field in text.fields.items()}


def _field(field: Value, wording: Wording) -> dict[str, Any]:
    value, kind = field
    if isinstance(value, Phrase):
        text = str(value.worded(wording))
        return {"kind": "phrase", "value": text, "fields": _fields(value, wording)}
    if isinstance(value, str):
        return {"kind": "text", "value": value}
    measure = "length" if kind in ("station", "point") else kind
    unit = {"unit": core_unit(measure)} if measure in DIMENSIONS else {}
    return {"kind": kind, "value": _plain(value), **unit}


def _plain(value: Any) -> Any:
    """JSON has no number that is not finite."""
    if isinstance(value, tuple):
        return [_plain(part) for part in value]
    return value if math.isfinite(value) else None
