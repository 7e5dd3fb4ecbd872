"""A design's calculation as plain data, for JSON."""

from __future__ import annotations

import math
from typing import Any

from thinwall.host.design import Clause, Term
from thinwall.host.messages import DIMENSIONS, Units

from ..object_types import DesignObject
from ..records import core_unit
from ..wording import in_english


def design_record(design: DesignObject, units: Units | None = None) -> dict[str, Any]:
    """The clauses are the governing loading's. Without `units`, in N, mm, MPa and radians."""
    verdicts, worst = design.Proxy.verdicts(design), design.Proxy.governing(design)
    return {
        "code": worst.code,
        "edition": worst.edition,
        "section_class": design.SectionClass if design.SectionClass > 0 else None,
        "clauses": [_clause(own, own is worst.governing, units) for own in worst.clauses],
        "loadings": [
            {
                "name": in_english(name),
                "utilisation": _number(own.utilisation, None),
                "reference": own.governing.reference,
                "title": str(own.governing.title),
            }
            for name, own in verdicts.items()
        ],
        "settings": [{**own._asdict(), "value": _plain(own.value)} for own in worst.settings],
        "not_checked": list(dict.fromkeys(t for own in verdicts.values() for t in own.not_checked)),
    }


def _clause(clause: Clause, governs: bool, units: Units | None) -> dict[str, Any]:
    return {
        "reference": clause.reference,
        "title": str(clause.title),
        "formula": clause.formula,
        "terms": [_term(own, units) for own in clause.terms],
        "z": _number(clause.z, units, "length"),
        "utilisation": _number(clause.utilisation, units),
        "governs": governs,
        "remark": str(clause.remark),
    }


def _term(term: Term, units: Units | None) -> dict[str, Any]:
    kind = "length" if term.kind == "station" else term.kind
    kind = kind if kind in DIMENSIONS else "ratio"
    if isinstance(term.value, str):
        return {"symbol": term.symbol, "value": str(term.value), "unit": ""}
    unit = units.of(kind).symbol if units else core_unit(kind)
    return {"symbol": term.symbol, "value": _number(term.value, units, kind), "unit": unit}


def _plain(value: float | str) -> float | str:
    return str(value) if isinstance(value, str) else float(value)


def _number(value: float | None, units: Units | None, kind: str = "ratio") -> float | None:
    """JSON has no number that is not finite."""
    if value is None or not math.isfinite(value):
        return None
    return float(value) / (units.of(kind).size if units else 1)
