"""Curves as people draw them, tidied into a network of walls or the loops of an outline."""
