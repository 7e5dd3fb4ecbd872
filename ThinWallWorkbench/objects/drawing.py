"""Figures on TechDraw pages, and marks over the user's views. Both follow the model."""

from __future__ import annotations

from contextlib import nullcontext
from functools import partial
from typing import Any, Sequence, TypeVar

import FreeCAD

from thinwall.host.figures import Canvas
from thinwall.host.messages import (
    ThinWallError,
    finite_point,
    joined,
    phrase,
    refusal,
    spelling_key,
)

from ..compat import is_restoring
from ..object_types import AnalysisObject, AnnotationObject, DrawingObject, FigureObject
from ..units import reader
from ..wording import worded
from .analysis import Analysis
from .cache import fingerprint
from .currency import is_out_of_date, linked
from .lookup import is_a
from .member import Member
from .notices import told_of
from .on_paper import contents, techdraw
from .on_paper.annotation import overlay
from .on_paper.verdicts import state_of
from .page_watch import follow_titles, start_watching_pages
from .profile import Profile
from .properties import Property, choices, result, set_choices
from .quiet import quietly
from .schedule import Schedule

Own = TypeVar("Own", bound=DrawingObject)
_SMALLEST, _LARGEST = 20.0, 2000.0  # mm on paper
MARKED: tuple[type[Analysis[Any]], ...] = (Profile, Member, Schedule)
UNITS = result("ShownUnits", "String", "ThinWall", "The units that it was drawn in", True)


class Drawing(Analysis[Own]):
    """A TechDraw symbol that is drawn from another object's results. It has none of its own."""

    type_id = techdraw.SYMBOL
    # Any other value would falsify the scale that a figure states, or move a mark off its place.
    fixed: dict[str, Any] = {"ScaleType": "Custom", "Scale": 1.0}

    def onDocumentRestored(self, obj: Own) -> None:
        start_watching_pages()
        if FreeCAD.GuiUp:
            techdraw.prepare_symbol(obj.ViewObject)
        super().onDocumentRestored(obj)
        for name in (*self.fixed, "Symbol", "EditableTexts"):
            obj.setPropertyStatus(name, "Hidden")

    def onChanged(self, obj: Own, name: str) -> None:
        super().onChanged(obj, name)
        # Deleting an object is not always followed by a recompute.
        is_lost = name in ("Source", "View") and getattr(obj, name) is None
        if is_lost and obj.Fingerprint and not is_restoring(obj.Document):
            self.invalidate(
                obj,
                _view_is_lost() if name == "View" else refusal("deleted", "its source was deleted"),
            )
            follow_titles(obj.Document)

    def execute(self, obj: Own) -> None:
        is_idle = not getattr(obj.Source, "Fingerprint", "")
        if is_idle and obj.Source is not None and obj.Document.Restoring:
            return  # A page recomputes its views as it opens, before their sources can recover.
        # The page says that the source is gone; an error for each of its figures would be a flood.
        with quietly() if obj.Source is None else nullcontext():
            super().execute(obj)

    def show(self, obj: Own, canvas: Canvas) -> dict[str, Any]:
        for name, value in self.fixed.items():
            _assign(obj, name, value)
        text = techdraw.symbol_text(canvas)
        _assign(obj, "Symbol", text)
        return {"Fingerprint": fingerprint(text), "ShownUnits": fingerprint(reader())}

    def redraw(self, obj: Own) -> None:
        """For what FreeCAD's recompute does not see: units, labels and a view's own doings."""
        if obj.Source is None or is_out_of_date(obj.Source):
            return
        was_clean, was_valid = "Touched" not in obj.State, bool(obj.Fingerprint)
        try:
            self.execute(obj)
        except ThinWallError:
            return
        if was_clean and was_valid:
            obj.purgeTouched()

    def follow_units(self, obj: Own) -> None:
        if obj.Fingerprint and obj.ShownUnits != fingerprint(reader()):
            self.redraw(obj)


def why_blank(obj: DrawingObject) -> str:
    """Why it is blank. A new one has no reason yet."""
    return worded(told_of(obj).fault or "")


def _view_is_lost() -> ThinWallError:
    return refusal("deleted", "its view was deleted: choose another in its properties")


def _assign(obj: DrawingObject, name: str, value: object) -> None:
    if getattr(obj, name) != value:
        setattr(obj, name, value)


class Figure(Drawing[FigureObject]):
    view = "drawing.FigureView"
    properties = (
        Property("Source", "LinkGlobal", "Figure", "The object whose results are shown"),
        Property("Content", "Enumeration", "Figure", "What is shown", tuple(contents.SIZES)),
        Property(
            "Quantity", "Enumeration", "Figure", "What is plotted", (contents.AUTOMATIC.name,)
        ),
        Property("AtPeak", "Bool", "Figure", "Cut the member where the stress is largest", True),
        Property("Station", "length", "Figure", "Where the member is cut"),
        Property("Width", "length", "Figure", "Width on paper", 100),
        Property("Height", "length", "Figure", "Height on paper", 100),
        Property("NameWarnings", "Bool", "Figure", "Name the warnings above the title"),
        UNITS,
    )

    def irrelevant(self, obj: FigureObject) -> set[str]:
        is_cut = obj.Content == contents.DIAGRAM and is_a(obj.Source, Member)
        unused = {"AtPeak", "Station"} if not is_cut else {"Station"} if obj.AtPeak else set()
        has_choice = len(obj.getEnumerationsOfProperty("Quantity")) > 1
        return unused if has_choice else unused | {"Quantity"}

    def onChanged(self, obj: FigureObject, name: str) -> None:
        if name in ("Content", "Source") and not is_restoring(obj.Document):
            self._offer_quantities(obj)
        super().onChanged(obj, name)

    def _offer_quantities(self, obj: FigureObject) -> None:
        if getattr(obj, "SchemaVersion", 0) and obj.Source is not None:
            chosen, names = obj.Quantity, choices(contents.quantities_of(obj.Source, obj.Content))
            obj.Quantity = list(names)
            obj.Quantity = chosen if chosen in names else names[0]

    def compute(self, obj: FigureObject) -> dict[str, Any]:
        source = linked(obj, "Source", Analysis)
        content_named(source, obj.Content)
        set_choices(obj, "Content", contents.contents_of(source))
        set_choices(obj, "Quantity", choices(contents.quantities_of(source, obj.Content)))
        size = checked_size((obj.Width.Value, obj.Height.Value))
        if obj.Content in contents.FOLLOWING_CHECKS:
            self._drawn_for = state_of(source)
        station = None if obj.AtPeak else obj.Station.Value
        draw = partial(contents.drawn, source, obj.Content, size, obj.Quantity, station)
        try:
            canvas = draw(with_warnings=obj.NameWarnings)
        except ThinWallError:  # It may fit without their lines, and its caption still counts them.
            canvas = draw()
        return {**self.show(obj, canvas), "Notices": contents.notices_on(source, obj.Content)}

    def follow_checks(self, obj: FigureObject) -> None:
        """It links to no check: FreeCAD would skip it when one fails, and miss a new one."""
        is_due = obj.Content in contents.FOLLOWING_CHECKS and obj.Fingerprint and obj.Source
        if is_due and vars(self).get("_drawn_for") != state_of(obj.Source):
            with quietly():
                self.redraw(obj)

    def follow_units(self, obj: FigureObject) -> None:
        before = obj.ShownUnits
        super().follow_units(obj)
        if obj.ShownUnits != before:
            follow_titles(obj.Document)

    def blank(self, obj: FigureObject, error: ThinWallError | None) -> None:
        width, height = (min(max(s.Value, _SMALLEST), _LARGEST) for s in (obj.Width, obj.Height))
        self.show(obj, contents.no_result((width, height), why_blank(obj)))


class Annotation(Drawing[AnnotationObject]):
    view = "drawing.AnnotationView"
    fixed = {**Drawing.fixed, "Rotation": 0.0, "LockPosition": True}
    properties = (
        Property("Source", "LinkGlobal", "Annotation", "The profile, member or schedule"),
        Property("View", "LinkHidden", "Annotation", "The view that is marked"),
        Property("LiesOn", "LinkGlobal", "ThinWall", "The view, to recompute after", hidden=True),
        UNITS,
    )

    def onDocumentRestored(self, obj: AnnotationObject) -> None:
        super().onDocumentRestored(obj)
        for name in {"X", "Y", "Owner"} & {*obj.PropertiesList}:
            obj.setPropertyStatus(name, "Hidden")
        self.follow_view(obj)  # The file may be another version's, which places it differently.

    def compute(self, obj: AnnotationObject) -> dict[str, Any]:
        source = linked(obj, "Source", MARKED)
        if obj.View is None:
            raise _view_is_lost()
        canvas = overlay(obj.View, source)
        if techdraw.page_of(obj) not in (None, techdraw.page_of(obj.View)):
            raise refusal("view-off-page", "{label} is on another page", label=obj.View.Label)
        self.follow_view(obj)
        return {**self.show(obj, canvas), "Notices": contents.notices_on(source)}

    def blank(self, obj: AnnotationObject, error: ThinWallError | None) -> None:
        self.show(obj, contents.no_result((70, 24), why_blank(obj)))

    def follow_view(self, obj: AnnotationObject) -> None:
        if hasattr(obj.View, "X"):
            was_clean = "Touched" not in obj.State and obj.View in obj.OutListRecursive
            techdraw.lay_on(obj, obj.View)
            if was_clean:
                obj.purgeTouched()


def content_named(source: AnalysisObject, name: str) -> str:
    offered = () if is_a(source, Drawing) else contents.contents_of(source)
    for content in offered:
        if spelling_key(content) == spelling_key(name):
            return content
    if not offered:
        raise refusal(
            "unknown-name", "{label} has no figure {name:quoted}", label=source.Label, name=name
        )
    raise refusal(
        "unknown-name",
        "{label} has no figure {name:quoted}: choose from {known}",
        label=source.Label,
        name=name,
        known=joined(content.lower() for content in offered),
    )


def checked_size(given: Sequence[float]) -> tuple[float, float]:
    size = finite_point(given, phrase("the figure's size"))
    if not _SMALLEST <= min(size) <= max(size) <= _LARGEST:
        raise refusal(
            "out-of-range",
            "a figure's sides must be {least:length} to {most:length} long, "
            "not {width:length} and {height:length}",
            least=_SMALLEST,
            most=_LARGEST,
            width=size[0],
            height=size[1],
        )
    return size
