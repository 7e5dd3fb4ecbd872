"""Design rules, their options and their verdicts."""

from ..design.clauses import Clause, Term
from ..design.options import Option, chosen
from ..design.rules import RULES, code_named
from ..design.scope import no_verdict, yield_stress_of_steel
from ..design.verdict import UTILISATION, DesignResult, utilisation_field
from ..figures.utilisation_plot import draw_utilisation

__all__ = [
    "RULES",
    "UTILISATION",
    "Clause",
    "DesignResult",
    "Option",
    "Term",
    "chosen",
    "code_named",
    "draw_utilisation",
    "no_verdict",
    "utilisation_field",
    "yield_stress_of_steel",
]
