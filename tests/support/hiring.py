"""Makes a short job take on a worker, wait until that is ready, and leave it some tasks."""

import threading
import time

from thinwall import sharing
from thinwall.processes import Worker


class Hiring:
    """Until `begin`, all work is serial."""

    def __init__(self, monkeypatch):
        self.workers, self.ready, self.answers = [], [], []
        self._patch = lambda name, value: monkeypatch.setattr(sharing, name, value)
        self._patch("core_count", lambda: 1)

    def begin(self, after=2, dies_after=None):
        """`after` counts tasks. `dies_after` is the seconds that a worker holds its first one."""
        hiring, settled, hire = self, threading.Event(), sharing._hire

        class Watched(Worker):
            def __init__(self, *arguments):
                super().__init__(*arguments)
                hiring.workers.append(self)

            def set_up(self, pickled):
                try:
                    super().set_up(pickled)
                except BaseException:
                    settled.set()
                    raise
                hiring.ready.append(self)

            def answer(self, item):
                settled.set()
                if dies_after is not None:
                    time.sleep(dies_after)
                    self.kill()
                hiring.answers.append(super().answer(item))
                return hiring.answers[-1]

        def hire_and_wait(*arguments):
            hire(*arguments)
            assert not self.workers or settled.wait(200)

        self._patch("core_count", lambda: 2)
        self._patch("_workers_worth_having", lambda _, times: int(len(times) > after))
        self._patch("Worker", Watched)
        self._patch("_hire", hire_and_wait)

    def all_have_ended(self):
        threads = [own for own in threading.enumerate() if own.name.startswith("thinwall")]
        return not threads and all(own._process.poll() is not None for own in self.workers)
