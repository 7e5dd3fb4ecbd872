"""Sections given by their outline: the solid solver, and the search for walls."""
