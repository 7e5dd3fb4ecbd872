"""The hold on BLAS's threads, with threadpoolctl as the referee."""

import os
import threading

import pytest
import scipy.linalg  # noqa: F401

from thinwall import blas
from thinwall.blas import one_thread

threadpoolctl = pytest.importorskip("threadpoolctl")


@pytest.fixture
def counts():
    """Reads the numbers of threads of all libraries, which the user has set to three."""
    libraries = threadpoolctl.ThreadpoolController().select(user_api="blas")
    # Peers that other tests load may bring a library of their own.
    ours = [
        library
        for library in libraries.lib_controllers
        if any(name in library.filepath for name in ("numpy", "scipy"))
    ]
    if not ours:
        pytest.skip("numpy and scipy bring no BLAS of their own")
    with libraries.limit(limits=3):
        yield lambda: {library.num_threads for library in ours}


def test_the_outermost_hold_gives_the_threads_back_also_after_an_error(counts):
    environment = dict(os.environ)

    @one_thread
    def failing():
        with one_thread:
            assert counts() == {1}
        assert counts() == {1}
        assert dict(os.environ) == environment
        raise KeyError

    with pytest.raises(KeyError):
        failing()
    assert counts() == {3}


def test_holds_of_two_threads_may_overlap(counts):
    has_entered, may_leave = threading.Event(), threading.Event()

    @one_thread
    def other():
        has_entered.set()
        may_leave.wait(30)

    thread = threading.Thread(target=other)
    with one_thread:
        thread.start()
        has_entered.wait(30)
    meanwhile = counts()
    may_leave.set()
    thread.join()
    assert (meanwhile, counts()) == ({1}, {3})


@pytest.mark.parametrize(
    "name, value", [("_SYMBOLS", [("unknown_get", "unknown_set")]), ("_LINKED", ["sys", "json"])]
)
def test_an_unknown_library_is_left_alone(counts, monkeypatch, name, value):
    monkeypatch.setattr(blas, name, value)
    assert blas._OneThread()(counts)() == {3}
