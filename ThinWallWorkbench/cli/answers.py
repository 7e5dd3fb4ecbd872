"""A section as the command reports it."""

from __future__ import annotations

import math
from typing import Any, Sequence

import numpy as np

from thinwall.section.section import Section, model_of
from thinwall.tables import section_entries


def described(
    label: str, section: Section, notes: Sequence[str], warnings: Sequence[str], length: float = 0.0
) -> dict[str, Any]:
    """A profile's answer. Its "warnings" include the "notes"."""
    return {
        "label": label,
        "size": np.ptp(model_of(section).skin.points, axis=0).tolist(),
        "length": length if length and math.isfinite(length) else None,
        "entries": [entry._asdict() for entry in section_entries(section)],
        "warnings": [*notes, *warnings],
        "notes": list(notes),
    }
