"""The parts of a STEP file."""

from __future__ import annotations

import Part

from thinwall.host.checkpoints import checkpoint
from thinwall.host.files import content_of
from thinwall.host.messages import refusal

from .step_names import solid_names


def step_parts(path: str) -> list[tuple[str, Part.Shape]]:
    """Its solids, or else its faces, each with a name."""
    checkpoint()
    content = content_of(path)
    if b"ISO-10303-21" not in content[:1000]:
        raise refusal("file-unreadable", "it is not a STEP file")
    if b"END-ISO-10303-21" not in content:
        raise refusal("file-unreadable", "the STEP file is cut short")
    try:
        shape = Part.read(path)
    except (Part.OCCError, RuntimeError, OSError) as error:
        raise refusal(
            "file-unreadable", "the STEP file is damaged: {reason}", reason=error
        ) from None
    pieces = [] if shape.isNull() else shape.Solids or shape.Faces
    if not pieces:
        raise refusal("no-edges", "it holds no solid or face")
    names = solid_names(content, [len(piece.Faces) for piece in pieces]) if pieces[1:] else [""]
    return [
        (name or f"{piece.ShapeType} {number}", piece)
        for number, (name, piece) in enumerate(zip(names, pieces), 1)
    ]
