"""Times at which unfinished input is no error: in a preview, and while a sketch is edited."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Iterator

_reasons: set[object] = set()


def is_quiet() -> bool:
    return bool(_reasons)


def begin_quiet(reason: object) -> None:
    _reasons.add(reason)


def end_quiet(reason: object) -> None:
    _reasons.discard(reason)


@contextmanager
def quietly() -> Iterator[None]:
    """Inside, an object without results says why in its status, but does not raise."""
    reason = object()
    begin_quiet(reason)
    try:
        yield
    finally:
        end_quiet(reason)
