"""Straight members: supports, loads, the torsion theories and their results."""
