"""Members whose outline deforms: strips across the section, polynomial elements along it."""

from .result import DistortionalResult, solve_distortional

__all__ = ["DistortionalResult", "solve_distortional"]
