"""The standard shapes, as templates to draw."""

from .. import shapes
from ..section.outline import standard
from ..section.outline.templates import ZERO, Circle, Curve, Length, Template

__all__ = ["Circle", "Curve", "Length", "Template", "ZERO", "shapes", "standard"]
