"""Puts figures on pages and marks on views, after checking what a script asks for."""

from __future__ import annotations

from typing import Any, Sequence

from thinwall.host.messages import (
    find_quantity,
    finite_point,
    phrase,
    refusal,
)

from ..freecad_types import Amount, Feature, Named
from ..object_types import AnnotationObject, FigureObject
from ..units import core_value
from .analysis import Analysis
from .base import nothing_left_on_error
from .currency import check_same_document, expect
from .drawing import MARKED, Annotation, Figure, checked_size, content_named
from .frames import or_schedule
from .lookup import is_a
from .member import Member
from .on_paper import contents, techdraw
from .on_paper.free_space import free_place, place_on_empty


def _on_paper(pair: Sequence[Amount], what: str) -> tuple[float, float]:
    if isinstance(pair, (list, tuple)):
        pair = [core_value(part, "length", what) for part in pair]
    return finite_point(pair, what)


def _page(page: Any) -> Feature:
    if not techdraw.is_page(page):
        given = getattr(page, "Label", page)
        raise refusal("wrong-type", "expected a TechDraw page, not {given:quoted}", given=given)
    return page


def _view(view: Any) -> Feature:
    if hasattr(view, "InList"):
        view = view.Document.getObject(view.Name)  # A projection group hands out unequal twins.
    techdraw.check_view(view)
    return view


def _page_like(page: Any) -> Feature:
    new = page.Document.addObject("TechDraw::DrawPage", "Sheet")
    new.Template = page.Document.copyObject(page.Template)
    return new


def add_figure(
    page: Named,
    source: Named,
    content: str | None = None,
    quantity: str | None = None,
    *,
    station: Amount | None = None,
    position: Sequence[Amount] | None = None,
    size: Sequence[Amount] | None = None,
) -> FigureObject:
    """A table or diagram on a TechDraw page.

    `content` is "properties", "section", "section diagram", "input" or "warnings"; of a member
    also "member diagrams", "colour map", "results", "reactions" or "all verdicts"; of a design
    "verdict", "results", "member diagrams", "colour map" or "effective section". A member's
    section diagram is cut at the `station`, or else where the stress is largest.

    `position` is the figure's middle from the page's lower left corner, and `size` its width and
    height, both in mm on paper. Without a position it takes free space, or else a new page.
    """
    page, source = _page(page), expect(source, Analysis)
    check_same_document(source, page)
    content = content_named(source, content or contents.contents_of(source)[0])
    known = contents.quantities_of(source, content)
    name = find_quantity(quantity or known[0].name, known).name
    if station is not None and not (content == contents.DIAGRAM and is_a(source, Member)):
        raise refusal("needless-argument", "only a member's section diagram has a station")
    z = 0.0 if station is None else core_value(station, "length", phrase("the station"))
    sides = checked_size(
        contents.SIZES[content] if size is None else _on_paper(size, phrase("the figure's size"))
    )
    if position is None:
        if page.Template is None:
            raise refusal(
                "no-template",
                "{label} has no template, and so no edges: give a position",
                label=page.Label,
            )
        position = free_place(page, sides)
    needs_page = position is None
    if position is None:
        position = place_on_empty(page.Template, sides)
    if position is None:
        raise refusal(
            "no-room",
            "a figure of this size has no room on {label}, even if that were empty: make it "
            "smaller, or give a position",
            label=page.Label,
        )
    middle = _on_paper(position, phrase("the figure's position"))
    with nothing_left_on_error(page.Document):
        page = _page_like(page) if needs_page else page
        figure = Figure.create(page.Document)
        figure.Content = list(contents.contents_of(source))
        figure.Source, figure.Content, figure.Quantity = source, content, name
        figure.AtPeak, figure.Station = station is None, z
        figure.Width, figure.Height = sides
        figure.NameWarnings = True
        figure.Proxy.blank(figure, None)
        figure.X, figure.Y = middle
        techdraw.add_to_page(page, figure)
    return figure


def annotate_view(view: Named, source: Named | Sequence[Named]) -> AnnotationObject:
    """Marks a TechDraw view with the centres of a profile or member.

    An end view gets the centroid, the shear centres and the principal axes, and any other view
    the torsion axis. Their offsets are dimensioned wherever the view shows them undistorted.
    A schedule, or the list from `make_profiles`, marks the torsion axes of all its members.
    """
    source, view = expect(or_schedule(source), MARKED), _view(view)
    check_same_document(source, view)
    with nothing_left_on_error(view.Document):
        marks = Annotation.create(view.Document)
        marks.Source, marks.View = source, view
        marks.Proxy.blank(marks, None)
        marks.Proxy.follow_view(marks)
        techdraw.add_to_page(techdraw.page_of(view), marks, view)
    return marks
