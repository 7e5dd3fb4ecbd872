"""An object's notices. They are kept as data, and worded for the user whenever they are shown.

`Status`, `Warnings` and `Notes` hold the same as texts, for the property editor and for scripts.
"""

from __future__ import annotations

import json
from functools import lru_cache
from typing import Iterable, Mapping, NamedTuple

from thinwall.host.messages import (
    Notice,
    Phrase,
    as_data,
    from_data,
    notes_in,
    notice,
    phrase,
    refusal,
    warnings_in,
)

from ..object_types import AnalysisObject
from ..units import reader
from ..wording import worded

CURRENT = "Current"
_NOT_YET = phrase("it has not been computed")


class Told(NamedTuple):
    """`premises` are about the input, so they hold for everything that is made from the object.

    `texts` are the results that are phrases, by their property's name.
    """

    premises: tuple[Notice, ...] = ()
    own: tuple[Notice, ...] = ()
    fault: Notice | None = None
    texts: tuple[tuple[str, Phrase], ...] = ()


def tell(obj: AnalysisObject, told: Told) -> None:
    lists = [[as_data(notice) for notice in own] for own in (told.premises, told.own)]
    texts = {name: as_data(text) for name, text in told.texts}
    _set(obj, "NoticeData", json.dumps([*lists, told.fault and as_data(told.fault), texts]))
    reword(obj)


def told_of(obj: AnalysisObject) -> Told:
    return _parsed(getattr(obj, "NoticeData", ""))  # An object of an unknown kind may lack it.


def notices_of(obj: AnalysisObject) -> list[Notice]:
    """The warnings and then the notes on the current results, worded for the user."""
    return list(_worded(getattr(obj, "NoticeData", ""), reader())) if obj.Fingerprint else []


@lru_cache(maxsize=256)
def _worded(data: str, _reader: object) -> tuple[Notice, ...]:
    every = [*_parsed(data).premises, *_parsed(data).own]
    return tuple(worded(notice) for notice in (*warnings_in(every), *notes_in(every)))


def fault_of(obj: AnalysisObject) -> Notice | None:
    """Why there are no results, worded for the user."""
    if obj.Fingerprint:
        return None
    # A file may hold a status from before there was data behind it.
    stated = refusal("not-computed", "{reason}", reason=obj.Status or _NOT_YET).notice
    return worded(told_of(obj).fault or stated)


def text_of(obj: AnalysisObject, name: str) -> str:
    """A result that is a text, such as a check's place, worded for the user."""
    return worded(dict(told_of(obj).texts).get(name) or getattr(obj, name))


def extended(original: Notice, text: Phrase) -> Notice:
    """The notice in the words of `text`, which says more of it."""
    return notice(original.severity, original.code, "{text}", original.place, {"text": text})


def relabel(obj: AnalysisObject, labels: Mapping[str, str]) -> None:
    """Has its notices name other objects by their new `labels`."""

    def renamed(own: Notice) -> Notice:
        return own.renamed(lambda kind, value: None if kind else labels.get(value))

    premises, own, fault, texts = told_of(obj)
    lists = (tuple(map(renamed, each)) for each in (premises, own))
    tell(obj, Told(next(lists), next(lists), fault and renamed(fault), texts))


def reword(obj: AnalysisObject) -> None:
    """Brings the texts into the user's present units and language."""
    notices = notices_of(obj)
    _set(obj, "Warnings", _texts(warnings_in(notices)))
    _set(obj, "WarningText", " ".join(warnings_in(notices)) or "-")
    _set(obj, "Notes", _texts(notes_in(notices)))
    for name, text in told_of(obj).texts if obj.Fingerprint else ():
        _set(obj, name, str(worded(text)))
    if obj.Fingerprint or told_of(obj).fault:
        _set(obj, "Status", str(fault_of(obj) or CURRENT))


def _texts(notices: Iterable[Notice]) -> list[str]:
    return [str(notice) for notice in notices]


def _set(obj: AnalysisObject, name: str, value: object) -> None:
    if getattr(obj, name) != value:  # Each write wakes the tree, the views and every observer.
        setattr(obj, name, value)


@lru_cache(maxsize=256)
def _parsed(data: str) -> Told:
    try:
        premises, own, fault, texts = json.loads(data)
        lists = (tuple(map(from_data, part)) for part in (premises, own))
        named = tuple((name, from_data(text)) for name, text in texts.items())
        return Told(next(lists), next(lists), fault and from_data(fault), named)
    except (ValueError, TypeError, KeyError, AttributeError):  # None yet, or damaged.
        return Told()
