"""The report's warnings and notes. Each is written out once, whatever it applies to."""

from __future__ import annotations

from typing import Iterable, Iterator

from thinwall.host.messages import Notice, Phrase, notes_in, warnings_in

from ..resources import tr
from ..wording import sentence, worded
from .markup import Html, box, tag


class Register:
    """The summary numbers the warnings, and chapters and checks refer to them."""

    def __init__(self) -> None:
        self._subjects: dict[Notice, list[str]] = {}
        self._noted: set[Notice] = set()

    def enter(self, subject: str, notices: Iterable[Notice]) -> None:
        for warning in warnings_in(notices):
            subjects = self._subjects.setdefault(self._entry_for(warning), [])
            subjects += [subject] * (subject not in subjects)

    def warnings(self) -> Iterator[Html]:
        if self._subjects:
            yield tag("h3", tr("Warnings"))
        for warning, subjects in self._subjects.items():
            number = self._number(warning)
            yield box(
                "care",
                tag("p", tag("b", number, id=f"warning-{number}"), " ", *coded(warning)),
                tag("p", tr("Applies to: {0}.").format("; ".join(subjects)), class_="notes"),
            )

    def references(self, notices: Iterable[Notice]) -> Html:
        """The numbers and codes of the warnings among the notices."""
        links = []
        for own in dict.fromkeys(map(self._entry_for, warnings_in(notices))):
            number = self._number(own)
            name = tag("b", number), " ", tag("code", own.code)
            links.append(tag("a", *name, href=f"#warning-{number}", class_="reference"))
        return Html(", ".join(links))

    def notes(self, notices: Iterable[Notice]) -> Iterator[Html]:
        """Those that were not given further up."""
        new = [own for own in notes_in(notices) if own not in self._noted]
        self._noted.update(new)
        if new:
            items = (tag("li", *coded(own)) for own in new)
            yield tag("div", tr("Notes"), tag("ul", *items), class_="notes")

    def _entry_for(self, warning: Notice) -> Notice:
        """A check may say more of a warning that is already entered, such as its loadings."""
        inner = (worded(own) for own in _nested(warning) if own.code == warning.code)
        return next((own for own in inner if own in self._subjects), warning)

    def _number(self, warning: Notice) -> str:
        return f"W{list(self._subjects).index(warning) + 1}"


def _nested(text: Phrase) -> Iterator[Notice]:
    for value, _ in text.fields.values():
        if isinstance(value, Notice):
            yield value
        if isinstance(value, Phrase):
            yield from _nested(value)


def coded(notice: Notice) -> tuple[str, ...]:
    return tag("span", sentence(notice)), " ", tag("code", f"[{notice.code}]")
