"""Showing the progress of long work, and cancelling it."""

from ..checkpoints import Cancelled, checkpoint, listening

__all__ = ["Cancelled", "checkpoint", "listening"]
