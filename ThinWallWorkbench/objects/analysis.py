"""Objects with results."""

from __future__ import annotations

from typing import Any, Callable, Iterable, TypeVar

import Part

from thinwall.host.mechanics import Entry
from thinwall.host.messages import Notice, Phrase, ThinWallError, refusal

from ..object_types import (
    AnalysisObject,
)
from ..wording import worded
from .base import SCHEMA_VERSION, Item
from .cache import recall
from .lookup import is_a, original
from .notices import Told, fault_of, tell, told_of
from .passes import one_pass
from .progress import cancellable, cancellation, is_cancellation, is_cancelled
from .properties import Property, result
from .quiet import is_quiet
from .report_view import one_line_error

# Raised by a release that corrects results or notices, so that saved ones are computed again.
RESULTS_REVISION = 7
_TOLD = ("Status", "Warnings", "WarningText", "Notes", "NoticeData")
Own = TypeVar("Own", bound=AnalysisObject)
Value = TypeVar("Value")


class Analysis(Item[Own]):
    """An object with results. They are blank whenever they are not current.

    `Fingerprint` identifies the input that they belong to, and is empty without results.
    """

    _STATE = (
        result("Status", "String", "Status", "Current, or why there are no results"),
        result("Warnings", "StringList", "Status", "Where the results need care"),
        result("Notes", "StringList", "Status", "What is worth knowing, but asks for no action"),
        result("WarningText", "String", "Status", "The warnings in one text, for a cell", True),
        result("NoticeData", "String", "ThinWall", "The status, warnings and notes as data", True),
        result("Fingerprint", "String", "ThinWall", "Identifies the solved input", True),
        result("ResultsRevision", "Integer", "ThinWall", "Of the solvers that were used", True),
    )

    def declared(self, obj: Own) -> tuple[Property, ...]:
        return self._STATE + self.properties

    def mustExecute(self, obj: Own) -> bool:
        """Results from a release that was corrected since are out of date, and so is a cancelled
        solve."""
        if was_cancelled(obj):
            return True
        revision = getattr(obj, "ResultsRevision", RESULTS_REVISION)
        return revision < RESULTS_REVISION and bool(obj.Fingerprint)

    def compute(self, obj: Own) -> dict[str, Any]:
        """The results by property name, with a "Fingerprint".

        "Notices" are about these results. "Premises" are notices about the object's input, which
        all that is made from it takes over by itself.
        """
        raise NotImplementedError

    def entries(self, obj: Own, brief: bool = False) -> list[Entry]:
        """The current results, for tables. `brief` keeps to the main ones."""
        return []

    def figures(self, obj: Own) -> list[Any]:
        """Matplotlib figures of the current results, for the report."""
        return []

    @one_pass()
    def execute(self, obj: Own) -> None:
        try:
            if obj.SchemaVersion > SCHEMA_VERSION:
                raise refusal("newer-file", "it was saved by a newer ThinWall: update the add-on")
            if is_cancelled() and any(map(was_cancelled, obj.OutListRecursive)):
                raise cancellation()  # An expression may have read a blank result as zero.
            with cancellable(obj.Label):
                results = {**self.compute(obj), "ResultsRevision": RESULTS_REVISION}
        except ThinWallError as error:
            obj.Fingerprint = ""  # The last results must not lend the fault their names.
            error.notice = self.named(obj, error.notice)
            self.invalidate(obj, error)
            if not self.is_quiet(obj) and not is_cancelled():  # To cancel is no error.
                raise one_line_error(obj, error.notice) from None
        except Exception as error:
            kind = type(error).__name__
            self.invalidate(obj, refusal("internal", "{kind}: {reason}", kind=kind, reason=error))
            raise
        else:
            self._write(obj, results)
            premises = [*self.inherited(obj), *self._all_named(obj, results.get("Premises", ()))]
            own = self._all_named(obj, results.get("Notices", ()))
            texts = tuple(item for item in results.items() if isinstance(item[1], Phrase))
            tell(obj, Told(tuple(dict.fromkeys(premises)), own, None, texts))

    def is_quiet(self, obj: Own) -> bool:
        """Whether its status alone says that it has no results, and FreeCAD is not told."""
        return is_quiet()

    def made_from(self, obj: Own) -> list[Any]:
        """The objects whose premises hold for this one too."""
        return [original(source) for source in obj.OutList]

    def inherited(self, obj: Own) -> list[Notice]:
        sources = [source for source in self.made_from(obj) if is_a(source, Analysis)]
        return [notice for source in sources for notice in told_of(source).premises]

    def _write(self, obj: Own, results: dict[str, Any]) -> None:
        for declared in self.declared(obj):
            if declared.name in _TOLD or isinstance(results.get(declared.name), Phrase):
                continue
            if declared.name in results:
                declared.write(obj, results[declared.name])
            elif declared.result:
                declared.clear(obj)

    def _all_named(self, obj: Own, notices: Iterable[Notice]) -> tuple[Notice, ...]:
        return tuple(dict.fromkeys(self.named(obj, notice) for notice in notices))

    def named(self, obj: Own, notice: Notice) -> Notice:
        """A notice with the user's names for the walls, which the profile knows."""
        source: Any = self.owner(obj) or getattr(obj, "Profile", None)
        return source.Proxy.named(source, notice) if is_a(source, Analysis) else notice

    def invalidate(self, obj: Own, error: ThinWallError) -> None:
        """Blanks the results, and those of all that depends on them: FreeCAD skips those."""
        self._write(obj, {})
        tell(obj, Told(fault=error.notice))
        self.blank(obj, error)
        for user in set(obj.InList):
            reason = without_results(obj)
            if is_a(user, Analysis) and (
                user.Fingerprint or fault_of(user) != worded(reason.notice)
            ):
                user.Proxy.invalidate(user, reason)

    def blank(self, obj: Own, error: ThinWallError) -> None:
        """Removes what the object shows besides its properties."""
        if hasattr(obj, "Shape") and not obj.Shape.isNull():
            obj.Shape = Part.Shape()

    def remembered(self, key: str, make: Callable[[], Value]) -> Value:
        """What `make` gave for this fingerprint, so that only what changed is solved again."""
        held = self.__dict__.get("_held")
        if held is None or held[0] != key:
            held = self._held = key, recall(key, make)
        return held[1]

    def remembered_as(self, key: str, value: Value) -> Value:
        """For a solution that no other object can share."""
        self.__dict__["_held"] = key, value
        return value

    def held(self, obj: Own) -> Any:
        """The solution behind the object's results, if it is still in memory."""
        key, value = self.__dict__.get("_held", (None, None))
        return value if key == obj.Fingerprint else None


def was_cancelled(obj: AnalysisObject) -> bool:
    is_blank = hasattr(obj, "NoticeData") and not getattr(obj, "Fingerprint", "")
    return is_blank and is_cancellation(told_of(obj).fault)


def without_results(source: AnalysisObject) -> ThinWallError:
    """The refusal of whatever needs the source's results."""
    return refusal(
        "no-results",
        "{label} has no results: {reason}",
        label=source.Label,
        reason=fault_of(source),
    )
