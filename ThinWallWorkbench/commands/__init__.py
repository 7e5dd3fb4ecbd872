"""Toolbar and menu commands."""
