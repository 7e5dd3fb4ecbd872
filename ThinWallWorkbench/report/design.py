"""A design in the report: its verdict, and every step that a checker needs."""

from __future__ import annotations

from typing import Iterator

from thinwall.host.design import Clause
from thinwall.host.messages import marked

from ..object_types import DesignObject
from ..objects.acting import loading_in
from ..objects.design import provisos, statement, whereabouts
from ..objects.design_texts import clause_name, formula_text, term_text, used
from ..objects.notices import text_of
from ..output.exports import why_not_current
from ..resources import tr
from ..summaries import translated
from ..units import user_units
from ..wording import loading_name
from .markup import Html, box, table, tag
from .register import coded

_EN_AXES = marked(
    "In the code's symbols, y is the major axis and z the minor axis: they are not the "
    "x and y of the section's properties, nor the station z along the member."
)


def verdict_box(design: DesignObject) -> Html:
    member = f", {design.Member.Label}" if design.Member else ""
    name = tag("a", f"{design.Label}{member}", href=f"#{design.Name}")
    if fault := why_not_current(design):
        return box("bad", tag("p", tr("No verdict")), tag("p", name, ": ", *coded(fault)))
    cautions = provisos(design) + [tr("It has warnings")] * bool(design.Warnings)
    kind = "bad" if not design.Passed else "care" if cautions else "good"
    where = ". ".join([whereabouts(design), *cautions])
    return box(kind, tag("p", tag("b", statement(design))), tag("p", name, f": {where}."))


def scope(design: DesignObject) -> Iterator[Html]:
    yield verdict_box(design)
    yield tag("h3", tr("Not checked"))
    yield tag("p", tr("The verdict does not cover: {0}.").format(text_of(design, "NotChecked")))


def clause_tables(design: DesignObject) -> Iterator[Html]:
    verdicts, worst = design.Proxy.verdicts(design), design.Proxy.governing(design)
    has_class = design.SectionClass > 0
    heads = [tr("Loading"), tr("Governing clause"), "z", *[tr("Class")] * has_class]
    worst_of = {loading_in(name): name for name in reversed(list(verdicts))}
    rows = [
        [
            loading_name(name),
            translated(clause_name(own.governing)),
            _station(own.governing),
            *[str(own.section_class or "–")] * has_class,
            _used(own.utilisation),
        ]
        for name, own in verdicts.items()
        if worst_of[loading_in(name)] == name  # Of its patterns, the worst is enough.
    ]
    yield tag("h3", tr("Utilisation under each loading"))
    yield table([*heads, tr("Utilisation")], rows, "llrrr")
    yield tag("h3", tr("Clauses under {0}").format(loading_name(design.GoverningLoading)))
    if design.Code.startswith("EN"):  # AISI's axes depend on the restraint, and have a clause.
        yield tag("p", tr(_EN_AXES))
    yield from (_clause(own, own is worst.governing) for own in worst.clauses)


def _station(clause: Clause) -> str:
    return user_units().show(clause.z, "length")


def _used(utilisation: float) -> str:
    return tag("b", f"{used(utilisation)} > 1") if utilisation > 1 else used(utilisation)


def _clause(clause: Clause, governs: bool) -> Html:
    name = tag("b", translated(clause_name(clause)))
    outcome = (
        "" if clause.utilisation is None else f"{tr('Utilisation')} {used(clause.utilisation)}"
    )
    outcome += " > 1" * ((clause.utilisation or 0) > 1) + f", {tr('governs')}" * governs
    head = table(
        (), [[Html(name + tag("span", f", z = {_station(clause)}")), tag("b", outcome)]], "lr"
    )
    terms = [tag("span", term_text(own) + " ", class_="term") for own in clause.terms]
    parts = (
        ([formula_text(clause)] if clause.formula else [], "formula"),
        (terms, ""),
        ([translated(clause.remark)] if clause.remark else [], "notes"),
    )
    body = (tag("p", *own, class_=style) for own, style in parts if own)
    return tag("div", head, *body, class_="clause")
