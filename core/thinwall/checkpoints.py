"""Places in long work where a front end may show progress, and may cancel.

Call `checkpoint` in every loop that can last, at least ten times a second, and only where an
exception leaves nothing half made.
"""

from __future__ import annotations

import os
import threading
from contextlib import contextmanager
from typing import Callable, Iterator


class Cancelled(BaseException):
    """No `Exception`, so that no fallback takes it for a refusal and keeps a lesser result."""


class _Listening(threading.local):
    listener: Callable[[], None] | None = None


_here = _Listening()


def checkpoint() -> None:
    """Does nothing unless a front end listens in this thread. That may raise `Cancelled`."""
    if _here.listener is not None:
        _here.listener()


@contextmanager
def listening(listener: Callable[[], None] | None) -> Iterator[None]:
    before, _here.listener = _here.listener, listener
    try:
        yield
    finally:
        _here.listener = before


if hasattr(os, "register_at_fork"):  # A worker must not draw in its parent's windows.
    os.register_at_fork(after_in_child=lambda: setattr(_here, "listener", None))
