"""A row of like tasks, shared among all cores once it has shown itself to be long.

This process works through the row from its start, and never waits for a worker to be ready.
Whatever a worker fails to answer is done here, so errors are those of serial work too.
"""

from __future__ import annotations

import multiprocessing
import pickle
import shutil
import tempfile
import threading
import time
from collections import deque
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any, Callable, Generator, NamedTuple

from .checkpoints import checkpoint
from .processes import Program, Worker, core_count

# Seconds that a worker needs to start, and the work that makes one worth starting.
START_TIME = 1.0
WORTH_A_WORKER = 2.0
_AHEAD_PER_CORE = 3
_BETWEEN_CALLS = 0.05


class Tasks(NamedTuple):
    """`item` gives each number's task, in any thread, and `work` does one in this process.

    `program` finds what workers run in. `set_up` is given a scratch folder, and returns a picklable
    function that makes a worker's own `work`. Either may return None, to do without workers.
    `waiting` is called often while there is nothing to do, and stops all if it raises.
    """

    number: int
    item: Callable[[int], Any]
    work: Callable[[Any], Any]
    program: Callable[[], Program | None]
    set_up: Callable[[Path], Callable[[], Callable[[Any], Any]] | None]
    waiting: Callable[[], None]
    may_end_early: bool = False


def shared(tasks: Tasks) -> Generator[Any, None, None]:
    """The results in order. Closing the generator ends all workers."""
    row, started = _Row(tasks), time.monotonic()
    may_hire, times = _is_in_charge(), [started]
    with ExitStack() as at_end:
        for index in range(tasks.number):
            if may_hire and (count := _workers_worth_having(tasks, times)):
                may_hire = False
                with suppress(OSError, RuntimeError):  # No room, or no more processes or threads.
                    _hire(row, count, at_end)
            yield row.result(index)
            times.append(time.monotonic())


def through(executor: Executor, tasks: Tasks) -> Generator[Any, None, None]:
    """The same by the caller's executor, which is given `work` itself and is left open."""
    ahead = _AHEAD_PER_CORE * core_count()
    futures: deque[Future[Any]] = deque()
    try:
        for index in range(tasks.number):
            for later in range(index + len(futures), min(index + ahead, tasks.number)):
                futures.append(executor.submit(tasks.work, tasks.item(later)))
            yield _awaited(futures[0], tasks, index)
            futures.popleft()
    finally:
        for future in futures:
            future.cancel()


def _is_in_charge() -> bool:
    """In another's pool, the cores are shared out already."""
    is_main_thread = threading.current_thread() is threading.main_thread()
    return is_main_thread and multiprocessing.parent_process() is None


def _workers_worth_having(tasks: Tasks, times: list[float]) -> int:
    """By the quicker of the last two tasks, since the first pays for much that is kept."""
    if len(times) < 3 or (tasks.may_end_early and times[-1] - times[0] < START_TIME):
        return 0
    pace, left = min(times[-1] - times[-2], times[-2] - times[-3]), tasks.number + 1 - len(times)
    # Two more are done here before a worker has its first.
    return max(0, min(core_count() - 1, left - 2, int((left - 2) * pace / WORTH_A_WORKER)))


def _awaited(future: Future[Any], tasks: Tasks, index: int) -> Any:
    while not future.done():
        tasks.waiting()
        checkpoint()
        wait([future], _BETWEEN_CALLS)
    has_failed = future.cancelled() or future.exception() is not None
    return tasks.work(tasks.item(index)) if has_failed else future.result()


class _Row:
    """Tasks are taken in order, by whoever is free, and not far beyond the one that is wanted."""

    def __init__(self, tasks: Tasks) -> None:
        self.tasks = tasks
        self._futures: dict[int, Future[Any]] = {}
        self._taken = self._wanted = 0
        self._ahead, self._is_closed = _AHEAD_PER_CORE * core_count(), False
        self._changed = threading.Condition()

    def result(self, index: int) -> Any:
        with self._changed:
            self._wanted = index
            own = self._take() if index == self._taken else None
            self._changed.notify_all()
        while own or (not self._futures[index].done() and (own := self._take())):
            self._futures[own[0]].set_result(self.tasks.work(own[1]))
            own = None
            if not self._futures[index].done():
                self.tasks.waiting()
        return _awaited(self._futures.pop(index), self.tasks, index)

    def serve(self, worker: Worker, set_up: bytes) -> None:
        worker.set_up(set_up)
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._is_closed or self._has_task())
                if self._is_closed or not (own := self._take()):
                    return
                future = self._futures[own[0]]
            try:
                future.set_result(worker.answer(own[1]))
            except Exception as error:
                future.set_exception(error)
                return

    def close(self) -> None:
        with self._changed:
            self._is_closed = True
            self._changed.notify_all()

    def _has_task(self) -> bool:
        return self._taken < min(self.tasks.number, self._wanted + self._ahead)

    def _take(self) -> tuple[int, Any] | None:
        with self._changed:
            if not self._has_task():
                return None
            index, item = self._taken, self.tasks.item(self._taken)
            self._futures[index], self._taken = Future(), index + 1
            return index, item


def _hire(row: _Row, count: int, at_end: ExitStack) -> None:
    program = row.tasks.program()
    if program is None:
        return
    folder = Path(tempfile.mkdtemp(prefix="thinwall-"))
    at_end.callback(shutil.rmtree, folder, ignore_errors=True)
    set_up = row.tasks.set_up(folder)
    if set_up is None:
        return
    try:
        pickled = pickle.dumps(set_up)
    except (pickle.PicklingError, AttributeError, TypeError):
        return
    pipes = at_end.enter_context(ExitStack())  # They are closed once no thread reads them.
    threads = at_end.enter_context(ThreadPoolExecutor(count, "thinwall"))
    at_end.callback(row.close)
    for number in range(count):
        worker = Worker(program, folder / str(number))
        pipes.callback(worker.close)
        at_end.callback(worker.kill)
        threads.submit(row.serve, worker, pickled)
