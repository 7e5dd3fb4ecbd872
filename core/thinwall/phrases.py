"""Sentences as values: a template with fields that know their kind, worded where they are shown.

A template names each field and its kind, as in "a gap of {gap:length.3} at {at:point}". The digits
after the dot are optional. The kinds are those of `units.DIMENSIONS`, and:

    station                            a length along the member
    point                              a pair of lengths in the section
    percent, count                     a share; a whole number with its thousands apart
    wall, support, load, diaphragm     the index of one, until a front end names it
    alias                              what helps to find one of those, until it is named
    term                               a marked text, which is translated
    quoted                             any value, as Python writes it
    (none)                             a phrase, or a user's text, which stays as it is
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from string import Formatter
from types import MappingProxyType
from typing import Any, Callable, Iterable, Mapping, NamedTuple, TypeVar

from .units import AS_GIVEN, DIMENSIONS, Units

Own = TypeVar("Own", bound="Phrase")


class Value(NamedTuple):
    """A field of a phrase. Numbers are in the model's units, and angles in radians."""

    value: Any
    kind: str


class Phrase(str):
    """Reads as its English text, or as it was last worded."""

    template: str
    _fields: dict[str, Value]

    @property
    def fields(self) -> Mapping[str, Value]:
        """What the sentence quotes, by name: each a `value` and its `kind`."""
        return MappingProxyType(self._fields)

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def __reduce__(self) -> tuple[Any, ...]:
        return build, (type(self), str(self), vars(self))

    def worded(self: Own, wording: Wording) -> Own:
        return build(type(self), self._text(wording, self.template), vars(self))

    def made_into(self, kind: type[Own], **more: Any) -> Own:
        """The same text as a subclass, with that one's own attributes."""
        return build(kind, str(self), {**vars(self), **more})

    def gist(self, wording: Wording) -> str:
        """The first clause alone, for a label."""
        return self._text(wording, self.template, brief=True)

    def renamed(self: Own, name_of: Callable[[str, Any], str | None]) -> Own:
        """With a name in place of each field for whose kind and value `name_of` has one."""
        fields = {}
        for key, (value, kind) in self._fields.items():
            name = value.renamed(name_of) if isinstance(value, Phrase) else name_of(kind, value)
            fields[key] = Value(value, kind) if name is None else Value(name, "")
        return build(type(self), "", {**vars(self), "_fields": fields}).worded(ENGLISH)

    def _text(self, wording: Wording, template: str, brief: bool = False) -> str:
        digits = {name: own for _, name, _, own in parts_of(template)}
        text = ""
        for literal, name, _, _ in _translated(template, wording.translate(for_readers(template))):
            stop = min((i for i in map(literal.find, (": ", ". ")) if i >= 0), default=-1)
            if brief and stop >= 0:
                return text + literal[:stop].rstrip()  # French has a space before a colon
            value = self._fields[name].value if name else None
            if brief and isinstance(value, Phrase) and value.gist(wording) != value.worded(wording):
                return text + literal + value.gist(wording)
            text += literal + (wording.show(self._fields[name], digits[name]) if name else "")
        return text


@dataclass(frozen=True)
class Wording:
    """A reader's units and language."""

    units: Units = AS_GIVEN
    translate: Callable[[str], str] = str

    def show(self, field: Value, digits: int = 0) -> str:
        value, kind = field
        if isinstance(value, Phrase):
            return value.worded(self)
        if kind in _NUMBERED:
            return phrase(_NUMBERED[kind], number=value).worded(self)
        if kind == "point":
            unit = self.units.of("length")
            pair = (self.units.number(v, "ratio", digits or 6) for v in _evenly(value, unit.size))
            return f"({self.units.row(pair)}) {unit.symbol}".strip()
        if kind in DIMENSIONS or kind == "station":
            return self._measure(value, "length" if kind == "station" else kind, digits or 6)
        if kind == "percent":
            return self.units.local(f"{value:.{digits}%}")
        if kind == "count":
            return f"{value:,}".replace(",", "\u202f" if self.units.decimal_sign == "," else ",")
        return self.translate(value) if kind == "term" else str(value)

    def _measure(self, value: float, kind: str, digits: int) -> str:
        is_finite = abs(value) < math.inf
        return self.units.show(value, kind, digits) if is_finite else str(value)


def _evenly(point: tuple[float, ...], size: float) -> list[float]:
    """In another unit, both coordinates get the decimals that five digits give the larger."""
    parts, largest = [part / size for part in point], max(map(abs, point)) / size
    if size == 1 or not 0 < largest < math.inf:
        return parts
    return [round(part, 4 - math.floor(math.log10(largest))) for part in parts]


ENGLISH = Wording()


def marked(text: str) -> str:
    """Marks a text for translation. Whoever shows it translates it."""
    return text


def caption_of(name: str) -> str:
    """A property's name in words, such as "Gap tolerance". Declaring it marks that text too."""
    spaced = (" " * (a.islower() and not b.islower()) + b for a, b in zip(" " + name, name))
    return "".join(spaced).capitalize()


_NUMBERED = {
    "wall": marked("plate {number}"),
    "support": marked("support {number}"),
    "load": marked("load {number}"),
    "diaphragm": marked("diaphragm {number}"),
}
KINDS = {
    *DIMENSIONS,
    *_NUMBERED,
    "station",
    "point",
    "percent",
    "count",
    "alias",
    "term",
    "quoted",
    "",
}


def phrase(template: str, /, **values: Any) -> Phrase:
    """A part of a message, or a text that is no notice."""
    return build(Phrase, "", {"template": template, "_fields": fields_of(template, values)}).worded(
        ENGLISH
    )


def measured(value: float, kind: str) -> Phrase:
    """A number whose kind is known only when the program runs."""
    return phrase(f"{{value:{kind}}}", value=value)


def joined(items: Iterable[str], separator: str = ", ", last: str | None = None) -> Phrase:
    """Phrases or names in a row. `last` is a marked word between the last two, such as "and"."""
    values = {f"n{number}": item for number, item in enumerate(items)}
    slots = [f"{{{name}}}" for name in values]
    if last is None or len(slots) < 2:
        return phrase(separator.join(slots), **values)
    return phrase(f"{separator.join(slots[:-1])} {{last:term}} {slots[-1]}", last=last, **values)


def build(kind: type[Own], text: str, state: dict[str, Any]) -> Own:
    made = str.__new__(kind, text)
    vars(made).update(state)
    return made


def fields_of(template: str, values: Mapping[str, Any]) -> dict[str, Value]:
    kinds = {name: kind for _, name, kind, _ in parts_of(template) if name}
    if set(kinds) != set(values):
        raise TypeError(f"{template!r} takes the fields {sorted(kinds)}, not {sorted(values)}")
    return {name: Value(plain_value(values[name], kind), kind) for name, kind in kinds.items()}


def plain_value(value: Any, kind: str) -> Any:
    """Nothing but numbers and texts, so that a phrase can be pickled and written as JSON."""
    if kind == "quoted":
        return repr(str(value) if isinstance(value, str) else value)
    if isinstance(value, Phrase):
        return value
    if kind == "point":
        return tuple(float(part) + 0.0 for part in value)
    if kind in _NUMBERED or kind == "count":
        return int(value)
    return str(value) if kind in ("", "term", "alias") else float(value)


@lru_cache(maxsize=4096)
def parts_of(template: str) -> tuple[tuple[str, str, str, int], ...]:
    """Each stretch of text, with the name, kind and digits of the field that follows it."""
    parts = []
    for literal, name, spec, _ in Formatter().parse(template):
        kind, _, digits = (spec or "").partition(".")
        if kind not in KINDS:
            raise ValueError(f"{template!r} has a field of the unknown kind {kind!r}")
        parts.append((literal, name or "", kind, int(digits or 0)))
    return tuple(parts)


@lru_cache(maxsize=4096)
def for_readers(template: str) -> str:
    """The template as translators get it: with the fields' names alone."""
    return "".join(
        literal.replace("{", "{{").replace("}", "}}") + (f"{{{name}}}" if name else "")
        for literal, name, _, _ in parts_of(template)
    )


@lru_cache(maxsize=4096)
def _translated(template: str, translation: str) -> tuple[tuple[str, str, str, int], ...]:
    """A translation that has lost or invented a field gives way to the English."""
    own = parts_of(template)
    try:
        theirs = parts_of(translation)
    except ValueError:
        return own
    return (
        theirs if {part[1] for part in theirs} - {""} == {part[1] for part in own} - {""} else own
    )
