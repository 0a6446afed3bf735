"""The surface through a DEM's nodes, and its values at other places."""
