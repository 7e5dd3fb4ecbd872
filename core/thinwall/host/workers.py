"""Work in other processes. It needs no numpy."""

from ..processes import Program, core_count, one_thread_environment, write_starter
from ..sharing import Tasks, shared

__all__ = ["Program", "Tasks", "core_count", "one_thread_environment", "shared", "write_starter"]
