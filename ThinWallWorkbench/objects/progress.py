"""Progress of long work, and cancelling it. The GUI puts its dialog into `displays`.

A job is a stack of stages, and has one display for as long as its outermost stage lasts. Each
checkpoint keeps that alive. Once the user has cancelled, checkpoints raise `Cancelled` until the
job ends, wherever a `cancellable` stage is ready to catch it.
"""

from __future__ import annotations

import sys
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from types import FrameType
from typing import Any, Callable, ContextManager, Iterator

from thinwall.host.checkpoints import Cancelled, checkpoint, listening
from thinwall.host.geometry import Progress
from thinwall.host.messages import ThinWallError, refusal

# Each gives a function that is told the share done, or zero, and says whether to cancel.
displays: list[Callable[[str], ContextManager[Any]]] = []
_CALLED_BY_FREECAD = ("execute", "onChanged", "onBeforeChange", "onDocumentRestored", "slot")


@dataclass(eq=False)
class Stage:
    title: str
    share: float = 0.0
    catches: bool = False
    shields: bool = False
    callback: FrameType | None = None


@dataclass
class _Job:
    stages: list[Stage] = field(default_factory=list)
    ending: ExitStack = field(default_factory=ExitStack)
    show: Callable[[float], bool] | None = None
    is_cancelled: bool = False


_job = _Job()


def _begin(own: Stage) -> None:
    if not _job.stages and displays:
        _job.show = _job.ending.enter_context(displays[-1](own.title))
        if _job.show is not None:
            _job.ending.enter_context(listening(_at_checkpoint))
    _job.stages.append(own)


def _end(own: Stage) -> None:
    own.callback = None
    if own in _job.stages:
        del _job.stages[_job.stages.index(own) :]
        if not _job.stages:
            _job.ending.close()
            _job.show, _job.is_cancelled = None, False


@contextmanager
def _within(own: Stage) -> Iterator[Progress | None]:
    def report(share: float) -> None:
        own.share = share
        _at_checkpoint()

    _begin(own)
    try:
        yield report if _job.show else None
    finally:
        _end(own)


def stage(title: str = "") -> ContextManager[Progress | None]:
    """Names a part of the work. Whatever encloses it decides whether it can be cancelled."""
    return _within(Stage(title))


def uninterrupted() -> ContextManager[object]:
    """Progress is shown, but cancelling waits until the block has ended."""
    return _within(Stage("", shields=True))


@contextmanager
def cancellable(title: str = "") -> Iterator[Progress | None]:
    """Cancelling ends the block with a refusal, and goes on to end the rest of the job."""
    try:
        with _within(Stage(title, catches=True, callback=_callback())) as report:
            yield report
    except Cancelled:
        raise cancellation() from None


@contextmanager
def reporting(title: str) -> Iterator[Progress | None]:
    """For a study of many solves. Cancelling ends it with a refusal, and ends nothing else."""
    try:
        with cancellable(title) as report:
            yield report
            checkpoint()  # Its last recompute may have been cancelled.
    except ThinWallError as error:
        if is_cancellation(error):
            _job.is_cancelled = False
        raise


@contextmanager
def until_cancelled(title: str = "") -> Iterator[None]:
    """For work of which nothing needs to be said or undone if it is cancelled."""
    with suppress(Cancelled), _within(Stage(title, catches=True, callback=_callback())):
        try:
            yield
        except ThinWallError:
            if not _job.is_cancelled:  # Otherwise it only says that there are no results.
                raise


def cancellation() -> ThinWallError:
    return refusal("cancelled", "the solve was cancelled: recompute to start it again")


def is_cancellation(error: object) -> bool:
    return isinstance(error, Cancelled) or getattr(error, "code", "") == "cancelled"


def is_cancelled() -> bool:
    return _job.is_cancelled


def present_title() -> str:
    """Of the outermost stage that knows its share, or else of the innermost."""
    named = [own for own in _job.stages if own.title]
    return next((own.title for own in named if own.share), named[-1].title if named else "")


def _at_checkpoint() -> None:
    if _job.show and _job.show(next((own.share for own in _job.stages if own.share), 0.0)):
        _job.is_cancelled = True
    if _job.is_cancelled and _may_raise():
        raise Cancelled


def _may_raise() -> bool:
    """Not in the tidying up after a cancellation, nor through FreeCAD, which would print it."""
    if is_cancellation(sys.exc_info()[1]) or any(own.shields for own in _job.stages):
        return False
    catchers = [own for own in _job.stages if own.catches]
    return bool(catchers) and catchers[-1].callback is _callback()


def _callback() -> FrameType | None:
    """The innermost call that FreeCAD has made to a proxy or an observer."""
    frame: FrameType | None = sys._getframe() if displays else None
    while frame is not None and not frame.f_code.co_name.startswith(_CALLED_BY_FREECAD):
        frame = frame.f_back
    return frame
