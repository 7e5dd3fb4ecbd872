"""Where TechDraw puts things on paper, and how that differs between FreeCAD's versions."""

from __future__ import annotations

import math
from typing import Any, ContextManager

import FreeCAD
import numpy as np
import Part

from thinwall.host.figures import Canvas
from thinwall.host.messages import refusal

from ...compat import switched_off
from ...freecad_types import DocumentObject, Feature
from ...object_types import ProfileObject
from ...reading.placement import container_placement, global_shape

SYMBOL = "TechDraw::DrawViewSymbolPython"
_SECTIONS = ("TechDraw::DrawViewSection", "TechDraw::DrawViewSectionPython")
_GROUPED = "TechDraw::DrawProjGroupItem"
_PLAIN = ("TechDraw::DrawViewPart", "TechDraw::DrawViewPartPython", _GROUPED)
# Qt reads millimetres at 90 pixels to the inch, and TechDraw takes 3.78 pixels for a millimetre.
_QT_PIXELS, _TECHDRAW_PIXELS = 3.543307, 3.78
_ABOVE_FACES = 100  # In 1.0 a view's faces, which are opaque, would cover its children.


def symbol_text(canvas: Canvas) -> str:
    """An SVG that is true to scale under both of TechDraw's rules.

    The older rule goes by the stated size, and the newer by the view box. Both cut them to whole
    numbers, so the paper grows to the next size at which that loses nothing.
    """
    least = np.ceil(np.diff(canvas.extent(), axis=0)[0])
    sizes = least[:, None] + np.arange(9)
    pixels = sizes * _TECHDRAW_PIXELS
    size = least + (np.abs(pixels - pixels.round()) < 0.13).argmax(axis=1)
    return canvas.svg(size, ((size * _TECHDRAW_PIXELS).round() + 0.25) / _QT_PIXELS)


def prepare_symbol(view_object: Any) -> None:
    """A symbol's view provider takes no proxy of its own accord, and 1.1 scales it by the size
    of the SVG that it showed before."""
    if "Proxy" not in view_object.PropertiesList:
        hidden_and_unsaved = 4 | 32
        view_object.addProperty("App::PropertyPythonObject", "Proxy", "", "", hidden_and_unsaved)
    if not getattr(view_object, "LegacyScaling", True):
        view_object.LegacyScaling = True


def add_to_page(page: Feature, symbol: DocumentObject, view: Feature | None = None) -> None:
    """In 1.1, `addView` does not take a symbol that has a proxy.

    When a page is opened, each view snaps to the last one before it that is nearly in line. So
    a symbol that lies on a `view` comes right after it, and snaps to where it is.
    """
    views = page.Views
    views.insert(views.index(_group_of(view) or view) + 1 if view else len(views), symbol)
    with _no_snapping():
        page.Views = views


def lay_on(symbol: Any, view: Feature) -> None:
    """From 1.0 a view may be painted beside its X and Y, so the symbol is made its child.

    Only one link may lead to the view, or the tree would list the child twice.
    """
    placed = [o for o in (view, _group_of(view)) if o]
    wanted: dict[str, Any] = {"LiesOn": view}
    if hasattr(symbol, "Owner"):
        # On opening a page, 1.0 loses the child of a group's view, and 1.1 covers a group's own.
        placed = placed if FreeCAD.Version()[:2] == ["1", "0"] else [view]
        wanted = {"LiesOn": None, "Owner": placed.pop()}
    wanted.update({axis: float(sum(getattr(o, axis).Value for o in placed)) for axis in "XY"})
    for name, value in wanted.items():
        if getattr(getattr(symbol, name), "Value", getattr(symbol, name)) != value:
            symbol.LockPosition = False  # Or 0.20 would not move it.
            with _no_snapping():
                setattr(symbol, name, value)
    if not symbol.LockPosition:
        symbol.LockPosition = True
    if getattr(symbol.ViewObject, "StackOrder", _ABOVE_FACES) != _ABOVE_FACES:
        symbol.ViewObject.StackOrder = _ABOVE_FACES


def _no_snapping() -> ContextManager[None]:
    """From 1.0, TechDraw pulls a view into line with others even when it is not being dragged."""
    return switched_off("Mod/TechDraw/General", "SnapViews")


def is_page(obj: object) -> bool:
    return hasattr(obj, "isDerivedFrom") and bool(obj.isDerivedFrom("TechDraw::DrawPage"))


def page_of(view: DocumentObject) -> Any:
    """None for a view that is on no page, or in a clip group."""
    placed = _group_of(view) or view
    if any(o.isDerivedFrom("TechDraw::DrawViewClip") and placed in o.Views for o in placed.InList):
        return None
    return next((page for page in placed.InList if is_page(page) and placed in page.Views), None)


def _group_of(view: DocumentObject) -> Feature | None:
    groups = [o for o in view.InList if o.isDerivedFrom("TechDraw::DrawProjGroup")]
    return next((group for group in groups if view in group.Views), None)


def check_view(view: Any) -> None:
    label = getattr(view, "Label", view)
    if getattr(view, "TypeId", None) not in _PLAIN + _SECTIONS:
        raise refusal(
            "unsuitable-view",
            "{label} is not a plain view, a view of a projection group or a simple section view",
            label=label,
        )
    if view.Perspective:
        raise refusal(
            "unsuitable-view", "{label} is a perspective, which has no one scale", label=label
        )
    if page_of(view) is None:
        raise refusal("view-off-page", "{label} must lie directly on a page", label=label)


def scale_of(view: Feature) -> float:
    if hasattr(view, "getScale"):
        return float(view.getScale())
    placed = _group_of(view) or view
    return float(page_of(view).Scale if placed.ScaleType == "Page" else placed.Scale)


def view_frame(view: Feature, profile: ProfileObject) -> tuple[FreeCAD.Placement, Part.Shape]:
    """The global frame whose origin lies at the view's position on the page, with x to the right
    and y upwards on paper; and the shape that the view shows, in that frame."""
    import TechDraw  # Slow to load, and only needed once there is a view.

    shape, towards = _shape_of(view), view.Direction
    if towards.cross(view.XDirection).Length < 1e-9:
        raise refusal(
            "unsuitable-view",
            "{label} needs an XDirection at an angle to its Direction",
            label=view.Label,
        )
    upright = FreeCAD.Rotation(view.XDirection, towards.cross(view.XDirection), towards, "ZXY")
    # The middle of TechDraw's own bounding box, which is not always the tightest.
    turned = shape.copy(True, False)
    turned.Placement = FreeCAD.Placement(FreeCAD.Vector(), upright.inverted())
    centre = upright.multVec(TechDraw.findCentroid(turned, FreeCAD.Vector(0, 0, 1)))
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), -view.Rotation.Value)
    frame = FreeCAD.Placement(centre, upright.multiply(turn))
    shape.Placement = frame.inverse()
    sources, own = _sources_of(view), {obj for obj, _ in (*profile.Sources, *profile.Through)}
    main = next((s for s in sources if own & {s, *s.OutListRecursive}), sources[0])
    is_local = _is_shown_locally(main) and not Part.getShape(main).isNull()
    return (container_placement(main).multiply(frame) if is_local else frame), shape


def objects_in(view: Feature) -> set[Feature]:
    """What the view shows, and all that this is made from."""
    return {obj for source in _sources_of(view) for obj in (source, *source.OutListRecursive)}


def _sources_of(view: Feature) -> list[Feature]:
    return _sources_of(view.BaseView) if view.TypeId in _SECTIONS else view.Source + view.XSource


def _is_shown_locally(source: Feature) -> bool:
    """Whether TechDraw ignores the placements of the Bodies and Parts that hold the source."""
    return FreeCAD.Version()[0] == "0" or not source.isDerivedFrom("Part::Feature")


def _shapes_of(source: Feature) -> list[Part.Shape]:
    shape = Part.getShape(source)
    if shape.isNull():
        return _hidden_shapes(source)
    return [shape if _is_shown_locally(source) else global_shape(source)]


def _hidden_shapes(obj: Feature) -> list[Part.Shape]:
    """TechDraw shows all of a container in which nothing is visible."""
    if obj.isDerivedFrom("Part::Feature"):
        return [global_shape(obj)]
    return [shape for child in getattr(obj, "Group", ()) for shape in _hidden_shapes(child)]


def _shape_of(view: Feature, whole: bool = False) -> Part.Shape:
    """A compound without a placement of its own. `whole` leaves a section view's shape uncut."""
    if view.TypeId not in _SECTIONS:
        shapes = [shape for source in _sources_of(view) for shape in _shapes_of(source)]
        shapes = [shape for shape in shapes if not shape.isNull() and shape.Edges]
        if not shapes:
            raise refusal("view-misses-profile", "{label} shows nothing", label=view.Label)
        return Part.makeCompound(shapes)
    if getattr(view.BaseView, "TypeId", None) not in _PLAIN + _SECTIONS:
        raise refusal(
            "unsuitable-view",
            "{label} is not a section of a plain view or of another section",
            label=view.Label,
        )
    shape = _shape_of(view.BaseView, whole=not getattr(view, "UsePreviousCut", False))
    if whole:
        return shape
    reach = shape.BoundBox.DiagonalLength + (shape.BoundBox.Center - view.SectionOrigin).Length
    tool = Part.makeCylinder(reach * math.sqrt(2), reach, view.SectionOrigin, view.SectionNormal)
    rest = Part.makeCompound([solid.cut(tool) for solid in shape.Solids])
    if not rest.Edges:
        raise refusal("view-misses-profile", "the cut of {label} leaves nothing", label=view.Label)
    return rest
