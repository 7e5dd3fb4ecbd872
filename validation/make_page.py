"""Writes docs/validation.md, and the full table behind it, from the cases that the tests assert."""

import importlib
import re
from pathlib import Path

TOPICS = (
    *("sections", "torsion", "outlines", "catalogue", "shear", "box_girders", "load_entry"),
    *("second_order", "second_order_shells", "buckling", "strips", "held_flanges"),
    *(
        "vibration",
        "openings",
        "curved_beams",
        "effective_sections",
        "member_resistance",
        "section_resistance",
    ),
    "direct_strength",
    "moving_loads",
)
DOCS = Path(__file__).parents[1] / "docs"
SUMMARY = """# Validation

{count} values are compared with references from outside the product. All but {missed} lie within
the tolerance that the tests assert; [the full table](validation-table.md) has each one. A
difference is the product less the reference, as a share of what the last column names. The
largest includes the missed values.

| topic | compares | values | largest difference | as a share of |
| --- | --- | ---: | ---: | --- |
{topics}

Many published values were taken second-hand, and the design rules were not held against the
standards' text. [Sources](sources.md) says more, and lists the catalogue's sizes that differ from
their tables by more than this. [Limits](limits.md) says what is left out.

## Missed

These lie outside their topic's tolerance. The remark above their table says why.

| case | source | difference | as a share of |
| --- | --- | ---: | --- |
{misses}
"""
TABLE = """# Validation: the full table

The values behind [the summary](validation.md). `make docs` writes both pages from the cases in
`validation/`, and `tests/core/test_validation.py` asserts every row that is not marked as missed.
The difference is the product less the reference. It and what is allowed are shares of what the
last column names. Units are those of the source, mostly N, mm and MPa.
"""


class Topic:
    def __init__(self, name):
        self.module = importlib.import_module(f"cases_{name}")
        self.met = list(self.module.cases())
        self.missed = list(getattr(self.module, "misses", tuple)())
        self.cases = self.met + self.missed

    def link(self, text):
        anchor = re.sub(r"[^\w -]", "", self.module.TITLE.lower()).replace(" ", "-")
        return f"[{text}](validation-table.md#{anchor})"

    def summary(self):
        worst = max(self.cases, key=lambda case: abs(case.difference))
        count = f"{len(self.cases)}" + f", {len(self.missed)} missed" * bool(self.missed)
        title = self.link(self.module.TITLE)
        return row(title, self.module.COMPARED, count, percent(worst), worst.share_of)

    def misses(self):
        return [row(self.link(c.name), c.source, percent(c), c.share_of) for c in self.missed]

    def table(self):
        yield f"\n## {self.module.TITLE}\n"
        if hasattr(self.module, "REMARK"):
            yield self.module.REMARK + "\n"
        yield "| case | source | reference | product | difference | allowed | as a share of |"
        yield "| --- | --- | ---: | ---: | ---: | ---: | --- |"
        for case in self.cases:
            allowed = "**missed**" if case in self.missed else f"{100 * case.tolerance:.2g}%"
            values = f"{case.reference:.6g}", f"{case.product:.6g}", percent(case)
            yield row(case.name, case.source, *values, allowed, case.share_of)


def row(*cells):
    return f"| {' | '.join(cells)} |"


def percent(case):
    if abs(case.difference) < 5e-7:
        return "0"
    return f"{100 * case.difference:+.2g}%"


if __name__ == "__main__":
    topics = [Topic(name) for name in TOPICS]
    misses = [line for topic in topics for line in topic.misses()]
    summary = SUMMARY.format(
        count=sum(len(topic.cases) for topic in topics),
        missed=len(misses),
        topics="\n".join(topic.summary() for topic in topics),
        misses="\n".join(misses),
    )
    table = TABLE + "\n".join(line for topic in topics for line in topic.table()) + "\n"
    (DOCS / "validation.md").write_text(summary, encoding="utf-8")
    (DOCS / "validation-table.md").write_text(table, encoding="utf-8")
