"""Progress of long solves. The GUI puts a dialog with a Cancel button in here."""

from __future__ import annotations

from contextlib import contextmanager, nullcontext
from typing import Any, Callable, ContextManager, Iterator

from thinwall.host.geometry import Progress

displays: list[Callable[[str], ContextManager[Any]]] = []


@contextmanager
def reporting(title: str) -> Iterator[Progress | None]:
    with displays[-1](title) if displays else nullcontext() as progress:
        yield progress
