"""Solutions by the fingerprint of their input."""

from __future__ import annotations

import hashlib
from collections import OrderedDict
from functools import partial
from typing import Any, Callable, TypeVar

import numpy as np

Value = TypeVar("Value")
# Undo, a cancelled preview and the replay of a panel all come back to input just solved.
_recent: OrderedDict[str, Any] = OrderedDict()
_RECENT_COUNT = 24


def recall(key: str, make: Callable[[], Value]) -> Value:
    value = _recent[key] if key in _recent else make()
    _recent[key] = value
    _recent.move_to_end(key)
    while len(_recent) > _RECENT_COUNT:
        _recent.popitem(last=False)
    return value


def kept() -> Callable[[], None]:
    """Returns a function that brings back all that is recent now."""
    values = dict(_recent)

    def bring_back() -> None:
        for key in values:
            recall(key, partial(values.get, key))

    return bring_back


def fingerprint(*inputs: Any) -> str:
    digest = hashlib.sha256()
    for value in inputs:
        digest.update(value.tobytes() if isinstance(value, np.ndarray) else repr(value).encode())
        digest.update(b"|")
    return digest.hexdigest()[:32]
