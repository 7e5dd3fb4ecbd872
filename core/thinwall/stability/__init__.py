"""Elastic buckling: of the member as a whole, and of its walls."""
