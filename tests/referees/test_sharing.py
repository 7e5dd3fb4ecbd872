"""A search in workers gives what it gives without, to the last bit."""

import multiprocessing
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path

import pytest

import thinwall as tw
from hiring import Hiring
from thinwall import processes, sharing

TESTS = Path(__file__).resolve().parents[1]
UNGUARDED = """
import sys
sys.path[:0] = {paths!r}
print("run", file=open("runs.txt", "a"), flush=True)
import pytest, thinwall as tw
from hiring import Hiring
hiring = Hiring(pytest.MonkeyPatch())
hiring.begin(after=0)
beam = tw.Member(
    tw.shapes.catalogue("IPE 100"), 2000, tw.steel("S355", 10),
    [tw.Support.fork(0), tw.Support.fork(2000)], [tw.LineLoad(qy=-3)],
)
tw.lightest_section(beam, "IPE")
assert hiring.answers
"""


def search(**options):
    """Several tests take turns to fail, so their order matters."""
    section, steel = tw.shapes.catalogue("IPE 300"), tw.steel("S355", 10)
    forks = [tw.Support.fork(0), tw.Support.fork(4000)]
    loads = [tw.LineLoad(qy=-4)], [tw.PointLoad(4000, fz=-6e4)]
    members, asked = [tw.Member(section, 4000, steel, forks, own) for own in loads], []

    def passes(member):
        asked.append(member.section.name)
        return abs(member.solve().peak("uy").value) < 5

    return repr(tw.lightest_section(members, "IPE", passes=passes, **options).tried), asked


@pytest.fixture(scope="module")
def serial():
    with pytest.MonkeyPatch.context() as monkeypatch:
        Hiring(monkeypatch)
        return search()


@pytest.fixture
def hiring(monkeypatch):
    own = Hiring(monkeypatch)
    yield own
    assert own.all_have_ended()


def test_workers_change_nothing(serial, hiring):
    hiring.begin()
    assert search() == serial and hiring.answers


def test_nor_does_one_that_dies(serial, hiring):
    hiring.begin(dies_after=0.3)
    assert search() == serial and hiring.ready and not hiring.answers


def test_nor_one_that_cannot_start(serial, hiring, monkeypatch, tmp_path):
    (tmp_path / "python").write_text("no program")
    monkeypatch.setattr(sys, "executable", str(tmp_path / "python"))
    hiring.begin()
    assert search() == serial and not hiring.workers


def test_an_interrupt_ends_the_workers(hiring):
    def interrupt(_):
        if hiring.ready:
            raise KeyboardInterrupt

    hiring.begin()
    with pytest.raises(KeyboardInterrupt):
        search(progress=interrupt)


def test_the_callers_executor_is_used_and_left_open(serial):
    spawning = multiprocessing.get_context("spawn")
    for executor in (ThreadPoolExecutor(2), ProcessPoolExecutor(1, spawning)):
        futures, submit = [], executor.submit
        executor.submit = lambda *call: futures.append(submit(*call)) or futures[-1]  # noqa: B023
        with executor:
            assert search(executor=executor) == serial
            assert futures[0].exception() is None and submit(abs, -1).result() == 1
    with pytest.raises(tw.ThinWallError, match="executor must be"):
        search(executor=4)


def test_a_script_without_a_guard_runs_once(tmp_path):
    paths = [str(TESTS.parent / "core"), str(TESTS / "support")]
    (tmp_path / "script.py").write_text(UNGUARDED.format(paths=paths))
    subprocess.run([sys.executable, "script.py"], cwd=tmp_path, check=True)
    assert (tmp_path / "runs.txt").read_text() == "run\n"


def test_the_program_that_python_is_embedded_in_is_never_started(monkeypatch, tmp_path):
    (tmp_path / "freecad").touch()
    monkeypatch.setattr(sys, "executable", str(tmp_path / "freecad"))
    monkeypatch.setattr(sys, "base_prefix", str(tmp_path))
    assert processes.own_python() is None
    (tmp_path / "python.exe").touch()
    assert processes.own_python().path == str(tmp_path / "python.exe")


@pytest.mark.parametrize(
    "number, times, workers",
    [(9, [0, 0.1, 0.2], 0), (9, [0, 5, 5.1], 0), (4, [0, 9, 18], 0), (500, [0, 0.1, 0.2], 7)],
)
def test_only_a_long_job_takes_on_workers(monkeypatch, number, times, workers):
    monkeypatch.setattr(sharing, "core_count", lambda: 8)
    assert sharing._workers_worth_having(sharing.Tasks(number, *[None] * 5), times) == workers
