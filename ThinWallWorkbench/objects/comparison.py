"""A member solved by all four theories."""

from __future__ import annotations

from typing import Any

from thinwall.host import mechanics as core
from thinwall.host.figures import comparison_figure
from thinwall.host.mechanics import Entry
from thinwall.host.messages import note, notices_of, phrase

from ..freecad_types import Named
from ..object_types import (
    ComparisonObject,
)
from ..units import user_lettering
from .analysis import Analysis
from .cache import fingerprint
from .currency import expect, linked
from .member import Member, naming_faults, with_names
from .profile import OUTLINE
from .progress import stage
from .properties import Property, result
from .solutions import taken_from_envelope

_COLUMNS = {
    "twist": result("Twists", "FloatList", "Results", "Largest twist by each theory, in radians"),
    "warping": result("WarpingStresses", "FloatList", "Results", "By each theory, in MPa"),
    "shear": result("ShearStresses", "FloatList", "Results", "By each theory, in MPa"),
    "von Mises": result("VonMisesStresses", "FloatList", "Results", "By each theory, in MPa"),
}
_UNLIKE_MODELS = note(
    "unlike-models",
    "The theories use unlike models: the rigid ones use the solid section, with its peaks of shear "
    "at inner corners. The distortional theory uses the plate model, which has none.",
)


class Comparison(Analysis[ComparisonObject]):
    type_id = "App::FeaturePython"
    view = "plain.ComparisonView"
    owner_link = "Member"
    properties = (
        Property("Member", "LinkGlobal", "Comparison", "The member, under its shown loading"),
        result("Theories", "StringList", "Results", "The theories that could solve the member"),
        result("Loading", "String", "Results", "The loading of an envelope that is taken"),
        *_COLUMNS.values(),
    )

    def solution(self, obj: ComparisonObject) -> core.Comparison:
        member = linked(obj, "Member", Member)

        def compare() -> core.Comparison:
            model = member.Proxy.model(member)[1]
            with stage(obj.Label) as progress, naming_faults(member):
                return core.compare_theories(model, progress)

        return self.remembered(fingerprint("comparison", member.Fingerprint), compare)

    def compute(self, obj: ComparisonObject) -> dict[str, Any]:
        solution = self.solution(obj)
        table, fullest = solution.table, [*solution.results.values()][-1]
        notices = [
            # The simpler theories' warnings only point to what the table shows.
            *notices_of(fullest),
            *(
                note(
                    "theory-left-out",
                    "No result by {theory:term}: {reason}.",
                    theory=theory,
                    reason=why,
                )
                for theory, why in solution.refusals.items()
            ),
        ]
        shown = obj.Member.Proxy.shown(obj.Member)
        loading = str(shown.governing()[0]) if shown.is_envelope else None
        notices += taken_from_envelope(loading)
        if obj.Member.Profile.Reading == OUTLINE and "distortional" in table:
            notices.append(_UNLIKE_MODELS)
        return {
            **{p.name: [row[name].value for row in table.values()] for name, p in _COLUMNS.items()},
            "Loading": loading or "",
            "Theories": list(table),
            "Notices": with_names(obj.Member, notices),
            "Fingerprint": fingerprint("comparison", obj.Member.Fingerprint),
        }

    def entries(self, obj: ComparisonObject, brief: bool = False) -> list[Entry]:
        solution = self.solution(obj)
        return [
            Entry(
                f"{q.name} {theory}",
                q.label,
                phrase("({theory:term})", theory=theory),
                row[q.name].value,
                q.kind,
                row[q.name].z,
            )
            for q in solution.quantities
            for theory, row in solution.table.items()
        ]

    def figures(self, obj: ComparisonObject) -> list[Any]:
        return [comparison_figure(self.solution(obj), user_lettering())]


def make_comparison(member: Named) -> ComparisonObject:
    """Twist and stresses of a member by all four theories."""
    return Comparison.create_under(expect(member, Member))
