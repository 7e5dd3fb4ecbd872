"""View providers: how the document objects look in the tree and the 3D view.

Saved documents name each proxy's module and class, so neither may ever move.
"""
