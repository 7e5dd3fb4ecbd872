"""A design's verdict in words and rows, the same for the panel, the sheet and the report."""

from __future__ import annotations

import math
import re
from typing import Any

from thinwall.host.design import Clause, DesignResult, Term
from thinwall.host.messages import joined, marked, phrase

from ..resources import in_sentence, tr
from ..summaries import translated
from ..units import localised, user_units
from ..wording import user_wording

# The words that stand among a rule's symbols.
_WORDS = (
    marked("and"),
    marked("class"),
    marked("curve"),
    marked("else"),
    marked("first yield at"),
    marked("if"),
    marked("limit"),
    marked("wall"),
    marked("with"),
)


def used(utilisation: float | None, decimals: int = 3) -> str:
    """One that just fails never reads as 1."""
    if utilisation is None or not math.isfinite(utilisation):
        return "∞" if utilisation == math.inf else "–"
    least = 1 + 10.0**-decimals if utilisation > 1 else 0.0
    return localised(f"{max(utilisation, least):.{decimals}f}")


def clause_name(clause: Clause) -> str:
    if not clause.reference:
        return phrase("{title:term}", title=clause.title)
    return phrase("{reference} {title:term}", reference=clause.reference, title=clause.title)


def headline(verdict: DesignResult[Any]) -> str:
    """Such as "utilisation 0.82, lateral-torsional buckling governs"."""
    title = in_sentence(verdict.governing.title)
    return tr("utilisation {0}, {1} governs").format(used(verdict.utilisation, 2), title)


def formula_text(clause: Clause, separator: str = "; ") -> str:
    """With `separator` between its equations."""
    units = user_units()
    equations = units.local(_with_own_words(clause.formula)).split("; ")
    return separator.join(units.row(own.split(", ")) for own in equations)


def term_text(term: Term) -> str:
    return term._replace(symbol=_with_own_words(term.symbol)).shown(user_wording())


def _with_own_words(symbols: str) -> str:
    return re.sub(rf"\b({'|'.join(_WORDS)})\b", lambda word: tr(word[0]), symbols)


def setting_text(value: float | str) -> str:
    return translated(value) if isinstance(value, str) else localised(f"{value:.4g}")


def not_checked(verdicts: list[DesignResult[Any]]) -> str:
    every = dict.fromkeys(text for own in verdicts for text in own.not_checked)
    return joined((phrase("{text:term}", text=text) for text in every), "; ")
