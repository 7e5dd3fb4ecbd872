"""The outcome of every check, design and buckling analysis, with which sheet and report open."""

from __future__ import annotations

import math
from typing import Any, NamedTuple, Sequence

from thinwall.host.messages import warnings_in

from ...resources import tr
from ...units import user_units
from ...wording import loading_name, sentence, user_wording
from .. import measures
from ..buckling import Buckling
from ..cache import fingerprint
from ..currency import is_out_of_date
from ..design import Design, provisos
from ..design_texts import used
from ..judgement import Judgement, verdict_of
from ..lookup import all_of, is_a, original
from ..notices import fault_of, notices_of, text_of

FAILS, NEEDS_CARE, PASSES, NOT_JUDGED = range(4)
_QUANTITIES = {measure.name: measure.label for measure in measures.ALL}


class Verdict(NamedTuple):
    """All is worded. `utilisation` is NaN where nothing is held against a limit."""

    obj: Any
    standing: int
    outcome: str
    name: str
    utilisation: float = math.nan
    finding: str = ""
    where: str = ""
    cautions: tuple[str, ...] = ()

    @property
    def share(self) -> str:
        return used(self.utilisation, 2)


def quantity_name(quantity: str) -> str:
    return tr(_QUANTITIES.get(quantity, quantity))


def judges_of(source: Any) -> list[Any]:
    """The checks, designs and buckling analyses of a profile, or of a member and its profile."""
    owners = [own for own in (source, getattr(source, "Profile", None)) if own is not None]
    kinds: Any = (Judgement, Buckling)
    found: list[Any] = all_of(source.Document, kinds)
    return [o for o in found if not o.Removing and original(o.Proxy.owner(o)) in owners]


def state_of(source: Any) -> str:
    """Changes whenever the verdicts on it do."""
    return fingerprint(
        [
            (own.Name, own.Label, own.Fingerprint, own.NoticeData, is_out_of_date(own))
            for own in judges_of(source)
        ]
    )


def verdicts_of(judges: Sequence[Any]) -> list[Verdict]:
    """Those that fail come first, and then the most used."""

    def rank(own: Verdict) -> tuple[bool, bool, float]:
        share = math.inf if math.isnan(own.utilisation) else own.utilisation
        return own.standing != FAILS, own.standing == NOT_JUDGED, -share

    return sorted(map(_verdict, judges), key=rank)


def worst_design(member: Any) -> Any:
    designs = [own for own in judges_of(member) if is_a(own, Design)]
    return verdicts_of(designs)[0].obj if designs else None


def _verdict(obj: Any) -> Verdict:
    fault = fault_of(obj)
    if fault or not obj.Fingerprint or is_out_of_date(obj):
        reason = sentence(fault or tr("it is out of date"))
        return Verdict(obj, FAILS, tr("No result"), obj.Label, finding=reason)
    warnings = tuple(sentence(own.gist(user_wording())) for own in warnings_in(notices_of(obj)))
    if is_a(obj, Buckling):
        return _of_buckling(obj)._replace(cautions=warnings)
    held, units = obj.Proxy.criterion(obj), user_units()
    if is_a(obj, Design):
        name, finding = f"{obj.Label}, {obj.Code}", text_of(obj, "Governing")
        warnings = (*map(sentence, provisos(obj)), *warnings)
    else:
        quantity = quantity_name(held.quantity)
        is_told = quantity.casefold() in obj.Label.casefold()
        name = obj.Label if is_told else f"{obj.Label}: {quantity}"
        value = "∞" if held.value == math.inf else units.show(held.value, held.kind)
        limit = tr("{0}, at least {1}") if held.at_least else tr("{0}, at most {1}")
        finding = limit.format(value, units.show(held.limit, held.kind))
    standing = FAILS if not obj.Passed else NEEDS_CARE if warnings else PASSES
    where = ", ".join(filter(None, (loading_name(obj.GoverningLoading), text_of(obj, "Place"))))
    outcome = sentence(tr(verdict_of(obj)))
    return Verdict(obj, standing, outcome, name, obj.Utilisation, finding, where, warnings)


def _of_buckling(obj: Any) -> Verdict:
    """It has no limit of its own, but a member that has buckled has failed."""
    # Alone, "distortional" is translated as the theory, for which German has another word.
    kinds = (
        (obj.GlobalFactor, tr("{0} global")),
        (obj.LocalFactor, tr("{0} local")),
        (obj.DistortionalFactor, tr("{0} distortional")),
    )
    factors = [kind.format(_factor(size)) for size, kind in sorted(kinds) if size < math.inf]
    finding = tr("Buckling factor {0}").format(user_units().row(factors) or "∞")
    standing, outcome = NOT_JUDGED, tr("No limit set")
    if any(own.code == "buckled" for own in notices_of(obj)):
        standing, outcome = FAILS, tr("FAILED: buckled")
    elif obj.LoadFactor < 1:
        standing, outcome = NEEDS_CARE, tr("Walls buckle")
    return Verdict(obj, standing, outcome, obj.Label, math.nan, finding, buckling_loading(obj))


def buckling_loading(obj: Any) -> str:
    return loading_name(obj.Loading or obj.Member.Loading)


def _factor(size: float) -> str:
    """One that is just below 1 never reads as 1."""
    return user_units().show(min(size, 0.999) if size < 1 else size, "ratio", 3)


def lowest_buckling(verdicts: Sequence[Verdict]) -> str:
    """In words: of the buckling analyses, and of the checks on a buckling factor. Or empty."""
    found = []
    for obj in (own.obj for own in verdicts if own.where):
        if is_a(obj, Buckling):
            found.append((obj.LoadFactor, buckling_loading(obj)))
        elif (held := obj.Proxy.criterion(obj)).quantity.endswith("buckling factor"):
            found.append((held.value, loading_name(obj.GoverningLoading)))
    if not found:
        return ""
    factor, loading = min(found)
    size = _factor(factor) if factor < math.inf else "∞"
    return tr("Buckling factor {0} under {1}").format(size, loading)


def overall(verdicts: Sequence[Verdict]) -> str:
    judged = [own for own in verdicts if own.standing == FAILS or not is_a(own.obj, Buckling)]
    failed = sum(own.standing == FAILS for own in judged)
    if not judged:
        return tr("No checks: no result is compared with a limit")
    is_one = len(judged) == 1
    if failed:
        return (
            tr("FAILED") if is_one else tr("FAILED: {0} of {1} checks").format(failed, len(judged))
        )
    has_cautions = any(own.standing == NEEDS_CARE for own in verdicts)
    outcome = tr("Passed with remarks") if has_cautions else tr("Passed")
    text = tr("{0}: utilisation {2}") if is_one else tr("{0}: all {1} checks, utilisation {2}")
    return text.format(outcome, len(judged), used(max(own.utilisation for own in judged), 2))
