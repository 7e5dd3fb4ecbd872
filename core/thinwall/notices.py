"""Warnings, notes and refusals as values. docs/notices.md lists their codes."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Iterable, NamedTuple

from .blas import one_thread
from .phrases import ENGLISH, Phrase, Value, Wording, build, fields_of, parts_of, plain_value

ERROR, WARNING, NOTE = "error", "warning", "note"


class Place(NamedTuple):
    """Where a notice applies, as far as it has a place. `point` is (x, y) in the section, and the
    last four count the section's plates and the member's supports, loads and diaphragms from 0."""

    station: float | None = None
    point: tuple[float, float] | None = None
    wall: int | None = None
    support: int | None = None
    load: int | None = None
    diaphragm: int | None = None


class Notice(Phrase):
    """A sentence with a lasting `code`, a `severity`, a `place` and `fields`.

    A "warning" says that the result may be wrong or unsafe by an amount that matters, and what to
    do. A "note" asks for no action. An "error" is a refusal.
    """

    code: str
    severity: str
    place: Place

    def placed(self, **parts: Any) -> Notice:
        """The same with more of its place known."""
        return build(Notice, self, {**vars(self), "place": self.place._replace(**parts)})

    def _text(self, wording: Wording, template: str, brief: bool = False) -> str:
        text = super()._text(wording, template, brief)
        # A refusal is a clause, which follows a name. A user's own text is never changed.
        is_kept = self.severity == ERROR or _starts_with_name(self)
        return text if is_kept else text[:1].upper() + text[1:]


def warning(code: str, template: str, /, *, place: Place | None = None, **values: Any) -> Notice:
    return notice(WARNING, code, template, place, values)


def note(code: str, template: str, /, *, place: Place | None = None, **values: Any) -> Notice:
    return notice(NOTE, code, template, place, values)


def notice(
    severity: str, code: str, template: str, place: Place | None, values: dict[str, Any]
) -> Notice:
    """What `place` leaves open is taken from the first field of that kind."""
    fields = fields_of(template, values)
    given = {key: value for key, value in (place or Place())._asdict().items() if value is not None}
    given = {kind: plain_value(value, kind) for kind, value in given.items()}
    state = {"template": template, "_fields": fields, "code": code, "severity": severity}
    return build(Notice, "", {**state, "place": Place(**{**_places(fields), **given})}).worded(
        ENGLISH
    )


def warnings_in(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    return tuple(dict.fromkeys(own for own in notices if own.severity == WARNING))


def notes_in(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    return tuple(dict.fromkeys(own for own in notices if own.severity == NOTE))


class Noticing:
    """A value with notices, which it finds when they are first asked for."""

    def _find_notices(self) -> Iterable[Notice]:
        raise NotImplementedError

    @cached_property
    @one_thread
    def _notices(self) -> tuple[Notice, ...]:
        return tuple(self._find_notices())

    @property
    def warnings(self) -> tuple[Notice, ...]:
        """Where this may be wrong or unsafe by an amount that matters, and what to do."""
        return warnings_in(self._notices)

    @property
    def notes(self) -> tuple[Notice, ...]:
        """What is worth knowing, but asks for no action."""
        return notes_in(self._notices)


def notices_of(value: Noticing) -> tuple[Notice, ...]:
    """The warnings, then the notes."""
    return (*value.warnings, *value.notes)


def as_data(text: Phrase) -> dict[str, Any]:
    """For JSON. `from_data` gives the phrase back."""
    fields = {
        name: [as_data(value) if isinstance(value, Phrase) else value, kind]
        for name, (value, kind) in text.fields.items()
    }
    data: dict[str, Any] = {"template": text.template, "fields": fields}
    if isinstance(text, Notice):
        data.update(code=text.code, severity=text.severity, place=list(text.place))
    return data


def from_data(data: dict[str, Any]) -> Any:
    def restored(value: Any) -> Any:
        if isinstance(value, dict):
            return from_data(value)
        return tuple(value) if isinstance(value, list) else value

    fields = {name: Value(restored(value), kind) for name, (value, kind) in data["fields"].items()}
    state = {"template": data["template"], "_fields": fields}
    if "code" not in data:
        return build(Phrase, "", state).worded(ENGLISH)
    place = Place(*map(restored, data["place"]))
    state.update(code=data["code"], severity=data["severity"], place=place)
    return build(Notice, "", state).worded(ENGLISH)


def _places(fields: Any) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for value, kind in fields.values():
        if isinstance(value, Notice):
            inner = {key: own for key, own in value.place._asdict().items() if own is not None}
        elif isinstance(value, Phrase):
            inner = _places(value.fields)
        else:
            inner = {kind: value} if kind in Place._fields else {}
        found = {**inner, **found}
    return found


def _starts_with_name(text: Phrase) -> bool:
    literal, name, _, _ = (parts_of(text.template) or (("", "", "", 0),))[0]
    if literal or not name:
        return False
    value, kind = text.fields[name]
    return _starts_with_name(value) if isinstance(value, Phrase) else kind in ("", "quoted")
