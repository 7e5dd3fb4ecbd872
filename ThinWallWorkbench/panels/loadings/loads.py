"""The page of loads."""

from __future__ import annotations

import math
from typing import Any, Mapping

import FreeCAD

from thinwall.host.mechanics import LineLoad
from thinwall.host.messages import ThinWallError, marked, phrase

from ...macro import Call
from ...object_types import MemberObject
from ...objects.load import (
    ALL_LOADS,
    BY_NAME,
    DEFAULT_CASE,
    FIXED,
    MOVING,
    TYPES,
    can_move,
    case_of,
    cases_of,
    tidy,
)
from ...objects.loadings import EVERY_LOADING
from ...objects.placing import top_of
from ...objects.properties import declaration, read
from ...reading.placement import global_placement
from ...resources import tr
from ...wording import loading_name
from .cells import amount, amounts, bad_cell, choice, has_unit_of, unit_of, written, written_range
from .editing import Edit, refuse_driven
from .pages import CellError, Column, Page, Typed, name_column
from .places import free_station, place_columns, write_stretch

LINE, POINT, WEIGHT = "Line load", "Point load", "Self-weight"
_KINDS = (LINE, *(name for name in TYPES if name != LINE))
# The properties that a column may stand for, of which a load has one at most.
_VALUES = {
    "y": ("Qy", "Fy"),
    "x": ("Qx", "Fx"),
    "z": ("Qz", "Fz"),
    "Torque": ("Torque", "LineTorque", "Bimoment"),
    "Mx": ("Mx",),
    "My": ("My",),
}
_KIND_OF = {name: kind for kind, (*_, names) in TYPES.items() for name in names.values()}
_OF_CASE = ("CaseKind", "Acts", "TravelLimited", "TravelStart", "TravelEnd")


def _property(obj: Any, key: str) -> str | None:
    return next((name for name in _VALUES[key] if _KIND_OF[name] == obj.LoadType), None)


def _sign(key: str) -> int:
    return -1 if key == "y" else 1


def _ends(obj: Any, name: str) -> list[float]:
    varies = obj.Varying and hasattr(obj, f"{name}End")
    return [read(obj, name), read(obj, f"{name}End" if varies else name)]


def _weights(obj: Any) -> dict[str, float]:
    size = obj.Direction.Length or 1.0
    return {key: obj.Factor * own / size for key, own in zip("xyz", obj.Direction)}


def is_y_up(member: MemberObject) -> bool:
    """Whether −y is down: in space, or in the sketch if that lies flat."""
    if member.Profile is None:
        return True
    turn = global_placement(member.Profile).Rotation
    y, z = (turn.multVec(FreeCAD.Vector(*axis)).z for axis in ((0, 1, 0), (0, 0, 1)))
    return bool(y > 0.7 or abs(z) > 0.99)


def case_named(member: MemberObject, text: str) -> str:
    """G and g may be two cases, but "dead" is "Dead"."""
    name, cases = tidy(text) or DEFAULT_CASE, cases_of(member)
    if name in cases:
        return name
    if name == loading_name(DEFAULT_CASE):
        return DEFAULT_CASE
    combinations = [tidy(own.Label) for own in member.Combinations]
    if name in combinations or name.casefold() in (ALL_LOADS.lower(), EVERY_LOADING.lower()):
        raise bad_cell(phrase("the name {name:quoted} is taken", name=name))
    return next((own for own in cases if len(name) > 2 and own.casefold() == name.casefold()), name)


def add_blank_load(edit: Edit, case: str, is_axial: bool = False) -> Any:
    """It lies on top, as one from the Load command does."""
    load = edit.do(Call("add_load", edit.member, LineLoad(), case))
    if not is_axial:
        edit.set(load, **top_of(edit.member.Profile))
    return load


class Loads(Page):
    title, prompt, link = marked("Loads"), marked("Type a case…"), "Loads"
    has_places = True

    def columns(self) -> list[Column]:
        is_up = is_y_up(self.member)
        along = tr('Positive along the axis. "2 to 5" varies along a line load')
        return [
            Column(
                "Case",
                tr("Case"),
                lambda load: loading_name(case_of(load)),
                self._set_case,
                tr("The load case. A new name makes a new one"),
                lambda _: list(cases_of(self.member)),
                completes=False,
                names=("Case",),
                aliases=("Load case",),
            ),
            Column(
                "Kind",
                tr("Kind"),
                lambda obj: tr(obj.LoadType),
                lambda *_: None,
                options=lambda _: _KINDS,
                aliases=("Type",),
            ),
            self._value(
                "y",
                tr("Down (−y)") if is_up else tr("Along −y"),
                tr('Positive against the section\'s y. "2 to 5" varies along a line load'),
                ("Along −y", *["Down"] * is_up),
            ),
            *place_columns(self),
            self._value("x", tr("Along x"), along),
            self._value("z", tr("Along z"), along),
            self._value("Torque", tr("Torque"), tr("Right-handed about z; or the bimoment")),
            self._value("Mx", tr("Mx"), tr("Moment about x, right-handed")),
            self._value("My", tr("My"), tr("Moment about y, right-handed")),
            name_column(),
        ]

    def new(self, edit: Edit, cells: Mapping[str, Typed]) -> Any:
        try:
            case = case_named(self.member, cells.get("Case", Typed("")).text)
        except ThinWallError as error:
            raise CellError(error, "Case") from None
        if "Case" not in cells and self.rows():
            case = case_of(self.rows()[-1])
        load = add_blank_load(edit, case, is_axial="z" in cells and not {"x", "y"} & set(cells))
        kind = self._kind_in(load, cells)
        if len(cells) > 1 and kind is None and "From" in cells and "To" not in cells:
            raise CellError(bad_cell(phrase("give the kind of the load, or a unit")), "From")
        is_placed = kind and "Station" in {p.name for group in TYPES[kind][1] for p in group}
        if is_placed and len(cells) > 1 and "From" not in cells:
            raise CellError(bad_cell(phrase("say where the load stands")), "From")
        return load

    def prepare(self, edit: Edit, row: Any, cells: Mapping[str, Typed]) -> None:
        kind = self._kind_in(row, cells)
        if kind and kind != row.LoadType:
            old = self._described(row)
            self._set_kind(edit, row, kind)
            if old and not {*_VALUES, "From", "To"} & set(cells):
                text = tr("The new kind changes the load: it was {0}, and is {1}.")
                edit.remarks.append(text.format(old, self._described(row) or "0"))
        if "Start" not in row.Proxy.irrelevant(row) and {"From", "To"} & set(cells):
            write_stretch(self, edit, row, cells)

    def _described(self, load: Any) -> str:
        """Its sizes and place. Empty if it has no size."""
        sizes = ", ".join(filter(None, (self._size(load, key) for key in _VALUES)))
        start, end = (column.show(load) for column in place_columns(self)[:2])
        if not sizes or not start:
            return sizes
        return (tr("{0} from {1} to {2}") if end else tr("{0} at {1}")).format(sizes, start, end)

    def _kind_in(self, load: Any, cells: Mapping[str, Typed]) -> str | None:
        """As it is named, or for a load that has no size yet as a unit implies it."""
        if "Kind" in cells:
            try:
                return choice(cells["Kind"].text, _KINDS)
            except ThinWallError as error:
                raise CellError(error, "Kind") from None
        if any(self._size(load, key) for key in _VALUES):
            return None
        for key in (own for own in _VALUES if own in cells):
            # A torque per length has the dimension of a force, so its own kind comes first.
            for name in sorted(_VALUES[key], key=lambda own: _KIND_OF[own] != load.LoadType):
                if has_unit_of(cells[key].text, declaration(load, name).kind, cells[key].unit):
                    return _KIND_OF[name]
        return None

    def _set_kind(self, edit: Edit, load: Any, kind: str) -> None:
        """The numbers stay, and their units change."""
        old = {key: _property(load, key) for key in _VALUES}
        refuse_driven(load, *filter(None, old.values()))
        numbers = {
            key: read(load, name) / unit_of(declaration(load, name).kind)[1]
            for key, name in old.items()
            if name
        }
        was_placed = "Station" not in load.Proxy.irrelevant(load)
        edit.set(load, LoadType=kind, Varying=False)
        for key in _VALUES:
            name = _property(load, key)
            if name:
                size = unit_of(declaration(load, name).kind)[1]
                edit.set(load, **{name: numbers.get(key, 0.0) * size})
        if not was_placed and "Station" not in load.Proxy.irrelevant(load):
            z = free_station(self)
            edit.set(load, Station=z % self.length, FromEnd=z == self.length)
        self._join(edit, load, case_of(load))

    def _set_case(self, edit: Edit, load: Any, typed: Typed) -> None:
        old, case, cases = case_of(load), case_named(self.member, typed.text), cases_of(self.member)
        if case == old:
            return
        edit.moves.add((old, case))
        if case not in cases and len(cases[old]) == 1:
            edit.rename_loads([load], old, case)
        else:
            edit.set(load, Case=case, SetAside=False, CaseKind=BY_NAME, Acts=FIXED)
            self._join(edit, load, case)

    def _join(self, edit: Edit, load: Any, case: str) -> None:
        """It acts as the other loads of its case do."""
        others = [own for own in cases_of(self.member)[case] if own != load]
        for other in sorted(others, key=lambda own: own.Acts != FIXED)[-1:]:
            edit.set(load, **{name: read(other, name) for name in _OF_CASE})
        if load.Acts == MOVING and not can_move(load):
            edit.set(load, Acts=FIXED)

    def _size(self, load: Any, key: str) -> str | None:
        if load.LoadType == WEIGHT and key in "xyz":
            share = _sign(key) * _weights(load)[key]
            return tr("{0} × weight").format(written(share, "ratio")) if share else ""
        name = _property(load, key)
        if name is None:
            return None
        ends = dict.fromkeys(_sign(key) * value for value in _ends(load, name))
        return written_range(ends, declaration(load, name).kind) if any(ends) else ""

    def _value(self, key: str, heading: str, tip: str, aliases: tuple[str, ...] = ()) -> Column:
        def write(edit: Edit, load: Any, typed: Typed) -> None:
            name = _property(load, key)
            if name is None:
                _set_weight(edit, load, key, typed)
                return
            ends = amounts(typed.text, declaration(load, name).kind, typed.unit)
            _set_ends(edit, load, name, [_sign(key) * value + 0.0 for value in ends])

        names = tuple(name + end for name in _VALUES[key] for end in ("", "End"))
        return Column(
            key,
            heading,
            lambda load: self._size(load, key),
            write,
            tip,
            names=names + ("Factor", "Direction") * (key in "xyz"),
            is_number=True,
            aliases=aliases,
        )


def _set_ends(edit: Edit, load: Any, name: str, ends: list[float]) -> None:
    if not hasattr(load, f"{name}End"):
        if len(ends) > 1:
            raise bad_cell(phrase("only a load along a stretch can vary"))
        edit.set(load, **{name: ends[0]})
        return
    values = {own: _ends(load, own) for own in TYPES[load.LoadType][2].values()}
    values[name] = [ends[0], ends[-1]]
    if any(first != last for first, last in values.values()) or load.Varying:
        edit.set(load, Varying=True, **{f"{own}End": last for own, (_, last) in values.items()})
    edit.set(load, **{name: ends[0]})


def _set_weight(edit: Edit, load: Any, key: str, typed: Typed) -> None:
    share = amount(typed.text.split("×")[0].strip() or "0", "ratio")
    parts = list({**_weights(load), key: _sign(key) * share}.values())
    size = math.hypot(*parts)
    edit.set(load, Factor=size)
    if size:
        edit.set(load, Direction=tuple(part / size + 0.0 for part in parts))
