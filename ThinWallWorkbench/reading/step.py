"""The parts of a STEP file."""

from __future__ import annotations

import Part

from thinwall.errors import ThinWallError


def step_parts(path: str) -> list[tuple[str, Part.Shape]]:
    """Its solids, or else its faces, each with a name."""
    try:
        with open(path, "rb") as file:
            content = file.read()
    except OSError as error:
        raise ThinWallError(f"{path} cannot be read: {error.strerror}") from None
    if b"ISO-10303-21" not in content[:1000]:
        raise ThinWallError("it is not a STEP file")
    if b"END-ISO-10303-21" not in content:
        raise ThinWallError("the STEP file is cut short")
    try:
        shape = Part.read(path)
    except (Part.OCCError, RuntimeError, OSError) as error:
        raise ThinWallError(f"the STEP file is damaged: {error}") from None
    pieces = [] if shape.isNull() else shape.Solids or shape.Faces
    if not pieces:
        raise ThinWallError("it holds no solid or face")
    return [(f"{piece.ShapeType} {number}", piece) for number, piece in enumerate(pieces, 1)]
