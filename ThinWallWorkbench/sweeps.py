"""Results for a row of values of one dimension or property."""

from __future__ import annotations

import math
import os
import re
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Callable, Iterable, Iterator, Sequence, cast

import FreeCAD

from thinwall.host.figures import sweep_figure
from thinwall.host.geometry import Progress
from thinwall.host.messages import DIMENSIONS, listed, phrase, refusal

from .freecad_types import Amount, Feature, Named
from .objects.analysis import Analysis
from .objects.check import Check
from .objects.following import Positioned
from .objects.lookup import is_a
from .objects.material import LINKS, VALUE_NAMES, WithMaterial
from .objects.notices import fault_of
from .objects.quiet import quietly
from .objects.revival import revive
from .output.exports import csv_text, write_text
from .reading.sketches import is_sketch
from .resources import tr
from .units import core_value, freecad_unit, internal_size, user_lettering, user_units
from .wording import in_english, worded

_HEADLINES = {
    "Profile": ("Area", "Ixx", "TorsionConstant", "WarpingConstant"),
    "Member": ("PeakVonMises", "PeakDeflection", "PeakTwist"),
    "Buckling": ("LoadFactor",),
    "Vibration": ("LowestFrequency",),
    "CurvedBeam": ("LimitMoment", "ElasticMoment"),
    Check.__name__: ("Utilisation",),
    "Design": ("Utilisation",),
}


@dataclass(frozen=True)
class Column:
    """`values` are in N, mm, MPa and radians, and NaN where the model was invalid."""

    label: str
    kind: str
    values: tuple[float, ...]


@dataclass(frozen=True)
class Sweep:
    """`errors` says for each value of the `parameter` why it gave no result, or is empty.

    Each is a notice, worded in the user's units and language.
    """

    parameter: Column
    columns: tuple[Column, ...]
    errors: tuple[str, ...]

    def __getitem__(self, label: str) -> tuple[float, ...]:
        """The values of the column with a label such as "Profile.Area"."""
        return {column.label: column.values for column in self.columns}[label]

    def table(self) -> list[list[Any]]:
        """A heading and a row for each value, in the user's units."""
        columns, units = (self.parameter, *self.columns), user_units()
        symbols = [units.of(column.kind).symbol for column in columns]
        heading = [
            f"{c.label} [{symbol}]" if symbol else c.label for c, symbol in zip(columns, symbols)
        ]
        sized = [[value / units.of(c.kind).size for value in c.values] for c in columns]
        return [[*heading, tr("Error")], *map(list, zip(*sized, self.errors))]

    def figure(self) -> Any:
        """A matplotlib figure with a plot of each column."""
        return sweep_figure(self.parameter, self.columns, user_lettering())

    def write_csv(self, path: str | os.PathLike[str]) -> None:
        heading, *rows = self.table()
        blanked = [["" if cell != cell else in_english(cell) for cell in row] for row in rows]
        write_text(path, csv_text([[*heading[:-1], "Error"], *blanked]))


def sweep(
    obj: Named,
    name: str,
    values: Iterable[Amount],
    results: Sequence[tuple[Named, str]] | None = None,
    progress: Progress | None = None,
) -> Sweep:
    """Sets a named dimension of a sketch, or a property of any object, to each value in turn.

    `results` are pairs (object, property name); by default, the main results of all that depends
    on `obj`. The document is restored afterwards, also after an error.
    """
    swept = cast(Feature, obj)
    revive(swept.Document)
    kind, what = parameter_kind(swept, name), phrase("a value of {name}", name=name)
    numbers = tuple(core_value(value, kind, what) for value in listed(values, phrase("values")))
    wanted: list[Any] = _main_results(swept) if results is None else list(results)
    if not numbers or not wanted:
        raise refusal(
            "cannot-sweep",
            "a sweep needs values, and ThinWall results that depend on {label}",
            label=swept.Label,
        )
    kinds = [parameter_kind(source, own) for source, own in wanted]
    rows, errors = [], []
    with _restored(swept, name) as set_value:
        for number in numbers:
            errors.append(_try(swept, lambda: set_value(number * internal_size(kind), kind)))  # noqa: B023
            row = [
                _number(source, own) / internal_size(k) for (source, own), k in zip(wanted, kinds)
            ]
            rows.append([math.nan] * len(row) if errors[-1] else row)
            faults = (fault_of(source) for source, _ in wanted if is_a(source, Analysis))
            errors[-1] = errors[-1] or next(filter(None, faults), "")
            if progress is not None:
                progress(len(rows) / len(numbers))
    labels = [f"{source.Label}.{own}" for source, own in wanted]
    columns = tuple(Column(*column) for column in zip(labels, kinds, zip(*rows)))
    return Sweep(Column(f"{swept.Label}.{name}", kind, numbers), columns, tuple(errors))


def parameters_of(obj: Any) -> list[str]:
    """The names that can be swept."""
    if is_sketch(obj):
        return [c.Name for c in obj.Constraints if c.Name and c.Driving]
    if hasattr(getattr(obj, "Proxy", None), "declared"):
        hidden = obj.Proxy.irrelevant(obj) | {"Density"}
        inputs = [p for p in obj.Proxy.declared(obj) if p.is_measure and not p.result]
        return [declared.name for declared in inputs if declared.name not in hidden]
    numbers = (FreeCAD.Units.Quantity, float)
    names = [name for name in obj.PropertiesList if isinstance(getattr(obj, name), numbers)]
    return [name for name in names if not obj.getEditorMode(name)]


def _is_dimension(obj: Any, name: str) -> bool:
    return is_sketch(obj) and name in parameters_of(obj)


def _quantity(obj: Any, name: str) -> Any:
    if not _is_dimension(obj, name) and name not in obj.PropertiesList:
        known = ", ".join(parameters_of(obj)) or phrase("none")
        raise refusal(
            "unknown-name",
            "{label} has no dimension or property {name:quoted}; it has: {names}",
            label=obj.Label,
            name=name,
            names=known,
        )
    value = obj.getDatum(name) if _is_dimension(obj, name) else getattr(obj, name)
    if not isinstance(value, (FreeCAD.Units.Quantity, float, int)):
        raise refusal(
            "cannot-sweep", "{name} of {label} is not a number", name=name, label=obj.Label
        )
    return value


def _number(obj: Any, name: str) -> float:
    value = _quantity(obj, name)
    return float(getattr(value, "Value", value))


def current_value(obj: Any, name: str) -> float:
    return _number(obj, name) / internal_size(parameter_kind(obj, name))


def parameter_kind(obj: Any, name: str) -> str:
    unit = getattr(_quantity(obj, name), "Unit", FreeCAD.Units.Unit())
    for kind in DIMENSIONS:
        if freecad_unit(kind) == unit:
            return kind
    raise refusal(
        "cannot-sweep",
        "{name} of {label} has a unit that cannot be swept",
        name=name,
        label=obj.Label,
    )


def _main_results(obj: Feature) -> list[tuple[Any, str]]:
    users = sorted({obj, *obj.InListRecursive}, key=lambda user: user.ID)
    analyses = [user for user in users if is_a(user, Analysis)]
    return [(a, name) for a in analyses for name in _HEADLINES.get(type(a.Proxy).__name__, ())]


def _try(obj: Feature, change: Callable[[], None]) -> str:
    """Makes the change and recomputes. Returns why FreeCAD could not, if so."""
    try:
        change()
    except (ValueError, RuntimeError) as error:
        return worded(
            refusal(
                "value-refused", "FreeCAD does not take this value: {reason}", reason=error
            ).notice
        )
    with quietly():
        obj.Document.recompute()
    return ""


def _expression(obj: Feature, name: str) -> tuple[str, str]:
    """The path and the formula of the expression that drives a value, as FreeCAD can read them.

    It writes a dimension's name as it is, but cannot read "h" or "Web depth" back: only a number.
    """
    spellings = [name]
    if _is_dimension(obj, name):
        spellings = [f"Constraints[{_numbers_of(obj)[name]}]", f"Constraints.{name}"]
    for key, formula in obj.ExpressionEngine:
        if key.lstrip(".") in spellings:
            return (spellings[0] if len(spellings) > 1 else key), _readable(obj, formula)
    return "", ""


def _numbers_of(sketch: Feature) -> dict[str, int]:
    return {c.Name: number for number, c in enumerate(sketch.Constraints) if c.Name}


def _readable(obj: Feature, formula: str) -> str:
    if _can_read(obj, formula):
        return formula
    numbered = formula
    for sketch in filter(is_sketch, {obj, *obj.OutList}):
        owners = [sketch.Name, f"<<{sketch.Label}>>", *[""] * (sketch == obj)]
        start = rf"(?<![\w>.])((?:{'|'.join(map(re.escape, owners))})\.Constraints)\."
        for name, number in sorted(_numbers_of(sketch).items(), key=lambda item: -len(item[0])):
            numbered = re.sub(rf"{start}{re.escape(name)}(?!\w)", rf"\1[{number}]", numbered)
    if not _can_read(obj, numbered):
        raise refusal(
            "cannot-sweep",
            "FreeCAD cannot evaluate the expression {formula} of {label}, so it could not be "
            "restored after a sweep",
            formula=formula,
            label=obj.Label,
        )
    return numbered


def _can_read(obj: Feature, formula: str) -> bool:
    try:
        obj.evalExpression(formula)
    except Exception:  # FreeCAD raises several unrelated types here.
        return False
    return True


@contextmanager
def _restored(obj: Feature, name: str) -> Iterator[Callable[[float, str], None]]:
    is_dimension, original = _is_dimension(obj, name), _quantity(obj, name)
    path, formula = _expression(obj, name)
    # The material's values count only while they follow nothing else.
    is_material = is_a(obj, WithMaterial) and name in VALUE_NAMES
    links = {link: getattr(obj, link) for link in LINKS if is_material}
    # Typing a position ends what a support or load follows.
    ways = {
        way: getattr(obj, way)
        for way in ("Along", "ActsAt")
        if is_a(obj, Positioned) and hasattr(obj, way)
    }
    # A sketch that is not fully constrained does not find its way back by the dimension alone.
    sketches = {s: s.Geometry for s in (obj, *obj.InListRecursive) if is_sketch(s)}

    def assign(value: Any) -> None:
        if is_dimension:
            obj.setDatum(name, value)
        else:
            setattr(obj, name, round(value) if isinstance(original, int) else value)

    def set_value(number: float, kind: str) -> None:
        assign(
            FreeCAD.Units.Quantity(number, freecad_unit(kind))
            if hasattr(original, "Unit")
            else number
        )

    try:
        if formula:
            obj.setExpression(path, None)
        for link in links:
            setattr(obj, link, LINKS[link])
        yield set_value
    finally:
        assign(original)
        for link, value in {**links, **ways}.items():
            setattr(obj, link, value)
        if formula:
            obj.setExpression(path, formula)
        with quietly():
            obj.Document.recompute()
        for sketch, geometry in sketches.items():
            sketch.Geometry = geometry
        obj.touch()
        obj.Document.recompute()
