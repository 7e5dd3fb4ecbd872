"""A process that works for this one, and ends with it.

multiprocessing would fork a GUI, or start FreeCAD itself, or run the user's script a second time.
So a worker is a fresh program that runs a script of ours, and is spoken to through its pipes.
"""

from __future__ import annotations

import json
import os
import pickle
import re
import signal
import subprocess
import sys
from pathlib import Path
from typing import IO, Any, Mapping, NamedTuple

# Packages are loaded by their own paths, since the folder that holds them may also hold a numpy
# that was built for another Python.
_STARTER = """
import importlib.util, json, sys
job = json.loads({job})
for name in list(sys.modules):
    if name.split(".")[0] in job["packages"]:
        del sys.modules[name]
for name, path in job["packages"].items():
    spec = importlib.util.spec_from_file_location(name, path)
    sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[name])
importlib.import_module({module!r}).work(job)
"""
_READY = b"thinwall is ready\n"
_ONE_THREAD = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


class Program(NamedTuple):
    """What runs a script. `folder_variables` are set to a scratch folder for it."""

    path: str
    packages: tuple[str, ...] = ("thinwall",)
    folder_variables: tuple[str, ...] = ()


def core_count() -> int:
    """Of those that this process may use."""
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


def own_python() -> Program | None:
    """Inside another program, `sys.executable` may be that program."""
    given, (major, minor) = Path(sys.executable or ""), sys.version_info[:2]
    places = given.parent, Path(sys.base_prefix), Path(sys.base_prefix, "bin")
    paths = [place / name for place in places for name in (f"python{major}.{minor}", "python.exe")]
    if re.fullmatch(r"python[\d.]*w?(\.exe)?", given.name.lower()):
        paths.insert(0, given)
    return next((Program(str(own)) for own in paths if own.is_absolute() and own.is_file()), None)


def one_thread_environment() -> dict[str, str]:
    return {**os.environ, **dict.fromkeys(_ONE_THREAD, "1")}


def write_starter(folder: Path, module: str, job: Mapping[str, Any]) -> Path:
    """A script that loads the job's "packages", and gives the job to the module's `work`."""
    path = folder / "thinwall_job.py"
    path.write_text(_STARTER.format(job=repr(json.dumps(job)), module=module), encoding="ascii")
    return path


class Worker:
    """A thread of its own speaks to it, and another may kill it."""

    def __init__(self, program: Program, folder: Path) -> None:
        job = {
            "packages": {name: sys.modules[name].__file__ for name in program.packages},
            "path": [os.path.abspath(own) for own in sys.path if isinstance(own, str)],
            "python": sys.version_info[:3],
        }
        folder.mkdir()
        scratch = dict.fromkeys(program.folder_variables, str(folder))
        # An embedded Python takes its home from the first one on the PATH.
        path = os.pathsep.join([os.path.dirname(program.path), os.getenv("PATH", "")])
        self._process: Any = subprocess.Popen(
            [program.path, str(write_starter(folder, __name__, job))],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**one_thread_environment(), **scratch, "PATH": path},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )

    def set_up(self, pickled: bytes) -> None:
        """With a function that returns the one which `answer` calls."""
        if hasattr(signal, "pthread_sigmask"):
            # Writing to a worker that has died would end FreeCAD, which does not ignore this.
            signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGPIPE})
        if not any(line.endswith(_READY) for line in self._process.stdout):
            raise EOFError("the worker did not start")
        self._exchange(pickled)

    def answer(self, item: Any) -> Any:
        return self._exchange(pickle.dumps(item))

    def _exchange(self, pickled: bytes) -> Any:
        _send(self._process.stdin, pickled)
        return pickle.load(self._process.stdout)

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()

    def close(self) -> None:
        self._process.stdin.raw.close()  # What is left in its buffer has nobody to go to.
        self._process.stdout.close()


def _send(pipe: IO[bytes], data: bytes) -> None:
    pipe.write(data)
    pipe.flush()


class _Unpickler(pickle.Unpickler):
    """Never imports a module of the user's, which could be the script that is running."""

    def find_class(self, module: str, name: str) -> Any:
        is_ours = module.split(".")[0].lower().startswith(("thinwall", "numpy", "scipy"))
        if not is_ours and module not in sys.modules:
            raise pickle.UnpicklingError(module)
        return super().find_class(module, name)


def work(job: Mapping[str, Any]) -> None:
    """A worker's life. Any error ends it, and so does the end of the process that it works for."""
    try:
        if list(sys.version_info[:3]) != job["python"]:
            return
        sys.path[:] = job["path"]
        items, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
        os.dup2(2, 1)  # Whatever is printed must not get among the answers.
        _send(answers, _READY)
        function = _Unpickler(items).load()()
        _send(answers, pickle.dumps(None))
        while True:
            _send(answers, pickle.dumps(function(_Unpickler(items).load())))
    finally:
        os._exit(0)  # FreeCAD would go on, and write its settings.
