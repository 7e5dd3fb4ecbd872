"""The command line."""

from __future__ import annotations

import argparse
import codecs
import glob
import io
import math
import os
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager
from typing import Iterator, Sequence

import thinwall
from thinwall.host.workers import core_count

from . import reports
from .runner import NO_FREECAD, find_freecad, needs_freecad, run_job

PASSED, FAILED, NOT_CHECKED, INTERRUPTED = 0, 1, 2, 130


def _positive(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise argparse.ArgumentTypeError("it must be greater than zero")
    return float(text)


def _station(text: str) -> float:
    if not 0 <= float(text) < math.inf:
        raise argparse.ArgumentTypeError("it must be zero or more")
    return float(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="thinwall", description="Thin-walled beams, in FreeCAD.")
    parser.add_argument("--version", action="version", version=thinwall.__version__)
    tasks = parser.add_subparsers(dest="task", required=True)
    check = tasks.add_parser(
        "check",
        help="recompute FreeCAD documents, without changing them, and run their checks",
        epilog="Exit status: 0 if all pass, 1 if a check fails, 2 if a file could not be "
        "checked or holds no checks.",
    )
    section = tasks.add_parser("section", help="print the profiles of .FCStd, DXF or STEP files")
    for task in (check, section):
        task.add_argument("files", nargs="+", metavar="FILE")
        task.add_argument("--json", metavar="PATH", help="also write the results as JSON")
        task.add_argument(
            "--jobs",
            "-j",
            type=_positive,
            default=core_count(),
            metavar="N",
            help="files at a time",
        )
        task.add_argument(
            "--timeout", type=_positive, default=600, metavar="SECONDS", help="for each file"
        )
        task.add_argument(
            "--freecad", metavar="PROGRAM", help="FreeCAD's freecadcmd, if it is not found"
        )
    check.add_argument("--junit", metavar="PATH", help="also write the results as JUnit XML")
    check.add_argument(
        "--fail-on-warnings", action="store_true", help="fail every check that has a warning"
    )
    section.add_argument(
        "--thickness", type=_positive, metavar="MM", help="read the edges as centre lines"
    )
    section.add_argument(
        "--station",
        type=_station,
        metavar="MM",
        help="cut solids this far from their start; in a frame, only tapers and steps",
    )
    section.add_argument(
        "--units", choices=("mm", "cm", "m", "in", "ft"), help="of a DXF, whatever it states"
    )
    section.add_argument(
        "--layers",
        type=lambda text: [name.strip() for name in text.split(",") if name.strip()],
        action="extend",
        metavar="NAME,...",
        help="of a DXF: read only these",
    )
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    given = _parser().parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        codecs.register_error("thinwall", reports.spelled_out)  # Some consoles lack ⁴ and 梁.
        sys.stdout.reconfigure(errors="thinwall")
    paths = _paths(given.files)
    needy = [path for path in paths if needs_freecad(given.task, path)]
    freecad = find_freecad(given.freecad) if needy else None
    if needy and freecad is None:
        print(f"thinwall: {NO_FREECAD} [{NO_FREECAD.code}]", file=sys.stderr)
        if needy == paths:
            return NOT_CHECKED
    try:
        with _ending_as_interrupt():
            answers = _run_all(freecad, paths, given)
    except KeyboardInterrupt:
        print("thinwall: interrupted, and nothing is reported", file=sys.stderr)
        return INTERRUPTED
    if given.task == "check":
        print(reports.check_table(answers))
    else:
        print("\n\n".join("\n".join(reports.section_text(*item)) for item in answers.items()))
    outputs = {given.json: reports.as_json, getattr(given, "junit", None): reports.as_junit}
    written = [_write(path, render(answers)) for path, render in outputs.items() if path]
    parts = [part for answer in answers.values() for part in (answer, *answer.get("profiles", []))]
    if not all(written) or any("error" in part for part in parts):
        return NOT_CHECKED
    checks = [check for answer in answers.values() for check in answer.get("checks", [])]
    return PASSED if all(check["passed"] for check in checks) else FAILED


def _paths(names: Sequence[str]) -> list[str]:
    # Windows leaves wildcards to the program.
    found = [
        [name] if os.path.exists(name) else sorted(glob.glob(name)) or [name] for name in names
    ]
    return list(dict.fromkeys(path for matches in found for path in matches))


def _run_all(freecad: str | None, paths: list[str], given: argparse.Namespace) -> reports.Answers:
    names = ("thickness", "station", "units", "layers", "fail_on_warnings")
    options = {name: getattr(given, name, None) for name in names}
    stop, jobs = threading.Event(), {}
    with ThreadPoolExecutor(math.ceil(given.jobs)) as pool:
        try:
            for path in paths:
                job = pool.submit(
                    run_job, freecad, given.task, path, given.timeout, stop, **options
                )
                jobs[job] = path
            for done, job in enumerate(as_completed(jobs), 1):
                if len(paths) > 1:
                    print(f"[{done}/{len(paths)}] {jobs[job]}", file=sys.stderr, flush=True)
        finally:  # Or the pool would work through all files after an interrupt.
            for job in jobs:
                job.cancel()
            stop.set()
    return {path: job.result() for job, path in jobs.items()}


@contextmanager
def _ending_as_interrupt() -> Iterator[None]:
    """A request to end, as from a build server, must end the workers too."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before or signal.SIG_DFL)


def _write(path: str, text: str) -> bool:
    # With "--json *.FCStd" the first model would be taken for the output.
    if path.lower().endswith((".fcstd", ".dxf", ".step", ".stp")):
        print(f"thinwall: {path} is a model, and is not overwritten", file=sys.stderr)
        return False
    try:
        with open(path, "w", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        print(f"thinwall: {path} cannot be written: {error.strerror}", file=sys.stderr)
        return False
    return True
