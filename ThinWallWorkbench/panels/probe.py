"""Shows the value under the cursor on any colour map."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import FreeCAD
import numpy as np
from pivy import coin
from PySide import QtGui

from thinwall.host.messages import ThinWallError

from ..freecad_types import Document
from ..objects.map_display import enlargement_of
from ..reading.placement import global_placement
from ..resources import tr
from ..units import user_units
from ..views.callbacks import is_busy
from ..views.field import magnification, value_text
from ..views.maps import drawn_fields
from .texts import as_rich


def reading_at(view: Any, document: Document, position: tuple[int, int]) -> str:
    """The text for a pixel of the view, counted from its lower left corner; empty off all maps."""
    width, height = view.getSize()
    volume = view.getCameraNode().getViewVolume(width / height)
    if width < height:
        volume.scale(height / width)
    share = coin.SbVec2f((position[0] + 0.5) / width, (position[1] + 0.5) / height)
    near, far = (FreeCAD.Vector(*end.getValue()) for end in volume.projectPointToLine(share))
    hits = []
    for obj in drawn_fields(document):
        try:
            enlargement = enlargement_of(obj)
            field = enlargement.of(obj.Proxy.field(obj))
        except ThinWallError:
            continue
        start, end = (np.array(global_placement(obj).inverse().multVec(p)) for p in (near, far))
        hit = field.probe(start, end - start, magnification(obj, field))
        if hit is not None:
            text = f"{tr(field.quantity.label)}: {value_text(obj, field, hit[1], 3)}"
            hits.append((hit[0], text, enlargement.true(hit[2])))
    if not hits:
        return ""
    _, text, point = min(hits, key=lambda hit: hit[0])
    show = user_units().show
    place = user_units().row(
        f"{axis} = {show(round(v, 6), 'length')}" for axis, v in zip("xyz", point)
    )
    return f"{text}\n{place}"


class Probe:
    """Follows the mouse in one 3D view until it is stopped."""

    def __init__(self, view: Any, document: Document, listener: Any) -> None:
        self.view, self.document, self.listener = view, document, listener
        self.callback = view.addEventCallback("SoLocation2Event", self._moved)

    def _moved(self, event: dict[str, Any]) -> None:
        if self.listener is None or is_busy():
            return
        text = reading_at(self.view, self.document, event["Position"])
        self.listener(text)
        QtGui.QToolTip.showText(QtGui.QCursor.pos(), as_rich(text) if text else "")

    def stop(self) -> None:
        self.listener = None
        with suppress(RuntimeError, ReferenceError):  # The view may have been closed.
            self.view.removeEventCallback("SoLocation2Event", self.callback)
