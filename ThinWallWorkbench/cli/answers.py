"""A section as the command reports it."""

from __future__ import annotations

import math
from typing import Any, Sequence

import numpy as np

from thinwall.host.mechanics import Section, model_of, section_entries
from thinwall.host.messages import Notice, notes_in, warnings_in

from .codes import recorded, texts


def described(
    label: str, section: Section, notices: Sequence[Notice], length: float = 0.0
) -> dict[str, Any]:
    """A profile's answer. Its "warnings" include the "notes"."""
    warnings, notes = warnings_in(notices), notes_in(notices)
    return {
        "label": label,
        "size": np.ptp(model_of(section).skin.points, axis=0).tolist(),
        "length": length if length and math.isfinite(length) else None,
        "entries": [entry._asdict() for entry in section_entries(section)],
        "warnings": texts([*notes, *warnings]),
        "notes": texts(notes),
        "notices": recorded([*warnings, *notes]),
    }
