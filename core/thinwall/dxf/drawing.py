"""What a CAD program shows of a DXF's model space, with every block in its place."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING, Any, Iterable

import numpy as np

from ..basics import Array
from ..checkpoints import checkpoint
from ..errors import ThinWallError, at_most, refusal
from ..phrases import phrase
from .curves import Exact, sketched_in_a_row
from .entities import FILLS, STROKES, axes_of, point, runs_of, width_of
from .loading import load, plain_name

if TYPE_CHECKING:
    from ezdxf.document import Drawing as Document
    from ezdxf.entities import DXFEntity

MAX_ENTITIES = 100_000
_ENTITIES = phrase("entities, with those in blocks,")
_TEXTS = ("TEXT", "MTEXT", "ATTRIB")
_DIMENSIONS = ("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION")
_NEVER_MATERIAL = re.compile(
    "ATTDEF|(M|MULTI)?LEADER|TOLERANCE|ACAD_TABLE|POINT|RAY|XLINE|VIEWPORT|LIGHT|SUN|RTEXT"
    "|ARCALIGNEDTEXT"
)
_LIKELY_MATERIAL = re.compile("REGION|3DSOLID|BODY|.*SURFACE|MESH|3DFACE|MLINE|POLYLINE")
_BROKEN_LINE_TYPE = re.compile("CENT|DASH|DOT|HIDDEN|PHANTOM|DIVIDE|ISO(0[2-9]|1)", re.IGNORECASE)
_EXTERNAL_BLOCK = 4 | 8


@dataclass(frozen=True, eq=False)
class Stroke:
    """Curves that follow one another. The boundaries of one hatch share their number `fill`."""

    curves: list[Exact]
    name: str
    layer: str
    is_shown: bool
    is_dashed: bool = False
    fill: int = 0
    width: float = 0.0
    is_fitted: bool = False

    @cached_property
    def points(self) -> Array:
        return sketched_in_a_row(self.curves)

    def mapped(self, matrix: Array, shift: Array) -> Stroke:
        return replace(self, curves=[curve.mapped(matrix, shift) for curve in self.curves])


@dataclass(frozen=True, eq=False)
class Other:
    """An entity that gives no curves. A text or a dimension has a `place`.

    `scale` is how many times longer a dimension is drawn than it says.
    """

    name: str
    layer: str
    is_shown: bool
    place: Array = field(default_factory=lambda: np.zeros(3))
    is_text: bool = False
    is_material: bool = False
    scale: float = 1.0


@dataclass(frozen=True, eq=False)
class Drawing:
    """`unit_code` is $INSUNITS. `lettering` is texts and dimensions."""

    unit_code: int
    has_paper_space: bool
    strokes: list[Stroke] = field(default_factory=list)
    lettering: list[Other] = field(default_factory=list)
    unread: list[Other] = field(default_factory=list)

    @property
    def layers(self) -> list[str]:
        """Those that hold anything which could be material."""
        found = {stroke.layer for stroke in self.strokes} | {other.layer for other in self.unread}
        return sorted(found, key=str.casefold)

    @property
    def shown_layers(self) -> list[str]:
        things: list[Stroke | Other] = [*self.strokes, *self.unread]
        return sorted({thing.layer for thing in things if thing.is_shown}, key=str.casefold)


@dataclass(frozen=True, eq=False)
class _Setting:
    """What the entities of a block take from the references that lead to it."""

    matrix: Array
    shift: Array
    layer: str = "0"
    line_type: str = "CONTINUOUS"
    is_frozen: bool = False
    blocks: tuple[str, ...] = ()


def read_drawing(path: str) -> Drawing:
    checkpoint()
    document, unit_code = load(path)
    sheets = [layout for layout in document.layouts if layout.name != "Model"]
    drawing = Drawing(
        unit_code,
        any(entity.dxftype() in (*STROKES, "INSERT") for sheet in sheets for entity in sheet),
    )
    _Walk(document, drawing).visit(document.modelspace(), _Setting(np.eye(3), np.zeros(3)))
    return drawing


class _Walk:
    def __init__(self, document: Document, drawing: Drawing) -> None:
        self.document, self.drawing, self.count = document, drawing, 0
        self.layers = {plain_name(own.dxf.name).casefold(): own for own in document.layers}
        self.spellings = {key: plain_name(own.dxf.name) for key, own in self.layers.items()}
        self.has_dashes = {
            own.dxf.name.upper(): any(t.code == 49 and t.value < 0 for t in own.pattern_tags.tags)
            for own in document.linetypes
        }

    def visit(self, entities: Iterable[DXFEntity], setting: _Setting) -> None:
        self._count(1)
        for entity in entities:
            self._count(1)
            if not _common(entity, "invisible", 60, 0):
                self._visit_one(entity, setting)

    def _count(self, more: int) -> None:
        self.count += more
        at_most(self.count, MAX_ENTITIES, _ENTITIES)

    def _visit_one(self, entity: Any, setting: _Setting) -> None:
        kind, layer = entity.dxftype(), plain_name(_common(entity, "layer", 8, "0"))
        layer = (
            setting.layer if layer == "0" else self.spellings.setdefault(layer.casefold(), layer)
        )
        record = self.layers.get(layer.casefold())
        # A frozen layer hides all of a block. One that is off hides only what inherits it.
        is_frozen = setting.is_frozen or (record is not None and record.is_frozen())
        is_shown = not is_frozen and not (record is not None and record.is_off())
        line_type = _common(entity, "linetype", 6, "BYLAYER").upper()
        if line_type == "BYLAYER":
            line_type = "CONTINUOUS" if record is None else record.dxf.linetype.upper()
        elif line_type == "BYBLOCK":
            line_type = setting.line_type
        own = replace(setting, layer=layer, line_type=line_type, is_frozen=is_frozen)
        name = f"{kind} {entity.dxf.handle or ''}".strip()
        is_mesh = kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh)
        try:
            if kind == "INSERT":
                self.visit(entity.attribs, own)
                self._visit_block(entity, own)
            elif kind in (*STROKES, *FILLS) and not is_mesh:
                self._add_strokes(entity, name, own, is_shown)
            elif kind in (*_TEXTS, *_DIMENSIONS):
                place = own.matrix @ _place(entity) + own.shift
                scale = _drawn_scale(entity) if kind == "DIMENSION" else 1.0
                self.drawing.lettering.append(
                    Other(name, layer, is_shown, place, kind in _TEXTS, scale=scale)
                )
            elif not _NEVER_MATERIAL.fullmatch(kind):
                is_material = bool(_LIKELY_MATERIAL.fullmatch(kind))
                name = phrase("{entity} (a mesh)", entity=name) if is_mesh else name
                self.drawing.unread.append(Other(name, layer, is_shown, is_material=is_material))
        except (ValueError, TypeError, ArithmeticError) as error:
            if self.count > MAX_ENTITIES:
                raise
            why = error.notice if isinstance(error, ThinWallError) else phrase("it is damaged")
            name = phrase("{entity} ({why})", entity=name, why=why)
            self.drawing.unread.append(Other(name, layer, is_shown, is_material=True))

    def _add_strokes(self, entity: Any, name: str, setting: _Setting, is_shown: bool) -> None:
        kind, line_type = entity.dxftype(), setting.line_type
        is_dashed = self.has_dashes.get(line_type) or bool(_BROKEN_LINE_TYPE.search(line_type))
        width = width_of(entity)
        with np.errstate(all="ignore"):
            for run in filter(None, runs_of(entity)):
                stroke = Stroke(
                    [curve.mapped(setting.matrix, setting.shift) for curve in run],
                    name,
                    setting.layer,
                    is_shown,
                    is_dashed=is_dashed and kind not in FILLS,
                    fill=self.count * (kind in FILLS),
                    width=width and width * float(np.linalg.norm(setting.matrix[:, :2], 2)),
                    is_fitted=kind == "SPLINE" and not len(entity.control_points),
                )
                if not (np.abs(stroke.points) < 1e15).all():
                    raise refusal("not-a-number", "a coordinate is not a finite number")
                self.drawing.strokes.append(stroke)

    def _visit_block(self, insert: Any, setting: _Setting) -> None:
        """The matrices are composed here, since ezdxf's own transforms differ by version."""
        values = insert.dxf
        block, name = self.document.blocks.get(values.name), plain_name(values.name)
        if block is None or block.block is None:
            raise refusal("file-unreadable", "its block {name} is missing", name=name)
        if block.block.dxf.flags & _EXTERNAL_BLOCK:
            raise refusal("file-unreadable", "it refers to another file, {name}", name=name)
        if block.name in setting.blocks or len(setting.blocks) > 60:
            raise refusal("file-unreadable", "its block {name} holds itself", name=name)
        if _is_clipped(insert):
            raise refusal("file-unreadable", "its block {name} is clipped", name=name)
        axes, angle = axes_of(values.extrusion), math.radians(values.rotation)
        cos, sin = math.cos(angle), math.sin(angle)
        turned = axes @ [[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]]
        matrix = turned * [values.xscale, values.yscale, values.zscale]
        shift = axes @ point(values.insert) - matrix @ point(block.block.dxf.base_point)
        columns = max(values.column_count, 1) if values.column_spacing else 1
        rows = max(values.row_count, 1) if values.row_spacing else 1
        for column, row in product(range(columns), range(rows)):
            step = turned @ [column * values.column_spacing, row * values.row_spacing, 0]
            inner = replace(
                setting,
                matrix=setting.matrix @ matrix,
                shift=setting.matrix @ (shift + step) + setting.shift,
                blocks=(*setting.blocks, block.name),
            )
            self.visit(block, inner)


def _common(entity: Any, name: str, code: int, default: Any) -> Any:
    """An attribute that all entities have, also of a type that ezdxf keeps only as its tags."""
    if hasattr(entity, "xtags"):
        tags = [tag for subclass in entity.xtags.subclasses[:2] for tag in subclass]
        return next((tag.value for tag in tags if tag.code == code), default)
    return entity.dxf.get(name, default) if entity.dxf.is_supported(name) else default


def _place(entity: Any) -> Array:
    kind, values = entity.dxftype(), entity.dxf
    if kind in _DIMENSIONS:
        return (
            point(values.get("defpoint", (0, 0))) if values.is_supported("defpoint") else point(())
        )
    place = point(values.get("insert", (0, 0)))
    return place if kind == "MTEXT" else axes_of(values.extrusion) @ place


def _drawn_scale(dimension: Any) -> float:
    factor = 1.0
    if dimension.doc.dimstyles.has_entry(dimension.dxf.dimstyle):
        factor = abs(dimension.override().get("dimlfac", 1.0)) or 1.0
    # Others only convert a unit.
    return 1 / factor if 0.05 <= factor <= 20 else 1.0


def _is_clipped(insert: Any) -> bool:
    return bool(insert.has_extension_dict and "ACAD_FILTER" in insert.get_extension_dict())
