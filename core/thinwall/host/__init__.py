"""The way into the core for a front end: all that it may use, by topic. It is not public API."""
