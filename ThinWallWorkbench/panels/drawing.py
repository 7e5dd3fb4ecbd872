"""The panel of a figure on a page."""

from __future__ import annotations

from typing import Any

from thinwall.host.messages import marked

from ..macro import Step
from ..objects.on_paper.contents import SIZES
from .base import Panel


class FigurePanel(Panel):
    title = marked("Figure")
    rows = ("Content", "Quantity", "AtPeak", "Station", "Width", "Height")
    captions = {"Station": marked("Station z")}

    def assignments(self, name: str, value: Any) -> list[Step]:
        """A figure that still has its usual size takes that of its new content."""
        steps, obj = super().assignments(name, value), self.obj
        if name == "Content" and (obj.Width.Value, obj.Height.Value) == SIZES[obj.Content]:
            for side, length in zip(("Width", "Height"), SIZES[value]):
                steps += super().assignments(side, length)
        return steps
