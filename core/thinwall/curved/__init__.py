"""Beams bent in their plane of curvature."""
