"""Profiles from DXF files. Only `loading` imports ezdxf."""
