"""Holds the BLAS behind numpy and scipy to one thread while a solver runs.

Our matrices are too small to share out: a second thread costs more than it gains, and many times
more on a busy machine. The number belongs to the process, so it is put back as soon as no solver
runs in any thread. With a library that is not known here, nothing happens.
"""

from __future__ import annotations

import ctypes
import functools
import os
import sys
import threading
from typing import Any, Callable, Iterator, NamedTuple, TypeVar, cast

from .checkpoints import checkpoint

Function = TypeVar("Function", bound=Callable[..., Any])

# Extension modules that are linked to a BLAS. Wheels of numpy and scipy each bring their own.
_LINKED = ("numpy.linalg._umath_linalg", "scipy.linalg._fblas")
# The functions that get and set the number. FlexiBLAS stands in front of the others.
_SYMBOLS = (
    ("flexiblas_get_num_threads", "flexiblas_set_num_threads"),
    *(
        (f"{prefix}openblas_get_num_threads{suffix}", f"{prefix}openblas_set_num_threads{suffix}")
        for prefix in ("", "scipy_")
        for suffix in ("", "64_", "_64")
    ),
    ("MKL_Get_Max_Threads", "MKL_Set_Num_Threads"),
    ("bli_thread_get_num_threads", "bli_thread_set_num_threads"),
)


class _Control(NamedTuple):
    get: Callable[[], int]
    set: Callable[[int], None]


class _OneThread:
    """A context manager and a decorator, which may be nested and used by many threads at once."""

    def __init__(self) -> None:
        self._new_lock()
        self._depth = 0
        self._awaited = list(_LINKED)
        self._controls: dict[int | None, _Control] = {}
        self._owed: list[tuple[_Control, int]] = []
        if hasattr(os, "register_at_fork"):
            # The thread that holds the lock does not live on in a child.
            os.register_at_fork(after_in_child=self._new_lock)

    def _new_lock(self) -> None:
        self._lock = threading.RLock()

    def __enter__(self) -> None:
        with self._lock:
            is_new = self._awaited and self._find_libraries()
            if is_new or not self._depth:
                for control in self._controls.values():
                    count = control.get()
                    if count > 1:
                        self._owed.append((control, count))
                        control.set(1)
            self._depth += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._depth -= 1
            while self._owed and not self._depth:
                control, count = self._owed.pop()
                control.set(count)

    def __call__(self, function: Function) -> Function:
        @functools.wraps(function)
        def held(*arguments: Any, **keywords: Any) -> Any:
            checkpoint()
            with self:
                return function(*arguments, **keywords)

        return cast(Function, held)

    def _find_libraries(self) -> bool:
        """Looks behind the modules imported since. Importing scipy here would slow the start."""
        is_new = False
        for name in self._awaited:
            if name in sys.modules:
                self._awaited = [other for other in self._awaited if other != name]
                self._controls.update(_controls_behind(sys.modules[name]))
                is_new = True
        return is_new


def _controls_behind(module: Any) -> dict[int | None, _Control]:
    """By address, since numpy and scipy may share one library."""
    found = {}
    for library in _libraries(module):
        for names in _SYMBOLS:
            if all(hasattr(library, name) for name in names):
                getter, setter = (getattr(library, name) for name in names)
                # As wide as a register, which serves both an int and BLIS's 64 bits.
                setter.argtypes, setter.restype = [ctypes.c_ssize_t], None
                found[ctypes.cast(setter, ctypes.c_void_p).value] = _Control(getter, setter)
                break
    return found


def _libraries(module: Any) -> list[ctypes.CDLL]:
    """Where to look for symbols. Except on Windows, a module answers for all that it links to."""
    try:
        return list(_loaded_on_windows()) if os.name == "nt" else [ctypes.PyDLL(module.__file__)]
    except (AttributeError, OSError):
        return []


def _loaded_on_windows() -> Iterator[ctypes.CDLL]:
    kernel = cast(Any, ctypes).WinDLL("kernel32")
    handles, size = (ctypes.c_void_p * 8192)(), ctypes.c_ulong()
    this_process = ctypes.c_void_p(-1)
    kernel.K32EnumProcessModules(this_process, handles, ctypes.sizeof(handles), ctypes.byref(size))
    path = ctypes.create_unicode_buffer(32768)
    for handle in handles[: size.value // ctypes.sizeof(ctypes.c_void_p)]:
        if kernel.GetModuleFileNameW(ctypes.c_void_p(handle), path, len(path)):
            name = os.path.basename(path.value).lower()
            if name.endswith(".dll") and any(part in name for part in ("blas", "blis", "mkl_rt")):
                yield ctypes.PyDLL(path.value, handle=handle)


one_thread = _OneThread()
