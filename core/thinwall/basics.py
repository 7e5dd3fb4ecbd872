"""Types and small numerical tools that every solver uses."""

from __future__ import annotations

from functools import cached_property, lru_cache
from typing import Any, Callable, Iterable, Sequence, Tuple, TypeVar, Union, cast

import numpy as np

from .blas import one_thread

Kept = TypeVar("Kept")
Array = np.ndarray
Point = Tuple[float, float]
# What a user may give.
Numbers = Union[Sequence[float], Array]
PointLike = Numbers
Points = Union[Iterable[PointLike], Array]
# Told the share of the work that is done; it cancels by raising.
Progress = Callable[[float], None]


class Immutable:
    """Refuses assignment. `cached_property` and pickle write to `__dict__`, so both still work.

    Much of the solving is put off until a `cached_property` is read, so each runs in `one_thread`.
    """

    def __init_subclass__(cls, **keywords: Any) -> None:
        super().__init_subclass__(**keywords)
        for member in vars(cls).values():
            if isinstance(member, cached_property):
                member.func = one_thread(member.func)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot be changed: make a new one")

    def __delattr__(self, name: str) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot be changed: make a new one")

    def _set(self, **values: object) -> None:
        self.__dict__.update(values)


def kept_on(owner: object, name: str, make: Callable[[], Kept]) -> Kept:
    """Like a `cached_property` of `owner`, for a layer above it."""
    state = vars(owner)
    if name not in state:
        state[name] = make()
    return cast(Kept, state[name])


def read_only(array: Array) -> Array:
    array.flags.writeable = False
    return array


def as_point(xy: PointLike) -> Point:
    return float(xy[0]), float(xy[1])


def plain(values: Any) -> Any:
    """A float for a single value, the array otherwise."""
    return float(values) if np.ndim(values) == 0 else values


def cross(a: Array, b: Array) -> Array:
    """The z component of the cross product of plane vectors."""
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def in_ring(ring: Array, points: Array) -> Array:
    """Which points lie inside a polygon."""
    start = ring - points[:, None]
    end = np.roll(start, -1, axis=1)
    straddles = (start[..., 1] > 0) != (end[..., 1] > 0)
    return (straddles & ((cross(start, end) > 0) == (end[..., 1] > 0))).sum(axis=1) % 2 == 1


def left_of(vectors: Array) -> Array:
    """Plane vectors turned a quarter turn anticlockwise."""
    return np.stack([-vectors[..., 1], vectors[..., 0]], axis=-1)


@lru_cache(maxsize=None)
def gauss(count: int) -> tuple[Array, Array]:
    """Gauss points and weights on [0, 1]."""
    points, weights = np.polynomial.legendre.leggauss(count)
    return read_only((points + 1) / 2), read_only(weights / 2)


def largest_first(values: Array) -> Array:
    """Indices by falling size. Sizes that differ by rounding alone keep their order, so that
    equal and opposite peaks come out alike on every machine."""
    sizes = np.abs(values)
    return np.argsort(-np.round(sizes / (sizes.max() or 1), 9), kind="stable")


def largest_in_rows(values: Array) -> Array:
    """The index of the largest size along the last axis; of equal ones, the first."""
    sizes = np.abs(values)
    return (sizes >= (1 - 1e-9) * sizes.max(axis=-1, keepdims=True)).argmax(axis=-1)


def ranks(counts: Array) -> tuple[Array, Array]:
    """For items that are each repeated `counts` times: every copy's item, and its rank in it."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def both_sides(jumps: Array, after: Array) -> tuple[Array, Array]:
    """Stations in order, and which of them are the side before one of the `jumps`."""
    every = np.append(jumps, after)
    order = np.argsort(every, kind="stable")
    return every[order], order < len(jumps)


def connected_parts(node_count: int, links: Array) -> Array:
    """For each node, the lowest node that `links` (pairs of nodes) connect it to."""
    root = list(range(node_count))
    for a, b in zip(*links.T.tolist()):
        while root[a] != a:
            root[a] = a = root[root[a]]
        while root[b] != b:
            root[b] = b = root[root[b]]
        root[max(a, b)] = min(a, b)
    for node in range(node_count):
        root[node] = root[root[node]]
    return np.array(root, dtype=int)
