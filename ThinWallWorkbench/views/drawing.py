"""Figures and annotations. TechDraw paints them, and calls no proxy; these name their panels."""

from __future__ import annotations

from typing import Any

from .base import View


class DrawingView(View):
    def refresh(self, obj: Any) -> None:
        obj.Proxy.follow_units(obj)


class FigureView(DrawingView):
    icon = "Figure"
    panel = "drawing.FigurePanel"


class AnnotationView(DrawingView):
    icon = "Annotate"
