"""The same outline in sectionproperties, an independent finite-element program."""


def peer_section(outline, largest_area, coarse=False):
    """With its constants solved. Its Poisson's ratio is zero; `coarse` allows any angles."""
    import shapely
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry

    geometry = Geometry(shapely.Polygon(outline.outer, outline.holes))
    geometry.create_mesh(largest_area, coarse=coarse)
    peer = Section(geometry)
    peer.calculate_geometric_properties()
    peer.calculate_warping_properties()
    return peer
