"""A member's cases and combinations in the report: a line for each, and detail for the worst."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

from thinwall.host.mechanics import peak_entries, reaction_entries
from thinwall.host.messages import Notice, ThinWallError, marked, warnings_in

from ..object_types import AnalysisObject, LoadObject, MemberObject
from ..objects.generated import kind_of
from ..objects.load import SERVICE, STRENGTH, cases_of
from ..objects.lookup import is_a
from ..objects.member import PEAKS, Member, order_of
from ..objects.on_paper import contents as show
from ..objects.on_paper.descriptions import factors_text, has_loadings
from ..objects.shown import Shown
from ..resources import tr
from ..summaries import translated
from ..units import user_units
from ..wording import loading_name, worded
from .markup import Html, box, table, tag
from .register import Register, coded

_PURPOSES = {
    STRENGTH: marked("Combinations for strength"),
    SERVICE: marked("Combinations for service"),
}


class Warned(NamedTuple):
    """Warnings of one kind under a loading, and the other loadings that have the like."""

    loading: str
    warnings: tuple[Notice, ...]
    others: list[str]

    def subject(self, label: str) -> str:
        text, others = (
            f"{label} ({loading_name(self.loading)})",
            ", ".join(map(loading_name, self.others)),
        )
        if len(self.others) > 3:
            others = tr("{0} more loadings").format(len(self.others))
        return tr("{0}, and the like under {1}").format(text, others) if others else text


def warnings_by_loading(obj: AnalysisObject) -> list[Warned]:
    """What a member's other loadings warn of, with the numbers of the most stressed that does."""
    if not is_a(obj, Member) or not has_loadings(obj):
        return []
    shown, told = show.notices_on(obj, show.DIAGRAM), []
    for loading in obj.Proxy.loadings(obj):
        try:
            stress = obj.Proxy.shown(obj, loading).peak()[0].value
            told.append((stress, loading, warnings_in(obj.Proxy.notices(obj, loading))))
        except ThinWallError:
            continue  # The chapter says why it has no result.
    found: dict[str, Warned] = {}
    for _, loading, warnings in sorted(told, key=lambda own: -own[0]):
        new = [own for own in warnings if own not in shown]
        for code in dict.fromkeys(own.code for own in new):
            if code in found:
                found[code].others.append(loading)
            else:
                found[code] = Warned(loading, tuple(own for own in new if own.code == code), [])
    return list(found.values())


def _kind_text(case: str, loads: Sequence[LoadObject]) -> str:
    try:
        return tr(kind_of(case, loads) or "–")
    except ThinWallError:  # Its loads disagree, which matters only to generated combinations.
        return "–"


def definitions(member: MemberObject) -> Iterator[Html]:
    rows = [
        [
            loading_name(case),
            _kind_text(case, loads),
            ", ".join(own.Label for own in loads),
            ", ".join({tr(o.Acts): 0 for o in loads}),
        ]
        for case, loads in cases_of(member).items()
    ]
    yield tag("h3", tr("Load cases"))
    yield table((tr("Case"), tr("Kind"), tr("Loads"), tr("Acts")), rows, "wlll")
    for purpose, title in _PURPOSES.items():
        own = [item for item in member.Combinations if item.Purpose == purpose]
        if own:
            yield tag("h3", tr(title))
            rows = [[item.Label, factors_text(item)] for item in own]
            yield table((tr("Combination"), tr("Factors")), rows, "wl")


def peaks_of_each(member: MemberObject, register: Register) -> Iterator[Html]:
    """The main peaks under every load case and combination, with what else they warn of."""
    units, names = user_units(), [quantity for _, quantity, *_ in PEAKS] + ["mx", "vy"]
    columns = peak_entries(member.Proxy.result(member), names)
    peaks, orders, faults = {}, {}, {}
    for loading in member.Proxy.loadings(member):
        try:
            own = member.Proxy.shown(member, loading)
            result, notices = own.governing()[1], member.Proxy.notices(member, loading)
        except ThinWallError as error:
            faults[loading] = worded(member.Proxy.named(member, error.notice))
            continue
        peaks[loading] = [entry.value for entry in own.peak_entries(names)]
        has_buckled = any(notice.code == "buckled" for notice in notices)
        orders[loading] = tr("buckled") if has_buckled else tr(order_of(result))
    largest = [max(map(abs, column)) for column in zip(*peaks.values())]
    acting = [index for index, size in enumerate(largest) if size]

    def cell(value: float, index: int) -> str:
        text = units.number(value, columns[index].kind)
        return tag("b", text) if abs(value) == largest[index] else text

    rows = [
        [loading_name(loading), orders[loading], *(cell(peaks[loading][i], i) for i in acting)]
        if loading in peaks
        else [loading_name(loading), *"–" * (len(acting) + 1)]
        for loading in member.Proxy.loadings(member)
    ]
    heads = [f"{translated(columns[i].label)} [{units.of(columns[i].kind).symbol}]" for i in acting]
    yield tag("h3", tr("Peak values of each loading, the largest in bold"))
    yield table([tr("Loading"), tr("Order"), *heads], rows, "ll" + "r" * len(heads))
    for loading, fault in faults.items():
        yield box("bad", f"{loading_name(loading)}: ", *coded(fault))
    for warned in warnings_by_loading(member):
        yield box("care", f"{warned.subject(member.Label)}: ", register.references(warned.warnings))


def reactions(member: MemberObject, shown: Shown, suffix: str) -> Iterator[Html]:
    """Of an envelope, the least and the most. Components that are zero throughout are left out."""
    units, kinds = user_units(), reaction_entries(shown.governing()[1], 0)
    rows = []
    for number in range(len(member.Supports)):
        values = [units.number(e.value, e.kind) for e in shown.reaction_entries(number)]
        least, most = values[: len(kinds)], values[-len(kinds) :]
        rows.append([a if a == b else f"{a} … {b}" for a, b in zip(least, most)])
    acting = [i for i, column in enumerate(zip(*rows)) if set(column) != {"0"}] or [1]
    heads = [f"{kinds[i].symbol} [{units.of(kinds[i].kind).symbol}]" for i in acting]
    rows = [[own.Label, *(row[i] for i in acting)] for own, row in zip(member.Supports, rows)]
    yield tag("h3", tr("Support reactions") + suffix)
    yield table([tr("Support"), *heads], rows, "l" + "r" * len(heads))
