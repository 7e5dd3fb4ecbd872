"""Sketches that the workbench draws for the user."""
