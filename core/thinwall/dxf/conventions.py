"""What draughtsmen's habits say about a layer's name or a rectangle's size."""

from __future__ import annotations

import re
from itertools import product
from typing import Iterable

import numpy as np

from ..basics import Array

# English, German and French. A name counts only if all its words do: "Centre hole" does not.
_SHEET = (
    "borders?|frames?|sheet|paper|format|title(block)?|tblk|ttlb"
    "|(blatt|zeichnungs|plan)?rahmen|schriftfeld|plankopf|cadre|cartouche"
)
_REMARKS = (
    "cent(er|re)(lines?|marks?)?|cl|ax[ie]s|hidden|phantom|construction|defpoints"
    "|dim(ension)?s?|texts?|notes?|labels?|anno(tations?)?|leaders?|symbols?|hatch(ing)?"
    "|achsen?|(mittel|hilfs)linien?|bema(ss|ß)ung|schraffur|verdeckt|cot(es?|ation)|textes?"
    "|hachures?"
)
_FILLERS = re.compile("lines?|marks?|block|layer|drawing|iso|ansi|am|[a-z]")
_PAPERS = np.array(
    [(148, 210), (210, 297), (297, 420), (420, 594), (594, 841), (841, 1189)]
    + [(25.4 * a, 25.4 * b) for a, b in ((8.5, 11), (11, 17), (17, 22), (22, 34), (34, 44))]
)
_MARGINS = [(0, 0), (10, 10), (20, 20), (30, 20), (20, 30), (25, 10), (10, 25), (25.4, 25.4)]
_SCALES = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100)


def _all_named(layers: Iterable[str], vocabulary: str) -> bool:
    for layer in layers:
        words = [w for w in re.findall(r"[^\W\d_]+", layer.lower()) if not _FILLERS.fullmatch(w)]
        if not words or not all(re.fullmatch(vocabulary, word) for word in words):
            return False
    return True


def are_sheet_layers(layers: Iterable[str]) -> bool:
    return _all_named(layers, _SHEET)


def are_remark_layers(layers: Iterable[str]) -> bool:
    """Those for centre lines, dimensions and the like. A "Frame" may well be the profile."""
    return _all_named(layers, _REMARKS)


def is_paper_size(sides: Array, unit_size: float) -> bool:
    """Of a sheet or the frame on it, at a usual scale, or full size in a wrong unit."""
    readings = [(sides, scale) for scale in _SCALES]
    readings += [(sides / unit_size, 1), (sides / unit_size * 25.4, 1)]
    return any(
        (np.abs(reading / (scale * (_PAPERS - margins)) - 1).max(axis=1) < 1e-3).any()
        for (reading, scale), margins in product(readings, _MARGINS)
    )
