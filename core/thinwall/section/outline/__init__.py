"""Sections given by their outline: the solid solver, and the search for walls."""

from .outline_section import OutlineSection

__all__ = ["OutlineSection"]
