"""What was made lately, for the load cases that follow."""

from __future__ import annotations

from typing import Any, Callable, Hashable, TypeVar

Value = TypeVar("Value")


class Recent:
    """Keeps the values that were used last. Threads need no lock: the store is only ever replaced
    as a whole, and a value that is lost in a race is made again."""

    def __init__(self, most_values: int, most_bytes: float) -> None:
        self._most_values, self._most_bytes = most_values, most_bytes
        self._kept: dict[Hashable, tuple[Any, int]] = {}

    def get(self, key: Hashable, size: int, make: Callable[[], Value]) -> Value:
        """`size` is that of the value in bytes."""
        found = self._kept.get(key)
        if found is None:
            self._kept = self._leaving_room(key, size)
        value = make() if found is None else found[0]
        if size <= self._most_bytes:
            self._kept = {**self._leaving_room(key, size), key: (value, size)}
        return value

    def _leaving_room(self, key: Hashable, size: int) -> dict[Hashable, tuple[Any, int]]:
        others = [item for item in self._kept.items() if item[0] != key]
        while others and (
            len(others) >= self._most_values
            or size + sum(own for _, (_, own) in others) > self._most_bytes
        ):
            del others[0]
        return dict(others)
