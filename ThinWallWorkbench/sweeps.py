"""Results for a row of values of one dimension or property."""

from __future__ import annotations

import math
import os
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Callable, Iterable, NamedTuple, Sequence, cast

from thinwall.host.figures import sweep_figure
from thinwall.host.geometry import Progress
from thinwall.host.messages import ThinWallError, listed, phrase, refusal
from thinwall.host.workers import Tasks, shared

from .copies import copied, headlines_of, is_on_paper, present_results, program_for
from .freecad_types import Amount, Document, Feature, Named
from .objects.analysis import Analysis
from .objects.lookup import is_a
from .objects.notices import fault_of
from .objects.quiet import quietly
from .objects.revival import revive
from .output.exports import csv_text, write_text
from .parameters import current_value, freed, is_size, parameter_kind, set_value, sketches_after
from .resources import tr
from .units import core_value, user_lettering, user_units
from .wording import in_english, worded


@dataclass(frozen=True)
class Column:
    """`values` are in N, mm, MPa and radians, and NaN where the model was invalid."""

    label: str
    kind: str
    values: tuple[float, ...]


@dataclass(frozen=True)
class Sweep:
    """`errors` says for each value of the `parameter` why it gave no result, or is empty.

    Each is a notice, worded in the user's units and language.
    """

    parameter: Column
    columns: tuple[Column, ...]
    errors: tuple[str, ...]

    def __getitem__(self, label: str) -> tuple[float, ...]:
        """The values of the column with a label such as "Profile.Area"."""
        return {column.label: column.values for column in self.columns}[label]

    def table(self) -> list[list[Any]]:
        """A heading and a row for each value, in the user's units."""
        columns, units = (self.parameter, *self.columns), user_units()
        symbols = [units.of(column.kind).symbol for column in columns]
        heading = [
            f"{c.label} [{symbol}]" if symbol else c.label for c, symbol in zip(columns, symbols)
        ]
        sized = [[value / units.of(c.kind).size for value in c.values] for c in columns]
        return [[*heading, tr("Error")], *map(list, zip(*sized, self.errors))]

    def figure(self) -> Any:
        """A matplotlib figure with a plot of each column."""
        return sweep_figure(self.parameter, self.columns, user_lettering())

    def write_csv(self, path: str | os.PathLike[str]) -> None:
        heading, *rows = self.table()
        blanked = [["" if cell != cell else in_english(cell) for cell in row] for row in rows]
        write_text(path, csv_text([[*heading[:-1], "Error"], *blanked]))


def sweep(
    obj: Named,
    name: str,
    values: Iterable[Amount],
    results: Sequence[tuple[Named, str]] | None = None,
    progress: Progress | None = None,
) -> Sweep:
    """Sets a named dimension of a sketch, or a property of any object, to each value in turn.

    `results` are pairs (object, property name); by default, the main results of all that depends
    on `obj`. The document is restored afterwards, also after an error. A long sweep uses all cores.
    """
    swept = cast(Feature, obj)
    revive(swept.Document)
    kind, what = parameter_kind(swept, name), phrase("a value of {name}", name=name)
    numbers = tuple(core_value(value, kind, what) for value in listed(values, phrase("values")))
    wanted: list[Any] = _main_results(swept) if results is None else list(results)
    if not numbers or not wanted:
        raise refusal(
            "cannot-sweep",
            "a sweep needs values, and ThinWall results that depend on {label}",
            label=swept.Label,
        )
    kinds = [parameter_kind(source, own) for source, own in wanted]
    plan = _Plan(name, numbers, is_size(swept, name))
    rows: list[tuple[list[float], str]] = []

    def report() -> None:
        if progress is not None:
            progress(len(rows) / len(numbers))

    with freed(swept, name) as rewind:
        walk = _Walk(swept, wanted, plan, rewind)
        tasks = Tasks(len(numbers), int, walk, partial(program_for, swept), walk.set_up, report)
        with closing(shared(tasks)) as found:
            for row in found:
                rows.append(row)
                report()
    labels = [f"{source.Label}.{own}" for source, own in wanted]
    by_column = zip(*(row for row, _ in rows))
    columns = tuple(Column(*column) for column in zip(labels, kinds, by_column))
    errors = tuple(worded(error) for _, error in rows)
    return Sweep(Column(f"{swept.Label}.{name}", kind, numbers), columns, errors)


def _main_results(obj: Feature) -> list[tuple[Any, str]]:
    users = sorted({obj, *obj.InListRecursive}, key=lambda user: user.ID)
    return [(user, name) for user in users for name in headlines_of(user)]


class _Plan(NamedTuple):
    name: str
    values: tuple[float, ...]
    must_be_positive: bool


class _Walk:
    """Gives a value's results, and its error, by its number.

    Where a sketch ends up can depend on the way there. So it also goes through the values that
    others solve, and starts again to reach an earlier one.
    """

    def __init__(
        self,
        obj: Any,
        wanted: list[tuple[Any, str]],
        plan: _Plan,
        rewind: Callable[[], None],
        last: int = -1,
    ) -> None:
        self._obj, self._wanted, self._plan = obj, wanted, plan
        self._rewind, self._last = rewind, last

    def __call__(self, index: int) -> tuple[list[float], str]:
        document, sketches = self._obj.Document, sketches_after(self._obj)
        if index < self._last:
            self._rewind()
            self._last = -1
        sources = [source for source, _ in self._wanted]
        with quietly():
            for passed in range(self._last + 1, index):
                if not self._set(passed) and sketches:
                    document.recompute(sketches)
            self._last = index
            if error := self._set(index):
                return [math.nan] * len(sources), error
            document.recompute([o for o in document.Objects if o in sources or not is_on_paper(o)])
        faults = (fault_of(source) for source in sources if is_a(source, Analysis))
        return [current_value(*own) for own in self._wanted], next(filter(None, faults), "")

    def _set(self, index: int) -> str:
        name, values, must_be_positive = self._plan
        try:
            set_value(self._obj, name, values[index], must_be_positive)
        except ThinWallError as error:
            return error.notice
        return ""

    def set_up(self, folder: Path) -> Any:
        document = self._obj.Document
        if any(source.Document != document for source, _ in self._wanted):
            return None
        names = [(source.Name, own) for source, own in self._wanted]
        walk_in = partial(_walk_in, self._obj.Name, names, self._plan, self._last)
        return copied(document, folder, walk_in, self._last, present_results(document))


def _walk_in(
    swept: str, wanted: list[tuple[str, str]], plan: _Plan, last: int, copy: Document
) -> _Walk:
    """A worker's values only rise in number."""
    sources = [(copy.getObject(name), own) for name, own in wanted]
    return _Walk(copy.getObject(swept), sources, plan, lambda: None, last)
