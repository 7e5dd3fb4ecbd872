"""What is read from the document again and again is read once while nothing changes."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Callable, Iterator, TypeVar, cast

Found = TypeVar("Found")
_passes: list[dict[Any, Any]] = []


@contextmanager
def one_pass() -> Iterator[None]:
    """For work in which neither the user nor a script can act, such as one object's recompute."""
    _passes.append({})
    try:
        yield
    finally:
        _passes.pop()


def once(find: Callable[..., Found], *arguments: Any) -> Found:
    """Outside a pass, it is found anew each time."""
    known, key = _passes[-1] if _passes else {}, (find, *arguments)
    if key in known:
        return cast(Found, known[key])
    found = known[key] = find(*arguments)
    return found


def start_afresh() -> None:
    """One of our objects has changed."""
    _passes[:] = [{} for _ in _passes]
