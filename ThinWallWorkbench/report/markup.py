"""The report's HTML. Every plain string is escaped; only `Html` is taken as it is."""

from __future__ import annotations

import base64
import io
from typing import TYPE_CHECKING, Iterable, Sequence

from thinwall.host.checkpoints import checkpoint
from thinwall.host.figures import Canvas, escaped

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_STYLE = """
@page { size: A4; margin: 16mm 14mm 16mm 18mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
html { background: #fff; color: #111; print-color-adjust: exact; -webkit-print-color-adjust: exact }
body { font: 9.5pt/1.4 sans-serif; max-width: 178mm; margin: 12mm auto; overflow-wrap: break-word;
  orphans: 1; widows: 1 }
h1 { font-size: 18pt; margin: 0 0 3mm }
h2 { font-size: 13pt; margin: 9mm 0 2mm; border-bottom: 0.4mm solid #111 }
h3 { font-size: 10.5pt; margin: 5mm 0 1.5mm }
h2, h3, thead { break-after: avoid }
p, ul, ol { margin: 1.5mm 0; orphans: 2; widows: 2 }
h2 + p { break-after: avoid }
a { color: inherit }
table { border-collapse: collapse; width: 100%; font-size: 8.5pt; margin: 1.5mm 0 }
th, td { padding: 0.5mm 1.5mm; text-align: left; vertical-align: top;
  border-bottom: 0.2mm solid #d0d0d0 }
th { border-bottom-color: #111; vertical-align: bottom }
td.w { width: 30% }
tr, figure, .notice, .columns { break-inside: avoid }
.r { text-align: right; font-variant-numeric: tabular-nums }
td.r, td.n { white-space: nowrap }
td.k { width: 24%; color: #444 }
.columns { display: grid; grid-template-columns: 1fr 1fr; gap: 5mm; align-items: start }
.signatures td { height: 9mm; width: 33%; vertical-align: bottom; border-color: #111; color: #444 }
.notice { border-left: 1.5mm solid; padding: 1.5mm 3mm; margin: 2mm 0 }
.good { border-color: #2e7d32; background: #eaf5ea }
.care { border-color: #b8860b; background: #fdf5dc }
.plain { border-color: #777; background: #f0f0f0 }
.bad { border-color: #b71c1c; background: #fbe4e4; font-weight: bold }
.notice p { margin: 1mm 0 }
.notes { color: #555; font-size: 8pt }
.notes ul { margin: 0.5mm 0; padding-left: 5mm }
.clause { break-inside: avoid; border-bottom: 0.2mm solid #d0d0d0; font-size: 8.5pt }
.clause td { border: 0; padding: 1.5mm 0 0 }
.clause p { margin: 0.8mm 0 0.8mm 4mm }
.term { display: inline-block; margin-right: 4mm; white-space: nowrap }
.formula { font: italic 9.5pt serif; white-space: pre-line }
.reference, code { white-space: nowrap }
code { font: 8pt monospace }
figure { display: inline-block; margin: 3mm 1mm 0 0; max-width: 100%; vertical-align: top }
figure svg, figure img { display: block; max-width: 100%; height: auto }
@media print { body { margin: 0; max-width: none } a { text-decoration: none } }
"""
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


class Html(str):
    """Markup that is already safe."""


class Plot(Html):
    """The markup of a matplotlib figure, with the figure for what cannot show that."""

    figure: Figure


class Drawn(Html):
    """The markup of a canvas, likewise."""

    canvas: Canvas


def tag(name: str, *parts: str, **attributes: str) -> Html:
    """An attribute's trailing underscore is dropped, as in `class_`."""
    own = "".join(f' {key.rstrip("_")}="{escaped(v)}"' for key, v in attributes.items() if v)
    inside = "".join(part if isinstance(part, Html) else escaped(part) for part in parts)
    return Html(
        f"<{name}{own}>{inside}</{name}>"
        + "\n" * (name not in ("td", "th", "a", "b", "code", "span"))
    )


def table(heads: Sequence[str], rows: Iterable[Sequence[str]], styles: str) -> Html:
    """`styles` has a letter for each column: l, r, n for no wrapping, k for a row's name, or w
    for a wide one."""

    def row(name: str, cells: Sequence[str]) -> Html:
        return tag("tr", *(tag(name, c, class_=s.strip("l")) for c, s in zip(cells, styles)))

    head = [tag("thead", row("th", heads))] if heads else []
    return tag("table", *head, tag("tbody", *(row("td", cells) for cells in rows)))


def box(kind: str, *parts: str) -> Html:
    """`kind` is "good", "care", "bad" or "plain"."""
    return tag("div", *parts, class_=f"notice {kind}")


def drawn(canvas: Canvas) -> Html:
    markup = Drawn(tag("figure", Html(canvas.svg())))
    markup.canvas = canvas
    return markup


def plotted(figure: Figure, description: str) -> Html:
    """A matplotlib figure as an image, which keeps its styles and ids to itself."""
    checkpoint()
    buffer = io.BytesIO()
    figure.savefig(buffer, format="svg")
    data = base64.b64encode(buffer.getvalue()).decode()
    image = f'<img alt="{escaped(description)}" src="data:image/svg+xml;base64,{data}">'
    plot = Plot(tag("figure", Html(image)))
    plot.figure = figure
    return plot


def page(title: str, parts: Iterable[Html]) -> str:
    head = Html(
        '\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
    )
    whole = tag("head", head, tag("title", title), tag("style", Html(_STYLE))), tag("body", *parts)
    return "<!DOCTYPE html>\n" + tag("html", *whole)
