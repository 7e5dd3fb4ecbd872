"""The steps that give a property a value."""

from __future__ import annotations

from ..macro import Assign, SetExpression, Step, bad_expression
from ..object_types import ItemObject
from ..objects.properties import declaration
from ..units import as_freecad


class Expression(str):
    """What the user typed after "=", for FreeCAD's expression engine."""


def assigning(obj: ItemObject, name: str, value: object) -> list[Step]:
    """A number is in the core's units, and replaces any expression."""
    if isinstance(value, Expression):
        try:
            obj.evalExpression(value)
        except Exception as error:  # FreeCAD raises several unrelated types here.
            raise bad_expression(error) from None
        return [SetExpression(obj, name, str(value))]
    is_driven = name in dict(obj.ExpressionEngine)
    declared = declaration(obj, name)
    if declared.is_measure and isinstance(value, (int, float)):
        value = as_freecad(value, declared.kind)
    return [*[SetExpression(obj, name, None)] * is_driven, Assign(obj, name, value)]
